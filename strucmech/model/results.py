"""What a linear analysis gives, whichever road it took."""

from collections.abc import Mapping
from typing import NamedTuple

from strucmech.base.plane import Pair


class Reaction(NamedTuple):
    fx: float
    fy: float
    m: float


class EndForces(NamedTuple):
    """Just inside the start and the end of a member."""

    N: Pair
    Q: Pair
    M: Pair


class Displacement(NamedTuple):
    ux: float
    uy: float
    rz: float | None  # None where every member is hinged


class Results(NamedTuple):
    reactions: Mapping[str, Reaction]
    members: Mapping[str, EndForces]
    displacements: Mapping[str, Displacement]
