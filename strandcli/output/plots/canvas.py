"""The style that every figure shares, and the bytes of a finished one."""

import io
import warnings
from collections.abc import Callable, Collection
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strandcli.output.destination import replacing
from strandcli.output.safe_text import printable
from strandcli.problems import refusal
from strandcli.reading.member_file import suffix

WIDTH = 7.0  # inches, which is the report's text width
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "hatch.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "text.parse_math": False,  # a name with dollar signs is not mathematics
    "svg.hashsalt": "strandbond",  # the same figure gives the same bytes
}
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
_MARKERS = "os^vDx+*P<>"


def new_figure(height: float, width: float = WIDTH) -> Figure:
    return Figure((width, height), layout="constrained")


def label(name: str, most: int = 28) -> str:
    """A user's name, short enough for a legend. One that starts with _ would be left out of it."""
    name = printable(name)
    return ("\u200a" if name.startswith("_") else "") + (name if len(name) <= most else name[: most - 1] + "…")


def line_style(index: int, every: object = 1) -> dict[str, Any]:
    """Lines differ in their dashes and markers, so that none relies on colour."""
    return {
        "linestyle": _DASHES[index % len(_DASHES)],
        "marker": _MARKERS[index % len(_MARKERS)],
        "markersize": 3.5,
        "markevery": every,
    }


def legend_below(figure: Figure, *axes: Axes, columns: int = 4) -> None:
    entries = {name: handle for each in axes for handle, name in zip(*each.get_legend_handles_labels(), strict=True)}
    if entries:
        figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=columns, handlelength=3)


def rendered(draw: Callable[[], Figure], form: str) -> bytes:
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a glyph that the font lacks is not worth a Python warning
        out = io.BytesIO()
        draw().savefig(out, format=form, dpi=150, metadata={"Date": None} if form == "svg" else None)
        return out.getvalue()


def plot_format(path: str) -> str:
    if suffix(path) not in (".png", ".svg"):
        raise refusal("must end in .png or .svg", path, key="--plot")
    return suffix(path)[1:]


def save(draw: Callable[[], Figure], path: str, inputs: Collection[str]) -> None:
    content = rendered(draw, plot_format(path))
    with replacing(path, inputs) as stream:
        stream.write(content)
