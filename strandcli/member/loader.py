"""Load members: a file or a row, laid over what it extends and over the base."""

import os
from typing import Any

from strandcli import limits
from strandcli.member.build.whole import Overrides, build_member
from strandcli.member.layers import BAD, nest, peek, validate
from strandcli.member.model import Member
from strandcli.member.schedule import ScheduleRow
from strandcli.member.stack import Stack
from strandcli.problems import InputError, Origin, Source, quoted
from strandcli.reading.member_file import MemberSource, stem


class NamedInputError(InputError):
    """The mistakes of a member whose name could be read."""

    name: str


class Loader:
    """Shared files are read once, however many members use them."""

    def __init__(self, overrides: Overrides | None = None, base: str | None = None) -> None:
        self.overrides = overrides or Overrides()
        self.files_read: set[str] = set()
        self._shared: dict[str, Stack] = {}
        self.base = Stack({})
        if base is not None:
            self.base = self._read(base, Stack({}), ())
            if self.base.problems:
                raise InputError(*self.base.problems)

    def _extended(self, raw: dict[str, Any], source: Source, chain: tuple[str, ...]) -> Stack:
        """The stack that a file or row names in `extends`."""
        key, target = peek(raw, "extends") or ("", None)
        if not isinstance(target, str) or not target.strip():
            return Stack({})

        def refused(message: str) -> InputError:
            return InputError(source.problem((key,), f"{quoted(target)} {message}"))

        file = os.path.join(os.path.dirname(source.file), target.strip().replace("\\", "/"))
        if not os.path.isfile(file):
            raise refused("is not a file; give its path from the folder of this one")
        real = os.path.realpath(file)
        if os.path.realpath(short := os.path.normpath(file)) == real:
            file = short
        chain = (*chain, os.path.realpath(source.file))
        if real in chain:
            names = " → ".join(os.path.basename(link) for link in (*chain[chain.index(real) :], real))
            raise refused(f"makes a loop ({names}); remove one extends")
        if len(chain) > limits.NESTING:
            raise refused(f"makes nesting over the limit of {limits.NESTING} files; join some")
        if file not in self._shared:
            self._shared[file] = self._read(file, Stack({}), chain)
        return self._shared[file]

    def _read(self, file: str, base: Stack, chain: tuple[str, ...]) -> Stack:
        self.files_read.add(file)
        source = MemberSource(file, BAD)
        raw, _, syntax = source.parsed
        lower = base.under(self._extended(raw, source, chain))
        layer, problems = validate(raw, source, lower.units)
        return lower.under(Stack(layer, (*syntax, *problems), (source,)))

    def stack(self, file: str) -> Stack:
        return self._read(file, self.base, ())

    def row_stack(self, row: ScheduleRow) -> Stack:
        raw, grid = nest(row.values()), row.schedule.grid
        stack = self.base.under(self._extended(raw, row, ())).patched(raw, row, grid.marks)
        return stack._replace(problems=(*grid.strays(row.row), *stack.problems))

    def build(self, stack: Stack, row: ScheduleRow | None = None) -> Member:
        source: Source = row or stack.files[-1]
        name = row.fallback_name if row else stem(source.file)
        number = row.row.number if row else None
        try:
            return build_member(stack, Origin(source, ()), name, number, self.overrides)
        except InputError as error:
            named = NamedInputError(*error.errors)
            given = stack.table["name"].value if "name" in stack.table else None
            named.name = given if isinstance(given, str) else name
            raise named from None

    def load(self, file: str) -> Member:
        return self.build(self.stack(file))
