"""A summary list and a datasheet for each valve, in a workbook that `review` reads back."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from valvesage.model.fields import FLOWS
from valvesage.model.result import Result, ValveResult
from valvesage.output.workbooks import entries, form, saving, summary
from valvesage.output.workbooks.book import Book, Heading, provenance
from valvesage.output.workbooks.entries import DatasheetLine
from valvesage.output.workbooks.texts import sheet_names
from valvesage.read import OUR_SHEETS
from valvesage.units import Display

SUMMARY = f"{OUR_SHEETS}Summary"
MAX_FORMS = 1000  # a workbook with more sheets is slow to write and to open


def write(result: Result, path: Path) -> list[str]:
    """Write the workbook, and give notes for the user."""
    saving.check_writable(path)
    worked = {row: valve for row, valve in enumerate(result.valves, 1) if valve.status != "input_error"}
    listed = len(worked) > MAX_FORMS
    book, notes = Book(), []
    index = summary.add_sheet(book, SUMMARY, result, linked=not listed)
    if listed:
        _add_list(book, result, list(worked.values()))
        notes.append(
            f"{path.name} gives the {len(worked):,} valves as one list. For a datasheet each, run at most "
            f"{MAX_FORMS:,} at a time."
        )
    else:
        names = sheet_names((valve.tag for valve in worked.values()), OUR_SHEETS)
        form.add_sheets(book, result, dict(zip(names, worked.values(), strict=True)))
        for row, name in zip(worked, names, strict=True):
            index.write_url(row, 0, f"internal:'{name}'!A1")
    return notes + saving.save(path, book.content())


def _add_list(book: Book, result: Result, valves: list[ValveResult]) -> None:
    """What the datasheets would state, a case a row."""
    display = entries.portable(summary.common_display(result))
    headings = [Heading(entries.labelled(*line[:2]), 14, "") for line in _stated(result, valves[0], display)]
    rows = (row for valve in valves for row in _rows(_stated(result, valve, display)))
    book.table("Valves", provenance(result), headings, rows)


def _stated(result: Result, valve: ValveResult, display: Display) -> list[DatasheetLine]:
    """The same labels and units for every valve, so a flow's unit has a column of its own."""
    names = [case["name"] for case in entries.columns(valve)]
    tag, *lines = entries.stated(valve, entries.IDENTITY, display, whole=True)
    lines = [tag._replace(values=[valve.tag] * len(names)), DatasheetLine("Case", "", names), *lines]
    for key, line in zip(entries.CONDITIONS, entries.conditions(valve, display, whole=True), strict=True):
        if key in FLOWS:
            lines += [
                line._replace(unit=""),
                DatasheetLine(f"{line.label} unit", "", [line.unit] * len(names)),
            ]
        else:
            lines.append(line)
    lines += entries.stated(valve, entries.INSTALLATION, display, whole=True)
    return lines + entries.specified(result, valve, display)


def _rows(lines: list[DatasheetLine]) -> Iterator[tuple[object, ...]]:
    return zip_longest(*(line.values for line in lines))
