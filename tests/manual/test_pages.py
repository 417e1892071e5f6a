"""The manual's links and twins, and its pages as the workbench shows them."""

from functools import cache
from urllib.parse import unquote

import pytest

from compliance.packs import SHIPPED
from compliance.web import manual
from tests.support import ROOT
from tests.web.serving import Client

DOCS = ROOT / "docs"
PAGES = sorted([*ROOT.glob("*.md"), *DOCS.rglob("*.md")])
ONLY_IN_ENGLISH = (
    "development/*",
    "packs/geneva-1974.md",
    "packs/itu-p370.md",
    *(f"reference/{name}.md" for name in ("commands", "letters", "methods", "records", "register", "settings")),
    *(f"reference/{name}.md" for name in ("speed", "spreadsheets", "status", "suggestions", "upgrading", "windows")),
)
"""Any other page must have a twin."""

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


@cache
def tokens_of(page):
    return manual.parse(page.read_text(encoding="utf-8"))


def links_of(page):
    """Each as the file that it names, and the heading in it."""
    inner = [child for token in tokens_of(page) for child in token.children or ()]
    targets = [unquote(token.attrs.get("href") or token.attrs["src"]) for token in inner if token.attrs]
    parts = [target.partition("#") for target in targets if not target.startswith("https://")]
    return [((page.parent / file).resolve() if file else page, heading) for file, _, heading in parts]


def headings_of(page):
    return [token.attrs["id"] for token in tokens_of(page) if token.type == "heading_open"]


def is_spanish(page):
    return page.is_relative_to(DOCS / "es")


def twin_of(page):
    name = manual.in_language(page.relative_to(ROOT).as_posix(), "en" if is_spanish(page) else "es")
    return name and ROOT / name


@each_page
def test_no_link_is_broken(page):
    broken = [
        (file, heading)
        for file, heading in links_of(page)
        if not file.exists() or (heading and heading not in headings_of(file))
    ]
    assert broken == []


def test_every_page_for_users_has_its_twin():
    pages = [page for page in DOCS.rglob("*.md") if is_spanish(page) or not any(map(page.match, ONLY_IN_ENGLISH))]
    assert [page for page in [ROOT / "README.md", *pages] if not twin_of(page)] == []


@pytest.mark.parametrize("page", [DOCS / "tutorial.md", *sorted(DOCS.glob("how-to/*.md"))], ids=lambda page: page.name)
def test_twins_have_the_same_outline(page):
    def outline(one):
        return [
            token.tag for token in tokens_of(one) if token.type in ("heading_open", "ordered_list_open", "table_open")
        ]

    assert outline(twin_of(page)) == outline(page)


@pytest.mark.parametrize("home", [ROOT / "README.md", DOCS / "es" / "README.md"], ids=["en", "es"])
def test_every_page_can_be_reached_from_the_first(home):
    reached = [home]
    for page in reached:
        reached += {file for file, _ in links_of(page) if file in PAGES and file not in reached}
    assert [page for page in PAGES if is_spanish(page) == is_spanish(home) and page not in reached] == []


def test_every_picture_is_used():
    assert set(DOCS.rglob("*.png")) - {file for page in PAGES for file, _ in links_of(page)} == set()


def test_a_heading_has_the_id_that_github_gives_it():
    tokens = manual.parse("## `suggest area` ALLOTMENT\n\n## ¿Qué límites?\n\n## ¿Qué límites?\n")
    ids = [token.attrs["id"] for token in tokens if token.type == "heading_open"]
    assert ids == ["suggest-area-allotment", "qué-límites", "qué-límites-1"]


def test_the_workbench_shows_a_page_with_its_language_and_its_twin():
    text = Client().http.get("/manual/docs/es/tutorial.md").text
    assert ('<html lang="es">' in text, 'href="/manual/docs/tutorial.md"' in text, "<!--" in text) == (
        True,
        True,
        False,
    )


@pytest.mark.parametrize(
    "name", ["pyproject.toml", "docs/../CONTRIBUTING.md", "docs/missing.md", "docs", "docs/con.md"]
)
def test_the_workbench_serves_nothing_else_of_the_project(name):
    assert Client().http.get(f"/manual/{name}").status_code == 404


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("pack", SHIPPED)
def test_each_link_of_the_workbenchs_help_opens(pack, lang):
    client = Client(pack=pack)
    addresses = client.ask("describe", lang=lang)["manual"]
    assert {client.http.get(address).status_code for address in addresses.values()} == {200}
    assert ("/es/" in addresses["home"]) == (lang == "es")
