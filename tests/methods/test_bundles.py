"""Bundled No. 8 bars of Grade 60, in 4 ksi concrete."""

from math import sqrt

import pytest

from tests.support import changed, fault, required, run

GENERAL = 3 / 40 * 60_000 / sqrt(4000)


def bundled(code=None, **keys):
    member = fault("bundle", code=code)
    return member | {"bars": [changed(member["bars"][0], **keys)]}


def ld(method="aci-318-19", **keys):
    return run(bundled(**keys))["bars"][0]["lengths"][method]["development"]


def test_the_textbook_bundle_needs_47_in():
    assert ld() == pytest.approx(47, rel=0.03)
    assert run(fault("bundle"))["verdict"] == "fail"


@pytest.mark.parametrize(("bundle", "factor"), [(2, 1), (3, 1.2), (4, 1.33)])
def test_the_equal_area_diameter_serves_only_for_confinement(bundle, factor):
    """Half the spacing, 3 in, is c."""
    keys = {"bundle": bundle, "count": 12, "cover": 4, "spacing": 6}
    assert ld(**keys) == pytest.approx(factor * GENERAL / (3 / sqrt(bundle)))
    assert ld("aashto-lrfd-2020", **keys) == pytest.approx(factor * 2.4 * 60 / 2 * sqrt(bundle) / 3)


def test_the_size_factor_is_that_of_one_bar():
    assert ld(size="#6", cover=6, spacing=20) == pytest.approx(1.2 * 0.8 * 0.75 * GENERAL / 2.5)


def test_the_coating_factor_is_that_of_the_bundle():
    """4 in of cover is over 3 db, but under 3 √3 db."""
    keys = {"cover": 4, "spacing": 20}
    assert ld(coating="epoxy", **keys) == pytest.approx(1.5 * ld(**keys))


def test_a_bundle_is_unchecked_under_the_eurocode():
    result = run(bundled("en-1992-2004", embedment="200 in"))
    assert result["verdict"] == "unchecked" and "bundle" in " ".join(required(result).values())
