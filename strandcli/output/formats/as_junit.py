"""JUnit XML: one test case for each member."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from xml.etree import ElementTree

from strandcli.batch.refused import Refused, identity
from strandcli.checks.outcome import Outcome
from strandcli.output.formats.base import Format, Settings
from strandcli.output.phrases import check_sentence, verdict_reason
from strandcli.output.safe_text import printable


class JunitFormat(Format):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.counts: Counter[str] = Counter()
        # The counts come first in the document, so the cases wait here, on disk once they are many.
        self.cases = tempfile.SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8")  # noqa: SIM115

    def _finding(self, result: Outcome | Refused) -> tuple[str, str, list[str]]:
        """The element's tag, its message, and its lines."""
        if isinstance(result, Refused):
            return "error", str(result.errors[0]), [str(error) for error in result.errors]
        lines = [f"{c.status}: {check_sentence(c, result.member.units)}" for c in result.checks if c.status != "pass"]
        lines += [f"warning: {caution.message}" for caution in result.warnings]
        if result.fails(self.settings.strict):
            return "failure", verdict_reason(result), lines
        return "skipped" if result.verdict == "unchecked" else "system-out", verdict_reason(result), lines

    def piece(self, result: Outcome | Refused) -> tuple[str, str]:
        file, row, name = identity(result)
        attributes = {"classname": printable(file), "name": printable(name), "file": printable(file)}
        case = ElementTree.Element("testcase", attributes | ({"line": str(row)} if row else {}))
        tag, message, lines = self._finding(result)
        if tag == "system-out":
            child, lines = ElementTree.SubElement(case, tag), [message, *lines]
        else:
            child = ElementTree.SubElement(case, tag, message=printable(message))
        child.text = "\n".join(map(printable, lines))
        return tag, "  " + ElementTree.tostring(case, encoding="unicode").replace("##[", "#&#35;[") + "\n"

    def add(self, piece: tuple[str, str]) -> str:
        self.counts[piece[0]] += 1
        self.cases.write(piece[1])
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
