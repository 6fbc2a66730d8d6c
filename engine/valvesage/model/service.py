"""What the user says about one valve. Numbers are SI, pressures absolute; text may carry any known unit."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from valvesage import units
from valvesage.constants import C1_PER_ROOT_XT
from valvesage.model import vocabulary as words
from valvesage.model.open_item import OpenItem


class Flow(NamedTuple):
    """kg/s for `mass`, kmol/s for `standard`, m3/s for `actual` and for a `volume` of unstated basis."""

    value: float
    kind: words.FlowKind


def _from_text(dimension: str) -> Callable[[Any], Any]:
    return lambda value: units.parse(value, dimension) if isinstance(value, str) else value


def _flow_from_text(value: Any) -> Any:
    return units.parse_flow(value) if isinstance(value, str) else value


Positive = Annotated[float, Field(gt=0)]
Fraction = Annotated[float, Field(gt=0, le=1)]
PressureRatio = Annotated[float, Field(gt=0, le=1.5)]
AnyFlow = Annotated[Flow, BeforeValidator(_flow_from_text)]
Pressure = Annotated[float, Field(ge=0), BeforeValidator(_from_text("pressure"))]
PressureDifference = Annotated[float, Field(ge=0), BeforeValidator(_from_text("pressure_difference"))]
Temperature = Annotated[Positive, BeforeValidator(_from_text("temperature"))]
Density = Annotated[Positive, BeforeValidator(_from_text("density"))]
Viscosity = Annotated[Positive, BeforeValidator(_from_text("viscosity"))]
KinematicViscosity = Annotated[Positive, BeforeValidator(_from_text("kinematic_viscosity"))]
Length = Annotated[float, Field(ge=0), BeforeValidator(_from_text("length"))]
Area = Annotated[Positive, BeforeValidator(_from_text("area"))]
Duration = Annotated[Positive, BeforeValidator(_from_text("time"))]
NominalSize = Annotated[Positive, BeforeValidator(_from_text("size"))]  # NPS, in inches


_set = object.__setattr__


class _Input(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """Pydantic's takes several times as long, for extra and private values that these models lack."""
        if deep or not update:
            return super().model_copy(update=update, deep=deep)
        copy, given = object.__new__(type(self)), self.__pydantic_fields_set__
        _set(copy, "__dict__", {**vars(self), **update})
        _set(copy, "__pydantic_fields_set__", given if given.issuperset(update) else given.union(update))
        _set(copy, "__pydantic_extra__", None)
        _set(copy, "__pydantic_private__", None)
        return copy


class Case(_Input):
    """One operating point. With `vapor_flow`, `flow` is the liquid alone."""

    name: str = "normal"
    flow: AnyFlow
    p1: Pressure
    p2: Pressure
    temperature: Temperature | None = None
    sg: Positive | None = None  # against water at 15 C for a liquid, against air for a gas
    density: Density | None = None
    vapor_pressure: Pressure | None = None
    critical_pressure: Pressure | None = None
    viscosity: Viscosity | None = None
    kinematic_viscosity: KinematicViscosity | None = None
    mw: Positive | None = None
    k: Annotated[float, Field(ge=1)] | None = None
    z: Positive | None = None
    vapor_flow: AnyFlow | None = None
    vapor_fraction: Annotated[float, Field(ge=0, le=1)] | None = None  # by mass, at the inlet
    vapor_density: Density | None = None
    fl_at_travel: Fraction | None = None  # of the named valve, at this case's opening, like the next
    xt_at_travel: PressureRatio | None = None
    drop: PressureDifference | None = None  # of a liquid whose P1 is not known: p1 and p2 are then stand-ins
    opening: Annotated[Fraction, BeforeValidator(_from_text("ratio"))] | None = None  # of rated travel
    unknown: Literal["flow", "p2"] | None = None  # for `operate` to find; that field holds a stand-in

    @model_validator(mode="before")
    @classmethod
    def _stand_in(cls, given: Any) -> Any:
        """With an opening, either the flow or P2 may be left out."""
        if not isinstance(given, dict) or given.get("opening") is None or given.get("p1") is None:
            return given
        if given.get("flow") is None:
            return given | {"flow": Flow(1.0, "mass"), "unknown": "flow"}
        if given.get("p2") is None:
            return given | {"p2": 0.99 * _from_text("pressure")(given["p1"]), "unknown": "p2"}
        return given


class Valve(_Input):
    """An installed or offered valve. What is left out stays unknown."""

    vendor: str | None = None
    model: str | None = None
    style: words.Style | None = None
    variant: words.Variant | None = None
    size: NominalSize | None = None
    outlet_size: NominalSize | None = None  # of an expanded outlet
    rated_cv: Positive | None = None
    fl: Fraction | None = None
    xt: PressureRatio | None = None
    fd: Fraction | None = None
    trim: words.Trim | None = None
    stages: Annotated[int, Field(ge=1, le=100)] | None = None
    cage_guided: bool | None = None
    balanced: bool | None = None
    characteristic: words.Characteristic | None = None
    flow_direction: words.FlowDirection | None = None
    port: Length | None = None
    stroke: Length | None = None
    body_material: words.BodyMaterial | None = None
    body_grade: words.BodyGrade | None = None
    chrome_moly_grade: words.ChromeMolyGrade | None = None
    pressure_class: Annotated[int, Field(gt=0)] | None = None
    pn: Positive | None = None
    end_connection: words.EndConnection | None = None
    trim_material: words.TrimMaterial | None = None
    hardened: bool | None = None
    seat: words.Seat | None = None
    seat_elastomer: words.Elastomer | None = None
    leakage_class: words.LeakageClass | None = None
    packing: words.Packing | None = None
    bonnet: words.Bonnet | None = None
    fail_action: words.FailAction | None = None
    actuator: words.Actuator | None = None
    actuator_area: Area | None = None
    bench_low: PressureDifference | None = None
    bench_high: PressureDifference | None = None
    positioner: bool | None = None
    noise_treatment: words.NoiseTreatment | None = None
    downstream_device: words.DownstreamDevice | None = None
    device_cv: Positive | None = None
    rated_cg: Positive | None = None
    c1: Annotated[float, Field(ge=8, le=48)] | None = None  # Cg over Cv

    @model_validator(mode="after")
    def _from_cg(self) -> "Valve":
        """Cg = C1 Cv and C1 = 40 sqrt(xT) supply the rated Cv and the xT that are left out."""
        cg, cv = self.rated_cg, self.rated_cv
        if c1 := self.c1 or (cg and cv and cg / cv) or (self.xt and C1_PER_ROOT_XT * self.xt**0.5):
            vars(self).update(
                rated_cv=cv or (cg and cg / c1), xt=self.xt or min((c1 / C1_PER_ROOT_XT) ** 2, 1.5)
            )
        return self


class Service(_Input):
    """One tag: its fluid, operating cases, line and demands, and the valve that it names, if any."""

    tag: str
    service: str = ""
    fluid: str = ""
    composition: str | None = None  # as written, such as "C1 90, C2 6, N2 4 mol%"
    application: str | None = None  # names the duty, where the service text leaves it open
    phase: words.Phase | None = None
    cases: Annotated[tuple[Case, ...], Field(min_length=1)]
    extremes: tuple[Case, ...] = ()  # conditions with no flow of their own, each at its nearest case's flow
    gas_volume: Literal["actual", "normal", "standard"] | None = None  # what a bare m3/h of gas means
    inlet_pipe: NominalSize | None = None
    outlet_pipe: NominalSize | None = None
    schedule: str | None = None  # "40", "80", "STD", "XS", "10S"
    line_class: Annotated[int, Field(gt=0)] | None = None
    line_pn: Positive | None = None
    line_material: words.BodyMaterial | None = None
    line_length: Length | None = None  # upstream, for water hammer
    outlet_run: Length | None = None  # to the flash tank or condenser
    design_pressure: Pressure | None = None
    design_temperature: Temperature | None = None
    min_design_temperature: Temperature | None = None
    shutoff_pressure: PressureDifference | None = None
    noise_limit: Annotated[Positive, BeforeValidator(_from_text("sound"))] | None = None  # dBA
    air_supply: PressureDifference | None = None  # above the atmosphere
    closing_time: Duration | None = None
    pump_shutoff_head: PressureDifference | None = None  # the drop across the valve at zero flow
    pump_rise: PressureDifference | None = None  # of the pump's head, from the greatest flow to none
    line_loss: PressureDifference | None = None  # by friction, at the greatest flow
    loop: words.Loop | None = None
    traits: dict[words.Trait, bool] = {}
    valve: Valve = Field(default_factory=Valve)
    pinned: tuple[str, ...] = ()  # the fields of `valve` that a selection must keep
    display: units.Display | None = None  # the units that the user wrote in
    origin: dict[str, str] = {}  # "" for the row, else "p1" or "max.p1", to a place such as "List!F7"
    notes: tuple[str, ...] = ()  # how the reader took what was not plain
    open_items: tuple[OpenItem, ...] = ()  # the reader's doubts

    def place(self, field: str = "", case: str = "") -> str:
        """Where the user wrote a field, for a message."""
        in_any_case = (f"{each.name}.{field}" for each in reversed(self.cases) if not case)
        keys = (f"{case}.{field}", field, *in_any_case, "")
        return next((self.origin[key] for key in keys if key in self.origin), self.tag)


def extreme_case(name: str) -> str:
    """The name under which an extreme is sized, when it asks more of the valve than the cases do."""
    return f"{name} conditions"


@dataclass(frozen=True, slots=True)
class BadRow:
    """A valve that cannot be worked. Each problem names the place and the cause."""

    tag: str
    problems: tuple[str, ...]
    service: str = ""
