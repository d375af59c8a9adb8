"""Tables as CSV and XLSX. Text stays text: a spreadsheet never takes it for a formula."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

from calculista.engine.basics import show

Rows = Sequence[Sequence[Any]]
WIDEST = 70  # characters in a column


def as_csv(rows: Rows, lang: str) -> bytes:
    """With the separators that the language's Excel expects."""

    def cell(value: Any) -> str:
        if isinstance(value, float):
            return f"{value:.10g}".replace(".", "," if lang == "pt" else ".")
        text = "" if value is None else show(value, lang)
        return "'" + text if not isinstance(value, int) and re.match(r"\s*[=+@-]", text) else text

    text = io.StringIO()
    csv.writer(text, delimiter=";" if lang == "pt" else ",").writerows(map(cell, r) for r in rows)
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: Mapping[str, Rows], lang: str, banner: str = "") -> bytes:
    """The first row of each sheet is its header. A `banner` stands above it in red."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book, head = Workbook(), 1 + bool(banner)
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet, widths = book.create_sheet(title), dict[int, int]()
        if banner:
            sheet.cell(1, 1, banner).font = Font(bold=True, color="B00020")
        for line, row in enumerate(rows, head):
            for column, value in ((n, v) for n, v in enumerate(row, 1) if v is not None):
                cell, text = sheet.cell(line, column), show(value, lang)
                if isinstance(value, int | float) and not isinstance(value, bool):
                    cell.value = value
                    cell.number_format = "General" if value == round(value, 2) else "#,##0.00"
                else:
                    cell.value, cell.data_type = ILLEGAL_CHARACTERS_RE.sub(" ", text), "s"
                    cell.quotePrefix = text.lstrip().startswith(("=", "+", "-", "@"))
                if line == head:
                    cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E3E8EE")
                widths[column] = max(widths.get(column, 8), len(text) + 3)
        for column, width in widths.items():
            sheet.column_dimensions[get_column_letter(column)].width = min(width, WIDEST)
        sheet.freeze_panes = sheet.cell(head + 1, 1).coordinate
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
