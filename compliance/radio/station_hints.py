"""The words and units by which any broadcast station's record is known, where it cannot be read."""

from compliance.inputs.unread.hints import RecordHints

STATION_HINTS = RecordHints(
    heading_words=(
        "call ?sign",
        "distintivo",
        "frequency",
        "frecuencia",
        "latitude?",
        "longitude?",
        "administra[tc]ion",
        "station name",
        "country",
        "pais",
    ),
    measure_words=("kw", "dbw", "watts?", "vatios", "mv m", "pot", "potencia", "power", "pwr", "rms", "rcm"),
    measure_units=("W", "kW", "dBW", "mV/m"),
    line_pattern=r"[0-9] *(kHz|kW|dBW)\b.*[0-9] *(kHz|kW|dBW)\b",
)
"""For the records of any broadcast station. A pack adds its own call signs, with `dataclasses.replace`."""
