"""A real `compliance serve`, and the same application without a socket."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

from compliance.web.app import make_app
from compliance.web.folder import Folder
from compliance.web.session import Session
from tests.support import ROOT

AS_OF = "2027-01-15"


class Server:
    def __init__(self, folder, *options):
        self.folder, self.options, self.port = folder, options, 0
        self.start()

    def start(self):
        command = ["serve", str(self.folder), "--no-browser", "--port", str(self.port), "--as-of", AS_OF, *self.options]
        self.process = subprocess.Popen(
            [sys.executable, "-m", "compliance", *command],
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | {"PYTHONPATH": str(ROOT)},
        )
        self.address = self.process.stdout.readline().strip()
        self.port = urlsplit(self.address).port
        self.origin = f"http://127.0.0.1:{self.port}"

    def stop(self, *, is_killed=False):
        (self.process.kill if is_killed else self.process.terminate)()
        self.process.communicate()


class Client:
    def __init__(self, folder=".", **given):
        store = Path(tempfile.mkdtemp(prefix="dropped", dir=Path.cwd().parent))
        session = Session(Folder(Path(folder), store), {"as_of": AS_OF} | given)
        self.http = make_app(session, 80, token="secret").test_client()
        self.base = "/token/secret"

    def post(self, action, lang="en", **page_request):
        body = {"lang": lang, **page_request}
        return self.http.post(f"{self.base}/api/{action}", json=body, headers={"X-Compliance": lang})

    def ask(self, action, **page_request):
        response = self.post(action, **page_request)
        assert response.status_code == 200, response.text
        return response.json

    def upload(self, name, content):
        return self.http.post("/api/upload", query_string={"name": name}, data=content, headers={"X-Compliance": "en"})

    def check_file(self, name, **page_request):
        return self.ask("check", draft=self.ask("open", name=name)["draft"], **page_request)
