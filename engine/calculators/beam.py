"""`calc beam`."""

import re
from itertools import accumulate, pairwise

import numpy as np

from calculista.analysis.beams import stiffness
from calculista.knowledge import document, units
from calculista.knowledge.errors import Location
from calculista.knowledge.facts import Fact
from calculista.knowledge.text import Text, same

from .base import Calculation, Values, require

MOST_SPANS = 100  # and as many point loads


def _numbers(name: str, words: list[str], unit: str, bounds: tuple[float, float]) -> list[float]:
    fact = Fact(name, "number", same(name), Location(""), unit, bounds)
    return [fact.parse(document.scalar(word, Location("calc beam"))) for word in words]


def calculate(v: Values) -> Calculation:
    spans = _numbers("spans", units.split(v["spans"]), "m", (0.01, 200))
    loads = _numbers("load", units.split(v["load"]), "kN/m", (-1e5, 1e5))
    require(
        0 < len(spans) <= MOST_SPANS,
        f"spans deve ter de 1 a {MOST_SPANS} vãos.",
        f"spans must hold 1 to {MOST_SPANS} spans.",
    )
    require(
        len(loads) in (1, len(spans)),
        "load deve ter um valor, ou um por vão.",
        "load must hold one value, or one a span.",
    )
    nodes = [stiffness.snap(at) for at in accumulate(spans, initial=0.0)]
    applied = [
        stiffness.Load(a, b, np.array([w]))
        for (a, b), w in zip(pairwise(nodes), loads * len(spans), strict=False)
    ]
    points = units.split(re.sub(" ?@ ?", "@", " ".join((v["points"] or "").split())))
    require(
        len(points) <= MOST_SPANS,
        f"points deve ter até {MOST_SPANS} cargas.",
        f"points must hold up to {MOST_SPANS} loads.",
    )
    for point in points:
        require(
            point.count("@") == 1,
            'points se escreve força@posição, como "50@3,3".',
            'points are written force@position, as in "50@3.3".',
        )
        force = _numbers("points", point.split("@")[:1], "kN", (-1e6, 1e6))
        at = stiffness.snap(_numbers("points", point.split("@")[1:], "m", (-1e6, 1e6))[0])
        require(
            0 <= at <= nodes[-1],
            "há uma carga de points fora da viga.",
            "a load in points lies outside the beam.",
        )
        applied.append(stiffness.Load(at, at, np.array(force)))
    ends = {nodes[0]: v["left"], nodes[-1]: v["right"]}
    supports = [at for at in nodes if ends.get(at) != "free"]
    member = stiffness.Member(
        nodes[-1], supports, applied, [at for at in ends if ends[at] == "fixed"]
    )
    solution = stiffness.solve([member], 1)[0]
    inside = np.clip(supports, stiffness.HAIR, nodes[-1] - stiffness.HAIR)
    values = {
        "reactions": [solution.force_at(at)[0] for at in supports],
        "support_moments": list(solution.moment(inside)[:, 0]),
        "span_moments": [
            solution.moment(solution.stations(a, b, np.ones(1))).max() for a, b in pairwise(nodes)
        ],
    }
    return Calculation(values, Text("método dos deslocamentos", "the stiffness method"))
