"""Options that several commands share."""

import importlib
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

import typer

from strandcli.cli.paths import all_matches, one_match
from strandcli.problems import quoted, refusal

if TYPE_CHECKING:
    from strandcli.loading.loader import Overrides

Paths = Annotated[
    list[str],
    typer.Argument(metavar="PATH...", callback=all_matches, help="Member files, folders of them, or schedules."),
]
Methods = Annotated[list[str] | None, typer.Option("--method", metavar="ID", help="Use only this method. Repeatable.")]
Governs = Annotated[str | None, typer.Option(metavar="ID", help="The method whose lengths decide the verdict.")]
Code = Annotated[str | None, typer.Option(metavar="ID", help="aci-318-19, aashto-lrfd-2020 or en-1992-2004.")]
Units = Annotated[str | None, typer.Option(metavar="US|SI", help="The units that results print in.")]
Strict = Annotated[bool, typer.Option("--strict", help="Also exit 1 for a warn check or an unchecked member.")]
Base = Annotated[
    str | None, typer.Option(metavar="FILE", callback=one_match, help="A file of defaults under every member.")
]
Excludes = Annotated[
    list[str] | None, typer.Option("--exclude", metavar="GLOB", help="Skip matches in a folder. Repeatable.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Plot = Annotated[str | None, typer.Option(metavar="FILE", help="Draw a plot, as .png or .svg.")]
Sources = Annotated[
    list[str] | None,
    typer.Option("--source", metavar="NAME", help="Use only this source's tests. Repeatable."),
]


def chosen(flag: str, value: str, choices: Iterable[str]) -> str:
    from strandcli.loading.choices import pick

    try:
        return pick(value, choices)
    except ValueError as error:
        raise refusal(f"{quoted(value)} {error}", key=flag) from None


def output_format(name: str | None, as_json: bool, choices: Iterable[str]) -> str:
    found = chosen("--format", name or ("json" if as_json else "table"), choices)
    if as_json and found != "json":
        raise refusal(f"cannot go with --format {found}; give one of them", key="--json")
    return found


def overrides(
    methods: list[str] | None, governs: str | None = None, code: str | None = None, units: str | None = None
) -> "Overrides":
    from strandcli.codes import CODES
    from strandcli.loading.loader import Overrides
    from strandcli.methods.registry import METHOD_IDS
    from strandcli.units import SYSTEMS

    return Overrides(
        tuple(chosen("--method", name, METHOD_IDS) for name in methods) if methods else None,
        None if governs is None else chosen("--governs", governs, METHOD_IDS),
        None if code is None else chosen("--code", code, CODES),
        None if units is None else chosen("--units", units, SYSTEMS),
    )


def need_extra(*modules: str) -> None:
    # Plots go to files. A notebook names a backend of its own, and matplotlib will not load if that is not installed.
    os.environ.pop("MPLBACKEND", None)
    for module in modules:
        try:
            importlib.import_module(module)
        except ImportError:
            raise refusal(
                f"this needs {module}, from the report extra (strandbond[report]). "
                'In the folder of strandbond\'s source, run: pip install ".[report]"'
            ) from None
