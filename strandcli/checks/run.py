"""Check one member, from its strand stress to its verdict."""

from strandcli.analysis.study import Study
from strandcli.checks.bar_development import check_bars
from strandcli.checks.beyond import say_what_is_beyond
from strandcli.checks.debonding import check_debonding
from strandcli.checks.development import check_development
from strandcli.checks.doubts import doubts
from strandcli.checks.end_slip import check_end_slip
from strandcli.checks.end_steel import check_end_steel
from strandcli.checks.lifting import check_lifting
from strandcli.checks.method_range import check_method_range
from strandcli.checks.needs import settle
from strandcli.checks.plausibility import check_plausibility
from strandcli.checks.release import check_release
from strandcli.checks.strand_stress import check_strand_stress
from strandcli.checks.transfer_zone import check_transfer_zones
from strandcli.checks.unknown_weight import at_weight, combine
from strandcli.checks.waivers import unused_caution, waive
from strandcli.member.model import WEIGHT_RANGES, Member
from strandcli.results.outcome import CHECK_IDS, NotChecked, Outcome

NEVER_CHECKED = [
    NotChecked(name, f"{what} outside this check")
    for name, what in (
        ("shear-design", "shear design is"),
        ("splitting-reinforcement", "splitting reinforcement is"),
        ("service-stresses", "service stresses are"),
        ("prestress-losses", "prestress losses are"),
        ("deck-casting", "the precast section alone, under the wet deck, is"),
    )
]
_FOR_ALL = (check_development, check_end_steel, check_bars, check_lifting, check_plausibility, check_method_range)
_FOR_STRANDS = (check_release, check_transfer_zones, check_strand_stress, check_debonding, check_end_slip)


def _checked(member: Member, explain: bool) -> Outcome:
    study = Study(member, explain)
    outcome = Outcome(study, cautions=[*member.cautions, *study.nominal.cautions, *doubts(study)])
    for check in _FOR_ALL + (_FOR_STRANDS if member.pretensioned else ()):
        check(outcome)
    say_what_is_beyond(outcome)
    outcome.checks.sort(key=lambda check: CHECK_IDS.index(check.id))
    if member.waivers:
        outcome.checks, unused = waive(outcome.checks, member.waivers)
        outcome.cautions += (unused_caution(waiver, outcome.checks) for waiver in unused)
    return outcome


def check_member(member: Member, explain: bool = False) -> Outcome:
    """With `explain`, every sheet keeps its steps. Raises InputError if the member cannot be worked."""
    if member.concrete.unit_weight is None:
        light, heavy = (_checked(at_weight(member, each), explain) for each in WEIGHT_RANGES[member.concrete.type])
        outcome = combine(light, heavy)
    else:
        outcome = _checked(member, explain)
    settle(outcome)
    answered = {
        "splitting-reinforcement": any(check.id == "splitting" for check in outcome.checks),
        "prestress-losses": bool(outcome.study.losses.by_group),
        "deck-casting": member.deck is None,
    }
    never = [entry for entry in NEVER_CHECKED if not answered.get(entry.id)]
    outcome.not_checked = [*dict.fromkeys(outcome.not_checked), *never]
    return outcome
