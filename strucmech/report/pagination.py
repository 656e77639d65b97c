"""Moves a figure that does not fit its page behind the text that does, as a typesetter would.

The heights, in points, are those of templates/report.css and report.typ. A wrong guess only costs a gap.
"""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from strucmech.base.metrics import text_width
from strucmech.report.document import (
    Block,
    Contents,
    Cover,
    Figure,
    Formula,
    Fraction,
    Heading,
    Inline,
    Paragraph,
    Radical,
    Row,
    Table,
)
from strucmech.report.typeset import width

_POINTS_IN_MM = 72 / 25.4
_PAGE_HEIGHT, PAGE_WIDTH = 257 * _POINTS_IN_MM, 165 * _POINTS_IN_MM
_INDENT = 10 * _POINTS_IN_MM
_FRACTION_LINE = 30.7
_SMALL_GAP = 36.0  # not worth moving a figure for
_SPARE = 4.0


class _Box(NamedTuple):
    above: float
    parts: list[float]  # between which a page may break
    below: float
    keeps: bool = False  # with the next block


def _is_tall(row: Row) -> bool:
    return any(isinstance(a, Fraction) or (isinstance(a, Radical) and _is_tall(a.content)) for a in row)


def _words(text: Inline) -> list[tuple[float, bool]]:
    """Each word's width in ems, and whether it holds a fraction."""
    words = [(0.0, False)]
    for part in text:
        first, *others = map(text_width, part.split(" ")) if isinstance(part, str) else [width(part)]
        words[-1] = words[-1][0] + first, words[-1][1] or (not isinstance(part, str) and _is_tall(part))
        words += [(other, False) for other in others]
    return words


def _lines(
    text: Inline, size: float, leading: float, indent: float = 0.0, room: float = PAGE_WIDTH
) -> list[float]:
    lines, edge = [leading], indent - size / 4
    for ems, tall in _words(text):
        edge += (ems + 0.25) * size
        if edge > room + 0.01:
            lines.append(leading)
            edge = ems * size
        lines[-1] = _FRACTION_LINE if tall else lines[-1]
    return lines


def line_height(row: Row) -> float:
    return _FRACTION_LINE if _is_tall(row) else 18.0


def column_widths(table: Table) -> list[float]:
    """In points. They fill the page, and pass it only if their longest words cannot stand side by side."""
    rows = [table.head, *table.rows]
    needs = [
        max(sum(ems + 0.25 for ems, _ in _words(cell)) for cell in column) * 11 + 6 for column in zip(*rows)
    ]
    least = [max(ems for cell in column for ems, _ in _words(cell)) * 11 + 6.5 for column in zip(*rows)]
    if sum(needs) <= PAGE_WIDTH:
        return [need * PAGE_WIDTH / sum(needs) for need in needs]
    share = max(0.0, PAGE_WIDTH - sum(least)) / max(sum(needs) - sum(least), 1.0)
    return [low + max(need - low, 0.0) * share for need, low in zip(needs, least)]


def _table(table: Table) -> _Box:
    rows, rooms = [table.head, *table.rows], [own - 6 for own in column_widths(table)]
    heights = [4.5 + max(sum(_lines(c, 11, 13.5, room=room)) for c, room in zip(row, rooms)) for row in rows]
    heights[:2] = [sum(heights[:2]) + sum(_lines(table.caption, 11, 13.5)) + 2.75]
    return _Box(6, [sum(heights)] if table.is_short else heights, 8, table.keep_with_next)


def _box(block: Block) -> _Box:
    if isinstance(block, Cover | Contents):
        return _Box(0, [_PAGE_HEIGHT], 0)
    if isinstance(block, Heading):
        if block.level < 2:
            return _Box(0, [sum(_lines(block.text, 14.7, 18))], 4 if block.level else 10, True)
        height = sum(_lines(block.text, 12.6, 15.5, room=PAGE_WIDTH - _INDENT))
        return _Box(12, [height], 5, True) if block.level == 2 else _Box(9, [height], 3, True)
    if isinstance(block, Paragraph):
        size, leading = (10, 12) if block.style == "note" else (12, 15.5)
        lines = _lines(block.text, size, leading, _INDENT * (block.style == "body"))
        parts = [sum(lines)] if len(lines) < 4 else [sum(lines[:2]), *lines[2:-2], sum(lines[-2:])]
        return _Box(2, parts, 2, block.keep_with_next)
    if isinstance(block, Formula):
        return _Box(3.5, [sum(map(line_height, block.lines))], 3.5)
    if isinstance(block, Table):
        return _table(block)
    return _Box(6, [block.picture.size[1] * _POINTS_IN_MM + 3 + sum(_lines(block.caption, 11, 13.5))], 8)


class _Page:
    def __init__(self) -> None:
        self.level = self._margin = 0.0

    def room_after(self, boxes: Sequence[_Box]) -> float:
        level, margin = self.level, self._margin
        for box in boxes:
            level, margin = level + max(margin, box.above) * bool(level) + sum(box.parts), box.below
        return _PAGE_HEIGHT - level

    def add(self, boxes: Sequence[_Box]) -> None:
        """Boxes that keep together up to the first part of the last."""
        if self.room_after([*boxes[:-1], boxes[-1]._replace(parts=boxes[-1].parts[:1])]) < 0:
            self.level = 0.0
        for box in boxes:
            self.level += max(self._margin, box.above) * bool(self.level)
            for part in box.parts:
                self.level = part + (self.level if self.level + part <= _PAGE_HEIGHT else 0.0)
            self._margin = box.below


def _groups(blocks: Sequence[Block]) -> deque[tuple[list[Block], list[_Box]]]:
    groups: deque[tuple[list[Block], list[_Box]]] = deque()
    for block in blocks:
        if not groups or not groups[-1][1][-1].keeps:
            groups.append(([], []))
        groups[-1][0].append(block)
        groups[-1][1].append(_box(block))
    return groups


def _is_barrier(block: Block) -> bool:
    return isinstance(block, Heading) and (block.level < 2 or block.is_closing)


def with_figures_moved(blocks: Sequence[Block]) -> list[Block]:
    groups, page = _groups(blocks), _Page()
    placed: list[Block] = []
    while groups:
        own, boxes = groups.popleft()
        if isinstance(own[0], Heading) and own[0].level < 2:
            page = _Page()
        if (
            isinstance(own[0], Figure)
            and page.room_after(boxes) < _SPARE
            and page.room_after([]) > _SMALL_GAP
        ):
            moved = [(own, boxes)]
            while groups and not _is_barrier(groups[0][0][0]):
                if isinstance(groups[0][0][-1], Figure):
                    if len(groups[0][0]) > 1 or len(moved) == 2:
                        break
                    moved.append(groups.popleft())
                elif page.room_after(groups[0][1]) >= _SPARE:
                    placed += groups[0][0]
                    page.add(groups.popleft()[1])
                else:
                    break
            groups.extendleft(moved[:0:-1])
        placed += own
        page.add(boxes)
    return placed
