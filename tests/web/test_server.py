"""What the server answers, without a browser."""

import http.client
import json
import os
import select
import socket
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest

import compliance
from compliance.inputs import limits
from compliance.packs import find_pack
from compliance.web.scheduler import DRAWING, EDIT, Cancelled, Job, Scheduler
from tests.support import ARRAY, FIXTURES, KXEW, NOGALES, ROOT, TECATE_5KW, TIJUANA, changed, link, run, write
from tests.web.serving import AS_OF, Client, Server

PLACE = ("file", "line", "column", "sheet", "cell", "source")


def draft(*records):
    return {"records": list(records)}


def assert_same_as_check(answer, report):
    keys = [key for key in compliance.Finding.model_fields if key not in PLACE]

    def told(findings):
        return sorted(json.dumps([finding[key] for key in keys]) for finding in findings)

    assert told(answer["findings"]) == told(report.model_dump(mode="json")["findings"])
    assert [(r["id"], r["verdict"], r["category"]) for r in answer["records"]] == [
        (r.id, r.verdict, r.category) for r in report.records
    ]


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("path", sorted(FIXTURES.rglob("*.*")), ids=lambda path: path.name)
def test_the_findings_are_those_of_check(path, lang):
    pack = path.relative_to(FIXTURES).parts[0]
    answer = Client(path.parent, pack=pack).check_file(path.name, lang=lang)
    register = [path.parent] if "register" in find_pack(pack).uses else []
    report = compliance.check(path, pack=pack, as_of=AS_OF, lang=lang, register=register)
    assert_same_as_check(answer, report)
    assert answer["assumptions"] == report.assumptions


@pytest.mark.parametrize(
    "changes",
    [
        {"latitude": "95 N"},
        {"date": "03/04/2027"},
        {"frequncy": 1630},
        {"day": {"power_dbw": "much"}},
        {"day": 5},
        {"call_sign": None},
        {"call_sign": ["a"]},
        {"antennas": [None]},
        {"latitude": 32.48638912345, "country": "México"},
    ],
    ids=str,
)
def test_opening_a_file_mends_none_of_its_faults(changes):
    write("n.yaml", changed(TIJUANA, **changes))
    assert_same_as_check(Client().check_file("n.yaml"), compliance.check("n.yaml", as_of=AS_OF))


def test_a_file_that_was_partly_read_does_not_pass():
    write("n.yaml", Path(write("n.yaml", TIJUANA)).read_text() + "---\ncall_sign: [oops\n")
    answer = Client().check_file("n.yaml")
    assert answer["verdict"] == "undecided"
    assert_same_as_check(answer, compliance.check("n.yaml", as_of=AS_OF))


@pytest.mark.slow
def test_a_faulty_register_bars_a_pass_and_a_suggestion():
    write("r.yaml", changed(KXEW, latitude="north"))
    page_request = {"draft": draft(TIJUANA), "supplied": {"register": {"files": ["r.yaml"]}}}
    assert Client().ask("check", **page_request)["verdict"] == "undecided"
    assert Client().post("suggest", name="power", **page_request).status_code == 422


def test_a_file_of_the_register_is_not_in_its_own_way():
    write("made/n.yaml", TIJUANA)
    write("compliance.toml", 'register = "made"')
    client = Client()
    assert client.check_file("made/n.yaml")["verdict"] == "pass"
    assert client.ask("check", draft=draft(changed(TIJUANA, call_sign="XEB")))["verdict"] != "pass"


def test_a_draft_under_another_name_leaves_its_files_station_in_the_register():
    write("made.yaml", TIJUANA)
    client = Client(register=[os.path.abspath("made.yaml")])
    opened = client.ask("open", name="made.yaml")["draft"]
    opened["records"][0]["call_sign"] = "XEB"
    answer = client.ask("check", draft=opened)
    assert answer["verdict"] == "fail"
    assert TIJUANA["call_sign"] in [finding["other"] for finding in answer["findings"]]


@pytest.mark.parametrize(
    ("pack", "site"), [("mx-us-1992", [41.5, -12.5]), ("geneva-1974", [41.5, 12.5]), ("itu-p370", None)]
)
def test_the_marker_takes_an_unmarked_longitude_as_its_pack_does(pack, site):
    assert Client(pack=pack).ask("check", draft=draft({"latitude": "41 30", "longitude": "12 30"}))["site"] == site


@pytest.mark.parametrize(("pack", "option"), [("geneva-1974", "register_complete"), ("itu-p370", "curves")])
def test_the_page_offers_what_an_undecided_record_asks_for(pack, option):
    assert option in [supply["option"] for supply in Client(pack=pack).ask("describe")["supplies"]]


def test_a_draft_does_not_hide_a_station_that_its_file_has_gained():
    write("made.yaml", TIJUANA)
    client = Client(register=[os.path.abspath("made.yaml")])
    opened = client.ask("open", name="made.yaml")["draft"]
    write("made.yaml", [TIJUANA, changed(TIJUANA, call_sign="XEB", notified="2020-01-01")])
    answer = client.ask("check", draft=opened)
    assert (answer["verdict"], "has changed" in answer["findings"][0]["message"]) == ("fail", True)


def test_a_dropped_list_or_map_goes_to_its_option():
    from benchmarks.workloads import am_query

    client = Client()
    for name, content, option in (
        ("q.txt", Path(am_query(Path("q.txt"), 200)).read_bytes(), "register"),
        ("m3.seq", b"", "conductivity"),
    ):
        assert client.ask("open", name=client.upload(name, content).json["name"]) == {"supply": option}


@pytest.mark.slow
def test_a_changed_map_is_read_again():
    def ground(conductivity):
        ring = [[-125, 20], [-95, 20], [-95, 42], [-125, 42], [-125, 20]]
        shape = {"type": "Polygon", "coordinates": [ring]}
        feature = {"type": "Feature", "properties": {"conductivity_ms_m": conductivity}, "geometry": shape}
        write("map.geojson", {"type": "FeatureCollection", "features": [feature]})
        record = changed(TECATE_5KW, day={"power_dbw": 43, "rms_mv_m": 1385})
        return client.ask("check", draft=draft(record), supplied={"conductivity": {"files": ["map.geojson"]}})[
            "findings"
        ]

    client = Client()
    assert ground(1) == ground(1) != ground(8)


def test_nothing_outside_the_folder_is_read():
    secret = os.path.abspath(write("secret.yaml", changed(TIJUANA, call_sign="SECRET")))
    write("work/made/n.yaml", KXEW)
    client = Client("work")
    assert client.ask("files")["files"] == ["made/n.yaml"]
    for name in ("../secret.yaml", secret, "made/../../secret.yaml"):
        assert client.post("open", name=name).status_code == 403
        assert client.post("check", draft=draft(TIJUANA) | {"file": name}).status_code == 403
        assert client.post("audit", supplied={"register": {"files": [name]}}).status_code == 403
    for option, value in (("conductivity", secret), ("plan", secret), ("config", secret)):
        assert client.post("audit", supplied={option: {"value": value}}).status_code == 422
    write("work/compliance.toml", 'register = "../secret.yaml"')
    assert client.post("audit").status_code == 403
    assert [client.http.get(path).status_code for path in ("/static/../app.py", "/leaflet/../__init__.py")] == [
        404,
        404,
    ]


def test_a_link_that_leads_out_of_the_folder_is_not_followed():
    write("work/made/n.yaml", KXEW)
    link("work/made/link.yaml", os.path.abspath(write("secret.yaml", TIJUANA)))
    client = Client("work")
    assert client.ask("files")["files"] == ["made/n.yaml"]
    assert client.post("open", name="made/link.yaml").status_code == 403
    assert client.post("check", draft=draft(TIJUANA) | {"file": "made/link.yaml"}).status_code == 403
    for name in ("made/link.yaml", "made"):
        assert client.post("audit", supplied={"register": {"files": [name]}}).status_code == 403


def test_an_upload_stays_out_of_the_folder_and_within_the_limits(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    Path("work").mkdir()
    client = Client("work")
    refused = client.upload("big.yaml", b"x" * 1001)
    assert (refused.status_code, "1,000 bytes" in refused.json["error"]) == (413, True)
    name = client.upload("../../work/deep.json", b"[" * 400 + b"]" * 400).json["name"]
    assert (client.post("open", name=name).status_code, os.listdir("work")) == (422, [])


@pytest.mark.parametrize("action", ["check", "exhibits", "area", "explain", "download"])
@pytest.mark.parametrize(
    "record",
    [None, 5, [], {"day": [1]}, {"latitude": {}, "longitude": True}, {"a": 1, "A": 2}, {"frequency_khz": 10**400}],
)
def test_nonsense_gets_an_answer_or_a_clear_refusal(action, record):
    client = Client()
    for name in ("", "xlsx", "yaml", "form", "report"):
        response = client.post(action, draft=draft(record), name=name)
        assert response.status_code in (200, 422), response.text
    assert client.post(action, draft=record).status_code == 400


def test_an_unfinished_record_can_be_saved_but_a_failing_form_needs_consent():
    write("compliance.toml", "register = []")
    client, unfinished = Client(), draft(changed(ARRAY, call_sign=None, latitude="soon"))
    for name in ("yaml", "xlsx"):
        write(f"saved.{name}", client.post("download", name=name, draft=unfinished).data)
        assert client.ask("open", name=f"saved.{name}")["draft"]["records"][0]["latitude"] == "soon"
    assert client.post("download", name="form", draft=unfinished, force=True).status_code == 422
    assert client.post("download", name="form", draft=draft(TECATE_5KW)).status_code == 422
    assert client.post("download", name="form", draft=draft(TECATE_5KW), force=True).status_code == 200


def test_a_date_that_cannot_be_read_is_saved_as_typed():
    Path("n.xlsx").write_bytes(
        Client().post("download", name="xlsx", draft=draft(TIJUANA | {"date": "03/04/2027"})).data
    )
    assert "two ways" in compliance.check("n.xlsx").findings[0].message


@pytest.mark.slow
def test_a_power_for_a_shared_antenna_splits_its_part_and_passes():
    both = changed(
        ARRAY,
        day={**ARRAY["night"], "power_dbw": None, "height_deg": None},
        antennas=[changed(ARRAY["antennas"][0], hours="DN")],
    )
    client = Client(conductivity=8)
    (proposal,) = client.ask("suggest", name="power", draft=draft(both))["proposals"]
    assert (
        proposal["verdict"]
        == compliance.Checker(conductivity=8, as_of=AS_OF).check(proposal["record"]).records[0].verdict
        == "pass"
    )
    record = proposal["record"]
    assert {a["rms_mv_m"] for a in record["antennas"]} == {record["day"]["rms_mv_m"], record["night"]["rms_mv_m"]}


def test_an_edit_goes_ahead_of_a_slow_job_which_can_be_cancelled():
    scheduler, started, edited, order = Scheduler(), threading.Event(), threading.Event(), []

    def search():
        job = Job(scheduler, DRAWING, edited.is_set)
        try:
            with job.running():
                started.set()
                while True:
                    job.pause()
        except Cancelled:
            order.append("cancelled")

    thread = threading.Thread(target=search, daemon=True)
    thread.start()
    started.wait()
    with Job(scheduler, EDIT, bool).running():
        edited.set()
        order.append("edit")
    thread.join()
    assert order == ["edit", "cancelled"]


@pytest.mark.slow
def test_edits_are_answered_during_a_search_and_a_cancelled_one_ends():
    server = Server(".", "--conductivity", "8", "--register", write("made.yaml", KXEW))

    def send(action, **page_request):
        connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
        connection.request("POST", f"/api/{action}", json.dumps(page_request), {"X-Compliance": "en"})
        return connection

    def ask(action, **page_request):
        with closing(send(action, **page_request)) as connection:
            return json.load(connection.getresponse())

    try:
        answers = {"period": "day", "towers": "6", "power": "10"}
        search = send("suggest", name="antenna", answers=answers, ticket="one", draft=draft(NOGALES))
        while not ask("pulse", ticket="one")["progress"]:
            assert not select.select([search.sock], [], [], 0.02)[0], "the search ended with no progress shown"
        assert ask("check", draft=draft(TIJUANA))["verdict"] == "pass"
        search.close()
        assert ask("suggest", name="power", draft=draft(TECATE_5KW))["proposals"][0]["verdict"] == "pass"
        assert ask("pulse", ticket="one")["progress"] is None
    finally:
        server.stop()


@pytest.mark.slow
def test_only_the_page_itself_is_answered():
    server = Server(".")

    def ask(method, path, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", server.port)
        connection.request(
            method, path, "{}" if method == "POST" else None, {k.replace("_", "-"): v for k, v in headers.items()}
        )
        with connection.getresponse() as response:
            return response

    try:
        assert server.address.startswith(f"http://127.0.0.1:{server.port}/token/")
        assert ask("POST", f"{urlsplit(server.address).path}api/files", X_Compliance="en").status == 200
        assert "default-src 'none'; script-src 'self'" in ask("GET", "/").headers["Content-Security-Policy"]
        assert ask("POST", "/api/files", X_Compliance="en", Origin=server.origin).status == 200
        refused = [
            ask("GET", "/", Host=f"other.example:{server.port}"),
            ask("GET", "/", Sec_Fetch_Site="cross-site"),
            ask("POST", "/api/files"),
            ask("POST", "/api/files", X_Compliance="en", Origin="http://other.example"),
            ask("POST", "/api/files", X_Compliance="en", Origin="null"),
            ask("OPTIONS", "/api/files", Origin="http://other.example"),
        ]
        assert {response.status for response in refused} == {403}
    finally:
        server.stop()


def test_a_taken_port_or_a_missing_folder_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (result.exit_code, "--port" in result.stderr) == (2, True)
    result = run("serve", "nowhere", "--lang", "es")
    assert (result.exit_code, "No existe esa carpeta" in result.stderr) == (2, True)


@pytest.mark.slow
def test_check_loads_nothing_of_the_page():
    program = f"import sys; from compliance.cli import cli; cli(['check', {write('n.yaml', NOGALES)!r}], standalone_mode=False)"
    listing = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr));"
    result = subprocess.run(
        [sys.executable, "-c", listing + program],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
    )
    loaded = result.stderr.split()
    assert "compliance.engine.run" in loaded
    of_the_page = (
        "flask",
        "waitress",
        "xstatic.pkg.leaflet",
        "compliance.web",
        "compliance.packs.mx_us_1992.workbench",
    )
    assert [name for name in loaded if name.startswith(of_the_page)] == []
