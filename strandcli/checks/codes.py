"""Each design code's factors and limits, in one place. Formulas are in ksi unless they name other units."""

from typing import NamedTuple

from strandcli.units import KSI_IN, MPA_MM, PSI_IN, Units


class StressLimit(NamedTuple):
    stress: str
    formula: str
    stress_relieved: str | None = None  # the formula for such strand, where it differs


class Release(NamedTuple):
    clause: str
    compression: float  # shares of fci
    compression_at_end: float
    tension: str
    tension_at_end: str
    tension_units: Units
    bar_share: float  # of fy, for the bars that carry tension over the limit
    ceiling: str | None = None  # on tension, whatever the bars


class Code(NamedTuple):
    flexure_clause: str
    phi: tuple[float, float] | None  # compression-controlled and tension-controlled; None where materials are factored
    end_phi: float | None  # up to the end of a transfer length
    release: Release
    stress_clause: str
    stress_limits: tuple[StressLimit, ...]
    debonding_clause: str | None = None

    @property
    def eurocode(self) -> bool:
        return self.phi is None


BAR_STRESS_CAP = 30.0
REINFORCED_PHI = 0.9  # the most for a section with no strand

_AASHTO_TENSION = "min(0.0948 * λ * sqrt(fci), 0.2)"

CODES = {
    "aci-318-19": Code(
        flexure_clause="ACI 318-19 22.2, 21.2.3",
        phi=(0.65, 0.90),
        end_phi=0.75,
        release=Release("ACI 318-19 24.5.3", 0.60, 0.70, "3 * sqrt(fci)", "6 * sqrt(fci)", PSI_IN, 0.6),
        stress_clause="ACI 318-19 20.3.2.5",
        stress_limits=(StressLimit("fpj", "min(0.94 * fpy, 0.80 * fpu)"),),
    ),
    "aashto-lrfd-2020": Code(
        flexure_clause="AASHTO LRFD 5.6.3, 5.5.4.2",
        phi=(0.75, 1.0),
        end_phi=None,
        release=Release(
            "AASHTO LRFD 5.9.2.3.1",
            0.65,
            0.65,
            _AASHTO_TENSION,
            _AASHTO_TENSION,
            KSI_IN,
            0.5,
            "0.24 * λ * sqrt(fci)",
        ),
        stress_clause="AASHTO LRFD 5.9.2.2",
        stress_limits=(StressLimit("fpbt", "0.75 * fpu", "0.70 * fpu"), StressLimit("fse", "0.80 * fpy")),
        debonding_clause="AASHTO LRFD 5.9.4.3.3",
    ),
    "en-1992-2004": Code(
        flexure_clause="EN 1992-1-1:2004 6.1, 8.10.2.3",
        phi=None,
        end_phi=None,
        release=Release("EN 1992-1-1:2004 5.10.2.2", 0.6, 0.6, "fctm_t", "fctm_t", MPA_MM, 0.5),
        stress_clause="EN 1992-1-1:2004 5.10.2.1, 5.10.3",
        stress_limits=(
            StressLimit("fpj", "min(0.8 * fpu, 0.9 * fpy)"),
            StressLimit("fsi", "min(0.75 * fpu, 0.85 * fpy)"),
        ),
    ),
}
