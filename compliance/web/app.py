"""The server's routes, and how answers and errors are sent as JSON."""

import json
import mimetypes
import os
import traceback
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from flask import Flask, Response, abort, request, send_file, send_from_directory
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from xstatic.pkg import leaflet

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.web import manual, origin_guard
from compliance.web.folder import OutsideError, digest_of
from compliance.web.handlers import desk, downloads, drafts, drawings, filing, form, saving, settings, verdicts
from compliance.web.handlers.explanations import explanation
from compliance.web.requests import PageRequest
from compliance.web.scheduler import DRAWING, EDIT, Cancelled, Job, Scheduler
from compliance.web.search_process import SearchProcess
from compliance.web.session import Session

_HANDLERS: dict[str, tuple[Callable[[Session, PageRequest, Job], Any], int]] = {
    "describe": (form.describe, EDIT),
    "backdrop": (form.backdrop, EDIT),
    "packs": (form.packs, DRAWING),
    "open": (drafts.open_file, EDIT),
    "start": (drafts.start, EDIT),
    "follow": (drafts.follow, EDIT),
    "check": (verdicts.check, EDIT),
    "explain": (explanation, EDIT),
    "audit": (verdicts.audit, DRAWING),
    "desk": (desk.desk, DRAWING),
    "drafts": (desk.drafts, DRAWING),
    "openings": (desk.openings, DRAWING),
    "place": (desk.place, EDIT),
    "letter": (desk.letter, EDIT),
    "exhibits": (drawings.exhibits, DRAWING),
    "area": (drawings.area, DRAWING),
    "download": (downloads.download, DRAWING),
    "changed": (filing.changed_records, EDIT),
    "file": (filing.file_draft, EDIT),
    "supply": (settings.supply, EDIT),
}
_WITHOUT_ENGINE: dict[str, Callable[[Session, PageRequest], Any]] = {
    "files": drafts.files,
    "save": saving.save,
    "rename": saving.rename,
    "discard": saving.discard,
}
"""They neither wait for a check nor hold one up."""
_WRITING = ("file", "supply", "save", "rename", "discard")

_NO_TOKEN = Text(
    "This page may not save. Open the whole address that the program printed when it started.",
    "Esta página no puede guardar. Abra la dirección completa que mostró el programa al iniciarse.",
)
_MALFORMED = Text(
    "The request was not understood. Reload the page.", "No se entendió la solicitud. Recargue la página."
)
_INTERNAL = Text("Internal error: {why}. Nothing was checked.", "Error interno: {why}. No se revisó nada.")


def _in_language(value: Any, language: str) -> Any:
    """Plain data, with each Text in one language."""
    if isinstance(value, Text):
        return value.say(language)
    if isinstance(value, Mapping):  # a geometry is large, and has no Text in it
        return {key: item if key == "geometry" else _in_language(item, language) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_in_language(item, language) for item in value]
    return value


def _json(value: Any, status: int = 200) -> Response:
    data = _in_language(value, request.headers.get("X-Compliance", "en"))
    return Response(json.dumps(data, default=str, allow_nan=False), status, mimetype="application/json")


def _error_response(session: Session, error: Exception) -> Response:
    if isinstance(error, RequestEntityTooLarge):
        return _json({"error": limits.too_much("bytes", limits.FILE_BYTES, Place("")).text}, 413)
    if isinstance(error, ComplianceError):
        message = Text(session.folder.shorten_paths(error.say("en")), session.folder.shorten_paths(error.say("es")))
        status = 403 if isinstance(error, OutsideError) else 422
        return _json({"error": message, "reason": error.text}, status)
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


def _disconnection_test() -> Callable[[], bool]:
    """A function that tells whether the page has closed this request's connection."""
    return request.environ.get("waitress.client_disconnected", lambda: False)


def make_app(session: Session, port: int, language: str | None = None, token: str | None = None) -> Flask:
    """The page starts in `language`, or else in the browser's. With no `token`, nothing is written."""
    mimetypes.add_type("text/javascript", ".js")  # the Windows registry may say otherwise
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.wsgi_app = origin_guard.taking_token_from_path(app.wsgi_app)  # type: ignore[assignment]
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES
    app.before_request(partial(origin_guard.refuse_other_sites, port))
    app.after_request(origin_guard.add_security_headers)
    app.register_error_handler(Exception, partial(_error_response, session))
    scheduler = Scheduler()
    sessions = {"": session, session.pack.name: session}
    search_processes: dict[Session, SearchProcess] = {}
    searches: dict[str, Job] = {}  # those in progress, by ticket

    def session_for(page_request: PageRequest) -> Session:
        if page_request.pack not in sessions:
            sessions[page_request.pack] = Session(session.folder, session.command_options, page_request.pack)
        return sessions[page_request.pack]

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/leaflet/<path:name>")
    def leaflet_file(name: str) -> Response:
        return send_from_directory(leaflet.BASE_DIR, name)

    @app.get("/manual/<path:name>")
    def manual_page(name: str) -> Response:
        file = manual.file_of(name) or abort(404)
        return Response(manual.as_page(name), mimetype="text/html") if file.suffix == ".md" else send_file(file)

    @app.post("/api/upload")
    def upload() -> Response:
        return _json({"name": session.folder.store_dropped(request.args.get("name", ""), request.get_data())})

    @app.post("/api/pulse")
    def pulse() -> Response:
        """Tells the page that the server is running, and how far a search has got. It never waits for the engine."""
        page_request = _page_request()
        job = searches.get(page_request.ticket)
        version = session_for(page_request).version(page_request)
        answer: dict[str, Any] = {"version": version, "progress": job and job.step}
        if page_request.name:
            answer["saved_digest"] = digest_of(session.folder.path(page_request.name))
        return _json(answer | {"language": language, "has_token": origin_guard.has_token(token)})

    @app.post("/api/suggest")
    def search() -> Response:
        page_request = _page_request()
        job = Job(scheduler, DRAWING, _disconnection_test())
        searches[page_request.ticket] = job
        chosen = session_for(page_request)
        try:
            return _json(search_processes.setdefault(chosen, SearchProcess(chosen)).search(page_request, job))
        except Cancelled:
            return Response(status=204)
        finally:
            searches.pop(page_request.ticket, None)

    @app.post("/api/<name>")
    def handle(name: str) -> Response:
        if name not in _HANDLERS and name not in _WITHOUT_ENGINE:
            abort(404)
        if name in _WRITING and not origin_guard.has_token(token):
            return _json({"error": _NO_TOKEN}, 403)
        page_request = _page_request()
        if name in _WITHOUT_ENGINE:
            return _json(_WITHOUT_ENGINE[name](session_for(page_request), page_request))
        handler, priority = _HANDLERS[name]
        job = Job(scheduler, priority, _disconnection_test())
        try:
            with job.running():
                answer = handler(session_for(page_request), page_request, job)
        except Cancelled:
            return Response(status=204)
        if isinstance(answer, bytes):
            return Response(answer, mimetype="application/octet-stream")
        return _json(answer)

    return app
