"""The HTML report: one file that needs no network."""

import hashlib
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import resources

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from valvesage.model.result import Result, ValveResult
from valvesage.output import brief, html_rows, layout, open_items, report_tables
from valvesage.output.plots import plots
from valvesage.read.formats.grid import some

# Above this many valves, the sheets are stored as shared lines and the page builds each when it is wanted.
PACKED_ABOVE = 100

STATES = {
    "no_fit": "No valve fits",
    "input_error": "Input problem",
    "error": "Error",
    "open": "Open item",
    "warning": "Warning",
    "thin": "Thin margin",
    "ok": "Passes",
}  # worst first
_WORDS_OF = {
    "size": STATES | {"no_fit": "Too small", "ok": "Sized"},
    "operate": STATES | {"no_fit": "Not possible", "ok": "Calculated"},
}
_TITLES = {
    "select": "Control valve selection",
    "size": "Control valve sizing",
    "review": "Control valve review",
    "operate": "Control valve operation",
}


@dataclass(frozen=True, slots=True)
class _Entry:
    id: str  # from the row's place in the input, never from the user's text
    valve: ValveResult
    state: str


@dataclass(frozen=True, slots=True)
class _Group:
    """The bids for one tag, or a valve on its own."""

    entries: Sequence[_Entry]

    @property
    def comparison(self) -> str | None:
        """The id of the sheet that compares them."""
        return f"bids-{self.entries[0].id}" if len(self.entries) > 1 else None

    @property
    def urgency(self) -> int:
        return min(list(STATES).index(entry.state) for entry in self.entries)


class _Lines(dict[str, str]):
    """Keeps each distinct line of the sheets once, with its number."""

    def __missing__(self, line: str) -> str:
        return self.setdefault(line, str(len(self)))

    def pack(self, sheet: Markup) -> str:
        return " ".join(map(self.__getitem__, str(sheet).splitlines()))

    def text(self) -> Markup:
        """The user's `<` is escaped in every line, so none can end the element that holds them."""
        return Markup("\n".join(self))


def render(result: Result, sheets: Sequence[str] = ()) -> str:
    """The whole page. A result made with `detail=True` also has curves and margins to show.

    `sheets` are as many of its `first_sheets` as were made beforehand.
    """
    entries = [_Entry(f"v{row}", valve, state_of(valve)) for row, valve in enumerate(result.valves, 1)]
    groups = sorted(_groups(entries, by_tag=result.command == "review"), key=lambda group: group.urgency)
    states = _WORDS_OF.get(result.command, STATES)
    counts = Counter(entry.state for entry in entries)
    sheet_ids = {id(entry.valve): entry.id for entry in entries}
    script = _asset("report.js")
    page = _environment().get_template("report.html")
    return page.render(
        result=result,
        title=_TITLES[result.command],
        groups=groups,
        states=states,
        counts={state: counts[state] for state in states if counts[state]},
        phases=sorted({valve.phase for valve in result.valves if valve.phase}),
        styles=sorted({style for valve in result.valves if (style := _style(valve))}),
        style_of=_style,
        sheet_of=lambda valve: sheet_ids[id(valve)],
        sheets=_sheets(
            result, groups, {entry.id: sheet for entry, sheet in zip(entries, sheets, strict=False)}
        ),
        lines=_Lines() if len(entries) > PACKED_ABOVE else None,
        stylesheet=stylesheet(),
        script=script,
        script_hash=b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def first_sheets(result: Result) -> Iterator[str]:
    """The sheets in the order of the valves. None in a review, where a later row may be a rival bid."""
    for valve in result.valves if result.command != "review" else ():
        yield _sheet(result, valve, _Group(()))


def embedded_sheet(result: Result, valve: ValveResult) -> Markup:
    """One valve's sheet for another page, which gives its own heading and open items."""
    sheet = _environment().get_template("sheet.html")
    return Markup(sheet.render(result=result, valve=valve, embedded=True))


def stylesheet() -> Markup:
    return _asset("report.css")


def state_of(valve: ValveResult) -> str:
    """The gravest of `STATES` that holds for a valve."""
    found: set[str] = {valve.status, *(finding.severity for finding in valve.findings)}
    found |= {"open"} if valve.open_items else set()
    found |= {"thin"} if brief.thin_margin(valve) else set()
    return next(state for state in STATES if state in found)


def _style(valve: ValveResult) -> str:
    """A nearest candidate is not the valve's type."""
    return (valve.selection.style or "") if valve.selection and valve.status == "ok" else ""


def _groups(entries: Sequence[_Entry], by_tag: bool) -> list[_Group]:
    groups: dict[str, list[_Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.valve.tag.casefold() if by_tag else entry.id, []).append(entry)
    return [_Group(members) for members in groups.values()]


def _sheets(
    result: Result, groups: Sequence[_Group], ready: Mapping[str, str]
) -> Iterator[tuple[str, Markup]]:
    for group in groups:
        if group.comparison:
            comparison = _environment().get_template("comparison.html")
            yield group.comparison, Markup(comparison.render(_shared(result), entries=group.entries))
        for entry in group.entries:
            yield entry.id, Markup(ready.get(entry.id) or _sheet(result, entry.valve, group))


def _sheet(result: Result, valve: ValveResult, group: _Group) -> str:
    sheet = _environment().get_template("sheet.html")
    return sheet.render(_shared(result), valve=valve, state=state_of(valve), group=group)


def _shared(result: Result) -> dict[str, object]:
    return {"result": result, "states": _WORDS_OF.get(result.command, STATES), "embedded": False}


def _asset(name: str) -> Markup:
    return Markup((resources.files(__package__) / "templates" / name).read_text(encoding="utf-8"))


class _Environment(Environment):
    getattr = staticmethod(getattr)  # type: ignore[assignment]  # a dot never stands for a key


@cache
def _environment() -> Environment:
    environment = _Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(tables=report_tables, brief=brief, open_items=open_items)
    environment.globals.update(plots=plots, some=some, each=html_rows.each)
    environment.filters["spoken"] = layout.spoken
    return environment
