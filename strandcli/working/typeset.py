"""Working as Typst mathematics, made from the same formulas that were evaluated."""

import ast
import re
from collections.abc import Mapping

from strandcli.units import Units
from strandcli.working.plain import is_number, operand_figures, result_texts
from strandcli.working.sheet import Step

_SUM, _PRODUCT, _ATOM = range(3)


def symbol_math(symbol: str) -> str:
    """The first letter is the symbol and the rest is its subscript: fse, Lt_long, φMn."""
    prefix = ""
    if symbol in ("φMn", "Δσ"):
        prefix, symbol = f"{symbol[0]} ", symbol[1:]
    prime = "'" if symbol.endswith("_prime") else ""
    subscript = symbol.removesuffix("_prime")[1:].strip("_").replace("_", ",")
    return f"{prefix}{symbol[0]}{prime}" + (f'_"{subscript}"' if subscript else "")


def _has_fraction(node: ast.expr) -> bool:
    """Whether a product has a division along it."""
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        node = node.left
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)


class _Writer:
    def __init__(self, formula: str, numbers: Mapping[str, str] | None) -> None:
        self.source, self.numbers = formula.encode(), numbers

    def within(self, node: ast.expr, level: int) -> str:
        text, own = self.write(node)
        return text if own >= level else f"({text})"

    def terms(self, node: ast.expr) -> list[str]:
        """The terms of a sum, each with its sign. A loop, since a sum may have hundreds."""
        found = []
        while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            found.append(f"{'+' if isinstance(node.op, ast.Add) else '-'} {self.within(node.right, _PRODUCT)}")
            node = node.left
        return [self.write(node)[0], *reversed(found)]

    def write(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(name) if self.numbers and name in self.numbers:
                figure = self.numbers[name]
                return (f'("{figure.replace("-", "−")}")' if figure[0] == "-" else f'"{figure}"'), _ATOM
            case ast.Name(name):
                return symbol_math(name), _ATOM
            case ast.UnaryOp(_, operand):
                return f"-{self.within(operand, _PRODUCT)}", _SUM
            case ast.Call(ast.Name(function), arguments):
                return f"{function}({', '.join(self.write(each)[0] for each in arguments)})", _ATOM
            case ast.BinOp(left, ast.Mult(), right):
                return f"{self.within(left, _PRODUCT)} times {self.within(right, _PRODUCT)}", _PRODUCT
            case ast.BinOp(ast.BinOp(before, ast.Mult(), last), ast.Div(), right) if _has_fraction(before):
                # Fractions stand side by side. Stacked, they would shrink past reading.
                fraction = f"frac({self.write(last)[0]}, {self.write(right)[0]})"
                return f"{self.within(before, _PRODUCT)} times {fraction}", _PRODUCT
            case ast.BinOp(left, ast.Div(), right):
                return f"frac({self.write(left)[0]}, {self.write(right)[0]})", _PRODUCT
            case ast.BinOp(left, ast.Pow(), right):
                # A stacked fraction beside a number would read as a mixed number.
                power = re.sub(r"frac\((\d+), (\d+)\)", r"\1 slash \2", self.write(right)[0])
                return f"attach({self.within(left, _ATOM)}, tr: {power})", _PRODUCT
            case ast.BinOp():
                return " ".join(self.terms(node)), _SUM
        return self.source[node.col_offset : node.end_col_offset].decode(), _ATOM  # a number, as it was written


def formula_math(formula: str, numbers: Mapping[str, str] | None = None) -> str:
    """Each term is set at full size on its own, so that a long sum can break between two."""
    terms = _Writer(formula, numbers).terms(ast.parse(formula, mode="eval").body)
    return " ".join(re.sub(r"^([-+] )?(.*)", r"\1display(\2)", term) for term in terms)


def step_math(step: Step, display: Units) -> dict[str, object]:
    """`symbol` and `parts` are markup from this package's formulas. `result` and `note` are plain text."""
    parts = []
    if step.formula and not is_number(step.formula):
        parts.append(formula_math(step.formula))
        if step.operands and step.formula not in step.operands:
            parts.append(formula_math(step.formula, operand_figures(step, display)))
    symbol = step.symbol and symbol_math(step.symbol)
    return {"symbol": symbol, "parts": parts, "result": " = ".join(result_texts(step, display)), "note": step.note}
