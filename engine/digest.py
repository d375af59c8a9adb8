"""Fingerprints of what a design was made from. Comments, layout and file names do not count."""

import hashlib
from typing import NamedTuple

from calculista.knowledge.base import Knowledge
from calculista.knowledge.prices import rates

from .floor.project import Project


class Digests(NamedTuple):
    inputs: str
    rules: str
    prices: str


def _digest(content: object) -> str:
    return hashlib.sha256(ascii(content).encode()).hexdigest()[:12]


def of_knowledge(knowledge: Knowledge, inputs: object = ()) -> Digests:
    prices = [(rate, cell.value, cell.mark) for rate, cell in rates(knowledge.tables).items()]
    return Digests(_digest(inputs), _digest(knowledge.written), _digest(sorted(map(ascii, prices))))


def of_project(project: Project) -> Digests:
    stated = sorted(ascii((str(key), each.value)) for key, each in project.statements.items())
    return of_knowledge(project.knowledge, stated)
