"""What each layer holds: as the user says, or as its name suggests."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from math import dist

from calculista.engine.basics import InputError, Text, fold, join, say, suggest

from .entities import Drawing
from .geometry import segments
from .model import Log, Shape

_KINDS = {
    "opening": "aberturas?|furos?|openings?|holes?|opng|shafts?",
    "void": "vazios?|voids?",
    "beam": "vigas?|vig|beams?|girders?",
    "column": "pilar|pilares|pil|colunas?|columns?|cols?",
    "slab": "lajes?|laj|slabs?|bordas?|bordos?",
    "wall": "paredes?|alvenarias?|alv|walls?",
    "point": "cargas?|loads?",
}
_AXES = "eixos?|axis|axes|centerlines?|centrelines?|cntr|cl"
_TEXTS = "textos?|texts?|txt|nomes?|titulos?|labels?|iden|tags?|anno"
_HATCHES = "hachuras?|hach|hatch|patt"
_NEVER = (
    "cotas?|dims?|dimensions?|chamadas?|carimbo|notas|tabelas?|legendas?|nervuras?|paineis|"
    "armaduras?|armacao|ferros?|ferragem|rebar|cortes?|detalhes?|portas?|esquadrias?|grid"
)
_ALWAYS = ("vigas_eixos", "lajes")  # Calculista's own are read even when they are hidden


def has(layer: str, words: str) -> bool:
    return bool(re.search(f"(?<![a-z])({words})(?![a-z])", fold(layer)))


def _kinds(layer: str) -> list[str]:
    return [kind for kind, words in _KINDS.items() if has(layer, words)]


class Layers:
    """A role is a key of `_KINDS`; "axis" or "hatch"; "both" for beams and columns together;
    "text"; "never" for what is not even searched for labels; or "" when it is unknown."""

    def __init__(self, drawing: Drawing, beams: Sequence[str], columns: Sequence[str]) -> None:
        self._drawing = drawing
        chains = [each.layers for each in drawing.shapes] + [
            each.layers for each in drawing.writings
        ]
        chains += [chain for chain, _ in drawing.others]
        self.names = sorted({name for chain in set(chains) for name in chain})
        self._given = {"beam": self._find(beams), "column": self._find(columns)}
        self._roles = {name: self._role(name) for name in self.names}
        self._kinds = {name: _kinds(name) for name in self.names}

    def _find(self, asked: Sequence[str]) -> set[str]:
        known = {fold(name) for name in self.names}
        for name in (name for name in asked if fold(name) not in known):
            problem = say(
                'nada há na camada "{name}".', 'nothing is on the layer "{name}".', name=name
            )
            raise InputError(problem, suggest(name, [n for n in self.names if n.isprintable()]))
        return set(map(fold, asked))

    def _role(self, layer: str) -> str:
        kinds = [kind for kind, names in self._given.items() if fold(layer) in names]
        if not kinds:
            kinds = _kinds(layer)
            hidden = layer in self._drawing.hidden and fold(layer) not in _ALWAYS
            if hidden or has(layer, _NEVER) or (has(layer, _AXES) and "beam" not in kinds):
                return "never"
            kinds = [kind for kind in kinds if not self._given.get(kind)]
            if has(layer, _TEXTS):
                return "text"
            if has(layer, _HATCHES):
                return "hatch" if kinds == ["column"] else "text"
        if kinds[:2] == ["beam", "column"]:
            return "both"
        return "axis" if kinds[:1] == ["beam"] and has(layer, _AXES) else next(iter(kinds), "")

    def role(self, chain: Sequence[str]) -> str:
        return next(filter(None, map(self._roles.get, chain)), "")

    def kind(self, chain: Sequence[str]) -> str:
        """The kind of element that the texts of a layer are about, if it is of one kind."""
        return next((self._kinds[name][0] for name in chain if len(self._kinds[name]) == 1), "")

    def sort(self, shapes: Sequence[Shape]) -> dict[str, list[Shape]]:
        found: dict[str, list[Shape]] = defaultdict(list)
        for shape in shapes:
            role = self.role(shape.layers)
            if role == "both":
                sides = [dist(*side) for side in segments(shape)] or [0.0]
                stocky = shape.closed and (shape.curved or max(sides) <= 5.01 * min(sides))
                role = "column" if stocky else "beam"
            if not shape.filled or role in ("column", "hatch"):
                found[role].append(shape)
        return found

    def report(self, log: Log) -> None:
        unused = ("", "never", "text")
        counts = Counter(s.layers[0] for s in self._drawing.shapes if self.role(s.layers) in unused)
        counts.update(w.layers[0] for w in self._drawing.writings if self.role(w.layers) == "never")
        for (chain, kind), count in self._drawing.others.items():
            if self.role(chain) in unused:
                counts[chain[0]] += count
                continue
            log.skipped.append(
                say(
                    "{kind} na camada {layer} ({n}): este tipo de entidade não é lido.",
                    "{kind} on the layer {layer} ({n}): this type of entity is not read.",
                    kind=kind,
                    layer=chain[0],
                    n=count,
                )
            )
        if counts:
            log.skipped.append(
                say(
                    "Entidades em outras camadas: {n} ({layers}).",
                    "Entities on other layers: {n} ({layers}).",
                    n=counts.total(),
                    layers=some([name for name, _ in counts.most_common()]),
                )
            )
        for title, roles in (
            (Text("Camadas de vigas: ", "Layers of beams: "), ("beam", "axis", "both")),
            (Text("Camadas de pilares: ", "Layers of columns: "), ("column", "hatch", "both")),
        ):
            if names := [name for name, role in self._roles.items() if role in roles]:
                log.notes.append(title + some(names) + ".")


def some(names: Sequence[str], most: int = 20) -> Text:
    return join([*(name[:60] for name in names[:most]), *["..."] * (len(names) > most)])
