"""Several drawings in one figure."""

from collections.abc import Sequence

from strucmech.drawing.canvas import Canvas
from strucmech.drawing.geometry import NORTH
from strucmech.drawing.lettering import Text
from strucmech.drawing.svg import TEXT_WIDTH

_GAP = 6.0
_ROW_GAP = 4.0
_SQUEEZE = 14.0  # a row this much too wide is shrunk to the page, which is better than breaking it


def titled(canvas: Canvas, title: Text) -> Canvas:
    left, top, right, _ = canvas.bounds
    canvas.label(title, (((left + right) / 2, top - 1.2), NORTH))
    return canvas.settle()


def in_rows(canvases: Sequence[Canvas]) -> list[list[Canvas]]:
    """As many to a row as fit the page side by side."""
    rows: list[list[Canvas]] = []
    edge = 0.0
    for canvas in canvases:
        left, _, right, _ = canvas.bounds
        if not rows or edge + right - left > TEXT_WIDTH + _SQUEEZE:
            rows.append([])
            edge = 0.0
        rows[-1].append(canvas)
        edge += right - left + _GAP
    return rows


def gathered(rows: Sequence[Sequence[Canvas]]) -> Canvas:
    """Rows one under another. Drawings that have a row each keep their x, and so stand in line."""
    sheet, level = Canvas(), 0.0
    for row in rows:
        boxes = [canvas.bounds for canvas in row]
        top, bottom = min(box[1] for box in boxes), max(box[3] for box in boxes)
        edge = -(sum(box[2] - box[0] for box in boxes) + _GAP * (len(row) - 1)) / 2
        for canvas, (left, _, right, _) in zip(row, boxes):
            sheet.paste(canvas, edge - left if any(len(other) > 1 for other in rows) else 0.0, level - top)
            edge += right - left + _GAP
        level += bottom - top + _ROW_GAP
    return sheet


def in_figures(canvases: Sequence[Canvas], tallest: float = 125.0) -> list[list[list[Canvas]]]:
    """Rows, parted into figures low enough to leave no large gap at the foot of a page."""
    figures: list[list[list[Canvas]]] = []
    level = tallest
    for row in in_rows(canvases):
        height = max(canvas.bounds[3] for canvas in row) - min(canvas.bounds[1] for canvas in row)
        if level + height > tallest:
            figures.append([])
            level = 0.0
        figures[-1].append(row)
        level += height + _ROW_GAP
    return figures


def stacked(canvases: Sequence[Canvas]) -> Canvas:
    """One under another, each centred."""
    sheet, level = Canvas(), 0.0
    for canvas in canvases:
        left, top, right, bottom = canvas.bounds
        sheet.paste(canvas, -(left + right) / 2, level - top)
        level += bottom - top + _ROW_GAP
    return sheet
