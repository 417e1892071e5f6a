"""The ground that the user gave: a conductivity, or a map."""

import os
from functools import lru_cache

from compliance.base.text import Text
from compliance.geo.conductivity_map import ConductivityMap
from compliance.inputs.formats.decoding import read_bytes


def load_ground(choice: float | str | None) -> float | ConductivityMap | None:
    if choice is None:
        return None
    from compliance.geo.map_files import ground_from

    if isinstance(choice, str) and os.path.isfile(choice):
        return _cached_map(choice, read_bytes(choice))
    return ground_from(choice)


def notes_on_ground(choice: float | str | None) -> list[Text]:
    """What the report must say of the user's map, such as the features that were passed over."""
    if not isinstance(choice, str):
        return []
    from compliance.geo.map_files import notes_on_map

    return notes_on_map(choice)


@lru_cache(maxsize=1)
def _cached_map(file: str, _content: bytes) -> float | ConductivityMap:
    """A map is built again only if its file has changed."""
    from compliance.geo.map_files import ground_from

    return ground_from(file)
