"""Runs a long list in parts, on as many processes as may be used."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain, pairwise
from math import ceil

from valvesage import api, workers
from valvesage.errors import InputError
from valvesage.model.result import ValveResult
from valvesage.read.rows.deferred import Deferrable, finished
from valvesage.selection.pipeline import ROWS_AT_ONCE, Command, Job, Kept

_ROWS_FOR_A_PROCESS = 400  # fewer are done before a spawned process has started
_OWN_SHARE = 0.85  # of an equal part, so that it is seldom a worker that waits
_DETAIL_COST = 4  # of a row with margins and sensitivities, in plain rows


@contextmanager
def run(
    job: Job,
    settings: api.Settings,
    rows: Sequence[Deferrable],
    keep: Callable[[ValveResult], Kept],
    meanwhile: Iterator[object] | None = None,
) -> Iterator[Iterator[Kept]]:
    """What `keep` makes of each result of `job.run(rows)`. It runs where the result was made.

    `meanwhile` is work for this process while it waits for another. With it, this one takes fewer rows.
    """
    work = len(rows) * (_DETAIL_COST if job.detail else 1)
    processes = min(workers.available(), work // _ROWS_FOR_A_PROCESS)
    if processes < 2 or settings.get("decisions"):
        yield job.kept(map(finished, rows), keep)
        return
    count = processes * ceil(len(rows) / processes / ROWS_AT_ONCE)
    first = len(rows) / count * (_OWN_SHARE if meanwhile and count == processes else 1)
    ends = [round(first + (len(rows) - first) * part / (count - 1)) for part in range(count)]
    run_part = partial(_run_part, job.command, settings, _knowledge(job), keep)
    parts = [partial(run_part, rows[start:end]) for start, end in pairwise([0, *ends])]
    with workers.shared(parts, processes, meanwhile or ()) as answers:
        yield chain.from_iterable(answers)


def whole(valve: ValveResult) -> tuple[str, ValveResult]:
    """Keeps all of a result, in the form of `json_text.encoded`."""
    return valve.status, valve


def _run_part(
    command: Command,
    settings: api.Settings,
    knowledge: tuple[str, str],
    keep: Callable[[ValveResult], Kept],
    rows: Sequence[Deferrable],
) -> list[Kept]:
    """A spawned process loads the rules and the catalog for itself."""
    _, job, _ = api.prepare(command, (), settings)
    if _knowledge(job) != knowledge:
        raise InputError("The rules or the catalog changed during the run. Run it again.")
    return list(job.kept(map(finished, rows), keep))


def _knowledge(job: Job) -> tuple[str, str]:
    return job.reasoner.rulebase.hash, job.catalog.provenance.hash
