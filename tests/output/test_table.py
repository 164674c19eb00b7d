"""The table and --explain are short, and hide nothing that matters."""

import re

import pytest

from tests.output.readings import GIRDER, assert_every_check_is_given, failing_girder, girder
from tests.support import MEMBER_SAMPLES, SAMPLES, beam, cli, cli_json, headline, run, shown, table, write


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize(("options", "most"), [((), 60), (("--explain",), 900)], ids=["table", "explain"])
def test_the_girder_is_short(options, most, units):
    text = cli("check", GIRDER, *options, "--units", units).stdout
    assert len(text.splitlines()) <= most * (1 if units == "US" else 1.1) and max(map(len, text.splitlines())) <= 80


def test_the_packed_table_keeps_the_comparison_and_every_kind_of_check():
    text, member = " ".join(cli("check", GIRDER).stdout.split()), cli_json("check", GIRDER)["members"][0]
    sleeved = next(group for group in member["strands"] if group["name"] == "row 1 sleeved")
    for method, verdict in member["by_method"].items():
        row = re.search(rf"[ ▸]{re.escape(method)} [\d.]+ ([\d.]+)( FAIL)?", text)
        assert float(row[1]) == pytest.approx(sleeved["lengths"][method]["development"], abs=0.051)
        assert bool(row[2]) == (verdict == "fail")
    assert all(name in text for name in (*sleeved["lengths"], *(check["id"] for check in member["checks"])))
    assert all(entry["reason"] in text for entry in member["not_checked"] if "outside" not in entry["reason"])


def test_a_packed_table_hides_no_failure_warning_or_waiver():
    member = failing_girder()
    member["waivers"].append({"check": "end-slip", "reason": "unused"})
    result, text = run(member), table(member)
    troubled = [check for check in result["checks"] if check["status"] != "pass"]
    assert {check["status"] for check in troubled} == {"fail", "warn", "waived"}
    assert all(re.search(rf"{c['id']} [^→]*? {c['status']}", text, re.I) for c in troubled)
    assert "the owner allows it" in text and "matches no failure" in text
    assert re.search(r"\d+ more of release-compression.* do not pass", text)
    explained = table(member, "--explain")
    assert_every_check_is_given(result, explained)
    assert all((check["waiver"] or check["remedy"]) in explained for check in troubled)


@pytest.mark.parametrize("sample", MEMBER_SAMPLES, ids=lambda path: path.name)
def test_explain_gives_every_check_and_full_gives_every_line(sample):
    member = cli_json("check", sample, "--explain")["members"][0]
    assert_every_check_is_given(member, " ".join(cli("check", sample, "--explain").stdout.split()))
    full = "".join(cli("check", sample, "--full").stdout.split())
    assert all("".join(line.split()) in full for chapter in member["working"] for line in chapter["lines"])


def test_both_ends_is_said_only_where_they_mirror():
    assert "support-tie both ends at 10.5 in" in table(girder())
    member = girder()
    member["strands"][0]["debond"] = [0, "2 in"]
    text = table(member, "--explain")
    assert "both ends at 10.5 in" not in text and "left end at 10.5 in" in text and "right end at 110 ft 1.5 in" in text


def test_the_end_zone_is_shown():
    text = table(girder())
    assert "in embedment, flexure and shear at the ends" in text and "splitting reinforcement" not in text
    face = next(check for check in run(girder())["checks"] if check["details"].get("at") == "face")
    assert (
        f"{face['details']['unconfirmed']}. At the face itself: {face['details']['capacity_at_face']:.1f} kip" in text
    )
    assert "in embedment and flexure" in headline(beam()) and "splitting reinforcement" in table(beam())


def test_a_texas_warning_that_the_tie_answers_is_quiet():
    assert "transfer-zone" not in headline(girder())
    assert "Waived, as support-tie passes at this end: transfer-zone-shear" in table(girder())
    assert "To mend it" not in table(girder(), "--full").split("shortest Lt")[1]


@pytest.mark.parametrize("options", [(), ("--explain",)], ids=["packed", "roomy"])
def test_the_inputs_are_echoed_with_distances_in_feet(options):
    text = table(girder(deck={"haunch": 2}), *options).split("Working")[0]
    echoes = "111 ft long", "bearing 9 in", "at 1 ft 6 in and 109 ft 6 in", "No. 5 at 3 in to 2 ft", "haunch 2 in"
    echoes += "No. 3 at 6 in to 9 ft", "dead 0.4 kip/ft, live 0.9 kip/ft, live 45 kip at 55 ft 6 in", "estimated (~)"
    assert [echo for echo in echoes if echo not in text] == [] and "uniform" not in text and "1332" not in text
    assert re.search(r"row 1 sleeved 4 2 15 ft .*?~\d{3}\.\d", text)


def test_distances_in_metres():
    text = cli("check", SAMPLES / "hollow-core-plank.yaml").stdout
    assert "7.2 m long" in text and "section at 3.6 m" in text and "Development length (mm)" in text


def test_an_envelope_is_echoed(tmp_path):
    write(tmp_path / "e.csv", "x (ft),moment (kip-ft),shear (kip)\n0,0,10\n12,60,0\n24,0,-10\n")
    text = " ".join(cli("check", write(tmp_path / "m.toml", beam(loads={"envelope": "e.csv"}))).stdout.split())
    assert "factored envelope of moment and shear in e.csv, 3 rows from 0 ft to 24 ft" in text


def test_hooks_laps_and_untensioned_strand_are_echoed():
    bar = {"size": "#5", "fy": 60, "cover": 2, "y": 3, "count": 1, "end": "hook", "lap": "30 in", "embedment": "20 in"}
    strands = [{"count": 3, "y": 4}, {"name": "slack", "count": 2, "y": 28, "fsi": 0, "fse": 0, "embedment": "90 in"}]
    result = shown(beam(bars=[bar], strands=strands))
    text = " ".join(result.stdout.split())
    assert all(w in text for w in ("hooked", "lap of 30 in", "ldh", "bar-lap", "slack: untensioned", "embedment 90")), (
        result.stderr
    )


def test_accuracy_leads_with_a_ranking_and_its_sources(tmp_path):
    """Against 25 in, 50 db is exact and 60 db is 20% long."""
    tests = write(tmp_path / "t.csv", "source,size (in),fci (ksi),fse (ksi),transfer (in)\n" + "lab,0.5,4,160,25\n" * 2)
    lines = cli("accuracy", tests, "--method", "aashto-lrfd-2020", "--method", "aci-318-19-shear").stdout.splitlines()
    assert lines[0].startswith("Closest in transfer length") and lines[1] == "2 tests from only 1 source, lab."
    assert [line.split()[:3] for line in lines[3:5]] == [
        ["1", "aci-318-19-shear", "0%"],
        ["2", "aashto-lrfd-2020", "20%"],
    ]


def test_a_failure_ends_with_the_offer_of_suggest(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "short one.toml", beam(length="8 ft"))
    write(tmp_path / "b.toml", beam())
    write(tmp_path / "s.csv", "name,length (ft)\nB-1,8\n")
    for options in ((), ("--explain",)):
        assert cli("check", "short one.toml", *options).stdout.endswith(': strandbond suggest "short one.toml"\n')
    assert cli("check", "s.csv", "--base", "b.toml").stdout.endswith("strandbond suggest FILE\n")
    assert cli("check", "b.toml", "short one.toml").stdout.count("strandbond suggest FILE") == 1
    assert "suggest" not in cli("check", "b.toml").stdout
