from typing import Any

import click

from compliance.base.text import Text
from compliance.console.decorators import (
    Option,
    PackCommand,
    argument,
    command,
)
from compliance.console.options import BASIC, resolve, shared
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.record_files import FORMATS, destination, force_option, write_records
from compliance.engine.loading import Inputs
from compliance.engine.pack_api.pack import Catalogue, Pack
from compliance.engine.run import prepare


class _InitCommand(PackCommand):
    """It also takes the option that names what the pack's starter fills in."""

    def parameters_for(self, pack: Pack, packs: Catalogue) -> list[click.Parameter]:
        parameters = super().parameters_for(pack, packs)
        if pack.starter_option:
            parameters.insert(0, Option.of_pack(pack.starter_option, name="starter_name"))
        # Released versions took the default pack's option under every pack, so it stays as an alias.
        alias = packs.find(packs.default).starter_option
        if alias and not any(alias.flag in parameter.opts for parameter in parameters):
            parameters.append(Option.of_pack(alias, name="starter_alias", hidden=True))
        return parameters


def _has_suffix(word: str) -> bool:
    """A dot before a space ends an abbreviation in a name."""
    return "." in word.replace(". ", "")


@command(
    "init",
    cls=_InitCommand,
    help=Text(
        "Write a notification to fill in.\n\n"
        "It goes to FILE, in the format that its name ends in, or else to the screen.",
        "Escribe una notificación para rellenar.\n\n"
        "Va a ARCHIVO, en el formato que indica su extensión, o si no a la pantalla.",
    ),
)
@argument("target", Text("[FILE]", "[ARCHIVO]"), required=False)
@force_option
@shared(BASIC, FORMATS)
def init(
    target: str | None,
    force: bool,
    format_: str | None,
    output: str | None,
    starter_name: str | None = None,
    starter_alias: str | None = None,
    **given: Any,
) -> None:
    name = starter_name or starter_alias
    if target and not name and not _has_suffix(target):  # `compliance init NAME`
        name = target
        target = None
    pack, options, _ = resolve(given)
    format_, output = destination(format_, output or target, pack)
    guard_inputs(output, options, ())
    values = pack.starter(prepare(pack, options, Inputs()), name) if pack.starter else {}
    write_records([values], pack, format_, output, options.lang, replace=force, commented=True)
