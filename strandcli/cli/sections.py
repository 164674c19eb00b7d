"""strandbond sections"""

from typing import Annotated

import typer

from strandcli.cli import options


def sections(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="One shape to show in full.")] = None,
    as_json: options.Json = False,
    units: options.Units = None,
) -> int:
    """List the standard shapes with their properties, or show one's outline and source."""
    from strandcli.output.formats.json_text import document
    from strandcli.output.terminal import section_pages
    from strandcli.output.terminal.blocks import show
    from strandcli.section.shapes import SHAPES
    from strandcli.units import SYSTEMS

    system = SYSTEMS[options.chosen("--units", units or "US", SYSTEMS)]
    shape = None if name is None else options.chosen("NAME", name, SHAPES)
    if as_json:
        print(document(section_pages.sections_json(shape, system)), end="")
    else:
        show(section_pages.section_page(shape, system) if shape else section_pages.section_list(system))
    return 0
