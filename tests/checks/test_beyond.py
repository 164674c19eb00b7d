"""What a pass leaves to the engineer is in its headline, and is not there when it leaves nothing."""

import pytest

from tests.checks.members import LOADED
from tests.support import changed, run, table

SLEEVED = changed(
    LOADED,
    code="aashto-lrfd-2020",
    bearing=None,
    strands=[{"count": 4, "y": 9}, {"count": 2, "y": 9, "debond": "2 ft"}],
)


@pytest.mark.parametrize(
    ("loads", "said"),
    [
        ({"dead": "0.3 klf"}, True),
        ({"points": [{"x": "12 ft", "dead": "2 kip"}]}, True),
        ({"dead": "0.3 klf", "live": 0}, False),
        ({"dead": "0.3 klf", "points": [{"x": "12 ft", "live": "2 kip"}]}, False),
        ({"uniform": "1.5 klf"}, False),
    ],
)
def test_a_missing_live_load(loads, said):
    result = run(LOADED | {"loads": loads})
    assert (result["verdict"], "no live load given" in result["covers"]) == ("pass", said)


@pytest.mark.parametrize(
    ("member", "limits", "said"),
    [
        (LOADED, {"release_compression": 0.7}, True),
        (LOADED, {"release_compression": 0.6}, False),
        (SLEEVED, {"release_compression": 0.65, "debond_row": 0.4, "debond_termination": 4}, False),
        (SLEEVED, {"debond_row": 0.5}, True),
        (SLEEVED, {"debond_termination": 8}, True),
        (SLEEVED | {"code": "aci-318-19"}, {"debond_row": 0.5}, False),
    ],
)
def test_an_owners_limit_that_is_looser_than_the_codes(member, limits, said):
    assert ("owner's limits" in run(changed(member, limits=limits))["covers"]) == said


@pytest.mark.parametrize(("governs", "said"), [("aci-318-19", True), ("cousins-1990", False)])
def test_a_coating_that_the_method_has_no_rule_for(governs, said):
    member = changed(LOADED, governs=governs, prestress={"coating": "epoxy-low-grit"})
    assert ("coating not allowed for" in run(member)["covers"]) == said


def test_a_piles_weight_is_said_not_to_be_added():
    pile = changed(LOADED, kind="pile", bearing=None) | {"loads": {"dead": "0.3 klf", "live": 0}}
    assert "own weight not added" in run(pile)["covers"]
    assert "Loads own weight not added" in table(pile)
