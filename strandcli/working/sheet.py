"""A sheet evaluates formulas and, when asked, keeps each step for printing."""

import math
import re
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple, get_args

from strandcli.problems import Caution
from strandcli.units import KSI_IN, Amount, Kind, Units

SYMBOL = re.compile(r"(?<![\w.])[^\W\d]\w*")
_FUNCTIONS = {"sqrt": math.sqrt, "ln": math.log, "min": min, "max": max, "abs": abs, "π": math.pi}

_Formula = Callable[[dict[str, float]], float]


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


class Step(NamedTuple):
    """One line of working. With no formula it states a value; with no symbol it is a remark."""

    symbol: str
    formula: str
    operands: dict[str, Amount]
    result: Amount
    units: Units | None
    note: str


def _letting(kind: Kind) -> Callable[..., float]:
    """The method that evaluates formulas of one kind. Each formula is compiled once for the units that it is in."""
    compiled: defaultdict[Units | None, dict[str, _Formula]] = defaultdict(dict)

    def let(w: "Sheet", symbol: str, formula: str, note: str = "", units: Units | None = None) -> float:
        units, values, kinds = units or w.units, w.values, w.kinds
        try:
            function = compiled[units][formula]
        except KeyError:
            function = compiled[units][formula] = _compile(formula, kind, units, kinds)
        result = function(values)
        if w.recording:
            names = (name for name in SYMBOL.findall(formula) if name not in _FUNCTIONS)
            operands = {name: Amount(values[name], kinds[name]) for name in names}
            w.steps.append(Step(symbol, formula, operands, Amount(result, kind), units, note))
        values[symbol] = result
        kinds[symbol] = kind
        return result

    return let


_LET = {kind: _letting(kind) for kind in get_args(Kind)}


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
        return _LET[kind](self, symbol, formula, note, units)

    length, stress, factor = _LET["length"], _LET["stress"], _LET["number"]
