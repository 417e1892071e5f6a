"""The manual's pages as HTML, so that they can be read with no network."""

import html
import posixpath
import re
from collections import Counter
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt
from markdown_it.token import Token

from compliance.base.shipped import MANUAL
from compliance.base.text import Text

_HOME = {"en": "README.md", "es": "docs/es/README.md"}
_CONTENTS = Text("Manual: all pages", "Manual: todas las páginas")
_OTHER_LANGUAGE = Text("Español", "English")
_COMMENT = re.compile(r"^ *<!--.*?-->\n?", re.DOTALL | re.MULTILINE)
_PAGE = """<!doctype html>
<html lang="{language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="/static/icon.svg">
<link rel="stylesheet" href="/static/styles/manual.css">
<nav>{links}</nav>
<main>{body}</main>
</html>
"""


def file_of(name: str) -> Path | None:
    """A page or a picture, by its path from the root of the project. Nothing else there is served."""
    is_of_manual = name == "README.md" or re.fullmatch(r"docs(/[\w-]+)+\.(md|png)", name, re.ASCII)
    return MANUAL / name if is_of_manual and name in _names() else None


def _names() -> set[str]:
    return {"README.md", *(path.relative_to(MANUAL).as_posix() for path in (MANUAL / "docs").rglob("*.*"))}


def in_language(name: str, language: str) -> str | None:
    """The page's twin in that language, if it has one."""
    if name in _HOME.values():
        return _HOME[language]
    english = name.replace("docs/es/", "docs/", 1)
    twin = english.replace("docs/", "docs/es/", 1) if language == "es" else english
    return twin if file_of(twin) else None


def address(name: str, language: str) -> str | None:
    """Where the page links to for one of the manual's pages, in the user's language if it can."""
    found = in_language(name, language) or in_language(name, "en")
    return found and f"/manual/{found}"


def parse(text: str) -> list[Token]:
    """Each heading gets the id that GitHub would give it, so that one link serves both."""
    tokens = _markdown().parse(_COMMENT.sub("", text))
    seen: Counter[str] = Counter()
    for token, inline in pairwise(tokens):
        if token.type == "heading_open":
            slug = re.sub(r"[^\w -]", "", _plain(inline).lower()).replace(" ", "-")
            token.attrSet("id", f"{slug}-{seen[slug]}" if seen[slug] else slug)
            seen[slug] += 1
        elif token.type == "table_open" or token.type == "fence":
            token.attrSet("tabindex", "0")  # they may scroll
    return tokens


def _markdown() -> MarkdownIt:
    return MarkdownIt("commonmark", {"html": False}).enable("table")


def _plain(inline: Token) -> str:
    return "".join(child.content for child in inline.children or ())


def as_page(name: str) -> str:
    language = "es" if name.startswith("docs/es/") else "en"
    tokens, names = parse((MANUAL / name).read_text(encoding="utf-8")), _names()
    for link in (child for token in tokens for child in token.children or () if child.type == "link_open"):
        target = str(link.attrs["href"]).partition("#")[0]
        path = posixpath.normpath(posixpath.join(posixpath.dirname(name), target))
        if target and not target.startswith("https://") and path not in names:
            del link.attrs["href"]  # a file of the checkout, which an installed package lacks
    links = {_HOME[language]: _CONTENTS, in_language(name, "en" if language == "es" else "es"): _OTHER_LANGUAGE}
    markdown = _markdown()
    return _PAGE.format(
        language=language,
        title=html.escape(next(_plain(token) for token in tokens if token.type == "inline")),
        links=" ".join(f'<a href="/manual/{to}">{words.say(language)}</a>' for to, words in links.items() if to),
        body=markdown.renderer.render(tokens, markdown.options, {}),
    )
