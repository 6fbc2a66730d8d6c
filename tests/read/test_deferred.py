"""Rows that are read later are those that would have been read at once."""

import pickle

import pytest

from support.selection import DATA, EXAMPLES
from valvesage import InputError, read
from valvesage.read.reading import read_deferred
from valvesage.read.rows.deferred import Deferred, finished

HEAD = "Tag,Fluid,Flow (m3/h),P1 (barg),P2 (barg)"


def both_ways(*paths):
    rows, notes = read_deferred(paths, read.Options())
    at_once = read.read(paths)
    assert notes == at_once.notes
    assert pickle.loads(pickle.dumps(rows)) == [finished(row) for row in rows[::-1]][::-1] == at_once.rows
    return [isinstance(row, Deferred) for row in rows], at_once


def listed(tmp_path, *lines, head=HEAD, mark=","):
    (path := tmp_path / "list.csv").write_text("\n".join([head, *lines]).replace(",", mark))
    return path


@pytest.mark.parametrize("path", [EXAMPLES / "plant.csv", EXAMPLES / "plant.xlsx", DATA / "services.csv"])
def test_most_rows_of_a_list_wait(path):
    waiting, _ = both_ways(path)
    assert sum(waiting) == len(waiting) - 1


def test_faults_and_duplicates_are_told_as_before(tmp_path):
    tags_and_flows = ("A,Water,x", "B,Water,5", "C,Water,y", "D,Water,6", "d,Water,7", "A,Water,8")
    waiting, reading = both_ways(listed(tmp_path, *(f"{each},8,5" for each in tags_and_flows)))
    assert waiting == [False, False, True, True, False, False]
    assert "the tag d is a duplicate of that in list.csv!A5" in reading.rows[4].problems[0]


def test_a_tag_of_an_earlier_file_is_a_duplicate(tmp_path):
    path = listed(tmp_path, "A,Water,5,8,5", "B,Water,6,8,5")
    (second := tmp_path / "second.csv").write_bytes(path.read_bytes())
    _, reading = both_ways(path, second)
    assert ["duplicate" in str(row) for row in reading.rows] == [False, False, True, True]


def test_no_row_waits_that_may_add_a_note(tmp_path):
    waiting, reading = both_ways(listed(tmp_path, "A,Water,5,8,5", "B,Water,1.250,8,5", mark="\t"))
    assert not any(waiting)
    assert any("the point in '1.250' was taken as decimal" in note for note in reading.notes)


def test_a_fault_in_a_header_still_refuses_the_file(tmp_path):
    path = listed(tmp_path, "A,Water,5,8,5", "B,Water,6,8,5", head=HEAD.replace("barg", "bar"))
    with pytest.raises(InputError, match="gauge or absolute"):
        read_deferred([path], read.Options())
