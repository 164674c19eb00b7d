"""A whole `check` of one member, against a bare program on the same libraries."""

import sys
from pathlib import Path

from tests.benchmarks.measuring import STRANDBOND, Finding, against
from tests.support import SAMPLES


def findings(folder):
    names = ("rectangular-beam.toml", "hollow-core-plank.yaml", "debonded-girder.toml")
    bare = (sys.executable, Path(__file__).with_name("bare_program.py"), "x")
    pairs = against(bare, *((*STRANDBOND, "check", SAMPLES / n) for n in names), cache=folder, rounds=31)
    for name, (seconds, least) in zip(names, pairs, strict=True):
        yield Finding(f"check {name} / bare program", seconds / least, 1.5, False, f"{seconds:.3f} s, {least:.3f} s")
