"""What a haunch, a ring, a hook and untensioned strand do to the checks along a member."""

from math import pi, sqrt

import pytest

from tests.support import beam, changed, checks, checks_at, only, reasons, required, run, table, worst

DECK = {"width": 48, "thickness": 6, "fc": 4}
END = {"code": "aashto-lrfd-2020", "bearing": "8 in", "loads": {"uniform": "1.2 kip/ft"}, "prestress": {"fpj": 200}}


def test_a_haunch_has_weight():
    def moment(haunch):
        member = beam(deck=DECK | {"haunch": haunch}, loads={"dead": "0 kip/ft"}, length="60 ft")
        return only(run(member), "flexure")["demand"]

    for haunch in (0, 3):
        assert moment(haunch) == pytest.approx(1.4 * 0.150 * (384 + 288 + 12 * haunch) / 144 * 60**2 / 8)


def test_a_haunch_deepens_the_section_for_shear():
    def tie(haunch, thickness):
        result = run(beam(deck=DECK | {"haunch": haunch, "thickness": thickness}, **END))
        return [(check["x"], check["demand"]) for check in checks(result, "support-tie")][-1]

    assert tie(3, 6) == pytest.approx(tie(0, 9), rel=1e-6)
    assert tie(3, 6) != pytest.approx(tie(0, 6), rel=0.01)


def test_half_of_a_ring_is_the_tie():
    def capacity(strands):
        member = beam(**END, strands=strands) | {"section": {"shape": "circle", "diameter": 32}}
        return checks(run(member), "support-tie")[0]["capacity"]

    half = [{"count": 4, "y": 16 + side * 24 / pi} for side in (-1, 1)]
    assert capacity([{"count": 8, "ring": 24}]) == pytest.approx(capacity(half), rel=1e-3)


def test_each_ring_is_a_row():
    strands = [{"count": 12, "ring": 24}, {"count": 3, "ring": 12}, {"count": 3, "ring": 12, "debond": "3 ft"}]
    member = beam(code="aashto-lrfd-2020", strands=strands) | {"section": {"shape": "circle", "diameter": 32}}
    check = worst(run(member), "debond-row")
    assert (check["demand"], check["capacity"], check["status"]) == (3, pytest.approx(0.45 * 6), "fail")


BAR = {"size": "#6", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 3, "side_cover": 4.5}
LD = 3 / 40 * 60_000 / sqrt(5000) * 0.8 * 0.75 / 2.5
LDH = 60_000 * (5000 / 15_000 + 0.6) * 0.75**1.5 / (55 * sqrt(5000))


@pytest.mark.parametrize(
    ("end", "code", "x", "share"),
    [
        ("hook", "aci-318-19", LDH + 2.01, 1),
        ("hook", "aci-318-19", LDH + 1.99, (LDH + 1.99) / LD),
        ("straight", "aci-318-19", LDH + 2.01, (LDH + 2.01) / LD),
        ("hook", "aashto-lrfd-2020", 12, 12 / (2.4 * 0.75 * 60 / sqrt(5) * 0.4)),
    ],
)
def test_a_hook_counts_only_once_all_of_it_is_there(end, code, x, share):
    critical = [{"x": f"{x} in", "moment": "50 kip-ft"}]
    member = beam(code=code, strands=None, prestress=None, bars=[BAR | {"end": end}], critical=critical)
    force = 0.88 * 60 * share
    moment = only(run(member), "flexure")["details"]["nominal_moment"]
    assert 12 * moment == pytest.approx(force * (29 - force / (4.25 * 12) / 2))
    assert ("anchored by its hook" in table(member, "--explain")) == (share == 1)


def test_the_search_finds_the_point_just_short_of_a_hook():
    loads = {"points": [{"x": "5 in", "force": "100 kip"}, {"x": "14 in", "force": "100 kip"}]}
    member = beam(
        strands=None, prestress=None, bars=[BAR | {"end": "hook", "size": "#9", "side_cover": 7}], loads=loads
    )
    at = [{"x": f"{x / 4} in", "moment": "1 kip-ft"} for x in range(20, 160)]
    strengths = {c["x"]: c["capacity"] for c in checks(run(changed(member, loads=None, critical=at)), "flexure")}
    reaction = 100 * (283 + 274) / 288
    scanned = max((reaction * x - 100 * (x - 5) - 100 * max(x - 14, 0)) / 12 / most for x, most in strengths.items())
    assert only(run(member), "flexure")["ratio"] == pytest.approx(scanned)


def test_a_hook_that_is_not_counted_is_named_in_the_headline():
    result = run(beam(code="en-1992-2004", bars=[BAR | {"end": "hook"}]))
    assert "hooks counted as straight ends" in result["covers"] and not required(result)


LOOSE = {"name": "loose", "count": 2, "fsi": 0, "fse": 0}


def test_untensioned_strand_adds_strength_but_no_prestress():
    bottom, critical = {"count": 3, "y": 4}, [{"x": "5 ft", "moment": "50 kip-ft"}]
    alone, both = (
        run(beam(strands=strands, critical=critical, prestress={"fps": 240}, partial_development="sum"))
        for strands in ([bottom], [bottom, LOOSE | {"y": 4}])
    )
    for name in ("release-compression", "release-tension", "strand-stress"):
        assert [(c["x"], c["demand"]) for c in checks(alone, name)] == [
            (c["x"], c["demand"]) for c in checks(both, name)
        ]
    force = 3 * 0.153 * (160 + 80 * (60 - 160 / 6) / 40) + 2 * 0.153 * 240 * 60 / 120
    assert 12 * only(both, "flexure")["details"]["nominal_moment"] == pytest.approx(force * (28 - force / 102))


def test_untensioned_strand_in_compression_is_no_obstacle():
    member = beam(strands=[{"count": 6, "y": 8}, LOOSE | {"y": 31}], **END | {"code": "aci-318-19"})
    result = run(member)
    assert result["verdict"] == "pass"
    assert result["strands"][1]["lengths"]["aci-318-19"]["development"] >= 0.1 * 270 * 0.5
    assert "untensioned" in table(member, "--explain")


def test_a_member_with_no_tension_in_its_strand_has_no_release():
    member = beam(
        code="aashto-lrfd-2020", strands=[LOOSE | {"y": 4, "count": 4}], concrete={"fci": None}, length="40 ft"
    )
    result = run(member | {"loads": {"dead": "0.1 kip/ft"}})
    assert (result["verdict"], only(result, "flexure")["details"]["phi"]) == ("pass", 0.9)
    assert "release-tension" not in reasons(result)
    assert "pretensioned" in required(run(member | {"lifting": {"points": "5 ft"}}))["lifting-tension"]


def test_the_slack_of_as_3600_lowers_the_prestress_in_the_web():
    result = run(beam(**END | {"code": "aci-318-19"}, governs="as-3600-2018"))
    (check,) = checks_at(result, "web-shear", 24)
    assert check["details"]["prestress"] == pytest.approx(3 * 0.153 * 160 * (24 - 3) / 27)
