"""bar-development and bar-lap: a bar's embedment and lap must be long enough. bar-confinement: ties for high grades."""

import math

from strandcli.analysis.lengths import BarLengths
from strandcli.analysis.places import Place
from strandcli.checks.method_range import outside
from strandcli.codes import CODES
from strandcli.member.model import Bar
from strandcli.methods.bar_terms import transverse_index
from strandcli.methods.evaluate import bar_length
from strandcli.methods.registry import BAR_METHODS
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Detail, Outcome, compare
from strandcli.tolerance import at_least
from strandcli.units import MPA, Amount
from strandcli.working.sheet import Sheet


def _judged(outcome: Outcome, bar: Bar, w: Sheet, symbol: str, place: Place | None = None) -> Check:
    """The sheet holds the length needed, under that symbol, and le."""
    missing = Amount(max(w[symbol] - w["le"], 0.0), "length")
    remedy = f"needs {outcome.member.units.show_bound(*missing, up=True)} more embedment"
    (x, section), details = place or (None, None), {"missing": missing}
    return compare("bar-development", bar.name, x, w, (symbol, "le"), bar.origin, remedy, details, section=section)


def _development(outcome: Outcome, each: BarLengths, embedment: float) -> Check:
    needed, _, source = each.lengths[each.bar.governs]
    w = outcome.sheet(source.clause)
    w.state(symbol := "ldh" if each.hooked else "Ld", needed, f"by {each.bar.governs}", "length")
    w.state("le", embedment, "the embedment given", "length")
    return _judged(outcome, each.bar, w, symbol)


def _at_section(outcome: Outcome, each: BarLengths, place: Place) -> Check:
    needed, _, source = each.lengths[each.bar.governs]
    w = outcome.sheet(source.clause)
    note = f"by {each.bar.governs}" + ", with the cover behind the hook" * each.hooked
    w.state("Ld", each.hook if each.hooked else needed, note, "length")
    w.state("le", min(place.x, outcome.member.end - place.x), "from this section to the nearer end", "length")
    return _judged(outcome, each.bar, w, "Ld", place)


def _places(outcome: Outcome, bar: Bar) -> list[Place]:
    """A section that has no moment tests the bars that gravity stretches, where no strand there takes their place."""
    member, places = outcome.member, outcome.study.places
    if bar.y is None or not member.overall_depth or not (places.tested or bar.embedment or bar.lap or member.groups):
        return []
    middle, level = member.overall_depth / 2, bar.y

    def alone(x: float, sagging: bool) -> bool:
        levels = (level, *(group.level(x, member.length) for group in member.groups))
        own, *strands = (y <= middle if sagging else y >= middle for y in levels)
        return own and not any(strands)

    return [place for place in places.without_moment if any(alone(place.x, way) for way in places.gravity_ways)]


def _no_rule(bar: Bar, what: str) -> str:
    return f"{bar.name} has a {what}, which is checked only by aci-318-19, not by {bar.governs}"


def _check_end(outcome: Outcome, each: BarLengths) -> None:
    bar, places = each.bar, _places(outcome, each.bar)
    outcome.checks += [_at_section(outcome, each, place) for place in places]
    if bar.end == "hook" and not each.hooked:
        reason = f'{_no_rule(bar, "hook")}; set end = "straight" to check it without'
        outcome.skip(reason, "bar-development", subject=bar.name, gap="hooks counted as straight ends")
    elif bar.embedment is not None:
        outcome.checks.append(_development(outcome, each, bar.embedment))
    elif not places:
        reason = f"{bar.name} has no embedment"
        outcome.skip(reason, "bar-development", subject=bar.name, gap="bars' own embedment not given")
    if each.hooked and not at_least(bar.side_cover or bar.cover, 2.5):
        reason = f"{bar.name} has under 2.5 in of cover, so at a member's free end its hooks may also need ties"
        outcome.skip(reason, "hook-ties", subject=bar.name)


def _flexure_takes_more(outcome: Outcome, bar: Bar) -> bool:
    """Than the area that the file says is required."""
    used = max((check.ratio or 0 for check in outcome.checks if check.id == "flexure"), default=0)
    return bar.y is not None and used * bar.count * bar.area > 1.1 * (bar.required_area or math.inf)


def _doubt_required_area(outcome: Outcome, each: BarLengths) -> None:
    """Flexure takes bars to run the whole length, and to reach fy. The area that is needed is that of them all."""
    bar = each.bar
    if not bar.required_area or not bar.embedment or each.hooked or at_least(bar.embedment, each.full):
        return
    if _flexure_takes_more(outcome, bar):
        message = "flexure counts all of their area, but their embedment develops only required_area; check it"
    elif bar.count > 2 and bar.required_area <= 1.02 * bar.area:
        message = f"required_area is no more than one bar's, and shortens Ld; give that of all {bar.count}"
    else:
        return
    outcome.cautions.append(Caution("required-area", f"{bar.name}: {message}"))


def _check_lap(outcome: Outcome, bar: Bar) -> None:
    member, method = outcome.member, BAR_METHODS[bar.governs]
    if method.lap is None:
        outcome.skip(_no_rule(bar, "lap"), "bar-lap", subject=bar.name)
        return
    w = bar_length(method, bar, member, outcome.study.explain, full=True).sheet
    del w.steps[-1:]  # a lap starts from Ld_0, before the minimum of Ld
    sides = demand, capacity = method.lap(bar, w)
    missing = Amount(max(w[demand] - w[capacity], 0.0), "length")
    details: dict[str, Detail] = {}
    remedy = "a bar of this size may not be lapped; use a mechanical or welded splice"
    if "k_lap" in w.values:
        details = {"missing": missing, "class": "A" if w["k_lap"] == 1 else "B"}
        remedy = f"needs {member.units.show_bound(*missing, up=True)} more lap"
        remedy += "; it is Class B, as Class A needs twice the required area" * (details["class"] != bar.lap_class)
    outcome.checks.append(compare("bar-lap", bar.name, None, w, sides, bar.origin, remedy, details))
    if details.get("class") == "A":
        reason = f"a Class A lap may splice at most half of {bar.name} within its length"
        outcome.skip(reason, "lap-stagger", subject=bar.name, gap="stagger of Class A laps not checked")
        if bar.required_area is None:
            message = f"{bar.name}: Class A needs twice the required area; give required_area to check that"
            outcome.cautions.append(Caution("lap-class", message))
        elif _flexure_takes_more(outcome, bar):
            message = (
                f"{bar.name}: flexure takes more than required_area, so the lap is Class A only away from its peak"
            )
            outcome.cautions.append(Caution("lap-class", message, quiet=True))


def _confinement(outcome: Outcome, bar: Bar, clause: str) -> Check:
    w = outcome.sheet(clause)
    w.given("length", db=bar.size)
    w.given("number", n=bar.count)
    least = w.length("Ktr_min", "0.5 * db", "Grade 80 or more, at under 6 in centres")
    transverse_index(bar, w)
    shown = outcome.member.units.show_bound(least, "length", up=True)
    remedy = f"give stirrups or ktr for a Ktr of {shown}, or space the bars at 6 in (152.4 mm) or more"
    return compare("bar-confinement", bar.name, None, w, ("Ktr_min", "Ktr"), bar.origin, remedy)


def check_bars(outcome: Outcome) -> None:
    for each in outcome.study.bars:
        bar = each.bar
        # A code's equation for Ld brings its rule for ties with it.
        own = (code.ties_clause for name, code in CODES.items() if bar.governs.startswith(name))
        clause = outcome.study.code.ties_clause or next(own, None)
        _check_end(outcome, each)
        _doubt_required_area(outcome, each)
        if bar.lap:
            _check_lap(outcome, bar)
        on_bond = not each.hooked or bar.lap or bar.y is not None
        close = on_bond and bar.spacing is not None and not at_least(bar.spacing, 6)
        # 550 MPa is the metric name of Grade 80.
        if clause and close and at_least(bar.fy, 550 * MPA) and not outside(each.lengths[bar.governs].cautions):
            outcome.checks.append(_confinement(outcome, bar, clause))
