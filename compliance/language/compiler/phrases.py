"""Messages: words in two languages, with values among them."""

import re
from collections.abc import Callable
from typing import Any

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.language.compiler.scope import Code, Frame, Scope, present
from compliance.language.syntax.nodes import Node
from compliance.language.types import PHRASE, TooMuchWorkError, Type, field_of

LONGEST_MESSAGE = 1_000_000

_Compiler = Callable[[Node, Scope], Code]
_Piece = str | Callable[[Frame], str]
"""A stretch of words, or the function that writes one expression in braces."""
_BRACES = re.compile(r"\{[^{}]*\}")
_OPPOSITE = {"measured": "limit", "limit": "measured"}


def _writer(kind: Type, language: str, scope: Scope, node: Node) -> Callable[[Any], str]:
    """How a value of some type reads in a message."""
    if kind.member:
        write = _writer(kind.member, language, scope, node)
        return lambda members: ", ".join(map(write, members))
    if kind.kind == "number":
        return lambda value: with_unit(value, kind.unit.symbol, language=language)
    if kind.kind == "phrase":
        return lambda text: text.say(language)
    if kind.kind == "choice":
        return lambda choice: scope.globals.word(choice).say(language)
    if kind.kind == "object" and field_of(kind.cls, "name"):
        return lambda thing: thing.name
    if kind.kind in ("text", "date"):
        return str
    raise node.error(f"'{node.text}' is {kind}, which cannot be written in a message.")


def _field(node: Node, language: str, scope: Scope, compiled: dict[str, Code], compile_: _Compiler) -> _Piece:
    """One expression in braces. Both languages mostly have the same ones, so `compiled` keeps them by their text."""
    if node.text not in compiled:
        compiled[node.text] = present(compile_(node, scope), node)
    code = compiled[node.text]
    run = code.run
    opposite = _OPPOSITE.get(node.text)
    if opposite in scope.locals and code.type.kind == "number":
        # Give enough decimals to tell the two apart: never "450 km is less than 450 km".
        opposite_slot, _ = scope.locals[opposite]
        return lambda f: with_unit(run(f), code.type.unit.symbol, f[opposite_slot], language)
    write = _writer(code.type, language, scope, node)
    return lambda f: write(run(f))


def _said(lines: list[list[_Piece]], frame: Frame) -> str:
    """Quoted lines that follow one another are joined with a space."""
    texts = ["".join([piece if isinstance(piece, str) else piece(frame) for piece in line]).strip() for line in lines]
    message = " ".join(filter(None, texts))
    if len(message) > LONGEST_MESSAGE:
        raise TooMuchWorkError(f"a message has more than {LONGEST_MESSAGE} characters")
    return message


def compile_phrase(node: Node, scope: Scope, compile_: _Compiler) -> Code:
    """`en "…" es "…"`. `compile_` compiles the expressions in braces."""
    compiled: dict[str, Code] = {}
    versions: dict[str, list[list[_Piece]]] = {"en": [], "es": []}
    empty = []
    for language, version in zip(versions, node.children, strict=True):
        is_empty = True
        for line in version.children:
            words = _BRACES.split(line.text) if line.children else [line.text]
            pieces: list[_Piece] = [words[0]]
            for field, following in zip(line.children, words[1:], strict=True):
                pieces += _field(field, language, scope, compiled, compile_), following
            versions[language].append(pieces)
            is_empty = is_empty and not line.text.strip()
        if is_empty:
            empty.append(version)
    if len(empty) == 1:
        raise empty[0].error("This translation is empty.")

    def run(frame: Frame) -> Text:
        wanted = frame[0].language
        if wanted is None:
            return Text(_said(versions["en"], frame), _said(versions["es"], frame))
        words = _said(versions["es" if wanted == "es" else "en"], frame)
        return Text(words, words)

    return Code(PHRASE, run)
