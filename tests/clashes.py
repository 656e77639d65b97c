"""Finds labels that touch one another or a line."""

from itertools import combinations, pairwise

from strucmech.drawing.geometry import clipped, overlap
from strucmech.report.document import Figure, Formula
from strucmech.report.typeset import LINE_WIDTH, width


def clashes(result):
    found = []
    for block in result._document("ru").blocks:
        if isinstance(block, Formula):
            found += [f"too wide: {line}" for line in block.lines if width(line) > LINE_WIDTH + 1]
        if isinstance(block, Figure):
            canvas = block.picture.canvas
            lines = [
                segment for pen, stroke in canvas.strokes if not pen.yields for segment in pairwise(stroke)
            ]
            found += [(a.text, b.text) for a, b in combinations(canvas.labels, 2) if overlap(a.box, b.box)]
            found += [
                label.text for label in canvas.labels if any(clipped(line, label.box) for line in lines)
            ]
            if block.picture.size[0] < 0.85 * (block.picture.box[2] - block.picture.box[0]):
                found.append(f"shrunk: {block.caption}")
    return found
