"""Declares facts that are words, as those of a recognized fluid or application are."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from valvesage.calculate.batch import Batch
from valvesage.calculate.graph import STEPS, Step, register
from valvesage.model.fact import Column, Fact, text_code
from valvesage.model.library import Library, Shelf
from valvesage.model.process import Process


def text_fact(name: str, read: Callable[[Process], str | None], doc: str) -> None:
    """Words that a rule quotes as `{name}`. None is unknown, and is quoted as nothing."""
    _add(Fact(name, "text", doc), lambda batch: batch.worded(lambda process: text_code(read(process))))


def choice_fact(
    name: str, values: tuple[str, ...], read: Callable[[Process], str | None], doc: str, column: str = ""
) -> None:
    """One of some words. None is unknown."""
    codes: dict[str | None, int] = {value: code for code, value in enumerate(values)}
    register(name, lambda batch: batch.worded(lambda p: codes.get(read(p))), doc, values, column=column)


def entry_fact(shelf: Shelf[Any], read: Callable[[Process], str | None], doc: str, column: str) -> None:
    """The id of the recognized entry, as a choice among those of the knowledge base and the packs."""

    def codes(batch: Batch) -> Column:
        places = _places(batch.processes[0].library, shelf.key)
        return batch.worded(lambda process: places.get(read(process) or ""))

    _add(Fact(shelf.fact, "choice", doc, column=column), codes)


@lru_cache(maxsize=16)
def _places(library: Library, shelf: str) -> dict[str, int]:
    return {name: at for at, name in enumerate(library.ids(shelf))}


def _add(fact: Fact, compute: Callable[[Batch], Column]) -> None:
    STEPS[fact.name] = Step(compute, ("batch",), fact)
