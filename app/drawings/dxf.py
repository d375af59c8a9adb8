"""Sheets as DXF: side by side in model space, in centimetres at their main scale.

The first view keeps its own origin, so a plan stays in the project's coordinates.
"""

import io
import json
import re
from collections.abc import Sequence
from typing import Any

import ezdxf
from ezdxf.enums import TextEntityAlignment

from .sheets import Sheet
from .view import LAYERS, NARROW, TEXT, Circle, Dimension, Item, Path, Point, Words

APPID = "CALCULISTA"
STYLE = "CALCULISTA"
CHUNK, MOST_DATA = 240, 12_000  # characters in a tag, and on an entity


def literal(text: str) -> str:
    """TEXT knows no paragraph codes, but it does read %%d, ^J and \\U+0041."""
    text = re.sub(r"%%+", lambda run: "%%%" * len(run[0]), text.replace("^", "^ "))
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text)


def _document(unit: float) -> Any:
    document = ezdxf.new("R2010", units=ezdxf.units.CM)
    document.appids.add(APPID)
    document.styles.add(STYLE, font="arial.ttf").dxf.width = NARROW
    document.linetypes.add("TRACEJADA", [3 * unit, 2 * unit, -unit], description="- - -")
    for name, (colour, pen, dashed) in LAYERS.items():
        line = "TRACEJADA" if dashed else "CONTINUOUS"
        document.layers.add(
            name, color=colour, linetype=line, lineweight=round(100 * pen), plot=bool(pen)
        )
    sizes = {"dimtxt": TEXT, "dimtsz": 1, "dimexo": 0, "dimexe": 1, "dimgap": 0.6, "dimasz": 1}
    settings = {
        "dimtxsty": STYLE,
        "dimdec": 0,
        "dimrnd": 1,
        "dimtad": 1,
        "dimlfac": 1,
        "dimtmove": 2,
    }
    document.dimstyles.add(STYLE, dxfattribs={k: v * unit for k, v in sizes.items()} | settings)
    return document


class _Pen:
    def __init__(self, space: Any, unit: float, shift: Point) -> None:
        self.space, self.unit, self.shift = space, unit, shift

    def at(self, point: Point) -> Point:
        x, y = (round((a + b) * self.unit, 4) for a, b in zip(point, self.shift, strict=True))
        return x, y

    def draw(self, item: Item) -> None:
        if isinstance(item, Dimension):
            return self._dimension(item)
        layer = {"layer": item.layer}
        if isinstance(item, Words):
            text = self.space.add_text(
                literal(item.text),
                height=item.height * self.unit,
                rotation=90 * item.upright,
                dxfattribs=layer | {"style": STYLE, "width": NARROW},
            )
            align = (
                TextEntityAlignment.MIDDLE_LEFT if item.left else TextEntityAlignment.MIDDLE_CENTER
            )
            text.set_placement(self.at(item.at), align=align)
            return None
        entity = self._circle(item, layer) if isinstance(item, Circle) else self._path(item, layer)
        if item.data and len(data := json.dumps(item.data).replace("^", "\\u005e")) < MOST_DATA:
            entity.set_xdata(
                APPID, [(1000, data[n : n + CHUNK]) for n in range(0, len(data), CHUNK)]
            )
        return None

    def _circle(self, item: Circle, layer: dict[str, str]) -> Any:
        centre, radius = self.at(item.centre), item.radius * self.unit
        if item.filled:
            self.space.add_hatch(256, layer).paths.add_edge_path().add_arc(centre, radius)
        return self.space.add_circle(centre, radius, layer)

    def _path(self, item: Path, layer: dict[str, str]) -> Any:
        points = list(map(self.at, item.points))
        if item.filled:
            hatch = self.space.add_hatch(256, layer)
            hatch.paths.add_polyline_path(points)
            return hatch
        if len(points) == 2:
            return self.space.add_line(*points, dxfattribs=layer)
        return self.space.add_lwpolyline(points, close=item.closed, dxfattribs=layer)

    def _dimension(self, item: Dimension) -> None:
        base = (item.level, item.a[1]) if item.axis else (item.a[0], item.level)
        override = {"dimlfac": round(100 / item.scale / self.unit, 9), "dimtad": 0}
        if separator := item.words.text.strip("0123456789"):
            override |= {"dimdec": 1, "dimrnd": 0.1, "dimdsep": ord(separator)}
        dimension = self.space.add_linear_dim(
            self.at(base),
            self.at(item.a),
            self.at(item.b),
            angle=90 * item.axis,
            dimstyle=STYLE,
            override=override,
            dxfattribs={"layer": "COTAS"},
        )
        dimension.set_location(self.at(item.words.at))
        dimension.render()


def as_dxf(sheets: Sequence[Sheet]) -> bytes:
    unit = sheets[0].scale / 10  # cm of the model in a mm of paper
    document, (x, y) = _document(unit), sheets[0].views[0].origin
    space, left = document.modelspace(), -x
    for sheet in sheets:
        for view, origin in sheet.views:
            pen = _Pen(space, unit, (left + origin[0], origin[1] - y))
            for item in view.items:
                pen.draw(item)
        left += sheet.size[0] + 50
    width, height = sheets[0].size
    document.set_modelspace_vport(height * unit, ((width / 2 - x) * unit, (height / 2 - y) * unit))
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()
