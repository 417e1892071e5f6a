"""A formula that nothing computed is never a blank or a 0, in XLS and ODS as in XLSX."""

import struct
import zipfile

import pytest

from compliance.inputs.formats.spreadsheets import xls
from compliance.inputs.formats.spreadsheets.scan import PLACEHOLDER, UNSAVED, WorkbookScan
from tests.inputs.tables import GOOD, KEYS, as_ods, clean, patched, refusal
from tests.support import read

EMPTY, TEXT = b"\x03\0\0\0\0\0\xff\xff", b"\0\0\0\0\0\0\xff\xff"


def record(kind, data=b""):
    return struct.pack("<2H", kind, len(data)) + data


def formula(result, text=None):
    after = b"" if text is None else record(0x207, struct.pack("<HB", len(text), 0) + text)
    return record(0x06, struct.pack("<3H", 1, 14, 0) + result + bytes(8)) + after


@pytest.mark.parametrize(
    ("cells", "from_a_library", "from_excel"),
    [
        (formula(EMPTY), UNSAVED, None),
        (formula(TEXT, b""), UNSAVED, None),
        (formula(TEXT), UNSAVED, UNSAVED),
        (formula(TEXT, b"A"), None, None),
        (formula(bytes(8)), PLACEHOLDER, None),
        (formula(struct.pack("<d", 5)), None, None),
        (record(0x5E, bytes(2)) + formula(EMPTY), UNSAVED, UNSAVED),
    ],
)
def test_xls(monkeypatch, cells, from_a_library, from_excel):
    class Container:
        streams = ("Workbook",)

        def __init__(self, stream):
            self.read = lambda _: stream

    monkeypatch.setattr(xls, "CompoundFile", Container)
    for engine, fault in ((b"", from_a_library), (record(0x1C1, struct.pack("<2I", 0x1C1, 191029)), from_excel)):
        start = record(0x809, b"\x00\x06") + engine
        sheet = record(0x85, struct.pack("<IHBB", len(start) + 17, 0, 1, 0) + b"H")
        xls.scan_xls(start + sheet + record(0x0A) + cells + record(0x0A), scan := WorkbookScan("t.xls"))
        assert scan.sheets[0].faults.get((1, 14)) == fault


def ods_with(attributes, inside, generator):
    cell = f'<table:table-cell table:formula="of:=IF([.K2];1;&quot;&quot;)" {attributes}>{inside}</table:table-cell>'
    old = '<table:table-cell office:value-type="string"><text:p>?</text:p></table:table-cell>'
    path = patched(as_ods([KEYS, [*GOOD[:14], "?"]]), (old, cell))
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("meta.xml", f"<meta:generator>{generator}</meta:generator>")
    return path


@pytest.mark.parametrize(
    ("attributes", "inside", "generator"),
    [
        ("", "", "LibreOffice/7.4"),
        ("", "<text:p/>", "ODFPY/1.4"),
        ('office:value-type="float"', "", "ODFPY/1.4"),
        ('office:value-type="string"', "", "ODFPY/1.4"),
        ('office:value-type="float" office:value="0"', "", "ODFPY/1.4"),
    ],
)
def test_an_uncomputed_formula_in_ods(attributes, inside, generator):
    error = refusal(ods_with(attributes, inside, generator))
    assert (error.cell, "formula" in error.message) == ("O2", True)


@pytest.mark.parametrize(
    ("attributes", "inside", "generator"),
    [
        ("", "<text:p/>", "LibreOffice/7.4"),
        ('office:value-type="string" office:string-value=""', "", "MicrosoftOffice/16"),
    ],
)
def test_a_computed_empty_text_in_ods_is_blank(attributes, inside, generator):
    assert read(ods_with(attributes, inside, generator)) == read(clean(GOOD[:14]))
