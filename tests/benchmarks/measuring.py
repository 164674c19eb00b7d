"""Timing that is fair on a busy machine: the things compared take turns, and each keeps its median."""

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


def medians(*calls, rounds, repeats=None):
    times = [[] for _ in calls]
    for _ in range(rounds + 1):
        for own, call, count in zip(times, calls, repeats or [1] * len(calls), strict=True):
            start = time.perf_counter()
            for _ in range(count):
                call()
            own.append((time.perf_counter() - start) / count)
    return [statistics.median(own[1:]) for own in times]  # the first round warms the caches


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
