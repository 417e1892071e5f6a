"""The letters' templates: finding them, filling them in a sandbox, and reading the result as blocks."""

import os
import traceback
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError, Undefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, printable
from compliance.inputs.formats.decoding import read_text
from compliance.output.letter_blocks import Block, BlockKind
from compliance.packs.mx_us_1992.letters.dates import in_words

SHIPPED = Path(__file__).with_name("templates")
BLANK = "_" * 20

_VALUE = "\x00"
"""Stands before each value that is filled in, so that users' text never starts a line, where it could be a sign."""
_SIGNS: dict[str, BlockKind] = {
    ">": "right",
    "@": "address",
    "~": "signature",
    "#": "heading",
    "*": "point",
    "|": "row",
    "-": "note",
}
_KEEP_THEIR_LINES = ("right", "address", "signature")

_NO_TEMPLATES = Text(
    "This is not a folder of letter templates. --copy-templates makes one.",
    "No es una carpeta de plantillas de oficios. --copy-templates crea una.",
)
_MISNAMED = Text("No letter uses a template of this name.", "Ningún oficio usa una plantilla con este nombre.")
_BROKEN = Text("This template cannot be used: {why}", "No se puede usar esta plantilla: {why}")
_MISSING = Text("there is no template {name}.", "no existe la plantilla {name}.")
_EMPTY = Text("it gives no text.", "no produce ningún texto.")
_EXISTS = Text(
    "This file exists, so no template was copied. Choose another folder.",
    "Este archivo ya existe, por lo que no se copió ninguna plantilla. Elija otra carpeta.",
)
_UNWRITABLE = Text("The templates cannot be written: {why}.", "No se pueden escribir las plantillas: {why}.")


def _in_folder(folder: Path) -> dict[str, Path]:
    return {path.name: path for path in sorted(folder.glob("*.txt"))}


def copy_templates(folder: str) -> None:
    """Copy the shipped templates out, to be edited. Nothing is replaced."""
    shipped = _in_folder(SHIPPED)
    for name in shipped:
        if os.path.lexists(Path(folder, name)):
            raise ComplianceError(_EXISTS, Place(str(Path(folder, name))))
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, path in shipped.items():
            Path(folder, name).write_bytes(path.read_bytes())
    except OSError as error:
        raise ComplianceError(_UNWRITABLE.fill(why=error.strerror), Place(folder)) from None


def _templates(folder: str | None) -> dict[str, Path]:
    """The user's, and the shipped ones for the rest. A misspelt name would leave the shipped wording in, unnoticed."""
    shipped = _in_folder(SHIPPED)
    if folder is None:
        return shipped
    own = _in_folder(Path(folder))
    for name, path in own.items():
        if name not in shipped and (guess := did_you_mean(name, shipped)).en and name.count(".") > 1:
            raise ComplianceError(_MISNAMED.then(guess), Place(str(path)))
    if not own.keys() & shipped.keys():
        raise ComplianceError(_NO_TEMPLATES, Place(folder))
    return shipped | own


def _source(templates: dict[str, Path], name: str) -> tuple[str, str, None] | None:
    return (read_text(str(templates[name])), str(templates[name]), None) if name in templates else None


def _as_value(value: Any) -> str:
    return _VALUE + (BLANK if value is None else printable(str(value).replace(_VALUE, "")))


def _day(language: str, day: Any) -> str:
    if isinstance(day, Undefined):
        return str(day)  # which raises the error that names it
    return BLANK if day is None else in_words(day, language)


def _fault(error: Exception, templates: dict[str, Path], first: str) -> ComplianceError:
    """Jinja puts a template's own file and line into the traceback."""
    if isinstance(error, TemplateSyntaxError):
        return ComplianceError(_BROKEN.fill(why=error.message), Place(str(error.filename), error.lineno))
    files = set(map(str, templates.values()))
    places = [
        Place(f.filename, f.lineno or 1) for f in traceback.extract_tb(error.__traceback__) if f.filename in files
    ]
    why = _MISSING.fill(name=error.name) if isinstance(error, TemplateNotFound) else str(error) or repr(error)
    return ComplianceError(_BROKEN.fill(why=why), places[-1] if places else Place(str(templates[first])))


def _blocks(text: str) -> list[Block]:
    """A sign and a space start a block, and an empty line ends one. Any other line continues the block."""
    blocks: list[Block] = []
    is_open = False
    for line in map(str.strip, text.split("\n")):
        sign, _, rest = line.partition(" ")
        kind = _SIGNS.get(sign)
        words = printable((rest if kind else line).replace(_VALUE, "")).strip()
        if not line:
            is_open = False
            continue
        if is_open and kind is None:
            *earlier, last = blocks[-1].lines
            blocks[-1] = blocks[-1]._replace(lines=(*earlier, f"{last} {words}".strip()))
        elif is_open and kind in _KEEP_THEIR_LINES and blocks[-1].kind == kind:
            blocks[-1] = blocks[-1]._replace(lines=(*blocks[-1].lines, words))
        elif kind == "row":
            label, _, value = words.partition("|")
            blocks.append(Block(kind, (value.strip(),), label.strip()))
        else:
            blocks.append(Block(kind or "paragraph", (words,)))
        is_open = True
    return blocks


def body(facts: dict[str, Any], folder: str | None) -> list[Block]:
    """The letter itself, from the template for its kind and language."""
    templates = _templates(folder)
    environment = ImmutableSandboxedEnvironment(
        loader=FunctionLoader(partial(_source, templates)),
        undefined=StrictUndefined,
        finalize=_as_value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["day"] = partial(_day, facts["language"])
    name = f"{facts['kind']}.{facts['language']}.txt"
    try:
        blocks = _blocks(environment.get_template(name).render(facts, blank=BLANK))
    except ComplianceError:
        raise
    except Exception as error:  # a template's expressions can raise anything
        raise _fault(error, templates, name) from None
    if not blocks:
        raise ComplianceError(_BROKEN.fill(why=_EMPTY), Place(str(templates[name])))
    return blocks
