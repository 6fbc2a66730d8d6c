"""Each shortcut that is taken for speed gives what the long way gives."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks.services import envelope

import valvesage
from support.selection import DATA, EXAMPLES, select
from valvesage import Valve, api, knowledge, properties, read
from valvesage.calculate.batch import Batch
from valvesage.model.process import Process
from valvesage.properties.other_outlets import OtherOutlets
from valvesage.selection import resources, scoring
from valvesage.selection.audit import in_batches
from valvesage.selection.fact_store import FactStore, every_pair
from valvesage.selection.search import search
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
    alone = [valve for service in services for valve in api.run("select", service, {}, extent).valves]
    assert {valve.status for valve in whole} >= {"ok", "no_fit"}
    assert [replace(valve, **left_out) for valve in alone] == whole
    assert [replace(valve, **left_out) for valve in api.run("select", services, {}, extent).valves] == whole


def test_pruning_never_changes_the_best_of_a_style_that_passes():
    reasoner, catalog = resources.reasoner(), resources.catalog()

    def compare(batch):
        outcome, agree = search(FactStore(reasoner, Batch(batch)), catalog), []
        for process, best in zip(batch, outcome.best, strict=True):
            alone = FactStore(reasoner, Batch([process]))
            candidates = every_pair(alone, catalog, np.array([0]), np.arange(len(catalog)))
            merit, stopped = scoring.judge(candidates, scoring.choosing(reasoner))
            own = {
                int(style): np.where(catalog["style"] == style, merit, -np.inf)
                for style in set(catalog["style"][~stopped])
            }
            agree.append(
                all(best[style] == np.argmax(each >= each.max() - 1e-6) for style, each in own.items())
            )
        return agree

    resolved = (properties.resolve(service, Display()) for service in envelope(60, seed=9))
    assert all(in_batches([process for process in resolved if isinstance(process, Process)], compare))


def test_the_line_and_the_design_conditions_bear_on_neither_the_fluid_nor_the_duty():
    other = {
        "inlet_pipe": 36, "outlet_pipe": 48, "schedule": "160", "design_pressure": 9e7,
        "design_temperature": 950, "shutoff_pressure": 8e7, "noise_limit": 70, "air_supply": 2e5,
    }  # fmt: skip
    assert knowledge.document("sensitivity.yaml")["service"].keys() <= other.keys()
    for service in read.read([DATA / "services.csv"], read.Options()).rows:
        before = properties.resolve(service, Display())
        after = properties.resolve(service.model_copy(update=other), Display())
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

    resolved = (properties.resolve(service, Display()) for service in envelope(80, seed=10))
    assert all(in_batches([process for process in resolved if isinstance(process, Process)], compare))


def test_other_outlet_pressures_give_the_process_that_a_fresh_start_gives():
    changed = 0
    for service in read.read([DATA / "services.csv"], read.Options()).rows:
        process = properties.resolve(service, Display())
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
