"""What each kind of key accepts, with its plausible range in inches, kips and ksi."""

from dataclasses import replace

from strandcli import limits
from strandcli.member import catalogue
from strandcli.member.fields import (
    Several,
    Value,
    choice,
    one_or_list,
    outline,
    outlines,
    pick,
    quantity,
    whole,
)
from strandcli.member.quantities import Context, Quantity, Relative
from strandcli.methods.registry import BAR_METHODS, METHOD_IDS
from strandcli.units import FT, PCF
from strandcli.version import MEMBER_FORMAT

KINDS = ("beam", "slab", "cantilever", "pile")
MATERIALS = ("steel", "cfcc", "leadline", "arapree", "fibra", "technora", "glass")
COATINGS = ("none", "epoxy-low-grit", "epoxy-medium-grit", "epoxy-high-grit")
FPS_WAYS = ("strain-compatibility", "aci-approximate", "aashto-approximate")

_LONGEST = 500 * FT
_POSITION = Quantity("length", 0, _LONGEST, '"12 ft" or "3.6 m"', relative="L", usual=1)
_ANY_SIZE = Quantity("length", 0, 400, '4 or "100 mm"', bare=True, usual=0.4)
_STEEL_STRESS = Quantity("stress", 20, 500, '"160 ksi" or "1100 MPa"', bare=True)
_STRAND_STRESS = replace(_STEEL_STRESS, relative="fpu")

LENGTH = quantity(Quantity("length", 6, _LONGEST, '"24 ft" or "7.2 m"'))
POSITION = quantity(_POSITION)
EMBEDMENT = quantity(replace(_POSITION, low=0.01, relative=None, example='"36 in" or "900 mm"'))
OVERALL_SIZE = quantity(Quantity("length", 1, 400, '12 or "300 mm"', bare=True))
PART_SIZE = quantity(replace(_ANY_SIZE, low=0.1))
LEVEL = quantity(_ANY_SIZE)
KTR = quantity(Quantity("length", 0, 40, '1.2 or "30 mm"', bare=True))
TENDON_SIZE = quantity(catalogue.TENDON_DIAMETER, catalogue.tendon_size, "or `1/2 special`")
BAR_SIZE = quantity(catalogue.BAR_DIAMETER, catalogue.bar_size, "or `#3` to `#18`")
TENDON_AREA = quantity(Quantity("area", 0.005, 1, '"0.153 in2" or "140 mm2"', bare=True))
BAR_AREA = quantity(Quantity("area", 0.01, 500, '"2.75 in2" or "1800 mm2"', bare=True))
CONCRETE_STRENGTH = quantity(Quantity("stress", 1, 40, '"5000 psi" or "35 MPa"', bare=True, concrete=True))
SPLITTING_STRENGTH = quantity(Quantity("stress", 0.1, 3, '"400 psi" or "2.8 MPa"', bare=True))
CONCRETE_MODULUS = quantity(Quantity("stress", 1000, 12_000, '"4000 ksi" or "30 GPa"', bare=True))
TENDON_MODULUS = quantity(Quantity("stress", 4000, 35_000, '"28500 ksi" or "195 GPa"', bare=True))
STEEL_STRESS = quantity(_STEEL_STRESS)
STRAND_STRESS = quantity(_STRAND_STRESS)
UNIT_WEIGHT = quantity(Quantity("unit_weight", 50 * PCF, 250 * PCF, '"150 pcf" or "24 kN/m3"'))
FORCE = quantity(Quantity("force", -50_000, 50_000, '"20 kip" or "90 kN"'))
MOMENT = quantity(Quantity("moment", -100_000 * FT, 100_000 * FT, '"150 kip-ft" or "200 kN-m"'))
LINE_LOAD = quantity(Quantity("line_load", -500 / FT, 500 / FT, '"1.2 kip/ft" or "18 kN/m"'))
PHI = quantity(Quantity("number", 0.1, 1, "0.75"))
RATIO = quantity(Quantity("number", 0.01, 1000, "1.05"))
LONG_TERM_FACTOR = quantity(Quantity("number", 0.5, 1, "0.85"))
MATERIAL_FACTOR = quantity(Quantity("number", 1, 2, "1.5"))
PRESTRESS_FACTOR = quantity(Quantity("number", 0.7, 1.3, "0.9"))
COT_THETA = quantity(Quantity("number", 1, 3, "2.5"))
ROW_SHARE = quantity(Quantity("number", 0, 1, '0.45 or "45%"', percent=True))
FCI_SHARE = quantity(Quantity("number", 0.3, 0.8, '0.65 or "65%"', percent=True))
STRANDS = whole(1, 100)
BUNDLE = whole(1, 4)
COUNT = whole(0, 1000)  # zero drops a group of the base in a schedule, and is refused elsewhere
CORES = whole(1, 50)
COORDINATE = quantity(replace(_ANY_SIZE, low=-400))
OUTLINE = outline(COORDINATE)
VOIDS = outlines(OUTLINE)
METHOD = choice(*METHOD_IDS, accepts="a method's ID")
BAR_METHOD = choice(*BAR_METHODS, accepts="a bar method's ID")
METHODS = one_or_list(METHOD, Several(1, 200, "name one method or more, or leave the key out"))

_BOTH_ENDS = Several(2, 2, "give one value for both ends, or [left, right]")
DEBOND = one_or_list(POSITION, _BOTH_ENDS)
SLIP = one_or_list(quantity(Quantity("length", 0, 2, '"0.06 in" or "1.5 mm"')), _BOTH_ENDS)
SUPPORTS = one_or_list(POSITION, Several(1, 2, "give two bearings, or the fixed face of a cantilever"))
_CUT = one_or_list(POSITION, Several(2, 2, "a length removed is written [from, to]"))
CUTS = one_or_list(_CUT, Several(0, limits.GROUPS, f"the limit is {limits.GROUPS} cuts"))


def _fps(value: object, context: Context) -> float | Relative | str:
    if isinstance(value, str) and value.strip()[:1].isalpha():
        return pick(value, FPS_WAYS)
    return _STRAND_STRESS(value, context)


def _format(value: object, context: Context) -> int:
    number: int = whole(1, 10**9).read(value, context)
    if number > MEMBER_FORMAT:
        raise ValueError(f"is newer than this program knows (format {MEMBER_FORMAT}); upgrade strandbond")
    return number


FPS = Value(
    _fps,
    {"anyOf": [{"enum": list(FPS_WAYS)}, {"type": "number"}, {"type": "string", "pattern": "[0-9]"}]},
    "or " + ", ".join(f"`{way}`" for way in FPS_WAYS),
    _STRAND_STRESS,
)
FORMAT = Value(_format, {"type": "integer", "minimum": 1, "maximum": MEMBER_FORMAT}, str(MEMBER_FORMAT))
