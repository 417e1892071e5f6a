import pytest

import compliance
from compliance.base.errors import Place
from compliance.packs.mx_us_1992.records.am_query import parse_line
from tests.support import NOGALES, TIJUANA, changed, found, outside, read, run, write


def line(call, frequency, hours, power, place="N|32|11|46.0|W|110|59|4.0", country="US", status="LIC", directional=""):
    return f"|{call} |{frequency}  kHz |AM | |{hours} |x |D |- |{status} |TOWN |AZ |{country} |BL-1 |{power} kW |{directional}| |- |77 |{place}|OWNER |\n"


QUERY = (
    line("KXEW", 1600, "DAY", 1.0)
    + line("KLOW", 590, "UNL", 5)
    + line("KXEW", 1600, "NIG", ".25", directional="Directional")
    + line("KVNS", 1700, "UNL", 1, "N|25|56|60.0|W|97|33|16.0")
    + line("CJXX", 1610, "UNL", 1, country="CA")
    + line("KTWO", 1590, "DAY", 1, "N|40|0|0|W|100|0|0")
    + line("KTWO", 1590, "NIG", 1, "N|40|10|0|W|100|0|0")
)


def test_lines_become_records():
    kxew, kvns, *two_sites = read(write("query.txt", QUERY))
    assert (kxew.day.power_kw, kxew.day.rms_mv_m, kxew.night.rms_mv_m, kxew.night.antenna_type) == (1, 310, 155, "B")
    assert (kxew.allotment, kxew.station_class, "Assumed" in kxew.remarks) == (None, "B", True)
    assert (kvns.allotment, kvns.latitude, kvns.day == kvns.night) == ("Harlingen", pytest.approx(25.95), True)
    assert [(bool(record.day), bool(record.night)) for record in two_sites] == [(True, False), (False, True)]


def test_it_serves_as_a_register_even_for_a_dated_notification():
    report = compliance.check(
        write("n.yaml", changed(NOGALES, notified="2020-01-01")), register=write("amq", QUERY), conductivity=8
    )
    assert found(report, severity="error")[0].measured.value == pytest.approx(-7.264, abs=0.02)
    assert any("7 AM Query lines gave 4 records" in assumption for assumption in report.assumptions)


def test_a_damaged_line_is_not_passed_over():
    report = compliance.check(write("n.yaml", NOGALES), register=write("query.txt", QUERY[:-30]))
    assert (report.exit_code, report.findings[0].file, report.findings[0].line) == (2, "query.txt", 7)


def test_all_140_lines_of_the_fcc_sample():
    path = outside("fcc-am-query-sample.txt")
    assert len([parse_line(text, Place("", n)) for n, text in enumerate(path.read_text().splitlines())]) == 140
    assert run("import", path, "-o", "stations.yaml").exit_code == 0
    assert read("stations.yaml") == read(path)
    assert [record.call_sign for record in read(path)] == ["KCTY", "KNCY", "KRFS", "KOZN"]


def test_a_modification_continues_both_a_licence_and_its_permit():
    both = "".join(line("DEMO1", 1630, "UNL", 1, "N|32|29|11|W|116|57|23", "MX", status) for status in ("LIC", "CP"))
    assert (
        compliance.check(
            write("n.yaml", changed(TIJUANA, reason="modification")), register=write("q.txt", both)
        ).findings
        == []
    )


def test_the_older_layout_has_the_antenna_mode_and_then_the_hours():
    day, night = line("KOLD", 1600, "NDD", 5), line("KOLD", 1600, "DAN", 1)
    (record,) = read(write("q.txt", day.replace("|x |", "|Daytime |") + night.replace("|x |", "|Nighttime |")))
    assert [(period.power_kw, period.antenna_type) for period in (record.day, record.night)] == [(5, "A"), (1, "B")]


@pytest.mark.parametrize(
    "rest",
    [
        line("KLOW", 590, "UNL", 5)[:40],
        line("KLOW", 590, "UNL", 5).rstrip() + line("KVNS", 1700, "UNL", 1),
        line("KVNS", 1700, "UNL", 1).replace("|", " "),
        "|\n" * 1500,
        "|\n" * 300_000,
    ],
    ids=range(5),
)
def test_a_line_that_could_hide_a_station_stops_the_run(rest):
    report = compliance.check(write("n.yaml", TIJUANA), register=write("q.txt", line("KXEW", 1600, "UNL", 1) + rest))
    assert (report.exit_code, report.records[0].verdict, report.findings[0].file) == (2, "undecided", "q.txt")


def test_other_lines_are_named():
    report = compliance.check(write("n.yaml", TIJUANA), register=write("q.txt", f"Saved on Monday\n{QUERY}"))
    assert [(f.severity, f.line) for f in found(report, "input")] == [("note", 1)]


def test_a_list_that_is_not_enough_is_accounted_for():
    far = line("KFAR", 1600, "UNL", 1, "N|45|0|0|W|100|0|0")
    query = far + line("KVNS", 1700, "UNL", 1, "N|25|56|60.0|W|97|33|16.0") + line("KAPP", 1600, "UNL", 1, status="APP")
    report = compliance.check(write("n.yaml", NOGALES), register=[write("query.txt", query)], as_of="2027-01-15")
    (finding,) = found(report, "adjacent-band-data")
    for words in ("FCC's list: 2", "on other channels: 1", "farther than 450 km: 1", "1 of applications"):
        assert words in finding.message
    assert "https://transition.fcc.gov/fcc-bin/amq?" in finding.remedy
