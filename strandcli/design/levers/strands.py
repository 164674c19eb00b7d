"""count: more strands in one group. size: a smaller strand, with enough more to give the same force."""

import math
from collections.abc import Iterator

from strandcli.design.draft import Draft, Written
from strandcli.design.faults import AT_RELEASE, METHODS, OF_BOND, Fault
from strandcli.design.levers.lever import Ladder, LadderLever, Rung
from strandcli.loading.fields import peek
from strandcli.loading.quantities import Relative
from strandcli.loading.values import StrandSize, StrandStress
from strandcli.member.catalogue import DESIGNATIONS, TendonSize, strand_area
from strandcli.member.model import Group
from strandcli.problems import KeyPath
from strandcli.results.outcome import Outcome
from strandcli.units import MM, US

MORE_STRANDS = 8  # a group may grow by this many, or to twice its size
_INCH_SIZES = {"0.6 in": 0.6, "1/2 in": 1 / 2, "7/16 in": 7 / 16, "3/8 in": 3 / 8}
_ASTM_MM, _EUROPEAN_MM = (15.2, 12.7, 11.1, 9.5), (15.2, 12.9, 12.5, 9.3)
_ROOM = "see that the strands fit, with their spacing and cover; each group keeps its level"


def _at_a_time(group: Group) -> int:
    """Sleeved pairs stay pairs."""
    return 2 if group.debonded and group.count % 2 == 0 else 1


class Count(LadderLever):
    name = "count"

    def bears_on(self, fault: Fault) -> bool:
        """Not embedment: more strands would shorten Ld only by leaving each less stressed."""
        if fault.id == METHODS:
            return any(check.id in OF_BOND - {"embedment"} for check in self.judge.first.checks)
        return fault.id in (OF_BOND | AT_RELEASE | {"debond-row"}) - {"embedment"}

    def extent(self) -> str:
        if not self.original.member.groups:
            return "there are no strands"
        return f"up to {MORE_STRANDS} more in any one group, or twice as many"

    def ladders(self, draft: Draft, outcome: Outcome) -> Iterator[Ladder]:
        for place, group in zip(self.original.places(draft, "strands"), outcome.member.groups, strict=True):
            more = range(_at_a_time(group), max(group.count, MORE_STRANDS) + 1, _at_a_time(group))
            yield Ladder([Rung((n,), {("strands", place, "count"): group.count + n}) for n in more], "each")

    def notes(self, draft: Draft, outcome: Outcome) -> Iterator[str]:
        yield _ROOM
        if outcome.member.kind == "pile":
            yield "strands are added to one group alone, and a pile is usually kept symmetrical"
        if any(group.fse and len(group.estimated) < 2 for group in outcome.member.groups):
            yield "fsi and fse are kept where the file gives them, though more strands lose more"


class Size(LadderLever):
    name = "size"

    def bears_on(self, fault: Fault) -> bool:
        return fault.id in OF_BOND | {"debond-spacing"}

    def _smaller(self, place: int, group: Group) -> dict[str, TendonSize]:
        """The catalogue's sizes of the same family. A measured slip belongs to the strand that it was measured on."""
        given = peek(self.original.entry("strands", place, "size"), StrandSize)
        if not group.steel or group.wire or group.slip != (None, None) or not isinstance(given, TendonSize):
            return {}
        if name := given.designation:
            sizes = {f"{name}-{mm}": TendonSize(mm * MM, True, name) for mm in DESIGNATIONS[name].areas}
        elif self.units is US and not given.metric:
            sizes = {text: TendonSize(size, False) for text, size in _INCH_SIZES.items()}
        else:
            european = round(group.size / MM, 1) in (12.5, 12.9, 15.3, 15.7)
            sizes = {f"{mm} mm": TendonSize(mm * MM, True) for mm in (_EUROPEAN_MM if european else _ASTM_MM)}
        return {text: size for text, size in sizes.items() if size.diameter < 0.97 * group.size}

    def _resized(self, place: int, group: Group, most: float) -> dict[KeyPath, Written]:
        sizes = [(size.diameter, text, size) for text, size in self._smaller(place, group).items()]
        chosen = max((each for each in sizes if each[0] <= most < 0.97 * group.size), default=None)
        if chosen is None or not (area := strand_area(chosen[2], group.fpu)):
            return {}
        count = _at_a_time(group) * math.ceil(group.count * group.area / area / _at_a_time(group) - 1e-9)
        keys: dict[str, Written] = {"size": chosen[1], "count": count}
        if self.original.entry("strands", place, "area"):
            keys["area"] = self.units.show(area, "area", 6).replace("²", "2")
        for name in ("fpj", "fpbt", "fsi", "fse", "fps", "fpy"):
            given = peek(self.original.entry("strands", place, name), StrandStress)
            if isinstance(given, Relative) and given.of == "force":
                keys[name] = self.units.show(given.value / group.area, "stress", 10)
        return {("strands", place, name): value for name, value in keys.items()}

    def extent(self) -> str:
        groups = enumerate(self.original.member.groups)
        sizes = [(size.diameter, text) for place, g in groups for text, size in self._smaller(place, g).items()]
        return f"down to {min(sizes)[1]}" if sizes else "the catalogue has no smaller strand for these groups"

    def ladders(self, draft: Draft, outcome: Outcome) -> Iterator[Ladder]:
        """Counts are rounded up, so one size says little of the next, and each is a ladder of its own."""
        groups = list(zip(self.original.places(draft, "strands"), outcome.member.groups, strict=True))
        diameters = {size.diameter for place, group in groups for size in self._smaller(place, group).values()}
        for most in sorted(diameters, reverse=True):
            edits = {key: value for pair in groups for key, value in self._resized(*pair, most).items()}
            yield Ladder([Rung((-most,), edits)] if edits else [])

    def notes(self, draft: Draft, outcome: Outcome) -> Iterator[str]:
        yield _ROOM
