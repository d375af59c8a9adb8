"""A panel and its loads, in its own coordinates. Loads are positive downward."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from ..common import Array, Mask

SIMPLE, CLAMPED, FREE = "S", "C", "F"


def axis_of(side: int) -> int:
    """The axis that crosses a side: 0 (x) for left and right, 1 (y) for bottom and top."""
    return side // 2


class Rim(NamedTuple):
    """Where an edge lies. `side` says which way it faces, as an index into `sides.SIDES`."""

    side: int
    offset: float
    start: float
    end: float

    @property
    def axis(self) -> int:
        """The axis that crosses it."""
        return axis_of(self.side)

    @property
    def length(self) -> float:
        return round(self.end - self.start, 6)

    def point(self, along: float) -> tuple[float, float]:
        return (along, self.offset) if self.axis else (self.offset, along)

    def patch(self, start: float, end: float) -> "Patch":
        """A line load along it, measured from its start."""
        (x0, y0), (x1, y1) = self.point(self.start + start), self.point(self.start + end)
        return Patch(x0, x1, y0, y1)

    def depth(self, across: Array) -> Array:
        """How far inside the edge some coordinates are."""
        return self.offset - across if self.side % 2 else across - self.offset


class Patch(NamedTuple):
    """A unit load on [x0, x1] × [y0, y1]: kN/m² on an area, kN/m where it narrows to a line."""

    x0: float
    x1: float
    y0: float
    y1: float

    def extent(self, axis: int) -> tuple[float, float]:
        return (self.y0, self.y1) if axis else (self.x0, self.x1)

    @property
    def is_line(self) -> bool:
        return self.x0 == self.x1 or self.y0 == self.y1

    @property
    def resultant(self) -> float:
        return (self.x1 - self.x0 or 1.0) * (self.y1 - self.y0 or 1.0)


class EdgeMoment(NamedTuple):
    """A unit hogging moment, kN·m/m, on part of an edge, measured from the edge's start."""

    edge: int
    start: float
    end: float


Shape = Patch | EdgeMoment


@dataclass(frozen=True)
class Panel:
    """A rectangle lx × ly, less its `holes`. `edges` has one of S, C and F for each of `rims`."""

    lx: float
    ly: float
    edges: str
    poisson: float = 0.2
    outline: tuple[Rim, ...] = ()  # if it is not the whole rectangle's
    holes: tuple[Patch, ...] = ()  # openings, and what the outline leaves of the rectangle
    clamps: tuple[EdgeMoment, ...] = ()  # the stretch of each C edge that is clamped only in part
    band: float = 1.0  # the width over which a moment is averaged at a singular point
    pins: tuple[tuple[float, float], ...] = ()  # where a column or a beam's end bears on it

    @property
    def size(self) -> tuple[float, float]:
        return self.lx, self.ly

    @property
    def whole(self) -> Patch:
        return Patch(0.0, self.lx, 0.0, self.ly)

    @cached_property
    def rims(self) -> tuple[Rim, ...]:
        sides = (
            Rim(s, self.size[axis_of(s)] * (s % 2), 0.0, self.size[1 - axis_of(s)])
            for s in range(4)
        )
        return self.outline or tuple(sides)

    @property
    def plain(self) -> bool:
        """Whether it is a whole rectangle with one condition along each side."""
        return not self.holes and not self.clamps

    @property
    def supported(self) -> list[int]:
        return [index for index, edge in enumerate(self.edges) if edge != FREE]

    @property
    def stable(self) -> bool:
        lines = {(self.rims[edge].axis, self.rims[edge].offset) for edge in self.supported}
        return CLAMPED in self.edges or len(lines) >= 2

    def clamped_stretch(self, edge: int) -> tuple[float, float]:
        rim = self.rims[edge]
        part = next((clamp for clamp in self.clamps if clamp.edge == edge), None)
        return (
            (round(rim.start + part.start, 6), round(rim.start + part.end, 6)) if part else rim[2:]
        )

    def with_edges(self, which: tuple[int, ...], edge: str) -> "Panel":
        edges = "".join(edge if index in which else own for index, own in enumerate(self.edges))
        return replace(
            self, edges=edges, clamps=tuple(c for c in self.clamps if edges[c.edge] == CLAMPED)
        )

    def solid(self, x: Array, y: Array) -> Mask:
        """Whether there is slab at each point of the grid x × y."""
        found = np.outer((x > 0) & (x < self.lx), (y > 0) & (y < self.ly))
        for x0, x1, y0, y1 in self.holes:
            found &= ~np.outer((x >= x0) & (x <= x1), (y >= y0) & (y <= y1))
        return found

    @cached_property
    def singular(self) -> tuple[tuple[float, float], ...]:
        """Where plate theory gives an infinite moment: inward corners, pins, a clamp's ends."""
        beside = np.array([-1e-7, 1e-7])
        corners = {
            point for hole in self.holes for point in product(hole.extent(0), hole.extent(1))
        }
        found = {(x, y) for x, y in corners if self.solid(x + beside, y + beside).sum() == 3}
        for clamp in self.clamps:
            rim = self.rims[clamp.edge]
            found |= {
                rim.point(at) for at in self.clamped_stretch(clamp.edge) if rim.start < at < rim.end
            }
        return tuple(sorted({*found, *self.pins}))
