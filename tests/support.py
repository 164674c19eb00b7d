"""Members and runners that the tests share."""

import copy
import json
import tempfile
import tomllib
from pathlib import Path

import pytest
import tomli_w
from typer.testing import CliRunner

import strandcli
from strandcli.cli import make_app

APP = make_app()
ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "sample_inputs"
EXAMPLES = ROOT / "tests" / "examples"
FAULTS = ROOT / "tests" / "faults"
MEMBER_SAMPLES = sorted(path for path in SAMPLES.iterdir() if path.suffix in (".toml", ".yaml") and path.name[0] != "_")

# Buckner's Appendix A beam: three ½ in strands, 28 in down in a 12 by 32 in rectangle.
BEAM = {
    "name": "B",
    "units": "US",
    "length": "24 ft",
    "section": {"shape": "rectangle", "width": 12, "height": 32},
    "concrete": {"fci": 4, "fc": 5},
    "prestress": {"size": "1/2 in", "fsi": 180, "fse": 160},
    "strands": [{"name": "bottom", "count": 3, "y": 4}],
}


def changed(member, **changes):
    """A copy with some keys changed. Tables merge, and None removes a key."""
    member = copy.deepcopy(member)
    for key, value in changes.items():
        if value is None:
            member.pop(key, None)
        elif isinstance(value, dict) and isinstance(member.get(key), dict):
            member[key] = changed(member[key], **value)
        else:
            member[key] = value
    return member


def beam(**changes):
    return changed(BEAM, **changes)


def fault(name, **changes):
    """A member that once got a wrong result."""
    return changed(tomllib.loads((FAULTS / f"{name}.toml").read_text(encoding="utf-8")), **changes)


def write(path, member):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(member if isinstance(member, str) else tomli_w.dumps(member), encoding="utf-8")
    return path


def load(member):
    with tempfile.TemporaryDirectory() as folder:
        return strandcli.load(write(Path(folder) / "member.toml", member))


def run(member):
    """The member's JSON. The member is a mapping, or the text of a TOML file."""
    return strandcli.check(load(member)).to_dict()


def errors(member):
    with pytest.raises(strandcli.InputError) as caught:
        run(member)
    return caught.value.errors


def checks(result, name):
    return [check for check in result["checks"] if check["id"] == name]


def checks_at(result, name, x):
    return [check for check in checks(result, name) if check["x"] == pytest.approx(x)]


def only(result, name):
    (check,) = checks(result, name)
    return check


def worst(result, name):
    return max(checks(result, name), key=lambda check: float("inf") if check["ratio"] is None else check["ratio"])


def failed(result):
    return {check["id"] for check in result["checks"] if check["status"] == "fail"}


def required(result):
    """Why the member is unchecked."""
    return {entry["id"]: entry["reason"] for entry in result["not_checked"] if entry["required"]}


def reasons(result):
    return {entry["id"]: entry["reason"] for entry in result["not_checked"]}


def cli(*arguments):
    result = CliRunner().invoke(APP, [str(argument) for argument in arguments], catch_exceptions=False)
    assert "itself failed" not in result.output
    return result


def cli_json(*arguments):
    return json.loads(cli(*arguments, "--json").stdout, parse_constant=pytest.fail)


def shown(member, *options):
    """The run of `check` on a member."""
    with tempfile.TemporaryDirectory() as folder:
        return cli("check", write(Path(folder) / "member.toml", member), *options)


def table(member, *options):
    """What `check` prints, as one line."""
    return " ".join(shown(member, *options).stdout.split())


def headline(member):
    """The verdict's sentence, and what stands under it above the checks."""
    return " ".join(shown(member).stdout.split("\n\n")[0].split())
