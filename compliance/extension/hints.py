"""For packs: what their records look like in a sheet or a file that cannot be read."""

from compliance.inputs.unread.hints import RecordHints
from compliance.radio.station_hints import STATION_HINTS

__all__ = ["STATION_HINTS", "RecordHints"]
