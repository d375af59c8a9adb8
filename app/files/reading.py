"""A project file, with the practice files and price book that apply to it."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from calculista.engine.basics import InputError, Knowledge, Location, Text, document, load_knowledge
from calculista.engine.floor.project import KEYS, Project, read_project

from .price_lists import read_prices

FilePath = str | PathLike[str]


def knowledge(
    practices: Iterable[FilePath | document.Entries] = (),
    prices: FilePath | None = None,
    state: str | None = None,
) -> Knowledge:
    given = {
        id(each) if isinstance(each, dict) else Path(each).resolve(): each
        for each in reversed(list(practices))
    }
    nodes = [  # a repeated one comes last
        each if isinstance(each, dict) else document.read(Path(each))
        for each in reversed(given.values())
    ]
    if state and prices is None:
        raise InputError(
            Text(
                "um estado só escolhe preços de uma planilha.",
                "a state only picks prices from a workbook.",
            ),
            Text(
                "Dê também --prices, com a planilha do SINAPI.",
                "Give --prices too, with SINAPI's workbook.",
            ),
        )
    return load_knowledge(nodes, None if prices is None else read_prices(Path(prices), state))


def parse(
    text: str,
    path: Path,
    practices: Iterable[FilePath] = (),
    prices: FilePath | None = None,
    state: str | None = None,
) -> Project:
    """The files that a project names lie beside it, and those given here outrank them."""
    node = document.parse(text, str(path))
    document.check_format(node)
    given = document.fields(node, KEYS)
    named = [
        item if isinstance(item, document.Entries) else beside(path, item)
        for item in document.as_items(given.get("practice"))
    ]
    books = [beside(path, item) for item in document.as_items(given.get("prices"))]
    state = state or (document.as_text(given["state"]) if "state" in given else None)
    book = prices or next(iter(books), None)
    return read_project(node, knowledge([*named, *practices], book, state))


def beside(path: Path, name: document.Node) -> Path:
    return path.parent / document.as_text(name).replace("\\", "/")


def with_values(project: Project, values: Mapping[str, Any], origin: str) -> Project:
    """State values as a file would: "12", 12, "0,12 m", True or [0, 4]."""
    return project.changed(
        {name: as_node(value, Location(f"{origin} {name}")) for name, value in values.items()}
    )


def as_node(value: Any, where: Location) -> document.Node:
    if isinstance(value, str) and value.strip().startswith("["):
        return document.parse(value, where.file)
    return document.built(value, where)
