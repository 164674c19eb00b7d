"""The command line. Each command parses, calls, prints and chooses the exit code.

Commands import what they need when they run, so that none slows the start of another.
"""

from typing import Annotated

import typer

from strandcli.cli import accuracy, check, fit, init, measure, methods, report, schema, sweep
from strandcli.cli.boundary import guarded
from strandcli.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (
    check.check,
    methods.methods,
    init.init,
    schema.schema,
    report.report,
    sweep.sweep,
    accuracy.accuracy,
    fit.fit,
    measure.measure,
):
    app.command()(guarded(command))


def _show_version(asked: bool) -> None:
    if asked:
        print(f"strandbond {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check the transfer and development length of prestressing strand.

    Exit codes: 0 nothing failed, 1 a check failed, 2 bad input or usage.
    """


def main() -> None:
    app(prog_name="strandbond")
