"""The Cv that a service needs, first of any valve and then of each candidate at its real opening."""

from functools import lru_cache
from operator import attrgetter
from typing import Any, NamedTuple, get_args

import numpy as np

from valvesage.calculate.batch import Batch, Cases, Hardware, least, most, otherwise
from valvesage.calculate.facts.line import Piping
from valvesage.calculate.graph import fact, step
from valvesage.catalog.design import TRAVEL, widening
from valvesage.catalog.table import Catalog, Rows
from valvesage.constants import INCH
from valvesage.equations import _viscous, opening, pocket, sizing
from valvesage.model.fact import Column
from valvesage.model.vocabulary import Phase

METHODS = {
    "liquid": "IEC 60534-2-1, incompressible",
    "gas": "IEC 60534-2-1, compressible",
    "staged": "IEC 60534-2-1, compressible, annex B",
    "two_phase": "Driskell's homogeneous method (not IEC)",
}
_STEAM = get_args(Phase).index("steam")


class Factors(NamedTuple):
    """The standard's intermediate figures, [row, case]."""

    fp: Column
    fl: Column  # with the reducers: FLP / Fp
    choked_drop: Column
    choked: Column
    reynolds: Column
    fr: Column
    in_scope: Column


class Trim(NamedTuple):
    """A valve's coefficients at some opening."""

    cv: Column
    fl: Column
    xt: Column
    fd: Column
    rated_cv: Column
    stages: Any


def _fluid(cases: Cases) -> dict[str, Column]:
    """The process arguments of the phase's equations, but for the flow."""
    fields = {
        "liquid": ("density", "vapor_pressure", "critical_pressure", "viscosity"),
        "two_phase": (
            "vapor_fraction",
            "liquid_density",
            "vapor_density",
            "vapor_pressure",
            "critical_pressure",
            "k",
        ),
    }.get(cases.phase, ("density", "k", "viscosity"))
    return {field: getattr(cases, field) for field in ("p1", "p2", *fields)}


def _valve(cases: Cases, fl: Any, xt: Any, fd: Any, rated_cv: Any, stages: Any = 1) -> dict[str, Any]:
    """The valve arguments of the phase's equations."""
    if cases.phase == "two_phase":
        return {"fl": fl, "xt": xt}
    return {"fl": fl, "fd": fd, "rated_cv": rated_cv} | ({"xt": xt, "stages": stages} if cases.is_gas else {})


def _equation(cases: Cases, unknown: str) -> Any:
    return getattr(sizing, f"{cases.phase}_{unknown}")


def passed_flow(cases: Cases, trim: Trim, piping: Piping) -> Column:
    """The mass flow at each case's pressures."""
    valve = _valve(cases, *trim[1:])
    return np.asarray(_equation(cases, "flow")(trim.cv, **_fluid(cases), **valve, **piping.reducers))


@step
def plain_cvs(cases: Cases) -> Column:
    """Turbulent, with no reducers and no pressure recovery."""
    fluid = {name: values for name, values in _fluid(cases).items() if name != "viscosity"}
    return np.asarray(_equation(cases, "cv")(cases.mass_flow, **fluid, **_valve(cases, 1, 1, 1, np.nan)))


@fact("number")
def plain_cv(plain_cvs: Column) -> Column:
    """The Cv of an ideal valve with no reducers. A real one needs at least about as much."""
    return most(plain_cvs)


@fact("number")
def cv_range(plain_cvs: Column) -> Column:
    """The largest ideal Cv of the cases over the smallest."""
    return most(plain_cvs) / least(plain_cvs)


@fact("number", column="Inlet pipe")
def cv_to_line(plain_cv: Column, stated_lines: Column) -> Column:
    """The ideal Cv over the square of the stated inlet line's size in inches."""
    return plain_cv / stated_lines[:, 0] ** 2


@fact("ratio")
def plain_capacity_used(plain_cv: Column, rated_cv: Column) -> Column:
    """The ideal Cv over the rated one."""
    return plain_cv / rated_cv


@fact("number")
def spare_capacity(plain_capacity_used: Column) -> Column:
    """How many doublings the rated Cv lies above the ideal Cv."""
    return np.maximum(-np.log2(plain_capacity_used), 0)


@step
def stated_factors(batch: Batch) -> Column:
    """[row, case, FL or xT] that the sheet gives for its own valve at each case's opening; else NaN."""
    cases = [case for each in batch.processes for case in each.service.cases] if batch.reviewing else []
    stated = list(map(attrgetter("fl_at_travel", "xt_at_travel"), cases))
    if stated.count((None, None)) == len(stated):
        return np.full((len(batch), len(batch.processes[0].states), 2), np.nan)
    return np.array(stated, dtype=float).reshape(len(batch), -1, 2)


class _AtOpening:
    """The sizing equation of many rows, each of which is asked at several openings.

    In turbulent flow the Cv depends on the opening through FL and xT alone, and most trims keep them.
    """

    def __init__(self, cases: Cases, arguments: dict[str, Column]) -> None:
        self._cases, self._names = cases, list(arguments)
        flat = np.empty((len(arguments), *cases.p1.shape))
        for column, values in zip(flat, arguments.values(), strict=True):
            column[...] = values
        self._flat = flat.reshape(len(flat), -1)
        self._arguments = dict(zip(arguments, self._flat, strict=True))
        self._fl, self._xt, self._turbulent = np.full((3, cases.p1.size), np.nan)

    def required_cv(self, rows: Rows, fl: Column, xt: Column, fd: Column) -> Column:
        (new,) = ((fl != self._fl.take(rows)) | (xt != self._xt.take(rows))).nonzero()
        if new.size:
            trim = [each.take(new) for each in (fl, xt, fd)] if new.size < rows.size else (fl, xt, fd)
            changed = rows.take(new)
            self._turbulent[changed] = self._cv(changed, *trim, viscous=False)
            self._fl[changed], self._xt[changed] = trim[:2]
        cv: Column = self._turbulent.take(rows)
        if "viscosity" in self._arguments:
            flow, viscosity, size = (
                self._arguments[name].take(rows) for name in ("mass_flow", "viscosity", "size")
            )
            if (slow := _viscous.rows_of(flow, cv, _viscous.Passage(viscosity, fl, fd, size, np.nan))).size:
                cv[slow] = self._cv(rows[slow], fl[slow], xt[slow], fd[slow], viscous=True)
        return cv

    def _cv(self, rows: Rows, fl: Column, xt: Column, fd: Column, *, viscous: bool) -> Any:
        chosen = dict(zip(self._names, self._flat.take(rows, axis=1), strict=True))
        if "viscosity" in chosen and not viscous:
            chosen["viscosity"].fill(np.nan)
        valve = _valve(self._cases, fl, xt, fd, chosen.pop("rated_cv"), chosen.pop("stages"))
        return _equation(self._cases, "cv").__wrapped__(**chosen, **valve)  # they are flat arrays already


@lru_cache(maxsize=8)
def _curves(catalog: Catalog) -> opening.Segments:
    return opening.Segments(
        opening.Curves(TRAVEL, catalog.cv_curves, catalog["fl"], catalog["xt"], catalog["fd"])
    )


@step
def sized(
    valve_cases: Cases, piping: Piping, hardware: Hardware, rated_cv: Column, stated_factors: Column
) -> opening.Opening:
    shape = valve_cases.p1.shape
    arguments = (
        {
            "mass_flow": valve_cases.mass_flow,
            "rated_cv": rated_cv[:, None],
            "stages": hardware["stages"][:, None],
        }
        | _fluid(valve_cases)
        | piping.reducers
    )
    equation = _AtOpening(valve_cases, arguments)
    stated_fl, stated_xt = stated_factors.reshape(-1, 2).T
    any_stated = not np.isnan(stated_factors).all()

    def required_cv(rows: Any, fl: Column, xt: Column, fd: Column) -> Column:
        if any_stated:
            fl, xt = otherwise(stated_fl[rows], fl), otherwise(stated_xt[rows], xt)
        return equation.required_cv(rows, fl, xt, fd)

    solved = opening.solve(_curves(hardware.catalog), hardware.rows.repeat(shape[1]), required_cv)
    if any_stated:
        solved = solved._replace(fl=otherwise(stated_fl, solved.fl), xt=otherwise(stated_xt, solved.xt))
    return opening.Opening(*(values.reshape(shape) for values in solved))


@step
def working_cv(sized: opening.Opening) -> Column:
    """The required Cv, and NaN where no Cv is enough."""
    return np.where(np.isfinite(sized.cv), sized.cv, np.nan)


@step
def last_stage_cv(working_cv: Column, hardware: Hardware) -> Column:
    return np.asarray(working_cv * widening(hardware["stages"], hardware["exit_loss"])[:, None])


@step
def factors(
    valve_cases: Cases, piping: Piping, sized: opening.Opening, working_cv: Column, rated_cv: Column
) -> Factors:
    flow = (working_cv, valve_cases.mass_flow, valve_cases.p1, valve_cases.p2)
    valve = {
        "fd": sized.fd,
        "rated_cv": rated_cv[:, None],
        "viscosity": valve_cases.viscosity,
    } | piping.reducers
    found: sizing.LiquidFactors | sizing.GasFactors
    if valve_cases.phase == "liquid":
        found = sizing.liquid_factors(
            *flow, valve_cases.vapor_pressure, valve_cases.critical_pressure, sized.fl, **valve
        )
    else:
        found = sizing.gas_factors(*flow, valve_cases.k, sized.xt, fl=sized.fl, **valve)
    values = [found.fp, found.flp / found.fp, found.choked_drop, found.choked, found.reynolds, found.fr]
    if valve_cases.phase == "two_phase":  # choked once both phases are, and taken as turbulent
        liquid = sizing.liquid_factors(
            *flow, valve_cases.vapor_pressure, valve_cases.critical_pressure, sized.fl, **valve
        )
        limit = np.maximum(liquid.choked_drop, found.choked_drop)
        values[2:] = [limit, valve_cases.drop >= limit, valve_cases.blank(), valve_cases.blank()]
    return Factors(*(np.where(np.isnan(working_cv), np.nan, value) for value in (*values, found.in_scope)))


@step
def pocket_fr(cases: Cases, hardware: Hardware, rated_cv: Column, size: Column) -> Column:
    """Baumann's correction for viscosity, which he takes at the rated Cv. 1 where that is not known."""
    if cases.phase != "liquid":
        return cases.blank()
    cv, fl, fd = rated_cv[:, None], hardware["fl"][:, -1:], hardware["fd"][:, -1:]
    reynolds = _viscous.Passage(cases.viscosity, fl, fd, np.nan, np.nan).reynolds(cases.mass_flow, cv)
    factor = pocket.reynolds_factor(reynolds, fl, pocket.loss(cv, size[:, None] * INCH))
    return otherwise(factor, 1)


@step
def pocket_cv(valve_cases: Cases, sized: opening.Opening, pocket_fr: Column, phase: Column) -> Column:
    flow = (valve_cases.mass_flow, valve_cases.p1, valve_cases.p2)
    if valve_cases.phase == "liquid":
        liquid = (valve_cases.density, valve_cases.vapor_pressure, valve_cases.critical_pressure)
        return np.asarray(pocket.liquid_cv(*flow, *liquid, sized.fl) / pocket_fr)
    if not valve_cases.is_gas:
        return valve_cases.blank()
    steam = pocket.steam_cv(*flow, sized.fl, np.nan_to_num(valve_cases.superheat))
    gas = pocket.gas_cv(*flow, valve_cases.t1, valve_cases.mw, sized.fl)
    return np.asarray(np.where(phase[:, None] == _STEAM, steam, gas))


@fact("number")
def required_cv(sized: opening.Opening) -> Column:
    """The largest Cv that a case needs, with reducers, viscosity and the factors at the real opening."""
    return most(sized.cv)


@fact("ratio")
def capacity_used(required_cv: Column, rated_cv: Column) -> Column:
    """The required Cv over the rated one."""
    return np.where(np.isinf(required_cv), np.inf, required_cv / rated_cv)


@fact("ratio")
def sure_capacity_used(
    capacity_used: Column,
    plain_capacity_used: Column,
    working_cv: Column,
    factors: Factors,
    rated_cv: Column,
    line_stated: Column,
) -> Column:
    """The required Cv over the rated one, without the reducers of a line that is only assumed."""
    bare = np.fmax(most(working_cv * np.minimum(factors.fp, 1)) / rated_cv, plain_capacity_used)
    return np.where(line_stated == 1, capacity_used, np.fmin(bare, capacity_used))


@fact("ratio")
def pocket_capacity_used(pocket_cv: Column, rated_cv: Column) -> Column:
    """The Cv by Baumann's short equations over the rated one."""
    return most(pocket_cv) / rated_cv


@step
def travel(sized: opening.Opening, rated_cv: Column) -> Column:
    """NaN beyond rated travel, and when the rated Cv is not known."""
    return np.where(np.isnan(rated_cv)[:, None], np.nan, sized.travel)


@fact("ratio")
def least_travel(travel: Column, rated_cv: Column) -> Column:
    """The minimum travel of any case."""
    return np.where(np.isnan(rated_cv), np.nan, least(otherwise(travel, 1)))


@fact("ratio")
def greatest_travel(travel: Column, rated_cv: Column) -> Column:
    """The maximum travel of any case."""
    return np.where(np.isnan(rated_cv), np.nan, most(otherwise(travel, 1)))


@fact("flag")
def choked(factors: Factors) -> Column:
    """The flow is choked in some case."""
    return most(factors.choked)


@fact("number")
def piping_factor(factors: Factors) -> Column:
    """The smallest Fp."""
    return least(factors.fp)


@fact("number")
def reynolds(factors: Factors) -> Column:
    """The smallest valve Reynolds number."""
    return least(factors.reynolds)


@fact("number")
def reynolds_factor(factors: Factors) -> Column:
    """The smallest FR."""
    return least(factors.fr)
