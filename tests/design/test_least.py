"""The search gives what trying everything gives."""

import pytest

from tests.design import exhaustive
from tests.design.members import answer, best, sample, sleeves, small_beam
from tests.support import changed, failed, fault, run

BAR_AREAS = {0.375: 0.11, 0.5: 0.20, 0.625: 0.31, 0.75: 0.44, 0.875: 0.60, 1.0: 0.79}


def failing(seed):
    member = small_beam(seed)
    assert failed(run(member))
    return member


# One pair and two, under each code; the least pattern at release failing in bond (394, 613, 783); and none at all.
@pytest.mark.parametrize("seed", [1, 5, 19, 20, 30, 38, 54, 46, 70, 96, 404, 394, 613, 783, 64, 226, 691])
def test_sleeves(seed):
    member = failing(seed)
    feet, proposals = int(member["length"].split()[0]), answer(member, "debond")["suggestions"]
    longest = 2 * feet // 5 if "aashto" in member["code"] else feet - 1
    found = sleeves(member, proposals[0]) if proposals else None
    assert found == exhaustive.least_sleeves(member, longest, most_pairs=2)


@pytest.mark.parametrize("seed", [0, 2, 4, 15, 19, 24, 25, 47, 71, 75])
def test_release_strength(seed):
    changes = best(member := failing(seed), "fci")
    assert (changes and changes["concrete.fci"]) == exhaustive.least_fci(member)


@pytest.mark.parametrize("seed", [5, 7, 9, 19, 20, 26, 36, 64])
def test_top_steel(seed):
    changes = best(member := failing(seed), "top-bars")
    assert (changes and changes["bars.1.count"] * BAR_AREAS[changes["bars.1.size"]]) == exhaustive.least_top_steel(
        member
    )


@pytest.mark.parametrize("seed", [0, 19, 26, 74])
def test_more_strands(seed):
    proposals = answer(member := failing(seed), "count")["suggestions"]
    more = [change["to"] - change["from"] for each in proposals for change in each["changes"]]
    assert (more[0] if more else None) == exhaustive.least_more_strands(member)


def test_length():
    member = fault("en-shift", methods=["en-1992-2004"])

    def grown(left, right):
        points = [{"x": f"{1100 + left} mm", "force": "328 kN"}]
        supports = [f"{150 + left} mm", f"{5850 + left} mm"]
        return changed(member, length=f"{6000 + left + right} mm", supports=supports, loads={"points": points})

    ends = sorted(((left, right) for left in range(0, 451, 25) for right in range(0, 451, 25)), key=sum)
    assert best(member, "length")["length"] - 6000 == exhaustive.first_passing((sum(e), grown(*e)) for e in ends)


def test_two_levers_together():
    """The fewest strands with which any top steel will do, and then the least steel."""
    member = sample("failing-lintel", methods=["aci-318-19"])
    areas = ((more, exhaustive.least_top_steel(exhaustive.with_more(member, 0, more))) for more in range(1, 9))
    more, area = next(pair for pair in areas if pair[1])
    changes = best(member, "count", "top-bars")
    assert changes["strands.1.count"] == 2 + more
    assert changes["bars.1.count"] * BAR_AREAS[changes["bars.1.size"]] == area
