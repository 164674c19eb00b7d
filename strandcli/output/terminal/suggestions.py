"""Proposals side by side on the terminal, or what stands in the way of one."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from rich.console import RenderableType
from rich.text import Text

from strandcli.design.changes import Change, Value, kind_of, value_of
from strandcli.design.faults import Fault
from strandcli.design.search import Candidate, Suggestions
from strandcli.member.catalogue import BARS
from strandcli.member.model import Bar, Group, Member
from strandcli.output.content import phrases
from strandcli.output.terminal.blocks import STATUS_STYLES, columns, heading, labelled, status, text
from strandcli.results.outcome import Outcome
from strandcli.tolerance import near
from strandcli.units import US, Units

_SAME, _ABSENT = "same", "–"
_LABELS = {
    "concrete": "fci",
    "length": "length",
    "supports": "support",
    "critical": "critical section {}",
    "loads": "point load {}",
    "lifting": "lifting point",
}


def _shown(key: str, value: Value, units: Units, of_bar: bool = False) -> str:
    if isinstance(value, tuple):
        return " and ".join(_shown(key, each, units) for each in value)
    if value is None or isinstance(value, str) or key == "count":
        return str(value or _ABSENT)
    if key in ("debond", "length", "supports", "x", "points"):
        return units.show_position(value) if value or key != "debond" else "none"
    if key == "size" and units is US and not of_bar and (16 * value).is_integer():
        return f"{Fraction(value)} in"
    numbers = [f"#{number}" for number, (size, _) in BARS.items() if near(size, value, 1e-6)]
    return numbers[0] if numbers and of_bar and key == "size" and units is US else units.show(value, kind_of(key))


def _part_rows(name: str, keys: Sequence[str], every: Sequence[Candidate]) -> Iterator[list[str]]:
    """A group or bar: its count, and under that each other key that changes."""
    members = [each.outcome.member for each in every]
    parts = [next((part for part in _parts(member) if part.name == name), None) for member in members]
    for key in dict.fromkeys(("count", *keys)):
        label = f"  {key}" if key != "count" else f"group {name}" if name[0].isdigit() else name
        yield [
            label,
            *(
                _shown(key, value_of(part, key) if part else None, members[0].units, isinstance(part, Bar))
                for part in parts
            ),
        ]


def _parts(member: Member) -> list[Group | Bar]:
    return [*member.groups, *member.bars]


def _key_rows(change: Change, others: Sequence[Candidate], units: Units) -> Iterator[list[str]]:
    """A row for each of its values."""
    values = [
        change.old,
        *(next((c.new for c in each.changes if c.path == change.path), change.old) for each in others),
    ]
    label = _LABELS[str(change.path[0])].format(*(part + 1 for part in change.path if isinstance(part, int)))
    cells = [value if isinstance(value, tuple) else (value,) for value in values]
    for side, row in zip(("left ", "right "), zip(*cells, strict=True), strict=False):
        yield [side * (len(cells[0]) > 1) + label, *(_shown(str(change.path[-1]), each, units) for each in row)]


def _change_rows(original: Candidate, others: Sequence[Candidate]) -> Iterator[list[str]]:
    gathered: dict[object, list[Change]] = {}
    for change in sorted((change for each in others for change in each.changes), key=lambda change: change.order):
        gathered.setdefault(change.part or change.path, []).append(change)
    for first, *more in gathered.values():
        keys = [
            str(c.path[-1])
            for c in (first, *more)
            if c.path[-1] != "name" and (c.path[0], c.path[-1]) != ("strands", "y")
        ]
        rows = (
            _part_rows(first.part, keys, [original, *others])
            if first.part
            else _key_rows(first, others, original.outcome.member.units)
        )
        yield from (
            [label, now, *(_SAME if cell == now != _ABSENT else cell for cell in cells)] for label, now, *cells in rows
        )


def _worst_ratio(outcome: Outcome, name: str) -> str:
    checks = [check for check in outcome.checks if check.id == name]
    return phrases.ratio_text(max(checks, key=lambda check: check.rank)) if checks else _ABSENT


def _side_by_side(original: Candidate, others: Sequence[Candidate], titles: Sequence[str]) -> RenderableType:
    every = [original, *others]
    outcomes = [each.outcome for each in every]
    governing = [outcome.governing for outcome in outcomes]
    failed = dict.fromkeys(check.id for each in outcomes for check in each.checks if check.status == "fail")
    rows: list[Sequence[str | tuple[str, str]]] = [*_change_rows(original, others), [""] * (len(every) + 1)]
    rows += ([name, *(_worst_ratio(outcome, name) for outcome in outcomes)] for name in failed)
    rows.append(["Governing check", *(check.id if check else _ABSENT for check in governing)])
    rows.append(["Governing ratio", *(phrases.ratio_text(check) if check else _ABSENT for check in governing)])
    if any(each.methods for each in every):
        rows.append(["Methods that pass", *(f"{sum(each.methods.values())} of {len(each.methods)}" for each in every)])
    rows.append(["Verdict", *(status(outcome.verdict) for outcome in outcomes)])
    return columns(["", "Now", *titles], "ll" + "w" * len(others), rows)


def _remarks(original: Candidate, proposal: Candidate, every_method: bool) -> Iterator[str]:
    outcome, units = proposal.outcome, proposal.outcome.member.units
    if every_method and proposal.failing:
        yield f"it does not pass under {', '.join(proposal.failing)}"
    for name in outcome.warned:
        check = max((check for check in outcome.checks if check.id == name), key=lambda check: check.rank)
        yield f"warning on {name} ({phrases.where(check, units)}), ratio {phrases.ratio_text(check)}"
    if waived := dict.fromkeys(c.id for c in outcome.checks if c.status == "waived" and not c.answered):
        yield f"it keeps the file's waiver of {', '.join(waived)}"
    known = {caution.code for caution in original.outcome.warnings}
    yield from (f"warning: {caution.message}" for caution in outcome.warnings if caution.code not in known)
    if every_method and any(check.status != "pass" for _, check in outcome.shortest):
        yield "release is checked with the governing method's Lt, and would fail with the shortest"
    yield from proposal.notes


def _proposals(found: Suggestions) -> Iterator[RenderableType]:
    proposals = found.proposals
    if found.every_method and proposals[0].failing:
        yield text("No change that was tried passes under every method. These pass under the most.", "yellow")
    yield heading("Proposals", "the best first; each has been through the whole of check")
    titles = [f"{number}: {' + '.join(each.levers)}" for number, each in enumerate(proposals, 1)]
    yield _side_by_side(found.original, proposals, titles)
    remarks: dict[str, list[str]] = {}
    for number, proposal in enumerate(proposals, 1):
        for remark in _remarks(found.original, proposal, found.every_method):
            remarks.setdefault(remark, []).append(str(number))
    yield heading("Notes")
    rows = [(f"{', '.join(numbers)}:", remark) for remark, numbers in remarks.items()]
    yield labelled([*rows, ("1:", f"the pass covers {proposals[0].outcome.covers}")], gap=1)


def _obstacle(fault: Fault, units: Units, unmoved: bool) -> str:
    if fault.check is None:
        return f"{fault.id} {fault.reason}"
    words = phrases.check_sentence(fault.check._replace(waiver=None), units)
    return words + (f"; {fault.reason}" if fault.reason else "") + ". No lever that may be used mends it" * unmoved


def _none(found: Suggestions, nearest: Candidate) -> Iterator[RenderableType]:
    units, obstacles = nearest.outcome.member.units, nearest.obstacles
    if not obstacles:
        yield text(f"No change that was tried passes under more methods. These do not: {', '.join(nearest.failing)}.")
        return
    first = obstacles[0]
    if first.check:
        ratio = phrases.ratio_text(first.check)
        how = f"The closest change leaves a ratio of {ratio}" if nearest.changes else f"Its ratio stays at {ratio}"
        yield text(f"No proposal: {first.id} stands in the way. {how}.", "bold")
    else:
        yield text(f"No proposal: nothing can pass until {first.id} is checked.", "bold")
    if nearest.changes:
        yield heading("The closest", "which does not pass")
        yield _side_by_side(found.original, [nearest], [" + ".join(nearest.levers)])
    yield heading("In the way")
    yield labelled((("→", _obstacle(each, units, each in found.unmoved)) for each in obstacles), gap=1)


def suggestions_page(found: Suggestions, written: str | None) -> Iterator[RenderableType]:
    """`written` is the file that --output named, if it was given."""
    outcome = found.original.outcome
    word = text(outcome.verdict.upper(), f"bold {STATUS_STYLES[outcome.verdict]}")
    yield Text.assemble(word, "  ", text(outcome.member.name, "bold"), text(f": {phrases.verdict_reason(outcome)}"))
    if found.proposals:
        yield from _proposals(found)
    elif found.nearest:
        yield from _none(found, found.nearest)
    else:
        yield text(f"It already passes{' under every method' * found.every_method}, so nothing need change.")
    alone = {each.levers[0] for each in found.proposals if len(each.levers) == 1}
    if unhelpful := [(name, extent) for name, extent in found.tried.items() if name not in alone]:
        yield heading(
            "Not enough alone" if found.proposals else "Tried",
            "" if found.proposals or len(unhelpful) < 2 else "alone and together",
        )
        yield labelled(unhelpful)
    if found.limits:
        yield text("")
        stopped = f"The search stopped at its limit of {' and '.join(found.limits)}, so it may have missed a change."
        yield text(f"{stopped} Naming fewer levers with --change leaves more for each.", "yellow")
    if found.proposals or written:
        yield text("")
    if found.proposals and written:
        yield text(f"Wrote proposal 1 to {written}. Next: strandbond check {written}")
    elif found.proposals:
        yield text("--output FILE writes proposal 1 as a member file that extends this one.")
    elif written:
        yield text(f"{written} was not written, as there is no proposal.")
