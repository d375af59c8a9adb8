"""Price books: unit rates that become the tables `price.<item>`."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from . import units
from .document import Node, Scalar, as_entries, as_text, fields, repeated, scalar
from .errors import InputError, suggest
from .tables import Cell, Table, parse_rows
from .text import Text, fold, same, say


class Item(NamedTuple):
    match: str  # how its key is looked up
    unit: str  # of the quantity
    label: Text
    keys: dict[str, Text] | None = None  # where only some names are known

    @property
    def rate_unit(self) -> str:
        return f"R$/({self.unit})" if "·" in self.unit else f"R$/{self.unit}"


ITEMS = {
    "concrete": Item("up", "m³", Text("concreto lançado", "concrete in place")),
    "slab_steel": Item("up", "kg", Text("armadura de lajes", "slab steel")),
    "beam_steel": Item("up", "kg", Text("armadura de vigas e pilares", "beam and column steel")),
    "strand": Item("exact", "kg", Text("cordoalhas", "strands")),
    "formwork": Item(
        "exact",
        "m²",
        Text("fôrmas", "formwork"),
        {
            "slab": Text("laje", "slab"),
            "beam": Text("viga", "beam"),
            "column": Text("pilar", "column"),
            "waffle": Text("nervurada", "waffle"),
        },
    ),
    "plank": Item(
        "exact",
        "m³",
        Text("painéis", "planks"),
        {"making": Text("fabricação", "making"), "erection": Text("montagem", "erection")},
    ),
    "haulage": Item(
        "exact",
        "t·km",
        Text("frete", "haulage"),
        {"near": Text("até 30 km", "to 30 km"), "far": Text("além de 30 km", "past 30 km")},
    ),
}
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?!\1)[.,]\d+")
Rate = tuple[str, float | str]  # an item and its key


class Line(NamedTuple):
    """A line of a bill of quantities."""

    item: str
    key: float | str
    quantity: float
    rate: float
    estimate: bool

    def times(self, factor: float) -> "Line":
        return self._replace(quantity=self.quantity * factor)


def total(lines: Iterable[Line]) -> float:
    return sum(line.quantity * line.rate for line in lines)


class Book(NamedTuple):
    """What a user's price book did."""

    name: Text
    matched: dict[Rate, tuple[float, float | None]]  # the new rate, and the one before it
    kept: list[Rate]
    file: str


def key_name(item: str, key: float | str) -> Text:
    spec = ITEMS[item]
    if isinstance(key, str):
        return (spec.keys or {}).get(key, same(key.upper()))
    return same("C" if spec.unit == "m³" else "ø") + same(key)


def rate_name(item: str, key: float | str) -> Text:
    """As users read it: "formwork, beam"."""
    return ITEMS[item].label + ", " + key_name(item, key)


def rates(tables: Mapping[str, Table]) -> dict[Rate, Cell]:
    return {(item, key): c for item in ITEMS for key, c in tables[f"price.{item}"].rows.items()}


def read_key(item: str, written: Scalar) -> float | str:
    spec = ITEMS[item]
    try:
        if not written:
            raise InputError(
                say("falta a chave de {item}.", "the key of {item} is missing.", item=spec.label),
                Text(
                    "Dê a classe, a bitola ou o tipo, como C30, 10 ou laje.",
                    "Give the class, the bar or the kind, such as C30, 10 or slab.",
                ),
            )
        if spec.match != "exact":
            return units.quantity(re.sub(r"^[cø]|\s*(mm|mpa)$", "", fold(written)), "")
        for key, label in (spec.keys or {}).items():
            if fold(written) in (fold(label.pt), fold(label.en)):
                return key
        if spec.keys and fold(written) not in spec.keys:
            problem = say('chave desconhecida, "{key}".', 'unknown key, "{key}".', key=written)
            raise InputError(problem, suggest(written, spec.keys))
    except InputError as error:
        raise error.at(written.where) from None
    return fold(written).replace(",", ".")


def _ungrouped(written: Scalar) -> Scalar:
    """A price as people type one, R$ 1.234,56 or 1,234.56, as a plain number."""
    text = re.sub(r"(?i)^R\$ ?| ?R\$$", "", " ".join(written.split()))
    if text.lower() == "[e]":
        text = ""
    elif grouped := _THOUSANDS.match(text):
        text = grouped[0].replace(grouped[1], "") + text[grouped.end() :]
    elif units.GROUPED.match(text):
        raise units.two_ways(text).at(written.where)
    return scalar(text, written.where)


def read_price(node: Node, unit: str) -> Cell:
    """A blank is read as zero, and both mean that there is no price."""
    text = _ungrouped(as_text(node))
    cell: Cell = Cell(0.0) if text in ("", "-") else parse_rows(text, [], unit)
    if cell.value < 0:
        raise InputError(
            Text("o preço é negativo.", "the price is negative."),
            Text("Apague-o para manter o preço padrão.", "Delete it to keep the default price."),
            node.where,
        )
    return cell


def apply_prices(tables: dict[str, Table], node: Node, source: Text) -> list[Rate]:
    """Set the rates that a book gives, and name them. The others keep their value and source."""
    given: list[Rate] = []
    for item, entry in fields(node, ITEMS).items():
        spec, name = ITEMS[item], f"price.{item}"
        rows, seen = {}, dict[float | str, Scalar]()
        for written, value in as_entries(entry).items():
            key = read_key(item, written)
            if seen.setdefault(key, written) is not written:
                raise repeated(written, seen[key])
            if (cell := read_price(value, spec.rate_unit)).value:
                rows[key] = cell._replace(source=source)
        label = Text("preço de ", "price of ") + spec.label
        table = tables.get(name) or Table(
            name, (spec.match,), {}, label, source, entry.where, spec.rate_unit
        )
        tables[name] = replace(table, rows=table.rows | rows)
        given += [(item, key) for key in rows]
    return given
