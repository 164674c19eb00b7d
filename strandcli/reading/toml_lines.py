"""The line of each key in TOML that is known to be valid. The standard library's parser keeps none."""

import re
import tomllib

from strandcli.problems import KeyPath

_STRING = r'"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?\'{3,5}|"(?:\\.|[^"\\\n])*"|\'[^\'\n]*\''
_TOKEN = re.compile(rf"{_STRING}|#[^\n]*|[\[\]{{}}=,.\n]|[^\s\[\]{{}}=,.#\"']+", re.DOTALL)


class _Walk:
    def __init__(self, text: str) -> None:
        self.tokens: list[tuple[str, int]] = []
        line = 1
        for token in _TOKEN.findall(text + "\n"):
            if token[0] != "#":
                self.tokens.append((token, line))
            line += token.count("\n")
        self.tokens.reverse()
        self.lines: dict[KeyPath, int] = {}
        self.latest: dict[KeyPath, int] = {}  # of each array of tables

    def ahead(self, skipping: str = "") -> str:
        while self.tokens and self.tokens[-1][0] in tuple(skipping):
            self.tokens.pop()
        return self.tokens[-1][0] if self.tokens else ""

    def key(self, path: KeyPath, end: str) -> KeyPath:
        while self.ahead(".") != end:
            name, line = self.tokens.pop()
            if path in self.latest:
                path = (*path, self.latest[path])
            path = (*path, tomllib.loads(f"k = {name}")["k"] if name[0] in "\"'" else name)
            self.lines.setdefault(path, line)
        self.tokens.pop()
        return path

    def value(self, path: KeyPath) -> None:
        self.lines.setdefault(path, self.tokens[-1][1])
        if self.ahead() not in ("[", "{"):
            while self.ahead() not in (",", "]", "}", "\n", ""):
                self.tokens.pop()
            return
        is_array, index = self.tokens.pop()[0] == "[", 0
        while self.ahead(",\n") not in ("]", "}"):
            self.value((*path, index) if is_array else self.key(path, "="))
            index += 1
        self.tokens.pop()

    def header(self) -> KeyPath:
        line = self.tokens.pop()[1]
        if self.ahead() != "[":
            return self.key((), "]")
        self.tokens.pop()
        path = self.key((), "]")
        self.tokens.pop()
        self.latest[path] = self.latest.get(path, -1) + 1
        path = (*path, self.latest[path])
        self.lines[path] = line
        return path


def key_lines(text: str) -> dict[KeyPath, int]:
    walk = _Walk(text)
    table: KeyPath = ()
    while token := walk.ahead("\n"):
        if token == "[":
            table = walk.header()
        else:
            walk.value(walk.key(table, "="))
    return walk.lines
