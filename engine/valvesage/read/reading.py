"""Reads files or cells as services."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from pydantic import ValidationError

from valvesage.errors import InputError
from valvesage.model.fields import fields as known_fields
from valvesage.model.service import BadRow, Service, Valve
from valvesage.read import messages
from valvesage.read.formats.grid import LISTED, Sheet, some, tidy
from valvesage.read.headers import column_map
from valvesage.read.headers.labels import Fit, Label
from valvesage.read.layouts.survey import Survey, lack, names_a_valve, survey
from valvesage.read.layouts.table import NOT_AN_INPUT, column
from valvesage.read.options import DEFAULTS, MAX_VALVES, Options
from valvesage.read.rows import services
from valvesage.read.rows.cells import ColumnReader
from valvesage.read.rows.deferred import Deferrable, Deferred, finished
from valvesage.read.rows.draft import Draft
from valvesage.read.rows.records import Line, Records
from valvesage.read.values.numbers import Numbers, is_number


@dataclass(frozen=True, slots=True)
class Reading:
    """The valves in the order of the files, and notes on the files as a whole."""

    rows: list[Service | BadRow]
    notes: list[str]
    lines: tuple[
        int, ...
    ] = ()  # each valve's row from 0, where every table is a list with a valve on each row
    records: list[Records] = field(default_factory=list, compare=False)  # their `groups` are the first rows


def read(paths: Sequence[Path], options: Options = DEFAULTS, *, bids: bool = False) -> Reading:
    """The valves in these files. With `bids`, a tag may repeat with different valves."""
    return read_survey(survey(paths, options), options, bids)


def read_deferred(paths: Sequence[Path], options: Options) -> tuple[list[Deferrable], list[str]]:
    """The rows and the notes of `read`, but a row that cannot change those notes is left to be read later."""
    rows, notes, _ = _read(survey(paths, options), options, bids=False, deferring=True)
    return rows, notes


def read_cells(
    grid: Sequence[Sequence[object]], options: Options = DEFAULTS, *, bids: bool = False
) -> Reading:
    """The valves in a range of cells, headers included. None is a blank, and a CellError an error."""
    found = Survey()
    found.add(Sheet("", [tidy(row) for row in grid]), column_map.load(options.column_map))
    if not found.tables:
        raise InputError(lack(found.partial[0]) if found.partial else "The range is empty.")
    return read_survey(found, options, bids)


def read_valve(fields: Mapping[str, object]) -> Valve:
    """A valve from datasheet words, by the names of Valve's fields. What cannot be read is an InputError."""
    draft = Draft("", {"": "valve"})
    for key, cell in zip(fields, tidy(list(fields.values())), strict=True):
        known = known_fields().get(key)
        if known is None or known.scope != "valve":
            raise InputError(
                f"'{key}' is not a field of a valve. Use one of {', '.join(Valve.model_fields)}."
            )
        if cell is not None:
            source = column(0, known.name, key, Label((known,)))
            ColumnReader(source, Numbers("point"), DEFAULTS).read([cell], "", key, draft)
    given = services.valve_fields(draft, draft.implied | draft.common)
    if faults := draft.problems + draft.unread:
        raise InputError(faults[0])
    try:
        return Valve.model_validate(given)
    except ValidationError as errors:
        error = errors.errors()[0]
        raise InputError(services.out_of_range(str(error["loc"][0]), error)) from None


def read_survey(found: Survey, options: Options, bids: bool) -> Reading:
    rows, notes, tables = _read(found, options, bids, deferring=False)
    listed = all(each.table.layout == "a valve a row" and not each.names for each in tables)
    lines = tuple(group[0][0] for each in tables for _, group in each.groups) if listed else ()
    return Reading(list(map(finished, rows)), notes, lines, tables)


def _read(
    found: Survey, options: Options, bids: bool, deferring: bool
) -> tuple[list[Deferrable], list[str], list[Records]]:
    tables = [Records(table, options, bids) for table in found.tables]
    count = sum(len(records.groups) for records in tables)
    if count > MAX_VALVES:
        raise InputError(f"There are {count:,} valves, and the limit is {MAX_VALVES:,}. Split the list.")
    firsts: dict[object, str] = {}
    results = {records: list(_rows(records, firsts, options, deferring)) for records in tables}
    notes = [*found.notes, *_set_aside(results)]
    tables, rows = list(results), [row for own in results.values() for row in own]
    if not rows:
        empty = (
            f"{each.table.sheet.title or 'The range'}: there are headers but no valves." for each in tables
        )
        raise InputError("\n".join(dict.fromkeys((*found.failures.values(), *empty))))
    shared = [reader.shared_fault for each in tables for reader in each.readers if reader.shared_fault]
    if shared and all(isinstance(row, BadRow) and set(shared) & set(row.problems) for row in rows):
        raise InputError("\n".join(messages.once(shared)[:LISTED]))
    unread = dict(found.failures)
    for table in found.near_misses():
        if any(lack(table) in message for message in unread.values()):
            continue
        if names_a_valve(table):
            unread[table.title] = lack(table)
        else:
            notes.append(f"{table.title}: not read, as it has no tag and no {', nor '.join(table.missing)}.")
    rows += [BadRow(name, (message,)) for name, message in unread.items()]
    notes += [note for each in tables for note in _notes(each)]
    return rows, messages.once(notes), tables


def _set_aside(results: dict[Records, list[Deferrable]]) -> list[str]:
    """Beside a valve, a sheet with no tag that cannot be read is taken out, as one of calculations."""
    notes = []
    if any(isinstance(row, Service) for own in results.values() for row in own):
        for records, own in list(results.items()):
            refused = [row for row in own if isinstance(row, BadRow)]
            if (
                own
                and len(refused) == len(own)
                and not (names_a_valve(records.table) or records.table.sheet.delimiter)
            ):
                why = refused[0].problems[0]
                notes.append(f"{records.table.title}: not read, as it has no tag and is refused. {why}")
                del results[records]
    return notes


def _rows(
    records: Records, firsts: dict[object, str], options: Options, deferring: bool
) -> Iterator[Deferrable]:
    """`firsts` holds the place of each tag that has been read, in any table.

    Rows are deferred only after the first valve, which shows that the table as a whole is sound.
    """
    deferring, groups = deferring and records.notes_are_final, iter(records.groups)
    for draft, _ in zip(records.drafts(), groups, strict=True):
        yield (row := _row(draft, records, options, firsts))
        if deferring and isinstance(row, Service):
            break
    for tag, lines in groups:
        if tag and (tag.casefold(), None) not in firsts:
            firsts[tag.casefold(), None] = records.tag_place(lines)
            yield Deferred(partial(_new_row, records, options, tag, lines))
        else:
            yield _row(records.draft(tag, lines), records, options, firsts)


def _new_row(records: Records, options: Options, tag: str, lines: list[Line]) -> Service | BadRow:
    return _row(records.draft(tag, lines), records, options, {})


def _row(draft: Draft, records: Records, options: Options, firsts: dict[object, str]) -> Service | BadRow:
    row, place = services.service(draft, options, records.expects_max), draft.place("tag")
    identity = (row.tag.casefold(), getattr(row, "valve", place) if records.bids else None)
    if identity in firsts:
        cure = "Give each bid its Vendor." if records.bids else "Give each valve its own tag."
        problem = f"{place}: the tag {row.tag} is a duplicate of that in {firsts[identity]}. {cure}"
        row = BadRow(row.tag, (problem, *getattr(row, "problems", ())), row.service)
    firsts.setdefault(identity, place)
    return replace(row, problems=tuple(messages.once(row.problems))) if isinstance(row, BadRow) else row


def _notes(records: Records) -> Iterator[str]:
    table = records.table
    prefix = f"{table.title}: " if table.sheet.name else ""
    near = {(each.place, each.key): each for each in table.columns if each.key and each.label.fit == Fit.NEAR}
    for each in near.values():
        if each.key != "opening" or each in records.fed:
            yield f"{each.place}: '{each.text}' was read as {each.feeds[0].name}, a near match."
    unread = [each for each in table.columns if each.ignored not in ("", NOT_AN_INPUT)]
    if table.is_one_valve:  # most of a form is of no use here, but a number may be
        unread = [each for each in unread if is_number(table.lines[0][1][each.index])]
    if unread:
        yield f"{prefix}not read: {some(list(dict.fromkeys(repr(each.text) for each in unread)))}."
    remarks = (
        each for each in table.sheet.remarks if table.layout != "a form" or not each.startswith("hidden")
    )
    yield from (prefix + note for note in (*table.notes, *remarks))  # a form's hidden rows are not read
    if records.skipped and not table.is_one_valve:
        lines = [table.sheet.line(row).removeprefix(table.sheet.title).strip() for row in records.skipped]
        yield f"{prefix}skipped as headings, notes or totals: {some(lines)}."
    if assumed := records.numbers.assumed:
        yield f"{prefix}the point in '{assumed}' was taken as decimal. If it is not, give --decimal comma."
