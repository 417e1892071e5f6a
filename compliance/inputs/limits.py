"""How much one file may hold. Each limit is far above real use; past it a file is refused before it costs much."""

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text

FILE_BYTES = 50_000_000
UNPACKED_BYTES = 100_000_000
RECORDS = 50_000
NESTING = 20
VALUES = 3_000_000
VALUES_IN_RECORD = 100_000
ROWS = 200_000
COLUMNS = 20_000
SHEETS = 500
MERGES = 500_000
NUMBER_FORMATS = 5_000
CONDITIONAL_FORMATS = 50
"""Different number formats that conditions apply on one sheet."""
AREA = 8_000_000
"""Cells, blank ones included, in the rectangles from each sheet's corner to its farthest values."""
CHARACTERS = 50_000_000
"""Of text, with each use of an aliased, shared, repeated or merged one counted."""
WORKBOOK_PARTS = 6_000_000
"""XML elements, or the records of an XLS file."""
HEADINGS = 30_000
REMARKS = 5_000
FAULTY_RECORDS = 1_000
FAULTS_IN_RECORD = 100

_WHAT = {
    "bytes": Text("bytes", "bytes"),
    "unpacked": Text("bytes once unpacked", "bytes al descomprimirlo"),
    "records": Text("records", "fichas"),
    "nesting": Text("levels of nesting", "niveles de anidación"),
    "values": Text("values", "valores"),
    "record": Text("values in one record", "valores en una ficha"),
    "aliases": Text("values behind one YAML alias", "valores tras un alias de YAML"),
    "rows": Text("rows", "filas"),
    "columns": Text("cells in one row", "celdas en una fila"),
    "sheets": Text("sheets", "hojas"),
    "merges": Text("merged ranges on one sheet", "rangos combinados en una hoja"),
    "formats": Text("number formats", "formatos de número"),
    "conditions": Text("conditional number formats on one sheet", "formatos de número condicionales en una hoja"),
    "conditional": Text("cells under conditional number formats", "celdas con formato de número condicional"),
    "characters": Text("characters, counting each use of a text", "caracteres, contando cada uso de un texto"),
    "parts": Text("cells, formats and other parts", "celdas, formatos y otros elementos"),
    "headings": Text("cells of headings and titles", "celdas de encabezados y títulos"),
    "errors": Text("cells with errors on one sheet", "celdas con errores en una hoja"),
    "remarks": Text("rows and columns that are not read", "filas y columnas que no se leen"),
    "faulty": Text("faulty records", "fichas con errores"),
}


class LimitError(ComplianceError):
    """The whole file is refused."""


def too_much(what: str | Text, limit: int, place: Place) -> LimitError:
    """`what` names one of the limits above, or is an importer's words for a limit of its own."""
    text = Text(
        "The file has more than {limit:,} {what}, which is the limit. Check that it is the right file, or split it.",
        "El archivo tiene más de {limit:,} {what}, que es el límite. Compruebe que es el archivo correcto o divídalo.",
    )
    return LimitError(text.fill(limit=limit, what=what if isinstance(what, Text) else _WHAT[what]), place)


def too_far(place: Place) -> LimitError:
    text = Text(
        "With this cell the sheets span more than {limit:,} cells, which is the limit. Delete it if it is a stray one.",
        "Con esta celda las hojas abarcan más de {limit:,} celdas, que es el límite. Bórrela si está de más.",
    )
    return LimitError(text.fill(limit=AREA), place)
