"""end-slip: the slip measured at release must agree with the transfer length that the design relies on."""

from strandcli.problems import Caution
from strandcli.results.outcome import Detail, Outcome, compare
from strandcli.units import Amount


def check_end_slip(outcome: Outcome) -> None:
    member, units = outcome.member, outcome.member.units
    for group, _, _, lengths, _ in outcome.study.groups:
        if not group.tensioned:
            continue
        governing = lengths.get(member.governs or "")
        if group.fpbt is None and group.slip != (None, None):
            message = f"the slip of group {group.name} needs fpbt; took fsi, which is stricter. Give fpbt or fpj"
            outcome.cautions.append(Caution("fpbt-assumed", message))
        for side, x, slip in zip(("left", "right"), (0.0, member.length), group.slip, strict=True):
            if slip is None:
                continue
            w = outcome.sheet("slip over a linear transfer of stress")
            w.given("stress", fpbt=group.fpbt or group.fsi, Ep=group.ep)
            w.state("δ", slip, f"measured at the {side} end", "length")
            implied = w.length("Lt_slip", "2 * δ * Ep / fpbt", "the transfer length that it implies")
            implies = f"implies a transfer length of {units.show(implied, 'length')}"
            if governing is None or governing.transfer_long is None:
                reason = f"{outcome.study.no_length('transfer')}. The {side} slip of group {group.name} {implies}"
                outcome.skip(reason, "end-slip", subject=group.name)
                continue
            w.given("length", Lt=governing.transfer_long)
            w.length("δ_max", "Lt * fpbt / (2 * Ep)")
            remedy = f"the slip {implies}, not {units.show(w['Lt'], 'length')}"
            details: dict[str, Detail] = {"end": side, "implied_transfer": Amount(implied, "length")}
            outcome.checks.append(compare("end-slip", group.name, x, w, ("δ", "δ_max"), group.origin, remedy, details))
