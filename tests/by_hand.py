"""Textbook working for rectangles, written apart from the program."""

import math

from scipy.optimize import brentq

MPA = 6.894757293168361
EP = 28_500


def strand_stresses(width, height, fc, rows, fse=160):
    """Strain compatibility by the PCI Handbook, in kip and in. `rows` are (area, depth from the compressed face)."""
    beta = min(max(0.85 - 0.05 * (fc - 4), 0.65), 0.85)
    force = sum(area * fse for area, _ in rows)
    moment = sum(area * fse * (depth - height / 2) for area, depth in rows)

    def stress(depth, c):
        squeeze = force / (width * height) + moment * (depth - height / 2) / (width * height**3 / 12)
        strain = fse / EP + squeeze / (57 * math.sqrt(1000 * fc)) + 0.003 * (depth - c) / c
        return EP * strain if strain <= 0.0086 else 270 - 0.04 / (strain - 0.007)

    c = brentq(lambda c: 0.85 * fc * width * beta * c - sum(a * stress(d, c) for a, d in rows), 0.01, height)
    return [stress(depth, c) for _, depth in rows]


def aci_ld(fps, fse=160, db=0.5):
    return (fps - 2 / 3 * fse) * db


def block_moment(force, depth, block):
    """`block` is the force on each unit of the stress block's depth."""
    return force * (depth - force / block / 2)


def fctm(fc):
    """MPa, up to C50."""
    return 0.3 * fc ** (2 / 3)


def en_lengths(db, fsi, fse, design, fci, fc, bond=(0.19, 3.2, 1.2), fctd_share=0.7 / 1.5):
    """lpt and lbpd by 8.10.2, for sudden release and good bond, in mm and MPa. `bond` is α2, ηp1 and ηp2."""
    alpha, at_release, at_ultimate = bond
    fctd = fctd_share * fctm(fc)
    lpt = 1.25 * alpha * db * fsi / (at_release * fctd * (fci + 8) / (fc + 8))
    return lpt, 1.2 * lpt + alpha * db * (design - fse) / (at_ultimate * fctd)
