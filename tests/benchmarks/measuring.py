"""Timing that is fair on a machine whose speed drifts: the things compared take turns of like length."""

import os
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

STRANDBOND = (sys.executable, "-m", "strandcli")


class Finding(NamedTuple):
    what: str
    ratio: float
    target: float
    at_least: bool
    detail: str

    @property
    def holds(self):
        return self.ratio >= self.target if self.at_least else self.ratio <= self.target


def _seconds(call, count):
    start = time.perf_counter()
    for _ in range(count):
        call()
    return (time.perf_counter() - start) / count


def in_turns(first, second, rounds, repeats=(1, 1)):
    """The seconds of each, in the round whose ratio is the median. A round ahead of these warms the caches."""
    pairs = [(_seconds(first, repeats[0]), _seconds(second, repeats[1])) for _ in range(rounds + 1)][1:]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[rounds // 2]


def process(command, cache):
    """Run a program with compiled bytecode, as an installed one has. Gives its seconds and its peak memory."""
    env = {k: v for k, v in os.environ.items() if k not in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")}
    # A child starts with its parent's peak memory, so a small parent is put between.
    wrapper = (
        "import resource, subprocess, sys, time; start = time.perf_counter(); "
        "code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL); "
        "print(code, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    env["PYTHONPYCACHEPREFIX"] = str(cache)
    report = subprocess.check_output([sys.executable, "-S", "-c", wrapper, *map(str, command)], env=env, text=True)
    code, seconds, memory = report.split()
    assert code in ("0", "1"), command
    return float(seconds), int(memory)


def median_seconds(*commands, cache, rounds):
    runs = [[process(command, cache)[0] for command in commands] for _ in range(rounds + 1)]
    return [statistics.median(times) for times in zip(*runs[1:], strict=True)]
