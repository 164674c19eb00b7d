"""TOML, with a remedy for each slip of the pen. A bad line is set aside, so that the rest is still read."""

import re
import tomllib
from collections.abc import Callable
from functools import partial

from strandcli import limits
from strandcli.problems import InputError, KeyPath, Problem, dotted, refusal
from strandcli.reading.parsed import TOO_DEEP, Parsed
from strandcli.reading.toml_limits import refuse_excess
from strandcli.reading.toml_lines import key_lines

_SET_ASIDE = "\0set aside"
_PLACE = re.compile(r" \(at (?:line (\d+), column (\d+)|end of document)\)")
_PAIR = re.compile(r"""\s*([^=\[#"']*?[\w'′’]*|"[^"]*")\s*=\s*(.*)""")
_PRIMED_KEY = re.compile(r"""^([ \t]*)(f['′’]ci?)(?=[ \t]*=)""", re.IGNORECASE)
_ATTEMPTS = 30


def _remedy(reason: str, value: str) -> str:
    value = re.sub(r"\s+#[^\"']*$", "", value).strip()[:80]
    if reason.startswith(("Cannot overwrite", "Duplicate")):
        return "is a duplicate key; keep one"
    if re.fullmatch(r'"[^"]*\d[^"]*""|[\d./ ½⅜\'-]+"', value):
        inner = value[1:-2] if value.startswith('"') else value[:-1]
        spelt = re.sub(r"' ?-? ?", " ft ", inner)
        return f'{value} has an inch mark, which TOML takes for a quote; write "{spelt} in"'
    if re.search(r'\d""', value):
        return f'{value} has an inch mark, which TOML takes for a quote; write in for it, like "6 in"'
    if not value or value.startswith("#"):
        return 'has no value; # starts a comment, so put a bar size in quotes, like "#9"' if value else "has no value"
    if value.lower() in ("true", "false"):
        return f"{value} must be in small letters; write {value.lower()}"
    if value[0] in "“”‘’":
        return f"{value} is in curly quotes; type straight ones"
    if value[0] not in "\"'[{":
        return f'{value} needs quotes; write "{value}"'
    return f"{value} is not valid TOML ({reason}); check its brackets, and put each quantity with a unit in quotes"


def _mark(value: object, depth: int, bad: object, file: str) -> object:
    if depth > limits.NESTING:
        raise refusal(TOO_DEEP, file, 1)
    if isinstance(value, dict):
        return {key: _mark(item, depth + 1, bad, file) for key, item in value.items()}
    if isinstance(value, list):
        return [_mark(item, depth + 1, bad, file) for item in value]
    return bad if value == _SET_ASIDE else value


def _with_full_keys(problems: list[Problem], lines: Callable[[], dict[KeyPath, int]]) -> list[Problem]:
    keys = {line: dotted(path) for path, line in lines().items()} if problems else {}
    return [problem._replace(key=keys.get(problem.line or 0) or problem.key) for problem in problems]


def parse_toml(text: str, file: str, bad: object) -> Parsed:
    """`bad` takes the place of each value that could not be read."""
    refuse_excess(text, file)
    rows = text.split("\n")
    problems: list[Problem] = []
    while len(problems) < _ATTEMPTS:
        text = "\n".join(rows)
        try:
            data = tomllib.loads(text)
        except tomllib.TOMLDecodeError as error:
            place = _PLACE.search(str(error))
            reason = _PLACE.sub("", str(error))
            line, column = (int(place[1]), int(place[2])) if place and place[1] else (len(rows), None)
        except ValueError:
            raise refusal("holds a number too long to read; correct it", file, 1) from None
        else:
            lines = partial(key_lines, text)
            marked = {key: _mark(value, 1, bad, file) for key, value in data.items()}
            return Parsed(marked, lines, _with_full_keys(problems, lines))
        row = rows[line - 1]
        if _PRIMED_KEY.match(row):
            # Engineers write f'c, which TOML allows only in quotes.
            rows[line - 1] = _PRIMED_KEY.sub(r'\1"\2"', row)
            continue
        pair = _PAIR.fullmatch(row[:500])
        if problems and problems[-1].line == line:
            break
        if pair is None:
            problems.append(Problem(file, line, column, None, _line_remedy(reason, row)))
            break
        remedy = _remedy(reason, pair[2])
        problems.append(Problem(file, line, column, pair[1].strip('"') or None, remedy))
        rows[line - 1] = "" if "duplicate" in remedy else f'{pair[1]} = "\\u0000set aside"'
        if len(text) > 100_000 or pair[2].count("[") > pair[2].count("]"):
            break
    raise InputError(*problems)


def _line_remedy(reason: str, row: str) -> str:
    shown = row.strip()[:60] or "the end of the file"
    if "twice" in reason:
        return f"{shown} is a duplicate table; join the two, or use double brackets for groups, like [[strands]]"
    return f"{shown} is not valid TOML ({reason}); write key = value, and close each quote and bracket"
