import gc
import threading
import webbrowser
from pathlib import Path
from typing import Any

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.console.decorators import (
    PackCommand,
    argument,
    command,
    option,
)
from compliance.console.options import JUDGING, shared

_NO_FOLDER = Text("There is no such folder.", "No existe esa carpeta.")
_RUNNING = Text(
    "Open that address in your browser. Leave this window open while you work; Ctrl-C stops it.",
    "Abra esa dirección en su navegador. Deje esta ventana abierta mientras trabaja; Ctrl-C lo detiene.",
)


@command(
    "serve",
    cls=PackCommand,
    help=Text(
        "Open the workbench in your browser.\n\n"
        "It runs on this machine alone, and keeps your drafts, records and settings in FOLDER.",
        "Abre la mesa de trabajo en su navegador.\n\n"
        "Funciona solo en este equipo y guarda sus borradores, fichas y configuración en CARPETA.",
    ),
)
@argument("folder", Text("[FOLDER]", "[CARPETA]"), default=".")
@option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=Text("The port; 0 takes any that is free.", "El puerto; con 0, cualquiera que esté libre."),
)
@option(
    "--no-browser",
    is_flag=True,
    help=Text("Print the address, and do not open it.", "Muestra la dirección, sin abrirla."),
)
@shared(JUDGING)
def serve(folder: str, port: int | None, no_browser: bool, **given: Any) -> None:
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
