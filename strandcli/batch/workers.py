"""Turn tasks into finished pieces of output, here or in worker processes, always in the tasks' order."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, islice
from typing import Generic, NamedTuple, TypeVar

from strandcli.batch.tasks import Task, check_tasks
from strandcli.loading.loader import Loader, Overrides
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, exit_code

LARGE_BATCH = 200  # below this, starting workers costs more than it saves
_CHUNK = 50
P = TypeVar("P")  # a piece of output


class Plan(NamedTuple, Generic[P]):
    """All that a worker needs to know. `render` and what it gives must both pickle."""

    overrides: Overrides
    base: str | None
    explain: bool
    strict: bool
    render: Callable[[Outcome | Refused], P]


class Done(NamedTuple, Generic[P]):
    verdict: str
    exit_code: int
    piece: P
    errors: list[str]
    files_read: tuple[str, ...]


def _work(tasks: list[Task], plan: Plan[P], loader: Loader) -> list[Done[P]]:
    results = check_tasks(tasks, loader, plan.explain)
    files = tuple(loader.files_read)
    loader.files_read.clear()
    return [
        Done(
            result.verdict,
            exit_code(result, plan.strict),
            plan.render(result),
            result.messages() if isinstance(result, Refused) else [],
            files,
        )
        for result in results
    ]


def _chunks(tasks: Iterator[Task], size: int) -> Iterator[list[Task]]:
    while chunk := list(islice(tasks, size)):
        yield chunk


_loader_of_worker = cache(Loader)


def _work_chunk(tasks: list[Task], plan: Plan[P]) -> list[Done[P]]:
    return _work(tasks, plan, _loader_of_worker(plan.overrides, plan.base))


def _start_worker() -> None:
    """The main process answers Ctrl-C. If it is killed, it must not leave its workers waiting for ever."""
    import multiprocessing

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _in_pool(tasks: Iterator[Task], plan: Plan[P], jobs: int) -> Iterator[Done[P]]:
    from concurrent.futures import Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    # Only a few chunks are in hand at once, so memory does not grow with the batch.
    waiting: deque[Future[list[Done[P]]]] = deque()
    try:
        for chunk in _chunks(tasks, _CHUNK):
            waiting.append(pool.submit(_work_chunk, chunk, plan))
            if len(waiting) > 3 * jobs:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_tasks(tasks: Iterable[Task], plan: Plan[P], jobs: int | None) -> Iterator[Done[P]]:
    """With no number of jobs, a large batch uses every core."""
    tasks = iter(tasks)
    jobs = min(jobs or _cores(), _cores(), 60)
    first = list(islice(tasks, LARGE_BATCH))
    tasks, large = chain(first, tasks), len(first) == LARGE_BATCH
    if large and jobs > 1:
        return _in_pool(tasks, plan, jobs)
    loader = Loader(plan.overrides, plan.base)
    return (done for chunk in _chunks(tasks, _CHUNK if large else 1) for done in _work(chunk, plan, loader))
