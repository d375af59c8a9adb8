"""What a calculation takes and gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calculista.analysis.common import Check
from calculista.knowledge.errors import InputError
from calculista.knowledge.facts import Fact
from calculista.knowledge.text import Text

from ..reasoning.records import Verdict

Values = Mapping[str, Any]


@dataclass(frozen=True)
class Calculator:
    about: Text
    keys: dict[str, Fact]
    results: dict[str, Fact]
    states: dict[str, str]  # the fact of a design that a key stands for
    reads: dict[str, str]  # and that a result does


@dataclass
class Calculation:
    """Results in their declared units. One that a failed check voids is None."""

    values: dict[str, Any]
    source: Text
    checks: dict[str, Check] = field(default_factory=dict)
    verdicts: list[Verdict] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return all(verdict.ok for verdict in self.verdicts)


def require(holds: object, pt: str, en: str) -> None:
    if not holds:
        raise InputError(
            Text(pt, en),
            Text("Confira os valores e suas unidades.", "Check the values and their units."),
        )
