"""Every command of the program, as the words that name it."""

import click

from compliance.cli import cli


def context_of(words):
    ctx = cli.make_context("compliance", list(words), resilient_parsing=True)
    for word in words:
        ctx = ctx.command.get_command(ctx, word).make_context(word, [], ctx, resilient_parsing=True)
    return ctx


def _commands_under(words):
    yield words
    ctx = context_of(words)
    if isinstance(ctx.command, click.Group):
        for name in ctx.command.list_commands(ctx):
            yield from _commands_under((*words, name))


COMMANDS = list(_commands_under(()))
