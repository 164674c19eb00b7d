"""The methods' records, for the terminal and as JSON."""

from collections.abc import Iterator

from rich.console import RenderableType

from strandcli.methods.record import BASES, STEEL, BarMethod, Method
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.output.formats.json_text import Json
from strandcli.output.terminal.accuracy_tables import score_json, track_table
from strandcli.output.terminal.blocks import columns, heading, labelled, text
from strandcli.research.accuracy import CAVEAT, track_record


def sections() -> dict[str, list[Method] | list[BarMethod]]:
    strands = STRAND_METHODS.values()
    return {
        "Steel strand: codes": [m for m in strands if m.materials == STEEL and m.code],
        "Steel strand: research": [m for m in strands if m.materials == STEEL and not m.code],
        "FRP tendons": [m for m in strands if m.materials != STEEL],
        "Deformed bars": list(BAR_METHODS.values()),
    }


def gives(method: Method | BarMethod) -> list[str]:
    if isinstance(method, BarMethod):
        return ["development"]
    return ["transfer"] * bool(method.transfer) + ["development"] * method.gives_development


def materials(method: Method | BarMethod) -> list[str]:
    return ["bar"] if isinstance(method, BarMethod) else list(method.materials)


def facts(method: Method | BarMethod) -> list[tuple[str, str]]:
    """All that a record says, apart from its equations."""
    rows = [
        ("For", ", ".join(materials(method))),
        ("Units", method.units.name),
        ("Range", "; ".join(method.range) or "none stated"),
        ("Source", method.citation),
        ("Clause", method.clause and f"{method.clause} (not checked against the printed standard)"),
        ("Basis", f"{method.basis}: {BASES[method.basis]}"),
        ("Notes", method.notes),
    ]
    if isinstance(method, Method):
        rows += [("Warning", caution.message) for caution in method.cautions]
    return [row for row in rows if row[1]]


def _records(name: str | None) -> list[Method | BarMethod]:
    """A strand method and a bar method may share an ID."""
    return [method for methods in sections().values() for method in methods if name in (None, method.id)]


def method_list() -> Iterator[RenderableType]:
    symbols = {"transfer": "Lt", "development": "Ld"}
    for title, methods in sections().items():
        yield heading(title)
        rows = [(f"{m.id:<26}", f"{' '.join(symbols[g] for g in gives(m)):<5}", m.basis, m.title) for m in methods]
        yield columns(("", "", "", ""), "lllw", rows, gap=1)
    yield heading("How each form was established")
    yield labelled(BASES.items())
    yield text("")
    yield text("`strandbond methods ID` gives a method's equation, source, range and record.")


def method_page(name: str) -> Iterator[RenderableType]:
    for method in _records(name):
        yield heading(method.id, method.title)
        yield labelled([*(("" if i else "Equation", line) for i, line in enumerate(method.equations)), *facts(method)])
        if isinstance(method, Method):
            yield heading("Track record", "measured over predicted; it never changes a verdict")
            scores = track_record(method)
            yield (track_table(scores) if scores else text("None of the shipped tests can be worked by this method."))
            yield from [text(CAVEAT)] if scores else []


def methods_json(name: str | None) -> Json:
    found = []
    for method in _records(name):
        entry: Json = {
            "id": method.id,
            "title": method.title,
            "for": materials(method),
            "gives": gives(method),
            "equations": method.equations,
            "units": method.units.name,
            "range": list(method.range),
            "citation": method.citation,
            "clause": method.clause or None,
            "basis": method.basis,
            "notes": method.notes or None,
        }
        if name:
            scores = track_record(method) if isinstance(method, Method) else []
            entry["track_record"] = [score_json(score) for score in scores]
        found.append(entry)
    return {"methods": found} | ({"caveat": CAVEAT} if name else {})
