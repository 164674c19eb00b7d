"""One member of the JSON that `check` gives."""

from dataclasses import fields

from strandcli.output.content.explain import chapters
from strandcli.output.formats.json_text import Json
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, identity, sheet_of
from strandcli.results.result import Result, result_of
from strandcli.working.plain import step_text

_EMPTY: Json = {
    **dict.fromkeys(field.name for field in fields(Result)),
    **dict.fromkeys(("strength", "checked_moment", "by_method", "defaults"), {}),  # noqa: RUF024
    **dict.fromkeys(("strands", "bars", "checks", "release_under_shortest", "not_checked", "warnings"), ()),
}


def _working(outcome: Outcome) -> list[Json]:
    units = outcome.member.units
    return [
        {"title": title, "clause": sheet.clause, "lines": [*(step_text(step, units) for step in sheet.steps), *closing]}
        for title, sheet, closing in chapters(outcome)
    ]


def member_json(result: Outcome | Refused) -> Json:
    file, row, name = identity(result)
    head: Json = {"file": file, "name": name} | ({} if row is None else {"line": row})
    if sheet := sheet_of(result):
        head |= {"sheet": sheet.name, "sheet_hidden": sheet.hidden}
    if isinstance(result, Refused):
        errors = [{key: value for key, value in e._asdict().items() if key != "cell"} for e in result.errors]
        return head | _EMPTY | head | {"verdict": "error", "errors": errors}
    working = {"working": _working(result)} if result.study.explain else {}
    return head | vars(result_of(result)) | {"errors": [], **working}
