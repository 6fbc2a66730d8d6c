"""The phase and the state of a fluid of known composition. The user's own values come first."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from valvesage.model.process import State
from valvesage.model.service import Case, Flow, Service
from valvesage.model.vocabulary import Phase
from valvesage.properties import analysis, gas, inlet, liquid, stated, stock_tank, two_phase, water
from valvesage.properties.mixture import WATER, Mixture, constants
from valvesage.properties.notes import Notes
from valvesage.properties.settings import DENSE, differs
from valvesage.properties.substance import OutOfRange
from valvesage.properties.throttled import Throttled
from valvesage.recognition.composition import table
from valvesage.recognition.fluids import Fluid

_CARBON_DIOXIDE = "CarbonDioxide"


class Mixed(NamedTuple):
    mixture: Mixture
    phase: Phase


def find(service: Service, fluid: Fluid, cases: Sequence[Case], notes: Notes) -> Mixed | None:
    """The mixture and its phase. None if there is no composition, or none that suits the row."""
    mixture = analysis.mixture_of(service, fluid, notes)
    if mixture is None:
        return None
    if any(case.vapor_flow or 0 < (case.vapor_fraction or 0) < 1 for case in cases):
        text = "The two phases are as given, and the composition counts only for the materials."
        notes.add("composition", "read", text)
        return None
    inlets = [(case.p1, inlet.temperature(fluid, case, Notes())) for case in cases]
    if max(_liquid_water(mixture, *each) for each in inlets) > table("limits")["other_phase"]:
        if not fluid.aqueous:
            analysis.set_aside(service, "much of it is liquid water at the inlet", notes)
        return None
    try:
        phase = _phase(service, fluid, mixture, inlets, notes)
        for each in inlets if phase in ("gas", "liquid") else ():
            mixture.at(*each, phase == "gas")
    except OutOfRange:
        analysis.set_aside(service, "the inlet is too near its critical point, or out of range", notes)
        return None
    return phase and Mixed(mixture, "steam" if phase == "gas" and fluid.library == "water" else phase)


def _liquid_water(mixture: Mixture, pressure: float, temperature: float) -> float:
    """Its share of the mass, by Raoult's law."""
    saturated = water.saturation_pressure(temperature) / pressure if mixture.water else 1
    if not saturated < mixture.water:
        return 0.0
    return (mixture.water - saturated) / (1 - saturated) * constants(WATER).mw / mixture.mw


def _vapor_fraction(mixture: Mixture, pressure: float, temperature: float, told: Phase | None) -> float:
    """A dense phase counts as a pure fluid's does."""
    found, reduced = mixture.split(pressure, temperature), temperature / mixture.critical_temperature
    if len(found.portions) > 1 or found.vapor_fraction:
        return found.vapor_fraction
    if told == "gas":
        return float(reduced >= DENSE["stated_gas_from_temperature"] and pressure > mixture.critical_pressure)
    if told == "liquid":
        return float(reduced > DENSE["stated_liquid_to_temperature"])
    dense = found.portions[0].reduced_density >= DENSE["liquid_from_density"]
    return float(reduced > (DENSE["liquid_to_temperature"] if dense else 1))


def _phase(
    service: Service, fluid: Fluid, mixture: Mixture, inlets: list[tuple[float, float]], notes: Notes
) -> Phase | None:
    named = fluid.phase if fluid.family else None
    told: Phase | None = "gas" if (service.phase or named) == "steam" else service.phase or named
    fractions = [_vapor_fraction(mixture, *each, told) for each in inlets]
    other: dict[Phase, float] = {"gas": 1 - min(fractions), "liquid": max(fractions)}
    phase = told if told and told in other else min(other, key=lambda each: other[each])
    limits, share = table("limits"), (other[phase], "ratio")
    found = f"{{}} of it by mass is {'liquid' if phase == 'gas' else 'vapor'} at the inlet"
    if other[phase] <= limits["other_phase"]:
        if other[phase]:
            notes.add("phase", "read", f"By the composition {found}. It is sized as a {phase}.", *share)
        elif phase != told:
            notes.add("phase", "inferred", f"Taken as a {phase}, as the composition is at the inlet.")
        return phase
    if service.phase not in ("gas", "liquid") and all(0 < each < 1 for each in fractions):
        taken = f"The flow is sized as two-phase, because by the composition {found}."
        alone = f"If a separator leaves only the {phase}, the Cv and the trim differ."
        notes.doubt("phase", taken, alone, "Check P1 and the temperature, or give Vapor fraction.", share)
        return "two_phase"
    if other[phase] <= limits["other_phase_stated"]:
        taken, split = (
            f"The fluid is sized as a {phase}.",
            f"By the composition {found}, which needs another Cv.",
        )
        notes.doubt("phase", taken, split, "Check the composition, or give Vapor fraction.", share)
        return phase
    analysis.set_aside(service, f"it is not a {phase} throughout: {found}", notes, share)
    return None


def state(service: Service, fluid: Fluid, mixed: Mixed, case: Case, notes: Notes) -> Throttled:
    mixture, is_gas = mixed.mixture, mixed.phase in ("gas", "steam")
    fluid = replace(fluid, name=fluid.name or "a mixture", library=None, stand_in=False, mw=mixture.mw)
    t1 = inlet.temperature(fluid, case, notes)
    if mixed.phase == "two_phase":
        found = Throttled(
            _two_phase(service, mixture, case.model_copy(update={"temperature": t1}), t1, notes)
        )
    elif is_gas:
        if (mw := stated.molar_mass(case)) and differs(mw, mixture.mw):
            gas.doubt_mw(replace(fluid, name="the composition"), case, mw, mixture.mw, notes)
        found = gas.known(service, fluid, mixture, mixture.at(case.p1, t1, True), case, notes)
    else:
        fluid = replace(fluid, name=f"{fluid.name} of this composition")
        case = stock_tank.flowing(service, fluid, case, notes)
        found = liquid.known(fluid, mixture, mixture.at(case.p1, t1, False), case, notes)
    freezes = mixture.shares.get(_CARBON_DIOXIDE, 0) >= table("limits")["dry_ice_from"]
    if freezes and found.state.t2 < constants(_CARBON_DIOXIDE).triple_temperature:
        text = (
            "The outlet is below the triple point of carbon dioxide. Dry ice may form, and was not checked."
        )
        notes.add("outlet_temperature", "assumed", text)
    return found


def _two_phase(service: Service, mixture: Mixture, case: Case, t1: float, notes: Notes) -> State:
    split = mixture.split(case.p1, t1)
    if len(split.portions) == 1:
        raise OutOfRange
    light, heavy = map(mixture.of_portion, split.portions)
    vapor, wet = light.at(case.p1, t1, True), heavy.at(case.p1, t1, False)
    values = {
        "vapor_fraction": ("Vapor fraction", split.vapor_fraction, "ratio"),
        "density": ("Liquid density", wet.density, "density"),
        "vapor_density": ("Vapor density", vapor.density, "density"),
        "critical_pressure": ("Pseudo-critical pressure", heavy.critical_pressure, "absolute"),
        "k": ("k", vapor.k, "number"),
    }
    filled: dict[str, object] = {
        key: notes.add(key, "looked_up", f"{label} {{}}, by the composition.", value, dimension)
        for key, (label, value, dimension) in values.items()
        if not (getattr(case, key) or (key == "density" and case.sg)) or key == "vapor_fraction"
    }
    filled |= {"mw": light.mw, "z": stated.compressibility(case.p1, t1, vapor.density, light.mw)}
    if case.flow.kind == "standard":
        filled["flow"] = Flow(case.flow.value * mixture.mw, "mass")
    found = two_phase.state(service, Fluid(), case.model_copy(update=filled), notes)
    return State(*found[:-4], *mixture.outlet(case.p1, vapor, case.p2, gas=False))
