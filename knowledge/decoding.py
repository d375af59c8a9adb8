"""A file's bytes as text, in whichever encoding an editor saved them."""

import codecs
import errno
import re
from pathlib import Path

from .errors import InputError, Location
from .text import Text, same, say

MOST_BYTES = 2_000_000
_NO_FOLDER = Text("parte do caminho não é uma pasta", "part of its path is not a folder")
_DENIED = Text("está em uso, ou o acesso é negado", "it is in use, or access is denied")
_CAUSES = {
    errno.ENOENT: Text("ele não existe", "it does not exist"),
    errno.EISDIR: Text("é uma pasta", "it is a folder"),
    errno.ENOSPC: Text("o disco está cheio", "the disk is full"),
    errno.ENAMETOOLONG: Text("o nome é longo demais", "its name is too long"),
    **dict.fromkeys((errno.ENOTDIR, errno.EEXIST), _NO_FOLDER),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), _DENIED),
}
_ACCENT_IN_UTF8 = re.compile(rb"\xc3[\xa0-\xbc]|\xc2[\xb2\xb3\xb7]")


def _stray(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("calculista.stray", _stray)


def cause(error: Exception) -> Text:
    """Why a file could not be read or written."""
    return _CAUSES.get(getattr(error, "errno", 0)) or same(getattr(error, "strerror", error))


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except (OSError, ValueError) as error:
        raise InputError(
            say(
                "não foi possível ler o arquivo ({why}).",
                "cannot read the file ({why}).",
                why=cause(error),
            ),
            Text("Confira o nome e a pasta.", "Check its name and folder."),
            Location(str(path)),
        ) from error


def _decoded(data: bytes) -> tuple[str, str]:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16"), "utf-16"
    if b"\0" in data[:2]:  # UTF-16 with no mark
        encoding = "utf-16-le" if data[0] else "utf-16-be"
        return data.decode(encoding), encoding
    encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError:
        if encoding == "utf-8-sig" or _ACCENT_IN_UTF8.search(data):  # edited in both encodings
            return data.decode(encoding, "calculista.stray"), encoding
        return data.decode("cp1252"), "cp1252"


def read_encoded(path: Path, most: int = MOST_BYTES) -> tuple[str, str]:
    """A file's text, and the encoding to save it in again: UTF-8, UTF-16 or Windows-1252."""
    return decode(read_bytes(path, most + 1), Location(str(path)), most)


def decode(data: bytes, where: Location, most: int = MOST_BYTES) -> tuple[str, str]:
    if len(data) > most:
        problem = say(
            "o arquivo tem mais de {n} MB.", "the file is larger than {n} MB.", n=most // 10**6
        )
        raise InputError(
            problem, Text("Confira se é o arquivo certo.", "Check that it is the right one."), where
        )
    try:
        text, encoding = _decoded(data)
        if "\0" not in text:
            return text, encoding
    except UnicodeDecodeError:
        pass
    raise InputError(
        Text(
            "o arquivo não é texto em codificação conhecida.",
            "the file is not text in a known encoding.",
        ),
        Text("Salve-o como UTF-8.", "Save it as UTF-8."),
        where,
    )


def read_text(path: Path) -> str:
    return read_encoded(path)[0]
