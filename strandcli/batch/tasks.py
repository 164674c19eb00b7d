"""The members that the command line names, and their checking."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeVar

from strandcli.checks.run import check_member
from strandcli.loading.layers import Keyed
from strandcli.loading.loader import Loader, NamedInputError
from strandcli.member.model import Member
from strandcli.problems import InputError, Problem
from strandcli.reading.discovery import search
from strandcli.reading.member_file import SCHEDULE_SUFFIXES, stem, suffix
from strandcli.reading.other_files import is_something_else
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused

if TYPE_CHECKING:  # the readers of schedules are slow to import, so a member file does without them
    from strandcli.loading.schedule import ScheduleRow

# A member file, a schedule's row, or something already known to be wrong.
Task: TypeAlias = "str | ScheduleRow | Refused"
T = TypeVar("T")


def refused(file: str, errors: Sequence[Problem]) -> Refused:
    return Refused(file, None, stem(file.rstrip("/\\")) or file, tuple(errors))


def _in_folder(folder: str, excludes: Sequence[str], tables: list[str]) -> Iterator[str | Refused]:
    """A schedule needs its base, so it is not checked unless it is named. What may be one is added to `tables`."""
    empty = True
    for found in search(folder, excludes):
        if isinstance(found, str) and suffix(found) in SCHEDULE_SUFFIXES:
            tables.append(found)
        else:
            empty = False
            yield found if isinstance(found, str) else refused(found.file or folder, [found])
    if empty:
        message = "no member found: the folder has no .toml or .yaml file that is not skipped. Name a schedule itself"
        yield refused(folder, [Problem(folder, None, None, None, message)])


def _in_file(file: str, notes: list[Problem], members_only: bool) -> Iterator[Task]:
    if os.path.basename(file).startswith("~$"):
        notes.append(Problem(file, None, None, None, "passed over, as it is the lock on a file that is open in Office"))
    elif suffix(file) in SCHEDULE_SUFFIXES:
        from strandcli.loading.schedule import read_schedule

        yield from read_schedule(file, notes, doubtful=members_only)
    elif members_only and is_something_else(file):
        notes.append(Problem(file, None, None, None, "passed over, as it has none of a member's keys"))
    else:
        yield file


def _whole(file: str) -> str:
    return os.path.normcase(os.path.abspath(file))


def _unnamed_schedules(tables: Iterable[str]) -> Iterator[Problem]:
    for file in tables:
        from strandcli.loading.schedule import is_schedule

        if is_schedule(file):
            yield Problem(file, None, None, None, "passed over: a schedule is checked only if it is named")


def find_tasks(
    paths: Sequence[str], excludes: Sequence[str], notes: list[Problem] | None = None, members_only: bool = False
) -> Iterator[Task]:
    """In the order of the command line. A file that is named twice is checked once.

    Whatever is passed over is added to `notes`. With `members_only`, so are files that are plainly something else.
    """
    seen, tables = set(), list[str]()
    task: Task | None = None
    for path in paths:
        for found in _in_folder(path, excludes, tables) if os.path.isdir(path) else [path]:
            if not isinstance(found, str):
                yield (task := found)
            elif (whole := _whole(found)) not in seen:
                seen.add(whole)
                for task in _in_file(found, [] if notes is None else notes, members_only):
                    yield task
    if notes is not None:
        notes += _unnamed_schedules(file for file in dict.fromkeys(tables) if _whole(file) not in seen)
    if task is None and paths and not members_only:
        yield refused(
            paths[0], [Problem(paths[0], None, None, None, "holds no member; name the file itself, without ~$")]
        )


def _guarded(step: Callable[[], T], fallback: Refused) -> T | Refused:
    """One bad member never stops the others. `fallback` says who the member is."""
    try:
        return step()
    except InputError as error:
        name = error.name if isinstance(error, NamedInputError) else fallback.name
        return fallback._replace(name=name, errors=error.errors)
    except Exception as error:
        message = f"strandbond itself failed on this member ({error!r}); please report it, with the file"
        return fallback._replace(errors=(Problem(fallback.file, fallback.row, None, None, message),))


class Loaded(NamedTuple):
    """A member that is ready to be checked."""

    member: Member
    row: "ScheduleRow | None" = None
    table: Keyed = Keyed()  # the row laid over its base

    def check(self, explain: bool) -> Outcome | Refused:
        member, row = self.member, self.row
        fallback = Refused(member.file, member.row, member.name, (), row.sheet if row else None)
        result = _guarded(lambda: check_member(member, explain), fallback)
        if row and isinstance(result, Outcome):
            from strandcli.batch.row_notes import add_row_notes

            add_row_notes(result, row, self.table)
        return result


def attempt(load: Callable[[], Member], file: str) -> Outcome | Refused:
    member = _guarded(load, refused(file, ()))
    return member if isinstance(member, Refused) else Loaded(member).check(explain=False)


def _load_row(row: "ScheduleRow", loader: Loader) -> Loaded:
    stack = loader.row_stack(row)
    return Loaded(loader.build(stack, row), row, stack.table)


def _load(task: Task, loader: Loader) -> Loaded | Refused:
    if isinstance(task, Refused):
        return task
    if isinstance(task, str):
        return _guarded(lambda: Loaded(loader.load(task)), refused(task, ()))
    fallback = Refused(task.file, task.row.number, task.fallback_name, (), task.sheet)
    return _guarded(lambda: _load_row(task, loader), fallback)


def check_tasks(tasks: Iterable[Task], loader: Loader, explain: bool) -> list[Outcome | Refused]:
    """All are loaded, and then all are checked: a processor is quicker at one kind of work at a time."""
    loaded = [_load(task, loader) for task in tasks]
    return [each if isinstance(each, Refused) else each.check(explain) for each in loaded]
