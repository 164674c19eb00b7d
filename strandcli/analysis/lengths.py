"""Run the chosen methods on each group and bar of a member."""

import math
from functools import cache
from typing import NamedTuple

from strandcli.analysis.nominal import GroupStress, Nominal, curve_strain
from strandcli.codes import CODES
from strandcli.member.model import Bar, Group, Member
from strandcli.methods.evaluate import BarLength, Lengths, bar_length, strand_lengths, unsuited
from strandcli.methods.record import STEEL, Method, OutOfScope, Skip, Strand
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.problems import InputError
from strandcli.working.sheet import Sheet


class GroupLengths(NamedTuple):
    group: Group
    fps: float
    strain: float | None
    lengths: dict[str, Lengths]
    skipped: dict[str, str]


class BarLengths(NamedTuple):
    bar: Bar
    lengths: dict[str, BarLength]
    skipped: dict[str, str]
    full: float  # the governing straight length that develops fy, with no allowance for excess steel

    @property
    def hooked(self) -> bool:
        """Whether it has a hook that the governing method has a rule for."""
        return self.bar.end == "hook" and BAR_METHODS[self.bar.governs].hook is not None

    @property
    def hook(self) -> float:
        """From the member's end to where the hook has developed fy: ldh, and the cover behind it."""
        return self.lengths[self.bar.governs].development + self.bar.cover if self.hooked else math.inf


def _strand(member: Member, group: Group, stress: GroupStress, nominal: Nominal) -> Strand:
    by_index = nominal.steel_index(group) if stress.strain is None else None
    return Strand(
        material=group.material,
        wire=group.wire,
        fpy=group.fpy,
        tensioned=group.tensioned,
        coating=group.coating,
        relaxation=group.relaxation,
        concrete=member.concrete.type,
        light_weight=member.concrete.light_weight,
        factors=member.factors,
        factored=CODES[member.code].materials(member).factored,
        release=member.release,
        bond=group.bond,
        debonded=group.debonded,
        service_tension=member.service_tension,
        pile=member.kind == "pile",
        in_cap=member.in_cap,
        y_end=group.y_end and group.y_end + (group.ring or 0.0) / 2,  # a ring bonds as its top strand does
        height=member.section.height if member.section else None,
        overall_depth=member.overall_depth,
        fps_given=not isinstance(group.fps, str),
        strain=curve_strain(group, stress.fps) if stress.strain is None and not by_index else stress.strain,
        steel_index=by_index,
    )


@cache
def _suitability(material: str) -> list[tuple[str, Method, str | None]]:
    return [(name, method, unsuited(method, material)) for name, method in STRAND_METHODS.items()]


def compare_group(member: Member, group: Group, stress: GroupStress, nominal: Nominal, explain: bool) -> GroupLengths:
    """Raises InputError if the governing method lacks an input, or is for another material."""
    strand = _strand(member, group, stress, nominal)
    inputs = Sheet(explain)
    inputs.given("length", db=group.size)
    inputs.given("area", A=group.area)
    inputs.given("stress", fpu=group.fpu, fpbt=group.fpbt or group.fsi, fsi=group.fsi, fse=group.fse, fps=stress.fps)
    inputs.given("stress", fci=member.concrete.fci or member.concrete.fc, fc=member.concrete.fc)  # fci is for Lt alone
    lengths, skipped = {}, {}
    chosen, assumed, governing = member.methods, group.fpbt is None, member.governs
    for name, method, reason in _suitability(group.material):
        governs = name == governing
        if chosen and name not in chosen and not governs:
            continue
        if reason is None or (chosen and not governs and method.materials == STEEL):
            try:
                lengths[name] = strand_lengths(method, strand, inputs, fpbt_assumed=assumed)
                continue
            except OutOfScope as skip:
                reason, governs = str(skip), False
            except Skip as skip:
                reason = str(skip)
        if governs:
            message = f'"{name}" cannot govern group {group.name} ({reason}); mend that, or name another method'
            raise InputError(member.origin("governs").problem(message))
        skipped[name] = reason
    return GroupLengths(group, stress.fps, stress.strain, lengths, skipped)


def compare_bar(member: Member, bar: Bar, explain: bool) -> BarLengths:
    lengths, skipped = {}, {}
    for name, method in BAR_METHODS.items():
        if member.methods and name not in member.methods and name != bar.governs:
            continue
        if bar.end == "hook" and not method.hook and name != bar.governs:
            skipped[name] = "for straight bars, in this program"
            continue
        try:
            lengths[name] = bar_length(method, bar, member, explain)
        except Skip as skip:
            if name == bar.governs:
                message = f'"{name}" cannot govern {bar.name} ({skip}); mend that, or name another method'
                raise InputError(bar.origin.child("governs").problem(message)) from None
            skipped[name] = str(skip)
    full = bar_length(governing := BAR_METHODS[bar.governs], bar, member, explain=False, full=True).development
    if governing.factored and not CODES[member.code].materials(member).factored:  # this code counts all of fy
        full *= member.factors.gamma_s
    return BarLengths(bar, lengths, skipped, full)
