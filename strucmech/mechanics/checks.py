"""Comparing two roads to one answer. Every residual is relative to the size of what it compares."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from strucmech.base.errors import CheckError
from strucmech.base.plane import Pair, Point
from strucmech.model.results import Reaction, Results
from strucmech.model.structure import NodeLoad, PointLoad, Structure

TOLERANCE = 1e-8


class Check(NamedTuple):
    name: str
    residual: float
    tolerance: float = TOLERANCE

    @property
    def passed(self) -> bool:
        return bool(self.residual <= self.tolerance)  # false for nan


def require(checks: Iterable[Check], structure: Structure) -> tuple[Check, ...]:
    checks = tuple(checks)
    for check in checks:
        if not check.passed:
            raise CheckError(
                "check.failed", structure.place(), name=check.name, residual=f"{check.residual:.1e}"
            )
    return checks


def gap(pairs: Iterable[Pair], floor: float = 0.0) -> float:
    """The worst difference within the pairs, over the largest value among them."""
    worst, scale = 0.0, floor
    for first, second in pairs:
        if not math.isfinite(first - second):
            return math.inf
        worst, scale = max(worst, abs(first - second)), max(scale, abs(first), abs(second))
    return worst / scale if worst else 0.0


def load_resultants(structure: Structure) -> list[tuple[Point, float, float, float]]:
    """Every load as forces and couples at points: (point, fx, fy, m)."""
    found = []
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            found.append((structure.nodes[load.node].point, load.fx, load.fy, load.m))
        elif isinstance(load, PointLoad):
            found.append((structure.members[load.member].point_at(load.at), load.fx, load.fy, load.m))
        else:
            member, length = structure.members[load.member], load.end - load.start
            for third, qx, qy in zip((1 / 3, 2 / 3), *load.per_length(member)):
                found.append(
                    (member.point_at(load.start + third * length), qx * length / 2, qy * length / 2, 0.0)
                )
    return found


def load_scale(structure: Structure) -> float:
    """The size of the largest load, as a force."""
    loads = load_resultants(structure)
    sizes = [max(abs(fx), abs(fy), abs(m) / structure.size) for _, fx, fy, m in loads]
    return max([*sizes, _imposed_scale(structure) if structure.has_imposed else 0.0])


def _imposed_scale(structure: Structure) -> float:
    """A force that would move the structure about as far as temperature and settlement do."""
    size = structure.size
    travels = [max(abs(one.strain) * size, abs(one.curvature) * size**2) for one in structure.heating]
    travels += [max(abs(ux), abs(uy), abs(rz) * size) for _, ux, uy, rz in structure.settlements]
    stiffness = max((m.EA or 0.0) / size if m.is_bar else m.EI / size**3 for m in structure.members.values())
    return max(travels) * stiffness


def equilibrium(structure: Structure, reactions: Mapping[str, Reaction]) -> Check:
    forces = load_resultants(structure) + [
        (structure.nodes[name].point, *held) for name, held in reactions.items()
    ]
    x0, y0 = next(iter(structure.nodes.values())).point
    terms = [(fx, fy, (m + fy * (x - x0) - fx * (y - y0)) / structure.size) for (x, y), fx, fy, m in forces]
    scale = max(load_scale(structure), *(abs(term) for row in terms for term in row))
    return Check("equilibrium", gap(((sum(column), 0.0) for column in zip(*terms)), scale))


def same_forces(structure: Structure, found: Results, expected: Results, more: Iterable[Pair] = ()) -> Check:
    size = structure.size
    pairs = list(more)
    for name, other in expected.reactions.items():
        own = found.reactions[name]
        pairs += [(own.fx, other.fx), (own.fy, other.fy), (own.m / size, other.m / size)]
    for name, (n, q, m) in expected.members.items():
        ends = found.members[name]
        pairs += [*zip(ends.N, n), *zip(ends.Q, q), *((a / size, b / size) for a, b in zip(ends.M, m))]
    return Check("forces", gap(pairs, load_scale(structure)))


def displacement_floor(structure: Structure) -> float:
    """A scale for displacements that are all zero, as under forces along inextensible members."""
    flexibility = max(
        member.length / (member.EA or 1.0) if member.is_bar else member.length**3 / member.EI
        for member in structure.members.values()
    )
    return 1e-4 * load_scale(structure) * flexibility


def same_displacements(structure: Structure, found: Results, expected: Results) -> Check:
    size = structure.size
    pairs: list[Pair] = []
    for name, other in expected.displacements.items():
        own = found.displacements[name]
        pairs += [(own.ux, other.ux), (own.uy, other.uy), ((own.rz or 0.0) * size, (other.rz or 0.0) * size)]
    return Check("displacements", gap(pairs, displacement_floor(structure)))
