"""Text in both languages, and the comparison of names as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

Language = Literal["en", "es"]

_NOT_A_WORD = re.compile(r"[\W_]+")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Text(NamedTuple):
    """One thing said in English and in Spanish."""

    en: str
    es: str

    @classmethod
    def alike(cls, words: str) -> "Text":
        """What reads the same in both languages."""
        return cls(words, words)

    @classmethod
    def joined(cls, texts: Iterable["Text"], separator: str = ", ") -> "Text":
        texts = list(texts)
        return cls(separator.join(text.en for text in texts), separator.join(text.es for text in texts))

    def say(self, language: str) -> str:
        return self.es if language == "es" else self.en

    def then(self, other: "Text") -> "Text":
        return Text(f"{self.en} {other.en}".strip(), f"{self.es} {other.es}".strip())

    def fill(self, **values: object) -> "Text":
        """Fill in `{name}` fields. A value that is itself a Text goes in in the matching language."""
        en = {name: value.en if isinstance(value, Text) else value for name, value in values.items()}
        es = {name: value.es if isinstance(value, Text) else value for name, value in values.items()}
        return Text(self.en.format(**en), self.es.format(**es))


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without its case, accents and punctuation: `Cd. Juárez` is `cd juarez`."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return _NOT_A_WORD.sub(" ", letters.casefold()).strip()


def nearest(name: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The choice that `name` most likely misspells."""
    from difflib import get_close_matches

    folded = {fold(choice): choice for choice in choices}
    found = get_close_matches(fold(name[:200]), folded, n=1, cutoff=cutoff)
    return folded[found[0]] if found else None


def did_you_mean(name: str, choices: Iterable[str]) -> Text:
    guess = nearest(name, choices)
    return Text(f"Did you mean '{guess}'?", f"¿Quiso decir '{guess}'?") if guess else Text("", "")


def printable(text: str) -> str:
    """Text on one line, with nothing in it that a terminal or an XML parser would act on."""
    return _CONTROL.sub(lambda match: " " if match[0] in "\t\r\n" else "\ufffd", text)


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = printable(f"{value:.12g}" if isinstance(value, float) else str(value))
    return f"'{text[:77]}...'" if len(text) > 80 else f"'{text}'"
