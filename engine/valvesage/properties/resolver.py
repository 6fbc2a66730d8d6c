"""From what the user says about a service to a process with every property filled in."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from valvesage.model.library import BUILT_IN, Library
from valvesage.model.process import Process, State
from valvesage.model.result import Assumption
from valvesage.model.service import BadRow, Case, Service
from valvesage.model.vocabulary import Phase
from valvesage.properties import (
    analysis,
    design,
    drop_only,
    extremes,
    fuel_oil,
    gas,
    liquid,
    mixed,
    pure,
    solutions,
    stated,
    stock_tank,
    two_phase,
)
from valvesage.properties.notes import Notes, Refusal
from valvesage.properties.phase import decide
from valvesage.properties.substance import OutOfRange
from valvesage.properties.throttled import OutletAt, Throttled
from valvesage.recognition import applications
from valvesage.recognition.fluids import Fluid
from valvesage.units import Display

_PROPERTIES = (*Case.model_fields, "phase", "composition", "fluid")


def resolve(service: Service, display: Display, library: Library = BUILT_IN) -> Process | BadRow:
    """The process of a service, or why it cannot be worked. Texts are in the display's units."""
    fluid, notes = analysis.fluid_of(service, library), Notes()
    try:
        phase, states, state_of, _ = find_states(service, fluid, notes)
    except Refused as refused:
        doubts = (*service.open_items, *notes.open_items(service, display))
        causes = (item.text for item in doubts if item.field in _PROPERTIES)  # such as a value left out
        return BadRow(service.tag, (*_problems(service, refused.faults, display), *causes), service.service)
    if drop_only.applies(service):
        states = tuple(map(drop_only.unchoked, states))
    else:
        service, states = extremes.with_worst(service, states, state_of, notes)
        design.check(service, states, notes)
    duty, held, loop, inferred, bounds = applications.recognize(service, fluid, phase, library)
    read = [Assumption("", note, "read") for note in service.notes]
    if fluid.label and fluid.column != "fluid":
        read.append(Assumption("fluid", f"Taken as {fluid.label}, from the {fluid.column}.", "inferred"))
    assumptions = (*read, *notes.assumptions(display), *inferred)
    open_items = (*service.open_items, *notes.open_items(service, display))
    water = fluid.library == "water"
    return Process(
        service, phase, water, states, held, loop, assumptions, open_items, library, duty, fluid, bounds
    )


class Refused(Exception):
    """The refusals of a service, each with the name of its case."""

    def __init__(self, faults: list[tuple[str, Refusal]]) -> None:
        super().__init__()
        self.faults = faults


class CaseStates(NamedTuple):
    phase: Phase
    states: tuple[State, ...]
    state_of: Callable[[Case], State | None]  # of a further case, if it has one
    outlets: tuple[OutletAt | None, ...]


def find_states(service: Service, fluid: Fluid, notes: Notes) -> CaseStates:
    """The phase, and the state of each case. Raises Refused."""
    faults, cases, found = [], [], []
    for case in service.cases:
        try:
            cases.append(drop_only.as_liquid(service, fluid, stated.checked(case, notes), notes))
        except (Refusal, OutOfRange) as fault:
            faults.append((case.name, _refusal(fault, fluid, case)))
    if faults:
        raise Refused(faults)
    if drop_only.applies(service):
        service = service.model_copy(update={"cases": tuple(cases), "phase": "liquid"})
    mixture = mixed.find(service, fluid, cases, notes)
    try:
        phase = mixture.phase if mixture else decide(service, fluid, notes)
    except (Refusal, OutOfRange) as fault:
        raise Refused([(case.name, _refusal(fault, fluid, case)) for case in cases]) from fault
    state_of = partial(_state, service, fluid, mixture or phase)
    if fluid.stand_in and fluid.library and not mixture:
        like = fluid.library.lower()
        notes.add("fluid", "assumed", f"The properties of pure {like} are used for {service.fluid}.")
    for case in cases:
        try:
            found.append(state_of(case, notes))
        except (Refusal, OutOfRange) as fault:
            faults.append((case.name, _refusal(fault, fluid, case)))
    if faults:
        raise Refused(faults)
    states, outlets = zip(*found, strict=True)
    return CaseStates(phase, states, partial(_tried, state_of), outlets)


def _state(service: Service, fluid: Fluid, kind: Phase | mixed.Mixed, case: Case, notes: Notes) -> Throttled:
    if isinstance(kind, mixed.Mixed):
        found = mixed.state(service, fluid, kind, case, notes)
    elif kind == "liquid":
        case = fuel_oil.with_viscosity(service, fluid, stock_tank.flowing(service, fluid, case, notes), notes)
        solution = solutions.find(service, fluid, case, notes)
        found = liquid.known(fluid, *solution, case, notes) if solution else liquid.state(fluid, case, notes)
    elif kind == "two_phase":
        found = Throttled(two_phase.state(service, fluid, case, notes))
    else:
        found = gas.state(service, fluid, case, notes)
    stated.plausible(found.state.mass_flow, "mass_flow", "flow", "a flow", "mass_flow")
    return found


def _tried(state_of: Callable[[Case, Notes], Throttled], case: Case) -> State | None:
    """The state of a case that the user did not state in full, if it has one."""
    try:
        return state_of(stated.checked(case, Notes()), Notes()).state
    except (Refusal, OutOfRange):
        return None


def _refusal(fault: Refusal | OutOfRange, fluid: Fluid, case: Case) -> Refusal:
    if isinstance(fault, Refusal):
        return fault
    source = pure.substance(fluid.library or "water").source
    at = [] if case.drop else [(case.p1, "pressure")]
    at += [(case.temperature, "temperature")] if case.temperature else []
    text = f"{fluid.name} at {' and '.join('{}' for _ in at)} is frozen, too near its critical point, "
    text += f"or beyond the range of {source}. Check the values and units, or give its SG or MW."
    return Refusal("temperature" if case.temperature else "p1", text, *at)


def _problems(service: Service, faults: list[tuple[str, Refusal]], display: Display) -> tuple[str, ...]:
    """One problem for each place and cause. It names its cases unless all have it."""
    cases: dict[tuple[str, str], list[str]] = {}
    for name, refusal in faults:
        cases.setdefault((service.place(refusal.field, name), refusal.text(display)), []).append(name)
    whole = len(service.cases)
    return tuple(
        f"{place}: {text}" if len(some) == whole else f"{place} ({', '.join(some)}): {text}"
        for (place, text), some in cases.items()
    )
