"""strandbond sweep"""

import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.cli.paths import one_match


def sweep(
    file: Annotated[str, typer.Argument(metavar="FILE", callback=one_match, help="A member file.")],
    vary: Annotated[
        list[str],
        typer.Option(metavar="KEY=FROM:TO:STEP", help="Like strands.1.count=3:12:1. Several move in step."),
    ],
    methods: options.Methods = None,
    form: Annotated[str | None, typer.Option("--format", metavar="table|json|csv", help="Default: table.")] = None,
    as_json: options.Json = False,
    plot: options.Plot = None,
    per_diameter: Annotated[bool, typer.Option("--per-diameter", help="Plot lengths in diameters: Lt/db.")] = False,
) -> int:
    """Vary numeric keys of a member, and give Lt, Ld and the verdict by each method."""
    from strandcli.batch.sweep import Point, Sweep
    from strandcli.loading.loader import Loader
    from strandcli.output.formats import sweep as sweep_results
    from strandcli.output.safe_text import report_error
    from strandcli.output.terminal.blocks import show
    from strandcli.results.refused import Refused, exit_code

    name = options.output_format(form, as_json, ("table", "json", "csv"))
    loader = Loader(options.overrides(methods))
    plan = Sweep(file, vary, loader)
    codes, warned = {0}, set[str]()

    def watched() -> Iterator[Point]:
        for point in plan.points():
            codes.add(exit_code(point.result))
            for error in point.result.errors if isinstance(point.result, Refused) else ():
                report_error(f"{error} (at {sweep_results.point_title(plan, point)})")
            for warning in () if isinstance(point.result, Refused) or name == "json" else point.result.warnings:
                if warning.code not in warned:
                    warned.add(warning.code)
                    report_error(f"Warning: {warning.message} (first at {sweep_results.point_title(plan, point)})")
            yield point

    points = watched()
    if plot is not None:
        options.need_extra("matplotlib")
        from strandcli.output.plots.canvas import save
        from strandcli.output.plots.sweep import SweepPlot

        drawing = SweepPlot(plan, plot, per_diameter)
        points = drawing.noting(points)
    if name == "table":
        show(sweep_results.as_table(plan, points))
    else:
        sys.stdout.writelines((sweep_results.as_json if name == "json" else sweep_results.as_csv)(plan, points))
    if plot is not None:
        save(drawing.figure, plot, loader.files_read)
    return max(codes)
