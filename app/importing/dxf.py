"""Opening a DXF file, within limits, and refusing what is not one."""

import io
import logging
import re
from typing import Any

from calculista.engine.basics import InputError, Text, say

from .model import LIGHTER, Log, at_most

MOST_BYTES = 30_000_000
MOST_ENTITIES = 150_000  # with blocks expanded
MOST_NESTING = 12
ENTITIES = Text("entidades", "entities")
_EXPORT = Text(
    "No AutoCAD, BricsCAD ou ZWCAD, use Salvar como (SAVEAS) e escolha o tipo DXF, ou o comando "
    "DXFOUT. Sem um CAD, o ODA File Converter, gratuito, converte DWG em DXF.",
    "In AutoCAD, BricsCAD or ZWCAD, use Save As and choose the type DXF, or the command DXFOUT. "
    "With no CAD program, the free ODA File Converter turns a DWG into a DXF.",
)

logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def open_drawing(data: bytes, name: str, log: Log) -> Any:
    """The ezdxf document that a file holds."""
    if re.match(rb"AC\d[\d.]{2}", data) or name.lower().endswith(".dwg"):
        raise InputError(
            Text("é um DWG, e só se lê DXF.", "it is a DWG, and only DXF can be read."), _EXPORT
        )
    at_most(-(-len(data) // 10**6), MOST_BYTES // 10**6, Text("MB", "MB"))
    at_most(len(re.findall(rb"\n *0\r?\n[A-Z]", data)), MOST_ENTITIES, ENTITIES)
    try:
        drawing, damaged = _load(data)
        space = drawing.modelspace()
    except Exception as error:  # ezdxf raises errors of many kinds on a broken file
        raise InputError(
            Text(
                "não é um DXF, ou está danificado demais para ser lido.",
                "it is not a DXF, or is too damaged to read.",
            ),
            _EXPORT,
        ) from error
    if damaged:
        log.notes.append(
            Text(
                "O arquivo estava danificado e foi recuperado. Podem faltar elementos: compare o "
                "projeto com o desenho.",
                "The file was damaged, and was recovered. Elements may be missing: compare the "
                "project with the drawing.",
            )
        )
    at_most(_weigh(space, 0, {})[0], MOST_ENTITIES, ENTITIES)
    return drawing


def _load(data: bytes) -> tuple[Any, bool]:
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data)), False
    if b"SECTION" not in data:
        raise ValueError("no sections")
    data = data.removeprefix(b"\xef\xbb\xbf")
    try:
        drawing, auditor = recover.read(io.BytesIO(data))
    except Exception:
        stream = recover.Recover.run(io.BytesIO(data), loader=recover.synced_bytes_loader)
        return Drawing.from_tags(_tags(stream.section_dict)), True
    return drawing, auditor.has_errors or auditor.has_fixes or b"EOF" not in data[-100:]


def _tags(sections: Any) -> list[Any]:
    """What could be read of a file with stray or missing lines, as a well-formed stream."""
    from ezdxf.lldxf.types import DXFTag

    found = []
    for section in sections.values():
        found += [*(tag for entity in section for tag in entity), DXFTag(0, "ENDSEC")]
    return [*found, DXFTag(0, "EOF")]


def _weigh(entities: Any, depth: int, known: dict[str, tuple[int, int]]) -> tuple[int, int]:
    """How many entities there are with blocks expanded, and how deep the blocks go."""
    count = levels = 0
    for entity in entities:
        kind = entity.dxftype()
        count += 1 + _vertices(entity) // 8
        if kind != "INSERT":
            continue
        name = entity.dxf.get("name", "")
        if name not in known and depth < MOST_NESTING:
            known[name] = _weigh(entity.doc.blocks.get(name) or (), depth + 1, known)
        inner, below = known.get(name, (0, 0))
        levels = max(levels, below + 1)
        if depth + levels > MOST_NESTING:
            problem = say(
                "há blocos dentro de blocos em mais de {n} níveis.",
                "blocks are nested more than {n} levels deep.",
                n=MOST_NESTING,
            )
            raise InputError(problem, LIGHTER)
        copies = max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
        count += copies * (inner + len(entity.attribs) + 1) - 1
    return count, levels


def _vertices(entity: Any) -> int:
    kind = entity.dxftype()
    if kind == "HATCH":
        return sum(
            len(getattr(p, "vertices", None) or getattr(p, "edges", ())) for p in entity.paths
        )
    if kind == "SPLINE":
        return len(entity.control_points) + len(entity.fit_points)
    return len(entity) if kind in ("LWPOLYLINE", "POLYLINE") else 0
