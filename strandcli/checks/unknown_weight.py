"""A concrete with no unit_weight is checked at both ends of its range. Where the two agree, that is the result."""

from dataclasses import replace

from strandcli.checks.needs import settle
from strandcli.codes import CODES
from strandcli.member.model import Member
from strandcli.problems import Caution
from strandcli.results.outcome import CHECK_IDS, Check, NotChecked, Outcome
from strandcli.units import Amount


def at_weight(member: Member, weight: float) -> Member:
    concrete = member.concrete._replace(unit_weight=weight)
    defaults = {**member.defaults, "concrete.unit_weight": Amount(weight, "unit_weight")}
    if "concrete.ec" in defaults:
        concrete = concrete._replace(ec=CODES[member.code].modulus(concrete.fc, concrete.type, weight))
        defaults["concrete.ec"] = Amount(concrete.ec, "stress")
    return replace(member, concrete=concrete, defaults=defaults)


def _worst(checks: list[Check]) -> tuple[int, float]:
    return max((check.rank for check in checks), default=(0, 0))


def combine(light: Outcome, heavy: Outcome) -> Outcome:
    """Of each kind of check, the worse end's. Those that fail at one end alone become not checked."""
    member, merged = light.member, []
    ends = [member.units.show(each.member.concrete.unit_weight or 0, "unit_weight", 3) for each in (light, heavy)]
    span = f"{ends[0].split()[0]} to {ends[1]}"
    for name in CHECK_IDS:
        own, other = ([check for check in each.checks if check.id == name] for each in (light, heavy))
        if len({any(check.status == "fail" for check in checks) for checks in (own, other)}) > 1:
            reason = f"give the unit_weight of the {member.concrete.type} concrete; it fails at one end of {span}"
            light.not_checked.append(NotChecked(name, reason, required=True))
        elif _worst(other) > _worst(own):
            for check in other:
                check.sheet.remark(f"This is worked at the heavy end of the range, {ends[1]}.")
            merged += other
        else:
            merged += own
    light.checks = merged
    settle(heavy)
    light.not_checked += [entry for entry in heavy.not_checked if entry.required]
    said = {caution.code for caution in light.warnings}
    light.cautions += [caution for caution in heavy.warnings if caution.code not in said]
    for name, verdict in light.by_method.items():
        light.by_method[name] = verdict if heavy.by_method.get(name) == verdict else "unchecked"
    message = f"no unit_weight is given, so both ends of {span} were checked, and the worse is shown"
    light.cautions.append(Caution("unit-weight-range", message, quiet=True))
    return light
