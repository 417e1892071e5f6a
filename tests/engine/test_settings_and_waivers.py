import os

import pytest

from compliance import ComplianceError
from tests.support import KXEW, NOGALES, TIJUANA, TOO_CLOSE, changed, check, found, run, run_json, write

WAIVER = '[[waiver]]\nrule = "separation-initial"\nrecord = "KAAA"\nother = "Reynosa"\nreason = "Letter of 3 May"\n'


def waived(text, records=TOO_CLOSE, register=None):
    return check(records, register, config=write("compliance.toml", text))


@pytest.mark.parametrize("more", ["", "expires = 2027-01-15", "value = 70.6", 'value = "70600 m"'])
def test_a_waived_finding_stays_listed_and_counted(more):
    report = waived(WAIVER + more)
    (finding,) = report.findings
    assert (finding.severity, finding.waiver.severity, finding.waiver.reason) == ("note", "error", "Letter of 3 May")
    assert (report.exit_code, report.summary.waived, report.records[0].verdict) == (0, 1, "pass")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (WAIVER + "expires = 2027-01-14", "expired"),
        (WAIVER + "value = 71", "covers 71 km, and not the 70.62 km"),
        (WAIVER + 'value = "71 kW"', "does not measure"),
        (WAIVER + 'period = "day"', "matches no finding"),
        (WAIVER.replace("KAAA", "KBBB"), "matches no record"),
        (WAIVER.replace("Reynosa", "Del Río"), "matches no finding"),
        (WAIVER.replace('other = "Reynosa"\n', ""), "matches no finding"),
        (WAIVER.replace("initial", "inital"), "Did you mean 'separation-initial'"),
    ],
)
def test_a_waiver_that_does_not_cover_is_reported(text, cause):
    report = waived("\n" + text)
    (about,) = found(report, "waiver")
    assert (report.exit_code, about.file, about.line) == (1, "compliance.toml", 2)
    assert cause in about.message


def test_a_waiver_never_covers_a_namesake():
    records = [TOO_CLOSE, changed(TIJUANA, call_sign="KAAA")]
    assert "more than one station" in found(waived(WAIVER, records), "waiver")[0].message
    assert waived(WAIVER, records).exit_code == 1


def test_a_waiver_for_a_station_in_the_register_is_left_alone():
    assert waived(WAIVER, TIJUANA, TOO_CLOSE).findings == []


def test_an_upper_limit_is_waived_up_to_its_value():
    text = '[[waiver]]\nrule = "emission"\nrecord = "DEMO1"\nreason = "r"\nvalue = 20'
    assert [waived(text, changed(TIJUANA, emission={"tolerance_hz": hz})).exit_code for hz in (15, 20, 21)] == [0, 0, 1]


def test_what_was_not_checked_cannot_be_waived():
    assert waived('[[waiver]]\nrule = "adjacent-band-data"\nrecord = "DEMO1"\nreason = "r"', NOGALES).exit_code == 3


def test_settings_are_found_above_and_the_command_line_wins():
    write("compliance.toml", 'register = "made"\nconductivity = 8\nlang = "es"\nformat = "json"')
    write("made/kxew.yaml", KXEW)
    write("work/n.yaml", NOGALES)
    os.chdir("work")
    assert '"language": "es"' in run("check", "n.yaml").stdout
    assert [run_json("check", "n.yaml", *more)["exit_code"] for more in ([], ["--conductivity", 1])] == [1, 0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("regsiter = 'a'", "Did you mean 'register'"),
        ("lang = 'fr'", "en / es"),
        ("all = 'no'", "true or false"),
        ('register = "C:\\Users"', "Windows path"),
        ("[[waiver]]\nrule = 'x'", "record, reason"),
    ],
)
def test_bad_settings(text, cause):
    with pytest.raises(ComplianceError, match=cause) as caught:
        waived("\n" + text)
    assert caught.value.place[:2] == ("compliance.toml", 2)


@pytest.mark.parametrize("line", [r'register = "datos\notificaciones"', r'register = ["a\tabla"]', r'plan = "a\nuevo"'])
def test_a_windows_path_in_double_quotes(line):
    with pytest.raises(ComplianceError, match="with / or in single quotes"):
        waived(line)
