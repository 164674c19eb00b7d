"""Shortened working says the same as the whole."""

from strandcli.units import US
from strandcli.working.brief import Grid, Shortener
from strandcli.working.plain import step_parts
from strandcli.working.sheet import Sheet

NAMES = "low", "middle", "high"


def forces(stress, doubt=""):
    w = Sheet(True)
    for i, name in enumerate(NAMES, 1):
        w.given("area", A=i)
        w.given("stress", f=stress)
        w.let("force", f"P_{i}", "A * f", f"group {name}" + doubt * (i == 3))
    w.let("force", "P", "P_1 + P_2 + P_3")
    w.let("force", "Q", "max(P - 100, 0) / 2 + 10")
    return w.steps


def printed(parts):
    return [
        part.rows
        if isinstance(part, Grid)
        else " = ".join(step_parts(part, US))
        if part.step.symbol
        else part.step.note
        for part in parts
    ]


def test_the_subject_is_worked_and_the_others_are_rows():
    assert printed(Shortener(US, NAMES).shorten(forces(100), "§1", "middle")) == [
        "P,2 = A × f = 2 × 100 = 200 kip",
        [["1 low", "1", "100"], ["2 middle", "2", "200"], ["3 high", "3", "300"]],
        "P = Σ(P,i) = 100 + 200 + 300 = 600 kip",
        "Q = max(P - 100, 0) / 2 + 10 = max(600 - 100, 0) / 2 + 10 = 260 kip",
    ]


def test_only_the_same_figures_are_referred_back():
    shortener = Shortener(US, NAMES)
    shortener.shorten(forces(100), "§1")
    assert printed(shortener.shorten(forces(100), "§2")) == ["As in §1: P,i; P; Q."]
    assert printed(shortener.shorten(forces(101), "§3"))[-2:] == [
        "P = Σ(P,i) = 606 kip",
        "Q = max(606 - 100, 0) / 2 + 10 = 263 kip",
    ]


def test_a_note_of_one_group_is_never_folded_away():
    parts = Shortener(US, NAMES).shorten(forces(100, "; not confirmed"), "§1")
    assert [part.step.note for part in parts[:2]] == ["group low", "group high; not confirmed"]
