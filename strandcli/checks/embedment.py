"""embedment: each group must reach its development length before a section that relies on it."""

from collections.abc import Iterator

from strandcli.analysis.bond import Bond
from strandcli.analysis.places import Place
from strandcli.analysis.study import Trial
from strandcli.methods.registry import STRAND_METHODS
from strandcli.results.outcome import Check, compare
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def _check(trial: Trial, bond: Bond, place: Place) -> Check:
    group, units, x = bond.group, trial.member.units, place.x
    available, needed = min(bond.anchorages(x), key=lambda end: (end.embedment / end.development, -end.development))
    w = Sheet(trial.explain, clause=STRAND_METHODS[trial.method or ""].reference)
    w.state("Ld_req", needed, "needed", "length")
    w.state("le_av", available, "from this section to the end of bond", "length")
    stress = None if bond.transfer is None else Amount(bond.state(x).stress, "stress")
    if trial.explain and stress:
        bond.work(w, x)

    def remedy() -> str:
        develops = f"; it develops {units.show(*stress)} of {units.show(bond.target, 'stress')}" if stress else ""
        return f"needs {units.show_bound(needed - available, 'length', up=True)} more embedment{develops}"

    details = {"developable_stress": stress, "missing": Amount(max(needed - available, 0.0), "length")}
    return compare(
        "embedment", group.name, x, w, ("Ld_req", "le_av"), group.origin, remedy, details, section=place.name
    )


def embedment_checks(trial: Trial) -> Iterator[Check]:
    for place in trial.study.places.for_embedment(trial.has_flexure):
        for bond in trial.bonds:
            yield _check(trial, bond, place)
