"""The list of all valves, a row each, with the verdict and the specification."""

from collections.abc import Iterator
from typing import Any

from valvesage.model.result import Result, ValveResult
from valvesage.output import layout, open_items
from valvesage.output.workbooks import entries
from valvesage.output.workbooks.book import Book, Heading, provenance
from valvesage.output.workbooks.cells import Marked
from valvesage.units import Display

_PRINTED = (
    Heading("Tag", 11, "bold wrap"),
    Heading("Service", 24),
    Heading("Fluid", 14),
    Heading("Status", 15),
    Heading("Valve", 32),
    Heading("Highest required Cv", 10, "centre"),
    Heading("Minimum travel (%)", 9, "centre"),
    Heading("Maximum travel (%)", 9, "centre"),
    Heading("Highest noise (dBA)", 9, "centre"),
    Heading("Needs attention", 58),
)
_EXTREMES = (("cv_required", max), ("travel_pct", min), ("travel_pct", max), ("noise_dba", max))


def add_sheet(book: Book, name: str, result: Result, linked: bool = False) -> Any:
    """With `linked`, the tag of each valve that has a datasheet looks like a link."""
    display = common_display(result)
    blank = entries.specified(result, ValveResult("", "input_error"), display)
    headings = [*_PRINTED, *(Heading(entries.labelled(*line[:2]), 16, "left wrap") for line in blank)]
    rows = (list(_row(result, valve, display, linked)) for valve in result.valves)
    sheet = book.table(name, provenance(result), headings, rows)
    sheet.print_area(0, 0, len(result.valves), len(_PRINTED) - 1)
    return sheet


def common_display(result: Result) -> Display:
    """The units of a table of all valves: those of the first."""
    return next((valve.display for valve in result.valves if valve.display), Display())


def verdict(result: Result, valve: ValveResult) -> Marked:
    severities = {finding.severity for finding in valve.findings}
    if valve.status != "ok":
        return Marked("No valve fits" if valve.status == "no_fit" else "Input error", "bad bold")
    if "error" in severities:
        return Marked("Fails review", "bad bold")
    word = {"select": "Recommended", "review": "Passes review", "size": "Sized"}[result.command]
    if valve.open_items:
        return Marked(f"{word}, subject to open items", "open")
    return Marked(f"{word}, with warnings", "doubt") if "warning" in severities else Marked(word, "good")


def concerns(valve: ValveResult) -> list[str]:
    """What stops a valve or speaks against it, each after a word that says how grave it is."""
    if valve.status != "ok":
        nearest = [f"Nearest, and not recommended: {valve.selection.summary}."] if valve.selection else []
        return [*(f"Problem: {problem}" for problem in valve.problems), *nearest]
    return [
        f"{finding.severity.capitalize()}: {finding.text} {finding.remedy or ''}".rstrip()
        for finding in valve.findings
        if finding.severity != "advice"
    ] + [f"Differs from the sheet: {each.text}" for each in valve.differences]


def doubts(valve: ValveResult) -> list[str]:
    return [f"Open item, {open_items.label(item)}. {item.text}" for item in valve.open_items]


def _row(result: Result, valve: ValveResult, display: Display, linked: bool) -> Iterator[object]:
    fits = valve.status == "ok"
    selection = valve.selection if fits else None
    yield from (
        Marked(valve.tag, "link") if linked and valve.status != "input_error" else valve.tag,
        valve.service,
        valve.fluid,
        verdict(result, valve),
        selection and selection.summary,
    )
    for key, extreme in _EXTREMES:
        values = [value for case in valve.cases if (value := getattr(case, key)) is not None]
        yield layout.scales(display)[key].shown(extreme(values)) if fits and values else None
    yield "\n".join([*doubts(valve), *concerns(valve)])
    doubted = open_items.doubted(valve)
    for line in entries.specified(result, valve, display):
        yield Marked(line.values[0], "open") if line.label in doubted else line.values[0]
