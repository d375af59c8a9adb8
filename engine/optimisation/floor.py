"""Optimising a floor: each element or group in load-path order, until none can improve."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import networkx as nx

from calculista.knowledge.errors import Location
from calculista.knowledge.rules import Rule
from calculista.knowledge.text import Text, say

from ..floor.subjects import Key, Subject
from ..reasoning import sizing
from ..reasoning.board import Board
from ..reasoning.records import Revision
from . import spaces, wording
from .search import Search, Stopped, search
from .trials import Trials, measure

MOST_PASSES = 4
OPTIMUM = Rule(
    "optimum",
    (),
    {},
    Text("É o que a otimização escolheu.", "The optimisation chose it."),
    Text("otimização", "optimisation"),
    Location(""),
    0,
    "",
)

# Told the elements being searched, how many searches are done, and how many are planned.
# It returns False to stop.
Progress = Callable[[str, int, int], object]


@dataclass(frozen=True)
class Optimum:
    """`kept` names the kinds that keep their classical sizes, as the floor is better so."""

    searches: list[Search]
    objective: float
    classical: float | None  # None if the classical design fails
    comparable: bool  # the classical sizes keep to the ties, the lists and the limits
    classes: dict[float, float | None]  # the objective by fck; None where nothing passes
    kept: tuple[str, ...]
    stopped: bool

    @property
    def proved(self) -> bool:
        return not self.stopped and not self.kept and all(s.proved for s in self.searches)


class _State(NamedTuple):
    """These sort with those that pass first."""

    violation: float
    objective: float
    revisions: dict[Key, Revision]
    searches: list[Search]
    kept: tuple[str, ...]

    @property
    def rank(self) -> tuple[float, float]:
        return self.violation, self.objective


class _Floor:
    def __init__(
        self, board: Board, stages: Sequence[Sequence[Subject]], path: nx.DiGraph, told: Progress
    ) -> None:
        self.board, self.path, self.told = board, path, told
        self.stage = {element: stage for stage in stages for element in stage}
        self.groups = spaces.groups(board, self.stage)
        self.elements = board.plan.slabs + board.plan.beams + board.plan.columns
        self.stopped, self.done, self.planned = False, 0, 0

    def state(self, searches: list[Search], kept: tuple[str, ...] = ()) -> _State:
        failed = sizing.failures(self.board, self.elements).values()
        violation, objective = sum(v.ratio - 1 for v in failed), measure(self.board, self.elements)
        return _State(violation, objective, dict(self.board.revisions), searches, kept)

    def restore(self, revisions: dict[Key, Revision]) -> None:
        for key in {*self.board.revisions, *revisions}:
            if self.board.revisions.get(key) != revisions.get(key):
                self.board.revise(key, revisions.get(key))

    def _mates(self, members: Sequence[Subject]) -> list[Subject]:
        """The elements whose forces change with these sizes, besides those that carry them."""
        found = [other for member in members for other in self.stage[member]]
        if all(each.kind == "column" for each in found):
            found = self._framed(members)
        return [other for other in dict.fromkeys(found) if other not in members]

    def _framed(self, columns: Sequence[Subject]) -> list[Subject]:
        """Their beams, the far column of a single span, and all under a beam that overhangs."""
        beams = [beam for column in columns for beam in self.path.pred[column]]
        pairs = (self.board.plan.columns_under[beam] for beam in beams)
        hanging = (beam for beam in beams if self.board.value(beam, "beam.has_overhang"))
        return [
            *beams,
            *(column for pair in pairs if len(pair) == 2 for column in pair),
            *(below for beam in hanging for below in nx.descendants(self.path, beam)),
        ]

    def _around(self, members: Sequence[Subject]) -> dict[Key, object]:
        """The sizes elsewhere that a search rests on."""
        near = set(self._mates(members))
        near |= {c for member in members for c in self.board.plan.columns_under.get(member, ())}
        near |= {above for member in members for above in nx.ancestors(self.path, member)}
        keys = [key for key in self.board.revisions if key.subject in near - set(members)]
        slabs = [member for member in members if member.kind == "slab"]
        keys += [
            Key(slab, "slab.net_area")
            for slab in slabs
            if not self.board.value(slab, "slab.precast")
        ]
        return {key: self.board.record(key).value for key in keys}

    def _search(self, members: Sequence[Subject]) -> Search | None:
        label = ", ".join(member.id for member in members)

        def tick() -> None:
            self.stopped = self.stopped or self.told(label, self.done, self.planned) is False
            if self.stopped:
                raise Stopped

        space = spaces.space(self.board, members)
        trials = Trials(self.board, space, self._mates(members), OPTIMUM, tick)
        return search(trials) if trials.keys else None

    def improve(self, kinds: Sequence[str]) -> list[Search]:
        """A search is done again while something that it rested on has changed.

        Elements that keep undoing one another's choices end at the best of their passes.
        """
        found: dict[int, Search] = {}
        passes: list[_State] = []
        seen: dict[int, object] = {}
        chosen = {n: g for n, g in enumerate(self.groups) if g[0].kind in kinds}
        for _ in range(MOST_PASSES):
            for n, members in chosen.items():
                if not self.stopped and seen.get(n) != (around := self._around(members)):
                    self.planned += n in seen
                    seen[n] = around
                    if result := self._search(members):
                        found[n] = result
                    self.done += 1
            settled = {n: seen[n] == self._around(chosen[n]) for n in seen}
            searches = [s if settled[n] else s._replace(proved=False) for n, s in found.items()]
            if self.stopped or all(settled.values()):
                return searches
            passes.append(self.state(searches))
            if any(each.revisions == passes[-1].revisions for each in passes[:-1]):
                break
        best = min(passes, key=lambda state: state.rank)
        self.restore(best.revisions)
        return best.searches

    def best_for_class(self, start: dict[Key, Revision], allowed: bool) -> _State:
        """What is best for a slab can load its beams more, so the classical sizes are tried too.

        They are `allowed` only if they keep to the ties and the lists.
        """
        self.restore(start)
        classical = self.state([], spaces.SIZED)
        best = self.state(self.improve(spaces.SIZED))
        if (allowed or self.stopped) and classical.rank < best.rank:
            self.restore(start)
            self.planned += sum(group[0].kind != "slab" for group in self.groups)
            beams = self.state(self.improve(("beam", "column")), ("slab",))
            return min(beams, classical, key=lambda state: state.rank)
        return best


def _classes(board: Board, key: Key) -> list[float]:
    """The present class first."""
    own, root = board.record(key).value, key.subject
    listed = board.value(root, "concrete.classes") if spaces.is_open(board, key) else None
    least = board.value(root, "concrete.min_fck")
    if listed and max(listed) < least:
        raise board.project.fault(
            root,
            say(
                "nenhuma classe de concrete.classes alcança {fck} MPa.",
                "no class in concrete.classes reaches {fck} MPa.",
                fck=least,
            ),
            Text("Acrescente uma.", "Add one."),
        )
    return sorted([fck for fck in listed or () if fck >= least] or [own], key=lambda f: f != own)


def optimise(
    board: Board, stages: Sequence[Sequence[Subject]], path: nx.DiGraph, told: Progress | None
) -> Optimum:
    """From the classical sizes on the board, leave the best ones there."""
    floor, key = (
        _Floor(board, stages, path, told or _quiet),
        Key(board.project.root, "concrete.fck"),
    )
    classical, classes, own = floor.state([]), _classes(board, key), board.record(key).value
    allowed = all(spaces.space(board, group).place(board) is not None for group in floor.groups)
    floor.planned = len(classes) * len(floor.groups)
    states: dict[float, _State] = {}
    for fck in classes:
        if not floor.stopped:
            start = classical.revisions | ({} if fck == own else {key: Revision(fck, OPTIMUM)})
            states[fck] = floor.best_for_class(start, allowed)
    fck, best = min(states.items(), key=lambda item: item[1].rank)
    floor.restore(best.revisions)
    totals = {each: None if s.violation else s.objective for each, s in sorted(states.items())}
    for each in best.searches:
        rule = replace(OPTIMUM, because=wording.because(board, each))
        for size in each.keys:
            board.revise(size, Revision(each.best.sizes[size.name], rule))
    if len(states) > 1:
        board.revise(key, Revision(fck, replace(OPTIMUM, because=wording.classes(board, totals))))
    return Optimum(
        best.searches,
        best.objective,
        None if classical.violation else classical.objective,
        allowed,
        totals,
        best.kept,
        floor.stopped,
    )


def _quiet(*_: object) -> None:
    return None
