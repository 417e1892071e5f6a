"""From the text of a rule file to nested lists of `[kind, start, end, *children]`, with lark."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from compliance.base.errors import ComplianceError
from compliance.language.syntax.source import Source

DEEPEST = 100

_FIELD = re.compile(r"\{([^{}]*)\}|[{}]")
_TERMINALS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "STRING": "text in double quotes",
    "UNIT": "a unit such as km, kW or dB",
    "ID": "a rule's id",
    "SUBJECT": "a name or a rule's id",
    "DATE": "a date",
    "ORDER": "a comparison",
    "SEVERITY": "error, warning, note, undecided or skipped",
    "_EVERY": "'every'",
    "$END": "the end",
}


@cache
def _parser() -> Lark:
    grammar = (Path(__file__).parent / "grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["start", "expression"], propagate_positions=True)


def parse_file(source: Source) -> list[Any]:
    return _parse(source, 0, len(source.text), "start")


def _parse(source: Source, start: int, end: int, goal: str) -> list[Any]:
    """A stretch of a file: all of it, or an expression within a message."""
    try:
        return _plain(_parser().parse(source.text[start:end], start=goal), source, start, 0)
    except UnexpectedInput as error:
        raise _syntax_error(error, source, start, end) from None


def _syntax_error(error: UnexpectedInput, source: Source, start: int, end: int) -> ComplianceError:
    """lark's error, in the words of the rule language."""
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        offset = end
        found = "the end"
    else:
        offset = start + (error.pos_in_stream or 0)
        next_words = source.text[offset : offset + 30].split()
        found = repr(next_words[0]) if next_words else ""
    expected = getattr(error, "accepts", None) or getattr(error, "allowed", None) or ()
    if "ES" in expected and len(expected) < 3:
        return source.error(offset, 'The Spanish is missing: each en "…" needs an es "…" after it.')
    names = sorted({_terminal_in_words(terminal) for terminal in expected})
    if "UNIT" in expected and len(names) > 8:
        return source.error(offset, f"Found {found}; expected {_TERMINALS['UNIT']}, or an operator.")
    return source.error(offset, f"Found {found}; expected {', '.join(names)}.")


def _terminal_in_words(terminal: str) -> str:
    return _TERMINALS.get(terminal) or f"'{_parser().get_terminal(terminal).pattern.value}'"


def _plain(node: Tree[Token] | Token, source: Source, shift: int, depth: int) -> list[Any]:
    """lark's tree as lists, which can be cached as JSON, with offsets from the start of the file."""
    if isinstance(node, Token):
        return [node.type, shift + (node.start_pos or 0), shift + (node.end_pos or 0)]
    start = shift + getattr(node.meta, "start_pos", 0)  # an empty tree has no position
    end = shift + getattr(node.meta, "end_pos", 0)
    if depth > DEEPEST:
        raise source.error(start, f"This is nested more than {DEEPEST} deep. Split it into definitions.")
    children = [None if child is None else _plain(child, source, shift, depth + 1) for child in node.children]
    if node.data in ("english", "spanish"):
        children = [_template(source, child[1] + 1, child[2] - 1) for child in children if child]
    return [str(node.data), start, end, *children]


def _template(source: Source, start: int, end: int) -> list[Any]:
    """One quoted line of a message. Its children are the expressions in braces; its words are read from its text."""
    fields = []
    for match in _FIELD.finditer(source.text, start, end):
        if match[1] is None:
            raise source.error(match.start(), "This brace has no partner.")
        fields.append(_parse(source, match.start(1), match.end(1), "expression"))
    return ["template", start, end, *fields]
