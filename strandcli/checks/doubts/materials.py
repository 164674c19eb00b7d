"""Doubts about the steel, its stresses and its factor, and about the concrete."""

import math
from collections.abc import Iterator

from strandcli.codes import CODES
from strandcli.member.model import Group, Member
from strandcli.problems import Caution
from strandcli.tolerance import at_least, at_most
from strandcli.units import MPA, PCF

_LIGHTEST_NORMAL = 135 * PCF
_HEAVIEST_LIGHT = 140 * PCF
_STRONGEST = 17.0  # ksi: about where UHPC starts
_MOST_JACKED = 0.805  # of fpu
_MOST_PROOF = 0.95  # of fpu
_LEAST_KEPT = 0.6  # fse over fsi
_STEEL_STRENGTHS = 1000 * MPA, 2160 * MPA
_LEAST_STRESSED = 0.35  # fsi over fpu, for all the tensioned steel together: 85, typed for 85%, is less
_FULL_BLOCK = 10  # ksi
_LEAST_NEEDED = 0.1  # of the area that is given
_STRONGEST_TIE = 120  # ksi
_WEAKEST_UHPC = 14.0  # ksi
_STEEL_MODULI = 26_000, 31_000  # ksi


def _is_ordinary_steel(group: Group) -> bool:
    pairs = (group.fpu, _STEEL_STRENGTHS), (group.ep, _STEEL_MODULI)
    return all(at_least(value, low) and at_most(value, high) for value, (low, high) in pairs)


def _strands(member: Member) -> Iterator[Caution]:
    groups = member.groups
    if odd := [group.name for group in groups if group.steel and not _is_ordinary_steel(group)]:
        message = "fpu or ep is not that of ordinary prestressing steel; if the tendon is FRP, give its material"
        yield Caution("unusual-steel", f"{message}: {', '.join(odd)}")
    if sum([g.count * g.area * (g.fsi - _LEAST_STRESSED * g.fpu) for g in groups if g.steel and g.tensioned]) < 0:
        yield Caution(
            "low-prestress", f"fsi is under {_LEAST_STRESSED} fpu over the strands as a whole; check its unit"
        )
    unlimited = all(limit.stress != "fpj" for limit in CODES[member.code].stress_limits)
    if high := [g.name for g in groups if unlimited and g.steel and not at_most(g.fpj or 0.0, _MOST_JACKED * g.fpu)]:
        yield Caution("high-jacking", f"fpj is over 0.80 fpu, and this code's limits do not test it: {', '.join(high)}")
    if high := [group.name for group in groups if not at_most(group.fpy or 0.0, _MOST_PROOF * group.fpu)]:
        yield Caution("high-fpy", f"fpy is over {_MOST_PROOF} fpu; give the yield or proof stress: {', '.join(high)}")
    if low := [group.name for group in groups if not at_least(group.fse, _LEAST_KEPT * group.fsi)]:
        estimated = any("fse" in group.estimated for group in groups)
        remedy = "check what the losses were worked from" if estimated else "give the stress that remains, not the loss"
        message = f"fse is under {_LEAST_KEPT:.0%} of fsi; {remedy}"
        yield Caution("large-loss", f"{message}: {', '.join(low)}")


def _factor(member: Member) -> Iterator[Caution]:
    if not member.phi:
        return
    near_end, most = CODES[member.code].end_phi, CODES[member.code].phi(member.pretensioned, None).high
    if not at_most(member.phi, most):
        yield Caution("high-factor", f"phi is above {most}, the most that this code allows in flexure")
    elif near_end and member.phi > near_end and any(group.steel for group in member.groups):
        message = f"phi also replaces the code's {near_end} where strand is not fully developed"
        yield Caution("high-factor", message, quiet=True)


def _bars(member: Member) -> Iterator[Caution]:
    for bar in member.bars:
        if bar.required_area and bar.required_area < _LEAST_NEEDED * bar.count * bar.area:
            message = (
                f"required_area is under {_LEAST_NEEDED:.0%} of the bars' area; give that of all, and check its unit"
            )
            yield Caution("required-area", f"{bar.name}: {message}")
    if odd := [bar.name for bar in member.bars if bar.stirrups and (bar.stirrups.fy or 0.0) > _STRONGEST_TIE]:
        yield Caution(
            "unusual-steel", f"the stirrups' fy is over {_STRONGEST_TIE} ksi; check its unit: {', '.join(odd)}"
        )


def _concrete(member: Member) -> Iterator[Caution]:
    fc, area = member.concrete.fc, member.section.area if member.section else math.inf
    if member.code.startswith("aashto") and not at_most(fc, _FULL_BLOCK) and member.axial > 0.1 * fc * area:
        message = (
            f"the stress block is 0.85 fc, which AASHTO lowers above {_FULL_BLOCK} ksi (not confirmed against any text)"
        )
        yield Caution("strong-concrete", f"{message}; under this axial force the strength may be too high")
    if member.groups and member.concrete.type != "uhpc" and not at_most(member.concrete.fc, _STRONGEST):
        message = f"fc is over {member.units.show(_STRONGEST, 'stress', 3)}, which is beyond the codes' rules for bond"
        yield Caution("strong-concrete", f'{message}; if it is UHPC, set type = "uhpc"')
    if member.deck and not at_most(member.deck.fc, _STRONGEST):
        yield Caution(
            "strong-concrete", f"the deck's fc is {member.units.show(member.deck.fc, 'stress')}; check its unit"
        )
    if member.concrete.type == "uhpc" and not at_least(member.concrete.fc, _WEAKEST_UHPC):
        least = member.units.show(_WEAKEST_UHPC, "stress", 3)
        yield Caution("weak-uhpc", f"fc is under {least}, which is too weak for UHPC; check it, and type")
    weight = member.concrete.unit_weight
    if member.concrete.type == "normal" and weight and not at_least(weight, _LIGHTEST_NORMAL):
        shown = member.units.show(weight, "unit_weight")
        message = f'concrete of {shown} was taken as normal weight; if it is not, set type = "lightweight"'
        yield Caution("light-concrete", message)
    if member.concrete.type == "lightweight" and weight and not at_most(weight, _HEAVIEST_LIGHT):
        shown = member.units.show(weight, "unit_weight")
        yield Caution("light-concrete", f"lightweight concrete was taken to weigh {shown}; give its own unit_weight")


def material_doubts(member: Member) -> Iterator[Caution]:
    yield from _strands(member)
    yield from _factor(member)
    yield from _bars(member)
    yield from _concrete(member)
