"""The entities of model space as plain shapes and texts, with blocks expanded."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from math import cos, hypot, radians, sin
from typing import Any, NoReturn

from calculista.engine.basics import say
from calculista.engine.floor.geometry import Point

from .model import Log, Record, Shape, Writing

APPID = "CALCULISTA"
LETTER = 0.8  # a letter's width over its height, roughly
_PATHS = ("LINE", "LWPOLYLINE", "POLYLINE", "SOLID", "TRACE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE")


@dataclass
class Drawing:
    """In the drawing's own units."""

    units: Any = 0  # $INSUNITS
    hidden: set[str] = field(default_factory=set)  # layers that are off or frozen
    shapes: list[Shape] = field(default_factory=list)
    writings: list[Writing] = field(default_factory=list)
    others: Counter[tuple[tuple[str, ...], str]] = field(default_factory=Counter)  # layers, type
    title: Record | None = None  # the project's name and answers


def flatten(document: Any, log: Log) -> Drawing:
    from ezdxf.math import Matrix44

    walk = _Walk()
    walk.drawing.units = document.header.get("$INSUNITS", 0)
    walk.drawing.hidden = {
        str(layer.dxf.name) for layer in document.layers if layer.is_off() or layer.is_frozen()
    }
    walk.through(document.modelspace(), Matrix44(), (), 0)
    if walk.broken:
        log.skipped.append(
            say(
                "Entidades danificadas, ou blocos sem conteúdo (referências externas): {n}.",
                "Damaged entities, or blocks with no content (external references): {n}.",
                n=walk.broken,
            )
        )
    if walk.unread:
        log.skipped.append(
            say(
                "Entidades cujos dados do Calculista estão ilegíveis: {n}. Declare de novo as "
                "suas cargas e escolhas.",
                "Entities whose Calculista data cannot be read: {n}. State their loads and "
                "choices again.",
                n=walk.unread,
            )
        )
    return walk.drawing


def _clean(text: object) -> str:
    return re.sub("[\ud800-\udfff]", "\ufffd", str(text))


def _placed(points: Iterable[Any], matrix: Any) -> tuple[Point, ...]:
    found = tuple((point.x, point.y) for point in matrix.transform_vertices(points))
    if not found or not all(abs(value) < 1e12 for point in found for value in point):
        raise ValueError("no place")
    return found


def _refuse(constant: str) -> NoReturn:
    raise ValueError(constant)


def _shallow(value: Any, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return True
    inner = value.values() if isinstance(value, dict) else value
    return levels > 0 and all(_shallow(each, levels - 1) for each in inner)


class _Walk:
    def __init__(self) -> None:
        self.drawing = Drawing()
        self.broken = self.unread = self.insertions = 0

    def through(self, entities: Any, matrix: Any, outer: tuple[str, ...], block: int) -> None:
        for entity in entities:
            try:
                self.take(entity, matrix, outer, block)
            except Exception:  # ezdxf raises errors of many kinds on a broken entity
                self.broken += 1

    def take(self, entity: Any, matrix: Any, outer: tuple[str, ...], block: int) -> None:
        kind, layer = entity.dxftype(), _clean(entity.dxf.get("layer", "0"))
        layers = outer if layer == "0" and outer else (layer, *outer)
        if entity.dxf.get("invisible", 0) or kind == "ATTDEF":
            return
        record = self.record(entity)
        if kind == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                self.insertions += 1
                number, content = self.insertions, entity.block()
                self.broken += not len(content)
                self.through(copy.attribs, matrix, layers, number)
                self.through(content, copy.matrix44() @ matrix, layers, number)
        elif kind in ("TEXT", "ATTRIB", "MTEXT"):
            self.drawing.writings.append(
                _writing(entity, matrix, layers, block * (kind == "ATTRIB"))
            )
        elif kind in _PATHS or kind == "HATCH":
            filled = kind in ("HATCH", "SOLID", "TRACE")
            for points, closed, curved in _paths(entity):
                placed = _placed(points, matrix)
                closed = closed or (len(placed) > 3 and placed[0] == placed[-1])
                self.drawing.shapes.append(
                    Shape(layers, placed, closed, curved, filled, record, block)
                )
        else:
            self.drawing.others[layers, kind] += 1

    def record(self, entity: Any) -> Record | None:
        if not entity.has_xdata(APPID):
            return None
        try:
            text = "".join(tag.value for tag in entity.get_xdata(APPID) if tag.code == 1000)
            given = json.loads(text, parse_constant=_refuse)
            facts = given.get("answers", given.get("facts", {}))
            if not isinstance(facts, dict) or not _shallow(facts, 5):
                raise ValueError("no facts")
        except (ValueError, AttributeError, RecursionError):
            self.unread += 1
            return None
        record = Record(_clean(given.get("name") or ""), facts)
        if "answers" not in given:
            return record
        self.drawing.title = self.drawing.title or record
        return None


def _paths(entity: Any) -> Iterator[tuple[list[Any], bool, bool]]:
    """An entity's points, whether they close, and whether they bound a curve. An open polyline
    with arcs comes in pieces, so that its straight ones can be used."""
    from ezdxf import path

    kind = entity.dxftype()
    if kind == "LINE":
        yield [entity.dxf.start, entity.dxf.end], False, False
        return
    if kind == "SPLINE":
        yield list(entity.control_points) or list(entity.fit_points), entity.closed, True
        return
    for each in path.from_hatch(entity) if kind == "HATCH" else [path.make_path(entity)]:
        if each.has_curves and each.has_lines and not each.is_closed:
            for start, step in zip([each.start, *(step.end for step in each)], each, strict=False):
                yield [start, step.end], False, step.type != path.Command.LINE_TO
        elif len(each):
            yield each.control_vertices(), kind == "HATCH" or each.is_closed, each.has_curves


def _writing(entity: Any, matrix: Any, layers: tuple[str, ...], block: int) -> Writing:
    own = entity.dxf
    if entity.dxftype() == "MTEXT":
        lines = entity.plain_text(split=True)
        at, height, way = own.insert, own.char_height, entity.get_text_direction()
        row, column = divmod(own.get("attachment_point", 1) - 1, 3)
        along, up = (1 - column) / 2, (row - 1) * len(lines) / 2
    else:
        lines = [re.sub("%%[uUoO]", "", own.text)]
        anchored = (own.halign in (1, 2, 4) or own.valign) and own.hasattr("align_point")
        ocs, turn = entity.ocs(), radians(own.rotation)
        at, height = ocs.to_wcs(own.align_point if anchored else own.insert), own.height
        way = ocs.to_wcs((cos(turn), sin(turn), 0))
        along = {1: 0, 4: 0, 2: -0.5}.get(own.halign, 0.5) if anchored else 0.5
        up = 0 if own.halign == 4 else {2: 0, 3: -0.5}.get(own.valign, 0.5)
    start, ahead = _placed([at, at + way.normalize()], matrix)
    x, y = ahead[0] - start[0], ahead[1] - start[1]
    scale, along = hypot(x, y), along * LETTER * max(map(len, lines), default=0)
    centre = (along * x - up * y) / scale, (along * y + up * x) / scale
    text = _clean(" ".join(lines)).strip()
    return Writing(layers, text, start, abs(height) * scale, int(abs(y) > abs(x)), centre, block)
