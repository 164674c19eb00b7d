"""Run `check`: stream each member's piece to the output, and its errors to standard error."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from strandcli.batch.tasks import Task, find_tasks, refused
from strandcli.batch.workers import Done, Plan, run_tasks
from strandcli.loading.loader import Loader, Overrides
from strandcli.output.destination import replacing
from strandcli.output.formats import make_format
from strandcli.output.formats.base import Piece, Settings
from strandcli.output.safe_text import report_error
from strandcli.problems import InputError

_LONG_RUN = 1.0  # seconds


def _with_progress(
    results: Iterator[Done[Piece]], count: Callable[[], int], shares_terminal: bool
) -> Iterator[Done[Piece]]:
    """A bar appears on a terminal once the run has proved to be long."""
    start, done = time.monotonic(), 0
    for result in results:
        yield result
        done += 1
        if time.monotonic() - start > _LONG_RUN and sys.stderr.isatty():
            break
    else:
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True, soft_wrap=True, highlight=False)
    parts = *Progress.get_default_columns(), MofNCompleteColumn()
    with Progress(*parts, console=console, transient=True, redirect_stdout=shares_terminal) as progress:
        bar = progress.add_task("Checking", total=count(), completed=done)
        for result in results:
            yield result
            progress.advance(bar)


@contextlib.contextmanager
def _writer(output: str | None, inputs: set[str]) -> Iterator[Callable[[str], object]]:
    if output is None:
        yield lambda text: sys.stdout.write(text)  # looked up each time, as the progress bar stands in for it
    else:
        with replacing(output, inputs) as stream:
            yield lambda text: stream.write(text.encode())


class Request(NamedTuple):
    overrides: Overrides
    base: str | None
    explain: bool
    format: str
    settings: Settings


def check_paths(
    paths: Sequence[str], excludes: Sequence[str], asked: Request, output: str | None, jobs: int | None
) -> int:
    """Gives the exit code: the highest of any member."""
    overrides, base, explain, name, settings = asked
    tasks: Iterator[Task] = find_tasks(paths, excludes)
    inputs = {*paths, *filter(None, [base])}
    try:
        Loader(base=base)
    except InputError as error:
        if output is not None:
            raise
        tasks, base = iter([refused(base or "", error.errors)]), None
    first = list(islice(tasks, 2))
    settings = settings._replace(in_full=explain or len(first) == 1)
    form = make_format(name, settings)
    plan = Plan(overrides, base, explain, settings.strict, make_format(name, settings).piece)
    totals = dict.fromkeys(("pass", "fail", "unchecked", "error"), 0)
    code = 0
    with _writer(output, inputs) as write:
        write(form.start())
        sys.stdout.flush()  # or a forked worker would write it again
        results = run_tasks(chain(first, tasks), plan, jobs)
        on_terminal = output is None and sys.stdout.isatty()
        for done in _with_progress(results, lambda: sum(1 for _ in find_tasks(paths, excludes)), on_terminal):
            totals[done.verdict] += 1
            code = max(code, done.exit_code)
            inputs.update(done.files_read if output else ())
            for message in done.errors:
                report_error(message)
            write(form.add(done.piece))
        for text in form.finish(totals):
            write(text)
    return code
