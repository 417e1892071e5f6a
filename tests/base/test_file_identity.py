"""Each file counts once, whatever ids its drive gives."""

import os

import pytest

import compliance
from tests.support import TECATE_5KW, TIJUANA, changed, link, run, write

SAME_MOMENT = (1_800_000_000, 1_800_000_000)


@pytest.fixture(params=[0, 7, 0xFFFFFFFFFFFFFFFF], ids=hex)
def one_id_for_all(request, monkeypatch):
    real_stat = os.stat

    def stat(*arguments, **keywords):
        fields, named = real_stat(*arguments, **keywords).__reduce__()[1]
        return os.stat_result((fields[0], request.param, *fields[2:]), named)

    monkeypatch.setattr(os, "stat", stat)


def twins():
    """Two records of one name, size and time, which claim one allotment."""
    files = [write(f"{n}/n.yaml", changed(TIJUANA, call_sign=f"XEAA{n}")) for n in "AB"]
    for file in files:
        os.utime(file, SAME_MOMENT)
    return files


def ids(*paths):
    return [record.id for record in compliance.check(list(paths)).records]


def test_files_with_one_id_are_all_checked(one_id_for_all):
    assert ids(*twins()) == ["XEAAA", "XEAAB"]


def test_files_with_one_id_and_links_elsewhere_are_all_checked(one_id_for_all):
    files = twins()
    for number, file in enumerate(files):
        link(f"backup{number}", file, hard=True)
    assert ids(*files) == ["XEAAA", "XEAAB"]


def test_a_register_file_with_the_id_of_the_checked_one_still_counts(one_id_for_all):
    first, second = twins()
    assert "already used by XEAAA" in run("check", second, "--register", first).stdout


def test_what_a_folder_passes_over_is_reported_whatever_its_id(one_id_for_all):
    write("folder/n.yaml", TIJUANA)
    write("folder/.hidden.yaml", TECATE_5KW)
    assert run("check", "folder").exit_code == 2


def test_two_spellings_count_once_whatever_the_id(one_id_for_all):
    file = write("folder/n.yaml", TIJUANA)
    assert len(ids(file, "folder/../folder/n.yaml", os.path.abspath(file), "folder")) == 1


@pytest.mark.parametrize("hard", [False, True])
def test_a_link_counts_once(hard):
    assert len(ids(write("n.yaml", TIJUANA), link("other.yaml", "n.yaml", hard=hard))) == 1


def test_names_that_differ_in_case_count_as_the_drive_has_them():
    write("n.yaml", TIJUANA)
    write("N.yaml", TIJUANA)
    assert len(ids("n.yaml", "N.yaml")) == len(os.listdir())


def test_a_report_with_the_id_of_an_input_can_be_replaced(one_id_for_all):
    write("n.yaml", TIJUANA)
    assert [run("check", "n.yaml", "-o", "out.html").exit_code for _ in range(2)] == [0, 0]


def test_an_input_is_not_replaced_whatever_its_id(one_id_for_all):
    assert "This is an input" in run("import", write("n.yaml", TIJUANA), "-o", "./n.yaml", "--force").stderr
