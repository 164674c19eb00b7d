"""Run `check`: stream each member's piece to the output, and its errors to standard error."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice

from strandcli.batch.tasks import Task, find_tasks, refused
from strandcli.batch.workers import Done, Plan, run_tasks
from strandcli.loading.loader import Loader
from strandcli.output.destination import replacing
from strandcli.output.formats import make_format
from strandcli.output.safe_text import report_error
from strandcli.problems import InputError

_LONG_RUN = 1.0  # seconds


def _with_progress(results: Iterator[Done], count: Callable[[], int], shares_terminal: bool) -> Iterator[Done]:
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


def check_paths(paths: Sequence[str], excludes: Sequence[str], plan: Plan, output: str | None, jobs: int | None) -> int:
    """Gives the exit code: the highest of any member."""
    tasks: Iterator[Task] = find_tasks(paths, excludes)
    inputs = {*paths, *filter(None, [plan.base])}
    try:
        Loader(base=plan.base)
    except InputError as error:
        if output is not None:
            raise
        tasks, plan = iter([refused(plan.base or "", error.errors)]), plan._replace(base=None)
    first = list(islice(tasks, 2))
    plan = plan._replace(settings=plan.settings._replace(in_full=plan.explain or len(first) == 1))
    form = make_format(plan.format, plan.settings)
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
