"""A result for the terminal: a table of all valves."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text

from valvesage import units
from valvesage.model.result import Result, ValveResult
from valvesage.output import layout, open_items
from valvesage.output.layout import count
from valvesage.output.text_table import TextTable
from valvesage.read.formats.grid import some
from valvesage.units import Display

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_PIPED_WIDTH = 170
_ROOMY_WIDTH = 110  # narrower, the table leaves out class, material and fail action
STYLES = {"error": "bold red", "warning": "yellow", "advice": "cyan"}
OPEN = "magenta"


def console() -> Console:
    """Users' text is never taken for markup."""
    screen = Console(markup=False, emoji=False, highlight=False)
    if not screen.is_terminal:
        screen.width = _PIPED_WIDTH
    return screen


def safe(text: str, style: str = "") -> Text:
    """Without the control characters that would steer the terminal."""
    return Text(_CONTROL.sub(" ", text), style)


def indented(screen: Console, text: str, style: str = "", depth: int = 1) -> None:
    margin = "  " * depth
    hanging = margin + ("  " if text.startswith("- ") else "")
    lines = textwrap.fill(safe(text).plain, screen.width, initial_indent=margin, subsequent_indent=hanging)
    screen.print(Text(lines, style), soft_wrap=True)


def table(*headings: str, numbers: Sequence[str] = ()) -> TextTable:
    return TextTable(
        [safe(each, "table.header") for each in headings], [each in numbers for each in headings]
    )


def _span(values: Iterable[float | None]) -> str:
    known = [value for value in values if value is not None]
    ends = dict.fromkeys(units.figures(round(end, 9)) for end in (min(known), max(known))) if known else ()
    return " to ".join(ends) or "-"


def _whole(values: Iterable[float | None]) -> list[float | None]:
    return [None if value is None else round(value) for value in values]


def show(screen: Console, result: Result) -> None:
    processed = [valve for valve in result.valves if valve.status != "input_error"]
    _show_open_items(screen, processed)
    if processed:
        if result.command in ("size", "operate"):
            screen.print(_sizing_table(processed, result.command == "operate"))
        else:
            screen.print(_valve_table(processed, result.command, screen.width))
    if result.command == "review":
        _show_bids(screen, processed)
    for valve in result.valves:
        _show_attention(screen, valve, result.command)
    screen.print()
    for note in result.notes:
        screen.print(safe(note, "dim"))
    screen.print(safe(_tally(result), "bold"))


def _show_open_items(screen: Console, valves: Sequence[ValveResult]) -> None:
    shared = open_items.gathered(valves)
    if shared:
        screen.print(Text("Open items", f"bold underline {OPEN}"))
    for each in shared:
        screen.print(safe(some(each.tags), "bold") + safe(f" - {each.label}, {some(each.places)}", "dim"))
        indented(screen, each.item.said, OPEN)
    if shared:
        screen.print()


def _valve_table(valves: Sequence[ValveResult], command: str, width: int) -> TextTable:
    kv = all(valve.display and valve.display.kv for valve in valves)
    numbers = ("Required Kv" if kv else "Required Cv", "Travel %", "dBA")
    rows = table(
        "Tag", "Recommendation" if command == "select" else "Valve", *numbers, "Findings", numbers=numbers
    )
    for valve in valves:
        summary = valve.selection.summary if valve.selection else ""
        if width < _ROOMY_WIDTH:
            summary = summary.partition(", Class ")[0]
        if valve.selection and valve.selection.noise_treatment not in (None, "none"):
            summary += ", path treatment"
        levels = [case.noise_dba for case in valve.cases if case.noise_dba is not None]
        rows.add_row(
            safe(valve.tag, "bold"),
            safe(f"NO FIT. Nearest: {summary}" if summary else "Not selected", "red")
            if valve.status == "no_fit"
            else safe(summary),
            _span(case.kv_required if kv else case.cv_required for case in valve.cases),
            _span(_whole(case.travel_pct for case in valve.cases)),
            f"{max(levels):.0f}" if levels else "-",
            _findings(valve),
        )
    return rows


def _findings(valve: ValveResult) -> Text:
    counts = Counter(finding.severity for finding in valve.findings if finding.severity != "advice")
    parts = [Text(count(len(valve.open_items), "open item"), OPEN)] if valve.open_items else []
    parts += [Text(count(number, severity), STYLES[severity]) for severity, number in counts.items()]
    return Text(", ").join(parts)


def _sizing_table(valves: Sequence[ValveResult], operating: bool) -> TextTable:
    numbers = ("Flow", *(("P2", "Opening") if operating else ()), "ΔP", "Cv", "Kv", "dBA")
    rows = table("Tag", "Case", *numbers, "State", numbers=numbers)
    rows.caption = "* calculated" if operating else None
    for valve in valves:
        display = valve.display or Display()
        for case in valve.cases:
            flow, unit = layout.flow(case, valve)
            damaging = case.dp_damage_kpa is not None and (case.dp_kpa or 0) > case.dp_damage_kpa
            states = {"choked": case.choked, "flashing": case.flashing, "cavitation damage": damaging}
            states = {"open item": bool(valve.open_items), **states}
            point = {"flow": f"{units.figures(flow)} {unit}"}
            if operating:
                point["p2"] = "-" if case.p2_kpa_a is None else display.text(case.p2_kpa_a * 1e3, "pressure")
                point["opening"] = "-" if case.travel_pct is None else f"{case.travel_pct:.1f}%"
            rows.add_row(
                safe(valve.tag if case is valve.cases[0] else "", "bold"),
                safe(case.name),
                *("*" * (name == case.solved_for) + text for name, text in point.items()),
                "-" if case.dp_kpa is None else display.text(case.dp_kpa * 1e3, "pressure_difference"),
                *(
                    _span([value])
                    for value in (case.cv_required, case.kv_required, *_whole([case.noise_dba]))
                ),
                ", ".join(name for name, holds in states.items() if holds),
            )
    return rows


def _show_bids(screen: Console, valves: Sequence[ValveResult]) -> None:
    """Several valves for one tag, side by side."""
    by_tag: dict[str, list[ValveResult]] = {}
    for valve in valves:
        by_tag.setdefault(valve.tag.casefold(), []).append(valve)
    for bids in (bids for bids in by_tag.values() if len(bids) > 1):
        display = bids[0].display or Display()
        names = [
            (bid.selection and bid.selection.vendor) or f"Bid {index}" for index, bid in enumerate(bids, 1)
        ]
        rows = table(bids[0].tag, *names)
        for field in layout.SPECIFICATION[1:]:
            texts = [field.text(bid.selection, display) for bid in bids]
            if len(set(texts)) > 1:
                rows.add_row(field.label, *(safe(text or "-") for text in texts))
        rows.add_row("Travel %", *(_span(_whole(case.travel_pct for case in bid.cases)) for bid in bids))
        rows.add_row("Noise, dBA", *(_span(_whole(case.noise_dba for case in bid.cases)) for bid in bids))
        rows.add_row("Findings", *(_findings(bid) or "none" for bid in bids))
        screen.print()
        screen.print(rows)


def _show_attention(screen: Console, valve: ValveResult, command: str) -> None:
    lines = [(problem, "red") for problem in valve.problems]
    lines += [(each.text, "cyan") for each in valve.differences]
    if command == "review":
        lines += [
            (f"{f.severity}: {f.text} {f.remedy or ''} [{f.rule}]", STYLES[f.severity])
            for f in valve.findings
            if f.severity != "advice"
        ]
        unchecked = [c for c in valve.checklist if c.status == "confirm" and c.severity == "error"]
        if needed := dict.fromkeys(name for check in unchecked for name in check.missing):
            lines.append((f"Not fully checked. Missing input: {', '.join(needed)}.", "dim"))
        if beyond := [check.rule for check in unchecked if not check.missing]:
            lines.append((f"Could not be checked: {', '.join(beyond)}.", "yellow"))
    if command in ("size", "operate"):
        lines += [
            (f"{case.name}: {note}", "yellow")
            for case in valve.cases
            for note in case.notes
            if not valve.problems
        ]
        lines += [
            (item.text, "dim")
            for item in valve.assumptions
            if item.field in _SIZED_WITH
            and item.kind == "assumed"
            and (item.field, valve.phase) != ("xt", "liquid")
        ]
    if lines:
        vendor = valve.selection and command == "review" and valve.selection.vendor
        screen.print()
        screen.print(safe(f"{valve.tag} ({vendor})" if vendor else valve.tag, "bold"))
        for text, style in lines:
            indented(screen, text, style)


_SIZED_WITH = {
    "characteristic",
    "fl",
    "xt",
    "size",
    "temperature",
    "density",
    "sg",
    "mw",
    "k",
    "z",
    "vapor_pressure",
    "viscosity",
    "fluid",
}


def _tally(result: Result) -> str:
    counts = Counter(valve.status for valve in result.valves)
    done = {"select": "selected", "size": "sized", "review": "reviewed", "operate": "calculated"}[
        result.command
    ]
    failed = sum(any(f.severity == "error" for f in v.findings) for v in result.valves if v.status == "ok")
    others = {
        "with open items": sum(bool(valve.open_items) for valve in result.valves),
        "with errors": failed,
        "with no fit": counts["no_fit"],
        "with input problems": counts["input_error"],
    }
    tally = ", ".join(
        [f"{count(counts['ok'], 'valve')} {done}", *(f"{n:,} {what}" for what, n in others.items() if n)]
    )
    assumed = sum(item.kind == "assumed" for valve in result.valves for item in valve.assumptions)
    where = "`valvesage explain FILE TAG` or --out DIR" if result.command == "select" else "--out DIR"
    return f"{tally}. {count(assumed, 'value')} assumed; {where} shows them with the rest."
