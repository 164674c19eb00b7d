"""Check the bond of prestressing strand.

    import strandcli

    result = strandcli.check(strandcli.load("member.toml"))
    print(result.verdict)

The names in `__all__` are kept from one release to the next. Everything else in the package may change.
"""

import importlib
from typing import TYPE_CHECKING

from strandcli.version import __version__

if TYPE_CHECKING:
    from strandcli.api import InputError, Member, Result, check, load
else:

    def __getattr__(name):
        # Imported on first use, so that the command line does not pay for it.
        if name in __all__:
            return getattr(importlib.import_module("strandcli.api"), name)
        raise AttributeError(f"module 'strandcli' has no attribute {name!r}")

    def __dir__():
        return __all__


__all__ = ["InputError", "Member", "Result", "__version__", "check", "load"]
