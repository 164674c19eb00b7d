"""Members as they were first typed. Each runs, or is refused only for what is missing, misplaced or ambiguous."""

import tomllib
from pathlib import Path

import pytest

import strandcli
from tests.support import changed, load

FOLDER = Path(__file__).parent / "first_tries"
# The words that each key's error must have.
REFUSED = {
    "double-tee": {"prestress.fpi": ("fpbt", "fsi")},
    "spun-pile": {"strands.1.y": ("missing", "ring")},
    "tx46": {"strands.1.harp": ("missing",)},
    "wire-beam": {"concrete.alpha_cc": ("[factors]",)},
}


@pytest.mark.parametrize("file", sorted(FOLDER.iterdir()), ids=lambda file: file.stem)
def test_a_first_try(file):
    if file.stem not in REFUSED:
        assert strandcli.check(strandcli.load(file)).to_dict()["verdict"] != "error"
        return
    with pytest.raises(strandcli.InputError) as caught:
        strandcli.load(file)
    said = {error.key: error.message for error in caught.value.errors}
    assert said.keys() == REFUSED[file.stem].keys()
    assert all(word in said[key] for key, words in REFUSED[file.stem].items() for word in words)


@pytest.mark.parametrize(
    ("name", "group", "keys"),
    [
        ("double-tee", {}, {"prestress": {"fpi": None, "fpbt": "25 kips"}}),
        ("spun-pile", {"ring": 480}, {}),
        ("tx46", {"harp": "0.45 L"}, {}),
        ("wire-beam", {}, {"concrete": {"alpha_cc": None, "fci": 25}, "factors": {"alpha_cc": 0.85}}),
    ],
)
def test_doing_as_the_hint_says_is_enough(name, group, keys):
    member = tomllib.loads((FOLDER / f"{name}.toml").read_text(encoding="utf-8"))
    member["strands"][0] |= group
    assert strandcli.check(load(changed(member, **keys))).to_dict()["checks"]
