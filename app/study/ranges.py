"""The values that a sweep takes: `5:12:0.5`, or a list."""

import re
from typing import Any

from calculista.engine.basics import Fact, InputError, Location, Text, document, say

MOST_POINTS = 20_000
_FORMS = Text(
    'Escreva início:fim:passo, como 5:12:0.5, ou uma lista, como 25,30,35 ou "1,5;2,5".',
    'Write start:end:step, as in 5:12:0.5, or a list, as in 25,30,35 or "1.5;2.5".',
)


def too_many(where: Location) -> InputError:
    problem = say("há mais de {most} casos.", "there are more than {most} cases.", most=MOST_POINTS)
    return InputError(problem, Text("Aumente os passos.", "Take larger steps."), where)


def _stepped(fact: Fact, parts: list[str], where: Location) -> list[Any]:
    start, end = (fact.parse(document.scalar(part, where)) for part in parts[:2])
    step = fact.parse(document.scalar(parts[2], where), plausible=False) if parts[2:] else 1
    if len(parts) > 3 or step <= 0 or end < start:
        raise InputError(Text("a faixa não cresce.", "the range does not rise."), _FORMS, where)
    if (steps := (end - start) / step + 1e-9) >= MOST_POINTS:
        raise too_many(where)
    return [round(start + n * step, 9) for n in range(int(steps) + 1)]


def values_of(name: str, fact: Fact, written: str) -> list[Any]:
    where, numeric = Location(f"study {name}"), fact.type in ("number", "integer")
    if numeric and len(parts := re.split(r":|\.\.", written)) > 1:
        return _stepped(fact, parts, where)
    if fact.type == "number" and re.fullmatch(r"\d,\d+|\d+,\d", written.strip()):
        raise InputError(
            say(
                '"{text}" pode ser um número ou dois.',
                '"{text}" may be one number or two.',
                text=written,
            ),
            say(
                'Escreva {one} ou "{two}".',
                'Write {one} or "{two}".',
                one=written.replace(",", "."),
                two=written.replace(",", ";"),
            ),
            where,
        )
    if fact.type in ("pair", "points", "numbers", "names"):
        nodes = [document.parse(each, where.file) for each in written.split(";")]
    else:
        words = written.strip("[] ").split(";" if ";" in written else ",")
        nodes = [document.scalar(word.strip(), where) for word in words if word.strip()]
        if fact.type == "number" and not re.search(r";|,\s", written):
            document.check_commas([document.as_text(node) for node in nodes])
    if not nodes:
        raise InputError(Text("faltam os valores.", "the values are missing."), _FORMS, where)
    return list(dict.fromkeys(fact.parse(node) for node in nodes))
