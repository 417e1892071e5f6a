"""Where dropped files are kept, and that they do not stay there."""

import ctypes
import http.client
import signal
import tempfile
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.web.folder import storable_name
from compliance.web.store import temporary_store
from tests.support import needs_signals, only_on_windows, write
from tests.web.serving import Server


# These names are only ever text here: nothing is opened by them.
@pytest.mark.parametrize("name", ["nul.yaml", "NUL", "Con.tar.csv", "aux .xlsx", "prn.json", "com1.csv", "LPT¹.csv"])
def test_a_device_name_is_changed(name):
    assert storable_name(name) == f"_{name}"


@pytest.mark.parametrize("name", ["nulo.yaml", "conductividad.seq", "com10.csv", "a.prn", "Ángel (2).xlsx"])
def test_an_ordinary_name_is_kept(name):
    assert storable_name(name) == name


@given(st.lists(st.sampled_from(["nul", "CONIN$", " ", ".", "..", "/", "\\", ":", "x" * 55, ".yaml"])).map("".join))
def test_any_name_becomes_that_of_a_plain_file(name):
    stored = storable_name(name)
    assert (PureWindowsPath(stored).name, stored.partition(".")[0].strip() in ("nul", "CONIN$")) == (stored, False)


@pytest.fixture
def temporary(monkeypatch):
    folder = Path("temporary").absolute()
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def server(temporary):
    """One on which a file has been dropped."""
    server = Server(".")
    with closing(http.client.HTTPConnection("127.0.0.1", server.port)) as connection:
        connection.request("POST", "/api/upload?name=n.yaml", b"[]", {"X-Compliance": "en"})
        connection.getresponse().read()
    assert len(list(temporary.rglob("n.yaml"))) == 1
    yield server
    server.stop()


@needs_signals
@pytest.mark.slow
@pytest.mark.parametrize("name", ["SIGHUP", "SIGTERM"])
def test_dropped_files_go_with_the_terminal(server, temporary, name):
    server.process.send_signal(getattr(signal, name))
    assert (server.process.wait(), list(temporary.iterdir())) == (-getattr(signal, name), [])


@only_on_windows
@pytest.mark.parametrize(("event", "is_kept"), [(0, True), (2, False)], ids=["CTRL_C_EVENT", "CTRL_CLOSE_EVENT"])
def test_dropped_files_go_with_the_console(temporary, monkeypatch, event, is_kept):
    """No test can close a window, so this calls the handler that Windows was given."""
    kernel, handlers = ctypes.windll.kernel32, []
    register = kernel.SetConsoleCtrlHandler
    monkeypatch.setattr(kernel, "SetConsoleCtrlHandler", lambda *given: register(*given) and handlers.append(given[0]))
    with temporary_store() as store:
        write(store / "n.yaml", "[]")
        assert (handlers[0](event), store.exists()) == (0, is_kept)


@pytest.mark.slow
def test_what_a_killed_server_left_goes_at_the_next_start(server, temporary):
    server.process.kill()
    server.process.wait()
    with temporary_store() as store:
        assert list(temporary.iterdir()) == [store]


@pytest.mark.slow
def test_a_running_server_keeps_its_files_when_another_starts(server, temporary):
    with temporary_store():
        assert len(list(temporary.rglob("n.yaml"))) == 1


def test_only_a_store_that_was_in_use_is_taken_for_abandoned(temporary):
    others = [write(temporary / "compliance-notes/lock", "mine"), write(temporary / "compliance-dropped-new/lock", "")]
    with temporary_store():
        pass
    assert sorted(map(str, temporary.glob("*/*"))) == sorted(others)
