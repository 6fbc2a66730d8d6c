"""Runs a job, and settles the open items that an engineer has accepted."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import tee

from valvesage.decisions.answering import Decided
from valvesage.decisions.model import Acceptance, subject_of
from valvesage.model.fields import fields
from valvesage.model.open_item import OpenItem
from valvesage.model.result import Assumption, ValveResult
from valvesage.model.service import BadRow, Service
from valvesage.selection.pipeline import Job, Kept


@dataclass(frozen=True)
class DecidedJob(Job):
    decided: Mapping[str, Decided] = field(default_factory=dict)  # by tag in lower case

    @classmethod
    def of(cls, job: Job, decided: Mapping[str, Decided]) -> "DecidedJob":
        return cls(**vars(job), decided=decided)

    def kept(self, rows: Iterable[Service | BadRow], keep: Callable[[ValveResult], Kept]) -> Iterator[Kept]:
        given, worked = tee(rows)
        for row, valve in zip(given, super().kept(worked, lambda result: result), strict=True):
            if isinstance(row, Service) and (own := self.decided.get(row.tag.casefold())):
                valve.open_items += _pins_not_kept(row, valve)
                _settle(valve, own)
            yield keep(valve)


def _pins_not_kept(service: Service, valve: ValveResult) -> Iterator[OpenItem]:
    pinned = {fields()[key].result: fields()[key] for key in service.pinned}
    for difference in valve.differences:
        if part := pinned.get(difference.field):
            taken = f"{part.name} is pinned to {difference.stated}, but {difference.selected} is selected."
            other = "The catalog has no such valve with the other pins."
            yield OpenItem(part.key, service.place(part.key), taken, other, "Change or withdraw a pin.")


def _settle(valve: ValveResult, decided: Decided) -> None:
    outcomes = {
        each.decision.subject: each for each in decided.outcomes if isinstance(each.decision, Acceptance)
    }
    still_open = []
    for item in valve.open_items:
        outcome = outcomes.get(subject_of(item.field, item.said))
        if outcome is None:
            still_open.append(item)
        elif outcome.standing == "reopened":
            again = f"This was accepted ({outcome.decision.signature}), but {outcome.changes}."
            still_open.append(replace(item, settle=f"{item.settle} {again}"))
        else:
            said = f"Decision ({outcome.decision.signature}): accepted. {item.taken}{outcome.decision.reason}"
            valve.assumptions.append(Assumption(item.field, said, "read"))
    valve.open_items = still_open
