"""A plate, diffuser or vent silencer behind a gas valve: its size, and how the two share ΔP in each case.

The device has a fixed Cv, so it takes its share at maximum flow and little at minimum flow. From the valve's
outlet onward the gas is taken to keep its temperature and Z.
"""

import numpy as np
from numpy.typing import NDArray

from valvesage import knowledge
from valvesage.calculate.batch import Cases, Hardware, least, most, otherwise
from valvesage.calculate.graph import fact, step
from valvesage.catalog.table import Rows
from valvesage.equations import restrictor, sizing, velocity
from valvesage.model.fact import Column
from valvesage.model.process import State


@step
def bare_velocity(cases: Cases, outlet_bore: Column) -> Column:
    return np.asarray(velocity.velocity(cases.mass_flow, cases.outlet_density, outlet_bore[:, None]))


@fact("number")
def bare_outlet_mach(cases: Cases, bare_velocity: Column) -> Column:
    """The highest Mach number in the valve's outlet if no device stood behind it."""
    return most(bare_velocity / cases.outlet_sound_speed if cases.is_gas else cases.blank())


def picked(cases: Cases, rows: Rows | slice, **changes: Column) -> Cases:
    """Some rows of the cases, with some fields changed."""
    return Cases(cases.phase, {name: getattr(cases, name)[rows] for name in State._fields} | changes)


def passing_cv(cases: Cases, before: Column) -> Column:
    """The Cv of a drilled wall that passes each case from the pressure `before` down to P2."""
    density, xt = cases.outlet_density * before / cases.p2, knowledge.document("devices.yaml")["xt"]
    cv = sizing.gas_cv(cases.mass_flow, before, cases.p2, density, cases.k, xt)
    return np.where(before > cases.p2, cv, np.inf)


def _drops(cases: Cases, cv: Column, fitted: NDArray[np.bool_]) -> Column:
    """The ΔP across a device of this Cv on the rows that have one, and NaN on the others."""
    drops, rows = cases.blank(), np.flatnonzero(fitted)
    if cases.is_gas and rows.size:
        some, xt = picked(cases, rows), knowledge.document("devices.yaml")["xt"]
        gas = (some.p2, some.p2, some.outlet_density, some.k)
        drops[rows] = restrictor.gas_drop(cv[rows, None], some.mass_flow, *gas, xt)
    return drops


@step
def device_cv_floors(cases: Cases, letdown_pressure_ratio: float, largest_device_share: float) -> Column:
    """[row, 2]: the least Cv of a device that leaves the valve nearly choked, and that does not starve it."""
    if not cases.is_gas:
        return np.full((len(cases.p1), 2), np.nan)
    pressures = cases.p1 / letdown_pressure_ratio, cases.p2 + largest_device_share * cases.drop
    return np.column_stack([most(cv) for cv in passing_cv(cases, np.array(pressures))])


@fact("number")
def needed_device_cv(
    cases: Cases,
    bare_velocity: Column,
    hardware: Hardware,
    device_design_mach: Column,
    device_design_velocity: Column,
    device_cv_floors: Column,
) -> Column:
    """The Cv of a device that takes its share of ΔP and slows the outlet, but never starves the valve."""
    if not cases.is_gas:
        return most(cases.blank())

    one_more_stage = (cases.p1 / cases.p2) ** (1 / (1 + hardware["stages"][:, None]))
    speeds = device_design_mach[:, None] * cases.outlet_sound_speed, device_design_velocity[:, None]
    pressures = [
        *(restrictor.back_pressure(cases.p2, bare_velocity, speed) for speed in speeds),
        cases.p2 * one_more_stage,
    ]
    at_mach, at_velocity, as_a_stage = passing_cv(cases, np.array(pressures))
    still_choked, not_starved = device_cv_floors.T
    # The design velocity counts only while the valve stays nearly choked, and so loses little capacity.
    wishes = [most(as_a_stage), least(at_mach), np.maximum(least(at_velocity), still_choked)]
    cv = np.maximum(np.fmin.reduce(wishes), not_starved)
    unit = 10 ** (np.floor(np.log10(cv)) - 2)  # three significant figures
    return np.asarray(np.round(np.round(cv / unit) * unit, 9))


@fact("number")
def needed_device_ratio(cases: Cases, needed_device_cv: Column, device_needed: Column) -> Column:
    """The largest pressure ratio across a plate or diffuser of that Cv; unknown where none is needed."""
    return most(1 + _drops(cases, needed_device_cv, device_needed == 1) / cases.p2)


@step
def device_drops(
    cases: Cases, downstream_device: Column, device_cv: Column, needed_device_cv: Column
) -> Column:
    """NaN without a device. One that a reviewed valve names without its Cv is sized as in a selection."""
    return _drops(cases, otherwise(device_cv, needed_device_cv), ~np.isnan(downstream_device))


@step
def valve_cases(cases: Cases, device_drops: Column) -> Cases:
    """The cases as the valve sees them: its outlet is at the pressure before the device."""
    if np.isnan(device_drops).all():
        return cases
    between = np.minimum(cases.p2 + np.nan_to_num(device_drops), np.nextafter(cases.p1, 0))
    density = np.where(
        np.isnan(device_drops), cases.outlet_density, cases.outlet_density * between / cases.p2
    )
    return picked(cases, slice(None), p2=between, outlet_density=density)


@fact("pressure_difference")
def device_drop(device_drops: Column) -> Column:
    """The largest ΔP across the downstream device; unknown without one."""
    return most(device_drops)


@fact("ratio")
def device_share(cases: Cases, device_drops: Column) -> Column:
    """The largest share of the service ΔP that the device takes in any case."""
    return most(device_drops / cases.drop)


@fact("ratio")
def least_device_share(cases: Cases, device_drops: Column) -> Column:
    """The smallest share of the service ΔP that the device takes in any case."""
    return least(device_drops / cases.drop)


@fact("number")
def device_stages(cases: Cases, device_drops: Column, device_stage_ratio: float) -> Column:
    """The drilled walls in series that the device needs."""
    stages = restrictor.gas_stages(most(1 + device_drops / cases.p2), device_stage_ratio)
    return np.asarray(np.minimum(stages, knowledge.document("devices.yaml")["most_stages"]))


@fact("number")
def valve_pressure_ratio(valve_cases: Cases) -> Column:
    """The largest ratio of absolute pressures across the valve alone, without its downstream device."""
    return most(valve_cases.p1 / valve_cases.p2)
