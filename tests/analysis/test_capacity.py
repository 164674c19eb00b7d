"""The floor under a stretch is never above a point in it, and the working that prints gives what was computed."""

import random

import pytest

from strandcli.analysis.bond import BarBond
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.study import Study
from strandcli.checks.run import check_member
from strandcli.working.sheet import Sheet
from tests.random_members import random_member, written
from tests.support import beam, load

BAR = {"size": "#8", "count": 2, "fy": 60, "cover": 1.5, "spacing": 4}
HARD = [
    # A harp that is deepest at mid-length, with a bar in the compression zone, in a section short of ductile.
    beam(length="8 ft", strands=[{"count": 14, "y": 4, "y_end": 20, "harp": "4 ft"}], bars=[BAR | {"y": 29}]),
    beam(length="12 ft", strands=[{"count": 14, "y": 22, "y_end": 4, "harp": "6 ft"}, {"count": 6, "y": 3}]),
    beam(axial="400 kip", strands=[{"count": 4, "y": y} for y in (4, 20, 26)]),
    beam(length="5 ft", strands=[{"count": 2, "y": 4}], bars=[BAR | {"y": y, "size": "#11"} for y in (3, 29)]),
]


def assert_floors_hold(member, seed):
    r, study = random.Random(seed), Study(load(member), False)
    trial, length = study.trial(study.member.governs, in_full=False), study.member.length
    for capacity in map(trial.capacity, (True, False)):
        for _ in range(12):
            width = length * r.choice([0.02, 0.1, 0.4])
            start = r.choice([r.uniform(0, length - width), r.uniform(0, 0.2 * length), (length - width) / 2])
            scan = [capacity.at(start + width * i / 12).design for i in range(13)]
            assert capacity.least(start, start + width) <= min(scan) * (1 + 1e-9) + 1e-9


@pytest.mark.parametrize("seed", range(16))
def test_no_point_is_below_the_floor(seed):
    assert_floors_hold(written(random_member(seed)), seed)
    assert_floors_hold(HARD[seed % len(HARD)], seed)


@pytest.mark.parametrize("distance", [0, 5, 11.9, 12, 25, 39, 40, 43, 60])
@pytest.mark.parametrize("bond", [BarBond(40), BarBond(40, 12)], ids=str)
def test_a_bars_printed_stress_is_its_share(bond, distance):
    w = Sheet(True)
    w.given("stress", fy=60)
    bond.work(w, distance, "fy", "bar")
    by_hand = 60 if distance >= bond.hook else 60 * min(distance / 40, 1)
    assert (w["fs_max"], 60 * bond.share(distance)) == pytest.approx((by_hand, by_hand))


@pytest.mark.parametrize("method", ["aci-318-19", "as-3600-2018", "en-1992-2004"])
def test_a_groups_printed_stress_and_force_are_those_of_the_search(method):
    trial = Study(load(beam()), False).trial(method, in_full=False)
    prestress = Prestress(trial.member, "fse", trial.transfers, trial.slack)
    for x in (1, 2.9, 3.2, 10, 26, 29, 45, 70, 144, 280):
        trial.bonds[0].work(w := Sheet(True), x)
        prestress.work(w, x)
        assert (w["fpx"], w["P"]) == pytest.approx((trial.bonds[0].state(x).stress, sum(prestress.forces(x))))


@pytest.mark.parametrize("seed", range(12))
def test_the_printed_solution_balances_and_ends_at_the_strength_that_is_checked(seed):
    r, wild = random.Random(seed), written(random_member(seed))
    for member in (changed_curve(wild, seed), HARD[seed % len(HARD)]):
        length = load(member).length
        sections = [{"x": f"{r.uniform(0.02, 0.5) * length} in", "moment": f"{way} kip-ft"} for way in (9, -9, 8, -8)]
        member = member | {"critical": sections, "partial_development": ("sum", "no-slip")[seed // 4 % 2]}
        for check in check_member(load(member), explain=True).checks:
            if "nominal_moment" in check.details:
                printed = [step.result.value for step in check.sheet.steps if step.symbol == "Mn"]
                assert printed == pytest.approx([check.details["nominal_moment"].value], rel=1e-5, abs=1e-6)


def changed_curve(member, seed):
    return member | {"prestress": {"curve": "power"}} if seed % 2 else member


@pytest.mark.parametrize(("y", "counts"), [(15.9, True), (16.1, False)])
def test_a_hook_counts_only_in_the_tension_half(y, counts):
    study = Study(load(beam(bars=[BAR | {"y": y, "end": "hook"}])), False)
    assert (study.trial("aci-318-19", in_full=False).capacity(True).hook_ends() != []) == counts
