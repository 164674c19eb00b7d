"""Refit the papers' models of transfer length to a set of tests, by least squares."""

import math
import statistics
from collections.abc import Callable, Sequence
from typing import NamedTuple

from strandcli.methods.sources.cousins_1990 import BOND_MODULUS
from strandcli.research.specimens import Specimen
from strandcli.units import MM, MPA, PSI

Coefficients = dict[str, float]


class Model(NamedTuple):
    """Each fit needs only a few sums over the tests, so leaving one test out is a subtraction."""

    equation: str
    tendons: str
    suits: Callable[[Specimen], bool]
    group: Callable[[Specimen], str]
    stage: str  # the strand stress that it takes
    least: int  # tests needed to fit it with one left out
    terms: Callable[[Specimen], tuple[float, ...]]
    solve: Callable[[Sequence[float]], Coefficients | None]  # from the sums of the terms
    predict: Callable[[Coefficients, Specimen], float]


class Fit(NamedTuple):
    group: str
    n: int
    coefficients: Coefficients
    mean: float  # of measured over fitted
    sd: float
    rms: float  # of the error in length
    leave_one_out: float | None  # the same, with each test predicted from the others
    sources: tuple[str, ...]
    stand_ins: tuple[str, ...]


def _cousins_parts(s: Specimen) -> tuple[float, float]:
    """p and q of Lt = p U′t + q / U′t."""
    root = math.sqrt(s.stresses["fci"] / PSI)
    return 0.5 * root / BOND_MODULUS, s.stresses["fsi"] / PSI * (s.area or 0) / (math.pi * s.size * root)


def _cousins_terms(s: Specimen) -> tuple[float, ...]:
    (p, q), length = _cousins_parts(s), s.measured["transfer"]
    return p * p, p * length, q * length, q * q, p * q


def _cousins_solve(sums: Sequence[float]) -> Coefficients | None:
    """Lt is least at U′t = √(q/p), where the whole length is elastic. The model holds only below that."""
    pp, pl, ql, qq, pq = sums

    def slope(u: float) -> float:
        return pp * u - pl + ql / u**2 - qq / u**3

    low = 0.01
    high = next((u for u in (low * 1.1**i for i in range(120)) if u < math.sqrt(pq / pp) and slope(u) > 0), None)
    if high is None:
        return None
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if slope(middle) > 0 else (middle, high)
    return {"ut": high}


def _cousins_predict(c: Coefficients, s: Specimen) -> float:
    p, q = _cousins_parts(s)
    return p * c["ut"] + q / c["ut"]


def _mahmoud_base(s: Specimen) -> float:
    """Lt for an αt of 1."""
    base: float = s.stresses["fsi"] / MPA * s.size / (s.stresses["fci"] / MPA) ** 0.67
    return base


def _power_base(s: Specimen) -> float:
    return s.stresses["fpbt"] * (s.size / MM) / s.stresses["fci"]


def _power_terms(s: Specimen) -> tuple[float, ...]:
    x, y = math.log(_power_base(s)), math.log(s.measured["transfer"] / MM)
    return 1, x, y, x * x, x * y


def _power_solve(sums: Sequence[float]) -> Coefficients | None:
    n, x, y, xx, xy = sums
    variance = xx / n - (x / n) ** 2
    if variance < 0.03**2:
        return None
    b = (xy / n - x * y / n**2) / variance
    return {"a": math.exp((y - b * x) / n), "b": b} if abs(b) < 20 else None


MODELS = {
    "cousins": Model(
        equation="Lt = 0.5 × Ut / 300 + fsi × A / (π × db × Ut); Ut = U′t × √(fci), in psi and in",
        tendons="steel strand, or glass, with an area",
        suits=lambda s: s.material in ("steel", "glass") and s.area is not None,
        group=lambda s: s.group,
        stage="fsi",
        least=2,
        terms=_cousins_terms,
        solve=_cousins_solve,
        predict=_cousins_predict,
    ),
    "mahmoud": Model(
        equation="Lt = fsi × db / (αt × fci^0.67), in MPa and mm",
        tendons="any tendon",
        suits=lambda s: True,
        group=lambda s: s.material,
        stage="fsi",
        least=2,
        terms=lambda s: (_mahmoud_base(s) ** 2, _mahmoud_base(s) * s.measured["transfer"]),
        solve=lambda sums: {"alpha_t": sums[0] / sums[1]},
        predict=lambda c, s: _mahmoud_base(s) / c["alpha_t"],
    ),
    "power": Model(
        equation="Lt = a × (fpbt × db / fci)^b, in MPa and mm, fitted to the logarithms",
        tendons="any tendon",
        suits=lambda s: True,
        group=lambda s: s.group,
        stage="fpbt",
        least=3,
        terms=_power_terms,
        solve=_power_solve,
        predict=lambda c, s: c["a"] * _power_base(s) ** c["b"] * MM,
    ),
}
_UNFIXED = {
    "cousins": "its lengths are shorter than the model can give",
    "power": "fpbt × db / fci varies by under 3%, which cannot fix the exponent; add tests at other strengths",
}


def _rms(errors: Sequence[float]) -> float:
    return math.sqrt(statistics.fmean(error**2 for error in errors))


def _fit(name: str, group: str, tests: Sequence[Specimen]) -> Fit | str:
    model = MODELS[name]
    if len(tests) < model.least:
        return f"too few tests ({len(tests)}) to fix the coefficients and their scatter; give {model.least} or more"
    terms = [model.terms(test) for test in tests]
    sums = [math.fsum(column) for column in zip(*terms, strict=True)]
    coefficients = model.solve(sums)
    if coefficients is None:
        return _UNFIXED[name]
    pairs = [(test.measured["transfer"], model.predict(coefficients, test)) for test in tests]
    without = [model.solve([total - part for total, part in zip(sums, own, strict=True)]) for own in terms]
    left_out = [test.measured["transfer"] - model.predict(c, test) for c, test in zip(without, tests, strict=True) if c]
    ratios = [measured / fitted for measured, fitted in pairs]
    stand_ins = {f"{t.stand_ins[key]} for {key}" for t in tests for key in (model.stage, "fci") if key in t.stand_ins}
    return Fit(
        group=group,
        n=len(tests),
        coefficients=coefficients,
        mean=statistics.fmean(ratios),
        sd=statistics.stdev(ratios),
        rms=_rms([measured - fitted for measured, fitted in pairs]),
        leave_one_out=_rms(left_out) if len(left_out) == len(tests) else None,
        sources=tuple(dict.fromkeys(test.source for test in tests)),
        stand_ins=tuple(sorted(stand_ins)),
    )


def fit_model(name: str, specimens: Sequence[Specimen]) -> tuple[list[Fit], dict[str, str]]:
    """The fit of each group, and the reason for each group that has none."""
    model = MODELS[name]
    groups: dict[str, list[Specimen]] = {}
    unfitted = {}
    for specimen in specimens:
        if "transfer" in specimen.measured:
            if model.suits(specimen):
                groups.setdefault(model.group(specimen), []).append(specimen)
            else:
                unfitted[f"{specimen.material} tests"] = f"the model is for {model.tendons}"
    results = {group: _fit(name, group, tests) for group, tests in groups.items()}
    unfitted |= {group: result for group, result in results.items() if isinstance(result, str)}
    return [result for result in results.values() if isinstance(result, Fit)], unfitted
