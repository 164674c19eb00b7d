"""The approximate equations for fps, and where they are refused."""

import pytest

from tests.methods.members import exactly, frp, group, us
from tests.support import errors

ACI, AASHTO = "aci-approximate", "aashto-approximate"


def tee(flange):
    return {"shape": "tee", "width": 24, "flange_thickness": flange, "web_width": 6}


@pytest.mark.parametrize(("relaxation", "gamma", "k"), [("low", 0.28, 0.28), ("stress-relieved", 0.40, 0.38)])
@pytest.mark.parametrize(
    ("changes", "b", "dp", "fc", "beta"),
    [
        ({}, 12, 28, 5, 0.80),
        ({"fci": 3, "fc": 3}, 12, 28, 3, 0.85),
        ({"fc": 9}, 12, 28, 9, 0.65),
        ({"fse": 135}, 12, 28, 5, 0.80),
        ({"y": 16}, 12, 16, 5, 0.80),
        ({"section": tee(1.25)}, 24, 28, 5, 0.80),  # the block is 1.2 in deep
        ({"deck": {"width": 48, "thickness": 8, "fc": 4}}, 48, 36, 4, 0.85),
        ({"kind": "cantilever", "y": 29}, 12, 29, 5, 0.80),
        ({"strands": [{"count": 2, "y": 2}, {"count": 1, "y": 5}]}, 12, 29, 5, 0.80),
        ({"y_end": 20, "harp": "10 ft", "length": "30 ft"}, 12, 28, 5, 0.80),
    ],
)
def test_equations(changes, b, dp, fc, beta, relaxation, gamma, k):
    force = 3 * 0.153 * 270
    c = force / (0.85 * fc * beta * b + k * force / dp)
    expected = {ACI: 270 * (1 - gamma / beta * force / (b * dp * fc)), AASHTO: 270 * (1 - k * c / dp)}
    for way, fps in expected.items():
        assert group(us(fps=way, relaxation=relaxation, **changes))["fps"] == exactly(fps)


@pytest.mark.parametrize("way", [ACI, AASHTO])
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"fse": 134}, "0.5 fpu"),
        ({"y": 16.1}, "compression half"),
        ({"kind": "cantilever"}, "compression half"),
        ({"kind": "pile"}, "compression half"),
        ({"strands": [{"count": 3, "y": 4}, {"count": 1, "y": 30, "fps": 160}]}, "compression half"),
        ({"section": tee(1.15)}, "flange"),
        ({"deck": {"width": 12, "thickness": 2, "fc": 4}, "section": {"width": 8}}, "flange"),
    ],
)
def test_refusals_point_to_strain_compatibility(way, changes, reason):
    (error,) = errors(us(fps=way, **changes))
    assert reason in error.message
    assert "strain-compatibility" in error.message


@pytest.mark.parametrize("way", [ACI, AASHTO])
def test_they_are_not_for_frp(way):
    (error,) = errors(frp("cfcc", fps=way))
    assert "FRP" in error.message
