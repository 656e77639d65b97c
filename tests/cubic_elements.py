"""The lowest critical load of a long-form scheme by cubic beam elements. Nothing here uses strucmech."""

import math
from itertools import pairwise

import numpy as np


def lowest_critical(model, axial, pieces=16):
    """`axial` is each member's N under the reference loads. Without EA a member is inextensible."""
    numbers, elements, ties = {}, [], []

    def dof(*key):
        return numbers.setdefault(key, len(numbers))

    for name, member in model["members"].items():
        ends = name.split("-")
        first, last = (np.array(model["nodes"][end], dtype=float) for end in ends)
        length = math.dist(first, last)
        cos, sin = (last - first) / length
        points = [ends[0], *((name, n) for n in range(1, pieces)), ends[1]]
        hinged = [*member.get("hinges", []), *model.get("hinges", [])]
        for pair in pairwise(points):
            dofs = [d for p in pair for d in (dof(p, "x"), dof(p, "y"), dof(p, name if p in hinged else "r"))]
            elements.append((dofs, cos, sin, length / pieces, member, axial[name]))
    size = len(numbers)
    elastic, geometric, identity = np.zeros((size, size)), np.zeros((size, size)), np.eye(size)
    for dofs, cos, sin, h, member, force in elements:
        x0, y0, r0, x1, y1, r1 = np.eye(6)
        across = np.array([cos * y0 - sin * x0, h * r0, cos * y1 - sin * x1, h * r1])
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        leaning = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]])
        cells, stretch = np.ix_(dofs, dofs), cos * (x1 - x0) + sin * (y1 - y0)
        elastic[cells] += across.T @ bending @ across * member["EI"] / h**3
        geometric[cells] -= across.T @ leaning @ across * force / (30 * h)
        if "EA" in member:
            elastic[cells] += np.outer(stretch, stretch) * member["EA"] / h
        else:
            ties.append(stretch @ identity[dofs])
    for node, support in model["supports"].items():
        for angle in map(math.radians, [support["angle"]] if "angle" in support else [0, 90]):
            ties.append(
                math.cos(angle) * identity[dof(node, "x")] + math.sin(angle) * identity[dof(node, "y")]
            )
        if support["type"] in ("fixed", "slider") and (node, "r") in numbers:
            ties.append(identity[dof(node, "r")])
    _, sizes, axes = np.linalg.svd(np.array(ties))
    free = axes[np.sum(sizes > 1e-9) :].T
    scaled = free @ np.linalg.inv(np.linalg.cholesky(free.T @ elastic @ free)).T
    return 1 / np.linalg.eigvalsh(scaled.T @ geometric @ scaled)[-1]
