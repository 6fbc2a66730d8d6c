"""Recognizes what a valve is for, from what flows, from where, to where, the loop and the numbers."""

import re
from collections.abc import Container, Iterator, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any, NamedTuple, get_args

from valvesage.errors import InputError
from valvesage.model.duty import Duty
from valvesage.model.fluid import Fluid
from valvesage.model.library import Library, Shelf
from valvesage.model.result import Assumption
from valvesage.model.service import Case, Service
from valvesage.model.vocabulary import Loop, Phase
from valvesage.recognition import evidence, fluids, phrases
from valvesage.recognition.application_entry import Application, DutyTrait
from valvesage.recognition.evidence import Said
from valvesage.recognition.patterns import Bounds, Pattern, meets
from valvesage.recognition.phrases import Words

_DUTY_TRAITS = frozenset(get_args(DutyTrait))
_WET = ("liquid", "two_phase")
_GENERAL = evidence.table()["general_to_rank"]
_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_MISSPELLED = 0.85  # how like an id the Application column must be to count as a slip


class Recognition(NamedTuple):
    duty: Duty
    traits: frozenset[str]  # all that hold, stated or inferred
    loop: Loop | None
    assumptions: list[Assumption]
    bounds: tuple[Bounds, ...]  # all that the figures were held against


class _Match(NamedTuple):
    rank: int
    clues: tuple[Words, ...]
    application: Application
    pattern: Pattern

    @property
    def words(self) -> set[str]:
        return {word for clue in self.clues for word in clue}

    def quoted(self, fluid: str = "") -> str:
        """As in "'pump' and 'recycle', with naphtha flowing"."""
        said = [
            f"'{' '.join(word for word in clue if word != phrases.ITEM) or 'the item'}'"
            for clue in self.clues
        ]
        told = " and ".join(said + [f"the {self.pattern.loop} loop"] * bool(self.pattern.loop))
        if not told:
            return f"the fluid, {fluid}" if fluid else "the fluid"
        adds = fluid and self.pattern.fluid and f"'{fluid}'" not in said
        return f"{told}, with {fluid} flowing" if adds else told


def recognize(service: Service, fluid: Fluid, phase: Phase, library: Library) -> Recognition:
    """The duty of a row, and the traits that its fluid and its duty give."""
    stated = {name: holds for name, holds in service.traits.items() if name in fluids.SERVICE_TRAITS}
    denied = frozenset(name for name, holds in stated.items() if not holds)
    notes, (loop, loop_notes) = fluids.traits(service, fluid), evidence.loop(service)
    held = {*stated, *(note.field for note in notes)} - denied
    groups = fluid.groups - {"steam"} if phase in _WET else fluid.groups - {"water"}
    flowing = f"{service.fluid} ({fluid.label})"
    named = _by_name(library).get(phrases.words(service.application)) if service.application else None
    text = evidence.text(service, with_application=not named)
    kinds, features = _kinds(text, flowing, frozenset({phase, *held, *groups} - denied), denied)
    bounds: list[Bounds] = []
    if named:
        duty = Duty(named.id, "the Application column", True, features=features.union(named.features))
    else:
        matches = _matches(text, flowing, kinds, loop, library)
        bounds += [each.pattern.numbers for each in matches if each.pattern.numbers]
        bounds += [each.application.expects.numbers for each in matches if each.application.expects]
        demanded, figures = _DUTY_TRAITS & held, evidence.numbers(service) if bounds else {}
        allowed = tuple(at for at, each in enumerate(matches) if _allows(each, figures, demanded, denied))
        duty = Duty(doubt=_slip(service.application, library), features=features)
        if allowed:
            best, remarked, other_words = _best(text, flowing, kinds, loop, library, allowed)
            doubt = duty.doubt or remarked or _against_figures(best.application, figures) or other_words
            features = features.union(best.application.features)
            duty = Duty(best.application.id, best.quoted(fluid.label), False, doubt, features)
    notes += _inferred(duty, kinds, stated, library)
    held.update(note.field for note in notes if note.field in fluids.SERVICE_TRAITS)
    return Recognition(duty, frozenset(held), loop, notes + loop_notes, tuple(bounds))


def is_alike(bounds: Sequence[Bounds], service: Service, other: Service) -> bool:
    """Whether the same words give the same duty with the other's figures."""
    if not bounds:
        return True
    ours, theirs = evidence.numbers(service), evidence.numbers(other)
    single = ({name: limit} for each in bounds for name, limit in each.items())
    return all(
        meets(each, ours, if_missing=False) == meets(each, theirs, if_missing=False) for each in single
    )


def _inferred(
    duty: Duty, kinds: frozenset[str], stated: Container[str], library: Library
) -> list[Assumption]:
    """The application, and the traits of the duty that the sheet does not state."""
    clues = dict.fromkeys(
        sorted(kinds & fluids.SERVICE_TRAITS & evidence.table()["media"].keys()), "the fluid"
    )
    notes = []
    if duty.application:
        application = library.entries(APPLICATIONS)[duty.application]
        clues |= dict.fromkeys(application.traits, duty.clue)
        if not duty.named:
            told = f"Application taken as {application.in_sentence} ({application.id}), from {duty.clue}."
            notes.append(Assumption("application", told, "inferred"))
    return notes + [
        Assumption(name, f"Taken as {name.replace('_', '-')} service, from {clue}.", "inferred")
        for name, clue in clues.items()
        if name not in stated
    ]


def _allows(
    match: _Match, figures: dict[str, float], demanded: frozenset[str], denied: frozenset[str]
) -> bool:
    """Whether the numbers, and the traits that the sheet states, admit a match."""
    bounds, held = match.pattern.numbers, match.application.traits
    fits = not bounds or meets(bounds, figures, if_missing=False)
    return fits and demanded.issubset(held) and denied.isdisjoint(held)


@lru_cache(maxsize=4096)
def _best(
    text: str,
    fluid: str,
    kinds: frozenset[str],
    loop: Loop | None,
    library: Library,
    allowed: tuple[int, ...],
) -> tuple[_Match, str, str]:
    """The best of the allowed `_matches`, with any doubt from a remark, and any from other words."""
    matches = list(map(_matches(text, fluid, kinds, loop, library).__getitem__, allowed))
    best, remarked = _despite_remarks(
        matches, _matches(_BRACKETS.sub(" ", text), fluid, kinds, loop, library)
    )
    other_words = _against(best, matches[1:]) or _unexplained(best, evidence.said(text, fluid), kinds, loop)
    return best, remarked, other_words


def _despite_remarks(allowed: list[_Match], unremarked: Sequence[_Match]) -> tuple[_Match, str]:
    """The best match, and any doubt. In "feed to reactor (quench on trip)" the remark opens no valve."""
    best = allowed[0]
    admitted = {id(each.pattern) for each in allowed}
    main = next((each for each in unremarked if id(each.pattern) in admitted), None)
    if main is None or main.rank < _GENERAL or main.application.fail_action != "closed":
        return best, ""
    if best.application.fail_action != "open" or "open" in main.application.also:
        return best, ""
    return main, f"But the remark would fit {best.application.in_sentence}, which fails open."


def _unexplained(best: _Match, said: Said, kinds: frozenset[str], loop: Loop | None) -> str:
    """A general duty that fails closed does not account for a sign that the flow protects something."""
    application = best.application
    if best.rank > _GENERAL or application.fail_action == "open" or application.traits or application.depends:
        return ""
    for pattern in _patterns("signs")["protection"]:
        if pattern.suits(kinds, loop) and (clues := pattern.clues(said)) is not None:
            sign = _Match(0, clues, application, pattern).quoted()
            return (
                f"But {sign} suggests that the flow cools or protects something, and then it must fail open."
            )
    return ""


def _against_figures(application: Application, figures: dict[str, float]) -> str:
    expects = application.expects
    if expects and not meets(expects.numbers, figures, if_missing=True):
        return f"The process data disagree: {expects.because}"
    return ""


def _against(best: _Match, others: list[_Match]) -> str:
    """Other words that point as strongly to another fail action."""
    application = best.application
    for rival in others:
        action = rival.application.fail_action
        differs = action != application.fail_action and action not in application.also
        if rival.rank == best.rank and differs and not rival.words < best.words:
            other, fails = rival.application.in_sentence, action.replace("_", " ")
            return f"But {rival.quoted()} would also fit {other}, which fails {fails}."
    return ""


def _slip(written: str | None, library: Library) -> str:
    if not written:
        return ""
    nearest = get_close_matches(written[: phrases.MAX_LENGTH], library.ids(APPLICATIONS.key), 1, _MISSPELLED)
    return f"The Application '{written}' is not known; did you mean '{nearest[0]}'?" if nearest else ""


@lru_cache(maxsize=4096)
def _kinds(
    text: str, fluid: str, known: frozenset[str], denied: frozenset[str]
) -> tuple[frozenset[str], frozenset[str]]:
    """The kinds of fluid, with the media that follow from them, and the features that the words ask for."""
    said, kinds = evidence.said(text, fluid), set(known)

    def holds(patterns: list[Pattern]) -> bool:
        return any(pattern.clues(said) is not None and pattern.suits(kinds, None) for pattern in patterns)

    for medium, patterns in _patterns("media").items():
        if medium not in denied and holds(patterns):
            kinds.add(medium)
    return frozenset(kinds), frozenset(name for name, each in _patterns("features").items() if holds(each))


@cache
def _patterns(key: str) -> dict[str, list[Pattern]]:
    return {name: list(map(Pattern.model_validate, each)) for name, each in evidence.table()[key].items()}


@lru_cache(maxsize=4096)
def _matches(
    text: str, fluid: str, kinds: frozenset[str], loop: Loop | None, library: Library
) -> tuple[_Match, ...]:
    """Highest rank first, and within a rank those that explain the most words."""
    said = evidence.said(text, fluid)
    found = [
        _Match(pattern.rank or application.rank, clues, application, pattern)
        for application, pattern in _suited(kinds, loop, library)
        if (clues := pattern.clues(said)) is not None
    ]
    return tuple(sorted(found, key=lambda match: (-match.rank, -len(match.words))))


@lru_cache(maxsize=512)
def _suited(kinds: frozenset[str], loop: Loop | None, library: Library) -> list[tuple[Application, Pattern]]:
    entries = library.entries(APPLICATIONS).values()
    return [
        (each, pattern) for each in entries for pattern in each.recognized_by if pattern.suits(kinds, loop)
    ]


@lru_cache(maxsize=8)
def _by_name(library: Library) -> dict[Words, Application]:
    entries = library.entries(APPLICATIONS).values()
    return {
        words: each for each in entries for name in (each.name, each.id) if (words := phrases.words(name))
    }


def of_example(written: str, library: Library) -> Duty:
    """The duty of a row that is written as an entry's examples are."""
    service, fluid, *rest = (part.strip() for part in f"{written}|".split("|"))
    row: dict[str, Any] = {"tag": "", "service": service, "fluid": fluid}
    case = {"flow": "1 kg/s", "p1": "10 bara", "p2": "5 bara"}
    for part in filter(None, rest):
        if " to " in part:
            case["p1"], _, case["p2"] = part.partition(" to ")
        elif part[0].isalpha():
            row["phase" if part in get_args(Phase) else "tag"] = part
        else:
            case["temperature"] = part
    example = Service(**row, cases=(Case.model_validate(case),))
    flowing = fluids.of_service(example, library)
    return recognize(example, flowing, example.phase or flowing.phase or "liquid", library).duty


def _failures(application: Application, library: Library) -> Iterator[str]:
    examples = application.examples
    for written in (*examples.matches, *examples.near_misses):
        try:
            duty = of_example(written, library)
        except (InputError, ValueError):
            yield f"'{written}' holds a temperature or a pressure that cannot be read"
            continue
        if (duty.application == application.id) != (written in examples.matches):
            yield f"'{written}' is recognized as {duty.application or 'no application'}"
        elif duty.doubt and written in examples.matches:
            yield f"'{written}' is in doubt. {duty.doubt}"


APPLICATIONS = Shelf("applications", "application", Application, _failures)
