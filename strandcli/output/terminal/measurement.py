"""A measured transfer length, for the terminal and as JSON."""

from collections.abc import Iterator

from rich.console import RenderableType

from strandcli.loading.unit_names import is_metric
from strandcli.output.formats.json_text import Json
from strandcli.output.terminal.blocks import columns, text
from strandcli.research.strain_file import Profile
from strandcli.research.transfer_length import Measurement, Tendon
from strandcli.units import MPA_MM, PSI_IN, significant


def measurement_json(profile: Profile, found: Measurement, tendon: Tendon | None) -> Json:
    size, units = profile.unit_size, MPA_MM if is_metric(profile.unit) else PSI_IN
    ends = []
    for end in found.ends:
        stress, coefficient = tendon.bond(end, found.plateau_strain) if tendon else (None, None)
        ends.append(
            {
                "end": end.side,
                "position": end.face / size,
                "transfer": end.transfer / size,
                "rule": "straight-line" if end.straight else "smoothed-profile",
                "smoothed_crossing": end.crossing / size,
                "plateau_strain": found.plateau_strain,
                "bond_stress": stress and units.convert(stress, "stress"),
                "ut": coefficient,
            }
        )
    return {
        "units": {"length": profile.unit, "strain": "microstrain", "stress": units.labels["stress"]},
        "plateau": [x / size for x in found.plateau],
        "columns": profile.lines,
        "ends": ends,
        "warnings": [{"code": caution.code, "message": caution.message} for caution in found.cautions],
    }


def measurement_table(data: Json) -> Iterator[RenderableType]:
    length, (start, stop) = data["units"]["length"], data["plateau"]
    level = significant(data["ends"][0]["plateau_strain"])
    yield text(f"95% average maximum strain, from the mean of: {', '.join(data['columns'])}")
    yield text(f"Plateau: {level} microstrain, from {significant(start)} to {significant(stop)} {length}")
    yield text("")
    shown = {
        "transfer": f"Transfer length ({length})",
        "bond_stress": f"Ut ({data['units']['stress']})",
        "ut": "U′t (√psi)",
    }
    shown = {key: title for key, title in shown.items() if any(end[key] for end in data["ends"])}
    rows = [[end["end"], *(significant(end[key]) if end[key] else "–" for key in shown)] for end in data["ends"]]
    rules = {"straight-line": "the line of the transfer zone", "smoothed-profile": "the smoothed profile"}
    rows = [[*row, rules[end["rule"]]] for row, end in zip(rows, data["ends"], strict=True)]
    yield columns(("End", *shown.values(), "95% is met by"), f"l{'r' * len(shown)}w", rows)
    for warning in data["warnings"]:
        yield text(f"Warning: {warning['message']}")
