"""Units: from what engineers write to SI, and from SI to what they like to read."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, Literal, TypeVar, cast

from valvesage import knowledge
from valvesage.cache import kept
from valvesage.constants import ATMOSPHERE, CV_PER_KV, GAS_CONSTANT
from valvesage.errors import InputError

DIMENSIONS = (
    "pressure", "pressure_difference", "temperature", "temperature_difference", "length", "area", "size",
    "velocity", "density", "viscosity", "kinematic_viscosity", "mass_flow", "volume_flow", "standard_flow",
    "power", "force", "torque", "stiffness", "torsional_stiffness", "time", "frequency", "sound",
    "sound_difference", "ratio", "number", "normal_density", "standard_density", "api_gravity", "viscometer",
)  # fmt: skip
FLOWS = ("mass_flow", "volume_flow", "standard_flow")

AIR_MW = 28.9647  # which a gas's SG refers to

FlowKind = Literal["mass", "volume", "actual", "standard"]
UnitSystem = Literal["us", "metric", "si"]
Basis = Literal["gauge", "absolute"]
Values = TypeVar("Values")  # a number or a numpy array

_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*?)\s*", re.DOTALL)
_FRACTION = re.compile(r"\s*(?:(\d+)[-\s.]+)?([1357])\s*/\s*([248])(?!\d)\s*(.*?)\s*", re.DOTALL)
_SIZE_PREFIX = re.compile(r"\s*(DN|NPS)[-\s]*(.*)", re.IGNORECASE | re.DOTALL)


class AmbiguousUnit(InputError):
    """A pressure that does not say whether it is gauge or absolute."""


@dataclass(frozen=True, eq=False, slots=True)
class Unit:
    """One row of the unit table. `scale` is the symbol without its gauge or absolute ending."""

    symbol: str
    dimension: str
    factor: float
    zero: float = 0.0
    basis: Basis | None = None
    scale: str = ""
    flow: FlowKind = "volume"

    def offset(self, atmosphere: float = ATMOSPHERE) -> float:
        """The SI value at which this unit reads zero."""
        return atmosphere if self.basis == "gauge" else self.zero

    def to_si(self, value: float, atmosphere: float = ATMOSPHERE) -> float:
        if self.symbol == "DN" and value in _data()["nominal_sizes"]:
            return float(_data()["nominal_sizes"][value])
        return value * self.factor + self.offset(atmosphere)


def _data() -> Any:
    return knowledge.document("units.yaml")


@lru_cache(maxsize=4096)
def _key(spelling: str) -> str:
    """A spelling without what does not count: `Kg/cm² (g)` and `kgf/cm2g` give the same key."""
    text = unicodedata.normalize("NFKC", re.sub("[°º˚]", " ", spelling)).lower().replace("°", " ")  # of ℃
    text = re.sub(r"\b(cu|sq)[.\s]+", r"\1", re.sub("[”“]|\u2032\u2032", '"', text))
    synonyms = _data()["synonyms"]
    text = re.sub(r"/ ?std\b|[^\W\d_]+", lambda word: synonyms.get(word[0].replace(" ", ""), word[0]), text)
    return re.sub(r"[\s.,()\[\]{}^*·⋅_-]", "", text)


def _plain(dimension: str) -> Iterator[tuple[list[str], Unit]]:
    for symbol, (factor, *others) in _data()["units"].get(dimension, {}).items():
        zero = _data()["zero"].get(symbol, 0.0) if dimension == "temperature" else 0.0
        kind: FlowKind = "mass" if dimension == "mass_flow" else "volume"
        yield [symbol, *others], Unit(symbol, dimension, float(factor), zero, None, symbol, kind)


def _ended(names: list[str], endings: str) -> list[str]:
    return [f"{name} {ending}" for name in names for ending in _data()[endings]]


def _pressures() -> Iterator[tuple[list[str], Unit]]:
    for names, difference in _plain("pressure_difference"):
        bare = replace(difference, dimension="pressure")
        yield names, replace(bare, basis="absolute") if bare.symbol in _data()["always_absolute"] else bare
        yield _ended(names, "gauge"), replace(bare, symbol=bare.symbol + "g", basis="gauge")
        yield _ended(names, "absolute"), replace(bare, symbol=bare.symbol + "a", basis="absolute")
        yield (
            _data()["water_gauge"].get(bare.symbol, []),
            replace(bare, symbol=bare.symbol + "g", basis="gauge"),
        )
        vacuum = replace(bare, symbol=f"{bare.symbol} vac", factor=-bare.factor, basis="gauge")
        yield _ended(names, "vacuum"), vacuum


def _rows(dimension: str) -> Iterator[tuple[list[str], Unit]]:
    """Each unit of a dimension, with its spellings."""
    yield from _pressures() if dimension == "pressure" else _plain(dimension)
    if dimension == "pressure_difference":
        for names, unit in _plain(dimension):
            yield _ended(names, "gauge") + _ended(names, "difference"), unit
            yield _data()["water_gauge"].get(unit.symbol, []), unit
    elif dimension == "volume_flow":
        volumes = _data()["units"][dimension]
        for symbol, (same, *others) in _data()["actual_flow"].items():
            yield [symbol, *others], Unit(symbol, dimension, volumes[same][0], flow="actual")
    elif dimension == "standard_flow":
        per_m3 = [(ATMOSPHERE / (GAS_CONSTANT * t), group) for t, group in _data()["standard_flow"].items()]
        for moles, group in (*per_m3, (1.0, _data()["molar_flow"])):
            for symbol, (factor, *others) in group.items():
                yield [symbol, *others], Unit(symbol, dimension, factor * moles, flow="standard")


@cache
def _table(dimension: str) -> dict[str, Unit]:
    if dimension not in DIMENSIONS:
        raise InputError(f"'{dimension}' is not a dimension. Use one of: {', '.join(DIMENSIONS)}.")
    spelled = [(name, unit) for names, unit in _rows(dimension) for name in names]
    source = knowledge.text("units.yaml")
    keys = kept(f"units/{dimension}", lambda: [_key(name) for name, _ in spelled], source, code=__file__)
    table = {key: unit for key, (_, unit) in zip(keys, spelled, strict=True)}
    unslashed = {key.replace("/", ""): unit for key, unit in table.items() if len(key) > 3}  # m3h, kg_m3
    return unslashed | table


@lru_cache(maxsize=4096)
def find(spelling: str, *dimensions: str) -> Unit | None:
    """The unit that a spelling names in the first of the dimensions that has it."""
    key = _key(spelling)
    return next((_table(name)[key] for name in dimensions if key in _table(name)), None)


@lru_cache(maxsize=1024)
def lookup(spelling: str, *dimensions: str, bare_pressure: Basis | None = None) -> Unit:
    """Like `find`, but an unknown unit, or a pressure of unknown basis, is an error."""
    unit = find(spelling, *dimensions)
    if unit is None:
        name = "flow" if dimensions == FLOWS else dimensions[0].replace("_", " ")
        examples = dict.fromkeys(symbol for each in dimensions for symbol in _data()["shown"][each])
        fault = f"'{spelling}' is not a unit of {name}" if spelling else f"the {name} has no unit"
        cure = f"Use one such as {', '.join(examples)}." if any(examples) else "Give the number alone."
        raise InputError(f"{fault}. {cure}")
    if unit.dimension != "pressure" or unit.basis:
        return unit
    if bare_pressure is None:
        raise AmbiguousUnit(f"'{spelling}' may be gauge or absolute. Write {unit.scale}g or {unit.scale}a.")
    return lookup(f"{unit.scale} {bare_pressure}", "pressure")


def split(text: str, dimension: str = "") -> tuple[float, str]:
    """The number in a text and the unit beside it. A size may be `DN 50`, `NPS 2` or `1-1/2"`."""
    body, prefix = text.replace("\u2212", "-"), ""
    if dimension == "size":
        body = unicodedata.normalize("NFKC", re.sub("([¼-¾⅛-⅞])", r" \1", body)).replace("\u2044", "/")
        if named := _SIZE_PREFIX.fullmatch(body):
            prefix, body = named.groups()
        if (parts := _FRACTION.fullmatch(body)) and parts[2] < parts[3]:
            return int(parts[1] or 0) + int(parts[2]) / int(parts[3]), parts[4] or prefix
    match = _QUANTITY.fullmatch(body)
    if not match or re.match(r"[-,./]?\s*\d", match[2]) or not math.isfinite(float(match[1])):
        raise InputError(f"'{text}' is not a number. Write one value with a decimal point, as in 12.5.")
    return float(match[1]), match[2] or prefix


def parse(
    text: str,
    dimension: str,
    *,
    unit: str | None = None,
    bare_pressure: Basis | None = None,
    atmosphere: float = ATMOSPHERE,
) -> float:
    """The SI value of a text such as `680 kPaa`. `unit` serves when the text names none."""
    value, written = split(text, dimension)
    spelling = written or unit or ("in" if dimension == "size" else "")
    return lookup(spelling, dimension, bare_pressure=bare_pressure).to_si(value, atmosphere)


def flow_dimension(kind: str) -> str:
    """The dimension that a kind of flow is measured in."""
    return {"mass": "mass_flow", "standard": "standard_flow"}.get(kind, "volume_flow")


def parse_flow(text: str, *, unit: str | None = None) -> tuple[float, FlowKind]:
    """A flow of any kind: kg/s for a mass, kmol/s for a standard volume, m3/s for any other volume."""
    value, written = split(text)
    found = lookup(written or unit or "", *FLOWS)
    return found.to_si(value), found.flow


def standard_volume(moles: float, unit: str) -> float | None:
    """The m3/s that a flow in a normal or standard unit states, from its kmol/s. None for a molar unit."""
    at = (temperature for temperature, group in _data()["standard_flow"].items() if unit in group)
    return next((moles * GAS_CONSTANT * temperature / ATMOSPHERE for temperature in at), None)


def to_si(value: Values, unit: str, dimension: str, atmosphere: float = ATMOSPHERE) -> Values:
    """A number or array in `unit`, in SI."""
    found, numbers = lookup(unit, dimension), cast(Any, value)
    if found.symbol == "DN":
        import numpy as np

        return cast(Values, np.vectorize(found.to_si, otypes=[float])(numbers)[()])
    return cast(Values, numbers * found.factor + found.offset(atmosphere))


def from_si(value: Values, unit: str, dimension: str, atmosphere: float = ATMOSPHERE) -> Values:
    """A number or array in SI, in `unit`."""
    found, numbers = lookup(unit, dimension), cast(Any, value)
    if found.symbol == "DN":
        import numpy as np

        return cast(Values, np.vectorize(_dn, otypes=[float])(numbers)[()])
    return cast(Values, (numbers - found.offset(atmosphere)) / found.factor)


def _dn(nps: float) -> float:
    nominal = (size for size, inches in _data()["nominal_sizes"].items() if inches == nps)
    return float(next(nominal, nps / lookup("DN", "size").factor))


def lends_basis(column: Unit, cell: Unit) -> bool:
    """Whether a column's gauge or absolute holds for a cell in another bare unit. `50 mmHg` may be either."""
    return column.scale == cell.scale or cell.scale not in _data()["either_basis"]


def is_water_column(pressure: Unit) -> bool:
    """Whether a pressure unit is a height of water, which is gauge by custom."""
    return pressure.scale in _data()["water_gauge"]


def system_of(pressure: Unit) -> UnitSystem:
    """The system that a list with this pressure unit is written in."""
    return cast(UnitSystem, _data()["system_of"].get(pressure.scale, "metric"))


@lru_cache(maxsize=256)
def printed(symbol: str) -> str:
    """A unit as it is shown to a reader: `degC` is `°C`. Either spelling is read."""
    return re.sub("^deg(?=[CFR]$)", "°", symbol)


def figures(value: float) -> str:
    """A number to three significant figures, or to the whole number, and never with an exponent."""
    size = abs(value)
    if size >= 99.95:
        return f"{value:,.0f}" if size >= 9999.5 else f"{value:.0f}"
    if size < 1e-4:
        return f"{value:.9f}".rstrip("0") if size >= 1e-9 else "0"
    return f"{value:.3g}"


@dataclass(frozen=True, slots=True)
class Display:
    """The units that results are shown in: a system's, but for the user's own where they are given."""

    system: UnitSystem = "metric"
    pressure: str | None = None
    temperature: str | None = None
    flow: str | None = None
    atmosphere: float = ATMOSPHERE  # Pa, for gauge pressures
    dn: bool = False  # sizes are DN
    kv: bool = False  # Kv stands before Cv

    def unit(self, dimension: str) -> str:
        own = None
        if self.dn and dimension == "size":
            return "DN"
        if self.pressure and dimension in ("pressure", "pressure_difference"):
            pressure = lookup(self.pressure, "pressure")
            return pressure.symbol if dimension == "pressure" else pressure.scale
        if self.temperature and dimension == "temperature":
            own = find(self.temperature, dimension)
        elif self.flow and dimension in FLOWS:
            own = find(self.flow, dimension)
        shown: list[str] = _data()["shown"][dimension]
        return own.symbol if own else shown[("us", "metric", "si").index(self.system)]

    def absolute(self) -> "Display":
        """For a pressure that nobody quotes as gauge, such as a vapor pressure."""
        return replace(self, pressure=self.unit("pressure_difference") + "a")

    def convert(self, value: Values, dimension: str) -> Values:
        return from_si(value, self.unit(dimension), dimension, self.atmosphere)

    def converter(self, dimension: str) -> Callable[[float], float]:
        """`convert` for single values of one dimension, to call many times."""
        unit = lookup(self.unit(dimension), dimension)
        offset, factor = unit.offset(self.atmosphere), unit.factor
        return _dn if unit.symbol == "DN" else lambda value: (value - offset) / factor

    def text(self, value: float, dimension: str) -> str:
        return _formatter(self, dimension)(value)

    def nominal(self, *sizes: float) -> str:
        """A body's size, or those of its two ends: `4 x 8 in`, `DN 100 x 200`."""
        ends = " x ".join(f"{_dn(size) if self.dn else size:g}" for size in sizes)
        return f"DN {ends}" if self.dn else f"{ends} in"

    def capacity(self, cv: float) -> str:
        shown = f"Cv {cv:g}" if cv == float(f"{cv:.4g}") else f"Cv {figures(cv)}"
        return f"Kv {figures(cv / CV_PER_KV)} ({shown})" if self.kv else shown

    def formatter(self, dimension: str) -> Callable[[float], str]:
        """`text` for one dimension, to call many times."""
        return _formatter(self, dimension)


@lru_cache(maxsize=1024)
def _formatter(display: Display, dimension: str) -> Callable[[float], str]:
    unit = lookup(display.unit(dimension), dimension)
    if unit.symbol == "DN":
        return lambda value: f"DN {_dn(value):.0f}"
    offset, factor = unit.offset(display.atmosphere), unit.factor
    ending = unit.symbol if unit.symbol in ("", "%") else f" {printed(unit.symbol)}"
    return lambda value: figures((value - offset) / factor) + ending
