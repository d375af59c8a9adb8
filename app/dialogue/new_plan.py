"""A first plan without YAML: one panel, or a grid of bays given by its spans."""

import re
from dataclasses import replace
from itertools import accumulate, pairwise

from calculista.engine.basics import (
    Fact,
    InputError,
    Location,
    Text,
    document,
    say,
    split_quantities,
)

from ..files.editing import ProjectFile, append, as_yaml
from .asking import ask
from .prompts import Prompts

MOST_BAYS = 20
_NOTE = r"(?m)^# (?:spans along|vãos em) {axis} \(m\): (.*?)\s*$"
_SPAN = Fact(
    "",
    "number",
    Text("vãos", "spans"),
    Location(""),
    "m",
    (0.5, 20),
    help=Text(
        'Entre eixos de vigas, separados por espaço. Um só valor dá um painel; "4 3,5 4" dá três '
        "vãos.",
        "Between the beams' axes, with spaces between them. One value gives one panel; \"4 3.5 "
        '4" gives three bays.',
    ),
)
_BEAMS = Fact(
    "",
    "boolean",
    Text("vigas", "beams"),
    Location(""),
    default=True,
    help=Text(
        "Com sim, há uma viga em cada linha e um pilar em cada cruzamento. Com não, as lajes se "
        "apoiam em apoios rígidos.",
        "With yes, a beam lies on each line and a column at each crossing. With no, the slabs "
        "rest on rigid supports.",
    ),
)
_QUESTIONS = {
    "x": Text(
        "Quais são os vãos em x, da esquerda para a direita?",
        "What are the spans along x, from left to right?",
    ),
    "y": Text(
        "Quais são os vãos em y, de baixo para cima?",
        "What are the spans along y, from bottom to top?",
    ),
}


def _why() -> list[Text]:
    return [
        Text(
            "Tudo parte da planta: ela dá os vãos, os vínculos e o caminho das cargas.",
            "All starts from the plan: it gives the spans, the supports and the load path.",
        )
    ]


def read_spans(answer: str) -> tuple[float, ...]:
    words = split_quantities(answer)
    if not 0 < len(words) <= MOST_BAYS:
        raise InputError(
            say("dê de 1 a {most} vãos.", "give 1 to {most} spans.", most=MOST_BAYS), _SPAN.help
        )
    return tuple(_SPAN.parse(document.scalar(word, _SPAN.where)) for word in words)


def next_step(prompts: Prompts, file: ProjectFile) -> None:
    """Ask one question about the plan and save its answer. The spans wait in comments until the
    last answer draws the plan, so that an interrupted consultation keeps them."""
    text, spans = file.text, []
    for axis, question in _QUESTIONS.items():
        if noted := re.search(_NOTE.format(axis=axis), text):
            spans.append(read_spans(noted[1]))
            continue
        given = ask(prompts, replace(_SPAN, range=None), question, _why, read_spans)
        note = Text(f"# vãos em {axis} (m): ", f"# spans along {axis} (m): ")(prompts.lang)
        return file.save(append(file.text, [note + " ".join(map(as_yaml, given))]))
    beams = ask(
        prompts, _BEAMS, Text("Dimensionar também as vigas?", "Design the beams too?"), _why
    )
    file.save(append(file.text, grid_lines(spans[0], spans[1], beams is not False)))
    return None


def grid_lines(along_x: tuple[float, ...], along_y: tuple[float, ...], beams: bool) -> list[str]:
    """Numbered from the top left, as Brazilian formwork plans are."""
    xs, ys = (
        [round(at, 6) for at in accumulate(spans, initial=0.0)] for spans in (along_x, along_y)
    )
    sections = {"slabs": [{"x": x, "y": y} for y in list(pairwise(ys))[::-1] for x in pairwise(xs)]}
    if beams:
        sections["beams"] = [{"from": (xs[0], y), "to": (xs[-1], y)} for y in ys[::-1]]
        sections["beams"] += [{"from": (x, ys[0]), "to": (x, ys[-1])} for x in xs]
        sections["columns"] = [{"at": (x, y)} for y in ys[::-1] for x in xs]
    lines = []
    for (section, elements), letter in zip(sections.items(), "LVP", strict=False):
        bodies = (
            ", ".join(f"{key}: {as_yaml(value)}" for key, value in each.items())
            for each in elements
        )
        lines += [
            f"{section}:",
            *(f"  {letter}{n}: {{{body}}}" for n, body in enumerate(bodies, 1)),
        ]
    return lines
