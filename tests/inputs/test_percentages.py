"""A cell's format tells a percentage from a bare fraction, in every kind of workbook."""

import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from compliance.inputs.formats.spreadsheets.worksheets import read_sheets
from compliance.inputs.tables.cells import Percentage

CODES = {"0%": True, "General": False, "0.00%": True, "0.000%": True, "0.00": False, '0.00" per cent"': False}


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_percentages_are_known_by_their_format(kind):
    book = openpyxl.Workbook()
    for row, number in enumerate((1, 0.123456789), 2):  # an XLS file packs a row of short numbers into one record
        for column, code in enumerate(CODES, 2):
            book.active.cell(row, column, number).number_format = code
    book.save("t.xlsx")
    if kind != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("LibreOffice is not installed")
        profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, "t.xlsx"], check=True, timeout=120)
    (sheet,) = read_sheets(Path(f"t.{kind}").read_bytes(), "t")
    marks = [[isinstance(cell, Percentage) for cell in row.cells.values()] for row in sheet.rows]
    assert marks == [list(CODES.values())] * 2
