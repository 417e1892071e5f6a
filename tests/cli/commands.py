"""Every command of the program, as the words that name it."""

from compliance.cli.options_page import commands_under, context_of

__all__ = ["COMMANDS", "context_of"]

COMMANDS = list(commands_under())
