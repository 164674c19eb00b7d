"""Our strength solve, and our whole check of a member, against one solve of concreteproperties."""

import gc
import tomllib

import shapely

import strandcli
from strandcli.__main__ import GC_THRESHOLD
from strandcli.analysis.bending import Bending
from strandcli.batch.tasks import find_tasks
from strandcli.batch.workers import Plan, run_tasks
from strandcli.checks.run import check_member
from strandcli.loading.loader import Overrides
from strandcli.output.formats import make_format
from strandcli.output.formats.base import Settings
from strandcli.section.block import make_block
from strandcli.section.solver import solve
from tests.benchmarks.batches import write_schedule
from tests.benchmarks.measuring import Finding, in_turns
from tests.reference_solver import reference_section
from tests.support import ROOT, SAMPLES, write

_LOADED = ("short-span", "cantilever", "cut-double-tee", "double-tee", "bridge-girder", "debonded-girder")


def _their_solve(member):
    """Their section is built beforehand, with one lump for each row of strand and a coarse curve."""
    rows = {}
    for group in member.groups:
        rows[group.y] = rows.get(group.y, 0) + group.count * group.area
    deck, top = member.deck, member.section.height
    slab = deck and (shapely.box(-deck.width / 2, top, deck.width / 2, top + deck.thickness), deck.fc)
    shape = shapely.Polygon(member.section.outline)
    lumps = [(area, y) for y, area in rows.items()]
    return reference_section(shape, member.concrete.fc, lumps, deck=slab, curve_points=10).ultimate_bending_capacity


def _our_solve(member):
    def run():
        make_block.cache_clear()
        bending = Bending(member, sagging=True)
        return solve(bending.block, bending.developed(bending.levels(None)))

    return run


def _whole(path):
    return lambda: check_member(strandcli.load(path))


def _split_girder(times):
    """The bulb tee, with each group split into thinner ones that differ in level and in sleeve."""
    member = tomllib.loads((SAMPLES / "debonded-girder.toml").read_text(encoding="utf-8"))
    groups = []
    for group in member["strands"]:
        for i in range(times):
            sleeve = {"debond": f"{12 * int(group['debond'].split()[0]) - 3 * i} in"} if "debond" in group else {}
            thinner = {"size": 0.6 / times**0.5, "area": 0.217 / times, "y": group["y"] + 0.1 * i}
            groups.append(group | sleeve | thinner | {"name": f"{group['name']}, {i}"})
    return member | {"strands": groups}


def _ms(*seconds):
    return ", ".join(f"{1000 * each:.3g} ms" for each in seconds)


def findings(folder):
    gc.set_threshold(GC_THRESHOLD)  # as the command sets it; both programs have the benefit
    for name in ("rectangular-beam", "debonded-girder"):
        member = strandcli.load(SAMPLES / f"{name}.toml")
        theirs, ours = in_turns(_their_solve(member), _our_solve(member), rounds=31, repeats=(1, 200))
        yield Finding(f"their solve / ours, {name}", theirs / ours, 100, True, _ms(theirs, ours))

    for what, source, names, target in (
        ("loaded member", ROOT / "tests/releases/0.1.0/sample_inputs", _LOADED, 1.5),
        ("with end zone and losses", SAMPLES, ("bridge-girder", "debonded-girder"), 2),
    ):
        for name in names:
            path = source / f"{name}.toml"
            theirs, ours = in_turns(_their_solve(strandcli.load(path)), _whole(path), rounds=31)
            yield Finding(f"{what} / their solve, {name}", ours / theirs, target, False, _ms(ours, theirs))

    few, many = (write(folder / f"{times}.toml", _split_girder(times)) for times in (1, 10))
    more, less = in_turns(_whole(many), _whole(few), rounds=7, repeats=(1, 5))
    yield Finding("time, 80 groups / 8", more / less, 15, False, _ms(more, less))

    schedule = str(write_schedule(folder / "rows.csv", 200))
    plan = Plan(Overrides(), None, False, False, make_format("json", Settings()).piece)
    theirs, rows = in_turns(
        _their_solve(strandcli.load(SAMPLES / "rectangular-beam.toml")),
        lambda: list(run_tasks(find_tasks([schedule], ()), plan, jobs=1)),
        rounds=31,
        repeats=(20, 1),
    )
    yield Finding("schedule row to JSON / their solve", rows / 200 / theirs, 0.15, False, _ms(rows / 200, theirs))
