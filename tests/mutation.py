"""Would the tests notice a slip? Run `python -m tests.mutation [COUNT [SEED]]` from the top folder, on Linux.

In each mutant, one number of the engineering code is a tenth higher, or one min and max has changed places, in Python
or in a formula's text. The quickest of the engineering tests that reach that line are run on it. No file is changed.
"""

import ast
import importlib
import multiprocessing
import os
import random
import re
import signal
import sys
from collections import Counter, defaultdict
from importlib.machinery import SourceFileLoader
from itertools import accumulate
from pathlib import Path

import coverage
import pytest

SECONDS = 60  # of tests for each mutant, as they take while they are traced
FOLDERS = ("analysis", "checks", "codes", "methods", "section")
TARGET = re.compile(r"(?<![\w.\[])(?:\d+\.?\d*(?:e-?\d+)?(?![\w.\]%])|(?:min|max)(?=\())")
FORMULA = re.compile(r"[-+*/] |\(")
PROSE = re.compile(r"×|[a-z]{2,} [a-z]{2,} |[A-Z]{2,} \d|\(\d{4}\)")


def places(path):
    """The line, the columns and the new text of each change."""
    text = path.read_text(encoding="utf-8")
    lines, tree = text.split("\n"), ast.parse(text)
    indexes = {id(part) for node in ast.walk(tree) if isinstance(node, ast.Subscript) for part in ast.walk(node.slice)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant | ast.Name) and node.lineno == node.end_lineno and id(node) not in indexes:
            value, line = getattr(node, "value", None), lines[node.lineno - 1]
            formula = isinstance(value, str) and FORMULA.search(value) and not PROSE.search(value)
            if formula or isinstance(node, ast.Name) or (type(value) in (int, float) and value not in (0, 1)):
                start, end = (len(line.encode()[:column].decode()) for column in (node.col_offset, node.end_col_offset))
                for match in TARGET.finditer(line, start, end + 1):
                    new = {"min": "max", "max": "min"}.get(match[0]) or f"{1.1 * float(match[0]):g}"
                    if new != match[0]:
                        yield node.lineno, *match.span(), new


class Recorder:
    """Notes which lines each test reaches, and its time."""

    def __init__(self, measure):
        self.measure, self.seconds = measure, defaultdict(float)

    def pytest_runtest_logstart(self, nodeid):
        self.measure.switch_context(nodeid)

    def pytest_runtest_logreport(self, report):
        self.seconds[report.nodeid] += float("inf") if report.failed else report.duration


class Chooser:
    def __init__(self, tests):
        self.order = {test: index for index, test in enumerate(tests)}

    def pytest_collection_modifyitems(self, items):
        items[:] = sorted((item for item in items if item.nodeid in self.order), key=lambda i: self.order[i.nodeid])


def record():
    """The tests that reach each line, and all in the order in which they are tried: one case of each test first."""
    measure = coverage.Coverage(data_file=None, source=["strandcli"])
    measure.start()
    pytest.main(["-q", *(f"tests/{name}" for name in (*FOLDERS, "releases"))], [recorder := Recorder(measure)])
    measure.stop()
    data, seen, turn = measure.get_data(), Counter(), {}
    for test in recorder.seconds:
        turn[test] = seen[name := test.partition("[")[0]]
        seen[name] += 1
    order = sorted(recorder.seconds.items(), key=lambda pair: (1 + turn[pair[0]]) * (0.01 + pair[1]))
    return {file: data.contexts_by_lineno(file) for file in data.measured_files()}, order


def survives(path, text, tests):
    """Run in a process of its own, which imports the text in place of the file."""
    unchanged = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda self, name: (
        compile(text, path, "exec") if self.path == path else unchanged(self, name)
    )
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.signal(signal.SIGALRM, lambda *_: pytest.fail("it never ends"))
    signal.alarm(5 * SECONDS)
    files = dict.fromkeys(test.split("::")[0] for test in tests)
    code = pytest.main(["-qx", "--tb=no", "-pno:cacheprovider", *files], [Chooser(tests)]) if tests else 0
    return code == 0


def main(count=300, seed=1):
    files = sorted(path for folder in FOLDERS for path in Path("strandcli", folder).rglob("*.py"))
    every = sorted({(path, *place) for path in files for place in places(path)})
    chosen = random.Random(int(seed)).sample(every, min(int(count), len(every)))
    for slow_to_import in ("concreteproperties.prestressed_section", "hypothesis", "structuralcodes", "pint"):
        importlib.import_module(slow_to_import)
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        (reached, order), waiting, survivors = pool.apply(record), [], 0
        for path, number, start, end, new in chosen:
            lines, by_line = path.read_text(encoding="utf-8").split("\n"), reached[str(path.resolve())]
            old = lines[number - 1]
            lines[number - 1] = old[:start] + new + old[end:]
            # A line that runs on import may matter to any test that reaches its file.
            names = set(by_line.get(number, [""]))
            names = {name for each in by_line.values() for name in each} if "" in names else names
            tests = [pair for pair in order if pair[0] in names or names <= {""}]
            quickest = [t for (t, _), s in zip(tests, accumulate(s for _, s in tests), strict=True) if s < SECONDS]
            job = pool.apply_async(survives, (str(path.resolve()), "\n".join(lines), quickest))
            waiting.append((job, f"{path}:{number}: {old[:start].lstrip()}«{old[start:end]} → {new}»{old[end:]}"))
        for number, (job, what) in enumerate(waiting, 1):
            if job.get():
                survivors += 1
                print(f"{number} survives: {what}", flush=True)
    print(f"{len(chosen) - survivors} of {len(chosen)} caught, drawn from {len(every)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
