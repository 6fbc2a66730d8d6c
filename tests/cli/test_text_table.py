"""The terminal's tables look as Rich's own would."""

import io

import pytest
from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table

from valvesage.output import terminal

HEADINGS = ("Tag", "Valve", "Cv")
ROWS = [
    ("调节阀-1", "3 in globe, equal percentage, Class 300, carbon steel, fail closed", "47"),
    ("[b]", "", "1250"),
]


def printed(table, width, encoding="utf-8"):
    for row in ROWS:
        table.add_row(*row)
    file = io.TextIOWrapper(io.BytesIO(), encoding, errors="replace")
    Console(file=file, width=width, markup=False).print(table)
    file.seek(0)
    return file.read().splitlines()


@pytest.mark.parametrize("width", [120, 50])
def test_it_is_laid_out_as_by_rich(width):
    theirs = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in HEADINGS:
        theirs.add_column(heading, justify="right" if heading == "Cv" else "left", overflow="fold")
    assert printed(terminal.table(*HEADINGS, numbers=["Cv"]), width) == printed(theirs, width)


def test_a_narrow_screen_loses_no_character():
    lines = printed(terminal.table(*HEADINGS), 18)
    assert max(map(cell_len, lines)) == 18
    given = "".join(HEADINGS) + "".join(map("".join, ROWS))
    assert sorted("".join(lines).replace(" ", "").replace("─", "")) == sorted(given.replace(" ", ""))


def test_a_console_without_unicode_gets_a_plain_rule():
    assert set(printed(terminal.table(*HEADINGS), 120, "cp1252")[1]) == {"-"}
