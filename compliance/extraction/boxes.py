"""A page as boxes of text: the cells of its tables, its paragraphs and its single lines. y runs downwards."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

_LEAST_OVERLAP = 0.3  # of the lower box's height, for two boxes to share a row


@dataclass(frozen=True, eq=False)
class Box:
    """Some text and its place. A ruled cell reaches to its rules, so a merged one spans its rows or columns."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    size: float  # of its type
    is_ruled: bool = False

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    def shares_a_row_with(self, other: "Box") -> bool:
        overlap = min(self.bottom, other.bottom) - max(self.top, other.top)
        return overlap > _LEAST_OVERLAP * min(self.bottom - self.top, other.bottom - other.top)

    def shares_a_column_with(self, other: "Box") -> bool:
        overlap = min(self.right, other.right) - max(self.left, other.left)
        return overlap > (self.size if self.is_ruled and other.is_ruled else 0)


class Page:
    """The boxes of one page, from the top down. `number` counts from 1."""

    def __init__(self, number: int, boxes: Iterable[Box]) -> None:
        self.number = number
        self.boxes = sorted(boxes, key=lambda box: (box.top, box.left))
        self._tops = [box.top for box in self.boxes]
        self._rows: dict[Box, list[Box]] = {}
        self._tallest = max((box.bottom - box.top for box in self.boxes), default=0.0)

    def _between(self, top: float, bottom: float) -> list[Box]:
        """At least the boxes that reach into this band."""
        return self.boxes[bisect_left(self._tops, top - self._tallest) : bisect_right(self._tops, bottom)]

    def row_of(self, box: Box) -> list[Box]:
        """The other boxes in its row, from the left."""
        if box not in self._rows:
            band = self._between(box.top, box.bottom)
            row = (each for each in band if each is not box and each.shares_a_row_with(box))
            self._rows[box] = sorted(row, key=lambda each: each.left)
        return list(self._rows[box])

    def left_of(self, box: Box) -> list[Box]:
        """The nearest first."""
        return [each for each in reversed(self.row_of(box)) if each.right <= box.left + box.size]

    def right_of(self, box: Box) -> list[Box]:
        """The nearest first."""
        return [each for each in self.row_of(box) if each.left >= box.right - box.size]

    def above(self, box: Box, lines: float) -> list[Box]:
        """The boxes of its column within so many lines, the nearest first."""
        reach = box.top - lines * box.size
        higher = (each for each in self._between(reach, box.top) if reach <= each.bottom <= box.top + box.size / 2)
        column = (each for each in higher if each is not box and each.shares_a_column_with(box))
        return sorted(column, key=lambda each: -each.bottom)

    def below(self, box: Box, lines: float) -> list[Box]:
        """The boxes of its column within so many lines, the nearest first."""
        lower = self._between(box.bottom, box.bottom + lines * box.size)
        return [
            each
            for each in lower
            if each.top >= box.bottom - box.size / 2 and each is not box and each.shares_a_column_with(box)
        ]
