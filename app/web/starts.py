"""The text of a project to start from: a grid of bays, an example, a file or a drawing."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from calculista.engine.basics import InputError, Location, document, say, suggest

from ..dialogue.new_plan import grid_lines, read_spans
from ..files import examples
from ..files.editing import append
from ..importing import Imported, import_drawing
from .guards import expect
from .store import BLANK, Store


@cache
def floors() -> dict[str, str]:
    """The title of each example that is a floor."""
    nodes: dict[str, Any] = {
        name: document.read(path) for name, path in examples.available().items()
    }
    return {name: str(node.get("name", name)) for name, node in nodes.items() if "slabs" in node}


def example(name: str) -> str:
    if name not in floors():
        problem = say('exemplo desconhecido, "{name}".', 'unknown example, "{name}".', name=name)
        raise InputError(problem, suggest(name, floors()))
    return document.read_text(examples.available()[name])


def grid(store: Store, asked: Mapping[str, Any]) -> str:
    """A project with no plan yet keeps its answers and comments."""
    along_x, along_y = (read_spans(expect(asked.get(axis), str)) for axis in "xy")
    lines = grid_lines(along_x, along_y, bool(asked.get("beams", True)))
    if not store.project.elements:
        try:
            store.read(text := append(store.text, lines))
            return text
        except InputError:
            pass
    return append(BLANK, lines)


def uploaded(store: Store, data: bytes, name: str) -> str:
    text = document.decode(data, Location(name))[0]
    store.read(text, name)
    return text


def drawing(data: bytes, name: str, options: Mapping[str, str]) -> Imported:
    beams, columns = (
        [layer.strip() for layer in options.get(role, "").split(";") if layer.strip()]
        for role in ("beams", "columns")
    )
    units = options.get("units") or None
    return import_drawing(data, name, units=units, beams=beams, columns=columns)
