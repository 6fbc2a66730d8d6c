"""Each shortcut that is taken for speed gives what the long way gives."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from benchmarks.services import envelope
from pydantic import BaseModel

import valvesage
from support.selection import DATA, EXAMPLES, select, service
from valvesage import Valve, api, knowledge, properties, read
from valvesage.calculate.batch import Batch
from valvesage.calculate.graph import STEPS
from valvesage.model.process import Process
from valvesage.properties.other_outlets import OtherOutlets
from valvesage.selection import resources, scoring
from valvesage.selection.audit import in_batches
from valvesage.selection.fact_store import EveryPair, FactStore
from valvesage.selection.search import search
from valvesage.selection.twins import first_twins
from valvesage.units import Display

REASONS = {"reasons": [], "alternatives": [], "rejected": [], "findings": [], "checklist": []}


@pytest.fixture(scope="module")
def services():
    return [*read.read([EXAMPLES / "plant.csv"], read.Options()).rows, *envelope(30, seed=8)]


@pytest.mark.parametrize(
    ("extent", "left_out"), [("figures", REASONS), ("choice", REASONS | {"cases": [], "figures": {}})]
)
def test_part_of_a_result_is_as_in_the_whole(services, extent, left_out):
    whole = [replace(valve, **left_out) for valve in valvesage.select(services).valves]
    alone = [valve for row in services for valve in api.run("select", row, {}, extent).valves]
    assert {valve.status for valve in whole} >= {"ok", "no_fit"}
    assert [replace(valve, **left_out) for valve in alone] == whole
    assert [replace(valve, **left_out) for valve in api.run("select", services, {}, extent).valves] == whole


def test_pruning_never_changes_the_best_of_a_style_that_passes():
    reasoner, catalog = resources.reasoner(), resources.catalog()

    def compare(batch):
        outcome, agree = search(FactStore(reasoner, Batch(batch)), catalog), []
        for process, best in zip(batch, outcome.best, strict=True):
            alone = FactStore(reasoner, Batch([process]))
            candidates = EveryPair(alone, catalog, np.array([0]), np.arange(len(catalog)))
            merit, stopped = scoring.judge(candidates, scoring.choosing(reasoner))
            own = {
                int(style): np.where(catalog["style"] == style, merit, -np.inf)
                for style in set(catalog["style"][~stopped])
            }
            agree.append(
                all(best[style] == np.argmax(each >= each.max() - 1e-6) for style, each in own.items())
            )
        return agree

    resolved = (properties.resolve(row, Display()) for row in envelope(60, seed=9))
    assert all(in_batches([process for process in resolved if isinstance(process, Process)], compare))


def test_the_line_and_the_design_conditions_bear_on_neither_the_fluid_nor_the_duty():
    other = {
        "inlet_pipe": 36, "outlet_pipe": 48, "schedule": "160", "design_pressure": 9e7,
        "design_temperature": 950, "shutoff_pressure": 8e7, "noise_limit": 70, "air_supply": 2e5,
    }  # fmt: skip
    assert knowledge.document("sensitivity.yaml")["service"].keys() <= other.keys()
    for row in read.read([DATA / "services.csv"], read.Options()).rows:
        before = properties.resolve(row, Display())
        after = properties.resolve(row.model_copy(update=other), Display())
        assert np.array_equal(before.states, after.states, equal_nan=True)
        for name in ("phase", "traits", "loop", "duty", "fluid"):
            assert getattr(after, name) == getattr(before, name)


def test_a_kept_diaphragm_of_which_no_size_is_enough_has_no_area():
    kept = Valve(style="globe", size=12, balanced=False, actuator="spring_diaphragm")
    valve = select(
        "3000 gpm", "900 psig", "880 psig", valve=kept, settings={"keep_stated": True, "detail": True}
    )
    assert (valve.selection.actuator, valve.selection.actuator_area_cm2) == ("spring_diaphragm", None)


def test_a_likely_winner_never_changes_the_winner():
    reasoner, catalog, dice = resources.reasoner(), resources.catalog(), np.random.default_rng(3)

    def compare(batch):
        def winners(likely):
            found = search(FactStore(reasoner, Batch(batch)), catalog, each_style=False, likely=likely)
            return np.stack([found.winner, found.fits])

        plain = winners(None)
        guesses = plain[0], np.maximum(plain[0] - 1, 0), dice.integers(len(catalog), size=len(batch))
        return np.all([winners(guess) == plain for guess in guesses], axis=(0, 1))

    resolved = (properties.resolve(row, Display()) for row in envelope(80, seed=10))
    assert all(in_batches([process for process in resolved if isinstance(process, Process)], compare))


def test_other_outlet_pressures_give_the_process_that_a_fresh_start_gives():
    changed = 0
    for row in read.read([DATA / "services.csv"], read.Options()).rows:
        process = properties.resolve(row, Display())
        for share in (0.02, 0.5, 0.98):
            cases = tuple(case.model_copy(update={"p2": share * case.p1}) for case in process.service.cases)
            moved = process.service.model_copy(update={"cases": cases})
            quick, fresh = (
                OtherOutlets(process).at([case.p2 for case in cases]),
                properties.resolve(moved, Display()),
            )
            assert (quick is None) == (not isinstance(fresh, Process))
            if quick:
                assert np.array_equal(quick.states, fresh.states, equal_nan=True)
                assert (quick.duty, quick.traits, quick.loop) == (fresh.duty, fresh.traits, fresh.loop)
                changed += quick.duty != process.duty
    assert changed >= 5


def variants(count, seed):
    """Each service beside copies with another line or limit, as a search for sensitivities has them."""
    changes = (
        {}, {"noise_limit": 70}, {"air_supply": 2e5}, {"schedule": "160"}, {"design_temperature": 800},
        {"design_pressure": 4.5e7}, {"inlet_pipe": 12, "outlet_pipe": 12}, {"shutoff_pressure": 4.2e7},
    )  # fmt: skip
    resolved = (properties.resolve(row, Display()) for row in envelope(count, seed))
    return [
        process.changed(service=process.service.model_copy(update=change))
        for process in resolved
        if isinstance(process, Process)
        for change in changes
    ]


def test_twins_are_screened_alike_and_win_as_they_would_alone():
    reasoner, catalog = resources.reasoner(), resources.catalog()
    plan = scoring.plan(reasoner, catalog)

    def compare(batch):
        services, rows = FactStore(reasoner, Batch(batch)), np.arange(len(batch))
        plain = search(services, catalog, each_style=False).winner
        first = first_twins(services, tuple(rule for screen in plan.early for rule in screen.rules))
        _, merit, stopped = map(
            np.hstack, zip(*scoring.judge_early(services, catalog, rows, plan), strict=True)
        )
        assert np.array_equal(merit[:, first], merit) and np.array_equal(stopped[:, first], stopped)
        again = search(
            FactStore(reasoner, Batch(batch)), catalog, each_style=False, likely=plain[rows // 8 * 8]
        )
        assert np.array_equal(again.winner, plain)
        return first != rows

    has_a_twin = in_batches(variants(25, seed=11), compare)
    assert 0.25 < np.mean(has_a_twin) < 0.75


def test_rows_that_differ_only_in_a_pin_are_no_twins():
    reasoner = resources.reasoner(keep_stated=True)
    rules = tuple(
        rule for screen in scoring.plan(reasoner, resources.catalog()).early for rule in screen.rules
    )
    valves = [Valve(pressure_class=rating) for rating in (150, 600, 150)]
    batch = Batch([properties.resolve(service(valve=valve), Display()) for valve in valves])
    assert first_twins(FactStore(reasoner, batch), rules).tolist() == [0, 1, 0]


def test_a_copy_with_other_figures_has_the_facts_that_it_has_alone():
    names = [name for name, step in STEPS.items() if step.needs == ("batch",) and name != "cases"]

    def compare(batch):
        for name in names:
            alone = np.concatenate([STEPS[name].compute(Batch([process])) for process in batch])
            assert np.array_equal(STEPS[name].compute(Batch(batch)), alone, equal_nan=True), name
        return batch

    copies = variants(12, seed=12)
    moved = [OtherOutlets(each).at([case.p1 / 9 for case in each.service.cases]) for each in copies[::8]]
    assert len(in_batches([*copies, *filter(None, moved)], compare)) > 80


def test_steam_and_gas_with_and_without_a_device_are_as_they_are_alone():
    gas = {"fluid": "Process gas", "phase": "gas", "case": {"mw": 18}}
    services = [
        service("60000 kg/h", "90 bara", "1.1 bara", "60 degC", service="Vent to flare", **gas),
        *(service("9000 kg/h", "21 bara", f"{p2} bara", "300 degC", fluid="Steam") for p2 in range(9, 20)),
    ]
    together = valvesage.select(services).valves
    assert together[0].selection.downstream_device and not together[-1].selection.downstream_device
    assert together == [valvesage.select(each).valves[0] for each in services]


@pytest.mark.parametrize("update", [{"p2": 2e5}, {"sg": 0.8, "name": "max"}, {}])
def test_a_copy_of_a_case_is_the_one_that_pydantic_makes(update):
    (case,) = service().cases
    before = case.model_dump(exclude_unset=True)
    ours, theirs = case.model_copy(update=update), BaseModel.model_copy(case, update=update)
    assert ours.__getstate__() == theirs.__getstate__() == pickle.loads(pickle.dumps(ours)).__getstate__()
    assert case.model_dump(exclude_unset=True) == before
