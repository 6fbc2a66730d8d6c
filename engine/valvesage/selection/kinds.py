"""Sorts a catalog's designs into kinds: those that a fact or a condition cannot tell apart."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from valvesage.calculate.batch import Hardware
from valvesage.calculate.graph import STEPS
from valvesage.catalog.table import Catalog, Rows
from valvesage.model.fact import Column
from valvesage.rules.conditions import Test
from valvesage.rules.matching import Where, passes
from valvesage.selection.firing import Clause, View, decide, needs_sizing


@dataclass(frozen=True, eq=False)
class Kinds:
    examples: Rows  # a design of each kind
    kind: Rows  # of every design

    def __len__(self) -> int:
        return len(self.examples)

    def tells(self, other: "Kinds") -> bool:
        """Whether it tells apart all that the other does."""
        return len(self) >= len(other) and bool((other.kind[self.examples][self.kind] == other.kind).all())


@lru_cache(maxsize=4096)
def kinds(catalog: Catalog, view: View) -> Kinds | None:
    """None for a view that needs the sizing."""
    if needs_sizing(view):
        return None
    found = alike(catalog)
    for part in sorted((_by(catalog, seen) for seen in view), key=len, reverse=True):
        found = crossed(found, part)
    return found


@lru_cache(maxsize=8)
def alike(catalog: Catalog) -> Kinds:
    """All designs as one kind."""
    return _numbered(np.zeros(len(catalog), np.intp))


@lru_cache(maxsize=4096)
def crossed(first: Kinds, second: Kinds) -> Kinds:
    """The kinds that either tells apart."""
    if first.tells(second):
        return first
    return second if second.tells(first) else _numbered(first.kind * len(second) + second.kind)


@lru_cache(maxsize=1024)
def _by(catalog: Catalog, seen: str | Test) -> Kinds:
    if isinstance(seen, str):
        return _numbered(np.unique(_field(catalog, seen), return_inverse=True)[1])
    return _numbered(np.asarray(passes(seen, partial(_field, catalog)), np.intp))


@lru_cache(maxsize=2048)
def passing(catalog: Catalog, clause: Clause) -> Where:
    """Which designs pass a clause that tests only their own figures."""
    return decide(clause, partial(passing, catalog), partial(_field, catalog))


@lru_cache(maxsize=256)
def _field(catalog: Catalog, name: str) -> Column:
    return np.asarray(STEPS[name].compute(Hardware(catalog, np.arange(len(catalog)))))


def _numbered(codes: Rows) -> Kinds:
    """A kind for each code that is in use."""
    in_use = np.zeros(codes.max(initial=0) + 1, bool)
    in_use[codes] = True
    used = np.flatnonzero(in_use)
    if len(used) == len(codes):
        return Kinds(np.arange(len(codes)), np.arange(len(codes)))
    numbers = np.empty(len(in_use), np.intp)
    numbers[used] = np.arange(len(used))
    examples, kind = np.empty(len(used), np.intp), numbers[codes]
    examples[kind] = np.arange(len(kind))
    return Kinds(examples, kind)
