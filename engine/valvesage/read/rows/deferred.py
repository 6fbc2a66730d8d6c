"""Rows whose cells are read only when they are wanted, and so by the process that sizes them."""

from collections.abc import Callable
from typing import Any, TypeAlias

from valvesage.model.service import BadRow, Service

Deferrable: TypeAlias = "Service | BadRow | Deferred"


class Deferred:
    __slots__ = ("read",)

    def __init__(self, read: Callable[[], Service | BadRow]) -> None:
        self.read = read

    def __reduce__(self) -> tuple[Any, ...]:
        """A spawned process gets the row itself, and not the sheet."""
        return finished, (self.read(),)


def finished(row: Deferrable) -> Service | BadRow:
    return row.read() if isinstance(row, Deferred) else row
