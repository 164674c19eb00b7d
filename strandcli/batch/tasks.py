"""The members that the command line names, and the checking of one of them."""

import os
from collections.abc import Callable, Iterator, Sequence

from strandcli.checks.run import check_member
from strandcli.loading.loader import Loader, NamedInputError
from strandcli.loading.schedule import ScheduleRow, read_schedule
from strandcli.member.model import Member
from strandcli.problems import InputError, Problem
from strandcli.reading.discovery import search
from strandcli.reading.member_file import SCHEDULE_SUFFIXES, stem, suffix
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused

# A member file, a schedule's row, or something already known to be wrong.
Task = str | ScheduleRow | Refused


def refused(file: str, errors: Sequence[Problem]) -> Refused:
    return Refused(file, None, stem(file.rstrip("/\\")) or file, tuple(errors))


def _in_folder(folder: str, excludes: Sequence[str]) -> Iterator[str | Refused]:
    found = None
    for found in search(folder, excludes):
        yield found if isinstance(found, str) else refused(found.file or folder, [found])
    if found is None:
        message = "no member found: the folder has no .toml or .yaml file that is not skipped. Name a schedule itself"
        yield refused(folder, [Problem(folder, None, None, None, message)])


def find_tasks(paths: Sequence[str], excludes: Sequence[str]) -> Iterator[Task]:
    """In the order of the command line. A file that is named twice is checked once."""
    seen = set()
    for path in paths:
        for found in _in_folder(path, excludes) if os.path.isdir(path) else [path]:
            if not isinstance(found, str):
                yield found
            elif (whole := os.path.abspath(found)) not in seen:
                seen.add(whole)
                if suffix(found) in SCHEDULE_SUFFIXES:
                    rows = read_schedule(found)
                    yield from (refused(found, r.errors) if isinstance(r, InputError) else r for r in rows)
                else:
                    yield found


def attempt(load: Callable[[], Member], fallback: Refused, explain: bool) -> Outcome | Refused:
    """One bad member never stops the others. `fallback` says who the member is, if it cannot be read."""
    try:
        member = load()
        fallback = fallback._replace(name=member.name)
        return check_member(member, explain)
    except InputError as error:
        name = error.name if isinstance(error, NamedInputError) else fallback.name
        return fallback._replace(name=name, errors=error.errors)
    except Exception as error:
        message = f"strandbond itself failed on this member ({error!r}); please report it, with the file"
        return fallback._replace(errors=(Problem(fallback.file, fallback.row, None, None, message),))


def check_task(task: Task, loader: Loader, explain: bool) -> Outcome | Refused:
    if isinstance(task, Refused):
        return task
    if isinstance(task, ScheduleRow):
        fallback = Refused(task.file, task.row.number, task.fallback_name, ())
        return attempt(lambda: loader.build(loader.row_stack(task), task), fallback, explain)
    return attempt(lambda: loader.load(task), refused(task, ()), explain)
