"""Development of deformed bars in tension."""

from math import log, sqrt

import pytest

from tests.methods.members import assert_range, codes, exactly
from tests.support import changed, errors, run

ACI = ("aci-318-99", "aci-318-19")
SIMPLIFIED = ("aci-318-99-simplified", "aci-318-19-simplified")
AASHTO = "aashto-lrfd-2020"
EN = "en-1992-2004"
US_METHODS = (*ACI, *SIMPLIFIED, AASHTO)
STIRRUPS = {"area": 0.22, "spacing": 10, "fy": 40}

# No. 8 bars (db 1 in) in 4 ksi concrete. c is 2 in, the clear spacing 7 in, and every factor 1.
BAR = {"size": "#8", "count": 3, "fy": 60, "cover": 1.5, "spacing": 8, "concrete_below": 2}
RATIO = 60_000 / sqrt(4000)
GENERAL = 3 / 40 * RATIO  # for (c + Ktr) / db of 1
BASIC = 2.4 * 60 / sqrt(4)
PLAIN = dict.fromkeys(ACI, GENERAL / 2) | dict.fromkeys(SIMPLIFIED, RATIO / 20) | {AASHTO: BASIC / 2}

METRIC_BAR = {"size": 20, "count": 3, "fy": 500, "cover": 20, "spacing": 150, "concrete_below": 50}


def us(concrete=(), **changes):
    return {"units": "US", "concrete": {"fc": 4, **dict(concrete)}, "bars": [changed(BAR, **changes)]}


def si(concrete=(), **changes):
    return {"units": "SI", "concrete": {"fc": 30, **dict(concrete)}, "bars": [changed(METRIC_BAR, **changes)]}


def found(member, method):
    return run(member)["bars"][0]["lengths"][method]


def ld(member, method):
    return found(member, method)["development"]


@pytest.mark.parametrize("method", US_METHODS)
@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"concrete_below": 12}, 1),
        ({"concrete_below": "304.8 mm"}, 1),
        ({"concrete_below": 12.1}, 1.3),
        ({"concrete_below": None, "y": 20}, 1.3),
        ({"coating": "epoxy"}, 1.5),
        ({"coating": "epoxy", "concrete_below": 20}, 1.7),
        ({"required_area": 1.8}, 1.8 / (3 * 0.79)),
    ],
)
def test_factors_that_the_us_methods_share(method, changes, factor):
    assert ld(us(**changes), method) == exactly(factor * PLAIN[method])


@pytest.mark.parametrize("method", US_METHODS)
@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"cover": 3, "spacing": 7}, 1.2),
        ({"cover": 2.9, "spacing": 7}, 1.5),
        ({"cover": 3, "spacing": 6.9}, 1.5),
        ({"cover": 3, "spacing": None, "count": 1}, 1.2),
        ({"cover": 3, "spacing": 7, "concrete_below": 20}, 1.2 * 1.3),
    ],
)
def test_epoxy(method, changes, factor):
    """With this cover, confinement is at its limit of 2.5."""
    plain = PLAIN[method] if method in SIMPLIFIED else PLAIN[method] * 2 / 2.5
    assert ld(us(coating="epoxy", **changes), method) == exactly(factor * plain)


@pytest.mark.parametrize("method", US_METHODS)
def test_the_12_in_minimum_applies_last(method):
    assert ld(us(required_area=0.3), method) == exactly(12)
    assert ld(si(size=8, fy=280), method) == exactly(304.8)


@pytest.mark.parametrize("method", [*ACI, AASHTO])
@pytest.mark.parametrize(
    ("changes", "confinement"),
    [
        ({"cover": 1}, 1.5),
        ({"spacing": 3}, 1.5),
        ({"spacing": None, "count": 1}, 2),
        ({"ktr": 0.4}, 2.4),
        ({"ktr": 0.6}, 2.5),
    ],
)
def test_confinement(method, changes, confinement):
    assert ld(us(**changes), method) == exactly(PLAIN[method] * 2 / confinement)


@pytest.mark.parametrize(
    ("method", "member", "expected"),
    [
        ("aci-318-99", us(stirrups=STIRRUPS), GENERAL / (2 + 0.22 * 40_000 / (1500 * 10 * 3))),
        ("aci-318-19", us(stirrups=STIRRUPS), GENERAL / (2 + 40 * 0.22 / (10 * 3))),
        (AASHTO, us(stirrups=STIRRUPS), BASIC / (2 + 40 * 0.22 / (10 * 3))),
        ("aci-318-19", us(cover=0.4), GENERAL / 0.9),
        (AASHTO, us(cover=0.4), BASIC),  # λrc is at most 1
        (AASHTO, us(size="#6", cover=1.125), BASIC * 0.75 / 2),  # no size factor
        (AASHTO, us({"fc": 10}), 2.4 * 60 / sqrt(10) / 2),
        (AASHTO, us({"fc": 10.1}), 2.4 * 60 / sqrt(10.1) * 1.3 / 2),
        (AASHTO, us({"fc": 12}, concrete_below=20), 2.4 * 60 / sqrt(12) * 1.3 / 2),
        (AASHTO, us({"fc": 12}, coating="epoxy"), 2.4 * 60 / sqrt(12) * 1.7 / 2),
        (AASHTO, us(fy=80), 2.4 * 80 / sqrt(4) / 2),
    ],
)
def test_rules_of_one_method(method, member, expected):
    assert ld(member, method) == exactly(expected)


@pytest.mark.parametrize("method", ACI)
@pytest.mark.parametrize(("size", "db", "factor"), [("#6", 0.75, 0.8), ("#7", 0.875, 1), ("20 mm", 20 / 25.4, 1)])
def test_size_factor(method, size, db, factor):
    assert ld(us(size=size, cover=3), method) == exactly(GENERAL * factor * db / 2.5)


@pytest.mark.parametrize("method", SIMPLIFIED)
@pytest.mark.parametrize(
    ("changes", "k_db"),
    [
        ({"cover": 1, "spacing": 3}, 1 / 20),
        ({"cover": 0.9}, 3 / 40),
        ({"spacing": 2.9}, 3 / 40),
        ({"spacing": 2, "stirrups": STIRRUPS}, 1 / 20),
        ({"spacing": 1.9, "stirrups": STIRRUPS}, 3 / 40),
        ({"cover": 0.9, "stirrups": STIRRUPS}, 3 / 40),
        ({"size": "#7"}, 0.875 / 20),
        ({"size": "#6"}, 0.75 / 25),
        ({"size": "#6", "cover": 0.7}, 0.75 * 3 / 50),
    ],
)
def test_simplified_cases(method, changes, k_db):
    assert ld(us(**changes), method) == exactly(k_db * RATIO)


@pytest.mark.parametrize("method", ACI + SIMPLIFIED)
@pytest.mark.parametrize(("fc", "root"), [(9.9, sqrt(9900)), (12, 100)])
def test_the_root_of_fc_is_capped(method, fc, root):
    assert ld(us({"fc": fc}), method) == exactly(PLAIN[method] * sqrt(4000) / root)


@pytest.mark.parametrize("method", US_METHODS)
@pytest.mark.parametrize(("fct", "factor_1999"), [(None, 1.3), (0.35, 6.7 * sqrt(4000) / 350), (0.45, 1)])
def test_lightweight_concrete_never_shortens(method, fct, factor_1999):
    member = changed(us({"type": "lightweight"}), concrete={"fct": fct})
    assert ld(member, method) == exactly(PLAIN[method] * (factor_1999 if "318-99" in method else 1 / 0.75))


@pytest.mark.parametrize("method", ACI + SIMPLIFIED)
@pytest.mark.parametrize(("fy", "factor"), [(40, 1), (62, 1.15), (80, 1.15), (81, 1.3), (100, 1.3), (120, 1.3)])
def test_grade_factor(method, fy, factor):
    has_factor = "318-19" in method
    lengths = found(us(fy=fy), method)
    assert lengths["development"] == exactly(PLAIN[method] * fy / 60 * (factor if has_factor else 1))
    assert_range(lengths, "fy up to 100 ksi" if fy > 100 else None)


def test_420_mpa_is_grade_60():
    assert ld(us(fy="420 MPa"), "aci-318-19") == exactly(ld(us(fy="420 MPa"), "aci-318-99"))


def test_the_1999_ktr_needs_the_fy_of_the_stirrups():
    stirrups = {"area": 0.22, "spacing": 10}
    assert "fy of the stirrups" in run(us(stirrups=stirrups))["bars"][0]["skipped"]["aci-318-99"]
    (error,) = errors(us(stirrups=stirrups, governs="aci-318-99"))
    assert "fy of the stirrups" in error.message


def test_a_bar_in_the_deck_takes_the_decks_concrete_and_lift():
    member = us({"fc": 8}, concrete_below=None, y=36) | {
        "section": {"shape": "rectangle", "width": 24, "height": 32},
        "deck": {"width": 48, "thickness": 8, "fc": 4},
    }
    assert ld(member, "aci-318-19") == exactly(GENERAL / 2)


def basic(db=20, fy=500, fctm=0.30 * 30 ** (2 / 3), eta=1):
    return db / 4 * (fy / 1.15) / (2.25 * eta * 0.7 * fctm / 1.5)


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        (si(), basic()),
        (si(cover=15), basic()),  # α2 would be 1.04
        (si(cover=40), 0.85 * basic()),
        (si(cover=40, spacing=80), 0.925 * basic()),  # cd is 30 mm
        (si(cover=40, spacing=None, count=1), 0.85 * basic()),
        (si(cover=64), 0.7 * basic()),  # α2 would be 0.67
        (si(concrete_below=250), basic()),
        (si(concrete_below=251), basic(eta=0.7)),
        (si(bond="poor"), basic(eta=0.7)),
        (si(concrete_below=700) | {"section": {"shape": "rectangle", "width": 400, "height": 1000}}, basic()),
        (si(size=32), basic(db=32)),
        (si(size=40), basic(db=40, eta=0.92)),
        (si({"fc": 50}), basic(fctm=0.30 * 50 ** (2 / 3))),
        (si({"fc": 55}), basic(fctm=2.12 * log(7.3))),
        (si({"fc": 80}), basic(fctm=2.12 * log(7.8))),
        (si(size="#8", required_area="1.185 in2"), 0.5 * basic(db=25.4)),  # half of 3 × 0.79 in²
        (si(required_area=100), 0.3 * basic()),  # 214 mm
        (si({"fc": 60}, required_area=100), 10 * 20),  # 0.3 of the basic length is 143 mm
        (si(size=8, required_area=20), 100),  # and here 86 mm
    ],
)
def test_en_1992(member, expected):
    assert ld(member, EN) == exactly(expected)


def test_en_1992_warns_of_what_it_has_no_rule_for():
    assert codes(found(si(), EN)) == []
    assert codes(found(si(coating="epoxy"), EN)) == ["epoxy"]
    assert_range(found(si({"type": "lightweight"}), EN), None)


@pytest.mark.parametrize("method", [*US_METHODS, EN])
def test_uhpc_is_out_of_range(method):
    assert_range(found(us({"type": "uhpc", "fc": "22 ksi"}), method), "UHPC")


@pytest.mark.parametrize("method", [*US_METHODS, EN])
def test_si_and_us_input_agree(method):
    stirrups = {"area": 0.22 * 25.4**2, "spacing": 254, "fy": "40 ksi"}
    metric = si({"fc": "4 ksi"}, size="#8", fy="60 ksi", cover=38.1, spacing=203.2, stirrups=stirrups)
    assert ld(metric, method) == exactly(25.4 * ld(us(stirrups=STIRRUPS), method))
