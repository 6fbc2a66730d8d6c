"""Rows that are filled in from a pattern are those that their macro would write."""

from jinja2 import Environment

import valvesage
from support.selection import EXAMPLES
from valvesage.output import report
from valvesage.output.html_rows import each

MACRO = "{% macro row(a, b) %}<p>{} {{ a }}{% if b %}<i>{{ b }} 5% {{ a }}</i>{% endif %}</p>{% endmacro %}"


def test_any_text_stays_text():
    row = Environment(autoescape=True).from_string(MACRO).module.row
    texts = ["", "plain", "<script>", "a & 'b' \"c\"", "{0} {a} %s", "\0001\1", "two\nlines"]
    rows = [(a, b) for a in texts for b in texts] * 2
    assert each(row, rows) == "\n".join(row(*texts) for texts in rows)


def test_sheets_that_were_made_beforehand_give_the_same_page():
    result = valvesage.select(EXAMPLES / "plant.csv")
    assert report.render(result, list(report.first_sheets(result))[:5]) == report.render(result)
