"""Pieces of beam, from the lines that are their faces or their axes."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from calculista.engine.basics import Text
from calculista.engine.floor.geometry import Line, Stretch, common, length_of, remainder

from .geometry import FINE, merged
from .model import Record, at_most

WIDTHS = (0.08, 1.0)  # m
NARROW = 0.3  # m: lines this close are one beam's faces, even in a drawing of axes
MOST_OFFSETS = 800
ALIGNMENTS = Text("alinhamentos numa direção", "alignments in one direction")


class Piece(NamedTuple):
    line: Line
    width: float = 0.0  # between its faces, when they are drawn
    record: Record | None = None


def is_long(length: float, width: float) -> bool:
    """Whether two lines are a beam's faces, and not the ends of two beams."""
    return length >= max(1.2 * width, 0.25)


def pieces(lines: Sequence[Line], labelled: Collection[float]) -> tuple[list[Piece], list[Line]]:
    """The pieces, and the faces that found no pair. Where most lines have none, they are axes.
    `labelled` holds the widths that labels mention, which are the likelier ones."""
    paired, single = pair(lines, labelled, WIDTHS[1])
    if 2 * sum(piece.line.length for piece in paired) > sum(line.length for line in single):
        return paired, single
    paired, single = pair(lines, labelled, NARROW)
    return paired + [Piece(line) for line in single], []


def pair(
    lines: Sequence[Line], labelled: Collection[float], widest: float
) -> tuple[list[Piece], list[Line]]:
    paired: list[Piece] = []
    single: list[Line] = []
    for axis in (0, 1):
        free = _rows(line for line in lines if line.axis == axis)
        for low, high, centre in _candidates(free, labelled, widest):
            width, shared = round(high - low, 4), _shared(free[low], free[high])
            if not any(is_long(end - start, width) for start, end in shared):
                continue
            shared = _bridged(shared, free[low] + free[high])
            paired += [
                Piece(Line(axis, round((low + high) / 2, 4), *each), width) for each in shared
            ]
            for offset in (low, high) if centre is None else (low, high, centre):
                free[offset] = [part for each in free[offset] for part in remainder(each, shared)]
        single += [Line(axis, offset, *each) for offset, row in free.items() for each in row]
    return paired, single


def _rows(lines: Iterable[Line]) -> dict[float, list[Stretch]]:
    """What is drawn at each offset, in order."""
    rows: dict[float, list[Stretch]] = {}
    offset = float("-inf")
    for line in sorted(lines):
        offset = offset if line.offset - offset <= FINE else line.offset
        rows.setdefault(offset, []).append(line.stretch)
    at_most(len(rows), MOST_OFFSETS, ALIGNMENTS)
    return {offset: merged(row) for offset, row in rows.items()}


def _candidates(
    rows: dict[float, list[Stretch]], labelled: Collection[float], widest: float
) -> list[tuple[float, float, float | None]]:
    """Offsets that may be two faces, with that of an axis between them, the likeliest first."""
    offsets, found = list(rows), []
    for low in offsets:
        first, last = (
            bisect_left(offsets, low + WIDTHS[0] - FINE),
            bisect_right(offsets, low + widest + FINE),
        )
        for high in offsets[first:last]:
            if not (shared := _shared(rows[low], rows[high])):
                continue
            centre = offsets[bisect_left(offsets, (low + high) / 2 - FINE)]
            centred = centre <= (low + high) / 2 + FINE and length_of(
                _shared(shared, rows[centre])
            ) > 0.8 * length_of(shared)
            known = any(abs(high - low - width) < 0.005 for width in labelled)
            # With an axis between them, two faces come just before either of them with the axis.
            rank = (high - low) * (0.49 if centred else 1) + (0 if known else WIDTHS[1])
            found.append((rank, low, high, centre if centred else None))
    return [each[1:] for each in sorted(found, key=lambda each: each[0])]


def _shared(first: Sequence[Stretch], second: Sequence[Stretch]) -> list[Stretch]:
    found, i, j = [], 0, 0
    while i < len(first) and j < len(second):
        if (both := common(first[i], second[j])) and both[1] - both[0] > FINE:
            found.append(both)
        i, j = (i + 1, j) if first[i][1] < second[j][1] else (i, j + 1)
    return found


def _bridged(shared: Sequence[Stretch], faces: Sequence[Stretch]) -> list[Stretch]:
    """Carried over the places where one face goes on and the other opens to another beam."""
    found = [shared[0]]
    for start, end in shared[1:]:
        last = found[-1][1]
        if start - last <= WIDTHS[1] and any(a <= last and start <= b for a, b in faces):
            found[-1] = found[-1][0], end
        else:
            found.append((start, end))
    return found
