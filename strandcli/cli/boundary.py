"""How every command ends: with an exit code and, at worst, a clear message."""

import contextlib
import errno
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
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls it an invalid argument."""
    invalid = error.errno == errno.EINVAL and error.filename is None and not sys.stdout.isatty()
    return invalid or isinstance(error, BrokenPipeError)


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
        except OSError as error:
            code = PIPE_CLOSED if _is_closed_pipe(error) else 2
            if code == 2:
                report_error(f"{error.filename or 'the output'}: {error.strerror}")
            _drop_output()
        except Exception as error:
            report_error(f"strandbond itself failed ({error!r}); please report it, with the input")
            code = 2
        raise typer.Exit(code)

    return run
