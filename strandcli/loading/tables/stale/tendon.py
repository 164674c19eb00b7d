"""A tendon's area, modulus and stresses that a change has left behind."""

import math
from functools import partial
from itertools import combinations, product
from typing import TYPE_CHECKING

from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.stale.changes import Read, given_apart, has_changed, outlives, warn_stale
from strandcli.member.catalogue import DEFAULT_FPU, TendonSize
from strandcli.member.model import Material
from strandcli.tolerance import near

if TYPE_CHECKING:
    from strandcli.loading.tables.tendon import TendonTable

_LATER_AND_EARLIER = list(combinations(("fse", "fsi", "fpbt", "fpj"), 2))[::-1]


def _size(entry: Entry) -> TendonSize:
    size = peek(entry, v.StrandSize)
    return size if isinstance(size, TendonSize) else TendonSize(0.0, False)


def _left_behind(group: "TendonTable", odd_area: bool) -> None:
    def stress(entry: Entry) -> object:
        value = peek(entry, v.StrandStress)
        return group.as_stress(value) if isinstance(value, Relative) else value

    forces = [name for name in group.stages if getattr(getattr(group, name), "of", None) == "force"]
    written_for: list[tuple[str, str, Read]] = [
        *((name, "size", lambda entry: _size(entry).diameter) for name in ["area"] * odd_area + forces),
        ("ep", "material", lambda entry: peek(entry, Material)),
        *((name, other, stress) for name, other in _LATER_AND_EARLIER),
    ]
    # What a kept value was written for, if its file does not say. The first stress before release is a change too.
    unstated: dict[tuple[str, str], object] = {("ep", "material"): "steel"}
    if not (group.gives("fpj") and group.gives("fpbt")):
        unstated |= {("fsi", "fpj"): 0.0, ("fsi", "fpbt"): 0.0}
    if stale := [(a, b) for a, b, read in written_for if outlives(group, a, b, read, unstated.get((a, b)))]:
        warn_stale(group, *stale[0], f"group {group.label}: ")
    grades = [grade for old in group.entry.keyed["size"].replaced if (grade := _size(old).designation)]
    if grades and not group.grade and not group.gives("fpu"):
        message = f"size is changed to {group.seen('size')}, so the steel is no longer {grades[0]}, but 270 ksi"
        group.warn("stale-value", f"group {group.label}: {message}")


def _follows_the_grade(group: "TendonTable") -> None:
    """A jacking stress that is a share of fpu moves with the grade, and a later one given as a stress does not."""
    shares = [name for name in group.stages if getattr(getattr(group, name), "of", None) == "fpu"]
    fixed = [name for name in ("fsi", "fse") if isinstance(getattr(group, name), float) and group.stages[name]]
    grades: dict[str, tuple[Read, object]] = {
        "fpu": (partial(peek, kind=v.TendonStrength), DEFAULT_FPU),
        "size": (lambda entry: _size(entry).designation or "", None),
    }
    for name, (key, (read, default)) in product(fixed[:1] * bool({"fpj", "fpbt"} & set(shares)), grades.items()):
        if has_changed(group, key, read, group.entry.keyed[name], default):
            warn_stale(group, name, key, f"group {group.label}: ")


def _overrules_losses(group: "TendonTable") -> None:
    """A given stress wins over an estimate, even one that a later layer asks for."""
    keyed, rank = group.entry.keyed, group.setting.rank
    for name in ("fse", "fsi")[: 1 + isinstance(group.losses, str)] if group.gives("losses") else ():
        if group.gives(name) and rank(keyed[name]) < rank(keyed["losses"]):
            message = (
                f"losses is {group.seen('losses')}, but the {name} of {keyed[name].origin.source.file} still holds"
            )
            group.warn("stale-value", f"group {group.label}: {message}")
            return


def doubt_tendon(group: "TendonTable") -> None:
    odd_area = not near(group.one_area, group.listed_area or 0.0, 0.03)
    high_fpy = isinstance(group.fpy, float) and group.fpy > 0.91 * group.strength
    unsuited = {
        ("area", "size"): odd_area and group.listed_area,
        ("area", "fpu"): odd_area and group.listed_area,
        ("fpj", "fpbt"): group.stages.get("fpj", 0) > 1.08 * group.stages.get("fpbt", math.inf),
        ("fpy", "fpu"): high_fpy,
        ("fpy", "size"): high_fpy and not group.gives("fpu"),
    }
    for (name, other), odd in unsuited.items():
        if odd and given_apart(group, name, other):
            message = f"{name} ({group.seen(name)}) does not suit the {other} given elsewhere ({group.seen(other)})"
            group.warn("stale-value", f"group {group.label}: {message}")
            return
    entries = group.entry.keyed.values()
    if any(entry.replaced for entry in entries) or len({id(entry.origin.source) for entry in entries}) > 1:
        _left_behind(group, odd_area)
    _follows_the_grade(group)
    _overrules_losses(group)
