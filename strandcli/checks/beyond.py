"""What a pass leaves to the engineer, although every check that the member needs was made. Its headline says so."""

from strandcli.analysis.statics import has_weight
from strandcli.checks.debonding import FEWEST_ENDS, ROW_SHARE
from strandcli.results.outcome import Outcome
from strandcli.tolerance import at_most


def _parts(outcome: Outcome) -> None:
    member, section = outcome.member, outcome.member.section
    if member.kind == "cantilever" and member.length and not at_most(member.length, member.supports[0]):
        reason = "the forces behind the fixed face are not known; to check that part, give it as a beam that overhangs"
        outcome.skip(reason, "behind-face", gap="nothing checked behind the face")
    if member.bearing and (
        member.shape == "inverted-tee" or (member.shape == "polygon" and section and section.has_ledge)
    ):
        reason = "the end zone takes loads as on the top; on a ledge they need hangers, and the shear at the face"
        outcome.skip(reason, "ledge-loads", gap="loads on ledges not checked")


def _loads(outcome: Outcome) -> None:
    member = outcome.member
    if member.loads and member.loads.unfactored and not has_weight(member):
        reason = "a pile has no direction of gravity; if it lies flat, include its weight in dead"
        outcome.skip(reason, "pile-weight", gap="own weight not added")
    if "loads.live" in member.defaults:
        outcome.skip("none is given; if there is none, give live = 0", "live-load", gap="no live load given")


def _coating(outcome: Outcome) -> None:
    governs, study = outcome.member.governs or "", outcome.study
    for each in (each for each in study.groups if governs in each.lengths):
        if any(caution.code == "epoxy" for caution in each.lengths[governs].cautions):
            reason = f"{governs} has no rule for epoxy-coated strand, and worked it as bare"
            outcome.skip(reason, "coating", gap="coating not allowed for")


def _owners_limits(outcome: Outcome) -> None:
    member, limits, code = outcome.member, outcome.member.limits, outcome.study.code
    codes = {"release_compression": code.release.compression} if member.pretensioned else {}
    if code.debonding_clause and any(group.debonded for group in member.groups):
        codes |= {"debond_row": ROW_SHARE, "debond_termination": FEWEST_ENDS}
    if looser := [name for name, limit in codes.items() if not at_most(getattr(limits, name) or 0, limit)]:
        reason = f"the owner's {' and '.join(looser)} may allow more than the code does"
        outcome.skip(reason, "code-limits", gap="owner's limits in place of the code's")


def say_what_is_beyond(outcome: Outcome) -> None:
    for say in (_parts, _loads, _coating, _owners_limits):
        say(outcome)
