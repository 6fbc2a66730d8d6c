"""A result as JSON."""

from collections.abc import Iterable, Iterator
from dataclasses import fields

import orjson

from valvesage.model.result import Result, ValveResult


def encoded(valve: ValveResult) -> tuple[str, bytes]:
    """A valve's status and its JSON, which is all that a run for JSON alone needs to keep."""
    return valve.status, bytes(memoryview(orjson.dumps(valve)))  # the original takes up to twice its length


def pieces(result: Result, valves: Iterable[ValveResult | bytes]) -> Iterator[bytes]:
    """UTF-8, one valve a line, so that a long run need not hold them all. A valve may come `encoded`."""
    names = (field.name for field in fields(result) if field.name not in ("valves", "rule_profiles"))
    head = {name: getattr(result, name) for name in names}
    yield orjson.dumps({"schema": result.schema} | head)[:-1] + b',"valves":['
    for index, valve in enumerate(valves):
        yield b",\n" if index else b"\n"
        yield valve if isinstance(valve, bytes) else orjson.dumps(valve)
    yield b"\n]}\n"
