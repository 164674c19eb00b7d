"""Validate merged layers, and put pydantic's findings into users' words."""

from collections.abc import Iterator

from pydantic import ValidationError

from strandcli.loading.fields import ItemError, ReportedError, peek
from strandcli.loading.keys import meant_keys, table_at, unknown_key
from strandcli.loading.layers import Entry, table_name
from strandcli.loading.quantities import UnitsUnknownError
from strandcli.loading.tables.base import Setting, Table
from strandcli.loading.tables.member import MemberFile
from strandcli.loading.values import UnitsName
from strandcli.problems import Problem, quoted

MISSING_UNITS = (
    'is missing; add units = "US" or "SI" at the top (in a schedule, as a column), to say what bare numbers mean'
)


def validate(root: Entry, setting: Setting) -> MemberFile | None:
    """Every mistake is added to the setting's problems."""
    if not setting.partial and not setting.given & {"strands", "bars"}:
        hint = "" if "strands" in root.keyed else ". If this file holds shared defaults, start its name with _"
        remedy = f"is missing; a member needs [[strands]] or [[bars]], with a count of 1 or more{hint}"
        setting.problems.append(root.keyed.get("strands", root).origin.source.problem(("strands",), remedy))
    try:
        return MemberFile.model_validate(root, context=setting)
    except ValidationError as errors:
        refused = "units" in setting.given and not peek(root.keyed.get("units"), UnitsName)
        setting.problems += _problems(errors, setting, refused)
        return None


def _missing(name: str, model: type[Table], setting: Setting) -> str:
    if name == "units":
        return MISSING_UNITS
    if name == "concrete":
        example = setting.like('"5000 psi" or "40 MPa"')
        return f"is missing; add a [concrete] table with its strength, like fc = {example}"
    examples = " or ".join(map(quoted, model.model_fields[name].examples or ()))
    return f"is missing; add it, like {name} = {setting.like(examples)}"


def _problems(errors: ValidationError, setting: Setting, units_refused: bool) -> Iterator[Problem]:
    for error in errors.errors():
        model, name = table_at(error["loc"][:-1]), str(error["loc"][-1]) if error["loc"] else ""
        entry: Entry = error["input"]["ENTRY"] if error["type"] == "missing" else error["input"]
        match error["type"], error.get("ctx", {}).get("error"):
            case "missing", _:
                if not setting.partial and name not in meant_keys(entry.keyed, model, table_name(entry.origin.path)):
                    yield entry.origin.child(name).problem(_missing(name, model, setting))
            case "extra_forbidden", _:
                yield entry.origin.problem(unknown_key(name, entry.origin.path[:-1], model))
            case _, UnitsUnknownError():
                if not units_refused:
                    yield entry.origin.source.problem(("units",), MISSING_UNITS)
            case _, ItemError() as cause:
                yield entry.origin.problem(str(cause))
            case _, cause if not isinstance(cause, ReportedError):
                yield entry.origin.problem(f"{quoted(entry.value)} {cause}")
