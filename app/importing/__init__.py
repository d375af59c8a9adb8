"""A project file from a DXF drawing."""

from .dxf import MOST_BYTES
from .floor import TOLERANCE, import_drawing
from .result import Imported

__all__ = ["MOST_BYTES", "TOLERANCE", "Imported", "import_drawing"]
