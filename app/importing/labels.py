"""Texts read as labels: `V1 14x40`, `P3 (20/30)`, `L2`, `h=12`, `VAZIO`."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import dist
from typing import Any, TypeVar

from calculista.engine.basics import Text, fold, join, same, say
from calculista.engine.floor.geometry import Box, Point

from .entities import LETTER
from .geometry import Nearby, bounds, gap
from .layers import Layers
from .model import Element, Log, Writing, at_most

MOST_LABELS = 8000
REACH = 1.5  # m: from a label to its element
_TALLEST = 0.6  # m: a text that is taller is out of scale, and only its anchor is trusted
_NUMBER = r"(\d{0,4}[.,]\d{1,6}|\d{1,4})"
_SECTION = re.compile(
    rf"(?:^|[\s(:=_–-]){_NUMBER}\s*[x×/]\s*{_NUMBER}(?![.,]?\d|\s*[x×/])(?=\s*(?:[cm]?m)?\s*(?:$|[)(]|[^\d\s]))",
    re.IGNORECASE,
)
_THICKNESS = re.compile(
    rf"(?:^|[\s(,;–-])(?:h|e|esp\.?)\s*[=:]\s*{_NUMBER}(?![.,]?\d|\s*[+/x])", re.IGNORECASE
)
_NAME = re.compile(r"(V[A-Z]{0,2}|P[CLM]?|L[A-Z]?|B|C|S)[ .-]?\d[^\s(]*", re.IGNORECASE)
_IN_FULL = re.compile(r"^(viga|pilar|laje)\s*(?=\d)", re.IGNORECASE)
_PREFIXES = {"V": "beam", "P": "column", "L": "slab", "B": "beam", "C": "column", "S": "slab"}
_VOID = re.compile(r"\W*(vazios?|vazado|void|open to below|sem laje)\b.*")
_OWN = ("texto_vigas", "texto_pilares", "texto_lajes", "texto_paredes")

A = TypeVar("A")
B = TypeVar("B")


@dataclass(eq=False)
class Label:
    kind: str  # beam, column, slab, wall or void; empty for a section with nothing to say whose
    name: str
    size: tuple[float, ...]  # a section's two numbers, or a thickness
    writing: Writing
    usual: bool = False  # named as engineers name that kind

    @property
    def height(self) -> float:
        return self.writing.height if self.writing.height <= _TALLEST else 0.0

    @property
    def centre(self) -> Point:
        (x, y), (dx, dy) = self.writing.at, self.writing.centre
        return x + dx * self.height, y + dy * self.height

    @property
    def start(self) -> Point:
        """A point just inside the text, by its anchor."""
        (x, y), (dx, dy) = self.writing.at, self.writing.centre
        return x + max(-0.5, min(dx, 0.5)) * self.height, y + max(-0.5, min(dy, 0.5)) * self.height

    @property
    def box(self) -> Box:
        halves = LETTER * self.height * min(len(self.writing.text), 12) / 2, self.height / 2
        (x, y), (dx, dy) = self.centre, halves[::-1] if self.writing.axis else halves
        return bounds([(x - dx, y - dy), (x + dx, y + dy), self.writing.at])


def is_own(writing: Writing) -> bool:
    """Whether it is on a layer of Calculista's own."""
    return fold(writing.layers[0]) in _OWN


def parse(writing: Writing, kind: str, known: Mapping[str, str]) -> Label | None:
    """`kind` is that of the text's layer, and `known` has the kinds of the recorded names."""
    text = writing.text
    if not text or len(text) > 120:
        return None
    if text in known:
        return Label(known[text], text, (), writing, usual=True)
    if _VOID.fullmatch(fold(text)):
        return Label("void", "", (), writing)
    found = _THICKNESS.search(text) or _SECTION.search(text)
    size = tuple(float(each.replace(",", ".")) for each in found.groups()) if found else ()
    whole = text[: found.start()].strip() if found else text
    rest = whole.rstrip(" (:=_–-")
    if size and not rest:
        if kind == "wall" or (len(size) == 1 and kind in ("beam", "column")):
            return None
        return Label(
            "slab" if len(size) == 1 else kind * (kind in ("beam", "column")), "", size, writing
        )
    own = is_own(writing)
    name, usual = whole if own else rest, _NAME.match(_IN_FULL.sub(lambda m: m[0][0], rest))
    if whole in known:
        name, kind = whole, known[whole]
    elif usual and not own:
        letter = usual[1][0].upper()
        if letter in "BCS" and not size and kind != _PREFIXES[letter]:
            return None
        name, kind = re.sub(r"\s", "", usual[0]).rstrip(",;:-"), _PREFIXES[letter]
    elif kind == "wall" and own:
        name, size = text.split()[0] * text[0].isalpha(), ()
    elif not (own or size) or kind not in ("beam", "column", "slab"):
        return None
    if size and (len(size) == 1) != (kind == "slab"):
        size = ()
    return Label(kind, name, size, writing, bool(usual) or name in known)


def read(writings: Sequence[Writing], layers: Layers, known: Mapping[str, str]) -> list[Label]:
    """The labels, each name with the size that is written next to it."""
    wanted = (each for each in dict.fromkeys(writings) if layers.role(each.layers) != "never")
    labels = [label for w in wanted if (label := parse(w, layers.kind(w.layers), known))]
    at_most(len(labels), MOST_LABELS, Text("rótulos", "labels"))
    bare = [label for label in labels if label.name and not label.size and label.kind != "wall"]
    names = Nearby((label, label.box) for label in bare)
    blocks = {label.writing.block: label for label in bare if label.writing.block}
    offers = []
    for size in (label for label in labels if label.size and not label.name):
        twin = blocks.get(size.writing.block)
        for name in [twin] if twin else names(size.box, max(2.5 * size.height, 0.4))[:20]:
            suits = size.kind == name.kind or (not size.kind and name.kind != "slab")
            if suits and (twin or name.writing.axis == size.writing.axis):
                far = gap(name.box, size.box) + 0.1 * dist(name.centre, size.centre)
                offers.append((far + (not name.usual), size, name))
    pairs = match(offers)
    for size, name in pairs.items():
        name.size = size.size
    return [label for label in labels if label not in pairs]


def match(offers: Iterable[tuple[float, A, B]]) -> dict[A, B]:
    """One to one, the cheapest first."""
    found: dict[A, B] = {}
    taken: set[B] = set()
    for _, first, second in sorted(offers, key=lambda offer: offer[0]):
        if first not in found and second not in taken:
            found[first] = second
            taken.add(second)
    return found


def by_name(
    labels: Iterable[Label], boxes: Mapping[Element, Box], keys: Sequence[str]
) -> dict[Label, Element]:
    """The labels of recorded elements, wherever they stand. One that gives another size, and is
    clearly nearer another element, has been renumbered and is left to be placed like any other."""
    named: dict[str, list[Element]] = {}
    for element in (each for each in boxes if each.recorded):
        named.setdefault(element.name, []).append(element)
    near, offers = Nearby(boxes.items()), []
    for label in labels:
        for element in named.get(label.name, ()):
            far = gap(label.box, boxes[element])
            kept = not label.size or agree(label.size, stated(element, keys) or label.size)
            if kept or far < 0.5 or not near(label.box, far / 2):
                offers.append((far, label, element))
    return match(offers)


def stated(element: Element, keys: Sequence[str]) -> tuple[float, ...]:
    values = [element.facts.get(key) for key in keys]
    numbers = tuple(v for v in values if isinstance(v, int | float) and abs(v) < 1e6)
    return numbers if len(numbers) == len(keys) else ()


def agree(a: Sequence[float], b: Sequence[float], slack: float = 0.051) -> bool:
    return len(a) == len(b) and all(abs(x - y) <= slack for x, y in zip(a, b, strict=True))


def in_cm(
    size: tuple[float, ...], element: Element, drawn: Collection[float] = ()
) -> tuple[float, ...]:
    """A label's numbers, which now and then are in metres or in millimetres."""
    if not size or any(abs(value - each) < 1 for value in size for each in drawn):
        return size
    millimetres = min(size) >= 100 and max(size) >= 200 if len(size) == 2 else size[0] >= 100
    unit, factor = ("m", 100) if max(size) < 3 else ("mm", 0.1) if millimetres else ("", 1)
    if unit:
        element.remarks.append(
            say(
                "o rótulo {size} foi lido em {unit}.",
                "the label {size} was read in {unit}.",
                size=section(size),
                unit=unit,
            )
        )
    return tuple(round(value * factor, 6) for value in size)


def section(size: Sequence[float]) -> Text:
    return join(map(float, size), "x")


def resize(element: Element, keys: Sequence[str], size: Sequence[float]) -> None:
    """State the size that is visible, and say so where the recorded one is another."""
    before = stated(element, keys)
    if agree(before, size):
        return
    if before:
        element.remarks.append(
            say(
                "o desenho mostra {now}, que prevalece sobre {before}, gravado nele.",
                "the drawing shows {now}, which outranks the {before} recorded in it.",
                now=section(size),
                before=section(before),
            )
        )
    values: dict[str, Any] = dict(zip(keys, size, strict=True))
    element.facts = values | element.facts | values


def rename(element: Element, label: Label) -> None:
    if label.name and (label.usual or not element.name):
        element.name = label.name


def disagree(element: Element, sizes: Iterable[Sequence[float]]) -> None:
    element.remarks.append(
        say(
            "o desenho dá mais de um tamanho ({sizes}), e nenhum foi adotado. Declare o certo, "
            "ou as regras escolherão.",
            "the drawing gives more than one size ({sizes}), and none was taken. State the right "
            "one, or the rules will choose.",
            sizes=join(map(section, sizes), "; "),
        )
    )


def strays(labels: Iterable[Label], log: Log) -> None:
    for label in labels:
        log.skip(
            Text("Rótulo ", "Label ") + same(f'"{label.writing.text}"'),
            [label.writing.at],
            Text("não se achou o seu elemento.", "its element was not found."),
        )
