"""Sizing at the real opening, where FL, xT and Fd depend on the Cv that they help to decide."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from valvesage.equations._arrays import Values
from valvesage.equations._roots import first_root

_BLOCK = 32_768
_TOLERANCE = 1e-6
_CLOSED = 1e-12  # of the rated Cv: stands in for a curve's first point of zero

RequiredCv = Callable[[Values, Values, Values, Values], Values]


class Curves(NamedTuple):
    """Valves' coefficients as tables [valve, point], linear between the points of one rising travel grid."""

    travel: Values  # [point]
    cv: Values  # rises strictly
    fl: Values
    xt: Values
    fd: Values


class Opening(NamedTuple):
    cv: Values
    travel: Values  # 0 below the curve's first point; NaN beyond its last, where cv is above the rated one
    fl: Values
    xt: Values
    fd: Values


def solve(curves: "Curves | Segments", valve: Values, required_cv: RequiredCv) -> Opening:
    """For each row, the smallest travel at which its valve has the Cv that it needs there::

        Cv(travel) = required_cv(FL(travel), xT(travel), Fd(travel))

    Beyond either end of a curve, that end's coefficients hold. Cv converges to 1e-6 of itself, and no row's
    answer depends on another row.

    Args:
        curves: The valves' coefficients over travel, as `Segments` if they serve many calls.
        valve: For each row, the index of its valve in `curves`.
        required_cv: Called with `(rows, fl, xt, fd)`, it gives the Cv that those rows need.

    Returns:
        The Cv, the travel as a share, and FL, xT and Fd there.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), annex E, example 5.
    """
    table, valve = curves if isinstance(curves, Segments) else Segments(curves), np.asarray(valve)
    result = Opening(*(np.empty(valve.size) for _ in Opening._fields))
    with np.errstate(all="ignore"):
        for start in range(0, valve.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            solved = _solve_block(table, valve[block], start, required_cv)
            for column, values in zip(result, solved, strict=True):
                column[block] = values
    return result


class Segments:
    """All curves end to end, so that one sorted search finds every row's segment."""

    def __init__(self, curves: Curves) -> None:
        cv = np.asarray(curves.cv, dtype=float)
        self.rated = cv[:, -1]
        self.least = np.maximum(cv[:, 0], _CLOSED * self.rated)
        self._cv = cv[:, :-1].ravel()
        starts = np.where(np.arange(cv.shape[1] - 1) > 0, cv[:, :-1] / self.rated[:, None], -0.5)
        self._keys = (2 * np.arange(len(cv))[:, None] + starts).ravel()
        self._lines, rise = {}, cv[:, 1:] - cv[:, :-1]
        for name in ("travel", "fl", "xt", "fd"):
            values = np.empty(cv.shape)
            values[...] = getattr(curves, name)
            self._lines[name] = values[:, :-1].ravel(), ((values[:, 1:] - values[:, :-1]) / rise).ravel()
        valves = np.arange(len(cv))
        self.lower, self.upper = np.log(self.least), np.log(self.rated)
        self.closed = self.at(valves, np.exp(self.lower), "fl", "xt", "fd")  # where each search begins

    def at(self, valve: Values, cv: Values, *names: str) -> list[Values]:
        segment = self._keys.searchsorted(2 * valve + cv / self.rated.take(valve), side="right") - 1
        beyond = cv - self._cv.take(segment)
        lines = map(self._lines.__getitem__, names)
        return [start.take(segment) + slope.take(segment) * beyond for start, slope in lines]


def _solve_block(table: Segments, valve: Values, first_row: int, required_cv: RequiredCv) -> Opening:
    required = np.empty(valve.size)
    at_start = [[each.take(valve) for each in table.closed]]

    def residual(rows: Values, log_cv: Values) -> Values:
        trim = at_start.pop() if at_start else table.at(valve.take(rows), np.exp(log_cv), "fl", "xt", "fd")
        required[rows] = needed = required_cv(rows + first_row, *trim)
        return log_cv - np.log(needed)

    least, rated, lower, upper = (
        each.take(valve) for each in (table.least, table.rated, table.lower, table.upper)
    )
    root = first_root(residual, lower, upper, _TOLERANCE)
    on_curve = np.exp(root)
    at_a_jump = (root > lower) & (root < upper) & (np.abs(required / on_curve - 1) > 2 * _TOLERANCE)
    cv = np.where(at_a_jump, on_curve, required)
    travel, fl, xt, fd = table.at(valve, np.fmax(np.minimum(cv, rated), least), "travel", "fl", "xt", "fd")
    return Opening(cv, np.where(cv <= rated, np.where(cv < least, 0, travel), np.nan), fl, xt, fd)
