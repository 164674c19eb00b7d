"""Each curve gives the published stress, prints the formula that it computes, and can be read backwards."""

import math

import pytest

from strandcli.section.curves import tendon_curve
from strandcli.working.sheet import evaluate

STRAINS = [0.002, 0.0075, 0.0078, 0.0083, 0.0085, 0.0088, 0.0094, 0.012, 0.025, 0.05]
CURVES = [
    (name, *steel) for name in ("pci-handbook", "power") for steel in ((270, 28_500), (250, 28_500), (300, 28_000))
]


def published(name, grade, strain):
    if name == "power":
        return min(strain * (887 + 27_613 / (1 + (112.4 * strain) ** 7.36) ** (1 / 7.36)), 270)
    knee, offset = {250: (0.0076, 0.0064), 270: (0.0086, 0.007)}[grade]
    return 28_500 * strain if strain <= knee else grade - 0.04 / (strain - offset)


@pytest.mark.parametrize(("name", "grade"), [("pci-handbook", 250), ("pci-handbook", 270), ("power", 270)])
def test_the_published_curves(name, grade):
    curve = tendon_curve(name, grade, 28_500)
    assert list(map(curve.stress, STRAINS)) == pytest.approx([published(name, grade, strain) for strain in STRAINS])


@pytest.mark.parametrize(("name", "fpu", "ep"), CURVES)
def test_the_formula_that_prints_gives_the_stress(name, fpu, ep):
    curve = tendon_curve(name, fpu, ep)
    printed = [evaluate(curve.formula(strain, "e"), e=strain, Ep=ep, fpu=fpu) for strain in [-0.001, *STRAINS]]
    assert printed == pytest.approx(list(map(curve.stress, [-0.001, *STRAINS])), rel=1e-6)


@pytest.mark.parametrize(("name", "fpu", "ep"), CURVES)
def test_a_stress_gives_back_its_strain(name, fpu, ep):
    curve = tendon_curve(name, fpu, ep)
    assert [curve.strain(curve.stress(strain)) for strain in STRAINS[:-1]] == pytest.approx(STRAINS[:-1], rel=1e-9)
    assert curve.strain(1.001 * fpu) == math.inf
