import sys
from typing import Any

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean
from compliance.console.options import JUDGING, PackCommand, output_format, resolve, shared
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
_NO_RECORD = Text("There is no record '{name}' here.", "Aquí no hay un registro '{name}'.")


@click.command("explain", cls=PackCommand)
@click.argument("file")
@click.argument("rule", required=False)
@click.option("--record", metavar="ID", help="Only this record, if the file has several.")
@click.option("--each", is_flag=True, default=None, help="Hide the file's records from each other.")
@shared(JUDGING, FORMATS)
def command(
    file: str, rule: str | None, record: str | None, format_: str | None, output: str | None, **given: Any
) -> None:
    """Say why each rule applied or did not, and why it came out as it did.

    With RULE, which may also be `category` or `procedure`, it gives every condition with its values and every limit
    with its clause. It exits 0 whatever the verdict, and 2 if something could not be checked.
    """
    pack, options, _ = resolve(given | {"all": True})
    format_ = output_format(format_, output, FORMATS)
    guard_inputs(output, options, [file])
    rule_set = pack.rule_set(options.rules)
    subjects = [*rule_set.rules, *(label for label in pack.labels if label in rule_set.declarations)]
    if rule is not None and rule not in subjects:
        raise ComplianceError(_NO_RULE.fill(rule=rule).then(did_you_mean(rule, subjects)))
    with showing_progress() as progress:
        judgement = judge_paths(pack, options, [file], progress)
        records = judgement.report.records
        chosen = [n for n, found in enumerate(records) if record is None or found.id.casefold() == record.casefold()]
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
