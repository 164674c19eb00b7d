"""The style that every figure shares, and the bytes of a finished one."""

import io
import os
import warnings
from collections.abc import Callable, Collection
from functools import cache
from typing import TypedDict

import matplotlib
import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font

from strandcli.output.destination import replacing
from strandcli.output.safe_text import printable
from strandcli.problems import refusal
from strandcli.reading.member_file import suffix
from strandcli.units import FT, US, M, Units

WIDTH = 7.0  # inches, which is the report's text width
_STYLE: dict[str, str | float] = {
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": 7.5,
    "legend.borderpad": 0,
    "legend.handlelength": 3,
    "legend.labelspacing": 0.45,
    "hatch.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "text.parse_math": False,  # a name with dollar signs is not mathematics
    "svg.hashsalt": "strandbond",  # the same figure gives the same bytes
}
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
_MARKERS = "os^vDx+*P<>"


class LineStyle(TypedDict):
    linestyle: str | tuple[int, tuple[int, ...]]
    marker: str
    markersize: float
    markevery: int | tuple[float, float]


def new_figure(height: float, width: float = WIDTH) -> Figure:
    return Figure((width, height), layout="constrained")


def font_file(face: str = "") -> str:
    return os.path.join(matplotlib.get_data_path(), "fonts", "ttf", f"DejaVuSans{face}.ttf")


@cache
def _characters() -> frozenset[int]:
    return frozenset(FT2Font(font_file()).get_charmap())


def drawable(text: str) -> bool:
    """Whether the figures' font has every character."""
    return all(ord(character) in _characters() for character in text)


def span_unit(units: Units) -> tuple[str, float]:
    """The name and size of the unit along the member."""
    return ("ft", FT) if units is US else ("m", M)


def along_axis(axes: Axes, units: Units, start: float, end: float, origin: str = "the left end") -> None:
    name, size = span_unit(units)
    margin = 0.01 * (end - start) or 1.0
    axes.set_xlim((start - margin) / size, (end + margin) / size)
    axes.set_xlabel(f"From {origin} ({name})", labelpad=1)


def label(name: str, most: int = 28) -> str:
    """A user's name, short enough for a legend. One that starts with _ would be left out of it."""
    name = "".join(each if drawable(each) else f"<U+{ord(each):04X}>" for each in printable(name))
    return ("\u200a" if name.startswith("_") else "") + (name if len(name) <= most else name[: most - 1] + "…")


def line_style(index: int, every: int | tuple[float, float] = 1) -> LineStyle:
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
        figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=columns)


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
