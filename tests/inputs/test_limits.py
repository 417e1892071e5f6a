"""Small files that stand for a great deal are refused before they cost much."""

import pytest

from tests.inputs.tables import GOOD, KEYS, as_csv, as_ods, as_xlsx, clean, patched, refusal
from tests.support import read, write


def repeated(rows, columns, text="x"):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="string"><text:p>{text}</text:p></table:table-cell>'
    return as_ods([KEYS], f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>')


def with_merges(rows, ranges):
    merges = "".join(f'<mergeCell ref="{cells}"/>' for cells in ranges)
    return patched(as_xlsx(rows), ("</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>"))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: write("t.csv", as_csv([KEYS]) + "x," * 30_000), "cells in one row"),
        (lambda: write("t.csv", as_csv([KEYS]) + '"\n",' * 30_000), "cells in one row"),
        (lambda: write("t.csv", as_csv([KEYS]) + "x" * 200_000), "131,072 characters"),
        (lambda: write("t.yaml", f"- &a {'x' * 1_000_000}\n" + "- *a\n" * 60), "each use of a text"),
        (
            lambda: patched(as_xlsx([KEYS]), ("</sheetData>", f"<row>{'<c><v>1</v></c>' * 30_000}</row></sheetData>")),
            "cells in one row",
        ),
        (
            lambda: patched(
                as_xlsx([KEYS]), ("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>')
            ),
            "stray one",
        ),
        (lambda: with_merges([KEYS, ["x" * 30_000], *[[None, 1]] * 200], ["A2:XFD1048576"]), "each use of a text"),
        (lambda: repeated(1_000_000, 16_000), "stray one"),
        (lambda: repeated(200_000, 18), "3,000,000 values"),
        (lambda: repeated(1000, 10, "x" * 30_000), "each use of a text"),
        (lambda: repeated(1, 1, '<text:s text:c="2000000000"/>'), "each use of a text"),
    ],
)
def test_a_limit_is_named(make, cause):
    assert cause in refusal(make()).message


def test_a_merge_after_thousands_of_others_still_counts():
    second = [*GOOD[:4], "XECCC", *GOOD[5:]]
    ranges = [*(f"A{n}:B{n}" for n in range(10, 12_000)), *(f"{c}2:{c}3" for c in "OPQR")]
    assert read(with_merges([KEYS, GOOD, second[:14]], ranges)) == read(clean(GOOD, second))
