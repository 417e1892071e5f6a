"""Workbooks as LibreOffice saves them again. It is slow to start, so all of them are converted together."""

import datetime
import os
import shutil
import subprocess

import openpyxl
import pytest

from compliance.inputs import limits
from compliance.packs import find_pack
from tests.inputs.tables import GOOD, KEYS, LOUD, as_xlsx, clean, judged, refusal
from tests.support import ARRAY, FIXTURES, GUAYMAS, TIJUANA, augmented, changed, found, read, run, tower, write

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")]

WORKBOOKS = ("xlsx", "xls", "ods")
LANGUAGES = ("en", "es")
PACKS = ("mx-us-1992", "sct-am", "subtel-am")
WINDOWS_CSV = "csv:Text - txt - csv (StarCalc):44,34,1"
SIMPLE = [changed(TIJUANA, station_name="Peñasco", remarks="dos\nlíneas", coordination={"received": "2027-01-02", "extension": False}), GUAYMAS]  # fmt: skip


def write_ours(folder):
    array = augmented((92, 60, 600))
    array["antennas"][0]["towers"][2] = tower(3, 1, -180, 90, 92, structure=1, a_deg=70, b_deg=20)
    sources = {
        "simple": write(folder / "simple.json", SIMPLE),
        "mx-us-1992": write(folder / "array.json", [array, changed(ARRAY, call_sign="DEMO9"), *SIMPLE]),
        "sct-am": FIXTURES / "sct-am/xelg.yaml",
        "subtel-am": FIXTURES / "subtel-am/example-2.yaml",
    }
    for name, source in sources.items():
        for language in LANGUAGES:
            pack = name if name in PACKS else PACKS[0]
            run("import", source, "--pack", pack, "--lang", language, "-o", folder / f"{name}-{language}.xlsx")
    return sources


def write_others(folder):
    as_xlsx([KEYS, [*GOOD[:3], "=1/0", *GOOD[4:]], [*LOUD[:3], "=NA()", *LOUD[4:]]], name=folder / "error.xlsx")
    texts = [[f"{'ñΩ'[n % 2]} {n:03}." * 40] for n in range(200)]  # an XLS file spreads these over several records
    rows = [[*KEYS, "remarks"], [*LOUD[:10], "=2+3", *LOUD[11:], '=IF(1,"","x")'], [*GOOD[:14]]]
    rows[1][6] = datetime.timedelta(hours=32, minutes=34, seconds=2)
    as_xlsx(rows, [f"{c}2:{c}3" for c in "OPQR"], {"Notas": texts}, ["Notas"], folder / "habits.xlsx")
    book = openpyxl.load_workbook(as_xlsx([KEYS, GOOD], name=folder / "far.xlsx"))
    book.active["IV65536"] = "x"
    book.save(folder / "far.xlsx")


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("libreoffice")
    sources = write_ours(folder)
    write_others(folder)
    for target in (*WORKBOOKS, WINDOWS_CSV):
        call = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
        files = folder.glob("*.xlsx" if target in WORKBOOKS else "simple-*.xlsx")
        call += ["--convert-to", target, "--outdir", folder / "again", *files]
        subprocess.run(call, check=True, capture_output=True, env={**os.environ, "PYTHONPATH": ""})
    return folder / "again", sources


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("suffix", WORKBOOKS)
@pytest.mark.parametrize("pack", PACKS)
def test_our_workbooks_survive(saved, pack, suffix, language):
    folder, sources = saved
    assert read(folder / f"{pack}-{language}.{suffix}", find_pack(pack)) == read(sources[pack], find_pack(pack))


@pytest.mark.parametrize("language", LANGUAGES)
def test_and_so_does_their_first_sheet_as_csv(saved, language):
    folder, sources = saved
    assert read(folder / f"simple-{language}.csv") == read(sources["simple"])


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_an_error_cell_is_an_error(saved, suffix):
    errors = found(judged(saved[0] / f"error.{suffix}"), "input", "error")
    assert [(f.cell, f.message.split("'")[1]) for f in errors] == [("D2", "#DIV/0!"), ("D3", "#N/A")]


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_formulas_merges_times_and_hidden_sheets(saved, suffix):
    path = saved[0] / f"habits.{suffix}"
    assert read(path) == read(clean(LOUD, [*GOOD[:14], *LOUD[14:]]))
    assert ["hidden sheet 'Notas'" in f.message for f in found(judged(path), "input")] == [True]


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_a_far_away_cell(saved, suffix):
    assert refusal(saved[0] / f"far.{suffix}").cell == "IV65536"


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_shared_texts_are_measured(saved, suffix, monkeypatch):
    """The notes have 48,000 characters, and the rest of the workbook under 1,500."""
    monkeypatch.setattr(limits, "CHARACTERS", 50_000)
    assert len(read(saved[0] / f"habits.{suffix}")) == 2
    monkeypatch.setattr(limits, "CHARACTERS", 47_000)
    assert "each use of a text" in refusal(saved[0] / f"habits.{suffix}").message


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_a_workbook_that_is_cut_short(saved, suffix):
    content = (saved[0] / f"simple-en.{suffix}").read_bytes()
    assert "cut short" in refusal(write(f"t.{suffix}", content[: len(content) // 2])).message
