"""The manual's page of readings, from the rule files' own."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from compliance.engine.pack_api.pack import Pack

_INTRODUCTION = """# Readings

Where a source is silent or open, the tool makes the choices below. They are model-made, and no administration has
confirmed them. To disagree with one, [change](writing-rules.md#changing-the-law) what it names: a parameter,
table or definition by a small file of overrides, a rule or proviso in a copy of the rules. The clauses that no
program can check are in each pack's [rule reference](reference/mx-us-1992.md#not-checked), and the misprints of the
Agreement in [Methods](methods.md#misprints-in-the-agreement).

Generated from the rule files by `python tools/generate.py`."""


def _sections(pack: Pack) -> Iterator[str]:
    yield f"## {pack.title.en} (`{pack.name}`)"
    for file, readings in groupby(pack.rule_set().readings, lambda reading: Path(reading.node.source.file).name):
        rows = [f"| {r.text.en} | {', '.join(f'`{name}`' for name in r.names)} |" for r in readings]
        yield "\n".join([f"| Reading, and its reason | In `{file}` |", "| --- | --- |", *rows])


def readings_page(packs: Sequence[Pack]) -> str:
    return "\n\n".join([_INTRODUCTION, *(section for pack in packs for section in _sections(pack))]) + "\n"
