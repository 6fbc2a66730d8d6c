"""What the choosing rules make of designs: which they stop, and how many points they give."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from valvesage.calculate.graph import STEPS
from valvesage.catalog.table import Catalog, Rows
from valvesage.model.fact import Column
from valvesage.rules import Rule
from valvesage.selection.fact_store import FEW_KINDS, MOST_SHARED, Candidates, EveryPair, FactStore, Reasoner
from valvesage.selection.firing import View, needs_sizing
from valvesage.selection.kinds import Kinds, alike, crossed, kinds

Mask = NDArray[np.bool_]

_PER_PRIORITY = 1e6  # what a rejection counts for, so that it outweighs the preferences
_MOST_KINDS = 1000  # a rule that tells more kinds of design apart is left for later
_SCREENED_AT_ONCE = 400_000  # pairs of service and design
_WORTH_LEAVING = 100  # rows
_JOINED = (MOST_SHARED, 1500, 3400)  # kinds at which the next joined screen begins
_ENDLESS = 1e3  # the weight of a fact that is infinite


@dataclass(frozen=True)
class Screen:
    """Rules that see the same few fields of a design, and so need only one design of each kind.

    The screens' merits are summed from the coarsest on, for as few kinds as those so far tell apart.
    """

    rules: list[Rule]
    kinds: Kinds
    into_sum: Rows  # for each kind of the sum with this screen, its kind here
    sum_before: Rows | None  # and its kind in the sum before it, if that is coarser


@dataclass(frozen=True)
class Plan:
    """The rules that choose, by when they can be run: early ones need no sizing."""

    early: list[Screen]
    kind: Rows | None  # of every design in the sum of all screens, unless each is a kind of its own
    late: list[Rule]  # those that take the least calculation first
    late_bonus: float  # the most that the late preferences can add


def stops(reasoner: Reasoner) -> list[Rule]:
    """The rules that a recommended valve must pass, gravest first."""
    found = reasoner.rules("reject") + [
        rule for rule in reasoner.rules("finding") if rule.severity == "error"
    ]
    return sorted(found, key=lambda rule: (-rule.priority, rule.id))


def choosing(reasoner: Reasoner) -> list[Rule]:
    """The rules that bear on a design's merit."""
    return stops(reasoner) + [rule for rule in reasoner.rules("prefer") if rule.points]


def points(candidates: Candidates, prefers: Sequence[Rule]) -> Column:
    """What each preference gives each row, as [rule, row]."""
    given = np.zeros((len(prefers), candidates.rows))
    for index, rule in enumerate(prefers):
        if (fired := candidates.fired(rule)) is not False:
            given[index] = _weight(candidates, rule) * fired
    return given


def _weight(candidates: Candidates, rule: Rule) -> Column | float:
    if rule.action != "prefer":
        return -_PER_PRIORITY * max(rule.priority, 1)
    if not rule.per:
        return rule.points
    weight = candidates[rule.per]
    if not np.isfinite(weight).all():
        weight = np.nan_to_num(weight, posinf=_ENDLESS, neginf=-_ENDLESS)
    return rule.points * weight  # type: ignore[no-any-return]


def judge(candidates: Candidates, some: Sequence[Rule]) -> tuple[Column, Mask]:
    """Each row's merit by these rules, and whether one of them stops it."""
    merit, stopped = np.zeros(candidates.rows), np.zeros(candidates.rows, bool)
    for rule in some:
        _apply(candidates, rule, merit, stopped)
    return merit, stopped


def _apply(candidates: Candidates, rule: Rule, merit: Column, stopped: Mask) -> bool:
    """Adds a rule's part, and says whether it has one."""
    if (fired := candidates.fired(rule)) is False:
        return False
    merit += _weight(candidates, rule) * fired
    if rule.action != "prefer":
        stopped |= fired
    return True


def judge_late(
    candidates: Candidates, early: Column, needed: Column, plan: Plan
) -> tuple[Candidates, Rows, Column, Mask]:
    """`judge` by the late rules, which leaves rows behind once their merit is below what is needed.

    Gives the candidates that were judged to the end, their rows, their whole merit, and which are stopped.
    """
    rows, merit, stopped = np.arange(candidates.rows), early.copy(), np.zeros(candidates.rows, bool)
    for rule in plan.late:
        if _apply(candidates, rule, merit, stopped) and rows.size > _WORTH_LEAVING:
            going = np.flatnonzero(~(merit < needed))
            if rows.size - going.size > max(_WORTH_LEAVING, rows.size / 5):
                rows, merit, stopped, needed = rows[going], merit[going], stopped[going], needed[going]
                candidates = candidates.narrowed(going)
                if not rows.size:
                    break
    return candidates, rows, merit, stopped


def judge_early(
    services: FactStore, catalog: Catalog, rows: Rows, plan: Plan
) -> Iterator[tuple[Rows, Column, Mask]]:
    """`judge` for every design on a block of the rows at a time, as [design, row]."""
    alone, shared = services.rows == 1, services.shared[catalog]
    for_all = [
        judge(shared.table(screen.kinds), screen.rules) if alone or len(screen.kinds) <= FEW_KINDS else None
        for screen in plan.early
    ]
    for block in np.array_split(rows, 1 + len(rows) * len(catalog) // _SCREENED_AT_ONCE):
        merit, stopped = np.zeros((1, len(block))), np.zeros((1, len(block)), bool)
        for screen, judged in zip(plan.early, for_all, strict=True):
            if screen.sum_before is not None:
                merit, stopped = (each.take(screen.sum_before, axis=0) for each in (merit, stopped))
            parts = judged or judge(EveryPair(services, catalog, block, screen.kinds.examples), screen.rules)
            for total, part in zip((merit, stopped), parts, strict=True):
                part = part.reshape(len(screen.kinds), -1)
                if (part := part.take(block, axis=1) if judged else part).any():
                    total += part.take(screen.into_sum, axis=0)
        if plan.kind is not None:
            merit, stopped = merit.take(plan.kind, axis=0), stopped.take(plan.kind, axis=0)
        yield block, merit, stopped


@lru_cache(maxsize=16)
def plan(reasoner: Reasoner, catalog: Catalog, alone: bool = False) -> Plan:
    """For a service that is `alone`, a screen costs more than its rows do, so screens are joined."""
    by_fields: dict[frozenset[str], list[Rule]] = defaultdict(list)
    for rule in choosing(reasoner):
        view = _view(reasoner, [rule])
        by_fields[frozenset(seen if isinstance(seen, str) else seen.fact for seen in view)].append(rule)
    groups = [(own, rules) for rules in by_fields.values() if (own := kinds(catalog, _view(reasoner, rules)))]
    groups = sorted(
        (group for group in groups if len(group[0]) <= _MOST_KINDS), key=lambda group: len(group[0])
    )
    early, summed = [], alike(catalog)
    for own, rules in _joined(groups) if alone else groups:
        before, summed = summed, crossed(summed, own)
        coarser = None if summed is before else before.kind[summed.examples]
        early.append(Screen(rules, own, own.kind[summed.examples], coarser))
    done = {rule for screen in early for rule in screen.rules}
    late = [rule for rule in choosing(reasoner) if rule not in done]
    late.sort(key=lambda rule: (_calculations(reasoner, rule), rule.action == "prefer", -rule.priority))
    kind = None if np.array_equal(summed.kind, np.arange(len(catalog))) else summed.kind
    return Plan(early, kind, late, sum(_most_points(rule) for rule in late if rule.action == "prefer"))


def _calculations(reasoner: Reasoner, rule: Rule) -> int:
    """How many of them a rule needs for each pair of service and design."""
    needed = frozenset().union(*map(reasoner.depends_on, rule.facts))
    return sum(needs_sizing(reasoner.view_of(name)) for name in needed if name in STEPS)


def _joined(groups: list[tuple[Kinds, list[Rule]]]) -> list[tuple[Kinds, list[Rule]]]:
    """As few groups as `_JOINED` allows. Each tells apart all that the one before it does."""
    joined: dict[int, tuple[Kinds, list[Rule]]] = {}
    for summed, (_, rules) in zip(accumulate((own for own, _ in groups), crossed), groups, strict=True):
        place = bisect(_JOINED, len(summed))
        joined[place] = summed, joined.get(place, (summed, []))[1] + rules
    return list(joined.values())


def _view(reasoner: Reasoner, some: Sequence[Rule]) -> View:
    weights = (reasoner.view_of(rule.per) for rule in some if rule.per)
    return frozenset().union(*(reasoner.clause(rule).view for rule in some), *weights)


def _most_points(rule: Rule) -> float:
    if rule.per is None:
        return max(rule.points, 0)
    never_negative = rule.per in STEPS and not STEPS[rule.per].signed
    return 0 if rule.points < 0 and never_negative else np.inf
