"""Tables that use the Spanish words of earlier releases."""

import pytest

from compliance.inputs.reader import Reader
from compliance.inputs.tables.headings import Layout
from tests.inputs.tables import GOOD, KEYS, as_csv, as_xlsx
from tests.support import PACK, read, write


@pytest.mark.parametrize(("sheet", "count"), [("Fichas", 2), ("Registros", 2), ("Otra", 1)])
def test_the_default_sheet_is_known_by_its_name_though_it_has_few_headings(sheet, count):
    book = as_xlsx([KEYS, GOOD], sheets={sheet: [["frequency_khz", "station_name"], [1700, "Tecate"]]})
    assert len(Reader(PACK.schema.shape, Layout(), id_field="call_sign").read(book).records) == count


@pytest.mark.parametrize("titles", [("Recordatorio", "Prórroga"), ("Nuevo requerimiento", "Plazo adicional")])
def test_a_reminder_and_an_extension_are_read_under_either_heading(titles):
    headings = [f"Coordinación – {title}" for title in ("Recibida", *titles)]
    rows = [[*KEYS, *headings], [*GOOD, "2027-01-04", "2027-02-05", "sí"]]
    [record] = read(write("t.csv", as_csv(rows)))
    assert (str(record.coordination.reminded), record.coordination.extension) == ("2027-02-05", True)
