"""The members that the command line names, and the checking of one of them."""

import os
from collections.abc import Callable, Iterator, Sequence

from strandcli.batch.row_notes import add_row_notes
from strandcli.checks.run import check_member
from strandcli.loading.loader import Loader, NamedInputError, Stack
from strandcli.loading.schedule import ScheduleRow, read_schedule
from strandcli.member.model import Member
from strandcli.problems import InputError, Problem
from strandcli.reading.discovery import search
from strandcli.reading.member_file import SCHEDULE_SUFFIXES, stem, suffix
from strandcli.reading.other_files import is_something_else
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


def _in_file(file: str, notes: list[Problem], members_only: bool) -> Iterator[Task]:
    if os.path.basename(file).startswith("~$"):
        notes.append(Problem(file, None, None, None, "passed over, as it is the lock on a file that is open in Office"))
    elif suffix(file) in SCHEDULE_SUFFIXES:
        yield from read_schedule(file, notes, doubtful=members_only)
    elif members_only and is_something_else(file):
        notes.append(Problem(file, None, None, None, "passed over, as it has none of a member's keys"))
    else:
        yield file


def find_tasks(
    paths: Sequence[str], excludes: Sequence[str], notes: list[Problem] | None = None, members_only: bool = False
) -> Iterator[Task]:
    """In the order of the command line. A file that is named twice is checked once.

    Whatever is passed over is added to `notes`. With `members_only`, so are files that are plainly something else.
    """
    seen = set()
    task: Task | None = None
    for path in paths:
        for found in _in_folder(path, excludes) if os.path.isdir(path) else [path]:
            if not isinstance(found, str):
                yield (task := found)
            elif (whole := os.path.normcase(os.path.abspath(found))) not in seen:
                seen.add(whole)
                for task in _in_file(found, [] if notes is None else notes, members_only):
                    yield task
    if task is None and paths and not members_only:
        yield refused(
            paths[0], [Problem(paths[0], None, None, None, "holds no member; name the file itself, without ~$")]
        )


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


def _check_row(row: ScheduleRow, loader: Loader, explain: bool) -> Outcome | Refused:
    stack = Stack()

    def load() -> Member:
        nonlocal stack
        return loader.build(stack := loader.row_stack(row), row)

    result = attempt(load, Refused(row.file, row.row.number, row.fallback_name, (), row.sheet), explain)
    if isinstance(result, Outcome):
        add_row_notes(result, row, stack.table)
    return result


def check_task(task: Task, loader: Loader, explain: bool) -> Outcome | Refused:
    if isinstance(task, Refused):
        return task
    if isinstance(task, ScheduleRow):
        return _check_row(task, loader, explain)
    return attempt(lambda: loader.load(task), refused(task, ()), explain)
