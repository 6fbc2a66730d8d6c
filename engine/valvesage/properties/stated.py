"""Reads the user's own values from a case, and doubts or refuses those that suggest a wrong unit."""

from typing import NamedTuple

from valvesage.constants import GAS_CONSTANT, WATER_DENSITY
from valvesage.model.service import Case, Flow, Service
from valvesage.properties.notes import Kind, Notes, Refusal
from valvesage.properties.settings import AIR_MW, DEFAULT, EXPONENT, PLAUSIBLE, TOLERANCE
from valvesage.recognition.fluids import Fluid
from valvesage.units import to_si

_OPTIONAL = (
    ("temperature", "a temperature", "temperature"),
    ("critical_pressure", "a critical pressure", "absolute"),
    ("viscosity", "a viscosity", "viscosity"),
    ("mw", "an MW", "number"),
    ("k", "a k", "number"),
    ("z", "a Z", "number"),
)


class Found(NamedTuple):
    """A library's value, NaN if it has none, and how to note it."""

    value: float
    kind: Kind
    source: str


def plausible(value: float, limits: str, field: str, label: str, dimension: str, cure: str = "") -> float:
    """The value, if it is within the named limits of properties.yaml."""
    least, most = PLAUSIBLE[limits]
    if not least <= value <= most:
        text = f"{label} of {{}} is not plausible. {cure or 'Check the value and its unit.'}"
        raise Refusal(field, text, (value, dimension))
    return value


def checked(case: Case, notes: Notes) -> Case:
    """The case, if it is possible. A perfect vacuum at the outlet becomes a very low pressure."""
    if not case.flow.value > 0:
        raise Refusal("flow", "the flow must be above zero. Leave a case with no flow blank.")
    if case.vapor_flow and case.vapor_flow.value < 0:
        raise Refusal("vapor_flow", "the vapor flow is negative. Give zero or more.")
    if case.p1 == 0:
        raise Refusal("p1", "P1 is zero absolute. Check the value, and whether it is gauge.")
    if case.p2 >= case.p1:
        text = "P2 ({}) is not below P1 ({}), so nothing flows. Check both, and their units."
        raise Refusal("p2", text, (case.p2, "pressure"), (case.p1, "pressure"))
    plausible(case.p1, "p1", "p1", "P1", "pressure")
    for field, label, dimension in _OPTIONAL:
        try:
            if (value := getattr(case, field)) is not None:
                plausible(value, field, field, label, dimension)
        except Refusal as fault:
            notes.left_out(fault)
            case = case.model_copy(update={field: None})
    if has_plain_outlet(case):
        return case
    p2 = min(DEFAULT["least_outlet_pressure"], DEFAULT["least_outlet_share"] * case.p1)
    taken, other = "P2 is a perfect vacuum, and is taken as {}.", "Zero gauge may be meant, with less ΔP."
    notes.doubt("p2", taken, other, "Give the real outlet pressure.", (p2, "absolute"))
    return case.model_copy(update={"p2": p2})


def has_plain_outlet(case: Case) -> bool:
    """Whether `checked` takes its P2 as it is."""
    return bool(PLAUSIBLE["p1"][0] <= case.p2 < case.p1)


def of_liquid(case: Case, notes: Notes) -> Case:
    """The case with an SG that was typed as a density, or a density typed as an SG, put right."""
    least, most = PLAUSIBLE["liquid_sg"]
    if case.density and least <= case.density <= most:
        field, density, taken = (
            "density",
            case.density * WATER_DENSITY,
            "The density was read as an SG, giving {}.",
        )
    elif case.sg and not case.density and least <= case.sg / 1000 <= most:
        field, density, taken = "sg", case.sg, "The SG was read as a density of {}."
    else:
        return case
    other = "As written it is not plausible for a liquid. If this is a gas, it needs a very different Cv."
    notes.doubt(field, taken, other, "Correct the value, its unit or the Phase.", (density, "density"))
    return case.model_copy(update={"density": density, "sg": None})


def liquid_density(case: Case) -> float | None:
    if case.density:
        return plausible(case.density, "liquid_density", "density", "a liquid density", "density")
    if case.sg:
        cure = "SG is the ratio to the density of water."
        return plausible(case.sg * WATER_DENSITY, "liquid_density", "sg", "a liquid density", "density", cure)
    return None


def molar_mass(case: Case) -> float | None:
    if case.mw:
        return plausible(case.mw, "mw", "mw", "an MW", "number")
    if case.sg:
        return plausible(
            case.sg * AIR_MW, "mw", "sg", "an MW", "number", "The SG of a gas is relative to air."
        )
    return None


def compressibility(pressure: float, temperature: float, density: float, mw: float) -> float:
    return pressure * mw / (density * GAS_CONSTANT * temperature)


def exponent(fluid: Fluid, case: Case, notes: Notes, found: Found | None = None) -> float:
    """The user's k where the sizing equations hold for it, or else a library's, or else a typical one."""
    if case.k and EXPONENT["least"] <= case.k <= EXPONENT["most"]:
        return case.k
    if case.k and case.k < EXPONENT["least"] and not found:
        text = "A k of {} is below the range of IEC 60534-2-1. It is kept, as that gives the larger Cv."
        return notes.add("k", "read", text, case.k)
    if found:
        k = notes.add("k", found.kind, f"k {{}}, by {found.source}.", found.value)
    else:
        k = typical(fluid, notes, "k", "k", "number")
    if case.k and case.k < EXPONENT["least"]:
        notes.add(
            "k", "read", "The given k, {}, is below the range of IEC 60534-2-1 and is not used.", case.k
        )
    elif case.k:
        taken = "The given k, {}, is above the range of IEC 60534-2-1, and {} is used."
        other = "It looks like the Cp/Cv of a dense gas, which would give too small a Cv."
        settle = "Give the isentropic exponent as k, or leave it blank."
        notes.doubt("k", taken, other, settle, (case.k, "number"), (k, "number"))
    return k


def vapor_pressure(case: Case, notes: Notes) -> float | None:
    own = case.vapor_pressure
    if own is None or own <= case.p1:
        return own
    if own > case.p1 * (1 + TOLERANCE["vapor_pressure_rounding"]):
        text = "the vapor pressure ({}) is above P1 ({}), so the liquid is vapor at the inlet. "
        text += "Check both, or give the vapor fraction of a two-phase flow."
        raise Refusal("vapor_pressure", text, (own, "absolute"), (case.p1, "absolute"))
    text = "The vapor pressure is just above P1, and is taken as P1: a saturated liquid."
    return notes.add("vapor_pressure", "read", text, case.p1)


def viscosity(
    fluid: Fluid, case: Case, density: float, notes: Notes, default: str, found: Found | None = None
) -> float:
    """The user's, or else the one that a library found, or else a typical one."""
    if case.viscosity:
        return case.viscosity
    if case.kinematic_viscosity:
        dynamic = case.kinematic_viscosity * density
        return plausible(dynamic, "viscosity", "kinematic_viscosity", "a viscosity", "viscosity")
    if found and found.value > 0:
        text = f"Viscosity {{}}, by {found.source}."
        return notes.add("viscosity", found.kind, text, found.value, "viscosity")
    return typical(fluid, notes, "viscosity", "Viscosity", "viscosity", default)


def typical(fluid: Fluid, notes: Notes, field: str, label: str, dimension: str, default: str = "") -> float:
    """The value that is typical of the fluid, or else the default, noted as an assumption."""
    if value := getattr(fluid, field):
        return notes.add(
            field, "assumed", f"{label} assumed: {{}}, typical of {fluid.name}.", value, dimension
        )
    return notes.add(field, "assumed", f"{label} assumed: {{}}.", DEFAULT[default or field], dimension)


def liquid_mass_flow(flow: Flow, density: float) -> float:
    if flow.kind == "standard":
        text = "a liquid's flow is in a molar or standard unit, and its MW is not known. "
        raise Refusal("flow", text + "Give MW, or the flow as a mass or as a volume at the inlet.")
    return flow.value if flow.kind == "mass" else flow.value * density


def gas_mass_flow(service: Service, flow: Flow, density: float, mw: float, field: str = "flow") -> float:
    if flow.kind == "mass":
        return flow.value
    if flow.kind == "standard":
        return flow.value * mw
    if flow.kind == "actual" or service.gas_volume == "actual":
        return flow.value * density
    if service.gas_volume is None:
        text = "a volume of gas may be actual, normal or standard. Write the unit as Am3/h, Nm3/h, Sm3/h, "
        raise Refusal(field, text + "ACFM or SCFH, or pass --gas-flow actual|normal|standard.")
    return to_si(flow.value, "Nm3/s" if service.gas_volume == "normal" else "Sm3/s", "standard_flow") * mw
