"""Working as Typst mathematics, made from the same formulas that were evaluated."""

import ast
import re
from collections.abc import Mapping

from strandcli.units import Units
from strandcli.working.plain import Line, result_texts, written_forms
from strandcli.working.sheet import SYMBOL

_SUM, _PRODUCT, _ATOM = range(3)
_WORDS = ("CR", "EA", "ES", "LT", "RE", "RH", "SH", "cotθ", "cover", "excess", "impact", "losses")  # with no subscript


def symbol_math(symbol: str) -> str:
    """The first letter is the symbol and the rest is its subscript: fse, Lt_long, φMn."""
    if symbol in _WORDS:
        return f'"{symbol}"'
    prefix = ""
    if symbol in ("φMn", "Δσ"):
        prefix, symbol = f"{symbol[0]} ", symbol[1:]
    prime = "'" if symbol.endswith("_prime") else ""
    subscript = symbol.removesuffix("_prime")[1:].strip("_").replace("_", ",")
    return f"{prefix}{symbol[0]}{prime}" + (f'_"{subscript}"' if subscript else "")


def _figure_math(figure: str) -> str:
    return f'("{figure.replace("-", "−")}")' if figure[0] == "-" else f'"{figure}"'


def _powers_of_ten(text: str) -> str:
    """Set as mathematics, 1e-6 would read as 1e less 6."""
    return re.sub(r"(?<![\w.])(?:1|([\d.]+))e(-?\d+)", lambda m: f"{m[1]} times " * bool(m[1]) + f"10^({m[2]})", text)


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
                return _figure_math(self.numbers[name]), _ATOM
            case ast.Name(name):
                return symbol_math(name), _ATOM
            case ast.UnaryOp(_, operand):
                return f"-{self.within(operand, _PRODUCT)}", _SUM
            case ast.Call(ast.Name("Σ"), [term]):
                return f"inline(sum) {self.within(term, _PRODUCT)}", _PRODUCT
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
        number = self.source[node.col_offset : node.end_col_offset].decode()  # as it was written
        return _powers_of_ten(number), _PRODUCT if "e" in number else _ATOM


def formula_terms(formula: str, numbers: Mapping[str, str] | None = None) -> list[str]:
    """Each term is set at full size on its own, so that a long sum can break between two."""
    terms = _Writer(formula, numbers).terms(ast.parse(formula, mode="eval").body)
    return [re.sub(r"^([-+] )?(.*)", r"\1display(\2)", term) for term in terms]


def flat_math(formula: str, numbers: Mapping[str, str] | None = None) -> str:
    """With no fraction and no paired brackets, so that it can break at any sign. For a term wider than its column."""

    def written(match: re.Match[str]) -> str:
        name = match[0]
        if formula[match.end() :].startswith("("):
            return f'"{"√" if name == "sqrt" else name}"'
        return f" {_figure_math(numbers[name]) if numbers and name in numbers else symbol_math(name)} "

    signs = {"**": " hat ", "*": " times ", "/": ' class("binary", slash) ', "(": r"\(", ")": r"\)"}
    text = re.sub(r'"[^"]*"|\*\*|[*/()]', lambda match: signs.get(match[0], match[0]), SYMBOL.sub(written, formula))
    return re.sub(r'"[^"]*"|([\d.]+e-?\d+)', lambda m: rf"\({_powers_of_ten(m[1])}\)" if m[1] else m[0], text)


def line_math(line: Line, display: Units) -> dict[str, object]:
    """`symbol` and `forms` are markup from this package's formulas. `result` is plain text."""
    step = line.step
    forms = [{"terms": formula_terms(*form), "flat": flat_math(*form)} for form in written_forms(line, display)]
    symbol = step.symbol and symbol_math(step.symbol)
    return {"symbol": symbol, "forms": forms, "result": " = ".join(result_texts(step, display))}
