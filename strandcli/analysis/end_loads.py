"""Whether the loads say what shear the ends carry."""

from strandcli.analysis.actions import Actions
from strandcli.analysis.envelope import shortfall, too_little_shear
from strandcli.analysis.study import Study
from strandcli.member.model import Critical
from strandcli.units import Amount
from strandcli.working.sheet import Sheet

_SAME = 1.02  # a named action may be rounded up this much


def obstacle(study: Study) -> str | None:
    """Why the shear at the ends cannot be checked, whichever method governs."""
    member = study.member
    if not any(group.fse for group in member.groups):
        return "the checks of the end zone are for pretensioned members; remove bearing"
    if not all(group.steel for group in member.groups):
        return "the codes' rules for the end zone are for steel tendons; remove bearing"
    if study.heaviest is None or not study.heaviest.ways:
        return "the end zone needs a length, and [loads] that bend the member"
    table = member.loads.envelope if member.loads else None
    if table and (reason := shortfall(member, table)):
        return reason
    if table and not study.heaviest.has_shear and (reason := too_little_shear(member, table)):
        return reason
    return study.no_flexure or (None if study.heaviest.has_shear else "the envelope needs a column of shear")


def _exceeds_loads(study: Study, actions: Actions, section: Critical) -> Amount | None:
    """The shear or the moment that the loads give, if a named section has more."""
    member, x = study.member, section.x
    first, last = member.supports[0], member.supports[-1]
    near = first == last or min(min(x, member.end - x) / member.end, min(x - first, last - x) / (last - first)) < 1 / 3
    shear = max(map(abs, actions.shears(x, x) if near else actions.shears(0.0, actions.end)))
    if abs(section.shear or 0.0) > _SAME * shear:
        return Amount(shear, "force")
    way, half = member.sags(section.moment or 0.0), (member.overall_depth or 0.0) / 2
    # A moment against both the loads and gravity is another case, and no sign of more load.
    if section.moment and (actions.moment(x, way) or way == (first + half < x < last - half)):
        # It may include the tension shift.
        reach = (member.overall_depth or 0.0) * (study.code.shift_stress(Sheet(False), member.concrete) is not None)
        moment, _ = actions.greatest(x - reach, x + reach, way)
        if abs(section.moment) - moment > (_SAME - 1) * (actions.peak(way) or actions.peak(not way)):
            return Amount(moment, "moment")
    return None


def unused_shear(study: Study) -> str | None:
    """Why the loads do not say what shear the ends carry, where a named section shows that there is more load."""
    member, actions = study.member, study.heaviest
    for section in member.critical:
        if actions and section.x <= actions.end and (found := _exceeds_loads(study, actions, section)):
            where, shown = member.units.show_position(section.x), member.units.show(*found)
            return f"it takes its shear from [loads], which give {shown}, less than the section at {where} has"
    return None
