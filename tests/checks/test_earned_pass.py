"""A member passes only on the checks that its kind needs, and the headline says what they were."""

import pytest

from tests.by_hand import aci_ld, strand_stresses
from tests.support import beam, checks, failed, fault, headline, only, required, run, shown, worst

CODES = ["aci-318-19", "aashto-lrfd-2020", "en-1992-2004"]
BAR = {"size": "#5", "count": 2, "fy": 60, "cover": 2, "spacing": 6}
CARBON = {"count": 3, "y": 10, "material": "leadline", "area": 0.12, "fpu": 270, "ep": 20_000}

# zero-moment and cantilever-face both have three ½ in strands 11 in from the compressed face of 12 by 16 in.
LD = aci_ld(*strand_stresses(12, 16, 5, [(0.459, 11)]))


def section(x, moment=None):
    return {"x": f"{x} in"} | ({} if moment is None else {"moment": f"{moment} kip-ft"})


def test_a_zero_moment_leaves_the_check_at_mid_length():
    result = run(fault("zero-moment"))
    check = only(result, "embedment")
    assert (check["x"], check["capacity"], check["demand"]) == pytest.approx((48, 48, LD), rel=1e-4)
    assert (check["status"], result["verdict"]) == ("fail", "fail")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "changes",
    [
        # The weight is 0.2 kip/ft, so its moment is 1.6 kip-ft at mid-length and 0.7 kip-ft at 12 in.
        {"critical": [section(48, 1.5)]},
        {"critical": [section(48, -5)]},
        {"critical": [section(12, 0.6)]},
        {"critical": [section(12, 5)]},
        {"critical": [section(0, 0), section(96, 0)]},
        {"critical": None, "loads": {"uniform": "0.19 kip/ft"}},
        {"critical": None, "loads": {"uniform": "-0.3 kip/ft"}},
        {"critical": None, "loads": {"points": [{"x": "4 ft", "force": "0.01 kip"}]}},
        {"critical": None, "loads": {"points": [{"x": 0, "force": "50 kip"}]}},
        {"critical": None, "axial": "5 kip"},
    ],
    ids=str,
)
def test_a_trivial_input_does_not_displace_mid_length(changes, code):
    result = run(fault("zero-moment", code=code, **changes))
    check = only(result, "embedment")
    assert (check["x"], check["status"], result["verdict"]) == (48, "fail", "fail")


@pytest.mark.parametrize(
    "changes",
    [
        {"critical": [section(48, 1.7)]},
        {"critical": [section(33, 5)]},
        {"critical": None, "loads": {"uniform": "0.5 kip/ft"}},
    ],
    ids=str,
)
def test_a_real_moment_in_the_middle_third_or_real_loads_displace_it(changes):
    result = run(fault("zero-moment", **changes))
    assert (checks(result, "embedment"), result["verdict"]) == ([], "pass")


@pytest.mark.parametrize(("x", "places"), [(40, [40]), (20, [20, 48])])
def test_a_section_with_no_moment_displaces_it_only_from_the_middle_third(x, places):
    found = checks(run(fault("zero-moment", critical=[section(x)])), "embedment")
    assert sorted(check["x"] for check in found) == pytest.approx(places)


def test_a_zero_moment_at_a_bearing_does_not_fail_a_sound_beam():
    result = run(beam(critical=[section(6, 0)]))
    assert (only(result, "embedment")["x"], result["verdict"]) == (144, "pass")


@pytest.mark.parametrize(
    "critical",
    [[section(12, -2)], [section(40, 0)], [section(40, 3)], [section(40, -0.1)], [section(72, -10)], [section(72)]],
    ids=str,
)
def test_a_fixed_face_is_always_checked(critical):
    result = run(fault("cantilever-face", critical=critical))
    (check,) = [check for check in checks(result, "embedment") if check["x"] == pytest.approx(40)]
    assert check["ratio"] == pytest.approx(LD / 40, rel=1e-4) == pytest.approx(1.97, abs=0.005)
    assert result["verdict"] == "fail"


@pytest.mark.parametrize("changes", [{"critical": [section(40, -10)]}, {"loads": {"uniform": "1 kip/ft"}}], ids=str)
def test_a_fixed_face_with_a_hogging_moment_is_checked_by_flexure(changes):
    result = run(fault("cantilever-face", **changes))
    assert (checks(result, "embedment"), result["verdict"]) == ([], "pass")
    assert worst(result, "flexure")["x"] == pytest.approx(40)


def test_top_strands_over_a_support_take_their_hogging_stress():
    _, fps = strand_stresses(12, 24, 5, [(8 * 0.153, 5), (3 * 0.153, 22)])
    assert (fps, aci_ld(fps)) == pytest.approx((261.8, 77.6), abs=0.05)
    result = run(fault("overhang-top-strand"))
    (check,) = [check for check in checks(result, "embedment") if check["subject"] == "top"]
    assert (result["strands"][1]["fps"], check["demand"], check["capacity"]) == pytest.approx(
        (fps, aci_ld(fps), 75), rel=1e-4
    )
    assert (check["status"], result["verdict"]) == ("fail", "fail")


@pytest.mark.parametrize(("supports", "hogs"), [([6, 357], True), ([25, 426], True), ([24, 408], False)])
def test_an_overhang_counts_at_either_end_once_it_is_longer_than_the_depth(supports, hogs):
    _, sagging = strand_stresses(12, 24, 5, [(8 * 0.153, 19), (3 * 0.153, 2)])
    result = run(fault("overhang-top-strand", supports=[f"{x} in" for x in supports], critical=[section(216)]))
    assert result["strands"][1]["fps"] == pytest.approx(261.8 if hogs else sagging, abs=0.05)


@pytest.mark.parametrize("code", CODES)
def test_a_stress_limit_is_tested_on_the_next_later_stress(code):
    """fsi is 230 ksi. ACI holds fpj to 216 ksi, AASHTO fpbt to 202.5, and EN fsi itself to 202.5."""
    result = run(fault("overstressed", code=code))
    check = worst(result, "strand-stress")
    assert (check["demand"], check["capacity"]) == pytest.approx((230, 216 if code == "aci-318-19" else 202.5))
    assert (check["status"], result["verdict"]) == ("fail", "fail")


@pytest.mark.parametrize(("code", "limit"), [(CODES[0], 216), (CODES[1], 202.5)])
def test_a_later_stress_may_reach_the_limit(code, limit):
    results = [run(beam(code=code, prestress={"fsi": fsi})) for fsi in (limit, 1.01 * limit)]
    assert ["strand-stress" in failed(result) for result in results] == [False, True]


def test_the_next_later_stress_is_the_nearest_one_given():
    assert worst(run(beam(prestress={"fpbt": 220})), "strand-stress")["demand"] == pytest.approx(220)
    result = run(beam())
    assert (only(result, "strand-stress")["demand"], result["verdict"], required(result)) == (180, "pass", {})


def test_a_bar_with_no_level_needs_an_embedment():
    member = beam(bars=[BAR | {"concrete_below": 2}])
    result = run(member)
    assert (result["verdict"], list(required(result))) == ("unchecked", ["bar-development"])
    assert "embedment" in headline(member)
    assert (shown(member).exit_code, shown(member, "--strict").exit_code) == (0, 1)


@pytest.mark.parametrize("keys", [{"y": 3}, {"depth": 3}, {"concrete_below": 2, "embedment": "30 in"}], ids=str)
def test_a_bar_with_a_level_or_an_embedment_is_checked(keys):
    assert run(beam(bars=[BAR | keys]))["verdict"] == "pass"


def test_one_checked_bar_does_not_pass_another():
    bars = [BAR | {"concrete_below": 2, "embedment": "30 in"}, BAR | {"concrete_below": 2}]
    assert run({"units": "US", "concrete": {"fc": 4}, "bars": bars})["verdict"] == "unchecked"


def test_a_failure_outranks_a_check_that_could_not_be_made():
    assert run(fault("zero-moment", bars=[BAR | {"concrete_below": 2}]))["verdict"] == "fail"


@pytest.mark.parametrize(
    ("member", "key"),
    [
        (beam(kind="pile", strands=[{"count": 3, "y": 4}, {"count": 3, "y": 28}]), "critical"),
        (beam(supports=["5 ft", "24 ft"]), "critical"),
        (beam(length=None, critical=[section(144)], loads={"uniform": "1 kip/ft"}), "length"),
        (beam(strands=[CARBON]), "governs"),
    ],
)
def test_an_unchecked_headline_names_the_key_to_add(member, key):
    result = run(member)
    assert result["verdict"] == "unchecked" and key in " ".join(required(result).values())
    assert key in headline(member)


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (beam(), ["bond", "release", "no loads"]),
        (beam(length=None, critical=[section(144)]), ["release", "not checked"]),
        (beam(section=None, strands=[{"count": 3, "fps": 260}]), ["release", "not checked"]),
        (beam(length="40 ft", strands=[CARBON], governs="mahmoud-1999"), ["FRP"]),
    ],
)
def test_the_headline_says_what_a_pass_covers(member, words):
    result = run(member)
    assert (result["verdict"], required(result)) == ("pass", {})
    assert all(word in result["covers"] for word in words) and result["covers"] in headline(member)


def test_a_loaded_member_is_not_said_to_lack_loads():
    covers = run(beam(loads={"uniform": "1 kip/ft"}, bearing=6))["covers"]
    assert "release" in covers and "no loads" not in covers and "not checked" not in covers


def test_a_strand_typed_as_a_bar_is_outside_the_code():
    result = run(fault("strand-as-bar"))
    assert result["verdict"] == "unchecked" and required(result)


@pytest.mark.parametrize(
    ("code", "inside", "outside"), [(CODES[0], 100, 101), (CODES[1], 100, 101), (CODES[2], "600 MPa", "610 MPa")]
)
def test_each_code_has_a_strongest_bar(code, inside, outside):
    def verdict(fy, **keys):
        bar = BAR | {"fy": fy} | keys
        critical = [section(144, 40)] if "y" in keys else None
        return run(beam(code=code, prestress=None, strands=None, bars=[bar], critical=critical))

    for keys in ({"concrete_below": 2, "embedment": "90 in"}, {"y": 3}):
        assert [verdict(fy, **keys)["verdict"] for fy in (inside, outside)] == ["pass", "unchecked"]


def test_a_research_method_outside_its_range_warns():
    """Mitchell tested only gradual release."""
    member = beam(governs="mitchell-1993")
    result = run(member)
    assert (only(result, "method-range")["status"], result["verdict"], failed(result)) == ("warn", "pass", set())
    assert shown(member, "--strict").exit_code == 1
    assert not checks(run(member | {"release": "gradual"}), "method-range")
    waived = run(member | {"waivers": [{"check": "method-range", "reason": "tested by the plant"}]})
    assert only(waived, "method-range")["status"] == "waived"


def test_a_method_that_is_only_compared_raises_no_range_warning():
    assert not checks(run(beam(methods=["mitchell-1993"])), "method-range")
