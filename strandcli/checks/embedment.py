"""embedment: each group must reach its development length before a section that relies on it, and within an
embedment that it is given."""

from collections.abc import Iterator

from strandcli.analysis.bond import Anchorage, Bond
from strandcli.analysis.places import Place
from strandcli.analysis.study import Trial
from strandcli.methods.registry import STRAND_METHODS
from strandcli.results.outcome import Check, compare
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def _check(trial: Trial, bond: Bond, anchorage: Anchorage, place: Place | None) -> Check:
    group, units, (available, needed) = bond.group, trial.member.units, anchorage
    w = Sheet(trial.explain, clause=STRAND_METHODS[trial.method or ""].reference)
    w.state("Ld_req", needed, "needed", "length")
    w.state("le_av", available, "from this section to the end of bond" if place else "the embedment given", "length")
    stress = None if bond.transfer is None else Amount(bond.state_from(*anchorage).stress, "stress")
    if trial.explain and stress:
        bond.work_from(w, anchorage)

    def remedy() -> str:
        develops = f"; it develops {units.show(*stress)} of {units.show(bond.target, 'stress')}" if stress else ""
        return f"needs {units.show_bound(needed - available, 'length', up=True)} more embedment{develops}"

    details = {"developable_stress": stress, "missing": Amount(max(needed - available, 0.0), "length")}
    x, section = place or (None, None)
    return compare("embedment", group.name, x, w, ("Ld_req", "le_av"), group.origin, remedy, details, section=section)


def _anchorages(trial: Trial) -> Iterator[tuple[Bond, Anchorage, Place | None]]:
    for place in trial.study.places.for_embedment(trial.has_flexure):
        for bond in trial.bonds:
            worse = min(bond.anchorages(place.x), key=lambda end: (end.embedment / end.development, -end.development))
            yield bond, worse, place
    for bond in trial.bonds:
        if given := bond.group.embedment:
            yield bond, Anchorage(given, bond.development[bond.group.debonded]), None


def embedment_checks(trial: Trial) -> Iterator[Check]:
    for bond, anchorage, place in _anchorages(trial):
        if trial.in_full or anchorage.embedment < anchorage.development:
            yield _check(trial, bond, anchorage, place)
