"""Load members: a file or a row, laid over what it extends and over the base."""

import os
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from strandcli import limits
from strandcli.loading.fields import Text, peek
from strandcli.loading.key_names import canonical
from strandcli.loading.keys import meant_keys
from strandcli.loading.layers import UNREADABLE, Entry, Keyed, beside, by_path, layer, nest
from strandcli.loading.merge import (
    entry_at,
    is_ungrouped,
    is_untensioned,
    kept_items,
    list_of,
    merge,
    overruled_prestress,
    reach_groups,
    spread_prestress,
)
from strandcli.loading.quantities import Context
from strandcli.loading.tables.base import Overrides, Setting
from strandcli.loading.tables.member import MemberFile
from strandcli.loading.validation import validate
from strandcli.loading.values import ANY_FORMAT, Length, UnitsName
from strandcli.member.model import Member
from strandcli.problems import Caution, InputError, KeyPath, Origin, Problem, Source, dotted, quoted
from strandcli.reading.member_file import MemberSource, stem
from strandcli.reading.number_marks import Marks
from strandcli.tolerance import near
from strandcli.units import SYSTEMS, US, Units
from strandcli.version import MEMBER_FORMAT

if TYPE_CHECKING:
    from strandcli.loading.schedule import ScheduleRow

__all__ = ["Loader", "NamedInputError", "Overrides", "Stack"]

_DISTANCES = ("supports", "debond", "cuts", "points")  # each has its unit, so it means the same in any layer


def _ahead(raw: dict[str, object], name: str, source: Source) -> Entry | None:
    """A top-level key that says how to read the others."""
    return next((Entry(raw[key], Origin(source, (key,)), Context(None)) for key in raw if canonical(key) == name), None)


class Stack(NamedTuple):
    """Layers that have been merged, what is wrong with them, and the files that they came from."""

    table: Keyed = Keyed()
    problems: tuple[Problem, ...] = ()
    files: tuple[MemberSource, ...] = ()
    cautions: tuple[Caution, ...] = ()  # about how the layers were laid
    borrowed: tuple[tuple[KeyPath, Entry], ...] = ()  # the lists whose items fill a row's blank cells

    @property
    def units(self) -> Units | None:
        return SYSTEMS.get(str(peek(self.table.get("units"), UnitsName)))

    def under(self, upper: "Stack") -> "Stack":
        cautions = (*self.cautions, *upper.cautions, *self._undone_by(upper))
        return Stack(merge(self.table, upper.table), self.problems + upper.problems, self.files + upper.files, cautions)

    def _undone_by(self, upper: "Stack") -> Iterator[Caution]:
        """A file that both stacks extend is laid twice, the second time over what was written to change it."""
        if not upper.files:
            return
        paths = [{each.file: os.path.abspath(each.file) for each in stack.files} for stack in (self, upper)]
        twice = {file for one, other in (paths, paths[::-1]) for file, whole in one.items() if whole in other.values()}
        changes = {p: e for p, e in by_path(self.table) if e.origin.source.file not in twice} if twice else {}
        for path, entry in by_path(upper.table, ("extends", "name")) if changes else ():
            if (file := entry.origin.source.file) in twice and path in changes and changes[path].value != entry.value:
                message = (
                    f"{file} is extended twice, so its {dotted(path)} undoes that of {changes[path].origin.source.file}"
                )
                yield Caution("stale-value", f"{message}; extend it once")
                return

    def _layer(self, raw: dict[str, object], source: Source, marks: Marks) -> "Stack":
        """Bare numbers are in the layer's own units or, if it states none, in those of the layers under it."""
        version, stated = _ahead(raw, "format", source), _ahead(raw, "units", source)
        if version and isinstance(number := peek(version, ANY_FORMAT), int) and number > MEMBER_FORMAT:
            remedy = f"is newer than this program knows (format {MEMBER_FORMAT}); upgrade strandbond"
            raise InputError(version.origin.problem(f"{quoted(version.value)} {remedy}"))
        units = SYSTEMS.get(str(peek(stated, UnitsName))) if stated else self.units
        problems: list[Problem] = []
        return Stack(layer(raw, Origin(source, ()), Context(units, marks), problems).keyed, tuple(problems))

    def with_file(self, source: MemberSource) -> "Stack":
        top = self._layer(source.parsed.data, source, Marks())
        problems = (*source.parsed.problems, *top.problems)
        return self.under(Stack(top.table, problems, (source,), tuple(source.parsed.cautions)))

    def patched(self, raw: dict[str, object], source: Source, marks: Marks | None = None) -> "Stack":
        """With the cells of a row, or the values of one point of a sweep, on top."""
        top = self._layer(raw, source, marks or Marks())
        stack = self.under(top)
        found = list(reach_groups(stack.table, top.table))
        problems = (*stack.problems, *(each for each in found if isinstance(each, Problem)))
        cautions = (*stack.cautions, *(each for each in found if isinstance(each, Caution)))
        return Stack(stack.table, problems, stack.files, cautions)

    def judged(self, *names: str) -> "Stack":
        """With the mistakes in its values, or in those under some keys, which a later layer might hide."""
        table = Keyed({name: entry for name, entry in self.table.items() if name in names or not names})
        setting = Setting(US, meant_keys(self.table, MemberFile), Overrides(), True, list(self.problems))
        if table:
            validate(Entry(table, Origin(self.files[-1], ()), Context(None)), setting)
        return self._replace(problems=tuple(setting.problems))

    def validated(self, source: Source, overrides: Overrides, files_read: set[str]) -> MemberFile:
        """Raises InputError with every mistake. A file that a table names is added to `files_read`."""
        units = SYSTEMS[overrides.units] if overrides.units else self.units or US
        given = [name for name, entry in self.table.items() if entry.value not in ([], {}) or name == "section"]
        setting = Setting(units, meant_keys(given, MemberFile), overrides, False, list(self.problems))
        setting.own_units, setting.layers, setting.borrowed = self.units, self.files, self.borrowed
        setting.cautions += (*self.cautions, *overruled_prestress(self.table, self.files))
        setting.ungrouped = is_ungrouped(self.table, source)
        table = spread_prestress(self.table)
        groups = table["strands"].numbered.values() if "strands" in table else ()
        setting.tensioned = not all(is_untensioned(group.keyed) for group in groups)
        valid = validate(Entry(table, Origin(source, ()), Context(None)), setting)
        files_read.update(setting.files)
        if valid is None or setting.problems:
            raise _in_order(setting.problems)
        return valid


def _in_order(problems: Iterable[Problem]) -> InputError:
    return InputError(*sorted(dict.fromkeys(problems), key=lambda p: (p.file or "", p.line or 0)))


def _without_a_column(cells: dict[KeyPath, object], base: Keyed) -> Iterator[KeyPath]:
    """The items that a row would drop unseen. A lone first support or lifting point has a meaning of its own."""
    if ("supports", 1) in cells:
        yield "supports", 0
    for cuts in {list_of(path) for path in cells if "cuts" in path and path[-1] != "cuts"}:
        given = {path[: len(cuts) + 1] for path in cells}
        yield from (path for path in kept_items(base, (*cuts, 0)) if path[: len(cuts) + 1] not in given)


def _blank_items(cells: dict[KeyPath, object], columns: Iterable[KeyPath], base: Keyed) -> dict[KeyPath, object]:
    """Where a row fills part of a list of distances, its empty cells leave the base's items."""
    found: dict[KeyPath, object] = {}
    for path in (*columns, *_without_a_column(cells, base)):
        if path not in cells and (stem := list_of(path))[-1] in _DISTANCES and stem in map(list_of, cells):
            found |= {key: item for key, item in kept_items(base, path).items() if key[: len(path)] == path}
    return found


def _drops_a_lifting_point(cells: dict[KeyPath, object], columns: Iterable[KeyPath], base: Keyed) -> bool:
    """One point stands for both ends. That may not be meant beside a blank cell, or over a base that gives two."""
    left, right = ("lifting", "points", 0), ("lifting", "points", 1)
    if left not in cells or right in cells or "lifting" not in base:
        return False
    return right in columns or right in kept_items(base, right)


def _length_changes(before: Keyed, after: Keyed) -> bool:
    old, new = (peek(table.get("length"), Length) for table in (before, after))
    return isinstance(old, float) and isinstance(new, float) and not near(old, new, 0.005)


class NamedInputError(InputError):
    """The mistakes of a member whose name could be read."""

    name: str


class Loader:
    """Shared files are read once, however many members use them."""

    def __init__(self, overrides: Overrides | None = None, base: str | None = None) -> None:
        self.overrides = overrides or Overrides()
        self.files_read: set[str] = set()
        self._shared: dict[str, Stack] = {}
        self.base = Stack()
        if base is not None:
            self.base = self.foundation(base)

    def _extended(self, raw: dict[str, object], source: Source, chain: tuple[str, ...]) -> Stack:
        """The stack that a file or row names in `extends`."""
        entry = _ahead(raw, "extends", source)
        if not entry or not isinstance(target := entry.value, str) or not target.strip():
            return Stack()

        def refused(message: str) -> InputError:
            return InputError(entry.origin.problem(f"{quoted(target)} {message}"))

        if (file := beside(source, target)) is None:
            raise refused("is not a file; give its path from the folder of this one")
        real = os.path.realpath(file)
        chain = (*chain, os.path.realpath(source.file))
        if real in chain:
            names = " → ".join(os.path.basename(link) for link in (*chain[chain.index(real) :], real))
            raise refused(f"makes a loop ({names}); remove one extends")
        if len(chain) > limits.NESTING:
            raise refused(f"makes nesting over the limit of {limits.NESTING} files; join some")
        if file not in self._shared:
            self._shared[file] = self._read(file, Stack(), chain).judged()
        return self._shared[file]

    def _read(self, file: str, base: Stack, chain: tuple[str, ...]) -> Stack:
        self.files_read.add(file)
        source = MemberSource(file, UNREADABLE)
        return base.under(self._extended(source.parsed.data, source, chain)).with_file(source)

    def foundation(self, file: str) -> Stack:
        """A file that many members will be laid over. Its own mistakes are raised now, and not for each of them."""
        stack = self._read(file, self.base, ()).judged()
        if stack.problems:
            raise _in_order(stack.problems)
        return stack

    def row_stack(self, row: "ScheduleRow") -> Stack:
        cells, grid = row.values(), row.schedule.grid
        below = self.base.under(self._extended(raw := nest(cells), row, ()))
        if blanks := _blank_items(cells, row.schedule.paths.values(), below.table):
            raw = nest(blanks | cells)
        stack = below.patched(raw, row, grid.marks)
        doubts = []
        if "l" not in str(blanks.get(("supports", 1), "L")).lower() and _length_changes(below.table, stack.table):
            doubts.append("length is changed, but a blank cell leaves the right support where it was")
        if _drops_a_lifting_point(cells | blanks, row.schedule.paths.values(), below.table):
            doubts.append("the row gives no right lifting point, so it moves with the left one; give both")
        stack = stack._replace(cautions=(*stack.cautions, *(Caution("stale-value", doubt) for doubt in doubts)))
        lists = ((stem, entry_at(below.table, stem)) for stem in dict.fromkeys(map(list_of, blanks)))
        borrowed = tuple((stem, entry) for stem, entry in lists if entry)
        return stack._replace(problems=(*grid.strays(row.row), *stack.problems), borrowed=borrowed)

    def build(self, stack: Stack, row: "ScheduleRow | None" = None) -> Member:
        source: Source = row or stack.files[-1]
        name = row.fallback_name if row else stem(source.file)
        try:
            valid = stack.validated(source, self.overrides, self.files_read)
        except InputError as error:
            named = NamedInputError(*error.errors)
            named.name = str(peek(stack.table.get("name"), Text) or name)
            raise named from None
        return valid.record(name, row.row.number if row else None, {each.file: each.content for each in stack.files})

    def load(self, file: str) -> Member:
        return self.build(self._read(file, self.base, ()).judged("units", "prestress"))
