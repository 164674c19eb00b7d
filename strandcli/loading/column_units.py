"""The unit in a column's heading."""

import re
from functools import lru_cache

from strandcli.loading.fields import Value
from strandcli.loading.numerals import CENTRES, NUMBER, plain
from strandcli.loading.unit_names import find_unit

_BARE = re.compile(rf"[-+]? ?{NUMBER}")
_FEET_AND_INCHES = re.compile(r"""(?:ft\.?|feet|') ?(?:[-,/&+]|and)? ?(?:in\.?|inch(?:es)?|")""")
_DASHED = re.compile(r"(\d+) ?- ?(\d[\d ./]*)")


@lru_cache(maxsize=1024)  # the rows of a schedule repeat their values
def with_unit(text: str, unit: str) -> str:
    """A cell that is a bare number takes its column's unit."""
    if _FEET_AND_INCHES.fullmatch(plain(unit)):
        if dashed := _DASHED.fullmatch(text):
            return f"{dashed[1]} ft {dashed[2]} in"
        unit = "ft" if text.isdigit() else unit  # 24.6 may mean 24 ft 6 in, and is refused
    if plain(unit) in ("mm", "cm", "m") and re.fullmatch(r"\d+'\d+", plain(text)):
        return f"{text} {unit}"  # which is refused, and not read as feet and inches
    number = CENTRES.sub("", text[:80])
    return f"{number} {unit}" if unit and len(text) < 80 and _BARE.fullmatch(plain(number)) else text


def check_unit(unit: str, value: Value) -> None:
    """Raises ValueError if a column's unit does not suit its key."""
    spec = value.quantity
    if not unit or unit == "-" or (spec and plain(unit) in spec.words):
        return
    if spec is None or spec.kind == "number":
        raise ValueError("takes no unit; remove the brackets")
    unit = "ft" if _FEET_AND_INCHES.fullmatch(plain(unit)) else unit
    kind = (find_unit(plain(unit)) or (None,))[0]
    shares = {"fpu": ("%", "fpu", "% fpu", "fpk", "% fpk"), "L": ("l",)}.get(spec.relative or "", ())
    converted = (kind, spec.relative) in (("force", "fpu"), ("stress", "width"))
    if kind != spec.kind and plain(unit) not in shares and not converted:
        raise ValueError(f"needs a unit of {spec.kind.replace('_', ' ')} in its brackets, as in {spec.example}")


def same_unit(one: str, other: str) -> bool:
    return (find_unit(plain(one)) or plain(one)) == (find_unit(plain(other)) or plain(other))
