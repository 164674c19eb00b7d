"""What holds for the end zone of any member."""

import random

import pytest

from strandcli.analysis.end_zone import TieLine, WebLine, shear_prestress, zones
from strandcli.analysis.prestress import Prestress
from strandcli.checks.run import check_member
from strandcli.working.sheet import Sheet
from tests.random_members import CODES, ordinary_member, random_member, sound_member, weight, written
from tests.support import changed, failed, load, run, shown

SUPPORT = {"support-tie", "web-shear"}


def with_end_zone(member, seed):
    r = random.Random(seed)
    height = member["section"]["height"]
    stirrups = [{"size": "#4", "spacing": height / 4, "to": f"{0.1 * member['length']} in"}]
    stirrups += [{"size": "#3", "spacing": height / 2}] * r.randint(0, 1)
    member = member | {"bearing": f"{r.choice([3, 6])} in", "stirrups": stirrups if r.random() < 0.6 else []}
    return member | {"confinement": {"size": "#3", "spacing": 4, "length": 1.5 * height}} if height < 30 else member


def wild(seed):
    """With sleeves, harps, cuts, bars, decks and axial force, under each code in turn."""
    member = with_end_zone(random_member(seed), seed) | {"code": CODES[seed % 3]}
    if member["kind"] == "beam" and "supports" in member:
        member["supports"] = [min(max(x, 3), member["length"] - 3) for x in member["supports"]]
    return written(changed(member, confinement=None))


def lines(member):
    trial = check_member(load(member)).study.trial(member["code"], in_full=True)
    rules = trial.study.code.end_zone
    if rules.web_clause:
        for zone in (zone for end in zones(trial, shear_prestress(trial, Sheet(False))) for zone in end):
            yield WebLine(zone)
    else:
        for zone in (zone for end in zones(trial, Prestress(trial.member, "fse", trial.transfers)) for zone in end):
            yield TieLine(zone)


def scan_is_never_worse(seed, steps=60):
    for line in lines(wild(seed) | {"methods": [CODES[seed % 3]]}):
        found = line.worst(None).ratio
        for start, end in line.stretches():
            scan = [(x, line.ratio(x)) for x in (start + (end - start) * i / steps for i in range(steps + 1))]
            assert max(ratio for _, ratio in scan) <= found * (1 + 1e-4)
            for i in range(0, steps, 6):
                bound = line.bound(scan[i][0], scan[i + 6][0])
                assert max(ratio for _, ratio in scan[i : i + 7]) <= bound * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(45))
def test_the_search_is_never_below_a_dense_scan_nor_a_bound_below_its_points(seed):
    scan_is_never_worse(seed)


@pytest.mark.parametrize("seed", range(45))
def test_the_working_that_prints_gives_the_figures_of_the_search(seed):
    """Some sums are taken directly where no working is kept."""
    member = load(wild(seed) | {"lifting": {"points": "0.1 L"}})
    plain, printed = (check_member(member, explain).checks for explain in (False, True))
    assert [(c.id, c.status) for c in plain] == [(c.id, c.status) for c in printed]
    for one, other in zip(plain, printed, strict=True):
        assert (one.x, one.demand, one.capacity) == pytest.approx((other.x, other.demand, other.capacity), abs=1e-7)


def loaded(member, factor):
    points = [point | {"force": factor * point["force"]} for point in member["loads"]["points"]]
    return member | {"loads": member["loads"] | {"points": points}}


def result_of(member):
    return run(written(member | {"methods": [member["code"]]}))


@pytest.fixture(scope="module", params=[seed for seed in range(36) if seed % 4 != 3])
def failing(request):
    """The member, with its point load raised in steps of a fifth until its end zone fails."""
    member = changed(with_end_zone(ordinary_member(request.param), request.param), confinement=None)
    while not failed(result_of(member)) & SUPPORT:
        member = loaded(member, 1.2)
    return member


def test_more_load_more_uplift_or_less_embedment_keeps_the_failure(failing):
    sleeved = [g | {"debond": [x + 2 for x in g.get("debond", [0, 0])]} for g in failing["strands"]]
    for worse in (loaded(failing, 1.05), failing | {"axial": -5}, failing | {"strands": sleeved}):
        assert failed(result_of(worse)) & SUPPORT


def test_leaving_out_a_key_keeps_the_failure_or_is_said(failing):
    assert result_of(changed(failing, stirrups=None))["verdict"] == "fail"
    assert result_of(changed(failing, loads=None))["verdict"] != "pass"
    assert "end zone not checked" in result_of(changed(failing, bearing=None))["covers"]
    assert failed(result_of(failing | {"critical": [{"x": 20, "moment": 0, "shear": 0}]})) & SUPPORT


@pytest.mark.parametrize("seed", range(0, 36, 4))
def test_each_methods_verdict_is_the_one_that_it_gives_when_it_governs(seed):
    member = loaded(changed(with_end_zone(ordinary_member(seed), seed), confinement=None), 0.5)
    member["loads"]["points"][0] |= {"x": 30, "force": 3 * member["loads"]["points"][0]["force"]}
    for method, verdict in list(run(written(member))["by_method"].items())[seed // 4 % 3 :: 3]:
        governed = run(written(member | {"governs": method, "methods": [method]}))
        assert (verdict == "fail") == bool(failed(governed) & {*SUPPORT, "embedment", "flexure", "self-weight"}), method


@pytest.mark.parametrize("seed", [seed for seed in range(24) if seed % 4 != 3])
def test_a_sound_member_passes_strict_with_its_end_zone(seed):
    member = sound_member(seed)
    live = max(member["loads"]["uniform"] - 1.35 * weight(member), 0) / 1.75
    hoops = {"size": "#3", "spacing": 6, "length": 48}
    member |= {"bearing": "6 in", "stirrups": [{"size": "#5", "spacing": 3}], "confinement": hoops}
    result = shown(written(member | {"loads": {"live": f"{live} kip/in"}}), "--strict")
    assert result.exit_code == 0 and "warn" not in result.stdout.lower(), result.stdout
