"""TOML and YAML, however they were saved or mistyped."""

import contextlib
import tempfile
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import strandcli
from strandcli.reading.toml_lines import key_lines
from tests.support import SAMPLES, cli, write

TOML = (SAMPLES / "rectangular-beam.toml").read_text()
YAML = (SAMPLES / "hollow-core-plank.yaml").read_text()


def result(path):
    return strandcli.check(strandcli.load(path)).to_dict()


def mistakes(path, text):
    with pytest.raises(strandcli.InputError) as caught:
        strandcli.load(write(path, text))
    return caught.value.errors


def line_of(text, start):
    return next(number for number, line in enumerate(text.split("\n"), 1) if line.strip().startswith(start))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("name", "text"), [("m.toml", TOML), ("m.yaml", YAML)], ids=["toml", "yaml"])
def test_encodings_and_line_ends(tmp_path, name, text, encoding, ending):
    text = text.replace("RB-1", "Träger ½").replace("HC-200", "Träger ½")
    clean = result(write(tmp_path / name, text))
    (tmp_path / name).write_bytes(text.replace("\n", ending).encode(encoding))
    assert result(tmp_path / name) == clean and clean["name"] == "Träger ½"


def test_another_code_page_is_not_guessed(tmp_path):
    (tmp_path / "m.toml").write_bytes(TOML.replace("RB-1", "Балка").encode("cp1251"))
    assert "save it as UTF-8" in cli("check", tmp_path / "m.toml").stderr


@pytest.mark.parametrize(("old", "new"), [("fc =", "f'c ="), ("fc = ", "fc\xa0=\xa0"), ('"24 ft"', "'''24'-0\"'''")])
def test_toml_that_is_meant_clearly(tmp_path, old, new):
    assert result(write(tmp_path / "m.toml", TOML.replace(old, new))) == result(write(tmp_path / "m.toml", TOML))


@pytest.mark.parametrize(
    ("old", "new", "key", "hint"),
    [
        ('size = "1/2 in"', 'size = "1/2""', "prestress.size", '"1/2 in"'),
        ('length = "24 ft"', 'length = "24\'-6""', "length", '"24 ft 6 in"'),
        ('fc = "5000 psi"', "fc = 5000 psi  # at 28 days", "concrete.fc", 'write "5000 psi"'),
        ("y = 4", 'y = 4\nkind = "slab"', "strands.1.kind", "above the first table"),
        ("y = 4", "y = 4\ny = 5", "y", "duplicate"),
        ('units = "US"', "units = “US”", "units", "curly quotes"),
    ],
)
def test_toml_hints(tmp_path, old, new, key, hint):
    text = TOML.replace(old, new)
    (error,) = mistakes(tmp_path / "m.toml", text)
    assert (error.key, error.line) == (key, line_of(text, new.split("\n")[-1])) and hint in error.message


def test_toml_slips_come_together_with_the_other_mistakes(tmp_path):
    text = TOML.replace('"5000 psi"', "5000 psi").replace('"4000 psi"', "4000 psi").replace("y = 4", "y = 40")
    assert [error.key for error in mistakes(tmp_path / "m.toml", text)] == [
        "concrete.fci",
        "concrete.fc",
        "strands.1.y",
    ]


def test_the_lines_of_toml_keys():
    text = 'a = """\n[x]\n"""\n[[s]]\n[[s]] # [y]\n"b.c".d = [\n 1.5,\n {e = "]"},\n]\n[s.t]\nf = 1979-05-27 07:32:00\n'
    assert tomllib.loads(text)
    lines = key_lines(text)
    assert [lines[path] for path in [("s", 0), ("s", 1), ("s", 1, "b.c", "d", 1, "e"), ("s", 1, "t", "f")]] == [
        4,
        5,
        8,
        11,
    ]


@pytest.mark.parametrize(
    ("old", "new", "key", "hint"),
    [
        ("size: 9.3 mm", "size: #9", "strands.1.size", '"#9"'),
        ("count: 7", "count: 7\n    count: 8", "strands.1.count", "duplicate"),
        ("  width: 1200", "\twidth: 1200", None, "tabs"),
        ("name: HC-200", "name: !!python/name:os.system x", "name", "tag"),
    ],
)
def test_yaml_hints(tmp_path, old, new, key, hint):
    text = YAML.replace(old, new)
    (error,) = mistakes(tmp_path / "m.yaml", text)
    assert (error.key, error.line) == (key, line_of(text, new.split("\n")[-1].strip())) and hint in error.message


@pytest.mark.parametrize("name", ["010", "1.10", "no", "1e3", "2026-01-02"])
def test_a_yaml_name_stays_as_typed(tmp_path, name):
    assert result(write(tmp_path / "m.yaml", YAML.replace("HC-200", name)))["name"] == name


def test_yaml_anchors_and_merges(tmp_path):
    text = YAML.replace("  - name: bottom", "  - &row\n    name: bottom").replace(
        "\nloads:", "  - {<<: *row, name: b}\nloads:"
    )
    assert [group["name"] for group in result(write(tmp_path / "m.yaml", text))["strands"]] == ["bottom", "b"]


BOMB = "a0: &a0 [x, x, x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(9))
POINTS = ", ".join(f"[{i % 300}, {i % 7}]" for i in range(5001))


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("m.toml", TOML + "#" * 2**20, "1 MB"),
        ("m.toml", "a = " + "[" * 5000 + "]" * 5000, "nesting"),
        ("m.toml", "a." * 200_000 + "a = 1", "nesting"),
        ("m.yaml", "a: " + "[" * 5000 + "]" * 5000, "nesting"),
        ("m.toml", "[[" + "a." * 200_000 + "a]]", "nesting"),
        ("m.toml", 'a = "' + '\\"' * 100_000, "not valid TOML"),
        ("m.toml", 'a = """' + '\\"""' * 100_000, "not valid TOML"),
        ("m.toml", TOML + "[[strands]]\ncount = 1\n" * 40_000, "limit of 500"),
        ("m.toml", "strands = [" + "{count = 1}," * 40_000 + "]", "limit of 500"),
        ("m.yaml", "strands:\n" + "- count: 1\n" * 40_000, "limit of 500"),
        ("m.toml", "[section]\noutline = [" + "[1, 2]," * 100_000 + "]", "5,000"),
        ("m.yaml", "section:\n  voids: [" + "[[1, 2], [2, 2], [2, 1]]," * 30_000 + "]", "5,000"),
        ("m.yaml", BOMB, "expand"),
        ("m.yaml", "a: &a [*a]", "alias"),
        ("m.yaml", YAML + "---\n" + YAML, "second document"),
        ("m.toml", TOML + "[[strands]]\ncount = 1\ny = 4\n" * 500, "limit of 500"),
        (
            "m.toml",
            TOML.replace("width = 12\nheight = 32", f"outline = [{POINTS}]").replace('"rectangle"', '"polygon"'),
            "5,000",
        ),
    ],
    ids=lambda value: value[:10],
)
def test_limits(tmp_path, name, text, why):
    (error,) = mistakes(tmp_path / name, text)
    assert why in error.message


SCRAPS = [*"[]{}\"'=:#,.-&*!|>\\\n\t \0", '"""', "[[", "]]", "<<: ", "? ", "---\n", "\xff", "\u2028", "%", "9" * 5000]


@settings(max_examples=300)
@given(st.booleans(), st.lists(st.tuples(st.integers(0, 500), st.integers(0, 6), st.sampled_from(SCRAPS)), max_size=4))
def test_damaged_files_give_a_member_or_a_clean_error(as_toml, damage):
    text = TOML if as_toml else YAML
    for start, length, scrap in damage:
        text = text[:start] + scrap + text[start + length :]
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(strandcli.InputError):
        assert strandcli.load(write(Path(folder, "m.toml" if as_toml else "m.yaml"), text)).name


@given(st.sampled_from(["m.toml", "m.yaml", "m.csv", "m.xlsx"]), st.binary(max_size=200))
def test_any_bytes_give_a_clean_error(name, content):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(content)
        assert cli("check", Path(folder, name)).exit_code == 2
