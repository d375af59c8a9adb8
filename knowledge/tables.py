"""Tables that rules and agents look values up in."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import units
from .document import Entries, Node, Scalar, as_items, as_text, as_words, fields, repeated
from .errors import InputError, Location, suggest
from .facts import truth
from .text import NOTHING, Text, fold, say, spelled

MATCHES = ("exact", "up", "down")
OTHERWISE = "other"
_MARKS = {"[m]": "unconfirmed", "[e]": "estimate"}


class Cell(NamedTuple):
    value: Any
    mark: str = ""  # "unconfirmed", "estimate" or nothing
    source: Text = NOTHING  # where it differs from the table's


@dataclass(frozen=True)
class Table:
    """Nested rows. On each axis a key matches exactly, or rounds up or down to a listed number."""

    id: str
    axes: tuple[str, ...]
    rows: Any
    label: Text
    source: Text
    where: Location
    unit: str = ""
    replaces: Text = NOTHING  # the source of the built-in table whose place it took
    limit: bool = False  # a standard's table, which no practice file replaces

    def find(self, keys: Sequence[Any]) -> Cell | None:
        rows = self.rows
        for match, key in zip(self.axes, keys, strict=True):
            if match != "exact":
                near = [
                    k for k in rows if k != OTHERWISE and (k >= key if match == "up" else k <= key)
                ]
                key = (min if match == "up" else max)(near, default=OTHERWISE)
            elif isinstance(key, str) and key not in rows:
                key = spelled(key, rows)
            rows = rows.get(key, rows.get(OTHERWISE))
            if rows is None:
                return None
        cell: Cell = rows
        return cell

    def nearest(self, key: float | str) -> Cell:
        """In a table of rates, the next larger row stands in for a number that is not listed, or
        the last; and the dearest for a name."""
        key = key.lower() if isinstance(key, str) else key
        order = (lambda row: self.rows[row].value) if isinstance(key, str) else None
        last = self.rows[max(self.rows, key=order)]
        cell: Cell = self.find([key]) or last
        return cell if key in self.rows else cell._replace(mark=cell.mark or "estimate")

    def cells(
        self, rows: Any = None, path: tuple[Any, ...] = ()
    ) -> Iterator[tuple[tuple[Any, ...], Cell]]:
        for key, row in (self.rows if rows is None else rows).items():
            if isinstance(row, Cell):
                yield (*path, key), row
            else:
                yield from self.cells(row, (*path, key))


def _literal(text: str, unit: str) -> Any:
    return units.quantity(text, unit) if units.looks_like_quantity(text) else str(text)


def _key(written: Scalar, match: str, earlier: Collection[Any]) -> Any:
    if fold(written) == OTHERWISE:
        return OTHERWISE
    try:
        if match != "exact" or units.looks_like_quantity(written):
            return units.quantity(written, "")
    except InputError as error:
        raise error.at(written.where) from None
    return spelled(written, earlier)


def parse_rows(node: Node, axes: Sequence[str], unit: str, earlier: Any = None) -> Any:
    """Rows nested once for each axis, down to cells that may end in a mark. Keys take the spelling
    of the `earlier` rows that these replace."""
    try:
        if not axes:
            text = as_text(node)
            mark = _MARKS.get(text[-3:].lower(), "")
            text = Scalar(text[:-3].strip() if mark else text)
            if units.may_be_thousands(text, unit):
                raise units.two_ways(text)
            return Cell(units.quantity(text, unit) if unit else _literal(text, unit), mark)
        if not isinstance(node, Entries) or not node:
            problem = Text(
                "falta um nível de linhas na tabela.", "the table lacks a level of rows."
            )
            raise InputError(
                problem,
                Text(
                    "Cada eixo pede um nível de chave: valor, como em {10: 9.5}.",
                    "Each axis takes one level of key: value, as in {10: 9.5}.",
                ),
            )
        rows, seen, earlier = {}, dict[Any, Scalar](), earlier or {}
        for written, row in node.items():
            key = _key(written, axes[0], earlier)
            first = seen.setdefault(fold(key) if isinstance(key, str) else key, written)
            if first is not written:
                raise repeated(written, first)
            like = earlier.get(key) or next(iter(earlier.values()), None)
            rows[key] = parse_rows(row, axes[1:], unit, like)
        return rows
    except InputError as error:
        raise error.at(node.where) from None


def parse_table(name: Scalar, node: Node, earlier: Table | None) -> Table:
    """A table; one that replaces an earlier table keeps its axes, unit and label."""
    given = fields(node, ("label", "source", "axes", "unit", "limit", "rows"), ("rows",))
    axes = tuple(fold(as_text(axis)) for axis in as_items(given.get("axes"))) or ("exact",)
    unit = units.canonical(as_text(given["unit"])) if "unit" in given else ""
    label = as_words(given.get("label", name))
    if earlier:
        axes, unit, label = earlier.axes, earlier.unit, earlier.label
    for axis in axes:
        if axis not in MATCHES:
            problem = say('eixo desconhecido, "{axis}".', 'unknown axis, "{axis}".', axis=axis)
            raise InputError(problem, suggest(axis, MATCHES), given["axes"].where)
    table = Table(
        earlier.id if earlier else str(name),
        axes,
        parse_rows(given["rows"], axes, unit, earlier and earlier.rows),
        label,
        as_words(given.get("source")) or NOTHING + name.where.file,
        name.where,
        unit,
        (earlier.replaces or earlier.source) if earlier else NOTHING,
        "limit" in given and truth(given["limit"]),
    )
    if earlier:
        _check_replacement(table, earlier)
    return table


def _columns(table: Table) -> dict[tuple[Any, ...], set[Any]]:
    """The last keys under each row."""
    found: dict[tuple[Any, ...], set[Any]] = {}
    for path, _ in table.cells():
        found.setdefault(path[:-1], set()).add(path[-1])
    return found


def _check_replacement(table: Table, earlier: Table) -> None:
    """What reads a table counts on its amounts being amounts, and on a catalogue's columns."""

    def amount(cell: Cell) -> bool:
        return isinstance(cell.value, float) and cell.value >= 0

    amounts = all(amount(cell) for _, cell in earlier.cells())
    for path in (path for path, cell in table.cells() if amounts and not amount(cell)):
        raise InputError(
            say(
                "{table}: o valor em {row} não serve.",
                "{table}: the value at {row} does not fit.",
                table=table.id,
                row=path,
            ),
            Text("Dê um número, sem sinal negativo.", "Give a number that is not negative."),
            table.where,
        )
    needed = set.intersection(*_columns(earlier).values()) if table.axes[1:] else set()
    for row, given in _columns(table).items() if table.axes[-1] == "exact" else ():
        lacking = sorted(key for key in needed - given if isinstance(key, str))
        if lacking and OTHERWISE not in given:
            raise InputError(
                say(
                    "{table}: a linha {row} está incompleta.",
                    "{table}: row {row} is incomplete.",
                    table=table.id,
                    row=row,
                ),
                say("Acrescente {keys}.", "Add {keys}.", keys=tuple(lacking)),
                table.where,
            )
