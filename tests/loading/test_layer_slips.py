"""Slips in a schedule's cells, and values that outlive what they were written for."""

import openpyxl
import pytest

from tests.checks.members import LOADED, PLANK, warned
from tests.support import beam, changed, cli, cli_json, only, run, write


def rows(folder, text, base=LOADED, name="s.csv"):
    return cli_json("check", write(folder / name, text), "--base", write(folder / "_b.toml", base))["members"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Section", "Type II"),
        ("Girder type", "BT-72"),
        ("Mix ID 2", "C40/50"),
        ("Trib", "8"),
        ("Brg", "4"),
        ("LWC", "yes"),
        ("inches", "6"),
        ("Aggregate", "sand-lightweight"),
        ("Dims", "300x500"),
    ],
)
def test_a_column_that_describes_the_member_is_not_passed_over(tmp_path, heading, cell):
    path, base = (
        write(tmp_path / "s.csv", f"mark,length (ft),{heading}\nA,24,{cell}\n"),
        write(tmp_path / "_b.toml", LOADED),
    )
    assert cli("check", path, "--base", base).exit_code == 2


def test_centres_keep_the_columns_unit(tmp_path):
    base = changed(LOADED, stirrups=[{"size": "#3", "spacing": 6}])
    plain, centres = rows(tmp_path, "mark,stirrups.1.spacing (cm)\nA,30\nB,30 c/c\n", base)
    assert centres["checks"] == plain["checks"]


@pytest.mark.parametrize(
    ("last", "row", "warns"),
    [("Qty", "1,200,", True), ("Remarks", "1,200", True), ("Qty", "900,200", False), ("Remarks", "900,roof", False)],
)
def test_a_comma_that_may_have_cut_a_number_in_two_is_questioned(tmp_path, last, row, warns):
    (member,) = rows(tmp_path, f"mark,loads.uniform (plf),{last}\nA,{row}\n")
    assert ("unseen-value" in warned(member)) == warns


@pytest.mark.parametrize(("length", "warns"), [("24", True), ("24,5", False)])
def test_a_remark_alone_does_not_settle_a_decimal_comma(tmp_path, length, warns):
    (member,) = rows(tmp_path, f"mark;length (ft);loads.uniform (plf);Remarks\nA;{length};1,200;Levels 2,3\n")
    assert ("unseen-value" in warned(member)) == warns


@pytest.mark.parametrize(
    ("key", "value"), [("debond (ft)", 5), ("eccentricity", -3), ("size", "Y1860S7-9.3"), ("debond", "L/6")]
)
def test_a_value_merged_across_columns_holds_for_each(tmp_path, key, value):
    book = openpyxl.Workbook()
    for row in (["mark", f"strands.2.{key}", f"strands.3.{key}"], ["A", value], ["B", value, value]):
        book.active.append(row)
    book.active.merge_cells("B2:C2")
    book.save(tmp_path / "s.xlsx")
    base = write(tmp_path / "_b.toml", changed(LOADED, strands=[{"count": 2, "y": 9}] * 3))
    merged, both = cli_json("check", tmp_path / "s.xlsx", "--base", base)["members"]
    assert merged["checks"] == both["checks"] != []


def test_a_column_that_is_merged_only_to_be_wide_is_one_column(tmp_path):
    book = openpyxl.Workbook()
    for row in (["mark", "length (ft)", None, "strands.1.count"], ["A", 24, None, 4]):
        book.active.append(row)
    for cells in ("B1:C1", "B2:C2"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "s.xlsx")
    (member,) = cli_json("check", tmp_path / "s.xlsx", "--base", write(tmp_path / "_b.toml", LOADED))["members"]
    assert member["checks"] == run(LOADED)["checks"]


WIRE = beam(code="en-1992-2004", prestress={"size": "5 mm", "area": "19.6 mm2", "fpu": "1770 MPa"})
BAR = {"size": "#5", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 29}
SET_IN = beam(supports=["6 in", "23.5 ft"])
NAMED = beam(critical=[{"x": "12 ft", "moment": "100 kip-ft"}])


@pytest.mark.parametrize(
    ("base", "text", "warns"),
    [
        (WIRE, "prestress.size (mm)\nA,7", True),
        (WIRE, "strands.1.size (mm)\nA,7", True),
        (WIRE, "prestress.size (mm)\nA,5.0", False),
        (WIRE, "prestress.size (mm),prestress.area (mm2)\nA,7,38.5", False),
        (beam(prestress={"area": 0.153}), "prestress.size\nA,1/2 special", True),
        (beam(prestress={"fpy": "1640 MPa"}), "prestress.size\nA,Y1770S7-15.7", True),
        (LOADED, "fpj\nA,210", True),
        (LOADED, "fpj,fsi,fse\nA,210,190,168", False),
        (beam(kind="cantilever", supports=["12 ft"]), "length (ft)\nA,28", True),
        (beam(kind="cantilever", supports=["L/2"]), "length (ft)\nA,28", False),
        (NAMED, "length (ft)\nA,28", True),
        (beam(), "fsi\nA,170", True),
        (beam(), "fpj,prestress.losses\nA,0.75 fpu,pci", True),
        (beam(prestress={"losses": "12%", "fse": None}), "prestress.losses\nA,15%", False),
        (LOADED, "b\nA,30", True),
        (LOADED, "b\nA,10", False),
        (NAMED, "b\nA,30", True),
        (changed(LOADED, concrete={"type": "lightweight"}), "concrete.type\nA,normal", True),
        (LOADED, "concrete.unit_weight (pcf)\nA,160", True),
        (LOADED, "concrete.unit_weight (pcf)\nA,145", False),
        (PLANK, "section.cores\nA,2", True),
        (beam(prestress={"fpj": 195, "fpbt": 190, "losses": "pci", "fsi": None, "fse": None}), "fpj\nA,202", True),
        (beam(deck={"width": 12, "thickness": 4, "fc": 4}), "b\nA,18", True),
        (beam(deck={"width": 96, "thickness": 4, "fc": 4}), "b\nA,18", False),
        (beam(strands=[{"count": 3, "d": 28}]), "h\nA,40", True),
        (beam(), "h\nA,40", False),
        (beam(strands=[{"count": 3, "y": 4, "y_end": 12, "harp": "12 ft"}]), "length (ft)\nA,30", True),
        (beam(strands=[{"count": 3, "y": 4, "y_end": 12, "harp": "0.5 L"}]), "length (ft)\nA,30", False),
        (LOADED, "deck.width,deck.thickness,deck.fc\nA,48,4,4", True),
        (LOADED | {"deck": {"width": 48, "thickness": 4, "fc": 4}}, "deck.thickness\nA,3", False),
        (PLANK, "section.core_diameter\nA,10", True),
        (PLANK, "section.core_diameter\nA,13", False),
        (LOADED, "b,loads.uniform (kip/ft)\nA,30,2", False),
        (beam(prestress={"fpj": "0.75 fpu"}), "fpu (ksi)\nA,300", True),
        (beam(prestress={"fpj": "0.75 fpu"}), "fpu (ksi)\nA,270", False),
        (beam(prestress={"fpj": "0.75 fpu"}), "fpu (ksi),fsi,fse\nA,300,210,185", False),
        (NAMED | SET_IN, "supports.1 (ft),supports.2 (ft)\nA,0.25,23.75", True),
        (NAMED | SET_IN, "supports.1 (in),supports.2 (ft)\nA,6,23.5", False),
        (beam(code="AASHTO", phi=0.9), "code\nA,ACI 318", True),
        (beam(code="AASHTO", phi=0.9), "code,phi\nA,ACI 318,0.75", False),
        (beam(bars=[BAR | {"governs": "aci-318-19-simplified"}]), "code\nA,EC2", True),
        (beam(bars=[BAR]), "code\nA,EC2", False),
        (beam(), "fsi,fse\nA,170,150", False),
        (beam(concrete={"ec": "4300 ksi"}), "fc\nA,4500", True),
        (beam(concrete={"ec": "4300 ksi"}), "fc,concrete.ec (ksi)\nA,4500,4000", False),
        (beam(code="aci-318-19", governs="aci-318-19"), "code\nA,AASHTO", True),
        (beam(governs="aci-318-19"), "code\nA,AASHTO", True),
        (beam(governs="buckner-1995"), "code\nA,AASHTO", False),
        (beam(code="AASHTO"), "governs\nA,aci-318-19", False),
        (beam(code="EC2", governs="aci-318-19"), "code\nA,AASHTO", False),
        (NAMED, "length (ft),critical.1.x (ft)\nA,28,14", True),
        (SET_IN, "length (ft),supports.1 (ft),supports.2 (ft)\nA,28,1,", True),
        (SET_IN, "length (ft),supports.1 (ft),supports.2 (ft)\nA,24,1,", False),
        (beam(), "supports.1 (ft),supports.2 (ft)\nA,0.5,20", False),
        (beam(prestress={"fpj": "0.75 fpu"}), "fpj\nA,31 kip", False),
        (beam(prestress={"fpj": "31 kip"}), "prestress.size\nA,1/2 special", True),
        (beam(prestress={"size": "Y1770S7-15.2"}), "prestress.size (mm)\nA,15.7", True),
        (NAMED, "length (ft),critical.1.moment (kip-ft)\nA,28,130", False),
        (beam(loads={"points": [{"x": "12 ft", "force": "9 kip"}]}), "length (ft)\nA,40", True),
        (beam(loads={"points": [{"x": "12 ft", "force": "9 kip"}]}), "length (ft)\nA,24", False),
        (beam(loads={"points": [{"x": "0.5 L", "force": "9 kip"}]}), "length (ft)\nA,40", False),
        (beam(loads={"points": [{"x": "midspan", "force": "9 kip"}]}), "length (ft)\nA,40", False),
    ],
)
def test_a_value_left_behind_by_a_change_is_questioned(tmp_path, base, text, warns):
    (member,) = rows(tmp_path, f"mark,{text}\n", base)
    assert member["verdict"] != "error"
    assert ("stale-value" in warned(member)) == warns


def test_a_group_with_its_own_size_needs_its_own_area():
    assert "stale-value" in warned(run(changed(WIRE, strands=[{"count": 4, "y": 4, "size": "7 mm"}])))


def test_a_lightweight_class_is_not_lost_unseen(tmp_path):
    (member,) = rows(tmp_path, "mark,fc (MPa)\nA,45\n", beam(concrete={"fc": "LC40/44"}))
    assert "light-concrete" in warned(member)
    assert "light-concrete" in warned(run(beam(concrete={"fci": "LC25/28"})))


@pytest.mark.parametrize(
    ("y", "warns"), [("11/2 in", True), ("213/16 in", True), ("1 1/2 in", False), ("15/16", False)]
)
def test_a_fraction_that_may_have_lost_its_space_is_questioned(y, warns):
    assert ("odd-fraction" in warned(run(beam(strands=[{"count": 3, "y": y}])))) == warns


def test_a_bar_note_that_yaml_cuts_short_is_questioned(tmp_path):
    text = "units: US\nconcrete: {fc: 4}\nbars:\n- size: 2 #5\n  count: 1\n  fy: 60\n  cover: 2\n  concrete_below: 2\n"
    assert "bar-number" in warned(cli_json("check", write(tmp_path / "m.yaml", text))["members"][0])


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"prestress": {"fsi": "180 MPa", "fse": "160 MPa"}}, "low-prestress"),
        ({"prestress": {"fpj": 80, "fsi": 75, "fse": 65}}, "low-prestress"),
        ({"loads": {"uniform": "3.5 lb/ft"}}, "tiny-load"),
        ({"deck": {"width": 48, "thickness": "15 mm", "fc": 4}}, "deck-weight"),
        ({"stirrups": [{"size": "8 mm", "spacing": "30 mm"}]}, "close-stirrups"),
        ({"strands": [{"count": 3, "y": "10 mm"}]}, "cover"),
        ({"concrete": {"type": "uhpc"}}, "weak-uhpc"),
        ({"deck": {"width": 48, "thickness": 4, "fc": "250 MPa"}}, "strong-concrete"),
        ({"bars": [BAR | {"required_area": "8 mm2"}]}, "required-area"),
        ({"loads": {"live": "0.1 psf"}}, "tiny-load"),
        ({"loads": {"points": [{"x": "9 ft", "force": "30 lb"}]}}, "tiny-load"),
        ({"limits": {"debond_termination": 40}}, "high-limit"),
        ({"loads": {"dead": "25 lb/ft", "live": "100 lb/ft", "width": "24 ft"}}, "load-width"),
        ({"deck": {"width": 8, "thickness": 8, "fc": 4}}, "deck-weight"),
        ({"code": "en-1992-2004", "factors": {"gamma_p": 1.2}}, "high-factor"),
    ],
    ids=str,
)
def test_a_figure_that_suits_another_unit_or_key_is_questioned(change, code):
    assert code in warned(run(beam(**change)))


@pytest.mark.parametrize(
    "change",
    [
        {"strands": [{"count": 4, "y": 9}, {"count": 2, "y": 30, "fsi": 33, "fse": 25}]},
        {"stirrups": [{"size": "#4", "spacing": 1.5, "to": "6 in"}, {"size": "#4", "spacing": 12}]},
        {"prestress": {"size": "15.2 mm", "area": "165 mm2"}},
        {"deck": {"width": 12, "thickness": 8, "fc": 4}},
    ],
    ids=["light top strands", "close stirrups at the end", "compacted strand", "a top cast in place"],
)
def test_their_ordinary_likes_are_not(change):
    assert not warned(run(beam(**change))) - {"high-strain"}


@pytest.mark.parametrize(
    ("debond", "warns"), [("6/9 ft", True), ("3/4 ft", True), ("1/6 L", False), ("1 1/2 ft", False)]
)
def test_a_pair_of_values_is_not_divided_unseen(debond, warns):
    strands = [{"count": 2, "y": 9}, {"count": 1, "y": 9, "debond": debond}]
    assert ("odd-fraction" in warned(run(beam(strands=strands)))) == warns


def test_an_untensioned_group_does_not_swallow_a_rows_stress(tmp_path):
    """ACI allows 0.80 fpu."""
    base = beam(strands=[{"count": 3, "y": 9, "fpj": 200}, {"count": 2, "y": 30, "fse": 0}])
    (member,) = rows(tmp_path, "mark,fpj\nA,0.85 fpu\n", base)
    assert only(member, "strand-stress")["ratio"] == pytest.approx(0.85 / 0.8, rel=0.006)


def test_a_level_from_the_top_does_not_agree_with_one_from_the_soffit(tmp_path):
    (member,) = rows(
        tmp_path, "mark,prestress.y\nA,6\n", beam(strands=[{"count": 3, "y": 3}, {"count": 2, "depth": 3}])
    )
    assert "all-groups" in warned(member)


def test_a_mark_over_two_rows_is_said_to_be_two_members(tmp_path):
    path = write(tmp_path / "s.csv", "mark,strands.1.count\nA,2\nA,3\nB,3\n")
    (note,) = cli_json("check", path, "--base", write(tmp_path / "_b.toml", LOADED))["notes"]
    assert (note["line"], "whole member" in note["message"]) == (3, True)


def test_a_code_on_the_command_line_does_not_leave_the_old_codes_method_unseen(tmp_path):
    path = write(tmp_path / "m.toml", beam(governs="aci-318-19"))
    assert "stale-value" in warned(cli_json("check", path, "--code", "aashto-lrfd-2020")["members"][0])


@pytest.mark.parametrize(
    ("own", "text", "warns"),
    [
        (["1/2 in"], "prestress.size,strands.2.count,strands.2.y\nA,3/8 in,2,30", True),
        (["0.6 in"], "prestress.size,strands.2.count,strands.2.y\nA,3/8 in,2,30", True),
        (["1/2 in", None], "prestress.size\nA,3/8 in", True),
        ([None, "3/8 in"], "prestress.size\nA,0.6 in", False),
    ],
)
def test_a_group_that_a_rows_value_misses_is_named(tmp_path, own, text, warns):
    strands = [{"count": 2, "y": 9} | ({"size": size} if size else {}) for size in own]
    (member,) = rows(tmp_path, f"mark,{text}\n", beam(strands=strands))
    assert ("unused-key" in warned(member)) == warns


@pytest.mark.parametrize(
    ("heading", "base", "meant"),
    [
        ("strands.2.cuts.1", {}, {"cuts": ["2 ft", "12 ft"]}),
        ("strands.2.cuts.2", {}, {"cuts": ["6 ft", "2 ft"]}),
        ("strands.2.cuts.1", {"cuts": [["5 ft", "6 ft"], ["9 ft", "12 ft"]]}, {"cuts": ["2 ft", ["9 ft", "12 ft"]]}),
    ],
)
def test_a_cut_with_no_column_is_kept(tmp_path, heading, base, meant):
    def member(change):
        return changed(LOADED, strands=[{"count": 4, "y": 9}, {"count": 2, "y": 9, "cuts": ["6 ft", "12 ft"]} | change])

    (row,) = rows(tmp_path, f"mark,{heading} (ft)\nA,2\n", member(base))
    assert row["checks"] == run(member(meant))["checks"]


def test_a_left_support_with_no_column_is_kept(tmp_path):
    (row,) = rows(tmp_path, "mark,supports.2 (ft)\nA,23\n", SET_IN)
    assert row["checks"] == run(beam(supports=["6 in", "23 ft"]))["checks"]


def test_a_stirrups_grade_in_megapascals_needs_its_unit(tmp_path):
    path = write(tmp_path / "m.toml", changed(LOADED, stirrups=[{"size": "#3", "spacing": 6, "fy": 420}]))
    assert '"420 MPa"' in cli("check", path).stderr


def test_the_csv_keeps_a_members_warnings(tmp_path):
    path = write(tmp_path / "m.toml", beam(strands=[{"count": 3, "y": "10 mm"}]))
    assert "warning: group" in cli("check", path, "--format", "csv").stdout


def test_a_phi_above_the_codes_greatest_is_printed(tmp_path):
    assert "phi is above 0.9" in cli("check", write(tmp_path / "m.toml", beam(phi=1.0)), "--format", "csv").stdout


def test_an_envelope_in_shares_of_the_length_is_not_stretched_unseen(tmp_path):
    write(tmp_path / "e.csv", "x (L),moment (kip-ft)\n0,0\n0.5,100\n1,0\n")
    same, longer = rows(tmp_path, "mark,length (ft)\nA,24\nB,32\n", beam(loads={"envelope": "e.csv"}))
    assert "stale-value" in warned(longer) - warned(same)


@pytest.mark.parametrize(
    ("lowest", "middle", "code"),
    [
        (beam(governs="aci-318-19"), {"code": "AASHTO"}, "stale-value"),
        (beam(), {"prestress": {"d": 14}}, "unused-key"),
        (
            beam(strands=[{"count": 2, "y": 4, "size": "1/2 in"}, {"count": 1, "y": 6}]),
            {"prestress": {"size": "3/8 in"}},
            "unused-key",
        ),
    ],
)
def test_a_file_between_two_others_is_held_to_a_rows_rules(tmp_path, lowest, middle, code):
    write(tmp_path / "_office.toml", lowest)
    (member,) = rows(tmp_path, "mark,length (ft)\nA,24\n", {"extends": "_office.toml"} | middle)
    assert code in warned(member)


@pytest.mark.parametrize(("second", "notes"), [("fc\nA,5000", 1), ("length (m)\nA,7", 1), ("fc\nC,5000", 0)])
def test_a_mark_over_two_tables_is_said_to_be_two_members(tmp_path, second, notes):
    path = write(tmp_path / "s.csv", f"mark,length (ft)\nA,24\nB,26\n\nmark,{second}\n")
    assert len(cli_json("check", path, "--base", write(tmp_path / "_b.toml", LOADED))["notes"]) == notes


def test_a_second_base_is_said_to_replace_the_first(tmp_path):
    path, base = write(tmp_path / "m.toml", LOADED), write(tmp_path / "_b.toml", {"units": "US"})
    once, twice = (cli("check", path, *["--base", base] * times) for times in (1, 2))
    assert (once.stderr, once.exit_code, once.stdout) == ("", twice.exit_code, twice.stdout)
    assert "only the last is used" in twice.stderr


def test_a_force_is_questioned_whichever_file_gave_the_old_size(tmp_path):
    write(tmp_path / "_plant.toml", beam())
    (member,) = rows(
        tmp_path, "mark,prestress.size\nA,1/2 special\n", {"extends": "_plant.toml", "prestress": {"fpj": "31 kip"}}
    )
    assert "stale-value" in warned(member)


@pytest.mark.parametrize(
    ("text", "warns"),
    [
        ('mark,length (ft),strands.1.cuts (ft)\nA,24.5,"2,11"', True),
        ('mark,length (ft),strands.1.cuts (ft)\nA,"24,5","2,11"', False),
        ('mark,strands.1.cuts (mm)\nA,"1,200"', False),
        ("mark;strands.1.cuts (m)\nA;2,11", False),
        ("mark;loads.uniform (kg/m)\nPos 1.2;1.000", True),
        ("mark;length (m);loads.uniform (kN/m)\nPos 1.2;7.2;1.000", False),
    ],
)
def test_a_mark_that_the_figures_do_not_show_to_be_decimal_is_questioned(tmp_path, text, warns):
    (member,) = rows(tmp_path, text + "\n")
    assert ("unseen-value" in warned(member)) == warns


@pytest.mark.parametrize(("unit", "plf"), [("lb/sf", 200), ("#/sf", 200), ("lbs per SF", 200), ("#/lf", 100)])
def test_a_formats_site_unit_is_read_whole(tmp_path, unit, plf):
    book = openpyxl.Workbook()
    for row in (["mark", "loads.live (plf)"], ["A", 100], ["B", plf]):
        book.active.append(row)
    book.active["B2"].number_format = f'0" {unit}"'
    book.save(tmp_path / "s.xlsx")
    base = write(tmp_path / "_b.toml", beam(section={"width": 24}))
    shown, typed = cli_json("check", tmp_path / "s.xlsx", "--base", base)["members"]
    assert only(shown, "flexure")["demand"] == pytest.approx(only(typed, "flexure")["demand"])


def test_one_table_of_stirrups_merges_with_another(tmp_path):
    write(tmp_path / "_b.toml", LOADED | {"stirrups": {"size": "#3", "spacing": 6, "legs": 1, "fy": 40}})
    path = write(tmp_path / "m.toml", {"extends": "_b.toml", "stirrups": {"spacing": 12}})
    flat = run(LOADED | {"stirrups": [{"size": "#3", "spacing": 12, "legs": 1, "fy": 40}]})
    assert cli_json("check", path)["members"][0]["checks"] == flat["checks"]


@pytest.mark.parametrize(("last", "warns"), [("Remarks", True), ("Note", False), ("Qty", False)])
def test_a_decimal_comma_that_spills_into_the_remarks_is_questioned(tmp_path, last, warns):
    (member,) = rows(tmp_path, f"mark,loads.uniform (kip/ft),{last}\nA,1,9\n")
    assert ("unseen-value" in warned(member)) == warns


@pytest.mark.parametrize(("row", "warns"), [("B-2;30;4", True), ("B-2\t30\t4", True), ("B-2", False)])
def test_a_row_with_another_delimiter_is_questioned(tmp_path, row, warns):
    _, member = rows(tmp_path, f"mark,length (ft),strands.1.count\nB-1,24,4\n{row}\n")
    assert ("unseen-value" in warned(member)) == warns


@pytest.mark.parametrize(("values", "notes"), [((3, 3, 5), 1), ((1, 2, 4), 0)])
def test_a_hash_column_that_does_not_number_the_rows_is_named(tmp_path, values, notes):
    path = write(tmp_path / "s.csv", "mark,length (ft),#\n" + "".join(f"B{i},24,{n}\n" for i, n in enumerate(values)))
    assert len(cli_json("check", path, "--base", write(tmp_path / "_b.toml", LOADED))["notes"]) == notes


def test_an_empty_table_is_said_to_remove_nothing(tmp_path):
    write(tmp_path / "_b.toml", LOADED | {"deck": {"width": 48, "thickness": 4, "fc": 4}})
    path = write(tmp_path / "m.toml", 'extends = "_b.toml"\ndeck = {}\n')
    assert "unused-key" in warned(cli_json("check", path)["members"][0])


@pytest.mark.parametrize(("width", "warns"), [({}, True), ({"width": "24 ft"}, False)])
def test_a_ledger_beam_needs_the_width_of_its_floor(width, warns):
    section = {"shape": "inverted-tee", "width": 48, "height": 18, "web_width": 36, "ledge_height": 8}
    assert ("load-width" in warned(run(beam(section=section, loads={"live": "50 psf"} | width)))) == warns


@pytest.mark.parametrize(
    ("actions", "warns"),
    [
        ({"loads": {"uniform": "1.5 klf"}}, True),
        ({"critical": [{"x": "12 ft", "moment": "100 kip-ft"}]}, True),
        ({"axial": "-5 kip"}, True),
        ({"loads": {"dead": "0.3 klf", "live": "0.3 klf"}}, False),
    ],
)
def test_a_load_that_was_factored_for_another_code_is_questioned(tmp_path, actions, warns):
    path = write(tmp_path / "m.toml", changed(LOADED, loads=None, bearing=None) | actions)
    for code, changes in (("EC2", True), ("ACI 318", False)):
        (member,) = cli_json("check", path, "--code", code)["members"]
        assert ("stale-value" in warned(member)) == (warns and changes)


@pytest.mark.parametrize(("mark", "noted"), [("", True), ('""""', True), ("ditto", True), ("A", True), ("C", False)])
def test_a_row_that_may_continue_a_member_gets_a_note(tmp_path, mark, noted):
    schedule = write(tmp_path / "s.csv", f"mark,length (ft)\nA,24\nB,23\n{mark},22\n")
    notes = cli_json("check", schedule, "--base", write(tmp_path / "_b.toml", LOADED))["notes"]
    assert ["whole member" in note["message"] for note in notes] == [True] * noted


@pytest.mark.parametrize(("shape", "warns"), [("aashto-iv", True), ("aashto-iii", False)])
@pytest.mark.parametrize("level", [{"depth": 41}, {"y": 4}])
def test_a_depth_that_was_written_for_another_standard_shape(tmp_path, shape, level, warns):
    base = beam(strands=[{"count": 4} | level]) | {"section": {"shape": "aashto-iii"}}
    (member,) = rows(tmp_path, f"mark,section.shape\nA,{shape}\n", base)
    assert ("stale-value" in warned(member)) == (warns and "depth" in level)


@pytest.mark.parametrize(("extended", "warns"), [("_plant.toml", True), ("_job.toml", False)])
def test_a_file_that_is_extended_twice_may_undo_the_base(tmp_path, extended, warns):
    write(tmp_path / "_plant.toml", LOADED)
    job = write(tmp_path / "_job.toml", {"extends": "_plant.toml", "loads": {"uniform": "2 kip/ft"}})
    (member,) = cli_json("check", write(tmp_path / "m.toml", {"extends": extended}), "--base", job)["members"]
    assert ("stale-value" in warned(member)) == warns


def test_a_required_area_or_a_moment_that_is_left_behind(tmp_path):
    bar = {"size": "#6", "count": 4, "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2}
    bars = {"units": "US", "concrete": {"fc": 4}, "bars": [bar | {"required_area": 1.7, "embedment": "40 in"}]}
    named = beam(critical=[{"x": "12 ft", "moment": "70 kip-ft"}])
    found = rows(tmp_path, "mark,bars.1.size\nA,#9\nB,#6\n", bars)
    found += rows(tmp_path, "mark,critical.1.x (ft)\nA,11\nB,12\n", named)
    assert ["stale-value" in warned(member) for member in found] == [True, False] * 2


@pytest.mark.parametrize(
    ("title", "warns"),
    [
        ("Service I", True),
        ("SERVICE_III", True),
        ("SLS1", True),
        ("Factored moments\nLimit state: Service I", True),
        ("Moments (not factored)", True),
        ("Concrete strength 5 ksi\nService moments", True),
        ("Service road bridge\nStrength I", False),
    ],
)
def test_an_envelope_that_is_headed_as_unfactored(tmp_path, title, warns):
    write(tmp_path / "e.csv", f"{title}\nx (ft),moment (kip-ft)\n0,0\n12,100\n24,0\n")
    (member,) = cli_json("check", write(tmp_path / "m.toml", beam(loads={"envelope": "e.csv"})))["members"]
    assert ("small-moments" in warned(member)) == warns


@pytest.mark.parametrize(("thickness", "warns"), [(50, True), ("50 in", False), (8, False)])
def test_a_bare_size_that_looks_like_millimetres(thickness, warns):
    result = run(changed(LOADED, deck={"width": 48, "thickness": thickness, "fc": 4}))
    assert ("large-size" in warned(result)) == warns


def test_a_depth_for_all_groups_that_misses_one_with_the_shared_y(tmp_path):
    base = beam(prestress={"y": 8}, strands=[{"count": 2}, {"count": 2, "y": 8}])
    (member,) = rows(tmp_path, "mark,prestress.depth\nA,19\n", base)
    assert "give strands.2.depth" in member["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("shared", "own", "verdict"), [({}, {"y": 5}, "unchecked"), ({"count": 8}, None, "unchecked"), ({}, None, "pass")]
)
def test_strands_that_are_in_no_group_leave_a_member_with_bars_unchecked(tmp_path, shared, own, verdict):
    bars = [{"size": "#8", "count": 3, "fy": 60, "cover": 2, "spacing": 3.5, "y": 2.5}]
    base = write(tmp_path / "_b.toml", changed(LOADED, strands=None, bearing=None, prestress=shared))
    path = write(tmp_path / "m.toml", changed({"bars": bars}, prestress=own))
    assert cli_json("check", path, "--base", base)["members"][0]["verdict"] == verdict


def test_a_stress_for_all_groups_that_misses_the_only_one_that_gave_its_own(tmp_path):
    strands = [{"count": 3, "y": 4, "fse": 170}, {"count": 1, "y": 28}]
    base = beam(prestress={"fse": None, "fsi": None, "fpj": 200, "losses": "pci"}, strands=strands)
    (member,) = rows(tmp_path, "mark,fse\nA,135\n", base)
    assert "unused-key" in warned(member)


def test_a_deeper_plank_that_keeps_its_cores(tmp_path):
    found = rows(tmp_path, "mark,h,section.core_diameter\nA,20,\nB,20,14\n", changed(PLANK, loads=None))
    assert ["stale-value" in warned(member) for member in found] == [True, False]


@pytest.mark.parametrize(
    ("actions", "warns"),
    [
        ({"axial": "-280 lb"}, True),
        ({"axial": "-5 kip"}, False),
        ({"critical": [{"x": "12 ft", "moment": "1.200 kN-m"}]}, True),
        ({"critical": [{"x": "1 ft", "moment": "1.2 kN-m"}, {"x": "12 ft", "moment": "120 kN-m"}]}, False),
    ],
)
def test_a_force_or_moment_that_is_a_thousandth_of_a_real_one(actions, warns):
    assert ("tiny-load" in warned(run(beam(**actions)))) == warns


@pytest.mark.parametrize(("size", "warns"), [("6 #8", True), ("6  # as drawn", False), ("6 # 250 apart", False)])
def test_a_count_that_yaml_reads_as_a_metric_size(tmp_path, size, warns):
    keys = "  fy: 420\n  cover: 40\n  spacing: 100\n  concrete_below: 40\n"
    text = f"units: SI\nconcrete: {{fc: 30}}\nbars:\n- size: {size}\n{keys}"
    assert ("bar-number" in warned(cli_json("check", write(tmp_path / "m.yaml", text))["members"][0])) == warns


def test_a_grade_keeps_its_proof_stress_after_its_standards_name():
    """0.9 of 1640 MPa is 214.1 ksi."""
    result = run(beam(code="EC2", prestress={"grade": "EN 10138-3 Y1860S7", "fpj": "1488 MPa"}))
    jacking = next(each for each in result["checks"] if each["details"].get("stage") == "fpj")
    assert (jacking["status"], jacking["capacity"]) == ("fail", pytest.approx(214.1, abs=0.05))


def test_a_blank_lifting_point_that_moves_with_the_other(tmp_path):
    text = "mark,lifting.points.1 (ft),lifting.points.2 (ft)\nA,1,\nB,1,23\n"
    found = rows(tmp_path, text, changed(LOADED, lifting={"points": "4 ft"}))
    assert ["stale-value" in warned(member) for member in found] == [True, False]


def test_a_shape_that_is_called_a_pile():
    member = beam(strands=[{"count": 4, "y": 7}]) | {"section": {"shape": "square pile", "width": 14}}
    assert ["default-kind" in warned(run(member | kind)) for kind in ({}, {"kind": "pile"})] == [True, False]


@pytest.mark.parametrize(
    ("base", "row"),
    [
        ({"prestress": {"fpj": None}}, "fpbt\nA,0.74 fpu"),
        ({"concrete": {"ec": 4700}}, "concrete.type\nA,lightweight"),
        ({"prestress": {"area": 0.153}}, "fpu\nA,250"),
        ({"lifting": {"points": ["3 ft", "18 ft"]}}, "lifting.points.1\nA,2 ft"),
    ],
)
def test_a_value_that_was_written_for_a_default_or_for_the_other_end(tmp_path, base, row):
    (member,) = rows(tmp_path, f"mark,{row}\n", changed(LOADED, **base))
    assert "stale-value" in warned(member)


def test_top_bars_that_a_deeper_section_or_a_new_count_leaves_behind(tmp_path):
    bar = {"size": "#6", "count": 2, "fy": 60, "cover": 1.5, "spacing": 2.5, "y": 30, "ktr": 0.8}
    found = rows(tmp_path, "mark,h,bars.1.count\nA,40,\nB,,4\nC,32,2\n", beam(bars=[bar]))
    assert ["stale-value" in warned(member) for member in found] == [True, True, False]


@pytest.mark.parametrize(
    ("unit", "cell", "verdict"),
    [("mm", "9'000", "error"), ("mm", "10’000", "error"), ("m", "9'5", "error"), ("ft", "24'0", "pass")],
)
def test_an_apostrophe_in_a_metric_figure_is_not_read_as_feet(tmp_path, unit, cell, verdict):
    assert rows(tmp_path, f"mark,length ({unit})\nA,{cell}\n")[0]["verdict"] == verdict


@pytest.mark.parametrize(
    ("middle", "refused", "warns"),
    [("12,1,395", False, True), ("12,95,\n12,99,\n12,95,", True, False), ("12,95,", False, False)],
)
def test_an_envelopes_peak_that_would_be_lost(tmp_path, middle, refused, warns):
    write(tmp_path / "e.csv", f"x (ft),moment (kip-ft),_note\n0,0,\n8,900,\n{middle}\n16,900,\n24,0,\n")
    member = beam(loads={"envelope": "e.csv"})
    (member,) = cli_json("check", write(tmp_path / "m.toml", member))["members"]
    assert (bool(member["errors"]), "small-moments" in warned(member)) == (refused, warns)


@pytest.mark.parametrize(("code", "warns"), [(None, True), ("ACI 318", False)])
def test_the_eurocodes_method_with_no_code(code, warns):
    assert ("default-code" in warned(run(beam(governs="en-1992-2004", code=code)))) == warns


@pytest.mark.parametrize("unit", ["lb/sq-ft", "lb per square foot", "kN/qm"])
def test_a_load_per_area_in_a_format_is_not_read_as_one_per_length(tmp_path, unit):
    book = openpyxl.Workbook()
    book.active.append(["mark", "loads.live (plf)"])
    book.active.append(["A", 200])
    book.active["B2"].number_format = f'0" {unit}"'
    book.save(tmp_path / "s.xlsx")
    base = changed(PLANK, loads=None)
    (shown,) = cli_json("check", tmp_path / "s.xlsx", "--base", write(tmp_path / "_b.toml", base))["members"]
    (typed,) = rows(tmp_path, f"mark,loads.live (plf)\nA,200 {unit}\n", base)
    assert (shown["verdict"], shown["checks"]) == (typed["verdict"], typed["checks"])


@pytest.mark.parametrize(("title", "said"), [("Load case: D + L\n", True), ("Strength I\n", False), ("", False)])
def test_an_envelopes_title_is_repeated_unless_it_says_factored(tmp_path, title, said):
    write(tmp_path / "e.csv", f"{title}x (ft),moment (kip-ft)\n0,0\n12,100\n24,0\n")
    (member,) = cli_json("check", write(tmp_path / "m.toml", beam(loads={"envelope": "e.csv"})))["members"]
    assert ("envelope-title" in warned(member)) == said


def test_an_overall_depth_under_a_deck_is_refused(tmp_path):
    member = beam(section={"height": None, "overall_depth": 32})
    decked = member | {"deck": {"width": 48, "thickness": 4, "fc": 4}}
    assert [cli("check", write(tmp_path / "m.toml", each)).exit_code for each in (member, decked)] == [0, 2]


def test_a_wider_plank_that_keeps_its_cores_and_a_ripped_one(tmp_path):
    base = PLANK | {"loads": {"dead": "10 psf", "live": "40 psf"}}
    wide, ripped = rows(tmp_path, "mark,b,section.cores,strands.1.count\nA,96,,\nB,16,1,2\n", base)
    assert ("stale-value" in warned(wide), "load-width" in warned(ripped)) == (True, False)


@pytest.mark.parametrize(
    ("shared", "own", "warns"), [({"area": 0.153}, {"fpu": 250}, True), ({"fpu": 250}, {"area": 0.153}, False)]
)
def test_a_shared_area_that_reaches_a_group_of_another_grade(shared, own, warns):
    assert ("stale-value" in warned(run(beam(prestress=shared, strands=[{"count": 3, "y": 4} | own])))) == warns


def test_a_blank_load_is_said_to_be_zero(tmp_path):
    found = rows(tmp_path, "mark,loads.dead (klf),loads.live (klf)\nA,,0.3\nB,0,0.3\n", changed(LOADED, loads=None))
    assert ["blank-load" in warned(member) for member in found] == [True, False]


def test_a_top_bar_with_no_level_that_a_row_leaves_behind(tmp_path):
    bar = {"size": "#6", "count": 2, "fy": 60, "cover": 2, "spacing": 5, "concrete_below": 29, "embedment": "40 in"}
    found = rows(tmp_path, "mark,h,bars.1.count\nA,40,\nB,,4\nC,32,2\n", beam(bars=[bar]))
    assert ["stale-value" in warned(member) for member in found] == [True, True, False]


def test_a_rows_point_load_that_moves_the_bases(tmp_path):
    base = LOADED | {"loads": {"points": [{"x": "0.5 L", "live": "4 kip"}]}}
    found = rows(tmp_path, "mark,loads.points.1.x (ft),loads.points.1.dead (kip)\nA,3,0.5\nB,3,\nC,,0.5\n", base)
    assert ["stale-value" in warned(member) for member in found] == [True, False, False]


@pytest.mark.parametrize(
    ("heading", "value", "code", "warns"),
    [
        ("axial (kip)", 5, '0" kip tension"', True),
        ("axial (kip)", 5, '0" k (T)"', True),
        ("axial (kip)", 5, '"–"0', True),
        ("axial (kip)", 5, '0" kip"', False),
        ("fc (MPa)", 50, '0" MPa (cube)"', True),
        ("fc (MPa)", 50, '"M"0', True),
        ("fc (psi)", 6000, '0" psi LW"', True),
        ("loads.uniform (plf)", 900, '0" P.S.F."', True),
    ],
)
def test_a_word_in_a_format_that_changes_what_its_number_means(tmp_path, heading, value, code, warns):
    book = openpyxl.Workbook()
    book.active.append(["mark", heading])
    book.active.append(["A", value])
    book.active["B2"].number_format = code
    book.save(tmp_path / "s.xlsx")
    (member,) = cli_json("check", tmp_path / "s.xlsx", "--base", write(tmp_path / "_b.toml", LOADED))["members"]
    assert ("unseen-value" in warned(member)) == warns


def test_a_second_merge_key_in_yaml_is_questioned(tmp_path):
    bar = "{size: '#5', count: 1, fy: 60, cover: 2, concrete_below: 2}"
    text = f"units: US\nconcrete: {{fc: 4}}\nbars:\n- <<: {bar}\n  <<: {{cover: 1}}\n"
    assert "unused-key" in warned(cli_json("check", write(tmp_path / "m.yaml", text))["members"][0])
