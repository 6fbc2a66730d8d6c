"""The result for a liquid that is given by its ΔP alone: only what does not depend on the pressure level."""

from collections.abc import Callable, Sequence
from dataclasses import fields, replace

from valvesage.model.process import Process
from valvesage.model.result import Assumption, CaseResult, ValveResult
from valvesage.model.service import Service
from valvesage.properties import drop_only
from valvesage.properties.settings import TABLE

Work = Callable[[Sequence[Process]], list[ValveResult]]

# What is kept is listed, so that a figure that is added later cannot show a stand-in pressure.
_CASE_FIELDS = frozenset((
    "name", "mass_flow_kg_h", "volume_flow_m3_h", "dp_kpa", "temperature_c", "density_kg_m3", "viscosity_cp",
    "inlet_vapor_fraction", "method", "cv_required", "kv_required", "travel_pct", "fl", "fd", "fp",
    "reynolds", "fr", "inlet_pipe_velocity_m_s", "power_kw", "notes", "solved_for",
))  # fmt: skip
_FIGURES = frozenset(("valve_size_in", "inlet_pipe_in", "outlet_pipe_in", "schedule", "rated_kv"))
_ABOUT_PRESSURE = frozenset((
    "vapor_pressure", "critical_pressure", "sound_speed", "outlet_temperature", "design_pressure",
    "shutoff_pressure",
))  # fmt: skip


def worked(batch: Sequence[Process], command: str, work: Work, size: Work) -> list[ValveResult]:
    """A result for each process, in order. Without a pressure, any command only sizes the valve."""
    bare = [each for each in batch if drop_only.applies(each.service)]
    if not bare:
        return work(batch)
    others = [each for each in batch if not drop_only.applies(each.service)]
    sized = zip(size([_with_schedule(each) for each in bare]), bare, strict=True)
    done = iter(work(others) if others else ())
    masked = (_masked(result, process.service, command) for result, process in sized)
    return [next(masked if drop_only.applies(each.service) else done) for each in batch]


def _with_schedule(process: Process) -> Process:
    """A schedule that is left out would follow from the pressure."""
    if process.service.schedule:
        return process
    schedule = TABLE["drop_only"]["schedule"]
    assumed = Assumption("schedule", f"No pipe schedule is given, so Schedule {schedule} is assumed.")
    service = process.service.model_copy(update={"schedule": schedule})
    return replace(process, service=service, assumptions=(*process.assumptions, assumed))


def _masked(result: ValveResult, service: Service, command: str) -> ValveResult:
    blank = dict.fromkeys(each.name for each in fields(CaseResult) if each.name not in _CASE_FIELDS)
    result.cases = [replace(case, **blank) for case in result.cases]  # type: ignore[arg-type]
    result.figures = {key: value if key in _FIGURES else None for key, value in result.figures.items()}
    result.assumptions = [each for each in result.assumptions if each.field not in _ABOUT_PRESSURE]
    result.open_items = [each for each in result.open_items if each.field not in _ABOUT_PRESSURE]
    for case in result.inputs.get("cases", ()):
        if "drop" in case:
            del case["p1"], case["p2"]
    if not service.schedule:
        result.inputs.pop("schedule", None)
    if command != "size":
        result.status = "no_fit"
        result.problems.append(
            f"{service.place('drop')}: only the Cv is calculated. The pressure class, the trim and the "
            "actuator depend on the inlet pressure. Give P1 or P2."
        )
    return result
