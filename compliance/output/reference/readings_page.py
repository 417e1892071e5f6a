"""The manual's page of readings, made from the `reading` declarations of the rule files."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from compliance.engine.pack_api.pack import Pack

_INTRODUCTION = """# Readings

Where a source is silent or open, the tool makes the choices below. They are model-made, and no administration has
confirmed them. To disagree with one, [change](../development/writing-rules.md#changing-the-law) what it names: a parameter,
table or definition by a small file of overrides, a rule or proviso in a copy of the rules. The clauses that no
program can check are in each pack's [rule reference](rules/mx-us-1992.md#not-checked), and the misprints of the
Agreement in [Methods](methods.md#misprints-in-the-agreement).

Generated from the rule files by `python tools/generate.py`."""


def _sections(pack: Pack) -> Iterator[str]:
    yield f"## {pack.title.en} (`{pack.name}`)"
    for file, readings in groupby(pack.rule_set().readings, lambda reading: Path(reading.node.source.file).name):
        rows = []
        for reading in readings:
            names = ", ".join(f"`{name}`" for name in reading.names)
            rows.append(f"| {reading.text.en} | {names} |")
        yield "\n".join([f"| Reading, and its reason | In `{file}` |", "| --- | --- |", *rows])


def readings_page(packs: Sequence[Pack]) -> str:
    blocks = [_INTRODUCTION]
    for pack in packs:
        blocks += _sections(pack)
    return "\n\n".join(blocks) + "\n"
