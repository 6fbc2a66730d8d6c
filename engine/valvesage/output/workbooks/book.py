"""A new workbook in our style, in which text stays text."""

import io
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any

import xlsxwriter

from valvesage.model.result import Result
from valvesage.output.workbooks import cells
from valvesage.output.workbooks.cells import DATES, Column, Encoder, Form, SheetData, number_format
from valvesage.output.workbooks.package import Package
from valvesage.output.workbooks.texts import clean, line_count

MAX_ROWS = 1_048_576
_A4 = 9
_FONT = {"font_name": "Arial", "font_size": 9}

_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#1F3A5F"},
    "head": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "text_wrap": True},
    "ask": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#2E6B4F", "text_wrap": True},
    "band": {"bold": True, "bg_color": "#DCE4EE", "rotation": 90, "align": "center", "text_wrap": True},
    "section": {"bold": True, "bg_color": "#DCE4EE"},
    "input": {"bg_color": "#FFF9C4"},
    "property": {"bg_color": "#D6ECFF"},
    "box": {"border": 1, "border_color": "#A6AFBA"},
    "bold": {"bold": True},
    "left": {"align": "left"},
    "centre": {"align": "center"},
    "top": {"valign": "top"},
    "wrap": {"text_wrap": True},
    "shrink": {"shrink": True},
    "faint": {"font_color": "#66707C"},
    "link": {"font_color": "#0B57A4", "underline": 1},
    "text": {"num_format": "@"},
    "date": {"num_format": DATES[date]},
    "assumed": {"italic": True, "font_color": "#7A4B00", "bg_color": "#FFF6E0"},
    "good": {"font_color": "#1B5E20", "bg_color": "#E3F2E4"},
    "doubt": {"font_color": "#7A4B00", "bg_color": "#FFEFC2"},
    "open": {"font_color": "#4F2478", "bg_color": "#EADCF7"},
    "bad": {"font_color": "#9C0006", "bg_color": "#FFDCDC"},
}


@dataclass(frozen=True, slots=True)
class Heading:
    """One column of a table. A width of zero hides it."""

    name: str
    width: float = 12
    look: str = "wrap"
    typed: bool = False  # the user fills it in
    choices: Sequence[str] = ()


class _Workbook(xlsxwriter.Workbook):  # type: ignore[misc]
    def _check_sheetname(self, sheetname: str, is_chartsheet: bool = False) -> str:
        """Ours are constants or come from `sheet_names`. The check compares each with all before it."""
        return sheetname


class Book:
    """A look is a few words of `_LOOKS`. A sheet takes its cells from `table`, from `fill`, or from `put`."""

    def __init__(self, *, date_1904: bool = False) -> None:
        self._buffer = io.BytesIO()
        options = {"in_memory": True, "date_1904": date_1904, "default_format_properties": _FONT}
        self._book = _Workbook(self._buffer, options)
        self._formats: dict[tuple[str, str], Any] = {}
        self._filled: dict[str, tuple[SheetData, str]] = {}  # with the sheet that gives all but the cells
        self._encoder = Encoder(lambda *look: self.style(*look)._get_xf_index(), date_1904)
        self._runs = lru_cache(maxsize=20_000, typed=True)(self._encoder.run)

    def sheet(self, name: str, footer: str) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(_A4)
        sheet.set_margins(0.45, 0.45, 0.45, 0.65)
        sheet.set_footer(f"&L&8 {clean(footer)[:110].replace('&', '&&')}&R&8Page &P of &N")
        return sheet

    def define(self, name: str, formula: str) -> None:
        self._book.define_name(name, formula)

    def style(self, look: str, number_format: str = "") -> Any:
        if (look, number_format) not in self._formats:
            properties = {"valign": "vcenter"}
            for word in look.split():
                properties |= _LOOKS[word]
            properties |= {"num_format": number_format} if number_format else {}
            self._formats[look, number_format] = self._book.add_format(properties)
        return self._formats[look, number_format]

    def put(self, sheet: Any, row: int, column: int, value: object, look: str) -> None:
        """For a sheet that also holds formulas."""
        if value is None or value == "":
            sheet.write_blank(row, column, None, self.style(look))
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, self.style(look))
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, value, self.style(look, number_format(value, 4)))
        else:
            text = clean(str(value))
            # XlsxWriter takes <r>...</r> for markup of its own.
            sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, self.style(look))

    def form(self) -> Form:
        return Form(self._runs)

    def fill(self, sheet: Any, data: SheetData) -> None:
        self._filled[sheet.name] = data, sheet.name

    def add_like(self, model: Any, name: str, data: SheetData) -> None:
        """A sheet with the columns and the page setup of one that has no links and no print area."""
        self._book.add_worksheet(name)
        self._filled[name] = data, model.name

    def table(
        self, name: str, footer: str, headings: Sequence[Heading], rows: Iterable[Sequence[object]]
    ) -> Any:
        """A sheet with one header row that filters, stays in view and prints on each page."""
        sheet, looks = self.sheet(name, footer), [f"top {heading.look}" for heading in headings]
        sheet.set_margins(0.45, 0.45, 0.6, 0.65)
        head, columns = [], []
        for column, (heading, look) in enumerate(zip(headings, looks, strict=True)):
            hidden = {"hidden": not heading.width}
            sheet.set_column(column, column, heading.width or 9, self.style(look), hidden)
            head.append(self._encoder.cell(column, heading.name, "top ask" if heading.typed else "top head"))
            columns.append(Column(self._encoder, column, look, heading.width if "wrap" in look else 0))
            if heading.choices:
                choices = {"validate": "list", "source": list(heading.choices), "show_error": False}
                sheet.data_validation(1, column, MAX_ROWS - 1, column, choices)
        lines = (line_count(heading.name, heading.width) for heading in headings if heading.width)
        self.fill(sheet, data := cells.table(head, max(2, *lines), columns, rows))
        if data.last_row > 1:
            sheet.autofilter(0, 0, data.last_row - 1, len(headings) - 1)
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.hide_gridlines(0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def package(self) -> Package:
        """Closes the book. The sheets that were filled hold their own text."""
        self._book.close()
        package = Package(self._buffer.getvalue())
        parts, empty = package.sheets(), package.parts.copy()
        while self._filled:
            name, (data, model) = self._filled.popitem()
            package.parts[parts[name]] = data.within(empty[parts[model]])
        return package

    def content(self) -> bytes:
        return self.package().content()


def provenance(result: Result) -> str:
    """What made a result, for the foot of a page."""
    rules = f"{result.rules.name} {result.rules.version} ({result.rules.hash[:8]})"
    return f"ValveSage {result.version}, {result.command}. Rules: {rules}."
