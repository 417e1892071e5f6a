"""The hooks under the real pre-commit. They run the installed program; .ci/run also has pre-commit install it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support import ARRAY, ROOT, TIJUANA, changed, run, write

pytest.importorskip("pre_commit")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")]
HOOKS = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())


CANCELLED = changed(TIJUANA, reason="cancellation", date="2026-03-01", notified="2026-02-01")
FIRST = changed(TIJUANA, date="2025-06-01", notified="2025-01-01")
SECOND = changed(TIJUANA, call_sign="XEBBB", notified="2026-06-01")
CLASH = "already used by DEMO1"


def call(*command):
    env = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))}
    env |= {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}",
        "PRE_COMMIT_HOME": str(Path(".git/home").resolve()),
        "GIT_CONFIG_GLOBAL": os.devnull,
    }
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", env=env)


def git(*arguments):
    return call("git", "-c", "user.name=A", "-c", "user.email=a@example.org", *arguments)


def configure(name=".pre-commit-config.yaml", **overrides):
    hooks = [hook | {"language": "system"} for hook in (HOOKS[0] | overrides, HOOKS[1])]
    return write(name, {"repos": [{"repo": "local", "hooks": hooks}]})


def stage(files):
    for name, content in files.items():
        write(name, content)
    assert git("add", "--", *files).returncode == 0


def start(files, /, **overrides):
    """A repository in which these files are committed, and the hooks are installed."""
    git("init", "-q")
    git("add", configure(**overrides))
    stage(files)
    assert git("commit", "-m", "Start").returncode == 0
    assert call(sys.executable, "-m", "pre_commit", "install").returncode == 0


def commit(files=None):
    if files:
        stage(files)
    return git("commit", "-m", "Change")


def run_hooks(*arguments):
    return call(sys.executable, "-m", "pre_commit", "run", *arguments)


def pre_commit(files, /, *arguments, **overrides):
    git("init", "-q")
    git("add", configure(**overrides))
    stage(files)
    return run_hooks(*arguments)


def stopped(result, *phrases):
    return result.returncode == 1 and all(phrase in " ".join(result.stdout.split()) for phrase in phrases)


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


def test_an_untracked_draft_frees_no_allotment_under_either_hook():
    start({"notifications/a.yaml": FIRST, "compliance.toml": 'register = "notifications"'})
    write("notifications/draft.yaml", CANCELLED)
    result = commit({"notifications/b.yaml": SECOND})
    assert stopped(result, CLASH, "draft.yaml: not counted")
    assert result.stdout.count("Failed") == 2
    assert commit({"notifications/draft.yaml": CANCELLED}).returncode == 0


def test_the_workbenchs_drafts_are_passed_over_and_free_no_allotment():
    settings = 'register = ["."]\ndrafts = "drafts"\n'
    start({"notifications/a.yaml": FIRST, "notifications/compliance.toml": settings}, verbose=True)
    result = commit({"notifications/drafts/half.yaml": {"call_sign": "X"}, "notifications/drafts/end.yaml": CANCELLED})
    assert (result.returncode, "half.yaml: passed over, since it is a draft" in result.stdout) == (0, True)
    assert stopped(commit({"notifications/b.yaml": SECOND}), CLASH)


def test_untracked_settings_cannot_call_a_record_a_draft():
    start({"notifications/a.yaml": FIRST})
    write("notifications/compliance.toml", 'drafts = "new"\n')
    assert commit({"notifications/new/b.yaml": SECOND}).returncode == 1


def test_a_broken_draft_blocks_nothing():
    start({"compliance.toml": 'register = "notifications"'})
    write("notifications/draft.yaml", "call_sign: [")
    assert commit({"notifications/a.yaml": TIJUANA}).returncode == 0


def test_ignored_files_count_only_where_they_cannot_be_drafts():
    start({".gitignore": "data\ndraft*", "compliance.toml": 'register = "data"'})
    write("data/a.yaml", FIRST)
    assert stopped(commit({"notifications/b.yaml": SECOND}), CLASH)
    write("notifications/draft.yaml", CANCELLED)
    assert stopped(commit({"compliance.toml": 'register = "notifications"'}), "draft.yaml", "git ignores this file")


def test_settings_in_the_notifications_folder():
    start({"filed/a.yaml": FIRST, "notifications/compliance.toml": 'register = "../filed"'})
    assert stopped(commit({"notifications/b.yaml": SECOND}), CLASH)
    assert stopped(commit({"compliance.toml": ""}), "cannot tell which settings", "notifications/compliance.toml")


def test_the_audit_finds_settings_that_are_not_at_the_root():
    start({"filed/a.yaml": FIRST, "filed/compliance.toml": 'register = "."'})
    assert stopped(commit({"filed/b.yaml": SECOND}), CLASH)


def test_untracked_settings_loosen_nothing():
    start({"notifications/a.yaml": FIRST})
    write("compliance.toml", "each = true")
    assert stopped(commit({"notifications/b.yaml": SECOND}), "compliance.toml", "not in the commit")


def test_configurations_that_cover_different_files_stop_the_hook():
    """Under the other one, the cancellation would free the allotment."""
    start({"us/a.yaml": FIRST, "mx/end.yaml": CANCELLED}, files="^us/")
    configure("ci/other.yaml", files="^(mx|us)/")
    result = commit({"us/b.yaml": SECOND})
    assert stopped(result, "cannot tell which pre-commit configuration", "ci/other.yaml", "--pre-commit-config")


def test_configurations_that_cover_different_files_stop_a_deletion():
    start({"mx/a.yaml": FIRST, "mx/end.yaml": CANCELLED, "us/b.yaml": SECOND}, files="^us/")
    configure("ci/other.yaml", files="^(mx|us)/")
    git("rm", "mx/end.yaml")
    assert stopped(run_hooks("compliance", "-c", "ci/other.yaml"), "cannot tell which pre-commit configuration")


def test_configurations_that_cover_different_files_let_other_commits_through():
    start({"mx/a.yaml": FIRST}, files="^us/")
    configure("ci/other.yaml", files="^(mx|us)/")
    assert commit({"README.md": "Ours"}).returncode == 0


def test_configurations_that_cover_the_same_files_need_no_telling_apart():
    start({"us/a.yaml": FIRST}, files="^us/")
    configure("ci/other.yaml", files="^(mx|us)/")
    assert stopped(commit({"us/b.yaml": SECOND}), CLASH)


def test_the_files_given_may_show_which_configuration_is_running():
    start({"mx/a.yaml": FIRST}, files="^us/")
    stage({"us/b.yaml": SECOND})
    assert stopped(run_hooks("compliance", "-c", configure("other.yaml", files="^(mx|us)/"), "--all-files"), CLASH)


@pytest.mark.parametrize("inside", [True, False])
def test_a_configuration_may_name_itself(inside, tmp_path_factory):
    start({"mx/a.yaml": FIRST}, files="^us/")
    other = "other.yaml" if inside else str(tmp_path_factory.mktemp("away") / "c.yaml")
    configure(other, files="^(mx|us)/", args=["--pre-commit-config", other])
    stage({"us/b.yaml": SECOND})
    assert stopped(run_hooks("compliance", "-c", other, "--files", "us/b.yaml"), CLASH)
    assert run_hooks("compliance", "--files", "us/b.yaml").returncode == 0


def test_a_copy_that_still_gives_the_originals_name_stops_the_hook():
    naming = ["--pre-commit-config", ".pre-commit-config.yaml"]
    start({"mx/a.yaml": FIRST}, files="^us/", args=naming)
    configure("copy.yaml", files="^(mx|us)/", args=naming)
    stage({"us/b.yaml": SECOND})
    assert stopped(run_hooks("compliance", "-c", "copy.yaml"), "cannot tell which pre-commit configuration")


@pytest.mark.parametrize("folder", ["ca", "notifications"])
def test_a_call_that_no_configuration_accounts_for_stops(folder, monkeypatch):
    start({"mx/a.yaml": FIRST}, files="^mx/")
    monkeypatch.setenv("PRE_COMMIT", "1")
    result = run("check", "--pre-commit", write(f"{folder}/b.yaml", SECOND))
    assert (result.exit_code, "No pre-commit configuration" in result.stderr) == (2, True)


def test_try_repo_needs_no_configuration(tmp_path_factory):
    hooks = tmp_path_factory.mktemp("hooks")
    write(hooks / ".pre-commit-hooks.yaml", [hook | {"language": "system"} for hook in HOOKS])
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-m", "Hooks"]):
        git("-C", hooks, *arguments)
    git("init", "-q")
    stage({"notifications/a.yaml": FIRST})
    result = call(sys.executable, "-m", "pre_commit", "try-repo", hooks, "--all-files")
    assert (result.returncode, result.stdout.count("Passed")) == (0, 2), result.stdout


def test_a_sparse_checkout_stops_both_hooks():
    start({"notifications/mx/a.yaml": FIRST, "compliance.toml": 'register = "notifications"'})
    assert git("sparse-checkout", "set", "notifications/us").returncode == 0
    result = commit({"notifications/us/b.yaml": SECOND})
    assert (result.returncode, result.stdout.count("git sparse-checkout add")) == (1, 2)


@pytest.mark.parametrize("filters", [{"types": ["yaml"]}, {"types_or": ["yaml", "csv"]}, {"exclude_types": ["json"]}])
def test_types_narrow_the_register_too(filters):
    start({"notifications/index.json": {"pages": 1}}, **filters)
    assert commit({"notifications/a.yaml": FIRST}).returncode == 0
    assert stopped(commit({"notifications/b.yaml": SECOND}), CLASH)


def test_a_hidden_folder_is_passed_over():
    start({"notifications/.old/a.yaml": FIRST, "compliance.toml": 'register = "notifications"'})
    assert commit({"notifications/b.yaml": SECOND, "notifications/.vscode/settings.json": {"a": 1}}).returncode == 0


def test_a_hidden_folder_that_the_hook_names_is_judged():
    start({".filed/a.yaml": FIRST}, files=r"^\.filed/")
    assert stopped(commit({".filed/b.yaml": SECOND}), CLASH)


@pytest.mark.parametrize(("flag", "phrase"), [("--no-assume-unchanged", CLASH), ("--assume-unchanged", "not the one")])
def test_an_unstaged_change_frees_no_allotment(flag, phrase):
    start({"notifications/a.yaml": FIRST})
    git("update-index", flag, "notifications/a.yaml")
    write("notifications/a.yaml", [FIRST, CANCELLED])
    assert stopped(commit({"notifications/b.yaml": SECOND}), phrase)


def test_removing_a_cancellation_is_judged_and_renaming_it_is_not():
    start({"notifications/a.yaml": FIRST, "notifications/end.yaml": CANCELLED, "notifications/b.yaml": SECOND})
    git("mv", "notifications/end.yaml", "notifications/z.yaml")
    assert commit().returncode == 0
    git("rm", "--cached", "notifications/z.yaml")
    assert stopped(commit(), CLASH, "z.yaml is removed")


def test_a_commit_of_other_files_is_not_held_up_by_old_faults():
    start({"notifications/a.yaml": FIRST, "notifications/b.yaml": SECOND})
    assert commit({"README.md": "Ours"}).returncode == 0
