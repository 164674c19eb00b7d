"""Release, by hand. The beam has A = 384 in², S = 2048 in³, e = 12 in and a self-weight of 0.4 kip/ft."""

import math

import pytest

from tests.support import beam, checks, run

LT = 160 * 0.5 / 3
MPA = 6.894757293168361


def stresses(x, count=3, eccentricity=12):
    """Tension at the top and compression at the bottom."""
    force = count * 0.153 * 180
    bending = (force * eccentricity - 0.4 / 12 * x * (288 - x) / 2) / 2048
    return bending - force / 384, bending + force / 384


def table(result, name):
    return [value for check in checks(result, name) for value in (check["x"], check["demand"], check["capacity"])]


def member(count, **changes):
    return beam(strands=[{"name": "bottom", "count": count, "y": 4}], **changes)


def test_aci_allows_more_at_the_ends():
    result, root = run(beam()), math.sqrt(4000) / 1000
    end, middle = stresses(LT), stresses(144)
    assert table(result, "release-compression") == pytest.approx(
        [LT, end[1], 2.8, 144, middle[1], 2.4, 288 - LT, end[1], 2.8]
    )
    assert table(result, "release-tension")[:6] == pytest.approx([LT, end[0], 6 * root, 144, middle[0], 3 * root])


@pytest.mark.parametrize(
    ("concrete", "limit"),
    [({}, 0.0948 * 2), ({"fci": 5}, 0.2), ({"type": "lightweight", "unit_weight": "150 pcf"}, 0.75 * 0.0948 * 2)],
)
def test_aashto_limits(concrete, limit):
    result = run(beam(code="aashto-lrfd-2020", concrete=concrete))
    assert table(result, "release-tension")[:3] == pytest.approx([30, stresses(30)[0], limit])
    assert table(result, "release-compression")[2] == pytest.approx(0.65 * concrete.get("fci", 4))


def test_eurocode_uses_the_short_transfer_length():
    fctm = 0.3 * (5 * MPA) ** (2 / 3) * (4 * MPA + 8) / (5 * MPA + 8)
    x = 0.8 * 1.25 * 0.19 * 0.5 * 180 * MPA / (3.2 * 0.7 * fctm / 1.5)
    result = run(beam(code="en-1992-2004"))
    assert table(result, "release-tension")[:3] == pytest.approx([x, stresses(x)[0], fctm / MPA])
    assert table(result, "release-compression")[2] == pytest.approx(2.4)


def test_debonded_ends_and_hold_downs_take_the_stricter_limits_and_cuts_play_no_part():
    strands = [{"count": 3, "y": 4, "y_end": 14, "harp": "100 in", "debond": [0, "2 ft"], "cuts": ["100 in"]}]
    found = table(run(beam(strands=strands)), "release-compression")
    assert found[::3] == pytest.approx([LT, 100, 144, 188, 264 - LT])
    assert found[2::3] == pytest.approx([2.8, 2.4, 2.4, 2.4, 2.4])
    assert (found[1], found[4]) == pytest.approx((stresses(LT, eccentricity=2 + LT / 10)[1], stresses(100)[1]))


def test_too_much_compression_gives_the_fci_needed():
    check = checks(run(member(14)), "release-compression")[0]
    assert check["status"] == "fail" and "fci of" in check["remedy"]
    assert check["details"]["required_fci"] == pytest.approx(stresses(LT, 14)[1] / 0.7)


def tension_force(x, count):
    top, bottom = stresses(x, count)
    return top * 12 * (32 * top / (top + bottom)) / 2


def top_bars(size, y=30):
    return [{"size": size, "count": 2, "fy": 60, "cover": 1.5, "spacing": 6, "y": y}]


def test_too_much_tension_gives_the_bar_area():
    check = checks(run(member(6)), "release-tension")[0]
    force = tension_force(LT, 6)
    assert check["status"] == "fail" and "top steel" in check["remedy"]
    assert (check["details"]["tensile_force"], check["details"]["required_bar_area"]) == pytest.approx(
        (force, force / 30)
    )


@pytest.mark.parametrize(
    ("bars", "status"), [(top_bars("#6"), "pass"), (top_bars("#5"), "fail"), (top_bars("#6", 16), "fail")]
)
def test_bars_in_the_tension_zone_carry_it(bars, status):
    assert 0.62 * 30 < tension_force(LT, 6) < 0.88 * 30
    assert checks(run(member(6, bars=bars)), "release-tension")[0]["status"] == status


def test_a_bar_counts_only_for_what_it_has_developed_in_the_young_concrete():
    ld = 3 / 40 * 60_000 / math.sqrt(4000) * 1.3 * 1.41 / ((1.5 + 0.705) / 1.41)
    check = checks(run(member(6, bars=top_bars("#11"))), "release-tension")[0]
    assert check["details"]["bar_force"] == pytest.approx(2 * 1.56 * 60 * LT / ld)


@pytest.mark.parametrize(("count", "status"), [(5, "pass"), (7, "fail")])
def test_aashto_has_a_ceiling_whatever_the_bars(count, status):
    assert stresses(30, 5)[0] < 0.24 * 2 < stresses(30, 7)[0]
    result = run(member(count, bars=top_bars("#9"), code="aashto-lrfd-2020"))
    assert checks(result, "release-tension")[0]["status"] == status


def test_the_shortest_transfer_length_is_shown_but_does_not_decide():
    result = run(beam(methods=["aci-318-19-shear", "lane-1998"]))
    tension = result["release_under_shortest"][1]
    assert (tension["methods"], tension["x"]) == (["aci-318-19-shear"], 25)
    assert tension["demand"] == pytest.approx(stresses(25)[0])
    assert all(check["x"] != 25 for check in result["checks"])


def soffit_tension(force, eccentricity, x):
    """Of a 12 by 24 in beam, 40 ft long, which weighs 0.025 kip/in."""
    return (0.025 * x * (480 - x) / 2 - force * eccentricity) / 1152 - force / 288


def overhanging(*strands):
    return beam(length="40 ft", section={"height": 24}, concrete={"fci": 4.5, "fc": 6}, strands=list(strands))


def test_the_soffit_is_checked_where_only_the_top_strands_act():
    member = overhanging({"count": 4, "y": 17.5}, {"count": 5, "y": 3, "debond": ["8 ft", "0 ft"]})
    (check,) = [check for check in checks(run(member), "release-tension") if check["status"] == "fail"]
    assert (check["x"], check["demand"]) == pytest.approx((96, soffit_tension(4 * 0.153 * 180, -5.5, 96)))


def test_and_where_it_peaks_along_a_harped_group():
    force = 4 * 0.153 * 180
    member = overhanging({"count": 4, "y": 10.5, "y_end": 18, "harp": "20 ft"})
    peak = max((soffit_tension(force, 7.5 * x / 240 - 6, x), x) for x in range(30, 240))
    failures = [check for check in checks(run(member), "release-tension") if check["status"] == "fail"]
    assert [check["demand"] for check in failures] == pytest.approx([peak[0]] * 2, rel=1e-4)
    assert [check["x"] for check in failures] == pytest.approx([peak[1], 480 - peak[1]], abs=0.5)


def test_the_eurocodes_bars_carry_tension_at_half_of_fy():
    bars = [{"size": "#4", "count": 2, "fy": 40, "cover": 1.5, "spacing": 6, "y": 30}]
    details = checks(run(member(12, code="en-1992-2004", bars=bars)), "release-tension")[0]["details"]
    assert details["required_bar_area"] == pytest.approx(details["tensile_force"] / 20)


def test_over_aashtos_ceiling_the_remedy_gives_the_fci_that_lifts_it():
    check = checks(run(member(12, code="aashto-lrfd-2020")), "release-tension")[0]
    needed = float(check["remedy"].split("fci of ")[1].split()[0])
    assert needed == pytest.approx((stresses(30, 12)[0] / 0.24) ** 2, rel=1e-3)


@pytest.mark.parametrize(("sleeve", "roots"), [(26, 6), (27, 3)])
def test_a_sleeve_that_ends_within_the_transfer_length_has_the_limit_of_an_end(sleeve, roots):
    strands = [{"count": 8, "y": 28}, {"count": 16, "y": 4, "debond": f"{sleeve} in"}]
    result = run(beam(concrete={"fci": 3}, strands=strands))
    found = [check for check in checks(result, "release-tension") if check["details"]["at"] == "end of sleeve"]
    assert [check["capacity"] for check in found] == pytest.approx([roots * math.sqrt(3000) / 1000] * 2)


def test_waivers_of_the_listed_points_do_not_hide_a_lesser_failure_at_a_sleeves_end():
    """There the soffit has 165.2 × (12/2048 - 1/384) ksi from the top strands, and 420/2048 from the weight."""
    strands = [{"count": 6, "y": 28}, {"count": 1, "y": 4, "debond": "5 ft"}]
    cracked = beam(length="40 ft", concrete={"fci": 3}, strands=strands)
    listed = checks(run(cracked), "release-tension")
    waivers = [{"check": "release-tension", "reason": "r", "x": f"{check['x']} in"} for check in listed]
    left = [
        check for check in checks(run(cracked | {"waivers": waivers}), "release-tension") if check["status"] == "fail"
    ]
    assert [check["x"] for check in left] == [60, 420]
    assert left[0]["demand"] == pytest.approx(0.743, abs=1e-3)
