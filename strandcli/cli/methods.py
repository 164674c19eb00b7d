"""strandbond methods"""

from typing import Annotated

import typer

from strandcli.cli import options


def methods(
    method: Annotated[str | None, typer.Argument(metavar="[ID]", help="One method to show in full.")] = None,
    as_json: options.Json = False,
) -> int:
    """List the methods, or show one's equation, source, range and track record."""
    from strandcli.methods.registry import METHOD_IDS
    from strandcli.output.formats.json_text import document
    from strandcli.output.terminal import method_pages
    from strandcli.output.terminal.blocks import show

    name = None if method is None else options.chosen("ID", method, METHOD_IDS)
    if as_json:
        print(document(method_pages.methods_json(name)), end="")
    else:
        show(method_pages.method_page(name) if name else method_pages.method_list())
    return 0
