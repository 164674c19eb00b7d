"""One JSON document, streamed with one member on each line."""

from collections.abc import Iterator, Mapping, Sequence

from strandcli.output.formats.base import Format, Piece
from strandcli.output.formats.json_text import HEADER, dumps
from strandcli.output.formats.member_json import member_json
from strandcli.problems import Problem
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused


class JsonFormat(Format):
    separator = ""

    def piece(self, result: Outcome | Refused) -> Piece:
        return Piece(dumps(member_json(result)))

    def start(self) -> str:
        return dumps(HEADER).removesuffix("}") + ', "members": ['

    def add(self, piece: Piece) -> str:
        text, self.separator = f"{self.separator}\n{piece.text}", ","
        return text

    def remarks(self, notes: Sequence[Problem]) -> Iterator[str]:
        listed = [{"file": n.file, "line": n.line, "message": str(n._replace(file=None, line=None))} for n in notes]
        yield f'\n], "notes": {dumps(listed)}'

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        yield f', "summary": {dumps(dict(totals))}}}\n'


FORMAT = JsonFormat
