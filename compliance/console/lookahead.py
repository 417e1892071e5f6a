"""The language and the pack of a run, as help and usage errors need them: before click has parsed the command line.

Nothing here refuses anything. A faulty value is passed over, and is reported when the command reads it in earnest.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

import click

from compliance.base.errors import ComplianceError
from compliance.engine.config.settings_location import find_config

if TYPE_CHECKING:
    from compliance.engine.pack_api.pack import Catalogue, Pack


def split_off(flag: str, arguments: Sequence[str]) -> tuple[str | None, list[str]]:
    """An option's last value, and the other arguments."""
    value = None
    others = []
    remaining = iter(arguments)
    for argument in remaining:
        if argument == flag:
            value = next(remaining, None)
        elif argument.startswith(f"{flag}="):
            value = argument.partition("=")[2]
        else:
            others.append(argument)
    return value, others


def _chosen(ctx: click.Context, name: str) -> str | None:
    """The option `--name`, or else the setting of that name."""
    arguments = ctx.meta.get("arguments", ())
    value, _ = split_off(f"--{name}", arguments)
    if value is not None:
        return value
    config = split_off("--config", arguments)[0] or find_config()
    if config is None:
        return None
    from compliance.engine.config.settings_file import peek_setting

    return peek_setting(config, name)


def current_language() -> str:
    """`en` or `es`: the language in which the running command speaks."""
    ctx = click.get_current_context()
    language = ctx.meta.get("lang") or _chosen(ctx, "lang")
    return "es" if language == "es" else "en"


def chosen_pack(ctx: click.Context) -> "Pack":
    packs: Catalogue = ctx.meta["packs"]
    with suppress(ComplianceError):
        return packs.find(_chosen(ctx, "pack") or packs.default)
    return packs.find(packs.default)
