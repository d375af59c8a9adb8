"""A whole floor as one model: slabs, flexible beams and column springs.

Every slab is a sheet and every beam a line of Hermite elements on one rectangular mesh. They
share deflection and slope where a slab rests on a beam, and two slabs also share the slope across
a joint that is continuous. Beams have no torsional stiffness, and columns do not shorten.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ..beams.stiffness import load_vector
from ..common import Array, Indices
from . import mesh, sheet
from .fields import Fields
from .mesh import Axis
from .panel import Panel, Shape
from .sheet import Block, Sheet

Point = tuple[float, float]
Stretch = tuple[float, float]


class Slab(NamedTuple):
    origin: Point
    panel: Panel  # its letters are not used
    shapes: tuple[Shape, ...] = ()


class Beam(NamedTuple):
    axis: int  # along which it runs
    offset: float
    start: float
    end: float
    marks: tuple[float, ...] = ()  # where its stiffness changes or a force acts, from its start


class Seat(NamedTuple):
    """A stretch of a slab's edge, in plan coordinates, and what it is fastened to.

    It rests on `beam`. It keeps its slope with the edge `other` of another slab, or with neither
    it cannot turn.
    """

    slab: int
    edge: int
    stretch: Stretch
    beam: int | None = None
    other: tuple[int, int] | None = None


@dataclass(frozen=True)
class Layout:
    """All that stays the same while sizes change. `size` is the largest element's."""

    slabs: tuple[Slab, ...]
    beams: tuple[Beam, ...]
    columns: tuple[Point, ...]
    seats: tuple[Seat, ...]
    size: float

    def pins(self, slab: Slab) -> tuple[Point, ...]:
        """The columns and the beams' ends on a slab, in its own coordinates."""
        ends = [
            (offset, at) if axis else (at, offset)
            for axis, offset, start, end, _ in self.beams
            for at in (start, end)
        ]
        points = np.subtract([*self.columns, *ends], slab.origin).round(6)
        on_it = ((points >= 0) & (points <= slab.panel.size)).all(axis=1)
        return tuple(sorted(set(map(tuple, points[on_it].tolist()))))

    def clear(self, beam: int, at: float, toward: int) -> float:
        """How far along a beam it is from a point to the next concentrated force, or its end."""
        axis, offset, start, end, marks = self.beams[beam]
        forces = [start, end, *(start + mark for mark in marks)]
        forces += [point[axis] for point in self.columns if point[1 - axis] == offset]
        forces += [b.offset for b in self.beams if b.axis != axis and b.start <= offset <= b.end]
        ahead = (np.array(forces) - start - at) * toward
        return float(min(ahead[ahead > 1e-6], default=0.0))


class Stiffness(NamedTuple):
    slabs: Sequence[float]  # E·h³/12
    beams: Sequence[Sequence[tuple[float, float]]]  # (from, E·I) along each
    columns: Sequence[tuple[float, float]]  # kN·m/rad against the slope along x, and along y


class Floor:
    """A layout meshed and numbered."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.axes = x, y = self._axis(0), self._axis(1)
        if len(x.nodes) * len(y.nodes) > mesh.MOST_NODES:
            raise mesh.TooLarge
        grid = np.arange(len(x.nodes) * len(y.nodes)).reshape(
            (len(x.nodes), len(y.nodes)), order="C" if len(y.nodes) <= len(x.nodes) else "F"
        )
        self.sheets, places = [], []
        for slab in layout.slabs:
            (x0, y0), panel = slab.origin, replace(slab.panel, pins=layout.pins(slab))
            self.sheets.append(Sheet(panel, x.part(x0, x0 + panel.lx), y.part(y0, y0 + panel.ly)))
            nx, ny = (len(each.nodes) for each in self.sheets[-1].axes)
            places.append(grid[x.node(x0) :, y.node(y0) :][:nx, :ny].repeat(2, 0).repeat(2, 1))
        self.lines = [self.axes[beam.axis].part(beam.start, beam.end) for beam in layout.beams]
        for beam, line in zip(layout.beams, self.lines, strict=True):
            row = (grid if beam.axis else grid.T)[self.axes[1 - beam.axis].node(beam.offset)]
            places.append(row[self.axes[beam.axis].node(beam.start) :][: len(line.nodes)].repeat(2))
        self._number(places)

    def _axis(self, along: int) -> Axis:
        layout, wanted = self.layout, []
        firm = [point[along] for point in layout.columns]
        for origin, panel, shapes in layout.slabs:
            own, _, loaded = mesh.panel_lines(panel, shapes, along)
            firm += [origin[along] + at for at in own]
            graded = [p[along] + s * panel.band / 6 for p in panel.singular for s in (-1, 1)]
            wanted += [origin[along] + at for at in loaded + graded]
        for axis, offset, start, end, marks in layout.beams:
            firm += [start, end, *(start + at for at in marks)] if axis == along else [offset]
        for seat in layout.seats:
            firm += (
                seat.stretch if layout.slabs[seat.slab].panel.rims[seat.edge].axis != along else ()
            )
        return Axis(mesh.breaks(firm, wanted, layout.size / 4), layout.size)

    def _edge(
        self, numbers: Sequence[Indices], slab: int, edge: int, stretch: Stretch, *, slope: bool
    ) -> Indices:
        origin = self.layout.slabs[slab].origin[1 - self.sheets[slab].panel.rims[edge].axis]
        return self.sheets[slab].line(
            numbers[slab], edge, stretch[0] - origin, stretch[1] - origin, slope=slope
        )

    def _number(self, places: Sequence[Indices]) -> None:
        """Give tied values one equation, and order the equations by node for a narrow band."""
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        layout, starts = self.layout, np.cumsum([0, *(each.size for each in places)])
        own = [
            start + np.arange(each.size).reshape(each.shape)
            for start, each in zip(starts, places, strict=False)
        ]
        beams, place = own[len(layout.slabs) :], np.concatenate([each.ravel() for each in places])
        ties, held = [], []
        for slab, edge, stretch, beam, other in layout.seats:
            values = self._edge(own, slab, edge, stretch, slope=beam is None)
            if beam is not None:
                start = 2 * self.lines[beam].node(stretch[0] - layout.beams[beam].start)
                ties.append((values, beams[beam][start : start + len(values)]))
            elif other:
                ties.append((values, self._edge(own, *other, stretch, slope=True)))
            else:
                held.append(values)
        sags = np.concatenate([each[::2] for each in beams])
        sags = sags[np.argsort(place[sags], kind="stable")]
        meeting = np.flatnonzero(np.diff(place[sags]) == 0)
        ties.append((sags[meeting], sags[meeting + 1]))
        first, second = (np.concatenate(side) for side in zip(*ties, strict=True))
        self.count, group = connected_components(
            coo_array((np.ones(len(first)), (first, second)), (len(place),) * 2), directed=False
        )
        where = np.zeros(self.count, int)
        where[group] = place
        number = np.argsort(np.argsort(where, kind="stable"))[group]
        self.slab_numbers = [number[each] for each in own[: len(layout.slabs)]]
        self.beam_numbers = [number[each] for each in beams]
        self.column_numbers = [self._at_column(point) for point in layout.columns]
        self.held = np.zeros(self.count, bool)
        self.held[[sag for sag, *_ in self.column_numbers]] = True
        for values in held:  # a slope that a crossing beam shares stays the beam's
            self.held[np.setdiff1d(number[values], np.concatenate(self.beam_numbers))] = True

    def _at_column(self, point: Point) -> tuple[int, list[int], list[int]]:
        """The equations of a column's deflection, and of the slopes of the beams along x and y."""
        slopes: list[set[int]] = [set(), set()]
        for beam, line, numbers in zip(
            self.layout.beams, self.lines, self.beam_numbers, strict=True
        ):
            if (
                abs(beam.offset - point[1 - beam.axis]) < 1e-7
                and beam.start - 1e-7 <= point[beam.axis] <= beam.end + 1e-7
            ):
                node = 2 * line.node(point[beam.axis] - beam.start)
                sag = int(numbers[node])
                slopes[beam.axis].add(int(numbers[node + 1]))
        return sag, sorted(slopes[0]), sorted(slopes[1])

    def slab_load(self, slab: int, shape: Shape) -> tuple[Indices, Array]:
        """The equations that a unit load acts on, and its force on each."""
        return self.slab_numbers[slab].ravel(), self.sheets[slab].load(shape).ravel()

    def beam_load(self, beam: int, start: float, end: float) -> tuple[Indices, Array]:
        return self.beam_numbers[beam], load_vector(self.lines[beam].nodes, start, end)

    def _rigidities(self, beam: int, stiffness: Stiffness, at: Array) -> Array:
        starts, values = zip(*stiffness.beams[beam], strict=True)
        return np.array(values)[np.searchsorted(starts, at, side="right") - 1]

    def solve(self, stiffness: Stiffness, loads: Array) -> "Solution":
        """`loads` has a row for each equation and a column for each load case."""
        blocks = [
            each.block(n, r)
            for each, n, r in zip(self.sheets, self.slab_numbers, stiffness.slabs, strict=True)
        ]
        for beam, (line, numbers) in enumerate(zip(self.lines, self.beam_numbers, strict=True)):
            ei = self._rigidities(beam, stiffness, line.nodes[:-1] + line.sizes / 2)
            dofs = np.lib.stride_tricks.sliding_window_view(numbers, 4)[::2]
            blocks.append(
                Block(dofs, line.integral(2, 2) * ei[:, None, None], np.arange(len(dofs)))
            )
        springs = [
            (number, spring / len(numbers))
            for (_, *slopes), pair in zip(self.column_numbers, stiffness.columns, strict=True)
            for numbers, spring in zip(slopes, pair, strict=True)
            for number in numbers
        ]
        numbers, values = (np.array(each) for each in zip(*springs, strict=True))
        motion = sheet.solve(
            [*blocks, Block(numbers[:, None], values[:, None, None], np.arange(len(values)))],
            self.held,
            loads,
        )
        sags = np.array([sag for sag, *_ in self.column_numbers])
        order, reactions = np.argsort(sags), loads[sags].copy()
        for dofs, matrices, kinds in blocks:
            elements, rows = np.nonzero(np.isin(dofs, sags))
            forces = np.einsum(
                "ej,ejc->ec", matrices[kinds[elements], rows], motion[dofs[elements]]
            )
            np.subtract.at(
                reactions, order[np.searchsorted(sags[order], dofs[elements, rows])], forces
            )
        return Solution(self, stiffness, motion, reactions)


class BeamLine(NamedTuple):
    """A beam's results by point and load case. A point appears twice where they may jump."""

    x: Array
    deflection: Array
    moment: Array
    shear: Array


@dataclass(frozen=True, eq=False)
class Solution:
    floor: Floor
    stiffness: Stiffness
    motion: Array
    reactions: Array  # by column and load case

    def _nodal(self, slab: int) -> Array:
        return np.moveaxis(self.motion[self.floor.slab_numbers[slab]], -1, 0)

    def slab(self, slab: int) -> Fields:
        return self.floor.sheets[slab].fields(self._nodal(slab), self.stiffness.slabs[slab])

    def slab_deflection(self, slab: int) -> Array:
        return self.floor.sheets[slab].read(self._nodal(slab), 0, 0)

    def beam(self, beam: int) -> BeamLine:
        line = self.floor.lines[beam]
        w, _, curvature, rate = line.readers @ self.motion[self.floor.beam_numbers[beam]]
        x = line.points + np.where(np.diff(line.points, append=line.points[-1]) > 0, 1e-9, -1e-9)
        ei = self.floor._rigidities(beam, self.stiffness, x)[:, None]
        return BeamLine(x, w, -ei * curvature, -ei * rate)

    def steadied(self, beam: int, columns: Sequence[float], band: float) -> BeamLine:
        """A beam's results, with the shear beside each column taken from the moments over a band.

        The slab and the beam trade a force there that grows without end as a mesh is refined.
        """
        line = self.beam(beam)
        for at, toward in product(columns, (-1, 1)):
            step = min(band, self.floor.layout.clear(beam, at, toward) - 2e-9) / 2
            along = (line.x - at) * toward
            near = (along > 0) & (along <= step)
            if near.any():
                places = at + toward * (1e-9 + step * np.arange(3))
                m0, m1, m2 = np.array([np.interp(places, line.x, m) for m in line.moment.T]).T
                slope = m1 - m0 + (along[near, None] / step - 0.5) * (m2 - 2 * m1 + m0)
                line.shear[near] = toward * slope / step
        return line

    def column_moments(self, column: int) -> Array:
        """What the springs take, by axis and load case."""
        _, *slopes = self.floor.column_numbers[column]
        pairs = zip(slopes, self.stiffness.columns[column], strict=True)
        return np.array(
            [
                spring * self.motion[numbers].sum(axis=0) / max(len(numbers), 1)
                for numbers, spring in pairs
            ]
        )
