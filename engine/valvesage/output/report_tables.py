"""The report's tables, as rows of plain text in the reader's units."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain, repeat
from operator import attrgetter
from typing import Any, NamedTuple

from valvesage import units
from valvesage.model.result import Check, Contender, Margin, Value, ValveResult
from valvesage.output import brief, layout
from valvesage.output.layout import Figure
from valvesage.rules.text import spoken
from valvesage.selection.resources import rulebase
from valvesage.units import Display

Texts = tuple[str, ...]

_FLOW = "flow"
_OF_A_CASE = (*layout.CONDITIONS, *layout.SIZING, *layout.CAVITATION, *layout.FACTORS)
_case_values = attrgetter(*(field.key for field in _OF_A_CASE))
_CASE_GROUPS = {
    "Conditions": [_FLOW, *(field.key for field in layout.CONDITIONS)],
    "Sizing": [field.key for field in layout.SIZING],
    "Cavitation and choking": [field.key for field in layout.CAVITATION],
    "Factors": [field.key for field in layout.FACTORS],
}
_SIGNS = {"up": "+", "down": "\N{MINUS SIGN}"}
_KINDS = ("assumed", "inferred", "read", "looked_up")
_MARKS = {"fail": "Fail", "confirm": "Confirm", "pass": "Pass", "not_applicable": "n/a"}
_WITHOUT_A_VALVE = {"inlet_pipe_in", "outlet_pipe_in", "schedule", "noise_limit_dba"}
_COMPARED_BY_CASE = (
    _FLOW,
    "p1_kpa_a",
    "p2_kpa_a",
    "cv_required",
    "travel_pct",
    "noise_dba",
    "outlet_velocity_m_s",
)


class Row(NamedTuple):
    label: str
    cells: Sequence[str]


def specification(valve: ValveResult) -> list[tuple[str, str]]:
    return _known(_specified(valve), vars(valve.selection), valve) if valve.selection else []


def main_specification(valve: ValveResult) -> list[tuple[str, str]]:
    """Without the lines that only say that a part is absent."""
    return _known(_specified(valve), vars(valve.selection) | dict.fromkeys(brief.absent(valve)), valve)


def _specified(valve: ValveResult) -> Sequence[Figure]:
    """Of a reviewed valve, which has no reasons, a dimension that its sheet leaves out is only typical."""
    if valve.reasons:
        return layout.SPECIFICATION
    typical = [f"{name}_mm" for name in ("port", "stroke") if name not in valve.inputs.get("valve", {})]
    return [each for each in layout.SPECIFICATION if each.key not in typical]


def figures(valve: ValveResult) -> list[tuple[str, str]]:
    """Plain sizing has no valve, so it has no actuator, rating or leakage either."""
    fields = [field for field in layout.FIGURES if valve.selection or field.key in _WITHOUT_A_VALVE]
    return _known(fields, valve.figures, valve)


def _known(fields: Iterable[Figure], values: Mapping[str, Any], valve: ValveResult) -> list[tuple[str, str]]:
    scales = layout.scales(_display(valve))
    return [(each.label, text) for each in fields if (text := scales[each.key].text(values.get(each.key)))]


def marked(pairs: Iterable[tuple[str, str]], doubted: Container[str]) -> list[Texts]:
    return [(label, text, label if label in doubted else "") for label, text in pairs]


def _display(valve: ValveResult) -> Display:
    return valve.display or Display()


def valve_size(valve: ValveResult) -> str:
    return _display(valve).nominal(float(valve.figures["valve_size_in"] or 0))


def case_rows(valve: ValveResult) -> dict[str, Texts]:
    """By key, each figure that some case has: its label, its unit and a cell for each case."""
    if not valve.cases:
        return {}
    scales, blank = layout.scales(_display(valve)), ("",) * len(valve.cases)
    flows = [layout.flow(case, valve) for case in valve.cases]
    rows = {_FLOW: ("Flow", flows[0][1], *[units.figures(flow) for flow, _ in flows])}
    for field, values in zip(_OF_A_CASE, zip(*map(_case_values, valve.cases), strict=True), strict=True):
        scale = scales[field.key]
        if (cells := tuple(map(scale.cell, values))) != blank:
            rows[field.key] = field.label, scale.unit, *cells
    return rows


def cases(rows: Mapping[str, Texts]) -> dict[str, list[Texts]]:
    """The `case_rows` by heading."""
    groups = {heading: [rows[key] for key in keys if key in rows] for heading, keys in _CASE_GROUPS.items()}
    return {heading: some for heading, some in groups.items() if some}


def main_cases(rows: Mapping[str, Texts]) -> list[Texts]:
    """Those that the first page has room for."""
    return [rows[_FLOW], *[rows[field.key] for field in brief.PAGE_FIGURES if field.key in rows]]


def findings(valve: ValveResult) -> list[Texts]:
    return [
        (
            each.severity,
            each.severity.capitalize(),
            each.text,
            each.remedy or "",
            each.rule,
            each.source,
            each.dissent or "",
        )
        for each in valve.findings
    ]


def margins(listed: Iterable[Margin]) -> list[Texts]:
    return [
        (
            spoken(each.input).capitalize(),
            f"{_SIGNS[each.direction]}{abs(each.change_pct):g}%",
            each.text,
            each.rule or "",
        )
        for each in listed
    ]


def deciding_reasons(valve: ValveResult) -> list[Texts]:
    return [
        (brief.decision(valve, each), each.text, brief.cited(each.source))
        for each in brief.deciding_reasons(valve)
    ]


def checks(listed: Iterable[Check]) -> list[Texts]:
    return [(check.status, _MARKS[check.status], check.text, check.rule) for check in listed]


def contenders(listed: Iterable[Contender]) -> list[Texts]:
    return [(each.summary, each.text, ", ".join(each.rules)) for each in listed]


def case_notes(valve: ValveResult) -> dict[str, list[str]]:
    """Each note, with the cases that it is about."""
    notes: dict[str, list[str]] = {}
    for case in valve.cases:
        for note in case.notes:
            notes.setdefault(note, []).append(case.name)
    return notes


def greatest(valve: ValveResult, key: str) -> str:
    """The largest figure of any case; nothing for a valve that does not fit."""
    known = [value for case in valve.cases if (value := getattr(case, key)) is not None]
    if not known or valve.status != "ok":
        return ""
    return layout.BY_KEY[key].number(max(known))


def reasons(valve: ValveResult) -> list[Texts]:
    """Those that decide one thing stand together, and the first of them has its label."""
    groups: dict[str, list[Texts]] = {}
    evidence = _evidence(_display(valve))
    for each in valve.reasons:
        group = groups.setdefault(label := layout.decided(each.decides), [])
        compared = " · ".join(filter(None, map(evidence, each.values, each.values.values())))
        said = each.text, compared, each.rule, each.source, each.dissent or "", ", ".join(each.overrules)
        group.append(("" if group else label, *said))
    return list(chain.from_iterable(groups.values()))


@lru_cache(maxsize=32)
def _evidence(display: Display) -> Callable[[str, Value], str]:
    """Words a value that a rule compared. Quoted texts, and numbers of unknown dimension, are left out."""
    facts, formatter = rulebase().facts, cache(display.formatter)

    @lru_cache(maxsize=4096, typed=True)
    def worded(name: str, value: Value) -> str:
        if (fact := facts.get(name)) and fact.kind == "text":
            return ""
        if value is None or isinstance(value, (bool, str)):
            return f"{spoken(name)}: {'unknown' if value is None else layout.spoken(value)}"
        return f"{spoken(name)}: {formatter(fact.dimension)(value)}" if fact else ""

    return worded


def assumptions(valve: ValveResult) -> list[Texts]:
    """By kind, and the first of each has its label."""
    rows: list[Texts] = []
    for kind in _KINDS:
        texts = [each.text for each in valve.assumptions if each.kind == kind]
        rows += zip(chain([spoken(kind).capitalize()], repeat("")), texts, strict=False)
    return rows


def comparison(bids: Sequence[ValveResult]) -> dict[str, list[Row]]:
    """Rows by heading, with a cell for each bid. Each cell has its unit, as bids may differ in that."""
    tables = {"Valve": specification, "Operating cases": _operating, "Figures": figures}
    order = {field.label: place for place, field in enumerate(layout.SPECIFICATION + layout.FIGURES)}
    groups = {}
    for heading, table in tables.items():
        columns = [dict(table(bid)) for bid in bids]
        labels = list(dict.fromkeys(label for column in columns for label in column))
        labels.sort(key=lambda label: order.get(label, 0))
        groups[heading] = [Row(label, [column.get(label, "") for column in columns]) for label in labels]
    return {heading: rows for heading, rows in groups.items() if rows}


def _operating(valve: ValveResult) -> Iterator[tuple[str, str]]:
    if not valve.cases:
        return
    yield "Cases", " / ".join(case.name for case in valve.cases)
    for key, (label, unit, *cells) in case_rows(valve).items():
        if key in _COMPARED_BY_CASE:
            yield label, f"{' / '.join(cell or 'none' for cell in cells)} {unit}".rstrip()
