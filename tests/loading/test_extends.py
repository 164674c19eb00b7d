"""Shared defaults: extends and --base."""

import pytest

from tests.support import BEAM, beam, cli, cli_json, run, write


def checked(path, *options):
    return cli_json("check", path, *options)["members"][0]


def test_tables_merge_and_lists_are_replaced(tmp_path):
    write(tmp_path / "common/_a.toml", beam(strands=[{"count": 9, "y": 2}, {"count": 9, "y": 6}], concrete={"fc": 8}))
    child = {"extends": "../common/_a.toml", "concrete": {"fc": 5}, "strands": BEAM["strands"]}
    assert checked(write(tmp_path / "beams/b.toml", child))["checks"] == run(BEAM)["checks"]


def test_each_files_bare_numbers_are_in_its_own_units(tmp_path):
    write(tmp_path / "_us.toml", BEAM)
    result = checked(write(tmp_path / "si.yaml", "extends: _us.toml\nunits: SI\nsection: {width: 254}\n"))
    assert result["section"]["area"] == pytest.approx(254 * 32 * 25.4)


def test_bare_numbers_in_a_shared_file_with_no_units_are_not_guessed(tmp_path):
    write(tmp_path / "_a.toml", beam(units=None))
    (error,) = checked(write(tmp_path / "b.toml", {"extends": "_a.toml", "units": "SI"}))["errors"]
    assert error["file"].endswith("_a.toml") and error["key"] == "units"


def test_the_base_lies_under_what_a_file_extends(tmp_path):
    base = write(tmp_path / "_base.toml", beam(length="10 ft", code="en-1992-2004"))
    write(tmp_path / "_a.toml", {"length": "30 ft"})
    result = checked(write(tmp_path / "b.toml", {"extends": "_a.toml"}), "--base", base)
    assert (result["code"], result["checks"][0]["x"]) == ("en-1992-2004", 180)


def test_another_shape_drops_the_sizes_that_it_does_not_use(tmp_path):
    write(tmp_path / "_a.toml", BEAM)
    assert (
        checked(write(tmp_path / "b.toml", {"extends": "_a.toml", "section": {"shape": "aashto-i"}}))["section"]["area"]
        == 276
    )


def test_an_error_names_the_file_that_the_value_came_from(tmp_path):
    write(tmp_path / "_a.toml", 'units = "US"\n[concrete]\nfci = 7\n')
    child = write(tmp_path / "b.toml", beam(extends="_a.toml", concrete={"fci": None}))
    (error,) = checked(child)["errors"]
    assert (error["file"], error["line"]) == (str(tmp_path / "_a.toml"), 3)


@pytest.mark.parametrize(("target", "why"), [("b.toml", "loop"), ("_a.toml", "loop"), ("gone.toml", "not a file")])
def test_loops_and_missing_files(tmp_path, target, why):
    write(tmp_path / "_a.toml", {"extends": "b.toml"})
    result = cli("check", write(tmp_path / "b.toml", beam(extends=target)))
    assert result.exit_code == 2 and why in result.stderr
