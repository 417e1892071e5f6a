"""No key, flag, rule id or temporary path is in the page's prose."""

import re

import pytest

from tests.support import FIXTURES, GUAYMAS, NOGALES, ROOT, TECATE_5KW, TOO_CLOSE, changed
from tests.web.serving import Client

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("language", ["en", "es"])]

PACKS = ["mx-us-1992", "sct-am", "subtel-am", "geneva-1974", "itu-p370"]
REWORD = "async texts => { const { inPageWords } = await import('/static/base/prose.js'); return texts.map((text) => inPageWords(text)); }"
CODE = re.compile(r"[a-z]_[a-z]|(?<![\w-])--[a-z]|`|\[\d+\]|\.dropped|: true\b|keep-|(?:warm|cold)-sea")
PLAIN_ENGLISH = {"co-channel", "adjacent-channel", "adjacent-band", "non-broadcast", "sky-wave"}


def helps(field):
    yield field["help"]
    for inner in filter(None, [*field["fields"], field["member"]]):
        yield from helps(inner)


def spoilt(record):
    """The record as it is, with nothing, and with each group emptied and each value wrong."""
    yield record
    yield {}
    yield {key: {dict: {}, list: [{}]}.get(type(value), "-9e9") for key, value in record.items()}


def said_of_fixtures(client, pack, language):
    for path in sorted((FIXTURES / pack).rglob("*.yaml")):
        name = client.upload(path.name, path.read_bytes()).json["name"]
        draft = client.ask("open", name=name)["draft"]
        for record in spoilt(draft["records"][0]):
            check = client.ask("check", lang=language, draft=draft | {"records": [record, *draft["records"][1:3]]})
            yield from check["assumptions"]
            yield from (finding[part] for finding in check["findings"] for part in ("message", "remedy"))


def phrases_of_rules(pack, language):
    """Whatever a rule can say, whether or not a fixture makes it. The readings are for the manual."""
    for path in (ROOT / "rules" / pack).glob("*.rules"):
        source = re.sub(r"(?m)^reading .*\n(?: .*\n)*", "", path.read_text("utf-8"))
        for strings in re.findall(rf'\b{language}((?:\s+"[^"\n]*")+)', source):
            yield re.sub(r"\{[^}]*\}", "9", " ".join(re.findall(r'"([^"]*)"', strings)))


def with_code(visit, client, texts):
    ids = [name for name in client.ask("describe")["rule_titles"] if "-" in name and name not in PLAIN_ENGLISH]
    rule_id = re.compile(rf"(?<![\w-])(?:{'|'.join(ids)})(?![\w-])")
    shown = visit.page.evaluate(REWORD, sorted(set(filter(None, texts))))
    assert len(shown) > 5
    return [text for text in shown if CODE.search(text) or rule_id.search(text)]


@pytest.mark.parametrize("options", [("--pack", pack) for pack in PACKS], ids=PACKS)
def test_findings_assumptions_and_help(visit, options, language):
    pack = options[1]
    client = Client("work", pack=pack)
    texts = [
        *helps(client.ask("describe", lang=language)["shape"]),
        *said_of_fixtures(client, pack, language),
        *phrases_of_rules(pack, language),
    ]
    assert with_code(visit, client, texts) == []


def test_suggestions_and_their_errors(visit, language):
    client, texts = Client("work"), []
    for name, record, answers in [
        ("power", TECATE_5KW, {}),
        ("power", TOO_CLOSE, {}),
        ("site", TOO_CLOSE, {}),
        ("channel", changed(NOGALES, notified="2027-01-02"), {}),
        ("reciprocal", changed(GUAYMAS, reciprocal=None), {}),
        ("antenna", TECATE_5KW, {"towers": "2"}),
        ("antenna", TECATE_5KW, {"power": "50"}),
        ("antenna", TECATE_5KW, {"max_height": "2"}),
        ("antenna", changed(TECATE_5KW, night=None), {}),
    ]:
        advice = client.post("suggest", language, name=name, draft={"records": [record]}, answers=answers).json
        texts += [advice.get("reason"), *advice.get("assumptions", ())]
        texts += [proposal["obstacle"] for proposal in advice.get("proposals", ())]
        for part in advice.get("text", ()):
            texts += [part] if isinstance(part, str) else [str(cell) for row in part["rows"] for cell in row]
    assert with_code(visit, client, texts) == []


def test_what_the_user_typed_is_left_alone(visit):
    typed = "'power_kw' in power_kw.yaml"
    assert visit.page.evaluate(REWORD, [typed]) == [typed]
