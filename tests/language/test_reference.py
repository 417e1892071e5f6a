"""The generated rule reference says what the rules rely on."""

import re

import pytest

from compliance.output.reference.rule_pages import reference
from compliance.packs import SHIPPED, find_pack
from tests.support import PACK


def attribute_row(class_name, attribute):
    table = reference(PACK).partition(f"### `{class_name}`\n\n")[2].partition("\n\n")[0]
    (row,) = (line for line in table.splitlines() if line.startswith(f"| `{attribute}` |"))
    return row


@pytest.mark.parametrize(
    ("class_name", "attribute", "said"),
    [
        ("Station", "notified", "| date; may be missing |"),
        ("Station", "history", "| list of `Station` |"),
        ("Allotment", "frequency_khz", "| kHz |"),
        ("Station", "reason", '"cancellation", "modification", "new"'),
    ],
)
def test_an_attribute_has_its_type(class_name, attribute, said):
    assert said in attribute_row(class_name, attribute)


@pytest.mark.parametrize(
    ("attribute", "said"),
    [("reason", "I.07"), ("history", "earlier notifications"), ("previous", "modifies or cancels")],
    ids=["from the schema", "of a property", "of an annotated attribute"],
)
def test_an_attribute_has_its_description(attribute, said):
    assert said in attribute_row("Station", attribute)


@pytest.mark.parametrize("name", SHIPPED)
def test_every_attribute_in_the_quoted_rules_is_listed(name):
    page = reference(find_pack(name))
    code = re.sub(r'"[^"\n]*"|#.*', "", "".join(re.findall(r"(?s)```(.*?)```", page)))
    assert set(re.findall(r"\.([a-z_]\w*)", code)) <= set(re.findall(r"(?m)^\| `(\w+)` \|", page))


@pytest.mark.parametrize("name", SHIPPED)
def test_every_definition_that_a_condition_calls_is_listed(name):
    pack = find_pack(name)
    page = reference(pack)
    conditions = re.findall(r"(?m)^\s*(?:when|require) .*", page)
    called = set(re.findall(r"(\w+)\(", " ".join(conditions))) & set(pack.rule_set().declarations)
    assert called <= set(re.findall(r"(?m)^define (\w+)", page))
