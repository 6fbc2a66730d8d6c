"""A table of plain texts for the terminal. Rich's own takes a second for every few hundred rows."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich import box
from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, RenderResult
from rich.segment import Segment, Segments
from rich.text import Text

_GAP = Segment("   ")
_NEW_LINE = Segment.line()


class TextTable:
    """Where it is wider than the screen, its widest columns wrap. A text holds no line break."""

    def __init__(self, headings: Sequence[Text], to_the_right: Sequence[bool]) -> None:
        self.caption: str | None = None
        self._rows = [list(headings)]
        self._to_the_right = to_the_right

    def add_row(self, *cells: Text | str) -> None:
        self._rows.append([Text(cell) if isinstance(cell, str) else cell for cell in cells])

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        widths = [max(cell.cell_len for cell in column) for column in zip(*self._rows, strict=True)]
        gaps = len(_GAP.text) * (len(widths) - 1)
        while sum(widths) + gaps > options.max_width and max(widths) > 1:
            widths[widths.index(max(widths))] -= 1
        whole = sum(widths) + gaps
        head, *rows = (list(self._lines(console, row, widths)) for row in self._rows)
        rule = Segment(box.SIMPLE_HEAD.substitute(options).head_row_horizontal * whole)
        yield Segments([*head, rule, _NEW_LINE, *(segment for row in rows for segment in row)])
        if self.caption:
            yield Text(self.caption.center(whole), "table.caption")

    def _lines(self, console: Console, row: Sequence[Text], widths: Sequence[int]) -> Iterator[Segment]:
        wrapped = [_wrapped(console, cell, width) for cell, width in zip(row, widths, strict=True)]
        for line in zip_longest(*wrapped):
            for column, (text, width, right) in enumerate(zip(line, widths, self._to_the_right, strict=True)):
                words = _segments(console, text) if text else []
                blank = Segment(" " * (width - cell_len(text.plain) if text else width))
                yield from (_GAP,) if column else ()
                yield from (blank, *words) if right else (*words, blank)
            yield _NEW_LINE


def _wrapped(console: Console, cell: Text, width: int) -> Sequence[Text]:
    if cell.cell_len <= width:
        return [cell]
    lines = list(cell.wrap(console, width, overflow="fold"))
    for line in lines:
        line.rstrip()
    return lines


def _segments(console: Console, text: Text) -> list[Segment]:
    if text.spans:
        return list(text.render(console))
    return [Segment(text.plain, console.get_style(text.style) if text.style else None)]
