"""Rewrite the parts of the README and the manual that come from the program: python docs/update.py

Each lies between `<!-- made: NAME -->` and `<!-- end -->`. A test fails when one is out of date.
The README's picture of a report is drawn again too.
"""

import re
import tempfile
from pathlib import Path

from strandcli.checks.run import check_member
from strandcli.loading.key_names import ALIASES
from strandcli.loading.keys import keys_of
from strandcli.loading.loader import Loader
from strandcli.loading.schema import accepted
from strandcli.loading.starter import starter_text
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.member import catalogue
from strandcli.methods.registry import STRAND_METHODS
from strandcli.output.report.pdf import make_report
from strandcli.output.terminal.accuracy_tables import SCORE_HEADINGS, by_title, score_cells
from strandcli.output.terminal.blocks import Screen
from strandcli.output.terminal.member_table import member_table
from strandcli.output.terminal.method_pages import facts, sections
from strandcli.research.accuracy import predictions, scores, strand_kind
from strandcli.research.specimens import shipped_specimens
from strandcli.units import MM

ROOT = Path(__file__).parent.parent


def _table(*rows: tuple[str, ...]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def _keys(model: type[Table], title: str, about: str) -> list[str]:
    keys = keys_of(model)
    rows = [(f"`{name}`", key.description, accepted(key.value)) for name, key in keys.items() if key.value]
    blocks = [f"### {title}", about, _table(("Key", "Meaning", "Accepts"), *rows)]
    for name, key in keys.items():
        if key.table and name == "prestress":
            blocks += ["### `[prestress]`", key.description]
        elif key.table:
            header = f"`[[{name}]]`" if key.many else f"`[{name}]`"
            blocks += _keys(key.table, header if model is MemberFile else f"`{name}`, under {title}", key.description)
    return blocks


def keys() -> str:
    return "\n\n".join(_keys(MemberFile, "Top level", "In TOML, these stand above the first table."))


def aliases() -> str:
    rows = []
    for table, names in ALIASES.items():
        if table not in ("prestress", "confinement"):
            said = (
                f"{', '.join(f'`{each}`' for each in words.split())} for `{key}`"
                for key, words in names.items()
                if words
            )
            rows.append((f"`{table}`" if table else "Top level", "; ".join(said)))
    return _table(("Table", "Also accepted"), *rows)


def sizes() -> str:
    def listed(table: dict[float, float], unit: float = 1) -> str:
        return ", ".join(f"{size / unit:g} ({area / unit**2:g})" for size, area in table.items())

    return _table(
        ("Catalogue", "Diameter (area)"),
        ("Grade 270, in (in²)", listed(catalogue.GRADE_270)),
        ("Grade 250, in (in²)", listed(catalogue.GRADE_250)),
        ("Metric, mm (mm²)", listed(catalogue.METRIC, MM)),
        *((f"`{name}`, mm (mm²)", listed(grade.areas)) for name, grade in catalogue.DESIGNATIONS.items()),
        ("Bars, in (in²)", ", ".join(f"No. {n}: {size:g} ({area:g})" for n, (size, area) in catalogue.BARS.items())),
    )


def methods() -> str:
    blocks = []
    for title, records in sections().items():
        blocks.append(f"## {title}")
        for method in records:
            blocks += [f"### `{method.id}`: {method.title}", "\n".join(["```", *method.equations, "```"])]
            blocks.append("\n".join(f"- {label}: {text}" for label, text in facts(method)))
    return "\n\n".join(blocks)


def accuracy() -> str:
    blocks = []
    for title, rows in by_title(
        scores(predictions([*STRAND_METHODS.values()], shipped_specimens()), strand_kind)
    ).items():
        sources = ", ".join(dict.fromkeys(source for score in rows for source in score.sources))
        cells = [(f"`{score.method}`", *score_cells(score)) for score in rows]
        blocks += [f"### {title}", f"Tests from {sources}.", _table(("Method", *SCORE_HEADINGS), *cells)]
    return "\n\n".join(blocks)


def _screen(path: Path) -> list[str]:
    """The paragraphs that `check` prints."""
    return Screen().render(member_table(check_member(Loader().load(str(path))))).strip().split("\n\n")


def first_verdict() -> str:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "beam.toml").write_text(starter_text("beam", "US", path.name, False), encoding="utf-8")
        prestress = re.findall(r"\[prestress\]\n.*?(?=\n\n)", path.read_text(encoding="utf-8"), re.S)
        return "\n".join(["```toml", *prestress, "```", "", "```", _screen(path)[0], "```"])


def terminal() -> str:
    return "\n".join(["```", "\n\n".join(_screen(ROOT / "sample_inputs/debonded-girder.toml")), "```"])


def sheet_one() -> bytes:
    girder = Loader().load(str(ROOT / "sample_inputs/debonded-girder.toml"))
    return make_report([check_member(girder, explain=True)]).pictures(per_inch=110)[0]


def updated(text: str) -> str:
    parts = {part.__name__: part for part in (keys, aliases, sizes, methods, accuracy, first_verdict, terminal)}
    return re.sub(
        r"(<!-- made: (\w+) -->).*?(<!-- end -->)", lambda m: f"{m[1]}\n{parts[m[2]]()}\n{m[3]}", text, flags=re.S
    )


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

if __name__ == "__main__":
    for page in PAGES:
        page.write_text(updated(page.read_text(encoding="utf-8")), encoding="utf-8")
    (ROOT / "docs/sheet-one.png").write_bytes(sheet_one())
