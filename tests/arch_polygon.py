"""An arch as a polygon of straight members, in the long form. Nothing here uses strucmech."""

import math
from itertools import pairwise


def polygon(scheme, count):
    """Of an even `count`, in equal steps of angle (of x on a parabola). Loads start and end at nodes."""
    arch = scheme["arch"]
    span, rise = arch["span"], arch["rise"]
    radius, half = rise / 2 + span**2 / (8 * rise), 2 * math.atan(2 * rise / span)
    angles = [half * (2 * n / count - 1) for n in range(count + 1)]
    points = [(span / 2 + radius * math.sin(a), rise - radius * (1 - math.cos(a))) for a in angles]
    if arch["shape"] == "parabola":
        points = [(span * n / count, 4 * rise * n * (count - n) / count**2) for n in range(count + 1)]
    names = ["A", *("C" if 2 * n == count else f"N{n}" for n in range(1, count)), "B"]
    loads = []
    for number, ((x0, y0), (x1, y1)) in enumerate(pairwise(points)):
        member, length = f"{names[number]}-{names[number + 1]}", math.dist((x0, y0), (x1, y1))
        for load in scheme["loads"]:
            if "radial" in load and load["from"] < math.degrees(angles[number] + half / count) < load["to"]:
                loads.append(
                    {
                        "member": member,
                        "qx": load["radial"] * (y1 - y0) / length,
                        "qy": -load["radial"] * (x1 - x0) / length,
                    }
                )
            elif "qy" in load and load["from"] < (x0 + x1) / 2 < load["to"]:
                loads.append({"member": member, "qy": load["qy"], "per": "projection"})
            elif "fy" in load and abs(load["at"] - x0) < 1e-9:
                loads.append({"node": names[number], "fy": load["fy"]})
    kind = "pin" if arch["hinges"] else "fixed"
    return {
        "nodes": dict(zip(names, points)),
        "members": {f"{a}-{b}": {"EI": arch["EI"], "EA": arch["EA"]} for a, b in pairwise(names)},
        "bars": {"A-B": arch["tie"]} if "tie" in arch else {},
        "hinges": ["C"] * (arch["hinges"] == 3),
        "supports": {"A": {"type": kind}, "B": {"type": "roller" if "tie" in arch else kind}},
        "loads": loads,
    }
