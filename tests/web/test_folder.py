"""What the server writes in the folder, and that the page and the commands then agree about it."""

import builtins
import os
import shutil
from pathlib import Path

import pytest
import yaml

import compliance
from benchmarks import workloads
from compliance.web import writing
from tests.support import FIXTURES, KXEW, NOGALES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, link, read, run, write
from tests.web.serving import AS_OF, Client

REGISTER = FIXTURES / "mx-us-1992" / "register.yaml"
FAR_AWAY = changed(KXEW, latitude="44 00 00 N")


def everything(folder="."):
    return {path.as_posix(): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def new(*records):
    return {"records": list(records)}


def supply(client, option, name, content):
    client.ask("supply", name=option, answers={"add": client.upload(name, content).json["name"]})


def state_complete(client):
    client.ask("supply", name="register_complete", answers={"value": "true"})


def edited(client, name, index=0, **changes):
    draft = client.ask("open", name=name)["draft"]
    draft["records"][index] = changed(draft["records"][index], **changes)
    return draft


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_first_page_has_the_verdicts_of_status(lang):
    workloads.register(Path("many.json"), 40)
    write("more/close.yaml", TOO_CLOSE)
    write("more/nogales.yaml", changed(NOGALES, call_sign="XENOG"))
    shown = Client().ask("desk", lang=lang)["entries"]
    status = compliance.status(register=["."], as_of=AS_OF)
    assert [(one["row"]["cells"][0], one["verdict"], one["priority"]) for one in shown] == [
        (row["call_sign"], row["verdict"], row["priority"]) for row in status["stations"]
    ]
    assert {"pass", "fail"} <= {one["verdict"] for one in shown}


def test_a_register_that_is_partly_unread_gives_no_table():
    write("good.yaml", TIJUANA)
    write("bad.yaml", changed(KXEW, latitude="north"))
    desk = Client().ask("desk")
    assert ("entries" in desk, [row["file"] for row in desk["unread"]]) == (False, ["bad.yaml"])


def test_looking_writes_nothing():
    shutil.copy(REGISTER, ".")
    client, before = Client(), everything()
    for action in ("describe", "desk", "drafts", "files"):
        client.ask(action)
    client.check_file("register.yaml")
    assert everything() == before


def test_a_draft_is_in_no_register_and_check_says_that_it_was_passed_over():
    write("one.yaml", TIJUANA)
    client = Client()
    client.ask("save", draft=new(changed(TIJUANA, call_sign="XEB")))
    result = run("check", ".")
    assert (result.exit_code, "drafts here were passed over" in result.stdout) == (0, True)
    assert [row["verdict"] for row in client.ask("drafts")["drafts"]] == ["fail"]


def test_a_folder_that_was_already_called_drafts_stays_in_the_register():
    write("drafts/mine.yaml", TOO_CLOSE)
    client = Client()
    assert client.ask("save", draft=new(TIJUANA))["saved_as"].startswith("drafts (2)/")
    assert [one["verdict"] for one in client.ask("desk")["entries"]] == ["fail"]


def test_two_drafts_of_one_name_get_two_files():
    client = Client()
    assert len({client.ask("save", draft=new(TIJUANA))["saved_as"] for _ in range(2)}) == 2


@pytest.mark.parametrize("record", [{}, {"latitude": "soon", "day": {"power_kw": "much"}}, {"remarks": "a: b\n# c"}])
def test_an_unfinished_draft_opens_as_it_was_typed(record):
    client = Client()
    name = client.ask("save", draft=new(record))["saved_as"]
    assert client.ask("open", name=name)["draft"]["records"] == [record]


def test_a_draft_remembers_that_its_file_was_partly_unread():
    client = Client()
    name = client.upload("n.yaml", yaml.safe_dump(TIJUANA) + "---\ncall_sign: [oops\n").json["name"]
    saved = client.ask("save", draft=client.ask("open", name=name)["draft"])["saved_as"]
    restarted = Client()
    assert restarted.check_file(saved)["verdict"] == "undecided"
    assert restarted.post("file", draft=restarted.ask("open", name=saved)["draft"]).status_code == 422


def test_an_incomplete_record_is_kept_out_of_the_register():
    assert Client().post("file", draft=new(changed(TIJUANA, date=None))).status_code == 422
    assert everything() == {}


def test_a_comment_added_to_an_open_file_is_no_change():
    path, client = Path(write("one.yaml", TIJUANA)), Client()
    draft = client.ask("open", name="one.yaml")["draft"]
    path.write_bytes(b"# seen by the director\n" + path.read_bytes())
    answer = client.ask("check", draft=draft)
    assert (answer["verdict"], answer["has_changed"]) == ("pass", False)


def test_an_answer_changes_only_its_own_lines_of_the_users_file():
    shutil.copy(REGISTER, ".")
    client = Client()
    client.ask("file", draft=edited(client, "register.yaml", 4, coordination={"answer": "accepted"}))
    before, _, _ = REGISTER.read_text(encoding="utf-8").rpartition("  coordination:")
    added = "  coordination: {received: '2026-12-03', answer: accepted}\n"
    assert Path("register.yaml").read_text(encoding="utf-8") == before + added
    assert list(everything("drafts/former").values()) == [REGISTER.read_bytes()]


def test_a_change_to_an_anchored_record_does_not_reach_those_that_borrow_from_it():
    write("two.yaml", "- &one\n" + "".join(f"  {line}\n" for line in yaml.safe_dump(TIJUANA).splitlines()))
    Path("two.yaml").write_bytes(Path("two.yaml").read_bytes() + b"- <<: *one\n  call_sign: XEB\n")
    client = Client()
    client.ask("file", draft=edited(client, "two.yaml", station_name="Other"))
    assert [record.station_name for record in read("two.yaml")] == ["Other", TIJUANA["station_name"]]


@pytest.mark.parametrize("name", ["one.xlsx", "one.json", "one.csv"])
def test_a_corrected_file_keeps_its_format(name):
    assert run("import", write("../source.yaml", TIJUANA), "-o", name).exit_code == 0
    client = Client()
    client.ask("file", draft=edited(client, name, remarks="ñ; 1,5"))
    assert [record.remarks for record in read(name)] == ["ñ; 1,5"]


def test_a_dropped_list_is_kept_and_named_in_settings_whose_comments_survive():
    write("compliance.toml", '# Agreed in March\nregister = "made"  # ours\nlang = "en"\n')
    write("made/one.yaml", TIJUANA)
    supply(Client(), "register", "kxew.yaml", yaml.safe_dump(KXEW))
    settings = Path("compliance.toml").read_text()
    assert settings.startswith('# Agreed in March\nregister = ["made", "data/kxew.yaml"]  # ours\nlang = "en"\n')
    assert yaml.safe_load(Path("data/kxew.yaml").read_bytes()) == KXEW


@pytest.mark.slow
def test_a_dropped_map_and_list_serve_the_command_line_too():
    write("nogales.yaml", NOGALES)
    client = Client()
    supply(
        client, "conductivity", "map.geojson", Path(workloads.polygon_map(Path("../map.geojson"), 5, 5)).read_bytes()
    )
    supply(client, "register", "list.txt", Path(workloads.am_query(Path("../list.txt"), 50)).read_bytes())
    state_complete(client)
    shown = Client().check_file("nogales.yaml")
    report = compliance.check("nogales.yaml", config="compliance.toml", as_of=AS_OF)
    assert (shown["verdict"], shown["assumptions"][-1]) == (report.records[0].verdict, report.assumptions[-1])
    assert shown["verdict"] != "undecided"


@pytest.mark.parametrize(
    "mishap",
    [
        lambda: write("data/far.yaml", changed(FAR_AWAY, call_sign="KOTHER")),
        lambda: write(
            "compliance.toml", Path("compliance.toml").read_text().replace('".", "data/far.yaml"', '"nogales.yaml"')
        ),
        lambda: supply(Client(), "register", "more.yaml", yaml.safe_dump(changed(FAR_AWAY, call_sign="KMORE"))),
        lambda: Client().ask("supply", name="register", answers={"remove": "data/far.yaml"}),
    ],
    ids=["replaced", "unnamed", "added", "removed"],
)
def test_the_statement_that_the_register_is_complete_lapses_when_its_sources_change(mishap):
    write("nogales.yaml", NOGALES)
    client = Client()
    supply(client, "register", "far.yaml", yaml.safe_dump(FAR_AWAY))
    state_complete(client)
    assert (Client().check_file("nogales.yaml")["verdict"], run("check", "nogales.yaml").exit_code) == ("pass", 0)
    mishap()
    assert client.check_file("nogales.yaml")["verdict"] == "undecided"
    assert run("check", "nogales.yaml").exit_code != 0


@pytest.mark.parametrize("action", ["save", "rename", "discard", "file", "supply"])
@pytest.mark.parametrize("base", ["", "/token/guessed"])
def test_a_write_needs_the_token(action, base):
    client = Client()
    saved = client.ask("save", draft=new(TIJUANA))
    client.base, before = base, everything()
    response = client.post(action, draft=new(NOGALES) | saved, name=saved["saved_as"])
    assert (response.status_code, everything()) == (403, before)


@pytest.mark.parametrize("name", ["../theirs.yaml", "drafts/../../theirs.yaml", "link.yaml"])
def test_a_write_stays_inside_the_folder(name):
    theirs = os.path.abspath(write("theirs.yaml", TIJUANA))
    write("work/compliance.toml", 'register = []\ndrafts = "drafts"\n')
    link("work/link.yaml", theirs)
    client, before = Client("work"), everything()
    for action, key in (("save", "saved_as"), ("rename", "saved_as"), ("discard", "saved_as"), ("file", "file")):
        assert client.post(action, draft=new(NOGALES) | {key: name}, name=name).status_code == 403
    assert everything() == before


def test_a_name_cannot_take_a_draft_out_of_its_folder():
    client = Client()
    saved = client.ask("save", draft=new(changed(TIJUANA, call_sign="../../up")))
    renamed = client.ask("rename", draft=new(TIJUANA) | saved, name="../one")
    assert [Path(one["saved_as"]).parent for one in (saved, renamed)] == [Path("drafts")] * 2


def test_a_record_of_the_register_cannot_be_saved_over_or_discarded_as_a_draft():
    write("one.yaml", TIJUANA)
    client = Client()
    assert client.post("save", draft=new(NOGALES) | {"saved_as": "one.yaml"}).status_code == 422
    assert client.post("discard", name="one.yaml").status_code == 422


def test_a_read_only_folder_is_judged_and_says_that_it_cannot_save(monkeypatch):
    write("one.yaml", TIJUANA)
    monkeypatch.setattr(writing.os, "access", lambda *_: False)  # the tests may run as root, who can write anywhere
    client = Client()
    assert (client.ask("describe")["can_write"], client.check_file("one.yaml")["verdict"]) == (False, "pass")
    assert "Nothing can be saved" in client.post("save", draft=new(TIJUANA)).json["error"]


def test_a_write_that_fails_leaves_the_draft_as_it_was(monkeypatch):
    client = Client()
    saved, before = client.ask("save", draft=new(TIJUANA)), everything()

    def fail(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "replace", fail)
    assert "No space" in client.post("save", draft=new(NOGALES) | saved).json["error"]
    assert everything() == before


def test_neither_listing_nor_checking_opens_a_video(monkeypatch):
    write("one.yaml", TIJUANA)
    write("holiday.mp4", b"\0" * 100)
    client, opened, real_open = Client(), [], open
    monkeypatch.setattr(builtins, "open", lambda path, *a, **k: opened.append(str(path)) or real_open(path, *a, **k))
    assert (client.ask("files")["files"], client.ask("desk")["passed_over"]) == (["one.yaml"], ["holiday.mp4"])
    assert [path for path in opened if path.endswith(".mp4")] == []


def dropped(client, content):
    return client.ask("open", name=client.upload("in.yaml", content).json["name"])["draft"]


@pytest.mark.parametrize("is_filed", [False, True])
def test_no_letter_is_written_about_a_notification_that_the_user_has_edited(is_filed):
    client = Client()
    draft = dropped(client, yaml.safe_dump(TECATE_5KW))
    if is_filed:
        draft = client.ask("open", name=client.ask("file", draft=draft)["file"])["draft"]
    draft["records"][0]["night"] = TIJUANA["night"]
    draft = Client().ask("open", name=client.ask("save", draft=draft)["saved_as"])["draft"]
    assert client.ask("check", draft=draft)["verdict"] == "pass"
    assert "draft differs" in client.post("letter", draft=draft, name="acceptance", force=True).json["error"]
    assert run("reply", draft["saved_as"], "--as", "acceptance", "--force").exit_code == 2


def test_the_dates_of_a_request_may_be_added_before_its_letter():
    client = Client()
    draft = dropped(client, yaml.safe_dump(TECATE_5KW))
    draft["records"][0] |= {"notified": "2027-01-04", "coordination": {"received": "2027-01-05"}}
    assert "January 5, 2027" in client.ask("letter", draft=draft, name="objection")["text"]


@pytest.mark.parametrize(("format_", "suffix"), [("text", "txt"), ("html", "html"), ("docx", "docx")])
@pytest.mark.parametrize("lang", ["en", "es"])
def test_a_letter_that_is_saved_in_the_folder_is_no_record(lang, format_, suffix):
    shutil.copy(REGISTER, ".")
    client = Client()
    draft = client.ask("open", name="register.yaml")["draft"] | {"index": 4}
    letter = client.post("letter", lang, draft=draft, name="acceptance", answers={"format": format_})
    write(f"letter.{suffix}", letter.data)
    assert client.ask("desk")["passed_over"] == [f"letter.{suffix}"]


def test_no_command_passes_a_draft_of_a_partly_read_file():
    client = Client()
    saved = client.ask("save", draft=dropped(client, yaml.safe_dump(TIJUANA) + "---\ncall_sign: [oops\n"))["saved_as"]
    assert (run("check", saved).exit_code, run("reply", saved, "--as", "acceptance").exit_code) == (2, 2)


def test_a_command_judges_a_correction_in_its_files_place_until_that_file_changes():
    write("one.yaml", TIJUANA)
    client = Client()
    saved = client.ask("save", draft=edited(client, "one.yaml", remarks="mine"))["saved_as"]
    assert run("check", saved).exit_code == 0
    write("one.yaml", [TIJUANA, changed(TIJUANA, reason="cancellation")])
    assert run("check", saved).exit_code == 2


def test_a_draft_that_is_moved_among_the_records_replaces_nothing():
    write("one.yaml", TIJUANA)
    client = Client()
    saved = client.ask("save", draft=edited(client, "one.yaml", remarks="mine"))["saved_as"]
    Path("made").mkdir()
    assert run("check", shutil.move(saved, "made")).exit_code == 1


def test_comments_are_dropped_only_when_the_user_agrees():
    shutil.copy(REGISTER, ".")
    client = Client()
    draft = edited(client, "register.yaml", day={"power_kw": 9})
    assert client.ask("file", draft=draft) == {"question": "comments"}
    assert Path("register.yaml").read_bytes() == REGISTER.read_bytes()
    assert client.ask("file", draft=draft, answers={"comments": "yes"}) == {"file": "register.yaml"}


def test_a_record_that_the_register_has_already_is_named_with_its_file():
    write("one.yaml", changed(TIJUANA, notified="2026-01-05"))
    client = Client()
    assert client.ask("check", draft=new(changed(TIJUANA, notified=None)))["copy"] == {"file": "one.yaml", "line": 1}
    assert client.ask("check", draft=new(changed(TIJUANA, notified="2026-06-05")))["copy"] is None


def test_the_desk_names_the_copies_in_the_register():
    write("one.yaml", TIJUANA)
    write("two.json", TIJUANA)
    assert "more than once: one.yaml, two.json" in Client().ask("desk")["cautions"][0]


def test_a_dropped_list_that_the_folder_has_already_counts_once():
    write("lists/kxew.yaml", KXEW)
    client = Client()
    supply(client, "register", "kxew (1).yaml", Path("lists/kxew.yaml").read_bytes())
    assert (Path("data").exists(), client.ask("desk")["cautions"]) == (False, [])


@pytest.mark.parametrize(
    ("mishap", "holds"),
    [
        (lambda: os.remove("list.txt"), False),
        (lambda: workloads.am_query(Path("list.txt"), 3), False),
        (lambda: os.remove("more/far.yaml"), False),
        (lambda: os.remove("notes.pdf"), True),
        (lambda: write("more/new.yaml", TIJUANA), True),
    ],
    ids=["list removed", "list replaced", "record removed", "other file removed", "record added"],
)
def test_the_statement_lapses_when_the_folder_loses_something(mishap, holds):
    workloads.am_query(Path("list.txt"), 5)
    write("more/far.yaml", FAR_AWAY)
    write("notes.pdf", "%PDF-1.4")
    state_complete(Client())
    mishap()
    (statement,) = [one for one in Client().ask("describe")["supplies"] if one["kind"] == "flag"]
    assert (bool(statement["preset"]), statement["has_lapsed"]) == (holds, not holds)


def test_comments_inside_the_coordination_stay_with_their_lines():
    course = "coordination:\n  # by courier\n  received: 2027-01-05  # stamped\n  extension: true  # by phone\n"
    before = Path(write("one.yaml", yaml.safe_dump(TIJUANA) + course)).read_text()
    client = Client()
    client.ask("file", draft=edited(client, "one.yaml", coordination={"answer": "objected"}))
    assert Path("one.yaml").read_text() == f"{before}  answer: objected\n"


def test_a_batch_is_filed_without_its_copies():
    write("one.yaml", TIJUANA)
    client, batch = Client(), new(TIJUANA, KXEW, KXEW)
    assert client.ask("file", draft=batch) == {"question": "copies"}
    filed = client.ask("file", draft=batch, answers={"copies": "yes"})["file"]
    assert [record.call_sign for record in read(filed)] == ["KXEW"]
    assert "all of this already" in client.post("file", draft=batch, answers={"copies": "yes"}).json["error"]
