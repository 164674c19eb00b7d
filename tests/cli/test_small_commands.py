"""init, methods, schema and --version."""

import json
import tomllib

import jsonschema
import pytest
from ruamel.yaml import YAML

import strandcli
from strandcli.methods.registry import METHOD_IDS
from tests.support import EXAMPLES, SAMPLES, beam, cli, cli_json, write


@pytest.mark.parametrize("kind", ["beam", "slab", "cantilever", "pile"])
@pytest.mark.parametrize(("units", "name"), [("US", "m.toml"), ("SI", "m.toml"), ("SI", "m.yaml")])
def test_init_writes_a_member_that_passes(tmp_path, kind, units, name):
    assert cli("init", tmp_path / name, "--kind", kind, "--units", units).exit_code == 0
    member = cli_json("check", tmp_path / name)["members"][0]
    assert (member["verdict"], member["units"]["length"], member["warnings"]) == (
        "pass",
        {"US": "in", "SI": "mm"}[units],
        [],
    )


def test_init_never_overwrites(tmp_path):
    path = write(tmp_path / "m.toml", "mine")
    assert (cli("init", path).exit_code, path.read_text()) == (2, "mine")


def test_version():
    assert cli("--version").stdout == f"strandbond {strandcli.__version__}\n"


def test_the_list_of_methods():
    assert {method["id"] for method in cli_json("methods")["methods"]} == set(METHOD_IDS)
    assert all(name in cli("methods").stdout for name in ("buckner-1995", "aci-318-99-simplified"))
    assert "buckner-1995" in cli("methods", "bukner-1995").stderr


@pytest.mark.parametrize("name", METHOD_IDS)
def test_each_method_has_a_page(name):
    text = cli("methods", name).stdout
    assert all(label in text for label in ("Equation", "Range", "Source", "Basis"))
    assert max(map(len, text.splitlines())) <= 80


def test_a_method_shows_its_track_record():
    text = " ".join(cli("methods", "grace-2000").stdout.split())
    assert "leadline 14" in text and "yes grace-2000" in text and "small and uneven" in text


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(cli("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize(
    "path", [p for p in (*SAMPLES.iterdir(), *EXAMPLES.iterdir()) if p.suffix != ".csv"], ids=lambda p: p.name
)
def test_every_sample_meets_the_schema(validator, path):
    validator.validate((tomllib.loads if path.suffix == ".toml" else YAML(typ="safe").load)(path.read_text()))


@pytest.mark.parametrize(
    "changes", [{"lenght": "2 ft"}, {"length": 40}, {"governs": "aci"}, {"strands": [{"count": 1.5}]}]
)
def test_the_schema_catches_mistakes(validator, changes):
    assert not validator.is_valid(beam(**changes))


def test_every_key_is_described(validator):
    tables = [validator.schema, *validator.schema["$defs"].values()]
    assert all(entry["description"] for table in tables for entry in table["properties"].values())
