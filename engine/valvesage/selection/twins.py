"""Finds the services that some rules cannot tell apart, such as two that differ in their noise limit."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from valvesage.calculate.batch import Cases
from valvesage.calculate.graph import STEPS
from valvesage.catalog.table import Rows
from valvesage.model.fact import Column
from valvesage.model.process import State
from valvesage.rules import Rule
from valvesage.rules.conditions import facts_in
from valvesage.selection.fact_store import FactStore, Reasoner
from valvesage.selection.firing import Clause


def first_twins(services: FactStore, rules: tuple[Rule, ...]) -> Rows:
    """For each row, the first row on which the rules make the same of every design."""
    columns = [np.zeros(services.rows)]
    for read in _reads(services.reasoner, rules):
        columns += _columns(services, read)
    firsts: dict[bytes, int] = {}
    return np.array(
        [firsts.setdefault(bytes(each), row) for row, each in enumerate(np.column_stack(columns))]
    )


def _columns(services: FactStore, read: Clause | str) -> list[Column]:
    if isinstance(read, Clause):
        return [] if isinstance(true := services.holds(read), bool) else [true.astype(float)]
    if services.reasoner.view_of(read) and read not in services.stated:
        return [services.kept(read)] if services.keeps(read) else []
    if isinstance(value := services[read], Cases):
        return [getattr(value, field) for field in State._fields]
    if isinstance(value, np.ndarray):
        return [value.reshape(services.rows, -1)]
    return [np.arange(services.rows, dtype=float)]  # it cannot be compared, so no row has a twin


@lru_cache(maxsize=16)
def _reads(reasoner: Reasoner, rules: tuple[Rule, ...]) -> frozenset[Clause | str]:
    """What they read of a service, and the facts that they conclude from that and the design."""
    found: set[Clause | str] = set()
    waiting: list[Clause | str] = [*map(reasoner.clause, rules), *(rule.per for rule in rules if rule.per)]
    while waiting:
        if (each := waiting.pop()) not in found and each != "hardware":
            found.add(each)
            waiting += _parts(reasoner, each)
    concluded, parameters = reasoner.rulebase.concluders, reasoner.rulebase.parameters
    return frozenset(
        each
        for each in found
        if each not in parameters
        and (not each.view if isinstance(each, Clause) else each in concluded or not reasoner.view_of(each))
    )


def _parts(reasoner: Reasoner, whole: Clause | str) -> Iterator[Clause | str]:
    """What it is worked out from, if it depends on the design."""
    if isinstance(whole, Clause):
        if whole.view:
            yield from facts_in(whole.test) if whole.test else whole.parts
    elif reasoner.view_of(whole):
        yield from STEPS[whole].needs if whole in STEPS else ()
        for rule in reasoner.rulebase.concluders.get(whole, ()):
            yield reasoner.clause(rule)
            if isinstance(copied := rule.conclusions[whole], str):
                yield copied
