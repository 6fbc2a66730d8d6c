"""Which grades stand up to the fluid, and how the valve's own materials do."""

from collections.abc import Sequence
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from valvesage.calculate.batch import Batch, otherwise
from valvesage.calculate.facts.entries import choice_fact
from valvesage.calculate.facts.fluid import RATINGS, UNKNOWN, Codes, as_choice
from valvesage.calculate.graph import fact, step
from valvesage.model.fact import Column
from valvesage.model.vocabulary import ChromeMolyGrade, Seat
from valvesage.piping import materials, ratings
from valvesage.piping.materials import ALLOYS, DEMERITS, GRADES, ORDER_OF_CHOICE, TRIM_ALLOYS

_FAMILIES, _GRADES, _TRIMS = tuple(materials.FAMILIES), tuple(GRADES), tuple(TRIM_ALLOYS)
_CHROME_MOLY: tuple[str, ...] = get_args(ChromeMolyGrade)

_FAMILY = np.array([_FAMILIES.index(grade.family) for grade in GRADES.values()])
_ALLOY = np.array([ALLOYS.index(grade.alloy) for grade in GRADES.values()])
_USUAL = [_FAMILY.tolist().index(family) for family in range(len(_FAMILIES))]
_VARIED = [family.get("varied", False) for family in materials.FAMILIES.values()]
_OF_CHROME_MOLY = [at for at, grade in enumerate(GRADES.values()) if grade.chrome_moly_grade]
_TRIM_OF_ALLOY = {alloy: at for at, trim in enumerate(_TRIMS) for alloy in TRIM_ALLOYS[trim]}
_SERVES = np.array([[materials.serves(body, line) for line in _FAMILIES] + [True] for body in _FAMILIES])

_METALS = [_GRADES.index(name) for name in ORDER_OF_CHOICE["metals"]]
_CHOSEN = [*_METALS, *(_GRADES.index(name) for name in ORDER_OF_CHOICE["others"])]
_TRIM_METALS = [at for at in _METALS if ALLOYS[_ALLOY[at]] in _TRIM_OF_ALLOY]

_UNKNOWN = np.array([np.nan])
_BY_RATING = np.array(  # [whether the fluid has ratings, a rating's code]
    [[DEMERITS[fluid][name] for name in (*RATINGS, "unknown")] for fluid in ("unrated_fluid", "rated_fluid")],
    np.int8,
)

choice_fact("line_material", _FAMILIES, lambda p: p.service.line_material, "The material of the line.")
choice_fact(
    "stated_body_material", _FAMILIES, lambda p: p.service.valve.body_material, "The sheet's body material."
)
choice_fact("stated_body_grade", _GRADES, lambda p: p.service.valve.body_grade, "The sheet's body grade.")
choice_fact(
    "stated_chrome_moly_grade",
    _CHROME_MOLY,
    lambda p: p.service.valve.chrome_moly_grade,
    "The sheet's chrome-moly grade.",
)
choice_fact(
    "stated_trim_material", _TRIMS, lambda p: p.service.valve.trim_material, "The sheet's trim material."
)


def _look_up(values: Sequence[float] | NDArray[np.intp], choice: Column) -> Column:
    """Unknown stays unknown."""
    return np.concatenate((values, _UNKNOWN))[_places(choice, len(values))]


def _places(choice: Column, unknown: int = 0) -> NDArray[np.intp]:
    return np.where(np.isnan(choice), unknown, choice).astype(np.intp)


def _on_each_row(codes: Codes, column: Column) -> Column:
    """The rating in one column of each row."""
    return np.where(np.isnan(column), np.nan, as_choice(codes[np.arange(len(codes)), _places(column)]))


def _best(demerits: Codes, among: Sequence[int]) -> Column:
    """The first of the grades with the fewest demerits."""
    return np.asarray(np.take(among, demerits[:, among].argmin(axis=1)), dtype=float)


def _padded(groups: Sequence[Sequence[int]]) -> NDArray[np.intp]:
    """[group, member]. A short group repeats its first member."""
    longest = max(map(len, groups))
    return np.array([[*group, *[group[0]] * (longest - len(group))] for group in groups])


_CHOSEN_OF_FAMILY = _padded([[at for at in _CHOSEN if _FAMILY[at] == each] for each in range(len(_FAMILIES))])
_ALLOYS_OF_FAMILY = _padded(
    [
        (_ALLOY[at == _FAMILY] if varied else _ALLOY[[_USUAL[at]]]).tolist()
        for at, varied in enumerate(_VARIED)
    ]
)
_ALLOYS_OF_TRIM = _padded([list(map(ALLOYS.index, alloys)) for alloys in TRIM_ALLOYS.values()])


def _agreed(alloy_ratings: Codes, alloys: NDArray[np.intp]) -> Codes:
    """For each group of alloys, the rating that they all share, or else unknown."""
    each = alloy_ratings[:, alloys]
    return np.where((each == each[:, :, :1]).all(axis=2), each[:, :, 0], UNKNOWN).astype(np.int8)


@step
def grade_demerits(
    alloy_ratings: Codes, fluid_rated: Column, min_temperature: Column, design_temperature: Column
) -> Codes:
    """[row, grade]: 0 for a grade that suits the fluid and the temperature."""
    coldest, hottest = ratings.limits(np.arange(len(GRADES)))
    outside = (min_temperature[:, None] < coldest - 1e-9) | (design_temperature[:, None] > hottest + 1e-9)
    by_fluid = _BY_RATING[fluid_rated.astype(np.intp)[:, None], alloy_ratings[:, _ALLOY]]
    return np.asarray(by_fluid + DEMERITS["out_of_range"] * outside, np.int8)


@step
def best_of_each_family(grade_demerits: Codes) -> Codes:
    best = grade_demerits[:, _CHOSEN_OF_FAMILY].argmin(axis=2)
    return np.asarray(_CHOSEN_OF_FAMILY[np.arange(len(_FAMILIES)), best], np.int8)


@fact(_FAMILIES)
def resistant_metal(grade_demerits: Codes, line_material: Column) -> Column:
    """The cheapest metal that best suits the fluid and the temperature, and is at least equal to the line."""
    serves = _SERVES[_FAMILY][:, _places(line_material, len(_FAMILIES))].T
    return _look_up(_FAMILY, _best(grade_demerits + DEMERITS["below_line"] * ~serves, _METALS))


@fact(_CHROME_MOLY)
def resistant_chrome_moly(best_of_each_family: Codes) -> Column:
    """The cheapest chrome-moly grade that best suits the fluid and the temperature."""
    grades = best_of_each_family[:, _FAMILIES.index("chrome_moly")]
    return np.asarray(np.searchsorted(_OF_CHROME_MOLY, grades), dtype=float)


@fact(_GRADES)
def resistant_trim_alloy(grade_demerits: Codes) -> Column:
    """The cheapest trim alloy that best suits the fluid and the temperature, named by its cast grade."""
    return _best(grade_demerits, _TRIM_METALS)


@fact(_TRIMS)
def resistant_trim(resistant_trim_alloy: Column) -> Column:
    """The trim material that this alloy belongs to."""
    return _look_up([_TRIM_OF_ALLOY.get(ALLOYS[alloy], np.nan) for alloy in _ALLOY], resistant_trim_alloy)


@fact(RATINGS, column="Fluid")
def rubber_resistance(alloy_ratings: Codes, best_of_each_family: Codes) -> Column:
    """How the best rubber lining resists the fluid."""
    return _on_each_row(alloy_ratings, _ALLOY[best_of_each_family[:, _FAMILIES.index("rubber_lined")]] * 1.0)


def _named_grade(family: Column, grade: Column, chrome_moly_grade: Column) -> Column:
    """The grade that either key names, if it is of the family."""
    named = (grade, _look_up(_OF_CHROME_MOLY, chrome_moly_grade))
    first, second = (np.where(_look_up(_FAMILY, each) == family, each, np.nan) for each in named)
    return otherwise(first, second)


@fact(_GRADES)
def best_grade(
    body_material: Column, stated_body_grade: Column, chrome_moly_grade: Column, best_of_each_family: Codes
) -> Column:
    """The grade of the body material that the sheet or a rule names, or else the one that suits best."""
    best = best_of_each_family[np.arange(len(body_material)), _places(body_material)]
    named = _named_grade(body_material, stated_body_grade, chrome_moly_grade)
    return otherwise(named, np.where(np.isnan(body_material), np.nan, best))


@step
def known_grade(body_material: Column, body_grade: Column, chrome_moly_grade: Column) -> Column:
    return _named_grade(
        otherwise(body_material, _look_up(_FAMILY, body_grade)), body_grade, chrome_moly_grade
    )


@step
def rated_as(known_grade: Column, body_material: Column) -> Column:
    """The grade whose pressure and temperature limits count: with none named, the family's usual one."""
    return otherwise(known_grade, _look_up(_USUAL, body_material))


@step
def family_ratings(alloy_ratings: Codes) -> Codes:
    """[row, family], for a body of no named grade."""
    return _agreed(alloy_ratings, _ALLOYS_OF_FAMILY)


@step
def trim_ratings(alloy_ratings: Codes) -> Codes:
    """[row, trim material]"""
    return _agreed(alloy_ratings, _ALLOYS_OF_TRIM)


@fact(RATINGS, column="Body material")
def body_resistance(
    known_grade: Column, body_material: Column, alloy_ratings: Codes, family_ratings: Codes
) -> Column:
    """How the body resists the fluid at its operating temperature."""
    by_grade = _on_each_row(alloy_ratings, _look_up(_ALLOY, known_grade))
    return np.where(np.isnan(known_grade), _on_each_row(family_ratings, body_material), by_grade)


@fact(RATINGS, column="Trim material")
def trim_resistance(
    trim_material: Column, trim_ratings: Codes, known_grade: Column, body_resistance: Column
) -> Column:
    """How the trim resists the fluid. One of the body's family is taken to be of the body's alloy."""
    like_body = resistant_trim(known_grade) == trim_material
    return np.where(like_body, body_resistance, _on_each_row(trim_ratings, trim_material))


@step
def named_elastomer_rating(batch: Batch, alloy_ratings: Codes) -> Column:
    """In a review, of the elastomer that the sheet names for the seat."""
    named = [each.service.valve.seat_elastomer if batch.reviewing else None for each in batch.processes]
    return _on_each_row(alloy_ratings, np.array([ALLOYS.index(name) if name else np.nan for name in named]))


@fact(RATINGS, column="Seat")
def seat_resistance(seat: Column, trim_ratings: Codes, named_elastomer_rating: Column) -> Column:
    """How a soft seat resists the fluid. An unnamed elastomer has only a rating that all of them share."""
    like_trim = [_TRIMS.index(name) if name in _TRIMS else np.nan for name in get_args(Seat)]
    by_kind = _on_each_row(trim_ratings, _look_up(like_trim, seat))
    named = np.where(seat == get_args(Seat).index("elastomer"), named_elastomer_rating, np.nan)
    return otherwise(named, by_kind)


@fact("flag")
def body_serves_line(body_material: Column, line_material: Column) -> Column:
    """The body material is at least equal to that of the line."""
    serves = _SERVES[_places(body_material), _places(line_material)]
    return np.where(np.isnan(body_material + line_material), np.nan, serves)


@fact("flag")
def materials_stated(batch: Batch) -> Column:
    """The sheet names the body material, or the valve is under review."""
    return batch.worded(lambda process: batch.reviewing or bool(process.service.valve.body_material))


@fact("flag")
def stated_hardened(batch: Batch) -> Column:
    """The sheet says that the trim is hardened or hard-faced."""
    return batch.worded(lambda process: bool(process.service.valve.hardened))
