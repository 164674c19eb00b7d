"""A haunch lifts the deck, and carries nothing itself."""

import pytest

from tests.support import beam, run


def strength(count, haunch, thickness, moment="1 kip-ft"):
    deck = {"width": 40, "thickness": thickness, "fc": 4, "haunch": haunch}
    strands = [{"count": count, "y": 4, "fps": 200}]
    result = run(beam(deck=deck, strands=strands, critical=[{"x": "12 ft", "moment": moment}]))
    return {way: 12 * value for way, value in result["checked_moment"].items()}


def test_it_adds_to_the_lever_arm():
    force = 6 * 0.153 * 200
    assert strength(6, 2, 6)["sagging"] == pytest.approx(force * (28 + 2 + 6 - force / (3.4 * 40) / 2))


def test_a_block_that_runs_through_it_takes_nothing_from_it():
    force, deck = 12 * 0.153 * 200, 3.4 * 40 * 2
    in_web = (force - deck) / (4.25 * 12)
    assert strength(12, 3, 2)["sagging"] == pytest.approx(deck * (33 - 1) + (force - deck) * (28 - in_web / 2))


def test_it_changes_nothing_in_hogging():
    assert strength(6, 3, 6, "-1 kip-ft")["hogging"] == pytest.approx(strength(6, 0, 6, "-1 kip-ft")["hogging"])
