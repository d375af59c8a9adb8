"""Real bars and stirrups for a beam. NBR 6118:2026, 17.2.4.1, 18.3.2 and 18.3.3."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..common import NBR6118, Check, Indices, Num, shortfall
from . import bending, service, shear
from .materials import Materials, bar_area
from .section import Section

MOST_BARS = 24


class Layout(NamedTuple):
    """Bars of one diameter in full layers from a face, the last layer taking what is left."""

    area: Num
    layers: Num
    centroid: Num  # from the face
    first: Num  # from the face to the axis of the first layer
    last: Num
    width: Num  # that the first layer needs inside the stirrup


@dataclass(frozen=True)
class Cage:
    """The room inside a beam's stirrups."""

    bw: float
    cover: float
    stirrup: float
    aggregate: float

    @property
    def room(self) -> float:
        return self.bw - 2 * (self.cover + self.stirrup)

    def places(self, bars: Sequence[float]) -> list[tuple[float, float]]:
        """Of these bars' axes, from the middle of a face: full layers, from the corners inward."""
        thickest = max(bars)
        layout, found = self.layout(thickest, len(bars)), []
        across = max(thickest, 0.02, 1.2 * self.aggregate)
        wide, half = (
            round((layout.width + across) / (thickest + across)),
            (self.room - thickest) / 2,
        )
        for layer, depth in enumerate(np.linspace(layout.first, layout.last, int(layout.layers))):
            row = np.linspace(-half, half, max(min(wide, len(bars) - layer * wide), 2))
            found += [(float(x), float(depth)) for x in sorted(row, key=lambda x: -abs(x))]
        return found[: len(bars)]

    def layout(self, bar: Num, count: Num) -> Layout:
        across = np.maximum(np.maximum(bar, 0.02), 1.2 * self.aggregate)
        pitch = bar + np.maximum(np.maximum(bar, 0.02), 0.5 * self.aggregate)
        per_layer = np.maximum(np.floor((self.room + across) / (bar + across) + 1e-9), 2)
        full, rest = np.divmod(count, per_layer)
        layers = full + (rest > 0)
        first = self.cover + self.stirrup + bar / 2
        rise = pitch * (per_layer * full * (full - 1) / 2 + rest * full) / np.maximum(count, 1)
        width = np.minimum(count, per_layer) * (bar + across) - across
        return Layout(
            count * bar_area(bar), layers, first + rise, first, first + (layers - 1) * pitch, width
        )


@dataclass(frozen=True)
class Face:
    """A beam's critical section for one sign of moment."""

    md: float
    frequent: float
    section: Section
    cage: Cage
    crack_limit: float
    torsion: float  # longitudinal torsion steel on this face, m²
    m: Materials

    def depth(self, layout: Layout) -> Num:
        return np.maximum(self.section.h - layout.centroid, 1e-3)

    def minimum(self, d: Num) -> Num:
        return bending.minimum_steel(self.section, d, self.m) * (self.md > 0)

    def needed(self, bar: Num, count: Num, count2: Num) -> bending.Steel:
        d = self.depth(self.cage.layout(bar, count))
        d2 = self.cage.layout(bar, count2).centroid
        steel = bending.required_steel(self.md, self.section, d, self.m, d2)
        return steel._replace(tension=np.maximum(steel.tension + self.torsion, self.minimum(d)))

    def compression_bars(self, bar: Num, count: Num) -> Num:
        """How many bars of the same diameter the compressed face needs: none, or two and more."""
        count2 = 0 * count
        for _ in range(3):  # more bars may form a deeper layer, which needs more bars
            wanted = self.needed(bar, count, count2).compression / bar_area(bar)
            count2 = np.where(wanted > 0, np.clip(np.ceil(wanted - 1e-9), 2, MOST_BARS), 0)
            if not np.any(count2):
                break
        return count2

    def checks(self, bar: Num, count: Num, count2: Num) -> dict[str, Check]:
        section, m = self.section, self.m
        bars, bars2 = self.cage.layout(bar, count), self.cage.layout(bar, count2)
        d, steel = self.depth(bars), np.maximum(bars.area - self.torsion, 1e-9)
        found = {
            "fit": Check(
                np.maximum(bars.width, bars2.width),
                max(self.cage.room, 0),
                f"{NBR6118}, 18.3.2.2",
                "n·φ + (n − 1)·ah ≤ bw − 2·(c + φt)",
            ),
            "min_steel": Check(
                np.maximum(self.minimum(d), self.torsion),
                bars.area,
                f"{NBR6118}, 17.3.5.2.1",
                "As,min ≤ As",
            ),
        }
        if self.md <= 0:
            return found
        surround = section.bw * np.minimum(bars.last + 7.5 * bar, section.h)
        spread = np.maximum(bars.centroid - bars.first, bars.last - bars.centroid)
        return {
            "bending": bending.resistance(
                self.md, section, d, steel, m, bars2.area, bars2.centroid
            ),
            "ductility": bending.ductility(self.md, section, d, m, bars2.area, bars2.centroid),
            "cracking": service.cracking(
                self.frequent, section, d, bars.area, bar, surround, self.crack_limit, m
            ),
            "max_steel": bending.maximum_steel(bars.area + bars2.area, section.bw * section.h),
            "layers": Check(spread, 0.1 * section.h, f"{NBR6118}, 17.2.4.1", "a ≤ 0.10·h"),
            **found,
        }


class Chosen(NamedTuple):
    bar: float
    number: int
    compressed: int
    needed: bending.Steel
    checks: dict[str, Check]


@lru_cache(maxsize=4096)
def choose(
    face: Face, bars: Sequence[float], counts: Sequence[int], count2: int | None, penalty: float
) -> Chosen:
    """The lightest bars that pass, or the nearest to it.

    Each layer past the first counts as `penalty` more steel.
    """
    bar, count = np.tile(bars, len(counts)), np.repeat(counts, len(bars))
    second = face.compression_bars(bar, count) if count2 is None else 0 * count + count2
    layers = face.cage.layout(bar, count).layers
    weight = ((count + second) * bar_area(bar) * (1 + penalty * (layers - 1))).round(12)

    def best(among: Indices) -> tuple[int, bool]:
        missed = shortfall(face.checks(bar[among], count[among], second[among]).values())
        first = np.lexsort([count[among], weight[among], missed.round(9)])[0]
        return int(among[first]), not missed[first]

    # Compression bars are slow to check, and are tried only where they could be the lighter.
    single = np.flatnonzero(second == 0)
    taken, passes = best(single) if single.size else (0, False)
    if not passes or (weight[second > 0] <= weight[taken]).any():
        taken, _ = best(np.flatnonzero(weight <= (weight[taken] if passes else np.inf)))
    found = float(bar[taken]), int(count[taken]), int(second[taken])
    return Chosen(*found, face.needed(*found), face.checks(*found))


@dataclass(frozen=True)
class Web:
    """A span's web under its largest shear and torque, with a load hung from its soffit."""

    truss: shear.Truss
    bw: float
    d: float
    cover: float
    torsion_leg: float  # m²/m in each outer leg
    hung: float  # m²/m

    def needed(self, legs: Num) -> Num:
        """Stirrups, m²/m. Only the outer legs resist torsion, and all legs are alike."""
        return np.maximum(self.truss.asw + self.hung + legs * self.torsion_leg, self.truss.asw_min)

    def least_legs(self, bar: Num) -> Num:
        across = shear.stirrup_spacing_limits(self.truss, self.d)[1]
        return np.maximum(np.ceil((self.bw - 2 * self.cover - bar) / across - 1e-9) + 1, 2)

    def checks(self, bar: Num, legs: Num, spacing: Num) -> dict[str, Check]:
        provided = legs * bar_area(bar) / spacing
        along, across = shear.stirrup_spacing_limits(self.truss, self.d)
        detailing = f"{NBR6118}, 18.3.3.2"
        found = {
            "strut": self.truss.strut(),
            "shear": self.truss.tie(np.maximum(provided - self.hung - legs * self.torsion_leg, 0)),
            "min_stirrups": Check(
                self.truss.asw_min, provided, f"{NBR6118}, 17.4.1.1.1", "0.2·fctm/fywk·bw ≤ Asw/s"
            ),
            "stirrup_size": Check(bar, self.bw / 10, detailing, "φt ≤ bw/10"),
            "stirrup_spacing": Check(spacing, along, detailing, "s ≤ smax"),
            "leg_spacing": Check(
                (self.bw - 2 * self.cover - bar) / (legs - 1), across, detailing, "st ≤ st,max"
            ),
        }
        if self.torsion_leg or self.hung:
            found["stirrups"] = Check(
                self.needed(legs),
                provided,
                f"{NBR6118}, 17.5.1.6, 17.7.2.3, 18.3.6",
                "max(Asw,V + n·A90 + Asw,susp; Asw,min) ≤ Asw/s",
                {
                    "Asw,V": self.truss.asw,
                    "A90": self.torsion_leg,
                    "Asw,susp": self.hung,
                    "n": legs,
                    "Asw,min": self.truss.asw_min,
                },
            )
        return found

    def choose(
        self, bars: Sequence[float], spacings: Sequence[float], legs: int | None
    ) -> tuple[float, int, float]:
        """The lightest (diameter, legs, spacing) that passes, or the nearest to it."""
        bar, spacing = (grid.ravel() for grid in np.meshgrid(bars, spacings))
        count = self.least_legs(bar) if legs is None else np.full(len(bar), legs)
        checks = [
            check for name, check in self.checks(bar, count, spacing).items() if name != "strut"
        ]
        weight = count * bar_area(bar) / spacing
        best = np.lexsort([-spacing, weight.round(12), shortfall(checks).round(9)])[0]
        return float(bar[best]), int(count[best]), float(spacing[best])


class SideBars(NamedTuple):
    """What each side face needs between the top and bottom bars."""

    area: float
    number: int


def side_bars(cage: Cage, h: float, d: float, torsion: float) -> SideBars:
    """Skin steel above 60 cm (17.3.5.2.3, 18.3.5) and torsion steel (18.3.4), on each face."""
    skin = min(0.001 * cage.bw * h, 5e-4 * h) if h > 0.6 + 1e-9 else 0.0
    if not skin and not torsion:
        return SideBars(0.0, 0)
    spacing = min(0.20, d / 3) if skin else 0.35
    clear = h - 2 * (cage.cover + cage.stirrup)
    return SideBars(max(skin, torsion), max(int(np.ceil(clear / spacing - 1e-9)) - 1, 1))
