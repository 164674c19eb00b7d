"""Working as plain text: symbol = formula = numbers = result."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from strandcli.units import COHERENT, Amount, Units
from strandcli.working.sheet import SYMBOL, Step

DIGITS = 5
_NOISE = 1e-9  # what rounding leaves of a zero


class Line(NamedTuple):
    """A step, and how much of it is shown."""

    step: Step
    formula: str  # in symbols; empty where it was written out before
    numbers: bool = True


def symbol_text(symbol: str) -> str:
    """Lt_long is written Lt,long and Ut_prime is written U′t."""
    if symbol.endswith("_prime"):
        return f"{symbol[0]}′{symbol[1:-6]}"
    return symbol.replace("_", ",")


def formula_text(formula: str, numbers: Mapping[str, str] | None = None) -> str:
    """A formula in symbols or, given the numbers, in those."""

    def written(match: re.Match[str]) -> str:
        name = match[0]
        if numbers and name in numbers:
            return f"({numbers[name]})" if numbers[name].startswith("-") else numbers[name]
        return "√" if name == "sqrt" else symbol_text(name)

    return SYMBOL.sub(written, formula).replace(" ** ", "^").replace("*", "×")


def _clean(amount: Amount) -> Amount:
    return amount if abs(amount.value) > _NOISE else amount._replace(value=0.0)


def figure_text(amount: Amount, units: Units) -> str:
    return units.figure(*_clean(amount), DIGITS)


def operand_figures(step: Step, display: Units) -> dict[str, str]:
    units = step.units or COHERENT[display]
    return {name: figure_text(amount, units) for name, amount in step.operands.items()}


def result_texts(step: Step, display: Units) -> list[str]:
    """The result in the units that it was worked in, then in the reader's if they differ."""
    units = step.units or COHERENT[display]
    texts = [units.show(*_clean(step.result), DIGITS)]
    if units.labels[step.result.kind] != display.labels[step.result.kind]:
        texts.append(display.show(*_clean(step.result), DIGITS))
    if step.symbol == "x" and step.result.kind == "length":
        texts.append(display.show_position(step.result.value))
    return list(dict.fromkeys(texts))


def written_forms(line: Line, display: Units) -> list[tuple[str, dict[str, str] | None]]:
    """The formula in symbols, then with its numbers. One that would say nothing new is left out."""
    step, formula, numbers = line
    forms: list[tuple[str, dict[str, str] | None]] = [(formula, None)] if formula and not is_number(formula) else []
    if numbers and step.operands and step.formula not in step.operands:
        forms.append((step.formula, operand_figures(step, display)))
    return forms


def step_parts(line: Line, display: Units) -> list[str]:
    """What stands between the equals signs of one line."""
    forms = (formula_text(*form) for form in written_forms(line, display))
    return [symbol_text(line.step.symbol), *forms, *result_texts(line.step, display)]


def is_number(formula: str) -> bool:
    return formula.replace(".", "").isdigit()


def step_text(step: Step, display: Units) -> str:
    if not step.symbol:
        return step.note
    return " = ".join(step_parts(Line(step, step.formula), display)) + (f"  [{step.note}]" if step.note else "")
