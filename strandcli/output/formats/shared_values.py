"""What the passes of a batch took from a base, or from a file that they extend.

One member's table shows its inputs. A line for each does not, so a value that should have changed would go unseen.
"""

from collections.abc import Iterator

from strandcli.output.formats.gaps import Tally
from strandcli.problems import KeyPath, dotted, quoted
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused

Value = tuple[str, str, str]  # the file, the table, and the key with its value as typed
Taken = tuple[tuple[Value, str], ...]  # each with the member's name


def _value(file: str, table: KeyPath, key: str, value: object) -> Value:
    return file, dotted(table) or "", f"{key} {value if isinstance(value, str) else quoted(value)}"


def taken_by(result: Outcome | Refused) -> Taken:
    if isinstance(result, Refused) or result.verdict != "pass":
        return ()
    values = (_value(*each) for each in result.member.inherited)
    return tuple((value, result.member.name) for value in dict.fromkeys(values))


class SharedValues:
    def __init__(self) -> None:
        self.users: Tally[str] = Tally()
        self.values: Tally[Value] = Tally()

    def add(self, taken: Taken) -> None:
        self.users.add(dict.fromkeys((file, name) for (file, _, _), name in taken))
        self.values.add(taken)

    def by_file(self) -> Iterator[tuple[str, list[str]]]:
        """Each file, and a line for each of its tables. A value that only some took names them."""
        tables: dict[str, dict[str, list[str]]] = {}
        for value, count in self.values.counts.items():
            file, table, text = value
            some = f" ({self.values.members(value)})" * (count < self.users.counts[file])
            tables.setdefault(file, {"": []}).setdefault(table, []).append(text + some)
        for file, lines in tables.items():
            texts = [f"{table}: " * bool(table) + ", ".join(values) for table, values in lines.items() if values]
            yield file, texts
