"""All that is worked out about a member before it is judged, and the member as one method sees it."""

from functools import cached_property

from strandcli.analysis.actions import Actions, given_actions, with_self_weight, worst_of
from strandcli.analysis.bending import Bending
from strandcli.analysis.bond import Bond
from strandcli.analysis.capacity import Capacity, Steel, Strength
from strandcli.analysis.flexure_line import FlexureLine
from strandcli.analysis.lengths import compare_bar, compare_group
from strandcli.analysis.losses.estimate import estimate
from strandcli.analysis.nominal import nominal
from strandcli.analysis.places import Places
from strandcli.analysis.resistance import Resistance
from strandcli.analysis.shift import Shift
from strandcli.codes import CODES
from strandcli.member.model import Member
from strandcli.methods.evaluate import Lengths
from strandcli.methods.registry import STRAND_METHODS
from strandcli.tolerance import near


class Study:
    """With `explain`, every sheet keeps its steps. Raises InputError if the member cannot be worked."""

    def __init__(self, member: Member, explain: bool) -> None:
        self.losses = estimate(member, explain)
        member = self.losses.member
        self.member, self.explain, self.code = member, explain, CODES[member.code]
        self.actions = given_actions(member, explain)
        self.self_weight = with_self_weight(member, self.actions, explain)
        self.heaviest = worst_of(member, self.actions, self.self_weight)
        self.places = Places(member, self.actions)
        self.nominal = nominal(member, self.places.ways, explain)
        pairs = zip(member.groups, self.nominal.stresses, strict=True)
        self.groups = [compare_group(member, group, stress, self.nominal, explain) for group, stress in pairs]
        self.bars = [compare_bar(member, bar, explain) for bar in member.bars]
        self._resistances: dict[bool, tuple[Resistance, dict[Steel, Strength]]] = {}

    @cached_property
    def no_flexure(self) -> str | None:
        """Why flexure cannot be checked, whichever method governs."""
        member = self.member
        if member.section is None:
            return "needs a [section]"
        if not self.nominal.strength:
            return "the section has no strands, and no bars with y or depth"
        if member.phi is None and not all(group.steel for group in member.groups):
            return "none of the codes gives φ for FRP; give a top-level phi"
        return None

    def no_length(self, which: str) -> str:
        """Why the governing method gives no transfer or development length to check with."""
        governs = self.member.governs
        if governs is None:
            return "no code covers FRP; name a method in governs"
        if any(group.wire for group in self.member.groups):
            return f'{governs} gives no {which} length for wire; set governs = "en-1992-2004"'
        if any(not each.group.tensioned and governs in each.skipped for each in self.groups):
            return f"{governs} has no meaning for untensioned strand; name a code's method in governs"
        return f"{governs} gives no {which} length; name another method in governs"

    def lengths(self, method: str | None) -> list[Lengths] | None:
        """A method's lengths for every group, or None if it lacks any."""
        found = [group.lengths[method] for group in self.groups if method and method in group.lengths]
        return found if len(found) == len(self.groups) else None

    def trial(self, method: str | None, *, in_full: bool) -> "Trial | None":
        """None if the method gives some group no development length."""
        lengths = self.lengths(method)
        if lengths is None or any(each.reach is None for each in lengths):
            return None
        bonds = [Bond(group, each) for group, each in zip(self.member.groups, lengths, strict=True)]
        return Trial(self, method, bonds, in_full)

    @property
    def complete_methods(self) -> list[str]:
        """Those that give every group both lengths."""
        names = [name for name in self.groups[0].lengths if STRAND_METHODS[name].complete] if self.groups else []
        for group in self.groups:
            names = [name for name in names if name in group.lengths and group.lengths[name].reach]
        return names

    def trials(self) -> list["Trial"]:
        return [trial for name in self.complete_methods if (trial := self.trial(name, in_full=False))]

    def capacity(self, bonds: list[Bond], sagging: bool) -> Capacity:
        if sagging not in self._resistances:
            materials, shared = self.code.materials(self.member), self.nominal.bendings.get(sagging)
            bending = shared if shared and shared.materials == materials else Bending(self.member, sagging, materials)
            self._resistances[sagging] = Resistance(bending), {}
        resistance, known = self._resistances[sagging]
        bars, summed = [each for each in self.bars if each.bar.y is not None], self.member.partial_development == "sum"
        hooks = [each.hook for each in bars]
        return Capacity(resistance, bonds, [each.full for each in bars], known, summed=summed, hooks=hooks)

    def checked_strength(self, sagging: bool) -> float:
        """Mn at mid-length, fully developed, as flexure counts it: by the code's laws, and no higher than each fps."""
        bending, lengths = self.capacity([], sagging).bending, self.lengths(self.member.governs)
        targets = (
            [bond.target for bond in map(Bond, self.member.groups, lengths)]
            if lengths and all(each.reach for each in lengths)
            else None
        )
        caps = targets or [max(each.fps, each.group.fse) for each in self.groups]
        layers = list(bending.developed(bending.levels(None)))
        layers[: len(caps)] = [layer._replace(cap=cap) for layer, cap in zip(layers, caps, strict=False)]
        phi = self._resistances[sagging][0].ductility(bending.levels(None)).phi if self.member.axial else 1.0
        solution = bending.solve(layers, self.member.axial / phi)
        return max(solution.moment, 0.0) if solution else 0.0


class Trial:
    """The member with one method's lengths. Unless it is `in_full`, only whether it passes is wanted."""

    def __init__(self, study: Study, method: str | None, bonds: list[Bond], in_full: bool) -> None:
        self.study, self.member, self.method, self.bonds = study, study.member, method, bonds
        self.in_full, self.explain = in_full, in_full and study.explain
        self.transfers = [bond.transfer for bond in bonds if bond.transfer is not None]
        self.slack = bonds[0].slack if bonds else 0.0
        self.has_flexure = study.no_flexure is None and len(self.transfers) == len(bonds)
        self.carries_loads = False  # it is already known to pass in flexure under [loads]
        self._capacities: dict[bool, Capacity] = {}

    def capacity(self, sagging: bool) -> Capacity:
        if sagging not in self._capacities:
            self._capacities[sagging] = self.study.capacity(self.bonds, sagging)
        return self._capacities[sagging]

    @property
    def unloaded_end(self) -> float:
        """Twice the length that the method leaves unstressed. No member could pass there, so it is not searched."""
        if not self.slack:
            return 0.0
        points = self.study.heaviest.points if self.study.heaviest else ()
        return min([2 * self.slack * min(self.transfers), *(min(x, self.member.end - x) for x in points)])

    def mirrored(self, actions: Actions) -> bool:
        """Whether the right half is the image of the left."""
        member = self.member
        even = all(group.debond[0] == group.debond[1] and not group.cuts for group in member.groups)
        return even and actions.symmetrical and near(sum(member.supports), member.end)

    def summed(self) -> "Trial":
        """The same, if each group gave all that it can develop."""
        other = Trial(self.study, self.method, self.bonds, self.in_full)
        for way in (True, False):
            own = self.capacity(way)
            other._capacities[way] = Capacity(
                own.resistance, own.bonds, own.bar_lengths, {}, summed=True, hooks=own.hooks
            )
        return other

    def shift(self, sagging: bool) -> Shift | None:
        return Shift.of(self.capacity(sagging).bending, self.transfers, self.slack)

    def line(self, actions: Actions, sagging: bool) -> FlexureLine:
        return FlexureLine(self.capacity(sagging), actions, self.shift(sagging))
