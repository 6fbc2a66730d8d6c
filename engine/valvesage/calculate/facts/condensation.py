"""What a gas may shed as it cools in the valve: liquid, water, ice or hydrates."""

import numpy as np

from valvesage.calculate.batch import Batch, Cases, at_case, least, most
from valvesage.calculate.graph import fact, step
from valvesage.model.fact import Column
from valvesage.properties import analysis, estimates, water


@fact("ratio", column="Composition")
def liquid_dropout(cases: Cases) -> Column:
    """The largest share of a gas, by mass, that leaves as liquid. Unknown for a gas known only by its MW."""
    return 1 - least(cases.outlet_vapor_fraction if cases.is_gas else cases.blank())


@fact("flag")
def hydrocarbon_gas(batch: Batch, cases: Cases) -> Column:
    """The fluid is a gas, and a mixture that is mainly hydrocarbons."""
    return batch.worded(lambda process: process.fluid.hydrocarbon) * cases.is_gas


@step
def hydrate_temperatures(cases: Cases, hydrocarbon_gas: Column) -> Column:
    return np.where(hydrocarbon_gas[:, None] == 1, estimates.hydrate_temperature(cases.p2, cases.mw), np.nan)


@fact("temperature_difference", signed=True)
def hydrate_margin(cases: Cases, hydrate_temperatures: Column) -> Column:
    """How far the outlet stays above its hydrate temperature. Unknown outside an MW of 16 to 29."""
    return least(cases.t2 - hydrate_temperatures)


@fact("temperature")
def hydrate_temperature(cases: Cases, hydrate_temperatures: Column) -> Column:
    """The estimated temperature below which the wet gas forms hydrates at P2, in the case nearest to it."""
    return at_case(
        hydrate_temperatures, np.nan_to_num(cases.t2 - hydrate_temperatures, nan=np.inf).argmin(axis=1)
    )


@fact("number", column="Composition")
def water_saturation(batch: Batch, cases: Cases) -> Column:
    """The water that a composition names, over the most that the gas can hold at the outlet."""
    shares = batch.stated(analysis.water_share) if cases.is_gas else np.full(len(batch), np.nan)
    held = cases.blank()
    for row in np.flatnonzero(~np.isnan(shares)):
        held[row] = [water.saturation_pressure(each) for each in cases.t2[row]]
    return most(shares[:, None] * cases.p2 / held)


@fact("flag")
def water_content_known(water_saturation: Column) -> Column:
    """The composition says how much water the gas carries."""
    return np.asarray(~np.isnan(water_saturation), dtype=float)
