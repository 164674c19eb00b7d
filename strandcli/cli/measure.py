"""strandbond measure"""

from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.cli.paths import one_match
from strandcli.problems import refusal


def measure(
    file: Annotated[
        str,
        typer.Argument(
            metavar="STRAINS.csv", callback=one_match, help="A position column, and columns of microstrain."
        ),
    ],
    plateau: Annotated[
        str | None, typer.Option(metavar="FROM:TO", help="The plateau. Default: found from the readings.")
    ] = None,
    length: Annotated[
        str | None, typer.Option(metavar="Q", help="The member's length, which places its right end.")
    ] = None,
    size: Annotated[str | None, typer.Option(metavar="Q", help='Strand size, like "1/2 in". For Ut.')] = None,
    stress: Annotated[
        str | None,
        typer.Option("--stress", "--fsi", metavar="Q", help="Strand stress after release. For Ut."),
    ] = None,
    area: Annotated[str | None, typer.Option(metavar="Q", help="Of one strand. Default: Grade 270's.")] = None,
    fci: Annotated[str | None, typer.Option(metavar="Q", help="Concrete strength at release. For U't.")] = None,
    as_json: options.Json = False,
    plot: options.Plot = None,
) -> int:
    """Find transfer length from surface strains, by the 95% average maximum strain method."""
    from strandcli.output.formats.json_text import document
    from strandcli.output.terminal.blocks import show
    from strandcli.output.terminal.measurement import measurement_json, measurement_table
    from strandcli.research import transfer_length
    from strandcli.research.measure_options import read_length, read_plateau, read_tendon
    from strandcli.research.plateau import NoPlateauError
    from strandcli.research.strain_file import read_profile

    tendon = read_tendon(size, stress, area, fci)
    profile = read_profile(file)
    try:
        found = transfer_length.measure(
            profile,
            None if plateau is None else read_plateau(plateau, profile),
            None if length is None else read_length(length, profile),
        )
    except NoPlateauError as error:
        raise refusal(f"no plateau: {error}. Take readings further along, or give --plateau FROM:TO", file) from None
    if plot is not None:
        options.need_extra("matplotlib")
        from strandcli.output.plots.canvas import save
        from strandcli.output.plots.strain_profile import profile_figure

        save(lambda: profile_figure(profile, found), plot, inputs=[file])
    data = measurement_json(profile, found, tendon)
    if as_json:
        print(document(data), end="")
    else:
        show(measurement_table(data))
    return 0
