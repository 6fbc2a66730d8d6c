"""Gathers a table's lines into one draft for each valve."""

import re
from collections.abc import Iterator

from valvesage.model.fields import FLOWS, OUTLETS, fields, headers
from valvesage.model.open_item import OpenItem
from valvesage.read.formats.grid import CellError, Row, text_of
from valvesage.read.headers import labels
from valvesage.read.layouts import doubts
from valvesage.read.layouts.table import Column, Table
from valvesage.read.options import Options
from valvesage.read.rows.cells import ColumnReader
from valvesage.read.rows.components import Components
from valvesage.read.rows.draft import Draft
from valvesage.read.rows.extremes import Extremes
from valvesage.read.values import words
from valvesage.read.values.numbers import Numbers, is_number

Line = tuple[int, Row]

_DESCRIBED = 2  # cells besides its conditions, which a valve has and its further case has not


class Records:
    def __init__(self, table: Table, options: Options, bids: bool) -> None:
        self.table, self.bids = table, bids
        self.components = Components(table)
        self.numbers = Numbers(options.decimal, self._texts, table.sheet.delimiter)
        apart = ("", "tag", "case", "" if options.operating else "opening")
        self.fed = [c for c in table.columns if c.key not in apart and c not in self.components.columns]
        # Flows set the order of the cases in a cell, and the phase settles a label with two meanings.
        self.fed.sort(key=lambda each: (len(each.feeds) > 1, each.key not in FLOWS))
        self.readers = [
            ColumnReader(each, self.numbers, options, self._usual_unit(each)) for each in self.fed
        ]
        self.tags, self.vendors = table.find("tag"), table.find("vendor")
        self.names = [] if table.is_one_valve else table.find("case")
        self.conditions = table.find("p1", *FLOWS, *OUTLETS)
        self.total = any("total" in each.text.lower() for each in table.find("flow"))
        self.unit_columns = {each.unit_column.index for each in self.fed if each.unit_column}
        self.doubted = [each for each in table.columns if each.doubt]
        self.extremes = Extremes(table, self.numbers, options)
        self.expects_max = any(each.cases == ("max",) for each in table.find(*FLOWS))
        self.skipped: list[int] = []
        self.untagged: set[int] = set()  # rows taken as further cases, though nothing says so
        self.groups = self._groups()

    def _texts(self) -> Iterator[str]:
        numeric = [reader.column.index for reader in self.readers if reader.meanings]
        numeric += [each.index for each in self.components.columns]
        cells = (line[index] for _, line in self.table.lines for index in numeric)
        return (cell for cell in cells if isinstance(cell, str))

    @property
    def notes_are_final(self) -> bool:
        """Whether reading its rows can add nothing to the notes on the whole table."""
        return not (self.extremes.watched or self.numbers.may_assume)

    def tag_place(self, lines: list[Line]) -> str:
        return self.table.places(lines[0][0], self.tags)[0]

    def _usual_unit(self, column: Column) -> str:
        if not column.unit_column or column.feeds[0].strict:
            return ""
        written = {line[column.unit_column.index] for _, line in self.table.lines} - {None}
        return text_of(written.pop()) if len(written) == 1 else ""

    def _case(self, line: Row) -> str:
        return labels.case_in(_text(line, self.names))

    def _is_a_valve(self, line: Row) -> bool:
        """Not a heading, a footnote or a row of totals."""
        if not self.table.is_one_valve and self._is_a_total(line):
            return False
        if any(is_number(line[each.index]) for each in self.conditions):
            return True
        if self.table.is_one_valve or _text(line, self.tags):
            return bool(_text(line, self.tags)) and len(line) - line.count(None) > 1
        return any(isinstance(line[each.index], CellError) for each in self.conditions) or (
            self.bids and bool(_text(line, self.vendors))
        )

    def _is_a_total(self, line: Row) -> bool:
        """`Total`, or with no pressure `Total flow, area 1`. `Total reflux` may be a service or a case."""
        first = next((cell for cell in line if cell is not None), None)
        said = re.findall(r"\w+", first.lower()) if isinstance(first, str) else []
        if " ".join(said) in words.table("totals"):
            return True
        if not any(word in words.table("totals") for word in said) or _text(line, self.names):
            return False
        return not _text(line, self.table.find("p1", *OUTLETS)) and not labels.is_tag(_text(line, self.tags))

    def _groups(self) -> list[tuple[str, list[Line]]]:
        """Each valve's tag and lines."""
        groups: list[tuple[str, list[Line]]] = []
        begun: dict[tuple[str, str], list[Line]] = {}
        tag = vendor = ""
        for row, line in self.table.lines:
            if not self._is_a_valve(line):
                self.skipped.append(row)
                continue
            written, offered = _text(line, self.tags), _text(line, self.vendors) if self.bids else ""
            vendor = offered or ("" if written and written != tag else vendor)
            if tag and not (written or self.names or offered) and self._goes_on(groups[-1], row, line):
                groups[-1][1].append((row, self._with_units_of(groups[-1][1][-1][1], line)))
                continue
            tag = written or (tag if self.names or offered else "")
            lines = begun.get((tag, vendor)) if self.names or row in self.table.continued else None
            if lines is None or ((self.bids or not self.tags) and self._repeats(line, lines)):
                lines = begun[tag, vendor] = []
                groups.append((tag, lines))
            lines.append((row, self._with_units_of(lines[-1][1], line) if lines else line))
        return groups

    def _goes_on(self, valve: tuple[str, list[Line]], row: int, line: Row) -> bool:
        """Whether a line with no tag is a further case: it has conditions alone, below one that has more.

        FV-1 | Reflux | Water | 10 | 8 | 5
             |        |       | 40 | 7 | 5
        """
        tag, ((_, first), *_) = valve
        others = [each for each in self.fed if each.feeds[0].scope != "case"]
        if _text(line, others) or sum(bool(_text(first, [each])) for each in others) < _DESCRIBED:
            return False
        if not any(tag in text_of(cell) for cell in line):  # as `Max FV-1` would show
            self.untagged.add(row)
        return True

    def _with_units_of(self, above: Row, line: Row) -> Row:
        """A further case of a valve need not repeat its units."""
        return [
            above[at] if cell is None and at in self.unit_columns else cell for at, cell in enumerate(line)
        ]

    def _repeats(self, line: Row, lines: list[Line]) -> bool:
        return bool(self.names) and any(self._case(line) == self._case(other) for _, other in lines)

    def drafts(self) -> Iterator[Draft]:
        firsts: dict[str, Draft] = {}
        for tag, lines in self.groups:
            draft = self.draft(tag, lines)
            if self.bids and (first := firsts.setdefault(draft.tag, draft)) is not draft:
                _inherit(draft, first)
            yield draft

    def draft(self, tag: str, lines: list[Line]) -> Draft:
        table, (top, first) = self.table, lines[0]
        where = table.title if table.is_one_valve else table.sheet.line(top)
        draft = Draft(tag or where, {"": where}, flow_is_total=self.total)
        if self.tags:
            place = draft.origin["tag"] = self.tag_place(lines)
            if isinstance(first[self.tags[0].index], CellError):
                draft.problems.append(f"{place}: the tag is {tag}. Type it in.")
            elif not tag and table.sheet.name and not table.is_one_valve:
                draft.problems.append(
                    f"{place}: the tag is blank. Give one or, for a further case, a Case column."
                )
        draft.problems += _second_tags(table, self.tags, lines[0]) if len(self.tags) > 1 else []
        seen: dict[str, int] = {}
        for number, (row, line) in enumerate(lines, 1):
            case = self._case(line) if self.names else ""
            case = case or (f"case {number}" if len(lines) > 1 and not self.names else "")
            if row in self.untagged:
                taken = (
                    f"It has no tag and holds conditions alone, so it was read as a further case of {tag}."
                )
                settle = "Give it its own tag, or add a Case column."
                draft.doubt("flow", table.sheet.line(row), taken, "It may be another valve.", settle)
            if seen.setdefault(case, row) != row:
                draft.problems.append(
                    f"{table.sheet.line(row)}: the tag and case are a duplicate of those in "
                    f"{table.sheet.line(seen[case])}. Give each valve its own tag, and each case its name."
                )
            elif row in table.faults:
                draft.problems.append(f"{table.sheet.line(row)}: {table.faults[row]}")
            else:
                for reader, place in zip(self.readers, table.places(row, self.fed), strict=True):
                    if line[reader.column.index] is not None:
                        reader.read(line, case, place, draft)
                if self.components.columns:
                    self.components.read(row, line, self.numbers, draft)
        if "application" in draft.common and not table.find("service"):  # some sheets call their service so
            draft.put("service", "", draft.common["application"], draft.place("application"))
        for each in table.find("flow") if draft.given("opening") else ():  # a flow to find keeps its unit
            if unit := each.feeds[0].unit(each.unit):
                draft.units.setdefault("flow", unit)
        draft.open_items += [*table.open_items, *self._doubts(lines, draft)]
        if self.extremes.watched:
            draft.open_items += list(self.extremes.open_items(lines, draft))
        return draft

    def _doubts(self, lines: list[Line], draft: Draft) -> Iterator[OpenItem]:
        """One for each doubted label under which this valve has a value."""
        raised = set()
        for each in self.doubted:
            row = next((row for row, line in lines if _is_filled(line, each)), None)
            if each.doubt and row is not None and each.doubt not in raised:
                key, taken, other, settle, unless_given = each.doubt
                given = (draft.common, draft.implied, *draft.cases.values())
                is_given = any(not values.keys().isdisjoint(doubts.stand_ins(key)) for values in given) or (
                    key == "shutoff_pressure" and "shutoff" in draft.cases
                )
                if not (unless_given and is_given):
                    raised.add(each.doubt)
                    yield OpenItem(key, self.table.places(row, [each])[0], taken, other, settle)


def _text(line: Row, columns: list[Column]) -> str:
    for each in columns:
        if not words.is_filler(text := text_of(line[each.index])):
            return text
    return ""


def _is_filled(line: Row, doubted: Column) -> bool:
    """Words alone are reported under a label about safety, but not under one about sizing."""
    text, key = _text(line, [doubted]), doubted.doubt.field if doubted.doubt else ""
    return doubts.may_give(key, text) if doubted.ignored and key in headers()["sizing"] else bool(text)


def _second_tags(table: Table, tags: list[Column], line: Line) -> list[str]:
    """A form that asks for the tag twice, and gets two answers, holds two valves."""
    is_form = table.is_one_valve or table.sheet.turned
    asked = [each for each in tags if is_form and each.text == tags[0].text]
    answers = [(table.places(line[0], [each])[0], _text(line[1], [each])) for each in asked]
    return [
        f"{place}: {tag} is a second tag on one form. Give each valve a form of its own, or use a list."
        for place, tag in answers
        if tag not in ("", answers[0][1])
    ]


def _inherit(bid: Draft, first: Draft) -> None:
    """A further bid that gives no flow is for the service of the tag's first row."""
    if any(key in values for values in (bid.common, *bid.cases.values()) for key in FLOWS):
        return
    for mine, theirs in ((bid.common, first.common), (bid.implied, first.implied)):
        mine |= {k: v for k, v in theirs.items() if k not in mine and fields()[k].scope != "valve"}
    bid.cases = {name: values | bid.cases.get(name, {}) for name, values in first.cases.items()}
    bid.origin, bid.units = first.origin | bid.origin, first.units | bid.units
    bid.problems += first.problems
    bid.open_items += [item for item in first.open_items if fields()[item.field].scope != "valve"]
