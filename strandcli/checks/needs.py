"""The checks that a member needs, and the verdict that follows. A pass is earned here and nowhere else."""

from collections.abc import Iterator
from typing import NamedTuple

from strandcli.analysis.study import Study
from strandcli.checks import end_steel
from strandcli.results.outcome import BOND_CHECKS, NotChecked, Outcome

_COVERED = {
    "bond": ("embedment", "flexure", "bar-development", "bar-lap"),
    "flexure": ("flexure",),
    "the end zone": ("support-tie", "web-shear"),
    "release": ("release-compression",),
    "lifting": ("lifting-compression",),
}


class Need(NamedTuple):
    """It is met if the check was made, and no part of it was skipped."""

    id: str
    subject: str | None = None
    made_by: tuple[str, ...] | None = None  # other checks that can meet it; none, if it need only not be skipped


def needs(study: Study) -> Iterator[Need]:
    member, places = study.member, study.places
    yield Need("method-range", made_by=())
    if member.groups or member.ungrouped:
        yield Need("embedment", made_by=("embedment", "flexure"))
    if (
        places.moments
        or places.loaded
        or (member.loads and (member.loads.envelope or not member.length))
        or member.axial
    ):
        yield Need("flexure")
    if study.self_weight and study.self_weight.ways:
        yield Need("self-weight")
    if member.bearing is not None:
        rules = study.code.end_zone
        if rules.tie_clause:  # a code with no tie further in asks for none where the end does not crack
            yield Need("support-tie", made_by=None if rules.further_tie else ())
        if rules.web_clause:
            yield Need("web-shear")
        if rules.splitting_clause and end_steel.wanted(member):
            yield from map(Need, end_steel.IDS)
    if member.lifting:
        yield from (Need("lifting-compression"), Need("lifting-tension"))
    if member.pretensioned and member.length and member.section:
        yield from (Need("release-compression"), Need("release-tension"))
    for group in member.groups:
        if group.embedment:
            yield Need("embedment", group.name)
        if group.steel and group.tensioned and member.length:
            yield Need("strand-stress", group.name)
        if group.slip != (None, None):
            yield Need("end-slip", group.name)
    for bar in member.bars:
        # A bar with a level is developed within flexure and release, if those put it to the test.
        developed = bar.y is not None and member.section and (member.groups or places.tested)
        if bar.embedment or not (developed or (bar.lap and bar.end == "straight")):
            yield Need("bar-development", bar.name)
        if bar.lap:
            yield Need("bar-lap", bar.name)


def _covers(outcome: Outcome) -> str:
    made = {check.id for check in outcome.checks if check.demand or check.id != "flexure"}
    *others, last = [word for word, ids in _COVERED.items() if made.intersection(ids)] or ["nothing"]
    gaps = dict.fromkeys(entry.gap for entry in outcome.not_checked if entry.gap)
    return "; ".join([f"{', '.join(others)} and {last}" if others else last, *gaps])


def settle(outcome: Outcome) -> None:
    """Mark what is missing, and give the verdict."""
    made = {(check.id, subject) for check in outcome.checks for subject in (check.subject, None)}
    for need in needs(outcome.study):
        skipped = False
        for index, entry in enumerate(outcome.not_checked):
            if entry.id == need.id and (None in (need.subject, entry.subject) or entry.subject == need.subject):
                outcome.not_checked[index], skipped = entry._replace(required=True), True
        ids = (need.id,) if need.made_by is None else need.made_by
        if not skipped and ids and not any((name, need.subject) in made for name in ids):
            outcome.not_checked.append(NotChecked(need.id, "the file gives too little for it", need.subject, "", True))
    if not any(entry.required for entry in outcome.not_checked) and not any(name in BOND_CHECKS for name, _ in made):
        reason = "nothing here tests the bond; give a moment, or a bar's embedment"
        outcome.not_checked.append(NotChecked("embedment", reason, required=True))
    if any(check.status == "fail" for check in outcome.checks):
        outcome.verdict = "fail"
    else:
        outcome.verdict = "unchecked" if any(entry.required for entry in outcome.not_checked) else "pass"
    outcome.covers = _covers(outcome)
