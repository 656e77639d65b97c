"""Several drawings in one figure."""

from collections.abc import Sequence

from strucmech.drawing.canvas import Canvas
from strucmech.drawing.geometry import NORTH
from strucmech.drawing.lettering import Text
from strucmech.drawing.svg import TEXT_WIDTH

_GAP = 7.0


def titled(canvas: Canvas, title: Text) -> Canvas:
    left, top, right, _ = canvas.bounds
    canvas.label(title, (((left + right) / 2, top - 1.2), NORTH))
    return canvas.settle()


def in_rows(canvases: Sequence[Canvas]) -> list[tuple[Canvas, int]]:
    """Rows of as many as fit the page side by side, with how many each holds."""
    rows: list[Canvas] = []
    counts: list[int] = []
    edge = TEXT_WIDTH
    for canvas in canvases:
        left, _, right, _ = canvas.bounds
        if edge + right - left > TEXT_WIDTH - 2:
            rows.append(Canvas())
            counts.append(0)
            edge = 0.0
        counts[-1] += 1
        rows[-1].paste(canvas, edge - left, 0.0)
        edge += right - left + _GAP
    return list(zip(rows, counts))


def stacked(canvases: Sequence[Canvas], gap: float = 4.0) -> Canvas:
    """One under another, each centred."""
    sheet, level = Canvas(), 0.0
    for canvas in canvases:
        left, top, right, bottom = canvas.bounds
        sheet.paste(canvas, -(left + right) / 2, level - top)
        level += bottom - top + gap
    return sheet
