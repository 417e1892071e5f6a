"""Set up .venv in this checkout if it needs it, then run the workbench, the demonstration or the tests.

python tools/start.py serve [FOLDER] [OPTIONS]
python tools/start.py demo
python tools/start.py test [--quick] [PYTEST OPTIONS]
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def python(*arguments: str) -> None:
    if code := subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT).returncode:
        sys.exit(code)


def install(target: str) -> None:
    """Only if pyproject.toml has changed since this target was last installed."""
    stamp, wanted = ENVIRONMENT / f"installed{target.rstrip('.')}", (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    if not stamp.exists() or stamp.read_bytes() != wanted:
        print("Installing into .venv ...", file=sys.stderr, flush=True)
        python("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target)
        stamp.write_bytes(wanted)


def serve(arguments: list[str]) -> None:
    """From the user's own folder, so that their paths mean what they say."""
    command = [str(PYTHON), "-m", "compliance", "serve", *arguments]
    if sys.platform != "win32":
        os.execv(PYTHON, command)
    try:
        sys.exit(subprocess.run(command).returncode)
    except KeyboardInterrupt:
        sys.exit(130)


def test(arguments: list[str]) -> None:
    if "--quick" in arguments:
        arguments = ["-m", "not slow", *(argument for argument in arguments if argument != "--quick")]
    python("pytest", "--quiet", "--numprocesses", "auto", *arguments)


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("am-compliance needs Python 3.11 or later.")
    if sys.argv[1:] == ["demo"]:
        install(".")
        for command in (["audit"], ["check", "fixtures/mx-us-1992/examples"]):
            print("\n$ compliance", *command, flush=True)
            python("compliance", *command)
    elif sys.argv[1:2] == ["serve"]:
        install(".")
        serve(sys.argv[2:])
    elif sys.argv[1:2] == ["test"]:
        install(".[test]")
        test(sys.argv[2:])
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main()
