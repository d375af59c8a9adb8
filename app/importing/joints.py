"""Making beams and columns meet exactly, along the beams' axes."""

from collections.abc import Sequence
from math import dist

from calculista.engine.basics import Text, same, say
from calculista.engine.floor.geometry import Box

from .beams import Beam, closed, extents
from .columns import COLUMN, Column
from .geometry import FINE, Nearby, beyond, body, bounds
from .model import Log, cm, spot


def seat(
    columns: Sequence[Column], beams: Sequence[Beam], tolerance: float, log: Log
) -> list[Column]:
    """Move each column onto the axes of its beams, and leave out those that have none."""
    near, kept = Nearby(extents(beams)), []
    for column in columns:
        touching, element = _reaching(column.box, near, tolerance), column.element
        if not touching and not element.recorded:
            log.skip(
                COLUMN + same(f" {element.name}".rstrip()),
                [column.at],
                Text(
                    "não toca viga alguma, e lajes lisas estão fora do escopo.",
                    "it touches no beam, and flat slabs are out of scope.",
                ),
            )
            continue
        kept.append(column)
        if element.recorded and any(beam.line.distance(column.at) == 0 for beam in touching):
            continue
        centre = column.at
        offsets = [{b.line.offset for b in touching if b.line.axis != k} for k in (0, 1)]
        x, y = (
            min(sorted(each), key=lambda offset: abs(offset - at), default=at)
            for each, at in zip(offsets, centre, strict=True)
        )
        column.at = x, y
        if dist(centre, column.at) > FINE:
            element.remarks.append(
                say(
                    "movido {by} cm, de {a} para {b}, no eixo das vigas. A excentricidade não é "
                    "considerada.",
                    "moved {by} cm, from {a} to {b}, onto the beams' axes. The eccentricity is "
                    "not allowed for.",
                    by=cm(dist(centre, column.at)),
                    a=spot(centre),
                    b=spot(column.at),
                )
            )
        if max(map(len, offsets)) > 1:
            element.remarks.append(
                Text(
                    "recebe vigas paralelas em eixos diferentes, e só ficou sob um deles. "
                    "Confira o apoio das outras.",
                    "parallel beams reach it on different axes, and it stands under one only. "
                    "Check what carries the others.",
                )
            )
    return kept


def _reaching(box: Box, near: Nearby[Beam], tolerance: float) -> list[Beam]:
    """The beams that run into a column, and not merely past its side."""
    return [
        beam
        for beam in near(box, tolerance + FINE)
        if beyond(box[1 - beam.line.axis], beam.line.offset)
        <= max(beam.width / 2 - FINE, tolerance)
    ]


def meet(
    beams: Sequence[Beam], columns: Sequence[Column], refused: Sequence[Box], tolerance: float
) -> None:
    """Take each end that stops at a column or at another beam to the axis of what it meets."""
    near = Nearby((beam, beam.body) for beam in beams)
    posts: Nearby[tuple[Box, Column | None]] = Nearby(
        [*(((c.box, c), c.box) for c in columns), *(((box, None), box) for box in refused)]
    )
    lines = {}
    for beam in beams:
        line, axis, stretch = beam.line, beam.line.axis, []
        for end, outward in ((line.start, -1), (line.end, 1)):
            tip = body(line._replace(start=end, end=end), beam.width)
            targets = {  # each with the gap that is drawn short of it
                other.line.offset: beyond(other.body[axis], end)
                for other in near(tip, tolerance + FINE)
                if other.line.axis != axis
            }
            for box, column in posts(tip, tolerance + FINE):
                reaching = _reaching(box, near, tolerance)
                if beam not in reaching:
                    continue
                places = [other.line.offset for other in reaching if other.line.axis != axis]
                if column and column.at[1 - axis] == line.offset:
                    places.append(column.at[axis])
                short = beyond(box[axis], end)
                targets |= {at: min(short, targets.get(at, short)) for at in places}
            if beam.element.recorded:
                ahead = {at: short for at, short in targets.items() if (at - end) * outward >= 0}
                held = any(
                    other is not beam
                    for other in near(bounds([line.point(end)]), 0)
                    if other.line.distance(line.point(end)) == 0
                )
                targets = {} if held or end in ahead or len(ahead) < len(targets) else ahead
            own_half = [at for at in targets if (at - sum(line.stretch) / 2) * outward > 0]
            at = max(own_half, key=lambda at: at * outward, default=end)
            slip = min(targets.values()) if at in targets else 0.0
            if abs(at - end) <= tolerance and (not beam.drawn or beam.element.recorded):
                slip = abs(at - end)
            if slip > FINE:
                beam.element.remarks.append(closed(slip, line.point(at)))
            stretch.append(at)
        lines[beam] = line._replace(start=stretch[0], end=stretch[1])
    for beam, line in lines.items():
        beam.line = line
