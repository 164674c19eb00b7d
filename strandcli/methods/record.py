"""The record of one method. The method list, the manual and the schema are all made from these."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from strandcli.member.model import Bar, Concrete, Factors
from strandcli.problems import Caution
from strandcli.tolerance import ROUNDING
from strandcli.units import KSI_IN, MPA_MM, Kind, Units
from strandcli.working.plain import formula_text
from strandcli.working.sheet import Sheet

BASES = {
    "P": "read in the authors' own paper",
    "S": "as reported by another paper, or by public summaries and implementations of the standard",
    "U": "not confirmed against any text",
}
STEEL = ("steel",)


class Skip(Exception):
    """The method cannot give a length. The message says why."""


class OutOfScope(Skip):
    """The method has no equation for this steel. If it governs, the member is unchecked."""


class Strand(NamedTuple):
    """What a method may know of one strand, besides the symbols on its sheet.

    The sheet holds db, A, fpu, fpbt, fsi, fse, fps, fci and fc.
    """

    material: str = "steel"
    wire: bool = False
    fpy: float | None = None  # only if it is given
    tensioned: bool = True
    coating: str = "none"
    relaxation: str = "low"
    concrete: str = "normal"
    light_weight: float | None = None  # the unit weight of lightweight concrete
    factors: Factors = Factors()
    factored: bool = True  # the member's code factors its materials, so σpd is all that is asked of the strand
    release: str = "sudden"
    bond: str | None = None
    debonded: bool = False  # at the end being worked
    service_tension: bool = True
    pile: bool = False
    in_cap: bool = False
    y_end: float | None = None  # height above the soffit at the ends
    height: float | None = None  # of the precast section
    overall_depth: float | None = None  # with the deck
    fps_given: bool = False
    strain: float | None = None  # at nominal strength, where ωp is not used
    steel_index: Callable[[Sheet], None] | None = None  # works β1 and ωp on the sheet


# A rule is a formula, or a function that works several steps and gives the length.
Rule = str | Callable[[Strand, Sheet], float]


class Limit(NamedTuple):
    """One part of a method's stated range."""

    text: str
    holds: Callable[[Strand, Sheet], bool]


def within(symbol: str, low: float | None, high: float | None, units: Units = KSI_IN) -> Limit:
    """A range of db or of a stress, in the source's units."""
    kind: Kind = "length" if symbol == "db" else "stress"
    bounds = [bound * units.sizes[kind] for bound in (low, high) if bound is not None]
    # 9.5 mm is the trade size of ⅜ in strand.
    slack = 0.005 if symbol == "db" else ROUNDING

    def span(system: Units) -> str:
        return " to ".join(system.figure(b, kind, 4 if system is units else 3) for b in bounds)

    other = MPA_MM if units is KSI_IN else KSI_IN
    word = "up to " if low is None else "at least " if high is None else ""
    text = f"{symbol} {word}{span(units)} {units.labels[kind]} ({span(other)} {other.labels[kind]})"
    # A value at either of the figures printed for a limit is within it.
    printed = [float(other.figure(bound, kind, 3)) * other.sizes[kind] for bound in bounds]
    least = -math.inf if low is None else min(bounds[0], printed[0]) * (1 - slack)
    most = math.inf if high is None else max(bounds[-1], printed[-1]) * (1 + slack)
    return Limit(text, lambda _, w: least <= w.values[symbol] <= most)


def unless_uhpc(limit: Limit, note: str = "") -> Limit:
    """For a code's range of fc. UHPC bonds better than its equations say, and has a warning of its own."""
    return Limit(limit.text + note, lambda s, w: s.concrete == "uhpc" or limit.holds(s, w))


def grade(fpu: float) -> Limit:
    return Limit(f"Grade {fpu:g} strand", lambda _, w: abs(w["fpu"] / fpu - 1) < 0.005)


NORMAL_WEIGHT = Limit("normal-weight concrete", lambda s, _: s.concrete != "lightweight")


def unconfirmed(what: str) -> Caution:
    return Caution("unconfirmed", f"{what} not confirmed against any text")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Record:
    """What every method says of itself."""

    id: str
    title: str
    citation: str
    clause: str = ""
    basis: Literal["P", "S", "U"]
    units: Units = KSI_IN
    equation: tuple[str, ...] = ()  # in words, for the rules that are functions
    notes: str = ""

    @cached_property
    def reference(self) -> str:
        return self.clause or self.title


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Method(Record):
    """A method for strands. It gives Ld directly, or as Lt plus its flexural bond length, or not at all."""

    transfer: Rule | None = None
    flexural_bond: Rule | None = None
    development: Rule | None = None
    short: float = 1.0  # multiples of Lt for release and for strength
    long: float = 1.0
    slack: float = 0.0  # the share of Lt, from its start, that carries no stress
    target: str = "fps"  # the symbol of the stress that Ld is worked for
    code: bool = False
    materials: tuple[str, ...] = STEEL
    only: Limit | None = None  # outside this it is skipped
    limits: tuple[Limit, ...] = ()  # outside these it warns
    cautions: tuple[Caution, ...] = ()  # it always gives these
    knows_debonding: bool = False
    knows_epoxy: bool = False
    untensioned: bool = False  # its Ld still has a meaning with no prestress
    wire: tuple[str, ...] = ()  # the lengths that it gives for wire: Lt, Ld
    uses_fpbt: bool = False
    fitted_to: frozenset[str] = field(default_factory=frozenset)  # sources of the shipped measurements

    @cached_property
    def gives_development(self) -> bool:
        return bool(self.development or self.flexural_bond)

    @cached_property
    def complete(self) -> bool:
        return bool(self.transfer) and self.gives_development

    @property
    def equations(self) -> list[str]:
        rules = (("Lt", self.transfer), ("Lfb", self.flexural_bond), ("Ld", self.development))
        lines = [f"{symbol} = {formula_text(rule)}" for symbol, rule in rules if isinstance(rule, str)]
        lines += self.equation
        if self.flexural_bond:
            lines.append("Ld = Lt + Lfb" if self.long == 1 else f"Ld = {self.long:g} × Lt + Lfb")
        if self.short != 1:
            lines.append(f"Lt,short = {self.short:g} × Lt; Lt,long = {self.long:g} × Lt")
        if self.slack:
            lines.append(f"The first {self.slack:g} × Lt carries no stress")
        return lines

    @property
    def range(self) -> list[str]:
        return [limit.text for limit in (self.only, *self.limits) if limit]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class BarMethod(Record):
    """A method for deformed bars.

    Its sheet holds db, fy, fc, cover, excess and the national values, and s for several bars.
    """

    development: Callable[[Bar, Concrete, Sheet], float]
    hook: Callable[[Bar, Concrete, Sheet], float] | None = None  # the length with a standard hook
    lap: Callable[[Bar, Sheet], tuple[str, str]] | None = None  # from Ld_0; gives the symbols of demand and capacity
    range: tuple[str, ...] = ()
    factored: bool = False  # its length develops fy/γs, not fy

    @property
    def equations(self) -> list[str]:
        return list(self.equation)
