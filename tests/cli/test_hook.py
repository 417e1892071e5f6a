"""The hooks under the real pre-commit. They run the installed program; .ci/run also has pre-commit install it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support import ARRAY, ROOT, TIJUANA, changed, write

pytest.importorskip("pre_commit")
pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
HOOKS = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())


def pre_commit(files, /, *arguments, **overrides):
    hooks = [HOOKS[0] | overrides, HOOKS[1]]
    write(
        ".pre-commit-config.yaml",
        {"repos": [{"repo": "local", "hooks": [hook | {"language": "system"} for hook in hooks]}]},
    )
    for name, content in files.items():
        write(name, content)
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    env |= {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}",
        "PRE_COMMIT_HOME": str(Path(".git/home").resolve()),
    }
    for command in (["init", "-q"], ["add", "."]):
        subprocess.run(["git", *command], check=True, env=env)
    return subprocess.run(
        [sys.executable, "-m", "pre_commit", "run", *arguments], capture_output=True, encoding="utf-8", env=env
    )


def test_both_hooks_pass_a_good_repository():
    result = pre_commit(
        {"notifications/a.yaml": TIJUANA, "notifications/README.md": "# Ours", "other.yaml": "a: 1"}, "--all-files"
    )
    assert (result.returncode, result.stdout.count("Passed")) == (0, 2), result.stdout


@pytest.mark.parametrize(
    ("folders", "overrides"), [(("notifications/mx", "notifications/us"), {}), (("mx", "us"), {"files": "^(mx|us)/"})]
)
def test_a_changed_file_is_judged_against_those_that_were_not_passed(folders, overrides):
    files = {f"{folders[0]}/a.yaml": TIJUANA, f"{folders[1]}/b.yaml": changed(TIJUANA, call_sign="XEBBB")}
    result = pre_commit(files, "compliance", "--files", f"{folders[0]}/a.yaml", **overrides)
    assert (result.returncode, "already used by XEBBB" in result.stdout, result.stdout.count("FAIL ")) == (1, True, 1)


def test_files_split_over_several_calls():
    files = {f"notifications/{n}.yaml": changed(ARRAY, reason="cancellation", call_sign=f"X{n}") for n in range(8)}
    files |= {"notifications/0.yaml": TIJUANA, "notifications/7.yaml": changed(TIJUANA, call_sign="XEBBB")}
    result = pre_commit(files, "compliance", "--all-files", require_serial=False)
    assert result.stdout.count("Records:") > 1 or os.cpu_count() == 1
    assert result.stdout.count("FAIL ") == 2
