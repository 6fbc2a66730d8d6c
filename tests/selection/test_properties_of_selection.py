"""What must hold for any service, on seeded ones."""

import gc
import importlib.util
import os
import random
import weakref
from collections import Counter
from importlib.resources import files
from typing import get_args

import numpy as np
import pytest
import yaml
from benchmarks.envelope import faults
from benchmarks.services import envelope

import valvesage
from support.selection import EXAMPLES, errors, select
from valvesage import properties, rules
from valvesage.calculate.batch import Batch
from valvesage.calculate.facts import calculated
from valvesage.model.process import Process
from valvesage.selection import resources, scoring
from valvesage.selection.audit import in_batches
from valvesage.selection.fact_store import EveryPair, FactStore, Reasoner
from valvesage.selection.pipeline import Job
from valvesage.selection.search import search
from valvesage.selection.specification import as_valve
from valvesage.units import Display


def test_no_service_gives_nan_or_a_valve_that_fails_its_own_review():
    statuses = Counter()
    assert list(faults(list(envelope(400, seed=2)), statuses)) == []
    assert statuses["ok"] > 300


def test_the_order_and_company_of_rows_change_nothing():
    services = list(envelope(60, seed=3))
    together = valvesage.select(services).valves
    assert valvesage.select(services[::-1]).valves[::-1] == together
    assert [valvesage.select(service).valves[0] for service in services[:12]] == together[:12]


def test_the_order_of_rules_and_files_changes_nothing(tmp_path):
    dice = random.Random(4)
    for file in (file for file in files("valvesage_rules").iterdir() if file.name.endswith(".yaml")):
        content = yaml.load(file.read_text(encoding="utf-8"), yaml.CSafeLoader)
        dice.shuffle(content.get("rules", []))
        (tmp_path / f"{dice.random()}.yaml").write_text(yaml.dump(content, sort_keys=False), encoding="utf-8")
    shuffled = Reasoner(rules.load(calculated(), base=tmp_path), rules.engine("numpy"))
    services = list(envelope(40, seed=5))
    assert (
        list(Job("select", shuffled, resources.catalog()).run(services)) == valvesage.select(services).valves
    )


BONUS = """
format: 1
rules:
  - {id: test.bonus, title: A late bonus, when: {noise: "< 60 dBA"}, prefer: 40, because: Quiet.,
     source: {work: valvesage, section: test}}
  - {id: test.rate, title: A bonus with no bound, prefer: {points: 30, per: least_travel}, because: Open.,
     source: {work: valvesage, section: test}}
"""


NO_CAPACITY_RULES = (
    "format: 1\ndisable: [size.too-small, size.shortfall, size.fit, size.capacity, size.margin]"
)
OTHER_CAPACITY_RULES = """
format: 1
parameters: {select_capacity: 50 %}
rules:
  - {id: test.roomy, title: R, when: {rated_cv: "> 100", size: "<= 6 in"}, prefer: 30, because: Room.,
     source: {work: valvesage, section: test}}
"""


@pytest.mark.parametrize(
    ("pack", "count"),
    [
        (None, 90),
        (BONUS, 15),
        (BONUS[: BONUS.index("  - {id: test.rate")], 15),
        (NO_CAPACITY_RULES, 15),
        (OTHER_CAPACITY_RULES, 15),
    ],
    ids=["built in", "endless bonus", "bonus", "no capacity rules", "other capacity rules"],
)
def test_pruning_never_changes_the_winner(tmp_path, pack, count):
    (tmp_path / "pack.yaml").write_text(pack or "format: 1")
    reasoner, catalog = resources.reasoner([tmp_path]), resources.catalog()
    everything = scoring.stops(reasoner) + reasoner.rules("prefer")

    def compare(batch):
        services = FactStore(reasoner, Batch(batch))
        outcome, agree = search(services, catalog), []
        for row in range(len(batch)):
            alone = FactStore(reasoner, Batch([batch[row]]))  # shares no fact among kinds of design
            candidates = EveryPair(alone, catalog, np.array([0]), np.arange(len(catalog)))
            merit, stopped = scoring.judge(candidates, everything)
            unpruned = int(np.flatnonzero(merit >= merit.max() - 1e-6)[0])
            agree.append((outcome.winner[row], outcome.fits[row]) == (unpruned, not stopped.all()))
        return agree

    resolved = (properties.resolve(service, Display()) for service in envelope(count, seed=6))
    assert all(in_batches([process for process in resolved if isinstance(process, Process)], compare))


def test_a_searched_batch_is_freed_without_the_garbage_collector():
    (process,) = (properties.resolve(service, Display()) for service in envelope(1, seed=6))
    services = FactStore(resources.reasoner(), Batch([process]))
    gc.disable()
    try:
        search(services, resources.catalog())
        stores = [
            weakref.ref(store) for store in (services, *services.shared[resources.catalog()].tables.values())
        ]
        del services
        assert len(stores) > 1
        assert not any(store() for store in stores)
    finally:
        gc.enable()


def test_the_concluded_choices_are_in_the_order_that_the_calculations_index_them_by():
    facts = resources.rulebase().facts
    assert facts["usual_schedule"].values == facts["schedule"].values
    for name, field in valvesage.Valve.model_fields.items():
        if name in facts and facts[name].kind == "choice":
            assert facts[name].values == get_args(get_args(field.annotation)[0]), name


def test_both_engines_give_the_same_results_and_traces():
    if not importlib.util.find_spec("durable_rules_engine"):
        assert not os.environ.get("CI"), "CI must install the durable extra"
        pytest.skip("the durable extra is not installed")
    services = list(envelope(10, seed=7))
    assert valvesage.select(services, engine="durable") == valvesage.select(services)
    small = {"catalog": EXAMPLES / "catalog.csv", "detail": True}
    assert valvesage.select(services[:2], engine="durable", **small) == valvesage.select(
        services[:2], **small
    )
    bids = EXAMPLES / "bids.csv"
    small = {"catalog": EXAMPLES / "catalog.csv"}
    assert valvesage.review(bids, engine="durable", **small) == valvesage.review(bids, **small)


def test_a_margin_ends_where_a_review_starts_to_fail():
    services = [service for service in envelope(25, seed=8) if service.inlet_pipe]
    checked = 0
    for service, result in zip(services, valvesage.select(services, detail=True).valves, strict=True):
        for margin in result.detail.margins if result.status == "ok" else ():
            if (margin.input, margin.rule) == ("flow", "size.capacity"):
                checked += 1
                assert margin.rule not in errors(_with_flow(service, result, margin.change_pct))
                assert margin.rule in errors(_with_flow(service, result, margin.change_pct + 2.5))
    assert checked >= 2


def test_the_margin_on_pressure_drop_does_not_take_an_outlet_into_vacuum():
    valve = select("100 gpm", "20 psig", "2 psig", settings={"detail": True})
    (margin,) = (
        each for each in valve.detail.margins if (each.input, each.direction) == ("pressure_drop", "up")
    )
    assert (margin.change_pct, margin.rule) == (11, None)  # from 18 psi to 20


def _with_flow(service, result, percent):
    flows = (case.flow._replace(value=case.flow.value * (1 + percent / 100)) for case in service.cases)
    cases = [case.model_copy(update={"flow": flow}) for case, flow in zip(service.cases, flows, strict=True)]
    return valvesage.review(
        service.model_copy(update={"cases": tuple(cases), "valve": as_valve(result.selection)})
    ).valves[0]
