"""Workbooks that use the Spanish words of earlier releases."""

import pytest

from compliance.inputs.reader import Reader
from compliance.inputs.tables.headings import Layout
from tests.inputs.tables import GOOD, KEYS, as_xlsx
from tests.support import PACK


@pytest.mark.parametrize(("sheet", "count"), [("Fichas", 2), ("Registros", 2), ("Otra", 1)])
def test_the_default_sheet_is_known_by_its_name_though_it_has_few_headings(sheet, count):
    book = as_xlsx([KEYS, GOOD], sheets={sheet: [["frequency_khz"], [1700]]})
    assert len(Reader(PACK.schema.shape, Layout(), id_field="call_sign").read(book).records) == count
