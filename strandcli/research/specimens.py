"""Tests of transfer and development length: those shipped with the program, or a laboratory's own."""

import os
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from strandcli.loading import values as v
from strandcli.loading.fields import Text, quantity, value_of, whole
from strandcli.loading.quantities import Quantity
from strandcli.member.catalogue import strand_area
from strandcli.member.model import Coating, ConcreteType, Material, Release
from strandcli.problems import InputError, Problem, quoted, refusal
from strandcli.reading.grid import read_grids
from strandcli.research.columns import Record, is_one_of, name_columns, read_records

QUANTITIES = ("transfer", "development")
_DATA = os.path.join(os.path.dirname(__file__), "data")
_SCORED = ("steel-transfer.csv", "steel-transfer-series.csv", "steel-development.csv", "frp-transfer.csv")
_MEASURED = quantity(Quantity("length", 1, 600, '"30 in" or "760 mm"'))
_HOLDS: dict[str, object] = {
    "source": Text,
    "specimen": Text,
    "tests": whole(1, 100_000),
    "material": Material,
    "coating": Coating,
    "type": ConcreteType,
    "release": Release,
    "size": v.StrandSize,
    "area": v.TendonArea,
    "height": v.OverallSize,
    **dict.fromkeys(("fci", "fc"), v.ConcreteStrength),
    **dict.fromkeys(("fpu", "fpj", "fpbt", "fsi", "fse", "fps"), v.SteelStress),
    **dict.fromkeys((*QUANTITIES, "least", "greatest", "at 28 days"), _MEASURED),
}
COLUMNS = {name: value_of(kind) for name, kind in _HOLDS.items()}
# Where a test lacks a stage, the first of these that it has takes its place.
_NEAREST = {
    "fpbt": ("fpj", "fsi", "fse"),
    "fsi": ("fpbt", "fpj", "fse"),
    "fse": ("fsi", "fpbt", "fpj"),
    "fci": ("fc",),
    "fc": ("fci",),
}


class Specimen(NamedTuple):
    source: str
    material: str
    coating: str
    concrete: str
    release: str
    size: float
    area: float | None
    height: float | None
    stresses: dict[str, float]  # every stage, both concrete strengths, and fps and fpu if they are known
    stand_ins: dict[str, str]  # the stage that was taken for each one that is lacking
    measured: dict[str, float]  # by quantity
    shipped: bool

    @property
    def group(self) -> str:
        return self.coating if self.material == "steel" else self.material


def _specimen(record: Record, row: dict[str, Any], shipped: bool, problems: list[Problem]) -> Specimen | None:
    def lacks(key: str, remedy: str) -> None:
        problems.append(record.grid.problem(record.row, None, key, f"is missing; {remedy}"))

    before = len(problems)
    for keys in (("size",), ("fci", "fc"), ("fsi", "fpbt", "fpj", "fse"), QUANTITIES):
        if not any(key in row for key in keys):
            lacks(keys[0], f"give {' or '.join(keys)}, with its unit in the heading")
    if "development" in row and "fps" not in row:
        lacks("fps", "a development test needs the stress that the strand reached")
    if len(problems) > before or None in row.values():
        return None
    material = row.get("material", "steel")
    stresses = {key: value for key, value in row.items() if key.startswith("f")}
    stand_ins = {key: next(k for k in others if k in row) for key, others in _NEAREST.items() if key not in row}
    stresses |= {key: row[other] for key, other in stand_ins.items()}
    area = row.get("area")
    if material == "steel":
        stresses.setdefault("fpu", 270.0)
        area = area or strand_area(row["size"], stresses["fpu"])
    return Specimen(
        source=row.get("source") or os.path.basename(record.grid.file),
        material=material,
        coating=row.get("coating", "none"),
        concrete=row.get("type", "normal"),
        release=row.get("release", "sudden"),
        size=row["size"].diameter,
        area=area,
        height=row.get("height"),
        stresses=stresses,
        stand_ins=stand_ins,
        measured={name: row[name] for name in QUANTITIES if name in row},
        shipped=shipped,
    )


def read_specimens(file: str, shipped: bool = False) -> list[Specimen]:
    """Raises InputError with every mistake in the file."""
    problems: list[Problem] = []
    found = []
    for grid, rows in read_grids(file, is_one_of(COLUMNS), "size (in), fci (psi), fsi (ksi), transfer (in)"):
        names = name_columns(grid, COLUMNS)
        for record in read_records(grid, rows, {number: COLUMNS[name] for number, name in names.items()}, problems):
            row = {names[number]: value for number, value in record.values.items()}
            found.append(_specimen(record, row, shipped, problems))
    if problems:
        # A column that is missing would be missing from every row.
        first = {(p.key, p.message) if p.column is None else p: p for p in reversed(problems)}
        raise InputError(*sorted(first.values(), key=lambda p: (p.line or 0, p.column or 0)))
    if not found:
        raise refusal("has no tests under its header; add a row for each", file)
    return [specimen for specimen in found if specimen]


@cache
def shipped_specimens() -> tuple[Specimen, ...]:
    return tuple(each for name in _SCORED for each in read_specimens(os.path.join(_DATA, name), shipped=True))


def select(file: str | None, sources: Iterable[str]) -> Sequence[Specimen]:
    specimens = shipped_specimens() if file is None else read_specimens(file)
    known = {each.source.lower(): each.source for each in specimens}
    wanted = set()
    for name in sources:
        wanted.add(name.strip().lower())
        if not wanted <= known.keys():
            listed = ", ".join(list(known.values())[:20])
            raise refusal(f"{quoted(name)} is not a source of these tests; use one of {listed}", key="--source")
    return [each for each in specimens if not wanted or each.source.lower() in wanted]


class Study(NamedTuple):
    """The summary of a published study, which has no stresses and so is only plotted."""

    fci: float
    mean: float
    least: float
    greatest: float


def literature() -> list[Study]:
    kinds = {
        "mean fci": COLUMNS["fci"],
        "mean transfer": _MEASURED,
        "least": _MEASURED,
        "greatest": _MEASURED,
    }
    grid, rows = next(read_grids(os.path.join(_DATA, "steel-transfer-literature.csv"), is_one_of(kinds), ""))
    by_number = {column.number: kinds[column.name] for column in grid.columns.values() if column.name in kinds}
    return [Study(*record.values.values()) for record in read_records(grid, rows, by_number, [])]
