"""Bounds on a space of beams or columns, for all of its sizes at once.

Each is the concrete and the formwork, and a mass of steel that no passing design goes below.
"""

from typing import Any

import numpy as np

from calculista.analysis.common import Array
from calculista.analysis.concrete.materials import STEEL_DENSITY, bar_area
from calculista.analysis.plates.fields import tributary
from calculista.knowledge.facts import kind_of
from calculista.knowledge.units import size

from ..floor.subjects import Subject
from ..reasoning.board import Board
from .trials import Trials, score

CM, MM = size("cm"), size("mm")


class _Element:
    """As it is now on the board."""

    def __init__(self, board: Board, element: Subject) -> None:
        self.board, self.element = board, element

    def __getitem__(self, name: str) -> Any:
        return self.board.value(self.element.up(kind_of(name)), name)

    def measure(self, volume: Array, more_forms: Array, steel: Array, depth: Array) -> Array:
        """`steel` is a volume, priced at the lowest rate."""
        kind, tables = self.element.kind, self.board.knowledge.tables
        (concrete, forms), mass = self[f"{kind}.bare_bill"], steel * STEEL_DENSITY
        if self["design.objective"] == "carbon":
            price = volume * self[f"{kind}.bare_co2"] / concrete.quantity
            price += mass * tables["carbon_steel"].rows["CA-50"].value
        else:
            price = volume * concrete.rate + (forms.quantity + more_forms) * forms.rate
            price += mass * min(cell.value for cell in tables["price.beam_steel"].rows.values())
        weight = volume * self["concrete.unit_weight"]
        found: Array = score(self["design.objective"], price, weight, depth) * (1 - 1e-9)
        return found


def _column(now: _Element, hx: Array, hy: Array, _: int) -> Array:
    m, height, area = now["concrete.materials"], now["storey.height"], hx * hy
    nd = now["safety.gamma_g"] * now["building.storeys"] * now["column.gk"]
    steel = np.maximum(0.004 * area, (nd - m.peak_stress * area) / m.fyd)
    growth = (hx + hy) / ((now["column.hx"] + now["column.hy"]) * CM) - 1
    aspect = 5 if now["column.fixed_x"] or now["column.fixed_y"] else now["column.max_aspect"]
    possible = (np.maximum(hx / hy, hy / hx) <= aspect + 1e-9) & (steel <= 0.08 * area)
    found = now.measure(area * height, growth * now["column.formwork"], steel * height, 0 * hx)
    return np.where(possible, found, np.inf)


def _beam(now: _Element, b: Array, h: Array, members: int) -> Array:
    """The moments are those on the board, less all that another own weight could take off."""
    board, m, length = now.board, now["concrete.materials"], now["beam.length"]
    layout, b0, h0 = now["beam.layout"], now["beam.width"] * CM, now["beam.depth"] * CM
    lighter = np.abs(b0 * h0 - b * h) * now["concrete.unit_weight"] * now["safety.gamma_g"]
    doubt = lighter * now["beam.span"] ** 2 / 8
    determined = len(layout.members) == 1 and now["floor.model"] == "panels"
    lever, steel = np.maximum(h - now["beam.exposure_cover"] * CM, 1e-3), 0 * b
    thinnest = bar_area(min(now["beam.bars"] + now["beam.side_bars"]) * MM)
    faces, clear = dict(now["beam.faces"]), 0.0
    for span, ends in zip(layout.parts(now.element, "span"), layout.spans, strict=True):
        forces, (before, after) = board.value(span, "span.forces"), (faces[at] / 2 for at in ends)
        lengths = tributary(
            forces.x, ends[0] + before, max(ends[1] - after, ends[0] + before + 1e-6)
        )
        sagging = forces.md.high * determined - doubt[:, None]
        needed = np.maximum(sagging / (m.fyd * lever[:, None]), 2 * thinnest)
        steel, clear = steel + (needed + 2 * thinnest) @ lengths, clear + lengths.sum()
    inside = np.maximum(b + h - 4 * (now["beam.cover"] * CM + 0.05), 0)  # fire may deepen it
    steel = steel + clear * 0.2 * m.fctm / m.fyk * b * inside
    more_forms = length * (b - b0 + 2 * (h - h0))
    return now.measure(b * h * length, more_forms, steel, h / CM / members)


def least(trials: Trials, designs: Array) -> Array:
    members = trials.space.members
    bound = _column if members[0].kind == "column" else _beam
    first, second = designs.T * CM
    return np.sum(
        [bound(_Element(trials.board, m), first, second, len(members)) for m in members], axis=0
    )
