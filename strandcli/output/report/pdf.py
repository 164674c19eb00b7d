"""Put the members' sheets together, and have Typst set them."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence

import matplotlib
import typst

from strandcli import limits
from strandcli.member.model import Member
from strandcli.output.content.phrases import ratio_text
from strandcli.output.formats.json_text import Json
from strandcli.output.report import items
from strandcli.output.report.member_sheets import sheets, verdict
from strandcli.output.safe_text import printable
from strandcli.reading.text import read_bytes
from strandcli.results.outcome import Outcome
from strandcli.units import US
from strandcli.version import __version__

_TEMPLATE = os.path.join(os.path.dirname(__file__), "template.typ")
# The most characters that each box of the title block holds, on two lines.
_BOXES = {"title": 100, "job": 50, "date": 30, "revision": 24, "designer": 70, "checker": 70}
_MARK_BOX = 90


def _fitted(text: str, most: int) -> str:
    text = printable(text)
    return text if len(text) <= most else text[: most - 1] + "…"


def _digests(members: Sequence[Member]) -> dict[str, str]:
    files = {file: content for member in members for file, content in member.files.items()}
    schedules = dict.fromkeys(member.file for member in members if member.row)
    files |= {file: read_bytes(file, limits.SCHEDULE_BYTES, "split it") for file in schedules}
    return {file: hashlib.sha256(content).hexdigest() for file, content in files.items()}


def _hashes(members: Sequence[Member], digests: Mapping[str, str]) -> Iterator[Json]:
    """Only a file's own name is shown, so that the report is the same wherever it is made."""
    rows = {member.file: f", row {member.row}" for member in members if member.row and len(members) == 1}
    for file in dict.fromkeys(file for member in members for file in (member.file, *member.files)):
        yield {"kind": "hash", "file": printable(os.path.basename(file)) + rows.get(file, ""), "digest": digests[file]}


def _part(member: Member, mark: str, project: Mapping[str, str], content: list[Json]) -> Json:
    cut = [(key.capitalize(), text) for key, text in project.items() if len(printable(text)) > _BOXES[key]]
    return {
        "paper": "us-letter" if member.units is US else "a4",
        "mark": _fitted(mark, _MARK_BOX),
        "project": {key: _fitted(project.get(key, " "), most) for key, most in _BOXES.items()},
        "items": content + ([items.heading("Title block, in full"), items.table((), "lw", cut)] if cut else []),
    }


def _index(outcomes: Sequence[Outcome], digests: Mapping[str, str]) -> Json:
    members = [outcome.member for outcome in outcomes]
    rows = []
    for outcome in outcomes:
        check = outcome.governing if outcome.verdict != "unchecked" else None
        cells = (check.id, ratio_text(check)) if check else ("–", "–")
        rows.append([outcome.member.name, *cells, outcome.verdict.upper()])
    bold = [index for index, outcome in enumerate(outcomes) if outcome.verdict != "pass"]
    listing = items.table(("Mark", "Governing check", "Ratio", "Verdict", "Sheet"), "wwrlr", rows, bold)
    content = [items.heading("Index of members", 1), listing | {"kind": "index"}, items.heading("Input files")]
    shared = {key: text for key, text in members[0].project.items() if all(m.project.get(key) == text for m in members)}
    return _part(members[0], f"{len(members)} members", shared, [*content, *_hashes(members, digests)])


def report_pdf(outcomes: Sequence[Outcome]) -> bytes:
    digests = _digests([outcome.member for outcome in outcomes])
    parts = [_index(outcomes, digests)] if len(outcomes) > 1 else []
    for outcome in outcomes:
        member = outcome.member
        content = [*verdict(outcome), *_hashes([member], digests), *sheets(outcome)]
        parts.append(_part(member, member.name, member.project, content))
    data = {"title": f"Bond check of {parts[0]['mark']}", "program": f"strandbond {__version__}", "parts": parts}
    text = json.dumps(data, ensure_ascii=False)
    # The fonts that come with the packages make the report the same on every machine. They lack some scripts.
    beyond_them = any("\u0900" <= character < "\u1d00" or character >= "\u2e80" for character in set(text))
    fonts = os.path.join(matplotlib.get_data_path(), "fonts", "ttf")
    return typst.compile(
        _TEMPLATE, font_paths=[fonts], ignore_system_fonts=not beyond_them, sys_inputs={"data": text}, pdf_tags=False
    )
