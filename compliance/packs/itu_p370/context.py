"""One run: the curves in use, and the studies to judge."""

from compliance.extension import Run, RunContext, Text
from compliance.packs.itu_p370.checks.method import FieldModel
from compliance.packs.itu_p370.records.study import Study
from compliance.packs.itu_p370.rule_values import P370Values

_TRUSTED = Text(
    "Taken on trust: the sites, ERPs, heights and profiles; where there is land and sea; the climate; the minimum "
    "field; and each interferer's ratio, path and discrimination. Harm to the interferers is not judged.",
    "Se dan por ciertos: los sitios, las PRA, las alturas y los perfiles; dónde hay tierra y mar; el clima; el campo "
    "mínimo; y la relación, el trayecto y la discriminación de cada interferente. No se juzga el daño a los "
    "interferentes.",
)


class P370Context(RunContext):
    rule_values: P370Values

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.method = FieldModel(self.rule_values, self.options.curves)
        self.caveat = self.method.notice
        self.assume(_TRUSTED)
        self.subjects += [Study(record, origin, self.method) for record, origin in run.checked]
