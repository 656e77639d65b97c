"""A link that can be removed from a structure and replaced by its force."""

from typing import NamedTuple

from strucmech.base.plane import UP, Point, dot
from strucmech.mechanics.state import State


class Link(NamedTuple):
    """M, Q or N at a section of a member; or a support's force R along `direction`, or its moment m.

    The section stands before any load at its point, but inside the member. M has the sign of a member that
    is read from left to right, or upward.
    """

    force: str
    owner: str  # the member, or the supported node
    at: float = 0.0
    direction: Point = UP

    @property
    def is_support(self) -> bool:
        return self.force in "Rm"

    def value(self, state: State) -> float:
        if self.is_support:
            fx, fy, m = state.reactions[self.owner]
            return m if self.force == "m" else dot((fx, fy), self.direction)
        value: float = getattr(state.members[self.owner], self.force).left(self.at)
        return value if self.force != "M" or state.structure.members[self.owner].reads_forward else -value
