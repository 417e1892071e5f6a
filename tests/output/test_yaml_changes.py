"""Changes to a YAML file that leave the rest of it alone."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from compliance.output.records.yaml_changes import with_changes

TEXT = "# top\n- a: 1  # one\n  b:\n    c: [2, 3]\n  d: |\n    text\n\n# between\n- a: 4\n"
VALUES = st.recursive(
    st.integers() | st.text("ab:#- \n'é", max_size=6),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from("xy"), inner),
    max_leaves=4,
)


@given(st.dictionaries(st.sampled_from("abdef"), VALUES, min_size=1))
def test_the_result_has_the_new_values_and_the_old_comments(first):
    before = yaml.safe_load(TEXT)
    content = with_changes(TEXT.encode(), before, [first, before[1]])
    assert yaml.safe_load(content) == [first, before[1]]
    assert content.startswith(b"# top\n")
    assert content.endswith(b"# between\n- a: 4\n")


def test_windows_line_ends_and_a_byte_order_mark_stay():
    content = "\ufeffa: 1\r\nb: 2\r\n".encode()
    assert with_changes(content, [{"a": 1, "b": 2}], [{"a": 1, "b": 3}]) == content.replace(b"2", b"3")


@pytest.mark.parametrize("content", [b"{a: 1}", "a: é".encode("cp1252"), b"a: [", b"a: 1\n---\na: 2"])
def test_a_layout_that_cannot_be_followed_is_declined(content):
    assert with_changes(content, [{"a": 1}], [{"a": 2}]) is None
