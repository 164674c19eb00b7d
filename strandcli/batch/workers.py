"""Turn tasks into finished pieces of output, here or in worker processes, always in the tasks' order."""

import os
import signal
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from strandcli.batch.refused import Refused, exit_code
from strandcli.batch.tasks import Task, check_task
from strandcli.loading.loader import Loader, Overrides
from strandcli.output.formats import make_format
from strandcli.output.formats.base import Settings

LARGE_BATCH = 200  # below this, starting workers costs more than it saves
_CHUNK = 50


class Plan(NamedTuple):
    """All that a worker needs to know."""

    overrides: Overrides
    base: str | None
    explain: bool
    format: str
    settings: Settings


class Done(NamedTuple):
    verdict: str
    exit_code: int
    piece: Any
    errors: list[str]
    files_read: tuple[str, ...]


class _Worker:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.loader = Loader(plan.overrides, plan.base)
        self.format = make_format(plan.format, plan.settings)

    def __call__(self, task: Task) -> Done:
        result = check_task(task, self.loader, self.plan.explain)
        files = tuple(self.loader.files_read)
        self.loader.files_read.clear()
        errors = result.messages() if isinstance(result, Refused) else []
        return Done(
            result.verdict,
            exit_code(result, self.plan.settings.strict),
            self.format.piece(result),
            errors,
            files,
        )


_in_this_process: list[_Worker] = []


def _start(plan: Plan) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    _end_with_parent()
    _in_this_process.append(_Worker(plan))


def _end_with_parent() -> None:
    """A main process that is killed must not leave its workers waiting for ever."""
    import multiprocessing
    import threading

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _work(tasks: list[Task]) -> list[Done]:
    return [_in_this_process[0](task) for task in tasks]


def _in_pool(tasks: Iterator[Task], plan: Plan, jobs: int) -> Iterator[Done]:
    from concurrent.futures import Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(plan,))
    # Only a few chunks are in hand at once, so memory does not grow with the batch.
    waiting: deque[Future[list[Done]]] = deque()
    try:
        while chunk := list(islice(tasks, _CHUNK)):
            waiting.append(pool.submit(_work, chunk))
            if len(waiting) > 3 * jobs:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_tasks(tasks: Iterable[Task], plan: Plan, jobs: int | None) -> Iterator[Done]:
    """With no number of jobs, a large batch uses every core."""
    tasks = iter(tasks)
    jobs = min(jobs or _cores(), _cores(), 60)
    first = list(islice(tasks, LARGE_BATCH if jobs > 1 else 0))
    if len(first) == LARGE_BATCH:
        return _in_pool(chain(first, tasks), plan, jobs)
    return map(_Worker(plan), chain(first, tasks))
