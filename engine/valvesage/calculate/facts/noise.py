"""The noise of each candidate, by IEC 60534-8-3 and -8-4. Multi-stage trim is judged at its last stage.

A downstream device is a second source. It gets no credit for shielding the valve's own noise.
"""

from types import ModuleType
from typing import Any, NamedTuple, get_args

import numpy as np

from valvesage import knowledge
from valvesage.calculate.batch import Batch, Cases, Hardware, least, most, otherwise
from valvesage.calculate.facts.capacity import Factors
from valvesage.calculate.facts.cavitation import Onset
from valvesage.calculate.facts.letdown import passing_cv, picked
from valvesage.calculate.facts.line import Piping
from valvesage.calculate.facts.named import doubt
from valvesage.calculate.graph import fact, step
from valvesage.catalog.table import CHOICES, Rows
from valvesage.equations import gas_noise, liquid_noise
from valvesage.equations import noise as acoustics
from valvesage.equations.opening import Opening
from valvesage.model.fact import Column
from valvesage.model.vocabulary import DownstreamDevice

_SILENCER = get_args(DownstreamDevice).index("silencer")


class NoiseSource(NamedTuple):
    """A call that is ready to be made, for the level or for the spectrum."""

    method: ModuleType
    arguments: dict[str, Any]


class Levels(NamedTuple):
    dba: Column
    regime: Column
    peak_frequency: Column
    in_range: Column


@step
def noise_source(
    valve_cases: Cases,
    outlet_bore: Column,
    sized: Opening,
    working_cv: Column,
    last_stage_cv: Column,
    factors: Factors,
    onset: Onset,
    piping: Piping,
    hardware: Hardware,
) -> NoiseSource | None:
    cases = valve_cases
    if cases.phase == "two_phase":
        return None
    last = knowledge.document("catalog.yaml")["last_stage"]
    staged = hardware["stages"][:, None] > 1
    shared = {
        "mass_flow": cases.mass_flow,
        "p2": cases.p2,
        "cv": last_stage_cv,
        "fl": np.where(staged, last["fl"], np.minimum(factors.fl, 1)),
        "fd": sized.fd,
        "size": outlet_bore[:, None],
        "bore": piping.outlet_bore,
        "wall": piping.outlet_wall,
    }
    if cases.phase == "liquid":
        return NoiseSource(liquid_noise, shared | _liquid(cases, working_cv, last_stage_cv, onset, hardware))
    before = gas_noise.last_stage(cases.p1, cases.p2, cases.density, working_cv, last_stage_cv)
    a_eta, strouhal = hardware["acoustic"].T[:, :, None]
    gas = {
        "p1": np.where(staged, before.p1, cases.p1),
        "density": np.where(staged, before.density, cases.density),
        "k": cases.k,
        "a_eta": a_eta,
        "strouhal": np.where(staged, last["strouhal"], strouhal),
        "outlet_density": cases.outlet_density,
        "outlet_sound_speed": cases.outlet_sound_speed,
    }
    return NoiseSource(gas_noise, shared | gas)


def _liquid(cases: Cases, cv: Column, last_cv: Column, onset: Onset, hardware: Hardware) -> dict[str, Any]:
    by_style = knowledge.document("methods.yaml")["liquid_acoustic_efficiency"]
    style = hardware["style"].astype(np.intp)[:, None]
    return {
        "p1": liquid_noise.last_stage_pressure(cases.p1, cases.p2, cv, last_cv),
        "vapor_pressure": cases.vapor_pressure,
        "density": cases.density,
        "sound_speed": cases.sound_speed,
        "xfz": onset.stage_xfz,
        "seat": hardware["port"][:, None],
        "a_eta": np.array([by_style.get(name, by_style["other"]) for name in CHOICES["style"]])[style],
    }


class DeviceSource(NamedTuple):
    rows: Rows  # those that have a device
    arguments: dict[str, Any]
    absorbed: Column  # dB, by a silencer


@step
def device_source(
    cases: Cases,
    valve_cases: Cases,
    downstream_device: Column,
    device_stages: Column,
    piping: Piping,
    silencer_gain: float,
) -> DeviceSource | None:
    """The device's last drilled wall, which takes an equal part of its pressure ratio and fills the line."""
    rows = np.flatnonzero(~np.isnan(device_stages))
    if not rows.size:
        return None
    device, some, bore = knowledge.document("devices.yaml"), picked(cases, rows), piping.outlet_bore[rows]
    ratio = (valve_cases.p2[rows] / some.p2) ** (1 / device_stages[rows, None])
    cv = passing_cv(some, some.p2 * ratio)
    arguments = {
        "mass_flow": some.mass_flow,
        "p1": some.p2 * ratio,
        "p2": some.p2,
        "density": some.outlet_density * ratio,
        "k": some.k,
        "cv": cv,
        "fd": gas_noise.drilled_style_modifier(device["hole"] / 1e3, cv, device["fl"]),
        "size": bore,
        "bore": bore,
        "wall": piping.outlet_wall[rows],
        "outlet_density": some.outlet_density,
        "outlet_sound_speed": some.outlet_sound_speed,
    } | {name: device[name] for name in ("fl", "a_eta", "strouhal")}
    return DeviceSource(rows, arguments, silencer_gain * (downstream_device[rows, None] == _SILENCER))


@step
def valve_levels(cases: Cases, noise_source: NoiseSource | None) -> Levels:
    if noise_source is None:
        return Levels(*[cases.blank()] * 4)
    found = noise_source.method.level(**noise_source.arguments)
    return Levels(
        *(np.where(np.isfinite(found.dba), getattr(found, name), np.nan) for name in Levels._fields)
    )


@step
def device_levels(cases: Cases, device_source: DeviceSource | None) -> Column:
    dba = cases.blank()
    if device_source:
        rows, arguments, absorbed = device_source
        dba[rows] = np.maximum(gas_noise.level(**arguments).dba - absorbed, 0)
    return dba


@step
def levels(valve_levels: Levels, device_levels: Column) -> Levels:
    dba, both = valve_levels.dba.copy(), ~np.isnan(device_levels)
    if both.any():
        dba[both] = acoustics.combined(dba[both], device_levels[both])
    return valve_levels._replace(dba=dba)


@step
def spectra(noise_source: NoiseSource | None, device_source: DeviceSource | None) -> Column | None:
    """[row, case, band]"""
    if noise_source is None:
        return None
    bands = np.array(noise_source.method.spectrum(**noise_source.arguments))
    if device_source:
        rows, arguments, absorbed = device_source
        bands[rows] = acoustics.combined(bands[rows], gas_noise.spectrum(**arguments) - absorbed[:, :, None])
    return bands


@fact("flag")
def noise_predicted(cases: Cases, always_flashing: Column) -> Column:
    """The standard has a noise method for some case. It has none for flashing or two-phase flow."""
    return (1 - always_flashing) * (cases.phase != "two_phase")


@fact("flag")
def noise_settled(
    levels: Levels,
    noise_limit: Column,
    named_fl: Column,
    named_fd: Column,
    borrowed_fl_noise: float,
    borrowed_fd_noise: float,
) -> Column:
    """True, or unknown where the valve is within the limit on a borrowed FL or Fd and could exceed it."""
    room = noise_limit - most(levels.dba)
    louder = doubt(named_fl, named_fd, borrowed_fl_noise, borrowed_fd_noise, 0)
    return np.where((room >= 0) & (room < louder), np.nan, 1)


@fact("sound")
def noise(
    levels: Levels,
    noise_limit: Column,
    stages: Column,
    noise_settled: Column,
    downstream_device: Column,
    device_cv: Column,
) -> Column:
    """The highest dBA at 1 m from the bare outlet pipe. Unknown if it could be either side of the limit."""
    level = most(levels.dba) * noise_settled
    may_be_higher = (least(levels.in_range) == 0) | (~np.isnan(downstream_device) & np.isnan(device_cv))
    return np.where(np.where(level > noise_limit, np.isnan(stages), may_be_higher), np.nan, level)


@fact("flag")
def noise_limit_stated(batch: Batch) -> Column:
    """The sheet gives a noise limit."""
    return batch.stated(lambda service: service.noise_limit is not None)


@fact("sound_difference")
def noise_shortfall(noise: Column, noise_limit: Column, noise_margin: float) -> Column:
    """How far the noise must fall to be under its limit by the margin; zero if it is."""
    return np.maximum(noise + noise_margin - noise_limit, 0)


@fact("sound_difference")
def damaging_noise_excess(noise: Column, damaging_noise: float) -> Column:
    """How far the noise is over the level that can crack the pipe; zero if it is not."""
    return np.maximum(noise - damaging_noise, 0)


@fact("sound_difference")
def noise_excess(noise: Column, noise_limit: Column) -> Column:
    """How far the noise is over its limit; zero if it is not."""
    return np.maximum(noise - noise_limit, 0)


@fact("sound_difference")
def treatment_gain(
    noise_treatment: Column,
    downstream_device: Column,
    insulation_gain: float,
    heavy_wall_gain: float,
    insulation_and_wall_gain: float,
    silencer_gain: float,
    full_treatment_gain: float,
) -> Column:
    """The path treatment's attenuation; zero if none is known. A vent silencer is not counted again."""
    gains = np.array(
        [0, insulation_gain, heavy_wall_gain, insulation_and_wall_gain, silencer_gain, full_treatment_gain]
    )
    silenced = np.array([0, 0, 0, 0, silencer_gain, silencer_gain])
    treatment = otherwise(noise_treatment, 0).astype(np.intp)
    return np.asarray(gains[treatment] - silenced[treatment] * (downstream_device == _SILENCER))


@fact("sound_difference")
def treated_noise_excess(noise_excess: Column, treatment_gain: Column) -> Column:
    """How far the noise is over its limit after path treatment."""
    return np.maximum(noise_excess - treatment_gain, 0)


@fact("number")
def energy_coefficient(cases: Cases, working_cv: Column, sized: Opening) -> Column:
    """Baumann's screen for gas noise: P1 in psia, times Cv, times FL."""
    return most(
        acoustics.energy_coefficient(cases.p1, working_cv, sized.fl) if cases.is_gas else cases.blank()
    )
