"""Each rule's own tests: `examples/*.yaml` beside the rule files."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import did_you_mean
from compliance.engine.config.options import Options
from compliance.engine.loading import Batch, Inputs, load_record
from compliance.engine.pack_api.pack import Pack
from compliance.engine.report import Finding
from compliance.engine.run import Judgement, judge, prepare
from compliance.inputs.document import Document, RawRecord
from compliance.inputs.formats.decoding import read_text
from compliance.inputs.formats.yaml_reader import read_yaml
from compliance.language.rule_set import RuleSet

AS_OF = datetime.date(2027, 1, 15)

_WORST_FIRST = ("error", "undecided", "warning", "note", "skipped", "pass", "silent")
_INPUTS = ("why", "check", "register", "listed", "audit", "as_of", "other", "period")
_EXPECTATIONS = ("measured", "limit", "cites", "at_stake", "says", "evidence")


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


def _agrees(written: Any, found: Any) -> bool:
    """A number agrees to one in its last written digit, and anything else letter for letter, case aside."""
    if isinstance(found, bool) or not isinstance(found, int | float):
        return str(written).lower() == str(found).lower()
    last_digit = 10.0 ** -len(str(written).partition(".")[2])
    try:
        return abs(found - float(written)) < last_digit
    except ValueError:
        return False


def _observed(finding: Finding) -> dict[str, Any]:
    """A finding under the keys that an example may expect of it."""
    return {
        "measured": finding.measured and finding.measured.value,
        "limit": finding.limit and finding.limit.value,
        "cites": finding.citation,
        "at_stake": finding.at_stake,
        "says": f"{finding.message} {finding.remedy or ''}",
        **{f"evidence.{name}": value for name, value in finding.evidence.items()},
    }


class Example:
    """One entry of an examples file: some records, and what one rule is expected to find in them."""

    def __init__(self, entry: RawRecord, examples: "Examples") -> None:
        self.entry = entry
        self.data = entry.data
        self.pack = examples.pack
        self._examples = examples
        allowed = {*_INPUTS, *_EXPECTATIONS, *self.pack.labels, *(option.name for option in self.pack.options)}
        if not isinstance(self.data, dict) or not {"rule", "expect"} <= set(self.data) <= {"rule", "expect", *allowed}:
            why = f"An example needs rule and expect, and may have {', '.join(sorted(allowed))}."
            raise ComplianceError(why, entry.locate())
        for key, choices in (("rule", list(examples.rule_set.rules)), ("expect", _WORST_FIRST)):
            if self.data[key] not in choices:
                hint = did_you_mean(str(self.data[key]), choices).en
                raise ComplianceError(f"'{self.data[key]}' is not a known {key}. {hint}", entry.locate((key,)))
        self.rule: str = self.data["rule"]

    @cached_property
    def options(self) -> Options:
        given = {option.name: self.data.get(option.name) for option in self.pack.options}
        if self.data.get("audit") and self.pack.audited:
            given[self.pack.audited] = self.data["audit"]
        folder = str(Path(self.entry.document.file).parent)
        try:
            as_of = datetime.date.fromisoformat(self.data.get("as_of", str(AS_OF)))
            values = {option.name: option.typed(given[option.name], folder) for option in self.pack.options}
        except (TypeError, ValueError) as error:
            raise ComplianceError(str(error), self.entry.locate()) from None
        return replace(Options(self.pack.name, self._examples.stand_in, all=True, as_of=as_of), pack_options=values)

    def _batch(self, key: str) -> Batch:
        written = self.data.get(key) or []
        if not isinstance(written, list):
            written = [written]
        records = [self._examples.record(record, self.entry) for record in written]
        document = self.entry.document
        if key == "register" and self.data.get("listed"):
            document = replace(document, is_listing=True)
        raws = [RawRecord(document, record, self.entry.start, {}) for record in records]
        return Batch([load_record(raw, self.pack, self.options) for raw in raws])

    @cached_property
    def inputs(self) -> Inputs:
        return Inputs(self._batch("check"), self._batch("register"))

    def judged(self, rule_set: RuleSet, *, own_rule_only: bool = False) -> Judgement:
        context = prepare(self.pack, self.options, self.inputs, audit="audit" in self.data, rule_set=rule_set)
        if own_rule_only:
            context.rules = [rule_set.rules[self.rule]]
        return judge(self.pack, context, self.inputs)

    def fault(self, judgement: Judgement) -> str | None:
        """How the judgement departs from what the example expects, if it does."""
        data = self.data
        report = judgement.report
        broken = [f for f in report.findings if f.rule == "schema" and f.severity == "error" and self.rule != "schema"]
        if broken or report.exit_code == 2:
            broken += [finding for finding in report.findings if finding.severity == "undecided"]
            return f"could not be checked: {broken[0].message if broken else 'it has no record'}"
        for label in self.pack.labels:
            if label not in data:
                continue
            found = report.records[-1].label(label)
            if found != data[label]:
                return f"expected the {label} {data[label]}, found {found}"
        findings = [finding for finding in report.findings if finding.rule == self.rule]
        for key in ("other", "period"):
            if key in data:
                findings = [finding for finding in findings if getattr(finding, key) == data[key]]
        worst = min((finding.severity for finding in findings), key=_WORST_FIRST.index, default="silent")
        if worst != data["expect"]:
            return f"expected {data['expect']}, found {worst}"
        return self._mismatch([_observed(finding) for finding in findings if finding.severity == worst])

    def _mismatch(self, candidates: list[dict[str, Any]]) -> str | None:
        """One finding must have all that is expected of it."""
        wanted = {key: self.data[key] for key in _EXPECTATIONS if key in self.data}
        evidence = wanted.pop("evidence", {})
        if not isinstance(evidence, dict):
            raise ComplianceError("evidence must map names to values.", self.entry.locate(("evidence",)))
        wanted |= {f"evidence.{name}": value for name, value in evidence.items()}
        for key, value in wanted.items():
            found = [candidate.get(key) for candidate in candidates]
            fits = [str(value) in one if key == "says" and one else _agrees(value, one) for one in found]
            if not any(fits):
                shown = ", ".join(f"{one:.4f}" if isinstance(one, float) else str(one) for one in found)
                return f"expected {key} {value}, found {shown or 'nothing'}"
            candidates = [candidate for candidate, fit in zip(candidates, fits, strict=True) if fit]
        return None


class Examples:
    """All the examples of a pack, or of the rules that `--rules` puts in its place."""

    def __init__(self, pack: Pack, stand_in: str | None = None) -> None:
        self.pack = pack
        self.stand_in = stand_in
        self.rule_set = pack.rule_set(stand_in)
        self.bases: dict[str, Any] = {}
        self.examples: list[Example] = []
        for file in sorted((pack.rules_folder(stand_in) / "examples").glob("*.yaml")):
            document = Document(str(file), read_text(str(file)))
            read_yaml(document)
            for entry in document.records:
                if isinstance(entry.data, dict) and set(entry.data) == {"base", "record"}:
                    self.bases[str(entry.data["base"])] = entry.data["record"]
                else:
                    self.examples.append(Example(entry, self))

    def record(self, data: Any, entry: RawRecord, seen: tuple[str, ...] = ()) -> Any:
        """A record with its `from` filled in."""
        if not isinstance(data, dict) or "from" not in data:
            return data
        name = str(data["from"])
        if name not in self.bases or name in seen:
            raise ComplianceError(f"There is no usable base called '{name}'.", entry.locate())
        return _patched(self.record(self.bases[name], entry, (*seen, name)), data | {"from": None})

    def run(self) -> Iterator[Result]:
        for rule in self.rule_set.rules.values():
            examples = [example for example in self.examples if example.rule == rule.id]
            for example in examples:
                fault = example.fault(example.judged(self.rule_set))
                yield Result(rule.id, example.entry.locate(), str(example.data.get("why", "")), fault)
            passing = [example.data["expect"] in ("pass", "silent") for example in examples]
            if not any(passing):
                yield Result(rule.id, rule.node.place, "", "has no example that passes")
            if all(passing):
                yield Result(rule.id, rule.node.place, "", "has no example that fails")
