"""A code's rules for the end zone, and what they may ask of a section there."""

from typing import Protocol

from strandcli.member.model import Group, Member
from strandcli.working.sheet import Sheet


class Station(Protocol):
    """One section near an end, under the loads, in one way of bending. Each method works symbols on a sheet."""

    @property
    def member(self) -> Member: ...

    @property
    def debonded(self) -> bool:
        """Whether it lies between the end and the last end of debonding."""

    def work_actions(self, w: Sheet) -> None:
        """The sizes of Mu and Vu; Nu, positive in tension; and M_max, the greatest moment anywhere."""

    def work_stirrups(self, w: Sheet) -> bool:
        """Av, fyt and s. Av is zero, and so is the answer, where there are none."""

    def work_prestress(self, w: Sheet) -> None:
        """On the precast section: Ag, Ig, h, bw, P, S, fpe and Vp."""

    def work_web_cracking(self, w: Sheet, fc: float) -> float:
        """ACI's Vcw and its dp, on the precast section."""

    def work_composite_cracking(self, w: Sheet) -> float:
        """The same again, with the deck."""

    def work_composite_section(self, w: Sheet) -> None:
        """After `work_prestress`: the composite centroid ybc, Ic, the first moment Scc, and Md from the weights."""

    def work_depth(self, w: Sheet) -> None:
        """H, the depth with the deck; d, that of the steel in the tension half; and Asl, what of it is anchored."""

    def work_strand_depth(self, w: Sheet) -> None:
        """After `work_depth`: dp, to the centroid of the strands in the tension half that are bonded here."""

    def work_steel(self, w: Sheet) -> None:
        """Of the steel in the tension half: T, the force that it can develop; its depth de; and its lever arm, z."""

    def work_stiffness(self, w: Sheet) -> None:
        """Of the tension half: EA of the steel, Pu (its strand's fpu times area times share), Act; and φf and Vp."""

    def further(self, distance: float) -> "Station":
        """The section that much further from the support."""


class EndZone:
    """A check whose clause is None is not in the code."""

    web_clause: str | None = None
    tie_clause: str | None = None
    further_tie = False  # the tie is also checked from the first section to the last end of development
    splitting_clause: str | None = None
    confinement_clause: str | None = None

    def first_section(self, face: Station) -> float:
        """How far from the face of a support shear is first checked."""
        raise NotImplementedError

    def transfer(self, w: Sheet, group: Group, by_method: float, own: bool) -> float:
        """The length over which prestress rises, for web-shear, from a method's long Lt. `own` is for the code's."""
        return by_method

    def web_shear(self, w: Sheet, s: Station) -> None:
        """Work Vu and the resistance, Vr."""
        raise NotImplementedError

    def tie_at_face(self, w: Sheet, face: Station, first: Station) -> bool:
        """Work T_req, θ and the force that the steel can anchor, T. False if this end needs no tie."""
        raise NotImplementedError

    def tie_further_in(self, w: Sheet, s: Station) -> None:
        """Work T_req, θ and T."""
        raise NotImplementedError

    def most_tie(self, w: Sheet) -> float:
        """A T_req that is not exceeded where these are the worst: Mu, Vu, Nu, M_max, Vp, de, H, φf, Av, fyt and s."""
        raise NotImplementedError

    def web_beside_tie(self, w: Sheet) -> float | None:
        """After a tie's sheet, and with bw, fc and λ: the web's resistance, if the code has no `web_shear`."""
        return None

    def splitting(self, w: Sheet) -> None:
        """From P, As and fyt, work the demand T_req, the capacity Pr, and As_req. As lies within `splitting_length`."""
        raise NotImplementedError

    def splitting_length(self, w: Sheet) -> float:
        raise NotImplementedError

    def confinement(self, w: Sheet) -> None:
        """From h, work the hoops' db_min, s_max and l_min."""
        raise NotImplementedError
