"""One valve's datasheet: a page of numbered lines, after the manner of ISA S20.50.

The reader passes over every line beside a side heading with the word `calculated`, and that is what keeps
results and assumptions from reading back as inputs. The colon marks a side heading as no line's value.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import count
from typing import Any

from valvesage import units
from valvesage.model.fields import THREE_CASES, section
from valvesage.model.result import Result, ValveResult
from valvesage.output import layout, open_items
from valvesage.output.workbooks import entries, summary
from valvesage.output.workbooks.book import Book, provenance
from valvesage.output.workbooks.cells import Form
from valvesage.output.workbooks.entries import DatasheetLine
from valvesage.output.workbooks.texts import height, line_count
from valvesage.read.values.numbers import is_number
from valvesage.units import Display

# Widths of side heading, number, label, unit and value.
_LEFT, _CASE, _RIGHT = (4, 3, 22, 7), 9, (4, 3, 20, 6, 22)
_VALUE = len(_LEFT)  # columns from a side heading to its values
_LEGIBLE = 1.3  # characters in a unit of width, once a text is shrunk to fit
_LINE_LOOKS = ("box centre faint", "box shrink", "box centre faint shrink")  # number, label and unit
_LEAST_LINES = 5  # that a side heading needs

# An input, and the result that stands in for it when it is not given.
_CASE_STAND_INS, _STAND_INS = (
    {each.key: each.result for each in section(title) if each.result}
    for title in ("Process data", "Installation")
)
_RESULTS = (
    "dp_kpa", "kv_required", "cv_required", "travel_pct", "choked", "flashing", "dp_choked_kpa", "sigma",
    "noise_dba", "device_dp_kpa", "outlet_velocity_m_s", "outlet_mach", "outlet_temperature_c",
    "kinetic_energy_kpa", "power_kw", "gain",
)  # fmt: skip
_FIGURES = (
    "capacity_used_pct", "pressure_rating_kpa_g", "installed_rangeability", "thrust_n", "torque_n_m",
    "actuator_force_n", "rated_kv", "fail_open_flow_kg_h",
)  # fmt: skip
_KINDS = {"assumed": "Assumed", "looked_up": "Looked up", "inferred": "Inferred", "read": "As read"}


def add_sheets(book: Book, result: Result, valves: Mapping[str, ValveResult]) -> None:
    """A sheet for each name. Pages with the same columns are set up once."""
    models: dict[tuple[float, ...], Any] = {}
    for name, valve in valves.items():
        page = _page(book.form(), result, valve)
        data = page.boxes.data(page.last + 1, height(1))
        if model := models.get(page.widths):
            book.add_like(model, name, data)
            continue
        sheet = models[page.widths] = book.sheet(name, provenance(result))
        for column, width in enumerate(page.widths):
            sheet.set_column(column, column, width)
        sheet.set_default_row(height(1))
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 1)
        sheet.center_horizontally()
        book.fill(sheet, data)


def _page(boxes: Form, result: Result, valve: ValveResult) -> "_Page":
    display = entries.portable(valve.display or Display())
    page = _Page(boxes, [case["name"] for case in entries.columns(valve)])
    top = page.head(result, valve, display)
    fits = valve.status == "ok"
    results = [layout.BY_KEY[key] for key in (_RESULTS if fits else _RESULTS[:3])]
    left = page.block(top, 0, "Process data", entries.conditions(valve, display))
    left = page.block(left, 0, "Installation", entries.stated(valve, entries.INSTALLATION, display))
    left = page.block(left, 0, "Calculated or assumed", _filled(_assumed(valve, display)), "assumed")
    figures = entries.figures(valve, [layout.BY_KEY[key] for key in _FIGURES if fits], display)
    left = page.block(
        left, 0, "Calculated results", _filled(entries.calculated(valve, results, display) + figures)
    )
    right = top
    for title, lines in entries.specification(result, valve, display).items():
        right = page.block(right, page.middle, title, lines)
    page.foot(max(left, right) + 1, valve)
    return page


def _filled(lines: Sequence[DatasheetLine]) -> list[DatasheetLine]:
    return [line for line in lines if not line.is_blank]


def _assumed(valve: ValveResult, display: Display) -> list[DatasheetLine]:
    given, cases = valve.inputs, valve.inputs["cases"]
    lines = [] if "phase" in given else [DatasheetLine("Phase", "", [layout.spoken(valve.phase or "")])]
    for name, key in _CASE_STAND_INS.items():
        if not all(name in case for case in cases):
            own = _in_unit_of(name, display)
            lines += entries.calculated(valve, [layout.BY_KEY[key]], own)
    return lines + entries.figures(
        valve, [layout.BY_KEY[key] for name, key in _STAND_INS.items() if name not in given], display
    )


@lru_cache(maxsize=256)
def _in_unit_of(key: str, display: Display) -> Display:
    return replace(display, pressure=entries.unit_of(key, display)) if "pressure" in key else display


class _Page:
    def __init__(self, boxes: Form, cases: list[str]) -> None:
        self.boxes, self.numbers = boxes, count(1)
        self.doubted: set[str] = set()
        usual = THREE_CASES if len(cases) == 1 or set(cases) <= set(THREE_CASES) else ()
        self.names = [*usual, *(name for name in cases if name not in usual)]
        self.case_columns = [self.names.index(name, 0 if usual else at) for at, name in enumerate(cases)]
        self.all_in_order = self.case_columns == list(range(len(self.names)))
        self.middle = _VALUE + len(self.names)
        self.last = self.middle + _VALUE
        self.widths = (*_LEFT, *[_CASE * max(1, 3 / len(self.names))] * len(self.names), *_RIGHT)
        self.width = sum(self.widths)
        self.span = boxes.span

    def prose(self, row: int, first: int, text: str, look: str) -> None:
        """Text to the right edge. A merged cell does not grow by itself."""
        self.boxes.heights[row] = height(line_count(text, self.width - sum(_LEFT[:first])))
        self.span(row, first, self.last, text, f"wrap left {look}")

    def head(self, result: Result, valve: ValveResult, display: Display) -> int:
        """The title, the verdict, the valve's name and the case headings. Gives the next free row."""
        self.boxes.heights[0] = 24
        self.span(0, 0, self.last, "Control valve datasheet", "title")
        verdict = summary.verdict(result, valve)
        if valve.status == "no_fit" and result.command == "select":
            self.prose(
                1, 0, f"{verdict.value}. Nothing is recommended; see the notes.", f"box {verdict.look}"
            )
        else:
            told = f"{verdict.value}. {valve.selection.summary if valve.selection else ''}"
            self.prose(1, 0, told, f"box bold {verdict.look}")
        for row, text in enumerate(summary.doubts(valve), 2):
            self.prose(row, 0, text, "box open")
        top, self.doubted = 2 + len(valve.open_items), open_items.doubted(valve)
        lines = entries.stated(valve, entries.IDENTITY, display)
        for row, line in enumerate(lines, top):
            if ":" in (text := str(line.values[0])):  # on its own, `Flow: to tank` would read as a flow
                self.prose(row, 0, f"{line.label}: {text}", "box bold")
            else:
                self.span(row, 0, _VALUE - 2, line.label, "box")
                self.prose(row, _VALUE - 1, text, "box bold")
        row = top + len(lines) + 1
        self.boxes.heights[row] = height(max(line_count(name, _CASE) for name in self.names))
        self.span(row, 0, _VALUE - 1, "Operating case", "box head")
        for column, name in enumerate(self.names, _VALUE):
            shown = name.capitalize() if name in THREE_CASES else f"Case {name}" if is_number(name) else name
            self.boxes.put(row, column, ("box head centre",), shown)
        self.span(row, self.middle, self.last, "Specification", "box head")
        return row + 1

    def block(self, top: int, left: int, title: str, lines: list[DatasheetLine], look: str = "") -> int:
        """Numbered lines beside a side heading. Gives the next free row."""
        if not lines:
            return top
        bottom, last = top + max(len(lines), _LEAST_LINES) - 1, self.last if left else self.middle - 1
        put, span, first = self.boxes.put, self.span, left + _VALUE
        width, looks = (
            sum(self.widths[first : last + 1]),
            (f"box centre shrink {look}", "box centre shrink open"),
        )
        self.boxes.merge(range(top, bottom + 1), left, left, f"{title}:", "box band")
        for row, (label, unit, values, per_case, digits) in enumerate(lines, top):
            put(row, left + 1, _LINE_LOOKS, next(self.numbers), label, units.printed(unit))
            value_look = looks[label in self.doubted]
            if per_case:
                put(row, first, (value_look,), *self.by_column(values))
            elif isinstance(text := values[0], str) and len(text) > width * _LEGIBLE:
                self.boxes.heights[row] = height(line_count(text, width))  # shrunk, it could not be read
                span(row, first, last, text, value_look.replace("shrink", "wrap"))
            else:
                span(row, first, last, values[0], value_look, digits)
        if len(lines) < _LEAST_LINES:
            self.boxes.merge(range(top + len(lines), bottom + 1), left + 1, last, None, "box")
        return bottom + 1

    def by_column(self, values: Sequence[object]) -> Iterable[object]:
        """The cases' values under the case headings."""
        if self.all_in_order:
            return values
        return map(dict(zip(self.case_columns, values, strict=True)).get, range(len(self.names)))

    def foot(self, row: int, valve: ValveResult) -> None:
        """The notes, and boxes to sign in."""
        notes = [(text, "") for text in summary.concerns(valve)]
        limits = (note for case in valve.cases for note in case.notes if valve.status == "ok")
        notes += [(f"Method: {note}", "") for note in dict.fromkeys(limits)]
        notes += [(f"{_KINDS[each.kind]}: {each.text}", "assumed") for each in valve.assumptions]
        self.span(row, 0, self.last, "Notes", "box head")
        for below, (text, look) in enumerate(notes, row + 1):
            self.prose(below, 0, text, f"box {look}")
        row += len(notes) + 2
        self.boxes.heights[row] = height(3)
        edges = (0, _VALUE - 1, self.middle, self.last - 1, self.last + 1)
        for at, label in enumerate(("Revision and date", "Prepared by", "Checked by", "Approved by")):
            self.span(row, edges[at], edges[at + 1] - 1, label, "box top faint")
