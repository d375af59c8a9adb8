"""Turns at the engine, which is not thread-safe, and the progress and cancelling of long work."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from typing import Any

from calculista.engine.basics import NOTHING, Text
from calculista.engine.floor.project import Project, Statement
from calculista.engine.floor.subjects import Key

_turn = threading.Lock()
_waiting: set["Job"] = set()
_local = threading.local()


class Cancelled(BaseException):
    """Not an Exception, so that nothing in the engine takes it for a refusal."""


@dataclass(eq=False)
class Job:
    """One that `shares` works on boards of its own, so others may take a turn in its midst."""

    kind: str = ""
    title: Text = NOTHING
    shares: bool = False
    cancelled: bool = False
    satisfied: bool = False  # the best sizes so far will do
    search: tuple[str, int, int] | None = None
    started: float = field(default_factory=time.monotonic)
    _holding: bool = False

    def told(self, label: str, done: int, planned: int) -> bool:
        self.search = label, done, planned
        self.pause()
        return not self.satisfied

    def pause(self) -> None:
        if self.shares and _waiting:
            self._release()
            while _waiting and not self.cancelled:
                time.sleep(0.01)
            self._acquire()
        if self.cancelled:
            raise Cancelled

    @contextmanager
    def turn(self) -> Iterator[None]:
        _local.job = self
        try:
            self._acquire()
            yield
        finally:
            _local.job = None
            self._release()

    def _acquire(self) -> None:
        if not self.shares:
            _waiting.add(self)
        try:
            while not self._holding and not self.cancelled:
                self._holding = _turn.acquire(timeout=0.05)
        finally:
            _waiting.discard(self)
        if self.cancelled:
            raise Cancelled

    def _release(self) -> None:
        if self._holding:
            self._holding = False
            _turn.release()

    def progress(self) -> dict[str, Any]:
        seconds = int(time.monotonic() - self.started)
        return {"kind": self.kind, "title": self.title, "seconds": seconds, "search": self.search}


class _Interruptible(Project):
    def statement(self, key: Key) -> Statement | None:
        if job := getattr(_local, "job", None):
            job.pause()
        return super().statement(key)


def interruptible(project: Project) -> Project:
    """A board asks its project about each size and stated fact, and keeps only finished results.
    That makes the question a safe place to stop any work, on any copy of the project."""
    return _Interruptible(**{each.name: getattr(project, each.name) for each in fields(project)})
