"""Run every benchmark, or those named: start_up, solver, batches, suggest. Exits 1 if a target is missed."""

import importlib
import sys
import tempfile
from pathlib import Path

missed = False
with tempfile.TemporaryDirectory() as folder:
    for name in sys.argv[1:] or ("start_up", "solver", "batches", "suggest"):
        for found in importlib.import_module(f"tests.benchmarks.{name}").findings(Path(folder)):
            target = f"{'≥' if found.at_least else '≤'} {found.target:g}"
            print(
                f"{found.what:<58} {found.ratio:7.3g}  {target:<6} {'ok' if found.holds else 'MISSED'}  {found.detail}"
            )
            missed = missed or not found.holds
sys.exit(missed)
