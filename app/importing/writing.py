"""The text of the project file. Whatever came from the drawing is quoted."""

import re
from collections.abc import Mapping
from typing import Any

from calculista.engine.basics import fold

from .model import Element

_PLAIN = re.compile(r"[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z0-9_]+)*")
_KEYWORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
_PLACING = ("x", "y", "outline", "from", "to", "at")


def _letter(letter: str) -> str:
    if letter in '"\\':
        return "\\" + letter
    if "\ud800" <= letter <= "\udfff":
        return "\ufffd"
    return letter if letter.isprintable() else f"\\U{ord(letter):08x}"


def written(value: Any) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return repr(value or 0).removesuffix(".0")
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(written, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_key(key)}: {written(each)}" for key, each in value.items()) + "}"
    if _PLAIN.fullmatch(value) and value.lower() not in _KEYWORDS:
        return str(value)
    return f'"{"".join(map(_letter, value))}"'


def _key(key: str) -> str:
    return key if key in _PLACING else written(key)


def project_text(
    name: str, answers: Mapping[str, Any], sections: Mapping[str, list[Element]]
) -> str:
    lines = ["format: 1", f"name: {written(name)}", "answers:"]
    lines += [f"  {written(key)}: {written(value)}" for key, value in answers.items()]
    for section, elements in sections.items():
        lines += ["", f"{section}:"] * bool(elements)
        for element in elements:
            facts = {
                key: value
                for key, value in element.facts.items()
                if fold(key).rpartition(".")[2] not in _PLACING
            }
            lines.append(f"  {written(element.name)}: {written(element.place | facts)}")
    return "\n".join([*lines, ""])
