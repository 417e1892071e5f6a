"""The commands that packs declare, found by name and imported only to be used."""

from collections.abc import Iterator
from contextlib import suppress
from pkgutil import resolve_name

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import Group
from compliance.engine.pack_api.pack import Pack
from compliance.packs import INSTALLED

_GROUPS = {
    "suggest": Text("Find what would pass.", "Busca lo que cumpliría."),
    "calc": Text(
        "Compute fields, patterns and contours, as the rules do.",
        "Calcula campos, diagramas y contornos, igual que las reglas.",
    ),
}


def _packs() -> Iterator[Pack]:
    """The default pack first. Another that does not load is left out here, and says so when it is asked for."""
    yield INSTALLED.find(INSTALLED.default)
    for name in INSTALLED.names()[1:]:
        with suppress(ComplianceError):
            yield INSTALLED.find(name)


def _declared() -> Iterator[tuple[tuple[str, ...], str]]:
    """Each command's words, and its `module:attribute`."""
    for pack in _packs():
        for words, entry_point in pack.commands.items():
            yield tuple(words.split()), entry_point


def names_under(*group: str) -> list[str]:
    """The next word of each declared command that starts with these."""
    depth = len(group)
    names = [words[depth] for words, _ in _declared() if len(words) > depth and words[:depth] == group]
    return list(dict.fromkeys(names))


def find_command(*wanted: str) -> click.Command | None:
    for words, entry_point in _declared():
        if words == wanted:
            command: click.Command = resolve_name(entry_point)
            return command
        if words[:1] == wanted:
            return _Group(words[0], help=_GROUPS.get(words[0]))
    return None


class _Group(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return names_under(str(self.name))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return find_command(str(self.name), cmd_name)
