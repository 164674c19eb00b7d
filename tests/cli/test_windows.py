"""Windows, simulated, and other surroundings that a run may find itself in."""

import errno
import io
import json
import os
import re
import shlex
import subprocess
import sys

import pytest
from ruamel.yaml import YAML

from strandcli.cli import main
from tests.support import BEAM, ROOT, SAMPLES, beam, cli, cli_json, write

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


class Windows:
    """Stands in for `os` in one module. To change os.name itself would break pathlib."""

    name = "nt"

    def __getattr__(self, name):
        return getattr(os, name)


def program(monkeypatch, *words):
    """The exit code of a run from the command line itself, which is the only kind that Typer expands."""
    monkeypatch.setattr(sys, "argv", ["strandbond", *map(str, words)])
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    with pytest.raises(SystemExit) as ended:
        main()
    return ended.value.code


@pytest.fixture
def on_windows(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    for module in ("typer.core", "strandcli.cli.paths"):
        monkeypatch.setattr(f"{module}.os", Windows())
    for name in ("a", "b[1]", "draft1", "draft2"):
        write(tmp_path / f"{name}.toml", beam(name=name))
    write(tmp_path / "s.csv", "mark,length (ft)\nrow,30\n")
    write(tmp_path / "~$s.csv", "\x05Owner")
    return lambda *words: (program(monkeypatch, *words), capsys.readouterr())


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ((".", "--exclude", "draft*"), ["a", "b[1]"]),
        (("draft*.toml", "b[1].toml"), ["draft1", "draft2", "b[1]"]),
        (("*.csv", "--base", "~/a.*"), ["row"]),
    ],
)
def test_only_paths_are_expanded(on_windows, words, names):
    code, (out, _) = on_windows("check", *words, "--json")
    assert code == 0 and [member["name"] for member in json.loads(out)["members"]] == names


@pytest.mark.parametrize("words", [("none*.toml",), ("~$s.csv",), ("*.csv", "--base", "a.toml", "--output", "s.csv")])
def test_a_pattern_finds_a_member_and_protects_it(on_windows, tmp_path, words):
    code, (_, errors) = on_windows("check", *words)
    assert code == 2 and errors and (tmp_path / "s.csv").read_text().startswith("mark")


@pytest.mark.parametrize(("number", "code"), [(errno.EINVAL, 141), (errno.EPIPE, 141), (errno.ENOSPC, 2)])
@pytest.mark.parametrize("command", [("check", BEAM_FILE), ("methods",)])
def test_a_closed_pipe_is_an_invalid_argument_there(monkeypatch, number, code, command):
    class Pipe(io.StringIO):
        def write(self, text):
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr(sys, "stdout", Pipe())
    monkeypatch.setattr(sys, "stderr", errors := io.StringIO())
    assert program(monkeypatch, *command) == code and bool(errors.getvalue()) == (code == 2)


@pytest.mark.parametrize("form", ["json", "csv", "table"])
def test_the_progress_bar_leaves_the_output_as_it_is(tmp_path, monkeypatch, form):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    path = write(tmp_path / "s.csv", "mark,length (ft)\na,30\nb[/b],30\n[red]:smile:,-1\n[/]d,30\n")
    words = "check", path, "--base", write(tmp_path / "_b.toml", BEAM), "--format", form
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setenv("COLUMNS", "80")
    expected = cli(*words)
    monkeypatch.setattr("strandcli.cli.progress.LONG_RUN", -1)
    monkeypatch.setattr(sys, "stdout", terminal := Terminal())
    monkeypatch.setattr(sys, "stderr", terminal)
    assert program(monkeypatch, *words) == 2
    sent = terminal.getvalue()
    left = [line.rpartition("\r")[2] for line in sent.split("\n")[:-1]]
    left.remove(expected.stderr.strip())
    assert "] 4/4" in sent and "\x1b" not in sent and left == expected.stdout.splitlines()


OTHERS = {
    "mkdocs.yml": "site_name: Docs\nmarkdown_extensions:\n  - emoji: !!python/name:x.y\n",
    "ruff.toml": 'extend = "../ruff.toml"\nline-length = 120\n[format]\nquote-style = "double"\n',
    "environment.yml": "name: bond\ndependencies: [python]\n",
    "deploy.yaml": "apiVersion: v1\nkind: Pod\n---\nkind: Service\n",
    "Cargo.toml": '[package]\nname = "x"\n[profile.release]\nlto = true\n',
    "strains.csv": "x (mm),north\n0,10\n",
    "results.csv": "file,line,name,verdict,check,x,unit\na.toml,,a,pass,embedment,3,in\n",
    "contacts.csv": "name,phone\nYard,12\n",
    "~$s.xlsx": "lock",
}
MEMBERS = {
    "broken.toml": "[[strands]\ncount = 3 3\n",
    "misspelt.yaml": "name: x\nlenght: 30 ft\n",
    "flow.yaml": "{title: x, concrete: {fc: five}}\n",
    "child.toml": 'extends = "gone.toml"\ntitle = "x"\n',
    "wrong.csv": "Piece,Span\na,30\n",
}


def test_the_hook_passes_over_other_files_and_takes_schedules(tmp_path, monkeypatch):
    (hook,) = YAML(typ="safe").load(ROOT / ".pre-commit-hooks.yaml")
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "_base.toml", BEAM)

    def commit(files):
        names = [name for name in files if re.search(hook["files"], name) and not re.search(hook["exclude"], name)]
        for name in names:
            write(tmp_path / name, files[name])
        return *shlex.split(hook["entry"])[1:], "--base", "_base.toml", *names

    result = cli(*commit(OTHERS))
    assert result.exit_code == 0 and all(name in result.stdout for name in OTHERS if name[0] != "~")
    files = OTHERS | MEMBERS | {"s.csv": "mark,length (ft)\na,8\n", "m.yml": "name: plain\n"}
    verdicts = {member["file"]: member["verdict"] for member in cli_json(*commit(files))["members"]}
    assert verdicts == dict.fromkeys(MEMBERS, "error") | {"s.csv": "fail", "m.yml": "pass"}
