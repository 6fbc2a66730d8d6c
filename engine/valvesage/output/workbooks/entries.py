"""What a datasheet says about one valve, as labelled values in the user's units."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from valvesage import units
from valvesage.constants import ATMOSPHERE
from valvesage.model.fields import FLOWS, Field, fields, section
from valvesage.model.fields import specification as specified_fields
from valvesage.model.result import CaseResult, Result, ValveResult
from valvesage.model.service import extreme_case
from valvesage.output import layout
from valvesage.selection.specification import valve_fields
from valvesage.units import Display

IDENTITY, CONDITIONS, INSTALLATION = (
    tuple(each.key for each in section(title)) for title in ("Identity", "Process data", "Installation")
)
# For each line of the specification: its key as an input, if it is one, and as a result.
_SPECIFIED_BY = [(each.key if each.key in fields() else "", each.result) for each in specified_fields()]


class DatasheetLine(NamedTuple):
    """One value for the valve, or one for each of its cases."""

    label: str
    unit: str
    values: Sequence[object]
    per_case: bool = False
    digits: int = 4  # that are shown; the cell holds them all

    @property
    def is_blank(self) -> bool:
        return self.values.count(None) == len(self.values)


def labelled(label: str, unit: str) -> str:
    return f"{label} ({units.printed(unit)})" if unit else label


def portable(display: Display) -> Display:
    """Gauge pressures would read back wrongly without the site's atmosphere, so they become absolute."""
    if display.atmosphere == ATMOSPHERE:
        return display
    return replace(display, pressure=_absolute(display), atmosphere=ATMOSPHERE)


def _absolute(display: Display) -> str:
    unit = units.lookup(display.unit("pressure"), "pressure")
    return unit.symbol if unit.basis == "absolute" else f"{unit.scale}a"


def unit_of(key: str, display: Display) -> str:
    """The unit that an input is written in. A flow's depends on its kind."""
    field = fields()[key]
    if field.absolute:
        return _absolute(display)
    return display.unit(field.holds) if field.dimensions and field.holds not in ("ratio", "flow") else ""


def stated(
    valve: ValveResult, keys: Iterable[str], display: Display, whole: bool = False
) -> list[DatasheetLine]:
    """Inputs of the service, as given. Unless it is to be `whole`, without the blank ones."""
    traits = valve.inputs.get("traits", {})
    listed = ", ".join(layout.spoken(name if holds else f"not {name}") for name, holds in traits.items())
    given = valve.inputs | {"tag": valve.tag, "traits": listed}
    return [_entry(key, [given], display) for key in keys if whole or given.get(key, "") != ""]


def columns(valve: ValveResult) -> list[dict[str, Any]]:
    """The cases as the sheet gave them: an extreme has no flow, even where it was sized as a case."""
    extremes = valve.inputs.get("extremes", ())
    sized = {extreme_case(each["name"]) for each in extremes}
    without_flow = [
        {key: value for key, value in each.items() if key not in FLOWS or not value[0]} for each in extremes
    ]
    return [*(case for case in valve.inputs["cases"] if case["name"] not in sized), *without_flow]


def conditions(valve: ValveResult, display: Display, whole: bool = False) -> list[DatasheetLine]:
    """The same for the inputs of the cases."""
    cases = columns(valve)
    given = set().union(*cases)
    return [
        _flow(key, cases, display) if key in FLOWS else _entry(key, cases, display, True)
        for key in CONDITIONS
        if whole or key in given
    ]


def specification(
    result: Result, valve: ValveResult, display: Display, whole: bool = False
) -> dict[str, list[DatasheetLine]]:
    """The recommended valve, or as much as the user said of a named one. Blank when none fits.

    Unless it is to be `whole`, a blank line is there only for a vendor to fill in.
    """
    chosen = valve.selection if result.command == "select" and valve.status == "ok" else None
    given = {} if result.command == "select" else valve.inputs.get("valve", {})
    given = valve_fields(chosen) if chosen else given
    values = [given.get(key) if key else chosen and getattr(chosen, other) for key, other in _SPECIFIED_BY]

    sections: dict[str, list[DatasheetLine]] = {}
    lines = map(_specified_lines(display, bool(chosen)), specified_fields(), values)
    for each, line in zip(specified_fields(), lines, strict=True):
        if whole or line.values[0] is not None or (each.key == "vendor" if chosen else each.template):
            sections.setdefault(each.sheet, []).append(line)
    return sections


@lru_cache(maxsize=32)
def _specified_lines(display: Display, chosen: bool) -> Callable[[Field, object], DatasheetLine]:
    return lru_cache(maxsize=4096, typed=True)(partial(_specified_line, display, chosen))


def _specified_line(display: Display, chosen: bool, field: Field, value: object) -> DatasheetLine:
    if field.key in fields():
        line = _entry(field.key, [{field.key: value}], display)
    else:
        scale = layout.scales(display)[field.result]
        line = DatasheetLine(field.name, scale.unit, [scale.value(value)])
    digits = 2 if field.result in layout.COARSE else 4 if field.key == "rated_cv" else 3
    return line._replace(digits=digits) if chosen else line


def specified(result: Result, valve: ValveResult, display: Display) -> list[DatasheetLine]:
    """Every line of the specification, without its headings."""
    return [line for lines in specification(result, valve, display, whole=True).values() for line in lines]


def calculated(valve: ValveResult, shown: Iterable[layout.Figure], display: Display) -> list[DatasheetLine]:
    """Results under each of the `columns`."""
    cases: Sequence[CaseResult | None] = valve.cases  # by place, since two may share a name
    if valve.inputs.get("extremes"):
        named = {case.name: case for case in valve.cases}
        cases = [named.get(each["name"]) or named.get(extreme_case(each["name"])) for each in columns(valve)]
    scales = layout.scales(display)
    held = [{} if case is None else vars(case) for case in cases]
    return [
        DatasheetLine(each.label, scale.unit, [scale.shown(case.get(each.key)) for case in held], True)
        for each in shown
        for scale in [scales[each.key]]
    ]


def figures(valve: ValveResult, shown: Iterable[layout.Figure], display: Display) -> list[DatasheetLine]:
    """Results for the valve as a whole."""
    scales, held = layout.scales(display), valve.figures
    return [
        DatasheetLine(each.label, scales[each.key].unit, [scales[each.key].shown(held.get(each.key))])
        for each in shown
    ]


def _entry(
    key: str, holders: Sequence[Mapping[str, Any]], display: Display, per_case: bool = False
) -> DatasheetLine:
    label, unit, written = _writing(key, display)
    values = [None if (value := holder.get(key)) is None else written(value) for holder in holders]
    return DatasheetLine(label, unit, values, per_case)


@lru_cache(maxsize=4096)
def _writing(key: str, display: Display) -> tuple[str, str, Callable[[Any], object]]:
    """An input's label and unit, and what makes its cell from its value."""
    holds, unit = fields()[key].holds, unit_of(key, display)

    @lru_cache(maxsize=64, typed=True)
    def written(value: Any) -> object:
        if unit:
            return _converted(value, unit, holds)
        is_word = holds == "word" and isinstance(value, bool | str)
        return None if value == "" else layout.spoken(value) if is_word else value

    return layout.named(key), unit, written


def _flow(key: str, cases: Sequence[Mapping[str, Any]], display: Display) -> DatasheetLine:
    """A flow of another kind than the first case's carries its own unit."""
    values: list[object] = []
    first = ""
    for case in cases:
        if key not in case:
            values.append(None)
            continue
        value, kind = case[key]
        unit = flow_unit(kind, display)
        first = first or unit.symbol
        number = _converted(value, unit.symbol, unit.dimension)
        values.append(number if unit.symbol == first else f"{number:.13g} {unit.symbol}")
    return DatasheetLine(fields()[key].name, first, values, True)


@lru_cache(maxsize=256)
def flow_unit(kind: str, display: Display) -> units.Unit:
    """The user's own unit or else the system's, but always one that says this kind of flow."""
    dimension = units.flow_dimension(kind)
    actual = "ACFH" if display.system == "us" else "Am3/h"
    symbols = (display.unit(dimension), Display(display.system).unit(dimension), actual)
    return next(unit for symbol in symbols if (unit := units.lookup(symbol, dimension)).flow == kind)


def _converted(value: float, unit: str, dimension: str) -> float:
    """Without the noise that a conversion leaves in the last bits."""
    return float(f"{units.from_si(value, unit, dimension):.13g}")
