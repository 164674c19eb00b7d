"""The named shapes."""

import math
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

from strandcli.section.geometry import Point, Ring, Section, Slice
from strandcli.section.polygon import ShapeError, polygon


def _mirrored(*right: Point) -> Ring:
    """A symmetrical outline from its right half, listed from the soffit up."""
    return (*right, *((-x, y) for x, y in reversed(right)))


def _require(holds: bool, key: str, remedy: str) -> None:
    if not holds:
        raise ShapeError(key, remedy)


def _rectangle(width: float, height: float) -> Section:
    return polygon(_mirrored((width / 2, 0), (width / 2, height)))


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
    return polygon(_mirrored(*inner, *outer), web_width=stems * min(top, bottom))


def _inverted_tee(width: float, height: float, ledge_height: float, web_width: float) -> Section:
    _require(ledge_height < height, "ledge_height", "the ledge must be lower than height")
    _require(web_width <= width, "web_width", "the web must be no wider than width")
    ledge, web = width / 2, web_width / 2
    outline = _mirrored((ledge, 0), (ledge, ledge_height), (web, ledge_height), (web, height))
    return polygon(outline, web_width=web_width)


def _box(width: float, height: float, web_width: float, top_thickness: float, bottom_thickness: float) -> Section:
    _require(2 * web_width < width, "web_width", "two walls must fit within width; give the width of one wall")
    _require(top_thickness + bottom_thickness < height, "top_thickness", "both flanges must fit within height")
    inside = width / 2 - web_width
    void = _mirrored((inside, bottom_thickness), (inside, height - top_thickness))
    return polygon(_mirrored((width / 2, 0), (width / 2, height)), [void], 2 * web_width)


def _hollow_core(width: float, height: float, cores: int, core_diameter: float) -> Section:
    _require(core_diameter < height, "core_diameter", "the cores must be smaller than height")
    _require(cores * core_diameter < width, "cores", "cores × core_diameter must be less than width")
    r, middle, bands = core_diameter / 2, height / 2, 24
    slices = [Slice(0, middle - r, width, width)]
    # Each band has exactly the area and the centroid of its part of the circles.
    for start, end in pairwise(math.pi * (i / bands - 0.5) for i in range(bands + 1)):
        low, high = r * math.sin(start), r * math.sin(end)
        area = cores * r**2 * (end - start + (math.sin(2 * end) - math.sin(2 * start)) / 2)
        first = cores * 2 / 3 * r**3 * (math.cos(start) ** 3 - math.cos(end) ** 3)
        mean = area / (high - low)
        tilt = 6 * (first - area * (low + high) / 2) / (high - low) ** 2
        slices.append(Slice(middle + low, middle + high, width - mean + tilt, width - mean - tilt))
    slices.append(Slice(middle + r, height, width, width))
    pitch = r * 2 + (width - cores * core_diameter) / (cores + 1)
    circle = [(r * math.cos(math.tau * i / 48), middle + r * math.sin(math.tau * i / 48)) for i in range(48)]
    voids = [tuple((x + pitch * (i - (cores - 1) / 2), y) for x, y in circle) for i in range(cores)]
    outline = _mirrored((width / 2, 0), (width / 2, height))
    return Section.of(slices, outline, voids, width - cores * core_diameter)


def _octagon(width: float) -> Section:
    half, flat = width / 2, width * (math.sqrt(2) - 1) / 2
    outline = _mirrored((flat, 0), (half, half - flat), (half, half + flat), (flat, width))
    return polygon(outline, web_width=width)


def _girder(top: float, bottom: float, web: float, *depths: float) -> Section:
    fillet = depths[2]
    half_widths = (top / 2, top / 2, web / 2 + fillet, web / 2, web / 2, bottom / 2, bottom / 2)
    levels = [sum(depths[i:]) for i in range(len(half_widths))]
    return polygon(_mirrored(*reversed(dict.fromkeys(zip(half_widths, levels, strict=True)))), web_width=web)


# Top, bottom and web width; then the depths of the top flange, top taper, fillet, web, bottom taper
# and bottom flange. In inches.
_GIRDERS = {
    "aashto-i": (12, 16, 6, 4, 3, 0, 11, 5, 5),
    "aashto-ii": (12, 18, 6, 6, 3, 0, 15, 6, 6),
    "aashto-iii": (16, 22, 7, 7, 4.5, 0, 19, 7.5, 7),
    "aashto-iv": (20, 26, 8, 8, 6, 0, 23, 9, 8),
    "aashto-v": (42, 28, 8, 5, 3, 4, 33, 10, 8),
    "aashto-vi": (42, 28, 8, 5, 3, 4, 42, 10, 8),
    "bt-54": (42, 26, 6, 3.5, 2, 2, 36, 4.5, 6),
    "bt-63": (42, 26, 6, 3.5, 2, 2, 45, 4.5, 6),
    "bt-72": (42, 26, 6, 3.5, 2, 2, 54, 4.5, 6),
}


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
    "polygon": Shape(polygon, ("outline",), ("voids",)),
    **{name: Shape(partial(_girder, *sizes)) for name, sizes in _GIRDERS.items()},
}


@lru_cache(maxsize=512)
def make_section(shape: str, **sizes: Any) -> Section:
    """The members of a schedule share a few sections, so each is built once."""
    return SHAPES[shape].build(**sizes)
