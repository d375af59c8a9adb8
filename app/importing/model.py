"""What is read from a drawing, what is made of it, and what is said about both."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calculista.engine.basics import InputError, Text, number, say
from calculista.engine.floor.geometry import Point

LIGHTER = Text(
    "Copie só a planta de formas de um pavimento para um desenho novo (WBLOCK) e salve-o como DXF.",
    "Copy just one floor's formwork plan to a new drawing (WBLOCK), and save that as DXF.",
)


class Record(NamedTuple):
    """What Calculista's own drawings keep in an entity's extended data."""

    name: str
    facts: dict[str, Any]


class Shape(NamedTuple):
    """A path or a filled area. A curve's points only bound it."""

    layers: tuple[str, ...]  # its own, then those of the blocks that hold it
    points: tuple[Point, ...]
    closed: bool = False
    curved: bool = False
    filled: bool = False
    record: Record | None = None
    block: int = 0  # the insertion that it belongs to


class Writing(NamedTuple):
    layers: tuple[str, ...]
    text: str
    at: Point
    height: float
    axis: int  # that it runs along
    centre: Point  # the way from `at` to its middle, in letter heights
    block: int = 0  # the insertion that it is an attribute of


@dataclass(eq=False)
class Element:
    """An entry of the project file. Its remarks are shown under the name that it ends up with."""

    name: str = ""
    place: dict[str, Any] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)
    remarks: list[Text] = field(default_factory=list)
    recorded: bool = False

    @classmethod
    def of(cls, record: Record | None, place: dict[str, Any] | None = None) -> "Element":
        name, facts = record or ("", {})
        return cls(name, place or {}, dict(facts), recorded=record is not None)


@dataclass
class Log:
    notes: list[Text] = field(default_factory=list)
    skipped: list[Text] = field(default_factory=list)

    def skip(self, what: Text, points: Sequence[Point], why: Text) -> None:
        where = say("em {a}", "at {a}", a=spot(points[0]))
        if len(points) > 1:
            where = say("de {a} a {b}", "from {a} to {b}", a=spot(points[0]), b=spot(points[-1]))
        self.skipped.append(what + " " + where + ": " + why)


def spot(point: Point) -> Text:
    pt, en = (
        [number(value, lang, 3).rstrip("0").rstrip(".,") for value in point]
        for lang in ("pt", "en")
    )
    return Text(f"({'; '.join(pt)})", f"({', '.join(en)})")


def cm(metres: float) -> float:
    return round(100 * metres, 1)


def at_most(count: int, most: int, things: Text) -> None:
    if count > most:
        problem = say(
            "o desenho tem mais de {most} {things}.",
            "the drawing has more than {most} {things}.",
            most=most,
            things=things,
        )
        raise InputError(problem, LIGHTER)
