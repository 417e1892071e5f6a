"""The remedy toward a directional station of the FCC's list, which has no towers, and what following it gives."""

from pathlib import Path

import pytest

import compliance
from tests.support import KXEW, TIJUANA, changed, found, tower, write

pytestmark = pytest.mark.slow

SAN_LUIS = changed(
    TIJUANA, allotment="San Luis Río Colorado", frequency_khz=1620, latitude=32.45, longitude=-114.75, night=None
)
LINE = (
    "|{call} |1600 kHz |AM | |DAY |Daytime |B |B |LIC |YUMA |AZ |US |BL-1 |1 kW |Directional | |- |{id} "
    "|N |{degrees} |54 |0.0 |W |114 |18 |0.0 |X | 0.00 km | 0.00 mi | 0.00 deg |1 |a |b |\n"
)
NEAR, FAR = LINE.format(call="KYUM", id=1, degrees=32), LINE.format(call="KFAR", id=2, degrees=40)
TOWERS = [tower(1, 1, 0, 0, 0), tower(2, 0.9, 90, 90, 223)]
KYUM = changed(
    KXEW,
    call_sign="KYUM",
    latitude=32.9,
    longitude=-114.3,
    day={"antenna_type": "B", "height_deg": None},
    night=None,
    antennas=[{"hours": "D", "tower_count": 2, "rms_mv_m": 310, "pattern": "E", "towers": TOWERS}],
)
"""Its null is toward San Luis."""


def checked(lines, *records, lang="en"):
    Path("fcc.txt").write_text(lines, encoding="utf-8")
    register = ["fcc.txt", *(write("kyum.yaml", record) for record in records)]
    return compliance.check(
        write("x.yaml", SAN_LUIS), register=register, conductivity=15, as_of="2027-01-15", lang=lang
    )


@pytest.mark.parametrize(
    ("lang", "words"), [("en", "remove its lines from the FCC's list"), ("es", "quite sus líneas de la lista")]
)
def test_the_remedy_says_to_remove_the_lines_even_once_the_record_is_given(lang, words):
    (finding,) = found(checked(NEAR + FAR, KYUM, lang=lang), "adjacent-band", "error")
    assert words in finding.remedy


def test_the_whole_record_in_place_of_the_line_settles_it():
    assert checked(FAR, KYUM).records[0].verdict == "pass"
