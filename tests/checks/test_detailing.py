"""strand-stress, AASHTO's debonding rules, end-slip and waivers."""

import pytest

from tests.support import beam, checks, only, reasons, run

AASHTO = "aashto-lrfd-2020"


@pytest.mark.parametrize(
    ("code", "relaxation", "limits"),
    [
        ("aci-318-19", "low", {"fpj": 216}),
        ("aci-318-19", "stress-relieved", {"fpj": 0.94 * 0.85 * 270}),
        (AASHTO, "low", {"fpbt": 202.5, "fse": 0.8 * 243}),
        (AASHTO, "stress-relieved", {"fpbt": 189, "fse": 0.8 * 229.5}),
        ("en-1992-2004", "low", {"fpj": 216, "fsi": 202.5}),
        ("en-1992-2004", "stress-relieved", {"fpj": 0.9 * 229.5, "fsi": 0.85 * 229.5}),
    ],
)
def test_stress_limits(code, relaxation, limits):
    found = checks(run(beam(code=code, prestress={"fpj": 200, "relaxation": relaxation})), "strand-stress")
    assert {check["details"]["stage"]: check["capacity"] for check in found} == pytest.approx(limits)


@pytest.mark.parametrize(("fpj", "status"), [("31 kip", "pass"), (203.5, "pass"), (203.6, "fail")])
def test_half_a_percent_is_allowed(fpj, status):
    assert checks(run(beam(code=AASHTO, prestress={"fpj": fpj})), "strand-stress")[0]["status"] == status


def test_a_stress_that_is_not_given_is_tested_on_the_next():
    result = run(beam(code=AASHTO))
    found = [value for check in checks(result, "strand-stress") for value in (check["demand"], check["capacity"])]
    assert found == pytest.approx([180, 202.5, 160, 0.8 * 243]) and "fpbt" in reasons(result)["jacking-stress"]


def debonded(name, *groups, bonded=11, **changes):
    strands = [{"count": bonded, "y": 4}, *({"count": n, "y": 4, "debond": [f"{ls} in", 0]} for n, ls in groups)]
    member = beam(code=AASHTO, length="50 ft", section={"width": 60}, strands=strands, **changes)
    return [check["status"] for check in checks(run(member), name)]


def test_debond_row():
    assert debonded("debond-row", (4, 30), (5, 60)) == ["pass"]  # 9 of 20
    assert debonded("debond-row", (5, 30), (5, 60)) == ["fail"]


def test_debond_termination():
    assert debonded("debond-termination", (4, 30), (6, 60)) == ["pass", "fail"]
    assert debonded("debond-termination", (5, 30), (6, 60)) == ["pass", "pass"]
    assert debonded("debond-termination", (4, 30), (4, 60), (3, 60)) == ["pass", "fail"]
    assert debonded("debond-termination", (4, 50), (5, 100), (4, 150), prestress={"size": 0.7}) == [
        "pass",
        "fail",
        "pass",
    ]


def test_debond_spacing():
    assert debonded("debond-spacing", (2, 30), (2, 60), (2, 89)) == ["pass", "fail"]


def test_debond_length_only_warns():
    assert debonded("debond-length", (2, 120), (2, 121)) == ["pass", "warn"]
    assert debonded("debond-length", (2, 120), supports=["6 in", "594 in"]) == ["warn"]


def test_the_rules_are_aashtos_alone_and_say_what_they_leave():
    strands = [{"count": 3, "y": 4, "debond": "1 ft"}]
    assert not checks(run(beam(strands=strands)), "debond-row")
    assert "debond-position" in reasons(run(beam(strands=strands, code=AASHTO)))


def test_end_slip():
    left, right = checks(run(beam(prestress={"fpbt": 200, "slip": ["0.09 in", "0.1 in"]})), "end-slip")
    assert (left["status"], right["status"], right["x"]) == ("pass", "fail", 288)
    assert left["capacity"] == pytest.approx(80 / 3 * 200 / (2 * 28_500))
    assert right["details"]["implied_transfer"] == pytest.approx(2 * 0.1 * 28_500 / 200)


def short(**waiver):
    """Ld is 76.67 in against 60, a ratio of 1.278, and nothing else fails."""
    waivers = [{"check": "embedment", "reason": "load test"} | waiver]
    return run(beam(length="10 ft", strands=[{"name": "bottom", "count": 3, "y": 9, "fps": 260}], waivers=waivers))


@pytest.mark.parametrize("narrowed", [{}, {"subject": "Bottom"}, {"x": "5 ft"}, {"max_ratio": 1.28}])
def test_a_waiver_covers_its_failure(narrowed):
    result = short(**narrowed)
    check = only(result, "embedment")
    assert (check["status"], check["waiver"], result["verdict"], result["warnings"]) == (
        "waived",
        "load test",
        "pass",
        [],
    )


@pytest.mark.parametrize("narrowed", [{"subject": "top"}, {"x": "4 ft"}, {"max_ratio": 1.27}, {"check": "embedmnt"}])
def test_a_waiver_that_matches_nothing_warns(narrowed):
    result = short(**narrowed)
    assert (result["verdict"], [warning["code"] for warning in result["warnings"]]) == ("fail", ["unused-waiver"])


def test_a_waiver_says_when_its_ratio_is_passed():
    assert "over its max_ratio of 1.27" in short(max_ratio=1.27)["warnings"][0]["message"]


def test_a_waiver_earns_no_support_from_the_methods():
    assert short()["by_method"]["aci-318-19"] == "fail"


def test_waiving_the_worst_point_does_not_hide_the_other_end():
    points = [{"x": x, "force": "70 kip"} for x in ("2 ft", "22 ft")]
    waivers = [{"check": "flexure", "reason": "propped", "x": "2 ft"}]
    result = run(beam(loads={"points": points}, waivers=waivers))
    assert [check["status"] for check in checks(result, "flexure")] == ["waived", "fail"]
