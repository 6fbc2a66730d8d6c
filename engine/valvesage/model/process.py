"""A service with every fluid property filled in. SI, pressures absolute, NaN where a value has no meaning."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, NamedTuple

from valvesage.model.duty import Duty
from valvesage.model.fluid import Fluid
from valvesage.model.library import BUILT_IN, Library
from valvesage.model.open_item import OpenItem
from valvesage.model.result import Assumption
from valvesage.model.service import Service
from valvesage.model.vocabulary import Loop, Phase


class State(NamedTuple):
    """One case at the inlet and, after throttling at constant enthalpy, at the outlet."""

    mass_flow: float
    p1: float
    p2: float
    t1: float
    density: float  # at the inlet; of the mixture when two-phase
    viscosity: float  # Pa s
    sound_speed: float  # at the inlet
    vapor_fraction: float  # by mass at the inlet: 0 for a liquid, 1 for a gas
    liquid_density: float  # liquid and two-phase only, like the next two
    vapor_pressure: float
    critical_pressure: float
    vapor_density: float  # gas, steam and two-phase only, like the next three
    mw: float
    k: float
    z: float
    superheat: float  # K above saturation at the inlet, when known
    t2: float  # NaN when it cannot be told
    outlet_vapor_fraction: float  # NaN for a flashing liquid of unknown composition
    outlet_density: float  # of the homogeneous mixture; NaN as above
    outlet_sound_speed: float  # NaN as above


@dataclass(slots=True)  # never changed, but a frozen one is slower to make
class Process:
    """All cases of a service share one phase."""

    service: Service
    phase: Phase
    water: bool  # water, steam or condensate
    states: tuple[State, ...]  # in the order of service.cases
    traits: frozenset[str]  # the ServiceTraits that hold, stated or inferred
    loop: Loop | None  # stated or inferred
    assumptions: tuple[Assumption, ...]
    open_items: tuple[OpenItem, ...] = ()
    library: Library = BUILT_IN  # the fluids and applications that it was recognized among
    duty: Duty = field(default_factory=Duty)
    fluid: Fluid = field(default_factory=Fluid)
    duty_bounds: tuple[Any, ...] = ()  # on the figures, by which the duty was told

    def changed(self, **values: Any) -> "Process":
        """As `replace` would, in a fraction of its time."""
        changed = Process(*_all_fields(self))
        for name, value in values.items():
            setattr(changed, name, value)
        return changed


_all_fields = attrgetter(*(each.name for each in fields(Process)))
