"""The textbook symbols of supports and hinges."""

from collections.abc import Sequence

from strucmech.base.plane import Point, opposite
from strucmech.drawing.canvas import BAR, LINE, THIN, Canvas
from strucmech.drawing.geometry import EAST, NORTH, SOUTH, WEST, crowding, on_page, step
from strucmech.model.structure import Support

HINGE_RADIUS = 0.75
LINK = 4.6  # from a node to the ground
_PIN_RADIUS = 0.6


def ground(canvas: Canvas, centre: Point, away: Point, half_width: float) -> None:
    canvas.line(BAR, step(centre, away, 0, -half_width), step(centre, away, 0, half_width))
    strokes = round(2 * half_width / 1.1)
    for number in range(strokes):
        across = -half_width + number * (2 * half_width - 1.1) / (strokes - 1)
        canvas.line(THIN, step(centre, away, 0, across), step(centre, away, 1.2, across + 1.1))


def rod(canvas: Canvas, top: Point, foot: Point) -> None:
    canvas.line(LINE, top, foot)
    canvas.circle(top, _PIN_RADIUS)
    canvas.circle(foot, _PIN_RADIUS)


def ground_side(support: Support, members: Sequence[Point]) -> Point:
    """Toward the ground, clear of the members that leave the node in the given directions."""
    options = [SOUTH, WEST, EAST, NORTH]
    if len(support.force_directions) == 1:
        x, y = on_page(support.force_directions[0])
        options = sorted([(x, y), (-x, -y)], key=lambda side: (-side[1], side[0]))
    elif support.kind == "fixed" and len(members) == 1:
        return opposite(members[0])
    return min(options, key=lambda side: max(crowding(side, members), 0.65 if support.kind == "pin" else 0.3))


def draw_support(canvas: Canvas, kind: str, point: Point, side: Point, *, through: bool) -> None:
    """Where members pass `through` the node rigidly, the pin stands beside them and does not cut them."""
    top = step(point, side, 0.9 if through else 0.0)
    if kind == "fixed":
        if through:
            canvas.line(BAR, point, top := step(point, side, 1.6))
        ground(canvas, top, side, 3.2)
    elif kind == "slider":
        plate = step(point, side, 0.7)
        canvas.line(BAR, step(plate, side, -0.7, -2.2), step(plate, side, -0.7, 2.2))
        for across in (-1.5, 1.5):
            rod(canvas, step(plate, side, 0.2, across), step(point, side, LINK, across))
        ground(canvas, step(point, side, LINK + _PIN_RADIUS), side, 3.0)
    else:
        for across in (-1.9, 1.9) if kind == "pin" else (0.0,):
            rod(canvas, top, step(point, side, LINK, across))
        ground(canvas, step(point, side, LINK + _PIN_RADIUS), side, 3.0 if kind == "pin" else 2.2)
