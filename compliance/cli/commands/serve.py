import gc
import threading
import webbrowser
from pathlib import Path
from typing import Any

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.console.options import JUDGING, PackCommand, shared

_NO_FOLDER = Text("There is no such folder.", "No existe esa carpeta.")
_RUNNING = Text(
    "Open that address in your browser. Leave this window open while you work; Ctrl-C stops it.",
    "Abra esa dirección en su navegador. Deje esta ventana abierta mientras trabaja; Ctrl-C lo detiene.",
)


@click.command("serve", cls=PackCommand)
@click.argument("folder", default=".")
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="The port; 0 takes any that is free.")
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
@shared(JUDGING)
def command(folder: str, port: int | None, no_browser: bool, **given: Any) -> None:
    """Open the workbench in your browser.

    It runs on this machine alone, reads the records and settings in FOLDER, and changes no file there.
    """
    from compliance.web.server import serve

    def announce(address: str, language: str) -> None:
        click.echo(f"{address}\n{_RUNNING.say(language)}")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    click.get_current_context().meta["lang"] = given["lang"] or "en"
    if not Path(folder).is_dir():
        raise ComplianceError(_NO_FOLDER, Place(folder))
    gc.set_threshold(50_000, 10, 10)  # unlike the other commands, this one runs for hours
    serve(Path(folder), port, given, announce)
