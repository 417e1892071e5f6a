import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from compliance.base.cache import cached
from compliance.base.files import write_whole
from compliance.base.units import with_unit


@pytest.fixture
def folder(monkeypatch, tmp_path):
    monkeypatch.setenv("COMPLIANCE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_the_cache_is_keyed_by_content(folder):
    assert [cached(b"a", lambda: 1), cached(b"a", lambda: 2), cached(b"b", lambda: 3)] == [1, 1, 3]


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-1], lambda b: b.replace(b"[45]", b"[46]"), lambda b: b"\xff"]
)
def test_a_damaged_entry_is_computed_again(folder, damage):
    cached(b"a", lambda: [45])
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cached(b"a", lambda: "fresh") == "fresh"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such mode bits")
def test_an_entry_that_others_can_write_is_not_believed(folder):
    cached(b"a", lambda: 1)
    next(folder.iterdir()).chmod(0o666)
    assert cached(b"a", lambda: 2) == 2


def test_an_unusable_folder_is_harmless(folder):
    folder.write_text("a file, where the folder should be")
    assert cached(b"a", lambda: 1) == 1


def test_writers_at_once_leave_one_whole_entry(folder):
    value = list(range(20_000))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda _: cached(b"a", lambda: value), range(16))) == [value] * 16
    assert len(list(folder.iterdir())) == 1


def test_a_failed_write_leaves_the_old_file(monkeypatch):
    Path("out").write_text("old")
    monkeypatch.setattr(Path, "replace", lambda *_: (_ for _ in ()).throw(OSError("disk full")))
    with pytest.raises(OSError):
        write_whole(Path("out"), b"new")
    assert (Path("out").read_text(), os.listdir()) == ("old", ["out"])


def test_a_near_miss_never_reads_as_its_limit():
    assert with_unit(449.9996, "km", apart_from=450) == "449.9996 km"
    assert with_unit(450.0, "km", apart_from=450) == "450 km"
