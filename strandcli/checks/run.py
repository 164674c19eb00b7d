"""Check one member, from its strand stress to its verdict."""

from itertools import pairwise

from strandcli.analysis.lengths import compare_bar, compare_group
from strandcli.analysis.nominal import nominal
from strandcli.analysis.statics import Statics
from strandcli.checks.bar_development import check_bars
from strandcli.checks.debonding import check_debonding
from strandcli.checks.development import Development
from strandcli.checks.doubts import doubts
from strandcli.checks.end_slip import check_end_slip
from strandcli.checks.outcome import CHECK_IDS, NotChecked, Outcome
from strandcli.checks.release import check_release
from strandcli.checks.strand_stress import check_strand_stress
from strandcli.checks.transfer_zone import check_transfer_zones
from strandcli.checks.waivers import unused_caution, waive
from strandcli.member.model import Member

NEVER_CHECKED = [
    NotChecked(name, f"{what} outside this check")
    for name, what in (
        ("shear-design", "shear design is"),
        ("splitting-reinforcement", "splitting reinforcement is"),
        ("service-stresses", "service stresses are"),
        ("prestress-losses", "prestress losses are"),
    )
]
_ORDER = {name: place for place, name in enumerate(CHECK_IDS)}


def statics_of(member: Member) -> Statics | None:
    return Statics(member) if member.loads and member.length else None


def check_member(member: Member, explain: bool = False) -> Outcome:
    """With `explain`, every sheet keeps its steps. Raises InputError if the member cannot be worked."""
    statics = statics_of(member)
    moments = [section.moment or 0.0 for section in member.critical]
    if statics:
        middles = [(start + end) / 2 for start, end in pairwise(statics.stations)]
        moments += map(statics.moment, (*statics.stations, *middles))
    strength = nominal(member, moments, explain)
    pairs = zip(member.groups, strength.stresses, strict=True)
    groups = [compare_group(member, group, stress, strength, explain) for group, stress in pairs]
    outcome = Outcome(member, strength, groups, [compare_bar(member, bar, explain) for bar in member.bars], explain)
    outcome.cautions = [*member.cautions, *strength.cautions, *doubts(member, statics, moments)]

    Development(outcome, statics).run()
    check_bars(outcome)
    if member.groups:
        check_release(outcome)
        check_transfer_zones(outcome, statics)
        check_strand_stress(outcome)
        check_debonding(outcome)
        check_end_slip(outcome)
    outcome.checks.sort(key=lambda check: _ORDER[check.id])
    if member.waivers:
        outcome.checks, unused = waive(outcome.checks, member.waivers)
        outcome.cautions += (unused_caution(waiver, outcome.checks) for waiver in unused)

    if not outcome.checks and not outcome.unchecked_because:
        outcome.unchecked_because = f"nothing was checked: {outcome.not_checked[-1].reason}"
    outcome.not_checked += NEVER_CHECKED
    if any(check.status == "fail" for check in outcome.checks):
        outcome.verdict = "fail"
    elif not outcome.unchecked_because:
        outcome.verdict = "pass"
    return outcome
