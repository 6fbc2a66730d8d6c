"""What is said when every valve fails a rule."""

from collections.abc import Sequence

from valvesage.model.fields import column_name
from valvesage.model.open_item import OpenItem
from valvesage.model.result import ValveResult
from valvesage.model.service import Service
from valvesage.rules import Rule
from valvesage.selection.fact_store import Reasoner
from valvesage.selection.scoring import stops


def explain_no_fit(result: ValveResult, service: Service, reasoner: Reasoner) -> None:
    """No valve fits, unless each rule that stops the best one yields to what the sheet demands."""
    stopping = {rule.id: rule for rule in stops(reasoner)}
    found = [finding for finding in result.findings if finding.rule in stopping]
    if all_yield([stopping[finding.rule] for finding in found], service):
        demands: dict[str, list[str]] = {}
        for finding in found:
            demands.setdefault(stopping[finding.rule].yields_to or "", []).append(finding.text)
        result.open_items += [_kept(service, field, faults) for field, faults in demands.items()]
        return
    result.status = "no_fit"
    found = [finding for finding in found if finding.severity != "advice"] or found
    result.problems = [" ".join(filter(None, [finding.text, finding.remedy])) for finding in found]


def all_yield(stopping: Sequence[Rule], service: Service) -> bool:
    """Whether a valve that these rules stop is recommended all the same, as the sheet demands it."""
    demanded = (rule.yields_to and getattr(service.valve, rule.yields_to) is not None for rule in stopping)
    return bool(stopping) and all(demanded)


def _kept(service: Service, field: str, faults: list[str]) -> OpenItem:
    name = column_name(field)
    taken = f"The sheet's {name.lower()} is kept, though it fails the review."
    settle = f"Correct the {name}, or clear it to have one selected."
    return OpenItem(field, service.place(field), taken, " ".join(faults), settle)
