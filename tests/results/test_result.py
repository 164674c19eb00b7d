"""What the Python interface returns."""

import pytest

import strandcli
from tests.support import SAMPLES, cli_json

BEAM_FILE = SAMPLES / "rectangular-beam.toml"


def test_the_python_interface():
    assert strandcli.__all__ == ["InputError", "Member", "Result", "__version__", "check", "load"]
    member = strandcli.load(BEAM_FILE)
    result = strandcli.check(member)
    assert isinstance(member, strandcli.Member) and isinstance(result, strandcli.Result)
    assert (member.name, result.verdict, result.checks[0].id) == ("RB-1", "pass", "embedment")
    assert result.strands[0].lengths["aci-318-19"].development == pytest.approx(80.82, abs=0.01)
    assert result.to_dict() == cli_json("check", BEAM_FILE)["members"][0]
