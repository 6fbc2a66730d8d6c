"""The two roots of every calculation: a batch of services, and the hardware tried on each row."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from struct import Struct
from typing import Any

import numpy as np

from valvesage.catalog.table import Catalog, Rows
from valvesage.model.fact import Column
from valvesage.model.process import Process, State
from valvesage.model.service import Service
from valvesage.model.vocabulary import Phase

_pack = Struct(f"{len(State._fields)}d").pack


def sized_as(phase: Phase) -> Phase:
    """Steam goes by the equations of a gas, so the two can share a batch."""
    return "gas" if phase == "steam" else phase


class Cases:
    """The fields of `State` as [row, case] arrays. Indexing picks rows, and copies only what is then read."""

    def __init__(self, phase: Phase, columns: dict[str, Column], rows: Rows | None = None) -> None:
        self.phase = phase
        self._columns = columns
        self._rows = rows

    def __getattr__(self, field: str) -> Column:
        column = self._columns[field]
        values = column if self._rows is None else column.take(self._rows, axis=0)
        setattr(self, field, values)
        return values

    def __getitem__(self, rows: Rows) -> "Cases":
        return Cases(self.phase, self._columns, rows if self._rows is None else self._rows[rows])

    @property
    def is_gas(self) -> bool:
        return self.phase == "gas"

    @property
    def drop(self) -> Column:
        return self.p1 - self.p2

    def blank(self) -> Column:
        """Unknown for every case."""
        return np.full(self.p1.shape, np.nan)

    def at_max_flow(self, values: Column) -> Column:
        return at_case(values, self.mass_flow.argmax(axis=1))

    def at_min_flow(self, values: Column) -> Column:
        return at_case(values, self.mass_flow.argmin(axis=1))


def at_case(values: Column, case: Rows) -> Column:
    """One case of each row."""
    return np.take_along_axis(values, case[:, None], axis=1)[:, 0]


def most(values: Column) -> Column:
    """The largest over the cases, passing over those that have none."""
    return np.asarray(np.fmax.reduce(np.ascontiguousarray(values.T)))  # along a short last axis it is slow


def least(values: Column) -> Column:
    """The smallest over the cases, passing over those that have none."""
    return np.asarray(np.fmin.reduce(np.ascontiguousarray(values.T)))


def otherwise(stated: Column, assumed: Any) -> Column:
    """What is stated, and the assumption where nothing is."""
    return np.where(np.isnan(stated), assumed, stated)


def _column(values: list[Any]) -> Column:
    """Most optional fields are blank in all rows, and numpy is slow to take None for NaN."""
    if len(values) > 1 and values[0] is None and values.count(None) == len(values):
        return np.full(len(values), np.nan)
    return np.array(values, dtype=float)


@dataclass(frozen=True)
class Batch:
    """Services that are sized as one phase, and have one number of cases."""

    processes: Sequence[Process]
    reviewing: bool = False

    def __len__(self) -> int:
        return len(self.processes)

    @cached_property
    def pinned(self) -> frozenset[str]:
        """The fields of the valve that some row pins."""
        return frozenset().union(*(process.service.pinned for process in self.processes))

    @cached_property
    def _services(self) -> list[Service]:
        return [process.service for process in self.processes]

    def column(self, read: Callable[[Process], float | bool | None]) -> Column:
        return _column(list(map(read, self.processes)))

    def worded(self, read: Callable[[Process], float | bool | None]) -> Column:
        """`column` for what rests on a row's words alone. Its copies with other figures are read once."""
        originals, places = self._originals
        column = _column(list(map(read, originals)))
        return column if len(originals) == len(places) else column.take(places)

    @cached_property
    def _originals(self) -> tuple[list[Process], Rows]:
        """A row shares these objects with its copies, and with no other."""
        firsts: dict[tuple[int, ...], int] = {}
        rows = [
            firsts.setdefault((id(each.duty), id(each.assumptions), id(each.service.valve)), row)
            for row, each in enumerate(self.processes)
        ]
        originals = list(firsts.values())
        return [self.processes[row] for row in originals], np.searchsorted(originals, rows)

    def stated(self, read: Callable[[Service], float | bool | None]) -> Column:
        return _column(list(map(read, self._services)))

    @cached_property
    def _trait_rows(self) -> tuple[dict[str, list[int]], dict[str, list[int]]]:
        held, said = defaultdict[str, list[int]](list), defaultdict[str, list[int]](list)
        for row, process in enumerate(self.processes):
            for trait in process.traits:
                held[trait].append(row)
            for trait in process.service.traits:
                said[trait].append(row)
        return held, said

    def held(self, trait: Any) -> Column:
        """Whether each row has a trait, stated or inferred."""
        column = np.zeros(len(self))
        if rows := self._trait_rows[0].get(trait):
            column[rows] = 1
        return column

    def said(self, trait: Any) -> Column:
        """What each row's sheet says of a trait."""
        column = np.full(len(self), np.nan)
        if rows := self._trait_rows[1].get(trait):
            column[rows] = [self._services[row].traits[trait] for row in rows]
        return column

    def cases(self) -> Cases:
        packed = b"".join([_pack(*state) for process in self.processes for state in process.states])
        states = np.frombuffer(packed).reshape(len(self), -1, len(State._fields))
        columns = {field: states[:, :, index].copy() for index, field in enumerate(State._fields)}
        return Cases(sized_as(self.processes[0].phase), columns)


@dataclass(frozen=True)
class Hardware:
    """Which design of a catalogue stands on each row."""

    catalog: Catalog
    rows: Rows

    def __getitem__(self, field: str) -> Column:
        return self.catalog[field].take(self.rows, axis=0)

    def stated(self, field: str) -> Column:
        return self.catalog.stated(field).take(self.rows)
