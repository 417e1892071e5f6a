"""Finding the rule files that `--rules` stands for."""

import re
from functools import lru_cache
from pathlib import Path

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs.formats.decoding import decode, read_bytes
from compliance.language.syntax.source import Source

_NEARLY_RULES = re.compile(r"(.+?)\.rule(?:s|(s\..+|\..+))?", re.IGNORECASE)
_DOCUMENTS = (".txt", ".rtf", ".doc", ".docx", ".odt")
_DECLARATION = re.compile(
    rb'(?m)^\W{0,3}(rule [a-z][a-z0-9-]*\s+title en "|param \w+ *=.*cite "|table \w+ by \w+\s+cite ")'
)
_MISPLACED = Text(
    "This rule file would not be read here. Move it into {folder}, or out of the way.",
    "Este archivo de reglas no se leería aquí. Muévalo a {folder} o sáquelo de aquí.",
)
_STRAY = Text(
    "This looks like a rule file, but would not be read. Rename it so that it ends in .rules, or move it away. "
    "Notepad adds .txt unless you save as 'All files'.",
    "Esto parece un archivo de reglas, pero no se leería. Cambie su nombre para que termine en .rules, o sáquelo de "
    "aquí. El Bloc de notas añade .txt si no se guarda como 'Todos los archivos'.",
)


def source_of(path: Path) -> Source:
    return _decoded(str(path), read_bytes(str(path)))


@lru_cache(maxsize=64)
def _decoded(file: str, content: bytes) -> Source:
    """A run asks for its rules more than once, and reads them each time to see whether they have changed."""
    return Source(file, decode(content, file))


def _is_stray(path: Path) -> bool:
    """Whether a file seems to hold rules but has another suffix, as `x.rules.txt` or an `x.txt` with a rule in it.

    An editor's backup of a rule file that is still there does not count.
    """
    if path.suffix.lower() == ".rules" or path.name.startswith((".", "~$")) or not path.is_file():
        return False
    if match := _NEARLY_RULES.fullmatch(path.name):
        return path.suffix.lower() in (".rule", *_DOCUMENTS) or not path.with_name(f"{match[1]}.rules").exists()
    if path.suffix.lower() not in ("", ".txt") or path.stem.lower() in ("readme", "leeme"):
        return False
    with path.open("rb") as file:
        return bool(_DECLARATION.search(file.read(100_000).replace(b"\0", b"")))


def sources_in(folder: Path, above: Path | None = None) -> tuple[Source, ...]:
    """In the order of their names. `above` is the folder of packs that this one was chosen from, if it was."""
    paths = sorted(folder.glob("*"), key=str)
    sources = tuple(source_of(path) for path in paths if path.suffix.lower() == ".rules")
    outside = sorted(above.glob("*")) if above else []
    for path in paths + outside:
        if _is_stray(path):
            raise ComplianceError(_STRAY, Place(str(path)))
    below = sorted(folder.glob("[!.]*/*")) if sources else []
    for path in outside + below:
        if path.suffix.lower() == ".rules":
            raise ComplianceError(_MISPLACED.fill(folder=str(folder)), Place(str(path)))
    return sources
