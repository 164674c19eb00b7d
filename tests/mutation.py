"""Would the tests notice a slip? Run `python -m tests.mutation [COUNT [SEED [FOLDER...]]]`, on Linux or macOS.

Each mutant is a copy of the program in which one number of the engineering code is a tenth higher, or one min and
max has changed places, in Python or in a formula's text. The tests that reach that line are run, the quickest first.
"""

import ast
import importlib
import os
import random
import re
import shutil
import signal
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import coverage
import pytest

ROOT = Path(__file__).parent.parent
FOLDERS = ("analysis", "checks", "codes", "methods", "section")
TARGET = re.compile(r"(?<![\w.\[])(?:\d+\.?\d*(?:e-?\d+)?(?![\w.\]%])|(?:min|max)(?=\())")
FORMULA = re.compile(r"[-+*/] |\(")
PROSE = re.compile(r"[a-z]{2,} [a-z]{2,} |[A-Z]{2,} \d|\(\d{4}\)")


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


def in_child(work):
    """The exit code of some work, which has the program to itself."""
    if not (child := os.fork()):
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        os._exit(int(work()))
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def record():
    measure = coverage.Coverage(source=["strandcli"])
    measure.start()
    pytest.main(["-q", "--deselect=tests/test_docs.py"], [recorder := Recorder(measure)])
    measure.stop()
    measure.save()
    Path("order.txt").write_text(
        "\n".join(sorted((t for t, s in recorder.seconds.items() if s < 60), key=recorder.seconds.get))
    )
    return 0


def caught(tests):
    def run():
        signal.alarm(900)  # a mutant that never ends is caught too
        files = dict.fromkeys(test.split("::")[0] for test in tests)
        return pytest.main(["-qx", "--tb=no", "--assert=plain", *files], [Chooser(tests)])

    return bool(tests) and in_child(run) != 0


def main(count=300, seed=1, *folders):
    files = sorted(path for folder in folders or FOLDERS for path in Path("strandcli", folder).rglob("*.py"))
    every = sorted({(path, *place) for path in files for place in places(path)})
    for slow_to_import in ("concreteproperties.prestressed_section", "hypothesis", "structuralcodes", "pint"):
        importlib.import_module(slow_to_import)
    in_child(record)
    data, order = coverage.CoverageData(), Path("order.txt").read_text().split("\n")
    data.read()
    chosen, survivors = random.Random(int(seed)).sample(every, min(int(count), len(every))), 0
    for path, number, start, end, new in chosen:
        reached, text = data.contexts_by_lineno(str(path.resolve())), path.read_text(encoding="utf-8")
        # A line that runs on import may matter to any test.
        tests = set(reached.get(number, order if not reached else [""]))
        lines = text.split("\n")
        old, lines[number - 1] = lines[number - 1][start:end], lines[number - 1][:start] + new + lines[number - 1][end:]
        path.write_text("\n".join(lines), encoding="utf-8")
        if not caught([test for test in order if test in tests or "" in tests]):
            survivors += 1
            print(f"{path}:{number}:{start + 1}: {old} → {new} survives in: {lines[number - 1].strip()}", flush=True)
        path.write_text(text, encoding="utf-8")
    print(f"{len(chosen) - survivors} of {len(chosen)} caught, drawn from {len(every)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT, folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        os.chdir(folder)
        sys.path[0], sys.dont_write_bytecode = folder, True
        del sys.modules["tests"]
        main(*sys.argv[1:])
