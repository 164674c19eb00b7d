"""A whole `suggest` on the bulb tee without its debonding, against a whole `check` of the same file."""

import os
import resource
import subprocess

from tests.benchmarks.measuring import STRANDBOND, Finding, median_pair
from tests.design.members import bare_bulb_tee
from tests.support import write

ROUNDS = 7


def _seconds(*words, cache):
    """Of processor time, which other work on the machine hardly changes."""
    env = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [*STRANDBOND, *map(str, words)], env=env | {"PYTHONPYCACHEPREFIX": str(cache)}, capture_output=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    assert done.returncode == (words[0] == "check"), done.stderr
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def findings(folder):
    file = write(folder / "bare-bulb-tee.toml", bare_bulb_tee())
    for options in (("--change", "debond"), ()):
        pairs = [
            (_seconds("suggest", file, *options, cache=folder), _seconds("check", file, cache=folder))
            for _ in range(ROUNDS + 1)
        ]
        seconds, check = median_pair(pairs[1:])
        what = " ".join(("suggest", *options, "/ check, on the bare bulb tee"))
        yield Finding(what, seconds / check, 10, False, f"{seconds:.3f} s, {check:.3f} s")
