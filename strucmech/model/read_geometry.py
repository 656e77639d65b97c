"""The nodes, members, hinges and supports of a scheme file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from strucmech.base.errors import Place
from strucmech.base.messages import suggest
from strucmech.model import limits
from strucmech.model.items import Entry, Item
from strucmech.model.parameters import Parameters
from strucmech.model.spelling import fold, shown
from strucmech.model.structure import SAME_POSITION, Member, Node, Structure, Support

_NODE_NAME = re.compile(r"[^-,:]+")
_SUPPORT_KINDS = ("fixed", "pin", "roller", "slider")


class Geometry:
    """Reads the unloaded structure, and finds its nodes by any spelling of their names."""

    def __init__(self, root: Item, fields: Mapping[str, Item], parameters: Parameters) -> None:
        self._parameters = parameters
        self._nodes: dict[str, Node] = {}
        self._members: dict[frozenset[str], Member] = {}
        self._written: dict[frozenset[str], Place] = {}
        self._places = {"": Place(root.place.file)} | {key: item.place for key, item in fields.items()}
        self.beam: list[Node] = []
        nothing = Item(root.place)
        self._read_beam(fields.get("beam", nothing))
        for key, value in fields.get("nodes", nothing).entries("nodes"):
            self._add_node(key, *parameters.pair(value, key.scalar("nodes")))
        if not self._nodes:
            raise root.error("scheme.no_nodes")
        self._read_members(fields.get("members", nothing))
        self._read_bars(fields.get("bars", nothing))
        if not self._members:
            raise root.error("scheme.no_members")
        self._read_hinges(fields.get("hinges", nothing))
        self.structure = Structure(
            {node.name: node for node in self._nodes.values()},
            {member.name: member for member in self._members.values()},
            self._read_supports(fields.get("supports", nothing)),
            places=self._places,
        )

    def node(self, item: Item, name: str | None = None) -> Node:
        name = item.scalar("node") if name is None else name.strip()
        if fold(name) not in self._nodes:
            known = [node.name for node in self._nodes.values()]
            raise item.error("node.unknown", name=name, hint=suggest(name, known))
        return self._nodes[fold(name)]

    def chain(self, item: Item) -> list[Node]:
        """The nodes of `A-B` or `A-B-C`."""
        text = item.scalar("member")
        names = fold(text).split("-")
        if len(names) < 2 or not all(name.strip() for name in names):
            raise item.error("member.name", name=text)
        if len(names) > limits.MEMBERS + 1:
            raise item.error("limit.count", what="members", limit=limits.MEMBERS)
        return [self.node(item, name) for name in names]

    def member_between(self, first: Node, second: Node) -> Member | None:
        return self._members.get(frozenset((first.name, second.name)))

    def _add_node(self, key: Item, x: float, y: float) -> Node:
        name = key.scalar("nodes")
        if not (_NODE_NAME.fullmatch(fold(name)) and name.isprintable() and len(name) <= limits.NAME_LENGTH):
            raise key.error("name.node", name=name, limit=limits.NAME_LENGTH)
        if fold(name) in self._nodes:
            first = self._places[f"nodes.{self._nodes[fold(name)].name}"]
            raise key.error("key.repeated", key=name, first=first.line or 1)
        if len(self._nodes) == limits.NODES:
            raise key.error("limit.members", limit=limits.MEMBERS, nodes=limits.NODES)
        node = self._nodes[fold(name)] = Node(shown(name), x, y)
        self._places[f"nodes.{node.name}"] = key.place
        return node

    def _read_beam(self, item: Item) -> None:
        for key, value in item.entries("beam"):
            node = self._add_node(key, self._parameters.number(value, key.scalar("beam")), 0.0)
            self._parameters.name_point(node.name, node.x)
            if self.beam:
                last = self.beam[-1]
                if node.x < last.x:
                    raise key.error("beam.order", name=node.name, x=node.x, last=last.name, last_x=last.x)
                self._add_member(key, Member(last, node))
            self.beam.append(node)
        self._written.clear()  # `members` may name these members again, to give them properties

    def _add_member(self, item: Item, member: Member) -> None:
        reach = max(map(abs, member.start.point + member.end.point))
        if member.length <= max(SAME_POSITION * reach, limits.SMALLEST):
            raise item.error("member.zero_length", name=member.name)
        ends = frozenset((member.start.name, member.end.name))
        if ends in self._written:
            raise item.error("member.repeated", name=member.name, first=self._written[ends].line or 1)
        self._members[ends] = member
        self._written[ends] = self._places[f"members.{member.name}"] = item.place
        if len(self._members) > limits.MEMBERS:
            raise item.error("limit.members", limit=limits.MEMBERS, nodes=limits.NODES)

    def _stiffness(self, fields: Mapping[str, Item], key: str) -> float | None:
        if key not in fields:
            return None
        value = self._parameters.number(fields[key], key)
        if value < limits.SMALLEST:
            raise fields[key].error("member.stiffness", what=key, value=value, smallest=limits.SMALLEST)
        return value

    def _read_members(self, item: Item) -> None:
        for key, value in _chains(item, "members"):
            nodes = self.chain(key)
            fields = value.fields(key.scalar("members"), ("EI", "EA", "hinges"))
            bending, axial = self._stiffness(fields, "EI") or 1.0, self._stiffness(fields, "EA")
            hinges = set()
            for hinge in listed_names(fields.get("hinges", Item(key.place)), "hinges"):
                if self.node(hinge) not in nodes:
                    raise hinge.error("member.hinge", name=hinge.text, member=key.text)
                hinges.add(self.node(hinge))
            for start, end in pairwise(nodes):
                self._add_member(key, Member(start, end, bending, axial, start in hinges, end in hinges))

    def _read_bars(self, item: Item) -> None:
        beside_members = bool(self._members)
        for key, value in _chains(item, "bars"):
            axial = self._stiffness(value.fields(key.scalar("bars"), ("EA",)), "EA")
            if axial is None and beside_members:
                raise key.error("bar.stiffness", name=key.text)
            for start, end in pairwise(self.chain(key)):
                self._add_member(key, Member(start, end, 1.0, axial or 1.0, True, True, is_bar=True))

    def _read_hinges(self, item: Item) -> None:
        hinges: dict[str, Item] = {}
        for entry in listed_names(item, "hinges"):
            first = hinges.setdefault(self.node(entry).name, entry)
            if first is not entry:
                raise entry.error("key.repeated", key=entry.text, first=first.place.line or 1)
        for ends, member in self._members.items():
            if not ends.isdisjoint(hinges):
                self._members[ends] = replace(
                    member,
                    hinge_start=member.hinge_start or member.start.name in hinges,
                    hinge_end=member.hinge_end or member.end.name in hinges,
                )

    def _read_supports(self, item: Item) -> dict[str, Support]:
        supports = {}
        for key, value in item.entries("supports"):
            name = self.node(key).name
            fields = {"type": value} if value.pairs is None else value.fields(name, ("type", "angle"))
            kind = value.require(fields, "type", name).word("type", _SUPPORT_KINDS)
            if "angle" in fields and kind in ("fixed", "pin"):
                raise fields["angle"].error("support.angle", name=name, kind=kind)
            supports[name] = Support(name, kind, self._parameters.optional(fields, "angle", 90.0))
            self._places[f"supports.{name}"] = key.place
        return supports


def listed_names(item: Item, what: str) -> Iterator[Item]:
    """A list of names, with or without its brackets."""
    for entry in item.sequence(what):
        for name in entry.scalar(what).split(","):
            yield Item(entry.place, name.strip())


def _chains(item: Item, what: str) -> Iterator[Entry]:
    """Chains of members with their properties, from a mapping, a list or a lone chain."""
    for entry in item.items if item.items is not None else [item]:
        if entry.text is None:
            yield from entry.entries(what)
        else:
            yield from (Entry(name, Item(name.place)) for name in listed_names(entry, what))
