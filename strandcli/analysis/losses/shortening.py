"""Elastic shortening. The loss depends on the force that is left, so the two are solved together."""

from collections.abc import Sequence
from typing import NamedTuple

from strandcli.working.sheet import Sheet


class Tendon(NamedTuple):
    area: float
    eccentricity: float
    stress: float
    modulus: float  # zero if the stress is already that after release


def _solve(w: Sheet, tendons: Sequence[Tendon]) -> tuple[float, float]:
    """P and Mp, from the two linear equations that say each is the sum of what the groups keep."""
    area, inertia, weight = w["Ag"], w["Ig"], w["Mg"]
    k0, k1, k2 = (sum(t.area * t.modulus / w["Eci"] * t.eccentricity**power for t in tendons) for power in range(3))
    force = sum(t.area * t.stress for t in tendons) + k1 * weight / inertia
    moment = sum(t.area * t.stress * t.eccentricity for t in tendons) + k2 * weight / inertia
    a, b, c, d = 1 + k0 / area, k1 / inertia, k1 / area, 1 + k2 / inertia
    return (force * d - b * moment) / (a * d - b * c), (a * moment - c * force) / (a * d - b * c)


def work_force_after_release(w: Sheet, tendons: Sequence[Tendon]) -> None:
    """A group in concrete that is stretched is taken to gain nothing."""
    while True:
        force, moment = _solve(w, tendons)
        stretched = [
            t.modulus > 0 and force / w["Ag"] + (moment - w["Mg"]) * t.eccentricity / w["Ig"] < 0 for t in tendons
        ]
        if not any(stretched):
            break
        tendons = [t._replace(modulus=0.0) if gains else t for t, gains in zip(tendons, stretched, strict=True)]
    w.state("P", force, "of all groups at fsi, solved together with their shortening", "force")
    w.state("Mp", moment, "its moment about the centroid", "moment")


def shortening(w: Sheet) -> float:
    w.stress("fcgp", "P / Ag + (Mp - Mg) * e / Ig", "concrete stress at the strands")
    return w.stress("ES", "max(Ep / Eci * fcgp, 0)", "elastic shortening")
