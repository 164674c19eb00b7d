"""Quantities as engineers type them."""

import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from strandcli.loading import values as v
from strandcli.loading.fields import value_of
from strandcli.loading.keys import keys_of
from strandcli.loading.quantities import Context, Relative
from strandcli.loading.tables.member import MemberFile
from strandcli.loading.unit_names import find_unit
from strandcli.reading.number_marks import Marks
from strandcli.units import SI, US

PINT = pint.UnitRegistry()
INTERNAL = {
    "length": "inch",
    "area": "inch**2",
    "inertia": "inch**4",
    "stress": "kip/inch**2",
    "force": "kip",
    "moment": "kip*inch",
    "line_load": "kip/inch",
    "unit_weight": "kip/inch**3",
}


def size(text, kind):
    return PINT(text).to(INTERNAL[kind]).magnitude


def read(kind, value, units=US):
    return value_of(kind).read(value, Context(units))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        *((name, name) for name in ("ft", "mm", "cm", "m", "psi", "ksi", "MPa", "GPa", "kPa", "kip", "N", "kN", "MN")),
        *(("in2", "inch**2"), ("mm2", "mm**2"), ("sq in", "inch**2"), ("N/mm2", "N/mm**2"), ("lb", "lbf")),
        *(("kip-ft", "kip*ft"), ("in-lb", "lbf*inch"), ("kN-m", "kN*m"), ("kNm", "kN*m"), ("kN·m", "kN*m")),
        *(("kip/ft", "kip/ft"), ("klf", "kip/ft"), ("plf", "lbf/ft"), ("kN/m", "kN/m")),
        *(
            ("pcf", "lbf/ft**3"),
            ("psf", "lbf/ft**2"),
            ("ksf", "kip/ft**2"),
            ("kN/m2", "kN/m**2"),
            ("kN/m3", "kN/m**3"),
            ("kg/m3", "kgf/m**3"),
        ),
    ],
)
def test_unit_factors_agree_with_pint(ours, theirs):
    kind, factor = find_unit(ours.lower())
    assert factor == pytest.approx(size(f"1 {theirs}", kind), rel=1e-12)


def test_result_units_agree_with_pint():
    units = {"length": "mm", "inertia": "mm**4", "stress": "MPa", "force": "kN", "moment": "kN*m", "line_load": "kN/m"}
    assert {kind: SI.sizes[kind] for kind in units} == pytest.approx({k: size(f"1 {u}", k) for k, u in units.items()})
    assert US.sizes["moment"] == size("1 kip*ft", "moment")


MPA = size("1 MPa", "stress")


@pytest.mark.parametrize(
    ("kind", "written", "value"),
    [
        *((v.Level, text, 0.5) for text in ("1/2 in", '1/2"', "½ in", "12.7 mm", "12,7mm", ".5", "0.5 IN.", "1/2″")),
        *((v.Level, text, 1.5) for text in ("1-1/2 in", "1 1/2 in", "1½ in", "1 ½”")),
        (v.Level, "10 3/8 in", 10.375),
        *((v.Length, text, 294) for text in ("24 ft 6 in", "24'-6\"", "24'6\"", "24′ 6″", "24.5 ft", "24' - 6''")),
        (v.Length, "60 ft 1 in", 721),
        (v.Length, "24'-6 1/2\"", 294.5),
        *((v.Length, text, 7200 / 25.4) for text in ("7,200 mm", "7,200 m", "7 200 mm", "7\xa0200\xa0mm", "7.2e3 mm")),
        (v.DISTANCE, "3,600 mm", 3600 / 25.4),
        (v.DISTANCE, 0, 0),
        (v.TendonArea, "0.153 in²", 0.153),
        (v.TendonArea, "0,153 in^2", 0.153),
        *((v.ConcreteStrength, text, 5) for text in (5, 5000, "5000", "5,000", "5,000 psi", " 5 KSI ")),
        (v.ConcreteStrength, "34,474 MPa", 34.474 * MPA),
        (v.ConcreteStrength, "35 N/mm2", 35 * MPA),
        (v.ConcreteStrength, "C40/50", 40 * MPA),
        (v.SplittingStrength, "5,5 MPa", 5.5 * MPA),
        *((v.SteelStress, text, 270) for text in (270, 270_000, "270,000 psi", "270,000.0 psi", "270.000,0 psi")),
        (v.SteelStress, "1,860 MPa", 1860 * MPA),
        (v.TendonModulus, "28,500,000", 28_500),
        (v.LineLoad, "1.2 kip/ft", 0.1),
        (v.Moment, "−150 kN-m", -size("150 kN*m", "moment")),
    ],
)
def test_spellings(kind, written, value):
    assert read(kind, written) == pytest.approx(value)


def test_values_that_need_another_key():
    assert read(v.StrandStress, "0.75 fpu") == read(v.StrandStress, "75%") == Relative(0.75, "fpu")
    assert read(v.StrandStress, "31 kip") == Relative(31, "force")
    assert (read(v.DISTANCE, "0.4 L"), read(v.DISTANCE, "L/4")) == (Relative(0.4, "L"), Relative(0.25, "L"))


def test_a_point_may_group_thousands_only_where_the_file_says_so():
    assert v.DISTANCE.read("1.200 mm", Context(SI, Marks(grouping_point=True))) == pytest.approx(1200 / 25.4)
    assert read(v.DISTANCE, "1.200 mm", SI) == pytest.approx(1.2 / 25.4)


@pytest.mark.parametrize(
    ("kind", "written", "why"),
    [
        (v.Length, 40, "needs a unit"),
        (v.Moment, "150", "needs a unit"),
        (v.Moment, "1,250 kip-ft", "ambiguous"),
        (v.ConcreteStrength, 35, "MPa"),
        (v.ConcreteStrength, 999, "MPa"),
        (v.ConcreteStrength, "5000 ksi", "range"),
        (v.ConcreteStrength, "5 in", "unit of length"),
        (v.ConcreteStrength, "5 bar", "not known"),
        (v.ConcreteStrength, "C50/40", "cylinder"),
        (v.OverallSize, 0, "above zero"),
        (v.OverallSize, "10² mm", "not known"),
        *((v.OverallSize, value, "number") for value in (math.nan, math.inf, "1e999", True, [12], "1/0", "1,2,3")),
        *((v.Count, value, "whole number") for value in (2.5, "3 in", True, -1)),
        *((v.StrandSize, text, "date") for text in ("2-Jan", "Mar-08", "1/2/2026", "2026-01-02", "01. Feb", "46024")),
        (v.DeformedSize, 9, '"#9"'),
        (v.DeformedSize, "#25", "metric"),
    ],
)
def test_refusals(kind, written, why):
    with pytest.raises(ValueError, match=why):
        read(kind, written)


def tables(model):
    return [model, *(each for key in keys_of(model).values() if key.table for each in tables(key.table))]


KINDS = {key.value for model in tables(MemberFile) for key in keys_of(model).values() if key.value}
PIECES = [*"0123456789", *" ,./-'\"%eL½²#C", "00", "ft", "in", "mm", "psi", "fpu", "kip", "٣", "nan"]
ANYTHING = st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text() | st.floats() | st.integers()


def numbers(value):
    return (
        [n for item in value for n in numbers(item)] if isinstance(value, tuple) else [value] * isinstance(value, float)
    )


@settings(max_examples=400)
@given(st.recursive(ANYTHING, lambda inner: st.lists(inner, max_size=3), max_leaves=4), st.sampled_from([US, SI, None]))
def test_any_value_gives_a_finite_result_or_a_clean_error(value, units):
    for kind in KINDS:
        try:
            result = read(kind, value, units)
        except ValueError as error:
            assert "convert" not in str(error) and "literal" not in str(error)
        else:
            assert all(map(math.isfinite, numbers(result)))
