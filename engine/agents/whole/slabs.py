"""A slab's moments, shears and deflections in the whole-floor model."""

from dataclasses import replace

import numpy as np

from calculista.analysis.common import EARLY, LIVE, NBR6118, QUASI_PERMANENT, Array
from calculista.analysis.concrete import service
from calculista.analysis.plates import supports
from calculista.analysis.plates.fields import Fields
from calculista.analysis.plates.loaded import Moments, hogging_reach

from ...floor.subjects import Subject
from ...reasoning.agent import Out, Outputs, Task, agent
from ..common import AXES, FACTORS
from ..slabs.layout import neighbours
from ..slabs.moments import Demands, combinations, largest
from ..slabs.service import Sags
from ..slabs.steel import SHEAR_WIDTH
from .model import SOURCE, WHOLE, Model

SLIGHT = 0.05  # of a slab's largest moment: the minimum top steel covers less hogging than this


@agent(
    "slab",
    reads=f"floor.analysis {FACTORS} slab.gamma_n slab.twisting",
    writes="demands final_moments md_x md_y",
    source=SOURCE,
    when=WHOLE,
)
def whole_moments(task: Task) -> Outputs:
    model: Model = task["floor.analysis"]
    fields = model.solution.slab(model.index[task.subject])
    twists = [fields.mxy, -fields.mxy] if task["slab.twisting"] else [0]
    sagging, hogging = [], []
    for weights in combinations(task):
        ranges = [
            [model.cases.envelope(fields.moment(axis) + twist, weights) for twist in twists]
            for axis in (0, 1)
        ]
        sagging.append(
            [max(0.0, round(max(each.high.max() for each in pair), 6)) for pair in ranges]
        )
        hogging.append([np.max([-each.low for each in pair], axis=0) for pair in ranges])
    shear = tuple(
        np.abs(model.cases.envelope(each, combinations(task)[0])).max(axis=0)
        for each in fields.shear
    )
    design = replace(fields.combine(model.cases.parts @ combinations(task)[0]), shear=shear)
    finals = tuple(Moments(*each) for each in zip(*sagging, strict=True))
    outputs = {f"md_{axis}": moments.design for axis, moments in zip(AXES, finals, strict=True)}
    shown = tuple(outputs)
    return {
        "demands": Out(Demands(design, np.array(hogging)), shown_as=shown),
        "final_moments": Out(finals, shown_as=shown),
        **outputs,
    }


def _hogging(task: Task, edge: Subject, stretch: tuple[float, float] = (0.0, np.inf)) -> Moments:
    """The largest hogging on a stretch of an edge, averaged over the band."""
    demands: Demands = task[edge, "slab.demands"]
    fields, index = demands.design, task.plan.index[edge]
    along = fields.along(demands.hogging[:, fields.panel.rims[index].axis], index)
    tamed = fields.along(fields.near_singular(fields.panel.band / 2).astype(float), index)
    means = np.where(tamed, along, fields.averaged(along, index, fields.panel.band))
    values = means[:, fields.on_edge(index, *stretch) > 1e-9].max(axis=1)
    return (
        Moments(*values.clip(min=0).round(6).tolist())
        if values[0] > SLIGHT * demands.scale
        else Moments()
    )


@agent(
    "contact",
    reads="slab.demands",
    writes="moments md",
    source=SOURCE,
    when=WHOLE | {"contact.continuous": True},
)
def whole_joint(task: Task) -> Outputs:
    other, stretch = task.plan.facing(task.subject)
    moments = largest(
        _hogging(task, edge, task.plan.lines[edge].local(stretch))
        for edge in (task.subject.up("edge"), other)
    )
    return {"moments": Out(moments, shown_as=("md",)), "md": moments.design}


@agent(
    "edge",
    reads="slab.demands edge.carried contact.continuous contact.moments",
    writes="final_moments md vd",
    source=SOURCE,
    when=WHOLE,
)
def whole_hogging(task: Task) -> Outputs:
    edge = task.subject
    shared = [task[contact, "contact.moments"] for contact in neighbours(task, edge)]
    moments = largest([_hogging(task, edge), *shared]) if task["edge.carried"] else Moments()
    shear = task["slab.demands"].design.edge_shear(task.plan.index[edge], SHEAR_WIDTH)
    return {
        "final_moments": Out(moments, shown_as=("md",)),
        "md": moments.design,
        "vd": round(shear, 6),
    }


@agent(
    "edge",
    reads="slab.demands edge.md edge.length",
    writes="plate_reach",
    source=SOURCE,
    when=WHOLE,
)
def whole_reach(task: Task) -> Outputs:
    demands, index = task["slab.demands"], task.plan.index[task.subject]
    moment = -demands.hogging[0, demands.design.panel.rims[index].axis]
    return {
        "plate_reach": round(
            hogging_reach(demands.design, moment, index, [task["edge.length"] / 2]), 6
        )
    }


@agent(
    "slab",
    reads="floor.analysis floor.cracked slab.demands slab.model slab.cantilever slab.free_edges "
    "slab.sag_ratio concrete.creep",
    writes="sags total_deflection support_share check.total_deflection",
    source=f"{NBR6118}, 17.3.2.1",
    when=WHOLE,
)
def whole_sags(task: Task) -> Outputs:
    """Limits on the short span apply to what the slab adds to its beams' deflection. The two
    together, counted from the slab's corners, are held to the limit on its diagonal."""
    model, cracked, creep = task["floor.analysis"], task["floor.cracked"], task["concrete.creep"]
    index, cases = model.index[task.subject], model.cases
    fields: Fields = replace(task["slab.demands"].design, panel=task["slab.model"].panel)
    sag = cracked.lasting.slab_deflection(index)
    own: Array = sag - supports.surface(fields, sag)
    early = cases.together(cracked.early.slab_deflection(index), EARLY)
    lasting, live = (
        cases.envelope(own, weights).high * fields.solid for weights in (QUASI_PERMANENT, LIVE)
    )
    tilt = supports.tilt(fields, lasting).max() if task["slab.cantilever"] else 0.0
    outputs: dict[str, object] = {
        "sags": Sags(fields, lasting, live, early - supports.surface(fields, early), tilt)
    }
    if not task["slab.free_edges"]:
        total = (
            cases.envelope(sag - supports.corner_surface(fields, sag), QUASI_PERMANENT).high
            * fields.solid
        ).max()
        check = service.deflection(
            round(total * (1 + creep), 9),
            float(np.hypot(*fields.panel.size)),
            task["slab.sag_ratio"],
        )
        share = float(np.clip(1 - lasting.max() / max(total, 1e-12), 0, 1))
        outputs |= {
            "total_deflection": check.demand,
            "support_share": round(share, 6),
            "check.total_deflection": check,
        }
    return outputs
