"""Finds the rows on which a condition is true, for those who need not tell false from unknown.

Conditions hold no "not", so two truth values are enough for that. Each part is decided once for a store,
and in the smallest store that knows its facts: `style: ball` is not asked of thousands of pairs.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from valvesage.calculate.graph import STEPS
from valvesage.rules.conditions import AllOf, AnyOf, CompareFacts, Condition, Test, facts_in
from valvesage.rules.matching import Columns, Where, accepting, passes

# What a fact or a condition sees of a design: calculations that read it, and tests of one figure.
# `size: "< 2 in"` sees only two kinds of design, where `size` sees twenty.
View: TypeAlias = frozenset[str | Test]


def is_design_field(name: str) -> bool:
    return name in STEPS and STEPS[name].needs == ("hardware",)


@dataclass(frozen=True, slots=True, eq=False)
class Clause:
    """A test, or the AND or the OR of its parts. Equal conditions are one clause."""

    view: View
    test: Test | None = None
    parts: tuple["Clause", ...] = ()
    is_or: bool = False
    accepts: Callable[[float], bool] | None = None  # its test, for one value of one fact
    of_design: bool = False  # it tests only the design's own figures
    gate: "Clause | None" = None  # a part about the service alone, without which it is false


class Clauses:
    """Makes clauses, with the parts that see least of the design first: they are the cheapest."""

    def __init__(self, view_of: Callable[[str], View]) -> None:
        self._view_of = view_of
        self._made: dict[Condition, Clause] = {}

    def __call__(self, condition: Condition) -> Clause:
        return self._made.get(condition) or self._made.setdefault(condition, self._make(condition))

    def _make(self, condition: Condition) -> Clause:
        if not isinstance(condition, AllOf | AnyOf):
            if is_design_field(condition.fact) and not isinstance(condition, CompareFacts):
                return Clause(frozenset({condition}), condition, accepts=accepting(condition), of_design=True)
            seen = frozenset().union(*map(self._view_of, facts_in(condition)))
            return Clause(seen, condition, accepts=accepting(condition))
        parts = sorted(map(self, condition.parts), key=lambda part: (needs_sizing(part.view), len(part.view)))
        view: View = frozenset().union(*(part.view for part in parts))
        is_or, of_service = isinstance(condition, AnyOf), sum(not part.view for part in parts)
        if view and of_service > 1:
            parts[:of_service] = [Clause(frozenset(), None, tuple(parts[:of_service]), is_or)]
        gate = parts[0] if view and of_service and not is_or else None
        of_design = bool(parts) and all(part.of_design for part in parts)
        return Clause(view, None, tuple(parts), is_or, of_design=of_design, gate=gate)


@lru_cache(maxsize=4096)
def needs_sizing(view: View) -> bool:
    """Whether a view takes in more than the design's own figures."""
    return not all(is_design_field(seen) for seen in view if isinstance(seen, str))


def decide(clause: Clause, holds: Callable[[Clause], Where], columns: Columns) -> Where:
    """Where a clause is true, given where its parts are."""
    if clause.test:
        return summed_up(passes(clause.test, columns))
    settled = clause.is_or
    found: Where = not settled
    for part in clause.parts:
        true = holds(part)
        if true is settled or found is (not settled):
            found = true
        elif true is not (not settled):
            found = summed_up(found | true if settled else found & true)  # type: ignore[arg-type]
        if found is settled:
            break  # the facts of the other parts need not be worked out
    return found


def is_true(clause: Clause, columns: Columns) -> bool:
    """The same for one row, on which numpy's cost for each call would be most of the work."""
    if test := clause.test:
        if clause.accepts:
            return clause.accepts(columns(test.fact).item())
        return bool(passes(test, lambda fact: columns(fact).item()))
    settled = clause.is_or
    for part in clause.parts:
        if is_true(part, columns) is settled:
            return settled
    return not settled


def summed_up(true: NDArray[np.bool]) -> Where:
    """True for all rows and False for none."""
    flags = true.tobytes()
    return 1 in flags and (0 not in flags or true)
