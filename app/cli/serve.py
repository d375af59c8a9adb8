"""The command `serve`."""

from pathlib import Path

import click

from . import terminal
from .options import PASSED, Shared, command, option, words

PORT = 6118


@command(
    None,
    "serve",
    words(
        "Abre no navegador uma página para desenhar, consultar e comparar.",
        "Open a page in the browser to draw, consult and compare.",
    ),
)
@click.argument("file", required=False)
@option(
    "--port",
    type=click.IntRange(0, 65535),
    default=PORT,
    metavar="N",
    help=words(
        f"Porta em 127.0.0.1; {PORT} por padrão, e 0 escolhe uma livre.",
        f"The port on 127.0.0.1; {PORT} by default, and 0 picks a free one.",
    ),
)
@option(
    "--no-browser", is_flag=True, help=words("Não abre o navegador.", "Do not open the browser.")
)
def serve(shared: Shared, file: str | None, port: int, no_browser: bool) -> int:
    import threading
    import webbrowser

    from calculista.engine.basics import InputError, Text, say

    from ..web.server import Server
    from ..web.store import Store, usual_file

    if shared.values:
        raise InputError(
            Text(
                "serve não aceita --set: a página mostra o que o arquivo diz.",
                "serve takes no --set: the page shows what the file says.",
            ),
            Text("Declare o valor na página.", "State the value on the page."),
        )
    path = Path(file) if file else usual_file(Path(), shared.lang)
    server = Server(Store(path, shared.practice, shared.prices, shared.state), port, shared.lang)
    ready = say(
        "Calculista em {url}, gravando em {file}. Ctrl-C encerra.",
        "Calculista is at {url}, saving to {file}. Ctrl-C stops it.",
        url=server.url,
        file=str(path),
    )
    where = {"url": server.url, "file": str(path)}
    click.echo(terminal.as_json(where) if shared.json else ready(shared.lang))
    if not no_browser:  # some browsers do not return until they are closed
        threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
    server.run()
    return PASSED
