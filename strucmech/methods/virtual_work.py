"""The kinematic method: a bar's force from the power of the loads on the mechanism left without it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from strucmech.base.plane import Point, cross, dot, offset
from strucmech.methods.actions import Force
from strucmech.methods.balance import cancelling_sum
from strucmech.methods.sub_trusses import joint_matrix
from strucmech.model.structure import Member, Structure


class Disk(NamedTuple):
    nodes: list[str]
    spin: float  # counter-clockwise
    centre: Point | None  # None if it does not turn
    moves: bool


class Mechanism(NamedTuple):
    bar: Member
    velocities: dict[str, Point]
    disks: list[Disk]
    parting: float  # the rate at which the bar's ends move apart
    force: float


def mechanisms(truss: Structure, bars: Sequence[Member], loads: Sequence[Force]) -> Iterator[Mechanism]:
    rows, members = (
        {name: 2 * number for number, name in enumerate(truss.nodes)},
        list(truss.members.values()),
    )
    links = np.zeros((2 * len(rows), 2 * len(rows) - len(members)))
    for column, (node, way) in enumerate(
        (name, way) for name, held in truss.supports.items() for way in held.force_directions
    ):
        links[rows[node] : rows[node] + 2, column] = way
    motions = -np.linalg.inv(np.hstack((joint_matrix(rows, members), links)))
    for bar in bars:
        motion = motions[members.index(bar)].reshape(-1, 2)
        spins = {
            m: cross(m.direction, offset(*(tuple(motion[rows[node.name] // 2]) for node in (m.start, m.end))))
            / m.length
            for m in members
            if m is not bar
        }
        fastest = float(np.abs(motion).max())
        # The fastest disk is given a unit angular velocity, which keeps the numbers round.
        scale = float(max(map(abs, spins.values()), default=0.0))
        scale = scale if scale * truss.size > 1e-9 * fastest else fastest
        motion = np.where(np.abs(motion) > 1e-10 * fastest, motion / scale, 0.0)
        velocities = {name: (x, y) for name, (x, y) in zip(truss.nodes, motion.tolist())}
        parting = dot(offset(velocities[bar.start.name], velocities[bar.end.name]), bar.direction)
        power = cancelling_sum(load.along(velocities[load.seat.node]) for load in loads)
        disks = list(_disks(truss, {m: float(spin) / scale for m, spin in spins.items()}, velocities))
        yield Mechanism(bar, velocities, disks, parting, power / parting + 0.0)


def _disks(truss: Structure, spins: dict[Member, float], velocities: dict[str, Point]) -> Iterator[Disk]:
    """Bars that share a node and turn alike."""
    while spins:
        first = next(iter(spins))
        spin, nodes = spins.pop(first), [first.start.name, first.end.name]
        for node in nodes:
            for bar in truss.members_at[node]:
                if bar in spins and math.isclose(spins[bar], spin, abs_tol=1e-9):
                    del spins[bar]
                    nodes += [name for name in (bar.start.name, bar.end.name) if name not in nodes]
        (x, y), (vx, vy), turns = first.start.point, velocities[first.start.name], abs(spin) > 1e-9
        centre = (round(x - vy / spin, 9) + 0.0, round(y + vx / spin, 9) + 0.0) if turns else None
        yield Disk(
            [name for name in truss.nodes if name in nodes], spin * turns, centre, turns or bool(vx or vy)
        )
