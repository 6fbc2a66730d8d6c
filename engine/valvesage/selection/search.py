"""Finds the best design of each style for each service.

Rules that need no sizing go first. The points that they give bound a design's final merit, so the rest are
run on the most promising designs only, until none that is left could win. The result is that of trying all.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from valvesage.catalog.table import CHOICES, Catalog, Rows
from valvesage.model.fact import Column
from valvesage.selection import scoring
from valvesage.selection.fact_store import Candidates, FactStore, Shared
from valvesage.selection.scoring import Mask, Plan
from valvesage.selection.twins import first_twins

_STYLES = len(CHOICES["style"])
_SIZED_AT_ONCE = 20_000
_FEW = 800  # a round tries at least so many pairs, which cost about as much as the round itself
_FEW_TO_WIN = 64  # for each group: as a rule, they hold its best
_FIRST_WINDOW = 3.0  # points below a group's most promising design
_WINDOW_OVER_A_FLOOR = 12.0  # where a likely winner has left few pairs
_TIE = 1e-6


class Ranking(NamedTuple):
    best: Rows  # [service, style]: a design, or -1 where the catalog has none
    winner: Rows  # for each service; the nearest design if none fits
    fits: Mask
    chosen: Candidates  # each service with its winner


class _Pairs(NamedTuple):
    services: Rows
    designs: Rows
    early: Column


def search(
    services: FactStore,
    catalog: Catalog,
    bias: Callable[[Rows], Column] | None = None,
    *,
    each_style: bool = True,
    likely: Rows | None = None,
) -> Ranking:
    """`bias` adds the caller's points, as [row, design]. Without `each_style`, only the winner is sure.

    A `likely` winner for each row then saves work: what cannot reach its merit is never looked at again.
    """
    alone = services.rows == 1
    plan, style = scoring.plan(services.reasoner, catalog, alone), catalog["style"].astype(np.intp)
    best = np.full((services.rows, _STYLES), -1)
    only = tuple(each.kinds for each in plan.early if alone)
    services.shared.setdefault(catalog, Shared(services, catalog, only))

    sized: list[Candidates] = []
    unbounded = np.full(services.rows * _STYLES, -np.inf)
    if likely is None:
        pairs = _screen(services, catalog, np.arange(services.rows), plan, bias, best if each_style else None)
        needed, window = unbounded.copy(), _FIRST_WINDOW
    else:
        pairs, floor = _rivals_of(likely, services, catalog, plan)
        needed, window = floor.repeat(_STYLES), _WINDOW_OVER_A_FLOOR
    groups = pairs.services * _STYLES + (style[pairs.designs] if each_style else 0)
    tried, merit, stopped = _rank(services, catalog, pairs, groups, needed, plan, sized, window)
    designs, passed = pairs.designs[tried], ~stopped
    of_style = best_of(groups[tried], merit, designs, best.size).reshape(best.shape)
    best = np.where(of_style >= 0, of_style, best)
    winner = best_of(pairs.services[tried][passed], merit[passed], designs[passed], services.rows)
    fits = winner >= 0
    if not fits.all():
        pairs = _screen(services, catalog, np.flatnonzero(~fits), plan, bias, keep_stopped=True)
        tried, merit, _ = _rank(services, catalog, pairs, pairs.services, unbounded, plan, sized)
        winner = np.where(
            fits, winner, best_of(pairs.services[tried], merit, pairs.designs[tried], services.rows)
        )
    for candidates in sized:
        if (row := np.flatnonzero(candidates.designs == winner[0])).size:
            return Ranking(best, winner, fits, candidates.narrowed(row))
    return Ranking(best, winner, fits, Candidates(services, catalog, np.arange(services.rows), winner))


def _screen(
    services: FactStore,
    catalog: Catalog,
    rows: Rows,
    plan: Plan,
    bias: Callable[[Rows], Column] | None,
    best: Rows | None = None,
    *,
    keep_stopped: bool = False,
) -> _Pairs:
    """The pairs that the early rules pass. `best` gains the nearest design of a style that has none."""
    kept = []
    for block, merit, stopped in scoring.judge_early(services, catalog, rows, plan):
        merit, going = merit + bias(block).T if bias else merit, ~stopped | keep_stopped
        if best is not None:
            for code, among in _of_each_style(catalog):
                if (unfit := np.flatnonzero(~going[among].any(axis=0))).size:
                    best[block[unfit], code] = among[merit[among][:, unfit].argmax(axis=0)]
        designs, places = np.divmod(pairs := np.flatnonzero(going), len(block))
        kept.append((block.take(places), designs, merit.take(pairs)))
    return _Pairs(*map(np.concatenate, zip(*kept, strict=True)))


@lru_cache(maxsize=8)
def _of_each_style(catalog: Catalog) -> list[tuple[int, Rows]]:
    return [(int(code), np.flatnonzero(catalog["style"] == code)) for code in set(catalog["style"].tolist())]


def _rivals_of(likely: Rows, services: FactStore, catalog: Catalog, plan: Plan) -> tuple[_Pairs, Column]:
    """The pairs that could match each row's likely winner, and the early points that this takes."""
    guessed = Candidates(services, catalog, np.arange(services.rows), likely)
    floor = scoring.judge(guessed, plan.late)[0] - plan.late_bonus - _TIE
    first = first_twins(services, tuple(rule for screen in plan.early for rule in screen.rules))
    kept = []
    for block, merit, stopped in scoring.judge_early(services, catalog, np.unique(first), plan):
        rows = np.flatnonzero((first >= block[0]) & (first <= block[-1]))
        places = block.searchsorted(first[rows])
        floor[rows] += merit[likely[rows], places]
        lowest = np.full(len(block), np.inf)
        np.minimum.at(lowest, places, floor[rows])
        designs, at = np.divmod(np.flatnonzero(~(stopped | (lowest > merit))), len(block))
        early = merit[designs, at]
        twin, pair = _matching(places, at)
        going = ~(floor[rows[twin]] > early[pair])
        kept.append((rows[twin[going]], designs[pair[going]], early[pair[going]]))
    return _Pairs(*map(np.concatenate, zip(*kept, strict=True))), floor


def _matching(ours: Rows, theirs: Rows) -> tuple[Rows, Rows]:
    """Every two places at which they hold the same number."""
    order = theirs.argsort(kind="stable")
    start, end = (theirs[order].searchsorted(ours, side) for side in ("left", "right"))
    places = np.arange(len(ours)).repeat(end - start)
    return places, order[np.arange(len(places)) + (end - (end - start).cumsum())[places]]


def _rank(
    services: FactStore,
    catalog: Catalog,
    pairs: _Pairs,
    groups: Rows,
    needed: Column,
    plan: Plan,
    sized: list[Candidates],
    window: float = _FIRST_WINDOW,
) -> tuple[Rows, Column, Mask]:
    """The pairs that had to be tried to find each group's best, their merit, and which are stopped.

    `needed` holds the early points that could still lead each group, and rises as pairs are tried.
    For a single service, `sized` gains the stores that they were tried in.
    """
    found = [(np.empty(0, np.intp), np.empty(0), np.empty(0, bool))]
    few = min(_FEW, _FEW_TO_WIN * (groups.max(initial=0) + 1))
    waiting, early, group = np.arange(groups.size), pairs.early, groups
    while waiting.size:
        promise = np.full(needed.size, -np.inf)
        np.maximum.at(promise, group, early)
        behind, least = promise[group] - early, min(few, waiting.size) - 1
        if np.count_nonzero(behind <= window) <= least:
            window = float(np.partition(behind, least)[least])
        now = ~(behind > window)  # points that are NaN do not wait either
        for rows in np.array_split(waiting[now], 1 + np.count_nonzero(now) // _SIZED_AT_ONCE):
            candidates = Candidates(services, catalog, pairs.services[rows], pairs.designs[rows])
            candidates, judged, merit, stopped = scoring.judge_late(
                candidates, pairs.early[rows], needed[groups[rows]], plan
            )
            found.append((rows := rows[judged], merit, stopped))
            if services.rows == 1:
                sized.append(candidates)
            np.maximum.at(needed, groups[rows], merit - plan.late_bonus - _TIE)
        left = np.flatnonzero(~now & (early >= needed[group]))
        waiting, early, group, window = waiting[left], early[left], group[left], 1.7 * window
    tried, merits, stops = map(np.concatenate, zip(*found, strict=True))
    return tried, merits, stops


def best_of(groups: Rows, merit: Column, designs: Rows, count: int) -> Rows:
    """The design of the highest merit in each group, or -1. The catalog's order breaks a tie."""
    top = np.full(count, -np.inf)
    np.maximum.at(top, groups, merit)
    leads, unset = merit >= top[groups] - _TIE, np.iinfo(np.intp).max
    best = np.full(count, unset)
    np.minimum.at(best, groups[leads], designs[leads])
    return np.where(best == unset, -1, best)
