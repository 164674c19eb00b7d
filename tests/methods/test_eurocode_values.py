"""EN 1992's lightweight factors, national values and proof stress, and its bond line under other codes."""

import pytest

from tests.by_hand import block_moment, en_lengths, fctm
from tests.support import beam, checks, fault, only, run, table

EN = "en-1992-2004"
DESIGN = 0.9 * 1860 / 1.15
ETA = 0.40 + 0.60 * (17_000 / 9.80665) / 2200
BAR = {"size": 20, "count": 3, "fy": 500, "cover": 20, "spacing": 150, "concrete_below": 50}


def lengths(member):
    found = run(member)["strands"][0]["lengths"][EN]
    return found["transfer"], found["development"]


def by_hand(design=DESIGN, share=0.7 / 1.5):
    return pytest.approx(en_lengths(12.5, 1300, 1100, design, 35, 50, fctd_share=share), rel=1e-4)


def bar_length(name, **changes):
    return run(fault(name, bars=[BAR], **changes))["bars"][0]["lengths"][EN]["development"]


def at_mid_span(**changes):
    return fault("en-shift", loads=None, critical=[{"x": "3 m", "moment": "100 kN-m"}], **changes)


def test_lightweight_strand_lengths_take_both_factors():
    assert lengths(fault("en-shift")) == by_hand()
    assert lengths(fault("en-lightweight")) == by_hand(share=0.85 * ETA * 0.7 / 1.5)


def test_lightweight_bars_take_only_the_density_factor():
    assert bar_length("en-lightweight") == pytest.approx(bar_length("en-shift") / ETA, rel=1e-4)


def test_lightweight_concrete_cracks_sooner_at_release():
    check = checks(run(fault("en-lightweight")), "release-tension")[0]
    assert check["capacity"] == pytest.approx(ETA * fctm(50) * 43 / 58, rel=1e-4)
    assert "7.1" in check["clause"]


def test_mosley_bungey_and_hulse_example_11_10():
    result = run(fault("uk-annex"))
    assert (only(result, "flexure")["capacity"], result["verdict"]) == (pytest.approx(43.1, rel=0.01), "fail")


def test_national_values_are_echoed():
    text = table(fault("uk-annex"))
    assert "αcc 0.85" in text and "γp 0.9" in text


@pytest.mark.parametrize(
    ("factors", "fcd", "design"),
    [
        ({"alpha_cc": 0.85}, 0.85 * 50 / 1.5, DESIGN),
        ({"gamma_c": 1.4}, 50 / 1.4, DESIGN),
        ({"gamma_s": 1.1}, 50 / 1.5, 0.9 * 1860 / 1.1),
    ],
)
def test_national_values_in_the_strength(factors, fcd, design):
    check = only(run(at_mid_span(factors=factors)), "flexure")
    assert check["capacity"] == pytest.approx(block_moment(558 * design, 475, fcd * 300) / 1e6)


@pytest.mark.parametrize(("factors", "share"), [({"alpha_ct": 0.85}, 0.85 * 0.7 / 1.5), ({"gamma_c": 1.4}, 0.7 / 1.4)])
def test_national_values_in_the_lengths(factors, share):
    assert lengths(fault("en-shift", factors=factors)) == by_hand(share=share)
    assert bar_length("en-shift", factors=factors) == pytest.approx(bar_length("en-shift") * 0.7 / 1.5 / share)


@pytest.mark.parametrize(("key", "proof"), [("fpy", 1640), ("fp01k", 1520)])
def test_the_proof_stress_sets_the_design_stress_and_the_limits(key, proof):
    member = at_mid_span(prestress={key: proof})
    result = run(member)
    assert lengths(member) == by_hand(proof / 1.15)
    assert only(result, "flexure")["capacity"] == pytest.approx(block_moment(558 * proof / 1.15, 475, 10_000) / 1e6)
    limits = {check["details"]["stage"]: check["capacity"] for check in checks(result, "strand-stress")}
    assert limits == pytest.approx({"fpj": min(1488, 0.9 * proof), "fsi": min(1395, 0.85 * proof)})


@pytest.mark.parametrize(("code", "phi"), [("aci-318-19", 0.9), ("aashto-lrfd-2020", 1.0)])
def test_under_another_code_a_developed_strand_reaches_fps(code, phi):
    """σpd is 211 ksi, and is already factored."""
    result = run(beam(code=code, governs=EN, critical=[{"x": "12 ft", "moment": "215 kip-ft"}]))
    force = 0.459 * result["strands"][0]["fps"]
    assert force > 0.459 * 260
    assert only(result, "flexure")["capacity"] == pytest.approx(phi * block_moment(force, 28, 51) / 12)
    assert result["by_method"][EN] == "pass"


def test_the_bond_line_runs_on_at_its_slope_and_the_reported_length_does_not():
    lpt, lbpd = en_lengths(12.5, 1300, 1100, DESIGN, 35, 50)
    x = lbpd + 100
    stress = 1100 + (DESIGN - 1100) * (x - 1.2 * lpt) / (lbpd - 1.2 * lpt)
    critical = [{"x": f"{x} mm", "moment": "100 kN-m"}]
    member = fault("en-shift", code="aashto-lrfd-2020", governs=EN, loads=None, critical=critical)
    assert lengths(member) == by_hand()
    check = only(run(member), "flexure")
    assert check["capacity"] == pytest.approx(block_moment(558 * stress, 475, 0.85 * 50 * 300) / 1e6)
