"""Declaring a command whose help and usage errors are in both languages. Each decorator stands for click's own."""

import copy
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Self

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.console.lookahead import chosen_pack, current_language
from compliance.console.patterns import expand

if TYPE_CHECKING:
    from compliance.engine.config.options import PackOption
    from compliance.engine.pack_api.pack import Catalogue, Pack

# What a pack needs to declare a command.
__all__ = [
    "Number",
    "PackCommand",
    "argument",
    "bad_value",
    "command",
    "current_language",
    "language_option",
    "option",
    "usage_error",
]

Decorator = Callable[[Callable[..., Any]], Any]

FILE = Text("FILE", "ARCHIVO")
PATHS = Text("PATH...", "RUTA...")

_INPUT_ARGUMENTS = ("file", "path", "paths")
"""An argument with one of these names is something to read, and so may be a pattern."""

_SEVERAL_FILES = Text(
    "{pattern} matches {count} files. Name one of them.", "{pattern} coincide con {count} archivos. Indique uno solo."
)
_OUT_OF_RANGE = Text(
    "{value} is not a number from {low:g} to {high:g}.", "{value} no es un número de {low:g} a {high:g}."
)
_OUT_OF_OPEN_RANGE = Text(
    "{value} is not a number above {low:g} and up to {high:g}.",
    "{value} no es un número mayor que {low:g} y de hasta {high:g}.",
)


def _english(words: Text | str | None) -> str | None:
    return words.en if isinstance(words, Text) else words


def _spanish(words: Text | str | None) -> str | None:
    return words.es if isinstance(words, Text) else None


class Option(click.Option):
    """click gets the English. Here and in the classes below, the Spanish is kept beside it for the help page."""

    def __init__(
        self, flags: Sequence[str], help: Text | str | None = None, metavar: Text | str | None = None, **keywords: Any
    ) -> None:
        super().__init__(flags, help=_english(help), metavar=_english(metavar), **keywords)
        self.spanish_help = _spanish(help)
        self.spanish_metavar = _spanish(metavar)

    @classmethod
    def of_pack(cls, declared: "PackOption", *, name: str | None = None, hidden: bool = False) -> "Option":
        """`name` is the keyword under which the command gets the value, if not the option's own."""
        return cls(
            [declared.flag, name] if name else [declared.flag],
            is_flag=declared.kind == "flag",
            default=None,
            metavar=declared.metavar,
            help=declared.help,
            hidden=hidden,
        )


class Argument(click.Argument):
    def __init__(self, *arguments: Any, metavar: Text | str | None = None, **keywords: Any) -> None:
        super().__init__(*arguments, metavar=_english(metavar), **keywords)
        self.spanish_metavar = _spanish(metavar)

    def type_cast_value(self, ctx: click.Context, value: Any) -> Any:
        if self.name in _INPUT_ARGUMENTS and isinstance(value, str):
            files = expand([value])
            if len(files) > 1:
                raise bad_value(_SEVERAL_FILES.fill(pattern=quoted(value), count=len(files)))
            value = files[0]
        elif self.name in _INPUT_ARGUMENTS and self.nargs == -1 and isinstance(value, tuple):
            value = expand(value)
        return super().type_cast_value(ctx, value)


class Command(click.Command):
    def __init__(self, *arguments: Any, help: Text | str | None = None, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.help = _english(help)
        self.spanish_help = _spanish(help)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta.setdefault("arguments", list(args))  # the outermost command has the whole line
        return super().parse_args(ctx, args)

    def with_summary(self, summary: Text) -> Self:
        """A copy whose help has another first paragraph."""

        def replaced(help_: str | None, first: str) -> str:
            return "\n\n".join([first, *(help_ or "").split("\n\n")[1:]])

        changed = copy.copy(self)
        changed.help = replaced(self.help, summary.en)
        changed.spanish_help = replaced(self.spanish_help, summary.es)
        return changed


class Group(Command, click.Group):
    command_class = Command


class PackCommand(Command):
    """A command that also takes a pack's own options: those of `pack`, or else those of the pack that the user chose.

    Its help offers only what that pack accepts.
    """

    def __init__(self, *arguments: Any, pack: str | None = None, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self._pack_name = pack

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        packs: Catalogue = ctx.meta["packs"]
        pack = packs.find(self._pack_name) if self._pack_name else chosen_pack(ctx)
        parameters = self.parameters_for(pack, packs)
        known = {*ctx.help_option_names, *(flag for parameter in parameters for flag in parameter.opts)}
        unknown = {word.partition("=")[0] for word in args if word.startswith("--")} - known
        if unknown and not self._pack_name:
            parameters += _options_of_other_packs(packs, unknown)
        ctx.meta["parameters"] = parameters
        return super().parse_args(ctx, args)

    def parameters_for(self, pack: "Pack", packs: "Catalogue") -> list[click.Parameter]:
        parameters: list[click.Parameter] = [Option.of_pack(declared) for declared in pack.options]
        for parameter in self.params:
            if isinstance(parameter, click.Option) and parameter.name == "register" and "register" not in pack.uses:
                parameter = _hidden(parameter)
            parameters.append(parameter)
        return parameters

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        help_option = self.get_help_option(ctx)
        return [*ctx.meta.get("parameters", self.params), *([help_option] if help_option else [])]


def _hidden(parameter: click.Option) -> click.Parameter:
    hidden = copy.copy(parameter)
    hidden.hidden = True
    return hidden


def _options_of_other_packs(packs: "Catalogue", flags: set[str]) -> list[click.Parameter]:
    """They are parsed, so that the error can say that the pack has no use for them.

    And the hook and `serve` find settings of their own, which may name a pack that does use them.
    """
    found: dict[str, click.Parameter] = {}
    for name in packs.names():
        with suppress(ComplianceError):  # a pack that does not load says so when it is asked for
            for declared in packs.find(name).options:
                if declared.flag in flags:
                    found[declared.flag] = Option.of_pack(declared, hidden=True)
    return list(found.values())


class Number(click.FloatRange):
    """An option's type. Unlike click's own range, it refuses NaN."""

    name = "number"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        with suppress(click.BadParameter):
            number = super().convert(value, param, ctx)
            if not math.isnan(number):
                return number
        refusal = _OUT_OF_OPEN_RANGE if self.min_open else _OUT_OF_RANGE
        raise bad_value(refusal.fill(value=quoted(value), low=self.min, high=self.max))


def command(
    name: str | None = None, *, help: Text, cls: type[Command] = Command, **keywords: Any
) -> Callable[[Callable[..., Any]], Command]:
    """A blank line in `help` starts a paragraph, and the first paragraph is the summary in a list of commands."""
    return click.command(name, cls=cls, help=help, **keywords)


def option(*flags: str, help: Text | None = None, metavar: Text | str | None = None, **keywords: Any) -> Decorator:
    return click.option(*flags, cls=Option, help=help, metavar=metavar, **keywords)


def argument(name: str, metavar: Text | str | None = None, **keywords: Any) -> Decorator:
    return click.argument(name, cls=Argument, metavar=metavar, **keywords)


def language_option(*, expose_value: bool = False) -> Decorator:
    """`--lang`. The command learns the language from `current_language`."""
    return option(
        "--lang",
        type=click.Choice(["en", "es"]),
        expose_value=expose_value,
        help=Text("English, or español.", "Español, o English."),
    )


def usage_error(text: Text) -> click.UsageError:
    """To be raised for options that do not go together."""
    return click.UsageError(text.say(current_language()))


def bad_value(text: Text, flag: str | None = None) -> click.BadParameter:
    """To be raised for the value of one option. In an option's type or callback, click supplies the flag."""
    return click.BadParameter(text.say(current_language()), param_hint=flag)
