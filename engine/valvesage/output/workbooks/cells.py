"""A sheet's cells as XML (ECMA-376, 18.3.1.80), for the sheets that grow with the list.

XlsxWriter makes the rest of the workbook. It spends much longer on a cell, and a long list has
millions, most of them repeats: here a text is encoded once for its column and look.
"""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import cache, lru_cache
from itertools import chain, count, islice, repeat, zip_longest
from operator import itemgetter
from typing import Any, NamedTuple

from valvesage.output.workbooks.texts import clean, height, line_count
from valvesage.read.formats.grid import letters

DATES = {datetime: "yyyy-mm-dd hh:mm", date: "yyyy-mm-dd", time: "hh:mm", timedelta: "[h]:mm"}

_ROW = "\0"  # stands for the row's number. No clean text holds it
_AT_ONCE = 500  # rows of a table, which are encoded column by column
_REMEMBERED = 5000  # texts of one column and look
_ESCAPE = re.compile("_(?=x[0-9a-fA-F]{4}_)")  # a reader would take _x0041_ for A
_NO_CELLS = re.compile(rb"<sheetData/>|<sheetData>.*</sheetData>", re.DOTALL)
_DIMENSION = re.compile(rb'<dimension ref="[^"]*"/>')


class Marked(NamedTuple):
    """A table's value with a look of its own."""

    value: object
    look: str


class Encoder:
    """Encodes the cells of one workbook. `style` gives the number of a look with a number format."""

    def __init__(self, style: Callable[[str, str], int], date_1904: bool) -> None:
        self._style, self.date_1904 = style, date_1904
        self.start, self._blanks = cache(self._start), cache(self._empty)

    def cell(self, column: int, value: object, look: str, digits: int = 4) -> str:
        if type(value) is float and math.isfinite(value):
            return f"{self.start(column, look, number_format(value, digits))}><v>{value:.16G}</v></c>"
        if value is None or value == "":
            return f"{self.start(column, look, '')}/>"
        if isinstance(value, str):
            return self.start(column, look, "") + _text(value)
        if isinstance(value, bool):
            return f'{self.start(column, look, "")} t="b"><v>{value:d}</v></c>'
        if isinstance(value, (int, float)) and math.isfinite(value):
            return self.cell(column, float(value), look, digits)
        if type(value) in DATES:
            return f"{self.start(column, look, DATES[type(value)])}><v>{self._serial(value):.16G}</v></c>"
        return self.cell(column, str(value), look)

    def run(self, first: int, blanks: int, looks: tuple[str, ...], digits: int, *values: object) -> str:
        """Cells side by side, and so many empty ones after them. The last look serves all that remain."""
        cells = map(self.cell, count(first), values, chain(looks, repeat(looks[-1])), repeat(digits))
        return "".join(cells) + self._blanks(first + len(values), blanks, looks[-1])

    def _start(self, column: int, look: str, number_format: str) -> str:
        return f'<c r="{letters(column)}{_ROW}" s="{self._style(look, number_format)}"'

    def _empty(self, first: int, blanks: int, look: str) -> str:
        return "".join(self.cell(column, None, look) for column in range(first, first + blanks))

    def _serial(self, moment: Any) -> float:
        """In days. The 1900 system counts a 29 February 1900 that never was."""
        if isinstance(moment, time):
            moment = datetime.combine(date.min, moment) - datetime.min
        if isinstance(moment, timedelta):
            return moment / timedelta(days=1)
        moment = moment if isinstance(moment, datetime) else datetime.combine(moment, time())
        days = (moment - (datetime(1904, 1, 1) if self.date_1904 else datetime(1899, 12, 31))) / timedelta(
            days=1
        )
        return float(days + (not self.date_1904 and days >= 60))


def _text(text: str) -> str:
    """The rest of a cell, after its `start`."""
    text = clean(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    if "_x" in text:
        text = _ESCAPE.sub("_x005F_", text)
    spaced = ' xml:space="preserve"' if "\n" in text else ""
    return f' t="inlineStr"><is><t{spaced}>{text}</t></is></c>'


@lru_cache(maxsize=4096)
def number_format(value: float, digits: int) -> str:
    """Shows so many significant figures, without an exponent or trailing zeros."""
    if abs(value) >= 1000:
        return "#,##0" if abs(value) >= 10_000 else "0"
    if "e" in (shown := f"{value:.{digits}g}"):
        shown = f"{float(shown):.9f}".rstrip("0")
    decimals = len(shown.partition(".")[2])
    return f"0.{'0' * decimals}" if decimals else "0"


def _row(number: int, cells: str, points: float | None) -> bytes:
    tall = f' ht="{points}" customHeight="1"' if points else ""
    return f'<row r="{_ROW}"{tall}>{cells}</row>'.encode().replace(b"\0", b"%d" % number)


class SheetData(NamedTuple):
    rows: Sequence[bytes]
    columns: int
    last_row: int
    merges: Sequence[str] = ()  # as XML. Only on a sheet with no filter, which would have to precede them

    def within(self, sheet: bytes) -> bytes:
        """A sheet's XML with these cells in place of its own."""
        before, after = _NO_CELLS.split(sheet)
        extent = f'<dimension ref="A1:{letters(self.columns - 1)}{self.last_row}"/>'
        merges = "".join(self.merges)
        merges = merges and f'<mergeCells count="{len(self.merges)}">{merges}</mergeCells>'
        start, end = _DIMENSION.sub(extent.encode(), before), f"</sheetData>{merges}".encode()
        return b"".join([start, b"<sheetData>", *self.rows, end, after])


class Column(dict[object, tuple[str, int]]):
    """For each value of a table's column, its cell and the lines that it wraps to in `width`, if any."""

    def __init__(self, encoder: Encoder, number: int, look: str, width: float) -> None:
        self._encoder, self._number, self._look, self.width = encoder, number, look, width
        self._start = encoder.start(number, look, "")

    def __missing__(self, given: object) -> tuple[str, int]:
        if type(given) is str and given:
            value, cell = given, self._start + _text(given)
        else:
            marked = given if isinstance(given, Marked) else Marked(given, "")
            if marked.value is None or marked.value == "":
                return self.setdefault(given, ("", 1))
            cell = self._encoder.cell(self._number, marked.value, f"{self._look} {marked.look}".strip())
            if not isinstance(marked.value, str):  # not kept: as keys, 1 and True are the same
                return cell, 1
            value = marked.value
        if len(self) > _REMEMBERED:
            self.clear()
        wraps = (width := self.width) and (width < len(value) or "\n" in value)
        found = self[given] = cell, line_count(value, width) if wraps else 1
        return found


def table(
    head: Sequence[str], head_lines: int, columns: Sequence[Column], rows: Iterable[Sequence[object]]
) -> SheetData:
    """Calc does not fit a row to its wrapped text on opening, so each gets its height here."""
    found = [_row(1, "".join(head), height(head_lines))]
    rows = iter(rows)
    while some := list(islice(rows, _AT_ONCE)):
        cells, lines = [[""] * len(some)], [[1] * len(some)]
        for column, values in zip(columns, zip_longest(*some), strict=False):
            if values[0] is not None or values.count(None) < len(some):  # many columns are for the user
                encoded = list(map(column.__getitem__, values))
                cells.append(list(map(itemgetter(0), encoded)))
                lines += [list(map(itemgetter(1), encoded))] if column.width else []
        heights = map(_wrapped_height, map(max, zip(*lines, strict=True)))
        found += map(_row, count(len(found) + 1), map("".join, zip(*cells, strict=True)), heights)
    return SheetData(found, len(columns), len(found))


@cache
def _wrapped_height(lines: int) -> float | None:
    return height(lines) if lines > 1 else None


class Form:
    """A page of boxes. Each row is filled from left to right. Rows and columns count from 0."""

    def __init__(self, run: Callable[..., str]) -> None:
        """`run` is an Encoder's, or a cache of it."""
        self.heights: dict[int, float] = {}
        self._run = run
        self._rows: dict[int, str] = defaultdict(str)
        self._merges: list[str] = []

    def put(self, row: int, column: int, looks: tuple[str, ...], *values: object) -> None:
        """Cells side by side. The last look serves all that remain."""
        self._rows[row] += self._run(column, 0, looks, 4, *values)

    def span(self, row: int, first: int, last: int, value: object, look: str, digits: int = 4) -> None:
        """Every cell gets the look, as each draws its own part of the border."""
        self._rows[row] += self._run(first, last - first, (look,), digits, value)
        if last > first:
            self._merges.append(_area(row, first, row, last))

    def merge(self, rows: range, first: int, last: int, value: object, look: str) -> None:
        """The same for several rows."""
        self._rows[rows[0]] += self._run(first, last - first, (look,), 4, value)
        blank = self._run(first, last - first, (look,), 4, None)
        for row in rows[1:]:
            self._rows[row] += blank
        if last > first or len(rows) > 1:
            self._merges.append(_area(rows[0], first, rows[-1], last))

    def data(self, columns: int, usual_height: float) -> SheetData:
        heights = self.heights
        rows = [_row(row + 1, self._rows[row], heights.get(row, usual_height)) for row in sorted(self._rows)]
        return SheetData(rows, columns, 1 + max(self._rows), self._merges)


@lru_cache(maxsize=4096)
def _area(top: int, first: int, bottom: int, last: int) -> str:
    return f'<mergeCell ref="{letters(first)}{top + 1}:{letters(last)}{bottom + 1}"/>'
