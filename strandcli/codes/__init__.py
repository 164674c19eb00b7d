"""The design codes. Each is one file of this folder, which holds all that differs from one code to another."""

import importlib
import os

from strandcli.codes._code import Code

_FILES = sorted(name[:-3] for name in os.listdir(__path__[0]) if name.endswith(".py") and name[0].isalpha())
CODES: dict[str, Code] = {
    code.id: code for code in (importlib.import_module(f"{__name__}.{name}").CODE for name in _FILES)
}
DEFAULT_CODE = "aci-318-19"

__all__ = ["CODES", "DEFAULT_CODE", "Code"]
