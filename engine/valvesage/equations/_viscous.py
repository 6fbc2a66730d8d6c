"""Laminar and transitional flow: IEC 60534-2-1:2011, Annex A."""

from typing import NamedTuple

import numpy as np

from valvesage.constants import CV_PER_KV, HOUR
from valvesage.equations._arrays import Values
from valvesage.equations._roots import first_root
from valvesage.equations._turbulent import N2

TURBULENT = 10_000.0
_LAMINAR = 10.0
_N4 = 0.0707 * HOUR * CV_PER_KV**0.5  # for Cv, kg/s and Pa s
_FULL_TRIM = 0.016 * 0.865  # Kv/d^2, d in mm
_SCOPE = 0.047 * 0.865
_SEARCH = 40.0  # e-folds
_STEP = 1e-10  # to either side of a jump


def _capacity(cv: Values, size: Values) -> Values:
    """Kv/d^2, d in mm; zero when the size is unknown."""
    return cv * np.fmax(1e-6 / CV_PER_KV / (size * size), 0)


def in_scope(cv: Values, size: Values) -> Values:
    return _capacity(cv, size) <= _SCOPE


class Passage(NamedTuple):
    """What the Reynolds number and its factor depend on, besides flow and Cv."""

    viscosity: Values
    fl: Values
    fd: Values
    size: Values
    rated_cv: Values

    def take(self, rows: Values) -> "Passage":
        return Passage(*(column.take(rows) for column in self))

    def reynolds(self, flow: Values, cv: Values) -> Values:
        return _reynolds(self._speed(flow), self._approach(), cv * self.fl)

    def cv_at(self, reynolds: float, flow: Values) -> Values:
        """The Cv at which Rev has fallen to this number; `inf` if it never does."""
        relative = reynolds * self.viscosity / (_N4 * self.fd * flow)
        return 1 / np.sqrt(np.maximum(relative**4 - self._approach(), 0)) / self.fl

    def _speed(self, flow: Values) -> Values:
        return _N4 * self.fd * flow / self.viscosity

    def _approach(self) -> Values:
        return np.fmax(1 / N2 / (self.size * self.size) ** 2, 0)

    def fr(self, reynolds: Values, cv: Values) -> Values:
        factor = np.ones_like(reynolds)
        if (rows := np.flatnonzero(reynolds < TURBULENT)).size:
            slow = self.take(rows)
            factor[rows] = _fr(reynolds[rows], cv[rows], slow.fl, _capacity(1, slow.size), slow.rated_cv)
        return factor

    def surplus(self, flow: Values, cv: Values, laminar: Values, turbulent: Values) -> Values:
        """The logarithm of what `cv` passes, at the Reynolds number of `flow`, over `flow`.

        `laminar` and `turbulent` are the flow for each Cv before FR. They differ for a gas, whose expansion
        passes from one law to the other between Rev 1,000 and 10,000.
        """
        return _surplus(cv, self.terms(flow, laminar, turbulent))

    def terms(self, flow: Values, laminar: Values, turbulent: Values) -> list[Values]:
        """All that `surplus` needs but the Cv."""
        of_size = self._approach(), _capacity(1, self.size)
        return [flow, self._speed(flow), *of_size, self.fl, self.rated_cv, laminar, turbulent - laminar]


def _reynolds(speed: Values, approach: Values, jet: Values) -> Values:
    return speed * np.sqrt(np.sqrt(1 + approach * jet * jet) / jet)


def _fr(reynolds: Values, cv: Values, fl: Values, per_cv: Values, rated_cv: Values) -> Values:
    capacity, full = cv * per_cv, np.where(np.isnan(rated_cv), cv, rated_cv) * per_cv >= _FULL_TRIM
    n = np.where(full, np.maximum(0.0016 / capacity**2, 1), 1 + 140 * np.cbrt(capacity) ** 2)
    laminar = 0.026 / fl * np.sqrt(n * reynolds)
    transitional = 1 + 0.33 * np.sqrt(fl / np.sqrt(n)) * np.log10(reynolds / TURBULENT)
    factor = np.minimum(laminar, np.where(reynolds < _LAMINAR, 1, transitional))
    return np.where(reynolds < TURBULENT, np.minimum(factor, 1), 1)


def _surplus(cv: Values, terms: Values) -> Values:
    flow, speed, approach, per_cv, fl, rated_cv, laminar, rise = terms
    reynolds = _reynolds(speed, approach, cv * fl)
    blend = np.minimum(np.maximum((reynolds - 1000) / (TURBULENT - 1000), 0), 1)
    return np.log(cv * _fr(reynolds, cv, fl, per_cv, rated_cv) * (laminar + blend * rise) / flow)


def rows_of(flow: Values, cv: Values, passage: Passage) -> Values:
    """The rows that are not turbulent."""
    if np.isnan(passage.viscosity).all():
        return np.empty(0, np.intp)
    return (passage.reynolds(flow, cv) < TURBULENT).nonzero()[0]


def raise_cv(flow: Values, cv: Values, laminar: Values, turbulent: Values, passage: Passage) -> Values:
    """The smallest Cv, from the turbulent `cv` up, that passes the flow.

    FR jumps at Rev 10, and where a Cv of unknown rating turns into full trim. A search could stride over a
    root beside a jump, so it takes the stretches between them in turn.
    """

    def residual(rows: Values, log_cv: Values) -> Values:
        return _surplus(np.exp(log_cv), terms.take(unsolved.take(rows), axis=1))

    terms = np.array(passage.terms(flow, laminar, turbulent))
    root, unsolved = np.log(cv), np.arange(cv.size)
    full_trim = np.where(np.isnan(passage.rated_cv), _FULL_TRIM / _capacity(1, passage.size), np.inf)
    jumps = np.log([passage.cv_at(_LAMINAR, flow), full_trim])
    for end in (*np.sort(np.clip(jumps - _STEP, root, root + _SEARCH), axis=0), root + _SEARCH):
        root[unsolved] = first_root(residual, root[unsolved], end[unsolved])
        unsolved = unsolved[root[unsolved] >= end[unsolved]]
        if not unsolved.size:
            break
        root[unsolved] += 2 * _STEP * (root[unsolved] > np.log(cv[unsolved]))
    return np.exp(root)


def lower_flow(flow: Values, cv: Values, laminar: Values, turbulent: Values, passage: Passage) -> Values:
    """The largest flow, from the turbulent `flow` down, that the Cv passes."""

    def residual(rows: Values, log_inverse: Values) -> Values:
        return passage.take(rows).surplus(np.exp(-log_inverse), cv[rows], laminar[rows], turbulent[rows])

    start = -np.log(flow)
    return np.exp(-first_root(residual, start, start + _SEARCH))
