"""Every method, by its ID."""

import importlib
import os
import re

from strandcli.methods import sources
from strandcli.methods.record import STEEL, BarMethod, Method

_FILES = sorted(name[:-3] for name in os.listdir(sources.__path__[0]) if name.endswith(".py") and name[0].isalpha())
_MODULES = [importlib.import_module(f"{sources.__name__}.{name}") for name in _FILES]


def _order(method: Method) -> tuple[bool, bool, str, str]:
    """Codes by name, then research on steel by year, then FRP by year."""
    year = re.search(r"\d{4}", method.id)
    return method.materials != STEEL, not method.code, year[0] if year and not method.code else "", method.id


STRAND_METHODS: dict[str, Method] = {
    method.id: method
    for method in sorted((m for module in _MODULES for m in getattr(module, "METHODS", ())), key=_order)
}
BAR_METHODS: dict[str, BarMethod] = {
    method.id: method for module in _MODULES for method in getattr(module, "BAR_METHODS", ())
}
METHOD_IDS = tuple(STRAND_METHODS | BAR_METHODS)
