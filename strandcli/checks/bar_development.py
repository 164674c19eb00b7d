"""bar-development: a bar's embedment must be at least its Ld. bar-confinement: high-strength bars need ties."""

from strandcli.analysis.lengths import BarLengths
from strandcli.checks.method_range import outside
from strandcli.member.model import Bar
from strandcli.methods.bar_terms import transverse_index
from strandcli.results.outcome import Check, Outcome, compare
from strandcli.tolerance import at_least
from strandcli.units import MPA, Amount


def _development(outcome: Outcome, each: BarLengths, embedment: float) -> Check:
    bar, units = each.bar, outcome.member.units
    needed, _, source = each.lengths[bar.governs]
    w = outcome.sheet(source.clause)
    w.state("Ld", needed, f"by {bar.governs}", "length")
    w.state("le", embedment, "the embedment given", "length")
    missing = Amount(max(needed - embedment, 0.0), "length")
    remedy = f"needs {units.show_bound(*missing, up=True)} more embedment"
    return compare("bar-development", bar.name, None, w, ("Ld", "le"), bar.origin, remedy, {"missing": missing})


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
        bar, clause = each.bar, outcome.study.code.ties_clause
        if bar.embedment is None:
            reason = f"{bar.name} has no embedment"
            outcome.skip(reason, "bar-development", subject=bar.name, gap="bars' own embedment not given")
        else:
            outcome.checks.append(_development(outcome, each, bar.embedment))
        close = bar.spacing is not None and not at_least(bar.spacing, 6)
        # 550 MPa is the metric name of Grade 80.
        if clause and close and at_least(bar.fy, 550 * MPA) and not outside(each.lengths[bar.governs].cautions):
            outcome.checks.append(_confinement(outcome, bar, clause))
