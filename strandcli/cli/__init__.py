"""The command line. Each command parses, calls, prints and chooses the exit code.

Commands import what they need when they run, so that none slows the start of another.
"""

import importlib
import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from strandcli.cli.boundary import guarded
from strandcli.cli.help import Command, Commands
from strandcli.version import __version__

# Each is the function of that name, in the module of that name.
COMMANDS = (
    "check",
    "suggest",
    "methods",
    "sections",
    "init",
    "schema",
    "report",
    "sweep",
    "accuracy",
    "fit",
    "measure",
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"strandbond {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check the transfer and development length of prestressing strand.

    Exit codes: 0 nothing failed, 1 a check failed, 2 bad input or usage.
    """


def make_app(commands: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        cls=Commands, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(_root)
    for name in commands:
        app.command(cls=Command)(guarded(getattr(importlib.import_module(f"{__name__}.{name}"), name)))
    return app


def main() -> None:
    make_app([name for name in sys.argv[1:2] if name in COMMANDS] or COMMANDS)(prog_name="strandbond")
