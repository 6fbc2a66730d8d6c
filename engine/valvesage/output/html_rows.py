"""Fills a template's macro for many rows at once. A loop in the template takes several times as long."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

from markupsafe import Markup, escape

Macro = Callable[..., Markup]
Row = tuple[str, ...]

_REMEMBERED = 10_000  # rows
_SPECIAL = re.compile("[&<>'\"]")


@lru_cache(maxsize=1024)
def _pattern(macro: Macro, *filled: bool) -> str:
    """What a macro writes, with a gap for each of its texts that is not empty."""
    written = str(macro(*(f"\0{place}\1" if is_filled else "" for place, is_filled in enumerate(filled))))
    return written.replace("{", "{{").replace("}", "}}").replace("\0", "{").replace("\1", "}").rstrip("\n")


class _Lines(dict[Row, str]):
    """A macro's line for each row that it was given lately."""

    def __init__(self, macro: Macro) -> None:
        self._macro = macro

    def __missing__(self, row: Row) -> str:
        if len(self) > _REMEMBERED:
            self.clear()
        escaped = map(escape, row) if _SPECIAL.search("".join(row)) else row
        line = self[row] = _pattern(self._macro, *map(bool, row)).format(*escaped)
        return line


_lines = lru_cache(maxsize=64)(_Lines)


def each(macro: Macro, rows: Iterable[Row]) -> Markup:
    """A line for each row of plain texts. The macro may only write a text, or ask whether it is empty."""
    return Markup("\n".join(map(_lines(macro).__getitem__, rows)))
