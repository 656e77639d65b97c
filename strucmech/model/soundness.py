"""Slips in a typed-in geometry that no single line shows."""

import math
from bisect import bisect_left, bisect_right

from strucmech.base.errors import InputError
from strucmech.base.messages import Message
from strucmech.model.structure import SAME_POSITION, Structure

_MOST_NOTICES = 5


def refuse_loose_parts(structure: Structure) -> None:
    for name, members in structure.members_at.items():
        if not members:
            raise InputError("node.unused", structure.place(f"nodes.{name}"), name=name)
    for name, member in structure.members.items():
        if member.length <= SAME_POSITION * structure.size:
            raise InputError("member.zero_length", structure.place(f"members.{name}"), name=name)


def unjoined_contacts(structure: Structure) -> list[Message]:
    """Nodes that touch a member without being joined to it: lawful, but seldom meant."""
    nodes = sorted(structure.nodes.values(), key=lambda node: node.x)
    xs = [node.x for node in nodes]
    reach = 1e-7 * structure.size
    notices: dict[str, Message] = {}
    for member in structure.members.values():
        left, right = sorted((member.start.x, member.end.x))
        low, high = sorted((member.start.y, member.end.y))
        for node in nodes[bisect_left(xs, left - reach) : bisect_right(xs, right + reach)]:
            if low - reach <= node.y <= high + reach and node not in (member.start, member.end):
                cos, sin = member.direction
                along = (node.x - member.start.x) * cos + (node.y - member.start.y) * sin
                if math.dist(node.point, member.point_at(along)) <= reach:
                    notices[node.name] = Message(
                        "notice.unjoined", {"node": node.name, "member": member.name}
                    )
                    if len(notices) == _MOST_NOTICES:
                        return list(notices.values())
    return list(notices.values())
