"""The pack's declaration."""

from collections.abc import Mapping, Sequence
from typing import Any

from compliance.base.shipped import RULES, SCHEMAS
from compliance.base.text import Text
from compliance.base.units import Decibels
from compliance.engine.exhibits import Exhibits, Form
from compliance.engine.pack import Pack
from compliance.language.checks import Outcome
from compliance.language.law import Vocabulary
from compliance.packs.mx_us_1992 import measures, studies
from compliance.packs.mx_us_1992.am_query import read_am_query
from compliance.packs.mx_us_1992.antenna_models import Tower
from compliance.packs.mx_us_1992.entries import Allotment, Claim, Entry, Locality, Reciprocal, Share, Site, Station
from compliance.packs.mx_us_1992.layout import LAYOUT
from compliance.packs.mx_us_1992.models import PERIODS, Country, Notification, PeriodName
from compliance.packs.mx_us_1992.operation import Operation
from compliance.packs.mx_us_1992.procedure_models import Coordination
from compliance.packs.mx_us_1992.study import Study
from compliance.packs.mx_us_1992.transmitter import Transmitter
from compliance.packs.mx_us_1992.world import Border
from compliance.reading.coordinates import position_fields

_CLASSES = (Claim, Coordination, Entry, Locality, Operation, Reciprocal, Site, Study, Tower, Transmitter)
_TYPES = {
    "Country": Country,
    "Excess": Decibels | None,
    "Holder": Station | None,
    "Period": PeriodName,
}


def _starter(world: Border, name: str | None) -> Mapping[str, Any]:
    """A standard facility: on the allotment's point if one is named. What cannot be known is left blank."""
    values: dict[str, Any] = {"reason": "new"}
    for period in PERIODS:
        power = world.law.row("allotted_power", period)
        values[period] = {
            "power_kw": power,
            "rms_mv_m": round(world.value("standard_rms", power), 1),
            "antenna_type": "A",
            "height_deg": world.value("standard_height"),
        }
    if name is None:
        return values
    allotment = world.plan.choose(name)
    return values | {
        "administration": {"MEX": "SCT", "USA": "FCC"}[allotment.country],
        "frequency_khz": allotment.frequency_khz,
        "station_name": allotment.name,
        "allotment": allotment.name,
        "call_sign": "NEW",
        "country": allotment.country,
        **position_fields(*allotment.point),
        "date": str(world.options.as_of),
    }


def _exhibits(world: Border, outcomes: Sequence[Outcome]) -> Exhibits:
    from compliance.packs.mx_us_1992.exhibits import exhibits

    return exhibits(world, outcomes)


def _form(_: Border, station: Station) -> Form:
    from compliance.packs.mx_us_1992.form import annex_3

    return annex_3(station, PACK.schema.shape)


PACK: Pack = Pack(
    name="mx-us-1992",
    title=Text(
        "Mexico–United States Agreement of 1992, 1605–1705 kHz", "Acuerdo México–Estados Unidos de 1992, 1605–1705 kHz"
    ),
    model=Notification,
    id_field="call_sign",
    rules=RULES / "mx-us-1992",
    schema_file=SCHEMAS / "notification.schema.json",
    vocabulary=Vocabulary(
        groups={
            "notifications": Station,
            "stations": Station,
            "listed_stations": Station,
            "allotments": Allotment,
            "shares": Share,
        },
        functions=measures.FUNCTIONS + studies.FUNCTIONS,
        types={cls.__name__: cls for cls in _CLASSES} | _TYPES,
    ),
    world=Border,
    uses=frozenset({"audit", "conductivity", "plan", "register", "register_complete"}),
    layout=LAYOUT,
    importers=[read_am_query],
    starter=_starter,
    exhibits=_exhibits,
    form=_form,
)
