"""A view: lines, texts and dimensions in millimetres of paper, with y upward.

Labels are placed last, each at the first of its places that no other text has taken.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise, product
from math import cos, sin, tau
from typing import Any, NamedTuple

from .. import fonts

Point = tuple[float, float]
Rect = tuple[float, float, float, float]
TEXT, HEADING = 2.0, 3.0  # mm, the height of capitals
NARROW = 0.82  # the width factor of all text
CELL = 20.0
FAINT = 0.13  # mm, the pen of lines that a label may cover
# layer: its colour in AutoCAD's index, its pen in mm (0 is not plotted), and whether it is dashed
LAYERS = {
    "VIGAS": (7, 0.35, False),
    "VIGAS_EIXOS": (1, 0.0, True),
    "PILARES": (7, 0.5, False),
    "PILARES_HACHURA": (8, FAINT, False),
    "LAJES": (8, 0.0, False),
    "LAJES_BORDAS": (7, 0.35, False),
    "VAZIOS": (8, 0.18, False),
    "ABERTURAS": (7, 0.25, False),
    "PAREDES": (30, 0.25, True),
    "CARGAS": (30, 0.25, False),
    "NERVURAS": (8, FAINT, False),
    "PAINEIS": (8, FAINT, False),
    "CONCRETO": (8, 0.25, False),
    "CORTES": (7, 0.35, False),
    "EIXOS": (8, FAINT, True),
    "FAIXAS": (4, FAINT, True),
    "ARMADURA": (1, 0.5, False),
    "ESTRIBOS": (5, 0.25, False),
    "COTAS": (3, FAINT, False),
    "CHAMADAS": (8, FAINT, False),
    **dict.fromkeys(
        ("TEXTO_VIGAS", "TEXTO_PILARES", "TEXTO_LAJES", "TEXTO_PAREDES"), (7, 0.25, False)
    ),
    **dict.fromkeys(("TEXTO_ARMADURA", "NOTAS", "TABELAS"), (7, 0.18, False)),
    "CARIMBO": (7, 0.35, False),
    "NAO_ATENDE": (1, 0.7, False),
}


class Path(NamedTuple):
    layer: str
    points: Sequence[Point]
    closed: bool = False
    filled: bool = False
    data: Any = None  # what the element is, for a program that reads the drawing


class Circle(NamedTuple):
    layer: str
    centre: Point
    radius: float
    filled: bool = False
    data: Any = None


class Words(NamedTuple):
    """`at` is the middle of the text, or of its left end."""

    layer: str
    text: str
    at: Point
    height: float = TEXT
    upright: bool = False  # reading upward
    left: bool = False

    @property
    def box(self) -> Rect:
        long, (x, y) = fonts.width(self.text, self.height) * NARROW / 2, self.at
        a, b = (0.8 * self.height, long + 0.4)[:: 1 if self.upright else -1]
        x += long * self.left
        return x - a, y - b, x + a, y + b


class Dimension(NamedTuple):
    """Between two points, along x or y, with its line at `level`."""

    a: Point
    b: Point
    level: float
    axis: int
    scale: float  # mm of paper for a metre
    words: Words

    @property
    def strokes(self) -> list[list[Point]]:
        def point(along: float, across: float) -> Point:
            return (across, along) if self.axis else (along, across)

        ends = [(each[self.axis], each[1 - self.axis]) for each in (self.a, self.b)]
        found = [[point(along, self.level) for along, _ in ends]]
        for along, across in ends:
            found.append(
                [
                    point(along, across),
                    point(along, self.level + (1 if self.level > across else -1)),
                ]
            )
            found.append([point(along + d, self.level + d) for d in (-0.7, 0.7)])
        return found


Item = Path | Circle | Words | Dimension


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def _around(points: Sequence[Point], margin: float = 0.0) -> Rect:
    xs, ys = zip(*points, strict=True)
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def overlap(a: Rect, b: Rect) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


class _Taken:
    def __init__(self) -> None:
        self.cells: dict[tuple[int, int], list[Rect]] = defaultdict(list)

    def _cells(self, box: Rect) -> Iterator[tuple[int, int]]:
        x0, y0, x1, y1 = (int(at // CELL) for at in box)
        return product(range(x0, x1 + 1), range(y0, y1 + 1))

    def add(self, box: Rect) -> None:
        for cell in self._cells(box):
            self.cells[cell].append(box)

    def hits(self, box: Rect) -> int:
        return len(
            {each for c in self._cells(box) for each in self.cells.get(c, ()) if overlap(box, each)}
        )


class View:
    def __init__(self) -> None:
        self.items: list[Item] = []
        self.decimal = ""  # the separator, in a view whose dimensions show millimetres
        self._texts, self._lines = _Taken(), _Taken()
        self._extent: list[Point] = []
        self._waiting: list[tuple[list[Words], Dimension | None]] = []

    def _note(self, points: Sequence[Point], *, solid: bool = True) -> None:
        self._extent += points
        for a, b in pairwise(points) if solid else ():
            if a[0] == b[0] or a[1] == b[1]:
                self._lines.add(_around((a, b), 0.15))

    def line(self, layer: str, points: Sequence[Point], data: Any = None) -> None:
        self.items.append(Path(layer, points, data=data))
        self._note(points, solid=LAYERS[layer][1] > FAINT or layer == "FAIXAS")

    def outline(self, layer: str, points: Sequence[Point], data: Any = None) -> None:
        self.items.append(Path(layer, points, True, data=data))
        self._note([*points, points[0]], solid=LAYERS[layer][1] > FAINT)

    def fill(self, layer: str, points: Sequence[Point]) -> None:
        self.items.append(Path(layer, points, True, True))
        self._texts.add(_around(points))

    def circle(
        self, layer: str, centre: Point, radius: float, *, filled: bool = False, data: Any = None
    ) -> None:
        self.items.append(Circle(layer, centre, radius, filled, data))
        self._extent += [(centre[0] + d, centre[1] + d) for d in (-radius, radius)]

    def text(
        self, layer: str, text: str, at: Point, height: float = TEXT, *, left: bool = False
    ) -> None:
        """Where the layout has kept room for it."""
        self._put(Words(layer, fonts.printable(text), at, height, left=left))

    def _put(self, words: Words, dimension: Dimension | None = None) -> None:
        self.items.append(dimension._replace(words=words) if dimension else words)
        self._texts.add(box := words.box)
        self._extent += [box[:2], box[2:]]

    def label(
        self,
        layer: str,
        text: str,
        places: Sequence[Point],
        height: float = TEXT,
        *,
        upright: bool = False,
    ) -> None:
        options = [Words(layer, fonts.printable(text), at, height, upright) for at in places]
        self._waiting.append((options, None))

    def dimension(self, a: Point, b: Point, level: float, axis: int, scale: float) -> None:
        """It reads in centimetres."""
        size = round(abs(b[axis] - a[axis]) / scale * 100, len(self.decimal))
        text = f"{size:g}".replace(".", self.decimal)
        middle, way = (a[axis] + b[axis]) / 2, -1 if axis else 1
        places = [
            (middle + slide, level + way * rise)
            for rise in (1.9, -1.9, 5.2)
            for slide in (0, -3, 3)
        ]
        options = [
            Words("COTAS", text, (y, x) if axis else (x, y), TEXT, bool(axis)) for x, y in places
        ]
        if size:
            found = Dimension(a, b, level, axis, scale, options[0])
            self._waiting.append((options, found))
            self._note(found.strokes[0])

    def chain(
        self, places: Sequence[float], base: float, level: float, axis: int, scale: float
    ) -> None:
        for pair in pairwise(sorted(set(places))):
            a, b = ((base, at) if axis else (at, base) for at in pair)
            self.dimension(a, b, level, axis, scale)

    def _elsewhere(self, words: Words) -> Words:
        """The nearest free place, with a line back to where it belongs."""
        x, y = words.at
        rings = ((3.0 * ring, n * tau / 16) for ring in count(1) for n in range(16))
        moved = (words._replace(at=(x + r * sin(turn), y + r * cos(turn))) for r, turn in rings)
        found = next(each for each in moved if not self._texts.hits(each.box))
        x0, y0, x1, y1 = found.box
        self.items.append(Path("CHAMADAS", [(x, y), (min(max(x, x0), x1), min(max(y, y0), y1))]))
        return found

    def finished(self) -> "View":
        for options, dimension in self._waiting:
            free = [words for words in options if not self._texts.hits(words.box)]
            best = min(free, key=lambda words: self._lines.hits(words.box), default=None)
            self._put(best or self._elsewhere(options[0]), dimension)
        self._waiting = []
        return self

    @property
    def box(self) -> Rect:
        return _around(self._extent, 1.0)
