"""top-bars: the least bonded steel in the top of the precast section, in one layer."""

import math
from collections.abc import Iterator

from strandcli.design.draft import Draft, Written, length_step, unused_name
from strandcli.design.faults import METHODS, Fault
from strandcli.design.levers.lever import Ladder, LadderLever, Rung
from strandcli.member.catalogue import BARS, BarSize
from strandcli.member.model import Bar, Member
from strandcli.results.outcome import Outcome
from strandcli.section.geometry import Section, between
from strandcli.units import MM, US

MOST_BARS = 40
_US_BARS = {f"#{number}": BarSize(*BARS[number]) for number in range(3, 9)}
_SI_BARS = {f"{mm} mm": BarSize(mm * MM, math.pi * (mm * MM) ** 2 / 4) for mm in (10, 12, 16, 20, 25)}
_LEAST_GAP = 1.0  # in, between bars
_LEAST_UNDER = 0.75  # in, of concrete over a core or the underside of a flange


def _room(section: Section, y: float, cover: float, size: float) -> float:
    """Between the centres of the outermost bars."""
    slices = between(section.slices, y - size / 2 - _LEAST_UNDER, y + size / 2)
    return min((min(each.low_width, each.high_width) for each in slices), default=0.0) - 2 * cover - size


def _top_bar(member: Member) -> Bar | None:
    """The highest of those that run along the top quarter of the precast section."""
    height = member.section.height if member.section else 0.0
    top = [bar for bar in member.bars if bar.y is not None and 0.75 * height <= bar.y <= height]
    return max(top, key=lambda bar: bar.y or 0.0, default=None)


class TopBars(LadderLever):
    name = "top-bars"

    def bears_on(self, fault: Fault) -> bool:
        if fault.id in ("release-tension", "lifting-tension"):
            return fault.check is None or fault.check.subject == "top"
        checks = self.judge.first.checks if fault.id == METHODS else [fault.check]
        return any(check and check.details.get("direction") in ("hogging", "tension") for check in checks)

    @property
    def _sizes(self) -> dict[str, BarSize]:
        return _US_BARS if self.units is US else _SI_BARS

    def extent(self) -> str:
        member = self.original.member
        if member.section is None or member.length is None:
            return "they need a [section] and a length"
        return f"one layer of bars, up to {list(self._sizes)[-1]}, as many as fit"

    def _layers(self, room: float, size: float, counts: range, widest: float) -> Iterator[tuple[int, float]]:
        """Each count that fits, with its spacing."""
        step = length_step(self.units, 0.25, 5)
        for count in counts:
            spacing = min(widest, step * math.floor(room / max(count // counts.step - 1, 1) / step + 1e-9))
            if spacing >= size + max(size, _LEAST_GAP):
                yield count, spacing

    def _written(self, length: float) -> float:
        return float(f"{self.units.convert(length, 'length'):.10g}")

    def _more(self, place: int, bar: Bar, section: Section) -> Ladder:
        room = _room(section, bar.y or 0.0, bar.cover, bar.size)
        counts = range(bar.bundle * (bar.count // bar.bundle + 1), MOST_BARS + 1, bar.bundle)
        return Ladder(
            [
                Rung((0, n), {("bars", place, "count"): n, ("bars", place, "spacing"): self._written(spacing)})
                for n, spacing in self._layers(room, bar.size, counts, bar.spacing or math.inf)
            ]
        )

    def _of_size(self, member: Member, section: Section, old: Bar | None, text: str, size: BarSize) -> Ladder:
        """In place of the old bars, if there are any."""
        keys: dict[str, Written] = {"size": text}
        if old:
            place, cover, y = member.bars.index(old), old.cover, (old.y or 0.0) - max(size.diameter - old.size, 0) / 2
            if y != old.y:
                keys["y"] = self._written(y)
        else:
            cover = length_step(self.units, 1, 25) if member.kind == "slab" else length_step(self.units, 1.5, 40)
            place, y = len(member.bars), section.height - cover - size.diameter / 2
            name = unused_name("top bars", {part.name for part in member.groups} | {bar.name for bar in member.bars})
            keys |= {"name": name, "fy": "60 ksi" if self.units is US else "500 MPa"}
            keys |= {"cover": self._written(cover), "y": self._written(y)}
        least = old.count * old.area if old else 0.0
        rungs = []
        room = _room(section, y, cover, size.diameter)
        for count, spacing in self._layers(room, size.diameter, range(2, MOST_BARS + 1), math.inf):
            if count * size.area > least:
                layer = keys | {"count": count, "spacing": self._written(spacing)}
                rungs.append(Rung((1, count * size.area, count), {("bars", place, k): v for k, v in layer.items()}))
        return Ladder(rungs)

    def ladders(self, draft: Draft, outcome: Outcome) -> Iterator[Ladder]:
        """Bars that are there keep their size, if more of them will do."""
        member, old = outcome.member, _top_bar(outcome.member)
        if member.section is None or member.length is None:
            return
        if old:
            yield self._more(member.bars.index(old), old, member.section)
        if old is None or old.bundle == 1:
            yield from (self._of_size(member, member.section, old, *each) for each in self._sizes.items())

    def notes(self, draft: Draft, outcome: Outcome) -> Iterator[str]:
        yield "the top bars run the whole length of the member"
