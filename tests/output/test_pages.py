"""The HTML pages, as Chromium lays them out."""

import html
import json
import os
import re
import subprocess
from itertools import combinations
from pathlib import Path

import pytest

import compliance
from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Chart, Series
from compliance.output.drawing.charts import draw_chart
from tests.support import ARRAY, FIXTURES, TECATE_5KW, TIJUANA, changed, run, write
from tests.web.browser import chromium_path

SCRIPT = "<script>document.title='run'</script>"
PROBE = """<script>
const boxes = query => [...document.querySelectorAll(query)].map(e => [e.textContent, e.getBoundingClientRect().toJSON()]);
document.body.dataset.facts = JSON.stringify({
  labels: boxes('text.label'), ticks: boxes('svg.plot text'), dots: boxes('svg.map circle'), scripts: document.scripts.length, text: document.body.innerText,
  overflow: document.documentElement.scrollWidth - innerWidth, fetched: performance.getEntriesByType('resource').length});
</script>"""


def laid_out(*command):
    """The page loses its content policy here, so that the probe can run, and so could any script that got in."""
    page = re.sub("<meta http-equiv[^>]*>", "", run(*command, "--format", "html").stdout) + PROBE
    flags = [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
    ]
    flags += [
        "--disable-sync",
        "--disable-quic",
        f"--user-data-dir={Path('profile').resolve()}",
        "--window-size=1000,900",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    call = [chromium_path(), *flags, "--dump-dom", Path(write("page.html", page)).resolve().as_uri()]
    dom = subprocess.run(call, capture_output=True, encoding="utf-8", timeout=120).stdout
    return json.loads(html.unescape(re.search('data-facts="([^"]*)"', dom)[1]))


def overlap(a, b):
    return (
        min(a["right"], b["right"]) - max(a["left"], b["left"]) > 0.5
        and min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) > 0.5
    )


def assert_tidy(facts):
    assert [(a, b) for (a, one), (b, other) in combinations(facts["ticks"], 2) if overlap(one, other)] == []
    assert [(a, b) for (a, one), (b, other) in combinations(facts["labels"], 2) if overlap(one, other)] == []
    assert [text for text, box in facts["labels"] for _, dot in facts["dots"] if overlap(box, dot)] == []
    assert (facts["scripts"], facts["fetched"], facts["overflow"] <= 0) == (1, 0, True)


@pytest.mark.slow
def test_the_audit_labels_all_42_allotments():
    facts = laid_out("audit", "--lang", "es")
    assert_tidy(facts)
    assert len(facts["labels"]) == 42
    assert "Veredictos" in facts["text"]


@pytest.mark.slow
def test_a_station_named_script_at_tijuana():
    named = changed(TIJUANA, call_sign=SCRIPT, station_name=SCRIPT, reason="modification")
    facts = laid_out("check", write("n.yaml", [named, TECATE_5KW]))
    assert_tidy(facts)
    assert SCRIPT in facts["text"]
    assert {"Tijuana 1630", "San Diego 1670", "Tecate 1700"} <= {text for text, _ in facts["labels"]}
    assert_tidy(laid_out("notice", write("n.yaml", named)))


@pytest.mark.slow
def test_another_packs_page():
    facts = laid_out("check", FIXTURES / "sct-am/xetaa.yaml", "--pack", "sct-am")
    assert_tidy(facts)
    assert "XETAA, radial Matamoros" in facts["text"]


def test_an_axis_of_many_decades_labels_every_power_of_ten():
    line = Series(Text.alike(""), "subject", [0.01, 1000], [1, 10])
    plot = draw_chart(Chart("log-log", Text.alike(""), "km", "mV/m", [line]))
    along_x = [text for text, _, _, anchor in plot.ticks if anchor == "middle"]
    assert set(along_x) >= {"0.01", "0.1", "1", "10", "100", "1000"}


def test_the_night_contour_is_dashed_and_the_day_contour_is_not():
    page = run("check", write("n.yaml", TIJUANA), "--format", "html").stdout
    styles = [re.search(f'class="([a-z-]+)" d="M0 6H24"/></svg> {name}', page)[1] for name in ("Daytime", "Night-time")]
    assert ["dasharray" in re.search(rf"path\.{style} {{.*", page)[0] for style in styles] == [False, True]


@pytest.mark.slow
def test_the_page_stands_alone_and_records_its_basis():
    page = run(
        "check", write("n.yaml", changed(ARRAY, call_sign=SCRIPT)), "--format", "html", "--as-of", "2027-01-15"
    ).stdout
    assert not re.search("<script|src=|href=|url\\(|@import", page)
    parts = [
        "Verdicts",
        "<h2>Margins",
        "<h2>Map",
        "Permissible at that elevation",
        compliance.__version__,
        compliance.check("n.yaml").rules_hash,
        "on 1 mS/m and on 30 mS/m",
    ]
    assert sorted(parts, key=page.index) == parts
    assert "2027-01-15" in page
