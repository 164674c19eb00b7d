"""Windows, simulated, and other surroundings that a run may find itself in."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT, SAMPLES, cli

BEAM_FILE = SAMPLES / "rectangular-beam.toml"


@pytest.mark.parametrize("command", [("check", BEAM_FILE), ("check", SAMPLES), ("methods",)])
@pytest.mark.parametrize("legacy", [True, False])
def test_only_a_console_that_knows_ansi_gets_its_codes(monkeypatch, command, legacy):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: legacy)
    assert ("\x1b[" in cli(*command).stdout) != legacy


@pytest.mark.parametrize(
    ("backend", "command", "name"),
    [
        ("module://matplotlib_inline.backend_inline", ("report", BEAM_FILE, "--output"), "calc.pdf"),
        ("inline", ("accuracy", "--method", "aci-318-19", "--plot"), "plot.png"),
    ],
)
def test_a_notebooks_backend_does_no_harm(tmp_path, backend, command, name):
    words = [sys.executable, "-m", "strandcli", *command, tmp_path / name]
    done = subprocess.run(words, cwd=ROOT, env=os.environ | {"MPLBACKEND": backend}, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"") and (tmp_path / name).stat().st_size > 1000
