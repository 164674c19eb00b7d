"""The formats of `check`. Each member becomes a piece, perhaps in a worker, and the pieces are streamed out."""

import importlib

from strandcli.output.formats.base import Format, Settings

NAMES = ("table", "json", "csv", "xlsx", "junit", "github")


def make_format(name: str, settings: Settings) -> Format:
    """Only the one that is asked for is imported."""
    chosen: type[Format] = importlib.import_module(f"{__name__}.as_{name}").FORMAT
    return chosen(settings)
