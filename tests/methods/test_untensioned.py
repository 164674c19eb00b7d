"""Untensioned strand, and an embedment given for a group."""

import pytest

from tests.support import beam, changed, checks, only, required, run, table

DOWELS = {"size": "1/2", "count": 8, "fse": 0, "fps": 270, "embedment": "60 in"}


def cap(strands=None, **changes):
    return changed({"units": "US", "concrete": {"fc": 4}, "strands": strands or [DOWELS]}, **changes)


def test_the_printed_length():
    result = run(cap())
    found, check = result["strands"][0]["lengths"]["aci-318-19"], only(result, "embedment")
    assert (found["transfer"], found["development"]) == (0, 135)
    assert (result["verdict"], check["x"], check["demand"], check["capacity"]) == ("fail", None, 135, 60)
    assert check["details"]["developable_stress"] == pytest.approx(120)


def test_a_pass_says_that_the_equation_is_beyond_its_tests():
    member = cap([DOWELS | {"embedment": "135 in"}])
    assert run(member)["verdict"] == "pass"
    assert "Warning: group 1 is untensioned" in table(member) and "beyond its tests" in table(member)


def test_only_the_equations_of_the_codes_are_taken():
    (group,) = run(cap(kind="pile"))["strands"]
    european = {"en-1992-2004", "en-1992-2023", "model-code-1990", "nbr-6118"}
    assert set(group["lengths"]) == {"aci-318-19", "aashto-lrfd-2020", "fhwa-1988", "as-3600-2018"} | european
    assert all(each["transfer"] == 0 and each["development"] > 60 for each in group["lengths"].values())
    assert "untensioned" in group["skipped"]["buckner-1995"] and "untensioned" in group["skipped"]["aci-318-19-shear"]


@pytest.mark.parametrize("member", [cap(governs="buckner-1995"), cap([DOWELS | {"type": "wire"}])])
def test_with_no_equation_there_is_no_verdict(member):
    assert run(member)["verdict"] == "unchecked"


def test_a_group_with_no_embedment_still_needs_a_section():
    bare = {key: value for key, value in DOWELS.items() if key != "embedment"}
    assert "embedment" in required(run(cap([DOWELS | {"embedment": "140 in"}, bare])))


def test_an_embedment_is_checked_as_well_as_the_default_section():
    result = run(beam(prestress={"fps": 260, "embedment": "70 in"}))
    found = {check["x"]: (check["demand"], check["status"]) for check in checks(result, "embedment")}
    assert found == {144: (pytest.approx(76.667, abs=1e-3), "pass"), None: (pytest.approx(76.667, abs=1e-3), "fail")}
    assert result["by_method"]["aci-318-19"] == "fail"


def test_an_embedment_for_a_stress_that_the_section_does_not_reach_is_doubted():
    strands = [{"count": 3, "y": 4}, {"name": "top", "count": 2, "y": 31, "embedment": "30 in"}]
    assert "give the fps that its embedment must develop" in table(beam(strands=strands))


@pytest.mark.parametrize(("fps", "developed"), [(25, 27), (28, 28)])
def test_it_is_developed_for_at_least_a_tenth_of_its_strength(fps, developed):
    assert only(run(cap([DOWELS | {"fps": fps}])), "embedment")["demand"] == pytest.approx(developed / 2)
