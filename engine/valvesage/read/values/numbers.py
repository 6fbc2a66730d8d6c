"""Numbers typed as text, with either decimal mark."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import filterfalse

from valvesage.errors import InputError
from valvesage.read.options import Decimal

_PLAIN = re.compile(r"-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,}))?(?:[eE][-+]\d\d)?")  # can be read in one way only
_THREE_PLACES = re.compile(r"-?\d{1,15}\.\d{3}(?:[eE][-+]\d\d)?")
_NUMBER = re.compile(r"([-+]?) ?(\d(?:[\d.,']| (?=\d{3}(?!\d)))*|[.,]\d+)([eE][-+]?\d+)? ?(.*)")
_WITH_POINT = re.compile(r"(\d*|[1-9]\d{0,2}([, '])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?")
_RANGE = re.compile(r"[-+]?[\d.,' ]*\d(?: ?[a-df-z]+)? ?(?:-|~|to|\.\.+) ?[-+]?[.,]?\d", re.IGNORECASE)
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[x\u00d7*·] ?10 ?(?:\^ ?([-+]?)\^?|([-+])\^?)([\d^]+)")  # 1.5 x 10^-3
_PER_TIME = re.compile(r"[. ·]?(?<![a-z]{3})(h|s|min|d)\^?-\^?1$")  # m3 h-1
_SWAP = str.maketrans(",.", ".,")
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2014": "-", "\u2019": "'", "º": "°", "˚": "°"})


def ordinary(text: str) -> str:
    """Text with ordinary digits, spaces and signs. A power or a fraction does not run into the digits."""
    if not text.isascii():
        text = re.sub(r"(?<=\d)(?=[²³¹⁰-⁹¼-¾⅐-⅞])", "^", text.translate(_TYPOGRAPHY))
        text = unicodedata.normalize("NFKC", text).replace("\u2212", "-")
    if "-" in text:
        text = _PER_TIME.sub(r"/\1", text.replace("(-)", "-"))
    if "10" in text:
        text = _POWER_OF_TEN.sub(lambda m: f"e{m[1] or m[2] or ''}{m[3].replace('^', '')}", text)
    return " ".join(text.split())


def is_number(cell: object) -> bool:
    """Whether a cell is a number, or text that starts as one."""
    if isinstance(cell, str):
        return bool(re.match(r"[-+\u2212]?[.,]?\d", cell))
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def _readings(digits: str) -> dict[Decimal, str]:
    """The digits as Python writes them, under each decimal mark that they allow."""
    spellings: dict[Decimal, str] = {"point": digits, "comma": digits.translate(_SWAP)}
    return {
        mark: re.sub("[, ']", "", text) for mark, text in spellings.items() if _WITH_POINT.fullmatch(text)
    }


class Numbers:
    """Reads the numbers of one sheet. `1,250` is read as the sheet's other numbers show, or not at all."""

    def __init__(
        self, decimal: Decimal | None = None, texts: Callable[[], Iterable[str]] = tuple, delimiter: str = ""
    ) -> None:
        self._decimal = decimal
        self._texts = texts
        self._delimiter = delimiter
        self.assumed = ""  # a text whose point was taken as decimal with nothing to show it

    @property
    def may_assume(self) -> bool:
        """Whether any of the sheet's texts could become `assumed`."""
        if self._decimal or self._delimiter in (",", ";") or self._shown:
            return False
        return any("." in ordinary(text) for text in set(self._texts()))

    def plain(self, cell: object) -> float | None:
        """The number in a cell that holds nothing else and can be read in one way only."""
        if type(cell) is float:
            return cell if math.isfinite(cell) else None
        if type(cell) is not str or self._decimal == "comma":
            return None
        if _PLAIN.fullmatch(cell) or (
            _THREE_PLACES.fullmatch(cell) and (self._decimal or self._shown == {"point"})
        ):
            return float(cell)
        return None

    def split(self, text: str) -> tuple[float, str]:
        """The number in a text, and what follows it."""
        if (number := self.plain(text)) is not None:
            return number, ""
        match = _NUMBER.fullmatch(ordinary(text))
        if _RANGE.match(ordinary(text)):
            raise InputError(f"'{text}' is a range. Give one value, or a case for each end.")
        readings = _readings(match[2]) if match else {}
        if not match or not readings or re.match(r"[\d^/+]", match[4]):
            raise InputError(f"'{text}' is not a number. Give one value, with its unit if needed.")
        if re.fullmatch(r"-( [a-zA-Z°].*)?", match[4]) and re.search(r"\d-", ordinary(text)):
            raise InputError(f"'{text}' ends in a minus sign. Put the sign first, or remove it.")
        value = float(match[1] + self._choose(text, readings) + (match[3] or ""))
        if not math.isfinite(value):
            raise InputError(f"'{text}' is too large a number. Correct it.")
        return value, match[4]

    def _choose(self, text: str, readings: dict[Decimal, str]) -> str:
        if self._decimal:
            if self._decimal not in readings:
                raise InputError(f"'{text}' is not a number with a decimal {self._decimal}. Check --decimal.")
            return readings[self._decimal]
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if len(self._shown) == 1:
            return readings[next(iter(self._shown))]
        if not self._shown and self._delimiter != ";" and "." in readings["point"]:
            if self._delimiter != ",":
                self.assumed = text
            return readings["point"]
        either = " or ".join(f"{float(reading):g}" for reading in readings.values())
        raise InputError(f"'{text}' may be {either}. Give --decimal point or --decimal comma.")

    @cached_property
    def _shown(self) -> set[Decimal]:
        """The decimal marks that the sheet's unmistakable numbers use."""
        texts = {text for text in self._texts() if "," in text or "." in text}
        if plain := set(filter(_PLAIN.fullmatch, texts)):
            # They all show a point, so one stands for the rest, and for those that may show one.
            texts = {*filterfalse(_THREE_PLACES.fullmatch, texts - plain), plain.pop()}
        matches = (_NUMBER.fullmatch(ordinary(text)) for text in texts)
        readings = (_readings(match[2]) for match in matches if match)
        return {mark for each in readings if len(each) == 1 for mark in each}
