"""What the sheet states about a service, or leaves to a default."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any, get_args

import numpy as np

from valvesage.calculate.batch import Batch, otherwise
from valvesage.calculate.facts.entries import choice_fact
from valvesage.calculate.graph import fact, register
from valvesage.model import vocabulary as words
from valvesage.model.fact import Column
from valvesage.model.process import Process


def _field(name: str, dimension: str, doc: str) -> None:
    column = name.replace("_", " ").capitalize()
    register(name, lambda batch: batch.stated(attrgetter(name)), doc, dimension, column=column)


def _trait(name: str, read: Callable[[Batch, Any], Column], doc: str) -> None:
    spoken = name.replace("_", " ")
    register(
        name,
        lambda batch: read(batch, name),
        doc % spoken,
        "flag",
        column=spoken.capitalize(),
    )


def _was_assumed(name: str) -> None:
    def assumed(process: Process) -> bool:
        return "assumed" in [item.kind for item in process.assumptions if item.field == name]

    doc = f"The {name.replace('_', ' ')} was neither given nor looked up."
    register(f"{name}_assumed", lambda batch: batch.worded(assumed), doc, "flag")


choice_fact("phase", get_args(words.Phase), lambda p: p.phase, "The phase at the inlet.")
choice_fact(
    "loop",
    get_args(words.Loop),
    lambda p: p.loop,
    "What the loop controls, stated or inferred from the tag.",
    "Loop",
)
choice_fact(
    "stated_fail_action",
    get_args(words.FailAction),
    lambda p: p.service.valve.fail_action,
    "The sheet's fail action.",
)
choice_fact(
    "stated_leakage_class",
    get_args(words.LeakageClass),
    lambda p: p.service.valve.leakage_class,
    "The sheet's leakage class.",
)
_field("line_class", "number", "The pressure class of the line.")
_field("line_length", "length", "The length of the line upstream.")
_field("outlet_run", "length", "The length of pipe from the valve to the flash tank or condenser.")
_field("closing_time", "time", "The time in which the valve closes.")
_was_assumed("vapor_pressure")
_was_assumed("viscosity")
for _name in get_args(words.ServiceTrait):
    _trait(_name, Batch.held, "The service has the trait '%s', stated or inferred.")
for _name in get_args(words.DeclaredTrait):
    _trait(
        _name,
        lambda *asked: otherwise(Batch.said(*asked), 0),
        "The sheet declares '%s'; false if it is silent.",
    )
for _name in get_args(words.SiteTrait):
    _trait(_name, Batch.said, "The installation has the feature '%s'; unknown if the sheet is silent.")


@fact("flag")
def reviewing(batch: Batch) -> Column:
    """The valve comes from the sheet, not from a catalog."""
    return np.full(len(batch), float(batch.reviewing))


@fact("flag")
def water(batch: Batch) -> Column:
    """The fluid is water or steam."""
    return batch.worded(lambda process: process.water)


@fact("number")
def case_count(batch: Batch) -> Column:
    """How many operating cases are given."""
    return batch.column(lambda process: len(process.states))


@fact("sound")
def noise_limit(batch: Batch, usual_noise_limit: float) -> Column:
    """The allowed level at 1 m."""
    return otherwise(batch.stated(lambda service: service.noise_limit), usual_noise_limit)


@fact("pressure_difference")
def air_supply(batch: Batch, usual_air_supply: float) -> Column:
    """The minimum pressure of the instrument air, above the atmosphere."""
    return otherwise(batch.stated(lambda service: service.air_supply), usual_air_supply)
