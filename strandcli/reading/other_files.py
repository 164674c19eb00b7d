"""Tell a TOML or YAML file that is plainly something else, such as mkdocs.yml, from a member with mistakes in it."""

import re

from strandcli import limits
from strandcli.problems import InputError, nearest
from strandcli.reading.member_file import suffix
from strandcli.reading.text import decode, read_bytes

# Other programs' files may not parse here, so the keys are found by their look.
_KEY = re.compile(r"""(?m)(?:^[ \t-]*(?:\[+ *)?|[{,] *)["']?([\w'-]+)["']? *[=:.\]]""")
_TOP = re.compile(r"""(?m)^["']?([\w'-]+)["']? *[=:]""")
_TABLE = re.compile(r"""(?m)^[ \t]*\[+ *["']?([\w-]+)""")
_ANYWHERE = {"fc", "fci", "f'c", "f'ci", "fck", "fpj", "fsi", "fse", "embedment"}
_TELLING = ("strands", "prestress", "concrete", "stirrups", "length")  # misspelt too
_AT_THE_TOP = {"section", "bars", "rebar", "deck", "loads", "critical", "waivers", "supports", "bearing", "governs"}
_SHARED = {"format", "name", "mark", "kind", "code", "release", "methods", "units"}  # with many other programs
_VALUES = re.compile(r"""(?mi)^ *(?:units *[=:] *["']?(?:us|si)\b|extends *[=:].*\.(?:toml|ya?ml))""")


def is_something_else(file: str) -> bool:
    """In doubt it is a member, so that its mistakes are reported."""
    try:
        text = decode(read_bytes(file, limits.SCHEDULE_BYTES, ""), file).lower()[: limits.FILE_BYTES]
    except InputError:
        return False
    if suffix(file) == ".toml":
        top = {*_TOP.findall(_TABLE.split(text, 1)[0]), *_TABLE.findall(text)}
    else:
        top = set(_TOP.findall(text))
    keys = set(_KEY.findall(text))
    top = top or keys
    if keys & _ANYWHERE or top & _AT_THE_TOP or (top and top <= _SHARED) or _VALUES.search(text):
        return False
    return not any(nearest(key, _TELLING, 0.8) for key in top)
