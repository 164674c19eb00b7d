"""The section, moduli, forces and moments at mid-length, from which every method starts."""

from strandcli.analysis.statics import Statics, has_weight, over_whole, work_release_moment, work_weight
from strandcli.codes import CODES
from strandcli.member.model import Group, Member
from strandcli.working.sheet import Sheet


def before_release(group: Group) -> float:
    return group.fpbt or group.fsi


def eccentricity(member: Member, group: Group) -> float:
    assert member.section is not None
    return member.section.centroid - group.level(None, None)


def work_midspan(w: Sheet, member: Member) -> None:
    section, concrete, code = member.section, member.concrete, CODES[member.code]
    assert section is not None and concrete.fci is not None and concrete.unit_weight is not None
    w.given("area", Ag=section.area)
    w.given("inertia", Ig=section.inertia)
    w.given("length", u=section.perimeter)
    w.given("stress", fc=concrete.fc, fci=concrete.fci, Ec=concrete.ec)
    w.given("number", RH=concrete.humidity)
    early, late = (code.modulus(fc, concrete.type, concrete.unit_weight) for fc in (concrete.fci, concrete.fc))
    w.state("Eci", concrete.ec * early / late, "Ec, scaled to fci by the code's law", "stress")
    work_release_moment(w, member, member.end / 2)
    groups = [(g.count * g.area, before_release(g), eccentricity(member, g)) for g in member.groups if g.fse]
    steel = sum(area for area, _, _ in groups)
    w.given("area", Aps=steel)
    w.given("length", ep=sum(area * e for area, _, e in groups) / steel)
    w.state("P0", sum(area * stress for area, stress, _ in groups), "of all groups, just before release", "force")
    w.state("Mp0", sum(area * stress * e for area, stress, e in groups), "its moment about the centroid", "moment")


def work_permanent_moment(w: Sheet, member: Member) -> float:
    """Work Msd. Factored loads do not say how much of them is permanent, so none of them counts."""
    moment, dead = 0.0, member.loads.unfactored if member.loads else None
    if member.section and member.concrete.unit_weight and has_weight(member) and (member.deck or dead):
        added = work_weight(Sheet(False), member) - member.concrete.unit_weight * member.section.area
        points = [(x, force) for x, force, _ in dead.points] if dead else []
        statics = Statics(member, over_whole(member, added + (dead.dead if dead else 0.0)), points)
        moment = statics.moment(member.end / 2) if member.end / 2 <= statics.end else 0.0
    return w.state("Msd", moment, "from the deck and the dead load, unfactored", "moment")
