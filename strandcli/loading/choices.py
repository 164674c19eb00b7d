"""Choices as they are spoken. Letter case, spaces and punctuation never matter."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from strandcli.problems import nearest, quoted

_WORDS = {
    "US": "imperial, US customary",
    "SI": "metric",
    "beam": "girder, joist, lintel, purlin, tee, double tee, inverted tee, box",
    "slab": "plank, hollow core",
    "normal": "normalweight, normalweight concrete, NW, NWC",
    "lightweight": "lightweight concrete, sand-lightweight, all-lightweight, LW, LWC",
    "low": "low relaxation, low lax, lo-lax, LR",
    "none": "uncoated",
    "epoxy": "epoxy coated",
    "strand": "7-wire, seven-wire",
    "wire": "indented wire",
    "sudden": "flame cut",
    "S": "Class S, CEM 32.5 N, CEM I 32.5 N",
    "N": "Class N, CEM 32.5 R, CEM I 32.5 R, CEM 42.5 N, CEM I 42.5 N",
    "R": "Class R, CEM 42.5 R, CEM I 42.5 R, CEM 52.5 N, CEM I 52.5 N, CEM 52.5 R, CEM I 52.5 R",
    "pci": "PCI handbook, PCI design handbook",
    "hook": "hooked, standard hook, 90 hook, 180 hook",
    "A": "Class A",
    "B": "Class B",
    "rectangle": "rectangular, rect, square",
    "tee": "T, single tee",
    "double-tee": "TT, DT, double T",
    "inverted-tee": "IT, inverted T",
    "hollow-core": "HC, hollow core plank",
    "octagon": "octagonal",
    "circle": "circular, round, hollow circle, hollow circular, hollow round, spun",
    "aashto-lrfd-2020": "AASHTO LRFD 9, AASHTO LRFD 9th, AASHTO LRFD 9th ed, AASHTO LRFD 9th edition",
}
# What a code is called, apart from its year.
_CODES = {
    "aci-318": "ACI 318, ACI 318M, ACI",
    "aashto-lrfd": "AASHTO LRFD, AASHTO, LRFD",
    "en-1992": "EN 1992-1-1, EN 1992, EC2, Eurocode 2, Eurocode",
}
# What may be said before the name of a standard shape.
_AGENCIES = {r"tx\d": "TxDOT", r"wf\d": "WSDOT", r"fib-": "FDOT", r"bt-|[bs]i[iv]*-": "AASHTO, PCI, AASHTO-PCI"}
_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi")
# What may follow a name. A standard shape takes only its own nouns: a Type II slab is no Type II girder.
_NOUNS = {r"b[iv]+-": "box, box beam, box girder", r"s[iv]+-": "slab, slab beam, voided slab", r"\d+dt": "double tee"}
_NOUNS |= {r"bt-": "bulb tee", r"aashto-[iv]+$": "I-beam, I-girder", r"[a-z]+$|hollow": "slab, pile"}
_ANY_NOUN = ("girder", "beam", "section")


@lru_cache(maxsize=1024)
def squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())


def spellings(choice: str) -> list[str]:
    """Every way to say a choice."""
    found = [choice, *(_WORDS[choice].split(", ") if choice in _WORDS else ())]
    family, _, last = choice.rpartition("-")
    if choice in _CODES:
        found += _CODES[choice].split(", ")
    elif family in _CODES:
        years = ("", last, last[-2:], ("20" if last < "50" else "19") + last if len(last) == 2 else last)
        found += [f"{name} {year}".strip() for name in _CODES[family].split(", ") for year in years]
    elif family == "aashto" and last in _NUMERALS:
        numbers = (last, _NUMERALS.index(last) + 1)
        found += [f"{start} {number}" for start in ("AASHTO Type", "AASHTO", "Type") for number in numbers]
    for start, agencies in _AGENCIES.items():
        if re.match(start, choice):
            names = (choice, f"Type {choice}", *([f"bulb tee {last}"] if family == "bt" else []))
            found += [f"{agency} {name}".strip() for agency in ("", *agencies.split(", ")) for name in names]
    return list(dict.fromkeys(found))


def nouns(choice: str) -> list[str]:
    own = (noun for start, words in _NOUNS.items() if re.match(start, choice) for noun in words.split(", "))
    return [*_ANY_NOUN, *own]


@cache
def _meanings(choices: tuple[str, ...]) -> dict[str, list[str]]:
    meanings: dict[str, list[str]] = {}
    for choice in choices:
        for word in dict.fromkeys(map(squeezed, spellings(choice))):
            meanings.setdefault(word, []).append(choice)
    return meanings


def names_its_edition(typed: object, code: str) -> bool:
    return squeezed(str(typed)).endswith(code[-2:])


def _stem(word: str) -> str:
    return re.sub(r"\d+[a-z]{0,2}$", "", word)


def pick(value: object, choices: Iterable[str], listing: str = "") -> str:
    """The choice that was meant. `listing` says where to find the choices, if they are too many to show."""
    choices = tuple(choices)
    if value in choices:
        return str(value)
    word, meanings = squeezed(value[:80]) if isinstance(value, str) else "", _meanings(choices)
    meant = meanings.get(word) or [
        choice
        for end in range(1, len(word))
        for choice in meanings.get(word[:end], ())
        if word[end:] in map(squeezed, nouns(choice))
    ]
    meant = list(dict.fromkeys(meant))
    if len(meant) == 1:
        return meant[0]
    if meant:
        raise ValueError(f"may mean {' or '.join(meant)}; write the one that you mean")
    if "polygon" in choices and re.fullmatch("(i|l|u|[uit]{2}|ledger|spandrel|channel)(beam|section|girder)?", word):
        raise ValueError(
            'is not a choice; name a shape that `strandbond sections` lists, or use "polygon" with outline'
        )
    # Another edition of a code, or another size of a shape, is no slip of the pen.
    stem = _stem(word)
    kin = dict.fromkeys(each for said, some in meanings.items() if stem and _stem(said) == stem for each in some)
    if kin and stem != word and any(re.search(r"\d", each) for each in kin):
        raise ValueError(f"is not a choice: this program has only {', '.join(kin)} of that name")
    if "en-1992-2004" in choices and re.search("en1992|ec2|eurocode", word):
        raise ValueError('is not a choice; give "en-1992-2004", and a national annex\'s values under [factors]')
    begun = [choice for choice in choices if len(word) > 2 and squeezed(choice).startswith(word)]
    close = begun or meanings.get(nearest(word, meanings, 0.7) or "", [])
    hint = f"did you mean {' or '.join(map(quoted, close[:8]))}? Use" if close else "use"
    listing = ", ".join(choices) if len(choices) < 20 else listing or "the IDs that `strandbond methods` lists"
    raise ValueError(f"is not a choice; {hint} one of {listing}")
