"""Puts one design on each service, and finds which rules it fails."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from math import ceil
from typing import Any, NamedTuple, TypeVar

import numpy as np

from valvesage.calculate.batch import Batch, sized_as
from valvesage.catalog.design import Design
from valvesage.catalog.table import Catalog
from valvesage.model.process import Process
from valvesage.model.result import Provenance
from valvesage.model.service import Valve
from valvesage.rules import Rule
from valvesage.selection.fact_store import Candidates, FactStore, Reasoner
from valvesage.selection.specification import stated_facts
from valvesage.units import Display

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_LARGEST_BATCH = 2500  # rows of one design each


class Fitted(NamedTuple):
    """A valve in a service. `valve` gives the specification, and `design` the hardware."""

    process: Process
    design: Design
    valve: Valve


def in_batches(
    items: Sequence[Item],
    work: Callable[[list[Item]], Sequence[Answer]],
    process_of: Callable[[Any], Process] = lambda item: item,
    most: int = _LARGEST_BATCH,
) -> list[Answer]:
    """Run `work` on the items that share a phase, a number of cases and units. The answers keep the order."""
    batches: dict[Any, list[int]] = defaultdict(list)
    for index, item in enumerate(items):
        process = process_of(item)
        display = process.service.display
        units = display and _but_for_flow(display)
        batches[sized_as(process.phase), len(process.states), units].append(index)
    answers: dict[int, Answer] = {}
    for alike in batches.values():
        size = ceil(len(alike) / ceil(len(alike) / most))
        for start in range(0, len(alike), size):
            indices = alike[start : start + size]
            answers.update(zip(indices, work([items[index] for index in indices]), strict=True))
    return [answers[index] for index in range(len(items))]


@lru_cache(maxsize=256)
def _but_for_flow(display: Display) -> Display:
    return replace(display, flow=None)


def audit(
    reasoner: Reasoner,
    processes: Sequence[Process],
    designs: Sequence[Design],
    valves: Sequence[Valve] | None,
) -> Candidates:
    """One batch. Without `valves`, the rules specify each design as they would a recommendation."""
    stated = None if valves is None else stated_facts(reasoner.rulebase, valves)
    rows = np.arange(len(processes))
    services = FactStore(reasoner, Batch(processes, reviewing=True), stated)
    return Candidates(services, Catalog(designs, Provenance("", "", "")), rows, rows)


def failures(reasoner: Reasoner, fitted: Sequence[Fitted], among: Sequence[Rule]) -> list[list[Rule]]:
    """For each valve, those of the rules that fire."""

    def work(batch: list[Fitted]) -> list[list[Rule]]:
        return firing(audit(reasoner, *zip(*batch, strict=True)), among)

    return in_batches(fitted, work, lambda item: item.process)


def firing(store: FactStore, among: Sequence[Rule]) -> list[list[Rule]]:
    """For each row, those of the rules that fire."""
    fired: list[list[Rule]] = [[] for _ in range(store.rows)]
    for rule in among:
        for row in store.rows_of(rule).tolist():
            fired[row].append(rule)
    return fired
