"""A project file, with the practice files and price book that apply to it."""

import os
import sys
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from calculista.engine.basics import (
    InputError,
    Knowledge,
    Location,
    Text,
    at_most,
    document,
    load_knowledge,
)
from calculista.engine.floor.project import KEYS, Project, read_project

from .price_lists import read_prices

FilePath = str | PathLike[str]
MOST_PRACTICES = 20


def _identity(path: Path) -> Path:
    try:
        return path.resolve()
    except (OSError, ValueError, RuntimeError):  # reading it says what is wrong
        return path


def _named(written: str, folder: Path) -> Path:
    """A file that a project names, even where the locale knows only ASCII."""
    if sys.getfilesystemencoding() == "ascii":
        written = os.fsdecode(written.encode())
    return folder / written.replace("\\", "/")


def knowledge(
    practices: Iterable[FilePath] = (), prices: FilePath | None = None, state: str | None = None
) -> Knowledge:
    paths = {_identity(Path(each)): Path(each) for each in reversed(list(practices))}
    nodes = [document.read(path) for path in reversed(paths.values())]  # a repeated one comes last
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
    named, books = (
        [_named(document.as_text(item), path.parent) for item in document.as_items(given.get(key))]
        for key in ("practice", "prices")
    )
    for key, files, most, things in (
        ("practice", named, MOST_PRACTICES, Text("arquivos de prática", "practice files")),
        ("prices", books, 1, Text("arquivo de preços", "price file")),
    ):
        if files:
            remedy = Text("Reúna-os.", "Merge them.")
            at_most(len(files), most, things, remedy, given[key].where)
    state = state or (document.as_text(given["state"]) if "state" in given else None)
    book = prices or next(iter(books), None)
    return read_project(node, knowledge([*named, *practices], book, state))


def with_values(project: Project, values: Mapping[str, Any], origin: str) -> Project:
    """State values as a file would: "12", 12, "0,12 m", True or [0, 4]."""
    return project.changed(
        {name: as_node(value, Location(f"{origin} {name}")) for name, value in values.items()}
    )


def as_node(value: Any, where: Location) -> document.Node:
    if isinstance(value, str) and value.strip().startswith("["):
        return document.parse(value, where.file)
    return document.built(value, where)
