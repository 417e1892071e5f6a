import sys
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, did_you_mean
from compliance.console.decorators import (
    Group,
    argument,
    option,
)
from compliance.console.options import BASIC, resolve, shared
from compliance.console.output import emit, say
from compliance.console.progress import showing_progress
from compliance.output.reference import rule_pages
from compliance.output.text_tables import aligned
from compliance.packs import INSTALLED

rules = Group("rules", help=Text("List, show and test the rules.", "Enumera, muestra y prueba las reglas."))


@rules.command(help=Text("List the packs that are installed.", "Enumera los paquetes instalados."))
@shared(("lang",))
def packs(lang: str | None) -> None:
    rows: list[list[Text | str]] = [[name, INSTALLED.find(name).title] for name in INSTALLED.names()]
    emit("".join(f"{line}\n" for line in aligned(rows, lang or "en")), "text", None)


@rules.command(
    "list",
    help=Text(
        "List every rule, with its severities and its clause.", "Enumera las reglas, con su gravedad y su cláusula."
    ),
)
@shared(BASIC)
def list_rules(**given: Any) -> None:
    pack, options, _ = resolve(given)
    emit(rule_pages.listing(pack.rule_set(options.rules), options.lang), "text", None)


@rules.command(
    help=Text(
        "Show a rule's clause, condition and limits.\n\nID may also name a parameter, a table or a definition.",
        "Muestra la cláusula, la condición y los límites de una regla.\n\n"
        "ID también puede ser un parámetro, una tabla o una definición.",
    )
)
@argument("rule", metavar="ID")
@shared(BASIC)
def show(rule: str, **given: Any) -> None:
    pack, options, _ = resolve(given)
    rule_set = pack.rule_set(options.rules)
    if rule in rule_set.declarations and rule not in rule_set.rules:
        emit(f"{rule_pages.as_declared(rule_set.declarations[rule], rule_set)}\n", "text", None)
        return
    if rule not in rule_set.rules:
        text = Text("There is no rule '{rule}'.", "No existe la regla '{rule}'.").fill(rule=rule)
        raise ComplianceError(text.then(did_you_mean(rule, rule_set.rules)))
    emit(rule_pages.shown(rule_set.rules[rule], rule_set, options.lang), "text", None)


@rules.command(
    help=Text(
        "Run every rule's examples. A rule needs one that passes and one that fails.",
        "Ejecuta los ejemplos de cada regla, que necesita uno que cumpla y otro que no.",
    )
)
@option(
    "--mutate",
    is_flag=True,
    help=Text(
        "Change each number and comparison; list what no example notices.",
        "Cambia cada número y comparación, y enumera lo que ningún ejemplo detecta.",
    ),
)
@option(
    "--only",
    default="",
    metavar=Text("TEXT", "TEXTO"),
    help=Text(
        "With --mutate: only the rule files with this in their names.",
        "Con --mutate: solo los archivos de reglas cuyo nombre contiene esto.",
    ),
)
@shared(BASIC)
def test(mutate: bool, only: str, **given: Any) -> None:
    from compliance.engine.ruletest.examples import Examples
    from compliance.engine.ruletest.mutation import Mutation

    pack, options, _ = resolve(given)
    examples = Examples(pack, options.rules)
    for warning in examples.rule_set.warnings:
        say(f"warning: {warning.say(options.lang)}")
    results = list(examples.run())
    faults = []
    for result in results:
        if result.fault:
            why = f" ({result.why})" if result.why else ""
            faults.append(f"{result.place}: {result.rule}{why}: {result.fault}")
    lines = [*faults, f"{len(results) - len(faults)} passed, {len(faults)} failed"]
    if mutate and not faults:
        with showing_progress() as progress:
            report = Mutation(examples).run(only, progress)
        faults = [f"{gap.place}: {gap.what}" for gap in report.gaps]
        lines += [f"{gap.place}: immaterial: {gap.what}" for gap in report.excused]
        lines += [*faults, f"{report.tried} changes tried, {len(report.excused)} immaterial; {len(faults)} gaps"]
    emit("".join(f"{line}\n" for line in lines), "text", None)
    sys.exit(1 if faults else 0)
