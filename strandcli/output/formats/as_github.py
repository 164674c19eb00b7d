"""Workflow commands that annotate a pull request at the line of each failing group or row."""

import os
from collections.abc import Iterator, Mapping, Sequence

from strandcli.output.content.phrases import check_sentence
from strandcli.output.formats.base import Format, Piece, totals_line
from strandcli.output.safe_text import printable
from strandcli.problems import Origin, Problem
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, sheet_of


def _message(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")).replace("##[", "## [")


def _property(text: str) -> str:
    return _message(text).replace(":", "%3A").replace(",", "%2C")


def _command(level: str, file: str | None, line: int | None, title: str, message: str) -> str:
    path = file and os.path.normpath(file).replace(os.sep, "/")
    properties = {"file": path, "line": line, "title": title}
    listed = ",".join(f"{key}={_property(str(value))}" for key, value in properties.items() if value)
    return f"::{level} {listed}::{_message(message)}\n"


class GithubFormat(Format):
    def _commands(self, outcome: Outcome) -> Iterator[str]:
        member, sheet = outcome.member, sheet_of(outcome)
        name = member.name + (f" ({sheet.prefix}row {member.row})" if sheet and not sheet.alone else "")
        mild = "error" if self.settings.strict else "warning"

        def at(origin: Origin, level: str, what: str, message: str) -> str:
            source = origin.source
            place = (member.file, member.row) if member.row else (source.file, source.line(origin.path))
            return _command(level, *place, f"{member.name}: {what}", f"{name}: {message}")

        # GitHub shows few annotations, so each line gets only the worst of each kind of check.
        seen = set()
        for check in sorted(outcome.checks, key=lambda check: check.rank, reverse=True):
            key = check.id, check.status, id(check.origin.source), check.origin.path, check.subject
            if check.status != "pass" and not check.answered and key not in seen:
                seen.add(key)
                level = {"fail": "error", "warn": mild, "waived": "notice"}[check.status]
                yield at(check.origin, level, check.id, check_sentence(check, member.units))
        if outcome.verdict == "unchecked":
            yield at(member.origin(), mild, "unchecked", outcome.unchecked_because or "")
        for code, message, _ in outcome.warnings:
            yield at(member.origin("waivers" if code == "unused-waiver" else ""), "warning", code, message)

    def piece(self, result: Outcome | Refused) -> Piece:
        if not isinstance(result, Refused):
            return Piece("".join(self._commands(result)))
        title = f"{result.name}: input error"
        errors = (
            _command("error", e.file, e.line, title, str(e._replace(file=None, line=None))) for e in result.errors
        )
        return Piece("".join(errors))

    def remarks(self, notes: Sequence[Problem]) -> Iterator[str]:
        for note in notes:
            yield _command("notice", note.file, note.line, "note", str(note._replace(file=None, line=None)))

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        yield totals_line(totals) + "\n"


FORMAT = GithubFormat
