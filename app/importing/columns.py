"""Columns, from rectangles drawn in any way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import dist

import networkx as nx

from calculista.engine.basics import Text, say
from calculista.engine.floor.geometry import Box, Line, Point, length_of, remainder

from . import labels as reading
from .geometry import FINE, Nearby, bounds, covers, gap, middle, rectangle, segments, straight
from .labels import Label
from .model import Element, Log, Shape, cm

SIDES = (0.08, 5.0)  # m
SIZE = ("hx", "hy")
COLUMN = Text("Pilar", "Column")
_BY_HAND = Text(
    " Acrescente um pilar retangular equivalente, ou as vigas ficam sem este apoio.",
    " Add an equivalent rectangular column, or the beams go without this support.",
)
_ROUND = Text("é redondo ou tem curvas.", "it is round, or has curves.") + _BY_HAND
_ODD = Text("não é um retângulo paralelo aos eixos.", "it is not a rectangle along the axes.")
_SIZE = Text("não tem o tamanho de um pilar.", "it is not of a column's size.")


@dataclass(eq=False)
class Column:
    element: Element
    box: Box
    at: Point
    block: int = 0


def find(
    shapes: Sequence[Shape], hatches: Sequence[Shape], tolerance: float, log: Log
) -> tuple[list[Column], list[Box]]:
    """The columns, and the places of those that cannot be imported."""
    loose = [shape for shape in shapes if not shape.closed]
    closed = [shape for shape in shapes if shape.closed] + list(_loops(loose, tolerance))
    if not any(rectangle(shape, tolerance) for shape in closed):
        closed += [shape for shape in hatches if shape.closed]
    drawn = []
    for shape in closed:
        box, square = bounds(shape.points), bool(rectangle(shape, tolerance))
        if max(box.size) > SIDES[1]:
            log.skip(COLUMN, [middle(box)], _SIZE)
        else:
            drawn.append((shape, box, square))
    drawn.sort(
        key=lambda d: (0, 0.0, False) if d[0].record else (1, -round(d[1].area, 3), not d[2])
    )
    near = Nearby((index, box) for index, (_, box, _) in enumerate(drawn))
    columns, refused, repeats = [], [], set()
    for index, (shape, box, square) in enumerate(drawn):
        if index in repeats and not shape.record:
            continue
        repeats |= {other for other in near(box, 0) if covers(box, drawn[other][1], 0.02)}
        if not square:
            log.skip(COLUMN, [middle(box)], _ROUND if shape.curved else _ODD + _BY_HAND)
            refused.append(box)
        elif min(box.size) < SIDES[0]:
            log.skip(COLUMN, [middle(box)], _SIZE)
        else:
            columns.append(Column(Element.of(shape.record), box, middle(box), shape.block))
    return columns, refused


def _loops(shapes: Sequence[Shape], tolerance: float) -> Iterator[Shape]:
    """Each group of lines that meet end to end, as one shape: a rectangle if it has its sides."""
    slack = max(FINE, min(tolerance, 0.03))
    parts = list(
        dict.fromkeys(
            part
            for shape in (each._replace(record=None) for each in shapes)
            for part in (
                [shape] if shape.curved else [shape._replace(points=s) for s in segments(shape)]
            )
        )
    )
    tips = [(index, bounds([part.points[k]])) for index, part in enumerate(parts) for k in (0, -1)]
    near, graph = Nearby(tips), nx.Graph()
    graph.add_edges_from((index, other) for index, tip in tips for other in near(tip, slack)[:12])
    for group in nx.connected_components(graph):
        members = [parts[index] for index in sorted(group)]
        points = tuple(point for member in members for point in member.points)
        box, curved = bounds(points), any(member.curved for member in members)
        if len(members) == 1 and not curved:
            continue  # a centre mark, or a stroke of hatching
        lines = [
            line
            for member in members
            if (line := straight(member.points[0], member.points[-1], slack))
        ]
        if not curved and all(_drawn(box.side(side), lines, slack) for side in range(4)):
            (x0, x1), (y0, y1) = box
            yield members[0]._replace(points=((x0, y0), (x1, y0), (x1, y1), (x0, y1)), closed=True)
        else:
            yield members[0]._replace(points=points, curved=curved)


def _drawn(side: Line, lines: Sequence[Line], slack: float) -> bool:
    along = [
        e.stretch for e in lines if e.axis == side.axis and abs(e.offset - side.offset) <= slack
    ]
    return length_of(remainder(side.stretch, along)) <= 2 * slack


def label(columns: Sequence[Column], labels: Sequence[Label]) -> list[Label]:
    """Name and size the columns, and return the labels that are left."""
    owners = reading.by_name(labels, {c.element: c.box for c in columns}, SIZE)
    done = set(owners.values())
    free = [column for column in columns if column.element not in done]
    near, blocks = Nearby((c, c.box) for c in free), {c.block: c for c in free if c.block}
    offers = []
    for each in (each for each in labels if each not in owners):
        twin = blocks.get(each.writing.block)
        for column in [twin] if twin else near(each.box, reading.REACH):
            differs = each.size and not reading.agree(sorted(each.size), sorted(_size(column)), 1)
            far = gap(each.box, column.box) + 0.2 * dist(each.centre, column.at)
            offers.append(
                (-1 if twin else far + 0.5 * bool(differs) + (not each.name), each, column.element)
            )
    owners |= reading.match(offers)
    written = {element: each for each, element in owners.items()}
    for column in columns:
        if own := written.get(column.element):
            reading.rename(column.element, own)
        _resize(column, own.size if own else ())
    names = {column.element.name for column in columns}
    return [each for each in labels if each not in owners and each.name not in names]


def _size(column: Column) -> tuple[float, ...]:
    return tuple(map(cm, column.box.size))


def _resize(column: Column, written: tuple[float, ...]) -> None:
    element, drawn = column.element, _size(column)
    recorded, written = reading.stated(element, SIZE), reading.in_cm(written, element, drawn)
    if written and not recorded and drawn[0] != drawn[1]:
        written = tuple(sorted(written, reverse=drawn[0] > drawn[1]))
    if not written or reading.agree(written, recorded):
        reading.resize(element, SIZE, drawn)
        return
    reading.resize(element, SIZE, written)
    if not reading.agree(written, drawn, 0.5):
        element.remarks.append(
            say(
                "está desenhado com {drawn}, mas o rótulo diz {written}, que foi adotado.",
                "it is drawn {drawn}, but its label says {written}, which was taken.",
                drawn=reading.section(drawn),
                written=reading.section(written),
            )
        )
