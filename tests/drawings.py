"""Drawings for tests, made as a draughtsman or as Calculista makes them."""

import io
import json

import ezdxf
from ezdxf.enums import TextEntityAlignment

from calculista.engine.floor.geometry import common, remainder

PLACING = ("x", "y", "outline", "from", "to", "at")


class Sheet:
    """Takes metres, and draws in any unit."""

    def __init__(self, scale=100, header=5, origin=(0, 0), version="R2010"):
        self.doc = ezdxf.new(version, units=header)
        self.doc.appids.add("CALCULISTA")
        self.space, self.scale, self.origin = self.doc.modelspace(), scale, origin

    def at(self, x, y):
        return (x + self.origin[0]) * self.scale, (y + self.origin[1]) * self.scale

    def line(self, layer, x0, y0, x1, y1):
        return self.space.add_line(self.at(x0, y0), self.at(x1, y1), {"layer": layer})

    def outline(self, layer, points, close=True):
        points = [self.at(*point) for point in points]
        return self.space.add_lwpolyline(points, close=close, dxfattribs={"layer": layer})

    def box(self, layer, x, y):
        return self.outline(layer, corners(x, y))

    def cross(self, layer, x, y):
        self.line(layer, x[0], y[0], x[1], y[1])
        self.line(layer, x[0], y[1], x[1], y[0])

    def column(self, x, y, hx=20, hy=20, layer="PILARES"):
        return self.box(layer, (x - hx / 200, x + hx / 200), (y - hy / 200, y + hy / 200))

    def text(self, layer, text, x, y, turn=0, align="LEFT"):
        made = self.space.add_text(
            text, height=0.12 * self.scale, rotation=turn, dxfattribs={"layer": layer}
        )
        return made.set_placement(self.at(x, y), align=TextEntityAlignment[align])

    def bay(self, beams="VIGAS", columns="PILARES"):
        """One slab of 4 by 5 m, by its axes."""
        for side in ((0, 5, 4, 5), (0, 0, 4, 0), (0, 0, 0, 5), (4, 0, 4, 5)):
            self.line(beams, *side)
        for point in corners((0, 4), (0, 5)) if columns else ():
            self.column(*point, layer=columns)
        return self

    def data(self):
        stream = io.StringIO()
        self.doc.write(stream)
        return self.doc.encode(stream.getvalue())


def corners(x, y):
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]


def record(entity, **content):
    text = json.dumps(content)
    entity.set_xdata("CALCULISTA", [(1000, text[i : i + 40]) for i in range(0, len(text), 40)])


def _lie(element):
    a, b = element["from"], element["to"]
    axis = int(a[0] == b[0])
    return axis, a[1 - axis], (a[axis], b[axis])


def _solids(plan):
    """Each beam's and column's extent. Where a beam ends on another, it goes to the far face."""
    found = {
        name: [
            (at - c[side] / 200, at + c[side] / 200)
            for at, side in zip(c["at"], ("hx", "hy"), strict=True)
        ]
        for name, c in plan["columns"].items()
    }
    lying = [(*_lie(beam), beam["width"] / 200) for beam in plan["beams"].values()]
    for name, (axis, offset, (start, end), half) in zip(plan["beams"], lying, strict=True):
        met = {at: h for k, at, (a, b), h in lying if k != axis and a <= offset <= b}
        extent = [
            (start - met.get(start, 0), end + met.get(end, 0)),
            (offset - half, offset + half),
        ]
        found[name] = extent[::-1] if axis else extent
    return found


def formwork(plan, recorded=True, **settings):
    """A project as Calculista draws it or, unrecorded, with no data, axes or slab outlines."""
    sheet = Sheet(**settings)

    def keep(entity, name, element):
        if recorded:
            record(entity, name=name, facts={k: v for k, v in element.items() if k not in PLACING})

    def stroke(layer, axis, offset, stretch):
        points = [(offset, at) if axis else (at, offset) for at in stretch]
        return sheet.line(layer, *points[0], *points[1])

    solids = _solids(plan)
    for name, beam in plan["beams"].items():
        axis, offset, stretch = _lie(beam)
        for side in range(4):
            k, at = side // 2, solids[name][1 - side // 2][side % 2]
            out = at + (1e-6 if side % 2 else -1e-6)
            hidden = [s[k] for s in solids.values() if s[1 - k][0] < out < s[1 - k][1]]
            for part in remainder(solids[name][k], hidden):
                stroke("VIGAS", k, at, part)
        if recorded:
            keep(stroke("VIGAS_EIXOS", axis, offset, stretch), name, beam)
        place = stretch[0] + 0.35, offset + (beam["width"] / 200 + 0.04) * (-1 if axis else 1)
        label = f"{name} {beam['width']}x{beam['depth']}"
        sheet.text("TEXTO_VIGAS", label, *(place[::-1] if axis else place), turn=90 * axis)
    for name, column in plan["columns"].items():
        x, y = solids[name]
        keep(sheet.box("PILARES", x, y), name, column)
        hatch = sheet.space.add_hatch(dxfattribs={"layer": "PILARES_HACHURA"})
        hatch.paths.add_polyline_path([sheet.at(*point) for point in corners(x, y)])
        sheet.text(
            "TEXTO_PILARES", f"{name} {column['hx']}x{column['hy']}", x[1] + 0.05, y[0] - 0.2
        )
    for name, slab in plan["slabs"].items():
        points = slab.get("outline") or corners(slab["x"], slab["y"])
        if recorded:
            keep(sheet.outline("LAJES", points), name, slab)
        for a, b in zip(points, [*points[1:], points[0]], strict=True):
            axis, offset, stretch = _lie({"from": min(a, b), "to": max(a, b)})
            lying = map(_lie, plan["beams"].values())
            if not any(e[:2] == (axis, offset) and common(e[2], stretch) for e in lying):
                stroke("LAJES_BORDAS", axis, offset, stretch)
        x, y = points[0][0] + 0.6, points[0][1] + 0.7
        sheet.text("TEXTO_LAJES", name, x, y, align="MIDDLE_CENTER")
        sheet.text("TEXTO_LAJES", f"h={slab['thickness']}", x, y - 0.2, align="MIDDLE_CENTER")
    for name, wall in plan.get("walls", {}).items():
        keep(stroke("PAREDES", *_lie(wall)), name, wall)
    for name, hole in plan.get("openings", {}).items():
        keep(sheet.box("ABERTURAS", hole["x"], hole["y"]), name, hole)
        sheet.cross("ABERTURAS", hole["x"], hole["y"])
    for name, load in plan.get("point_loads", {}).items():
        keep(sheet.space.add_circle(sheet.at(*load["at"]), 10, {"layer": "CARGAS"}), name, load)
    frame = sheet.box("CARIMBO", (-9, 40), (-9, 40))
    sheet.text("TABELAS", "V1 99x99", 0.5, 0.2)
    if recorded:
        record(frame, name=plan["name"], answers=plan["answers"])
    return sheet
