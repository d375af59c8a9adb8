"""The sizes that an element, or a group tied together, may take."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from math import inf
from typing import Any

import numpy as np

from calculista.analysis.optimisation.planks import CHOICES
from calculista.analysis.optimisation.problem import Variable
from calculista.knowledge.text import Text, fold, join, say
from calculista.knowledge.units import tidy

from ..agents.planks.plank import SECTION
from ..agents.slabs.ribs import FREE
from ..floor.subjects import Key, Subject
from ..reasoning.board import Board

Sizes = dict[str, Any]  # by the name of a fact, in its declared unit
SIZED = ("slab", "beam", "column")
LEAST_RIB = 4  # cm under the flange
COUNTS = ("slab.strands", "slab.top_strands", "slab.filled_cores")
RIB_SIZES = ("slab.rib_pitch", "slab.rib_width", "slab.thickness", "slab.flange")


@dataclass(frozen=True, eq=False)
class Space:
    """With `listed` designs, the one variable is a place in that list."""

    members: Sequence[Subject]
    variables: Sequence[Variable]
    listed: Sequence[Sizes] = ()
    labels: Mapping[str, Sequence[str]] = field(default_factory=dict)  # of a variable's places

    def sizes(self, x: Sequence[float]) -> Sizes:
        if self.listed:
            return self.listed[round(x[0])]
        found: Sizes = {v.name: tidy(float(at)) for v, at in zip(self.variables, x, strict=True)}
        found |= {name: round(found[name]) for name in COUNTS if name in found}
        return found | {name: each[round(found[name])] for name, each in self.labels.items()}

    def holds(self, x: Sequence[float]) -> bool:
        return all(at in v.values for v, at in zip(self.variables, x, strict=True))

    def place(self, board: Board) -> tuple[float, ...] | None:
        """Where the sizes now on the board lie, if the members share them and they are here."""
        names = list(self.sizes([variable.low for variable in self.variables]))
        now, *others = ({name: board.value(m, name) for name in names} for m in self.members)
        if any(other != now for other in others):
            return None
        if self.listed:
            return (float(self.listed.index(now)),) if now in self.listed else None
        for name, each in self.labels.items():
            folded = [fold(label) for label in each]
            now[name] = float(folded.index(fold(now[name]))) if fold(now[name]) in folded else -1
        return tuple(now.values()) if self.holds(tuple(now.values())) else None


def is_open(board: Board, key: Key) -> bool:
    return board.record(key).is_open


def groups(board: Board, order: Iterable[Subject]) -> list[list[Subject]]:
    """The elements, tied where they name one group, each group where its last member falls."""
    found: dict[object, list[Subject]] = {}
    for element in (each for each in order if each.kind in SIZED):
        name = board.value(element, f"{element.kind}.group")
        label = element if name is None else (element.kind, name)
        found[label] = [*found.pop(label, []), element]
    return list(found.values())


def _steps(low: float, high: float, step: float) -> list[float]:
    return [tidy(float(each)) for each in np.arange(low, high + 1e-9, step)]


def _listed(board: Board, key: Key, least: float) -> list[float]:
    """A list's sizes from the least allowed, which joins a built-in list but not one's own."""
    sizes = [each for each in board.record(key).value if each >= least]
    return [*sizes, least] if is_open(board, key) else sizes


def _thicknesses(board: Board, slab: Subject) -> tuple[float, float]:
    """The least and the greatest. The slab must fit within the depth that its beams may have."""
    least = max(board.value(slab, f"slab.{n}_thickness") for n in ("min", "code", "fire"))
    edges = (edge for edge in board.plan.edges(slab) if board.value(edge, "edge.carried"))
    beams = [touch.other for edge in edges for touch in board.plan.touching(edge, "beam")]
    names = (
        "beam.max_depth" if is_open(board, Key(b, "beam.depth")) else "beam.depth" for b in beams
    )
    room = min((board.value(*each) for each in zip(beams, names, strict=True)), default=inf)
    return least, min(board.value(slab, "slab.max_thickness"), max(room, least))


def _slab_values(board: Board, slab: Subject, name: str) -> Iterable[Any]:
    def value(short: str) -> Any:
        return board.value(slab, f"slab.{short}")

    if value("precast"):
        short, setting = name.partition(".")[2], value("plank_setting")
        if short == "profile" and not is_open(board, Key(slab, "slab.plank_depth")):
            return [value("profile")]
        options: Iterable[Any] = setting.names.get(short) or value(f"{short}_options")
        return options
    if name == "slab.mould":
        return [FREE] if value("mould") == FREE else board.knowledge.tables["moulds"].rows
    if name == "slab.thickness":
        return _steps(*_thicknesses(board, slab), value("thickness_step"))
    if name == "slab.flange":
        return _listed(board, Key(slab, "slab.flanges"), value("min_flange"))
    listed: Iterable[float] = value("rib_pitches" if name == "slab.rib_pitch" else "rib_widths")
    return listed


def _beam_values(board: Board, beam: Subject, name: str) -> Iterable[float]:
    def value(short: str) -> Any:
        return board.value(beam, f"beam.{short}")

    if name == "beam.width":
        least = max(map(value, ("min_width", "code_width", "fire_width", "bearings", "rib_seat")))
        return _listed(board, Key(beam, "beam.widths"), float(np.ceil(least - 1e-9)))
    step, deep = value("depth_step"), 50 * value("span")  # past half the span it is a deep beam
    high = min(value("depth_room"), max(10, deep // step * step))
    depths = value("depths") or [
        high,
        *(d for d in _steps(step, high, step) if d >= value("min_depth")),
    ]
    depths = [depth for depth in depths if depth <= min(value("depth_room"), max(10, deep))]
    least, root = value("carried_depth"), board.project.root
    model = Key(root, "floor.model")
    if value("has_slab") and board.record(model).value == "panels" and is_open(board, model):
        least = max(least, 100 * value("span") / board.value(root, "floor.rigid_slenderness"))
    return [d for d in depths if d >= least - 1e-9] or sorted(depths)[-1:]


def _column_values(board: Board, column: Subject, name: str) -> Iterable[float]:
    record = board.record(Key(column, name))
    least = (record.displaced if record.revised and record.displaced else record).value
    most, step = (board.value(column, f"column.{each}") for each in ("max_side", "side_step"))
    return _steps(least, max(least, most), step)


def _shared(board: Board, members: Sequence[Subject], name: str) -> list[Any]:
    """The values that suit every member. One that a member has fixed binds the others."""
    fixed = [{board.value(m, name)} for m in members if not is_open(board, Key(m, name))]
    own = {"slab": _slab_values, "beam": _beam_values, "column": _column_values}[members[0].kind]
    return sorted(reduce(set.intersection, fixed or [set(own(board, m, name)) for m in members]))


def _moulds(board: Board, slabs: Sequence[Subject]) -> list[Sizes]:
    """Each mould under each flange, the lightest first."""
    table, found = board.knowledge.tables["moulds"].rows, []
    lows, highs = zip(*(_thicknesses(board, slab) for slab in slabs), strict=True)
    low, high = max(lows), min(highs)
    if not all(is_open(board, Key(slab, "slab.thickness")) for slab in slabs):
        low, high = [*_shared(board, slabs, "slab.thickness"), 0][:1] * 2
    for series in _shared(board, slabs, "slab.mould"):
        for flange in _shared(board, slabs, "slab.flange"):
            for depth, row in table[series].items():
                if low <= depth + flange <= high:
                    sizes = {"mould": series, "flange": flange, "thickness": tidy(depth + flange)}
                    found.append((row["concrete"].value + flange, sizes))
    found.sort(key=lambda pair: pair[0])
    return [{f"slab.{name}": each for name, each in sizes.items()} for _, sizes in found]


def _family(board: Board, element: Subject) -> str:
    if element.kind != "slab":
        return element.kind
    if board.value(element, "slab.precast"):
        return (
            "profiled" if board.value(element, "slab.plank_setting").planks.profiles else "circular"
        )
    mould = board.value(element, "slab.mould") if board.value(element, "slab.rib") else None
    return "solid" if mould is None else FREE if mould == FREE else "moulded"


def _labels(board: Board, slab: Subject, values: Mapping[str, list[Any]]) -> dict[str, list[str]]:
    """The profiles and the strands among the values, as their catalogues spell and order them."""
    if "slab.profile" not in values:
        return {}
    return {
        f"slab.{name}": [each for each in listed if fold(each) in map(fold, values[f"slab.{name}"])]
        for name, listed in board.value(slab, "slab.plank_setting").names.items()
    }


def space(board: Board, members: Sequence[Subject]) -> Space:
    family, *others = dict.fromkeys(_family(board, member) for member in members)
    lacking = "slab.system, slab.mould" if others else "slab.thickness, slab.flange"
    if not others and family == "moulded":
        if listed := _moulds(board, members):
            return Space(members, [Variable.among("mould", map(float, range(len(listed))))], listed)
    elif not others:
        names: dict[str, tuple[str, ...]] = {
            "beam": ("beam.width", "beam.depth"),
            "column": ("column.hx", "column.hy"),
            "solid": ("slab.thickness",),
        }
        names["circular"] = tuple(f"slab.{name}" for name in CHOICES)
        names["profiled"] = tuple(f"slab.{name}" for name in CHOICES if name not in SECTION)
        values = {name: _shared(board, members, name) for name in names.get(family, RIB_SIZES)}
        if all(values.values()):
            labels = _labels(board, members[0], values)
            values |= {name: list(map(float, range(len(each)))) for name, each in labels.items()}
            return Space(members, [Variable.among(*each) for each in values.items()], (), labels)
        lacking = ", ".join(name for name, found in values.items() if not found)
    raise board.project.fault(
        members[0],
        say(
            "nenhum valor de {fact} serve a {names}.",
            "no value of {fact} suits {names}.",
            fact=lacking,
            names=join(member.id for member in members),
        ),
        Text(
            "Reveja mínimos, máximos e listas, e o que cada membro de um grupo declara.",
            "Review the least and greatest sizes, the lists, and what a group's members state.",
        ),
    )
