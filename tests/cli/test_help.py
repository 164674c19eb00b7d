"""--help is whole and grouped, and its examples run."""

import shlex
import shutil

import pytest

from strandcli.cli import COMMANDS
from tests.support import SAMPLES, cli


def examples(text):
    return [shlex.split(line)[1:] for line in text.partition("\nExample")[2].splitlines()[1:]]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_is_whole_and_has_an_example(command):
    text = cli(*command.split(), "--help").stdout
    assert max(map(len, text.splitlines())) <= 80 and "Other commands" not in text
    assert not any(line.endswith("...") for line in text.splitlines()[1:])
    assert examples(text) and all(words[0] == command for words in examples(text) if command)


@pytest.mark.parametrize("command", COMMANDS)
def test_the_examples_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "members").mkdir()
    for sample, name in {
        "rectangular-beam.toml": "beam.toml",
        "schedule.csv": "schedule.csv",
        "_plant-defaults.toml": "_plant.toml",
        "synthetic-strains.csv": "strains.csv",
    }.items():
        shutil.copy(SAMPLES / sample, name)
    shutil.copy("beam.toml", "members")
    for words in examples(cli(command, "--help").stdout):
        result = cli(*words[: words.index(">") if ">" in words else None])
        assert result.exit_code == 0, (words, result.stderr)
