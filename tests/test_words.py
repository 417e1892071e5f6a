"""In Spanish a record is a "ficha", and "registro" is the register alone."""

import ast
import re

import pytest

from compliance.base.text import Text
from tests.support import ROOT

STRINGS = r'((?:\s*"[^"\n]*")+)'
RULE_PHRASE = re.compile(rf"\ben{STRINGS}\s*es{STRINGS}")
SCRIPT_PHRASE = re.compile(rf"\ben:{STRINGS},\s*es:{STRINGS}")
TEMPLATE_PHRASE = re.compile(rf"\bt\({STRINGS},{STRINGS}")


def python_texts(source):
    """Each Text, and each pair of strings such as a field's title."""
    for node in ast.walk(ast.parse(source)):
        parts = node.args if isinstance(node, ast.Call) else node.elts if isinstance(node, ast.Tuple) else []
        if len(parts) == 2 and all(isinstance(part, ast.Constant | ast.JoinedStr) for part in parts):
            yield Text(*(str(part.value) if isinstance(part, ast.Constant) else ast.unparse(part) for part in parts))


def texts_like(phrase):
    return lambda source: [Text(*pair) for pair in phrase.findall(source)]


def calls_a_record_registro(text):
    """The verb "to record" is never put as "registro", so the noun need not be told from it."""
    english, spanish = (re.sub(r"\{[^}]*\}|--[\w-]+|`[^`]*`", "", words).lower() for words in text)
    return bool(re.search(r"\brecords?\b", english) and "register" not in english and "registro" in spanish)


@pytest.mark.parametrize(
    ("text", "is_wrong"),
    [
        (Text("The record passes.", "El registro cumple."), True),
        (Text("Give the records in a --register file.", "Indique los registros en un archivo de --register."), True),
        (Text("The record passes.", "La ficha cumple."), False),
        (Text("The register holds this record.", "El registro contiene esta ficha."), False),
    ],
)
def test_the_search_tells_a_record_from_the_register(text, is_wrong):
    assert calls_a_record_registro(text) == is_wrong


@pytest.mark.parametrize(
    ("files", "texts_of"),
    [
        pytest.param("compliance/**/*.py", python_texts, marks=pytest.mark.slow, id="Python"),
        pytest.param("rules/**/*.rules", texts_like(RULE_PHRASE), id="rules"),
        pytest.param("compliance/web/static/**/*.js", texts_like(SCRIPT_PHRASE), id="scripts"),
        pytest.param("compliance/**/*.html", texts_like(TEMPLATE_PHRASE), id="templates"),
    ],
)
def test_no_message_calls_a_record_registro(files, texts_of):
    texts = [text for path in ROOT.glob(files) for text in texts_of(path.read_text(encoding="utf-8"))]
    assert texts
    assert [text for text in texts if calls_a_record_registro(text)] == []
