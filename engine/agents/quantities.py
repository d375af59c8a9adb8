"""Concrete, steel and formwork, their cost and carbon, and the floor's totals.

Beams count whole between their end axes, and slabs between the beams' faces. Bar lengths are
estimates for pricing, not a cutting list.
"""

from collections import defaultdict
from collections.abc import Callable
from itertools import product
from math import ceil

from calculista.analysis.common import NBR6118
from calculista.analysis.concrete.materials import STEEL_DENSITY, anchorage_length, bar_area
from calculista.analysis.plates.panel import axis_of
from calculista.knowledge.prices import total
from calculista.knowledge.text import Text, fold
from calculista.knowledge.units import size, tidy

from ..floor.geometry import length_of
from ..reasoning.agent import Out, Outputs, Task, agent
from .beams.layout import carried_edges
from .common import AXES, IN_PLACE, STATICS

TAKE_OFF = Text("levantamento de quantidades", "quantity take-off")
TOP_BARS = (
    "edge.distribution_* edge.carried edge.length edge.bar edge.spacing edge.bar_length "
    "edge.shared_ratio bars.end_allowance"
)
SUMMED = ("concrete", "steel", "formwork", "cost", "co2")


class Bars:
    """Lengths of bar by diameter, gathered into masses."""

    def __init__(self, allowance: float) -> None:
        self.allowance = allowance
        self.lengths: dict[float, float] = defaultdict(float)

    def add(self, bar: float, count: float, length: float, ends: int = 2) -> None:
        self.lengths[bar] += count * (length + ends * self.allowance * bar)

    def outputs(self) -> Outputs:
        masses = {
            tidy(bar / size("mm")): length * bar_area(bar) * STEEL_DENSITY
            for bar, length in self.lengths.items()
        }
        return {
            "bar_masses": Out(tuple(sorted(masses.items())), shown_as=("steel",)),
            "steel": sum(masses.values()),
        }


@agent(
    "slab",
    reads=f"{TOP_BARS} slab.corner_area slab.averaging_width slab.area slab.lx slab.ly slab.bar_* "
    "slab.spacing_*",
    writes="bar_masses steel",
    source=TAKE_OFF,
    when={"slab.system": "solid"},
)
def slab_steel(task: Task) -> Outputs:
    bars, lx, ly = Bars(task["bars.end_allowance"]), task["slab.lx"], task["slab.ly"]
    for layer, length in (("x", lx), ("y", ly), ("top", lx), ("top", ly)):
        if bar := task.maybe(f"slab.bar_{layer}"):
            bars.add(bar, task["slab.area"] / length / task[f"slab.spacing_{layer}"], length)
    if bar := task.maybe("slab.bar_corner"):
        length = 2 * task["slab.averaging_width"]
        bars.add(bar, 2 * task["slab.corner_area"] / length / task["slab.spacing_corner"], length)
    _add_top_bars(task, bars)
    return bars.outputs()


def _add_top_bars(task: Task, bars: Bars) -> None:
    for edge in (edge for edge in task.plan.edges(task.subject) if task[edge, "edge.carried"]):
        along, reach = task[edge, "edge.length"], task[edge, "edge.bar_length"]
        ends = 1 + (task[edge, "edge.shared_ratio"] == 0)
        bars.add(task[edge, "edge.bar"], along / task[edge, "edge.spacing"], reach, ends)
        if bar := task.maybe("edge.distribution_bar", edge):
            bars.add(bar, reach / task[edge, "edge.distribution_spacing"], along, 0)


@agent(
    "slab",
    reads=f"{TOP_BARS} slab.area slab.rib_layers slab.mesh slab.meshes",
    writes="bar_masses steel",
    source=TAKE_OFF,
    when={"slab.system": "waffle"},
)
def waffle_steel(task: Task) -> Outputs:
    """The mesh is priced as bars of its wire's size."""
    bars, layers, area = (
        Bars(task["bars.end_allowance"]),
        task["slab.rib_layers"],
        task["slab.area"],
    )
    for axis, (bar, _, stirrup) in layers.bars.items():
        bars.add(bar, area, float(layers.found[axis].bar_length), 0)
        if stirrup:
            bars.add(stirrup, area, float(layers.found[axis].stirrup_length), 0)
    ((name, mesh),) = (
        m for m in task["slab.meshes"].items() if fold(m[0]) == fold(task["slab.mesh"])
    )
    mass = task.table("meshes", name, "mass")
    bars.add(mesh.wire, area, mass / (bar_area(mesh.wire) * STEEL_DENSITY), 0)
    _add_top_bars(task, bars)
    return bars.outputs()


@agent("slab", reads="slab.area beam.width", writes="net_area rim", source=TAKE_OFF)
def slab_faces(task: Task) -> Outputs:
    plan, area, rim = task.plan, task["slab.area"], 0.0
    insets = {}
    for edge in plan.edges(task.subject):
        beams, length = plan.touching(edge, "beam"), plan.lines[edge].length
        insets[edge] = sum(task[b, "beam.width"] * length_of([s]) for b, s in beams) / (2 * length)
        area -= insets[edge] * length
        rim += length * (not beams and not plan.contacts(edge))
    for upright, level in product(
        *([e for e in insets if axis_of(e.side) == axis] for axis in (0, 1))
    ):
        a, b = plan.lines[upright], plan.lines[level]
        if a.offset in b.stretch and b.offset in a.stretch:  # counted twice if the corner is convex
            area += (
                insets[upright]
                * insets[level]
                * (1 if (a.offset == b.end) == upright.side % 2 else -1)
            )
    rim += sum(2 * sum(opening.size) for opening in plan.outlines[task.subject].openings)
    return {"net_area": max(area, 0), "rim": rim}


@agent(
    "slab",
    reads="slab.net_area slab.rim slab.thickness slab.mean_thickness slab.infill",
    writes="concrete formwork",
    source=TAKE_OFF,
    when=IN_PLACE,
)
def slab_concrete(task: Task) -> Outputs:
    area, h = task["slab.net_area"], task["slab.thickness"]
    mean = task.maybe("slab.mean_thickness") or h
    concrete = Out(area * mean, "A·h", {"A": area, "h": mean})
    if infill := sum(line.resultant * each for line, each in task.maybe("slab.infill") or ()):
        concrete = Out(concrete.value + infill, "A·h + V", {**concrete.terms, "V": infill})
    return {"concrete": concrete, "formwork": area + task["slab.rim"] * h}


@agent(
    "beam",
    reads="beam.length beam.width beam.depth edge.carried slab.thickness slab.precast",
    writes="concrete formwork",
    source=TAKE_OFF,
)
def beam_concrete(task: Task) -> Outputs:
    length, b, h = task["beam.length"], task["beam.width"], task["beam.depth"]
    edges = carried_edges(task, task.subject).items()
    covered = sum(
        min(task[edge, "slab.thickness"], h) * length_of([stretch])
        for edge, stretch in edges
        if not task[edge, "slab.precast"]
    )
    return {
        "concrete": Out(b * h * length, "b·h·l", {"b": b, "h": h, "l": length}),
        "formwork": (b + 2 * h) * length - covered,
    }


@agent(
    "support",
    reads="beam.length support.at support.md support.hogging_* support.d support.bar "
    "concrete.materials",
    writes="bar_length",
    source=f"{NBR6118}, 9.4.2.4, 17.4.2.2",
)
def top_bar_length(task: Task) -> Outputs:
    """Where the envelope hogs, with a shift of d and a full anchorage at each end."""
    at = task["support.at"]
    beyond = task["support.d"] + anchorage_length(
        task["support.bar"], task["concrete.materials"], good_bond=False
    )
    start, end = (
        at - task["support.hogging_before"] - beyond,
        at + task["support.hogging_after"] + beyond,
    )
    return {
        "bar_length": (min(end, task["beam.length"]) - max(start, 0)) * bool(task["support.md"])
    }


@agent(
    "beam",
    reads="beam.layout beam.width beam.depth beam.cover beam.stirrup span.* support.* hanger.* "
    "bars.end_allowance concrete.materials",
    writes="bar_masses steel",
    source=TAKE_OFF,
)
def beam_steel(task: Task) -> Outputs:
    beam, layout, bars = task.subject, task["beam.layout"], Bars(task["bars.end_allowance"])
    across, up = (
        max(task[side] - 2 * task["beam.cover"], 0) for side in ("beam.width", "beam.depth")
    )
    for span in layout.parts(beam, "span"):
        length = task[span, "span.length"]
        bars.add(
            task[span, "span.bar"], task[span, "span.count"] + task[span, "span.count2"], length
        )
        bars.add(task[span, "span.top_bar"], task[span, "span.top_count"], length)
        if count := task[span, "span.side_count"]:
            bars.add(task[span, "span.side_bar"], 2 * count, length)
        count = ceil(length / task[span, "span.stirrup_spacing"] - 1e-9)
        bars.add(task["beam.stirrup"], count, 2 * across + task[span, "span.legs"] * up)
    for support in layout.parts(beam, "support"):
        if length := task[support, "support.bar_length"]:
            hooks = int(layout.supports[support.number].at in (0, layout.length))
            bars.add(
                task[support, "support.bar"],
                task[support, "support.count"] + task[support, "support.count2"],
                length,
                hooks,
            )
    for hanger in layout.parts(beam, "hanger"):
        bars.add(task[hanger, "hanger.bar"], task[hanger, "hanger.count"], 2 * (across + up))
    return bars.outputs()


@agent(
    "column",
    reads="column.hx column.hy storey.height beam.layout beam.depth",
    writes="concrete formwork",
    source=TAKE_OFF,
)
def column_concrete(task: Task) -> Outputs:
    """One storey. The forms stop under the shallowest beam."""
    hx, hy, height = task["column.hx"], task["column.hy"], task["storey.height"]
    beams = task.plan.beams_at(task.plan.points[task.subject])
    clear = max(height - min(task[beam, "beam.depth"] for beam in beams), 0)
    return {
        "concrete": Out(hx * hy * height, "b·h·l", {"b": hx, "h": hy, "l": height}),
        "formwork": 2 * (hx + hy) * clear,
    }


@agent(
    "column",
    reads="column.h? column.cover column.bar column.count column.tie column.tie_spacing "
    "column.cross_ties_* storey.height bars.end_allowance concrete.materials",
    writes="bar_masses steel",
    source=TAKE_OFF,
)
def column_steel(task: Task) -> Outputs:
    """One storey, with a lap."""
    bars, height, bar = Bars(task["bars.end_allowance"]), task["storey.height"], task["column.bar"]
    lap = anchorage_length(bar, task["concrete.materials"])
    bars.add(bar, task["column.count"], height + lap, 0)
    count = ceil(height / task["column.tie_spacing"] - 1e-9)
    inside = {axis: max(task[f"column.h{axis}"] - 2 * task["column.cover"], 0) for axis in AXES}
    bars.add(task["column.tie"], count, 2 * sum(inside.values()))
    for axis, length in inside.items():
        bars.add(task["column.tie"], count * task[f"column.cross_ties_{axis}"], length)
    return bars.outputs()


def _priced(reads: str, writes: str) -> Callable[[Callable[[Task], Outputs]], object]:
    """An agent of every beam and column, and of the slabs that are cast in place."""
    frame = agent("beam column", reads=reads, writes=writes, source=TAKE_OFF)
    slabs = agent("slab", reads=reads, writes=writes, source=TAKE_OFF, when=IN_PLACE)
    return lambda function: frame(slabs(function))


@_priced(
    reads="{kind}.concrete {kind}.formwork concrete.fck slab.system",
    writes="bare_bill bare_cost bare_co2",
)
def bare_cost(task: Task) -> Outputs:
    kind, fck = task.subject.kind, tidy(task["concrete.fck"] / size("MPa"))
    form = "waffle" if kind == "slab" and task["slab.system"] == "waffle" else kind
    concrete = task[f"{kind}.concrete"]
    bill = (
        task.priced("concrete", fck, concrete),
        task.priced("formwork", form, task[f"{kind}.formwork"]),
    )
    return {
        "bare_bill": Out(bill, shown_as=("bare_cost",)),
        "bare_cost": total(bill),
        "bare_co2": concrete * task.rate("carbon_concrete", fck),
    }


@_priced(reads="{kind}.bare_* {kind}.steel {kind}.bar_masses", writes="bill cost co2")
def cost(task: Task) -> Outputs:
    kind = task.subject.kind
    item = "slab_steel" if kind == "slab" else "beam_steel"
    steel = (task.priced(item, bar, mass) for bar, mass in task[f"{kind}.bar_masses"])
    bill = (*task[f"{kind}.bare_bill"], *steel)
    carbon = task[f"{kind}.steel"] * task.table("carbon_steel", "CA-50")
    return {"bill": bill, "cost": total(bill), "co2": task[f"{kind}.bare_co2"] + carbon}


@agent(
    "project",
    reads=" ".join(f"{kind}.{name}" for kind in ("slab", "beam", "column") for name in SUMMED),
    writes=" ".join(f"totals.{name}" for name in SUMMED),
    source=TAKE_OFF,
)
def totals(task: Task) -> Outputs:
    elements = task.plan.slabs + task.plan.beams + task.plan.columns
    return {f"totals.{name}": sum(task[e, f"{e.kind}.{name}"] for e in elements) for name in SUMMED}


@agent(
    "project",
    reads="totals.concrete totals.cost concrete.unit_weight slab.area",
    writes="totals.weight totals.cost_per_m2",
    source=TAKE_OFF,
)
def measures(task: Task) -> Outputs:
    area = sum(task[slab, "slab.area"] for slab in task.plan.slabs)
    return {
        "totals.weight": task["totals.concrete"] * task["concrete.unit_weight"],
        "totals.cost_per_m2": task["totals.cost"] / area if area else None,
    }


@agent(
    "project",
    reads="slab.load beam.self_weight beam.load beam.live_load beam.length wall.load point.load "
    "point.live_load",
    writes="totals.load",
    source=STATICS,
)
def total_load(task: Task) -> Outputs:
    """The loads where they are applied, so that it checks the load path instead of following it."""
    load_sum = sum(task[slab, "slab.load"] for slab in task.plan.slabs)
    for beam in task.plan.beams:
        own = sum(task[beam, f"beam.{name}"] for name in ("self_weight", "load", "live_load"))
        load_sum += own * task[beam, "beam.length"]
        load_sum += sum(
            task[wall, "wall.load"] * line.length for wall, line, _ in task.plan.walls_on[beam]
        )
    on_beams = [load for load, under in task.plan.under_point.items() if under[0].kind == "beam"]
    load_sum += sum(task[load, "point.load"] + task[load, "point.live_load"] for load in on_beams)
    return {"totals.load": load_sum}


@agent(
    "project",
    reads="column.nk edge.reaction edge.length",
    writes="totals.reactions",
    source=STATICS,
)
def total_reactions(task: Task) -> Outputs:
    if task.plan.beams:
        return {"totals.reactions": sum(task[column, "column.nk"] for column in task.plan.columns)}
    edges = [edge for slab in task.plan.slabs for edge in task.plan.edges(slab)]
    return {
        "totals.reactions": sum(task[e, "edge.reaction"] * task[e, "edge.length"] for e in edges)
    }
