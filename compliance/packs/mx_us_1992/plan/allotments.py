"""Annex 4, or the Plan that a user gives in its place."""

import re

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import RULES
from compliance.base.text import Text, did_you_mean, fold
from compliance.engine.context import Run
from compliance.inputs.formats.decoding import read_bytes
from compliance.packs.mx_us_1992.plan.entries import Allotment, plain_name
from compliance.packs.mx_us_1992.plan.rows import rows_of

FILE_NAME = "annex-4.csv"

_STRAY = Text(
    "This looks like a Plan, but would not be read. Name it annex-4.csv, or give it with --plan.",
    "Esto parece un Plan, pero no se leería. Llámelo annex-4.csv o indíquelo con --plan.",
)


class Plan:
    def __init__(self, allotments: list[Allotment]) -> None:
        self.allotments = allotments
        self._by_name: dict[tuple[str, str], list[Allotment]] = {}
        for allotment in allotments:
            for name in (allotment.name, f"{allotment.name} {allotment.record.state}"):
                self._by_name.setdefault((allotment.country, plain_name(name)), []).append(allotment)

    def fingerprints(self) -> dict[str, str]:
        """Each allotment's channel and point, by its name. A name that repeats gets a number."""
        found: dict[str, str] = {}
        for allotment in self.allotments:
            name = f"{allotment.name}, {allotment.record.state}, {allotment.country}"
            name += f" ({len(found) + 1})" if name in found else ""
            latitude, longitude = allotment.point
            found[name] = f"{allotment.frequency_khz:g} kHz, {latitude:.6f}° {longitude:.6f}°"
        return found

    def find(self, country: str, name: str, frequency_khz: float | None = None) -> Allotment | None:
        found = self._by_name.get((country, plain_name(name)), [])
        return min(found, key=lambda allotment: allotment.frequency_khz != frequency_khz, default=None)

    def choose(self, name: str) -> Allotment:
        """The allotment that a user names on the command line: `Tijuana`, `Nogales, AZ` or `Nogales MEX`."""
        found = [a for country in ("MEX", "USA") if (a := self.find(country, name))]
        if suffix := re.fullmatch(r"(.+) (mex|mx|usa|us)", fold(name)):
            found += filter(None, [self.find("MEX" if suffix[2][0] == "m" else "USA", suffix[1])])
        if len(found) == 1:
            return found[0]
        if found:
            text = Text(
                "Both countries have that allotment. Write {names}.", "Ambos países la tienen. Escriba {names}."
            )
            raise ComplianceError(text.fill(names=" / ".join(f"'{a.name}, {a.record.state}'" for a in found)))
        text = Text("The Plan has no allotment '{name}'.", "El Plan no tiene la adjudicación '{name}'.").fill(name=name)
        raise ComplianceError(text.then(did_you_mean(name, [allotment.name for allotment in self.allotments])))


def load_plan(run: Run) -> Plan:
    beside_rules = run.rules_folder / FILE_NAME
    if run.options.rules and not run.options.plan:
        pattern = "annex-4*.txt" if beside_rules.exists() else "*.csv*"
        if strays := sorted(run.rules_folder.glob(pattern)):
            raise ComplianceError(_STRAY, Place(str(strays[0])))
    file = run.options.plan or str(beside_rules if beside_rules.exists() else RULES / "mx-us-1992" / FILE_NAME)
    return Plan([Allotment(row, raw) for row, raw in rows_of(file, read_bytes(file))])
