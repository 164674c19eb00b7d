"""Decide where embedment and flexure are checked, and make those checks under any one method."""

from collections.abc import Iterator
from functools import cached_property

from strandcli.analysis.bending import Bending
from strandcli.analysis.bond import Bond, bond_ends
from strandcli.analysis.capacity import Capacity, Resistance
from strandcli.analysis.search import Worst, failing_stretches, worst_point
from strandcli.analysis.statics import Statics, overhangs
from strandcli.checks.embedment import embedment_check
from strandcli.checks.flexure import flexure_check
from strandcli.checks.outcome import Check, Outcome, Verdict, judge
from strandcli.codes import CODES
from strandcli.methods.registry import STRAND_METHODS
from strandcli.tolerance import ROUNDING


def no_length(governs: str | None, which: str) -> str:
    """Why there is no transfer or development length to check with."""
    return f"{governs} gives no {which} length" if governs else "no code covers FRP; name a method in governs"


class Development:
    def __init__(self, outcome: Outcome, statics: Statics | None) -> None:
        self.outcome, self.member, self.statics = outcome, outcome.member, statics
        self.moments = [(section, section.moment) for section in self.member.critical if section.moment is not None]
        self.loaded = bool(statics and statics.peaks())
        self._resistances: dict[bool, Resistance] = {}
        self._suspects: list[float] = []  # where some method has failed
        self.obstacle = self._obstacle()

    def _obstacle(self) -> str | None:
        """Why flexure cannot be checked, whichever method governs."""
        member = self.member
        if member.section is None:
            return "needs a [section]"
        if not self.outcome.nominal.strength:
            return "the section has no strands, and no bars with y or depth"
        if member.phi is None and not all(group.steel for group in member.groups):
            return "none of the codes gives φ for FRP; give a top-level phi"
        return None

    def _resistance(self, sagging: bool) -> Resistance:
        if sagging not in self._resistances:
            materials = CODES[self.member.code].materials(self.member)
            shared = None if materials.factored else self.outcome.nominal.bendings.get(sagging)
            self._resistances[sagging] = Resistance(shared or Bending(self.member, sagging, materials))
        return self._resistances[sagging]

    def bonds(self, method: str | None) -> list[Bond] | None:
        """None if the method gives some group no development length."""
        lengths = self.outcome.lengths(method)
        if lengths is None or any(each.development is None for each in lengths):
            return None
        return [Bond(group, each) for group, each in zip(self.member.groups, lengths, strict=True)]

    def capacities(self, bonds: list[Bond]) -> dict[bool, Capacity]:
        bars = [each.full for each in self.outcome.bars if each.bar.y is not None]
        return {way: Capacity(self._resistance(way), bonds, bars) for way in self.outcome.nominal.strength}

    @property
    def _default_section(self) -> float | str:
        """The section to check when the file names none, or why there is no such section."""
        member = self.member
        if member.length is None:
            return "needs a length, or a [[critical]] section"
        if member.kind == "pile":
            what = "a pile"
        elif any(group.cuts for group in member.groups):
            what = "a member with cuts"
        elif member.kind == "cantilever":
            return member.supports[0]
        elif any(overhangs(member)):
            what = "a member with an overhang"
        else:
            return member.length / 2
        return f"{what} has no default section; add a [[critical]] section, or [loads]"

    def sections(self, flexure_made: bool) -> list[tuple[float, str | None]]:
        """Where embedment is checked. It stands in wherever flexure is not."""
        member = self.member
        found = [(c.x, c.name) for c in member.critical if c.moment is None or not flexure_made]
        if self.statics and not flexure_made:
            found += [(x, None) for x in self.statics.peaks() if all(abs(x - at) > 1e-6 for at, _ in found)]
        if not member.critical and not self.loaded and not isinstance(default := self._default_section, str):
            found.append((default, None))
        return found

    @cached_property
    def _stations(self) -> list[float]:
        assert self.statics is not None
        length, end = self.member.end, self.statics.end
        points = {0.0, end, length / 2}
        for group in self.member.groups:
            points.update((group.harp, length - group.harp), *(segment[:2] for segment in group.segments))
        return [x for x in points if x <= end]

    def _worst(self, capacities: dict[bool, Capacity], floor: float = 0.0) -> Worst:
        assert self.statics is not None
        corners = next(iter(capacities.values())).landmarks.corners
        return worst_point(self.statics, capacities, self._stations, corners, floor)

    def checks(self, method: str | None, bonds: list[Bond], explain: bool) -> list[Check]:
        flexure = self.obstacle is None and all(bond.transfer is not None for bond in bonds)
        checks = [
            embedment_check(self.member, bond, STRAND_METHODS[method or ""].reference, x, name, explain)
            for x, name in self.sections(flexure)
            for bond in bonds
        ]
        if flexure and (self.moments or self.loaded):
            capacities = self.capacities(bonds)
            for section, moment in self.moments:
                checks.append(flexure_check(capacities[self.member.sags(moment)], section.x, moment, section, explain))
            if self.statics and self.loaded:
                worst = self._worst(capacities)
                for x, moment, _ in (worst, *self._other_failures(capacities, worst)):
                    checks.append(flexure_check(capacities[self.member.sags(moment)], x, moment, self.statics, explain))
        return checks

    def _other_failures(self, capacities: dict[bool, Capacity], worst: Worst) -> list[Worst]:
        """A waiver narrowed to the worst point must not hide a failure somewhere else along the member."""
        assert self.statics is not None
        narrowed = any(w.check == "flexure" and (w.x is not None or w.subject) for w in self.member.waivers)
        if not narrowed or worst.ratio <= 1:
            return []
        places = [worst.x, *self._stations, *next(iter(capacities.values())).landmarks.corners]
        peaks = failing_stretches(self.statics, capacities, places)
        return [peak for start, end, peak in peaks if not start <= worst.x <= end]

    def _flexure_fails(self, bonds: list[Bond]) -> bool:
        capacities = self.capacities(bonds)
        known = [(section.x, moment) for section, moment in self.moments]
        known += [(x, self.statics.moment(x)) for x in self._suspects[-2:] if self.statics]
        if any(judge(abs(moment), capacities[self.member.sags(moment)].design(x)) == "fail" for x, moment in known):
            return True
        if self.loaded and (worst := self._worst(capacities, 1 + ROUNDING)).ratio > 1 + ROUNDING:
            self._suspects.append(worst.x)
            return True
        return False

    def by_method(self) -> Iterator[tuple[str, Verdict]]:
        """The verdict of embedment and flexure if each method governed. Each stops at its first failure.

        Waivers play no part: a waived failure is still no support from that method.
        """
        groups = self.outcome.groups
        sections = self.sections(self.obstacle is None)
        flexure = self.obstacle is None and bool(self.moments or self.loaded)
        otherwise: Verdict = "pass" if (sections or flexure) and not self.left_out(self.obstacle) else "unchecked"
        names = [name for name in groups[0].lengths if STRAND_METHODS[name].complete] if groups else []
        for each in groups[1:]:
            names = [name for name in names if name in each.lengths]
        short: set[str] = set()
        for each in groups:
            for distance, debonded in {end for x, _ in sections for end in bond_ends(each.group, x)}:
                most, lengths = distance * (1 + ROUNDING), each.lengths
                short |= {name for name in names if not lengths[name].from_end(debonded) <= most}
        for name in names:
            fails = name in short or (flexure and self._flexure_fails(self.bonds(name) or []))
            yield name, "fail" if fails else otherwise

    def left_out(self, obstacle: str | None) -> str | None:
        """Why a load or moment that the member gives goes unchecked, if one does."""
        if self.member.loads and self.statics is None:
            return "the loads need the member's length"
        return obstacle if self.moments or self.loaded else None

    def run(self) -> None:
        outcome, member = self.outcome, self.member
        bonds = self.bonds(member.governs)
        lacking = None
        if bonds is None:
            lacking = no_length(member.governs, "development")
        else:
            outcome.checks += self.checks(member.governs, bonds, outcome.explain)
        no_transfer = any(bond.transfer is None for bond in bonds or ())
        obstacle = lacking or self.obstacle or (no_length(member.governs, "transfer") if no_transfer else None)
        made = {check.id for check in outcome.checks}
        if left_out := self.left_out(obstacle):
            outcome.skip(left_out, "flexure")
            outcome.unchecked_because = f"flexure was not checked: {left_out}"
        elif "flexure" not in made and (member.groups or member.section):
            outcome.skip("the loads give no moment" if member.loads else "no loads given", "flexure")
        elif "flexure" in made and not self.loaded:
            outcome.skip("no loads given, so only the critical sections were checked", "flexure-whole-length")
        if member.groups and not made:
            reason = lacking or str(self._default_section)
            outcome.skip(reason, "embedment")
            outcome.unchecked_because = f"embedment was not checked: {reason}"
        elif made and member.length is None:
            outcome.skip("no length given, so bond was worked from the left end only", "right-end")
        outcome.by_method.update(self.by_method())
