"""What keeps other sites, and requests that are too large or malformed, away from the project."""

import json
from typing import Any, TypeVar

from flask import Response, abort, request

from calculista.engine.basics import InputError, Text, document, say

from ..importing import MOST_BYTES

MOST_UPLOAD = MOST_BYTES
Kind = TypeVar("Kind")
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refuse_strangers(port: int) -> None:
    """A foreign Host is a name that was pointed at this machine; a foreign Origin, another site."""
    names = ("127.0.0.1", "localhost")
    hosts = [f"{name}:{port}" for name in names] + list(names) * (port == 80)
    host = request.headers.get("Host", "").lower()
    if host not in hosts or request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403)
    site = request.headers.get("Sec-Fetch-Site", "none")
    if request.path.startswith("/api/") and site not in ("none", "same-origin"):
        abort(403)


def hardened(response: Response) -> Response:
    response.headers.update(HEADERS)
    return response


class TooLarge(InputError):
    pass


def body(most: int = document.MOST_BYTES) -> bytes:
    if (request.content_length or 0) > most:
        raise TooLarge(
            say("o envio tem mais de {n} MB.", "more than {n} MB were sent.", n=most // 10**6),
            Text("Confira se é o arquivo certo.", "Check that it is the right file."),
        )
    return request.get_data()


def malformed() -> InputError:
    return InputError(
        Text("o pedido não tem a forma esperada.", "the request is not of the expected form."),
        Text("Recarregue a página.", "Reload the page."),
    )


def asked() -> dict[str, Any]:
    """The request's JSON object."""
    try:
        found = json.loads(body() or b"{}")
        json.dumps(found, ensure_ascii=False).encode()  # half of a surrogate pair cannot be saved
    except (ValueError, RecursionError):
        raise malformed() from None
    return expect(found, dict)


def expect(value: object, kind: type[Kind]) -> Kind:
    if not isinstance(value, kind):
        raise malformed()
    return value
