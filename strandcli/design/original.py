"""The user's member, and the document that lays a draft over it. Every candidate is loaded from such a document."""

import os
from typing import NamedTuple

from strandcli.design.draft import COPY, Draft, Written
from strandcli.loading.keys import keys_of
from strandcli.loading.layers import Entry, Keyed
from strandcli.loading.loader import Loader
from strandcli.loading.merge import spread_prestress
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.member.model import Member
from strandcli.problems import KeyPath, Problem, dotted, refusal
from strandcli.reading.member_file import SCHEDULE_SUFFIXES, suffix
from strandcli.units import US, Units

Document = dict[str, object]


class _Proposed(NamedTuple):
    """The source of a draft's values."""

    file: str

    def line(self, path: KeyPath) -> None:
        return None

    def problem(self, path: KeyPath, message: str) -> Problem:
        return Problem(self.file, None, None, dotted(path), message)


def _bare_number(value: object) -> float | None:
    try:
        return float(value.replace(",", ".")) if isinstance(value, str) else float(str(value))
    except ValueError:
        return None


def _as_typed(table: Keyed, model: type[Table], units: Units) -> Document:
    """A bare number from a file in other units is given its unit."""
    found: Document = {}
    for name, entry in table.items():
        key, own, found[name] = keys_of(model)[name], entry.context.units, entry.value
        if key.table:
            found[name] = _as_typed(entry.keyed, key.table, units)
        elif own and own is not units and key.value and (spec := key.value.quantity) and spec.bare:
            number = _bare_number(entry.value)
            if number or (number is None and not any(c.isalpha() or c in "%\"'#″′" for c in str(entry.value))):
                in_psi = own is US and spec.kind == "stress" and number and not spec.holds(number)
                found[name] = f"{entry.value} {'psi' if in_psi else own.labels[spec.kind]}"
    return found


def _plain(edits: dict[str, Written]) -> Document:
    return {name: list(value) if isinstance(value, tuple) else value for name, value in edits.items() if name != COPY}


class Original:
    """Raises InputError if the file is not a valid member."""

    def __init__(self, file: str) -> None:
        if os.path.isdir(file) or suffix(file) in SCHEDULE_SUFFIXES:
            raise refusal("is not one member file; give a .toml or .yaml file that holds the member to mend", file)
        self.file, self.loader = file, Loader()
        self.member = self.loader.load(file)
        self.units = self.member.units
        self._stack = self.loader.foundation(file)
        self._spread = spread_prestress(self._stack.table)

    def entry(self, *path: str | int) -> Entry | None:
        """A value as it was typed. A group has the keys of [prestress] too."""
        entry = self._spread.get(str(path[0]))
        for part in path[1:]:
            entry = entry and (entry.numbered.get(part) if isinstance(part, int) else entry.keyed.get(part))
        return entry

    def places(self, draft: Draft, *path: str) -> list[int]:
        """The place in the draft of each item of a list, in the order that its member has them."""
        entry = self.entry(*path)
        return draft.places(path, len(entry.numbered) if entry else 0)

    def _items(self, draft: Draft, path: tuple[str, ...], given: Entry | None, model: type[Table]) -> list[Document]:
        """A list replaces the one under it, so it is written whole."""
        items, own = [], given.numbered if given else {}
        for number, place in enumerate(self.places(draft, *path)):
            edits = draft.under(*path, place)
            source = own.get(int(str(edits.get(COPY, place))))
            item = (_as_typed(source.keyed, model, self.units) if source else {}) | _plain(edits)
            if number != place and "name" not in item:  # its name was its number
                item["name"] = str(place + 1)
            if item.get("debond") == 0 and not self._is_shared("debond"):
                del item["debond"]
            order = [name for name in ("name", "count", "size") if name in item]
            items.append({name: item[name] for name in (*order, *item)})
        return items

    def _is_shared(self, name: str) -> bool:
        return "prestress" in self._stack.table and name in self._stack.table["prestress"].keyed

    def _table(self, draft: Draft, path: tuple[str, ...], given: Keyed, model: type[Table]) -> Document:
        table = _plain(draft.under(*path))
        edited = {key[len(path)] for key, _ in draft.edits if key[: len(path)] == path}
        for name, key in keys_of(model).items():
            if name in edited and key.table and key.many:
                table[name] = self._items(draft, (*path, name), given.get(name), key.table)
            elif name in edited and key.table:
                table[name] = self._table(draft, (*path, name), given[name].keyed, key.table)
        return table

    def document(self, draft: Draft) -> Document:
        """What a file that extends the original must say."""
        return self._table(draft, (), self._stack.table, MemberFile)

    def build(self, draft: Draft) -> Member:
        """Raises InputError if the changed member is not valid."""
        if not draft.edits:
            return self.member
        return self.loader.build(self._stack.patched(self.document(draft), _Proposed(self.file)))
