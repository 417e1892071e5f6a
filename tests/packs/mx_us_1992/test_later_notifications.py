"""Commands that are given a notification which the register has since continued."""

from pathlib import Path

import pytest

from tests.support import ARRAY, TIJUANA, changed, run, write

FIRST = changed(TIJUANA, notified="2025-01-01", date="2025-06-01")
REQUEST = changed(
    TIJUANA,
    reason="modification",
    notified="2026-12-01",
    day={"power_dbw": 37, "rms_mv_m": 693},
    coordination={"received": "2026-12-03"},
)


@pytest.mark.parametrize(
    "command", [("reply", "--as", "reminder"), ("reply", "--as", "extension"), ("suggest", "power")]
)
def test_the_file_of_the_later_notification_is_named(command):
    write("made/request.yaml", REQUEST)
    result = run(*command, write("made/first.yaml", FIRST), "--register", "made", "--as-of", "2027-01-15")
    assert (result.exit_code, "request.yaml" in result.stderr) == (2, True)


def test_no_workbook_is_written_that_could_not_tell_two_notifications_antennas_apart():
    result = run("import", write("two.yaml", [ARRAY, changed(ARRAY, reason="modification")]), "-o", "two.xlsx")
    assert (result.exit_code, Path("two.xlsx").exists()) == (2, False)
