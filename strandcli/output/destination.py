"""Write a file whole or not at all, and never over an input."""

import contextlib
import os
import stat
import tempfile
from collections.abc import Collection, Iterator
from typing import BinaryIO

from strandcli.problems import refusal


def _refuse_input(path: str, inputs: Collection[str]) -> None:
    for other in inputs:
        with contextlib.suppress(OSError, ValueError):
            if os.path.samefile(path, other):
                raise refusal("is an input, and is never written over; name another file for the output", path)


def _mode(path: str) -> int:
    if os.path.exists(path):
        return stat.S_IMODE(os.stat(path).st_mode)
    mask = os.umask(0)
    os.umask(mask)
    return 0o666 & ~mask


@contextlib.contextmanager
def replacing(path: str, inputs: Collection[str]) -> Iterator[BinaryIO]:
    """A stream that takes the place of `path` once the block ends well. `inputs` may grow meanwhile."""
    _refuse_input(path, inputs)
    draft = None
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            with open(path, "wb") as stream:  # a device or a pipe cannot be replaced
                yield stream
            return
        target = os.path.realpath(path)
        handle, draft = tempfile.mkstemp(prefix=".strandbond-", dir=os.path.dirname(target))
        with os.fdopen(handle, "wb") as stream:
            yield stream
            stream.flush()
            os.fsync(handle)
        if os.path.exists(target):
            _refuse_input(path, inputs)
        os.chmod(draft, _mode(target))
        os.replace(draft, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        remedy = "check that its folder exists, that it is not open elsewhere, and that you may write there"
        raise refusal(f"cannot be written ({error.strerror}); {remedy}", path) from None
    finally:
        if draft:
            with contextlib.suppress(OSError):
                os.unlink(draft)
