"""How every command ends: with an exit code and, at worst, a clear message."""

import functools
import io
import os
import sys
from collections.abc import Callable

import typer

from strandcli.output.safe_text import report_error
from strandcli.problems import InputError

INTERRUPTED, PIPE_CLOSED = 130, 141


def _use_utf8() -> None:
    """Redirected output on Windows would otherwise be in a code page that has no Greek."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _drop_output() -> None:
    """Nothing more can be written, and Python would complain of that as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def guarded(command: Callable[..., int]) -> Callable[..., None]:
    @functools.wraps(command)
    def run(**options: object) -> None:
        _use_utf8()
        try:
            code = command(**options)
            sys.stdout.flush()
        except InputError as error:
            for problem in error.errors:
                report_error(str(problem))
            code = 2
        except KeyboardInterrupt:
            code = INTERRUPTED
        except BrokenPipeError:
            _drop_output()
            code = PIPE_CLOSED
        except OSError as error:
            report_error(f"{error.filename or 'the output'}: {error.strerror}")
            _drop_output()
            code = 2
        except Exception as error:
            report_error(f"strandbond itself failed ({error!r}); please report it, with the input")
            code = 2
        raise typer.Exit(code)

    return run
