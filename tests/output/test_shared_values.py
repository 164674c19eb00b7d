"""A batch says what its passes took from other files, and which schedules it passed over."""

import openpyxl

from tests.checks.members import LOADED
from tests.support import changed, cli, cli_json, write


def test_a_schedule_lists_what_its_passes_kept_and_who_kept_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "_b.toml", LOADED)
    write(tmp_path / "s.csv", "mark,length (ft),fci,loads.uniform (klf)\nA,24,,1.4\nB,23,4.5,1.3\nWeak,24,,9\n")
    block = cli("check", "s.csv", "--base", "_b.toml").stdout.split("\n\n")[1]
    assert set(block.splitlines()) == {
        "What the passes took from _b.toml",
        "  units US, bearing 6",
        "  section: shape rectangle, width 12, height 32",
        "  concrete: fci 4 (A), fc 5",
        "  prestress: size 1/2 in, fsi 180, fse 160, fpj 200",
        "  strands.1: count 4, y 9",
    }


def test_a_folder_lists_each_file_that_is_extended_and_no_other(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "_loads.toml", {"loads": {"uniform": "1.5 kip/ft"}})
    write(tmp_path / "a.toml", changed(LOADED, loads=None, extends="_loads.toml"))
    write(tmp_path / "b.toml", LOADED)
    text = cli("check", ".").stdout
    assert "What the passes took from _loads.toml\n  loads: uniform 1.5 kip/ft\n\n" in text
    assert text.count("took from") == 1


def test_a_schedule_in_a_folder_is_named_unless_it_is_checked(tmp_path):
    base = write(tmp_path / "a.toml", LOADED)
    schedule = write(tmp_path / "s.csv", "mark,length (ft)\nA,24\n")
    write(tmp_path / "envelope.csv", "x (ft),moment (kip-ft)\n0,0\n")
    write(tmp_path / "broken.xlsx", "no workbook")
    (note,) = cli_json("check", tmp_path)["notes"]
    assert (note["file"], "only if it is named" in note["message"]) == (str(schedule), True)
    assert cli_json("check", tmp_path, schedule, "--base", base)["notes"] == []
    assert cli_json("check", tmp_path, "--exclude", "*.csv")["notes"] == []


def test_a_value_is_listed_under_its_own_key_even_if_it_came_through_a_blank_item(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    strands = [{"count": 4, "y": 9}, {"count": 1, "y": 9, "debond": "1 ft"}]
    write(tmp_path / "_b.toml", changed(LOADED, strands=strands, stirrups=[{"size": "#3 @ 6"}]))
    rows = "mark,strands.2.debond.1 (ft),strands.2.debond.2 (ft),stirrups.1.size\nA,2,,#4\nB,2,,#4\n"
    lines = cli("check", write(tmp_path / "s.csv", rows), "--base", "_b.toml").stdout.splitlines()
    assert {"  strands.2: count 1, y 9, debond 1 ft", "  stirrups.1: spacing 6"} <= set(lines)


def test_a_batchs_table_and_workbook_have_its_notes_and_shared_values(tmp_path):
    schedule = write(tmp_path / "s.csv", "mark,phi\nA,0.9\nB,\n")
    arguments = "check", schedule, "--base", write(tmp_path / "_b.toml", LOADED)
    assert "Notes on the passes\n  A: phi also replaces the code's 0.75" in cli(*arguments).stdout
    cli(*arguments, "--output", tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert [bool(row[-1]) for row in book["Results"].values][1:] == [True, False]
    assert "concrete: fci 4, fc 5" in [line for _, line in book["Shared values"].values]
