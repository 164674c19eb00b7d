"""end-slip: the slip measured at release must agree with the transfer length that the design relies on."""

from strandcli.checks.development import no_length
from strandcli.checks.outcome import Check, Detail, Outcome, judge
from strandcli.problems import Caution
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def check_end_slip(outcome: Outcome) -> None:
    member, units = outcome.member, outcome.member.units
    for group, _, _, lengths, _ in outcome.groups:
        governing = lengths.get(member.governs or "")
        if group.fpbt is None and group.slip != (None, None):
            message = f"the slip of group {group.name} needs fpbt; took fsi, which is stricter. Give fpbt or fpj"
            outcome.cautions.append(Caution("fpbt-assumed", message))
        for side, x, slip in zip(("left", "right"), (0.0, member.length), group.slip, strict=True):
            if slip is None:
                continue
            w = Sheet(outcome.explain, clause="slip over a linear transfer of stress")
            w.given("stress", fpbt=group.fpbt or group.fsi, Ep=group.ep)
            w.state("δ", slip, f"measured at the {side} end", "length")
            implied = w.length("Lt_slip", "2 * δ * Ep / fpbt", "the transfer length that it implies")
            implies = f"implies a transfer length of {units.show(implied, 'length')}"
            if governing is None or governing.transfer_long is None:
                reason = no_length(member.governs, "transfer")
                outcome.skip(f"{reason}. The {side} slip of group {group.name} {implies}", "end-slip")
                continue
            w.given("length", Lt=governing.transfer_long)
            limit = w.length("δ_max", "Lt * fpbt / (2 * Ep)")
            status = judge(slip, limit)
            remedy = f"the slip {implies}, not {units.show(w['Lt'], 'length')}" if status == "fail" else None
            details: dict[str, Detail] = {"end": side, "implied_transfer": Amount(implied, "length")}
            outcome.checks.append(
                Check(
                    "end-slip",
                    group.name,
                    x,
                    slip,
                    limit,
                    "length",
                    status,
                    w.clause,
                    group.origin,
                    w,
                    remedy,
                    details,
                )
            )
