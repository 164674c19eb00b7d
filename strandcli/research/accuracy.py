"""How well each method predicts the tests that it applies to. The predictions come from the code that `check` runs."""

import statistics
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from strandcli.analysis.nominal import ELONGATION
from strandcli.methods.evaluate import strand_lengths
from strandcli.methods.record import Method, Skip, Strand
from strandcli.research.specimens import QUANTITIES, Specimen, shipped_specimens
from strandcli.section.curves import STEEL_EP, Handbook
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

CAVEAT = (
    "The sample is small and uneven. Cousins's uncoated strand gave the longest transfer lengths in the "
    "literature, perhaps from its surface condition, and a method scores well on the tests that it was fitted to."
)
_KINDS = {
    "none": "uncoated",
    "epoxy-low-grit": "epoxy, low grit",
    "epoxy-medium-grit": "epoxy, medium or high grit",
    "epoxy-high-grit": "epoxy, medium or high grit",
}


class Prediction(NamedTuple):
    method: Method
    quantity: str
    specimen: Specimen
    predicted: float
    stand_ins: tuple[str, ...]  # such as "fsi for fse"

    @property
    def measured(self) -> float:
        return self.specimen.measured[self.quantity]


class Score(NamedTuple):
    """The statistics of measured over predicted."""

    method: str
    quantity: str
    group: str
    n: int
    mean: float
    sd: float | None  # of the sample; None for one test
    covered: float  # the share of tests at or below the prediction
    sources: tuple[str, ...]
    fitted: int | None  # how many of these tests the method was fitted to; None for a user's own
    stand_ins: tuple[str, ...]


def kind_of(group: str) -> str:
    """The kinds of tendon that tables show apart. Cousins found medium and high grit alike."""
    return _KINDS.get(group, f"FRP, {group}")


def strand_kind(specimen: Specimen) -> str:
    return kind_of(specimen.group)


def _predict(method: Method, quantity: str, specimen: Specimen) -> Prediction | None:
    stresses, transfer_only = specimen.stresses, quantity == "transfer"
    inputs = Sheet(recording=True)
    inputs.given("stress", **stresses)
    inputs.given("length", db=specimen.size)
    if specimen.area:
        inputs.given("area", A=specimen.area)
    strain = None
    if "fps" in stresses and specimen.material == "steel":
        strain = min(Handbook(stresses["fpu"], STEEL_EP).strain(stresses["fps"]), ELONGATION)
    strand = Strand(
        material=specimen.material,
        coating=specimen.coating,
        concrete=specimen.concrete,
        release=specimen.release,
        bond="good",
        height=specimen.height,
        overall_depth=specimen.height,
        fps_given=True,
        strain=strain,
    )
    try:
        lengths = strand_lengths(method, strand, inputs, transfer_only=transfer_only)
    except (Skip, KeyError):  # the second: a formula needs an area or an fpu that the test lacks
        return None
    predicted = lengths.transfer if transfer_only else lengths.development
    used = {name for step in lengths.sheet.steps for name in step.operands}
    stand_ins = tuple(f"{other} for {stage}" for stage, other in specimen.stand_ins.items() if stage in used)
    return Prediction(method, quantity, specimen, predicted, stand_ins) if predicted else None


def predictions(methods: Sequence[Method], specimens: Sequence[Specimen]) -> list[Prediction]:
    return [
        prediction
        for quantity in QUANTITIES
        for method in methods
        for specimen in specimens
        if quantity in specimen.measured and specimen.material in method.materials
        if (prediction := _predict(method, quantity, specimen))
    ]


def _score(group: str, found: Sequence[Prediction]) -> Score:
    method, ratios = found[0].method, [p.measured / p.predicted for p in found]
    return Score(
        method=method.id,
        quantity=found[0].quantity,
        group=group,
        n=len(ratios),
        mean=statistics.fmean(ratios),
        sd=statistics.stdev(ratios) if len(ratios) > 1 else None,
        covered=sum(at_most(ratio, 1) for ratio in ratios) / len(ratios),
        sources=tuple(dict.fromkeys(p.specimen.source for p in found)),
        fitted=sum(p.specimen.source in method.fitted_to for p in found) if found[0].specimen.shipped else None,
        stand_ins=tuple(sorted({note for p in found for note in p.stand_ins})),
    )


def scores(found: Iterable[Prediction], *groupings: Callable[[Specimen], str]) -> Iterator[Score]:
    sets: dict[tuple[str, str, str], list[Prediction]] = {}
    for prediction in found:
        for grouping in groupings:
            key = prediction.method.id, prediction.quantity, grouping(prediction.specimen)
            sets.setdefault(key, []).append(prediction)
    return (_score(group, each) for (_, _, group), each in sets.items())


@cache
def _shipped_record(method: Method) -> tuple[Score, ...]:
    return tuple(scores(predictions([method], shipped_specimens()), strand_kind))


def track_record(method: Method, groups: Collection[str] | None = None) -> list[Score]:
    """On the shipped tests: all of them, or those of the given coatings and materials."""
    kinds = groups and {kind_of(group) for group in groups}
    return [score for score in _shipped_record(method) if not kinds or score.group in kinds]
