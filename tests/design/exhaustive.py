"""Every candidate in turn, from the least, each written as a whole file and checked. None of the search is used."""

from collections import Counter
from itertools import combinations_with_replacement

import strandcli
from tests.support import changed, run


def passes(member):
    try:
        result = run(member)
    except strandcli.InputError:
        return False
    too_long = any(check["id"] == "debond-length" and check["status"] != "pass" for check in result["checks"])
    for group, found in zip(member["strands"], result["strands"], strict=True):
        if "debond" in group:  # it must have transferred its force by mid-length
            reach = float(group["debond"].split()[0]) + found["lengths"][member["code"]]["transfer_short"]
            too_long |= reach > 6 * int(member["length"].split()[0]) + 1e-6
    return result["verdict"] == "pass" and not too_long


def first_passing(candidates):
    """Each is a pair of what to give and a member."""
    return next((found for found, member in candidates if passes(member)), None)


def _sleeved(member, pattern, step):
    groups = []
    for row, group in enumerate(member["strands"]):
        own = Counter(steps for steps, each in pattern if each == row)
        left = group["count"] - 2 * own.total()
        if left < 0:
            return None
        groups += [group | {"count": left}] * bool(left)
        groups += [
            group | {"name": f"{row}/{n}", "count": 2 * pairs, "debond": f"{n * step} in"} for n, pairs in own.items()
        ]
    return changed(member, strands=groups) if any("debond" not in group for group in groups) else None


def least_sleeves(member, longest, most_pairs, step=6):
    """The number of strands, and the total length of their sleeves at one end."""
    sleeves = [(steps, row) for steps in range(1, longest + 1) for row in range(len(member["strands"]))]

    def candidates():
        for pairs in range(1, most_pairs + 1):
            for pattern in sorted(combinations_with_replacement(sleeves, pairs), key=lambda p: sum(n for n, _ in p)):
                if sleeved := _sleeved(member, pattern, step):
                    yield (2 * pairs, 2 * step * sum(steps for steps, _ in pattern)), sleeved

    return first_passing(candidates())


def least_fci(member):
    low, high = (round(1000 * member["concrete"][key]) for key in ("fci", "fc"))
    return first_passing(
        (psi / 1000, changed(member, concrete={"fci": f"{psi} psi"})) for psi in range(low + 100, high + 1, 100)
    )


def with_more(member, row, more):
    groups = [
        group | {"count": group["count"] + more * (index == row)} for index, group in enumerate(member["strands"])
    ]
    return changed(member, strands=groups)


def least_more_strands(member):
    rows = range(len(member["strands"]))
    return first_passing((more, with_more(member, row, more)) for more in range(1, 9) for row in rows)


def least_top_steel(member):
    """Its area, where the member has no bars: one layer across a rectangle, with 1.5 in of cover."""
    sizes = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79}

    def candidates():
        for area, number, count in sorted(
            (n * area, number, n) for number, area in sizes.items() for n in range(2, 41)
        ):
            size = number / 8
            spacing = int(4 * (member["section"]["width"] - 3 - size) / (count - 1)) / 4
            bars = {
                "size": f"#{number}",
                "count": count,
                "fy": 60,
                "cover": 1.5,
                "spacing": spacing,
                "depth": 1.5 + size / 2,
            }
            if spacing >= size + 1:
                yield area, changed(member, bars=[bars])

    return first_passing(candidates())
