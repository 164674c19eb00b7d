"""Run `check`: stream each member's piece to the output, and its errors to standard error."""

import contextlib
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from strandcli.batch.tasks import Task, find_tasks, refused
from strandcli.batch.workers import Plan, run_tasks
from strandcli.cli.progress import Progress
from strandcli.loading.loader import Loader, Overrides
from strandcli.output.destination import replacing
from strandcli.output.formats import make_format
from strandcli.output.formats.base import Settings
from strandcli.output.safe_text import report_error
from strandcli.problems import InputError, Problem


@contextlib.contextmanager
def _writer(output: str | None, inputs: set[str], progress: Progress) -> Iterator[Callable[[str | bytes], object]]:
    if output is None:
        yield lambda text: progress.write(text if isinstance(text, str) else text.decode())
    else:
        with replacing(output, inputs) as stream:
            yield lambda text: stream.write(text.encode() if isinstance(text, str) else text)


class Request(NamedTuple):
    overrides: Overrides
    base: str | None
    explain: bool
    format: str
    settings: Settings
    members_only: bool = False


def check_paths(
    paths: Sequence[str], excludes: Sequence[str], asked: Request, output: str | None, jobs: int | None
) -> int:
    """Gives the exit code: the highest of any member."""
    overrides, base, explain, name, settings, members_only = asked
    notes: list[Problem] = []
    tasks: Iterator[Task] = find_tasks(paths, excludes, notes, members_only)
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
    progress = Progress(lambda: sum(1 for _ in find_tasks(paths, excludes, None, members_only)))
    with contextlib.closing(progress), _writer(output, inputs, progress) as write:
        write(form.start())
        sys.stdout.flush()  # or a forked worker would write it again
        for done in run_tasks(chain(first, tasks), plan, jobs):
            totals[done.verdict] += 1
            code = max(code, done.exit_code)
            inputs.update(done.files_read if output else ())
            for message in done.errors:
                progress.clear()
                report_error(message)
            write(form.add(done.piece))
            progress.advance()
        for text in form.remarks(notes):
            write(text)
        for end in form.finish(totals):
            write(end)
    for note in notes if output or not form.holds_notes else ():
        report_error(f"note: {note}")
    return code
