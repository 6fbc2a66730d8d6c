"""The few things that a reader needs first: of one valve, and of a whole run."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from valvesage import knowledge
from valvesage.model.result import Check, Contender, Finding, Margin, Reason, ValveResult
from valvesage.output import layout
from valvesage.units import Display

_TABLE = knowledge.document("brief.yaml")
_INITIALS = re.compile(r"\b[A-Z]\. ")
_CHAPTERS = re.compile(r"chapters? (\d+(?:, \d+)*)")
_SHORT = 50  # characters
_OWN = "ValveSage, own judgment"

PARTS = tuple(layout.SPECIFIED[key] for key in _TABLE["parts"])
CASE_FIGURES = tuple(layout.BY_KEY[key] for key in _TABLE["figures"])
PAGE_FIGURES = tuple(
    figure for figure in layout.BY_KEY.values() if figure in CASE_FIGURES or figure.key in _TABLE["further"]
)


class Concern(NamedTuple):
    """What one valve needs a person for."""

    valve: ValveResult
    texts: list[str]


class Rival(NamedTuple):
    standing: str
    contender: Contender


def absent(valve: ValveResult) -> list[str]:
    """The fields of the selection that only say that a part is absent, and are not in doubt."""
    doubted = {item.field for item in valve.open_items}
    return [
        key
        for key, nothing in _TABLE["absent"].items()
        if nothing in (None, getattr(valve.selection, key, None)) and key not in doubted
    ]


def deciding_reasons(valve: ValveResult) -> list[Reason]:
    """One reason for each main choice, then those that depart from the usual. An open item gives its own."""
    first: dict[str, Reason] = {}
    for reason in valve.reasons:
        first.setdefault(reason.decides, reason)
    main = [first.pop(field) for field in _TABLE["deciding"] if field in first]
    unusual = [each for field, each in first.items() if each.overrules and field not in _TABLE["following"]]
    doubted = {item.field for item in valve.open_items}
    room = max(len(main), _TABLE["most_reasons"] - len(valve.open_items) - len(faults(valve)))
    return [each for each in main + unusual if each.decides not in doubted][:room]


def decision(valve: ValveResult, reason: Reason) -> str:
    """What a reason decided: `Valve type: globe`."""
    figure = layout.SPECIFIED.get(reason.decides)
    value = figure.text(valve.selection, valve.display or Display()) if figure else ""
    return f"{layout.decided(reason.decides)}: {value}" if value else layout.decided(reason.decides)


def faults(valve: ValveResult) -> list[Finding]:
    """Errors and warnings, but for those that its problems already state."""
    told = " ".join(valve.problems)
    return [each for each in valve.findings if each.severity != "advice" and each.text not in told]


def treatment_note(valve: ValveResult) -> str:
    """Says that the noise in the tables is not what will be heard, where that is so."""
    gain = valve.figures.get("noise_treatment_gain_db")
    return f"Noise is shown before path treatment, which reduces it by about {gain:.0f} dB." if gain else ""


def questions(valve: ValveResult) -> list[Check]:
    """The points to confirm that are not among its findings."""
    found = {finding.rule for finding in valve.findings}
    return [check for check in valve.checklist if check.status == "confirm" and check.rule not in found]


def settled(valve: ValveResult) -> list[Check]:
    return [check for check in valve.checklist if check.status != "confirm"]


def behind(valve: ValveResult) -> str:
    """What the short form leaves for the details: `2 assumed values, 17 questions and all figures`."""
    assumed = sum(each.kind == "assumed" for each in valve.assumptions)
    asked = sum(check.status == "confirm" for check in valve.checklist)
    counted = [
        layout.count(number, noun)
        for number, noun in ((assumed, "assumed value"), (asked, "question"))
        if number
    ]
    return " and ".join([", ".join(counted), "all figures"] if counted else ["all figures"])


def runner_up(valve: ValveResult) -> Rival | None:
    """The best other valve that passes the rules or, where none does, the nearest that fails."""
    if valve.alternatives:
        return Rival("Runner-up", valve.alternatives[0])
    return Rival("Runner-up, rejected", valve.rejected[0]) if valve.rejected else None


def tightest_margin(valve: ValveResult) -> Margin | None:
    """None where no rule fails within the range that was tried."""
    margins = valve.detail.margins if valve.detail and valve.status == "ok" else []
    return min((each for each in margins if each.rule), key=lambda each: abs(each.change_pct), default=None)


def decisive_assumptions(valve: ValveResult) -> list[str]:
    """What another value would change, for each value that was assumed and matters."""
    assumed = {each.field for each in valve.assumptions if each.kind == "assumed"}
    return [
        each.text for each in (valve.detail.sensitive_to if valve.detail else ()) if each.field in assumed
    ]


def thin_margin(valve: ValveResult) -> Margin | None:
    margin = tightest_margin(valve)
    return margin if margin and abs(margin.change_pct) < _TABLE["thin_margin_pct"] else None


def failed(valves: Iterable[ValveResult]) -> Iterator[Concern]:
    """The valves that have an error."""
    for valve in valves:
        errors = [each.text for each in valve.findings if each.severity == "error"]
        if errors and valve.status == "ok":
            yield Concern(valve, errors)


def stopped(valves: Iterable[ValveResult], status: str) -> Iterator[Concern]:
    return (Concern(valve, valve.problems) for valve in valves if valve.status == status)


def thin(valves: Iterable[ValveResult]) -> Iterator[Concern]:
    return (Concern(valve, [margin.text]) for valve in valves if (margin := thin_margin(valve)))


@lru_cache(maxsize=1024)
def cited(source: str) -> str:
    """A source in a few words: `H. D. Baumann, Control Valve Primer, chapter 5` is `Baumann ch. 5`."""
    citation, ours, _ = source.partition(". Ours: ")
    if citation.startswith(_OWN):
        return "own judgment"
    author, _, rest = citation.partition(", ")
    if author.isupper():  # a standard is known by its number
        short = f"{author} {rest.partition(', ')[0]}"
    elif (name := _INITIALS.sub("", author)) != author:
        short = f"{name} ch. {found[1]}" if (found := _CHAPTERS.search(rest)) else name
    else:
        short = citation if len(citation) <= _SHORT else author
    return f"{short}; partly own judgment" if ours else short
