"""The manual's page of readings, made from the `reading` declarations of the rule files."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from compliance.base.text import Text
from compliance.engine.pack_api.pack import Pack
from compliance.output.reference.markdown import Part, page, table

_INTRODUCTION = Text(
    "# Readings\n\n"
    "Where a source is silent or can be read in two ways, the program has to choose. Each choice is a reading. "
    "**An AI model chose these readings, and no administration has confirmed them.** If you disagree with one, you can "
    "[change it](../how-to/change-a-reading.md).\n\n"
    "The clauses that no program can check are listed in each pack's "
    "[rule reference](rules/mx-us-1992.md#not-checked). The Agreement's misprints are in [Methods](methods.md).",
    "# Interpretaciones\n\n"
    "Cuando una fuente calla o admite dos lecturas, el programa tiene que elegir. Cada elección es una interpretación. "
    "**Las eligió un modelo de inteligencia artificial, y ninguna administración las ha confirmado.** Si no está de "
    "acuerdo con alguna, puede [cambiarla](../how-to/change-a-reading.md).\n\n"
    "Las cláusulas que ningún programa puede revisar figuran en la "
    "[referencia de las reglas](rules/mx-us-1992.md#lo-que-no-se-revisa) de cada paquete. Las erratas del Acuerdo "
    "están en [Methods](../../reference/methods.md), en inglés.",
)
_READING = Text("Reading, and its reason", "Interpretación y su motivo")
_IN_FILE = Text("In `{file}`", "En `{file}`")


def _sections(pack: Pack, language: str) -> Iterator[Part]:
    yield f"## {pack.title.say(language)} (`{pack.name}`)"
    for file, readings in groupby(pack.rule_set().readings, lambda reading: Path(reading.node.source.file).name):
        rows = [(reading.text, ", ".join(f"`{name}`" for name in reading.names)) for reading in readings]
        yield table([_READING, _IN_FILE.fill(file=file)], rows, language)


def readings_page(packs: Sequence[Pack], language: str) -> str:
    return page([_INTRODUCTION, *(block for pack in packs for block in _sections(pack, language))], language)
