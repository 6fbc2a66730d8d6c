"""`valvesage select`, `size`, `review`, `operate` and `explain`."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, TypeVar

import typer

from valvesage.cli import reading
from valvesage.cli.common import Json, Packs, refusals
from valvesage.errors import InputError
from valvesage.model.result import Result, ValveResult
from valvesage.model.vocabulary import UnitSystem

if TYPE_CHECKING:
    from valvesage.api import Settings
    from valvesage.selection.pipeline import Command

_LONG_RUN = 200  # rows
_Valve = TypeVar("_Valve")

Units = Annotated[UnitSystem | None, typer.Option(help="The units of the text. Without it, the file's own.")]
Catalog = Annotated[Path | None, typer.Option(metavar="FILE", help="A vendor's table to select from.")]
Engine = Annotated[
    Literal["numpy", "durable"], typer.Option(help="The rule engine. Both give the same result.")
]
KeepStated = Annotated[
    bool, typer.Option("--keep-stated", help="For select: keep all that the sheet says of the valve.")
]
DecisionsFile = Annotated[
    Path | None,
    typer.Option("--decisions", metavar="FILE", help="Answers and pins, as the workbench saves them."),
]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help="Write the report and the workbooks here.")]
WriteBack = Annotated[
    Path | None, typer.Option(metavar="COPY.xlsx", help="Add our sheets to a copy of your workbook.")
]


def command(name: "Command") -> Callable[..., None]:
    """The jobs take the same options."""

    def run(
        files: reading.Files,
        out: Out = None,
        as_json: Json = False,
        write_back: WriteBack = None,
        units: Units = None,
        packs: Packs = None,
        catalog: Catalog = None,
        engine: Engine = "numpy",
        keep_stated: KeepStated = False,
        decisions: DecisionsFile = None,
        pressure: reading.Pressure = None,
        gas_flow: reading.GasFlow = None,
        atmosphere: reading.Atmosphere = None,
        decimal: reading.Decimal = None,
        sheet: reading.Sheet = None,
        column_map: reading.ColumnMap = None,
        encoding: reading.Encoding = None,
    ) -> None:
        with refusals():
            options = reading.options(pressure, gas_flow, atmosphere, decimal, sheet, column_map, encoding)
            settings: Settings = {"rules": packs, "catalog": catalog, "units": units, "engine": engine}
            settings |= {"keep_stated": keep_stated, "decisions": decisions}
            statuses = _work(
                name, files, settings | {"options": options, "detail": bool(out)}, as_json, out, write_back
            )
        if statuses["input_error"]:
            raise typer.Exit(1 if statuses["input_error"] < statuses.total() else 2)

    return run


def _work(
    name: "Command",
    files: list[Path],
    settings: "Settings",
    as_json: bool,
    out: Path | None,
    copy: Path | None,
) -> Counter[str]:
    from valvesage import api
    from valvesage.cli import sharing
    from valvesage.output import json_text, publish

    publish.check(name, files, out, copy)
    statuses: Counter[str] = Counter()
    result, job, rows = api.prepare_deferred(name, files, settings)
    if as_json and not (out or copy):
        with sharing.run(job, settings, rows, json_text.encoded) as lines:
            _print_json(result, _counted(_with_progress(lines, len(rows)), statuses))
        return statuses
    sheets: list[str] = []
    meanwhile = publish.ahead(result, sheets) if out else None
    with sharing.run(job, settings, rows, sharing.whole, meanwhile) as valves:
        for valve in _counted(_with_progress(valves, len(rows)), statuses):
            result.valves.append(valve)  # one by one, for `ahead` to see
    waiting = _waiting("Writing the files", len(rows) if out or copy else 0)
    if as_json:
        told, refused = publish.write(result, files, out, copy, waiting, sheets=sheets)
        _print_json(result, result.valves)
    else:
        from valvesage.output import terminal

        with terminal.console() as screen:  # it prints on leaving, as a closed pipe would end the run
            told, refused = publish.write(
                result, files, out, copy, waiting, lambda: terminal.show(screen, result), sheets
            )
    for line in told:
        typer.echo(line, err=as_json)
    if refused:
        raise InputError("\n".join(refused))
    return statuses


def _print_json(result: Result, valves: Iterable[ValveResult | bytes]) -> None:
    from valvesage.output import json_text

    sys.stdout.buffer.writelines(json_text.pieces(result, valves))
    sys.stdout.buffer.flush()


def _counted(valves: Iterable[tuple[str, _Valve]], statuses: Counter[str]) -> Iterator[_Valve]:
    for status, valve in valves:
        statuses[status] += 1
        yield valve


def _waiting(doing: str, total: int) -> AbstractContextManager[object]:
    if total < _LONG_RUN or not sys.stderr.isatty():
        return nullcontext()
    from rich.console import Console

    return Console(stderr=True).status(doing)


def _with_progress(valves: Iterator[_Valve], total: int) -> Iterator[_Valve]:
    if total < _LONG_RUN or not sys.stderr.isatty():
        yield from valves
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn

    columns = SpinnerColumn(), *Progress.get_default_columns()  # the bar moves only once for each part
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        yield from progress.track(valves, total, description=f"{total:,} valves")


def explain(
    file: Annotated[Path, typer.Argument(help="A valve list or datasheet.")],
    tag: Annotated[str, typer.Argument(help="The valve's tag.")],
    full: Annotated[bool, typer.Option("--full", help="Give every reason, figure and question.")] = False,
    units: Units = None,
    packs: Packs = None,
    catalog: Catalog = None,
    engine: Engine = "numpy",
    decisions: DecisionsFile = None,
    pressure: reading.Pressure = None,
    gas_flow: reading.GasFlow = None,
    atmosphere: reading.Atmosphere = None,
    decimal: reading.Decimal = None,
    sheet: reading.Sheet = None,
    column_map: reading.ColumnMap = None,
    encoding: reading.Encoding = None,
) -> None:
    """Say why this valve is selected for a tag, and why not the others."""
    from valvesage import api
    from valvesage.output import explanation, terminal

    with refusals():
        options = reading.options(pressure, gas_flow, atmosphere, decimal, sheet, column_map, encoding)
        settings: Settings = {"rules": packs, "catalog": catalog, "units": units, "engine": engine}
        settings["decisions"] = decisions
        result, job, rows = api.prepare("select", file, settings | {"options": options, "detail": True})
        (valve,) = job.run([rows[_find(tag, [row.tag for row in rows], file)]])
    (explanation.full if full else explanation.short)(terminal.console(), valve, result.notes)
    if valve.status == "input_error":
        raise typer.Exit(2)


def _find(tag: str, tags: Sequence[str], file: Path) -> int:
    folded, wanted = [each.casefold() for each in tags], " ".join(tag.split()).casefold()
    if wanted in folded:
        return folded.index(wanted)
    near = [tags[folded.index(each)] for each in get_close_matches(wanted, folded)]
    hint = f"Did you mean {' or '.join(near)}?" if near else f"Its first tags are {', '.join(tags[:5])}."
    raise InputError(f"{file} has no tag '{tag}'. {hint}")
