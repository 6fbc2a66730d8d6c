"""The fields of a service and its valve, as the knowledge base declares them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from sys import intern
from typing import Any, Literal, get_args, get_origin

from valvesage import knowledge, units
from valvesage.model.service import Service, Valve
from valvesage.model.vocabulary import Trait

FLOWS = ("flow", "vapor_flow")
OUTLETS = ("p2", "drop")
THREE_CASES = ("min", "normal", "max")


@dataclass(frozen=True, eq=False, slots=True)
class Field:
    key: str
    name: str  # our own column name
    scope: str  # case, service, valve or trait
    holds: str  # text, word, flow, or a dimension
    dimensions: tuple[str, ...] = ()  # empty unless it holds a number
    words: tuple[str, ...] = ()
    near: tuple[str, ...] = ()
    absolute: bool = False  # a pressure that is absolute by custom
    strict: bool = True  # a fault in it stops the row
    typical: Mapping[str, list[float]] = field(default_factory=dict)
    sheet: str = ""  # its section of the datasheet
    result: str = ""  # its key in a result, if it has one
    template: bool = False  # the empty list has a column for it

    @property
    def choices(self) -> tuple[str | bool, ...]:
        """The words of the vocabulary that it may hold, or True and False."""
        typed = Valve.model_fields.get(self.key) or Service.model_fields.get(self.key)
        kind = next(iter(get_args(typed.annotation)), None) if typed else None
        return (True, False) if kind is bool else get_args(kind) if get_origin(kind) is Literal else ()

    def unit(self, spelling: str) -> units.Unit | None:
        """The unit that a spelling names, if it suits this field. Any pressure suits a difference."""
        either = ("pressure",) if self.holds == "pressure_difference" else ()
        return units.find(spelling, *self.dimensions, *either)


def headers() -> Any:
    return knowledge.document("headers.yaml")


def _declared() -> Any:
    return knowledge.document("fields.yaml")


def _field(key: str, scope: str, entry: dict[str, Any]) -> Field:
    kinds = (entry["in"],) if isinstance(entry["in"], str) else tuple(entry["in"])
    return Field(
        intern(key),  # Python matches an interned keyword argument much sooner
        entry["name"],
        scope,
        kinds[0],
        {"text": (), "result": (), "word": (), "flow": units.FLOWS}.get(kinds[0], kinds),
        (entry["name"], *entry.get("words", ())),
        tuple(entry.get("near", ())),
        entry.get("absolute", False),
        entry.get("strict", False),
        entry.get("typical", {}),
        entry.get("sheet", ""),
        intern(entry.get("result", key if scope == "valve" else "")),
        entry.get("template", False),
    )


def _trait(key: str) -> Field:
    words = [key.replace("_", " "), *_declared()["traits"].get(key, ())]
    named = (*words, *(f"{word} service" for word in words))
    return Field(key, words[0].capitalize(), "trait", "word", words=named, strict=False)


@cache
def _listed() -> list[Field]:
    groups = _declared()["fields"].items()
    return [_field(key, scope, entry) for scope, group in groups for key, entry in group.items()]


@cache
def fields() -> dict[str, Field]:
    """Those that a cell can feed."""
    traits = [_trait(key) for group in get_args(Trait) for key in get_args(group)]
    return {each.key: each for each in (*_listed(), *traits) if each.holds != "result"}


@cache
def section(title: str) -> tuple[Field, ...]:
    """The lines under one heading of the datasheet."""
    return tuple(each for each in _listed() if each.sheet == title)


@cache
def specification() -> tuple[Field, ...]:
    """The fields that specify a valve, in the order of the datasheet."""
    return tuple(each for each in _listed() if each.scope == "valve" and each.sheet)


def column_name(key: str, case: str = "") -> str:
    """Our own column name for a field of Service, Case or Valve, or for a trait: `P1`, `Min flow`."""
    name = fields()[key].name
    if not case:
        return name
    return f"{case.capitalize()} {name.lower() if name[1:].islower() else name}"
