"""Finding the rule files that `--rules` stands for."""

import re
from pathlib import Path

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.language.source import Source
from compliance.reading.decoding import read_text

_NEARLY_RULES = re.compile(r"(.+?)\.rule(?:s|(s\..+|\..+))?", re.IGNORECASE)
_DOCUMENTS = (".txt", ".rtf", ".doc", ".docx", ".odt")
_STRAY = Text(
    "This looks like a rule file, but would not be read. Rename it so that it ends in .rules, or move it away. "
    "Notepad adds .txt unless you save as 'All files'.",
    "Esto parece un archivo de reglas, pero no se leería. Cambie su nombre para que termine en .rules, o sáquelo de "
    "aquí. El Bloc de notas añade .txt si no se guarda como 'Todos los archivos'.",
)


def source_of(path: Path) -> Source:
    return Source(str(path), read_text(str(path)))


def _is_stray(path: Path) -> bool:
    """`x.rules.txt` is. An editor's backup of a file that is there, such as `x.rules.bak`, is not."""
    match = _NEARLY_RULES.fullmatch(path.name)
    if not match or path.suffix.lower() == ".rules" or path.name.startswith((".", "~$")):
        return False
    return path.suffix.lower() in (".rule", *_DOCUMENTS) or not path.with_name(f"{match[1]}.rules").exists()


def sources_in(folder: Path) -> tuple[Source, ...]:
    """In the order of their names."""
    paths = sorted(folder.glob("*"), key=str)
    for stray in filter(_is_stray, paths):
        raise ComplianceError(_STRAY, Place(str(stray)))
    return tuple(source_of(path) for path in paths if path.suffix.lower() == ".rules")
