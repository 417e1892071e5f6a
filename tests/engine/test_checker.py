import datetime
import os

import pytest

import compliance
from compliance.engine import register_cache
from tests.support import ARRAY, KXEW, NOGALES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, check, found, write


@pytest.mark.slow
def test_records_in_memory_take_the_spellings_of_files():
    record = changed(TIJUANA, frequency_khz="1,63 MHz", date=datetime.date(2027, 3, 1))
    report = compliance.Checker(as_of="2027-01-15").check([record, TOO_CLOSE], name="mine")
    assert [(r.verdict, r.file, r.line) for r in report.records] == [("pass", "mine", 1), ("fail", "mine", 2)]


def test_no_record_or_an_endless_one_is_no_pass():
    endless = {}
    endless["day"] = endless
    assert [compliance.Checker().check(records).exit_code for records in ([], endless)] == [2, 2]


def test_a_finding_has_the_path_of_its_field():
    def paths(record):
        return [finding.path for finding in found(check(record, conductivity=8), severity="error")]

    assert paths(TECATE_5KW) == [["night", "power_kw"]]
    assert paths(changed(TIJUANA, day={"rms_mv_m": None})) == [["day", "rms_mv_m"]]
    assert paths(changed(ARRAY, antennas=[changed(ARRAY["antennas"][0], pattern="X")])) == [["antennas", 0, "pattern"]]


def test_the_register_is_read_again_only_when_it_changes(monkeypatch):
    loads, load = [], register_cache.load
    monkeypatch.setattr(register_cache, "load", lambda *arguments: loads.append(1) or load(*arguments))
    os.utime(write("made/kxew.yaml", KXEW), (0, 0))
    checker = compliance.Checker(register="made", as_of="2027-01-15")
    assert checker.check(TIJUANA).ok and checker.check(TIJUANA).ok and len(loads) == 1
    write("made/holder.yaml", changed(TIJUANA, call_sign="XEB", notified="2020-01-01"))
    assert not checker.check(TIJUANA).ok
    write("made/holder.yaml", changed(NOGALES, call_sign="XEB", notified="2020-01-01"))
    assert checker.check(TIJUANA).ok


def test_a_name_does_not_hide_a_file_of_the_register():
    holder = write("holder.yaml", changed(TIJUANA, call_sign="XEB", notified="2020-01-01"))
    assert not compliance.Checker(register=holder, as_of="2027-01-15").check(TIJUANA, name=holder).ok
