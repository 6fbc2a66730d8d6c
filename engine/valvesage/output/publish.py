"""Writes the files that `--out` and `--write-back` ask for."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from importlib import import_module
from pathlib import Path

from valvesage import workers
from valvesage.errors import InputError
from valvesage.model.result import Result
from valvesage.output import json_text
from valvesage.output.files import unwritable, write_atomically

_Writer = Callable[[Path], list[str] | None]  # returns its notes
_Outcome = tuple[list[str], list[str]]  # what there is to tell, and why files were refused

_RESULT, _REPORT, _DATASHEETS, _CHECKLIST = "result.json", "report.html", "datasheets.xlsx", "checklist.xlsx"
_SIDE_BY_SIDE = (_CHECKLIST, _REPORT, _DATASHEETS)  # the slow ones, which do not read each other
_MANY_VALVES = 100
# How the text files that any release wrote begin. PowerShell redirects JSON with a byte-order mark.
_BEGINNINGS = {
    _RESULT: re.compile(r'\ufeff?\s*\{\s*"schema":\s*\d+,\s*"command":'),
    _REPORT: re.compile(
        r"\s*<!doctype html>.*script-src 'sha256-.*<title>Control valve \w+</title>", re.DOTALL
    ),
}


def check(command: str, inputs: Sequence[Path], out: Path | None, copy: Path | None) -> None:
    """Refuse before the work what would be refused after it."""
    if out and (files := [path for path in (out, *out.parents) if path.is_file()]):
        raise InputError(f"--out: {files[0]} is a file. Give a folder.")
    targets = [out / name for name in _names(command)] if out else []
    _check_distinct([*targets, *filter(None, [copy])])
    _check_ours([path for path in targets if not _is_input(path, inputs)])
    if copy is None:
        return
    if len(inputs) != 1 or command in ("size", "operate"):
        raise InputError("--write-back takes one input workbook, with `select` or `review`.")
    from valvesage.output.workbooks import write_back

    write_back.check(inputs[0], copy)


def _check_ours(paths: Sequence[Path]) -> None:
    if foreign := [str(path) for path in paths if not _may_replace(path)]:
        raise InputError(
            f"--out: ValveSage did not write {' or '.join(foreign)}, and never overwrites such a file. "
            "Move it away, or give another folder."
        )


def _names(command: str) -> tuple[str, ...]:
    """The checklist comes before the result, as it may need to read the earlier one."""
    return (() if command in ("size", "operate") else (_CHECKLIST, _DATASHEETS)) + (_REPORT, _RESULT)


def _check_distinct(paths: Sequence[Path]) -> None:
    """Also through a link, or by a name that differs only in case, as it would be on Windows."""
    seen: dict[str, Path] = {}
    for path in paths:
        if (first := seen.setdefault(os.path.realpath(path).casefold(), path)) is not path:
            raise InputError(f"Two outputs would go to one file, {first}. Give --write-back another name.")


def _is_input(path: Path, inputs: Sequence[Path]) -> bool:
    return os.path.exists(path) and any(os.path.exists(each) and path.samefile(each) for each in inputs)  # noqa: PTH110


def _may_replace(path: Path) -> bool:
    """Whether nothing is there, or a file of ours. A workbook that was edited since gets a backup."""
    try:
        if not path.exists():
            return True
        if not path.is_file():
            return False
        if path.name in _BEGINNINGS:
            with path.open("rb") as file:
                start = file.read(1024)
            wide = start[:2] in (b"\xff\xfe", b"\xfe\xff")
            return not start or bool(
                _BEGINNINGS[path.name].match(start.decode("utf-16" if wide else "utf-8", "ignore"))
            )
    except OSError as error:
        raise unwritable(path, error) from None
    from valvesage.output.workbooks import comments, datasheets, items
    from valvesage.output.workbooks.package import Package

    package = Package.open(path)
    ours = {_DATASHEETS: datasheets.SUMMARY, _CHECKLIST: items.SHEET}.get(path.name, comments.SHEET)
    return package is not None and ours in package.sheets()


def ahead(result: Result, sheets: list[str]) -> Iterator[object]:
    """Does in short steps some of the work of `write`, for the valves that a result has so far."""
    yield import_module("valvesage.output.workbooks.checklist")
    yield import_module("valvesage.output.workbooks.datasheets")
    from valvesage.output import report

    yield from map(sheets.append, report.first_sheets(result))


def write(
    result: Result,
    inputs: Sequence[Path],
    out: Path | None,
    copy: Path | None,
    waiting: AbstractContextManager[object] | None = None,
    meanwhile: Callable[[], object] = lambda: None,
    sheets: Sequence[str] = (),
) -> _Outcome:
    """One refusal does not stop the other files. `meanwhile` runs once, beside any workers.

    `sheets` are those that `ahead` has made.
    """
    if not (out or copy) or all(valve.status == "input_error" for valve in result.valves):
        meanwhile()
        return ["No row could be processed, so no file was written."] if out or copy else [], []
    tasks = {
        path: partial(_write_one, path, writer, inputs)
        for path, writer in _writers(result, inputs, out, copy, sheets).items()
    }
    large = [path for name in _SIDE_BY_SIDE for path in tasks if path != copy and path.name == name]
    processes = workers.available(spare=1) if len(result.valves) >= _MANY_VALVES else 1
    with workers.shared([tasks[path] for path in large], processes) as written, waiting or nullcontext():
        meanwhile()
        done = dict(zip(large[:1], written, strict=False))  # this process writes the first
        done |= {path: task() for path, task in tasks.items() if path not in large}
        done |= zip(large[1:], written, strict=True)
    outcomes = [done[path] for path in tasks]
    return [line for told, _ in outcomes for line in told], [line for _, bad in outcomes for line in bad]


def _write_one(path: Path, writer: _Writer, inputs: Sequence[Path]) -> _Outcome:
    if _is_input(path, inputs):
        return [f"Left {path} as it is, because it is the input."], []
    try:
        return [*(writer(path) or ()), f"Wrote {path}."], []
    except InputError as error:
        return [], [str(error)]
    except OSError as error:
        return [], [str(unwritable(path, error))]


def _write_report(result: Result, sheets: Sequence[str], path: Path) -> None:
    from valvesage.output import report

    write_atomically(path, report.render(result, sheets).encode())


def _writers(
    result: Result, inputs: Sequence[Path], out: Path | None, copy: Path | None, sheets: Sequence[str]
) -> dict[Path, _Writer]:
    from valvesage.output.workbooks import checklist, datasheets, write_back

    by_name: dict[str, _Writer] = {
        _RESULT: lambda path: write_atomically(path, b"".join(json_text.pieces(result, result.valves))),
        _REPORT: partial(_write_report, result, sheets),
        _DATASHEETS: partial(datasheets.write, result),
        _CHECKLIST: partial(checklist.write, result),
    }
    writers = {out / name: by_name[name] for name in _names(result.command)} if out else {}
    if out and result.command == "review":
        writers |= _comments(result, out)
    if copy:
        writers[copy] = partial(write_back.write, result, inputs[0])
    return writers


def _comments(result: Result, out: Path) -> dict[Path, _Writer]:
    from valvesage.output.workbooks import comments

    by_file = comments.by_file(result)

    def write_one(path: Path) -> list[str]:
        if len(by_file) > comments.MOST_VENDORS:
            raise InputError(
                f"No comments were written: the list names {len(by_file):,} vendors, and the limit is "
                f"{comments.MOST_VENDORS}. Check its Vendor column, or split it."
            )
        _check_ours([path])
        return comments.write(result, by_file[path.name], path)

    names = list(by_file)
    return {out / name: write_one for name in (names if len(names) <= comments.MOST_VENDORS else names[:1])}
