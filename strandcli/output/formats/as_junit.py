"""JUnit XML: one test case for each member."""

import json
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple
from xml.etree import ElementTree

from strandcli.output.content.phrases import check_sentence, verdict_reason
from strandcli.output.formats.base import Format, Piece
from strandcli.output.safe_text import printable
from strandcli.problems import Problem
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, identity, sheet_of


class _Case(NamedTuple):
    file: str
    name: str
    place: str  # in a schedule
    message: str
    text: str
    tag: str
    row: int | None


def _xml(element: ElementTree.Element) -> str:
    return "  " + ElementTree.tostring(element, encoding="unicode").replace("##[", "#&#35;[") + "\n"


class JunitFormat(Format):
    def start(self) -> str:
        self.counts: Counter[str] = Counter()
        self.names: Counter[int] = Counter()  # by their hashes, as they may be very many
        self.notes = ""
        # The counts come first in the document, so the cases wait here, on disk once they are many.
        self.cases = tempfile.SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8")  # noqa: SIM115
        return ""

    def _finding(self, result: Outcome | Refused) -> tuple[str, str, list[str]]:
        """The element's tag, its message, and its lines."""
        if isinstance(result, Refused):
            return "error", str(result.errors[0]), [str(error) for error in result.errors]
        lines = [f"{c.status}: {check_sentence(c, result.member.units)}" for c in result.checks if c.status != "pass"]
        lines += [f"warning: {caution.message}" for caution in result.warnings]
        if result.fails(self.settings.strict):
            return "failure", verdict_reason(result), lines
        return "skipped" if result.verdict == "unchecked" else "system-out", verdict_reason(result), lines

    def piece(self, result: Outcome | Refused) -> Piece:
        (file, row, name), sheet = identity(result), sheet_of(result)
        place = f"{sheet.prefix if sheet else ''}row {row}" if row else ""
        tag, message, lines = self._finding(result)
        if sheet and not sheet.alone and tag != "error":
            lines.append(f"from {place}")
        case = _Case(
            printable(file),
            printable(name),
            printable(place),
            printable(message),
            "\n".join(map(printable, lines)),
            tag,
            row,
        )
        return Piece(json.dumps(case))

    def add(self, piece: Piece) -> str:
        case = _Case(*json.loads(piece.text))
        self.counts[case.tag] += 1
        self.names[hash((case.file, case.name))] += 1
        self.cases.write(piece.text + "\n")
        return ""

    def remarks(self, notes: Sequence[Problem]) -> Iterable[str]:
        element = ElementTree.Element("system-out")
        element.text = "\n".join(printable(f"note: {note}") for note in notes)
        self.notes = _xml(element) if notes else ""
        return ()

    def _unique_name(self, case: _Case) -> str:
        """GitLab keeps only one of the cases of a file that have the same name."""
        if self.names[hash((case.file, case.name))] == 1:
            return case.name
        for place in chain(filter(None, [case.place]), count(1)):
            name = f"{case.name} ({place})"
            if not self.names[key := hash((case.file, name))]:
                self.names[key] = 1
                break
        return name

    def _element(self, case: _Case) -> ElementTree.Element:
        attributes = {"classname": case.file, "name": self._unique_name(case), "file": case.file}
        element = ElementTree.Element("testcase", attributes | ({"line": str(case.row)} if case.row else {}))
        if case.tag == "system-out":
            ElementTree.SubElement(element, case.tag).text = f"{case.message}\n{case.text}".rstrip("\n")
        else:
            ElementTree.SubElement(element, case.tag, message=case.message).text = case.text
        return element

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        n = self.counts
        counts = f'name="strandbond" tests="{n.total()}" failures="{n["failure"]}" errors="{n["error"]}"'
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {counts}>\n'
        yield f'<testsuite {counts} skipped="{n["skipped"]}">\n'
        with self.cases:
            self.cases.seek(0)
            yield from (_xml(self._element(_Case(*json.loads(line)))) for line in self.cases)
        yield self.notes + "</testsuite>\n</testsuites>\n"


FORMAT = JunitFormat
