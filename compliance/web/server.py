"""Starting the server, which listens on this machine alone."""

import logging
import secrets
import socket
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from waitress.server import create_server

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.web.app import make_app
from compliance.web.folder import Folder
from compliance.web.requests import PageRequest
from compliance.web.session import Session
from compliance.web.store import temporary_store

HOST = "127.0.0.1"
USUAL_PORT = 16051
"""A page that is left open carries on after a restart, so the port stays the same whenever it can."""

_PORT_TAKEN = Text(
    "Port {port} cannot be used: {why}. Choose another with --port.",
    "No se puede usar el puerto {port}: {why}. Elija otro con --port.",
)


def _listen(port: int | None) -> socket.socket:
    try:
        return socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        raise ComplianceError(_PORT_TAKEN.fill(port=port, why=error.strerror)) from None


def serve(
    root: Path, port: int | None, command_options: Mapping[str, Any], on_ready: Callable[[str, str], None]
) -> None:
    """Run until stopped. `on_ready` gets the address and the language."""
    with temporary_store() as store:
        session = Session(Folder(root, store), command_options)
        # Bad settings and bad rules are refused now, in the terminal.
        session.pack.rule_set(session.configuration(PageRequest()).options.rules)
        language = session.first_options.lang
        is_language_chosen = command_options.get("lang") or language != "en"
        with _listen(port) as listener:
            port = listener.getsockname()[1]
            token = secrets.token_urlsafe(18)
            app = make_app(session, port, language if is_language_chosen else None, token)
            logging.getLogger("waitress").setLevel(logging.ERROR)
            server = create_server(
                app,
                sockets=[listener],
                threads=12,
                channel_request_lookahead=1,  # so that a job can see that the page has closed its connection
                max_request_body_size=2 * limits.FILE_BYTES,
            )
            on_ready(f"http://{HOST}:{port}/token/{token}/", language)
            server.run()
