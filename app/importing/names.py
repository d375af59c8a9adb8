"""A valid name for every element, and no two alike."""

import re
from collections.abc import Mapping
from itertools import count

from calculista.engine.basics import Knowledge, fold, say

from .geometry import bounds
from .model import Element

PREFIXES = {
    "slabs": "L",
    "beams": "V",
    "columns": "P",
    "walls": "W",
    "openings": "A",
    "point_loads": "F",
}
LONGEST = 60


def _reading_order(element: Element) -> tuple[bool, float, float]:
    """From the top left, as plans are numbered. Beams along y come last, from the left."""
    place = element.place
    corners = place.get("outline") or (
        zip(place["x"], place["y"], strict=True) if "x" in place else place.values()
    )
    box = bounds(corners)
    upright = "from" in place and box.size[0] == 0
    return (True, box.x[0], box.y[0]) if upright else (False, -box.y[1], box.x[0])


def _natural(element: Element) -> list[str]:
    return [part.zfill(12) for part in re.split(r"(\d+)", element.name)]


def settle(sections: Mapping[str, list[Element]], knowledge: Knowledge) -> None:
    """Name the elements, and put them in order. A sound name is never given away to another."""
    reserved = {"answers", "<<", *(name.partition(".")[0] for name in knowledge.facts)}
    taken: set[str] = set()
    waiting = []
    for section, elements in sections.items():
        for element in sorted(elements, key=lambda e: (not e.recorded, _reading_order(e))):
            name = re.sub(r"[./+\x00-\x1f\x7f-\x9f]", "_", element.name).strip()[:LONGEST].strip()
            name += "_" * (fold(name) in reserved)
            if name and name == element.name and name.casefold() not in taken:
                taken.add(name.casefold())
            else:
                waiting.append((element, name, PREFIXES[section]))
    numbers = {prefix: count(1) for prefix in PREFIXES.values()}
    for element, name, prefix in waiting:
        tries = (
            (f"{name[: LONGEST - 5]}_{n}" if n > 1 else name for n in count(1))
            if name
            else (f"{prefix}{n}" for n in numbers[prefix])
        )
        new = next(each for each in tries if each.casefold() not in taken)
        taken.add(new.casefold())
        if element.name:
            element.remarks.insert(
                0,
                say(
                    'no desenho é "{name}", nome repetido ou que não serve.',
                    'in the drawing it is "{name}", a name that is repeated or not allowed.',
                    name=element.name[: 2 * LONGEST],
                ),
            )
        element.name = new
    for elements in sections.values():
        elements.sort(key=lambda each: [] if each.recorded else _natural(each))
