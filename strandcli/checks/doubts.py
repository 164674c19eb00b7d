"""Warnings about inputs that are valid, but that look like a slip or would flatter the member."""

from collections.abc import Iterator

from strandcli.analysis.actions import Actions
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import Statics, has_weight, over_whole, overhangs, work_weight
from strandcli.analysis.study import Study
from strandcli.codes import CODES
from strandcli.member.model import NORMAL_WEIGHT, Loads, Member
from strandcli.problems import Caution
from strandcli.section.standard import UNCONFIRMED, is_unconfirmed
from strandcli.tolerance import at_least, at_most
from strandcli.units import PCF
from strandcli.working.sheet import Sheet

_LIGHTEST_NORMAL = 135 * PCF
_HEAVIEST_LIGHT = 140 * PCF
_STRONGEST = 17.0  # ksi: about where UHPC starts
_MOST_JACKED = 0.805  # of fpu
_MOST_PROOF = 0.95  # of fpu
_LEAST_KEPT = 0.6  # fse over fsi
_CANTILEVER = "cantilever-sagging", "sagging", "negative"


def _loads(member: Member, loads: Loads) -> Iterator[Caution]:
    given, table, deck = loads.unfactored, loads.envelope, member.deck
    if member.kind == "cantilever" and member.supports:
        face, tail = member.supports[0], "and bends nothing checked; x runs from the free end"
        if any(at_least(x, face) and any(forces) for x, *forces in (*loads.points, *(given.points if given else ()))):
            yield Caution("load-in-anchorage", f"a point load lies on or past the fixed face, {tail}")
        if table and not at_most(table.x[-1], face + 0.25):
            greatest = max(zip(map(abs, table.moment), table.x, strict=True))[1]
            message = f"part of the envelope lies past the fixed face, {tail}"
            yield Caution("load-in-anchorage", message, quiet=at_most(greatest, face + 0.25))
    if given and min(given.dead, given.live, *(force for _, *forces in given.points for force in forces)) < 0:
        yield Caution("upward-load", "a negative dead or live load acts upward; a downward load is positive")
    if given and given.width and deck and given.dead < NORMAL_WEIGHT * deck.thickness * (given.width - deck.width):
        counted, rest = (member.units.show_position(width) for width in (deck.width, given.width - deck.width))
        message = f"the deck was weighed over its own {counted}; dead is too small to include the other {rest}"
        yield Caution("deck-weight", message)


def _actions(study: Study) -> Iterator[Caution]:
    member, actions, moments = study.member, study.actions, [moment for _, moment in study.places.moments]
    ways = {member.sags(moment) for moment in moments if moment} | {*(actions.ways if actions else ())}
    if moments and not ways and not member.axial:
        yield Caution("no-moment", "every moment is zero, which tests nothing; leave it out to check embedment there")
    elif ways and not ways.intersection(study.places.gravity_ways):
        code, way, sign = ("beam-hogging", "hogging", "positive") if member.sags() else _CANTILEVER
        message = f"gravity gives it a {sign} moment, and a downward load is positive"
        yield Caution(code, f"this {member.kind}'s flexure was checked in {way} only; {message}")
    elif (
        member.loads and member.kind != "pile" and min([member.loads.uniform, *(f for _, f in member.loads.points)]) < 0
    ):
        yield Caution("upward-load", "a negative uniform or force acts upward; a downward load is positive")
    over = overhangs(member) if member.kind != "pile" else (False, False)
    sagging = [section.x for section, moment in study.places.moments if moment > 0]
    if actions and member.loads and member.loads.envelope:
        sagging += [x for x in member.supports if actions.moment(x, True) and not actions.moment(x, False)]
    for x in sagging if any(over) else ():
        beyond = at_most(x, member.supports[0]), at_least(x, member.supports[-1])
        if (True, True) in zip(over, beyond, strict=True):
            where = member.units.show_position(x)
            yield Caution("overhang-sagging", f"the moment at {where} sags; gravity gives an overhang a negative one")


def _strands(member: Member) -> Iterator[Caution]:
    groups = member.groups
    if any(group.cuts for group in groups):
        yield Caution("section-not-reduced", "the concrete section is not reduced where strands are cut", quiet=True)
    if groups and groups[0].debonded and any(all(group.debond[end] for group in groups) for end in (0, 1)):
        message = "every strand is debonded at one end or both; a debond under [prestress] reaches every group"
        yield Caution("all-debonded", message)
    unlimited = all(limit.stress != "fpj" for limit in CODES[member.code].stress_limits)
    if high := [g.name for g in groups if unlimited and g.steel and not at_most(g.fpj or 0.0, _MOST_JACKED * g.fpu)]:
        yield Caution("high-jacking", f"fpj is over 0.80 fpu, and this code's limits do not test it: {', '.join(high)}")
    if high := [group.name for group in groups if not at_most(group.fpy or 0.0, _MOST_PROOF * group.fpu)]:
        yield Caution("high-fpy", f"fpy is over {_MOST_PROOF} fpu; give the yield or proof stress: {', '.join(high)}")
    if low := [group.name for group in groups if not at_least(group.fse, _LEAST_KEPT * group.fsi)]:
        estimated = any("fse" in group.estimated for group in groups)
        remedy = "check what the losses were worked from" if estimated else "give the stress that remains, not the loss"
        message = f"fse is under {_LEAST_KEPT:.0%} of fsi; {remedy}"
        yield Caution("large-loss", f"{message}: {', '.join(low)}")


def _bars(member: Member) -> Iterator[Caution]:
    section, deck = member.section, member.deck
    for bar in member.bars:
        if section and bar.spacing and bar.y is not None:
            width = deck.width if deck and bar.y > section.height else section.extent(bar.y)
            needed = (bar.count / bar.bundle - 1) * bar.spacing + bar.size + 2 * bar.cover
            if not at_most(needed, 1.02 * width):
                sizes = " of the ".join(member.units.show(size, "length") for size in (needed, width))
                message = f"at this spacing and cover they take {sizes} that there is, so their Ld may be too short"
                yield Caution("bars-do-not-fit", f"{bar.name}: {message}")


def _service_tension(study: Study) -> Iterator[Caution]:
    """Only unfactored loads on a section with no deck say what the stress in service is."""
    member, given = study.member, study.member.loads.unfactored if study.member.loads else None
    if member.service_tension or member.deck or not given or not has_weight(member):
        return
    if any(group.debonded for group in member.groups):
        load, way = work_weight(w := Sheet(False), member) + given.dead + given.live, member.sags()
        points = [(x, dead + live) for x, dead, live in given.points]
        service = Actions(member, [Statics(member, over_whole(member, load), points)])
        moment, x = service.greatest(0.0, service.end, way)
        Prestress(member, "fse", [0.0] * len(member.groups)).work_precompression(w, x, way)
        if (tension := moment / w["S"] - w["fpe"]) > 0:
            shown = member.units.show(tension, "stress")
            message = f"these loads give a tension of {shown}; debonded strand then needs a longer Ld"
            yield Caution("service-tension", f"service_tension is false, but {message}")


def _concrete(member: Member) -> Iterator[Caution]:
    if member.groups and member.concrete.type != "uhpc" and not at_most(member.concrete.fc, _STRONGEST):
        message = f"fc is over {member.units.show(_STRONGEST, 'stress', 3)}, which is beyond the codes' rules for bond"
        yield Caution("strong-concrete", f'{message}; if it is UHPC, set type = "uhpc"')
    weight = member.concrete.unit_weight
    if member.concrete.type == "normal" and weight and not at_least(weight, _LIGHTEST_NORMAL):
        shown = member.units.show(weight, "unit_weight")
        message = f'concrete of {shown} was taken as normal weight; if it is not, set type = "lightweight"'
        yield Caution("light-concrete", message)
    if member.concrete.type == "lightweight" and weight and not at_most(weight, _HEAVIEST_LIGHT):
        shown = member.units.show(weight, "unit_weight")
        yield Caution("light-concrete", f"lightweight concrete was taken to weigh {shown}; give its own unit_weight")


def doubts(study: Study) -> Iterator[Caution]:
    member = study.member
    yield from study.losses.cautions
    yield from _strands(member)
    yield from _loads(member, member.loads) if member.loads else ()
    yield from _actions(study)
    yield from _bars(member)
    yield from _service_tension(study)
    if is_unconfirmed(member.shape):
        yield Caution("unconfirmed", f"shape {member.shape}: {UNCONFIRMED}; hold them against the maker's drawing")
    yield from _concrete(member)
