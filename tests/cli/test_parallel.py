"""Several processes give the report that one gives."""

import os
import sys

import pytest

from compliance.base import process_pool
from tests.support import TECATE_5KW, TIJUANA, TOO_CLOSE, changed, run, write

METHODS = ["spawn", "fork"] if sys.platform == "linux" else ["spawn"]
WAIVER = '[[waiver]]\nrule = "separation-initial"\nrecord = "X9"\nother = "Reynosa"\nreason = "Agreed"'


@pytest.fixture(params=METHODS)
def started(request, monkeypatch):
    """Has every run share its work, and lists what the other processes hand back."""
    handed_back, receive = [], process_pool._results_from
    monkeypatch.setenv("COMPLIANCE_PROCESSES", "2")
    monkeypatch.setattr(process_pool, "SAMPLE_S", 0)
    monkeypatch.setattr(process_pool, "WORTH_S", {request.param: 1e-9})
    monkeypatch.setattr(process_pool, "_start_method", lambda: request.param)
    monkeypatch.setattr(
        process_pool, "_results_from", lambda pipe: handed_back.append(receive(pipe)) or handed_back[-1]
    )
    return handed_back


@pytest.mark.slow
def test_the_report_is_the_same_and_in_order(started, monkeypatch):
    kinds = [TIJUANA, TOO_CLOSE, TECATE_5KW, changed(TIJUANA, latitude=None)]
    write("n.yaml", [changed(kinds[n % 4], call_sign=f"X{n}") for n in range(12)])
    write("compliance.toml", WAIVER)
    shared = run("check", "n.yaml", "--format", "json", "--all")
    assert [len(reports) for reports in started] == [4]
    monkeypatch.setenv("COMPLIANCE_PROCESSES", "1")
    assert (shared.exit_code, shared.stdout) == (1, run("check", "n.yaml", "--format", "json", "--all").stdout)
    assert '"waived": 1' in shared.stdout


def square_unless_elsewhere(parent):
    if os.getpid() != parent:
        os._exit(1)
    return lambda n: n * n


def test_the_share_of_a_process_that_dies_is_done_all_the_same(started):
    parent = os.getpid()
    results = process_pool.map_unordered(lambda n: square_unless_elsewhere(parent)(n), range(9), lambda: sys.exit)
    assert (dict(results), started) == ({n: n * n for n in range(9)}, [None])


def test_a_short_run_starts_no_process(monkeypatch):
    monkeypatch.setattr(process_pool, "_workers", None)
    assert dict(process_pool.map_unordered(str, range(50), lambda: None)) == {n: str(n) for n in range(50)}
