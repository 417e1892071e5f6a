"""Keeping other sites out. Any page in the user's browser can send requests to this machine."""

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
