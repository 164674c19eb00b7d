"""AASHTO LRFD, 2020."""

from strandcli.codes._code import Code, Phi, Release, StressLimit
from strandcli.codes._end_zone import EndZone, Station
from strandcli.member.model import Bar, Concrete
from strandcli.tolerance import at_most
from strandcli.units import KSI_IN, MPA, PCF
from strandcli.working.sheet import Sheet

_RELEASE = "AASHTO LRFD 5.9.2.3.1"
_SQUEEZED = "max(Fs / (EA + Ec * Act), -0.0004)"


_DEPTH = "max(z, 0.9 * de, 0.72 * H)"
_STRAIN = "(max(Mu, abs(Vu - Vp) * dv) / dv + 0.5 * Nu + abs(Vu - Vp) - 0.7 * Pu)"


def shear_depth(w: Sheet, s: Station) -> float:
    s.work_steel(w)
    return w.length("dv", _DEPTH)


def angle(w: Sheet) -> None:
    """Work θ, from the strain at the steel (5.7.3.4.2)."""
    w.let("force", "Fs", _STRAIN)
    w.factor("εs", "min(Fs / EA, 0.006)" if w["Fs"] > 0 and w["EA"] else "0.006" if w["Fs"] > 0 else _SQUEEZED)
    w.factor("θ", "29 + 3500 * εs", "degrees")


def stirrup_shear(w: Sheet) -> None:
    w.factor("cotθ", "1 / tan(θ * π / 180)")
    if w["Av"] and not at_most(w["fyt"], 690 * MPA):
        w.state("fyt", 100, "the most that AASHTO counts in bars", "stress")
    w.let("force", "Vs", "min(Av * fyt * dv * cotθ / s, Vu / φv)" if w["Av"] else "0")


def demand_at_face(w: Sheet) -> float:
    tension = " + 0.5 * Nu" if w["Nu"] > 0 else ""
    return w.let("force", "T_req", f"max((Vu / φv - 0.5 * Vs - Vp) * cotθ, 0){tension}")


def demand_further_in(w: Sheet) -> float:
    axial = "" if not w["Nu"] else " + 0.5 * Nu" if w["Nu"] > 0 else " + 0.5 * Nu / 0.75"
    w.let("force", "T_0", f"Mu / (dv * φf){axial} + (abs(Vu / φv - Vp) - 0.5 * Vs) * cotθ")
    most = "M_max / (dv * φf)" + " + 0.5 * Nu" * (w["Nu"] > 0)
    return w.let("force", "T_req", f"max(min(T_0, {most}), 0)", "no more than the greatest moment asks")


class Tie(EndZone):
    tie_clause = "AASHTO LRFD 5.7.3.5"
    further_tie = True
    splitting_clause = "AASHTO LRFD 5.9.4.4.1"
    confinement_clause = "AASHTO LRFD 5.9.4.4.2"

    def first_section(self, face: Station) -> float:
        """dv from the face, where dv is that of the section itself."""
        distance = 0.0
        for _ in range(3):
            distance = shear_depth(Sheet(False), face.further(distance))
        return distance

    def _work_shears(self, w: Sheet, s: Station, debonded: bool) -> None:
        s.work_actions(w)
        shear_depth(w, s)
        s.work_stiffness(w)
        angle(w)
        w.state("φv", *((0.85, "strands are debonded here") if debonded else (0.90, "for shear")))
        s.work_stirrups(w)
        stirrup_shear(w)

    def tie_at_face(self, w: Sheet, face: Station, first: Station) -> bool:
        w.remark("At the critical section, dv from the face:")
        self._work_shears(w, first, face.debonded or first.debonded)
        demand_at_face(w)
        face.work_depth(w)
        face.work_strand_depth(w)
        face.work_steel(there := Sheet(False))
        w.state("T_face", there["T"], "that the steel develops at the face itself", "force")
        note = "from the face to where a crack at θ meets the steel; this rule is not confirmed against any text"
        face.further(w.length("lc", "(H - max(d, dp)) * cotθ", note)).work_steel(w)
        return True

    def tie_further_in(self, w: Sheet, s: Station) -> None:
        self._work_shears(w, s, s.debonded)
        demand_further_in(w)

    def most_tie(self, w: Sheet) -> float:
        """The demand rises as θ, dv and φv fall."""
        w.given("length", z=0)
        w.length("dv", _DEPTH)
        w.given("number", θ=29 - 3500 * 0.0004, φv=0.85)
        stirrup_shear(w)
        return demand_further_in(w)

    def web_beside_tie(self, w: Sheet) -> float | None:
        """5.7.3.3 and 5.7.3.4.2, not confirmed against any text. This β is for a web with stirrups."""
        if not w["Av"]:
            return None
        w.let("force", "Vc", "0.0316 * 4.8 / (1 + 750 * εs) * λ * sqrt(fc) * bw * dv", units=KSI_IN)
        return w.let("force", "Vr", "φv * (min(Vc + Vs, 0.25 * fc * bw * dv) + Vp)")

    def splitting_length(self, w: Sheet) -> float:
        return w.length("l_split", "h / 4", "from the end")

    def splitting(self, w: Sheet) -> None:
        w.given("stress", fs_max=20)
        w.stress("fs", "min(fyt, fs_max)")
        w.let("force", "T_req", "0.04 * P")
        w.let("area", "As_req", "T_req / fs")
        w.let("force", "Pr", "fs * As")

    def confinement(self, w: Sheet) -> None:
        w.state("db_min", 0.375, "No. 3", "length")
        w.state("s_max", 6, "the widest spacing", "length")
        w.length("l_min", "1.5 * h")


class AashtoLrfd(Code):
    id = "aashto-lrfd-2020"
    flexure_clause = "AASHTO LRFD 5.6.3, 5.5.4.2"
    combinations = ((1.25, 1.75),)
    helping_factor = 0.9
    service_live = 0.8  # Service III
    losses = "aashto-approximate"
    end_zone = Tie()
    release = Release(_RELEASE, _RELEASE, 0.65, 0.65, bar_share=0.5, ceiling="0.24 * λ * sqrt(fci)")
    stress_clause = "AASHTO LRFD 5.9.2.2"
    stress_limits = (StressLimit("fpbt", "0.75 * fpu", "0.70 * fpu"), StressLimit("fse", "0.80 * fpy"))
    debonding_clause = "AASHTO LRFD 5.9.4.3.3"

    def phi(self, prestressed: bool, bar: Bar | None) -> Phi:
        high = 1.0 if prestressed else 0.9
        if bar is None or at_most(bar.fy, 420 * MPA):
            return Phi(0.75, high)
        brittle = 0.002 + 0.002 * (bar.fy - 60) / 40
        ductile = 0.005 + 0.003 * max(bar.fy - 75, 0) / 25
        return Phi(0.75, high, brittle, ductile, "the strains above Grade 60 are not confirmed against any text")

    def release_tension(self, w: Sheet, concrete: Concrete, at_end: bool, where: str) -> float:
        return w.stress("ft_lim", "min(0.0948 * λ * sqrt(fci), 0.2)", where, KSI_IN)

    def work_modulus(self, w: Sheet, concrete_type: str) -> float:
        w.given("number", w=w["wc"] / (1000 * PCF))
        return w.stress("Ec", "120000 * w ** 2 * fc ** 0.33", "w in kcf", KSI_IN)


CODE = AashtoLrfd()
