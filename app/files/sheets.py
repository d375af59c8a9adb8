"""Rows of cells from CSV files, XLSX workbooks and the ZIP archives that hold them."""

import csv
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from calculista.engine.basics import InputError, Location, Text, document, say

MOST_UNPACKED = 500_000_000  # bytes in a workbook or an archive
MOST_STRINGS = 50_000_000  # bytes in any part that is held in memory
MOST_ROWS, MOST_COLUMNS = 100_000, 100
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
)


class Sheet(NamedTuple):
    file: str  # as errors name it
    name: str
    rows: Callable[[bool], Iterator[Sequence[Any]]]  # with True, formulas in place of their values


def _too_large(file: str) -> InputError:
    return InputError(
        say(
            "a planilha passa de {mb} MB descompactada, ou de {rows} linhas.",
            "the workbook is over {mb} MB unpacked, or has over {rows} rows.",
            mb=MOST_UNPACKED // 10**6,
            rows=MOST_ROWS,
        ),
        Text("Salve só as linhas de que precisa.", "Save only the rows that you need."),
        Location(file),
    )


def _capped(rows: Iterator[Sequence[Any]], file: str) -> Iterator[Sequence[Any]]:
    yield from islice(rows, MOST_ROWS)
    if any(any(row) for row in islice(rows, 100)):
        raise _too_large(file)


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


def _csv(path: Path) -> Sheet:
    text = document.read_encoded(path, MOST_TEXT)[0]
    head = re.sub(r'"[^"]*"', "", text[:20_000])
    named = re.match(r"sep=(.)\s", text)
    delimiter = (
        named[1]
        if named
        else next((d for d in "\t;" if head.count(d) >= len(head.split("\n")) / 3), ",")
    )

    def rows(_: bool) -> Iterator[Sequence[Any]]:
        with _reading(str(path)):
            lines = io.StringIO(re.sub(r"\r+\n?", "\n", text.rstrip("\x1a")))
            yield from _capped(
                csv.reader(lines, delimiter=delimiter, skipinitialspace=True), str(path)
            )

    return Sheet(str(path), "", rows)


def _workbook(data: IO[bytes], file: str) -> list[Sheet]:
    import openpyxl

    def rows(name: str, formulas: bool) -> Iterator[Sequence[Any]]:
        with _reading(file):
            sheet = openpyxl.load_workbook(data, read_only=True, data_only=not formulas)[name]
            sheet.reset_dimensions()
            yield from _capped(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), file)

    names = [sheet.title for sheet in openpyxl.load_workbook(data, read_only=True).worksheets]
    return [Sheet(file, n, lambda formulas, n=n: rows(n, formulas)) for n in names]  # type: ignore[misc]


def _unpacked(data: bytes, file: str, wanted: Callable[[str], bool] | None) -> list[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    parts = archive.infolist()
    held = (part for part in parts if "worksheets/" not in part.filename)
    if sum(part.file_size for part in parts) > MOST_UNPACKED:
        raise _too_large(file)
    if wanted is None or "[Content_Types].xml" in archive.namelist():
        if any(part.file_size > MOST_STRINGS for part in held):
            raise _too_large(file)
        return _workbook(io.BytesIO(data), file)
    books = [
        part for part in parts if part.filename.lower().endswith(".xlsx") and wanted(part.filename)
    ]
    return [
        s for p in books[:100] for s in _unpacked(archive.read(p), f"{file}/{p.filename}", None)
    ]


def sheets(path: Path, wanted: Callable[[str], bool]) -> list[Sheet]:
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
        return [_csv(path)]
    if path.stat().st_size > MOST_UNPACKED / 2:
        raise _too_large(str(path))
    with _reading(str(path)):
        return _unpacked(path.read_bytes(), str(path), wanted)
