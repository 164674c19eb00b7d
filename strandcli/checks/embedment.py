"""embedment: each group must reach its development length before a section that relies on it, and within an
embedment that it is given."""

from collections.abc import Iterator

from strandcli.analysis.bond import Anchorage, Bond, bond_ends
from strandcli.analysis.places import Place
from strandcli.analysis.study import Study, Trial
from strandcli.methods.registry import STRAND_METHODS
from strandcli.results.outcome import Check, compare
from strandcli.tolerance import at_most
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


def embedment_checks(trial: Trial) -> Iterator[Check]:
    for place in trial.study.places.for_embedment(trial.has_flexure):
        for bond in trial.bonds:
            worse = min(bond.anchorages(place.x), key=lambda end: (end.embedment / end.development, -end.development))
            yield _check(trial, bond, worse, place)
    for bond in trial.bonds:
        if given := bond.group.embedment:
            yield _check(trial, bond, Anchorage(given, bond.development[bond.group.debonded]), None)


def embedded_by_method(study: Study) -> dict[str, bool]:
    """Whether each method passes those checks, for a member that has nothing else to carry."""
    passes = dict.fromkeys(study.complete_methods, True)
    for group, _, _, by_method, _ in study.groups:
        ends = [end for place in study.places.without_moment for end in bond_ends(group, place.x)]
        for available, debonded in ends + [(group.embedment or 0.0, group.debonded)] * bool(group.embedment):
            for name in passes:
                passes[name] = passes[name] and at_most(by_method[name].from_end(debonded), available)
    return passes
