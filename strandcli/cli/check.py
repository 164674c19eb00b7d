"""strandbond check"""

from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.problems import refusal


def check(
    paths: options.Paths,
    methods: options.Methods = None,
    governs: options.Governs = None,
    code: options.Code = None,
    units: options.Units = None,
    explain: Annotated[bool, typer.Option("--explain", help="Work each equation, for its governing case.")] = False,
    full: Annotated[
        bool, typer.Option("--full", help="As --explain, with every line for every group, method and point.")
    ] = False,
    strict: options.Strict = False,
    form: Annotated[
        str | None,
        typer.Option("--format", metavar="NAME", help="table (the default), json, csv, xlsx, junit or github."),
    ] = None,
    as_json: options.Json = False,
    output: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write the results to a file. One named .xlsx gets a workbook.")
    ] = None,
    base: options.Base = None,
    excludes: options.Excludes = None,
    members_only: Annotated[
        bool, typer.Option("--members-only", help="Pass over files that are plainly neither members nor schedules.")
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Processes for a large batch. Default: one for each core."),
    ] = None,
) -> int:
    """Check members, and compare the methods."""
    from strandcli.cli.stream import Request, check_paths
    from strandcli.output.formats import NAMES
    from strandcli.output.formats.base import Settings

    if form is None and not as_json and output and output.lower().endswith(".xlsx"):
        form = "xlsx"
    name = options.output_format(form, as_json, NAMES)
    if name == "xlsx" and output is None:
        raise refusal("xlsx is written to a file; add --output results.xlsx", key="--format")
    explain = explain or full
    if explain and name not in ("table", "json"):
        raise refusal(
            f"has no place in --format {name}; use it with table or json", key="--full" if full else "--explain"
        )
    settings = Settings(strict, full=full)
    if name == "table" and output is None:
        from strandcli.output.terminal.blocks import Screen

        settings = settings._replace(**Screen.of_stdout()._asdict())
    asked = Request(options.overrides(methods, governs, code, units), base, explain, name, settings, members_only)
    return check_paths(paths, excludes or (), asked, output, jobs)
