"""Envelopes of forces and deflections of continuous beams. NBR 6118:2026, 14.6.6."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..common import (
    CHARACTERISTIC,
    EARLY,
    FREQUENT,
    IS_LIVE,
    LIVE,
    QUASI_PERMANENT,
    Actions,
    Array,
)
from .stiffness import Link, Load, Member, Solution, solve

PARTS = len(Actions._fields)
NOISE = 1e-5  # kN·m
RIPPLE = 0.05  # of the moment at a support: a smaller rise does not end its run


class BeamLoad(NamedTuple):
    """kN/m from start to end or, where they coincide, kN.

    An `optional` load is a margin, not a weight: it counts in the envelopes where it is
    unfavourable and never in the reactions' totals. A `relief` is in the totals, and the
    envelopes hold with it and without it.
    """

    start: float
    end: float
    actions: Actions
    optional: bool = False
    relief: bool = False


class Support(NamedTuple):
    """A support that does not settle. `fixity` is the share of the clamped moment that it takes."""

    at: float
    fixity: float = 0.0
    column: bool = False


@dataclass(frozen=True)
class Beam:
    length: float
    supports: tuple[Support, ...]
    loads: tuple[BeamLoad, ...]
    ei: float
    pattern: bool  # whether live load may be present on some spans and absent from others

    @property
    def spans(self) -> list[tuple[float, float]]:
        return list(pairwise(sorted({0.0, self.length, *(s.at for s in self.supports)})))


class Range(NamedTuple):
    low: Array
    high: Array


@dataclass(frozen=True, eq=False)
class SpanForces:
    """Envelopes along one span, at the points x."""

    x: Array
    md: Range
    vd: Array  # magnitude
    frequent: Range
    lasting: Range
    early: Range
    shape: Array  # the quasi-permanent moment of the pinned beam under all of its loads


class Reaction(NamedTuple):
    """What a support or link gives a beam, upward."""

    total: Actions  # under all loads at once
    most: Actions  # the further force under the worst pattern, and with the columns' restraint
    least: Actions  # the further force under the pattern that lifts it most
    column_moment: float  # the design moment that it takes from the beam


@dataclass(frozen=True, eq=False)
class Forces:
    spans: list[SpanForces]
    reactions: dict[float, Reaction]


class _Cases:
    """The loads of linked beams as load cases: one for each span, optional load and relief."""

    def __init__(self, beams: Sequence[Beam], links: Sequence[Link]) -> None:
        self.beams, self.links = beams, links
        numbers: dict[tuple[int, int, bool, bool], int] = {}
        pieces: list[list[tuple[float, float, int, Actions]]] = [[] for _ in beams]
        for i, beam in enumerate(beams):
            numbers[i, 0, False, False] = len(numbers)
            for n, load in enumerate(beam.loads):
                for span, (a, b) in enumerate(beam.spans):
                    start, end = max(a, load.start), min(b, load.end)
                    point = load.start == load.end
                    if start < end or (point and start == end):
                        apart = load.optional or load.relief
                        key = (i, n if apart else span, apart, load.optional)
                        case = numbers.setdefault(key, len(numbers))
                        pieces[i].append((start, end, case, load.actions))
                        if point:
                            break
        self.count = len(numbers)
        self.real = np.array([not optional for *_, optional in numbers], dtype=float)
        patterned = np.array([beams[i].pattern for i, *_ in numbers], dtype=float)
        # for each case and part of Actions, 1 where it may be absent
        self.loose = np.maximum(
            np.outer(patterned, IS_LIVE), np.array([[key[2]] for key in numbers])
        )
        self.loads = [self._gathered(own) for own in pieces]

    def _gathered(self, pieces: Sequence[tuple[float, float, int, Actions]]) -> list[Load]:
        """One load for each stretch, with a column for each part of each case."""
        found: dict[tuple[float, float], Array] = {}
        for start, end, case, actions in pieces:
            found.setdefault((start, end), np.zeros((self.count, PARTS)))[case] += actions
        return [Load(*stretch, values.ravel()) for stretch, values in found.items()]

    def weights(self, combination: Array) -> Array:
        """Of every load that is real, at once."""
        return np.outer(self.real, combination).ravel()

    def solve(
        self,
        clamped: Sequence[Sequence[float]] | None = None,
        stiffness: Sequence[Sequence[float]] | None = None,
    ) -> list[Solution]:
        members = [
            Member(
                beam.length,
                [support.at for support in beam.supports],
                self.loads[i],
                clamped[i] if clamped else (),
                [
                    (a, stiffness[i][n] if stiffness else beam.ei)
                    for n, (a, _) in enumerate(beam.spans)
                ],
            )
            for i, beam in enumerate(self.beams)
        ]
        return solve(members, self.count * PARTS, self.links)

    def envelope(self, effects: Array, weights: Array) -> Range:
        """With several rows of weights, the ranges have a first axis for them."""
        effects = effects.reshape(-1, self.count, PARTS)
        always = weights @ (effects * (1 - self.loose)).sum(axis=1).T
        loose = ((effects * self.loose) @ weights.T).T
        low, high = np.minimum(loose, 0).sum(axis=-2), np.maximum(loose, 0).sum(axis=-2)
        return Range(always + low, always + high)


class _Span(NamedTuple):
    """What does not depend on the supports' fixity."""

    x: Array
    pinned: Array
    clamping: Array  # what clamping adds at the two ends; at an inner one, with the outer pinned
    shear: Array
    moments: Range  # by combination: pinned, and no less sagging than with inner supports clamped
    shape: Array


@lru_cache(maxsize=256)
def _cases(beams: tuple[Beam, ...], links: tuple[Link, ...]) -> _Cases:
    return _Cases(beams, links)


def _plain(beams: Sequence[Beam], links: Sequence[Link]) -> _Cases:
    """Shared by beams that differ only in their columns, and by like beams."""
    free = (replace(b, supports=tuple(Support(s.at) for s in b.supports)) for b in beams)
    return _cases(tuple(free), tuple(map(tuple, links)))


@lru_cache(maxsize=256)
def _solved(
    cases: _Cases, design: tuple[float, ...]
) -> list[tuple[list[_Span], dict[float, Array]]]:
    """Each beam's spans, and its reactions pinned and with the inner supports clamped."""
    beams, weights = cases.beams, np.array([design, FREQUENT, QUASI_PERMANENT, EARLY])
    pinned = cases.solve()
    inner = [[s.at for s in beam.supports[1:-1]] for beam in beams]
    models = cases.solve(inner) if any(inner) else pinned
    clamped = cases.solve([[s.at for s in beam.supports] for beam in beams])
    found = []
    for beam, middle, free, held, firm in zip(beams, inner, pinned, models, clamped, strict=True):
        spans = []
        for a, b in beam.spans:
            x = free.stations(a, b, cases.weights(CHARACTERISTIC))
            moment = free.moment(x)
            low, high = cases.envelope(moment, weights)
            high = np.maximum(high, cases.envelope(held.moment(x), weights).high)
            inside, ends = [[at in middle] for at in (a, b)], x[[0, -1]]
            clamping = np.where(inside, held.moment(ends), firm.moment(ends)) - moment[[0, -1]]
            shape = moment @ cases.weights(QUASI_PERMANENT)
            spans.append(_Span(x, moment, clamping, free.shear(x), Range(low, high), shape))
        forces = np.stack([free.forces, held.forces], axis=1)
        found.append((spans, dict(zip(map(float, free.nodes), forces, strict=True))))
    return found


def analyse(beams: Sequence[Beam], links: Sequence[Link], design: Array) -> list[Forces]:
    """Forces in beams pinned on their supports, with the corrections of 14.6.6.1.

    No sagging moment is taken below its value with the inner supports clamped. A support with
    fixity moves its hogging moment that share of the way to the clamped value; the spans keep
    the moments of the pinned beam, and the reactions its totals. What a support would get from
    those end moments, and a column with the inner supports clamped, counts in its `most`.
    `design` holds the weights of the ultimate combination.
    """
    cases, found = _plain(beams, links), []
    for beam, (spans, supported) in zip(beams, _solved(cases, tuple(design)), strict=True):
        fixity = {each.at: each.fixity for each in beam.supports}
        ends = [
            np.array([[fixity.get(at, 0.0)] for at in stretch]) * span.clamping
            for stretch, span in zip(beam.spans, spans, strict=True)
        ]
        forces = [
            _restrained(cases, span, stretch, own, design)
            for span, stretch, own in zip(spans, beam.spans, ends, strict=True)
        ]
        (couples, drawn), reactions = _at_supports(beam, ends), {}
        wide = any(each.fixity for each in beam.supports[1:-1])
        framed = {each.at for each in beam.supports if each.column or wide}
        for at, (pinned, held) in supported.items():
            models = [pinned, pinned + drawn[at], *[held + drawn[at]] * (at in framed)]
            moment = float(np.abs(cases.envelope(couples[at], design)).max())
            reactions[at] = Reaction(*_shares(cases, np.array(models)), moment)
        found.append(Forces(forces, reactions))
    return found


def _at_supports(beam: Beam, ends: Sequence[Array]) -> tuple[dict[float, Array], ...]:
    """By case, the couple that each support takes from its spans' end moments, and the force
    that the outer supports' moments give it. Half of such a moment goes over to an inner one."""
    inner = {each.at for each in beam.supports[1:-1]}
    couples, forces = (defaultdict[float, Array](lambda: 0 * ends[0][0]) for _ in range(2))
    for (a, b), (left, right) in zip(beam.spans, ends, strict=True):
        shear = (right * (b not in inner) - left * (a not in inner)) / (b - a)
        shear *= 1.5 if inner & {a, b} else 1
        for at, way, moment in ((a, 1, left), (b, -1, right)):
            couples[at] += way * moment
            forces[at] += way * shear
    return couples, forces


def _shares(cases: _Cases, models: Array) -> tuple[Actions, Actions, Actions]:
    """The first model's reaction, the most that any adds, and what the worst pattern takes."""
    models = models.reshape(-1, cases.count, PARTS)
    total, loose = cases.real @ models[0], models * cases.loose
    always = (models - loose).sum(axis=1)
    most = (always + loose.clip(min=0).sum(axis=1)).max(axis=0) - total
    least = always[0] + loose[0].clip(max=0).sum(axis=0) - total
    return Actions.of(total), Actions.of(most), Actions.of(least)


def _restrained(
    cases: _Cases, span: _Span, stretch: tuple[float, float], ends: Array, design: Array
) -> SpanForces:
    (a, b), x, (low, high), shears = stretch, span.x, span.moments, [span.shear]
    if ends.any():
        held = span.pinned + np.array([b - x, x - a]).T / (b - a) @ ends
        firm = cases.envelope(held, np.array([design, FREQUENT, QUASI_PERMANENT, EARLY]))
        low, high = np.minimum(low, firm.low), np.maximum(high, firm.high)
        shears.append(span.shear + (ends[1] - ends[0]) / (b - a))
    md, frequent, lasting, early = map(Range, low, high)
    vd = np.abs([cases.envelope(each, design) for each in shears]).max(axis=(0, 1))
    return SpanForces(x, md, vd, frequent, lasting, early, span.shape)


class SpanSag(NamedTuple):
    """Immediate downward deflections along one span, m."""

    x: Array
    lasting: Array
    live: Array
    early: Array


def deflections(
    beams: Sequence[Beam],
    links: Sequence[Link],
    stiffness: Sequence[Sequence[float]],
    early_stiffness: Sequence[Sequence[float]],
) -> list[list[SpanSag]]:
    """Deflections of each span, given its EI in service and when the walls have just been built."""
    rigidities = (tuple(map(tuple, each)) for each in (stiffness, early_stiffness))
    return _sagged(_plain(beams, links), *rigidities)


@lru_cache(maxsize=256)
def _sagged(
    cases: _Cases, stiffness: Sequence[Sequence[float]], early_stiffness: Sequence[Sequence[float]]
) -> list[list[SpanSag]]:
    final, early = cases.solve(None, stiffness), cases.solve(None, early_stiffness)
    result = []
    for beam, cracked, young in zip(cases.beams, final, early, strict=True):
        spans = []
        for a, b in beam.spans:
            x = cracked.stations(a, b, cases.weights(CHARACTERISTIC))
            weights = np.array([QUASI_PERMANENT, LIVE])
            lasting, live = cases.envelope(cracked.deflection(x), weights).high
            spans.append(SpanSag(x, lasting, live, young.deflection(x) @ cases.weights(EARLY)))
        result.append(spans)
    return result


@lru_cache(maxsize=1024)
def hogging_run(forces: Forces, at: float) -> tuple[float, float]:
    """The stretch around a support over which the design hogging moment falls away from it."""
    spans = forces.spans
    x, hogging = np.concatenate([s.x for s in spans]), -np.concatenate([s.md.low for s in spans])
    ends = []
    for side in (np.flatnonzero(x < at)[::-1], np.flatnonzero(x > at)):
        values = hogging[side]
        over = (values <= NOISE) | (values - np.minimum.accumulate(values) > RIPPLE * values[:1])
        run = side[: np.argmax(over)] if over.any() else side
        ends.append(float(x[run[-1]]) if len(run) else at)
    return ends[0], ends[1]


def end_fixity(beam_stiffness: float, column_stiffness: float) -> float:
    """(r_up + r_low)/(r_beam + r_up + r_low), with r = I/l. 14.6.6.1."""
    return column_stiffness / (beam_stiffness + column_stiffness)


def torque(x: Array, held: Sequence[float], loads: Sequence[tuple[float, float, float]]) -> Array:
    """The twisting moment at x under (start, end, kN·m/m), with twist prevented at `held`."""
    start, end, value = (np.array(part) for part in zip(*loads, strict=True))

    def applied(at: Array, power: int) -> Array:
        ramps = ((at[:, None] - edge).clip(min=0) ** power / power for edge in (start, end))
        return (next(ramps) - next(ramps)) @ value

    # Between two holds the twist adds up to nothing, so the torque's mean is zero.
    holds = np.array(sorted(held))
    means = np.diff(applied(holds, 2)) / np.diff(holds)
    offsets = np.concatenate([[0.0], means, [(end - start) @ value]])
    return offsets[np.searchsorted(holds, x)] - applied(x, 1)
