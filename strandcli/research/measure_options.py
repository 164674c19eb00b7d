"""Read the quantities that `strandbond measure` takes on its command line."""

from typing import Any

from strandcli.loading import values
from strandcli.loading.column_units import with_unit
from strandcli.loading.fields import quantity, value_of
from strandcli.loading.quantities import Context, UnitsUnknownError
from strandcli.member.catalogue import strand_area
from strandcli.problems import quoted, refusal
from strandcli.research.strain_file import POSITION, Profile
from strandcli.research.transfer_length import Tendon
from strandcli.tolerance import at_least


def _read(flag: str, text: str, wanted: object, unit: str = "") -> Any:
    kind = value_of(wanted)
    try:
        return kind.read(with_unit(text.strip(), unit), Context(None))
    except UnitsUnknownError:
        assert kind.quantity is not None
        raise refusal(
            f"{quoted(text)} needs its unit, like {kind.quantity.example.split(' or ')[-1]}", key=flag
        ) from None
    except ValueError as error:
        raise refusal(f"{quoted(text)} {error}", key=flag) from None


def read_plateau(text: str, profile: Profile) -> tuple[float, float]:
    ends = [_read("--plateau", part, quantity(POSITION), profile.unit) for part in text.split(":")]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise refusal(f"{quoted(text)} must be FROM:TO, with the smaller first, like 900:2500", key="--plateau")
    return ends[0], ends[1]


def read_length(text: str, profile: Profile) -> float:
    length: float = _read("--length", text, values.Length, profile.unit)
    if profile.x and not at_least(length, profile.x[-1]):
        raise refusal(f"{quoted(text)} is short of the last reading; give the member's whole length", key="--length")
    return length


def read_tendon(size: str | None, stress: str | None, area: str | None, fci: str | None) -> Tendon | None:
    if (size, stress, area, fci) == (None,) * 4:
        return None
    if size is None or stress is None:
        raise refusal('the bond stress needs both --size and --stress, like --size "1/2 in" --stress "185 ksi"')
    diameter = _read("--size", size, values.StrandSize)
    found = strand_area(diameter, 270) if area is None else _read("--area", area, values.TendonArea)
    if found is None:
        raise refusal(f"{quoted(size)} is not a catalogue size of Grade 270 strand; add --area", key="--size")
    strength = None if fci is None else _read("--fci", fci, values.ConcreteStrength)
    return Tendon(diameter.diameter, found, _read("--stress", stress, values.SteelStress), strength)
