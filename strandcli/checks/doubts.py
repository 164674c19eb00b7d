"""Warnings about inputs that are valid, but that look like a slip or would flatter the member."""

from collections.abc import Iterator, Sequence

from strandcli.analysis.statics import Statics
from strandcli.member.model import Member
from strandcli.problems import Caution
from strandcli.tolerance import at_least
from strandcli.units import PCF

_LIGHTEST_NORMAL = 135 * PCF
_LEAST_KEPT = 0.6  # fse over fsi
_CANTILEVER = "cantilever-sagging", "sagging", "negative"


def _actions(member: Member, statics: Statics | None, moments: Sequence[float]) -> Iterator[Caution]:
    if statics and any(x > statics.end for x, _ in statics.points):
        message = "a point load lies past the fixed face, and bends nothing checked; x runs from the free end"
        yield Caution("load-in-anchorage", message)
    # Flexure takes the place of embedment, so a moment of zero or of the wrong sign leaves the bond untried.
    ways = {member.sags(moment) for moment in moments if moment}
    if not ways and any(section.moment == 0 for section in member.critical):
        yield Caution("no-moment", "every moment is zero, which always passes; leave it out to check embedment")
    elif ways and member.sags() not in ways and member.kind != "pile":
        code, way, sign = ("beam-hogging", "hogging", "positive") if member.sags() else _CANTILEVER
        message = f"gravity gives it a {sign} moment, and a downward load is positive"
        yield Caution(code, f"this {member.kind} was checked in {way} only; {message}")


def _strands(member: Member) -> Iterator[Caution]:
    groups = member.groups
    if any(group.cuts for group in groups):
        yield Caution("section-not-reduced", "the concrete section is not reduced where strands are cut")
    if groups and groups[0].debonded and any(all(group.debond[end] for group in groups) for end in (0, 1)):
        message = "every strand is debonded at one end or both; a debond under [prestress] reaches every group"
        yield Caution("all-debonded", message)
    if low := [group.name for group in groups if not at_least(group.fse, _LEAST_KEPT * group.fsi)]:
        message = f"fse is under {_LEAST_KEPT:.0%} of fsi; give the stress that remains, not the loss"
        yield Caution("large-loss", f"{message}: {', '.join(low)}")


def doubts(member: Member, statics: Statics | None, moments: Sequence[float]) -> Iterator[Caution]:
    """`moments` are those that the member carries."""
    yield from _strands(member)
    yield from _actions(member, statics, moments)
    weight = member.concrete.unit_weight
    if member.concrete.type == "normal" and weight and not at_least(weight, _LIGHTEST_NORMAL):
        shown = member.units.show(weight, "unit_weight")
        message = f'concrete of {shown} was taken as normal weight; if it is not, set type = "lightweight"'
        yield Caution("light-concrete", message)
