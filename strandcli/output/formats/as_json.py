"""One JSON document, streamed with one member on each line."""

from collections.abc import Iterator, Mapping

from strandcli.batch.refused import Refused
from strandcli.checks.outcome import Outcome
from strandcli.output.formats.base import Format
from strandcli.output.json_text import HEADER, dumps
from strandcli.output.member_json import member_json


class JsonFormat(Format):
    separator = ""

    def piece(self, result: Outcome | Refused) -> str:
        return dumps(member_json(result))

    def start(self) -> str:
        return dumps(HEADER).removesuffix("}") + ', "members": ['

    def add(self, piece: str) -> str:
        text, self.separator = f"{self.separator}\n{piece}", ","
        return text

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        yield f'\n], "summary": {dumps(dict(totals))}}}\n'


FORMAT = JsonFormat
