"""Each rule's own tests: `examples/*.yaml` beside the rule files."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import did_you_mean
from compliance.engine.judging import judge, prepare
from compliance.engine.loading import Batch, Inputs, load_record
from compliance.engine.options import Options
from compliance.engine.pack import Pack
from compliance.reading.decoding import read_text
from compliance.reading.document import Document, RawRecord
from compliance.reading.yaml_reader import read_yaml

AS_OF = datetime.date(2027, 1, 15)

_WORST_FIRST = ("error", "undecided", "warning", "note", "skipped", "pass", "silent")
_KEYS = {"rule", "expect", "why", "check", "register", "audit", "as_of", "conductivity", "measured"}


class Result(NamedTuple):
    rule: str
    place: Place
    why: str
    fault: str | None


def _patched(base: Any, change: Any) -> Any:
    """JSON Merge Patch: mappings merge, null removes, and anything else replaces."""
    if not isinstance(change, dict):
        return change
    base = base if isinstance(base, dict) else {}
    merged = base | {key: _patched(base.get(key), value) for key, value in change.items()}
    return {key: value for key, value in merged.items() if value is not None}


class Examples:
    def __init__(self, pack: Pack, stand_in: str | None = None) -> None:
        self.pack, self.stand_in, self.law = pack, stand_in, pack.law(stand_in)
        self.bases: dict[str, Any] = {}
        self.examples: list[RawRecord] = []
        for file in sorted((pack.rules_folder(stand_in) / "examples").glob("*.yaml")):
            read_yaml(document := Document(str(file), read_text(str(file))))
            for entry in document.records:
                if isinstance(entry.data, dict) and set(entry.data) == {"base", "record"}:
                    self.bases[str(entry.data["base"])] = entry.data["record"]
                else:
                    self._validate(entry)
                    self.examples.append(entry)

    def _validate(self, entry: RawRecord) -> None:
        data = entry.data
        if not isinstance(data, dict) or not {"rule", "expect"} <= set(data) <= _KEYS:
            why = f"An example needs rule and expect, and may have {', '.join(sorted(_KEYS - {'rule', 'expect'}))}."
            raise ComplianceError(why, entry.locate())
        for key, allowed in (("rule", list(self.law.rules)), ("expect", _WORST_FIRST)):
            if data[key] not in allowed:
                hint = did_you_mean(str(data[key]), allowed).en
                raise ComplianceError(f"'{data[key]}' is not a known {key}. {hint}", entry.locate((key,)))

    def _record(self, data: Any, entry: RawRecord, seen: tuple[str, ...] = ()) -> Any:
        if not isinstance(data, dict) or "from" not in data:
            return data
        if (name := str(data["from"])) not in self.bases or name in seen:
            raise ComplianceError(f"There is no usable base called '{name}'.", entry.locate())
        return _patched(self._record(self.bases[name], entry, (*seen, name)), data | {"from": None})

    def _fault(self, entry: RawRecord) -> str | None:
        data = entry.data
        options = Options(pack=self.pack.name, rules=self.stand_in, all=True, as_of=AS_OF)
        try:
            as_of = datetime.date.fromisoformat(data.get("as_of", str(AS_OF)))
            ground, measured = (float(data[key]) if key in data else None for key in ("conductivity", "measured"))
        except (TypeError, ValueError) as error:
            raise ComplianceError(str(error), entry.locate()) from None
        plan = str(Path(entry.document.file).parent / str(data["audit"])) if data.get("audit") else None
        options = replace(options, as_of=as_of, conductivity=ground, plan=plan)
        inputs = Inputs()
        for key in {"check", "register"} & set(data):
            records = data[key] if isinstance(data[key], list) else [data[key]]
            raws = [RawRecord(entry.document, self._record(record, entry), entry.start, {}) for record in records]
            batch = Batch([load_record(raw, self.pack, options) for raw in raws])
            setattr(inputs, "checked" if key == "check" else key, batch)
        report = judge(self.pack, prepare(self.pack, options, inputs, audit="audit" in data), inputs).report
        broken = [f for f in report.findings if f.rule == "schema" != data["rule"] and f.severity == "error"]
        if broken or report.exit_code == 2:
            broken += [finding for finding in report.findings if finding.severity == "undecided"]
            return f"could not be checked: {broken[0].message if broken else 'it has no record'}"
        findings = [finding for finding in report.findings if finding.rule == data["rule"]]
        worst = min((finding.severity for finding in findings), key=_WORST_FIRST.index, default="silent")
        if worst != data["expect"]:
            return f"expected {data['expect']}, found {worst}"
        values = [f.measured.value for f in findings if f.measured and f.severity == worst]
        last_digit = 10.0 ** -len(str(data.get("measured")).partition(".")[2])
        if measured is not None and not any(abs(value - measured) <= last_digit for value in values):
            return f"expected to measure {measured}, found {', '.join(f'{value:.4f}' for value in values) or 'nothing'}"
        return None

    def run(self) -> Iterator[Result]:
        for rule in self.law.rules.values():
            examples = [entry for entry in self.examples if entry.data["rule"] == rule.id]
            for entry in examples:
                yield Result(rule.id, entry.locate(), str(entry.data.get("why", "")), self._fault(entry))
            kinds = {entry.data["expect"] in ("pass", "silent") for entry in examples}
            for lacking in {True, False} - kinds:
                yield Result(rule.id, rule.node.place, "", f"has no example that {'passes' if lacking else 'fails'}")
