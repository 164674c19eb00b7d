"""YAML, built from the parser's events. Every scalar stays the text that was typed, so 010 keeps its zero."""

import re
from collections import Counter
from collections.abc import Iterator

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from strandcli import limits
from strandcli.problems import Caution, InputError, KeyPath, Problem, dotted, refusal
from strandcli.reading.parsed import STOP_AT_LISTS, STOP_AT_TABLES, TOO_DEEP, TOO_MANY_POINTS, TOO_MANY_TABLES, Parsed

_NULLS = ("", "~", "null", "Null", "NULL")

_CUT_NOTE = re.compile(r"(?m)^[^#\n]*: +(\d+ ?[-x]? +# ?\d\d?)\b")  # such as 6 #8


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.stream: Iterator[events.Event] = iter(YAML(typ="safe").parse(text))
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.problems: list[Problem] = []
        self.cautions = [
            Caution("bar-number", f'in YAML, # starts a comment; if "{note}" is a count and a size, put it in quotes')
            for note in _CUT_NOTE.findall(text)
        ]
        self.anchors: dict[str, tuple[object, int, int]] = {}  # the value, its size and its own depth
        self.size = 0  # as if every alias were written out
        self.deepest = 0
        self.lists: Counter[KeyPath] = Counter()  # within each key of a top-level table

    def refusal(self, event: events.Event, message: str, path: KeyPath = ()) -> InputError:
        return refusal(message, self.file, event.start_mark.line + 1, dotted(path))

    def node(self, event: events.Event, path: KeyPath) -> object:
        self.lines.setdefault(path, event.start_mark.line + 1)
        size, outer_deepest = self.size, self.deepest
        self.deepest = len(path)
        if len(path) > limits.NESTING:
            raise self.refusal(event, TOO_DEEP)
        if isinstance(event, events.AliasEvent):
            value = self.alias(event, path)
        else:
            value = self.content(event, path)
            if anchor := getattr(event, "anchor", None):
                self.anchors[anchor] = value, self.size - size, self.deepest - len(path)
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def alias(self, event: events.AliasEvent, path: KeyPath) -> object:
        if event.anchor not in self.anchors:
            raise self.refusal(event, "has an alias of no earlier anchor; quote text that starts with *", path)
        value, size, depth = self.anchors[event.anchor]
        self.size += size
        self.deepest += depth
        if self.size > limits.FILE_BYTES:
            raise self.refusal(event, "has aliases that expand past the limit of 1 MB; write the values out")
        if self.deepest > limits.NESTING:
            raise self.refusal(event, TOO_DEEP)
        return value

    def content(self, event: events.Event, path: KeyPath) -> object:
        self.size += 1
        tag = getattr(event, "tag", None)
        if tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", str(tag)):
            raise self.refusal(event, "has a YAML tag; remove it, or quote text that starts with !", path)
        if isinstance(event, events.ScalarEvent):
            self.size += len(event.value)
            return None if not event.style and event.value in _NULLS else event.value
        if isinstance(event, events.MappingStartEvent):
            return self.mapping(path)
        self.lists[path[:2]] += 1
        if self.lists[path[:2]] > STOP_AT_LISTS:
            raise refusal(TOO_MANY_POINTS, self.file, self.lines[path[:2]], dotted(path[:2]))
        items: list[object] = []
        while not isinstance(item := next(self.stream), events.SequenceEndEvent):
            items.append(self.node(item, (*path, len(items))))
            if len(items) > STOP_AT_TABLES and isinstance(items[-1], dict):
                raise self.refusal(event, TOO_MANY_TABLES, path)
        return items

    def mapping(self, path: KeyPath) -> dict[str, object]:
        table: dict[str, object] = {}
        merged: dict[str, object] = {}
        while not isinstance(key := next(self.stream), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self.refusal(key, "has a key that is not a plain word; write key: value", path)
            place = (*path, key.value)
            self.size += len(key.value)
            self.lines.setdefault(place, key.start_mark.line + 1)
            value = self.node(next(self.stream), place)
            if key.value == "<<":
                if merged:
                    message = f"the second << on line {key.start_mark.line + 1} changes nothing that the first gave"
                    self.cautions.append(Caution("unused-key", f"{message}; keep one"))
                for other in value if isinstance(value, list) else [value]:
                    if not isinstance(other, dict):
                        raise self.refusal(key, "can merge only tables; write <<: *anchor", place)
                    merged = other | merged
            elif key.value in table:
                self.problems += self.refusal(key, "is a duplicate key; keep one", place).errors
            else:
                table[key.value] = value
        return merged | table

    def document(self) -> object:
        documents: list[object] = []
        for event in self.stream:
            if isinstance(event, events.NodeEvent) and (value := self.node(event, ())) is not None:
                if documents:
                    raise self.refusal(event, "holds a second document; put each member in its own file")
                documents.append(value)
        return documents[0] if documents else {}


def parse_yaml(text: str, file: str) -> Parsed:
    builder = _Builder(text, file)
    try:
        data = builder.document()
    except (YAMLError, ValueError, AssertionError) as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        row = text.split("\n")[line - 1 : line] or [""]
        reason = getattr(error, "problem", None) or "a character that YAML does not allow"
        remedy = "indent with spaces, not tabs" if "\t" in row[0] else 'check the indents, and quote text with : or "'
        message = f"{row[0].strip()[:60] or 'this line'} is not valid YAML ({reason}); {remedy}"
        raise InputError(Problem(file, line, mark.column + 1 if mark else None, None, message)) from None
    if not isinstance(data, dict):
        raise refusal("is not a member: it must be keys and values, like units: US", file, 1)
    return Parsed(data, lambda: builder.lines, builder.problems, builder.cautions)
