"""What a way of estimating losses must say."""

from abc import ABC, abstractmethod

from strandcli.member.model import Group, Member
from strandcli.working.sheet import Sheet


class Method(ABC):
    clause: str
    own_shortening = False  # it does not use the exact elastic shortening
    uses_permanent_load = False

    @abstractmethod
    def work_member(self, w: Sheet, member: Member) -> None:
        """Work what all groups share, on a sheet that holds the section, the moduli, H and the forces."""

    def shortening(self, w: Sheet) -> float:
        """Work ES, on a sheet that also holds the group's e, Ep and fpbt."""
        raise NotImplementedError

    @abstractmethod
    def long_term(self, w: Sheet, group: Group) -> float:
        """Work LT, on a sheet that also holds the group's fsi and fpu."""
