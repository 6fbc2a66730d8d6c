"""Turns columns of facts into words: a rule's reason, its remedy and its evidence."""

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any, TypeAlias

import numpy as np

from valvesage import knowledge
from valvesage.errors import InputError
from valvesage.model.fact import Column, Fact, texts
from valvesage.rules.conditions import Compare, CompareFacts, Condition, tests
from valvesage.rules.problems import Problems
from valvesage.rules.vocabulary import Parameter, Vocabulary
from valvesage.units import Display

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_ALLOWED = {">": "at most", "<": "at least"}  # what a rule that fires on one comparison leaves open
_ENDLESS = {math.inf: "too large to calculate", -math.inf: "too small to calculate"}

_Part: TypeAlias = str | Fact | Parameter


class Template:
    """Text with gaps for facts and fixed quantities."""

    __slots__ = ("_gaps", "_parts", "facts")

    def __init__(self, parts: Sequence[_Part]) -> None:
        self._parts = tuple(parts)
        self._gaps = tuple(part.name for part in parts if isinstance(part, Fact))
        self.facts = tuple(dict.fromkeys(self._gaps))

    def render(self, worded: Callable[[str], Sequence[str]], display: Display, n: int) -> list[str]:
        """The text for each of `n` rows. `worded` gives a fact's `n` values, already in words."""
        pattern = "".join(_pattern(part, display) for part in self._parts)
        if not self._gaps:
            return [pattern % ()] * n
        columns = {name: worded(name) for name in self.facts}
        rows = zip(*(columns[name] for name in self._gaps), strict=True)
        return list(map(str.strip, map(pattern.__mod__, rows)))


def _pattern(part: _Part, display: Display) -> str:
    if isinstance(part, Fact):
        return "%s"
    return (part if isinstance(part, str) else describe_parameter(part, display)).replace("%", "%%")


def parse_template(written: str, vocabulary: Vocabulary, problems: Problems) -> Template:
    """Text with `{fact}` and `{$parameter}` in it."""
    parts: list[_Part] = []
    for index, piece in enumerate(_PLACEHOLDER.split(" ".join(written.split()))):
        try:
            parts.append(_placeholder(piece.strip(), vocabulary) if index % 2 else _literal(piece))
        except InputError as error:
            problems.add(error)
    return Template(parts)


def _placeholder(name: str, vocabulary: Vocabulary) -> Fact | Parameter:
    return vocabulary.parameter(name[1:]) if name.startswith("$") else vocabulary.fact(name)


def _literal(text: str) -> str:
    if "{" in text or "}" in text:
        raise InputError(f"a brace has no partner in '{text.strip()}'")
    return text


def evidence(condition: Condition, vocabulary: Vocabulary) -> Template:
    """Each fact that a condition tests, once, with the limits that it is held against."""
    if isinstance(condition, Compare) and condition.operator in _ALLOWED:
        fact = vocabulary.facts[condition.fact]
        limit = Parameter(condition.limit, fact.dimension)
        return Template([*_labelled(fact), f" ({_ALLOWED[condition.operator]} ", limit, ")"])
    limits: dict[str, dict[float | str, None]] = {}
    shown_as_limit = set()
    for test in tests(condition):
        held = limits.setdefault(test.fact, {})
        if isinstance(test, Compare):
            held[test.limit] = None
        elif isinstance(test, CompareFacts):
            held[test.other] = None
            shown_as_limit.add(test.other)
    names = [name for name, held in limits.items() if held or name not in shown_as_limit]
    unsaid = shown_as_limit.difference(names)
    entries = [_entry(vocabulary.facts[name], list(limits[name]), unsaid, vocabulary) for name in names]
    return Template(_joined(entries, ", "))


def _entry(fact: Fact, limits: list[float | str], unsaid: set[str], vocabulary: Vocabulary) -> list[_Part]:
    """One fact and its limits. A fact that is a limit shows its value only while it is `unsaid`."""
    if not limits:
        return _labelled(fact)
    shown: list[list[_Part]] = []
    for limit in limits:
        if not isinstance(limit, str):
            shown.append([Parameter(limit, fact.dimension)])
        elif limit in unsaid:
            unsaid.remove(limit)
            shown.append(_labelled(vocabulary.facts[limit]))
        else:
            shown.append([spoken(limit)])
    return [*_labelled(fact), " (against ", *_joined(shown, " and "), ")"]


def _labelled(fact: Fact) -> list[_Part]:
    return [spoken(fact.name) + (" " if fact.kind == "number" else ": "), fact]


def _joined(groups: list[list[_Part]], separator: str) -> list[_Part]:
    return [part for group in groups for part in (separator, *group)][1:]


@lru_cache(maxsize=4096)
def spoken(name: str) -> str:
    """A fact's name or value as it reads in a sentence."""
    names = knowledge.document("names.yaml")
    return names["whole"].get(name) or " ".join(names["words"].get(word, word) for word in name.split("_"))


def describe(fact: Fact, column: Column, display: Display) -> list[str]:
    """A column in words, as a template shows it."""
    if fact.kind == "text":
        return [text or "" for text in texts(column)]
    if fact.kind == "number":
        show = display.formatter(fact.dimension)
        if fact.dimension == "sound_difference":  # No method predicts hundredths of a decibel.
            column = np.where(abs(column) >= 0.1, column.round(1), column)
        numbers = column.tolist()
        said = {x: show(x) if math.isfinite(x) else _ENDLESS.get(x, "unknown") for x in set(numbers)}
        return list(map(said.__getitem__, numbers))
    words = _by_code(fact.values if fact.kind == "choice" else ("no", "yes"), spoken)
    return list(map(words.get, column.tolist(), repeat("unknown")))


def describe_parameter(parameter: Parameter, display: Display) -> str:
    """A fixed quantity in the reader's units."""
    return _ENDLESS.get(parameter.value) or display.text(parameter.value, parameter.dimension)


def decode(fact: Fact, column: Column) -> list[float | bool | str | None]:
    """A column as Python values: SI numbers, booleans or value names, and None for unknown."""
    if fact.kind == "text":
        return list(texts(column))
    if fact.kind == "number":
        return [None if math.isnan(x) else x for x in column.tolist()]
    return list(map(_by_code(fact.values if fact.kind == "choice" else (False, True)).get, column.tolist()))


@lru_cache(maxsize=512)
def _by_code(values: tuple[Any, ...], said: Callable[[Any], Any] | None = None) -> dict[float, Any]:
    """A float, as columns hold, is slow to compare with a key that is an int."""
    return {float(code): said(value) if said else value for code, value in enumerate(values)}
