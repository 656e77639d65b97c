"""A truss with its lettered fields, and its force diagram to scale."""

import math
from collections.abc import Sequence

from strucmech.base.names import Name
from strucmech.base.plane import Point, between, dot, toward
from strucmech.drawing.canvas import BAR, LINE, MEMBER, SOLID, THIN, Canvas
from strucmech.drawing.geometry import NORTH, SOUTH, View, box_around, on_page, step, turned
from strucmech.drawing.lettering import Lettering, Run
from strucmech.drawing.scheme import Sketch
from strucmech.methods.cremona import Cremona
from strucmech.model.structure import Structure

_RING = 2.3


def draw_fields(sketch: Sketch, diagram: Cremona, letters: Sequence[str]) -> Canvas:
    canvas, nodes, outer = sketch.draw_members().draw_hinges().canvas, sketch.structure.nodes, diagram.outer
    for force, side in outer:
        point, out = sketch.view(force.point), on_page(side)
        ends = step(point, out, 1.0), step(point, out, 11.0)
        canvas.arrow(*(ends if dot(side, force.direction) > 0 else ends[::-1]), pen=BAR, head=2.8)
        canvas.label(
            sketch.lettering.quantity(force.name, force.size, ""), (ends[1], out), (ends[1], turned(out, 90))
        )
        sketch.take(point, out)
    for field, letter in enumerate(letters):
        edges = [
            [sketch.view(nodes[name].point) for name in edge]
            for edge, own in diagram.left_of.items()
            if own == field
        ]
        if field >= len(outer):
            spot: Point = sum(a[0] for a, _ in edges) / len(edges), sum(a[1] for a, _ in edges) / len(edges)
        elif edges:
            start, end = max(edges, key=lambda edge: math.dist(*edge))
            spot = step(between(start, end, 0.5), toward(start, end), 0.0, -6.0)
        else:  # between two forces of one node
            before, after = (on_page(outer[number].side) for number in (field - 1, field))
            angle = math.degrees(math.atan2(after[1], after[0]) - math.atan2(before[1], before[0])) % 360
            spot = step(sketch.view(outer[field].force.point), turned(before, angle / 2), 8.0)
        canvas.ringed(spot, (Run(letter, italic=True),), _RING)
    return sketch.draw_names().canvas


def draw_diagram(
    truss: Structure, diagram: Cremona, letters: Sequence[str], lettering: Lettering
) -> tuple[Canvas, float]:
    """With its scale, in kN to a centimetre."""
    left, low, right, high = box_around(diagram.points)
    least = 10 * max((right - left) / 140.0, (high - low) / 105.0)
    power = 10.0 ** math.floor(math.log10(least))
    scale = next(factor * power for factor in (1, 2, 2.5, 4, 5, 10) if factor * power >= least)
    canvas, view = Canvas(), View(10 / scale, (left, high))
    points = [view(point) for point in diagram.points]
    for bar in truss.members.values():
        canvas.line(LINE, *(points[field] for field in diagram.fields_of(bar)))
    for number in range(len(diagram.outer)):
        canvas.arrow(points[number], points[(number + 1) % len(diagram.outer)], MEMBER, 2.8)
    together: dict[Point, list[str]] = {}
    for point, letter in zip(points, letters):
        together.setdefault(
            next((other for other in together if math.dist(point, other) < 0.05), point), []
        ).append(letter)
    for point, own in together.items():
        canvas.circle(point, 0.55, SOLID)
        canvas.label(
            lettering.name(Name(", ".join(own))),
            *((point, turned(NORTH, angle)) for angle in (45, -45, 135, -135)),
        )
    level = canvas.bounds[3] + 5.0
    canvas.line(THIN, (0.0, level - 1), (0.0, level), (10.0, level), (10.0, level - 1))
    canvas.label(lettering.quantity(None, scale, "kN"), ((5.0, level), SOUTH))
    return canvas, scale
