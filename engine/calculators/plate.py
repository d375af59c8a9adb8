"""`calc plate`."""

import re
from typing import Any

import numpy as np

from calculista.analysis.common import NBR6118, Actions, Mechanism
from calculista.analysis.plates import coefficients, fem, grillage, models, strip
from calculista.analysis.plates.loaded import LoadedPanel
from calculista.analysis.plates.panel import CLAMPED, FREE, Panel, Patch, axis_of
from calculista.analysis.plates.sides import SIDES
from calculista.knowledge.base import builtin
from calculista.knowledge.errors import InputError
from calculista.knowledge.text import fold, same

from ..agents.slabs.method import refusal
from .base import Calculation, Values, require


def calculate(v: Values) -> Calculation:
    edges = fold(v["edges"]).upper()
    require(
        re.fullmatch("[SCF]{4}", edges),
        "edges deve ter quatro letras entre S, C e F, como SCSF.",
        "edges must be four of the letters S, C and F, as in SCSF.",
    )
    panel = Panel(
        v["lx"],
        v["ly"],
        edges,
        coefficients.BARES_POISSON if v["method"] == "bares" else v["poisson"],
    )
    if not panel.stable:
        raise Mechanism
    method, size = v["method"], min(panel.size)
    x, y = panel.lx / 2, panel.ly / 2
    walls = {
        Patch(0.0, panel.lx, y, y): v["wall_x"],
        Patch(x, x, 0.0, panel.ly): v["wall_y"],
    }
    loads = {panel.whole: v["load"]} | {shape: load for shape, load in walls.items() if load}
    shapes, factors = tuple(loads), list(loads.values())
    reason = models.obstacle(method, panel, shapes)
    if reason and (method, reason, edges.count(FREE), len(shapes)) != ("bares", "free_edge", 1, 1):
        raise InputError(refusal(builtin(), method, reason), same("Use method=fem."))
    model = models.Model(method, _grid(v, size) if method == "grillage" else None, v["fixity"])
    exact = {
        "fem": lambda: fem.solve(panel, shapes, 24).fields,
        "strip": lambda: strip.solve(panel, shapes),
    }
    result = (exact[method]() if method in exact else model.fields(panel, shapes)).combine(
        np.array(factors)
    )
    width = (
        size / 2 if FREE in edges and CLAMPED in edges else 0.0
    )  # where those meet, shear is singular
    values: dict[str, Any] = {}
    sag = result.w.max()
    for axis, name in enumerate("xy"):
        sides = [side for side in panel.supported if axis_of(side) == axis]
        values[f"m{name}"] = result.sagging(axis)
        values[f"m{name}_neg"] = max(
            (result.hogging(s) for s in sides if edges[s] == CLAMPED), default=0.0
        )
        values[f"m{name}_centre"] = result.at(result.moment(axis), x, y)
        values[f"v{name}"] = max((result.edge_shear(side, width) for side in sides), default=0.0)
    if method in ("marcus", "bares"):
        table = getattr(coefficients, method)(panel)
        values |= _table(
            np.multiply(table.sagging, v["load"]), np.multiply(table.hogging, v["load"])
        )
        sag = table.deflection * v["load"]
    if method == "yield_line":
        plastic = model.plastic(panel, shapes, factors)
        values |= _table(plastic.sagging, (max(plastic.hogging[:2]), max(plastic.hogging[2:])))
    along_free = [
        result.along(result.moment(1 - axis_of(s)), s).max() for s in range(4) if edges[s] == FREE
    ]
    rigidity = (v["modulus"] or 0) * (v["thickness"] or 0) ** 3 / 12
    loaded = LoadedPanel(panel, shapes, tuple(Actions(factor) for factor in factors))
    totals = [
        sum(a.g * (end - start) for start, end, a, *_ in loaded.reactions(side))
        for side in range(4)
    ]
    values |= {
        "m_free": max(along_free, default=None),
        "deflection": sag / rigidity if rigidity else None,
        "reactions": {
            name: totals[side] / panel.rims[side].length for side, name in enumerate(SIDES)
        },
    }
    return Calculation(
        values, same(f"{NBR6118}, 14.7.{4 if method == 'yield_line' else 3}, 14.7.6.1")
    )


def _table(sagging: Any, hogging: Any) -> dict[str, Any]:
    """A hand method's moments, which it gives for the centre and the clamped edges only."""
    found = {"": sagging, "_centre": sagging, "_neg": hogging}
    return {
        f"m{name}{ending}": pair[axis]
        for ending, pair in found.items()
        for axis, name in enumerate("xy")
    }


def _grid(v: Values, size: float) -> grillage.Grid:
    spacing, ribbed = (
        v["spacing"] or size / 20,
        [v[key] for key in ("thickness", "rib_width", "flange")],
    )
    require(
        spacing <= size / 2,
        "spacing deve caber duas vezes no menor vão.",
        "spacing must fit twice in the shorter span.",
    )
    if not any(ribbed[1:]):
        return grillage.strips(spacing, v["torsion"], v["poisson"])
    fit = all(ribbed) and v["flange"] < v["thickness"] and v["rib_width"] <= spacing
    require(
        fit,
        "nervuras pedem thickness > flange e spacing ≥ rib_width.",
        "ribs need thickness > flange and spacing ≥ rib_width.",
    )
    return grillage.ribs(spacing, v["torsion"], v["poisson"], *ribbed)
