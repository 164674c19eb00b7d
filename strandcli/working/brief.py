"""Shorten working without changing it: each equation is written out once, and its repeats become rows of a table.

A symbol that ends in _1, _2 and so on belongs to one of several like things, such as the groups of strands.
"""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from strandcli.units import COHERENT, Amount, Units
from strandcli.working.plain import Line, figure_text, step_text, symbol_text
from strandcli.working.sheet import Step

_INDEX = re.compile(r"_(\d+(?:_\d+)?)\b")  # the levels of a ring have two numbers
_FEWEST_ROWS = 3
_MOST_COLUMNS = 7
_SHORT_FORMULA = 16  # characters; one so short is quicker read again than looked up


class Grid(NamedTuple):
    symbols: list[str]
    units: list[str]
    rows: list[list[str]]  # each starts with its label


Part = Line | Grid
_Block = tuple[str, list[Step]]  # the steps of one index


def in_full(steps: Iterable[Step]) -> list[Part]:
    return [Line(step, step.formula) for step in steps]


def _general(text: str) -> str:
    return _INDEX.sub("_i", text)


def _summed(formula: str) -> str:
    """P_1 * e_1 + P_2 * e_2 + P_3 * e_3 is written Σ(P_i * e_i)."""
    if not (first := re.match(r"(.*?_\d.*?) \+ ", formula)) or first[1].count("(") != first[1].count(")"):
        return formula
    term = re.escape(_general(first[1])).replace("_i", r"[_\d]+")
    return re.sub(rf"^{term}( \+ {term}){{2,}}(?= [-+] |$)", f"Σ({_general(first[1])})", formula)


def _equation(step: Step) -> tuple[str, str]:
    return _general(step.symbol), _general(_summed(step.formula))


def _numbers(index: str) -> list[int]:
    return [int(part) for part in index.split("_") if part.isdigit()]


def _indices(steps: Sequence[Step]) -> list[str]:
    """A step with no index of its own takes that of the next, if it comes before several indices in turn."""
    own = ["".join(_INDEX.findall(step.symbol)[-1:]) for step in steps]
    following = [*own[1:], ""][: len(own)]
    leads: dict[str, set[str]] = {}
    for step, after in zip(steps, following, strict=True):
        leads.setdefault(step.symbol, set()).update(filter(None, [step.symbol and after]))
    return [
        at or (after if len(leads[step.symbol]) > 1 else "")
        for step, at, after in zip(steps, own, following, strict=True)
    ]


def _loose(steps: Iterable[Step]) -> Iterator[list[_Block]]:
    """Steps with no index make a run only if they are one equation over and over. Its cases are lettered."""
    for (symbol, _), found in groupby(steps, key=lambda step: (step.symbol, step.formula)):
        repeats = [(f"({chr(ord('a') + n % 26) * (n // 26 + 1)})", [step]) for n, step in enumerate(found)]
        yield from [repeats] if symbol and len(repeats) >= _FEWEST_ROWS else ([each] for each in repeats)


def _runs(steps: Sequence[Step]) -> Iterator[list[_Block]]:
    """Each is one step, or the blocks of one pass over several indices."""
    runs: list[list[_Block]] = []
    for index, pairs in groupby(zip(_indices(steps), steps, strict=True), key=lambda pair: pair[0]):
        block = index, [step for _, step in pairs]
        if index and runs and runs[-1][-1][0] and _numbers(runs[-1][-1][0]) < _numbers(index):
            runs[-1].append(block)
        else:
            runs.append([block])
    for run in runs:
        yield from [run] if len(run) >= _FEWEST_ROWS else _loose(_steps(run))


def _steps(run: Iterable[_Block]) -> list[Step]:
    return [step for _, steps in run for step in steps]


def _remark(text: str) -> Line:
    return Line(Step("", "", {}, Amount(0, "number"), None, text), "")


def grids(rows: Mapping[str, Sequence[Step]], display: Units) -> Iterator[Grid]:
    """For like calculations, by their labels: a column for each result, and for each input that differs."""
    columns: dict[str, dict[str, Amount]] = {}
    results = {_general(step.symbol) for steps in rows.values() for step in steps}
    for label, steps in rows.items():
        for step in steps:
            for symbol, amount in (*step.operands.items(), (step.symbol, step.result)):
                columns.setdefault(_general(symbol), {})[label] = amount
    # An input with an index is a result in an earlier table.
    kept = [
        symbol
        for symbol, values in columns.items()
        if symbol and (len(values) > 1 if symbol in results else len(set(values.values())) > 1 and "_i" not in symbol)
    ]
    units, count = COHERENT[display], math.ceil(len(kept) / _MOST_COLUMNS)
    for part in range(count):
        symbols = kept[part * len(kept) // count : (part + 1) * len(kept) // count]
        cells = [
            [label, *(figure_text(columns[s][label], units) if label in columns[s] else "–" for s in symbols)]
            for label in rows
        ]
        yield Grid(symbols, [units.labels[next(iter(columns[s].values())).kind] for s in symbols], cells)


class Shortener:
    """Takes the sheets in the order that they are read. `names` are those of the indices, from 1."""

    def __init__(self, units: Units, names: Sequence[str]) -> None:
        self.units, self.names = units, names
        self.printed: dict[str, set[str]] = {}  # the lines of each sheet
        self.written: dict[tuple[str, str], str] = {}  # each equation, with the sheet that it first stood in

    def _name(self, block: _Block) -> str:
        index, steps = block
        name = "".join(self.names[number - 1] for number in _numbers(index)[:1] if 0 < number <= len(self.names))
        return name if any(name in step.note for step in steps) else ""

    def _line(self, step: Step, sheet: str, whole: bool) -> Line:
        formula = _summed(step.formula)
        first = self.written.setdefault(_equation(step), sheet)
        if formula != step.formula:  # a long sum is given term by term only once
            return Line(step, formula, numbers=whole or first == sheet)
        if whole or first == sheet or len(formula) <= _SHORT_FORMULA or not step.operands:
            return Line(step, formula)
        return Line(step._replace(note="; ".join(filter(None, (f"by {first}", step.note)))), "")

    def _folded(self, run: Sequence[_Block], sheet: str, whole: bool, subject: str) -> Iterator[Part]:
        """A step is worked if its equation or its note is new to the run, starting from the subject's own."""
        cases, worked = set(), set()
        for block in sorted(run, key=lambda block: self._name(block) != subject):
            for step in block[1]:
                case = _general(step.symbol), _general(step.formula), step.note.replace(self._name(block), "")
                if case not in cases:
                    cases.add(case)
                    worked.add(id(step))
        yield from (self._line(step, sheet, whole) for step in _steps(run) if id(step) in worked)
        others = [block for block in run if any(id(step) not in worked for step in block[1])]
        if others and all(step.formula in step.operands for step in _steps(run)):  # each only takes another's value
            yield _remark(f"Likewise for i = {', '.join(index.replace('_', '.') for index, _ in others)}.")
        elif others:
            yield from grids(
                {f"{symbol_text(block[0])} {self._name(block)}".strip(): block[1] for block in run}, self.units
            )

    def _new_runs(self, steps: Sequence[Step]) -> Iterator[list[_Block]]:
        """Without the steps that only give a symbol the value that it has."""
        latest: dict[str, str] = {}
        for run in _runs(steps):
            texts = {step.symbol: step_text(step, self.units) for step in _steps(run)}
            if "" in texts or not texts.items() <= latest.items():
                yield run
            latest |= texts

    def _source(self, run: Sequence[_Block]) -> str | None:
        """The earlier sheet that has all of these lines."""
        texts = {step_text(step, self.units) for step in _steps(run)}
        return next((sheet for sheet, lines in self.printed.items() if texts <= lines), None)

    def has_new_equation(self, steps: Iterable[Step]) -> bool:
        return any(step.operands and _equation(step) not in self.written for step in steps)

    def shorten(self, steps: Sequence[Step], sheet: str, subject: str = "", whole: bool = False) -> list[Part]:
        """`sheet` is what later sheets call this one. With `whole`, no equation goes without its symbols."""
        parts: list[Part] = []
        for source, found in groupby(self._new_runs(steps), key=self._source):
            runs = list(found)
            own = [step for run in runs for step in _steps(run)]
            if source and len(own) > 1 and any(step.operands for step in own):
                folded = {id(step) for run in runs if len(run) > 1 for step in _steps(run)}
                symbols = dict.fromkeys(symbol_text(_general(s.symbol) if id(s) in folded else s.symbol) for s in own)
                parts.append(_remark(f"As in {source}: {'; '.join(symbols)}."))
                continue
            for run in runs:
                parts += (
                    self._folded(run, sheet, whole, subject)
                    if len(run) > 1
                    else [self._line(run[0][1][0], sheet, whole)]
                )
        self.printed[sheet] = {step_text(step, self.units) for step in steps if step.symbol}
        return parts
