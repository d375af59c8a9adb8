"""The examples that come with the package."""

import re
from pathlib import Path

from calculista import examples
from calculista.engine.basics import PRICE_BOOK, InputError, Location, Text, say, suggest

from .price_lists import template
from .writing import write


def available() -> dict[str, Path]:
    return {
        path.stem: path
        for path in [*sorted(Path(examples.__file__).parent.glob("*.yaml")), PRICE_BOOK]
    }


def copy(name: str, destination: Path, lang: str) -> Path:
    """Copy an example to a file, or into a folder. An edited copy is never overwritten."""
    source = available().get(name.lower().removesuffix(".yaml"))
    if source is None:
        raise InputError(
            say('exemplo desconhecido, "{name}".', 'unknown example, "{name}".', name=name),
            suggest(name, available()),
        )
    if source == PRICE_BOOK and destination.suffix.lower() == ".csv":
        return create(destination, template(lang))
    return create(
        destination
        if destination.suffix and not destination.is_dir()
        else destination / source.name,
        source.read_bytes(),
    )


def start_practice(path: Path, lang: str) -> Path:
    """Write the commented practice file, keeping the comments of one language."""
    text = Path(__file__).with_name("practice_start.yaml").read_text("utf-8")
    text = re.sub(r"(?m)^#(pt|en) (.*\n)", lambda line: f"# {line[2]}" * (line[1] == lang), text)
    return create(path, text.encode())


def create(path: Path, data: bytes) -> Path:
    if path.exists() and not (path.is_file() and path.read_bytes() == data):
        problem = Text(
            "o arquivo já existe, e foi mantido.", "the file already exists, and was left as it is."
        )
        raise InputError(
            problem, Text("Escolha outro nome.", "Choose another name."), Location(str(path))
        )
    write(path, data)
    return path
