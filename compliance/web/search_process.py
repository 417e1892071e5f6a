"""Running suggestions in a process of their own, since a search may compute for seconds without a pause."""

import multiprocessing
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.process_pool import follow_parent
from compliance.base.text import Text
from compliance.web.handlers.suggestions import suggest
from compliance.web.requests import PageRequest
from compliance.web.scheduler import EDIT, Cancelled, Job, Scheduler
from compliance.web.session import Session

_POLL_S = 0.1
_LOST = Text("The search stopped unexpectedly. Try again.", "La búsqueda se detuvo de improviso. Inténtelo de nuevo.")


class _PipedJob(Job):
    """A job in the search process, which sends its progress to the server."""

    def __init__(self, pipe: Any) -> None:
        super().__init__(Scheduler(), EDIT, lambda: False)
        self._pipe = pipe

    def progress(self, items: Sequence[Any], doing: Text) -> Iterator[Any]:
        for item in super().progress(items, doing):
            self._pipe.send(("progress", self.step))
            yield item


def _answer_searches(pipe: Any, command_options: Mapping[str, Any], chosen_pack: str) -> None:
    """The search process's main loop. It ends when the server closes the pipe."""
    follow_parent()
    session = None
    with suppress(EOFError, OSError):
        while True:
            folder, page_request = pipe.recv()
            try:
                session = session or Session(folder, command_options, chosen_pack)
                session.folder = folder
                pipe.send(("answer", suggest(session, page_request, _PipedJob(pipe))))
            except ComplianceError as error:
                pipe.send(("refusal", (error.text, error.place)))
            except Exception as error:  # the server reports it as an internal error
                pipe.send(("crash", repr(error)))


class SearchProcess:
    """One search at a time. The process is kept for the next, unless a search is cancelled."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._lock = threading.Lock()
        self._process: Any = None
        self._pipe: Any = None

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, child_pipe = context.Pipe()
        arguments = child_pipe, self._session.command_options, self._session.chosen_pack
        self._process = context.Process(target=_answer_searches, args=arguments, daemon=True)
        self._process.start()
        child_pipe.close()

    def _stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()
        self._process = None

    def _wait_for_reply(self, page_request: PageRequest, job: Job) -> tuple[str, Any]:
        self._pipe.send((self._session.folder, page_request))
        while not job.is_abandoned():
            if self._pipe.poll(_POLL_S):
                kind, content = self._pipe.recv()
                if kind != "progress":
                    return kind, content
                job.step = content
        self._stop()
        raise Cancelled

    def search(self, page_request: PageRequest, job: Job) -> Any:
        with self._lock:
            if self._process is None:
                self._start()
            try:
                kind, content = self._wait_for_reply(page_request, job)
            except (EOFError, OSError):
                self._stop()
                raise ComplianceError(_LOST) from None
        if kind == "refusal":
            raise ComplianceError(*content)
        if kind == "crash":
            raise RuntimeError(content)
        return content
