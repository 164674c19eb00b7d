"""What a design code must say, and what holds where it says nothing. Formulas are in ksi unless they name units."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from strandcli.codes._end_zone import EndZone
from strandcli.member.model import Bar, Concrete, Group, LossMethod, Member
from strandcli.section.curves import Curve, tendon_curve
from strandcli.units import KSI_IN, MPA
from strandcli.working.sheet import Sheet

BETA_1 = "min(max(0.85 - 0.05 * ({fc} - 4), 0.65), 0.85)"


@dataclass(frozen=True)
class Materials:
    """The laws of concrete and steel at failure. These are the nominal ones, which give fps under every code."""

    factored = False
    assumption = "a strain of 0.003 at the compression face and a block of 0.85 fc"

    @property
    def prestrain_factor(self) -> float:
        return 1.0

    def block(self, w: Sheet, face: str, concretes: dict[str, str]) -> tuple[str, float]:
        """Work each block stress from the strength that `concretes` pairs it with.

        Give the symbol of the block's depth factor, and the crushing strain.
        """
        w.factor("β1", BETA_1.format(fc=face), units=KSI_IN)
        for stress, fc in concretes.items():
            w.stress(stress, f"0.85 * {fc}")
        return "β1", w.state("εcu", 0.003, "at which the concrete crushes")

    def tendon(self, w: Sheet, group: Group) -> Curve:
        return tendon_curve(group.curve, group.fpu, group.ep)

    def bar(self, w: Sheet, bar: Bar) -> str:
        """The formula of a bar's greatest stress."""
        w.given("stress", fy=bar.fy)
        return "fy"


NOMINAL = Materials()


class Phi(NamedTuple):
    """φ rises straight from `low` to `high` as the strain of the deepest steel goes from `brittle` to `ductile`."""

    low: float
    high: float
    brittle: float = 0.002
    ductile: float = 0.005
    note: str = ""


class StressLimit(NamedTuple):
    stress: str
    formula: str
    stress_relieved: str | None = None  # the formula for such strand, where it differs


class Release(NamedTuple):
    clause: str
    tension_clause: str
    compression: float  # shares of fci
    compression_at_end: float
    bar_share: float  # of fy, for the bars that carry tension over the limit
    ceiling: str | None = None  # on tension, whatever the bars


class Code(ABC):
    id: str
    flexure_clause: str
    combinations: tuple[tuple[float, float], ...]  # the factors on dead and live load; the first is the usual one
    helping_factor: float  # on dead load that helps
    service_live = 1.0  # on live load, for tension in service
    losses: LossMethod  # the estimate that a given fse is held against
    end_zone: EndZone
    release: Release
    stress_clause: str
    stress_limits: tuple[StressLimit, ...]
    metric_stirrup_fy = 420 * MPA  # where an SI file gives none
    end_phi: float | None = None  # up to the end of a transfer length
    debonding_clause: str | None = None
    ties_clause: str | None = None  # of a rule that high-strength bars need ties

    def materials(self, member: Member) -> Materials:
        """The laws that design strength is worked with."""
        return NOMINAL

    @abstractmethod
    def phi(self, prestressed: bool, bar: Bar | None) -> Phi:
        """`prestressed` says that tensioned strand resists the bending. `bar` is the deepest steel, if it is a bar."""

    @abstractmethod
    def release_tension(self, w: Sheet, concrete: Concrete, at_end: bool, where: str) -> float:
        """Work ft_lim on a sheet that holds fci, fc and λ."""

    @abstractmethod
    def work_modulus(self, w: Sheet, concrete_type: str) -> float:
        """Work Ec on a sheet that holds fc and the unit weight, wc."""

    def modulus(self, fc: float, concrete_type: str, unit_weight: float) -> float:
        w = Sheet(recording=False)
        w.given("stress", fc=fc)
        w.given("unit_weight", wc=unit_weight)
        return self.work_modulus(w, concrete_type)

    def shift_stress(self, w: Sheet, concrete: Concrete) -> float | None:
        """The tension above which the steel must carry the moment from further along. None if there is no such rule."""
        return None

    def shift_length(self, w: Sheet, member: Member, stirrups: bool) -> float:
        """Work al, on a sheet that holds d and, with stirrups, Av, fyt, s and Vu."""
        raise NotImplementedError
