"""Fill in the stresses that a file leaves to `losses`, and doubt those that it gives if they look unlikely."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from strandcli.analysis.losses import aashto, en_1992, midspan, pci, shortening
from strandcli.analysis.losses.method import Method
from strandcli.codes import CODES
from strandcli.member.model import Group, LossMethod, Member
from strandcli.problems import Caution, InputError
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

METHODS: dict[LossMethod, Method] = {
    "aashto-approximate": aashto.Approximate(),
    "pci": pci.Pci(),
    "en-1992": en_1992.Eurocode(),
}
_BOTH = frozenset(("fsi", "fse"))
_MARGIN = 0.15


class Loss(NamedTuple):
    """Each part is None unless it was estimated."""

    elastic: float | None
    long_term: float | None
    sheet: Sheet  # it follows the member's, and ends with fsi and fse


class Losses(NamedTuple):
    member: Member  # with every fsi and fse in place
    sheet: Sheet  # what all groups share
    by_group: Mapping[str, Loss]  # of those with an estimate
    cautions: list[Caution]


class _Wanted(NamedTuple):
    way: float | Method
    stresses: frozenset[str]

    @property
    def exact_shortening(self) -> bool:
        return not (isinstance(self.way, Method) and self.way.own_shortening)


def _work_member(w: Sheet, member: Member, wanted: Mapping[Group, _Wanted]) -> None:
    methods = dict.fromkeys(way for way, _ in wanted.values() if isinstance(way, Method))
    shortened = {group for group, each in wanted.items() if "fsi" in each.stresses}
    if not methods and not shortened:
        return
    midspan.work_midspan(w, member)
    if any(each.exact_shortening for each in wanted.values()):
        tendons = [
            shortening.Tendon(
                group.count * group.area,
                midspan.eccentricity(member, group),
                *((midspan.before_release(group), group.ep) if group in shortened else (group.fsi, 0.0)),
            )
            for group in member.groups
        ]
        shortening.work_force_after_release(w, tendons)
    if any(method.uses_permanent_load for method in methods):
        midspan.work_permanent_moment(w, member)
    for method in methods:
        method.work_member(w, member)
    if methods and member.concrete.type == "uhpc":
        w.out_of_range("it was not made for UHPC")


def _work_group(shared: Sheet, member: Member, group: Group, wanted: _Wanted) -> Loss:
    way, elastic, long_term = wanted.way, None, None
    clause = way.clause if isinstance(way, Method) else "the share given"
    w = Sheet(shared.recording, f"Losses of group {group.name}", clause, after=shared)
    w.given("stress", fpbt=midspan.before_release(group), fsi=group.fsi, fse=group.fse, fpu=group.fpu, Ep=group.ep)
    if "Ag" in w.values:
        w.given("length", e=midspan.eccentricity(member, group))
    if "fsi" in wanted.stresses:
        elastic = way.shortening(w) if isinstance(way, Method) and way.own_shortening else shortening.shortening(w)
        w.stress("fsi", "fpbt - ES", "an estimate")
    if "fse" in wanted.stresses:
        if isinstance(way, Method):
            way.long_term(w, group)
            w.stress("fse", "fsi - LT", "an estimate")
        else:
            w.given("stress", fpj=group.fpj or 0.0)
            w.given("number", losses=way)
            w.stress("fse", f"(1 - losses) * {'fpj' if group.fpj else 'fpbt' if group.fpbt else 'fsi'}", "an estimate")
        long_term = w["fsi"] - w["fse"]
    return Loss(elastic, long_term, w)


def _work(member: Member, wanted: Mapping[Group, _Wanted], explain: bool) -> tuple[Sheet, dict[Group, Loss]]:
    shared = Sheet(explain, "Losses, at mid-length on the gross section")
    _work_member(shared, member, wanted)
    return shared, {group: _work_group(shared, member, group, each) for group, each in wanted.items()}


def _with_estimates(member: Member, group: Group, w: Sheet) -> Group:
    fsi, fse = w["fsi"], w["fse"]
    early, late = (member.units.show(stress, "stress") for stress in (fsi, fse))
    if fse <= 0:
        message = "leave no prestress; check the jacking stress, the count and the size of the section"
    elif not at_most(fse, fsi):
        remedy = "give the total loss" if "fse" in group.estimated else "lower fse, or give fsi too"
        message = f"leave fse ({late}) above the stress just after release ({early}); {remedy}"
    elif not isinstance(group.fps, str) and not at_most(fse, group.fps):
        message = f"leave fse ({late}) above fps; give a higher fps, or use strain-compatibility"
    else:
        return replace(group, fsi=fsi, fse=fse)
    raise InputError(group.origin.problem(f"the losses of group {group.name} {message}"))


def _unlikely(member: Member) -> Iterator[Caution]:
    """A high fse flatters strength, and a low fsi flatters release."""
    jacked = [group for group in member.groups if group.fpj and group.steel]
    own = [group for group in jacked if group.estimated != _BOTH or not isinstance(group.losses, str)]
    if not own or not member.section or not member.length:
        return
    name = CODES[member.code].losses
    _, found = _work(member, dict.fromkeys(own, _Wanted(METHODS[name], _BOTH)), explain=False)

    def doubt(code: str, group: Group, stage: str, given: float, way: str) -> Caution:
        shown, likely = (member.units.show(max(stress, 0), "stress") for stress in (given, found[group].sheet[stage]))
        message = f'{stage} is {shown}, over {_MARGIN:.0%} {way} the {likely} that losses = "{name}" gives; check it'
        return Caution(code, f"group {group.name}: {message}")

    for group, loss in found.items():
        if not at_most(group.fse, (1 + _MARGIN) * loss.sheet["fse"]):
            yield doubt("low-losses", group, "fse", group.fse, "above")
        if not at_most((1 - _MARGIN) * loss.sheet["fsi"], group.fsi):
            yield doubt("low-fsi", group, "fsi", group.fsi, "below")


def _overruled(member: Member) -> Iterator[Caution]:
    for group in member.groups:
        if isinstance(group.losses, float) and "fse" not in group.estimated:
            left = (1 - group.losses) * (group.fpj or midspan.before_release(group))
            if not at_most(group.fse, 1.01 * left):
                message = f"fse is given, so losses of {group.losses:.0%} are not used, and they would leave less"
                yield Caution("low-losses", f"group {group.name}: {message}")


def estimate(member: Member, explain: bool) -> Losses:
    """Raises InputError if the estimates leave a group's stresses out of order."""
    wanted = {
        group: _Wanted(METHODS[group.losses] if isinstance(group.losses, str) else group.losses, group.estimated)
        for group in member.groups
        if group.estimated and group.losses is not None
    }
    shared, found = _work(member, wanted, explain)
    if found:
        groups = (_with_estimates(member, g, found[g].sheet) if g in found else g for g in member.groups)
        member = replace(member, groups=tuple(groups))
    doubts = dict.fromkeys(
        caution for w in (shared, *(loss.sheet for loss in found.values())) for caution in w.cautions
    )
    cautions = [caution._replace(message=f"losses: {caution.message}") for caution in doubts]
    by_group = {group.name: loss for group, loss in found.items()}
    return Losses(member, shared, by_group, [*cautions, *_unlikely(member), *_overruled(member)])
