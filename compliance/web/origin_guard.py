"""Keeping other sites out. Any page in the user's browser can send requests to this machine."""

import re
from collections.abc import Iterable
from hmac import compare_digest
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Response, request

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_TOKEN = "compliance.token"
_REFUSED = "Open the address that `compliance serve` printed.\nAbra la dirección que mostró `compliance serve`.\n"


def refuse_other_sites(port: int) -> Response | None:
    """A refusal, unless the request comes from our own page.

    A POST must have the header X-Compliance. An HTML form cannot send it, and another site's script could do so only
    with CORS permission, which this server never gives.
    """
    host = request.headers.get("Host", "")
    hosts = [name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")]
    is_ours = (
        host in hosts
        and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        and request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
        and (request.method in ("GET", "HEAD") or "X-Compliance" in request.headers)
    )
    return None if is_ours else Response(_REFUSED, 403, mimetype="text/plain")


def add_security_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def taking_token_from_path(app: WSGIApplication) -> WSGIApplication:
    """Every route is also served under /token/SECRET/, so the printed address is a base for them as it stands."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if found := re.fullmatch(r"/token/([\w-]+)(/.*)", environ.get("PATH_INFO", "")):
            environ[_TOKEN], environ["PATH_INFO"] = found.groups()
        return app(environ, start_response)

    return serve


def has_token(token: str | None) -> bool:
    """Whether the request has the secret in the printed address, which other users of this machine have not seen."""
    return bool(token) and compare_digest(request.environ.get(_TOKEN, "").encode(), str(token).encode())
