"""`reply`: the letters of a coordination."""

import sys
from typing import Any

import click

from compliance.base.text import Text
from compliance.console.decorators import FILE, PackCommand, argument, command, current_language, option
from compliance.console.options import REPORTING, output_format, resolve, shared
from compliance.console.output import SCREEN, emit, say
from compliance.console.overwrite_guard import guard_existing, guard_inputs
from compliance.console.progress import showing_progress
from compliance.output.formats import text
from compliance.packs.mx_us_1992.letters.letter import FORMATS, KINDS, Kind
from compliance.packs.mx_us_1992.pack import PACK

OPTIONS = [name for name in REPORTING if name != "pack"]

_FOLDER = Text("DIR", "CARPETA")
_WROTE = Text("Wrote {file}.", "Se escribió {file}.")
_COPIED = Text(
    "The templates are in {folder}. Edit them, and name that folder with --templates.",
    "Las plantillas están en {folder}. Edítelas e indique esa carpeta con --templates.",
)


def _copy_templates(ctx: click.Context, _: click.Parameter, folder: str | None) -> None:
    """Like --help, it needs no other argument."""
    if folder is None or ctx.resilient_parsing:
        return
    from compliance.packs.mx_us_1992.letters.wording import copy_templates

    ctx.meta["lang"] = current_language()
    copy_templates(folder)
    say(_COPIED.fill(folder=folder).say(ctx.meta["lang"]))
    ctx.exit()


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "Draft an acceptance, an objection, a reminder or a request for more time.\n\n"
        "The letter is dated --as-of. Exit 1, with no letter, says that the verdict does not bear it out; "
        "--allow-undecided does not change that.",
        "Redacta una conformidad, una objeción, un nuevo requerimiento o una solicitud de plazo adicional.\n\n"
        "El oficio lleva la fecha de --as-of. La salida 1, sin oficio, indica que el veredicto no lo respalda; "
        "--allow-undecided no lo cambia.",
    ),
)
@argument("file", FILE)
@option("--as", "kind", required=True, type=click.Choice(KINDS), help=Text("Which letter.", "Qué oficio."))
@option(
    "--record",
    metavar=Text("CALL_SIGN[@DATE]", "DISTINTIVO[@FECHA]"),
    help=Text(
        "Which station, if the file has several. Its latest notification is meant, or the one of that date.",
        "Qué estación, si el archivo tiene varias. Se toma su última notificación, o la de esa fecha.",
    ),
)
@option(
    "--force",
    is_flag=True,
    help=Text(
        "Accept a record that does not pass, or object to one with no error. The letter says so.",
        "Acepta una ficha no aprobada u objeta una sin errores. El oficio lo hace constar.",
    ),
)
@option("--templates", metavar=_FOLDER, help=Text("Wording of your own.", "Plantillas con redacción propia."))
@option(
    "--copy-templates",
    metavar=_FOLDER,
    is_eager=True,
    expose_value=False,
    callback=_copy_templates,
    help=Text("Copy the shipped templates there, and exit.", "Copia ahí las plantillas incluidas y termina."),
)
@shared(OPTIONS, FORMATS)
def reply(
    file: str,
    kind: Kind,
    record: str | None,
    force: bool,
    templates: str | None,
    format_: str | None,
    output: str | None,
    **given: Any,
) -> None:
    from compliance.packs.mx_us_1992.letters.draft import LetterRefused, draft_letter

    pack, options, _ = resolve(given | {"pack": PACK.name})
    guard_inputs(output, options, [file])
    format_ = output_format(format_, output, FORMATS)
    try:
        with showing_progress() as progress:
            letter = draft_letter(pack, options, file, kind, record, force, templates=templates, progress=progress)
    except LetterRefused as refusal:
        click.echo(text.write(refusal.judgement), err=True)
        say(refusal.say(options.lang))
        sys.exit(1)
    guard_existing(output)  # again: a long run leaves time to save something there
    emit(letter.write(format_), format_, output)
    if output not in SCREEN:
        for caution in letter.cautions:
            say(caution)
        say(_WROTE.fill(file=output).say(options.lang))
