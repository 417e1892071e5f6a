"""Follow the README, the tutorial and the how-to pages as a reader would, each in an empty folder.

A page's own code blocks are the steps. The words after a block's opening fence, which no reader sees, say what it is:

    sh                  Commands, one on a line. Each must exit with 0, and write the file that its -o names.
    sh exit=1           The last command must exit with 1. With exit=0,1,3 the page promises no verdict.
    sh absent=WORD      The commands must not print this word.
    sh install          Not run, since .ci/run installs the program. Only what INSTALLING lists may stand here.
    text                What the commands above printed, in order. Spacing is ignored, and a line of … is a gap.
    yaml file=NAME      A file to save, in any language. The text before the block must give its name.
    yaml append=NAME    Lines to add at the end of that file.
    yaml edit=NAME      Values to change in that file. Its other values stay.

Any other block fails the test. A `compliance` command inside a sentence is run where it stands, and must exit with 0.
The comment <!-- stand-ins: NAME ... --> puts made-up files in place of those that the reader downloads.

Each page is followed today. The Spanish pages have the same records as the English ones, so only the English are
followed again on a day long after. In the tutorial and the how-to pages, bold is kept for the workbench's own words.
"""

import http.client
import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import yaml

from benchmarks import workloads
from tests.support import ROOT, run

TASKS = [
    path
    for folder in (ROOT / "docs", ROOT / "docs/es")
    for path in (folder / "tutorial.md", *sorted(folder.glob("how-to/*.md")))
]
PAGES = [ROOT / "README.md", ROOT / "docs/es/README.md", *TASKS]
LONG_AFTER = "2045-01-01"
TAKE_A_DATE = {"audit", "check", "explain", "notice", "reply", "status", "suggest"}
INSTALLING = {
    "python3 tools/start.py serve",
    "python3 tools/start.py serve FOLDER",
    "python3 tools/start.py serve CARPETA --lang es",
    "python3 tools/start.py demo",
    "python3 tools/start.py test",
    "py -m pip install .",
    "pipx install .",
    "pipx install pre-commit",
}
STAND_INS = {
    "am-query.txt": lambda path: workloads.am_query(path, 2000),
    "m3.seq": lambda path: path.write_text("9999 1 28 116 36 104 5\n1 27 111 37 111 8 15\n9998 1 1 1 1 1 1\n"),
}
STEP = re.compile(
    r"^```(?P<fence>[^\n]*)\n(?P<block>.*?)^```$|<!-- stand-ins: (?P<stand_ins>.*?) -->|`(?P<span>[^`]+)`",
    re.MULTILINE | re.DOTALL,
)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def squeezed(text):
    return " ".join(text.split())


def merged(old, new):
    if isinstance(old, dict) and isinstance(new, dict):
        return old | {key: merged(old.get(key), value) for key, value in new.items()}
    return new


def environment():
    """The hooks find this checkout as `compliance`, and git has a name and no other settings."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))}
    Path("../gitconfig").write_text("[user]\nname = A\nemail = a@example.org\n")
    return kept | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{kept['PATH']}",
        "PYTHONPATH": str(ROOT),
        "PRE_COMMIT_HOME": str(Path("../pre-commit").resolve()),
        "GIT_CONFIG_GLOBAL": str(Path("../gitconfig").resolve()),
    }


def serve(arguments):
    """Start the workbench, fetch its page, and stop it."""
    command = [sys.executable, "-m", "compliance", *arguments, "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment()) as server:
        try:
            address = urlsplit(server.stdout.readline().strip())
            assert address.hostname == "127.0.0.1", "The workbench did not start."
            connection = http.client.HTTPConnection(address.netloc, timeout=60)
            connection.request("GET", address.path or "/")
            assert connection.getresponse().status == 200
            connection.close()
        finally:
            server.terminate()


def call(*command):
    if not shutil.which("git") or not importlib.util.find_spec("pre_commit"):
        pytest.skip("This page needs git and pre-commit.")
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", env=environment()
    )
    return done.returncode, done.stdout


@dataclass
class Reader:
    as_of: str | None = None
    printed: str = ""

    def follow(self, text):
        prose_start = 0
        for step in STEP.finditer(text):
            if step["fence"] is not None:
                self.take_block(step["fence"], step["block"], text[prose_start : step.start()])
                prose_start = step.end()
            elif step["stand_ins"]:
                for name in step["stand_ins"].split():
                    STAND_INS[name](Path(name))
            elif step["span"].startswith("compliance "):
                self.enter(step["span"])

    def take_block(self, fence, block, prose):
        match re.split("[ =]", fence):
            case ["sh"]:
                self.enter_all(block)
            case ["sh", "exit", codes]:
                self.enter_all(block, [int(code) for code in codes.split(",")])
            case ["sh", "absent", word]:
                self.enter_all(block)
                assert word not in self.printed
            case ["sh", "install"]:
                assert {line.partition("#")[0].strip() for line in block.splitlines()} <= INSTALLING
            case ["text"]:
                self.find(block)
            case [_, "file" | "append" | "edit" as action, name]:
                assert f"`{name}`" in prose, f"The reader is not told that this block is for {name}."
                self.write(action, Path(name), block)
            case _:
                pytest.fail(f"Nothing runs or checks this block:\n```{fence}\n{block}```")

    def write(self, action, path, block):
        if action == "append":
            block = path.read_text(encoding="utf-8") + block
        elif action == "edit":
            record = merged(yaml.safe_load(path.read_bytes()), yaml.safe_load(block))
            block = yaml.safe_dump(record, allow_unicode=True, sort_keys=False)
        path.write_text(block, encoding="utf-8")

    def find(self, quoted):
        rest = squeezed(self.printed)
        for passage in re.split(r"(?m)^…$", quoted):
            found = re.search(rf"(?<!NO ){re.escape(squeezed(passage))}", rest)  # NO CUMPLE holds CUMPLE
            assert found, f"The page quotes:\n{passage}\nThe commands printed:\n{self.printed}"
            rest = rest[found.end() :]

    def enter_all(self, block, last_codes=(0,)):
        *first, last = block.splitlines()
        self.printed = "".join([*map(self.enter, first), self.enter(last, last_codes)])

    def enter(self, line, codes=(0,)):
        assert not re.search(r"[|<>&;$*'\\]", line.partition("#")[0]), f"Not every shell reads this alike: {line}"
        words = shlex.split(line, comments=True)
        code, printed = self.execute(words)
        assert code in codes, f"{line}\n{printed}"
        if "-o" in words:
            assert Path(words[words.index("-o") + 1]).stat().st_size
        return printed

    def execute(self, words):
        match words:
            case ["compliance", "serve", *_]:
                if not self.as_of:  # starting takes a second, and does not depend on the date
                    serve(words[1:])
                return 0, ""
            case ["compliance", command, *arguments]:
                if self.as_of and command in TAKE_A_DATE and "--as-of" not in arguments:
                    arguments += ["--as-of", self.as_of]
                result = run(command, *arguments)
                return result.exit_code, result.output
            case ["mkdir", name]:
                Path(name).mkdir()
                return 0, ""
            case ["git", *_]:
                return call(*words)
            case ["pre-commit", *arguments]:
                return call(sys.executable, "-m", "pre_commit", *arguments)
        return pytest.fail(f"The test cannot run {shlex.join(words)}")


@pytest.fixture
def empty_folder(monkeypatch):
    """One level down, so that git's and pre-commit's own files can stand outside it."""
    Path("work").mkdir()
    monkeypatch.chdir("work")


@pytest.mark.slow
@pytest.mark.usefixtures("empty_folder")
@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_commands_do_what_the_page_says(page):
    Reader().follow(page.read_text(encoding="utf-8"))


@pytest.mark.slow
@pytest.mark.usefixtures("empty_folder")
@pytest.mark.parametrize("page", [page for page in PAGES if ROOT / "docs/es" not in page.parents], ids=name_of)
def test_the_page_is_still_true_when_its_dates_are_long_past(page):
    Reader(as_of=LONG_AFTER).follow(page.read_text(encoding="utf-8"))


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_no_block_is_written_so_that_the_reader_above_misses_it(page):
    outside_blocks = STEP.sub(lambda step: "x" if step["fence"] is None else "", page.read_text(encoding="utf-8"))
    assert re.findall(r"(?m)^ {4}.*|^\t.*|.*(?:`|~~~).*", outside_blocks) == []


@pytest.fixture(scope="module")
def program_text():
    paths = (path for path in (ROOT / "compliance").rglob("*") if path.suffix in (".py", ".js"))
    return "".join(path.read_text(encoding="utf-8") for path in paths)


@pytest.mark.parametrize("page", TASKS, ids=name_of)
def test_each_name_in_bold_is_one_that_the_workbench_has(page, program_text):
    names = map(squeezed, re.findall(r"\*\*([^*]+)\*\*", page.read_text(encoding="utf-8")))
    assert [name for name in names if not re.search(f'"(?:[↶+] )?{re.escape(name)}"', program_text)] == []


@pytest.mark.parametrize(
    "text",
    [
        "```\ncompliance audit\n```",
        "```sh install\ncompliance audit\n```",
        "```sh\ncompliance check missing.yaml\n```",
        "Run `compliance check missing.yaml`.",
        "```sh exit=1\ncompliance init a.yaml\n```",
        "```sh\ncompliance init a.yaml\n```\n```text\nPASS\n```",
        "```yaml file=unnamed.yaml\na: 1\n```",
    ],
)
def test_a_page_that_is_untrue_or_unchecked_is_caught(text):
    with pytest.raises((AssertionError, pytest.fail.Exception)):
        Reader().follow(text)
