"""Continuous beams, from the pieces that columns and crossings leave of them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from calculista.engine.basics import Text, say
from calculista.engine.floor.geometry import Box, Line, Point, length_of, remainder

from . import faces
from .faces import Piece
from .geometry import FINE, Nearby, body, bounds, covers, ends, middle, segments, straight
from .labels import Label
from .model import Element, Log, Shape, cm, spot

LINE = Text("Linha de viga", "Beam line")
SKEW = Text("é esconsa, o que está fora do escopo.", "it is skew, which is out of scope.")
CURVED = Text("é curva, o que está fora do escopo.", "it is curved, which is out of scope.")
_STUB = 0.15  # m: what is left of a face at a corner


@dataclass(eq=False)
class Beam:
    element: Element
    line: Line
    pieces: list[Piece]
    labels: list[Label] = field(default_factory=list)

    @property
    def drawn(self) -> float:
        """The width between the faces of its longest piece, or 0."""
        return max(self.pieces, key=lambda piece: (piece.width > 0, piece.line.length)).width

    @property
    def width(self) -> float:
        written = (label.size[0] / 100 for label in self.labels if label.size)
        return self.drawn or min(next(written, 0.0), faces.WIDTHS[1])

    @property
    def body(self) -> Box:
        return body(self.line, self.width)


def lines_of(
    shapes: Iterable[Shape], what: Text, marks: Sequence[Box], tolerance: float, log: Log
) -> list[Piece]:
    """The straight sides of some shapes. The strokes of the X's in `marks` are not missed."""
    found, crosses = [], Nearby((box, box) for box in marks)
    for shape in shapes:
        if shape.curved:
            log.skip(what, [middle(bounds(shape.points))], CURVED)
            continue
        sides = segments(shape)
        for side in sides:
            box = bounds(side)
            if line := straight(*side, tolerance):
                found.append(Piece(line, record=shape.record if len(sides) == 1 else None))
                if min(box.size) > FINE:
                    log.notes.append(
                        say(
                            "A linha de {a} estava {by} cm fora de esquadro, e foi endireitada.",
                            "The line from {a} was {by} cm out of square, and was straightened.",
                            a=spot(side[0]),
                            by=cm(min(box.size)),
                        )
                    )
            elif not any(covers(mark, box, 0.1) for mark in crosses(box, 0)):
                log.skip(what, side, SKEW)
    return found


def find(
    shapes: Mapping[str, list[Shape]],
    columns: Sequence[Box],
    marks: Sequence[Box],
    widths: set[float],
    tolerance: float,
    log: Log,
) -> tuple[list[Beam], list[Line]]:
    """The beams, and the lines that may be no part of any."""
    axes, drawn = (lines_of(shapes[role], LINE, marks, tolerance, log) for role in ("axis", "beam"))
    lines = [piece.line for piece in drawn]
    if axes:
        paired, _ = faces.pair(lines, widths, faces.WIDTHS[1])
        near = Nearby((piece, body(piece.line)) for piece in paired)
        found, spare = [_between(axis, near) for axis in axes], lines
    else:
        found, spare = faces.pieces(lines, widths)
    beams = [Beam(Element.of(piece.record), piece.line, [piece]) for piece in found if piece.record]
    for beam in _joined([piece for piece in found if not piece.record], columns, tolerance):
        if faces.is_long(beam.line.length, beam.drawn):
            beams.append(beam)
        elif not beam.drawn:
            spare.append(beam.line)
    return beams, spare


def _between(axis: Piece, near: Nearby[Piece]) -> Piece:
    """An axis, with the width of the faces around it."""
    around = [p for p in near(body(axis.line), 0.02) if p.line.axis == axis.line.axis]
    around = [p for p in around if axis.line.start < sum(p.line.stretch) / 2 < axis.line.end]
    return axis._replace(width=max(around, key=lambda p: p.line.length).width) if around else axis


def _joined(pieces: Sequence[Piece], columns: Sequence[Box], tolerance: float) -> list[Beam]:
    blocks = Nearby((box, box) for box in columns)
    crossing = Nearby((piece, body(piece.line, piece.width)) for piece in pieces)

    def open_gap(last: Piece, end: float, piece: Piece) -> float:
        """How much of the way between two pieces is neither column nor crossing beam."""
        way, axis = piece.line._replace(start=end, end=piece.line.start), piece.line.axis
        if way.length <= 0:
            return 0.0
        strip = body(way, max(last.width, piece.width))
        filled = [box[axis] for box in blocks(strip, FINE)]
        filled += [
            body(p.line, p.width)[axis] for p in crossing(strip, tolerance) if p.line.axis != axis
        ]
        return length_of(remainder(way.stretch, filled))

    runs: list[Beam] = []
    rows: dict[tuple[int, int], list[Beam]] = {}  # by axis, and by metre across it
    for piece in sorted(pieces, key=lambda piece: (piece.line.start, piece.line)):
        line, row = piece.line, int(piece.line.offset // 1)
        for run in (r for k in (0, -1, 1) for r in reversed(rows.get((line.axis, row + k), ()))):
            last = run.pieces[-1]
            flush = abs(last.width - piece.width) / 2 if last.width and piece.width else 0.0
            if abs(last.line.offset - line.offset) > max(tolerance, flush) + FINE:
                continue
            if (missing := open_gap(last, run.line.end, piece)) > tolerance + FINE:
                continue
            if missing > FINE:
                run.element.remarks.append(closed(missing, line.point(line.start)))
            run.line = run.line._replace(end=max(run.line.end, line.end))
            run.pieces.append(piece)
            break
        else:
            runs.append(Beam(Element(), line, [piece]))
            rows.setdefault((line.axis, row), []).append(runs[-1])
    for run in runs:
        _align(run)
    return runs


def _align(run: Beam) -> None:
    lengths: dict[float, float] = {}
    for piece in run.pieces:
        lengths[piece.line.offset] = lengths.get(piece.line.offset, 0) + piece.line.length
    run.line = run.line._replace(offset=max(lengths, key=lengths.__getitem__))
    if (moved := max(abs(offset - run.line.offset) for offset in lengths)) > FINE:
        run.element.remarks.append(
            say(
                "trechos até {by} cm fora do eixo foram alinhados.",
                "pieces up to {by} cm off its axis were brought into line.",
                by=cm(moved),
            )
        )


def extents(beams: Sequence[Beam]) -> list[tuple[Beam, Box]]:
    """Each beam's concrete, on to the far face of any beam that it ends on."""
    near, found = Nearby((beam, beam.body) for beam in beams), []
    for beam in beams:
        line, reached = beam.line, list(beam.line.stretch)
        for end in line.stretch:
            for other in near(body(line._replace(start=end, end=end), beam.width), FINE):
                reached += other.body[line.axis] if other.line.axis != line.axis else ()
        found.append((beam, body(line._replace(start=min(reached), end=max(reached)), beam.width)))
    return found


def closed(size: float, at: Point) -> Text:
    return say(
        "uma folga de {size} cm em {at} foi fechada.",
        "a gap of {size} cm at {at} was closed.",
        size=cm(size),
        at=spot(at),
    )


def report(
    spare: Iterable[Line], beams: Sequence[Beam], columns: Sequence[Box], axes: bool, log: Log
) -> None:
    """List the lines that lie neither on a beam nor on a column."""
    solids = [box for _, box in extents(beams)]
    solids += [body(piece.line, piece.width) for beam in beams for piece in beam.pieces]
    near = Nearby((box, box) for box in [*solids, *columns])
    why = Text("não tem outra face que lhe faça par.", "it has no other face to pair with.")
    if axes:
        why = Text(
            "não tem eixo, e neste desenho as vigas vêm dos eixos.",
            "it has no axis, and this drawing's beams come from their axes.",
        )
    for line in spare:
        taken = [box[line.axis] for box in near(body(line), 0.03)]
        for start, end in remainder(line.stretch, taken):
            if end - start > _STUB:
                log.skip(LINE, ends(line._replace(start=start, end=end)), why)
