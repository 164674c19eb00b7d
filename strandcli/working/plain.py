"""Working as plain text: symbol = formula = numbers = result."""

import re
from collections.abc import Mapping

from strandcli.units import COHERENT, Units
from strandcli.working.sheet import SYMBOL, Step

DIGITS = 5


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


def operand_figures(step: Step, display: Units) -> dict[str, str]:
    units = step.units or COHERENT[display]
    return {name: units.figure(*amount, DIGITS) for name, amount in step.operands.items()}


def result_texts(step: Step, display: Units) -> list[str]:
    """The result in the units that it was worked in, then in the reader's if they differ."""
    units = step.units or COHERENT[display]
    texts = [units.show(*step.result, DIGITS)]
    if units.labels[step.result.kind] != display.labels[step.result.kind]:
        texts.append(display.show(*step.result, DIGITS))
    return texts


def step_parts(step: Step, display: Units) -> list[str]:
    """What stands between the equals signs of one line. A part that would say nothing new is left out."""
    parts = [symbol_text(step.symbol)]
    if step.formula and not is_number(step.formula):
        parts.append(formula_text(step.formula))
        if step.operands and step.formula not in step.operands:
            parts.append(formula_text(step.formula, operand_figures(step, display)))
    return parts + result_texts(step, display)


def is_number(formula: str) -> bool:
    return formula.replace(".", "").isdigit()


def step_text(step: Step, display: Units) -> str:
    if not step.symbol:
        return step.note
    return " = ".join(step_parts(step, display)) + (f"  [{step.note}]" if step.note else "")
