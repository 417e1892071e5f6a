import sys
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, did_you_mean
from compliance.console.options import BASIC, resolve, shared
from compliance.console.output import emit, say
from compliance.console.progress import showing_progress
from compliance.output.reference import rule_pages
from compliance.output.text_tables import aligned
from compliance.packs import INSTALLED


@click.group("rules")
def command() -> None:
    """List, show and test the rules."""


@command.command()
@shared(("lang",))
def packs(lang: str | None) -> None:
    """List the packs that are installed."""
    rows: list[list[Text | str]] = [[name, INSTALLED.find(name).title] for name in INSTALLED.names()]
    emit("".join(f"{line}\n" for line in aligned(rows, lang or "en")), "text", None)


@command.command("list")
@shared(BASIC)
def list_rules(**given: Any) -> None:
    """List every rule, with its severities and its clause."""
    pack, options, _ = resolve(given)
    emit(rule_pages.listing(pack.rule_set(options.rules), options.lang), "text", None)


@command.command()
@click.argument("rule", metavar="ID")
@shared(BASIC)
def show(rule: str, **given: Any) -> None:
    """Show a rule's clause, condition and limits."""
    pack, options, _ = resolve(given)
    rule_set = pack.rule_set(options.rules)
    if rule not in rule_set.rules:
        text = Text("There is no rule '{rule}'.", "No existe la regla '{rule}'.").fill(rule=rule)
        raise ComplianceError(text.then(did_you_mean(rule, rule_set.rules)))
    emit(rule_pages.shown(rule_set.rules[rule], rule_set, options.lang), "text", None)


@command.command()
@click.option("--mutate", is_flag=True, help="Change each number and comparison; list what no example notices.")
@click.option("--only", default="", metavar="TEXT", help="With --mutate: only the rule files with this in their names.")
@shared(BASIC)
def test(mutate: bool, only: str, **given: Any) -> None:
    """Run every rule's examples. A rule needs one that passes and one that fails."""
    from compliance.engine.ruletest.examples import Examples
    from compliance.engine.ruletest.mutation import Mutation

    pack, options, _ = resolve(given)
    examples = Examples(pack, options.rules)
    for warning in examples.rule_set.warnings:
        say(f"warning: {warning.say(options.lang)}")
    results = list(examples.run())
    faults = [f"{r.place}: {r.rule}{f' ({r.why})' if r.why else ''}: {r.fault}" for r in results if r.fault]
    lines = [*faults, f"{len(results) - len(faults)} passed, {len(faults)} failed"]
    if mutate and not faults:
        with showing_progress() as progress:
            report = Mutation(examples).run(only, progress)
        faults = [f"{gap.place}: {gap.what}" for gap in report.gaps]
        lines += [f"{gap.place}: immaterial: {gap.what}" for gap in report.excused]
        lines += [*faults, f"{report.tried} changes tried, {len(report.excused)} immaterial; {len(faults)} gaps"]
    emit("".join(f"{line}\n" for line in lines), "text", None)
    sys.exit(1 if faults else 0)
