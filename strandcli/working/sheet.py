"""A sheet evaluates formulas and, when asked, keeps each step for printing."""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from strandcli.problems import Caution
from strandcli.units import KSI_IN, Amount, Kind, Units

SYMBOL = re.compile(r"(?<![\w.])[^\W\d]\w*")
_FUNCTIONS = {
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "tan": math.tan,
    "min": min,
    "max": max,
    "abs": abs,
    "π": math.pi,
}

_Formula = Callable[[dict[str, float]], float]
_COMPILED: dict[tuple[str, Kind, Units | None], _Formula] = {}


def _compile(formula: str, kind: Kind, units: Units | None, kinds: dict[str, Kind]) -> _Formula:
    """A function of the sheet's values, with the conversions to and from the formula's units built in."""
    sizes = (units or KSI_IN).sizes

    def operand(match: re.Match[str]) -> str:
        name = match[0]
        if name in _FUNCTIONS:
            return name
        return f"v[{name!r}]" if sizes[kinds[name]] == 1 else f"(v[{name!r}] / {sizes[kinds[name]]!r})"

    # Formulas are written in this package's source. Text from a user's file never gets here.
    function: _Formula = eval(f"lambda v: ({SYMBOL.sub(operand, formula)}) * {sizes[kind]!r}", _FUNCTIONS.copy())
    return function


@cache
def _unitless(formula: str) -> _Formula:
    return _compile(formula, "number", None, dict.fromkeys(SYMBOL.findall(formula), "number"))


def evaluate(formula: str, **values: float) -> float:
    """The value of a dimensionally consistent formula, where no sheet is kept."""
    return _unitless(formula)(values)


class Step(NamedTuple):
    """One line of working. With no formula it states a value; with no symbol it is a remark."""

    symbol: str
    formula: str
    operands: dict[str, Amount]
    result: Amount
    units: Units | None
    note: str


class Sheet:
    """The working of one calculation.

    Values go in and come out in internal units. An empirical formula holds only in the units of its
    source, which `units` names for the whole sheet or for one step. A formula without them must be
    dimensionally consistent, and prints in the reader's own units. A symbol is of one kind wherever
    the same formula is used. A sheet that comes `after` another knows all of that one's symbols.
    Sheets that follow the same one share its table of kinds, so none may change the kind of an input.
    """

    __slots__ = ("cautions", "clause", "kinds", "recording", "steps", "title", "units", "values")

    def __init__(
        self,
        recording: bool,
        title: str = "",
        clause: str = "",
        units: Units | None = None,
        after: "Sheet | None" = None,
    ) -> None:
        self.recording = recording
        self.title = title
        self.clause = clause
        self.units = units
        self.values: dict[str, float] = after.values.copy() if after else {}
        self.kinds: dict[str, Kind] = after.kinds if after else {}
        self.steps: list[Step] = []
        self.cautions: list[Caution] = []

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def given(self, kind: Kind, **values: float) -> None:
        """Name inputs. They print only where a formula uses them."""
        self.values |= values
        kinds = self.kinds
        for symbol in values:
            kinds[symbol] = kind

    def state(self, symbol: str, value: float, note: str, kind: Kind = "number") -> float:
        """Name a value that is chosen or found elsewhere, and say why it is what it is."""
        self.values[symbol], self.kinds[symbol] = value, kind
        if self.recording:
            self.steps.append(Step(symbol, "", {}, Amount(value, kind), self.units, note))
        return value

    def remark(self, note: str) -> None:
        if self.recording:
            self.steps.append(Step("", "", {}, Amount(0, "number"), None, note))

    def warn(self, code: str, message: str) -> None:
        self.cautions.append(Caution(code, message))

    def out_of_range(self, limit: str) -> None:
        self.warn("out-of-range", f"outside its range: {limit}")

    def let(self, kind: Kind, symbol: str, formula: str, note: str = "", units: Units | None = None) -> float:
        """Evaluate a formula, and name its result."""
        units = units or self.units
        function = _COMPILED.get((formula, kind, units))
        if function is None:
            function = _COMPILED[formula, kind, units] = _compile(formula, kind, units, self.kinds)
        result = function(self.values)
        if self.recording:
            names = (name for name in SYMBOL.findall(formula) if name not in _FUNCTIONS)
            operands = {name: Amount(self.values[name], self.kinds[name]) for name in names}
            self.steps.append(Step(symbol, formula, operands, Amount(result, kind), units, note))
        self.values[symbol], self.kinds[symbol] = result, kind
        return result

    def length(self, symbol: str, formula: str, note: str = "", units: Units | None = None) -> float:
        return self.let("length", symbol, formula, note, units)

    def stress(self, symbol: str, formula: str, note: str = "", units: Units | None = None) -> float:
        return self.let("stress", symbol, formula, note, units)

    def factor(self, symbol: str, formula: str, note: str = "", units: Units | None = None) -> float:
        return self.let("number", symbol, formula, note, units)
