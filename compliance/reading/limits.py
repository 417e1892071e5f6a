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
FAULTY_RECORDS = 1_000
FAULTS_IN_RECORD = 100

_WHAT = {
    "bytes": Text("bytes", "bytes"),
    "unpacked": Text("bytes once unpacked", "bytes al descomprimirlo"),
    "records": Text("records", "registros"),
    "nesting": Text("levels of nesting", "niveles de anidación"),
    "values": Text("values", "valores"),
    "record": Text("values in one record", "valores en un registro"),
    "aliases": Text("values behind one YAML alias", "valores tras un alias de YAML"),
    "rows": Text("rows", "filas"),
    "faulty": Text("faulty records", "registros con errores"),
}


class LimitError(ComplianceError):
    """The whole file is refused."""


def too_much(what: str, limit: int, place: Place) -> LimitError:
    text = Text(
        "The file has more than {limit:,} {what}, which is the limit. Check that it is the right file, or split it.",
        "El archivo tiene más de {limit:,} {what}, que es el límite. Compruebe que es el archivo correcto o divídalo.",
    )
    return LimitError(text.fill(limit=limit, what=_WHAT[what]), place)
