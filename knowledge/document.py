"""YAML read as people save it, with the line of every value and no guessing of types.

Every scalar stays text until a fact's declaration says what it is, so `no`, `010` and `1e3`
mean what their author meant.
"""

import codecs
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from .errors import InputError, Location, suggest
from .text import Text, fold, say

MOST_BYTES = 2_000_000
MOST_DEPTH = 30
MOST_VALUES = 500_000  # with aliases expanded

DECIMAL_COMMA = Text(
    'Entre colchetes ou chaves, a vírgula separa valores: escreva 4.5 ou "4,5", entre aspas.',
    'Inside brackets or braces a comma separates values: write 4.5, or "4,5" in quotes.',
)
_TABS = Text(
    " O recuo mistura tabulações e espaços: use só um dos dois.",
    " The indentation mixes tabs and spaces: use one or the other.",
)


class Scalar(str):
    where: Location


class Items(list["Node"]):
    where: Location


class Entries(dict[Scalar, "Node"]):
    where: Location


Node: TypeAlias = Scalar | Items | Entries


def placed(node: Any, where: Location) -> Any:
    node.where = where
    return node


def scalar(text: str, where: Location) -> Scalar:
    result: Scalar = placed(Scalar(text), where)
    return result


def built(value: Any, where: Location) -> Node:
    """Python's values, as if a file had said them."""
    if isinstance(value, Scalar):
        return value
    node: Node = Scalar(str(value).strip())
    if isinstance(value, dict):
        node = Entries({scalar(str(key), where): built(v, where) for key, v in value.items()})
    elif isinstance(value, list | tuple):
        node = Items(built(item, where) for item in value)
    node.where = where
    return node


def read_text(path: Path) -> str:
    return read_encoded(path)[0]


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except (OSError, ValueError) as error:
        raise InputError(
            say(
                "não foi possível ler o arquivo ({why}).",
                "cannot read the file ({why}).",
                why=getattr(error, "strerror", error),
            ),
            Text("Confira o nome e a pasta.", "Check its name and folder."),
            Location(str(path)),
        ) from error


def read_encoded(path: Path, most: int = MOST_BYTES) -> tuple[str, str]:
    """A file's text and its encoding: UTF-8, UTF-16 with its mark, or Windows-1252."""
    return decode(read_bytes(path, most + 1), Location(str(path)), most)


def decode(data: bytes, where: Location, most: int = MOST_BYTES) -> tuple[str, str]:
    if len(data) > most:
        problem = say(
            "o arquivo tem mais de {n} MB.", "the file is larger than {n} MB.", n=most // 10**6
        )
        raise InputError(
            problem, Text("Confira se é o arquivo certo.", "Check that it is the right one."), where
        )
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    narrow = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
    for encoding in ("utf-16",) if wide else (narrow, "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text, encoding
    raise InputError(
        Text(
            "o arquivo não é texto em codificação conhecida.",
            "the file is not text in a known encoding.",
        ),
        Text("Salve-o como UTF-8.", "Save it as UTF-8."),
        where,
    )


def read(path: Path) -> Node:
    return parse(read_text(path), str(path))


def tidy(text: str) -> str:
    """Undo what editors do to YAML: other line ends, tabs as indentation and hard spaces."""
    text = re.sub(r"\r\n?", "\n", text).replace("\xa0", " ").rstrip("\x1a")
    return re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(4), text)


def parse(text: str, name: str) -> Node:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        events = yaml.parse(tidy(text), Loader=loader)
        return _Builder(events, name).document()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        opened = getattr(error, "context_mark", None)
        if opened and "flow" in str(getattr(error, "context", "")):
            mark = opened  # a bracket left open is noticed only lines later
        raise InputError(
            say(
                "o texto não é YAML válido ({why}).",
                "the text is not valid YAML ({why}).",
                why=getattr(error, "problem", None) or getattr(error, "reason", ""),
            ),
            Text(
                "Confira o recuo, o espaço após os dois-pontos e o fecho de colchetes e chaves.",
                "Check the indentation, the space after each colon, and unclosed brackets.",
            )
            + (_TABS if re.search(r"(?m)^ *\t", text) else ""),
            Location(name, mark.line + 1 if mark else 0),
        ) from error


class _Builder:
    """Builds nodes from the parser's events, within the limits."""

    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events, self.name = events, name
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.end: Any = None  # of the last value or closing bracket

    def document(self) -> Node:
        found: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                found.append(self.node(event, 0))
        found = [node for node in found if node != ""]
        if len(found) > 1:
            problem = Text(
                "há um segundo documento no arquivo.", "the file holds a second document."
            )
            raise InputError(
                problem, Text('Remova a linha "---".', 'Remove the "---" line.'), found[1].where
            )
        return found[0] if found else placed(Entries(), Location(self.name, 1))

    def node(self, event: Any, depth: int) -> Node:
        start, before = event.start_mark, self.count
        where = Location(
            self.name,
            start.line + 1,
            (start.line, start.column, event.end_mark.line, event.end_mark.column),
        )
        self.end = event.end_mark
        self.count += 1
        node: Node
        if isinstance(event, yaml.AliasEvent) and event.anchor in self.anchors:
            node, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.AliasEvent) or event.tag:
            raise InputError(
                Text(
                    'há uma marca de YAML ("!" ou "*") sem sentido aqui.',
                    'a YAML tag or alias ("!" or "*") means nothing here.',
                ),
                Text("Ponha o texto entre aspas.", "Put the text in quotes."),
                where,
            )
        elif isinstance(event, yaml.ScalarEvent):
            node = scalar(event.value.strip(), where)
        elif depth < MOST_DEPTH:
            node = self.collection(event, depth + 1, where)
            node.where = where._replace(
                span=(start.line, start.column, self.end.line, self.end.column)
            )
        if depth >= MOST_DEPTH or self.count > MOST_VALUES:
            raise InputError(
                Text(
                    "o arquivo tem níveis ou valores demais.",
                    "the file has too many levels or values.",
                ),
                say(
                    "O limite é {depth} níveis e {values} valores.",
                    "The limit is {depth} levels and {values} values.",
                    depth=MOST_DEPTH,
                    values=MOST_VALUES,
                ),
                where,
            )
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def collection(self, opening: Any, depth: int, where: Location) -> Node:
        children: list[Node] = []
        glued = []  # for each child, whether only a comma parts its digits from the last one's
        end = None
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                self.end = event.end_mark if opening.flow_style else self.end
                break
            children.append(self.node(event, depth))
            bare = isinstance(event, yaml.ScalarEvent) and not event.style
            glued.append(bare and event.value[:1].isdigit() and end == event.start_mark.index - 1)
            end = event.end_mark.index if bare and event.value[-1:].isdigit() else None
        if isinstance(opening, yaml.MappingStartEvent):
            return _entries(children, glued)
        if any(glued) and any(isinstance(c, Scalar) and ";" in c for c in children):
            return self.semicolons(children, where)
        if any(glued) and not all(glued[1:]):
            raise _split_number(children, glued.index(True))
        if (
            opening.flow_style
            and len(children) == 1
            and re.fullmatch(r"[\d\s.;-]*;[\d\s.;-]*", str(children[0]))
        ):
            return self.semicolons(children, where)
        return Items(children)

    def semicolons(self, children: list[Node], where: Location) -> Items:
        """[0; 4,5], as a list is written where the comma is decimal."""
        return Items(
            scalar(part.strip(), where) for part in ",".join(map(str, children)).split(";")
        )


def _split_number(children: list[Node], index: int) -> InputError:
    problem = say(
        '"{a},{b}" é lido como dois valores, {a} e {b}.',
        '"{a},{b}" is read as two values, {a} and {b}.',
        a=children[index - 1],
        b=children[index],
    )
    return InputError(problem, DECIMAL_COMMA, children[index].where)


def _entries(children: list[Node], glued: list[bool]) -> Entries:
    entries, merged = Entries(), Entries()
    for index in range(0, len(children), 2):
        key, value = as_text(children[index]), children[index + 1]
        if glued[index] and value == "":
            raise _split_number(children, index)
        if key == "<<":
            merged.update(as_entries(value))
        elif key in entries:
            first = next(other for other in entries if other == key)
            raise repeated(key, first)
        else:
            entries[key] = value
    merged.update(entries)
    return merged


def repeated(key: Scalar, first: Scalar) -> InputError:
    problem = say(
        '"{key}" já aparece na linha {line}.',
        '"{key}" is already on line {line}.',
        key=key,
        line=first.where.line,
    )
    if first.where.file != key.where.file:
        problem = say(
            '"{key}" já existe em {file}.',
            '"{key}" already exists in {file}.',
            key=key,
            file=Path(first.where.file).name,
        )
    return InputError(
        problem,
        Text("Apague ou renomeie um dos dois.", "Delete or rename one of the two."),
        key.where,
    )


def as_text(node: Node) -> Scalar:
    if not isinstance(node, Scalar):
        problem = Text(
            "aqui cabe um só valor, não uma lista.", "one value belongs here, not a list."
        )
        raise InputError(
            problem, Text("Tire os colchetes ou as chaves.", "Remove the brackets."), node.where
        )
    return node


def as_items(node: Node | None) -> list[Node]:
    """A list; one value stands for a list of one, and nothing for an empty list."""
    if node is None or node == "":
        return []
    return node if isinstance(node, Items) else [node]


def as_entries(node: Node | None) -> dict[Scalar, Node]:
    if node is None or node == "":
        return {}
    if not isinstance(node, Entries):
        raise InputError(
            Text('aqui cabem pares "nome: valor".', '"name: value" pairs belong here.'),
            Text(
                "Confira o recuo e o espaço após os dois-pontos.",
                "Check the indentation and the space after the colon.",
            ),
            node.where,
        )
    return node


def fields(node: Node, known: Collection[str], required: Collection[str] = ()) -> dict[str, Node]:
    """A mapping's values under their known keys, in any letter case. Others are refused."""
    found: dict[str, Node] = {}
    keys: dict[str, Scalar] = {}
    for key, value in as_entries(node).items():
        name = str(key) if key in known else fold(key)
        if name not in known:
            problem = say('chave desconhecida, "{key}".', 'unknown key, "{key}".', key=key)
            raise InputError(problem, suggest(key, known), key.where)
        if name in found:
            raise repeated(key, keys[name])
        found[name], keys[name] = value, key
    for name in required:
        if found.get(name, "") == "":
            problem = say('falta "{key}".', '"{key}" is missing.', key=name)
            raise InputError(
                problem, say('Acrescente "{key}: ...".', 'Add "{key}: ...".', key=name), node.where
            )
    return found


def as_words(node: Node | None) -> Text:
    """One string for both languages, or {pt, en}."""
    if node is None or isinstance(node, Scalar):
        return Text(str(node or ""), str(node or ""))
    both = {lang: str(as_text(words)) for lang, words in fields(node, ("pt", "en")).items()}
    return Text(both.get("pt") or both.get("en", ""), both.get("en") or both.get("pt", ""))


def check_format(node: Node) -> None:
    """Refuse a file that does not declare the format that this release reads."""
    version = next((v for key, v in as_entries(node).items() if fold(key) == "format"), None)
    if version in ("1", "1.0"):
        return
    if isinstance(version, Scalar) and re.fullmatch(r"[0-9]{1,6}", version) and int(version) > 1:
        raise InputError(
            say(
                "o arquivo usa o formato {n}, mais novo que este programa.",
                "the file uses format {n}, which is newer than this program.",
                n=version,
            ),
            Text("Atualize o Calculista.", "Upgrade Calculista."),
            version.where,
        )
    raise InputError(
        Text('o arquivo não declara "format: 1".', 'the file does not declare "format: 1".'),
        Text('Comece-o com a linha "format: 1".', 'Start it with the line "format: 1".'),
        (node if version is None else version).where,
    )
