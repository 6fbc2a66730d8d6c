"""Glycols and brines of a stated strength, by CoolProp's fits."""

import math
import re
from functools import cache, lru_cache
from typing import Any

from valvesage import knowledge
from valvesage.model.service import Case, Service
from valvesage.properties import inlet, pure, water
from valvesage.properties.notes import Notes
from valvesage.properties.settings import DEFAULT
from valvesage.properties.substance import Outlet, OutOfRange, Point
from valvesage.properties.water import WATER
from valvesage.recognition import composition
from valvesage.recognition.fluids import Fluid


class Solution:
    """A Medium. Its vapor pressure is by Raoult's law, and its critical point is water's."""

    critical_pressure = WATER.critical_pressure
    critical_temperature = WATER.critical_temperature

    def __init__(self, entry: dict[str, Any], share: float) -> None:
        """`share` is that of the solute, by mass."""
        self.name = f"{share * 100:.3g}% {entry['name']} by mass"
        self.source = f"CoolProp for {self.name}"
        self.mw = 1 / (share / entry["mw"] + (1 - share) / WATER.mw)
        solvent = (1 - share) / WATER.mw
        self._activity: float = solvent / (solvent + entry.get("particles", 1) * share / entry["mw"])
        self._library, self._share = entry["library"], share

    def at(self, pressure: float, temperature: float) -> Point:
        density, viscosity, _ = _fitted(self._library, self._share, temperature)
        if math.isnan(density):
            raise OutOfRange
        return Point(temperature, density, math.nan, DEFAULT["solution_sound_speed"], viscosity, math.nan)

    def freezing_point(self, temperature: float) -> float:
        return _fitted(self._library, self._share, temperature)[2]

    def vapor_pressure(self, temperature: float) -> float:
        return self._activity * water.saturation_pressure(temperature)

    def superheat(self, pressure: float, temperature: float) -> float:
        return math.nan

    def outlet(self, p1: float, inlet: Point, p2: float, *, gas: bool) -> Outlet:
        """How much of it flashes is not known."""
        raise OutOfRange


@lru_cache(maxsize=1024)
def _fitted(name: str, share: float, temperature: float) -> tuple[float, float, float]:
    """The density, viscosity and freezing point. NaN beyond the fit's range."""
    freezing = math.nan
    with pure.LOCK:
        library = pure.coolprop()
        try:
            state = library.AbstractState("INCOMP", name)
            state.set_mass_fractions([share])
            if share <= state.keyed_output(library.ifraction_max):
                freezing = state.keyed_output(library.iT_freeze)
            state.update(library.PT_INPUTS, 1e6, temperature)  # the fits do not depend on the pressure
            return state.rhomass(), state.viscosity(), freezing
        except (ValueError, RuntimeError):
            return math.nan, math.nan, freezing


@cache
def _of_family(family: str | None) -> list[dict[str, Any]]:
    return [each for each in knowledge.document("liquids.yaml")["solutions"] if family in each["families"]]


def find(service: Service, fluid: Fluid, case: Case, notes: Notes) -> tuple[Solution, Point] | None:
    """The solution that a row names with its strength, and its inlet point, if the fits cover that."""
    if not (entries := _of_family(fluid.family)):
        return None
    text = f"{service.fluid} {service.composition or ''}".lower()
    named = next((entry for entry in entries if re.search(entry["pattern"], text)), None)
    entry = named or next((e for e in entries if "assumed" in e and re.search(e["assumed"], text)), None)
    if not (entry and (percent := fluid.concentration or _strength(text))):
        return None
    share, basis = percent / 100, composition.basis_of(text)
    if basis == "mole" and "mol" in text:
        share = share * entry["mw"] / (share * entry["mw"] + (1 - share) * WATER.mw)
    elif basis == "mole" and "sg" in entry:
        share = share * entry["sg"] / (share * entry["sg"] + 1 - share)
    solution, t1 = Solution(entry, share), inlet.temperature(fluid, case, notes)
    if not (named and basis):
        notes.add("fluid", "assumed", f"The fluid is taken as {solution.name} in water.")
    try:
        return solution, solution.at(case.p1, t1)
    except OutOfRange:
        if t1 < (freezing := solution.freezing_point(t1)):
            taken = "The fluid is sized as a liquid, without the library's values."
            other = f"At {solution.name} it freezes at {{}}, which is above the inlet temperature."
            notes.doubt(
                "temperature", taken, other, "Check it, and the concentration.", (freezing, "temperature")
            )
        else:
            notes.add("fluid", "assumed", f"CoolProp has no data for {solution.name} at this temperature.")
        return None


def _strength(text: str) -> float | None:
    """In per cent, from `25% CaCl2 brine`, `glycol/water 40/60` or `60/40 water/glycol`."""
    if pair := re.search(r"\b(\d\d)\s*[/:]\s*(\d\d)\b", text):
        first, second = map(float, pair.groups())
        water_first = re.match(r"[^a-z]*(water|h2o)", text)
        return (second if water_first else first) if first + second == 100 else None
    amounts = re.findall(r"(?<![a-z\d.,])(\d+(?:[.,]\d+)?)\s*(?:wt|w/w|vol|mass)?\.?\s*%", text)
    return float(amounts[0].replace(",", ".")) if len(amounts) == 1 else None
