"""support-tie and web-shear: where a shear crack would cross strand that is not yet anchored."""

from collections.abc import Iterator, Sequence

from strandcli.analysis.end_loads import obstacle
from strandcli.analysis.end_zone import EndLine, EndZone, TieLine, WebLine, shear_prestress, zones
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.search import Worst, failing_stretches
from strandcli.analysis.study import Trial
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Detail, compare
from strandcli.tolerance import ROUNDING, at_most
from strandcli.units import Amount
from strandcli.working.sheet import Sheet

TIE, WEB = "support-tie", "web-shear"


def _waived(trial: Trial, name: str) -> bool:
    return trial.in_full and trial.member.waives(name)


def _worst_points(trial: Trial, name: str, lines: Sequence[EndLine]) -> list[tuple[EndLine, Worst]]:
    """The worst of all. A waiver of it must not hide another failure, so then each stretch that fails is given."""
    found = [(line, line.worst(None if trial.in_full else 1 + ROUNDING)) for line in lines]
    first = max(found, key=lambda pair: round(pair[1].ratio, 9))
    if at_most(first[1].ratio, 1) or not _waived(trial, name):
        return [first]
    failing = {
        (line, worst if start <= worst.x <= end else other): None
        for line, worst in found
        for stretch in line.stretches()
        for start, end, other in failing_stretches(line, *stretch, worst.x)
    }
    return list(failing)


def _tie(zone: EndZone, x: float, w: Sheet, at: str) -> Check:
    member = zone.member

    def remedy() -> str:
        short = member.units.show_bound(w["T_req"] - w["T"], "force", up=True)
        more = ["bars anchored at the end", "more bonded strand"]
        more += ["less debonding"] * any(group.debond[zone.end.side] for group in member.groups)
        more += ["more length behind the bearing"] * (at == "face")
        # Under AASHTO, stirrups help no further once they carry all of the shear.
        more += ["more stirrups"] * ("φv" not in w.values or w["Vs"] < 0.999 * w["Vu"] / w["φv"])
        at_tip = at != "face" and any(
            min(load, member.end - load) < 1 and abs(load - x) < (member.overall_depth or 0) / 2
            for load in zone.actions.points
        )
        hint = "; little steel is bonded under a load at the very tip, so give the middle of its bearing" * at_tip
        return f"the steel must anchor {short} more: give it {', '.join(more[:-1])} or {more[-1]}{hint}"

    details: dict[str, Detail] = {"at": at, "theta": Amount(w["θ"], "number")}
    if at == "point-load":
        details["unconfirmed"] = "a load on a free end is tied as a support is, a rule not confirmed against any text"
    if "T_face" in w.values:
        details["capacity_at_face"] = Amount(w["T_face"], "force")
        details["unconfirmed"] = "the embedment is taken to the crack, a rule that is not confirmed against any text"
    return compare(TIE, zone.end.name, x, w, ("T_req", "T"), member.origin("bearing"), remedy, details)


def _ties(trial: Trial, clause: str) -> Iterator[Check]:
    rules = trial.study.code.end_zone
    every = [zone for end in zones(trial, Prestress(trial.member, "fse", trial.transfers, trial.slack)) for zone in end]
    for zone in every:
        # Where the first section sags, the bottom steel must be anchored at the face even if the end overhangs.
        at_face = not zone.end.free or zone.sagging
        if zone.inner and at_face and zone.inner[1].case:
            w, (face, first) = Sheet(trial.explain, clause=clause), zone.inner
            if rules.tie_at_face(w, face, first):
                yield _tie(zone, face.x, w, "face")
        # With no tie further in, nothing else asks the steel to anchor the strut from a load on a free end.
        for load, first in () if rules.further_tie else zone.outer_loads():
            if first.case and rules.tie_at_face(w := Sheet(trial.explain, clause=clause), load, first):
                yield _tie(zone, load.x, w, "point-load")
    if rules.further_tie:
        mirrored = trial.mirrored(every[0].actions) and not _waived(trial, TIE)
        lines = [TieLine(zone) for zone in every if not (mirrored and zone.end.side)]
        for line, worst in _worst_points(trial, TIE, lines):
            if trial.in_full or worst.ratio > 1:
                yield _tie(line.zone, worst.x, line.work(Sheet(trial.explain, clause=clause), worst.x), "worst-point")


def weak_web_cautions(trial: Trial, checks: Sequence[Check]) -> Iterator[Caution]:
    """A tie that holds is no use to a web that does not. This looks only where the ties were listed."""
    member = trial.member
    for tie in (check for check in checks if check.id == TIE):
        assert member.section is not None
        w = Sheet(False, after=tie.sheet)
        w.given("length", bw=member.section.web_width)
        w.given("stress", fc=member.concrete.fc)
        w.given("number", λ=member.concrete.lightweight_factor)
        most = trial.study.code.end_zone.web_beside_tie(w)
        if most is not None and not at_most(w["Vu"], most):
            shear, carried = (member.units.show(force, "force") for force in (w["Vu"], most))
            message = f"at the {tie.subject} the shear is {shear}, and the web and its stirrups carry {carried}"
            yield Caution(
                "weak-web", f"{message} by a rule that is not confirmed against any text; design it for shear"
            )
            return


def _web(line: EndLine, x: float, w: Sheet) -> Check:
    member = line.zone.member

    def remedy() -> str:
        most = member.units.show_bound(max(w["Vr"], 0), "force", up=False)
        steel = "filled cores" if member.hollow_core else "closer stirrups" if w["Av"] else "stirrups"
        return f"the web can carry at most {most}: give it {steel}, a wider web, or more length behind the bearing"

    details: dict[str, Detail] = {"at": "worst-point", "prestress": Amount(w["P"], "force")}
    if "Vr_composite" in w.values:
        details["composite_capacity"] = Amount(w["Vr_composite"], "force")
        if w["Vr"] < w["Vr_precast"]:
            details["unconfirmed"] = "the composite section governs, by a rule that is not confirmed against any text"
    return compare(WEB, line.zone.end.name, x, w, line.sides, member.origin("bearing"), remedy, details)


def _webs(trial: Trial, clause: str) -> Iterator[Check]:
    prestress = shear_prestress(trial, lengths := Sheet(trial.explain))
    for end in zones(trial, prestress):
        for line, worst in _worst_points(trial, WEB, [WebLine(zone) for zone in end]):
            w = Sheet(trial.explain, clause=clause)
            w.steps += lengths.steps
            yield _web(line, worst.x, line.work(w, worst.x))


def support_checks(trial: Trial) -> Iterator[Check]:
    rules = trial.study.code.end_zone
    if trial.member.bearing is None or obstacle(trial.study) or not trial.has_flexure:
        return
    if rules.tie_clause:
        yield from _ties(trial, rules.tie_clause)
    if rules.web_clause:
        yield from _webs(trial, rules.web_clause)
