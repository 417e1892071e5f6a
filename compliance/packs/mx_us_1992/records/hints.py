"""What notifications, and the FCC's AM Query, look like where they cannot be read."""

import re
from dataclasses import replace

from compliance.base.text import Text
from compliance.inputs.formats.file_types import MARKUP
from compliance.radio.station_hints import STATION_HINTS

_LISTING = r"(?i)\| {0,20}[0-9]{3,4} {0,20}kHz {0,20}\|"
_RESAVED_LINE = re.compile(r'[0-9] +kHz[ "]*[,;\t|][ "]*AM[ "]*[,;\t|]')
_RECORD_KEY = re.compile(r"^[ -]{0,80}[a-z]+_[a-z]+:", re.MULTILINE)

_WEB_PAGE = Text(
    "This is AM Query saved as a web page. Run the query again with text (pipe-delimited) output, and save that.",
    "Esto es AM Query guardado como página web. Repita la consulta con salida de texto delimitado por barras "
    "y guárdela.",
)
_RESAVED = Text(
    "This is AM Query text that another program has saved again. Give the file as it was downloaded, with its bars.",
    "Esto es texto de AM Query que otro programa volvió a guardar. Use el archivo descargado, con sus barras.",
)


def _why_not_am_query(text: str) -> Text | None:
    if MARKUP.match(text):
        head = text[:200_000].lower()
        return _WEB_PAGE if "am query" in head or "amq?" in head or re.search(_LISTING, head) else None
    if _RESAVED_LINE.search(text[:80].partition("\n")[0]):
        return _RESAVED
    head = text[:20_000]
    return _WEB_PAGE if "AM Query" in head and not _RECORD_KEY.search(head) else None


HINTS = replace(
    STATION_HINTS,
    id_pattern=r"((?i:X[EH])-?[A-Za-z]{1,6}|[KW][A-Z]{2,3})([- ]AM)?",
    listing_pattern=_LISTING,
    listing_name="AM Query",
    why_not_listing=_why_not_am_query,
)
