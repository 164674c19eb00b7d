"""strandbond init"""

import os
from typing import Annotated, get_args

import typer

from strandcli.cli import options
from strandcli.problems import refusal


def init(
    file: Annotated[str, typer.Argument(metavar="[FILE]", help="A new .toml or .yaml file.")] = "member.toml",
    kind: Annotated[str, typer.Option("--kind", metavar="KIND", help="beam, slab, cantilever or pile.")] = "beam",
    units: Annotated[str, typer.Option(metavar="US|SI", help="The units of the file.")] = "US",
) -> int:
    """Write a member that passes, to start from. Never overwrites."""
    from strandcli.loading.starter import starter_text
    from strandcli.member.model import MemberKind
    from strandcli.output.destination import replacing
    from strandcli.output.safe_text import for_log, printable
    from strandcli.reading.member_file import MEMBER_SUFFIXES, suffix
    from strandcli.units import SYSTEMS

    kind, units = options.chosen("--kind", kind, get_args(MemberKind)), options.chosen("--units", units, SYSTEMS)
    if os.path.lexists(file):
        raise refusal("already exists, and is left as it is; name a new file", file)
    if suffix(file) not in MEMBER_SUFFIXES:
        raise refusal("must end in .toml or .yaml", file)
    text = starter_text(kind, units, printable(os.path.basename(file)), as_yaml=suffix(file) != ".toml")
    with replacing(file, inputs=[file]) as stream:
        stream.write(text.encode())
    print(for_log(printable(f"Wrote {file}. Next: strandbond check {file}")))
    return 0
