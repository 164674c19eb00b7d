"""Symbols, spellings and grades as engineers write them, and the hints for those that are refused."""

import json
import tomllib

import jsonschema
import pytest

import strandcli
from strandcli.codes import CODES
from strandcli.loading.choices import pick, spellings
from strandcli.loading.key_names import ALIASES, canonical
from strandcli.loading.keys import keys_of, nearest_dotted, resolve, table_at
from strandcli.loading.schema import member_schema
from strandcli.section.shapes import SHAPES
from tests.support import BEAM, beam, cli, cli_json, errors, load, run, write

MPA, MM = 1 / 6.894757293168361, 1 / 25.4
BAR = {"size": "#8", "count": 1, "fy": 60, "cover": 2, "y": 3}
ROUND = {"shape": "circle", "diameter": 32, "width": None, "height": None}
CORED = {"shape": "hollow-core", "core_diameter": 6}
RELIEVED = {"fpu": 250, "relaxation": "stress-relieved"}
EUROPEAN = """
units = "SI"
code = "EC2"
length = "6 m"
section = {shape = "Rectangular", b = 120, h = 300}
concrete = {fck = "C35/45", fcki = 25}
prestress = {size = "Y1860S7-12,9", sigma_pm0 = "0.72 fpk", fpe = 1000, Ep = "205 kN/mm2"}
strands = [{count = 2, d = 250}, {n = 1, e = -100}]
bars = [{size = "Ø12", fyk = "B500B", cover = 35, spacing = 150, bond = "good"}]
"""


def refusals(member):
    with pytest.raises(strandcli.InputError) as caught:
        load(member)
    return caught.value.errors


def test_a_european_member_in_its_own_symbols():
    member = load(EUROPEAN)
    (low, high), (bar,) = member.groups, member.bars
    assert member.code == member.defaults["code"] == "en-1992-2004"
    assert [size / MM for size in (low.y, high.y, low.size, bar.size)] == pytest.approx([50, 250, 12.9, 12])
    stresses = member.concrete.fc, low.fpu, low.fpy, low.ep, low.fsi, bar.fy
    assert [stress / MPA for stress in stresses] == pytest.approx([35, 1860, 1640, 205_000, 1339.2, 500])
    jsonschema.validate(tomllib.loads(EUROPEAN), json.loads(cli("schema").stdout))


@pytest.mark.parametrize(
    ("size", "area", "fpu", "ep"),
    [("Y1860S7-15.2", 139, 1860, 195_000), ("y1770s7 15,7", 150, 1770, 195_000), ("Ø15.2 mm", 140, 1861.58, 196_501)],
)
def test_a_designation_brings_its_properties(size, area, fpu, ep):
    (group,) = load(beam(prestress={"size": size})).groups
    assert (group.area / MM**2, group.fpu / MPA, group.ep / MPA) == pytest.approx((area, fpu, ep), rel=1e-5)


@pytest.mark.parametrize(
    ("said", "code", "echoed"),
    [
        *((said, "aci-318-19", True) for said in ("ACI 318", "aci318", "ACI")),
        *((said, "aci-318-19", False) for said in ("ACI 318-19", "ACI 318M-2019")),
        *((said, "aashto-lrfd-2020", True) for said in ("AASHTO LRFD", "AASHTO LRFD 9th Edition")),
        *((said, "en-1992-2004", True) for said in ("EC2", "Eurocode 2", "EN 1992-1-1")),
        ("EN 1992-1-1:2004", "en-1992-2004", False),
    ],
)
def test_codes_and_the_edition_taken(said, code, echoed):
    member = load(beam(code=said))
    assert (member.code, "code" in member.defaults) == (code, echoed)


@pytest.mark.parametrize(
    ("said", "shape"),
    [
        *(("AASHTO Type VI", "aashto-vi"), ("Type 4 girder", "aashto-iv"), ("PCI BT72", "bt-72"), ("Tx46", "tx46")),
        *(("TT", "double-tee"), ("Hollowcore slab", "hollow-core"), ("T-beam", "tee"), ("round", "circle")),
        *(("ＦＩＢ 45", "fib-45"), ("NU 900", "nu900"), ("AASHTO BIII-48", "biii-48"), ("10DT24", "10dt24")),
    ],
)
def test_shapes_as_they_are_spoken(said, shape):
    assert pick(said, SHAPES) == shape


@pytest.mark.parametrize("choices", [SHAPES, CODES])
def test_no_spelling_has_two_meanings(choices):
    assert all(pick(said, choices) == choice for choice in choices for said in spellings(choice))


def test_no_alias_hides_a_key():
    for table in ALIASES:
        keys = keys_of(table_at({"": (), "points": ("loads", "points")}.get(table, (table,))))
        assert all(canonical(name, table) == name for name in keys)


@pytest.mark.parametrize(
    ("keys", "size", "fy"),
    [
        ({"fy": "Grade 80"}, 1, 80),
        ({"fy": "ASTM A615 Gr. 60"}, 1, 60),
        ({"size": "H12", "fy": "Grade 420"}, 12 * MM, 420 * MPA),
        ({"size": "ø 20", "fy": "4000 ksc"}, 20 * MM, 4000 * 0.0980665 * MPA),
        ({"size": '3/4" dia.'}, 0.75, 60),
    ],
)
def test_bar_sizes_and_grades(keys, size, fy):
    (bar,) = load(beam(bars=[BAR | keys])).bars
    assert (bar.size, bar.fy) == pytest.approx((size, fy))


def test_yaml_switches_and_feet_with_no_inch_mark(tmp_path):
    text = "extends: _b.toml\nlength: 24'6\nservice tension: off\nprestress: {f_pu: Grade 250}\n"
    write(tmp_path / "_b.toml", BEAM)
    member = strandcli.load(write(tmp_path / "m.yaml", text))
    assert (member.length, member.service_tension, member.groups[0].area) == (294, False, 0.144)


@pytest.mark.parametrize("keys", [{"bond": "poor"}, {"end": "hook"}])
def test_a_bar_with_no_level_errs_on_the_safe_side(keys):
    (bar,) = load(beam(bars=[{"size": "#8", "count": 1, "fy": 60, "cover": 2} | keys])).bars
    assert bar.concrete_below > 12 and "concrete_below" in bar.defaults


@pytest.mark.parametrize(
    ("heading", "path"),
    [
        ("fck", ("concrete", "fc")),
        ("h", ("section", "height")),
        ("Topping.h", ("deck", "thickness")),
        ("σ_pm0", ("prestress", "fsi")),
        ("prestress.fp0.1k", ("prestress", "fpy")),
        ("strands.1.number of strands", ("strands", 0, "count")),
        ("prestress.strand_size", ("prestress", "size")),
        ("strands.2.e", ("strands", 1, "eccentricity")),
    ],
)
def test_aliases_in_headings(heading, path):
    assert resolve(heading)[0] == path


def test_aliases_in_a_schedule_and_a_sweep(tmp_path):
    base = write(tmp_path / "_b.toml", BEAM)
    schedule = write(tmp_path / "s.csv", "mark,h (in),strands.1.d (in),code\nA,24,20,ACI 318\n")
    (row,) = cli_json("check", schedule, "--base", base)["members"]
    assert row["section"]["area"] == 12 * 24
    points = cli_json("sweep", base, "--vary", "section.b=10:12:2")["points"]
    assert [point["member"]["section"]["area"] for point in points] == pytest.approx([320, 384])


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ({"prestress": {"size": '1/2" dia. 250K stress-relieved strand'}}, {"prestress": RELIEVED}),
        ({"prestress": {"grade": 250, "type": "7-wire stress relieved"}}, {"prestress": RELIEVED}),
        ({"prestress": {"size": "7 mm wire"}}, {"prestress": {"size": "7 mm", "type": "wire"}}),
        ({"prestress": {"jacking_force": "31 kips"}}, {"prestress": {"fpj": 31 / 0.153}}),
        ({"concrete": {"fc": None, "class": "C40/50"}}, {"concrete": {"fc": "40 MPa"}}),
        ({"section": "Type II"}, {"section": {"shape": "aashto-ii", "width": None, "height": None}}),
        ({"section": {"shape": "square pile", "height": None}}, {"section": {"height": 12}}),
        ({"prestress": {"size": "T15S", "Eps": "28 x 10^6 psi"}}, {"prestress": {"size": "15.7 mm", "ep": 28_000}}),
        ({"concrete": {"Ec": "4.2×10³ ksi"}}, {"concrete": {"ec": 4200}}),
        ({"section": ROUND | {"shape": "spun pile", "inner_diameter": 20}}, {"section": ROUND | {"wall": 6}}),
        ({"section": CORED | {"voids": 1}}, {"section": CORED | {"cores": 1}}),
        ({"bars": [{"size": "(1) #8", "fy": 60, "c_nom": 2, "y": 3}]}, {"bars": [BAR]}),
        ({"critical": [{"x": "midspan"}]}, {"critical": [{"x": "12 ft"}]}),
        (
            {"rebar": [{"size": "2-#8 @ 6 in o.c.", "grade": 420, "cover": 2, "y": 3, "epoxy": True}]},
            {"bars": [BAR | {"count": 2, "spacing": 6, "fy": "420 MPa", "coating": "epoxy"}]},
        ),
        (
            {"bearing": 6, "links": {"size": "H10 @ 200 mm c/c"}},
            {"bearing": 6, "stirrups": [{"size": "10 mm", "spacing": "200 mm"}]},
        ),
    ],
)
def test_a_note_from_a_drawing_is_the_keys_that_it_stands_for(short, long):
    assert run(beam(**short))["checks"] == run(beam(**long))["checks"]
    assert jsonschema.Draft202012Validator(member_schema()).is_valid(beam(**short))


def test_a_later_layer_may_call_a_key_by_another_name(tmp_path):
    base = write(tmp_path / "_b.toml", beam(prestress={"grade": 250}))
    upper = {"extends": "_b.toml", "section": {"h": 24}, "concrete": {"class": "C40/50"}, "prestress": {"fpk": 270}}
    member = strandcli.load(write(tmp_path / "m.toml", upper))
    assert (member.section.height, member.concrete.fc, member.groups[0].fpu) == pytest.approx((24, 40 * MPA, 270))
    schedule = write(tmp_path / "s.csv", "mark,prestress.grade,concrete.class\nA,270,C40/50\n")
    (row,) = cli_json("check", schedule, "--base", base)["members"]
    assert row["strands"][0]["defaults"]["area"] == 0.153


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        *(("Live load", "loads.live"), ("Concrete strength", "concrete.fc"), ("Length_ft", "length")),
        *(("Deck thickness", "deck.thickness"), ("Depth", "section.height"), ("lenght", "length")),
        *((remark, None) for remark in ("Qty", "ID", "No.", "Remarks", "Location", "Weight", "Level", "Status")),
    ],
)
def test_a_heading_is_near_a_key_only_if_it_may_mean_it(heading, meant):
    assert nearest_dotted(heading) == meant


def strands(**keys):
    return beam(strands=[{"count": 3} | keys])


@pytest.mark.parametrize(
    ("member", "said", "unsaid"),
    [
        (beam(prestress={"fsi": None, "fpi": 190}), ("fpbt", "fsi"), "missing"),
        (beam(span="24 ft"), ("length", "supports"), "mean"),
        (beam(concrete={"fcu": 6}), ("cube",), "fci"),
        (beam(concrete={"alpha_cc": 0.85}), ("[factors]",), "mean"),
        (beam(live="1 klf"), ("[loads]",), "mean"),
        (beam(fck=5), ("[concrete]",), "mean"),
        (beam(section={"d": 32}), ("height",), "mean"),
        (beam(section={"widht": 12, "width": None}), ('"width"',), "missing"),
        (beam(section={"weight": 3}), ("the keys here are",), "mean"),
        (beam(prestress={"fpx": 3}), ("the keys here are",), "mean"),
        (beam(length=None, length_ft=24), ('"length"', "unit"), "missing"),
        (beam(section={"bottom_flange_width": 20}), ("polygon",), "mean"),
        (beam(section={"shape": "Type II slab"}), ("not a choice",), "may"),
        (beam(section={"shape": "Type IV box beam"}), ("not a choice",), "may"),
        (beam(section={"shape": "square"}), ("rectangle",), "missing"),
        (beam(concrete={"fc": None, "grade": 40}), ("cube", "cylinder"), "missing"),
        (beam(section=ROUND | {"shape": "hollow round"}), ("missing", "wall"), "range"),
        (beam(section=ROUND | {"inner_diameter": 32}), ("less than diameter",), "wall"),
        (beam(prestress={"losses": 18}), ('"18%"', "fse"), "range"),
        (beam(prestress={"losses": "35 ksi"}), ('"18%"', "fse"), "range"),
        (beam(lifting={"points": "2 ft", "impact": "50%"}), ("factor",), "unit"),
        (beam(concrete={"Eci": 3800}), ("worked out",), "mean"),
        (beam(prestress={"jacking_force": 31}), ("unit of force",), "range"),
        (beam(prestress={"size": "1/2 in 250K", "fpu": 270}), ("duplicate",), "range"),
        (beam(supports=[0, "20 ft"], critical=[{"x": "midspan"}]), ("mid-length",), "number"),
        (beam(bars=[BAR | {"bar_number": 5}]), ("size", "count"), "duplicate"),
        (beam(code="ACI 318-14"), ("only aci-318-19",), "mean"),
        (beam(code="EN 1992-1-1:2023"), ("only en-1992-2004",), "mean"),
        (beam(section={"shape": "BT-65"}), ("bt-54, bt-63, bt-72",), "mean"),
        (beam(section={"shape": "banana"}), ("rectangle",), "methods"),
        (beam(governs="EC2"), ("en-1992-2004", "en-1992-2023"), "not a choice"),
        (strands(d=28) | {"deck": {"b": 60, "h": 3, "fc": 4}}, ("top of the deck",), "outside"),
        (strands(d=28) | {"kind": "cantilever", "supports": "6 ft"}, ("soffit",), "outside"),
        (strands(y=4, size="Y1860S7"), ("12.9",), "number"),
        (strands(y=4, size="Y1770S7-15.7", fpu=270), ("Y1770S7",), "order"),
        (beam(bars=[BAR | {"fy": "Grade 270"}]), ("not a grade",), "range"),
        (beam(bars=[{"size": "#8", "count": 1, "fy": 60, "cover": 2, "bond": "good"}]), ("concrete cast",), "mm"),
        (EUROPEAN.replace(", fcki = 25", ""), ("MPa",), "psi"),
        (EUROPEAN.replace("cover = 35, ", ""), ("mm",), ' in"'),
        (EUROPEAN.replace('"6 m"', "6"), ("7.2 m",), "ft"),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_hints(member, said, unsaid):
    (error,) = refusals(member)
    assert all(word in error.message for word in said) and unsaid not in error.message.replace("meanings", "")


def test_a_national_edition_of_the_eurocode_is_pointed_to_the_factors():
    assert "[factors]" in errors(beam(code="BS EN 1992"))[0].message
