"""PDF through typst. All content reaches it as data and images, never as markup."""

import json
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from .. import fonts

FACES = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans-Oblique.ttf")


def typeset(template: str, data: Any, images: Mapping[str, bytes]) -> bytes:
    import typst

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for source in (
            Path(__file__).with_name(template),
            *(fonts.folder() / each for each in FACES),
        ):
            shutil.copy(source, folder)
        for file, content in {**images, "data.json": json.dumps(data).encode()}.items():
            (folder / file).write_bytes(content)
        found = typst.compile(str(folder / template), font_paths=[name], ignore_system_fonts=True)
        assert isinstance(found, bytes)
        return found
