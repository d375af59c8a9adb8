"""A plan stretched to another span."""

from typing import Any

from calculista.knowledge.text import Text

from .plan import Plan
from .project import Project
from .subjects import Key

# The names that a sweep may use for it, and the axes that each stretches.
SPANS = {"span": (0, 1), "span_x": (0,), "span_y": (1,)}


def stretched(project: Project, axes: tuple[int, ...], span: float) -> Project:
    """Every coordinate is scaled, so that along each axis the longest slab has this span."""
    sizes = [box.size for box in Plan(project).boxes.values()]
    if not sizes:
        problem = Text("não há lajes cujo vão mudar.", "there are no slabs whose span to change.")
        raise project.fault(project.root, problem, Text("Desenhe uma.", "Draw one."))
    scale = [span / max(size[a] for size in sizes) if a in axes else 1.0 for a in (0, 1)]

    def moved(key: Key, pair: Any) -> tuple[float, ...]:
        factors = scale
        if key.name == "edge.fixed_along":
            factors = [scale[1 - key.subject.side // 2]] * 2
        elif key.name.endswith((".x", ".y")):
            factors = [scale["xy".index(key.name[-1])]] * 2
        return tuple(round(at * factor, 6) for at, factor in zip(pair, factors, strict=True))

    changed = {}
    for key, each in project.statements.items():
        if (kind := project.knowledge.facts[key.name].type) == "pair":
            changed[key] = each._replace(value=moved(key, each.value))
        elif kind == "points":
            changed[key] = each._replace(value=tuple(moved(key, point) for point in each.value))
    return project.with_statements(changed)
