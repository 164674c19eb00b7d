"""The terminal: one member in full, or several as a line each, then the failures and the totals."""

import re
import textwrap
from collections.abc import Iterator, Mapping

from rich.cells import cell_len
from rich.style import Style

from strandcli.output.content.check_rows import notable
from strandcli.output.content.phrases import check_sentence, ratio_text
from strandcli.output.formats.base import Format, Piece, Settings, totals_line
from strandcli.output.formats.gaps import Tally, gaps_of, notes_of
from strandcli.output.formats.shared_values import SharedValues, taken_by
from strandcli.output.safe_text import for_log, printable
from strandcli.output.terminal.blocks import STATUS_STYLES, Screen
from strandcli.output.terminal.member_table import member_table
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, exit_code, identity, label


def _line(name: str, check: str, ratio: str, verdict: str) -> str:
    name = printable(name)
    return f"{name}{' ' * (31 - cell_len(name))} {check:<21} {ratio:>6}  {verdict}\n"


def _offer(file: str | None, width: int) -> str:
    """The command stays whole on its line, to be copied. It takes one member file, so a batch names none."""
    name = printable(file) if file else "FILE"
    command = "strandbond suggest " + (name if re.fullmatch(r"[\w./\\:-]+", name) else f'"{name}"')
    if file and cell_len(command) > width:
        return _offer(None, width)
    lead = "To find the least change that passes" + ("" if file else ", for one member file")
    between = " " if cell_len(f"{lead}: {command}") <= width else "\n"
    return for_log(f"\n{lead}:{between}{command}\n")


class TableFormat(Format):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.troubles: dict[str, list[str]] = {"Warnings": [], "Failures": []}
        self.count, self.shared = 0, SharedValues()
        self.gaps, self.notes = Tally[str](), Tally[str]()
        self.file: str | None = None  # of the last member shown in full, unless it is a row of a schedule

    def _in_full(self, result: Outcome | Refused) -> str:
        if isinstance(result, Refused):
            return ""
        screen = Screen(self.settings.width, self.settings.colour)
        page = screen.render(member_table(result))
        if result.study.explain:
            from strandcli.output.terminal.working import working_text  # slow to import

            page += working_text(result, screen, self.settings.full)
        return page

    def _trouble(self, result: Outcome | Refused) -> str:
        if isinstance(result, Refused):
            keys = ", ".join(dict.fromkeys(error.key or "the file" for error in result.errors))
            notes = [f"error: see the messages on {keys}"]
        else:
            member = result.member
            sound = all(check.status == "pass" for check in result.checks)
            shown = [] if sound else [entry for entry in notable(result, 1)[0] if entry.troubled]
            notes = [f"{check.status}: {check_sentence(check, member.units, place)}" for check, place in shown]
            notes += [f"unchecked: {result.unchecked_because}"] * bool(result.unchecked_because)
            notes += [f"warning: {caution.message}" for caution in result.warnings]
        wrapper = textwrap.TextWrapper(self.settings.width, "  ", "    ", break_on_hyphens=False)
        return (
            "\n".join([printable(label(result)), *(wrapper.fill(printable(note)) for note in notes), ""])
            if notes
            else ""
        )

    def piece(self, result: Outcome | Refused) -> Piece:
        if self.settings.in_full:
            file, row, _ = identity(result)
            return Piece(self._in_full(result), "" if row else file)
        name, check = (result.name, None) if isinstance(result, Refused) else (result.member.name, result.governing)
        word: str = result.verdict
        if check and word == "pass" and not isinstance(result, Refused):
            word += " (waived)" if check.status == "waived" else " (warn)" * bool(result.warned)
        word = word.upper() if word in ("fail", "error") else word
        if self.settings.colour:
            word = Style.parse(STATUS_STYLES[result.verdict]).render(word)
        cells = ("–", "–") if check is None or result.verdict == "unchecked" else (check.id, ratio_text(check))
        kind = "Failures" if exit_code(result, self.settings.strict) else "Warnings"
        line, trouble = for_log(_line(name, *cells, word)), for_log(self._trouble(result))
        return Piece(line, kind, trouble, gaps_of(result), notes_of(result), taken_by(result))

    def start(self) -> str:
        return "" if self.settings.in_full else _line("Mark", "Governing check", "Ratio", "Verdict")

    def add(self, piece: Piece) -> str:
        text, kind, trouble, gaps, notes, taken = piece
        self.notes.add(notes)
        self.gaps.add(gaps)
        self.shared.add(taken)
        self.count += 1
        if self.settings.in_full:
            self.file = kind or None
        elif trouble:
            self.troubles[kind].append(trouble)
        return f"\n{'═' * self.settings.width}\n\n{text}" if self.settings.in_full and self.count > 1 and text else text

    def finish(self, totals: Mapping[str, int]) -> Iterator[str]:
        wrapper = textwrap.TextWrapper(self.settings.width, "  ", "    ", break_on_hyphens=False)
        gaps = [f"{gap}: {self.gaps.members(gap)}" for gap in self.gaps.counts]
        notes = [f"{self.notes.members(note)}: {note}" for note in self.notes.counts]
        taken = [(f"What the passes took from {file}", lines) for file, lines in self.shared.by_file()]
        blocks = {
            title: [for_log(wrapper.fill(printable(line))) + "\n" for line in lines]
            for title, lines in (*taken, ("What the passes do not cover", gaps), ("Notes on the passes", notes))
        }
        for title, lines in (blocks | self.troubles).items():
            if lines:
                heading = textwrap.fill(printable(title), self.settings.width, break_on_hyphens=False)
                yield f"\n{for_log(heading)}\n"
                yield from lines
        if totals["fail"]:
            yield _offer(self.file if self.count == 1 else None, self.settings.width)
        if self.count > 1:
            yield f"\n{totals_line(totals)}\n"


FORMAT = TableFormat
