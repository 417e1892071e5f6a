import sys
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, did_you_mean
from compliance.cli.options import BASIC, resolve, shared
from compliance.cli.output import emit
from compliance.reporting import rule_pages


@click.group("rules")
def command() -> None:
    """List, show and test the rules."""


@command.command("list")
@shared(BASIC)
def list_rules(**given: Any) -> None:
    """List every rule, with its severities and its clause."""
    pack, options, _ = resolve(given)
    emit(rule_pages.listing(pack.law(options.rules), options.lang), "text", None)


@command.command()
@click.argument("rule", metavar="ID")
@shared(BASIC)
def show(rule: str, **given: Any) -> None:
    """Show a rule's clause, condition and limits."""
    pack, options, _ = resolve(given)
    law = pack.law(options.rules)
    if rule not in law.rules:
        text = Text("There is no rule '{rule}'.", "No existe la regla '{rule}'.").fill(rule=rule)
        raise ComplianceError(text.then(did_you_mean(rule, law.rules)))
    emit(rule_pages.shown(law.rules[rule], law, options.lang), "text", None)


@command.command()
@shared(BASIC)
def test(**given: Any) -> None:
    """Run every rule's examples. A rule needs one that passes and one that fails."""
    from compliance.engine.examples import Examples

    pack, options, _ = resolve(given)
    results = list(Examples(pack, options.rules).run())
    faults = [f"{r.place}: {r.rule}{f' ({r.why})' if r.why else ''}: {r.fault}\n" for r in results if r.fault]
    emit("".join(faults) + f"{len(results) - len(faults)} passed, {len(faults)} failed\n", "text", None)
    sys.exit(1 if faults else 0)
