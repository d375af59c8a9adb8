"""Single calculations, without a project."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from calculista.analysis.beams import stiffness
from calculista.analysis.common import NBR6118, Actions, Check, Mechanism
from calculista.analysis.concrete import bending, shear
from calculista.analysis.concrete.materials import Materials
from calculista.analysis.concrete.section import Section
from calculista.analysis.plates import coefficients, fem, grillage, models, strip
from calculista.analysis.plates.loaded import LoadedPanel
from calculista.analysis.plates.panel import CLAMPED, FREE, Panel, Patch, axis_of
from calculista.analysis.plates.sides import SIDES
from calculista.knowledge import document, units
from calculista.knowledge.base import FOLDER, builtin
from calculista.knowledge.document import Node, Scalar, as_entries, as_words, fields
from calculista.knowledge.errors import InputError, Location, suggest
from calculista.knowledge.facts import Fact, declare
from calculista.knowledge.rules import blame
from calculista.knowledge.text import Text, fold, same, say

from .agents.slabs.method import refusal
from .reasoning.records import Verdict

Values = Mapping[str, Any]
MOST_SPANS = 100  # and as many point loads


@dataclass(frozen=True)
class Calculator:
    about: Text
    keys: dict[str, Fact]
    results: dict[str, Fact]
    states: dict[str, str]  # the fact of a design that a key stands for
    reads: dict[str, str]  # and that a result does


@dataclass
class Calculation:
    """Results in their declared units. One that a failed check voids is None."""

    values: dict[str, Any]
    source: Text
    checks: dict[str, Check] = field(default_factory=dict)
    verdicts: list[Verdict] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return all(verdict.ok for verdict in self.verdicts)


@cache
def calculators() -> dict[str, Calculator]:
    def declared(key: Scalar, body: Node) -> list[Fact]:
        if isinstance(body, Scalar):
            return [replace(builtin().facts[body], name=str(key), optional=True)]
        found = declare(document.scalar(f"calc.{key}", key.where), body)
        return [replace(fact, name=fact.name.removeprefix("calc.")) for fact in found]

    def facts(node: Node) -> dict[str, Fact]:
        return {fact.name: fact for entry in as_entries(node).items() for fact in declared(*entry)}

    def aliases(node: Node) -> dict[str, str]:
        return {
            str(k): str(body) for k, body in as_entries(node).items() if isinstance(body, Scalar)
        }

    entries = {
        str(n): fields(e, ("about", "keys", "results"))
        for n, e in as_entries(document.read(FOLDER / "calculators.yaml")).items()
    }
    return {
        name: Calculator(
            as_words(e["about"]),
            facts(e["keys"]),
            facts(e["results"]),
            aliases(e["keys"]),
            aliases(e["results"]),
        )
        for name, e in entries.items()
    }


def calculate(name: str, given: Mapping[str, str]) -> Calculation:
    if name not in calculators():
        raise InputError(
            say('cálculo desconhecido, "{name}".', 'unknown calculation, "{name}".', name=name),
            suggest(name, calculators()),
        )
    calculator, values = calculators()[name], {}
    where = Location(f"calc {name}")
    entries = document.Entries(
        {document.scalar(k, where): document.scalar(v.strip(), where) for k, v in given.items()}
    )
    written = fields(document.placed(entries, where), calculator.keys)
    for key, fact in calculator.keys.items():
        value = fact.parse(written[key]) if key in written else fact.default
        if value is None and not fact.optional:
            raise InputError(
                say(
                    "falta {key}: {label}.", "{key} is missing: {label}.", key=key, label=fact.label
                ),
                say("Acrescente {key}=...", "Add {key}=...", key=key),
            )
        values[key] = value * units.size(fact.unit) if isinstance(value, float) else value
    if name == "plank":
        return _plank(
            calculator, {key: calculator.keys[key].parse(written[key]) for key in written}
        )
    try:
        with blame(where):
            result = _FUNCTIONS[name](values)
    except Mechanism:
        problem = Text("os apoios formam um mecanismo.", "the supports make a mechanism.")
        raise InputError(
            problem, Text("Engaste um apoio ou acrescente outro.", "Fix a support, or add another.")
        ) from None
    result.values = {
        key: _declared(result.values[key], units.size(fact.unit))
        for key, fact in calculator.results.items()
    }
    for check_name, check in result.checks.items():
        spec = builtin().checks[check_name]
        demand, capacity = (
            _declared(min(side, 1e9), units.size(spec.unit))
            for side in (check.demand, check.capacity)
        )
        result.verdicts.append(Verdict(spec, demand, capacity, same(check.source)))
    return result


def _plank(calculator: Calculator, given: dict[str, Any]) -> Calculation:
    from . import plank_calculation

    names, span = (
        calculator.states | {n: f"slab.{n}" for n in ("live_load", "finishes")},
        given.pop("span"),
    )
    found = plank_calculation.design(span, {names[key]: value for key, value in given.items()})
    values = {key: found.values.get(name) for key, name in calculator.reads.items()}
    source = same(f"{NBR6118}; NBR 14861:2011; NBR 9062:2017")
    return Calculation(values, source, {}, found.verdicts, found.notes)


def _declared(value: Any, size: float) -> Any:
    if isinstance(value, dict):
        return {key: _declared(each, size) for key, each in value.items()}
    if isinstance(value, list):
        return [_declared(each, size) for each in value]
    if value is None or isinstance(value, str):
        return value
    return units.tidy(round(float(value) / size, 6))


def require(holds: object, pt: str, en: str) -> None:
    if not holds:
        raise InputError(
            Text(pt, en),
            Text("Confira os valores e suas unidades.", "Check the values and their units."),
        )


def _plate(v: Values) -> Calculation:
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
        sum(a.g * (end - start) for start, end, a, _ in loaded.reactions(side)) for side in range(4)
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


def _bending(v: Values) -> Calculation:
    bw, h, d, m = v["bw"], v["h"], v["d"], Materials(v["fck"])
    require(d < h, "d deve ser menor que h.", "d must be less than h.")
    require(
        (v["bf"] is None) == (v["hf"] is None), "bf e hf vêm juntos.", "bf and hf come together."
    )
    require(
        v["bf"] is None or (v["bf"] >= bw and v["hf"] < h),
        "a mesa deve ter bf ≥ bw e hf < h.",
        "a flange needs bf ≥ bw and hf < h.",
    )
    section = Section(bw, h, (v["bf"] or bw) - bw, v["hf"] or 0.0)
    steel = bending.required_steel(v["md"], section, d, m, v["d2"] or h - d)
    check = bending.maximum_steel(steel.tension + steel.compression, section.area)
    values = {"as": steel.tension, "as2": steel.compression, "x_d": steel.x / d}
    values = (values if check.ok else dict.fromkeys(values)) | {
        "as_min": bending.minimum_steel(section, d, m)
    }
    return Calculation(
        values, same(f"{NBR6118}, 14.6.4.3, 17.2.2, 17.3.5.2"), {"span.check.max_steel": check}
    )


def _shear(v: Values) -> Calculation:
    model = v["model"] or ("I" if v["theta"] is None else "II")
    require(
        model == "II" or v["theta"] in (None, 45),
        "no modelo I, theta é 45°.",
        "in model I, theta is 45°.",
    )
    web = shear.truss(v["vd"], v["bw"], v["d"], Materials(v["fck"]), model, v["theta"] or 30)
    values = {
        "asw": web.asw if web.strut().ok else None,
        "asw_min": web.asw_min,
        "vrd2": web.vrd2,
        "vc": web.vc,
    }
    return Calculation(values, same(web.source), {"span.check.strut": web.strut()})


def _numbers(name: str, words: list[str], unit: str, bounds: tuple[float, float]) -> list[float]:
    fact = Fact(name, "number", same(name), Location(""), unit, bounds)
    return [fact.parse(document.scalar(word, Location("calc beam"))) for word in words]


def _beam(v: Values) -> Calculation:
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


def _column(v: Values) -> Calculation:
    from . import column_calculation

    return column_calculation.calculate(v)


_FUNCTIONS: dict[str, Callable[[Values], Calculation]] = {
    "plate": _plate,
    "bending": _bending,
    "shear": _shear,
    "beam": _beam,
    "column": _column,
}
