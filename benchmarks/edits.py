"""Requests sent to a running `compliance serve`, as the page sends them."""

import atexit
import http.client
import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from compliance.inputs.values.coordinates import parse_coordinate


class Page:
    """Its first request starts the server."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.connection: http.client.HTTPConnection | None = None
        self.base = ""

    def _connect(self) -> http.client.HTTPConnection:
        command = [sys.executable, "-m", "compliance", "serve", str(self.folder), "--no-browser", "--port", "0"]
        server = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        atexit.register(server.terminate)
        address = urlsplit(server.stdout.readline().strip())
        self.base = address.path
        return http.client.HTTPConnection(address.netloc)

    def ask(self, route: str, **body: Any) -> dict:
        self.connection = self.connection or self._connect()
        self.connection.request("POST", f"{self.base}api/{route}", json.dumps(body), {"X-Compliance": "en"})
        response = self.connection.getresponse()
        answer = json.load(response)
        if response.status != 200:
            sys.exit(f"{route}: {answer}")
        return answer


def page_on(folder: Path, **settings: Any) -> Page:
    folder.mkdir(exist_ok=True)
    lines = [f"{name} = {json.dumps(value)}\n" for name, value in ({"drafts": "drafts"} | settings).items()]
    (folder / "compliance.toml").write_text("".join(lines))
    return Page(folder)


class Edit:
    """An edit's verdict and its save. Each moves the site, so that no answer can come from a cache."""

    def __init__(self, page: Page, file: str) -> None:
        self.page = page
        self.record = json.loads(Path(file).read_bytes())
        self.record["latitude"] = parse_coordinate(self.record["latitude"], "latitude")
        self.draft = {"records": [self.record]}

    def __call__(self) -> float:
        self.page.ask("pulse")
        self.record["latitude"] -= 1 / 3600
        start = time.perf_counter()
        answer = self.page.ask("check", draft=self.draft)
        self.draft |= self.page.ask("save", draft=self.draft)
        elapsed = time.perf_counter() - start
        if not answer.get("labels") or "conflict" in self.draft:
            sys.exit(f"The edit was not judged and saved: {answer}")
        return elapsed


class ReturnToDesk:
    """All that the first page asks for, after an edit to a draft."""

    def __init__(self, edit: Edit) -> None:
        self.edit = edit

    def __call__(self) -> float:
        self.edit()
        start = time.perf_counter()
        answers = [self.edit.page.ask(route) for route in ("desk", "drafts", "files")]
        elapsed = time.perf_counter() - start
        if not answers[0].get("entries"):
            sys.exit(f"The first page has no stations: {answers[0]}")
        return elapsed
