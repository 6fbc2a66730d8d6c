"""The state of a gas or of steam: the user's values first, then a library's, then typical ones."""

from math import nan, sqrt

from valvesage.constants import ATMOSPHERE, GAS_CONSTANT, ZERO_C
from valvesage.model.process import State
from valvesage.model.service import Case, Service
from valvesage.properties import inlet, pure, stated
from valvesage.properties.estimates import HydrocarbonGas
from valvesage.properties.notes import Kind, Notes, Refusal
from valvesage.properties.settings import (
    AIR_MW,
    DOUBT,
    HYDROCARBON,
    PLAUSIBLE,
    TOLERANCE,
    UNKNOWN_GAS,
    differs,
)
from valvesage.properties.substance import Medium, Outlet, OutOfRange, Point
from valvesage.properties.throttled import Throttled
from valvesage.recognition.fluids import Fluid

_UNCHECKED = "Condensation was not checked."
_A_HYDROCARBON = Fluid(hydrocarbon=True)


def state(service: Service, fluid: Fluid, case: Case, notes: Notes) -> Throttled:
    mw = stated.molar_mass(case)
    if case.mw and case.sg and differs(case.sg * AIR_MW, case.mw):
        taken, other = "The MW is used, and not the SG.", "Relative to air, that SG means an MW of {}."
        notes.doubt("sg", taken, other, "Correct or clear one of them.", (case.sg * AIR_MW, "number"))
    if fluid.library:
        substance = pure.substance(fluid.library)
        another = mw is not None and differs(mw, substance.mw)
        if mw and another:
            doubt_mw(fluid, case, mw, substance.mw, notes)
        if another and fluid.library == "water":
            case, another = case.model_copy(update={"mw": None, "sg": None}), False
        if not another:
            try:
                point = inlet.point(fluid, substance, case, notes, gas=True)
                return known(service, fluid, substance, point, case, notes)
            except OutOfRange:
                if not (mw or case.density):
                    raise
                notes.add(
                    "fluid", "read", f"The inlet is beyond {substance.source}: the given values are used."
                )
    elif mw and fluid.mw and max(mw / fluid.mw, fluid.mw / mw) > DOUBT["typical_mw_factor"]:
        doubt_mw(fluid, case, mw, fluid.mw, notes)
    return described(service, fluid, case, notes)


def doubt_mw(fluid: Fluid, case: Case, own: float, expected: float, notes: Notes) -> None:
    field, settle = "mw" if case.mw else "sg", "Correct the value or the fluid's name."
    if fluid.library == "water":
        taken = "The fluid is sized as steam, whose MW is {}."
        other = "The row gives an MW of {}; if that is right, it is another gas and needs another Cv."
        notes.doubt(field, taken, other, settle, (expected, "number"), (own, "number"))
    elif fluid.stand_in:
        notes.add(field, "read", f"The given MW or SG is used, but the MW of {fluid.name} is {{}}.", expected)
    else:
        other = f"That of {fluid.name} is {{}}, which needs another Cv."
        notes.doubt(
            field, "The given MW or SG is used: MW {}.", other, settle, (own, "number"), (expected, "number")
        )


def known(
    service: Service, fluid: Fluid, substance: Medium, point: Point, case: Case, notes: Notes
) -> Throttled:
    """A gas that a library knows, at its inlet point."""
    kind: Kind = "assumed" if fluid.stand_in else "looked_up"
    source, t1 = substance.source, point.temperature
    mw = stated.molar_mass(case) or notes.add("mw", kind, f"MW {{}}, by {source}.", substance.mw)
    z = case.z or stated.compressibility(case.p1, t1, point.density, substance.mw)
    density, z = _density(case, t1, mw, z, notes)
    if not (case.z or case.density):
        notes.add("z", kind, f"Z {{}}, by {source}.", z)
        notes.add("density", kind, "Density {} at the inlet.", density, "density")
    k = stated.exponent(fluid, case, notes, stated.Found(point.k, kind, source))
    found = stated.Found(point.viscosity, kind, source)
    viscosity = stated.viscosity(fluid, case, density, notes, "gas_viscosity", found)

    def outlet_at(p2: float, notes: Notes) -> Outlet:
        try:
            t2, fraction, thinned, sound_speed = substance.outlet(case.p1, point, p2, gas=True)
        except OutOfRange:
            return _plain_outlet(case.p1, p2, t1, density, k, z, notes)
        real = _faded(density / point.density, case.p1, p2, mw / substance.mw)
        return Outlet(t2, fraction, thinned * real, sound_speed)

    outlet = outlet_at(case.p2, notes)
    return Throttled(State(
        stated.gas_mass_flow(service, case.flow, density, mw), case.p1, case.p2, t1, density, viscosity,
        point.sound_speed, 1.0, nan, nan, nan, density, mw, k, z, substance.superheat(case.p1, t1), *outlet,
    ), outlet_at)  # fmt: skip


def described(service: Service, fluid: Fluid, case: Case, notes: Notes) -> Throttled:
    """A gas that is known only by the user's values and by typical ones."""
    t1, mw = inlet.temperature(fluid, case, notes), stated.molar_mass(case)
    if mw is None and case.density:
        mw, case = _mw_from_density(fluid, case, case.density, t1, notes)
    elif mw is None:
        if not fluid.mw:
            raise Refusal("mw", "the molecular weight of this gas is not known. Give its MW, SG or Density.")
        mw = stated.typical(fluid, notes, "mw", "MW", "number")
    model = _model(fluid, mw)
    estimate = model.z(case.p1, t1) if model else 1.0
    if estimate < HYDROCARBON["least_z"]:
        if not (case.z or case.density):
            text = "a hydrocarbon of MW {} is liquid or nearly so at the inlet. Check the phase, or give Z."
            raise Refusal("z", text, (mw, "number"))
        model, estimate = None, stated.compressibility(case.p1, t1, case.density or nan, mw)
    density, z = _density(case, t1, mw, case.z or estimate, notes)
    if not (case.z or case.density):
        basis = "by corresponding states for a hydrocarbon gas" if model else "as for an ideal gas"
        notes.add("z", "assumed", f"Z assumed: {{}}, {basis}.", z)
    k = stated.exponent(fluid, case, notes)
    viscosity = stated.viscosity(fluid, case, density, notes, "gas_viscosity")

    def outlet_at(p2: float, notes: Notes) -> Outlet:
        if model:
            t2, z2 = model.throttle(case.p1, t1, p2, k)
            text = "Outlet temperature {}, estimated from the Joule-Thomson cooling of a hydrocarbon gas."
            if t2 <= model.dew_point(p2):
                text = "Outlet temperature {}, the estimated dew point: some of the gas may condense."
            notes.add("outlet_temperature", "assumed", f"{text} {_UNCHECKED}", t2, "temperature")
            return _outlet(
                case.p1, p2, density, k, t2, z2 * _faded(z / estimate, case.p1, p2) * t2 / (z * t1)
            )
        if fluid.hydrocarbon or not (fluid.family or fluid.label):
            return _likely_outlet(case, p2, t1, density, mw, k, z, notes)
        return _plain_outlet(case.p1, p2, t1, density, k, z, notes)

    outlet = outlet_at(case.p2, notes)
    return Throttled(State(
        stated.gas_mass_flow(service, case.flow, density, mw), case.p1, case.p2, t1, density, viscosity,
        sqrt(k * case.p1 / density), 1.0, nan, nan, nan, density, mw, k, z, nan, *outlet,
    ), outlet_at)  # fmt: skip


def _model(fluid: Fluid, mw: float) -> HydrocarbonGas | None:
    fits = fluid.hydrocarbon and HYDROCARBON["least_mw"] <= mw <= HYDROCARBON["most_mw"]
    return HydrocarbonGas(mw) if fits else None


def _mw_from_density(fluid: Fluid, case: Case, density: float, t1: float, notes: Notes) -> tuple[float, Case]:
    """The MW, and the case without its density if that is too low to be the one at the inlet."""
    ideal = density * GAS_CONSTANT * t1 / case.p1
    mw = ideal * (case.z or 1)
    if fluid.hydrocarbon and not case.z:
        for _ in range(30):  # Z depends on MW; halved steps keep this from swinging
            model = _model(fluid, min(mw, HYDROCARBON["most_mw"]))
            mw = (mw + ideal * (model.z(case.p1, t1) if model else 1)) / 2
    lightest = fluid.mw / TOLERANCE["gas_density_factor"] if fluid.mw else PLAUSIBLE["mw"][0]
    if mw < lightest <= (normal := _mw_if_normal(density)):
        taken = "The density was read as that at 0 °C and 1 atm, which means an MW of {}."
        other = "At the inlet it would mean an MW of {}, too low for this gas."
        notes.doubt("density", taken, other, "Give MW.", (normal, "number"), (mw, "number"))
        return normal, case.model_copy(update={"density": None})
    cure = "That follows from the density, which must be the one at the inlet pressure and temperature."
    stated.plausible(mw, "mw", "density", "an MW", "number", cure)
    if mw < lightest:
        raise Refusal("density", f"an MW of {{}} is too low for {fluid.name}. {cure}", (mw, "number"))
    if case.z:
        return notes.add("mw", "inferred", "MW {}, from the density and Z.", mw), case
    return notes.add("mw", "assumed", "MW {}, from the density and an assumed Z.", mw), case


def _mw_if_normal(density: float) -> float:
    return density * GAS_CONSTANT * ZERO_C / ATMOSPHERE


def _density(case: Case, t1: float, mw: float, z: float, notes: Notes) -> tuple[float, float]:
    """The inlet density and the Z that goes with it. A given density overrules Z."""
    expected = case.p1 * mw / (z * GAS_CONSTANT * t1)
    if not case.density:
        return expected, z
    ratio = max(case.density / expected, expected / case.density)
    both = (case.density, "density"), (expected, "density")
    settle = "Give the density at the inlet, or leave it blank."
    if ratio - 1 > DOUBT["gas_density"] and abs(_mw_if_normal(case.density) / mw - 1) < DOUBT["density"]:
        text = "The given density is that at normal or standard conditions. At the inlet it is {}."
        return notes.add("density", "read", text, expected, "density"), z
    if ratio > TOLERANCE["gas_density_factor"]:
        taken = "The density of {} is not used, because P1, the temperature and the MW give {}."
        notes.doubt("density", taken, "If it is right, one of those or the phase is wrong.", settle, *both)
        return expected, z
    if ratio - 1 > DOUBT["gas_density"]:
        other = "P1, the temperature and the MW give {}, which needs another Cv."
        notes.doubt("density", "The given density is used: {}.", other, settle, *both)
    elif differs(case.density, expected):
        text = "The given density is used, but P1, the temperature and the MW give {}."
        notes.add("density", "read", text, expected, "density")
    return case.density, z * expected / case.density


def _faded(ratio: float, p1: float, p2: float, in_vacuum: float = 1.0) -> float:
    """A departure from the ideal gas, at the outlet: it fades in step with the pressure."""
    return in_vacuum + (ratio - in_vacuum) * p2 / p1


def _plain_outlet(
    p1: float, p2: float, t1: float, density: float, k: float, z: float, notes: Notes
) -> Outlet:
    text = "The outlet is taken to be at the inlet temperature, with Z nearer to 1 as the pressure falls."
    notes.add("outlet_temperature", "assumed", f"{text} {_UNCHECKED}")
    return _outlet(p1, p2, density, k, t1, _faded(z, p1, p2) / z)


def _likely_outlet(
    case: Case, p2: float, t1: float, density: float, mw: float, k: float, z: float, notes: Notes
) -> Outlet:
    """A gas of unknown kind cools as a hydrocarbon of its MW, or less if its own Z is nearer to 1."""
    p1, model = case.p1, _model(_A_HYDROCARBON, mw)
    if model is None:
        return _plain_outlet(p1, p2, t1, density, k, z, notes)
    estimate, fall = model.z(p1, t1), t1 - model.throttle(p1, t1, p2, k)[0]
    if (case.z or case.density) and estimate < z:
        fall *= max((1 - z) / (1 - estimate), 0) if estimate < 1 else 1
    elif estimate < HYDROCARBON["least_z"] and not (case.z or case.density):
        return _plain_outlet(p1, p2, t1, density, k, z, notes)  # a hydrocarbon would be liquid, so it is none
    t2, text = t1 - fall, "Outlet temperature {}, a rough estimate as for a hydrocarbon gas of this MW."
    notes.add("outlet_temperature", "assumed", f"{text} {_UNCHECKED}", t2, "temperature")
    if t2 < UNKNOWN_GAS["open_item_below"] <= t1:
        other = "Another kind of gas may cool far less, and need no low-temperature body."
        notes.doubt("fluid", text, other, "Name the gas, or give its Composition.", (t2, "temperature"))
    return _outlet(p1, p2, density, k, t2, _faded(z, p1, p2) * t2 / (z * t1))


def _outlet(p1: float, p2: float, density: float, k: float, t2: float, zt_ratio: float) -> Outlet:
    """`zt_ratio` is Z T at the outlet over Z T at the inlet. Whether liquid drops out is not known."""
    thinned = density * p2 / p1 / zt_ratio
    return Outlet(t2, nan, thinned, sqrt(k * p2 / thinned))
