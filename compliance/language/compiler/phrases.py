"""Messages: words in two languages, with values among them."""

from collections.abc import Callable
from functools import cache
from typing import Any

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.language.compiler.scope import Code, Frame, Scope, present
from compliance.language.syntax.nodes import Node
from compliance.language.types import PHRASE, TooMuchWorkError, Type, field_of

LONGEST_MESSAGE = 1_000_000

_Piece = Callable[[Frame], str]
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


def _piece(node: Node, language: str, scope: Scope, compile_: Callable[[Node, Scope], Code]) -> _Piece:
    """A stretch of words, or one expression in braces."""
    if node.kind == "words":
        words = node.text
        return lambda _: words
    code = present(compile_(node, scope), node)
    run, symbol = code.run, code.type.unit.symbol
    if (opposite := scope.locals.get(_OPPOSITE.get(node.text, ""))) and code.type.kind == "number":
        # Never "450 km is less than 450 km".
        return lambda f: with_unit(run(f), symbol, f[opposite[0]], language)
    write = _writer(code.type, language, scope, node)
    return lambda f: write(run(f))


def compile_phrase(node: Node, scope: Scope, compile_: Callable[[Node, Scope], Code]) -> Code:
    """In rule files that are known to be sound, a message is compiled when it is first said."""
    if not scope.globals.is_proven:
        return _compiled(node, scope, compile_)
    compiled = cache(lambda: _compiled(node, scope, compile_).run)
    # Compiling it may add slots, which the frame then lacks.
    return Code(PHRASE, lambda f: compiled()(f + [None] * (len(scope.slots) - len(f))))


def _compiled(node: Node, scope: Scope, compile_: Callable[[Node, Scope], Code]) -> Code:
    """Quoted lines that follow one another are joined with a space."""
    versions = [
        [[_piece(part, language, scope, compile_) for part in line.children] for line in version.children]
        for language, version in zip(("en", "es"), node.children, strict=True)
    ]
    written = [any(line.text.strip() for line in version.children) for version in node.children]
    if written[0] != written[1]:
        raise node.children[written.index(False)].error("This translation is empty.")

    def say(version: list[list[_Piece]], frame: Frame) -> str:
        lines = ["".join([piece(frame) for piece in line]).strip() for line in version]
        message = " ".join(filter(None, lines))
        if len(message) > LONGEST_MESSAGE:
            raise TooMuchWorkError(f"a message has more than {LONGEST_MESSAGE} characters")
        return message

    def run(frame: Frame) -> Text:
        if frame[0].language is None:
            return Text(say(versions[0], frame), say(versions[1], frame))
        words = say(versions[1] if frame[0].language == "es" else versions[0], frame)
        return Text(words, words)

    return Code(PHRASE, run)
