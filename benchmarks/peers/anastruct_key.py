"""One bare static solve by anaStruct of each structure in a file of JSON lines (long-form schemes).

anaStruct loads only nodes and whole elements, so a member is split wherever a load starts, ends or stands.
"""

import contextlib
import json
import math
import sys
from collections import defaultdict
from itertools import pairwise

from anastruct import SystemElements
from anastruct.basic import FEMException


def add_member(system, model, name, member, forces):
    first, last = (model["nodes"][end] for end in name.split("-"))
    length, loads = math.dist(first, last), [load for load in model["loads"] if load.get("member") == name]

    def point(at):
        return tuple(a + (b - a) * at / length for a, b in zip(first, last))

    stops = {round(load[key], 9) for load in loads for key in ("at", "from", "to") if key in load}
    hinged = [end in member.get("hinges", []) for end in name.split("-")]
    for start, end in pairwise([0, *sorted(at for at in stops if 1e-6 < at < length - 1e-6), length]):
        springs = {
            side: 0 for side, at_end in ((1, start == 0), (2, end == length)) if at_end and hinged[side - 1]
        }
        element = system.add_element(
            [point(start), point(end)], EA=1e7 * member["EI"], EI=member["EI"], spring=springs
        )
        for key, direction in (("qx", "x"), ("qy", "y")):
            if q := sum(
                load[key] for load in loads if key in load and load["from"] < (start + end) / 2 < load["to"]
            ):
                system.q_load(q, element, direction)
    for load in loads:
        if "at" in load:
            forces[point(load["at"])].append(load)


def solve(model):
    system, forces = SystemElements(), defaultdict(list)
    for name, member in model["members"].items():
        add_member(system, model, name, member, forces)
    for name, bar in model["bars"].items():
        system.add_truss_element([model["nodes"][end] for end in name.split("-")], EA=bar["EA"])
    for name in model["hinges"]:
        system.add_internal_hinge(system.find_node_id(model["nodes"][name], 1e-4))
    for name, support in model["supports"].items():
        node = system.find_node_id(model["nodes"][name], 1e-4)
        if "angle" in support:
            system.add_support_roll(
                node, "x" if support["angle"] % 180 else "y", rotate=support["type"] == "roller"
            )
        else:
            (system.add_support_fixed if support["type"] == "fixed" else system.add_support_hinged)(node)
    for load in model["loads"]:
        if "node" in load:
            forces[tuple(model["nodes"][load["node"]])].append(load)
    for point, loads in forces.items():
        node = system.find_node_id(list(point), 1e-4)
        fx, fy, m = (sum(load[key] for load in loads) for key in ("fx", "fy", "m"))
        if fx or fy:
            system.point_load(node, Fx=fx, Fy=fy)
        if m:
            system.moment_load(node, Tz=m)
    # It takes some ties for a mechanism. Such a refusal only shortens its time.
    with contextlib.suppress(FEMException):
        system.solve()


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as lines:
        for line in lines:
            solve(json.loads(line))
