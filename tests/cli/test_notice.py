import pytest

from tests.support import KXEW, NOGALES, TIJUANA, TOO_CLOSE, changed, run, write

WARNED = changed(TIJUANA, night={"rms_mv_m": 280})  # 0.9 dB under what 1 kW gives
MAP = """{"features": [{"properties": {"conductivity_ms_m": 1}, "geometry": {"type": "Polygon",
"coordinates": [[[-111.2, 31], [-110.8, 31], [-110.8, 31.5], [-111.2, 31.5], [-111.2, 31]]]}}]}"""
OFF_THE_MAP = "--register", "r.yaml", "--conductivity", "map.geojson"


@pytest.mark.parametrize("force", [False, True])
@pytest.mark.parametrize(
    ("record", "options", "settings", "code", "written"),
    [
        (TIJUANA, (), "", 0, "always"),
        (TOO_CLOSE, (), "", 1, "if forced"),
        ({"a": 1}, (), "", 1, "never"),
        ("a: [", (), "", 2, "never"),
        (NOGALES, OFF_THE_MAP, "", 3, "always"),
        (NOGALES, (*OFF_THE_MAP, "--allow-undecided"), "", 0, "always"),
        (NOGALES, OFF_THE_MAP, "allow_undecided = true", 0, "always"),
        (WARNED, (), "", 0, "always"),
        (WARNED, ("--fail-on", "warning"), "", 1, "always"),
        (WARNED, (), 'fail_on = "warning"', 1, "always"),
    ],
)
def test_notice_exits_as_check_does(record, options, settings, code, written, force):
    write("r.yaml", KXEW)
    write("map.geojson", MAP)
    write("compliance.toml", settings)
    arguments = write("n.yaml", record), "--as-of", "2027-01-15", *options
    notice = run("notice", *arguments, *["--force"] * force)
    assert (notice.exit_code, run("check", *arguments).exit_code) == (code, code)
    assert ("Part I" in notice.stdout) is {"always": True, "if forced": force, "never": False}[written]
    assert notice.stderr or not code


@pytest.mark.parametrize("format_", ["text", "html"])
@pytest.mark.parametrize(
    ("changes", "language", "words"),
    [
        ({"relocation_decision": "keep-site"}, "en", "Establish the assignment at the new site"),
        ({"relocation_decision": "keep-site"}, "es", "Establecer la asignación en la nueva ubicación"),
        ({"relocation_decision": "keep-allotment"}, "en", "Keep the original allotment"),
        ({"relocation_decision": "keep-allotment"}, "es", "Mantener la adjudicación original"),
        ({"service": "other"}, "en", "Other than broadcasting"),
        ({"service": "other"}, "es", "Distinto del de radiodifusión"),
    ],
)
def test_the_form_gives_the_decision_and_the_service(changes, language, words, format_):
    plain, declared = (
        run("notice", write("n.yaml", record), "--force", "--lang", language, "--format", format_).stdout
        for record in (TIJUANA, changed(TIJUANA, **changes))
    )
    assert (words in plain, words in declared) == (False, True)
