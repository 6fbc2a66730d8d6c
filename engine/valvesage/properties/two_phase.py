"""The state of a two-phase inlet, as a homogeneous mixture. SG, density and viscosity are the liquid's."""

from math import nan

from valvesage.model.process import State
from valvesage.model.service import Case, Flow, Service
from valvesage.properties import gas, liquid, pure, stated
from valvesage.properties.notes import Notes, Refusal
from valvesage.properties.settings import TOLERANCE, differs
from valvesage.properties.substance import UNKNOWN_OUTLET, Outlet, Point, Substance, can_boil, mix, throttle
from valvesage.recognition.fluids import Fluid

_NO_FLOW = Flow(0.0, "mass")


def state(service: Service, fluid: Fluid, case: Case, notes: Notes) -> State:
    substance = _boiling_substance(fluid, case)
    wet = _liquid(fluid, substance, case, notes)
    dry = _vapor(service, fluid, substance, case, wet.t1, notes)
    if dry.density > wet.density:
        raise Refusal("vapor_density", "the vapor is denser than the liquid. Check both densities.")
    mass_flow, fraction = _flows(service, case, wet, dry)
    density, sound_speed = mix(
        fraction, _point(wet.density, wet.sound_speed), _point(dry.density, dry.sound_speed)
    )
    viscosity = 1 / (fraction / dry.viscosity + (1 - fraction) / wet.viscosity)  # McAdams
    if substance:
        boiling, dew = (substance.saturated(case.p1, vapor).enthalpy for vapor in (False, True))
        outlet = throttle(substance, case.p2, boiling + fraction * (dew - boiling), gas=False)
    else:
        outlet = _frozen_outlet(fraction, wet, dry)
    return State(
        mass_flow, case.p1, case.p2, wet.t1, density, viscosity, sound_speed, fraction, wet.density,
        wet.vapor_pressure, wet.critical_pressure, dry.density, dry.mw, dry.k, dry.z, dry.superheat, *outlet,
    )  # fmt: skip


def _liquid(fluid: Fluid, substance: Substance | None, case: Case, notes: Notes) -> State:
    alone = case if case.vapor_flow else case.model_copy(update={"flow": _NO_FLOW})
    if not substance:
        return liquid.state(fluid, alone, notes, with_vapor=True).state
    point = substance.saturated(case.p1, False)
    text = "Both phases are taken as saturated at P1, {}."
    notes.add("temperature", "looked_up", text, point.temperature, "temperature")
    return liquid.known(fluid, substance, point, alone, notes).state


def _vapor(
    service: Service, fluid: Fluid, substance: Substance | None, case: Case, t1: float, notes: Notes
) -> State:
    if not (substance or case.mw or case.vapor_density):
        raise Refusal("vapor_density", "the vapor of this flow is not known. Give its density or its MW.")
    own = {"flow": _NO_FLOW, "temperature": t1, "density": case.vapor_density}
    alone = case.model_copy(update=own | dict.fromkeys(("sg", "viscosity", "kinematic_viscosity")))
    its_notes = Notes()
    try:
        if substance:
            found = gas.known(
                service, fluid, substance, substance.saturated(case.p1, True), alone, its_notes
            ).state
        else:
            found = gas.described(service, Fluid(label="vapor"), alone, its_notes).state
    except Refusal as refusal:
        refusal.field = refusal.field.replace("density", "vapor_density")
        raise
    notes.take(its_notes, "mw", "k", "z")
    return found


def _boiling_substance(fluid: Fluid, case: Case) -> Substance | None:
    """The library's fluid, if the vapor is its own and not some other gas."""
    if not fluid.library:
        return None
    substance = pure.substance(fluid.library)
    if not can_boil(substance, case.p1) or (case.mw and differs(case.mw, substance.mw)):
        return None
    off = abs(case.temperature - substance.boiling_point(case.p1)) if case.temperature else 0
    return substance if off <= TOLERANCE["below_dew_point"] else None


def _flows(service: Service, case: Case, wet: State, dry: State) -> tuple[float, float]:
    """The whole mass flow, and the vapor's share of it."""
    if case.vapor_flow:
        vapor = stated.gas_mass_flow(service, case.vapor_flow, dry.density, dry.mw, "vapor_flow")
        return wet.mass_flow + vapor, vapor / (wet.mass_flow + vapor)
    if case.vapor_fraction is None:
        raise Refusal(
            "vapor_fraction", "a two-phase flow needs its vapor fraction or its vapor flow. Give one."
        )
    if case.flow.kind != "mass":
        text = "with a vapor fraction the flow must be a mass. "
        raise Refusal("flow", text + "Give that, or the liquid and vapor flows separately.")
    return case.flow.value, case.vapor_fraction


def _frozen_outlet(fraction: float, wet: State, dry: State) -> Outlet:
    """The gas expands at the liquid's temperature. How much more a liquid would flash is not known."""
    if wet.p2 < wet.vapor_pressure:
        return UNKNOWN_OUTLET
    vapor = _point(dry.outlet_density, dry.outlet_sound_speed)
    return Outlet(wet.t1, fraction, *mix(fraction, _point(wet.density, wet.sound_speed), vapor))


def _point(density: float, sound_speed: float) -> Point:
    return Point(nan, density, nan, sound_speed, nan, nan)
