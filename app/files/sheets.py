"""Rows of cells from CSV files, XLSX workbooks and the ZIP archives that hold them."""

import csv
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from calculista.engine.basics import InputError, Location, Text, at_most, document, same

MOST_PACKED = 100_000_000
MOST_UNPACKED = 500_000_000  # bytes in a workbook or an archive
MOST_STRINGS = 50_000_000  # bytes of a workbook that are held in memory: all but its rows
MOST_TAGS = 500_000  # XML elements in those bytes
MOST_SHEETS = 200  # in a workbook or an archive
MOST_ROWS, MOST_COLUMNS = 100_000, 100
TITLE_ROWS = 100  # that may stand above the header
MOST_TEXT = 20_000_000  # bytes in a CSV file
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    SyntaxError,
    ValueError,
    LookupError,
    TypeError,
    EOFError,
    OSError,
    RuntimeError,
    AttributeError,
    ArithmeticError,
)
_CHUNK = 1 << 18
_UNREAD = re.compile("calcChain|media/|drawings/|comments|pivot|externalLinks/|printerSettings")
_END = "\ue000"  # a row put after a CSV file's last, which a quote left open swallows
Row = Sequence[Any]


class Sheet(NamedTuple):
    file: str  # as errors name it
    name: str
    rows: Callable[[bool], Iterator[Sequence[Any]]]  # with True, formulas in place of their values
    delimiter: str = ""  # of a CSV file


def _within(count: int, most: int, things: Text, file: str) -> None:
    remedy = Text(
        "Copie só as linhas de que precisa para uma planilha nova.",
        "Copy only the rows that you need into a new workbook.",
    )
    at_most(count, most, things, remedy, Location(file))


def _capped(rows: Iterator[Sequence[Any]], file: str) -> Iterator[Sequence[Any]]:
    yield from islice(rows, MOST_ROWS)
    more = any(any(row) for row in islice(rows, 100))
    _within(MOST_ROWS + more, MOST_ROWS, Text("linhas", "rows"), file)


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl's, about styles and extensions
            yield
    except (*_DAMAGE, csv.Error) as error:
        raise InputError(
            Text(
                "a planilha está danificada ou protegida.", "the workbook is damaged or protected."
            ),
            Text(
                "Abra-a e salve-a de novo, como XLSX ou CSV.",
                "Open it and save it again, as XLSX or CSV.",
            ),
            Location(file),
        ) from error


def _csv(path: Path, is_header: Callable[[Row], bool]) -> Sheet:
    """Its delimiter is the one that it names, or else the one under which it has a header."""
    file, text = str(path), document.read_encoded(path, MOST_TEXT)[0]
    text = re.sub(r"\r+\n?", "\n", text.rstrip("\x1a"))

    def has_header(delimiter: str) -> bool:
        top = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True)
        return any(is_header(row[:MOST_COLUMNS]) for row in islice(top, TITLE_ROWS))

    named = re.match(r"(?i)sep=([\t;,|])\s", text)
    delimiter = named[1] if named else next(filter(has_header, "\t;,|"), ",")

    def closed() -> Iterator[Row]:
        lines = io.StringIO(f"{text}\n{_END}")
        reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
        for row in reader:
            if row == [_END]:
                return
            if row and row[-1].endswith(_END):
                raise InputError(
                    Text("há aspas que não se fecham.", "a quote is never closed."),
                    Text("Feche-as ou apague-as.", "Close it, or delete it."),
                    Location(file, line),
                )
            line = reader.line_num + 1
            yield row[:MOST_COLUMNS]

    def rows(_: bool) -> Iterator[Row]:
        with _reading(file):
            yield from _capped(closed(), file)

    return Sheet(file, "", rows, delimiter)


def _workbook(data: IO[bytes], file: str) -> list[Sheet]:
    import openpyxl

    @cache
    def book(formulas: bool) -> Any:
        return openpyxl.load_workbook(
            data, read_only=True, data_only=not formulas, keep_links=False
        )

    def rows(name: str, formulas: bool) -> Iterator[Row]:
        with _reading(file):
            sheet = book(formulas)[name]
            sheet.reset_dimensions()
            yield from _capped(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), file)

    return [Sheet(file, each.title, partial(rows, each.title)) for each in book(False).worksheets]


class _Unpacking:
    """Opens a workbook, or those in an archive, and weighs them all before any is parsed."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.unpacked = self.held = self.tags = self.count = 0

    def sheets(self, data: bytes, file: str, wanted: Callable[[str], bool] | None) -> list[Sheet]:
        archive = zipfile.ZipFile(io.BytesIO(data))
        parts = archive.infolist()
        self.unpacked += sum(part.file_size for part in parts)
        things = Text("MB descompactados", "MB unpacked")
        _within(-(-self.unpacked // 10**6), MOST_UNPACKED // 10**6, things, self.file)
        if wanted is None or "[Content_Types].xml" in archive.namelist():
            self._weigh(archive)
            return _workbook(io.BytesIO(data), file)
        books = [p for p in parts if p.filename.lower().endswith(".xlsx") and wanted(p.filename)]
        return [
            s for p in books for s in self.sheets(archive.read(p), f"{file}/{p.filename}", None)
        ]

    def _weigh(self, archive: zipfile.ZipFile) -> None:
        """Rows are read one at a time. All else, such as texts and styles, stays in memory."""
        self.count += sum(bool(re.search(r"worksheets/[^/]*$", n)) for n in archive.namelist())
        _within(self.count, MOST_SHEETS, Text("abas", "sheets"), self.file)
        for part in (p for p in archive.infolist() if not _UNREAD.search(p.filename)):
            with archive.open(part) as stream:
                while chunk := stream.read(_CHUNK):
                    if "worksheets/" in part.filename and b"row>" in chunk:
                        continue
                    self.held += len(chunk)
                    self.tags += chunk.count(b"<") - chunk.count(b"</")
                    _within(
                        self.held // 10**6,
                        MOST_STRINGS // 10**6,
                        Text("MB de textos e estilos", "MB of texts and styles"),
                        self.file,
                    )
                    _within(
                        self.tags,
                        MOST_TAGS,
                        Text("textos e estilos", "texts and styles"),
                        self.file,
                    )


def sheets(
    path: Path, wanted: Callable[[str], bool], is_header: Callable[[Row], bool]
) -> list[Sheet]:
    """Of an archive, only the workbooks whose names are `wanted`. Rows are read on demand."""
    start = document.read_bytes(path, 4)
    if start.startswith(b"\xd0\xcf"):
        raise InputError(
            Text(
                "planilhas .xls ou com senha não são lidas.",
                "workbooks in .xls or with a password are not read.",
            ),
            Text(
                "Salve-a como XLSX ou CSV, sem senha.", "Save it as XLSX or CSV, with no password."
            ),
            Location(str(path)),
        )
    if not start.startswith(b"PK"):
        return [_csv(path, is_header)]
    _within(path.stat().st_size // 10**6, MOST_PACKED // 10**6, same("MB"), str(path))
    with _reading(str(path)):
        return _Unpacking(str(path)).sheets(path.read_bytes(), str(path), wanted)
