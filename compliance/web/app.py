"""The server's addresses, and how answers and errors go out."""

import json
import mimetypes
import os
import traceback
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from flask import Flask, Response, abort, request, send_from_directory
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from xstatic.pkg import leaflet

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.web import origin_guard
from compliance.web.folder import OutsideError
from compliance.web.handlers import downloads, drafts, drawings, form, verdicts
from compliance.web.requests import PageRequest
from compliance.web.scheduler import DRAWING, EDIT, Cancelled, Job, Scheduler
from compliance.web.search_process import SearchProcess
from compliance.web.session import Session

_ACTIONS: dict[str, tuple[Callable[[Session, PageRequest, Job], Any], int]] = {
    "describe": (form.describe, EDIT),
    "backdrop": (form.backdrop, EDIT),
    "files": (drafts.files, DRAWING),
    "open": (drafts.open_file, EDIT),
    "start": (drafts.start, EDIT),
    "check": (verdicts.check, EDIT),
    "explain": (verdicts.explanation, EDIT),
    "audit": (verdicts.audit, DRAWING),
    "exhibits": (drawings.exhibits, DRAWING),
    "area": (drawings.area, DRAWING),
    "download": (downloads.download, DRAWING),
}
_MALFORMED = Text(
    "The request was not understood. Reload the page.", "No se entendió la solicitud. Recargue la página."
)
_INTERNAL = Text("Internal error: {why}. Nothing was checked.", "Error interno: {why}. No se revisó nada.")


def _said(value: Any, language: str) -> Any:
    """Plain data, with each Text in one language."""
    if isinstance(value, Text):
        return value.say(language)
    if isinstance(value, Mapping):
        return {key: item if key == "geometry" else _said(item, language) for key, item in value.items()}
    return [_said(item, language) for item in value] if isinstance(value, list | tuple) else value


def _json(value: Any, status: int = 200) -> Response:
    data = _said(value, request.headers.get("X-Compliance", "en"))
    return Response(json.dumps(data, default=str, allow_nan=False), status, mimetype="application/json")


def _failure(session: Session, error: Exception) -> Response:
    if isinstance(error, RequestEntityTooLarge):
        return _json({"error": limits.too_much("bytes", limits.FILE_BYTES, Place("")).text}, 413)
    if isinstance(error, ComplianceError):
        told = Text(*(session.folder.shown(error.say(language)) for language in Text._fields))
        return _json({"error": told, "reason": error.text}, 403 if isinstance(error, OutsideError) else 422)
    if isinstance(error, HTTPException):
        return _json({"error": _MALFORMED}, error.code or 400)
    if os.environ.get("COMPLIANCE_DEBUG"):
        traceback.print_exception(error)
    return _json({"error": _INTERNAL.fill(why=repr(error))}, 500)


def _page_request() -> PageRequest:
    try:
        return PageRequest.model_validate_json(request.get_data())
    except ValidationError:
        abort(400)


def _is_abandoned() -> Callable[[], bool]:
    """Tells whether the page has closed this request's connection."""
    return request.environ.get("waitress.client_disconnected", lambda: False)


def make_app(session: Session, port: int, language: str | None = None) -> Flask:
    """`language` is the one in which the page starts; by default, the browser's."""
    mimetypes.add_type("text/javascript", ".js")  # the Windows registry may say otherwise
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES
    app.before_request(partial(origin_guard.refuse_strangers, port))
    app.after_request(origin_guard.add_policy)
    app.register_error_handler(Exception, partial(_failure, session))
    scheduler, search_process = Scheduler(), SearchProcess(session)
    under_way: dict[str, Job] = {}

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/leaflet/<path:name>")
    def library(name: str) -> Response:
        return send_from_directory(leaflet.BASE_DIR, name)

    @app.post("/api/upload")
    def upload() -> Response:
        return _json({"name": session.folder.keep(request.args.get("name", ""), request.get_data())})

    @app.post("/api/pulse")
    def pulse() -> Response:
        """It does not wait for the engine."""
        page_request = _page_request()
        job = under_way.get(page_request.ticket)
        return _json({"version": session.version(page_request), "progress": job and job.state, "language": language})

    @app.post("/api/suggest")
    def search() -> Response:
        page_request = _page_request()
        job = under_way[page_request.ticket] = Job(scheduler, DRAWING, _is_abandoned())
        try:
            return _json(search_process.search(page_request, job))
        except Cancelled:
            return Response(status=204)
        finally:
            under_way.pop(page_request.ticket, None)

    @app.post("/api/<name>")
    def act(name: str) -> Response:
        if name not in _ACTIONS:
            abort(404)
        page_request, (action, rank) = _page_request(), _ACTIONS[name]
        job = Job(scheduler, rank, _is_abandoned())
        try:
            with job.turn():
                answer = action(session, page_request, job)
        except Cancelled:
            return Response(status=204)
        return Response(answer, mimetype="application/octet-stream") if isinstance(answer, bytes) else _json(answer)

    return app
