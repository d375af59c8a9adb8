"""Beams' and columns' forces and deflections in the whole-floor model."""

import numpy as np

from calculista.analysis.beams.envelope import Forces, Reaction, SpanForces, SpanSag
from calculista.analysis.common import (
    EARLY,
    FREQUENT,
    LIVE,
    NBR6118,
    QUASI_PERMANENT,
    Actions,
    Array,
)
from calculista.analysis.plates.floor import BeamLine

from ...floor.geometry import Stretch
from ...floor.subjects import Subject
from ...reasoning.agent import Outputs, Task, agent
from ..beams.forces import Frame, members_of
from ..beams.layout import carried_edges
from ..beams.service import Sags
from ..columns.loads import floor_load
from ..common import CHECKS, FACTORS, design_weights
from .model import SOURCE, WHOLE, Model

RIPPLE = 0.02  # of a beam's largest moment: less hogging is the mesh's, and the top bars cover it


def _span(line: BeamLine, span: Stretch) -> BeamLine:
    inside = (line.x > span[0]) & (line.x < span[1])
    return BeamLine(*(values[inside] for values in line))


def _reaction(model: Model, force: Array, moment: float) -> Reaction:
    """From a force by load case."""
    each = model.cases.parts * force[:, None]
    loose = each * model.cases.loose[:, None]
    sums = each.sum(axis=0), -loose.clip(max=0).sum(axis=0), -loose.clip(min=0).sum(axis=0)
    total, most, least = map(Actions.of, sums)
    return Reaction(total, most, least, moment)


def _forces(task: Task, beam: Subject) -> Forces:
    model, layout, design = task["floor.analysis"], task[beam, "beam.layout"], design_weights(task)
    line, cases = model.solution.beam(model.index[beam]), model.cases
    spans, ripple = [], RIPPLE * np.abs(cases.envelope(line.moment.T, design)).max()
    columns = [at for at, others, _ in layout.supports if others[0].kind == "column"]
    band = max(sheet.panel.band for sheet in model.floor.sheets)
    steady = model.solution.steadied(model.index[beam], columns, band)
    for own in (_span(steady, span) for span in layout.spans):
        md, frequent, lasting, early = (
            cases.envelope(own.moment.T, w) for w in (design, FREQUENT, QUASI_PERMANENT, EARLY)
        )
        md = md._replace(low=np.where(md.low < -ripple, md.low, md.low.clip(min=0)))
        vd = np.abs(cases.envelope(own.shear.T, design)).max(axis=0)
        spans.append(
            SpanForces(
                own.x,
                md,
                vd,
                frequent,
                lasting,
                early,
                cases.together(own.moment.T, QUASI_PERMANENT),
            )
        )
    reactions = {}
    for at, others, _ in layout.supports:
        before, after = (
            line.shear[np.abs(line.x - at - side) < 5e-10].sum(axis=0) for side in (-1e-9, 1e-9)
        )
        moment = 0.0
        if others[0].kind == "column":
            moments = model.solution.column_moments(model.index[others[0]])[
                task.plan.lines[beam].axis
            ]
            moment = float(np.abs(cases.envelope(moments, design)).max())
        reactions[at] = _reaction(model, after - before, moment)
    return Forces(spans, reactions)


@agent(
    "frame",
    reads=f"floor.analysis beam.layout {FACTORS}",
    writes="forces",
    source=SOURCE,
    when=WHOLE,
)
def whole_forces(task: Task) -> Outputs:
    return {"forces": Frame({}, [], {beam: _forces(task, beam) for beam in members_of(task)})}


@agent(
    "frame",
    reads="floor.analysis floor.cracked beam.layout",
    writes="sags",
    source=f"{NBR6118}, 17.3.2.1",
    when=WHOLE,
)
def whole_sags(task: Task) -> Outputs:
    """Each span's deflection counts from the line between its supports."""
    model, cracked, found = task["floor.analysis"], task["floor.cracked"], {}
    for beam in members_of(task):
        layout, spans = task[beam, "beam.layout"], []
        for span in layout.spans:
            lines = [
                _span(solution.beam(model.index[beam]), span)
                for solution in (cracked.lasting, cracked.early)
            ]
            x, firm = lines[0].x, [end in layout.firm for end in span]
            share = (x - span[0]) / (span[1] - span[0]) if all(firm) else 0 * x + firm[1]
            lasting, early = (
                w.T - any(firm) * (np.outer(w[0], 1 - share) + np.outer(w[-1], share))
                for _, w, *_ in lines
            )
            highs = (
                model.cases.envelope(lasting, weights).high for weights in (QUASI_PERMANENT, LIVE)
            )
            spans.append(SpanSag(x, next(highs), next(highs), model.cases.together(early, EARLY)))
        found[beam] = spans
    return {"sags": Sags(found)}


@agent("column", reads="floor.analysis", writes="forces nk gk qk", source=SOURCE, when=WHOLE)
def whole_load(task: Task) -> Outputs:
    model: Model = task["floor.analysis"]
    return floor_load(_reaction(model, model.solution.reactions[model.index[task.subject]], 0.0))


@agent(
    "beam",
    reads="edge.carried slab.undersized slab.check.total_deflection",
    writes="lets_slab_sag under_failing_slab",
    source=CHECKS,
    when=WHOLE,
)
def sagging_slab(task: Task) -> Outputs:
    edges = carried_edges(task, task.subject)
    verdicts = (task.maybe("slab.check.total_deflection", edge) for edge in edges)
    return {
        "lets_slab_sag": any(verdict and not verdict.ok for verdict in verdicts),
        "under_failing_slab": any(task[edge, "slab.undersized"] for edge in edges),
    }
