"""The properties of a named fluid at one pressure and temperature."""

from math import isfinite, isnan
from typing import NamedTuple

from valvesage.errors import InputError
from valvesage.model.library import BUILT_IN, Library
from valvesage.model.service import Case, Flow, Service
from valvesage.model.vocabulary import Phase
from valvesage.properties import analysis
from valvesage.properties.notes import Notes
from valvesage.properties.resolver import Refused, find_states
from valvesage.units import Display


class Properties(NamedTuple):
    """In SI. None where a property has no meaning for the phase."""

    phase: Phase
    temperature: float
    density: float
    viscosity: float
    sound_speed: float
    vapor_pressure: float | None
    critical_pressure: float | None
    mw: float | None
    k: float | None
    z: float | None
    assumptions: tuple[str, ...]  # the values that are typical or guessed, and not from a library
    open_items: tuple[str, ...] = ()  # doubts that an engineer must settle; `assumptions` has them too


def lookup(
    fluid: str,
    pressure: float,
    temperature: float | None = None,
    display: Display | None = None,
    library: Library = BUILT_IN,
) -> Properties:
    """What sizing would use for a fluid at an absolute pressure in Pa and a temperature in K.

    The name may be a composition, such as "CH4 90%, C2H6 6%, N2 4%".
    `library` may hold the fluids of rule packs.
    Raises InputError, in the display's units, for an unknown fluid or an impossible state.
    """
    if not all(
        isfinite(value) and value > 0 for value in (pressure, 1 if temperature is None else temperature)
    ):
        raise InputError("The pressure and the temperature must be above absolute zero. Check their units.")
    case = Case(flow=Flow(1.0, "mass"), p1=pressure, p2=pressure * 0.999, temperature=temperature)
    service, display, notes = Service(tag=fluid, fluid=fluid, cases=(case,)), display or Display(), Notes()
    known = analysis.fluid_of(service, library)
    try:
        phase, (state,), *_ = find_states(service, known, notes)
    except Refused as refused:
        causes = [item.said for item in notes.open_items(service, display)]
        if not (causes or known.library or known.sg or known.mw):
            raise InputError(
                f"No properties are known for '{fluid}'. Name a fluid such as water, steam or nitrogen."
            ) from refused
        raise InputError(" ".join(causes) or refused.faults[0][1].text(display)) from refused
    optional = (state.vapor_pressure, state.critical_pressure, state.mw, state.k, state.z)
    vapor_pressure, critical_pressure, mw, k, z = (None if isnan(value) else value for value in optional)
    guesses = [each for each in notes.assumptions(display) if each.kind == "assumed"]
    doubts = tuple(item.said for item in notes.open_items(service, display))
    return Properties(
        phase, state.t1, state.density, state.viscosity, state.sound_speed, vapor_pressure, critical_pressure,
        mw, k, z, (*doubts, *(each.text for each in guesses if each.field != "outlet_temperature")), doubts,
    )  # fmt: skip
