"""A case's state, with the part of its calculation that depends on P2."""

from collections.abc import Callable
from typing import NamedTuple

from valvesage.model.process import State
from valvesage.properties.notes import Notes
from valvesage.properties.substance import Outlet

OutletAt = Callable[[float, Notes], Outlet]


class Throttled(NamedTuple):
    state: State
    outlet_at: OutletAt | None = None  # for any P2. None where more than the outlet would change with it
