"""What stands behind `compliance.status`, `compliance.reply` and `compliance.openings`."""

from typing import Any

from compliance.engine.config.options import Options
from compliance.engine.loading import load, silently
from compliance.engine.pack_api.pack import Pack
from compliance.engine.run import prepare
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.desk.status import status_of
from compliance.packs.mx_us_1992.letters.draft import draft_letter
from compliance.packs.mx_us_1992.records.models import country_named
from compliance.packs.mx_us_1992.suggest.openings import USUAL_POPULATION
from compliance.packs.mx_us_1992.suggest.openings.search import find_openings


def status(pack: Pack, options: Options, country: str | None) -> dict[str, Any]:
    band, _ = status_of(pack, options, load(pack, options, []), country)
    return band.model_dump(mode="json")


def reply(pack: Pack, options: Options, **asked: Any) -> dict[str, Any]:
    return draft_letter(pack, options, **asked).data


def openings(pack: Pack, options: Options, country: str, min_population: int | None) -> dict[str, Any]:
    inputs = load(pack, options, [])
    if errors := inputs.register.errors:
        raise errors[0]
    context = prepare(pack, options, inputs)
    assert isinstance(context, MxUsContext)
    least = USUAL_POPULATION if min_population is None else min_population
    return find_openings(context, country_named(country), least, silently).data
