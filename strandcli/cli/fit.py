"""strandbond fit"""

from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.cli.paths import one_match
from strandcli.problems import InputError, Problem, refusal


def fit(
    model: Annotated[str, typer.Option(metavar="cousins|mahmoud|power", help="The model to refit.")],
    data: Annotated[
        str | None,
        typer.Argument(metavar="[DATA.csv]", callback=one_match, help="Your own tests. Default: the shipped ones."),
    ] = None,
    sources: options.Sources = None,
    as_json: options.Json = False,
) -> int:
    """Refit a paper's model of transfer length to measurements."""
    from strandcli.output.formats.json_text import document
    from strandcli.output.terminal.accuracy_tables import fit_json, fit_table
    from strandcli.output.terminal.blocks import show
    from strandcli.research.fitting import MODELS, fit_model
    from strandcli.research.specimens import select
    from strandcli.units import SI, US

    model = options.chosen("--model", model, MODELS)
    fits, unfitted = fit_model(model, select(data, sources or ()))
    if not fits and not unfitted:
        raise refusal("has no measured transfer lengths; add a column like transfer (in)", data)
    if not fits:
        raise InputError(*(Problem(data, None, None, None, f"{group}: {why}") for group, why in unfitted.items()))
    units = US if model == "cousins" else SI
    if as_json:
        body = {
            "model": model,
            "equation": MODELS[model].equation,
            "units": {"length": units.labels["length"], "stress": "psi" if units is US else "MPa"},
            "fits": [fit_json(each, units) for each in fits],
            "not_fitted": [{"group": group, "reason": reason} for group, reason in unfitted.items()],
        }
        print(document(body), end="")
    else:
        show(fit_table(model, fits, unfitted, units))
    return 0
