"""What the fluid is, and how each alloy stands up to it."""

from typing import get_args

import numpy as np
from numpy.typing import NDArray

from valvesage.calculate.batch import Batch, Cases, least, most
from valvesage.calculate.facts.entries import entry_fact, text_fact
from valvesage.calculate.graph import fact, register, step
from valvesage.model.fact import Column
from valvesage.model.fluid import Fluid, Resistance
from valvesage.model.process import Process
from valvesage.model.vocabulary import FluidBehavior
from valvesage.piping.materials import ALLOYS
from valvesage.recognition import fluid_resistance, fluids

RATINGS = ("suitable", "doubtful", "unsuitable")
SUITABLE, DOUBTFUL, UNSUITABLE, UNKNOWN = range(4)
Codes = NDArray[np.int8]

_BEHAVIOR = {
    "solidifying": "The fluid freezes in a valve that is left to cool.",
    "coking": "The fluid deposits coke when hot.",
    "polymerizing": "The fluid polymerizes where it is stagnant.",
    "settling": "Solids settle out of the fluid.",
    "fibrous": "The fluid carries fibers, as pulp stock does.",
    "scaling": "The fluid deposits hard scale.",
    "high_purity": "The fluid is of a purity that rust or particles would spoil.",
}
_NAMED_ALLOYS = {
    "steel": ("steel", "carbon steel"),
    "stainless": ("ss316", "316 stainless steel"),
    "cobalt": ("cobalt", "a cobalt alloy facing"),
    "carbide": ("carbide", "tungsten carbide"),
    "ptfe": ("ptfe", "PTFE"),
    "graphite": ("graphite", "graphite"),
}


def as_choice(codes: Codes) -> Column:
    return np.where(codes == UNKNOWN, np.nan, codes)


def _name(process: Process) -> str:
    written = " ".join(process.service.fluid.split())
    return process.fluid.label or (f"'{written}'" if written else "an unnamed fluid")


def _attack(process: Process) -> str:
    """A trait that the sheet adds to harmless water says more than the water's own sentence."""
    entries = fluid_resistance.table("conditions")
    stated = sorted(process.traits.intersection(process.service.traits) - process.fluid.hazards)
    added = [entries[trait].get("attack", "") for trait in stated if "ratings" in entries.get(trait, ())]
    harmless = "water" in process.fluid.groups and not process.fluid.hazards
    return " ".join(filter(None, added if added and harmless else (process.fluid.attack, *added)))


def _behavior(name: str) -> None:
    register(name, lambda batch: batch.worded(lambda p: name in p.fluid.hazards), _BEHAVIOR[name], "flag")


def _alloy(name: str, alloy: str, spoken: str) -> None:
    register(
        f"{name}_resistance",
        lambda alloy_ratings: as_choice(alloy_ratings[:, ALLOYS.index(alloy)]),
        f"How {spoken} resists the fluid at its operating temperature.",
        RATINGS,
        column="Fluid",
    )


entry_fact(fluids.FLUIDS, lambda p: p.fluid.family, "The family of the fluid; none for a mixture.", "Fluid")
text_fact("fluid_name", _name, "The fluid as it was understood, or else as it was written.")
text_fact("fluid_attack", _attack, "How the fluid attacks materials.")
text_fact(
    "fluid_unread", lambda p: p.fluid.unread, "Words of the fluid's name that may make it another fluid."
)
text_fact(
    "fluid_replaced",
    lambda p: p.fluid.in_place_of,
    "The stated fluid, where the Service text only suggests another with more hazards.",
)
for _each in get_args(FluidBehavior):
    _behavior(_each)
for _each, _about in _NAMED_ALLOYS.items():
    _alloy(_each, *_about)


@step
def alloy_ratings(batch: Batch, operating_temperature: Column) -> Codes:
    """[row, alloy]. A trait that the sheet adds to the fluid's own counts as a condition."""
    kinds: dict[tuple[int, frozenset[str]], int] = {}
    limits: list[Resistance] = []
    rows = []
    for process in batch.processes:
        key = id(process.fluid.resistance), process.traits - process.fluid.hazards
        if key not in kinds:
            kinds[key] = len(limits)
            own = process.fluid.resistance or fluid_resistance.complete({})
            added = [fluid_resistance.of_condition(trait) for trait in key[1] & process.service.traits.keys()]
            limits.append(fluid_resistance.worst([own, *added]) if added else own)
        rows.append(kinds[key])
    above = operating_temperature[:, None, None] > np.array(limits)[rows] + 1e-9
    verdicts = (above[..., 2], above[..., 1], above[..., 0])
    return np.select(verdicts, (UNSUITABLE, DOUBTFUL, UNKNOWN), SUITABLE).astype(np.int8)


@fact("flag")
def fluid_rated(batch: Batch) -> Column:
    """The fluid is known well enough that some material is rated suitable for it."""
    rated: dict[int, bool] = {}

    def has_ratings(fluid: Fluid) -> bool:
        if id(fluid) not in rated:
            rated[id(fluid)] = any(limits.suitable_to > 0 for limits in fluid.resistance)
        return rated[id(fluid)]

    return batch.worded(lambda process: has_ratings(process.fluid))


@fact("flag")
def fluid_guessed(batch: Batch) -> Column:
    """The fluid is not known, and is sized as the water that the Service text suggests."""
    return batch.worded(lambda process: process.fluid.guessed)


@fact("ratio")
def outlet_dryness(cases: Cases) -> Column:
    """The least share of the flow, by mass, that leaves as vapor."""
    return least(cases.outlet_vapor_fraction)


@fact("density")
def inlet_density(cases: Cases) -> Column:
    """The highest density at the inlet."""
    return most(cases.density)


@fact("flag")
def aqueous(batch: Batch) -> Column:
    """The fluid is a solution in water, such as amine, caustic or sour water."""
    return batch.worded(lambda p: p.fluid.aqueous or (p.water and not p.fluid.hazards <= {"dirty"}))


@fact("flag")
def waterworks(batch: Batch) -> Column:
    """The fluid is drinking water, or water that is being treated to be so."""
    return batch.worded(lambda process: "waterworks" in process.fluid.groups)


@fact("flag")
def building_services(batch: Batch) -> Column:
    """The fluid is the heating or cooling water of a building."""
    return batch.worded(lambda process: fluids.is_in_a_building(process.service, process.fluid))
