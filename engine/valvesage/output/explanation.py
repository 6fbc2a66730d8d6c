"""Why this valve, for the terminal: on one screen, or in full."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from rich.console import Console
from rich.text import Text

from valvesage import units
from valvesage.model.open_item import OpenItem
from valvesage.model.result import Contender, Finding, ValveResult
from valvesage.output import brief, layout, open_items, terminal
from valvesage.output.terminal import OPEN, STYLES, indented, safe
from valvesage.output.text_table import TextTable
from valvesage.units import Display

SCREEN = 50  # lines
_PIPED_WIDTH, _WIDEST = 80, 110  # piped text is for pasting into a message
_MOST_CASES = 5
_LONGEST = 8  # lines in a paragraph
_HEADING = "bold underline"


@dataclass(slots=True)
class _Paragraph:
    """Where the screen is too short, the paragraphs of the highest `rank` go first. Rank 0 stays."""

    heading: str
    lines: list[Text]
    rank: int = 0


def short(screen: Console, valve: ValveResult, notes: Sequence[str] = ()) -> None:
    """At most `SCREEN` lines. What does not fit is counted in the last."""
    width = min(screen.width, _WIDEST) if screen.is_terminal else _PIPED_WIDTH
    paragraphs, left_out = list(_paragraphs(valve, notes, width)), 0
    while len(lines := _laid_out(paragraphs) + _last_line(valve, left_out, width)) > SCREEN:
        last = max(reversed(range(len(paragraphs))), key=lambda index: paragraphs[index].rank)
        del paragraphs[last]
        left_out += 1
    for line in lines:
        screen.print(line, soft_wrap=True)


def _laid_out(paragraphs: Sequence[_Paragraph]) -> list[Text]:
    lines, heading = list[Text](), ""
    for paragraph in paragraphs:
        if paragraph.heading != heading:
            heading = paragraph.heading
            lines += [Text(), Text(heading, _HEADING)] if heading.strip() else [Text()]
        lines += paragraph.lines
    return lines


def _last_line(valve: ValveResult, left_out: int, width: int) -> list[Text]:
    if not valve.selection and not left_out:
        return []
    more = f"{layout.count(left_out, 'more point')}, " if left_out else ""
    return _wrapped(f"--full gives {more}every reason, {brief.behind(valve)}.", width, "dim")


def _wrapped(text: str, width: int, style: str = "", indent: str = "") -> list[Text]:
    lines = textwrap.wrap(
        safe(text).plain,
        width,
        initial_indent=indent,
        subsequent_indent=indent * 2,
        max_lines=_LONGEST,
        placeholder=" ...",
        break_on_hyphens=False,
    )
    return [Text(line, style) for line in lines]


def _paragraphs(valve: ValveResult, notes: Sequence[str], width: int) -> Iterator[_Paragraph]:
    def part(heading: str, text: str, rank: int = 0, style: str = "") -> _Paragraph:
        return _Paragraph(heading, _wrapped(text, width, style, "  " if heading.strip() else ""), rank)

    yield part("", _title(valve), style="bold")
    if valve.selection:
        yield part("", _verdict(valve), style="bold green" if valve.status == "ok" else "bold red")
    if valve.selection and valve.status == "ok":
        yield part("", _specification(valve))
    for place, problem in enumerate(valve.problems):
        yield part("What stops it", problem, min(place, 1), "red")
    for item in valve.open_items:
        yield part("Open items", _open_item(item), 1, OPEN)
    for finding in brief.faults(valve):
        rank = 1 if finding.severity == "error" else 4
        yield part("Findings", _finding(finding), rank, STYLES[finding.severity])
    if valve.cases:
        yield _Paragraph(" ", _case_lines(valve) + _wrapped(brief.treatment_note(valve), width, "dim"), 3)
    if valve.status == "ok":
        for place, reason in enumerate(brief.deciding_reasons(valve)):
            said = f"{brief.decision(valve, reason)}. {reason.text} [{brief.cited(reason.source)}]"
            yield part("Why", said, 2 if place < 3 else 5)
        if margin := brief.tightest_margin(valve):
            yield part("  ", f"Tightest margin: {margin.text}", 2)
        if rival := brief.runner_up(valve):
            yield part("  ", f"{rival.standing}: {rival.contender.summary}. {rival.contender.text}", 2)
    for text in brief.decisive_assumptions(valve):
        yield part("Assumed values that matter", text, 4)
    for each in valve.differences:
        yield part("Differs from the sheet", each.text, 5, "cyan")
    for place, note in enumerate(notes, 1):  # the last is about the catalog
        yield part("   ", note, 3 if place == len(notes) else 6, "dim")


def _title(valve: ValveResult) -> str:
    return " - ".join(filter(None, [valve.tag, valve.service, valve.fluid]))


def _verdict(valve: ValveResult) -> str:
    assert valve.selection
    recommended = "Recommended, subject to the open items" if valve.open_items else "Recommended"
    return f"{recommended if valve.status == 'ok' else 'NO FIT. The nearest is'}: {valve.selection.summary}"


def _specification(valve: ValveResult) -> str:
    """The main parts that the summary leaves out."""
    display, absent = valve.display or Display(), brief.absent(valve)
    parts = {each: each.text(valve.selection, display) for each in brief.PARTS if each.key not in absent}
    return "; ".join(f"{each.label}: {text}" for each, text in parts.items() if text)


def _open_item(item: OpenItem) -> str:
    return f"{open_items.label(item)}, {item.text}"


def _finding(finding: Finding) -> str:
    return f"{finding.severity.capitalize()}: {finding.text} {finding.remedy or ''}".rstrip()


def _case_lines(valve: ValveResult) -> list[Text]:
    """A line for each case, under the names and the units of its figures."""
    display, cases = valve.display or Display(), valve.cases[:_MOST_CASES]
    flows = [layout.flow(case, valve) for case in cases]
    columns = [["Flow", flows[0][1], *(units.figures(flow) for flow, _ in flows)]]
    for figure in brief.CASE_FIGURES:
        if any(texts := figure.texts(cases, display)):
            columns.append([figure.short, figure.unit(display), *(text or "-" for text in texts)])
    names = ["Case", "", *(safe(case.name).plain[:12] for case in cases)]
    lines = [
        Text(
            name.ljust(max(map(len, names)))
            + "".join(column[row].rjust(2 + max(map(len, column))) for column in columns),
            "dim" if row < 2 else "",
        )
        for row, name in enumerate(names)
    ]
    others = len(valve.cases) - len(cases)
    return [*lines, Text(f"and {layout.count(others, 'more case')}", "dim")] if others else lines


def full(screen: Console, valve: ValveResult, notes: Sequence[str] = ()) -> None:
    """Every figure, reason, contender, question and assumption."""
    screen.print(safe(_title(valve), "bold"))
    if valve.selection:
        screen.print(safe(_verdict(valve), "bold green" if valve.status == "ok" else "bold red"))
    _section(screen, "What stops it", valve.problems)
    _section(screen, "Open items", map(_open_item, valve.open_items))
    if valve.selection:
        _show_details(screen, valve)
    for note in ("", *notes):
        screen.print(safe(note, "dim"))


def _show_details(screen: Console, valve: ValveResult) -> None:
    _section(screen, "Findings", (f"{_finding(each)} [{each.rule}]" for each in valve.findings))
    _section(screen, "Differs from the sheet", (each.text for each in valve.differences))
    screen.print()
    screen.print(_case_table(valve))
    limits = dict.fromkeys(note for case in valve.cases for note in case.notes)
    _section(screen, "Outside a method's range", limits)
    _show_reasons(screen, valve)
    _section(screen, "Runners-up", map(_contender, valve.alternatives))
    _section(screen, "Rejected", map(_contender, valve.rejected))
    _section(screen, "To confirm", (f"{each.text} [{each.rule}]" for each in brief.questions(valve)))
    _section(screen, "Assumed, looked up or inferred", (each.text for each in valve.assumptions))
    if detail := valve.detail:
        texts = [each.text for each in detail.margins] + [each.text for each in detail.sensitive_to]
        _section(screen, "Margins", texts)


def _contender(contender: Contender) -> str:
    return f"{contender.summary}. {contender.text} [{', '.join(contender.rules)}]"


def _section(screen: Console, title: str, lines: Iterable[str]) -> None:
    for index, line in enumerate(lines):
        if not index:
            screen.print(Text(f"\n{title}", _HEADING))
        indented(screen, f"- {line}")


def _case_table(valve: ValveResult) -> TextTable:
    display, names = valve.display or Display(), [case.name for case in valve.cases]
    table = terminal.table("", "Unit", *names, numbers=names)
    flows = [layout.flow(case, valve) for case in valve.cases]
    table.add_row("Flow", flows[0][1], *(units.figures(value) for value, _ in flows))
    for figure in (
        *layout.CONDITIONS,
        *layout.SIZING,
        *(layout.CAVITATION if valve.phase == "liquid" else ()),
    ):
        texts = figure.texts(valve.cases, display)
        if any(texts):
            table.add_row(figure.label, figure.unit(display), *texts)
    return table


def _show_reasons(screen: Console, valve: ValveResult) -> None:
    screen.print(Text("\nWhy", _HEADING))
    last, told = "", set()
    for reason in valve.reasons:
        if reason.decides != last:
            last = reason.decides
            indented(screen, brief.decision(valve, reason), "bold")
        indented(screen, reason.text, depth=2)
        indented(screen, f"[{reason.rule}] {reason.source}", "dim", 3)
        if reason.dissent and reason.dissent not in told:
            told.add(reason.dissent)
            indented(screen, f"Another view, {reason.dissent}", "dim", 3)
