"""Listening on this machine alone."""

import logging
import socket

import waitress

from calculista.engine.basics import InputError, Text, say

from .guards import MOST_UPLOAD
from .routes import application
from .store import Store
from .workspace import Workspace

HOST = "127.0.0.1"


class Server:
    def __init__(self, store: Store, port: int, lang: str) -> None:
        try:  # waitress's own socket would share a busy port on Windows
            listening = socket.create_server((HOST, port))
        except OSError as error:
            raise InputError(
                say(
                    "a porta {port} está em uso, ou não pode ser aberta.",
                    "port {port} is in use, or cannot be opened.",
                    port=port,
                ),
                Text(
                    "Encerre o outro Calculista, ou escolha outra com --port; 0 acha uma livre.",
                    "Stop the other Calculista, or choose another with --port; 0 finds a free one.",
                ),
            ) from error
        port = listening.getsockname()[1]
        self.url, self._workspace = f"http://{HOST}:{port}/", Workspace(store)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = waitress.create_server(
            application(self._workspace, port, lang),
            sockets=[listening],
            threads=16,
            ident="Calculista",
            max_request_body_size=2 * MOST_UPLOAD,
            inbuf_overflow=2 * MOST_UPLOAD,  # so that nothing is spooled to a file
            outbuf_overflow=2 * MOST_UPLOAD,
        )

    def run(self) -> None:
        """Until Ctrl-C."""
        try:
            self._server.run()
        finally:
            self._workspace.close()
