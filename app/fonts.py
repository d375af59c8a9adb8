"""The typeface of the drawings and the report. It comes with matplotlib, so it is always there."""

import importlib.util
import re
from functools import cache
from pathlib import Path
from typing import Any

FAMILY = "DejaVu Sans"
CAP_HEIGHT = 0.729  # of the font's size


def folder() -> Path:
    spec = importlib.util.find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def _font() -> Any:
    from PIL import ImageFont

    return ImageFont.truetype(str(folder() / "DejaVuSans.ttf"), 200)


@cache
def _advance(letter: str) -> float:
    return float(_font().getlength(letter)) / 200


def width(text: str, height: float) -> float:
    """For capitals of a given height."""
    return sum(map(_advance, text)) * height / CAP_HEIGHT


def printable(text: str) -> str:
    """Without the characters that XML and DXF cannot hold."""
    return re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)
