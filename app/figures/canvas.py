"""One style for every figure, with no window and no global state left behind."""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter

STYLE: dict[Any, Any] = {
    "text.parse_math": False,  # a user's $ is a dollar sign
    "font.size": 8.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "svg.hashsalt": "calculista",
}
_lock = threading.RLock()


class Commas(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", ",")


@contextmanager
def figure(width: float, height: float, lang: str, **grid: Any) -> Iterator[tuple[Figure, Any]]:
    """Sizes in inches."""
    with _lock, matplotlib.rc_context(STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # a letter that the font lacks
        page = Figure((width, height), layout="constrained")
        page.set_gid(lang)
        yield page, page.subplots(**grid)


def saved(page: Figure, format: str) -> bytes:
    for axis in (axis for axes in page.axes for axis in (axes.xaxis, axes.yaxis)):
        if page.get_gid() == "pt" and type(axis.get_major_formatter()) is ScalarFormatter:
            axis.set_major_formatter(Commas())
    data = io.BytesIO()
    page.savefig(data, format=format, dpi=150, metadata={"Date": None} if format == "svg" else {})
    return data.getvalue()
