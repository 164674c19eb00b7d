"""strandbond accuracy"""

from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.cli.paths import one_match
from strandcli.problems import refusal


def accuracy(
    data: Annotated[
        str | None,
        typer.Argument(metavar="[DATA.csv]", callback=one_match, help="Your own tests. Default: the shipped ones."),
    ] = None,
    methods: options.Methods = None,
    sources: options.Sources = None,
    as_json: options.Json = False,
    plot: options.Plot = None,
) -> int:
    """Hold each method against measured transfer and development lengths."""
    from strandcli.methods.registry import STRAND_METHODS
    from strandcli.output.formats.json_text import document
    from strandcli.output.terminal.accuracy_tables import accuracy_tables, ranking_tables, score_json
    from strandcli.output.terminal.blocks import show
    from strandcli.research.accuracy import CAVEAT, predictions, scores, strand_kind
    from strandcli.research.specimens import literature, select

    names = dict.fromkeys(options.chosen("--method", name, STRAND_METHODS) for name in methods or STRAND_METHODS)
    found = predictions([STRAND_METHODS[name] for name in names], select(data, sources or ()))
    if not found:
        raise refusal("none of these methods applies to these tests; widen --method or --source", data)
    if plot is not None:
        options.need_extra("matplotlib")
        from strandcli.output.plots.accuracy import accuracy_figure
        from strandcli.output.plots.canvas import save

        studies = literature() if data is None and not sources else []
        save(lambda: accuracy_figure(found, studies), plot, inputs=[data] if data else [])
    if as_json:
        results = [score_json(score) for score in scores(found, lambda _: "all", lambda specimen: specimen.group)]
        body = {
            "units": {"ratio": "measured over predicted"},
            "results": results,
            "caveat": None if data else CAVEAT,
        }
        print(document(body), end="")
    else:
        show([*ranking_tables(found), *accuracy_tables(scores(found, strand_kind), shipped=data is None)])
    return 0
