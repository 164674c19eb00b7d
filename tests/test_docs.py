"""The manual says what the program does."""

import io
import re
import shlex

import pytest
from matplotlib.image import imread

from docs.update import PAGES, sheet_one, updated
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


def test_the_readmes_picture_is_of_todays_sheet_one():
    """Another version of a library may move a few pixels."""
    kept, made = (imread(io.BytesIO(png)) for png in ((ROOT / "docs/sheet-one.png").read_bytes(), sheet_one()))
    assert kept.shape == made.shape and abs(kept - made).mean() < 0.02, "run: python docs/update.py"


def test_the_readmes_commands_suit_powershell_5():
    install, check = re.search(r"```powershell\n(.*?)```", TEXTS["README.md"], re.S)[1].splitlines()
    assert "&&" not in TEXTS["README.md"] and install.startswith("py -m pip install")
    command, path = check.removeprefix("py -m strandcli ").split()
    assert cli(command, ROOT / path.replace("\\", "/")).exit_code == 0
