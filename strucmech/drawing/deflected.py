"""The deflected shape, enlarged, over the structure's outline."""

import math
from collections.abc import Mapping

from strucmech.drawing.canvas import BAR, DASHED
from strucmech.drawing.scheme import Sketch
from strucmech.mechanics.deflection import BentAxis

_STOPS = 20


def draw_deflected(sketch: Sketch, axes: Mapping[str, BentAxis], noise: float, reach: float = 8.0) -> Sketch:
    """The largest displacement is drawn `reach` mm long."""
    sketch.draw_members(DASHED).draw_supports()
    curves = []
    for member in sketch.members:
        count = 1 if member.is_bar else _STOPS if sketch.labelled else 4
        stops = [member.length * number / count for number in range(count + 1)]
        curves.append([(sketch.view(member.point_at(at)), axes[member.name].shift_at(at)) for at in stops])
    largest = max(math.hypot(*shift) for curve in curves for _, shift in curve)
    factor = reach / largest if largest > noise else 0.0
    for member, curve in zip(sketch.members, curves):
        points = [(x + ux * factor, y - uy * factor) for (x, y), (ux, uy) in curve]
        sketch.canvas.line(BAR, *points)
        for hinged, point in ((member.hinge_start, points[0]), (member.hinge_end, points[-1])):
            if hinged and sketch.labelled:
                sketch.canvas.circle(point, 0.6)
    return sketch
