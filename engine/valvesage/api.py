"""The Python interface: `select`, `size`, `review`, `operate` and `orifices`."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal, TypeAlias, TypedDict, Unpack, get_args

from valvesage import read
from valvesage.errors import InputError
from valvesage.memory import uncollected
from valvesage.model.orifice import OrificeResult
from valvesage.model.result import Provenance, Result
from valvesage.model.service import BadRow, Service
from valvesage.model.vocabulary import UnitSystem
from valvesage.read.reading import read_deferred
from valvesage.read.rows.deferred import Deferrable, finished
from valvesage.selection import resources
from valvesage.selection.explain.checklist import rule_profiles
from valvesage.selection.orifices import size_orifice
from valvesage.selection.pipeline import Command, Extent, Job
from valvesage.version import VERSION

PathLike: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = PathLike | Service | BadRow | Iterable[PathLike | Service | BadRow]

_GENERIC = (
    "The generic catalog is typical of the market and is not any vendor's product. Confirm with vendor data."
)
_VENDOR = "Curves, factors and dimensions that the catalog leaves out are those of a typical valve."
_THIN = (
    "The bores are for thin, square-edged plates with one hole, spaced so that the pressure recovers. "
    "A plate as thick as its bore passes up to a third more. Have the vendor confirm bore and thickness."
)


class Settings(TypedDict, total=False):
    """The keywords that all jobs take."""

    rules: PathLike | Sequence[PathLike] | None  # packs to lay over the built-in rules
    catalog: PathLike | None  # a vendor's table, in place of the generic catalogue
    units: UnitSystem | None  # of the text; by default those of the input
    engine: Literal["numpy", "durable"]
    detail: bool  # also work out curves, spectra, margins and sensitivities
    keep_stated: bool  # for `select`: keep all that the sheet says of the valve
    options: read.Options | None  # how to read files
    decisions: PathLike | None  # an engineer's answers and pins, as the workbench saves them


def select(source: Source, **settings: Unpack[Settings]) -> Result:
    """Size and select a valve for each service. `source` is files, services, or one of either."""
    return run("select", source, settings)


def size(source: Source, **settings: Unpack[Settings]) -> Result:
    """Size each service with its own valve's FL, xT, Fd and size, taken as constant."""
    return run("size", source, settings)


def review(source: Source, **settings: Unpack[Settings]) -> Result:
    """Audit the valve that each service names."""
    return run("review", source, settings)


def operate(source: Source, **settings: Unpack[Settings]) -> Result:
    """For each installed valve, find the one of flow, outlet pressure and opening that a case leaves out."""
    return run("operate", source, settings)


def orifices(source: Source, **settings: Unpack[Settings]) -> OrificeResult:
    """Size the restriction orifices of each service. With a rated Cv, they stand after that valve."""
    result, job, rows = prepare("operate", source, settings)
    job = replace(job, command="size")
    return OrificeResult(VERSION, [*result.notes, _THIN], [size_orifice(job, row) for row in rows])


def run(command: Command, source: Source, settings: Settings, extent: Extent = "reasons") -> Result:
    result, job, rows = prepare(command, source, settings)
    with uncollected():
        result.valves = list(replace(job, extent=extent if command == "select" else "reasons").run(rows))
    return result


def prepare(
    command: Command, source: Source, settings: Settings
) -> tuple[Result, Job, list[Service | BadRow]]:
    """A result that has no valves yet, the job that yields them, and its rows."""
    result, job, rows = _prepare(command, source, settings, deferring=False)
    return result, job, list(map(finished, rows))


def prepare_deferred(
    command: Command, source: Source, settings: Settings
) -> tuple[Result, Job, Sequence[Deferrable]]:
    """The same with rows that may still have to be `finished`, for those who share the work."""
    return _prepare(command, source, settings, deferring=True)


def _prepare(
    command: Command, source: Source, settings: Settings, deferring: bool
) -> tuple[Result, Job, Sequence[Deferrable]]:
    if unknown := settings.keys() - Settings.__optional_keys__:
        raise TypeError(f"{command}() got an unexpected keyword argument '{min(unknown)}'")
    packs, table, units = settings.get("rules") or [], settings.get("catalog"), settings.get("units")
    if units not in (None, *get_args(UnitSystem)):
        raise InputError(f"Unknown units '{units}'. Use one of: {', '.join(get_args(UnitSystem))}.")
    folders = [Path(pack) for pack in ([packs] if isinstance(packs, str | os.PathLike) else packs)]
    keep_stated = settings.get("keep_stated", False)
    if keep_stated and command != "select":
        raise InputError(
            f"Only select takes --keep-stated: {command} always keeps the valve that the sheet names."
        )
    reasoner = resources.reasoner(folders, settings.get("engine", "numpy"), keep_stated)
    options = settings.get("options") or read.Options()
    catalog = resources.catalog(Path(table) if table else None, options)
    job = Job(command, reasoner, catalog, units, settings.get("detail", False))
    options = replace(options, operating=command == "operate")
    rows: Sequence[Deferrable]
    if path := settings.get("decisions"):
        job, rows, notes = _decided(job, source, options, Path(path))
    else:
        rows, notes = _rows(source, options, command != "select", deferring)
    if command == "select":
        notes += [*catalog.notes, _VENDOR if table else _GENERIC]
    loaded = reasoner.rulebase
    result = Result(
        command, VERSION, Provenance(loaded.name, loaded.version, loaded.hash), catalog.provenance, notes
    )
    result.rule_profiles = rule_profiles(loaded)
    return result, job, rows


def _items(source: Source) -> list[PathLike | Service | BadRow]:
    return [source] if isinstance(source, str | os.PathLike | Service | BadRow) else list(source)


def _decided(
    job: Job, source: Source, options: read.Options, path: Path
) -> tuple[Job, list[Service | BadRow], list[str]]:
    from valvesage import decisions

    items = _items(source)
    paths = [Path(item) for item in items if not isinstance(item, Service | BadRow)]
    if not paths or len(paths) < len(items):
        raise InputError("Decisions rest on the cells of a sheet, so they need a file, and no Service.")
    reading = decisions.read(paths, options, decisions.load(path), selects=job.command == "select")
    return decisions.DecidedJob.of(job, reading.decided), reading.rows, reading.notes


def _rows(
    source: Source, options: read.Options, bids: bool, deferring: bool
) -> tuple[Sequence[Deferrable], list[str]]:
    items = _items(source)
    rows = [item for item in items if isinstance(item, Service | BadRow)]
    if paths := [Path(item) for item in items if not isinstance(item, Service | BadRow)]:
        if deferring and not bids:
            deferred, notes = read_deferred(paths, options)
            return [*deferred, *rows], notes
        reading = read.read(paths, options, bids=bids)
        return [*reading.rows, *rows], list(reading.notes)
    return rows, []
