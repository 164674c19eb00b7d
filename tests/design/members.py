"""Members that fail, and the running of `suggest` on them."""

import json
import random
import tempfile
import tomllib
from pathlib import Path

from tests.support import SAMPLES, changed, cli, write

CODES = ("aci-318-19", "aashto-lrfd-2020", "en-1992-2004")


def sample(name, **changes):
    return changed(tomllib.loads((SAMPLES / f"{name}.toml").read_text(encoding="utf-8")), **changes)


def bare_bulb_tee():
    """The sample, with its debonding taken out and its rows merged."""
    member, rows = sample("debonded-girder"), {}
    for group in member["strands"]:
        rows.setdefault(group["y"], {"name": group["name"], "count": 0, "y": group["y"]})["count"] += group["count"]
    return changed(member, strands=list(rows.values()))


def suggested(member, *options):
    """The run of `suggest`."""
    with tempfile.TemporaryDirectory() as folder:
        return cli("suggest", write(Path(folder) / "member.toml", member), *options)


def answer(member, *levers, every_method=False):
    """Its JSON."""
    options = [word for lever in levers for word in ("--change", lever)] + ["--every-method"] * every_method
    result = suggested(member, "--json", *options)
    found = json.loads(result.stdout)
    assert result.exit_code == (found["closest"] is not None)
    return found


def best(member, *levers, every_method=False):
    """The new value of each key that the first proposal changes. None if there is no proposal."""
    proposals = answer(member, *levers, every_method=every_method)["suggestions"]
    return {change["key"]: change["to"] for change in proposals[0]["changes"]} if proposals else None


def sleeves(member, proposal):
    """Of a member that had none: the strands that are sleeved, and the length of all their sleeves at one end."""
    values = {f"strands.{n}.count": group["count"] for n, group in enumerate(member["strands"], 1)}
    values |= {change["key"]: change["to"] for change in proposal["changes"]}
    sets = [(values[key.replace("debond", "count")], length) for key, length in values.items() if "debond" in key]
    return sum(count for count, _ in sets), sum(count * length for count, length in sets)


def printed(member, *options):
    return " ".join(suggested(member, *options).stdout.split())


def small_beam(seed):
    """Slender, with two short rows, and with no regard to whether it passes."""
    r = random.Random(seed)
    code, height = CODES[seed % 3], r.choice((14, 16, 18))
    feet, row = r.randint(26, 40), r.choice((5, 6) if "aashto" in code else (3, 4))
    member = {
        "units": "US",
        "code": code,
        "methods": [code],
        "length": f"{feet} ft",
        "section": {"shape": "rectangle", "width": row * r.choice((3, 4, 5)) + 2, "height": height},
        "concrete": {"fci": r.choice((3.5, 4, 4.5)), "fc": 7},
        "prestress": {"size": r.choice(("1/2 in", "7/16 in", "0.6 in")), "fpj": 195},
        "strands": [
            {"name": "low", "count": row, "y": round(height * r.uniform(0.1, 0.2), 1)},
            {"name": "high", "count": row, "y": round(height * r.uniform(0.2, 0.4), 1)},
        ],
    }
    member["prestress"] |= r.choice(({"fsi": 182, "fse": 155}, {"losses": "pci"}))
    if r.random() < 0.6:
        member["loads"] = {
            "dead": "0.1 kip/ft",
            "points": [{"x": f"{r.randint(4, 11)} ft", "live": f"{r.randint(2, 20)} kip"}],
        }
    if r.random() < 0.3:
        member["lifting"] = {"points": r.choice(("1 ft", ["1 ft", f"{feet - 2} ft"]))}
    if r.random() < 0.3:
        member["bars"] = [{"size": "#3", "count": 2, "fy": 60, "cover": 1, "spacing": 6, "depth": 1.25}]
    return member
