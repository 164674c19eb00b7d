"""The agencies' standard shapes. Their file is read only when one is asked for."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from strandcli.section.circles import Circle, voided_slab
from strandcli.section.geometry import Family, Ring, Section, mirrored
from strandcli.section.polygon import polygon

CREDIT = (
    "The dimensions are the agencies'. All but the AASHTO I-beams and bulb tees are as transcribed by the "
    "bridgebeams project (C. Caprani, MIT licence)."
)
UNCONFIRMED = "its dimensions are not confirmed against any printed copy"
_NUMERALS = ("i", "ii", "iii", "iv")
NAMES = (
    *(f"aashto-{numeral}" for numeral in (*_NUMERALS, "v", "vi")),
    *(f"bt-{depth}" for depth in (54, 63, 72)),
    *(f"tx{depth}" for depth in (28, 34, 40, 46, 54, 62, 70)),
    *(f"wf{depth}g" for depth in (36, 42, 50, 58, 66, 74, 83, 95, 100)),
    *(f"fib-{depth}" for depth in (36, 45, 54, 63, 72, 78, 84, 96)),
    *(f"nu{depth}" for depth in (900, 1100, 1350, 1600, 1800, 2000)),
    *(f"b{numeral}-{width}" for numeral in _NUMERALS for width in (36, 48)),
    *(f"s{numeral}-{width}" for width in (36, 48) for numeral in _NUMERALS),
    *("8dt24", "8dt32", "10dt24", "10dt32", "10dt26", "10dt34"),
)


class Standard(NamedTuple):
    """One row of the file, which data/README.md describes."""

    name: str
    type: str
    family: str
    basis: str
    source: str
    web_width: str
    half_outline: str
    half_void: str
    round_voids: str


@cache
def standards() -> dict[str, Standard]:
    _, *lines = (Path(__file__).parent / "data" / "standard.csv").read_text(encoding="utf-8").splitlines()
    return {row.name: row for row in (Standard(*line.split(",")) for line in lines)}


def is_unconfirmed(shape: str | None) -> bool:
    return shape in NAMES and standards()[shape].basis == "U"


def _whole(half: str) -> Ring:
    numbers = [float(word) for word in half.split()]
    return mirrored(*zip(numbers[::2], numbers[1::2], strict=True))


def standard_section(name: str) -> Section:
    row = standards()[name]
    section = polygon(_whole(row.half_outline), [_whole(row.half_void)] if row.half_void else [], float(row.web_width))
    if numbers := [float(word) for word in row.round_voids.split()]:
        voids = [Circle(*numbers[i : i + 3]) for i in range(0, len(numbers), 3)]
        section = voided_slab(section.right - section.left, section.height, voids, section.web_width)
    return replace(section, family=cast(Family, row.family))
