"""Set up .venv in this checkout if it needs it, then run the workbench, the demonstration or the tests.

python tools/start.py serve [FOLDER] [OPTIONS]
python tools/start.py demo
python tools/start.py test [--quick] [PYTEST OPTIONS]
"""

# A Python as old as 3.6 must get far enough to be told so: keep to its syntax.
import os
import runpy
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
PYTHON_CHECK = str(ROOT / "compliance" / "base" / "interpreter.py")
FINDS_PACKAGES = "from importlib.util import find_spec; assert all(map(find_spec, ['compliance', 'click', 'scipy']))"
"""It runs none of our code, so that a slip in that never costs a developer the environment."""

INSTALLING = (
    "Installing into .venv, which may take some minutes ...\nInstalando en .venv; puede tardar unos minutos ..."
)
NO_ENVIRONMENT = """\
The folder .venv could not be made: {why}
Close any running workbench, delete .venv, and try again. The project must be in a folder that you can write to.
No se pudo crear la carpeta .venv. Cierre toda mesa de trabajo abierta, borre .venv y vuelva a intentarlo.
El proyecto debe estar en una carpeta en la que usted pueda escribir."""
NOT_INSTALLED = """\
The installation failed. It needs the Internet: check the connection and try again. If it still fails, delete .venv.
Falló la instalación. Necesita Internet: revise la conexión y vuelva a intentarlo. Si sigue fallando, borre .venv."""


def python(*arguments: str) -> int:
    return subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT).returncode


def works(*arguments: str) -> bool:
    """Whether the environment's Python runs with these arguments, unaided by the current folder."""
    try:
        return subprocess.run([PYTHON, "-I", *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def make_environment() -> None:
    try:
        if ENVIRONMENT.exists():
            shutil.rmtree(ENVIRONMENT)
        venv.create(ENVIRONMENT, with_pip=True)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        sys.exit(NO_ENVIRONMENT.format(why=error))


def link_by_relative_path() -> None:
    """The editable install names this checkout in UTF-8, which Python before 3.12.4 reads in the system's code page.

    Under a folder such as `Ángel` it then finds nothing, or does not start. The relative path is only dots.
    """
    for packages in (*ENVIRONMENT.glob("Lib/site-packages"), *ENVIRONMENT.glob("lib/*/site-packages")):
        for link in packages.glob("*am_compliance.pth"):
            link.write_text(os.path.relpath(ROOT, packages) + "\n", encoding="ascii")


def install(target: str) -> None:
    """Only if the environment does not work, or pyproject.toml has changed since this target was last installed."""
    stamp, wanted = ENVIRONMENT / f"installed{target.rstrip('.')}", (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    is_stamped = stamp.exists() and stamp.read_bytes() == wanted
    if is_stamped and works("-c", FINDS_PACKAGES):
        return
    print(INSTALLING, file=sys.stderr, flush=True)
    # pip would take a damaged installation for a whole one, so that too is made afresh.
    if is_stamped or not works(PYTHON_CHECK) or not works("-m", "pip", "--version"):
        make_environment()
    failed = python("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target)
    link_by_relative_path()
    if failed:
        sys.exit(NOT_INSTALLED)
    stamp.write_bytes(wanted)


def serve(*arguments: str) -> None:
    """From the user's own folder, so that their paths mean what they say."""
    command = [str(PYTHON), "-m", "compliance", "serve", *arguments]
    if sys.platform != "win32":
        os.execv(PYTHON, command)
    try:
        sys.exit(subprocess.run(command).returncode)
    except KeyboardInterrupt:
        sys.exit(130)


def demo() -> None:
    status = ["status", "--register", "fixtures/mx-us-1992/register.yaml", "--as-of", "2027-01-15"]
    for command in (["audit"], ["check", "fixtures/mx-us-1992/examples"], status):
        print("\n$ compliance", *command, flush=True)
        code = python("compliance", *command)
        if code:
            sys.exit(code)


def test(*arguments: str) -> None:
    if "--quick" in arguments:
        arguments = ("-m", "not slow", *(argument for argument in arguments if argument != "--quick"))
    sys.exit(python("pytest", "--quiet", "--numprocesses", "auto", "--dist", "worksteal", *arguments))


def main() -> None:
    runpy.run_path(PYTHON_CHECK, run_name="__main__")
    if sys.argv[1:] == ["demo"]:
        install(".")
        demo()
    elif sys.argv[1:2] == ["serve"]:
        install(".")
        serve(*sys.argv[2:])
    elif sys.argv[1:2] == ["test"]:
        install(".[test]")
        test(*sys.argv[2:])
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main()
