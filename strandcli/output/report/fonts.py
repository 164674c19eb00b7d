"""The report's fonts, and the characters that none of them has."""

import atexit
import os
import shutil
import tempfile
from collections.abc import Iterable
from functools import cache

import typst

from strandcli.output.plots.canvas import drawable, font_file

_PROBE = os.path.join(os.path.dirname(__file__), "probe.typ")


@cache
def _folder() -> str:
    """DejaVu Sans alone. Beside it matplotlib keeps a font of last resort, which draws any character as a box."""
    folder = tempfile.mkdtemp(prefix="strandbond-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for face in ("", "-Bold", "-Oblique"):
        shutil.copyfile(font_file(face), os.path.join(folder, f"DejaVuSans{face}.ttf"))
    return folder


@cache
def _fonts(with_the_machines: bool) -> typst.Fonts:
    return typst.Fonts(with_the_machines, font_paths=[_folder()])


def fonts_for(text: str) -> typst.Fonts:
    """Those that come with the packages make the report the same on every machine. They lack some scripts."""
    return _fonts(bool(lacking(text, with_the_machines=False)))


@cache
def _shows(character: str, with_the_machines: bool) -> bool:
    """Typst sets a missing character as an empty box without a word, except in a PDF/A, which it refuses to make."""
    fonts = _fonts(with_the_machines)
    try:
        made = typst.compile(_PROBE, font_paths=fonts, sys_inputs={"text": character}, pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return b"LastResort" not in made


def lacking(text: Iterable[str], with_the_machines: bool = True) -> list[str]:
    return [each for each in dict.fromkeys(text) if not drawable(each) and not _shows(each, with_the_machines)]
