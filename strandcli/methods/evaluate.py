"""Run one method on one strand or bar, under the rules that all methods share."""

from typing import NamedTuple

from strandcli.member.model import Bar, Member
from strandcli.methods.european_terms import national_values
from strandcli.methods.record import STEEL, BarMethod, Method, OutOfScope, Rule, Skip, Strand
from strandcli.problems import Caution
from strandcli.tolerance import ROUNDING, at_most
from strandcli.working.sheet import Sheet

_DEBONDED = Caution("debonded", "has no rule of its own for debonded strand")
_EPOXY = Caution("epoxy", "has no rule of its own for epoxy-coated strand")
_FPBT = Caution("fpbt-assumed", "took fsi for fpbt, which can shorten Lt; give fpbt or fpj")
_ON_FRP = Caution("steel-method-on-frp", "is for steel strand; Grace (2000) finds such methods inaccurate for FRP")
UNTENSIONED = Caution("untensioned", "its equation is taken beyond its tests, which were of tensioned strand")
_STRAIGHT = Caution("hook-ignored", "has no rule for hooks in this program, so this is the length of a straight bar")
_CARBON = ("cfcc", "leadline")


class Lengths(NamedTuple):
    """One method's answer for one strand group."""

    transfer: float | None
    transfer_short: float | None
    transfer_long: float | None
    development: float | None  # from the worse end
    reach: tuple[float, float] | None  # that the checks ask for: from a bonded end, and from a debonded one
    target: float  # the stress that is developed there
    cautions: tuple[Caution, ...]
    sheet: Sheet
    slack: float = 0.0  # the share of the transfer length, from its start, that carries no stress

    def from_end(self, debonded: bool) -> float:
        """The development length from one end, for a method that gives one."""
        assert self.reach is not None
        return self.reach[debonded]

    @property
    def flexural_bond(self) -> float | None:
        if self.development is None or self.transfer_long is None:
            return None
        return self.development - self.transfer_long


def unsuited(method: Method, material: str) -> str | None:
    """Why a method is not for a material, if it is not."""
    if material in method.materials:
        return None
    if method.materials == STEEL:
        return "for steel strand"
    if method.materials == _CARBON:
        return "for carbon FRP tendons"
    return "for FRP tendons: " + ", ".join(method.materials)


def _development(method: Method, s: Strand, w: Sheet) -> float:
    rule = method.development or method.flexural_bond
    assert rule is not None
    ld = w.length("Ld" if method.development else "Lfb", rule) if isinstance(rule, str) else rule(s, w)
    if method.development is None:
        return w.length("Ld", "Lt + Lfb" if method.long == 1 else "Lt_long + Lfb")
    if method.transfer is None:
        return ld
    if ld < w.values["Lt"]:
        ld = w.length("Ld", "max(Ld, Lt)", "never less than Lt")
    if w.recording and s.tensioned:
        w.length("Lfb", "Ld - Lt")
    return ld


def _from_each_end(method: Method, s: Strand, w: Sheet) -> tuple[float, tuple[float, float]]:
    """The method's Ld, and what the checks ask for from a bonded and from a debonded end."""
    if s.debonded and method.knows_debonding and s.service_tension:
        w.remark("From an end that is not debonded:")
        bonded = _development(method, s._replace(debonded=False), w)
        w.remark("From a debonded end:")
        ld = _development(method, s, w)
        return ld, (bonded, ld)
    ld = _development(method, s, w)
    return ld, (ld, ld)


def _range_cautions(method: Method, s: Strand, w: Sheet, fpbt_assumed: bool) -> None:
    for limit in method.limits:
        if not limit.holds(s, w):
            w.out_of_range(limit.text)
    if s.debonded and not method.knows_debonding:
        w.cautions.append(_DEBONDED)
    if s.coating != "none" and not method.knows_epoxy:
        w.cautions.append(_EPOXY)
    if not s.tensioned:
        w.cautions.append(UNTENSIONED)
    elif fpbt_assumed and method.uses_fpbt:
        w.cautions.append(_FPBT)
    if s.material not in method.materials:
        w.cautions.append(_ON_FRP)
    if method.cautions:
        w.cautions += method.cautions


def _transfer(rule: Rule, s: Strand, w: Sheet) -> float:
    recording, w.recording = w.recording, w.recording and s.tensioned  # the flexural bond length shares its terms
    lt = w.length("Lt", rule) if isinstance(rule, str) else rule(s, w)
    w.recording = recording
    if not s.tensioned:
        if w["fps"] < 0.1 * w["fpu"]:
            w.stress("fps", "max(abs(fps), 0.1 * fpu)", "the least that this program develops in untensioned strand")
        return w.state("Lt", 0.0, "untensioned strand has no transfer length", "length")
    if lt <= ROUNDING:
        raise Skip("its transfer length comes out at or below zero")
    return lt


def strand_lengths(
    method: Method, s: Strand, inputs: Sheet, *, fpbt_assumed: bool = False, transfer_only: bool = False
) -> Lengths:
    """Raises Skip, with the reason, if the method cannot give its lengths."""
    if method.only and not method.only.holds(s, inputs):
        raise Skip(f"for {method.only.text} only")
    if s.wire and not method.wire:
        raise OutOfScope("for seven-wire strand, not wire")
    if not s.tensioned and not (method.untensioned and (not s.wire or "Ld" in method.wire)):
        raise OutOfScope("not for untensioned strand")
    w = Sheet(inputs.recording, method.id, method.reference, method.units, inputs)
    lt = short = long = reach = ld = None
    if method.transfer:
        lt = short = long = _transfer(method.transfer, s, w)
        if method.short != 1 and s.tensioned:
            short = w.length("Lt_short", f"{method.short} * Lt", "for release")
        if method.long != 1:
            long = w.length("Lt_long", f"{method.long} * Lt", "for strength")
    target = w["fse"]
    if method.gives_development and not transfer_only and (not s.wire or "Ld" in method.wire):
        if long is not None and at_most(w["fps"], target):
            ld = w.length("Ld", "Lt" if method.long == 1 else "Lt_long", "fps is not above fse")
            reach = ld, ld
        else:
            ld, reach = _from_each_end(method, s, w)
            target = max(min(w["σpd"], w["fps"]) if method.target == "σpd" else w[method.target], target)
            if method.target == "σpd" and not s.factored and w["fse"] < w["σpd"] < w["fps"]:
                note = "σpd is already factored, and this code has its own φ, so the checks run the line on to fps"
                further = w.length("Ld_fps", "Ld + Lfb * (fps - σpd) / Δσ", note)
                reach, target = (further, further), w["fps"]
    _range_cautions(method, s, w, fpbt_assumed)
    return Lengths(lt, short, long, ld, reach, target, tuple(dict.fromkeys(w.cautions)), w, method.slack)


class BarLength(NamedTuple):
    development: float
    cautions: tuple[Caution, ...]
    sheet: Sheet


def bar_length(method: BarMethod, bar: Bar, member: Member, explain: bool, *, full: bool = False) -> BarLength:
    """With `full`, the straight length that develops fy, whatever area is required."""
    w = Sheet(explain, method.id, method.reference, method.units)
    concrete = member.concrete
    national_values(w, member.factors)
    w.given("length", db=bar.size, cover=bar.cover)
    if member.overall_depth:
        w.given("length", H=member.overall_depth)
    w.given("stress", fy=bar.fy, fc=bar.fc)
    w.given("number", n=bar.count)
    if bar.spacing is not None:
        w.given("length", s=bar.spacing)
    hook = method.hook if bar.end == "hook" and not full else None
    if bar.required_area is None or full or hook:
        w.given("number", excess=1)
    else:
        w.given("area", As_req=bar.required_area, Ab=bar.area)
        w.factor("excess", "As_req / (n * Ab)", "required over provided")
    if concrete.type == "uhpc":
        w.out_of_range("not calibrated for UHPC")
    if bar.end == "hook" and not method.hook:
        w.cautions.append(_STRAIGHT)
    return BarLength((hook or method.development)(bar, concrete, w), tuple(w.cautions), w)
