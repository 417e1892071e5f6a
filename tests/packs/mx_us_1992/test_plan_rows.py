"""The shipped Plan's rows are read ahead, and stand in only for that very file."""

from compliance.packs.mx_us_1992.plan.rows import rows_of
from tests.support import PACK

CONTENT = (PACK.rules / "annex-4.csv").read_text(encoding="utf-8").encode()


def described(content):
    return [
        (repr(row), raw.locate(), [raw.locate((key,)) for key in vars(row)], raw.document.is_table)
        for row, raw in rows_of("plan.csv", content)
    ]


def test_the_rows_read_ahead_are_those_that_the_table_reader_gives():
    assert described(CONTENT) == described(CONTENT + b"\n")


def test_a_changed_plan_is_read_afresh():
    (row, _), *_ = rows_of("plan.csv", CONTENT.replace(b"1610", b"1620", 1))
    assert (row.city, row.frequency_khz) == ("Nogales", 1620)
