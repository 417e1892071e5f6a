"""For packs: commands of their own, with help in both languages."""

from compliance.console.decorators import argument, command, current_language, language_option, option

__all__ = ["argument", "command", "current_language", "language_option", "option"]
