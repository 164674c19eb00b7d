"""Put the members' sheets together, and have Typst set them."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import typst

from strandcli import limits
from strandcli.member.model import Member
from strandcli.output.content.phrases import capitalised, ratio_text, row_text
from strandcli.output.formats.json_text import Json
from strandcli.output.report import items
from strandcli.output.report.fonts import fonts_for, lacking
from strandcli.output.report.member_sheets import sheets
from strandcli.output.safe_text import printable
from strandcli.problems import Problem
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


def _hashes(outcomes: Sequence[Outcome], digests: Mapping[str, str]) -> Iterator[Json]:
    """Only a file's own name is shown, so that the report is the same wherever it is made."""
    rows = {outcome.member.file: row_text(outcome) for outcome in outcomes if len(outcomes) == 1}
    members = [outcome.member for outcome in outcomes]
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


def _index(outcomes: Sequence[Outcome], digests: Mapping[str, str], notes: Sequence[str]) -> Json:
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
    return _part(
        members[0], f"{len(members)} members", shared, [*content, *_hashes(outcomes, digests), items.bullets(notes)]
    )


def _unshown(member: Member) -> Iterator[str]:
    """A warning for each of the user's texts that would print with empty boxes in it."""
    texts = [("the mark", member.name), *((f"the project's {key}", text) for key, text in member.project.items())]
    names = [g.name for g in member.groups] + [b.name for b in member.bars] + [c.name or "" for c in member.critical]
    texts += [("the name", name) for name in names]
    texts += [("the waiver", waiver.reason) for waiver in member.waivers]
    for what, text in texts:
        if missing := lacking(printable(text)):
            points = ", ".join(f"U+{ord(character):04X}" for character in missing)
            yield f'no font here can show {points} in {what} "{text}"; install a font that has them, or respell it'


class Report(NamedTuple):
    pages: str  # the template's data
    warnings: list[str]

    def pdf(self) -> bytes:
        return typst.compile(
            _TEMPLATE, font_paths=fonts_for(self.pages), sys_inputs={"data": self.pages}, pdf_tags=False
        )

    def pictures(self, per_inch: float) -> list[bytes]:
        """A PNG of each sheet."""
        inputs = {"data": self.pages}
        found = typst.compile(
            _TEMPLATE, font_paths=fonts_for(self.pages), sys_inputs=inputs, format="png", ppi=per_inch
        )
        return found if isinstance(found, list) else [found]


def make_report(outcomes: Sequence[Outcome], full: bool = False, passed_over: Sequence[Problem] = ()) -> Report:
    notes = [str(note._replace(file=note.file and os.path.basename(note.file))) for note in passed_over]
    digests = _digests([outcome.member for outcome in outcomes])
    parts = [_index(outcomes, digests, notes)] if len(outcomes) > 1 else []
    warnings: list[str] = []
    for outcome in outcomes:
        member, unshown = outcome.member, list(_unshown(outcome.member))
        remarks = [("Warning", f"{capitalised(message)}.") for message in unshown]
        remarks += [("Note", note) for note in notes if len(outcomes) == 1]
        content = list(sheets(outcome, remarks, _hashes([outcome], digests), full))
        parts.append(_part(member, member.name, member.project, content))
        warnings += (f"{member.file}: warning: {message}" for message in unshown)
    data = {"title": f"Bond check of {parts[0]['mark']}", "program": f"strandbond {__version__}", "parts": parts}
    return Report(json.dumps(data, ensure_ascii=False), list(dict.fromkeys(warnings)))
