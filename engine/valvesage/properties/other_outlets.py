"""A process at other outlet pressures, for the search for its margins."""

from collections.abc import Sequence
from contextlib import suppress

from valvesage.model.process import Process, State
from valvesage.model.service import Service
from valvesage.model.vocabulary import Phase
from valvesage.properties import drop_only, extremes, stated
from valvesage.properties.notes import Notes
from valvesage.properties.resolver import Refused, find_states
from valvesage.properties.throttled import OutletAt
from valvesage.recognition import applications

_P2, _OUTLET = State._fields.index("p2"), State._fields.index("t2")


class OtherOutlets:
    """Where it can, it calculates the inlet only once."""

    def __init__(self, process: Process) -> None:
        self._process = process
        self._outlets: list[OutletAt] = []
        if not (process.service.extremes or drop_only.applies(process.service)):
            with suppress(Refused):
                self._outlets += filter(None, find_states(process.service, process.fluid, Notes()).outlets)

    def at(self, pressures: Sequence[float]) -> Process | None:
        """With this P2 in each case, if that is possible. Its assumptions are not worded anew."""
        old = self._process
        cases = [
            case.model_copy(update={"p2": p2}) for case, p2 in zip(old.service.cases, pressures, strict=True)
        ]
        try:
            service, phase, states = self._states(old.service.model_copy(update={"cases": tuple(cases)}))
        except Refused:
            return None
        duty, held, loop, bounds = old.duty, old.traits, old.loop, old.duty_bounds
        if phase != old.phase or not applications.is_alike(bounds, old.service, service):
            duty, held, loop, _, bounds = applications.recognize(service, old.fluid, phase, old.library)
        told = old.assumptions, old.open_items
        return Process(
            service, phase, old.water, states, held, loop, *told, old.library, duty, old.fluid, bounds
        )

    def _states(self, service: Service) -> tuple[Service, Phase, tuple[State, ...]]:
        old, notes = self._process, Notes()
        if len(self._outlets) == len(old.states) and all(map(stated.has_plain_outlet, service.cases)):
            changed = [
                State._make((*state[:_P2], case.p2, *state[_P2 + 1 : _OUTLET], *outlet_at(case.p2, notes)))
                for state, case, outlet_at in zip(old.states, service.cases, self._outlets, strict=True)
            ]
            return service, old.phase, tuple(changed)
        phase, states, state_of, _ = find_states(service, old.fluid, notes)
        if service.extremes:
            service, states = extremes.with_worst(service, states, state_of, notes)
        return service, phase, states
