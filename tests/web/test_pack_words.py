"""What belongs to one pack comes from its `Workbench`, and not from the server or the page."""

import re

import pytest

from compliance.extension import Supply, Text, Workbench
from tests.support import ROOT, TIJUANA
from tests.web.serving import Client

MAIN_PACK_WORDS = re.compile(
    r"allotment|adjudicaci|\bplan\b|annex|anexo|notificati|notificaci|\bstations?\b|estaci[oó]n|mS/m|\bkW\b",
    re.IGNORECASE,
)


def test_the_server_and_the_page_have_no_word_of_the_main_pack():
    files = [path for path in (ROOT / "compliance" / "web").rglob("*.*") if path.suffix != ".pyc"]
    found = {path.name: MAIN_PACK_WORDS.findall(path.read_text("utf-8")) for path in files}
    assert "words.js" in found
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.parametrize(
    ("pack", "lang", "title"),
    [
        ("mx-us-1992", "en", "Audit of the Plan and the register"),
        ("mx-us-1992", "es", "Auditoría del Plan y del registro"),
        ("itu-p370", "en", "Audit"),
    ],
)
def test_the_pack_names_its_audit(pack, lang, title):
    assert Client(pack=pack).ask("describe", lang=lang)["audit_title"] == title


@pytest.mark.parametrize(("typed", "status"), [("8", 200), ("8 mS/m", 200), ("8,5mS/m", 200), ("8 S/m", 422)])
def test_a_supplied_number_may_have_its_own_unit_and_no_other(typed, status):
    response = Client().post("check", draft={"records": [TIJUANA]}, supplied={"conductivity": {"value": typed}})
    assert response.status_code == status


def test_released_arguments_keep_their_positions():
    words = Text("Form", "Formulario")
    supply = Supply("curves", words, words, [".csv"])
    workbench = Workbench(None, None, None, None, (), (), [supply], words, {}, {"towers": "tower_count"})
    assert workbench.supplies[0].suffixes == [".csv"]
    assert workbench.counts == {"towers": "tower_count"}
