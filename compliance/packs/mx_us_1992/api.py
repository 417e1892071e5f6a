"""What stands behind `compliance.status`, `compliance.reply` and `compliance.openings`."""

from typing import Any

from compliance.engine.config.options import Options
from compliance.engine.loading import load
from compliance.engine.pack_api.pack import Pack
from compliance.packs.mx_us_1992.desk.status import status_of


def status(pack: Pack, options: Options, country: str | None) -> dict[str, Any]:
    band, _ = status_of(pack, options, load(pack, options, []), country)
    return band.model_dump(mode="json")
