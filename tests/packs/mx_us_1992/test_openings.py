import json
import random
from pathlib import Path

import openpyxl
import pytest
import shapely
import yaml
from shapely.geometry import shape

from compliance.engine.config.resolve import resolve_configuration
from compliance.engine.loading import load
from compliance.engine.run import prepare
from compliance.geo import territory
from compliance.geo.geodesy import Point, moved
from compliance.packs import INSTALLED
from compliance.packs.mx_us_1992.suggest.channels import open_channels
from compliance.packs.mx_us_1992.suggest.openings.search import find_openings
from tests.support import FIXTURES, GUAYMAS, PACK, ROOT, changed, check, rules_with, run, run_json, write

pytestmark = pytest.mark.slow

AS_OF = "2027-01-15"
ABILENE = Point(32.4487, -99.7331)
STANDARD = {"power_kw": 1, "rms_mv_m": 310, "antenna_type": "A", "height_deg": 90}
LARGE_TOWNS = "suggest", "openings", "--country", "MEX", "--min-population", 300_000, "--as-of", AS_OF


def station(call_sign, country, point, frequency_khz, **more):
    record = {"administration": "X", "station_name": "X", "call_sign": call_sign, "country": country}
    record |= {"frequency_khz": frequency_khz}
    record |= {"latitude": point[0], "longitude": point[1], "reason": "new", "date": "2027-03-01"}
    return record | {"day": dict(STANDARD), "night": dict(STANDARD)} | more


def busy_register():
    """A relocated station, an accepted secondary entry with its reciprocal at Abilene, and two misplaced stations."""
    life = yaml.safe_load((FIXTURES / "mx-us-1992" / "life.yaml").read_text(encoding="utf-8"))
    accepted = {"received": "2020-01-10", "answer": "accepted", "answered": "2020-01-20"}
    sent = {"notified": "2020-01-06", "date": "2020-06-01"}
    return [
        *life[:-1],
        changed(GUAYMAS, coordination=accepted, **sent),
        station("XEODD", "MEX", (25.0, -104.5), 1665, **sent),
        station("KLOST", "USA", (35.1, -106.0), 1690, allotment="Nowhere", **sent),
    ]


def context_with(register=None, **given):
    options = resolve_configuration(
        INSTALLED, register=[write("r.yaml", register)] if register else [], as_of=AS_OF, **given
    ).options
    inputs = load(PACK, options, [])
    assert not inputs.register.errors
    return prepare(PACK, options, inputs)


def assert_towns_agree(context, country, towns):
    assert towns
    for town in towns:
        assert town["open"] == open_channels(context, country, Point(town["latitude"], town["longitude"]))["open"]


def record_of(country, town, frequency_khz):
    blocks = {key: town[key] for key in ("community", "reciprocal") if town[key]}
    return station("NEW", country, (town["latitude"], town["longitude"]), frequency_khz, **blocks)


def areas_of(found):
    return {f.properties["frequency_khz"]: shape(f.geometry) for f in found.features if f.layer == "areas"}


@pytest.fixture(scope="module")
def surveys():
    """Each is made once, by the first test that needs it, since it needs a test's own folder."""
    return {}


@pytest.fixture(params=[("MEX", False), ("USA", False), ("MEX", True), ("USA", True)], ids=str)
def survey(request, surveys):
    country, is_busy = request.param
    if request.param not in surveys:
        register = busy_register() if is_busy else None
        context = context_with(register)
        surveys[request.param] = country, register, context, find_openings(context, country)
    return surveys[request.param]


@pytest.mark.parametrize(
    ("country", "counts", "town", "channels"),
    [("MEX", (94, 232), "Chihuahua", [1630]), ("USA", (184, 771), "Austin", [1670])],
)
def test_it_finds_what_a_second_implementation_does(country, counts, town, channels):
    towns = run_json("suggest", "openings", "--country", country)["towns"]
    assert (sum(bool(row["open"]) for row in towns), len(towns)) == counts
    assert next(row["open"] for row in towns if row["name"] == town) == channels
    assert towns == sorted(towns, key=lambda row: -row["population"])


def test_open_is_what_suggest_channels_gives(survey):
    country, _, context, found = survey
    assert_towns_agree(context, country, random.Random(1).sample(found.data["towns"], 60))


def test_a_town_and_its_reciprocal_pass(survey):
    country, register, _, found = survey
    choices = [(town, channel) for town in found.data["towns"] for channel in town["usable_on"] if channel > 1620]
    for town, channel in random.Random(2).sample(choices, 8):
        assert check(record_of(country, town, channel), register).records[0].verdict == "pass", town


def test_the_areas_agree_with_suggest_channels(survey):
    country, _, context, found = survey
    areas, chance = areas_of(found), random.Random(3)
    anywhere = [Point(chance.uniform(22, 37), chance.uniform(-121, -93)) for _ in range(200)]
    corners = [Point(y, x) for area in areas.values() for x, y in chance.sample(list(shapely.get_coordinates(area)), 8)]
    for point in (*corners, *filter(lambda point: territory.is_on_land(country, point), anywhere)):
        answer, spot = open_channels(context, country, point), shapely.Point(point[::-1])
        truly_open = set(answer["open"] if answer["category"] == "non-allotted" else [])
        assert {channel for channel, area in areas.items() if area.intersects(spot)} <= truly_open
        assert point in corners or all(areas[channel].distance(spot) < 0.03 for channel in truly_open)


def test_an_accepted_reciprocal_leaves_an_island_for_the_station_that_takes_it_up():
    found = find_openings(context_with(busy_register()), "USA", 100_000)
    abilene = next(town for town in found.data["towns"] if town["name"] == "Abilene")
    assert (abilene["takes_up"], abilene["reciprocal"], abilene["usable_on"]) == (GUAYMAS["call_sign"], None, [1640])
    assert check(record_of("USA", abilene, 1640), busy_register()).records[0].verdict == "pass"
    inside = [areas_of(found)[1640].contains(shapely.Point(moved(ABILENE, 0, km)[::-1])) for km in (19, 21)]
    assert inside == [True, False]


def test_a_suburbs_community_is_the_city_beside_it():
    towns = find_openings(context_with(), "MEX", 150_000).data["towns"]
    assert next(town["community"]["name"] for town in towns if town["name"] == "Ciudad Madero") == "Tampico"


@pytest.mark.parametrize("passage", [("0 kHz: 450 km", "0 kHz: 380 km"), ("param reach = 2 *", "param reach = 0.5 *")])
def test_other_figures_decide(passage):
    context = context_with(rules=rules_with(*passage))
    found = find_openings(context, "MEX", 50_000)
    assert_towns_agree(context, "MEX", found.data["towns"])
    assert areas_of(found)


def test_another_plan_decides():
    rows = (ROOT / "rules" / "mx-us-1992" / "annex-4.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    context = context_with(plan=write("plan.csv", "".join(row for row in rows if not row.endswith(",1650\n"))))
    towns = find_openings(context, "MEX", 50_000).data["towns"]
    assert_towns_agree(context, "MEX", towns)
    assert 1650 in next(town["open"] for town in towns if town["name"] == "Chihuahua")


def test_an_altered_rule_decides_each_town_and_leaves_no_area():
    old = 'when category(station) in ["relocated", "non-allotted"]\n    for other in protected_points'
    context = context_with(rules=rules_with(old, old.replace("]", "] and border_distance(station) > 100 km")))
    found = find_openings(context, "MEX", 50_000)
    assert_towns_agree(context, "MEX", found.data["towns"])
    assert not areas_of(found)
    assert any("separation-standard" in note for note in found.data["notes"])


def test_no_reciprocal_is_given_before_the_moratorium_ends():
    towns = run_json(*LARGE_TOWNS[:-1], "1993-01-15")["towns"]
    assert {town["reciprocal"] for town in towns if town["open"]} == {None}


def test_the_text_says_that_an_opening_with_no_reciprocal_cannot_be_used():
    assert "cannot be used as it stands" in " ".join(run(*LARGE_TOWNS).stdout.split())


def words_of(path):
    if path.endswith(".xlsx"):
        return " ".join(str(cell) for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row)
    text = Path(path).read_text(encoding="utf-8-sig")
    return json.dumps(json.loads(text), ensure_ascii=False) if path.endswith("json") else " ".join(text.split())


@pytest.mark.parametrize("suffix", ["txt", "json", "geojson", "html", "xlsx"])
@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["Distances alone were tested", "Subject to Article 7", "No register was given"]),
        ("es", ["solo se probaron las distancias", "Sujetos al Artículo 7", "No se indicó un registro"]),
    ],
)
def test_each_format_states_its_limits(suffix, language, phrases):
    assert run(*LARGE_TOWNS, "--lang", language, "-o", f"o.{suffix}").exit_code == 0
    words = words_of(f"o.{suffix}")
    assert [phrase for phrase in (*phrases, "1610, 1620 kHz", "GeoNames", "Chihuahua") if phrase not in words] == []


def test_a_call_sign_stays_text_on_the_page():
    register = busy_register()
    register[-3]["call_sign"] = "<b>X"
    result = run(*LARGE_TOWNS[:3], "USA", "--register", write("r.yaml", register), "--format", "html")
    assert "takes up that of &lt;b&gt;X" in result.stdout


def test_a_register_that_is_partly_unread_gives_no_answer():
    register = write("r.yaml", [GUAYMAS, changed(GUAYMAS, call_sign="XEBAD", latitude="north")])
    result = run(*LARGE_TOWNS, "--register", register, "-o", "o.json")
    assert (result.exit_code, result.stdout, Path("o.json").exists()) == (2, "", False)


@pytest.mark.parametrize("format_", ["text", "html", "xlsx"])
def test_a_population_that_no_town_reaches_still_gives_the_areas(format_):
    assert run(*LARGE_TOWNS, "--min-population", 10**9, "--format", format_).exit_code == 0
