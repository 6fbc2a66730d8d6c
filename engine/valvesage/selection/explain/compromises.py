"""Why a recommendation that carries a warning is still the best to be had."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from valvesage import knowledge
from valvesage.catalog.table import Catalog, Rows
from valvesage.model.result import Finding, ValveResult
from valvesage.rules import FALSE, Rule
from valvesage.selection import scoring
from valvesage.selection.explain.alternatives import outscored, rated
from valvesage.selection.explain.narrator import Narrator
from valvesage.selection.fact_store import Candidates
from valvesage.selection.search import Ranking, best_of
from valvesage.selection.specification import hardware_summary

_STURDIER_TO = knowledge.document("catalog.yaml")["relatives"]["sturdier_to"]
_OF_THE_SERVICE = "This follows from the process conditions, so no other valve avoids it."
_NONE_FREE = "No other type, size or trim that was tried avoids this and passes the rules."


def add_compromises(
    winners: Narrator, chosen: Candidates, ranking: Ranking, results: Sequence[ValveResult]
) -> None:
    """Add to each warning of a valve that fits what it would take to be rid of it."""
    warned: dict[Rule, dict[int, Finding]] = {}
    for row in np.flatnonzero(ranking.fits).tolist():
        for finding in (each for each in results[row].findings if each.severity == "warning"):
            rule = chosen.reasoner.rulebase.rules[finding.rule]
            if any("hardware" in chosen.reasoner.depends_on(fact) for fact in rule.facts):
                warned.setdefault(rule, {})[row] = finding
            else:
                finding.text += f" {_OF_THE_SERVICE}"
    if not warned:
        return
    rivals = _rivals(chosen, ranking, sorted(set().union(*warned.values())))
    merit, stopped = scoring.judge(rivals, scoring.choosing(chosen.reasoner))
    for findings, verdict in zip(warned.values(), rivals.match(list(warned)), strict=True):
        has_it = np.bincount(list(findings), minlength=chosen.rows) > 0
        free = ~stopped & (verdict.fires == FALSE) & has_it[rivals.services]
        best = best_of(rivals.services[free], merit[free], rivals.designs[free], chosen.rows)
        avoiding = rivals.narrowed(np.flatnonzero(rivals.designs == best[rivals.services]))
        texts = _passed_over(winners, chosen, avoiding)
        for row, finding in findings.items():
            finding.text += f" {texts.get(row, _NONE_FREE)}"


def _rivals(chosen: Candidates, ranking: Ranking, rows: list[int]) -> Candidates:
    """On each of the rows, the best of each style and the winner's sturdier relatives."""
    winners = rated(chosen)
    designs = [
        sorted({*_sturdier(chosen.catalog, *winners[row]).tolist(), *best.tolist()} - {-1})
        for row, best in zip(rows, ranking.best[rows], strict=True)
    ]
    services = np.repeat(rows, [len(each) for each in designs])
    return Candidates(chosen.base, chosen.catalog, services, np.concatenate(designs))


def _passed_over(winners: Narrator, chosen: Candidates, candidates: Candidates) -> dict[int, str]:
    """For each row that has one of the candidates, what it is and why it lost."""
    if not (rows := candidates.services.tolist()):
        return {}
    losses: list[list[tuple[Rule, str]]] = [[] for _ in rows]
    outscored(Narrator(candidates, winners.display), winners, chosen, losses)
    designs, display = chosen.catalog.designs, winners.display
    return {
        row: " ".join(
            [f"The best valve that avoids this: {hardware_summary(designs[best], display)}."]
            + [text for _, text in loss]
        )
        for row, best, loss in zip(rows, candidates.designs.tolist(), losses, strict=True)
    }


@lru_cache(maxsize=8192)
def _sturdier(catalog: Catalog, index: int, pressure_class: float) -> Rows:
    """Of the same style and not far larger: for each body and trim, the design that is most alike."""
    like = catalog.designs[index]
    among = np.flatnonzero(
        ~catalog.differs("style", like.style)
        & ~catalog.differs("variant", like.variant)
        & ~catalog.not_made_in(pressure_class)
        & (catalog["size"] >= like.size)
        & (catalog["size"] <= _STURDIER_TO["size"] * like.size)
        & (catalog["rated_cv"] >= like.rated_cv)
        & (catalog["rated_cv"] <= _STURDIER_TO["rated_cv"] * like.rated_cv)
    )
    misfit = catalog.distance("rated_cv", like.rated_cv) + catalog.differs(
        "characteristic", like.characteristic
    )
    among = among[np.argsort(misfit[among], kind="stable")]
    build = [catalog[field][among] for field in ("size", "outlet_size", "trim", "stages", "cage_guided")]
    return among[np.unique(build, axis=1, return_index=True)[1]]
