"""Edits sent to a running `compliance serve`, as the page sends them."""

import atexit
import http.client
import json
import subprocess
import sys
import time
from pathlib import Path
from urllib.parse import urlsplit

from compliance.inputs.values.coordinates import parse_coordinate


class Edit:
    """Each edit moves the site, so that no answer can come from a cache. The first edit starts the server."""

    def __init__(self, file: str) -> None:
        self.file = Path(file)
        self.record = json.loads(self.file.read_bytes())
        self.record["latitude"] = parse_coordinate(self.record["latitude"], "latitude")
        self.connection: http.client.HTTPConnection | None = None

    def _connect(self) -> http.client.HTTPConnection:
        command = [sys.executable, "-m", "compliance", "serve", str(self.file.parent), "--no-browser", "--port", "0"]
        server = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        atexit.register(server.terminate)
        return http.client.HTTPConnection(urlsplit(server.stdout.readline().strip()).netloc)

    def __call__(self) -> float:
        self.connection = self.connection or self._connect()
        self.record["latitude"] -= 1 / 3600
        body = json.dumps({"draft": {"records": [self.record]}})
        start = time.perf_counter()
        self.connection.request("POST", "/api/check", body, {"X-Compliance": "en"})
        answer = json.load(self.connection.getresponse())
        elapsed = time.perf_counter() - start
        if not answer.get("labels"):
            sys.exit(f"The edit was not judged: {answer}")
        return elapsed
