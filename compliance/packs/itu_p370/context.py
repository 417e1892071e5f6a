"""One run: the curves in use, and the studies to judge."""

from compliance.extension import Run, RunContext
from compliance.packs.itu_p370.checks.method import FieldModel
from compliance.packs.itu_p370.records.study import Study
from compliance.packs.itu_p370.rule_values import P370Values


class P370Context(RunContext):
    rule_values: P370Values

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.method = FieldModel(self.rule_values, self.options.curves)
        self.caveat = self.method.notice
        self.subjects += [Study(record, origin, self.method) for record, origin in run.checked]
