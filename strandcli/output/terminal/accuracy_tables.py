"""Scores and fits, for the terminal and as JSON."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType

from strandcli.output.formats.json_text import Json
from strandcli.output.terminal.blocks import columns, heading, labelled, text
from strandcli.output.terminal.columns import Columns
from strandcli.research.accuracy import CAVEAT, Prediction, Score
from strandcli.research.fitting import MODELS, Fit
from strandcli.research.ranking import Ranking, rankings
from strandcli.units import Units, significant

SCORE_HEADINGS = ("n", "Mean", "SD", "Covered", "Fitted")
_RANKED = 5
_SYMBOLS = {"ut": "U′t", "alpha_t": "αt"}


def _order(score: Score) -> tuple[bool, bool, str]:
    return score.quantity != "transfer", score.group != "uncoated", score.group.lower()


def score_cells(score: Score) -> list[str]:
    fitted = {None: "–", 0: "no", score.n: "yes"}.get(score.fitted, f"to {score.fitted}")
    spread = "–" if score.sd is None else f"{score.sd:.2f}"
    return [str(score.n), f"{score.mean:.2f}", spread, f"{score.covered:.0%}", fitted]


def score_title(score: Score) -> str:
    return f"{score.quantity.capitalize()} length, {score.group}"


def score_json(score: Score) -> Json:
    return {key: list(value) if isinstance(value, tuple) else value for key, value in score._asdict().items()}


def track_cells(score: Score) -> list[str]:
    taken = f"; took {', '.join(score.stand_ins)}" if score.stand_ins else ""
    symbol = "Lt" if score.quantity == "transfer" else "Ld"
    return [f"{symbol}, {score.group}", *score_cells(score), ", ".join(score.sources) + taken]


def track_table(scores: Iterable[Score]) -> Columns:
    return columns(
        ("Tests", *SCORE_HEADINGS, "Sources"), "wrrrrlw", map(track_cells, sorted(scores, key=_order)), gap=1
    )


def by_title(scores: Iterable[Score]) -> dict[str, list[Score]]:
    tables: dict[str, list[Score]] = {}
    for score in sorted(scores, key=_order):
        tables.setdefault(score_title(score), []).append(score)
    return tables


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _ranking(ranking: Ranking) -> Iterator[RenderableType]:
    places, sources = ranking
    ((chief, most),) = sources.most_common(1)
    support = f"{_counted(sources.total(), 'test')} from only {_counted(len(sources), 'source')}"
    support += f"; {most} are from {chief}" if len(sources) > 1 else f", {chief}"
    yield heading(f"Closest in {score_title(places[0][1]).lower()}", f"of {_counted(len(places), 'method')}")
    yield text(f"{support}.")
    rows = ([str(n), s.method, f"{error:.0%}", *score_cells(s)[1:]] for n, (error, s) in enumerate(places[:_RANKED], 1))
    yield columns(("", "Method", "Error", *SCORE_HEADINGS[1:]), "rlrrrrl", rows)


def ranking_tables(found: Sequence[Prediction]) -> Iterator[RenderableType]:
    for ranking in rankings(found):
        yield from _ranking(ranking)
    yield text("")
    yield text("Error is the typical miss, long or short. Close is not the same as safe.")


def accuracy_tables(scores: Iterable[Score], shipped: bool) -> Iterator[RenderableType]:
    yield text("Mean is of measured over predicted: above 1, a method predicts too short.")
    yield text("Covered is the share of tests at or below the prediction.")
    yield text("Fitted says whether the method was fitted to these tests.")
    if shipped:
        yield text(CAVEAT)
    for title, rows in by_title(scores).items():
        sources = dict.fromkeys(source for score in rows for source in score.sources)
        yield heading(title, "from " + ", ".join(sources))
        cells = ([f"{s.method:<26}", *score_cells(s), ", ".join(s.stand_ins)] for s in rows)
        yield columns(("Method", *SCORE_HEADINGS, "Stand-ins"), "lrrrrlw", cells, gap=1)
    yield text("")
    yield text("A stand-in is the nearest stage that a test gives, for one that it lacks.")


def fit_json(fit: Fit, units: Units) -> Json:
    lengths = {"rms": fit.rms, "leave_one_out": fit.leave_one_out}
    return fit._asdict() | {key: value and units.convert(value, "length") for key, value in lengths.items()}


def fit_table(model: str, fits: Sequence[Fit], unfitted: dict[str, str], units: Units) -> Iterator[RenderableType]:
    yield text(MODELS[model].equation)
    yield text("")
    rows = [
        [
            "uncoated" if fit.group == "none" else fit.group,
            str(fit.n),
            ", ".join(f"{_SYMBOLS.get(name, name)} = {significant(value)}" for name, value in fit.coefficients.items()),
            f"{fit.mean:.2f}",
            f"{fit.sd:.2f}",
            units.show(fit.rms, "length", 3),
            "–" if fit.leave_one_out is None else units.show(fit.leave_one_out, "length", 3),
        ]
        for fit in fits
    ]
    yield columns(("Group", "n", "Coefficients", "Mean", "SD", "RMS error", "Left out"), "lrwrrrr", rows)
    yield text("")
    notes = [
        "Mean and SD are of measured over fitted. Left out is the RMS error with each test predicted from the others."
    ]
    notes += [
        f"{fit.group}: from {', '.join(fit.sources)}" + "".join(f"; took {s}" for s in fit.stand_ins) for fit in fits
    ]
    notes += [f"Not fitted, {group}: {reason}" for group, reason in unfitted.items()]
    yield labelled((("-", note) for note in notes), gap=1)
