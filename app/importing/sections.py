"""Beams' labels: which beam each belongs to, where one beam gives way to the next, and sizes."""

from collections.abc import Sequence
from itertools import pairwise

from calculista.engine.basics import say

from . import labels as reading
from .beams import Beam
from .columns import Column
from .geometry import Nearby, body, gap
from .labels import Label
from .model import Element, cm, spot

SIZE = ("width", "depth")
BESIDE = 0.6  # m: from a beam's face to a further label of it


def _cost(label: Label, beam: Beam) -> float:
    far = (gap(label.box, beam.body) + beam.line.distance(label.centre)) / 2
    differs = label.size and beam.drawn and abs(label.size[0] - cm(beam.drawn)) > 1
    return far + 0.5 * (label.writing.axis != beam.line.axis) + 0.15 * bool(differs)


def attach(beams: Sequence[Beam], labels: Sequence[Label]) -> list[Label]:
    """Give each beam its labels, and return those that are left."""
    of = {beam.element: beam for beam in beams}
    recorded = reading.by_name(labels, {beam.element: beam.body for beam in beams}, SIZE)
    owners = {label: of[element] for label, element in recorded.items()}
    near, done = Nearby((beam, beam.body) for beam in beams), set(owners.values())
    costs = {
        label: {beam: _cost(label, beam) for beam in near(label.box, reading.REACH)}
        for label in labels
        if label not in owners
    }
    owners |= reading.match(
        (cost, label, beam)
        for label, offers in costs.items()
        for beam, cost in offers.items()
        if label.name and beam not in done and cost <= min(offers.values()) + BESIDE
    )
    first = {beam: label.name for label, beam in owners.items()}
    for label, offers in costs.items():
        if label in owners or not offers:
            continue
        beam = min(offers, key=lambda beam: offers[beam] - 0.3 * (first.get(beam) == label.name))
        beside = label.writing.axis == beam.line.axis and gap(label.box, beam.body) <= BESIDE
        if first.get(beam) == label.name or (beside and not beam.element.recorded):
            owners[label] = beam
    for label, beam in owners.items():
        beam.labels.append(label)
    return [label for label in labels if label not in owners]


def split(beams: Sequence[Beam], columns: Sequence[Column]) -> tuple[list[Beam], list[Label]]:
    """Part the beams whose labels name several, and return the labels that no support parts."""
    posts = Nearby((column.at, column.box) for column in columns)
    lines = Nearby((beam.line, body(beam.line)) for beam in beams)
    found, left = [], []
    for beam in beams:
        line, axis = beam.line, beam.line.axis
        held = {at[axis] for at in posts(body(line), 0) if line.distance(at) == 0}
        supports = held | {other.offset for other in lines(body(line), 0) if other.axis != axis}
        named = sorted((each for each in beam.labels if each.name), key=lambda e: e.centre[axis])
        kept = named[:1]
        for label in named[1:]:
            before = kept[-1]
            if label.name.casefold() == before.name.casefold():
                kept.append(label)
                continue
            low, high = max(before.centre[axis], beam.line.start), min(label.centre[axis], line.end)
            if not (between := [at for at in supports if low < at < high]):
                beam.labels.remove(label)
                left.append(label)
                continue
            steps = [
                (a.line.end + b.line.start) / 2
                for a, b in pairwise(beam.pieces)
                if abs(a.width - b.width) > 0.01
            ]
            at = max(
                between, key=lambda at: (any(abs(at - s) < 0.5 for s in steps), at in held, at)
            )
            first, beam = _parted(beam, at)
            kept.append(label)
            beam.element.remarks.append(
                say(
                    "pelos rótulos, começa em {at}, sem continuidade com {other}.",
                    "by the labels, it starts at {at} and is not continuous with {other}.",
                    at=spot(line.point(at)),
                    other=before.name,
                )
            )
            found.append(first)
        found.append(beam)
    return found, left


def _parted(beam: Beam, at: float) -> tuple[Beam, Beam]:
    axis = beam.line.axis
    first, second = (
        Beam(
            element,
            line,
            [
                p
                for p in beam.pieces
                if p.line.start < line.end - 0.1 and p.line.end > line.start + 0.1
            ]
            or beam.pieces,
            [label for label in beam.labels if (label.centre[axis] > at) == later],
        )
        for element, line, later in (
            (beam.element, beam.line._replace(end=at), False),
            (Element(), beam.line._replace(start=at), True),
        )
    )
    return first, second


def size(beam: Beam) -> None:
    """Name and size a beam by its labels or, with none, by its faces."""
    element = beam.element
    for label in beam.labels:
        reading.rename(element, label)
    drawn = sorted({cm(piece.width) for piece in beam.pieces if piece.width})
    known = [*drawn, *reading.stated(element, SIZE)]
    written = sorted(
        {reading.in_cm(each.size, element, known) for each in beam.labels if each.size}
    )
    if len(written) > 1:
        reading.disagree(element, written)
    elif written:
        reading.resize(element, SIZE, written[0])
        if other := [width for width in drawn if abs(width - written[0][0]) > 0.5]:
            element.remarks.append(
                say(
                    "está desenhada com {drawn} cm de largura, mas o rótulo diz {written}, que "
                    "foi adotado.",
                    "it is drawn {drawn} cm wide, but its label says {written}, which was taken.",
                    drawn=other[0],
                    written=reading.section(written[0]),
                )
            )
    elif drawn and drawn[-1] - drawn[0] > 1:
        reading.disagree(element, [(width,) for width in drawn])
    elif drawn and not element.recorded:
        element.facts["width"] = cm(beam.drawn)
