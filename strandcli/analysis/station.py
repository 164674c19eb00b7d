"""One section near an end, under the loads. It works what a code's rules for the end zone ask of it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from strandcli.analysis.actions import Actions, Case
from strandcli.analysis.capacity import Capacity, Steel
from strandcli.analysis.cracking import (
    work_composite_cracking,
    work_composite_section,
    work_junction_cracking,
    work_web_cracking,
)
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.stirrups import weakest, work_stirrups
from strandcli.member.model import Member
from strandcli.section.curves import BAR_ES
from strandcli.units import Kind
from strandcli.working.sheet import Sheet

Row = tuple[int, float, float]  # a layer's index, its area, and what that is multiplied by


def _sum(w: Sheet, symbol: str, name: str, rows: Iterable[Row], note: str, kind: Kind = "stress") -> float:
    """Work the sum of each layer's area times a stress, or a share."""
    total: Kind = "force" if kind == "stress" else "area"
    if not w.recording:
        return w.state(symbol, sum([area * value for _, area, value in rows]), note, total)
    terms = []
    for index, area, value in rows:
        if value:
            w.given("area", **{f"A_{index + 1}": area})
            w.given(kind, **{f"{name}_{index + 1}": value})
            terms.append(f"A_{index + 1} * {name}_{index + 1}")
    return w.let(total, symbol, " + ".join(terms) or "0", note)


def tension_steel(capacity: Capacity, steel: Steel) -> Iterator[tuple[int, float, float, float]]:
    """The index, area and depth of each layer in the tension half, and the design stress that it can develop."""
    bending = capacity.bending
    for index, layer in enumerate(bending.developed(steel.levels)):
        area, depth = layer.beyond(bending.block.height / 2)
        if area:
            bar = index - len(steel.states)
            reached = steel.states[index].stress if bar < 0 else steel.bar_shares[bar] * layer.cap
            yield index, area, depth, min(reached, layer.stress(1.0))


@dataclass(eq=False, repr=False)
class Station:
    """Each result is found once, when a rule first asks for it."""

    capacity: Capacity
    prestress: Prestress
    actions: Actions
    x: float
    away: int  # from the support: 1 to the right, or -1
    shear_at: float  # where the shear is read
    bent_at: float  # where the way of bending is read

    @property
    def member(self) -> Member:
        return self.capacity.member

    @property
    def sagging(self) -> bool:
        return self.capacity.bending.block.sagging

    @property
    def debonded(self) -> bool:
        return any(self.x <= g.debond[0] or self.member.end - self.x <= g.debond[1] for g in self.member.groups)

    def further(self, distance: float) -> "Station":
        x = min(max(self.x + self.away * distance, 0.0), self.member.end)
        return Station(self.capacity, self.prestress, self.actions, x, self.away, x, x)

    @cached_property
    def case(self) -> Case | None:
        """Of the load cases that bend it this way, the one with the most shear."""
        cases = self.actions.bending(self.bent_at, self.sagging)
        return self.actions.shear_case(self.shear_at, self.away > 0, cases) if cases else None

    @cached_property
    def tension_steel(self) -> list[tuple[int, float, float, float]]:
        return list(tension_steel(self.capacity, self.capacity.steel(self.x)))

    @cached_property
    def _shear(self) -> float:
        return self.case.shear(self.shear_at, just_right=self.away > 0) if self.case else 0.0

    def work_actions(self, w: Sheet) -> None:
        moment, shear = self.actions.moment(self.x, self.sagging), self._shear
        if w.recording:
            w.state("x", self.x, "from the left end", "length")
            if moment:
                self.actions.case(self.x, self.sagging).work(w, self.x)
            if self.shear_at != self.x:
                w.remark("A load stands between the face and this section, so the shear is that at the face.")
            if self.case:
                self.case.work(w, self.shear_at, "Vu", self.away > 0)
        w.given("moment", Mu=moment, M_max=self.actions.peak(self.sagging))
        w.given("force", Vu=abs(shear), Nu=-self.member.axial)

    def work_stirrups(self, w: Sheet) -> bool:
        zone = weakest(self.member, self.x, self.x)
        if zone is None and self.member.stirrups:
            w.remark("No stirrups count here: they stop too soon, or are further apart than 3/4 of the depth.")
        return work_stirrups(w, zone)

    def work_prestress(self, w: Sheet) -> None:
        self.prestress.work_precompression(w, self.x, self.sagging)
        self.prestress.work_lift(w, self.x, self._shear, self.away > 0)
        w.given("length", bw=self.prestress.section.web_width)

    def work_web_cracking(self, w: Sheet, fc: float) -> float:
        work_web_cracking(w, self.prestress, self.x, self._shear, self.sagging, self.away > 0, fc)
        return work_junction_cracking(w, self.member, self.x)

    def work_composite_cracking(self, w: Sheet) -> float:
        return work_composite_cracking(w, self.member, self.x, self.sagging)

    def work_composite_section(self, w: Sheet) -> None:
        work_composite_section(w, self.member, self.x)

    def work_depth(self, w: Sheet) -> None:
        bending, steel = self.capacity.bending, self.capacity.steel(self.x)
        anchored = [state.progress == 1 for state in steel.states] + [share == 1 for share in steel.bar_shares]
        # Strand that is not bonded here adds no depth, so long as some other steel of the tension half is.
        absent = self.prestress.unbonded(self.x) if any(stress for *_, stress in self.tension_steel) else []
        depth = min(bending.effective_depth(self.x), bending.effective_depth(self.x, absent))
        w.given("length", H=bending.block.height, d=depth)
        w.given("area", Asl=sum([area for i, area, _, _ in self.tension_steel if anchored[i]]))

    def work_strand_depth(self, w: Sheet) -> None:
        groups = len(self.member.groups)
        bonded = [(area, depth) for i, area, depth, stress in self.tension_steel if i < groups and stress]
        total = sum([area for area, _ in bonded])
        w.given("length", dp=sum([area * depth for area, depth in bonded]) / total if bonded else w["d"])

    def work_steel(self, w: Sheet) -> None:
        capacity, block, rows = self.capacity, self.capacity.bending.block, self.tension_steel
        for index, *_ in rows if w.recording else ():
            if index < len(capacity.bonds) and capacity.bonds[index].state(self.x).stress:
                capacity.bonds[index].work(w, self.x, f"_{index + 1}")
        force = _sum(w, "T", "fpx", [(i, area, stress) for i, area, _, stress in rows], "steel in the tension half")
        depth = sum([area * stress * depth for _, area, depth, stress in rows]) / force if force else 0.0
        axis = block.neutral_axis(force)
        w.given("length", H=block.height)
        w.state("de", depth, "to the centroid of that force", "length")
        w.state("z", depth - block.resultant(axis)[1] / force if axis else 0.0, "its lever arm", "length")

    def work_stiffness(self, w: Sheet) -> None:
        capacity, member, steel = self.capacity, self.member, self.capacity.steel(self.x)
        moduli = [g.ep * bool(state.stress) for g, state in zip(member.groups, steel.states, strict=True)]
        moduli += [BAR_ES * share for share in steel.bar_shares]
        held = [g.fpu * state.share * bool(g.fse) for g, state in zip(member.groups, steel.states, strict=True)]
        layers = [(index, area) for index, area, _, _ in self.tension_steel]
        _sum(w, "EA", "E", [(i, area, moduli[i]) for i, area in layers], "a bar counts by its share of Ld")
        _sum(w, "Pu", "fu", [(i, area, held[i]) for i, area in layers if i < len(held)], "fpu × the share transferred")
        w.given("area", Act=capacity.bending.block.tension_half)
        w.given("stress", Ec=member.concrete.ec)
        w.state("φf", capacity.resistance.phi(steel.levels, steel.states), "for flexure")
        self.prestress.work_lift(w, self.x, self._shear, self.away > 0)
