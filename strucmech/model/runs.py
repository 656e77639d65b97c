"""A run of members, along which a scheme file measures `at`, `from` and `to`."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from strucmech.base.messages import suggest
from strucmech.model.items import Item
from strucmech.model.read_geometry import Geometry
from strucmech.model.structure import SAME_POSITION, Member, Node


class Leg(NamedTuple):
    """One member of a run, which covers the run from `start` to `end`."""

    member: Member
    forward: bool
    start: float
    end: float

    @property
    def far_node(self) -> Node:
        return self.member.end if self.forward else self.member.start

    def on_member(self, position: float) -> float:
        if position == self.end:
            return self.member.length if self.forward else 0.0
        walked = position - self.start
        return walked if self.forward else self.member.length - walked


class Run:
    def __init__(self, name: str, nodes: list[Node], members: list[Member], origin: float = 0.0) -> None:
        self.name, self.nodes = name, nodes
        self.legs: list[Leg] = []
        self.start = self.end = origin
        for node, member in zip(nodes, members):
            self.legs.append(Leg(member, member.start == node, self.end, self.end + member.length))
            self.end += member.length

    def position(self, value: float, item: Item, what: str) -> float:
        """`value`, moved onto a node that it misses only by rounding."""
        for boundary in (self.start, *(leg.end for leg in self.legs)):
            if abs(value - boundary) <= SAME_POSITION * (self.end - self.start):
                return boundary
        if not self.start < value < self.end:
            raise item.error(
                "load.off", what=what, value=value, name=self.name, start=self.start, end=self.end
            )
        return value

    def leg_at(self, position: float) -> Leg:
        """At a node between two legs, the earlier one."""
        return next(leg for leg in self.legs if position <= leg.end)


def read_run(geometry: Geometry, owner: Item, item: Item | None, what: str) -> Run:
    """The run that `item` names; without one, the whole `beam`, measured by x."""
    if item is None:
        if len(geometry.beam) < 2:
            raise owner.error("load.where", what=what)
        corners, origin = geometry.beam, geometry.beam[0].x
    else:
        corners, origin = geometry.chain(item), 0.0
    name = f"{corners[0].name}-{corners[-1].name}"
    nodes, members = [corners[0]], []
    for first, second in pairwise(corners):
        steps = list(_straight_walk(geometry, first, second))
        if not steps or steps[-1][1] != second:
            missing = f"{first.name}-{second.name}"
            hint = suggest(missing, geometry.structure.members)
            raise (item or owner).error("member.unknown", name=missing, hint=hint)
        members += [member for member, _ in steps]
        nodes += [node for _, node in steps]
    return Run(name, nodes, members, origin)


def _straight_walk(geometry: Geometry, first: Node, last: Node) -> Iterator[tuple[Member, Node]]:
    node = first
    while node != last:
        if direct := geometry.member_between(node, last):
            yield direct, last
            return
        remaining = math.dist(node.point, last.point)
        for member in geometry.structure.members_at[node.name]:
            other = member.other_end(node.name)
            aside = (other.x - node.x) * (last.y - node.y) - (other.y - node.y) * (last.x - node.x)
            closer = math.dist(other.point, last.point) < remaining and member.length < remaining
            if closer and abs(aside) <= 1e-7 * remaining * member.length:
                yield member, other
                node = other
                break
        else:
            return
