"""Tension at release, and the bonded bars that may carry it where it is over the limit."""

from strandcli.checks.outcome import Check, Detail, Outcome, judge
from strandcli.codes import CODES
from strandcli.problems import Origin
from strandcli.section.geometry import moments
from strandcli.tolerance import at_most
from strandcli.units import KSI_IN, Amount
from strandcli.working.sheet import Sheet

BAR_STRESS_CAP = 30.0
_ASSUMED_FY = 60.0  # for the area to add, where the tension zone has no bars


def _tension_force(outcome: Outcome, w: Sheet, face: str) -> tuple[float, float]:
    """Work T on the uncracked section. Give the levels between which the tension lies."""
    section = outcome.member.section
    assert section is not None
    w.given("length", h=section.height)
    depth = w.length("ht", "h * ft / (ft + max(f_top, f_bot))", "depth in tension")
    low, high = (section.height - depth, section.height) if face == "top" else (0.0, depth)
    area, first, _ = moments(section.slices, low, high)
    w.state("At", area, "area in tension", "area")
    w.state(
        "zt",
        high - first / area if face == "top" else first / area,
        f"its centroid, from the {face}",
        "length",
    )
    w.let("force", "T", "ft * (1 - zt / ht) * At")
    return low, high


def _bar_force(outcome: Outcome, w: Sheet, x: float, low: float, high: float) -> float:
    """Work the area needed, and the force that the bars in the zone can develop at this point."""
    share = CODES[outcome.member.code].release.bar_share
    inside = [each for each in outcome.bars if each.bar.y is not None and low <= each.bar.y <= high]
    w.given("stress", fy=min((each.bar.fy for each in inside), default=_ASSUMED_FY), fs_cap=BAR_STRESS_CAP)
    w.let("area", "As_req", f"T / min({share} * fy, fs_cap)", "" if inside else "for Grade 60 bars")
    for i, (bar, _, _, length) in enumerate(inside, 1):
        w.given("number", n=bar.count)
        w.given("area", Ab=bar.area)
        w.given("stress", fy=bar.fy)
        w.given("length", le=min(x, outcome.member.end - x), Ld=length)
        w.let("force", f"Ts_{i}", f"n * Ab * min({share} * fy, fs_cap, fy * le / Ld)", bar.name)
    return w.let("force", "Ts", " + ".join(f"Ts_{i + 1}" for i in range(len(inside))) or "0", "bars in the zone")


def tension_check(outcome: Outcome, w: Sheet, x: float, at_end: bool, what: str, origin: Origin) -> Check:
    """The sheet already holds f_top and f_bot."""
    member, units = outcome.member, outcome.member.units
    code = CODES[member.code]
    rules = code.release
    face = "top" if w["f_top"] <= w["f_bot"] else "bottom"
    stress = w.stress("ft", "max(-f_top, 0)" if face == "top" else "max(-f_bot, 0)", "tension") + 0.0
    w.given("number", λ=member.concrete.lightweight_factor)
    limit = code.release_tension(w, member.concrete, at_end, what)
    details: dict[str, Detail] = {"at": what}
    check = Check(
        "release-tension",
        face,
        x,
        stress,
        limit,
        "stress",
        judge(stress, limit),
        w.clause,
        origin,
        w,
        None,
        details,
    )
    if check.status == "pass":
        return check

    available = _bar_force(outcome, w, x, *_tension_force(outcome, w, face))
    details |= {
        "stress": Amount(stress, "stress"),
        "stress_limit": Amount(limit, "stress"),
        "tensile_force": Amount(w["T"], "force"),
        "required_bar_area": Amount(w["As_req"], "area"),
        "bar_force": Amount(available, "force"),
    }
    area, force = units.show_bound(w["As_req"], "area", up=True), units.show(w["T"], "force")
    remedy = f"release needs {area} of developed {face} steel, to carry {force}"
    remedy += f"; the bars there develop {units.show(available, 'force')}" if available else ""
    if rules.ceiling:
        ceiling = w.stress("ft_max", rules.ceiling, "the most, even with bars", KSI_IN)
        if not at_most(stress, ceiling):
            fci = units.show_bound(w["fci"] * (stress / ceiling) ** 2, "stress", up=True)
            remedy += f". It also needs fci of {fci}, as bars allow only {units.show(ceiling, 'stress')}"
            return check._replace(capacity=ceiling if available else limit, remedy=remedy)
    if at_most(w["T"], available):
        return check._replace(demand=w["T"], capacity=available, kind="force", status="pass")
    return check._replace(remedy=remedy)
