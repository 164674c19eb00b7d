"""JUnit XML: one test case for each member."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from xml.etree import ElementTree

from strandcli.output.content.phrases import check_sentence, verdict_reason
from strandcli.output.formats.base import Format, Piece
from strandcli.output.safe_text import printable
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, identity


class JunitFormat(Format):
    def start(self) -> str:
        self.counts: Counter[str] = Counter()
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
        file, row, name = identity(result)
        attributes = {"classname": printable(file), "name": printable(name), "file": printable(file)}
        case = ElementTree.Element("testcase", attributes | ({"line": str(row)} if row else {}))
        tag, message, lines = self._finding(result)
        if tag == "system-out":
            child, lines = ElementTree.SubElement(case, tag), [message, *lines]
        else:
            child = ElementTree.SubElement(case, tag, message=printable(message))
        child.text = "\n".join(map(printable, lines))
        return Piece("  " + ElementTree.tostring(case, encoding="unicode").replace("##[", "#&#35;[") + "\n", tag)

    def add(self, piece: Piece) -> str:
        self.counts[piece.kind] += 1
        self.cases.write(piece.text)
        return ""

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        n = self.counts
        counts = f'name="strandbond" tests="{n.total()}" failures="{n["failure"]}" errors="{n["error"]}"'
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {counts}>\n'
        yield f'<testsuite {counts} skipped="{n["skipped"]}">\n'
        with self.cases:
            self.cases.seek(0)
            yield from self.cases
        yield "</testsuite>\n</testsuites>\n"


FORMAT = JunitFormat
