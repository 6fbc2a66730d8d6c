"""The jobs: select a valve, or review, size or operate a named one. Rows never influence each other."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any, Literal, TypeVar

from valvesage import properties
from valvesage.calculate.batch import Batch
from valvesage.catalog import matching
from valvesage.catalog.table import Catalog
from valvesage.model.process import Process
from valvesage.model.result import ValveResult
from valvesage.model.service import BadRow, Service
from valvesage.model.vocabulary import UnitSystem
from valvesage.selection import drop_only, keeping, operating, plain_sizing
from valvesage.selection.analysis.margins import add_detail
from valvesage.selection.analysis.remedies import add_remedies
from valvesage.selection.audit import audit, in_batches
from valvesage.selection.explain import assumptions, numbers
from valvesage.selection.explain.alternatives import add_contenders
from valvesage.selection.explain.checklist import add_review
from valvesage.selection.explain.compromises import add_compromises
from valvesage.selection.explain.deviations import add_deviations
from valvesage.selection.explain.differences import differences
from valvesage.selection.explain.narrator import Narrator
from valvesage.selection.explain.no_fit import explain_no_fit
from valvesage.selection.explain.open_items import add_open_items
from valvesage.selection.explain.operating_point import add_operating_point
from valvesage.selection.explain.ranges import add_real_gas_doubts
from valvesage.selection.explain.reasons import add_reasons, sort_reasons
from valvesage.selection.fact_store import Candidates, FactStore, Reasoner
from valvesage.selection.search import search
from valvesage.selection.specification import selections
from valvesage.units import Display

Command = Literal["select", "size", "review", "operate"]
# How much of a selection is wanted: the valve with its doubts and assumptions, also its figures, or all.
Extent = Literal["choice", "figures", "reasons"]
Kept = TypeVar("Kept")

ROWS_AT_ONCE = 2500  # enough to fill a batch of each phase, as a batch has a fixed cost of some 100 rows
_BATCH = 850  # a search keeps about 0.2 MB for each row
_NOT_INPUTS = {"tag", "origin", "display", "notes", "open_items", "pinned"}


@dataclass(frozen=True)
class Job:
    command: Command
    reasoner: Reasoner
    catalog: Catalog
    units: UnitSystem | None = None  # None keeps each row's own
    detail: bool = False
    extent: Extent = "reasons"

    def run(self, rows: Iterable[Service | BadRow]) -> Iterator[ValveResult]:
        """A result for each row, in order."""
        return self.kept(rows, lambda result: result)

    def kept(self, rows: Iterable[Service | BadRow], keep: Callable[[ValveResult], Kept]) -> Iterator[Kept]:
        """What `keep` makes of each result. Only a batch of whole results is in memory at once."""
        rows = iter(rows)
        while chunk := list(islice(rows, ROWS_AT_ONCE)):
            resolved = [self.resolve(row) for row in chunk]
            sound = [item for item in resolved if isinstance(item, Process)]
            done = iter(in_batches(sound, lambda batch: list(map(keep, self._worked(batch))), most=_BATCH))
            for item in resolved:
                yield next(done) if isinstance(item, Process) else keep(_refused(item))

    def _worked(self, batch: Sequence[Process]) -> list[ValveResult]:
        work = partial(_WORK[self.command], self)
        if self.command == "operate":
            return drop_only.worked(batch, "size", work, work)
        return drop_only.worked(batch, self.command, work, partial(_size, replace(self, extent="reasons")))

    def _lack(self, row: Service) -> str | None:
        if self.command == "operate":
            return operating.lack(row, self.catalog)
        if any(case.unknown for case in row.cases):
            return f"{row.place()}: a case lacks its flow or its P2, which only operate finds. Give both."
        if self.command == "review" and row.valve.size is None and row.valve.rated_cv is None:
            return (
                f"{row.place()}: there is no valve to review. Give its Valve type, Valve size and Rated Cv."
            )
        return None

    def resolve(self, row: Service | BadRow) -> Process | BadRow:
        if isinstance(row, BadRow):
            return row
        if problem := self._lack(row):
            return BadRow(row.tag, (problem,), row.service)
        if self.command == "operate":
            row = row.model_copy(update={"extremes": ()})
        display = row.display or Display()
        if self.units or row.display is None:
            display = Display(self.units or display.system, atmosphere=display.atmosphere)
            row = row.model_copy(update={"display": display})
        return properties.resolve(row, display, self.reasoner.rulebase.library)


def _refused(row: BadRow) -> ValveResult:
    return ValveResult(row.tag, "input_error", row.service, problems=list(row.problems))


def _begin(job: Job, candidates: Candidates) -> tuple[Narrator, list[ValveResult]]:
    """What all jobs report."""
    results = [_opened(process) for process in candidates.batch.processes]
    narrator = Narrator(candidates, replace(results[0].display or Display(), flow=None))
    if job.extent != "choice":
        numbers.add_cases(candidates, results, job.detail)
        numbers.add_figures(candidates, results)
    add_real_gas_doubts(candidates, results)
    assumptions.add_assumptions(narrator, candidates, results)
    return narrator, results


def _opened(process: Process) -> ValveResult:
    service = process.service
    return ValveResult(
        service.tag,
        "ok",
        service.service,
        service.fluid,
        process.phase,
        assumptions=list(process.assumptions),
        inputs=_inputs(service),
        display=service.display,
        open_items=list(process.open_items),
        application=process.duty.application,
    )


def _inputs(service: Service) -> dict[str, Any]:
    return service.model_dump(mode="json", exclude=_NOT_INPUTS, exclude_none=True)


def _select(job: Job, processes: Sequence[Process]) -> list[ValveResult]:
    if not (job.reasoner.keep_stated or any(process.service.pinned for process in processes)):
        return _select_from_catalog(job, processes)
    groups: dict[Catalog, list[int]] = defaultdict(list)
    for index, process in enumerate(processes):
        groups[keeping.catalog_for(job.reasoner, process, job.catalog)].append(index)
    results: dict[int, ValveResult] = {}
    for catalog, rows in groups.items():
        selected = _select_from_catalog(replace(job, catalog=catalog), [processes[row] for row in rows])
        results.update(zip(rows, selected, strict=True))
    return [results[row] for row in range(len(processes))]


def _select_from_catalog(job: Job, processes: Sequence[Process]) -> list[ValveResult]:
    services = FactStore(job.reasoner, Batch(processes))
    ranking = search(services, job.catalog, each_style=job.extent == "reasons")
    candidates = ranking.chosen
    narrator, results = _begin(job, candidates)
    if job.extent == "reasons":
        add_reasons(narrator, results)
        add_contenders(narrator, candidates, ranking, results)
        sort_reasons(results)
        add_review(narrator, results)
        add_compromises(narrator, candidates, ranking, results)
    elif not ranking.fits.all():
        add_review(narrator, results)  # the findings say what stops the nearest candidate
    add_open_items(narrator, results)
    for row, (result, selection) in enumerate(zip(results, selections(candidates), strict=True)):
        result.selection = selection
        result.differences = differences(processes[row].service, selection)
        result.assumptions += assumptions.about_catalog(job.catalog.designs[ranking.winner[row]])
        if not ranking.fits[row]:
            explain_no_fit(result, processes[row].service, job.reasoner)
    if job.detail:
        add_detail(candidates, results, job.catalog)
    return results


def _review(job: Job, processes: Sequence[Process]) -> list[ValveResult]:
    designs = [matching.complete(process.service.valve) for process in processes]
    candidates = audit(job.reasoner, processes, designs, [process.service.valve for process in processes])
    narrator, results = _begin(job, candidates)
    add_review(narrator, results)
    add_open_items(narrator, results)
    for result, selection, design in zip(results, selections(candidates), designs, strict=True):
        result.selection = selection
        result.assumptions += assumptions.about_valve(design, constant=False)
    add_remedies(candidates, results, job.catalog)
    add_deviations(narrator, candidates, results)
    if job.detail:
        add_detail(candidates, results, None)
    return results


def _size(job: Job, processes: Sequence[Process]) -> list[ValveResult]:
    candidates = plain_sizing.sized(job.reasoner, processes)
    _, results = _begin(job, candidates)
    for result, design, process in zip(results, candidates.catalog.designs, processes, strict=True):
        result.inputs = _inputs(process.service)
        result.assumptions += assumptions.about_valve(design, constant=True)
        unsolved = [case.name for case in result.cases if case.cv_required is None]
        if unsolved:
            result.status = "no_fit"
            result.problems.append(
                f"A valve of {(result.display or Display()).nominal(design.size)} is too small for case "
                f"{', '.join(unsolved)}: its "
                "reducers alone take the whole ΔP. Use a larger valve."
            )
    return results


def _operate(job: Job, processes: Sequence[Process]) -> list[ValveResult]:
    def report(points: list[operating.OperatingPoint]) -> list[ValveResult]:
        _, results = _begin(job, operating.installed(job.reasoner, points))
        for result, point in zip(results, points, strict=True):
            result.inputs = _inputs(point.asked)
            result.assumptions += assumptions.about_valve(point.design, constant=True)
            add_operating_point(result, point, job.reasoner.rulebase)
        return results

    solved = operating.solve(job.reasoner, job.catalog, processes, job.resolve)
    points = [point for point in solved if isinstance(point, operating.OperatingPoint)]
    done = iter(in_batches(points, report, lambda point: point.process))
    return [_refused(point) if isinstance(point, BadRow) else next(done) for point in solved]


_WORK: dict[Command, Callable[[Job, Sequence[Process]], list[ValveResult]]] = {
    "select": _select,
    "review": _review,
    "size": _size,
    "operate": _operate,
}
