"""Selects again with other values for each assumed input, to find those that change the recommendation."""

from collections.abc import Iterator, Sequence
from operator import attrgetter, itemgetter
from typing import Any, get_args

import numpy as np

from valvesage import knowledge, properties, units
from valvesage.calculate.batch import Batch
from valvesage.catalog.table import Catalog
from valvesage.model.process import Process
from valvesage.model.result import Selection, Sensitivity, ValveResult
from valvesage.model.service import BadRow, Service
from valvesage.model.vocabulary import ServiceTrait
from valvesage.piping import pipes
from valvesage.rules.text import spoken
from valvesage.selection.audit import firing, in_batches
from valvesage.selection.explain.no_fit import all_yield
from valvesage.selection.fact_store import Candidates, FactStore
from valvesage.selection.scoring import stops
from valvesage.selection.search import search
from valvesage.selection.specification import selections

_COMPARED: list[str] = knowledge.document("sensitivity.yaml")["compared"]
_BATCH = 2000  # a search for the winner alone keeps about 0.1 MB for each row
_compared = attrgetter(*_COMPARED)


def sensitivities(
    candidates: Candidates, results: Sequence[ValveResult], catalog: Catalog
) -> list[list[Sensitivity]]:
    tried = [
        (row, field, text, changed)
        for row, (process, result) in enumerate(zip(candidates.batch.processes, results, strict=True))
        for field in dict.fromkeys(a.field for a in result.assumptions if a.kind in ("assumed", "inferred"))
        for text, service in _alternatives(field, process, candidates, row)
        if isinstance(changed := _resolved(process, field, service), Process)
    ]

    def choose(batch: list[tuple[int, str, str, Process]]) -> list[Selection | None]:
        rows, _, _, processes = zip(*batch, strict=True)
        services = FactStore(candidates.reasoner, Batch(processes))
        ranking = search(services, catalog, each_style=False, likely=candidates.designs[list(rows)])
        chosen = selections(ranking.chosen, shared=True)
        offered: list[Selection | None] = list(chosen)
        if (unfit := np.flatnonzero(~ranking.fits)).size:
            stopping = firing(ranking.chosen.narrowed(unfit), stops(candidates.reasoner))
            for row, rules in zip(unfit.tolist(), stopping, strict=True):
                offered[row] = chosen[row] if all_yield(rules, processes[row].service) else None
        return offered

    found: list[dict[str, Sensitivity]] = [{} for _ in results]
    others = in_batches(tried, choose, itemgetter(3), _BATCH)
    for (row, field, text, _), other in zip(tried, others, strict=True):
        if change := _change(results[row].selection if results[row].status == "ok" else None, other):
            found[row].setdefault(field, Sensitivity(field, f"{text}, {change}."))
    return [list(by_field.values()) for by_field in found]


def _resolved(process: Process, field: str, service: Service) -> Process | BadRow:
    """The line, the design conditions and the site's limits bear on neither the fluid nor the duty."""
    if field == "schedule" or field in knowledge.document("sensitivity.yaml")["service"]:
        return process.changed(service=service)
    return properties.resolve(service, service.display or units.Display(), process.library)


def _change(old: Selection | None, new: Selection | None) -> str:
    if old is None or new is None:
        return "" if old is new else "no valve would fit" if new is None else f"this would fit: {new.summary}"
    if _compared(old) == _compared(new):
        return ""
    if old.summary != new.summary:
        return f"the choice would be: {new.summary}"
    changed = [name for name in _COMPARED if getattr(old, name) != getattr(new, name)]
    return " and ".join(f"the {spoken(name)} would be {spoken(str(getattr(new, name)))}" for name in changed)


def _alternatives(
    field: str, process: Process, candidates: Candidates, row: int
) -> Iterator[tuple[str, Service]]:
    """The service with other values of one assumed input, each with the words for it."""
    table, service, name = knowledge.document("sensitivity.yaml"), process.service, field.replace("_", " ")
    show = (service.display or units.Display()).text
    if field in get_args(ServiceTrait):
        yield (
            f"If this is not {field.replace('_', '-')} service",
            service.model_copy(update={"traits": {**service.traits, field: False}}),
        )
    elif field == "schedule":
        assumed = candidates["schedule"][row]
        for schedule in (each for each in table["schedules"] if pipes.schedule_index(each) != assumed):
            yield f"With Schedule {schedule} pipe", service.model_copy(update={"schedule": schedule})
    elif field == "inlet_pipe" and service.outlet_pipe is None:
        sizes, lines = knowledge.document("catalog.yaml")["line_sizes"], candidates["lines"][row]
        for factor in table["service"][field]["times"]:
            inlet, outlet = (min(sizes, key=lambda size: abs(size - line * factor)) for line in lines)
            update = {"inlet_pipe": inlet, "outlet_pipe": outlet}
            yield (
                f"With lines of {show(inlet, 'size')} and {show(outlet, 'size')}",
                service.model_copy(update=update),
            )
    elif (doubt := table["service"].get(field)) and field != "inlet_pipe":
        for value in _values(doubt, float(candidates[field][row]), np.nan):
            yield (
                f"If the {name} is {show(value, doubt['dimension'])}",
                service.model_copy(update={field: value}),
            )
    elif (doubt := table["cases"].get(field)) and process.phase in doubt.get("phases", [process.phase]):
        state = process.states[-1]
        for value in _values(doubt, getattr(state, "t1" if field == "temperature" else field), state.p2):
            cases = tuple(case.model_copy(update={field: value}) for case in service.cases)
            yield (
                f"If the {name} is {show(value, doubt['dimension'])}",
                service.model_copy(update={"cases": cases}),
            )


def _values(doubt: dict[str, Any], assumed: float, outlet_pressure: float) -> list[float]:
    return [
        *(assumed * factor for factor in doubt.get("times", ())),
        *(assumed + step for step in doubt.get("plus", ())),
        *(units.parse(text, doubt["dimension"]) for text in doubt.get("set", ())),
        *(outlet_pressure * share for share in doubt.get("of_outlet_pressure", ())),
    ]
