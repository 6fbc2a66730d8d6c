"""Puts the facts of some rows into words and plain values, only when they are to be shown."""

from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np

from valvesage import rules
from valvesage.catalog.table import Rows
from valvesage.model.fact import Column
from valvesage.model.result import Value
from valvesage.rules import Rule, Template
from valvesage.selection.explain.borrowed import Borrowed
from valvesage.selection.fact_store import FactStore
from valvesage.units import Display


def plain(values: Column) -> list[Any]:
    """Numbers as nested lists, with None for what is not finite."""
    finite = np.isfinite(values)
    return list(values.tolist() if finite.all() else np.where(finite, values.astype(object), None).tolist())  # type: ignore[call-overload]


def _significant(values: Column, digits: int = 6) -> Column:
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.clip(digits - 1 - np.floor(np.log10(np.abs(values))), 0, 22)
    return np.asarray(np.round(values * scale) / scale)


class Narrator:
    def __init__(self, store: FactStore, display: Display) -> None:
        self.store = store
        self.display = display
        self._facts = store.reasoner.rulebase.facts
        self._words: dict[str, list[str]] = {}
        self._values: dict[str, list[Value]] = {}

    @cached_property
    def borrowed(self) -> Borrowed:
        return Borrowed(self.store)

    def words(self, fact: str, rows: Rows | None = None) -> list[str]:
        """A fact in the reader's units, on all rows or on some."""
        if rows is not None and fact not in self._words and 4 * len(rows) < self.store.rows:
            return rules.describe(self._facts[fact], self.store[fact][rows], self.display)
        if fact not in self._words:
            self._words[fact] = rules.describe(self._facts[fact], self.store[fact], self.display)
        return self._some(self._words[fact], rows)

    def values(self, fact: str, rows: Rows | None = None) -> list[Value]:
        """A fact as SI numbers, booleans or the names of choices."""
        if fact not in self._values:
            described, column = self._facts[fact], self.store[fact]
            number = described.kind == "number"
            self._values[fact] = plain(_significant(column)) if number else rules.decode(described, column)
        return self._some(self._values[fact], rows)

    def say(self, template: Template, rows: Rows) -> list[str]:
        return template.render(lambda fact: self.words(fact, rows), self.display, len(rows))

    def evidence(self, rule: Rule, rows: Rows) -> list[dict[str, Value]]:
        """For each row, the facts that the rule tests, quotes or rests on."""
        facts = rule.evidence_facts
        if not facts:
            return [{} for _ in range(len(rows))]
        columns = [self.values(fact, rows) for fact in facts]
        return list(map(dict, map(zip, repeat(facts), zip(*columns, strict=True))))

    def missing(self, rule: Rule, rows: Rows) -> list[list[str]]:
        """For each row, the input columns whose absence leaves the rule undecided."""
        names = [list(dict.fromkeys(self.borrowed.columns(rule, row))) for row in rows.tolist()]
        for fact in rule.facts:
            self._trace_unknown(fact, rows, np.ones(len(rows), bool), names)
        return names

    def _trace_unknown(self, name: str, rows: Rows, among: Any, names: list[list[str]]) -> None:
        fact = self._facts.get(name)
        if fact is None or not (unknown := among & np.isnan(self.store[name][rows])).any():
            return
        if not fact.column:
            for need in fact.needs:
                self._trace_unknown(need, rows, unknown, names)
            return
        for index in np.flatnonzero(unknown).tolist():
            if fact.column not in names[index]:
                names[index].append(fact.column)

    def _some(self, column: list[Any], rows: Rows | None) -> list[Any]:
        if rows is None or len(rows) == len(column):  # rows are in order, and none comes twice
            return column
        return list(map(column.__getitem__, rows.tolist()))
