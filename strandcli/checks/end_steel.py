"""splitting and confinement: the steel that holds an end together as the prestress enters it."""

from collections.abc import Iterator

from strandcli.analysis.search import ratio_of
from strandcli.member.model import Confinement, Member
from strandcli.results.outcome import Check, Detail, Outcome, compare
from strandcli.units import Amount

IDS = ("splitting", "confinement")


def wanted(member: Member) -> bool:
    return member.bearing is not None and member.kind in ("beam", "cantilever") and any(g.fse for g in member.groups)


def _splitting(outcome: Outcome, side: int, height: float, clause: str) -> Check:
    member, rules, w = outcome.member, outcome.study.code.end_zone, outcome.sheet(clause)
    w.given("length", h=height)
    reach, forces, areas = rules.splitting_length(w), [], []
    for i, group in enumerate(member.groups, 1):
        if group.debond[side] < reach and group.fse:
            w.given("area", **{f"Aps_{i}": group.count * group.area})
            w.given("stress", **{f"fpbt_{i}": group.fpbt or group.fsi})
            forces.append(f"Aps_{i} * fpbt_{i}")
    w.let("force", "P", " + ".join(forces) or "0", "strands bonded within that length, before release")
    zones = [zone for zone in member.stirrups if zone.start < reach]
    for i, zone in enumerate(zones, 1):
        w.given("area", **{f"Av_{i}": zone.legs * zone.area})
        w.given("length", **{f"l_{i}": min(zone.end, reach) - zone.start, f"s_{i}": zone.spacing})
        areas.append(f"Av_{i} * l_{i} / s_{i}")
    w.let("area", "As", " + ".join(areas) or "0", "stirrups within that length")
    w.given("stress", fyt=min((zone.fy for zone in zones), default=60.0))
    rules.splitting(w)
    units, needed = member.units, Amount(w["As_req"], "area")
    remedy = f"needs {units.show_bound(*needed, up=True)} of stirrups within {units.show_position(reach)} of the end"
    remedy += f"; there is {units.show(w['As'], 'area')}"
    details: dict[str, Detail] = {"required_area": needed, "area": Amount(w["As"], "area")}
    origin, x = zones[0].origin if zones else member.origin("bearing"), side * member.end
    return compare("splitting", ("left end", "right end")[side], x, w, ("T_req", "Pr"), origin, remedy, details)


def _confinement(outcome: Outcome, hoops: Confinement, height: float, clause: str) -> Iterator[Check]:
    """An entry for the closest of the three rules, and for any other that fails."""
    w, units = outcome.sheet(clause), outcome.member.units
    w.given("length", h=height)
    outcome.study.code.end_zone.confinement(w)
    for symbol, value, what in (
        ("db", hoops.size, "size"),
        ("s", hoops.spacing, "spacing"),
        ("l", hoops.length, "length"),
    ):
        w.state(symbol, value, f"the hoops' {what}", "length")
    rules = {"length": ("l_min", "l"), "spacing": ("s", "s_max"), "size": ("db_min", "db")}
    ranked = sorted(rules, key=lambda name: -round(ratio_of(*(w[side] for side in rules[name])), 9))
    least, widest = (units.show(w[symbol], "length") for symbol in ("db_min", "s_max"))
    remedy = f"give hoops of {least} or larger, at {widest} or less, over {units.show_position(w['l_min'])}"
    for rule in ranked:
        check = compare("confinement", "hoops", None, w, rules[rule], hoops.origin, remedy, {"rule": rule})
        if rule == ranked[0] or check.status == "fail":
            yield check


def check_end_steel(outcome: Outcome) -> None:
    member, rules, section = outcome.member, outcome.study.code.end_zone, outcome.member.section
    if member.confinement and not (wanted(member) and rules.confinement_clause):
        outcome.skip(
            "is checked for a beam or cantilever with a bearing, under a code that has the rule", "confinement"
        )
    if member.bearing is None or not (rules.splitting_clause and rules.confinement_clause):
        return
    if member.kind == "slab" or (section and section.voids):
        reason = "slabs and boxes also need horizontal bars at their ends"
        outcome.skip(reason, "horizontal-splitting", gap="horizontal " * wanted(member) + "splitting not checked")
    if not wanted(member):
        return
    if section is None or member.length is None:
        outcome.skip("needs a [section] and a length", *IDS)
        return
    checks = [_splitting(outcome, side, section.height, rules.splitting_clause) for side in (0, 1)]
    if any(group.fpbt is None and group.fse for group in member.groups):
        # fsi is less than the stress before release, so it can fail the end but not pass it.
        outcome.skip("needs the stress before release; give fpj or fpbt", "splitting")
        checks = [check for check in checks if check.status == "fail"]
    outcome.checks += checks
    if member.confinement:
        outcome.checks += _confinement(outcome, member.confinement, section.height, rules.confinement_clause)
    else:
        outcome.skip("add [confinement], with the size, spacing and length of the hoops", "confinement")
