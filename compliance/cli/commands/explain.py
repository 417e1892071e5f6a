import sys
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean
from compliance.console.decorators import (
    FILE,
    PackCommand,
    argument,
    command,
    option,
)
from compliance.console.options import JUDGING, output_format, resolve, shared
from compliance.console.output import emit, say
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.explanation import explain
from compliance.engine.run import judge_paths
from compliance.output.explain.as_data import as_data
from compliance.output.explain.as_text import as_text
from compliance.output.formats.json_report import dumps
from compliance.output.wording import place_of

FORMATS = ("text", "json")

_NO_RULE = Text("There is no rule '{rule}'.", "No existe la regla '{rule}'.")
_NO_RECORD = Text("There is no record '{name}' here.", "Aquí no hay una ficha '{name}'.")


@command(
    "explain",
    cls=PackCommand,
    help=Text(
        "Say why each rule applied or did not, and why it came out as it did.\n\n"
        "With RULE, which may also be `category` or `procedure`, it gives every condition with its values and "
        "every limit with its clause. It exits 0 whatever the verdict, and 2 if something could not be checked.",
        "Dice por qué se aplicó o no cada regla, y a qué se debe su resultado.\n\n"
        "Con REGLA, que también puede ser `category` o `procedure`, da cada condición con sus valores y cada "
        "límite con su cláusula. La salida es 0 con cualquier veredicto, y 2 si algo no se pudo revisar.",
    ),
)
@argument("file", FILE)
@argument("rule", Text("[RULE]", "[REGLA]"), required=False)
@option(
    "--record",
    metavar="ID",
    help=Text("Only this record, if the file has several.", "Solo esta ficha, si el archivo tiene varias."),
)
@option(
    "--each",
    is_flag=True,
    default=None,
    help=Text("Hide the file's records from each other.", "Juzga cada ficha del archivo sin las demás."),
)
@shared(JUDGING, FORMATS)
def explain_records(
    file: str, rule: str | None, record: str | None, format_: str | None, output: str | None, **given: Any
) -> None:
    pack, options, _ = resolve(given | {"all": True})
    format_ = output_format(format_, output, FORMATS)
    guard_inputs(output, options, [file])
    rule_set = pack.rule_set(options.rules)
    explainable = [*rule_set.rules, *(label for label in pack.labels if label in rule_set.declarations)]
    if rule is not None and rule not in explainable:
        raise ComplianceError(_NO_RULE.fill(rule=rule).then(did_you_mean(rule, explainable)))
    with showing_progress() as progress:
        judgement = judge_paths(pack, options, [file], progress)
        records = judgement.report.records
        chosen = [
            index for index, result in enumerate(records) if record is None or result.id.casefold() == record.casefold()
        ]
        explanations = [explain(judgement, index, rule) for index in chosen]
    for finding in judgement.report.findings:
        if finding.record_index is None and finding.severity in ("error", "warning"):
            say(f"{place_of(finding)}: {finding.message}")
    if records and not chosen:
        raise ComplianceError(_NO_RECORD.fill(name=record), Place(file))
    if format_ == "json":
        emit(dumps(as_data(explanations, judgement)), format_, output)
    elif explanations:
        emit(as_text(explanations, judgement, rule), format_, output)
    sys.exit(2 if judgement.report.exit_code == 2 else 0)
