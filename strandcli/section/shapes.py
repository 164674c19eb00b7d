"""The named shapes."""

import math
from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from strandcli.section.circles import Circle, round_section, voided_slab
from strandcli.section.geometry import Section, mirrored
from strandcli.section.polygon import ShapeError, polygon
from strandcli.section.standard import NAMES, standard_section


def _require(holds: bool, key: str, remedy: str) -> None:
    if not holds:
        raise ShapeError(key, remedy)


def _rectangle(width: float, height: float) -> Section:
    return polygon(mirrored((width / 2, 0), (width / 2, height)))


def _tee(
    stems: int,
    width: float,
    height: float,
    flange_thickness: float,
    web_width: float,
    web_width_bottom: float | None = None,
) -> Section:
    top, bottom = web_width, web_width_bottom or web_width
    _require(flange_thickness < height, "flange_thickness", "the flange must be thinner than height")
    for key, stem in (("web_width", top), ("web_width_bottom", bottom)):
        _require(stems * stem <= width, key, "the stems must fit within width; give the width of one stem")
    under = height - flange_thickness
    centre = 0 if stems == 1 else width / 4
    inner = () if stems == 1 else ((centre - top / 2, under), (centre - bottom / 2, 0))
    outer = (centre + bottom / 2, 0), (centre + top / 2, under), (width / 2, under), (width / 2, height)
    return polygon(mirrored(*inner, *outer), web_width=stems * min(top, bottom))


def _inverted_tee(width: float, height: float, ledge_height: float, web_width: float) -> Section:
    _require(ledge_height < height, "ledge_height", "the ledge must be lower than height")
    _require(web_width <= width, "web_width", "the web must be no wider than width")
    ledge, web = width / 2, web_width / 2
    outline = mirrored((ledge, 0), (ledge, ledge_height), (web, ledge_height), (web, height))
    return polygon(outline, web_width=web_width)


def _box(width: float, height: float, web_width: float, top_thickness: float, bottom_thickness: float) -> Section:
    _require(2 * web_width < width, "web_width", "two walls must fit within width; give the width of one wall")
    _require(top_thickness + bottom_thickness < height, "top_thickness", "both flanges must fit within height")
    inside = width / 2 - web_width
    void = mirrored((inside, bottom_thickness), (inside, height - top_thickness))
    return replace(polygon(mirrored((width / 2, 0), (width / 2, height)), [void], 2 * web_width), family="box")


def _hollow_core(width: float, height: float, cores: int, core_diameter: float) -> Section:
    _require(core_diameter < height, "core_diameter", "the cores must be smaller than height")
    _require(cores * core_diameter < width, "cores", "cores × core_diameter must be less than width")
    webs = width - cores * core_diameter
    pitch = core_diameter + webs / (cores + 1)
    voids = [Circle(pitch * (i - (cores - 1) / 2), height / 2, core_diameter) for i in range(cores)]
    return replace(voided_slab(width, height, voids, webs), family="hollow-core")


def _circle(diameter: float, wall: float | None = None) -> Section:
    _require(2 * (wall or 0) < diameter, "wall", "two walls must fit within diameter; leave wall out if it is solid")
    return round_section(diameter, wall)


def _octagon(width: float) -> Section:
    half, flat = width / 2, width * (math.sqrt(2) - 1) / 2
    outline = mirrored((flat, 0), (half, half - flat), (half, half + flat), (flat, width))
    return polygon(outline, web_width=width)


class Shape(NamedTuple):
    build: Callable[..., Section]
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()


_TEE = ("width", "height", "flange_thickness", "web_width")
SHAPES = {
    "rectangle": Shape(_rectangle, ("width", "height")),
    "tee": Shape(partial(_tee, 1), _TEE, ("web_width_bottom",)),
    "double-tee": Shape(partial(_tee, 2), _TEE, ("web_width_bottom",)),
    "inverted-tee": Shape(_inverted_tee, ("width", "height", "ledge_height", "web_width")),
    "box": Shape(_box, ("width", "height", "web_width", "top_thickness", "bottom_thickness")),
    "hollow-core": Shape(_hollow_core, ("width", "height", "cores", "core_diameter")),
    "octagon": Shape(_octagon, ("width",)),
    "circle": Shape(_circle, ("diameter",), ("wall",)),
    "polygon": Shape(polygon, ("outline",), ("voids",)),
    **{name: Shape(partial(standard_section, name)) for name in NAMES},
}


@lru_cache(maxsize=512)
def make_section(shape: str, **sizes: Hashable) -> Section:
    """The members of a schedule share a few sections, so each is built once."""
    return SHAPES[shape].build(**sizes)
