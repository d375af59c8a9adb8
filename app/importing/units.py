"""The drawing's unit, and its coordinates in metres."""

from collections.abc import Mapping
from dataclasses import replace
from math import dist
from statistics import median_high

from calculista.engine.basics import InputError, Text, join, say
from calculista.engine.floor.geometry import Point

from .entities import Drawing
from .geometry import bounds, segments
from .model import Log, Shape, spot

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001}
FAR = 50_000.0  # m: a plan beyond this, as in survey coordinates, is brought to the origin
_HEADER = {4: "mm", 5: "cm", 6: "m"}


def frame(shapes: Mapping[str, list[Shape]]) -> list[Shape]:
    """The shapes that give the floor its size."""
    return shapes["axis"] + shapes["beam"] or shapes["slab"]


def _plausible(shapes: Mapping[str, list[Shape]], scale: float) -> bool:
    lines, sides = (
        [scale * dist(*side) for shape in group if not shape.curved for side in segments(shape)]
        for group in (frame(shapes), shapes["column"])
    )
    shortest = 0.2 if any(shape.record for shape in frame(shapes)) else 1.0 if sides else 2.0
    if sides and not 0.09 <= median_high(sides) <= 1.9:
        return False
    return not lines or (max(lines) >= shortest and median_high(lines) <= (100 if sides else 60))


def _size(shapes: Mapping[str, list[Shape]], unit: str) -> Text:
    x, y = bounds(point for shape in frame(shapes) for point in shape.points).size
    return say("{x} × {y} m", "{x} × {y} m", x=x * UNITS[unit], y=y * UNITS[unit])


def choose(drawing: Drawing, shapes: Mapping[str, list[Shape]], given: str | None, log: Log) -> str:
    """The unit that the user gave or else the header's. None is ever guessed."""
    unit = given or _HEADER.get(drawing.units)
    fits = unit is not None and _plausible(shapes, UNITS[unit])
    if unit and (given or fits):
        log.notes.append(
            say(
                "Lido em {unit}, o desenho da estrutura mede {size}.",
                "Read in {unit}, the structure as drawn measures {size}.",
                unit=unit,
                size=_size(shapes, unit),
            )
            + (
                ""
                if fits
                else Text(
                    " Não é plausível: confira a unidade.",
                    " That is not plausible: check the unit.",
                )
            )
        )
        return unit
    problem = Text(
        "o cabeçalho não diz se o desenho está em m, cm ou mm.",
        "the header does not say whether the drawing is in m, cm or mm.",
    )
    if unit:
        problem = say(
            "o cabeçalho diz {unit}, o que dá um pavimento de {size} com vigas ou pilares de "
            "tamanho implausível.",
            "the header says {unit}, which gives a floor of {size} with beams or columns of an "
            "implausible size.",
            unit=unit,
            size=_size(shapes, unit),
        )
    likely = [each for each, scale in UNITS.items() if _plausible(shapes, scale)] or list(UNITS)
    options = (
        say(
            "--units {unit} dá {size}",
            "--units {unit} gives {size}",
            unit=each,
            size=_size(shapes, each),
        )
        for each in likely
    )
    raise InputError(
        problem, Text("Diga a unidade: ", "State the unit: ") + join(options, "; ") + "."
    )


def in_metres(drawing: Drawing, shapes: Mapping[str, list[Shape]], unit: str, log: Log) -> Drawing:
    """Calculista's own elements keep every digit. The rest is rounded to 0.1 mm."""
    scale = UNITS[unit]
    box = bounds(point for shape in frame(shapes) for point in shape.points)
    x, y = (float(round(low * scale)) if abs(low * scale) > FAR else 0.0 for low, _ in box)
    if x or y:
        log.notes.append(
            say(
                "A planta fica longe da origem, que foi levada para {at} m.",
                "The plan is far from the origin, which was moved to {at} m.",
                at=spot((x, y)),
            )
        )

    def placed(point: Point, digits: int) -> Point:
        return round(point[0] * scale - x, digits) + 0.0, round(point[1] * scale - y, digits) + 0.0

    return replace(
        drawing,
        shapes=[
            each._replace(points=tuple(placed(p, 6 if each.record else 4) for p in each.points))
            for each in drawing.shapes
        ],
        writings=[
            each._replace(at=placed(each.at, 4), height=each.height * scale)
            for each in drawing.writings
        ],
    )
