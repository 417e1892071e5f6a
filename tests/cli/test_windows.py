"""What only Windows does: locked files, the classic console, and the file to double-click."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from compliance.console.output import wants_colour
from tests.support import ROOT, TIJUANA, only_on_windows, run, write
from tests.web.serving import Client

LAUNCHER = ROOT / "tools" / "workbench.cmd"


@contextmanager
def open_elsewhere(file):
    """Held with no sharing."""
    import _winapi

    handle = _winapi.CreateFile(file, _winapi.GENERIC_READ | _winapi.GENERIC_WRITE, 0, 0, _winapi.OPEN_EXISTING, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@only_on_windows
@pytest.mark.parametrize(
    "command", ["check n.xlsx", "check .", "check n.yaml --register n.xlsx", "import n.yaml -o n.xlsx --force"]
)
def test_a_locked_workbook_says_what_to_do(command):
    run("import", write("n.yaml", TIJUANA), "-o", "n.xlsx")
    with open_elsewhere("n.xlsx"):
        result = run(*command.split(), "--lang", "es")
    assert (result.exit_code, "abierto en otro programa, como Excel. Ciérrelo" in result.output) == (2, True)


@only_on_windows
def test_a_locked_report_is_not_called_a_strangers_file():
    run("check", write("n.yaml", TIJUANA), "-o", "out.csv")
    with open_elsewhere("out.csv"):
        assert "open in another program" in run("check", "n.yaml", "-o", "out.csv").stderr


@only_on_windows
def test_a_register_is_read_again_once_it_is_closed():
    run("import", write("n.yaml", TIJUANA), "-o", "r.xlsx")
    os.utime("r.xlsx", (1_700_000_000, 1_700_000_000))
    client = Client(register=[os.path.abspath("r.xlsx")])
    with open_elsewhere("r.xlsx"):
        while_open = client.post("audit").text
    assert ["another program" in answer for answer in (while_open, client.post("audit").text)] == [True, False]


@pytest.mark.parametrize("is_classic", [True, False])
def test_a_console_gets_colour_only_if_it_knows_the_codes(is_classic, monkeypatch):
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: is_classic)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("TERM", raising=False)
    with monkeypatch.context() as windows:
        windows.setattr(sys, "platform", "win32")
        windows.setattr(sys.stdout, "isatty", lambda: True)
        is_coloured = wants_colour(None)
    assert is_coloured is not is_classic


def test_the_launcher_is_ascii_with_the_line_ends_of_windows():
    content = LAUNCHER.read_bytes()
    assert (content.isascii(), content.count(b"\n")) == (True, content.count(b"\r\n"))


@pytest.fixture
def project():
    """A copy of the launcher under an awkward name. In place of start.py is a script that notes its arguments."""
    root = Path("Ángel y María (2)").absolute()
    write(root / "compliance/base/interpreter.py", (ROOT / "compliance/base/interpreter.py").read_bytes())
    write(root / "tools/start.py", "import sys; open('started', 'wb').write('|'.join(sys.argv[1:]).encode())")
    shutil.copy(LAUNCHER, root / "tools")
    return root


def double_click(project, path=(Path(sys.executable).parent,), dropped=""):
    """The exit code, and what the window shows. A key is pressed if it waits for one."""
    result = subprocess.run(
        f'{os.environ["COMSPEC"]} /c ""{project / "tools/workbench.cmd"}" {dropped}"',
        input=b"\r\n",
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=os.environ | {"PATH": os.pathsep.join(map(str, path)), "USERPROFILE": str(project)},
    )
    return result.returncode, result.stdout.decode("ascii", "replace")


def started_with(project):
    command, folder = (project / "started").read_text(encoding="utf-8").split("|")
    return command, Path(folder)


@pytest.fixture
def store_stub():
    """A `python` that only points to the Microsoft Store."""
    write("stub/python.bat", "@echo Python was not found\r\n@exit /b 9009\r\n")
    return Path("stub").absolute()


@only_on_windows
@pytest.mark.slow
class TestLauncher:
    def test_it_serves_a_folder_that_it_makes_in_the_users_own(self, project):
        folder = project / "am-compliance-records"
        assert (double_click(project)[0], started_with(project), folder.is_dir()) == (0, ("serve", folder), True)

    def test_it_serves_a_folder_that_is_dropped_on_it(self, project):
        double_click(project, dropped=f'"{project}"')
        assert started_with(project) == ("serve", project)

    def test_it_says_in_both_languages_how_to_get_python(self, project, store_stub):
        code, shown = double_click(project, [store_stub])
        assert (code, "needs a 64-bit Python" in shown, "necesita un Python de 64 bits" in shown) == (2, True, True)

    def test_it_looks_past_a_python_that_does_not_work(self, project, store_stub):
        write("stub/python3.bat", f'@"{sys.executable}" %*\r\n')
        assert (double_click(project, [store_stub])[0], started_with(project)[0]) == (0, "serve")

    def test_it_waits_after_an_error(self, project):
        write(project / "tools/start.py", "raise SystemExit(1)")
        code, shown = double_click(project)
        prompt = shown.partition("El motivo aparece arriba.")[2].strip()  # in the system's own language
        assert (code, bool(prompt)) == (2, True)

    def test_it_says_so_if_it_was_opened_inside_a_zip(self, project):
        shutil.rmtree(project / "compliance")
        assert "Extract the whole ZIP" in double_click(project)[1]
