"""Runs the reviewing rules on chosen valves, and words their findings and checklist."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any

import numpy as np

from valvesage.catalog.table import Rows
from valvesage.model.result import Check, Finding, RuleProfile, Severity, Status, ValveResult
from valvesage.rules import FALSE, TRUE, UNKNOWN, Rule, Rulebase, Verdict
from valvesage.selection.explain.narrator import Narrator

UNDECIDED = "could not be checked"
_SEVERITY: dict[Severity | None, int] = {"error": 0, "warning": 1, "advice": 2, None: 2}
_STATUS: dict[Status, int] = {"fail": 0, "confirm": 1, "pass": 2, "not_applicable": 3}


@lru_cache(maxsize=8)
def rule_profiles(rulebase: Rulebase) -> dict[str, RuleProfile]:
    texts = {name for name, fact in rulebase.facts.items() if fact.kind == "text"}
    return {
        rule.id: RuleProfile(
            rule.title,
            rule.safety,
            rule.plant_wide,
            rule.always_listed,
            tuple(name for name in rule.evidence_facts if name in texts),
        )
        for rule in rulebase.rules.values()
    }


def add_review(narrator: Narrator, results: Sequence[ValveResult]) -> None:
    """Fill in the findings and the checklist of each row's result, worst first."""
    store = narrator.store
    reviewing = store.reasoner.rules("reject", "finding", "ask")
    reviewing.sort(key=lambda rule: (_SEVERITY[rule.severity], -rule.priority))
    for rule, verdict in zip(reviewing, store.match(reviewing), strict=True):
        _add_fired(narrator, rule, (verdict.fires == TRUE).nonzero()[0], results)
        if rule.severity != "advice" or rule.always_listed:
            _add_unfired(narrator, rule, narrator.borrowed.without(rule, verdict), results)
        elif rule.action == "ask" and not rule.origin.built_in:
            add_undecided(narrator, rule, np.flatnonzero(verdict.fires == UNKNOWN), results)
    for result in results:
        result.checklist.sort(key=lambda check: _STATUS[check.status])


def _add_fired(narrator: Narrator, rule: Rule, rows: Rows, results: Sequence[ValveResult]) -> None:
    if not rows.size:
        return
    severity, texts = rule.severity or "advice", narrator.say(rule.because, rows)
    _add_checks(narrator, rule, rows, "confirm" if severity == "advice" else "fail", texts, results)
    if rule.action != "ask":
        remedies: Sequence[str | None] = (
            narrator.say(rule.remedy, rows) if rule.remedy else [None] * len(rows)
        )
        for row, text, remedy in zip(rows.tolist(), texts, remedies, strict=True):
            results[row].findings.append(Finding(rule.id, severity, text, rule.source, rule.dissent, remedy))


def _add_unfired(narrator: Narrator, rule: Rule, verdict: Verdict, results: Sequence[ValveResult]) -> None:
    add_undecided(narrator, rule, np.flatnonzero(verdict.fires == UNKNOWN), results)
    always = rule.always_listed
    clear = (verdict.fires == FALSE) & (verdict.applies != FALSE if always else verdict.applies == TRUE)
    if (passed := np.flatnonzero(clear)).size:
        texts = [f"{rule.title}: {evidence}." for evidence in narrator.say(rule.evidence, passed)]
        _add_checks(narrator, rule, passed, "pass", texts, results)
    if always:
        text, severity = f"{rule.title}.", rule.severity or "advice"
        for row in np.flatnonzero(verdict.applies == FALSE).tolist():
            results[row].checklist.append(Check(rule.id, "not_applicable", text, severity, {}, []))


def add_undecided(narrator: Narrator, rule: Rule, rows: Rows, results: Sequence[ValveResult]) -> None:
    """A rule that hangs on an unknown fact becomes a question that names the missing input."""
    if not rows.size:
        return
    missing = narrator.missing(rule, rows)
    causes = (
        f"Missing input: {', '.join(names)}." if names else "The input and the methods do not settle it."
        for names in missing
    )
    texts = [f'"{rule.title}" {UNDECIDED}. {cause}' for cause in causes]
    _add_checks(narrator, rule, rows, "confirm", texts, results, missing)


def _add_checks(
    narrator: Narrator,
    rule: Rule,
    rows: Rows,
    status: Status,
    texts: list[str],
    results: Sequence[ValveResult],
    missing: Any = None,
) -> None:
    values, severity = narrator.evidence(rule, rows), repeat(rule.severity or "advice")
    checks = map(
        Check, repeat(rule.id), repeat(status), texts, severity, values, missing or [[] for _ in texts]
    )
    for row, check in zip(rows.tolist(), checks, strict=True):
        results[row].checklist.append(check)
