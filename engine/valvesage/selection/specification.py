"""The valve on each row as a `Selection`, and the other way round."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

import numpy as np

from valvesage import rules
from valvesage.catalog.design import Design
from valvesage.model.fact import Column
from valvesage.model.fields import specification
from valvesage.model.keys import measure
from valvesage.model.result import Selection
from valvesage.model.service import Valve
from valvesage.model.vocabulary import ROTARY
from valvesage.rules import Rulebase
from valvesage.rules.text import spoken
from valvesage.selection.fact_store import Candidates
from valvesage.units import Display

_HARDWARE = (
    "vendor",
    "model",
    "style",
    "variant",
    "rated_cv",
    "cage_guided",
    "balanced",
    "trim",
    "stages",
    "characteristic",
)


def stated_facts(rulebase: Rulebase, valves: Sequence[Valve]) -> dict[str, Column]:
    """What the valves say of the facts that rules would otherwise conclude."""
    return {
        name: np.array([rules.encode(rulebase.facts[name], getattr(valve, name)) for valve in valves])
        for name in rulebase.concluders
        if name in Valve.model_fields
    }


def selections(candidates: Candidates, *, shared: bool = False) -> list[Selection]:
    """Of a reviewed valve, only what its sheet says. With `shared`, equal ones are one object."""
    rulebase = candidates.reasoner.rulebase
    known = candidates.stated or rulebase.concluders
    columns: dict[str, list[Any]] = {}
    for each in (each for each in specification() if each.key in known):
        fact, column = rulebase.facts[each.key], candidates[each.key]
        if fact.kind == "number":  # where no actuator is large enough, its area is infinite
            factor = measure(each.result).factor
            columns[each.result] = [
                value / factor if math.isfinite(value) else None for value in column.tolist()
            ]
        else:
            columns[each.result] = rules.decode(fact, column)
    columns["pressure_class"] = [None if value is None else int(value) for value in columns["pressure_class"]]
    display = candidates.batch.processes[0].service.display or Display()  # a batch shares these units

    def selection(index: int, *values: Any) -> Selection:
        design = candidates.catalog.designs[index]
        made = Selection(**_hardware(design), **dict(zip(columns, values, strict=True)))
        made.summary = _summary(design, made, display)
        return made

    return list(
        map(cache(selection) if shared else selection, candidates.designs.tolist(), *columns.values())
    )


def as_valve(selection: Selection) -> Valve:
    """A recommendation as the valve of a row that is to be reviewed."""
    return Valve(**valve_fields(selection))


def valve_fields(selection: Selection) -> dict[str, Any]:
    """The same by field."""
    held = vars(selection)
    return {
        key: held[result] * factor if factor and held[result] else held[result]
        for key, result, factor in _of_a_valve()
    }


@cache
def _of_a_valve() -> list[tuple[str, str, float | None]]:
    """Each field of Valve that a selection has, its key there, and the factor of its unit, if any."""
    found = [(each, measure(each.result)) for each in specification() if each.key in Valve.model_fields]
    return [
        (each.key, each.result, None if unit.dimension == "number" else unit.factor) for each, unit in found
    ]


@lru_cache(maxsize=8192)
def _hardware(design: Design) -> dict[str, Any]:
    values = {name: getattr(design, name) for name in (*_HARDWARE, "flow_direction")}
    values |= {name: float(getattr(design, name)[-1]) for name in ("fl", "xt", "fd")}
    values |= {"size_in": float(design.size), "port_mm": design.port * 1e3, "stroke_mm": design.stroke * 1e3}
    values["outlet_size_in"] = design.expanded_outlet and float(design.expanded_outlet)
    return values | dict.fromkeys(name.replace("size", "size_in") for name in design.guessed)


@lru_cache(maxsize=8192)
def hardware_summary(design: Design, display: Display) -> str:
    """Size, style, trim and capacity in a few words."""
    ends = display.nominal(*filter(None, (design.size, design.expanded_outlet)))
    body = f"{ends} {'cage ' if design.cage_guided and design.trim == 'standard' else ''}{design.name}"
    parts = [f"{' '.join(filter(None, [design.vendor, design.model]))}: {body}" if design.vendor else body]
    if design.trim != "standard":
        stages = "" if "stages" in design.guessed else f"{design.stages}-stage "
        parts.append(f"{stages}{spoken(design.trim)} {'cage' if design.cage_guided else 'trim'}")
    if "rated_cv" not in design.guessed:
        parts.append(display.capacity(design.rated_cv))
    return ", ".join(parts)


def _summary(design: Design, selection: Selection, display: Display) -> str:
    shaped = design.style not in ROTARY and selection.characteristic != "inherent"
    rating = selection.pressure_class and f"Class {selection.pressure_class}"
    parts = [
        shaped and spoken(selection.characteristic or ""),
        selection.hardened and "hardened",
        f"PN {selection.pn:g}" if selection.pn else rating,
        spoken(selection.body_material or ""),
        selection.jacket and f"{spoken(selection.jacket)} jacket",
        selection.fail_action and f"fail {spoken(selection.fail_action)}",
        selection.downstream_device and f"with a {selection.downstream_device}",
    ]
    return ", ".join([hardware_summary(design, display), *(str(part) for part in parts if part)])
