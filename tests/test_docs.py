"""The manual says what the program does."""

import re
import shlex

import pytest

from docs.update import PAGES, updated
from strandcli.results.outcome import CHECK_IDS
from tests.support import ROOT, cli, run

TEXTS = {page.name: page.read_text(encoding="utf-8") for page in PAGES}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_page_is_up_to_date_and_its_links_lead_somewhere(page):
    text = TEXTS[page.name]
    assert updated(text) == text, "run: python docs/update.py"
    assert all((page.parent / target).exists() for target in re.findall(r"\]\(([^)#]+)", text))


def test_every_check_is_described():
    assert all(f"`{name}`" in TEXTS["checks.md"] for name in CHECK_IDS)


def test_the_manuals_member_passes():
    assert run(re.search(r"```toml\n(.*?)```", TEXTS["member-file.md"], re.S)[1])["verdict"] == "pass"


COMMANDS = sorted(
    {
        line
        for text in TEXTS.values()
        for line in re.findall(r"^strandbond (.*(?:sample_inputs|tests)/.*)$", text.replace("\\\n", ""), re.M)
    }
)


@pytest.mark.parametrize("command", COMMANDS)
def test_the_commands_on_samples_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "docs").mkdir()
    words = shlex.split(command, comments=True)
    result = cli(*(ROOT / word if word.startswith(("sample_inputs", "tests")) else word for word in words))
    assert (result.exit_code, result.stderr) == (0, "")
