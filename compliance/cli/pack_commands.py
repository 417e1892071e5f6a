"""The commands that packs declare, found by name and imported only to be used."""

from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module

import click

from compliance.base.errors import ComplianceError
from compliance.packs import INSTALLED

_GROUPS = {"suggest": "Find what would pass.", "calc": "Compute fields, patterns and contours, as the rules do."}


def _declared() -> Iterator[tuple[str, str]]:
    """Each command's words and home, the first pack's first. A pack that does not load says so when it is asked for."""
    yield from INSTALLED.find(INSTALLED.default).commands.items()
    for name in INSTALLED.names()[1:]:
        with suppress(ComplianceError):
            yield from INSTALLED.find(name).commands.items()


def names_under(*words: str) -> list[str]:
    """The next word of each declared command that starts with these."""
    paths = (tuple(path.split()) for path, _ in _declared())
    return list(dict.fromkeys(path[len(words)] for path in paths if path[: len(words)] == words and path != words))


def find_command(*words: str) -> click.Command | None:
    for path, home in _declared():
        if tuple(path.split()) == words:
            module, _, attribute = home.partition(":")
            command: click.Command = getattr(import_module(module), attribute)
            return command
        if len(words) == 1 and path.startswith(f"{words[0]} "):
            return _Group(words[0], help=_GROUPS.get(words[0]))
    return None


class _Group(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return names_under(str(self.name))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return find_command(str(self.name), cmd_name)
