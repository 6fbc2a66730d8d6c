"""What the recognized application says of a valve. Without one, its facts are unknown unless noted."""

from collections.abc import Callable
from typing import Any, get_args

import numpy as np

from valvesage.calculate.batch import Batch
from valvesage.calculate.facts.entries import choice_fact, entry_fact, text_fact
from valvesage.calculate.graph import fact, register, step
from valvesage.model import vocabulary as words
from valvesage.model.fact import Column
from valvesage.model.process import Process
from valvesage.recognition.application_entry import Application
from valvesage.recognition.applications import APPLICATIONS


def _of(read: Callable[[Application], Any]) -> Callable[[Process], Any]:
    def of_process(process: Process) -> Any:
        name = process.duty.application
        return read(process.library.entries(APPLICATIONS)[name]) if name else None

    return of_process


def _flag(name: str, read: Callable[[Process], Any], doc: str) -> None:
    register(name, lambda batch: batch.worded(lambda process: bool(read(process))), doc, "flag")


def _has(feature: str) -> Callable[[Process], bool]:
    return lambda process: feature in process.duty.features


def _three_way(process: Process) -> str:
    return next((each for each in ("diverting", "mixing") if each in process.duty.features), "none")


def _accepts(action: str) -> Callable[[Process], bool]:
    accepted = _of(lambda each: action == each.fail_action or action in each.also or each.depends)
    return lambda process: bool(accepted(process))


def _reason(process: Process) -> str | None:
    def told(each: Application) -> str:
        source = "" if each.source == Application.model_fields["source"].default else f" ({each.source}.)"
        verb = "is" if process.duty.named else "is taken as"
        return f"The application {verb} {each.in_sentence} (from {process.duty.clue}). {each.hazard}{source}"

    reason: str | None = _of(told)(process)
    return reason


entry_fact(APPLICATIONS, lambda p: p.duty.application, "The recognized application.", "Application")
text_fact(
    "application_reason", _reason, "The application, the words that gave it, its hazard and its source."
)
text_fact("application_name", _of(lambda each: each.name), "The application's name.")
text_fact("application_depends", _of(lambda each: each.depends), "Why some plants take another fail action.")
text_fact("application_doubt", lambda p: p.duty.doubt, "The evidence against the recognized application.")
text_fact(
    "application_questions", _of(lambda each: " ".join(each.questions)), "What to ask in this application."
)
text_fact("style_reason", _of(lambda each: each.style_reason), "Why the application prefers its style.")
choice_fact(
    "application_fail_action",
    get_args(words.FailAction),
    _of(lambda each: each.fail_action),
    "The application's usual fail action.",
)
choice_fact(
    "application_leakage_class",
    get_args(words.LeakageClass),
    _of(lambda each: each.leakage_class),
    "The leakage class that the application needs.",
)
choice_fact(
    "application_characteristic",
    get_args(words.Characteristic),
    _of(lambda each: each.characteristic),
    "The characteristic that the application's load calls for; unknown if the pressure drop decides.",
)
choice_fact(
    "preferred_style",
    ("none", *get_args(words.Style)),
    lambda process: _of(lambda each: each.style)(process) or "none",
    "The body style that is usual for the application, or none.",
)
choice_fact(
    "three_way_duty", ("none", "mixing", "diverting"), _three_way, "What a three-way valve must do, or none."
)
register(
    "application_stroke_time",
    lambda batch: batch.worded(_of(lambda each: each.stroke_time)),
    "The time in which the application needs a full stroke; unknown if any usual speed will do.",
    "time",
)
_flag("application_named", lambda p: p.duty.named, "The Application column names the application.")
_flag("fail_action_critical", _of(lambda each: each.critical), "The opposite fail action is dangerous.")
_flag("choke_duty", _has("choke"), "The valve is a wellhead or injection choke.")
_flag("desuperheater", _has("desuperheater"), "The valve must also desuperheat the steam.")
_flag("self_acting", _has("self_acting"), "The service asks for a self-acting regulator.")


@step
def accepted_fail_actions(batch: Batch) -> Column:
    """[row, fail action]"""
    return np.column_stack([batch.worded(_accepts(action)) for action in get_args(words.FailAction)])


@fact("flag", column="Fail action")
def fail_action_accepted(accepted_fail_actions: Column, fail_action: Column) -> Column:
    """This fail action is accepted practice for the application. False without an application."""
    codes = np.nan_to_num(fail_action).astype(np.intp)[:, None]
    return np.where(np.isnan(fail_action), np.nan, np.take_along_axis(accepted_fail_actions, codes, 1)[:, 0])
