"""The ribs of a waffle slab and their bars. NBR 6118:2026, 13.2.4.2, 17.2, 19.4 and 20.1.

Forces and steel are for a metre of slab. Every size may be an array of candidates.
"""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..common import MPA, NBR6118, Array, Check, Num, shortfall
from . import bending, service, shear
from .materials import STEEL_DENSITY, Materials, bar_area
from .section import Section

FAILING = 1e9  # the price of a unit of shortfall, so that passing comes before cost
LEAST_SPACING = 0.05  # of stirrups
PAST_AXIS = 0.04  # that bottom bars run at a support, 20.1
TAIL = 0.05  # of a stirrup, at least


def count(width: Num, pitch: Num) -> Num:
    """How many ribs lie between two supports."""
    return np.maximum(np.ceil(width / pitch - 1e-6) - 1, 1)


class Rib(NamedTuple):
    """`base` is its least width and `width` its mean. `concrete` is m³ in a m² of slab."""

    pitch: Num
    base: Num
    width: Num
    h: Num
    flange: Num
    concrete: Num

    @classmethod
    def straight(cls, pitch: Num, width: Num, h: Num, flange: Num, ways: int) -> "Rib":
        void = (1 - width / pitch) ** ways * (h - flange)
        return cls(pitch, width, width, h, flange, h - void)

    def section(self, reach: Num = np.inf) -> Section:
        """With overhangs of at most `reach`, both sides together."""
        overhang = np.minimum(self.pitch - self.width, reach)
        return Section(self.width / self.pitch, self.h, overhang / self.pitch, self.flange)

    @property
    def shears_as_beam(self) -> Num:
        """13.2.4.2."""
        pitch, width = np.round(self.pitch, 9), np.round(self.width, 9)
        return (pitch > 0.65) & ((pitch > 0.90) | (width <= 0.12))


class Need(NamedTuple):
    """What the ribs of one direction must carry, and the E·I that service asks of them."""

    md: Num
    frequent: Num
    lasting: Num
    vd: Num
    rigidity: Num
    reach: Num
    held: Num = np.inf  # the most shear that the top bars allow with no stirrups, where it hogs


class Bars(NamedTuple):
    """In each rib. `stirrup` is 0 with none, and has a leg for each bar."""

    bar: Num
    number: Num
    stirrup: Num


class Detailing(NamedTuple):
    """What does not change with the ribs' size, unless it is an array too."""

    m: Materials
    cover: Num
    least_bar: Num  # for its axis to lie deep enough in a fire
    most_bar: Num  # for its cover
    crack_limit: float
    gap: float
    min_share: float
    options: Mapping[int, Sequence[Bars]]  # by axis, the outer layer first
    spans: tuple[float, float]
    rates: Mapping[float, float]  # of a kg, by diameter

    def price(self, bar: Num) -> Num:
        """Of a metre of bar."""
        sizes, rates = zip(*sorted(self.rates.items()), strict=True)
        return np.interp(bar, sizes, rates) * bar_area(bar) * STEEL_DENSITY


class Layer(NamedTuple):
    checks: dict[str, Check]
    d: Num
    steel: Num
    needed: Num
    stirrup_spacing: Num
    stiffness: service.Stiffness
    bar_length: Num  # in a m² of slab, before any hook or lap
    stirrup_length: Num


def _shear(
    rib: Rib, need: Need, bars: Bars, d: Num, steel: Num, m: Materials
) -> tuple[dict[str, Check], Num]:
    """The checks, and the widest spacing of stirrups that serves, in whole centimetres."""
    vd, share, has = need.vd, rib.base / rib.pitch, bars.stirrup > 0
    web = shear.truss(vd, share, d, m)
    stress = np.where(rib.shears_as_beam, m.fywd, np.interp(rib.h, (0.15, 0.35), (250, 435)) * MPA)
    web = web._replace(lever=web.lever * np.minimum(stress / m.fywd, 1))
    legs = bars.number * bar_area(bars.stirrup) / rib.pitch
    widest = np.minimum(shear.stirrup_spacing_limits(web, d)[0], 0.20)
    spacing = np.minimum(legs / np.maximum(web.asw, web.asw_min), widest)
    spacing = np.maximum(np.floor(100 * spacing + 1e-9) / 100, LEAST_SPACING)
    plain = shear.slab_shear(vd, d, steel / share, m)
    alone = np.minimum(plain.capacity * share, need.held)
    if np.ndim(has) == 0 and not has and not rib.shears_as_beam:
        formula, terms = plain.formula + "·bw/s", {**plain.terms, "bw": rib.base, "s": rib.pitch}
        terms = terms if alone < need.held else {}
        return {"rib_shear": Check(vd, alone, plain.source, formula, terms)}, spacing
    tied, beam = web.tie(legs / spacing), has | rib.shears_as_beam
    source = f"{NBR6118}, 17.4.2.2" + ("" if np.all(rib.shears_as_beam) else ", 19.4.2")
    capacity = np.where(beam, tied.capacity, alone)
    return {
        "rib_shear": Check(vd, capacity, source, tied.formula, tied.terms),
        "rib_strut": Check(vd * beam, web.vrd2, web.source, web.strut().formula),
        "rib_stirrups": Check(
            web.asw_min * beam, legs / spacing, f"{NBR6118}, 13.2.4.2, 17.4.1.1.1", "Asw,min ≤ Asw"
        ),
        "rib_stirrup_size": Check(bars.stirrup, rib.base / 10, f"{NBR6118}, 18.3.3.2", "φ ≤ bw/10"),
        "rib_stirrup_spacing": Check(
            spacing * has, widest, f"{NBR6118}, 18.3.3.2, 20.1", "s ≤ smax"
        ),
    }, spacing


def layer(rib: Rib, need: Need, bars: Bars, axis: int, below: Num, rules: Detailing) -> Layer:
    """One direction's bars, with `below` of the other direction's under them."""
    (bar, number, stirrup), m, section = bars, rules.m, rib.section(need.reach)
    d = np.maximum(rib.h - rules.cover - np.maximum(below, stirrup) - bar / 2, 1e-3)
    steel = number * bar_area(bar) / rib.pitch
    least = rules.min_share * bending.minimum_steel(section, d, m)
    surround = np.minimum(rib.width, 15 * bar * number) / rib.pitch
    surround = surround * np.minimum(rib.h - d + 7.5 * bar, rib.h)
    across = 2 * (rules.cover + stirrup) + number * bar + (number - 1) * np.maximum(bar, rules.gap)
    sheared, spacing = _shear(rib, need, bars, d, steel, m)
    checks = {
        "bending": bending.resistance(need.md, section, d, steel, m),
        "ductility": bending.ductility(need.md, section, d, m),
        "cracking": service.cracking(
            need.frequent, section, d, steel, bar, surround, rules.crack_limit, m
        ),
        "min_steel": Check(least, steel, f"{NBR6118}, 19.3.3.2, Tab. 19.1", "As,min ≤ As"),
        "max_steel": bending.maximum_steel(steel, section.area),
        "bar_size": Check(bar, rib.h / 8, f"{NBR6118}, 20.1", "φ ≤ h/8"),
        "rib_fit": Check(across, rib.base, f"{NBR6118}, 18.3.2.2", "2·c + n·φ + (n − 1)·ah ≤ bw"),
        **sheared,
    }
    in_a_metre = count(rules.spans[1 - axis], rib.pitch) / rules.spans[1 - axis]
    up, across = (
        np.floor(100 * (side - 2 * rules.cover) + 1e-4) / 100 for side in (rib.h, rib.base)
    )
    loop = number * up + (number - 1) * 2 * across
    return Layer(
        checks,
        d,
        steel,
        np.maximum(bending.required_steel(need.md, section, d, m).tension, least),
        spacing,
        service.equivalent_inertia(need.lasting, section, d, steel, m),
        number * (1 + 2 * PAST_AXIS / rules.spans[axis]) * in_a_metre,
        (stirrup > 0) * (loop + 2 * TAIL) / spacing * in_a_metre,
    )


def _ranked(
    rib: Rib, need: Need, bars: Bars, axis: int, below: Num, rules: Detailing
) -> tuple[Array, Array]:
    """Each option's price for a m² of slab, and its shortfall."""
    found = layer(rib, need, bars, axis, below, rules)
    later = [  # the report checks these on the finished slab
        Check(need.rigidity, rules.m.ecs * found.stiffness.inertia, ""),
        Check(rules.least_bar, bars.bar, ""),
        Check(bars.bar, rules.most_bar, ""),
    ]
    price = found.bar_length * rules.price(bars.bar)
    price = price + found.stirrup_length * rules.price(bars.stirrup)
    short = sum(np.minimum(shortfall([check]), 100) for check in [*found.checks.values(), *later])
    fits = found.checks["rib_fit"].ok & later[-1].ok
    short = short + 100 * ~fits  # the nearest bars should at least fit under their cover
    return np.broadcast_arrays(price, short)  # type: ignore[return-value]


class Choice(NamedTuple):
    """By candidate: which option each axis takes, their price for a m², and their shortfall."""

    taken: dict[int, Array]
    price: Array
    shortfall: Array


def choose(rib: Rib, needs: Mapping[int, Need], rules: Detailing, *, apart: bool = False) -> Choice:
    """The cheapest bars that pass, or the nearest. Arrays of candidates have the shape (n, 1, 1).

    The directions bear on each other only through the depth that the outer layer takes. With
    `apart` that depth is taken at its least, which gives a quick lower bound.
    """
    (outer, first), *rest = ((a, Bars(*np.array(o).T)) for a, o in rules.options.items())
    price, short = (
        np.reshape(each, (-1, len(first.bar)))
        for each in _ranked(rib, needs[outer], first, outer, 0.0, rules)
    )
    behind = {}
    for axis, second in rest:
        depths, which = np.unique(first.bar + first.stirrup, return_inverse=True)
        depths, which = (depths[:1], 0 * which) if apart else (depths, which)
        prices, shorts = (
            np.reshape(each, (-1, len(depths), len(second.bar)))
            for each in _ranked(rib, needs[axis], second, axis, depths[:, None], rules)
        )
        best = (prices + FAILING * shorts).argmin(axis=2)[..., None]
        price = price + np.take_along_axis(prices, best, 2)[:, which, 0]
        short = short + np.take_along_axis(shorts, best, 2)[:, which, 0]
        behind[axis] = best[:, which, 0]
    rows, taken = np.arange(len(price)), (price + FAILING * short).argmin(axis=1)
    options = {outer: taken} | {axis: best[rows, taken] for axis, best in behind.items()}
    return Choice(options, price[rows, taken], short[rows, taken])


def options(bars: Sequence[float], counts: Sequence[int], stirrups: Sequence[float]) -> list[Bars]:
    return [Bars(*each) for each in product(bars, counts, stirrups)]


def top_bar(
    rib: Rib, cover: float, share: float, bars: Sequence[float], m: Materials
) -> tuple[Num, Num, Check]:
    """At an edge that does not hog: the thinnest bar over each rib that gives the minimum steel.

    It comes with its depth and its check.
    """
    section, taken = rib.section(), max(bars)
    md_min = 0.8 * section.inertia / (rib.h - section.yt) * 1.3 * m.fctm

    def tried(bar: Num) -> tuple[Num, Num, Check]:
        d = np.maximum(rib.h - cover - bar / 2, 1e-3)
        steel = bending.required_steel(md_min, Section(rib.base / rib.pitch, rib.h), d, m).tension
        least = share * np.maximum(steel, 0.0015 * section.area)
        source = f"{NBR6118}, 19.3.3.2, Tab. 19.1"
        return bar, d, Check(least, bar_area(bar) / rib.pitch, source, "As,min ≤ As")

    for bar in sorted(bars, reverse=True):
        taken = np.where(tried(bar)[2].ok, bar, taken)  # type: ignore[assignment]
    return tried(taken)
