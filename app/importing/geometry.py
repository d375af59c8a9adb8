"""Drawn points as lines and rectangles along the axes, in metres."""

from collections.abc import Iterable
from itertools import pairwise
from math import hypot
from typing import Generic, TypeVar

import numpy as np

from calculista.engine.basics import Text
from calculista.engine.floor.geometry import Box, Line, Point, Stretch

from .model import Shape, at_most

FINE = 0.002  # m: what a careful drawing may be out by
SLOPE = 0.02  # the most that is taken for a slip of the hand
MOST_OVERLAPS = 300_000  # bounds the work on things that are piled on one another

T = TypeVar("T")


def segments(shape: Shape) -> list[tuple[Point, Point]]:
    points = shape.points + shape.points[:1] * (shape.closed and len(shape.points) > 2)
    return [(a, b) for a, b in pairwise(points) if a != b]


def straight(a: Point, b: Point, tolerance: float) -> Line | None:
    """The line between two points, unless it is skew."""
    axis = int(abs(a[1] - b[1]) > abs(a[0] - b[0]))
    start, end = sorted((a[axis], b[axis]))
    if abs(a[1 - axis] - b[1 - axis]) > max(FINE, min(tolerance, SLOPE * (end - start))):
        return None
    return Line(axis, round((a[1 - axis] + b[1 - axis]) / 2, 6), start, end)


def ends(line: Line) -> tuple[Point, Point]:
    return line.point(line.start), line.point(line.end)


def bounds(points: Iterable[Point]) -> Box:
    return Box(*((min(each), max(each)) for each in zip(*points, strict=True)))


def middle(box: Box) -> Point:
    return round(sum(box.x) / 2, 6), round(sum(box.y) / 2, 6)


def body(line: Line, width: float = 0.0) -> Box:
    across = (line.offset - width / 2, line.offset + width / 2)
    return Box(across, line.stretch) if line.axis else Box(line.stretch, across)


def beyond(stretch: Stretch, at: float) -> float:
    """How far a coordinate is outside a stretch."""
    return round(max(stretch[0] - at, at - stretch[1], 0), 6)


def gap(a: Box, b: Box) -> float:
    return hypot(*(max(a[k][0] - b[k][1], b[k][0] - a[k][1], 0) for k in (0, 1)))


def covers(outer: Box, inner: Box, slack: float) -> bool:
    return all(beyond(outer[k], at) <= slack for k in (0, 1) for at in inner[k])


def alike(a: Box, b: Box, slack: float) -> bool:
    return covers(a, b, slack) and covers(b, a, slack)


def rectangle(shape: Shape, tolerance: float) -> Box | None:
    """The rectangle along the axes that a closed shape is, if it is one."""
    sides = segments(shape)
    if shape.curved or not shape.closed or not all(straight(*s, tolerance) for s in sides):
        return None
    box = bounds(shape.points)
    x, y = middle(box)
    area = abs(sum((a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x) for a, b in sides)) / 2
    return box if area >= 0.97 * box.area > 0 else None


def merged(stretches: Iterable[Stretch], slack: float = FINE) -> list[Stretch]:
    found: list[Stretch] = []
    for start, end in sorted(stretches):
        if found and start <= found[-1][1] + slack:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found


class Nearby(Generic[T]):
    """Things that can be looked up by where they are."""

    def __init__(self, placed: Iterable[tuple[T, Box]]) -> None:
        pairs = list(placed)
        self._given = 0
        self._things = [thing for thing, _ in pairs]
        self._sides = np.array([[*box.x, *box.y] for _, box in pairs]).reshape(-1, 4).T.copy()

    def __call__(self, box: Box, reach: float) -> list[T]:
        left, right, bottom, top = self._sides
        reach += 1e-7
        along = (left <= box.x[1] + reach) & (right >= box.x[0] - reach)
        across = (bottom <= box.y[1] + reach) & (top >= box.y[0] - reach)
        found = np.flatnonzero(along & across)
        self._given += len(found)
        at_most(self._given, MOST_OVERLAPS, Text("sobreposições", "overlaps"))
        return [self._things[index] for index in found]
