"""The report for Google Earth."""

import html
from xml.etree import ElementTree

import pytest

from tests.support import TECATE_5KW, TIJUANA, changed, run, write


def document(record=TECATE_5KW):
    run("check", write("n.yaml", record), "--conductivity", 8, "-o", "site.kml")
    return ElementTree.parse("site.kml").find("{*}Document")


def folder(root, name):
    (found,) = (f for f in root.findall("{*}Folder") if f.findtext("{*}name").startswith(name))
    return found


def test_the_site_is_at_its_longitude_and_latitude_with_its_verdict():
    site = folder(document(), "Station judged")
    assert site.findtext(".//{*}coordinates") == "-116.629167,32.567222"
    assert "XEAAA: FAIL" in site.findtext(".//{*}description")


def test_a_worst_point_has_its_figures():
    said = folder(document(), "Worst point").findtext(".//{*}description")
    for part in ("Counterpart: Tucson", "Limit: ≤ 0.05 dB", "Margin: -6.", "Clause: Annex 2 ch. 3 §2"):
        assert part in said


@pytest.mark.slow
def test_a_margin_on_assumed_land_says_what_it_keeps_back():
    record = changed(TIJUANA, day={"power_dbw": None, "power_kw": 10, "rms_mv_m": 1060, "height_deg": 150})
    run("check", write("n.yaml", record), "-o", "site.kml")
    said = folder(ElementTree.parse("site.kml").find("{*}Document"), "Worst point").itertext()
    assert "(after 6 dB kept for what is assumed" in "".join(said)


def test_the_document_has_the_assumptions():
    assert "Ground conductivity: 8 mS/m" in document().findtext("{*}description")


def test_day_and_night_differ_in_width():
    root = document()
    styles = [folder(root, name).findtext(".//{*}styleUrl")[1:] for name in ("Daytime", "Night-time")]
    day, night = (float(root.findtext(f"{{*}}Style[@id='{style}']/{{*}}LineStyle/{{*}}width")) for style in styles)
    assert night >= 2 * day


def test_a_name_stays_text():
    name = "<img src=x>&amp;$[name]]]>"
    root = document(changed(TECATE_5KW, call_sign=name))
    for element in root.findall(".//{*}description") + root.findall(".//{*}name"):
        assert "<" not in element.text.replace("<br/>", "")
    assert "$[" not in root.findtext("{*}description")
    assert name in html.unescape(root.findtext("{*}description"))


@pytest.mark.slow
def test_a_second_run_replaces_the_file():
    document()
    assert "XEBBB" in document(changed(TECATE_5KW, call_sign="XEBBB")).findtext("{*}description")
