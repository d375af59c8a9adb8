"""Texts that say more than a name and a size: a slab's drop is read, and the rest is listed."""

import re
from collections.abc import Iterable, Mapping

from calculista.engine.basics import Text, fold, same

from . import labels
from .geometry import Nearby, bounds
from .layers import Layers
from .model import Element, Log, Writing
from .regions import Region

_DROP = re.compile(r"(?:rebaixo|drop)\s*[=:]?\s*(\d{1,2}(?:[.,]\d{1,3})?)\s*(?:cm)?")
_MORE = re.compile(
    r"rebaix|\bdrop|desnivel|invertid|nervurad|alveolar|trelic|waffle|hollow"
    r"|\(\s*[-+]\s*\d|\bh\s*[=:]\s*[\d.,]{1,9}\s*[+/]|\d\s*[x×/]\s*[\d.,]{1,9}\s*[x×/]\s*\d"
)
_UNREAD = Text(
    "níveis, sistemas de laje e alturas compostas ou variáveis não são lidos. Declare-os.",
    "levels, slab systems, and composite or varying depths are not read. State them.",
)


def read(
    writings: Iterable[Writing], layers: Layers, slabs: Mapping[Region, Element], log: Log
) -> None:
    near = Nearby((region, region.box) for region in slabs)
    for each in dict.fromkeys(writings):
        words = fold(each.text[:120])
        if layers.role(each.layers) == "never" or not _MORE.search(words):
            continue
        holding = [slabs[r] for r in near(bounds([each.at]), 0) if r.holds(each.at)]
        drop = _DROP.fullmatch(words)
        if drop and holding and (depth := float(drop[1].replace(",", "."))) >= 1:
            labels.resize(holding[0], ("drop",), (depth,))
        elif not labels.is_own(each):
            log.skip(Text("Texto ", "Text ") + same(f'"{each.text[:120]}"'), [each.at], _UNREAD)
