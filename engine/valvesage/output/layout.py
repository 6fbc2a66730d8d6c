"""Labels and units for the fields of a result, shared by the terminal, the report and the workbooks."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

from valvesage import knowledge, units
from valvesage.model.fields import fields, specification
from valvesage.model.keys import measure
from valvesage.model.shown_flow import flow as flow
from valvesage.rules import text as rule_text
from valvesage.units import Display

_KV = ("kv_required", "rated_kv")  # shown only to those who use it
COARSE = ("fl", "xt", "fd", "kc", "gain", "outlet_mach", "bench_low_kpa", "bench_high_kpa")
_USERS_OWN = ("vendor", "model")
_SYMBOLS = {"p1_kpa_a": "P1", "dp_kpa": "ΔP", "noise_dba": "Noise"}


@dataclass(frozen=True, slots=True)
class Figure:
    """One line of a table: a key of the result and what to call it."""

    key: str
    label: str

    @property
    def short(self) -> str:
        """For a narrow column."""
        return _SYMBOLS.get(self.key, self.label)

    def unit(self, display: Display) -> str:
        return scales(display)[self.key].unit

    def text(self, holder: Any, display: Display) -> str:
        """Empty where there is no value. `holder` is a result object or its `figures`."""
        return scales(display)[self.key].text(_of(holder, self.key))

    def texts(self, holders: Iterable[object], display: Display) -> list[str]:
        """For a row of a table, which names the unit once."""
        return list(map(scales(display)[self.key].cell, map(attrgetter(self.key), holders)))

    def number(self, value: float) -> str:
        return units.figures(_rounding(self.key)(value))


def _of(holder: Any, key: str) -> Any:
    return holder.get(key) if type(holder) is dict else holder and getattr(holder, key)


@cache
def _rounding(key: str) -> Callable[[float], float]:
    """To the digits that it can claim: noise and travel are whole numbers, and a valve factor has two."""
    if key.endswith(("_dba", "_db", "_pct")):
        return lambda value: round(value) if abs(value) >= 10 else round(value, 1)
    if key.endswith(("_n", "_n_m", "_kg_h", "_kw", "_cost")):
        return lambda value: float(f"{value:.3g}")
    return (lambda value: float(f"{value:.2g}")) if key in COARSE else float


class Scale:
    """How the values of one key are shown in one set of units."""

    def __init__(self, key: str, display: Display) -> None:
        own = display.absolute() if key == "vapor_pressure_kpa_a" else display
        dimension, self._factor, self._zero = measure(key)
        self._key, self._rounded = key, _rounding(key)
        self._is_shown = display.kv or key not in _KV
        self._convert = None if dimension == "number" else own.converter(dimension)
        self.unit = "" if dimension == "number" else units.printed(own.unit(dimension))
        self._ending = self.unit if self.unit in ("", "%") else f" {self.unit}"
        kept = lru_cache(maxsize=256, typed=True)
        self.cell, self.text, self.shown = kept(self._cell), kept(self._text), kept(self._shown)

    def value(self, given: Any) -> Any:
        """A number in the reader's unit, a word, or None."""
        if given is None or not self._is_shown:
            return None
        if type(given) is not float and isinstance(given, (bool, str)):
            return given if self._key in _USERS_OWN else spoken(given)
        return self._convert(given * self._factor + self._zero) if self._convert else given

    def _shown(self, given: Any) -> Any:
        """As `value`, but with no more figures than its text claims."""
        if isinstance(value := self.value(given), float):
            return float(units.figures(self._rounded(value)).replace(",", ""))
        return value

    def _cell(self, given: Any) -> str:
        """Without the unit."""
        if isinstance(value := self.value(given), float):
            return units.figures(self._rounded(value))
        return "" if value is None else str(value)

    def _text(self, given: Any) -> str:
        if not (cell := self._cell(given)) or isinstance(given, (bool, str)):
            return cell
        return f"DN {cell}" if self.unit == "DN" else cell + self._ending


class Scales(dict[str, Scale]):
    """By key, for one set of units."""

    def __init__(self, display: Display) -> None:
        self._display = display

    def __missing__(self, key: str) -> Scale:
        return self.setdefault(key, Scale(key, self._display))


scales = lru_cache(maxsize=32)(Scales)


def spoken(value: bool | str) -> str:
    """A flag or a value's name as people write it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return rule_text.spoken(value)


@cache
def named(key: str) -> str:
    """An input's name in the results, where its column has a symbol: `Inlet pressure` for `P1`."""
    field = fields()[key]
    figure = BY_KEY.get(field.result or f"{key}_kpa_a")
    return figure.label if figure and field.scope != "valve" else field.name


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@lru_cache(maxsize=1024)
def decided(key: str) -> str:
    """The heading for the reasons behind a field of the selection, or behind another concluded fact."""
    return SPECIFIED[key].label if key in SPECIFIED else spoken(key).capitalize()


def _fields(**labels: str) -> tuple[Figure, ...]:
    return tuple(Figure(key, label) for key, label in labels.items())


SPECIFICATION = tuple(Figure(each.result, each.name) for each in specification())
SPECIFIED = {field.key: field for field in SPECIFICATION}

CONDITIONS = _fields(
    p1_kpa_a="Inlet pressure",
    p2_kpa_a="Outlet pressure",
    dp_kpa="Pressure drop",
    temperature_c="Temperature",
    density_kg_m3="Density",
    viscosity_cp="Viscosity",
    vapor_pressure_kpa_a="Vapor pressure",
    mw="Molecular weight",
    k="Specific heat ratio",
    z="Compressibility",
)
SIZING = _fields(
    kv_required="Required Kv",
    cv_required="Required Cv",
    cv_pocket="Cv by Baumann's short equations",
    travel_pct="Travel",
    choked="Choked",
    noise_dba="Noise at 1 m",
    valve_noise_dba="Noise of the valve",
    device_noise_dba="Noise of the downstream device",
    valve_outlet_kpa_a="Pressure between valve and device",
    device_dp_kpa="Pressure drop across the device",
    outlet_velocity_m_s="Outlet velocity",
    outlet_mach="Outlet Mach number",
    outlet_temperature_c="Outlet temperature",
    kinetic_energy_kpa="Trim exit kinetic energy",
    power_kw="Throttled power",
    gain="Installed gain",
)
CAVITATION = _fields(
    flashing="Flashing",
    dp_incipient_kpa="ΔP at incipient cavitation",
    dp_damage_kpa="Allowable ΔP",
    dp_choked_kpa="Choked ΔP",
    cavitation_zone="Cavitation zone (Cashco)",
    sigma="Sigma",
    sigma_outlet="Outlet sigma",
    xf="Pressure ratio xF",
    kc="Kc of the valve",
)
FACTORS = _fields(fl="FL at travel", xt="xT at travel", fd="Fd at travel", fp="Fp", fr="FR")
FIGURES = tuple(
    Figure(key, entry["label"])
    for key, entry in knowledge.document("figures.yaml")["figures"].items()
    if "label" in entry
)
BY_KEY = {each.key: each for each in (*CONDITIONS, *SIZING, *CAVITATION, *FIGURES)}
