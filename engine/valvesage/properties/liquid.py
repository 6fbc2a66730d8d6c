"""The state of a liquid: the user's values first, then a library's, then typical ones."""

from functools import partial
from math import nan

from valvesage.constants import WATER_DENSITY
from valvesage.model.process import State
from valvesage.model.service import Case
from valvesage.properties import estimates, inlet, pure, stated
from valvesage.properties.notes import Kind, Notes, Refusal
from valvesage.properties.settings import DEFAULT, DOUBT, TOLERANCE, differs
from valvesage.properties.substance import UNKNOWN_OUTLET, Medium, Outlet, OutOfRange, Point
from valvesage.properties.throttled import Throttled
from valvesage.properties.water import WATER
from valvesage.recognition.fluids import Fluid


def state(fluid: Fluid, case: Case, notes: Notes, *, with_vapor: bool = False) -> Throttled:
    """`with_vapor` says that the liquid is one part of a two-phase flow."""
    if fluid.library:
        substance = pure.substance(fluid.library)
        try:
            return known(fluid, substance, inlet.point(fluid, substance, case, notes, gas=False), case, notes)
        except (OutOfRange, Refusal) as fault:
            impure = fluid.library != "water" and case.vapor_pressure is not None
            if not ((case.sg or case.density) and (impure or isinstance(fault, OutOfRange))):
                raise
            taken = f"{substance.source} has no liquid {fluid.name} at the inlet: the given values are used."
            if isinstance(fault, OutOfRange):
                notes.add("fluid", "read", taken)
            else:
                other = "If it is the pure fluid, it is a gas there and needs a far larger Cv."
                notes.doubt("fluid", taken, other, "Check the fluid's name, P1 and the temperature.")
    return _described(fluid, case, notes, with_vapor)


def known(fluid: Fluid, substance: Medium, point: Point, case: Case, notes: Notes) -> Throttled:
    """A liquid that a library knows, at its inlet point."""
    kind: Kind = "assumed" if fluid.stand_in else "looked_up"
    source, expected = substance.source, point.density * fluid.density_factor
    density = stated.liquid_density(case)
    if density is None:
        scaled = "" if fluid.density_factor == 1 else f", times {fluid.density_factor}"
        density = notes.add("density", kind, f"Density {{}}, by {source}{scaled}.", expected, "density")
    elif abs(density / expected - 1) > DOUBT["stand_in_density" if fluid.stand_in else "density"]:
        _doubt_density(fluid, case, density, expected, notes)
    elif differs(density, expected):
        text = f"The given density or SG is used, but {source} has {{}} at the inlet."
        notes.add("density" if case.density else "sg", "read", text, expected, "density")
    found = stated.Found(point.viscosity, kind, source)
    viscosity = stated.viscosity(fluid, case, density, notes, "liquid_viscosity", found)
    vapor_pressure = _known_vapor_pressure(substance, point, case, notes, kind)
    critical = case.critical_pressure or notes.add(
        "critical_pressure",
        kind,
        f"Critical pressure {{}}, by {source}.",
        substance.critical_pressure,
        "absolute",
    )
    outlet_at = partial(_known_outlet, substance, point, case, density, vapor_pressure)
    at_inlet = point.temperature, density, viscosity, point.sound_speed
    return Throttled(
        _state(case, *at_inlet, vapor_pressure, critical, outlet_at(case.p2, notes), notes), outlet_at
    )


def _doubt_density(fluid: Fluid, case: Case, own: float, expected: float, notes: Notes) -> None:
    taken = "The given density or SG is used: {}."
    other = f"That of {fluid.name} is about {{}}, so the value or the fluid's name may be wrong."
    field, settle = "density" if case.density else "sg", "Correct the wrong one, or clear the value."
    notes.doubt(field, taken, other, settle, (own, "density"), (expected, "density"))


def _known_vapor_pressure(substance: Medium, point: Point, case: Case, notes: Notes, kind: Kind) -> float:
    if point.temperature < substance.critical_temperature:
        expected = min(substance.vapor_pressure(point.temperature), case.p1)
        text = f"Vapor pressure {{}}, by {substance.source}."
    else:
        expected = substance.critical_pressure
        text = "Above the critical temperature, the critical pressure is used as the vapor pressure: {}."
    own = stated.vapor_pressure(case, notes)
    if own is None:
        return notes.add("vapor_pressure", kind, text, expected, "absolute")
    if abs(own - expected) > TOLERANCE["vapor_pressure_disagreement"] * case.p1:
        taken = "The given vapor pressure is used: {}."
        other = f"By {substance.source} it is {{}}, which changes cavitation and flashing."
        if kind == "assumed":  # the library's fluid is a stand-in
            notes.add(
                "vapor_pressure",
                "read",
                f"The given vapor pressure is used, but {substance.source} has {{}}.",
                expected,
                "absolute",
            )
        else:
            settle = "Check it, its unit and the temperature."
            notes.doubt("vapor_pressure", taken, other, settle, (own, "absolute"), (expected, "absolute"))
    return own


def _known_outlet(
    substance: Medium, point: Point, case: Case, density: float, vapor_pressure: float, p2: float, _: Notes
) -> Outlet:
    """Whether it flashes is for the user's vapor pressure to say, when there is one."""
    unchanged = Outlet(point.temperature, 0.0, density, point.sound_speed)
    flashes = p2 < vapor_pressure
    try:
        outlet = substance.outlet(case.p1, point, p2, gas=False)
    except OutOfRange:
        return UNKNOWN_OUTLET if flashes else unchanged
    if case.vapor_pressure is not None and flashes != (outlet.vapor_fraction > 0):
        return UNKNOWN_OUTLET if flashes else unchanged
    if outlet.vapor_fraction > 0:
        return outlet
    return Outlet(outlet.temperature, 0.0, outlet.density * density / point.density, outlet.sound_speed)


def _described(fluid: Fluid, case: Case, notes: Notes, with_vapor: bool) -> Throttled:
    density = stated.liquid_density(case)
    if density is None:
        if not fluid.sg:
            raise Refusal("sg", "the density of this liquid is not known. Give its SG or Density.")
        density = stated.typical(fluid, notes, "sg", "SG", "number") * WATER_DENSITY
    elif fluid.sg and not _is_typical(fluid, fluid.sg, density / WATER_DENSITY):
        _doubt_density(fluid, case, density, fluid.sg * WATER_DENSITY, notes)
    t1 = inlet.temperature(fluid, case, notes)
    viscosity = stated.viscosity(fluid, case, density, notes, "liquid_viscosity")
    vapor_pressure = stated.vapor_pressure(case, notes)
    if vapor_pressure is None:
        vapor_pressure = _assumed_vapor_pressure(fluid, case, t1, density, notes, with_vapor)
    critical = case.critical_pressure
    critical = critical or stated.typical(fluid, notes, "critical_pressure", "Critical pressure", "absolute")
    text = "Speed of sound in the liquid assumed: {}."
    sound_speed = notes.add("sound_speed", "assumed", text, DEFAULT["liquid_sound_speed"], "velocity")

    def outlet_at(p2: float, _: Notes) -> Outlet:
        return UNKNOWN_OUTLET if p2 < vapor_pressure else Outlet(t1, 0.0, density, sound_speed)

    found = _state(
        case, t1, density, viscosity, sound_speed, vapor_pressure, critical, outlet_at(case.p2, notes), notes
    )
    return Throttled(found, None if case.vapor_pressure is None else outlet_at)  # P2 bounds an assumed one


def _is_typical(fluid: Fluid, typical: float, sg: float) -> bool:
    """A solution may have any SG from water's to that of its usual strength."""
    usual = (typical, 1.0) if fluid.aqueous or fluid.concentration else (typical,)
    return min(usual) * (1 - DOUBT["typical_density"]) <= sg <= max(usual) * (1 + DOUBT["typical_density"])


def _assumed_vapor_pressure(
    fluid: Fluid, case: Case, t1: float, density: float, notes: Notes, with_vapor: bool
) -> float:
    if fluid.aqueous and WATER.boiling_point(WATER.triple_pressure) < t1 < WATER.critical_temperature:
        value, basis = WATER.vapor_pressure(t1), "that of water"
    elif with_vapor or fluid.saturated:
        value, basis = case.p1, "as for a liquid at its bubble point"
    elif fluid.boiling_point:
        value, basis = estimates.vapor_pressure(fluid.boiling_point, t1), f"an estimate for {fluid.name}"
    else:
        value = min(DEFAULT["vapor_pressure"], case.p2)
        basis = "as if not volatile. A volatile liquid may cavitate or flash"
        if density < DOUBT["volatile_below_density"]:
            taken = "No vapor pressure is given, so the liquid is taken as not volatile."
            other = "A liquid this light is volatile, and may flash or cavitate."
            notes.doubt("vapor_pressure", taken, other, "Give Vapor pressure.")
    text = f"Vapor pressure assumed: {{}}, {basis}."
    return notes.add("vapor_pressure", "assumed", text, min(value, case.p1), "absolute")


def _state(
    case: Case,
    t1: float,
    density: float,
    viscosity: float,
    sound_speed: float,
    vapor_pressure: float,
    critical_pressure: float,
    outlet: Outlet,
    notes: Notes,
) -> State:
    if case.critical_pressure and (case.vapor_pressure or 0) > critical_pressure:
        text = "A mixture's bubble point can exceed its pseudo-critical pressure. The vapor pressure, {}, "
        notes.add("critical_pressure", "read", text + "is used instead.", vapor_pressure, "absolute")
    return State(
        stated.liquid_mass_flow(case.flow, density), case.p1, case.p2, t1, density, viscosity, sound_speed,
        0.0, density, vapor_pressure, max(critical_pressure, vapor_pressure), nan, nan, nan, nan, nan,
        *outlet,
    )  # fmt: skip
