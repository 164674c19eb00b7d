"""A proposal as a member file that extends the original."""

import io
import os
from collections.abc import Iterator

import tomli_w

from strandcli.design.original import Document
from strandcli.design.search import Candidate
from strandcli.output.safe_text import printable
from strandcli.problems import refusal
from strandcli.reading.member_file import MEMBER_SUFFIXES, suffix
from strandcli.version import __version__


def path_to_original(original: str, output: str) -> str:
    """From the output's folder. Raises InputError if the output cannot extend the original."""
    if suffix(output) not in MEMBER_SUFFIXES:
        raise refusal(
            "must end in .toml or .yaml, as it will be a member file", output, key=None if output else "--output"
        )
    folder, name = os.path.split(original)
    path = os.path.join(os.path.realpath(folder), name)
    try:
        path = os.path.relpath(path, os.path.realpath(os.path.dirname(output)))
    except ValueError:  # on another drive
        path = os.path.abspath(path)
    path = path.replace(os.sep, "/")
    if "\\" in path or printable(path) != path:
        raise refusal("has a path that extends cannot hold; rename it without backslashes or controls", original)
    return f"./{path}" if path != path.strip() else path


def _value(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{key} = {_value(item)}' for key, item in value.items())} }}"
    return tomli_w.dumps({"key": value}).removeprefix("key = ").removesuffix("\n")


def _lines(table: Document) -> Iterator[str]:
    return (f"{key} = {_value(value)}" for key, value in table.items())


def _toml(document: Document) -> Iterator[str]:
    """As the manual lays a member out. tomli-w would put short groups on one line, and each position on its own."""
    blocks: list[tuple[str, Document]] = []
    for key, value in document.items():
        if isinstance(value, dict):
            blocks.append((f"[{key}]", value))
        elif isinstance(value, list) and isinstance(value[0], dict):
            blocks += ((f"[[{key}]]", item) for item in value)
        else:
            yield from _lines({key: value})
    for title, table in blocks:
        yield from ("", title, *_lines(table))


def _yaml(document: Document) -> str:
    from ruamel.yaml import YAML

    yaml = YAML()
    yaml.indent(sequence=4, offset=2)
    yaml.dump(document, text := io.StringIO())
    return text.getvalue()


def proposal_text(proposal: Candidate, extends: str, output: str) -> str:
    member = proposal.outcome.member
    remarks = [f"Proposed by strandbond suggest {__version__}. It changes {', '.join(proposal.levers)}."]
    if any(change.path[0] in ("strands", "bars", "critical", "loads") for change in proposal.changes):
        remarks.append("A list here replaces the whole of the original's, so its unchanged items are repeated.")
    remarks += (f"Note: {note}." for note in proposal.notes)
    document = {"extends": extends, "name": member.name, "units": member.units.name, **proposal.document}
    body = "\n".join(_toml(document)) + "\n" if suffix(output) == ".toml" else _yaml(document)
    return "".join(f"# {remark}\n" for remark in remarks) + body
