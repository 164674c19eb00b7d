"""What each kind of key accepts, with its plausible range in inches, kips and ksi."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, get_args

from strandcli.codes import CODES
from strandcli.loading import sizes
from strandcli.loading.choices import pick
from strandcli.loading.fields import Reader, Value, choice, one_or_list, outline, outlines, quantity, whole
from strandcli.loading.numerals import plain
from strandcli.loading.quantities import Context, Quantity, Relative, split
from strandcli.member.catalogue import BarSize, TendonSize
from strandcli.member.model import FpsWay, LossMethod
from strandcli.methods.registry import BAR_METHODS, METHOD_IDS
from strandcli.problems import quoted
from strandcli.section.geometry import Ring
from strandcli.section.shapes import SHAPES
from strandcli.units import FT, PCF, SYSTEMS, Kind
from strandcli.version import MEMBER_FORMAT


def bare(kind: Kind, low: float, high: float, example: str) -> Value:
    """A number with no unit is in the file's units."""
    return quantity(Quantity(kind, low, high, example, bare=True))


def with_unit(kind: Kind, low: float, high: float, example: str) -> Value:
    return quantity(Quantity(kind, low, high, example))


def number(low: float, high: float, example: str, percent: bool = False) -> Value:
    return quantity(Quantity("number", low, high, example, words={"%": 0.01} if percent else {}))


def _one_load(value: object, context: Context) -> float | Relative:
    """Schedules write two loads as 100/40."""
    pair = re.match(r"-?(\d+) ?/ ?(\d+)", plain(value[:80])) if isinstance(value, str) else None
    if pair and (pair[2] not in ("2", "4", "8") or float(pair[1]) >= float(pair[2])):
        raise ValueError("looks like two loads; give one, as a decimal")
    return _SPREAD_LOAD(value, context)


def _or_grade(spec: Quantity, grade: Callable[[str], float | None]) -> Reader:
    return lambda value, context: (isinstance(value, str) and grade(plain(value[:80]))) or spec(value, context)


_LONGEST = 500 * FT
_ANY_SIZE = Quantity("length", 0, 400, '"4 in" or "100 mm"', bare=True, usual=0.4)
_COORDINATE = quantity(replace(_ANY_SIZE, low=-400))
_SIZED = ", ".join(f"`{name}`" for name, shape in SHAPES.items() if shape.needs)
_METHOD = choice(*METHOD_IDS, accepts="the IDs that `strandbond methods` lists")
BOTH_ENDS = "give one value for both ends, or [left, right]"
DISTANCE = quantity(Quantity("length", 0, _LONGEST, '"12 ft" or "3.6 m"', relative="L", usual=1))
OVERALL_SIZE = Quantity("length", 1, 400, '"12 in" or "300 mm"', bare=True)
STEEL_STRESS = Quantity("stress", 20, 500, '"160 ksi" or "1100 MPa"', bare=True)
_STRAND_STRESS = replace(STEEL_STRESS, relative="fpu")
_BAR_STRENGTH = replace(STEEL_STRESS, example='"60 ksi" or "500 MPa"')
_FPU = replace(STEEL_STRESS, example='"270 ksi" or "1860 MPa"')
_CONCRETE_STRENGTH = Quantity("stress", 1, 40, '"5000 psi" or "35 MPa"', bare=True, concrete=True)
_LINE_LOAD = Quantity("line_load", -500 / FT, 500 / FT, '"1.2 kip/ft" or "18 kN/m"')
_SPREAD_LOAD = replace(_LINE_LOAD, relative="width", example='"0.4 kip/ft" or "6 kN/m"')
_DAYS = dict.fromkeys(("d", "day", "days"), 1.0) | dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 1 / 24)
_AGE = Quantity("number", 0.25, 90, '"1 day" or "18 h"', words=_DAYS)

Length = Annotated[float, with_unit("length", 6, _LONGEST, '"24 ft" or "7.2 m"')]
Embedment = Annotated[float, quantity(Quantity("length", 0.01, _LONGEST, '"36 in" or "900 mm"', usual=1))]
Slip = Annotated[tuple[float, ...], one_or_list(with_unit("length", 0, 2, '"0.06 in" or "1.5 mm"'), 2, 2, BOTH_ENDS)]
OverallSize = Annotated[float, quantity(OVERALL_SIZE)]
PartSize = Annotated[float, quantity(replace(_ANY_SIZE, low=0.1))]
Level = Annotated[float, quantity(_ANY_SIZE)]
Coordinate = Annotated[float, _COORDINATE]
Outline = Annotated[Ring, outline(_COORDINATE)]
Voids = Annotated[tuple[Ring, ...], outlines(outline(_COORDINATE))]
Ktr = Annotated[float, bare("length", 0, 40, '1.2 or "30 mm"')]
StrandSize = Annotated[
    TendonSize, quantity(sizes.TENDON_DIAMETER, sizes.tendon_size, "or `1/2 special`, or like `Y1860S7-12.9`")
]
DeformedSize = Annotated[BarSize, quantity(sizes.BAR_DIAMETER, sizes.bar_size, "or `#3` to `#18`, or like `Ø12`")]
TendonArea = Annotated[float, bare("area", 0.005, 1, '"0.153 in2" or "140 mm2"')]
BarArea = Annotated[float, bare("area", 0.01, 500, '"2.75 in2" or "1800 mm2"')]
ConcreteStrength = Annotated[float, quantity(_CONCRETE_STRENGTH)]
SplittingStrength = Annotated[float, bare("stress", 0.1, 3, '"400 psi" or "2.8 MPa"')]
ConcreteModulus = Annotated[float, bare("stress", 1000, 12_000, '"4000 ksi" or "30 GPa"')]
TendonModulus = Annotated[float, bare("stress", 4000, 35_000, '"28500 ksi" or "195 GPa"')]
SteelStress = Annotated[float, quantity(STEEL_STRESS)]
StrandStress = Annotated[float | Relative, quantity(_STRAND_STRESS)]
Prestress = Annotated[float | Relative, quantity(replace(_STRAND_STRESS, zero=True))]
BarStrength = Annotated[float, quantity(_BAR_STRENGTH, _or_grade(_BAR_STRENGTH, sizes.bar_grade), "or a grade")]
TendonStrength = Annotated[float, quantity(_FPU, _or_grade(_FPU, sizes.strand_grade), "or a grade")]
UnitWeight = Annotated[float, with_unit("unit_weight", 50 * PCF, 250 * PCF, '"150 pcf" or "24 kN/m3"')]
Force = Annotated[float, with_unit("force", -50_000, 50_000, '"20 kip" or "90 kN"')]
Moment = Annotated[float, with_unit("moment", -100_000 * FT, 100_000 * FT, '"150 kip-ft" or "200 kN-m"')]
LineLoad = Annotated[float, quantity(_LINE_LOAD)]
SpreadLoad = Annotated[float | Relative, quantity(_SPREAD_LOAD, _one_load, "or per area")]
LoadedWidth = Annotated[float, with_unit("length", 1, 100 * FT, '"8 ft" or "2.4 m"')]
Bearing = Annotated[float, bare("length", 1, 48, '"6 in" or "150 mm"')]
Humidity = Annotated[float, quantity(Quantity("number", 20, 100, '70 or "70%"', words={"%": 1}))]
Phi = Annotated[float, number(0.1, 1, "0.75")]
Ratio = Annotated[float, number(0.01, 1000, "1.05")]
LongTermFactor = Annotated[float, number(0.5, 1, "0.85")]
MaterialFactor = Annotated[float, number(1, 2, "1.5")]
RowShare = Annotated[float, number(0, 1, '0.45 or "45%"', percent=True)]
FciShare = Annotated[float, number(0.3, 0.8, '0.65 or "65%"', percent=True)]
Bundle = Annotated[int, whole(1, 4)]
Count = Annotated[int, whole(0, 1000)]  # zero drops a group of the base in a schedule, and is refused elsewhere
Cores = Annotated[int, whole(1, 50)]
UnitsName = Annotated[str, choice(*SYSTEMS)]
CodeId = Annotated[str, choice(*CODES)]
ShapeName = Annotated[str, choice(*SHAPES, accepts=f"{_SIZED}, or a standard shape that `strandbond sections` lists")]
MethodId = Annotated[str, _METHOD]
MethodIds = Annotated[tuple[str, ...], one_or_list(_METHOD, 1, 200, "name one method or more, or leave the key out")]
BarMethodId = Annotated[str, choice(*BAR_METHODS, accepts="a bar method's ID")]


def _quantity_or_way(spec: Quantity, ways: tuple[str, ...]) -> Value:
    def read(value: object, context: Context) -> float | Relative | str:
        if spec.relative and isinstance(value, str) and plain(value) in ("fpu", "fpk"):
            return Relative(1.0, "fpu")
        return pick(value, ways) if isinstance(value, str) and value.strip()[:1].isalpha() else spec(value, context)

    forms = [{"enum": list(ways)}, {"type": "number"}, {"type": "string", "pattern": "[0-9]"}]
    return Value(read, {"anyOf": forms}, f"or {choice(*ways).accepts}", spec)


def _age(value: object, context: Context) -> float:
    days = _AGE.absolute(value, context)
    if days > 7 and not split(value, context)[1]:
        raise ValueError(f'may be hours or days; give its unit, like "{days:g} h" or "{days:g} days"')
    return days


def _hinted(kind: Value, wrong: str, remedy: str) -> Value:
    """With a remedy of its own for values that match a pattern, which have two meanings."""

    def read(value: object, context: Context) -> object:
        if re.fullmatch(wrong, plain(quoted(value).strip('"'))):
            raise ValueError(remedy)
        return kind.read(value, context)

    return Value(read, kind.schema, kind.accepts, kind.quantity)


_NO_SHARE = r"[1-9][\d.,]* ?(?:[kp]si|mpa|n/mm2)?"
_LOSS_HINT = 'is not a share; write a share like "18%". For a loss that is known as a stress, give fse'
_IMPACT_HINT = "may be the addition or the whole; give the factor on the weight, like 1.2 for 20% more"
Impact = Annotated[float, _hinted(number(1, 3, "1.2"), r".*%|0?\.\d+", _IMPACT_HINT)]
_LOST = Quantity("number", 0, 0.6, '"18%" or 0.18', words={"%": 0.01})
Fps = Annotated[float | Relative | FpsWay, _quantity_or_way(_STRAND_STRESS, get_args(FpsWay))]
Losses = Annotated[float | LossMethod, _hinted(_quantity_or_way(_LOST, get_args(LossMethod)), _NO_SHARE, _LOSS_HINT)]
Age = Annotated[float, quantity(_AGE, _age)]
# A newer format is refused as its file is read, since its other keys cannot be judged.
ANY_FORMAT = whole(1, 10**9)
Format = Annotated[int, Value(ANY_FORMAT.read, whole(1, MEMBER_FORMAT).schema, str(MEMBER_FORMAT))]
