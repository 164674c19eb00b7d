"""Timing that is fair on a machine whose speed drifts: the things compared take turns of like length."""

import os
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
    start = time.process_time()
    for _ in range(count):
        call()
    return (time.process_time() - start) / count


def median_pair(pairs):
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]


def in_turns(first, second, rounds, repeats=(1, 1)):
    """The seconds of each, in the round whose ratio is the median. A round ahead of these warms the caches."""
    return median_pair([(_seconds(first, repeats[0]), _seconds(second, repeats[1])) for _ in range(rounds + 1)][1:])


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


def against(reference, *commands, cache, rounds):
    """The seconds of each command and of the reference, in the round whose ratio is the median."""
    runs = [[process(command, cache)[0] for command in (reference, *commands)] for _ in range(rounds + 1)][1:]
    return [median_pair([(run[index], run[0]) for run in runs]) for index in range(1, len(commands) + 1)]
