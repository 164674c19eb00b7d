"""The JSON of `suggest`."""

from strandcli.design.changes import Change, Value
from strandcli.design.faults import Fault
from strandcli.design.search import Candidate, Suggestions
from strandcli.output.formats.json_text import Json, document
from strandcli.output.formats.member_json import member_json
from strandcli.problems import dotted
from strandcli.units import Units


def _change(change: Change, units: Units) -> Json:
    def converted(value: Value) -> object:
        if isinstance(value, tuple):
            return [converted(each) for each in value]
        if change.kind == "number" or value is None or isinstance(value, str):
            return value
        return float(f"{units.convert(value, change.kind):.10g}")

    return {"key": dotted(change.path), "from": converted(change.old), "to": converted(change.new)}


def _fault(fault: Fault) -> Json:
    ratio = fault.check.ratio if fault.check else None
    subject, remedy = (fault.check.subject, fault.check.remedy) if fault.check else (None, None)
    return {"id": fault.id, "subject": subject, "ratio": ratio, "reason": fault.reason or remedy}


def _candidate(candidate: Candidate) -> Json:
    return {
        "levers": candidate.levers,
        "changes": [_change(change, candidate.outcome.member.units) for change in candidate.changes],
        "failing_methods": candidate.failing,
        "notes": candidate.notes,
        "member": member_json(candidate.outcome),
    }


def suggestions_json(found: Suggestions) -> str:
    nearest = found.nearest
    return document(
        {
            "verdict": found.original.outcome.verdict,
            "suggestions": [_candidate(proposal) for proposal in found.proposals],
            "closest": nearest and {"obstacles": [_fault(each) for each in nearest.obstacles], **_candidate(nearest)},
            "tried": found.tried,
            "limit_reached": bool(found.limits),
        }
    )
