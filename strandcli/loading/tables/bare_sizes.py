"""Bare numbers in a US file that look like millimetres. As inches they are in range, and they add strength."""

import re

from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import by_path
from strandcli.loading.tables.base import Table
from strandcli.problems import dotted, quoted
from strandcli.units import US

_MOST_INCHES = {
    ("deck", "thickness"): 18,
    ("deck", "haunch"): 9.5,
    ("bars", "cover"): 12,
    ("bars", "side_cover"): 19,
    ("bars", "spacing"): 48,
    ("bars", "ktr"): 6,
    ("bearing", "bearing"): 36,
}


def doubt_bare_sizes(member: Table) -> None:
    for path, entry in by_path(member.entry.keyed):
        most = _MOST_INCHES.get((str(path[0]), str(path[-1])))
        if most and entry.context.units is US and re.fullmatch(r"[\d.,]+", str(entry.value).strip()):
            inches = peek(entry, v.Level)
            if isinstance(inches, float) and inches > most:
                message = f"{dotted(path)} of {quoted(entry.value)} is read as inches, which is very large"
                member.warn("large-size", f"{message}; give its unit")
