"""Start `compliance serve` as this Python has it installed, and fetch every file that the page needs."""

import http.client
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

STATIC = Path(__file__).resolve().parent.parent / "compliance" / "web" / "static"


def main() -> None:
    paths = ["/", "/leaflet/leaflet.css", "/leaflet/leaflet-src.esm.js"]
    paths += ["/manual/README.md", "/manual/docs/es/tutorial.md", "/manual/docs/pictures/workbench.png"]
    paths += [f"/static/{file.relative_to(STATIC).as_posix()}" for file in STATIC.rglob("*.*")]
    requests = [("GET", path, None) for path in paths]
    requests += [("POST", "/api/backdrop", "{}"), ("POST", "/api/audit", "{}")]
    command = [sys.executable, "-I", "-m", "compliance", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            connection = http.client.HTTPConnection(urlsplit(server.stdout.readline().strip()).netloc)
            for method, path, body in requests:
                connection.request(method, path, body, {"X-Compliance": "en"})
                response = connection.getresponse()
                if response.status != 200 or not response.read():
                    sys.exit(f"{path}: {response.status}")
        finally:
            server.terminate()
    print(f"The workbench answered all {len(requests)} requests.")


if __name__ == "__main__":
    main()
