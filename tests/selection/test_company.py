"""A company's rule pack and a vendor's catalogue."""

import pytest
import xlsxwriter

import valvesage
from support.selection import EXAMPLES, errors, select, service
from valvesage import InputError, Valve

HEADER = "Model,Valve type,Valve size (in),Rated Cv,Characteristic,Cv at 50%"


def test_a_pack_adds_replaces_switches_off_and_changes_parameters():
    ours, theirs = select(), select(settings={"rules": EXAMPLES / "company_rules"})
    assert (ours.selection.pressure_class, theirs.selection.pressure_class) == (150, 300)
    assert (ours.selection.leakage_class, theirs.selection.leakage_class) == ("IV", "V")
    assert theirs.figures["noise_limit_dba"] == 82
    large = ("9000 gpm", "60 psig", "54 psig")
    assert select(*large).selection.end_connection == "wafer"
    assert (
        select(*large, settings={"rules": EXAMPLES / "company_rules"}).selection.end_connection == "flanged"
    )


def test_a_result_records_what_made_it_and_an_edit_is_seen(tmp_path):
    hashes = set()
    for limit in ("80", "80.5"):
        (tmp_path / "a.yaml").write_text(f"format: 1\nparameters: {{usual_noise_limit: {limit} dBA}}")
        hashes.add(valvesage.select([], rules=tmp_path).rules.hash)
    assert len(hashes | {valvesage.select([]).rules.hash}) == 3
    made = valvesage.select([], catalog=EXAMPLES / "catalog.csv").catalog
    assert (made.name, made.version) == ("catalog", "example")


def test_a_vendors_own_curve_gives_the_travel(tmp_path):
    path = tmp_path / "vendor.csv"
    path.write_text(
        f"{HEADER}\nSmall,globe,1,12,linear,6\nRight,globe,2,50,linear,22.36\nHuge,globe,6,400,linear,\n"
    )
    result = select(inlet_pipe=2, settings={"catalog": path})
    assert (result.selection.model, result.cases[0].travel_pct) == ("Right", pytest.approx(50, abs=0.3))


def test_a_catalogue_reads_alike_from_a_workbook_and_with_decimal_commas(tmp_path):
    (tmp_path / "a.csv").write_text("Valve type;Valve size (in);Rated Cv;FL\nglobe;1,5;32,5;0,91\n")
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(
            (["Our range"], ["Valve type", "Valve size (mm)", "Rated Cv", "FL"], ["Globe", 40, 32.5, 0.91])
        ):
            sheet.write_row(row, 0, cells)
    for name in ("a.csv", "b.xlsx"):
        chosen = select(settings={"catalog": tmp_path / name}).selection
        assert (chosen.size_in, chosen.rated_cv, chosen.fl) == (1.5, 32.5, pytest.approx(0.91))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER}\nA,globe,2,,linear,\n", "2: give the Rated Cv"),
        (f"{HEADER}\nA,globe,2,50,linear,60\n", "must rise with travel"),
        (f"{HEADER}\nA,gizmo,2,50,linear,\n", "gizmo"),
        (f"Format,{HEADER}\n2,A,globe,2,50,linear,\n", "newer ValveSage"),
        ("Name,Price\nA,1\n", "needs the columns"),
    ],
)
def test_a_faulty_catalogue_is_refused_with_the_place_and_cause(tmp_path, text, message):
    (tmp_path / "vendor.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        valvesage.select(service(), catalog=tmp_path / "vendor.csv")


def test_an_assumption_that_would_change_the_valve_is_named():
    oil = {"fluid": "Unit feed", "phase": "liquid", "settings": {"detail": True}}
    guessed = select(case={"sg": 0.8}, **oil).detail.sensitive_to
    assert "vapor_pressure" in {item.field for item in guessed}
    known = select(case={"sg": 0.8, "vapor_pressure": "1 psia"}, **oil).detail.sensitive_to
    assert "vapor_pressure" not in {item.field for item in known}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("parameters: {select_capacity: 75}", "write 75 %"),
        ("facts: {piping: {kind: flag, doc: A.}}", "the calculations use this name"),
        ("facts: {vendor: {kind: flag, doc: A.}}", "the calculations use this name"),
        ("facts: {our_paint: {kind: flag, doc: A., column: Paint}}", "cannot come from a column"),
    ],
)
def test_a_pack_that_would_mislead_or_crash_is_refused(tmp_path, text, message):
    (tmp_path / "a.yaml").write_text(f"format: 1\n{text}")
    with pytest.raises(InputError, match=message):
        valvesage.select([], rules=tmp_path)


def test_an_unsuitable_material_that_the_sheet_demands_makes_no_assumption_look_decisive():
    acid = {"fluid": "Hydrochloric acid 32%", "valve": Valve(body_material="stainless")}
    kept = select(settings={"detail": True}, **acid)
    assert (kept.status, "body.unsuitable" in errors(kept)) == ("ok", True)
    assert [each.text for each in kept.detail.sensitive_to if "no valve" in each.text] == []


def test_what_a_catalogue_leaves_out_is_listed_as_assumed(tmp_path):
    (tmp_path / "vendor.csv").write_text("Valve type,Valve size (in),Rated Cv\nglobe,2,46\n")
    (item,) = (
        a for a in select(settings={"catalog": tmp_path / "vendor.csv"}).assumptions if a.field == "model"
    )
    assert "characteristic" in item.text
    assert "highest class" in item.text
