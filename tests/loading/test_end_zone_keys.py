"""Bearings, stirrups, lifting, unfactored loads, losses, and the other ways to place and stress a group."""

import math

import pytest

import strandcli
from tests.support import beam, load

MPA = 1 / 6.894757293168361
ZONES = [{"size": "#4", "spacing": 4, "to": "3 ft"}, {"size": "#3", "spacing": 12, "legs": 4, "fy": 75}]
BAR = {"size": "#8", "count": 1, "fy": 60, "cover": 2, "y": 3}
SQUARE = {"width": 18, "height": 18}
BOX = SQUARE | {"shape": "box", "web_width": 4, "top_thickness": 4, "bottom_thickness": 4}


def group(**keys):
    return beam(strands=[{key: value for key, value in ({"count": 3, "y": 4} | keys).items() if value is not None}])


def ring(diameter, section=SQUARE, **keys):
    return beam(section=section, strands=[{"count": 8, "ring": diameter} | keys])


def test_stirrup_zones_follow_one_another():
    member = load(beam(bearing=6, stirrups=ZONES, confinement={"size": "#3", "spacing": 6, "length": "4 ft"}))
    assert [zone[:-1] for zone in member.stirrups] == [
        (0.5, 0.2, 2, 4, 60, 0, 36),
        (0.375, 0.11, 4, 12, 75, 36, math.inf),
    ]
    assert (member.bearing, member.confinement[:-1]) == (6, (0.375, 6, 48))
    assert "stirrups.1.fy" in member.defaults and "stirrups.2.fy" not in member.defaults


@pytest.mark.parametrize(("code", "fy"), [("aci-318-19", 420), ("en-1992-2004", 500)])
def test_the_default_stirrup_of_an_si_file(code, fy):
    bar = {"size": 12, "count": 1, "fy": 500, "cover": 30, "concrete_below": 30}
    member = {"units": "SI", "code": code, "concrete": {"fc": 30}, "bars": [bar]}
    assert load(member | {"stirrups": [{"size": 8, "spacing": 100}]}).stirrups[0].fy == pytest.approx(fy * MPA)


@pytest.mark.parametrize(("points", "at"), [("0.25 L", (72, 216)), (["20 ft", "2 ft"], (24, 240))])
def test_lifting_points(points, at):
    assert load(beam(lifting={"points": points})).lifting[:2] == (at, 1.2)


@pytest.mark.parametrize(
    ("changes", "width", "feet"),
    [({}, {}, 1), ({"deck": {"width": 96, "thickness": 4, "fc": 4}}, {}, 8), ({}, {"width": "10 ft"}, 10)],
)
def test_a_load_per_area_acts_on_its_width(changes, width, feet):
    loads = {"dead": "0.6 klf", "live": "60 psf", "points": [{"x": "L/2", "live": "5 kip"}]} | width
    member = load(beam(loads=loads, **changes))
    dead, live, points, _ = member.loads.unfactored
    assert (dead, live) == pytest.approx((0.05, 0.060 * feet / 12)) and points == ((144, 0, 5),)
    assert member.loads[:2] == (0, ()) and ("loads.width" in member.defaults) == (not width)


@pytest.mark.parametrize(
    ("keys", "losses", "estimated"),
    [
        ({"fse": None, "losses": "18%"}, 0.18, {"fse"}),
        ({"fse": None, "fsi": None, "fpj": "75%", "losses": "PCI"}, "pci", {"fsi", "fse"}),
        ({"losses": "en-1992"}, "en-1992", set()),
    ],
)
def test_losses_stand_for_the_stresses_left_out(keys, losses, estimated):
    (loaded,) = load(beam(prestress=keys)).groups
    assert (loaded.losses, loaded.estimated) == (losses, estimated)


def test_what_losses_need_of_the_concrete():
    concrete = load(beam(concrete={"humidity": "55%", "cement": "r", "release_age": "18 h"})).concrete
    assert (concrete.humidity, concrete.cement, concrete.release_age) == (55, "R", 0.75)


def test_levels_from_the_centroid():
    (harped,) = load(group(y=None, eccentricity=12, eccentricity_end=-2, harp="0.4 L")).groups
    (round_,) = load(ring(13)).groups
    assert (harped.y, harped.y_end, round_.y, round_.ring) == (4, 18, 9, 13)


def test_an_untensioned_group_takes_no_stress_from_prestress_and_needs_no_fci():
    member = beam(concrete={"fci": None}, prestress={"fpj": 200}, strands=[{"count": 2, "y": 4, "fse": 0}])
    (slack,) = load(member).groups
    assert (slack.fpj, slack.fsi, slack.fse, slack.estimated) == (None, 0, 0, set())


def test_a_haunch_adds_depth():
    member = load(beam(deck={"width": 96, "thickness": 4, "fc": 4, "haunch": 2}, bars=[BAR | {"y": 35.5}]))
    assert (member.overall_depth, member.bars[0].fc) == (38, 4)


def test_hooks_and_laps():
    (bar,) = load(beam(bars=[BAR | {"end": "Hook", "lap": "3 ft", "lap_class": "a", "side_cover": 3}])).bars
    assert (bar.end, bar.lap, bar.lap_class, bar.side_cover, bar.in_column) == ("hook", 36, "A", 3, False)


@pytest.mark.parametrize(
    ("member", "key", "remedy"),
    [
        (beam(length="8 ft", bearing=48), "bearing", "no clear span"),
        (beam(stirrups=ZONES[::-1]), "stirrups.1.to", "missing"),
        (beam(stirrups=[ZONES[0], ZONES[0]]), "stirrups.2.to", "not its own length"),
        (beam(stirrups=[ZONES[0] | {"to": "20 ft"}, ZONES[1]]), "stirrups.1.to", "mid-length"),
        (beam(stirrups=[{"size": "#10", "spacing": 6}]), "stirrups.1.size", "metric"),
        (beam(confinement={"size": "#3", "spacing": 6, "length": 4}), "confinement.length", "needs a unit"),
        (beam(lifting={"points": ["2 ft", "2 ft"]}), "lifting.points", "from the left end"),
        (beam(lifting={"points": "13 ft"}), "lifting.points", "mid-length"),
        (beam(length=None, lifting={"points": "2 ft"}), "lifting.points", "length"),
        (beam(loads={"uniform": "1 klf", "live": "1 klf"}), "loads.live", "only one"),
        (beam(loads={"dead": "1 klf", "points": [{"x": "2 ft", "force": "1 kip"}]}), "loads.dead", "only one"),
        (beam(loads={"uniform": "1 klf", "width": "8 ft"}), "loads.width", "per area"),
        (beam(loads={"live": "50 psf", "width": 8}), "loads.width", "needs a unit"),
        (beam(loads={"points": [{"x": "2 ft"}]}), "loads.points.1.force", "missing"),
        (beam(section=None, prestress={"fps": 260}, loads={"dead": "1 klf"}), "loads.dead", "[section]"),
        (beam(prestress={"fse": None}), "strands.1.fse", "losses"),
        (beam(prestress={"fse": None, "losses": 18}), "prestress.losses", "18%"),
        (beam(prestress={"fse": None, "losses": "pci"}), "strands.1.fpj", "missing"),
        (beam(prestress={"fse": None, "fpj": 200, "losses": "5%"}), "prestress.losses", "total loss"),
        (beam(length=None, prestress={"fsi": None, "fpj": 200, "losses": "20%"}), "prestress.losses", "length"),
        (beam(prestress={"fse": 0}), "prestress.fsi", "untensioned"),
        (beam(concrete={"release_age": 18}), "concrete.release_age", "hours or days"),
        (group(eccentricity=12), "strands.1.eccentricity", "keep one"),
        (group(y=None, eccentricity=16), "strands.1.eccentricity", "outside the concrete"),
        (ring(17.8), "strands.1.ring", "in the concrete"),
        (ring(12, BOX), "strands.1.ring", "in the concrete"),
        (ring(13, count=2), "strands.1.ring", "three"),
        (ring(13, harp="4 ft"), "strands.1.harp", "ring"),
        (beam(bars=[BAR | {"side_cover": 1}]), "bars.1.side_cover", "least"),
    ],
)
def test_one_mistake_gives_one_error(member, key, remedy):
    with pytest.raises(strandcli.InputError) as caught:
        load(member)
    (error,) = caught.value.errors
    assert error.key == key and remedy in error.message
