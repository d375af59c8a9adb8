"""What the rules need in order to choose a floor system, and the depth that results."""

from ...reasoning.agent import Outputs, Task, agent
from ..beams.layout import carried_edges
from ..common import PLAN

SOLID_DATA = ("thickness", "method", "self_weight", "as_x", "as_y", "bar_x", "bar_y")


@agent("slab", reads="", writes="detailed", source=PLAN)
def detailed(task: Task) -> Outputs:
    task.cite(task.subject)
    whole = task.stated("floor.model") == "whole"
    return {"detailed": whole or any(task.stated(f"slab.{name}") for name in SOLID_DATA)}


@agent("slab", reads="edge.shared_ratio", writes="adjoining_edges", source=PLAN)
def adjoining(task: Task) -> Outputs:
    ratios = (task[edge, "edge.shared_ratio"] for edge in task.plan.edges(task.subject))
    return {"adjoining_edges": sum(ratio > 0.999 for ratio in ratios)}


@agent("slab", reads="floor.max_depth", writes="depth_limit", source=PLAN)
def depth_limit(task: Task) -> Outputs:
    limits = task.stated("slab.max_thickness"), task["floor.max_depth"]
    return {"depth_limit": min(filter(None, limits))}


@agent(
    "beam",
    reads="edge.carried slab.precast slab.thickness beam.bearings",
    writes="plank_depth",
    source=PLAN,
)
def plank_depth(task: Task) -> Outputs:
    """A beam that only runs beside planks, and has a cast slab, stays level with that slab."""
    edges = carried_edges(task, task.subject)
    planks = [edge for edge in edges if task[edge, "slab.precast"]]
    if len(planks) < len(edges) and not task["beam.bearings"]:
        planks = []
    return {"plank_depth": max((task[edge, "slab.thickness"] for edge in planks), default=0.0)}


@agent(
    "project", reads="slab.thickness beam.depth beam.plank_depth", writes="floor.depth", source=PLAN
)
def floor_depth(task: Task) -> Outputs:
    depths = [task[slab, "slab.thickness"] for slab in task.plan.slabs]
    depths += [task[b, "beam.depth"] + task[b, "beam.plank_depth"] for b in task.plan.beams]
    return {"floor.depth": max(depths)}
