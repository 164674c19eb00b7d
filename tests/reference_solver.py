"""The same section in concreteproperties, built from the member's mapping and none of the code under test."""

import math
import warnings

import numpy as np
import shapely
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.material import Concrete, SteelStrand
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from sectionproperties.pre.library import circular_section_by_area

EP = 28_500


def _concrete(fc, beta):
    return Concrete(
        name=f"{fc} ksi",
        density=1,
        stress_strain_profile=profiles.ConcreteLinear(57 * math.sqrt(1000 * fc)),
        ultimate_stress_strain_profile=profiles.RectangularStressBlock(fc, 0.85, beta, 0.003),
        flexural_tensile_strength=0.5,
        colour="grey",
    )


def _strand(stress, points):
    beyond = np.geomspace(0.0087, 0.2, points)
    strains = [0.0086, *beyond]
    stresses = [EP * 0.0086, *(270 - 0.04 / (beyond - 0.007))]
    curve = profiles.StrandProfile(
        strains=[*(-e for e in strains[::-1]), 0, *strains],
        stresses=[*(-f for f in stresses[::-1]), 0, *stresses],
        yield_strength=243,
    )
    return SteelStrand(name="strand", density=1, stress_strain_profile=curve, colour="black", prestress_stress=stress)


def second_moment(shape):
    """About the horizontal axis through the centroid, by the shoelace formula."""
    shape = shapely.geometry.polygon.orient(shape)
    total = 0.0
    for ring in (shape.exterior, *shape.interiors):
        x, y = (np.array(ring.coords) - (0, shape.centroid.y)).T
        total += np.sum((x[:-1] * y[1:] - x[1:] * y[:-1]) * (y[:-1] ** 2 + y[:-1] * y[1:] + y[1:] ** 2)) / 12
    return total


def reference_section(shape, fc, rows, fse=160, deck=None, curve_points=200):
    """`shape` is symmetrical about x = 0; `rows` are (area, y); `deck` is (shape, fc). In kip and in.

    Our assumptions are kept: no holes for the strand, and a starting strain that includes εce.
    """
    beta = min(max(0.85 - 0.05 * ((deck[1] if deck else fc) - 4), 0.65), 0.85)
    centroid, inertia = shape.centroid.y, second_moment(shape)
    force = sum(area * fse for area, _ in rows)
    moment = sum(area * fse * (centroid - y) for area, y in rows)
    parts = [Geometry(shape, _concrete(fc, beta))] + ([Geometry(deck[0], _concrete(deck[1], beta))] if deck else [])
    for area, y in rows:
        strain = (force / shape.area + moment * (centroid - y) / inertia) / (57 * math.sqrt(1000 * fc))
        material = _strand(fse + EP * strain, curve_points)
        parts.append(circular_section_by_area(area, 4, material).shift_section(0, y))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the strands overlapping the concrete, which is meant
        return PrestressedSection(CompoundGeometry(parts), moment_centroid=(0, centroid))
