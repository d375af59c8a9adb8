"""Straight beams by the stiffness method, alone or linked where they cross.

Loads and deflections are positive downward, reactions upward, and sagging moments positive.
Nodes stand only at ends, supports and links; between them the diagrams are integrated exactly,
so a load may lie anywhere. Every array has one column for each load case.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import factorial
from typing import NamedTuple

import numpy as np

from ..common import Array, Mechanism

HAIR = 1e-9  # m: how far to one side of a jump a diagram is read
UNIT_BAR = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GAUSS = np.array([0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3)])


def snap(position: float) -> float:
    """Make 0.1 + 0.2 the same place as 0.3."""
    return round(position, 7) + 0.0


class Load(NamedTuple):
    """kN/m from start to end or, where they coincide, kN."""

    start: float
    end: float
    values: Array


@dataclass(frozen=True, eq=False)
class Member:
    """A beam. `stiffness` lists (start, EI) from the left, each start being a support or 0."""

    length: float
    supports: Sequence[float]
    loads: Sequence[Load]
    clamped: Sequence[float] = ()
    stiffness: Sequence[tuple[float, float]] = ((0.0, 1.0),)


Link = Sequence[tuple[int, float]]  # (member, position) of points that deflect together


@dataclass(frozen=True, eq=False)
class Solution:
    """One member, solved. `forces` are what supports and links apply at `nodes`."""

    nodes: Array
    forces: Array
    couples: Array
    motion: Array  # deflection and slope at each node
    ei: Array
    loads: Sequence[Load]

    @cached_property
    def _loads(self) -> list[Array]:
        return [np.array(part) for part in zip(*self.loads, strict=True)]

    def force_at(self, position: float) -> Array:
        return self.forces[np.argmin(np.abs(self.nodes - position))]

    def _integral(self, x: Array, order: int) -> Array:
        """The shear (order 0), the moment (1) and its integrals, summed from the left end."""

        def ramp(starts: Array, power: int) -> Array:
            arm = x[:, None] - starts
            return np.where(arm > 0, arm**power, 0) / factorial(power)

        total = ramp(self.nodes, order) @ self.forces
        if order:
            total += ramp(self.nodes, order - 1) @ self.couples
        if self.loads:
            start, end, values = self._loads
            spread = ramp(start, order + 1) - ramp(end, order + 1)
            total -= np.where(start == end, ramp(start, order), spread) @ values
        return total

    def shear(self, x: Array) -> Array:
        return self._integral(x, 0)

    def moment(self, x: Array) -> Array:
        return self._integral(x, 1)

    def deflection(self, x: Array) -> Array:
        element = np.clip(np.searchsorted(self.nodes, x) - 1, 0, len(self.nodes) - 2)
        arm = (x - self.nodes[element])[:, None]
        first, second = (self._integral(self.nodes, order)[element] for order in (2, 3))
        bent = (self._integral(x, 3) - second - first * arm) / self.ei[element, None]
        return self.motion[element, 0] + self.motion[element, 1] * arm - bent

    def stations(self, start: float, end: float, weights: Array, divisions: int = 40) -> Array:
        """Points that trace the diagrams: a grid, both sides of each jump, and moment peaks."""
        marks = np.array([*self.nodes, *(p for load in self.loads for p in load[:2])])
        grid = np.linspace(start, end, divisions + 1)
        grid = grid[np.abs(grid[:, None] - marks).min(axis=1) > 1e-6]
        x = np.unique(np.concatenate([grid, marks - HAIR, marks + HAIR]))
        x = x[(x > start) & (x < end)]
        v = self.shear(x) @ weights
        i = np.flatnonzero((v[:-1] * v[1:] < 0) & (np.diff(x) > 4 * HAIR))
        return np.unique(np.concatenate([x, x[i] + (x[i + 1] - x[i]) * v[i] / (v[i] - v[i + 1])]))


def shape_functions(xi: Array, length: float | Array) -> Array:
    """Cubic Hermite functions at xi in [0, 1]: deflection and slope at each end, in columns."""
    return np.stack(
        [
            1 - 3 * xi**2 + 2 * xi**3,
            length * (xi - 2 * xi**2 + xi**3),
            3 * xi**2 - 2 * xi**3,
            length * (xi**3 - xi**2),
        ],
        axis=-1,
    )


def load_vector(nodes: Array, start: float, end: float) -> Array:
    """Nodal equivalents of a unit load from start to end, or of a unit force where they meet."""
    vector = np.zeros(2 * len(nodes))
    size = np.diff(nodes)
    if start == end:
        e = int(np.clip(np.searchsorted(nodes, start) - 1, 0, len(size) - 1))
        vector[2 * e : 2 * e + 4] = shape_functions((start - nodes[e]) / size[e], size[e])
        return vector
    low, high = np.clip(start, nodes[:-1], nodes[1:]), np.clip(end, nodes[:-1], nodes[1:])
    xi = ((low - nodes[:-1])[:, None] + (high - low)[:, None] * _GAUSS) / size[:, None]
    shares = shape_functions(xi, size[:, None]).mean(axis=1) * (high - low)[:, None]
    vector[:-2] += shares[:, :2].ravel()
    vector[2:] += shares[:, 2:].ravel()
    return vector


@lru_cache(maxsize=8192)
def _unit_load(places: tuple[float, ...], start: float, end: float) -> Array:
    return load_vector(np.array(places), start, end)


def _matrix(nodes: Array, ei: Array) -> Array:
    matrix = np.zeros((2 * len(nodes), 2 * len(nodes)))
    for e, size in enumerate(np.diff(nodes)):
        scale = np.array([1, size, 1, size])
        matrix[2 * e : 2 * e + 4, 2 * e : 2 * e + 4] += (
            ei[e] / size**3 * UNIT_BAR * np.outer(scale, scale)
        )
    return matrix


def solve(members: Sequence[Member], cases: int, links: Sequence[Link] = ()) -> list[Solution]:
    """Solve the members together. Links carry vertical force only; no two share a point."""
    link_of = {(i, snap(at)): n for n, link in enumerate(links) for i, at in link}
    numbers: dict[object, int] = {}
    held: set[int] = set()
    parts = []
    for i, member in enumerate(members):
        supports, clamped = ({snap(at) for at in s} for s in (member.supports, member.clamped))
        linked = {at for j, at in link_of if j == i}
        places = sorted({0.0, snap(member.length), *supports, *linked})
        dofs = []
        for at in places:
            for name, fixed in (
                (link_of.get((i, at), (i, at, "w")), at in supports),
                ((i, at, "slope"), at in clamped),
            ):
                dofs.append(numbers.setdefault(name, len(numbers)))
                if fixed:
                    held.add(dofs[-1])
        nodes = np.array(places)
        starts, values = zip(*member.stiffness, strict=True)
        ei = np.array(values)[np.searchsorted(starts, (nodes[:-1] + nodes[1:]) / 2) - 1]
        loads = [Load(snap(a), snap(b), values) for a, b, values in member.loads]
        units = np.array([_unit_load(tuple(places), a, b) for a, b, _ in loads])
        applied = (
            units.T @ [load.values for load in loads] if loads else np.zeros((len(dofs), cases))
        )
        parts.append((nodes, ei, loads, dofs, _matrix(nodes, ei), applied))

    matrix, motion = np.zeros((len(numbers), len(numbers))), np.zeros((len(numbers), cases))
    for *_, dofs, own, applied in parts:
        matrix[np.ix_(dofs, dofs)] += own
        motion[dofs] += applied
    free = [dof for dof in range(len(numbers)) if dof not in held]
    motion[list(held)] = 0
    if free:
        matrix = matrix[np.ix_(free, free)]
        scale = np.sqrt(np.diag(matrix))
        if np.linalg.eigvalsh(matrix / np.outer(scale, scale))[0] < 1e-12:
            raise Mechanism
        motion[free] = np.linalg.solve(matrix, motion[free])

    solutions = []
    for nodes, ei, loads, dofs, own, applied in parts:
        residue = own @ motion[dofs] - applied
        shaped = motion[dofs].reshape(-1, 2, cases)
        solutions.append(Solution(nodes, -residue[0::2], residue[1::2], shaped, ei, loads))
    return solutions
