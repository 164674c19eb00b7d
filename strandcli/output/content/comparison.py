"""The comparison of methods, arranged for reading: like groups together, and warnings as footnotes."""

from collections.abc import Iterable
from typing import NamedTuple

from strandcli.analysis.bond import embedment
from strandcli.analysis.lengths import BarLengths, GroupLengths
from strandcli.problems import Caution
from strandcli.results.outcome import Outcome


class Row(NamedTuple):
    method: str
    transfer: float | None  # the long one, which Ld starts from
    flexural_bond: float | None
    development: float | None
    ratio: float | None  # to the governing method's Ld, or to its Lt for a method with no Ld
    cautions: tuple[Caution, ...]
    governs: bool

    @property
    def length(self) -> float:
        return self.development or self.transfer or 0.0

    @property
    def ratio_text(self) -> str:
        return "–" if self.ratio is None else f"{self.ratio:.2f}"


class Family(NamedTuple):
    """Groups that the methods treat alike. Each row is that of the group with the longest length."""

    names: list[str]
    rows: dict[str, Row]
    is_bar: bool = False
    symbol: str = "Ld"

    @property
    def development_rows(self) -> list[Row]:
        return [row for row in self.rows.values() if row.development]

    @property
    def transfer_rows(self) -> list[Row]:
        return [row for row in self.rows.values() if not row.development]


class Footnotes:
    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def marks(self, cautions: Iterable[Caution]) -> str:
        numbers = {self.numbers.setdefault(caution.message, len(self.numbers) + 1) for caution in cautions}
        return ",".join(map(str, sorted(numbers)))

    def key(self) -> list[tuple[str, str]]:
        return [(str(number), message) for message, number in self.numbers.items()]


class Flags(Footnotes):
    """Footnotes where room is short: one letter for all the notes of a common kind."""

    _COMMON = (
        ("debonded", "d", "no rule for debonded strand"),
        ("out-of-range", "r", "outside its range"),
        ("unconfirmed", "u", "not confirmed against any text"),
    )

    def __init__(self) -> None:
        super().__init__()
        self.letters: dict[str, str] = {}

    def marks(self, cautions: Iterable[Caution]) -> str:
        left, letters = list(cautions), ""
        for code, letter, meaning in self._COMMON:
            if any(caution.code == code for caution in left):
                left, letters = [caution for caution in left if caution.code != code], letters + letter
                self.letters[letter] = meaning
        return letters + super().marks(left)

    def key(self) -> list[tuple[str, str]]:
        return [*sorted(self.letters.items()), *super().key()]


def _alike(a: GroupLengths, b: GroupLengths) -> bool:
    def traits(each: GroupLengths) -> tuple[object, ...]:
        group = each.group
        return round(group.size, 2), group.coating, group.debonded, each.fps > group.fse, list(each.lengths)

    pairs = zip(a.lengths.values(), b.lengths.values(), strict=False)
    return traits(a) == traits(b) and all(0.9 < (x.transfer or 1) / (y.transfer or 1) < 1.11 for x, y in pairs)


def _family(groups: list[GroupLengths], governs: str | None) -> Family:
    longest = {
        name: max(
            (each.lengths[name] for each in groups),
            key=lambda found: found.development or found.transfer or 0,
        )
        for name in groups[0].lengths
    }
    governing = longest.get(governs or "")
    rows = []
    for name, found in longest.items():
        length = found.development or found.transfer or 0.0
        base = governing and (governing.development if found.development else governing.transfer)
        cautions = tuple(caution for each in groups for caution in each.lengths[name].cautions)
        ratio = length / base if base else None
        rows.append(
            Row(name, found.transfer_long, found.flexural_bond, found.development, ratio, cautions, name == governs)
        )
    return Family([each.group.name for each in groups], _sorted(rows))


def _sorted(rows: list[Row]) -> dict[str, Row]:
    return {row.method: row for row in sorted(rows, key=lambda row: round(row.length, 6))}


def bar_family(each: BarLengths) -> Family:
    base = each.lengths[each.bar.governs].development
    rows = [
        Row(name, None, None, length, length / base, cautions, name == each.bar.governs)
        for name, (length, cautions, _) in each.lengths.items()
    ]
    return Family([each.bar.name], _sorted(rows), is_bar=True, symbol="ldh" if each.hooked else "Ld")


def families(outcome: Outcome) -> list[Family]:
    """The family of the group that governs comes first; failing that, the one with the longest Ld."""
    sets: list[list[GroupLengths]] = []
    for each in outcome.study.groups:
        home = next((members for members in sets if _alike(members[0], each)), None)
        if home is None:
            sets.append([each])
        else:
            home.append(each)
    on_bond = [check for check in outcome.checks if check.id in ("embedment", "flexure")]
    subject = max(on_bond, key=lambda check: check.rank).subject if on_bond else None

    def importance(family: Family) -> tuple[bool, float]:
        return subject in family.names, max((row.length for row in family.rows.values() if row.governs), default=0)

    return sorted((_family(members, outcome.member.governs) for members in sets), key=importance, reverse=True)


def family_title(family: Family) -> str:
    names = ", ".join(family.names)
    return names if len(family.names) == 1 else f"{names} (longest)"


def available_embedment(outcome: Outcome, names: list[str]) -> tuple[float, float] | None:
    """The least embedment of the named groups at the section that governs bond, and that section's position."""
    member = outcome.member
    on_bond = [check for check in outcome.checks if check.id in ("embedment", "flexure") and check.x is not None]
    own = [check for check in on_bond if check.id == "flexure" or check.subject in names]
    x = max(own, key=lambda check: check.rank).x if own else member.length and member.length / 2
    if x is None:
        return None
    return min(embedment(group.segments, x) for group in member.groups if group.name in names), x
