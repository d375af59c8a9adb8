"""A sheet as SVG, for the PDF."""

from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape

from .. import fonts
from .sheets import Sheet
from .view import (
    FAINT,
    LAYERS,
    NARROW,
    Circle,
    Dimension,
    Item,
    Path,
    Point,
    View,
    Words,
    rectangle,
)

INK = {"NAO_ATENDE": "#c00000", "PILARES_HACHURA": "#b4b4b4", "PAREDES": "#8a5a00"}
INK |= dict.fromkeys(
    ("NERVURAS", "PAINEIS", "VAZIOS", "CHAMADAS", "CONCRETO", "EIXOS", "FAIXAS"), "#707070"
)


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f},{-y:.2f}" for x, y in points)


def _elements(item: Item) -> Iterator[str]:
    layer = "COTAS" if isinstance(item, Dimension) else item.layer
    (_, pen, dashed), ink = LAYERS[layer], INK.get(layer, "#000")
    stroke = f'stroke="{ink}" stroke-width="{pen}"' + ' stroke-dasharray="2 1"' * dashed
    if not pen:
        return
    if isinstance(item, Dimension):
        yield from (f'<polyline points="{_points(each)}" {stroke}/>' for each in item.strokes)
        yield from _elements(item.words)
    elif isinstance(item, Words):
        x, y = item.at
        place = f"translate({x:.2f} {-y:.2f}) rotate({-90 * item.upright}) scale({NARROW} 1)"
        yield (
            f'<text transform="{place}" y="{item.height / 2}" fill="{ink}" '
            f'font-size="{item.height / fonts.CAP_HEIGHT:.2f}" '
            f'text-anchor="{"start" if item.left else "middle"}">{escape(item.text)}</text>'
        )
    elif isinstance(item, Circle):
        (x, y), paint = item.centre, f'fill="{ink}"' if item.filled else stroke
        yield f'<circle cx="{x:.2f}" cy="{-y:.2f}" r="{item.radius:.2f}" {paint}/>'
    else:
        paint = f'fill="{ink}"' if item.filled else stroke
        tag = "polygon" if item.closed else "polyline"
        yield f'<{tag} points="{_points(item.points)}" {paint}/>'


def _layered(view: View) -> Iterator[str]:
    """Faint lines first, so that they can be blanked out behind the labels."""

    def faint(item: Item) -> bool:
        return isinstance(item, Path) and LAYERS[item.layer][1] <= FAINT

    yield from (each for item in view.items if faint(item) for each in _elements(item))
    for item in view.items if any(map(faint, view.items)) else ():
        if isinstance(item, Words):
            yield f'<polygon points="{_points(rectangle(*item.box))}" fill="#fff"/>'
    yield from (each for item in view.items if not faint(item) for each in _elements(item))


def as_svg(sheet: Sheet) -> bytes:
    width, height = sheet.size
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {-height} {width} {height}" '
        f'width="{width}mm" height="{height}mm" fill="none" font-family="{fonts.FAMILY}" '
        'stroke-linejoin="round" stroke-linecap="round">'
    ]
    for view, (x, y) in sheet.views:
        parts += [f'<g transform="translate({x:.2f} {-y:.2f})">', *_layered(view), "</g>"]
    return "\n".join([*parts, "</svg>"]).encode()
