"""The strands that may be sleeved, as rows with their sleeves taken off, and the draft that a pattern gives."""

from collections import Counter
from dataclasses import fields, replace
from typing import NamedTuple

from strandcli.design.draft import COPY, Draft, Written, length_step, unused_name, written_distance
from strandcli.design.original import Original
from strandcli.member.model import Group, Member
from strandcli.problems import KeyPath

DEBOND = "debond"
_OWN = ("name", "count", "debond", "segments", "defaults", "origin", "fps_origin")


class Sleeve(NamedTuple):
    """On one pair of strands, at both ends."""

    steps: int
    row: int  # its place among the groups of the member without sleeves


Pattern = tuple[Sleeve, ...]  # from the longest


def can_be_sleeved(group: Group) -> bool:
    """A slip cannot be measured at a debonded end, and a ring has no pairs to tell apart."""
    return bool(group.fse) and not group.harp and not group.ring and group.slip == (None, None)


def _is_like(one: Group, other: Group) -> bool:
    return all(getattr(one, each.name) == getattr(other, each.name) for each in fields(Group) if each.name not in _OWN)


class Rows:
    def __init__(self, original: Original) -> None:
        self.original, self.step = original, length_step(original.units, 6, 100)
        groups = original.member.groups
        # The places of the sleeved groups that have joined each row. They are used again, from the longest.
        self._spare: dict[int, list[int]] = {}
        edits: dict[KeyPath, Written] = {}
        for place in sorted(range(len(groups)), key=lambda place: max(groups[place].debond)):
            if can_be_sleeved(group := groups[place]):
                head = next((head for head in self._spare if group.debonded and _is_like(group, groups[head])), place)
                self._spare[head] = [place, *self._spare[head]] if head != place else []
                if head != place:
                    edits["strands", head, "count"] = sum(groups[each].count for each in (head, *self._spare[head]))
                    edits["strands", place, "count"] = 0
                elif group.debonded:
                    edits["strands", place, "debond"] = 0
        self.stripped = Draft().changed(DEBOND, edits)

    def draft(self, bare: Draft, member: Member, pattern: Pattern) -> Draft:
        """`bare` has no sleeves, and `member` is its member."""
        places, given = self.original.places(bare, "strands"), self.original.member.groups
        names = {part.name for part in given} | {bar.name for bar in member.bars}
        edits: dict[KeyPath, Written] = {}
        new = len(given)
        for row in sorted({sleeve.row for sleeve in pattern}):
            head, group = places[row], member.groups[row]
            pairs = Counter(sleeve.steps for sleeve in pattern if sleeve.row == row)
            left, spare = group.count - 2 * pairs.total(), list(self._spare[head])
            if left:
                edits["strands", head, "count"] = left
            else:
                spare.insert(0, head)
            for steps, count in pairs.items():
                keys = bare.under("strands", head)
                if spare:
                    place = spare.pop(0)
                else:
                    place, new = new, new + 1
                    names.add(name := unused_name(f"{group.name} sleeved", names))
                    keys |= {COPY: head, "name": name}
                keys |= {"count": 2 * count, "debond": written_distance(steps * self.step, self.original.units)}
                edits |= {("strands", place, key): value for key, value in keys.items()}
        return bare.changed(DEBOND, edits)

    def sketch(self, member: Member, pattern: Pattern) -> Member:
        """Enough of a sleeved member for the checks that read only counts and debonded lengths."""
        pairs = Counter(sleeve.row for sleeve in pattern)
        bonded = [replace(g, count=n) for row, g in enumerate(member.groups) if (n := g.count - 2 * pairs[row])]
        sleeved = [replace(member.groups[row], count=2, debond=(n * self.step,) * 2) for n, row in pattern]
        return replace(member, groups=(*bonded, *sleeved))
