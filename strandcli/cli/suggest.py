"""strandbond suggest"""

import contextlib
import sys
import time
from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.cli.progress import LONG_RUN

_LOGGED_EVERY = 5.0  # seconds, where standard error is not a terminal


class _NothingToWriteError(Exception):
    """Leaves the output as it was."""


class _Progress:
    """On a terminal, one line that is redrawn. In a log, a line now and then."""

    def __init__(self, most_checks: int, most_steps: int) -> None:
        self.most, self.redrawn, self.shown = (most_checks, most_steps), sys.stderr.isatty(), ""
        self.due = time.monotonic() + (LONG_RUN if self.redrawn else _LOGGED_EVERY)

    def __call__(self, trying: str, checks: int, steps: int) -> None:
        if (now := time.monotonic()) < self.due:
            return
        used = max(checks / self.most[0], steps / self.most[1])
        line = f"{used:.0%} of the search's limit: trying {trying}"[:79]
        if self.redrawn:
            print(f"\r{line:<{len(self.shown)}}", end="", file=sys.stderr, flush=True)
            self.due, self.shown = now + 0.1, line
        else:
            print(line, file=sys.stderr, flush=True)
            self.due = now + _LOGGED_EVERY

    def close(self) -> None:
        if self.shown:
            print(f"\r{' ' * len(self.shown)}\r", end="", file=sys.stderr, flush=True)


def suggest(
    file: Annotated[str, typer.Argument(metavar="FILE", help="One member file. It is never changed.")],
    changes: Annotated[
        list[str] | None,
        typer.Option(
            "--change",
            metavar="LEVER",
            help="debond, fci, top-bars, count, size or length. Repeatable. Default: those that bear on what fails.",
        ),
    ] = None,
    every_method: Annotated[
        bool, typer.Option("--every-method", help="Pass under every method compared, or else under the most.")
    ] = False,
    output: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write the best as a member file that extends the original.")
    ] = None,
    as_json: options.Json = False,
) -> int:
    """Propose the least change that makes a member pass.

    The search stops after 1,000 checks, or 300,000 steps among patterns of sleeves. Exit codes: 0 it has a proposal,
    or the member already passes; 1 it found none; 2 bad input.
    """
    from strandcli.design import judge, search
    from strandcli.design.original import Original
    from strandcli.output.destination import replacing
    from strandcli.output.proposal_file import path_to_original, proposal_text

    asked = [options.chosen("--change", name, [lever.name for lever in search.LEVERS]) for name in changes or ()]
    original = Original(file)
    extends = "" if output is None else path_to_original(file, output)
    # The output is opened first, so that one that cannot be written is refused before the search.
    destination = replacing(output, original.loader.files_read) if output else contextlib.nullcontext()
    with contextlib.suppress(_NothingToWriteError), destination as stream:
        with contextlib.closing(_Progress(judge.MOST_CHECKS, judge.MOST_STEPS)) as progress:
            found = search.suggest(original, asked, every_method, progress)
        if not (stream and output and found.proposals):
            raise _NothingToWriteError
        stream.write(proposal_text(found.proposals[0], extends, output).encode())
    if as_json:
        from strandcli.output.formats.suggestions import suggestions_json

        print(suggestions_json(found), end="")
    else:
        from strandcli.output.terminal.blocks import show
        from strandcli.output.terminal.suggestions import suggestions_page

        show(suggestions_page(found, output))
    return int(found.nearest is not None)
