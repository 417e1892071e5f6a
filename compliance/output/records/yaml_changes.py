"""Changing records in the user's own YAML, so that its comments and its layout stay."""

import math
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import yaml

from compliance.inputs.document import canonical


def _end(node: yaml.Node) -> int:
    """Where its last value ends. A block's own end lies past the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(last[1] if isinstance(node, yaml.MappingNode) else last)
    return int(node.end_mark.index)


def _dumped(value: Any, **style: Any) -> str:
    return str(yaml.safe_dump(value, allow_unicode=True, sort_keys=False, **style)).strip()


def _splices(
    text: str, node: yaml.MappingNode, before: Mapping[str, Any], after: Mapping[str, Any]
) -> Iterator[tuple[int, int, str]]:
    """For each key that has changed, the span of the text to replace and what takes its place."""
    pairs = {canonical(str(key.value)): (key, value) for key, value in node.value}
    indent = " " * node.value[0][0].start_mark.column
    last = max(_end(part) for pair in node.value for part in pair)
    last_line_end = (text + "\n").index("\n", last - 1)
    for name in {**before, **after}:
        if before.get(name) == after.get(name):
            continue
        key, value = pairs.get(name, (None, None))
        is_group = isinstance(value, yaml.MappingNode) and isinstance(after.get(name), Mapping) and after[name]
        if key and value and is_group and not value.flow_style and isinstance(before.get(name), Mapping):
            yield from _splices(text, value, before[name], after[name])
            continue
        lines = ""
        if name in after and is_group:
            lines = f"{name}: {_dumped(after[name], default_flow_style=True, width=math.inf)}"
        elif name in after:
            lines = textwrap.indent(_dumped({name: after[name]}), indent).strip()
        if key and value:
            yield key.start_mark.index, max(_end(key), len(text[: _end(value)].rstrip())), lines
        else:
            yield last_line_end, last_line_end, f"\n{indent}{lines}"


def with_changes(content: bytes, before: Sequence[Any], after: Sequence[Any]) -> bytes | None:
    """`before` are the records that the file holds. None if its layout is not one that can be followed.

    An alias can carry a change to another record, so the caller must read the result and compare it.
    """
    try:
        text = content.decode().replace("\r\n", "\n")
        roots = list(yaml.compose_all(text, yaml.SafeLoader))
    except (UnicodeError, yaml.YAMLError):
        return None
    nodes = [node for root in roots for node in (root.value if isinstance(root, yaml.SequenceNode) else [root])]
    if not len(nodes) == len(before) == len(after):
        return None
    splices: list[tuple[int, int, str]] = []
    for node, old, new in zip(nodes, before, after, strict=True):
        if old == new:
            continue
        if not isinstance(node, yaml.MappingNode) or node.flow_style or not isinstance(new, Mapping):
            return None
        splices += _splices(text, node, old, new)
    for start, end, lines in sorted(splices, key=lambda splice: splice[0])[::-1]:
        text = text[:start] + lines + text[end:]
    return text.replace("\n", "\r\n" if b"\r\n" in content else "\n").encode()
