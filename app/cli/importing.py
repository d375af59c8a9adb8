"""The command `import`."""

import os
from pathlib import Path

import click

from .options import FAILED, PASSED, Shared, command, option, words


@command(
    None,
    "import",
    words("Cria um projeto a partir de uma planta em DXF.", "Make a project from a plan in DXF."),
    project=False,
)
@click.argument("file")
@option(
    "-o",
    "--output",
    metavar="FILE",
    help=words(
        "O projeto a gravar; por padrão, o nome do desenho com .yaml.",
        "The project to write; by default, the drawing's name with .yaml.",
    ),
)
@option(
    "--units",
    type=click.Choice(["m", "cm", "mm"], case_sensitive=False),
    help=words(
        "Unidade do desenho; por padrão, a do cabeçalho.",
        "The drawing's unit; the header's by default.",
    ),
)
@option(
    "--beams",
    multiple=True,
    metavar="LAYER",
    help=words("Uma camada de vigas; pode repetir-se.", "A layer of beams; may be repeated."),
)
@option(
    "--columns",
    multiple=True,
    metavar="LAYER",
    help=words("Uma camada de pilares; pode repetir-se.", "A layer of columns; may be repeated."),
)
@option(
    "--tolerance",
    metavar="CM",
    help=words(
        "A maior folga a fechar; 5 cm por padrão.", "The largest gap to close; 5 cm by default."
    ),
)
def import_(
    shared: Shared,
    file: str,
    output: str | None,
    units: str | None,
    beams: tuple[str, ...],
    columns: tuple[str, ...],
    tolerance: str | None,
) -> int:
    from calculista.engine.basics import document

    from ..files.examples import create
    from ..importing import MOST_BYTES, TOLERANCE, import_drawing

    try:
        gap = TOLERANCE if tolerance is None else float(tolerance.replace(",", "."))
    except ValueError:
        raise click.BadParameter("CM", param_hint="--tolerance") from None
    data = document.read_bytes(Path(file), MOST_BYTES + 1)
    target = Path(file).with_suffix(".yaml")
    if output:
        folder = os.path.isdir(output) or output.endswith(("/", os.sep))
        target = Path(output, target.name) if folder else Path(output)
    imported = import_drawing(
        data, file, units=units, beams=beams, columns=columns, tolerance=gap, output=str(target)
    )
    create(target, imported.yaml.encode())
    shared.show(imported)
    return PASSED if imported.ok else FAILED
