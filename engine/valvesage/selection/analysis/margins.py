"""Margins: how far the process can move, and which assumptions matter."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Literal

import numpy as np

from valvesage import knowledge
from valvesage.calculate.batch import Batch
from valvesage.catalog.design import TRAVEL
from valvesage.catalog.table import Catalog
from valvesage.model.process import Process, State
from valvesage.model.result import Detail, Margin, ValveResult
from valvesage.model.service import Valve
from valvesage.properties.other_outlets import OtherOutlets
from valvesage.rules import Rule
from valvesage.selection.analysis.sensitivity import sensitivities
from valvesage.selection.audit import firing, in_batches
from valvesage.selection.explain.narrator import plain
from valvesage.selection.fact_store import Candidates, FactStore
from valvesage.selection.scoring import stops
from valvesage.selection.specification import as_valve, stated_facts
from valvesage.units import Display

_UP, _DOWN = (tuple(knowledge.document("sensitivity.yaml")["margins"][way]) for way in ("up", "down"))
_PRECISION = 0.01
_FEW_PROBES = (150, 40)  # up to each, a further turn is tried ahead, as that costs less than a round
_LEAST_OUTLET = 0.01  # of the inlet pressure: a drop cannot grow further


@dataclass
class _Probe:
    """The search along one input. Factors up to `passes` pass, and `fails` is the first known not to."""

    row: int
    input: Literal["flow", "pressure_drop"]
    steps: Sequence[float]
    direction: Literal["up", "down"]
    passes: float = 1.0
    fails: float | None = None
    rule: Rule | None = None
    ended: bool = False

    def ahead(self, turns: int) -> list[float]:
        """The factors that its next turns may try, the next one first."""
        if self.fails is None:
            return list(self.steps[:turns])
        return _halves(self.passes, self.fails, turns)

    def follow(self, broken: Mapping[float, list[Rule] | None]) -> None:
        """Goes on as far as the factors were tried. None stands for a process that is not possible."""
        while (factors := self.ahead(1)) and factors[0] in broken:
            self.steps = self.steps[1:]
            if (rules := broken[factors[0]]) is None:
                self.ended = True
                return
            if rules:
                self.fails, self.rule = factors[0], rules[0]
            else:
                self.passes = factors[0]


def _halves(passes: float, fails: float, turns: int) -> list[float]:
    if not turns or abs(fails - passes) <= _PRECISION:
        return []
    middle = (passes + fails) / 2
    return [middle, *_halves(passes, middle, turns - 1), *_halves(middle, fails, turns - 1)]


def add_detail(candidates: Candidates, results: Sequence[ValveResult], catalog: Catalog | None) -> None:
    """Without a catalog the valves are under review, and no other valve is looked for."""
    margins = _margins(candidates, [as_valve(result.selection) for result in results if result.selection])
    doubts = sensitivities(candidates, results, catalog) if catalog else [[] for _ in results]
    curves = candidates["installed_curves"]
    lists = zip(plain(curves.cv), plain(curves.flow * 100), plain(curves.gain), strict=True)
    for result, (cv, flow, gain), found, sensitive in zip(results, lists, margins, doubts, strict=True):
        known = None not in flow + gain
        result.detail = Detail(
            plain(TRAVEL * 100), cv, flow if known else [], gain if known else [], found, sensitive
        )


def _margins(candidates: Candidates, valves: Sequence[Valve]) -> list[list[Margin]]:
    """None for a valve that has an error as it stands. A warning that it has already does not count."""
    reasoner, processes = candidates.reasoner, candidates.batch.processes
    limiting = [rule for rule in stops(reasoner) if rule.severity != "advice"]
    stated = stated_facts(reasoner.rulebase, valves)

    def failures(tried: Sequence[tuple[int, Process]]) -> list[list[Rule]]:
        """The rules that each row's valve fails in a changed process."""
        rows, changed = (
            np.array([row for row, _ in tried]),
            Batch([each for _, each in tried], reviewing=True),
        )
        services = FactStore(reasoner, changed, {name: column[rows] for name, column in stated.items()})
        pairs = Candidates(services, candidates.catalog, np.arange(len(rows)), candidates.designs[rows])
        return firing(pairs, limiting)

    already = failures(list(enumerate(processes)))
    sound = [row for row, fired in enumerate(already) if not any(rule.severity == "error" for rule in fired)]
    probes = [probe for row in sound for probe in _probes(row, processes[row])]
    outlets = {row: OtherOutlets(processes[row]) for row in sound}
    while active := [probe for probe in probes if not probe.ended and probe.ahead(1)]:
        turns = 1 + sum(len(active) <= few for few in _FEW_PROBES)
        broken: list[dict[float, list[Rule] | None]] = [dict.fromkeys(probe.ahead(turns)) for probe in active]
        tried = [
            (probe.row, process, found, factor)
            for probe, found in zip(active, broken, strict=True)
            for factor in found
            if (process := _moved(processes[probe.row], outlets[probe.row], probe.input, factor))
        ]
        failed = in_batches([each[:2] for each in tried], failures, itemgetter(1))
        for (row, _, found, factor), fired in zip(tried, failed, strict=True):
            found[factor] = [rule for rule in fired if rule not in already[row]]
        for probe, found in zip(active, broken, strict=True):
            probe.follow(found)
    margins: list[list[Margin]] = [[] for _ in processes]
    for probe in probes:
        margins[probe.row].append(_worded(probe, processes[probe.row]))
    return margins


def _probes(row: int, process: Process) -> list[_Probe]:
    atmosphere = (process.service.display or Display()).atmosphere
    widest = min(_largest_drop(each.p1, each.p2, atmosphere) / (each.p1 - each.p2) for each in process.states)
    drop_up = sorted({min(step, widest) for step in _UP if widest > 1})
    return [
        _Probe(row, "flow", _UP, "up"),
        _Probe(row, "flow", _DOWN, "down"),
        _Probe(row, "pressure_drop", drop_up, "up"),
        _Probe(row, "pressure_drop", _DOWN, "down"),
    ]


def _largest_drop(p1: float, p2: float, atmosphere: float) -> float:
    """An outlet that is not under vacuum stays so."""
    largest = (1 - _LEAST_OUTLET) * p1
    return min(largest, p1 - atmosphere) if p2 > atmosphere or math.isclose(p2, atmosphere) else largest


def _moved(process: Process, outlets: OtherOutlets, what: str, factor: float) -> Process | None:
    """Every case's flow, or its drop at the same inlet pressure, times a factor."""
    if what == "flow":
        states = [State._make((each.mass_flow * factor, *each[1:])) for each in process.states]
        return process.changed(states=tuple(states))
    return outlets.at([case.p1 - (case.p1 - case.p2) * factor for case in process.service.cases])


def _worded(probe: _Probe, process: Process) -> Margin:
    percent = math.floor(abs(probe.passes - 1) * 100 + 1e-6)
    verb = "rise" if probe.direction == "up" else "fall"
    subject = f"The {probe.input.replace('_', ' ')} can {verb} {percent or 'less than 1'}%"
    if probe.input == "pressure_drop" and probe.rule and percent:
        outlet = min(state.p1 - (state.p1 - state.p2) * probe.passes for state in process.states)
        subject += f" (lowest P2 {(process.service.display or Display()).text(outlet, 'pressure')})"
    if probe.rule is None and not percent and not probe.ended:
        text = "P2 is about as low as it can be, so the pressure drop cannot rise at this P1."
    elif probe.rule is None:
        text = f"{subject} with no rule failing; no larger change was tried."
    else:
        text = f'{subject} before this check fails: "{probe.rule.title}".'
    signed = percent if probe.direction == "up" else -percent
    return Margin(probe.input, probe.direction, float(signed), probe.rule.id if probe.rule else None, text)
