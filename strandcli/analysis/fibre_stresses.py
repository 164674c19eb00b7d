"""The elastic stresses in the gross precast section, about both axes where it or its strand is unsymmetrical."""

from strandcli.analysis.prestress import Prestress
from strandcli.member.model import Bar
from strandcli.section.geometry import Point, moments
from strandcli.working.sheet import Sheet

DEPTH_IN_TENSION = "h * ft / (ft + max(f_top, f_bot))"
_AT_CORNER = "P / Ag + ((My * Ig + Mx * Ixy) * u - (Mx * Iy + My * Ixy) * v) / (Ig * Iy - Ixy ** 2)"


def is_skew(prestress: Prestress) -> bool:
    section = prestress.section
    offset = any(group.offset is not None for group, _ in prestress.groups)
    return offset or abs(section.across.product) > 1e-9 * section.inertia


class FibreStresses:
    """Works f_top and f_bot, compression positive, under the prestress at x and Mg, which the sheet must hold.

    In skew bending they are those of the two corners that carry the most and the least.
    """

    def __init__(self, w: Sheet, prestress: Prestress, x: float, skew: bool) -> None:
        self.section, self.skew = prestress.section, skew
        prestress.work(w, x)
        if skew:
            self._work_corners(w, prestress, x)
        else:
            w.stress("f_top", "P / Ag - (Mp - Mg) * (h - yb) / Ig", "compression positive")
            w.stress("f_bot", "P / Ag + (Mp - Mg) * yb / Ig")

    def _work_corners(self, w: Sheet, prestress: Prestress, x: float) -> None:
        across = self.section.across
        w.state("Iy", across.inertia, "about the vertical axis", "inertia")
        w.state("Ixy", across.product, "the product of inertia", "inertia")
        w.let("moment", "Mx", "Mp - Mg")
        terms = []
        for i, ((group, _), force) in enumerate(zip(prestress.groups, prestress.forces(x), strict=True), 1):
            if group.offset is not None and force:
                w.given("force", **{f"P_{i}": force})
                w.given("length", **{f"xp_{i}": group.offset}, xc=across.centroid)
                terms.append(f"P_{i} * (xp_{i} - xc)")
        w.let("moment", "My", " + ".join(terms) or "0")
        self._plane = Sheet(False, after=w)
        corners = sorted(self.section.outline, key=self._at)
        low, high = sorted((corners[0], corners[-1]), key=lambda corner: corner[1])
        for symbol, corner in (("f_top", high), ("f_bot", low)):
            self._at(corner, w, symbol, "at the corner u across and v up from the centroid; compression positive")

    def _at(self, point: Point, w: Sheet | None = None, symbol: str = "f", note: str = "") -> float:
        w = w or self._plane
        w.given("length", u=point[0] - self.section.across.centroid, v=point[1] - self.section.centroid)
        return w.stress(symbol, _AT_CORNER, note)

    def stretched(self, bar: Bar) -> int:
        """How many of a row within the levels of the tension are in it. They are taken as centred on the concrete."""
        if not self.skew or bar.y is None:
            return bar.count
        middle, places = sum(self.section.sides(bar.y)) / 2, max(bar.count // bar.bundle, 1)
        offsets = [(bar.spacing or 0.0) * (i - (places - 1) / 2) for i in range(places)]
        return bar.bundle * sum(self._at((middle + offset, bar.y)) < 0 for offset in offsets)

    def work_tension(self, w: Sheet, face: str) -> tuple[float, float]:
        """Work T on the uncracked section, from ft. Give the levels between which a bar is surely in the tension."""
        section = self.section
        if self.skew:
            area, centroid = section.part(lambda point: -self._at(point))
            w.state("At", area, "area in tension", "area")
            w.state("ft_mean", -self._at(centroid), "at its centroid", "stress")
            w.let("force", "T", "ft_mean * At")
            # The zone is a wedge at a corner, whose centroid is a third of the way in.
            reach = 3 * (section.height - centroid[1] if face == "top" else centroid[1])
            return (section.height - reach / 2, section.height) if face == "top" else (0.0, reach / 2)
        depth = w.length("ht", DEPTH_IN_TENSION, "depth in tension")
        low, high = (section.height - depth, section.height) if face == "top" else (0.0, depth)
        area, first, _ = moments(section.slices, low, high)
        w.state("At", area, "area in tension", "area")
        w.state(
            "zt", high - first / area if face == "top" else first / area, f"its centroid, from the {face}", "length"
        )
        w.let("force", "T", "ft * (1 - zt / ht) * At")
        return low, high
