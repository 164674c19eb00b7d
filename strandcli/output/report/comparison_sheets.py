"""The methods compared, and how they have done against tests."""

from collections.abc import Iterator, Sequence

from strandcli.methods.record import BASES
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.output.content import phrases
from strandcli.output.content.comparison import (
    Family,
    Footnotes,
    Row,
    available_embedment,
    bar_family,
    families,
    family_title,
)
from strandcli.output.formats.json_text import Json
from strandcli.output.report import items
from strandcli.output.terminal.accuracy_tables import SCORE_HEADINGS, by_title, score_cells
from strandcli.research.accuracy import CAVEAT, track_record
from strandcli.results.outcome import Outcome

_BESIDE = "ABC"  # other families that share the first one's table


def _embedment(outcome: Outcome, family: Family) -> tuple[float | None, str]:
    """The embedment to hold the lengths against, and where it is."""
    if family.is_bar:
        return next(bar.embedment for bar in outcome.member.bars if bar.name == family.names[0]), "given"
    found = available_embedment(outcome, family.names)
    return (found[0], f"at {outcome.member.units.show_position(found[1])}") if found else (None, "")


def _table(outcome: Outcome, family: Family, beside: Sequence[Family], notes: Footnotes) -> Iterator[Json]:
    units, rows = outcome.member.units, family.development_rows + family.transfer_rows
    records, parts = (BAR_METHODS, slice(2, 3)) if family.is_bar else (STRAND_METHODS, slice(3))

    def figures(row: Row | None) -> list[str]:
        values = (row.transfer, row.flexural_bond, row.development) if row else (None,) * 3
        return [phrases.length_figure(value, units) for value in values]

    def cells(row: Row) -> list[str]:
        others = [other.rows.get(row.method) for other in beside]
        verdict = "" if family.is_bar else outcome.by_method.get(row.method, "")
        return [
            row.method,
            records[row.method].basis,
            *figures(row)[parts],
            row.ratio_text,
            "",
            *(figure for other in others for figure in figures(other)[::2]),
            verdict.upper() if verdict == "fail" else verdict,
            notes.marks(caution for each in (row, *others) if each for caution in each.cautions),
        ]

    lettered = dict(zip(_BESIDE, beside, strict=False))
    headings = [
        "Method",
        "Basis",
        *("Lt", "Lfb", family.symbol)[parts],
        "Ratio",
        "" if family.is_bar else "Lt (white), Ld",
    ]
    headings += [*(f"{symbol} {letter}" for letter in lettered for symbol in ("Lt", "Ld"))]
    headings += ["" if family.is_bar else "Member", "Notes"]
    layout = f"ll{'rrr'[parts]}rw{'rr' * len(beside)}ll"
    available, at = _embedment(outcome, family)
    longest = max(row.length for row in rows)
    # A long member's embedment would squeeze the bars into a corner.
    line = available if available is not None and available <= 2 * longest else None
    scale = max(longest, line or 0)
    key = [f"{letter}: {family_title(other)}." for letter, other in lettered.items()]
    if available is not None:
        drawn = "" if line is None else ", at the dashed line"
        key.append(f"The embedment {at} is {units.show(available, 'length')}{drawn}.")
    yield items.heading(
        f"{'Bars' if family.is_bar else 'Strands'} ({units.labels['length']}): {family_title(family)}", 3
    )
    yield items.table(headings, layout, map(cells, rows), [i for i, row in enumerate(rows) if row.governs]) | {
        "bars": [[(row.transfer or 0) / scale, row.length / scale] for row in rows],
        "line": None if line is None else line / scale,
    }
    if key:
        yield items.paragraph(" ".join(key), small=True)


def comparisons(outcome: Outcome, full: bool) -> Iterator[Json]:
    notes, waiting = Footnotes(), families(outcome)
    if not waiting and not outcome.study.bars:
        return
    yield items.heading("The methods compared")
    yield items.lead("The governing method is in bold. Ratio is to its Ld or, for a method with no Ld, its Lt.")
    while waiting:
        first = waiting.pop(0)
        beside = [other for other in waiting if not full and other.rows.keys() <= first.rows.keys()][: len(_BESIDE)]
        waiting = [other for other in waiting if other not in beside]
        yield from _table(outcome, first, beside, notes)
    for each in outcome.study.bars:
        yield from _table(outcome, bar_family(each), (), notes)
    key = [f"Note {mark}: {message}." for mark, message in notes.key()]
    key += [f"Basis {letter}: {text}." for letter, text in BASES.items()]
    yield items.paragraph(" ".join([*key, phrases.skipped_sentence(outcome) or ""]), small=True)


def record(outcome: Outcome, full: bool) -> Iterator[Json]:
    """Of the governing method, or of all."""
    groups, governs = outcome.study.groups, outcome.member.governs
    if not groups:
        return
    kinds = {each.group.coating if each.group.steel else each.group.material for each in groups}
    names = dict.fromkeys(name for each in groups for name in each.lengths if full or governs in (name, None))
    tables = by_title(score for name in names for score in track_record(STRAND_METHODS[name], kinds))
    yield items.heading("Track record")
    if not tables:
        yield items.paragraph("The program holds no tests of this kind of tendon that suit the method.")
        return
    rows = [[title, s.method, *score_cells(s), ", ".join(s.stand_ins)] for title, own in tables.items() for s in own]
    sources = dict.fromkeys(source for own in tables.values() for score in own for source in score.sources)
    yield items.table(("Tests", "Method", *SCORE_HEADINGS, "Stand-ins"), "llrrrrlw", rows)
    yield items.paragraph(
        "Measured over predicted length; Covered is the share of tests at or below the prediction. "
        f"Tests from {', '.join(sources)}. {CAVEAT} The record never changes a verdict.",
        small=True,
    )
