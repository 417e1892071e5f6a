"""Getting started: the Python that runs the program, and the environment that tools/start.py makes."""

import ast
import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from compliance.base.interpreter import require_suitable_python
from tests.support import ROOT, write
from tools import start

needs_venv = pytest.mark.skipif(
    sys.platform == "win32" and not Path(venv.__file__).with_name("scripts").joinpath("nt").exists(),
    reason="this Python cannot make an environment",
)


@pytest.mark.parametrize(
    ("system", "english", "spanish"),
    [
        ({"version_info": (3, 9, 2)}, "this is Python 3.9", "este es Python 3.9"),
        ({"maxsize": 2**31 - 1, "platform": "win32"}, "needs a 64-bit Python", "necesita un Python de 64 bits"),
    ],
)
def test_an_unsuitable_python_is_told_so_in_both_languages(system, english, spanish, monkeypatch, capsys):
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as stop:
        for name, value in system.items():
            patch.setattr(sys, name, value)
        require_suitable_python()
    said = capsys.readouterr().err
    assert (stop.value.code, english in said, spanish in said) == (2, True, True)


def test_the_program_looks_at_its_python_before_it_imports_a_library():
    code = (
        "import sys; from compliance.__main__ import main; sys.version_info = 3, 9; sys.modules['click'] = None; main()"
    )
    result = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (result.returncode, b"needs Python 3.11" in result.stderr) == (2, True)


@pytest.mark.parametrize("file", ["tools/start.py", "compliance/__main__.py", "compliance/base/interpreter.py"])
def test_what_runs_first_has_the_syntax_of_an_old_python(file):
    assert ast.parse((ROOT / file).read_bytes(), feature_version=(3, 6)).body


@pytest.fixture
def checkout(monkeypatch):
    root = Path("Ángel").absolute()
    write(root / "pyproject.toml", "")
    write(root / "compliance/__init__.py", "")
    monkeypatch.setattr(start, "PYTHON", root / start.PYTHON.relative_to(start.ROOT))
    monkeypatch.setattr(start, "ENVIRONMENT", root / ".venv")
    monkeypatch.setattr(start, "ROOT", root)
    return root


def packages():
    return Path(sysconfig.get_path("purelib", "venv", {"base": start.ENVIRONMENT}))


def link_as_pip_does():
    write(packages() / "_editable_impl_am_compliance.pth", str(start.ROOT))


@pytest.mark.slow
def test_python_finds_a_checkout_under_an_accented_folder(checkout):
    link_as_pip_does()
    start.link_by_relative_path()
    code = "import site, sys; site.addsitedir(sys.argv[1]); sys.stdout.buffer.write(sys.path[-1].encode())"
    found = subprocess.run([sys.executable, "-c", code, packages()], capture_output=True).stdout.decode()
    assert (found, next(packages().iterdir()).read_bytes().isascii()) == (str(checkout), True)


@pytest.fixture
def installs(checkout, monkeypatch):
    """Real environments, with empty packages in place of pip and of what it fetches. Lists the installations."""
    done, create = [], venv.create

    def create_with_empty_pip(folder, with_pip):
        create(folder, symlinks=sys.platform != "win32")
        write(packages() / "pip/__main__.py", "")

    def install(*arguments):
        done.append(arguments)
        link_as_pip_does()
        for name in ("click", "scipy"):
            write(packages() / f"{name}.py", "")
        return 0

    monkeypatch.setattr(venv, "create", create_with_empty_pip)
    monkeypatch.setattr(start, "python", install)
    start.install(".")
    return done


@needs_venv
@pytest.mark.slow
class TestEnvironment:
    def test_one_that_works_is_kept(self, installs):
        write(start.ROOT / "compliance/__init__.py", "a slip in our own code")
        start.install(".")
        assert len(installs) == 1

    @pytest.mark.parametrize(
        "damage",
        [
            lambda: os.remove(start.PYTHON),
            lambda: os.remove(packages() / "scipy.py"),
            lambda: write(packages() / "_am_compliance.pth", b"\x81\xff"),
            lambda: [os.remove(file) for file in (packages() / "pip/__main__.py", start.ENVIRONMENT / "installed")],
        ],
        ids=["no Python", "a lost package", "a link that stops Python", "stopped before pip was in"],
    )
    def test_a_dead_one_is_made_again(self, installs, damage):
        damage()
        start.install(".")
        assert (start.works("-c", "import compliance, scipy"), start.works("-m", "pip")) == (True, True)

    def test_a_failed_installation_says_what_to_do(self, installs, monkeypatch):
        monkeypatch.setattr(start, "python", lambda *_: 1)
        with pytest.raises(SystemExit, match="revise la conexión"):
            start.install(".[test]")
