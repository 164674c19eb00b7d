"""The limits on young concrete at one point, and the bonded bars that may carry tension that is over its limit."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from strandcli.analysis.fibre_stresses import DEPTH_IN_TENSION, FibreStresses
from strandcli.methods.evaluate import bar_length
from strandcli.methods.registry import BAR_METHODS
from strandcli.problems import Caution, Origin
from strandcli.results.outcome import Check, Detail, Outcome, compare
from strandcli.tolerance import at_most
from strandcli.units import KSI_IN, Amount
from strandcli.working.sheet import Sheet, evaluate

_BAR_STRESS_CAP = 30.0
_ASSUMED_FY = 60.0  # for the area to add, where the tension zone has no bars


class Point(NamedTuple):
    x: float
    at_end: bool  # the transfer point next to a member end
    what: str
    origin: Origin


def compression_check(outcome: Outcome, stage: str, point: Point, w: Sheet) -> Check:
    """The sheet already holds f_top, f_bot and fci."""
    member, rules, owners = outcome.member, outcome.study.code.release, outcome.member.limits.release_compression
    share = owners or (rules.compression_at_end if point.at_end else rules.compression)
    face, symbol = ("top", "f_top") if w["f_top"] > w["f_bot"] else ("bottom", "f_bot")
    w.stress("f_lim", f"{share} * fci", "the owner's limit" if owners else point.what)
    needed = w[symbol] / share

    def remedy() -> str:
        beyond = "" if at_most(needed, member.concrete.fc) else ", which is more than fc"
        return f"{stage} needs fci of {member.units.show_bound(needed, 'stress', up=True)}{beyond}"

    details: dict[str, Detail] = {"at": point.what, "required_fci": Amount(needed, "stress")}
    return compare(f"{stage}-compression", face, point.x, w, (symbol, "f_lim"), point.origin, remedy, details)


def _bar_force(outcome: Outcome, w: Sheet, x: float, stresses: FibreStresses, face: str) -> float:
    """Work the area needed, and the force that the bars in the zone can develop at this point."""
    share, (low, high) = outcome.study.code.release.bar_share, stresses.work_tension(w, face)
    inside = [each for each in outcome.study.bars if each.bar.y is not None and low <= each.bar.y <= high]
    w.given("stress", fy=min((each.bar.fy for each in inside), default=_ASSUMED_FY), fs_cap=_BAR_STRESS_CAP)
    w.let("area", "As_req", f"T / min({share} * fy, fs_cap)", "" if inside else "for Grade 60 bars")
    for i, (bar, *_) in enumerate(inside, 1):
        method = BAR_METHODS[bar.governs]
        young = bar_length(method, replace(bar, fc=w["fci"]), outcome.member, False, full=True)
        w.state("Ld", young.development, f"of {bar.name}, by {bar.governs} at fci", "length")
        w.given("number", n=stresses.stretched(bar), γs=outcome.member.factors.gamma_s)
        developed = "fy / γs" if method.factored else "fy"
        w.given("area", Ab=bar.area)
        w.given("stress", fy=bar.fy)
        w.given("length", le=min(x, outcome.member.end - x))
        w.let("force", f"Ts_{i}", f"n * Ab * min({share} * fy, fs_cap, {developed} * le / Ld)", bar.name)
    return w.let("force", "Ts", " + ".join(f"Ts_{i + 1}" for i in range(len(inside))) or "0", "bars in the zone")


def tension_check(outcome: Outcome, stage: str, point: Point, w: Sheet, stresses: FibreStresses) -> Check:
    """The sheet already holds f_top, f_bot and fci."""
    member, units, code = outcome.member, outcome.member.units, outcome.study.code
    face = "top" if w["f_top"] <= w["f_bot"] else "bottom"
    stress = w.stress("ft", "max(-f_top, 0)" if face == "top" else "max(-f_bot, 0)", "tension")
    w.given("number", λ=member.concrete.lightweight_factor)
    limit = code.release_tension(w, member.concrete, point.at_end, point.what)
    details: dict[str, Detail] = {"at": point.what}
    check = compare(f"{stage}-tension", face, point.x, w, ("ft", "ft_lim"), point.origin, "", details)
    if check.status == "pass":
        return check

    available = _bar_force(outcome, w, point.x, stresses, face)
    details |= {
        "stress": Amount(stress, "stress"),
        "stress_limit": Amount(limit, "stress"),
        "tensile_force": Amount(w["T"], "force"),
        "required_bar_area": Amount(w["As_req"], "area"),
        "bar_force": Amount(available, "force"),
    }
    area, force = units.show_bound(w["As_req"], "area", up=True), units.show(w["T"], "force")
    remedy = f"{stage} needs {area} of developed {face} steel, to carry {force}"
    remedy += f"; the bars there develop {units.show(available, 'force')}" if available else ""
    if code.release.ceiling:
        ceiling = w.stress("ft_max", code.release.ceiling, "the most, even with bars", KSI_IN)
        if not at_most(stress, ceiling):
            fci = units.show_bound(w["fci"] * (stress / ceiling) ** 2, "stress", up=True)
            remedy += f". It also needs fci of {fci}, as bars allow only {units.show(ceiling, 'stress')}"
            return check._replace(capacity=ceiling if at_most(w["T"], available) else limit, remedy=remedy)
    if at_most(w["T"], available):
        return check._replace(demand=w["T"], capacity=available, kind="force", status="pass", remedy=None)
    return check._replace(remedy=remedy)


def bar_level_notes(outcome: Outcome, name: str) -> Iterator[Caution]:
    """The zone in tension grows shallower as the stress falls, and may leave the bars before it reaches the limit."""
    checks = [check for check in outcome.checks if check.id == name]
    for check in (check for check in checks if check.kind == "force"):
        w, limit = check.sheet, min(each.sheet["ft_lim"] for each in checks)
        levels = [bar.y for bar in outcome.member.bars if bar.y is not None and bar.y <= w["h"]]
        cover = w["h"] - max(levels) if check.subject == "top" else min(levels)
        if evaluate(DEPTH_IN_TENSION, h=w["h"], ft=limit, f_top=w["f_top"], f_bot=w["f_bot"]) < cover:
            message = "between the points checked, a tension just over the limit may not reach the bars' level"
            yield Caution("release-bars", f"{name}: {message}", quiet=True)
            return
