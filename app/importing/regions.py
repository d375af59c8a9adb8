"""The regions that lines along the axes enclose."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import ndimage

from calculista.engine.basics import Text
from calculista.engine.floor.geometry import Box, Line, Point
from calculista.engine.floor.outline import inside

from .faces import ALIGNMENTS, MOST_OFFSETS
from .geometry import bounds
from .model import at_most

MOST_REGIONS = 3000


@dataclass(frozen=True, eq=False)
class Region:
    corners: tuple[Point, ...]

    @cached_property
    def box(self) -> Box:
        return bounds(self.corners)

    def holds(self, point: Point) -> bool:
        return inside(self.corners, point)


def enclosed(lines: Sequence[Line]) -> list[Region]:
    """Each by its outer boundary, anticlockwise from its lowest corner on the left."""
    grid = [sorted({line.offset for line in lines if line.axis != k}) for k in (0, 1)]
    at_most(max(map(len, grid)), MOST_OFFSETS, ALIGNMENTS)
    # Odd indices are the grid's lines, and even ones the spaces between and around them.
    clear = np.ones([2 * len(each) + 1 for each in grid], dtype=bool)
    for line in lines:
        along = grid[line.axis]
        first, last = np.searchsorted(along, line.start), np.searchsorted(along, line.end, "right")
        row = 2 * grid[1 - line.axis].index(line.offset) + 1
        (clear.T if line.axis else clear)[2 * first + 1 : 2 * last, row] = False
    clear[1::2, 1::2] = False
    numbers, count = ndimage.label(clear)
    at_most(count, MOST_REGIONS, Text("regiões", "regions"))
    cells, found = numbers[::2, ::2], []
    for number, (across, up) in enumerate(ndimage.find_objects(cells), 1):
        if number != cells[0, 0]:
            corners = _boundary(ndimage.binary_fill_holes(cells[across, up] == number))
            found.append(
                Region(
                    tuple(
                        (grid[0][across.start + i - 1], grid[1][up.start + j - 1])
                        for i, j in corners
                    )
                )
            )
    return found


def _boundary(mask: Any) -> list[tuple[int, int]]:
    """The corners of a set of cells with no holes."""
    padded, following = np.pad(mask, 1), {}
    for beside, start, end in (
        (padded[1:-1, :-2], (0, 0), (1, 0)),
        (padded[2:, 1:-1], (1, 0), (1, 1)),
        (padded[1:-1, 2:], (1, 1), (0, 1)),
        (padded[:-2, 1:-1], (0, 1), (0, 0)),
    ):
        for i, j in np.argwhere(mask & ~beside).tolist():
            following[i + start[0], j + start[1]] = i + end[0], j + end[1]
    path = [min(following, key=lambda corner: corner[::-1])]
    for _ in range(len(following) - 1):
        path.append(following[path[-1]])
    turns = zip([path[-1], *path[:-1]], path, [*path[1:], path[0]], strict=True)
    return [
        here for before, here, after in turns if before[0] != after[0] and before[1] != after[1]
    ]
