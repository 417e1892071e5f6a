"""The pack's declaration."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from compliance.base.shipped import RULES, SCHEMAS
from compliance.base.text import Text
from compliance.base.units import Decibels
from compliance.engine.config.options import PackOption
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.values.coordinates import position_fields
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import Vocabulary
from compliance.packs.mx_us_1992.checks import fields, language_1, measures
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Claim, Entry, Locality, Reciprocal, Share, Site, Station
from compliance.packs.mx_us_1992.records.am_query import read_am_query
from compliance.packs.mx_us_1992.records.antenna_models import Tower
from compliance.packs.mx_us_1992.records.hints import HINTS
from compliance.packs.mx_us_1992.records.layout import LAYOUT
from compliance.packs.mx_us_1992.records.models import PERIODS, Country, Notification, PeriodName
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.records.procedure_models import Coordination
from compliance.packs.mx_us_1992.rule_values import MxUsValues
from compliance.studies.study import Study
from compliance.studies.transmitter import Transmitter

if TYPE_CHECKING:
    from compliance.engine.pack_api.exhibits import Exhibits, Form
    from compliance.engine.pack_api.workbench import Workbench

_CLASSES = (Claim, Coordination, Entry, Locality, Operation, Reciprocal, Site, Study, Tower, Transmitter)
_TYPES = {
    "Country": Country,
    "Excess": Decibels | None,
    "Holder": Station | None,
    "Period": PeriodName,
}
_COMMANDS = {
    "status": "status",
    "reply": "reply",
    "suggest power": "suggest",
    "suggest antenna": "antenna",
    **{f"suggest {name}": "suggest" for name in ("site", "channels", "reciprocal", "area", "openings")},
    **{f"calc {name}": "calc" for name in ("groundwave", "skywave", "pattern", "contour", "sun")},
}
"""Each command's words, and its module."""
_SUMMARIES = {
    "audit": Text(
        "Audit the Annex 4 Plan, and the register's standing notifications.",
        "Audita el Plan del Anexo 4 y las notificaciones vigentes del registro.",
    ),
    "import": Text(
        "Turn FCC AM Query text into records that can be edited.",
        "Convierte el texto de AM Query de la FCC en fichas editables.",
    ),
    "notice": Text(
        "Print the Annex 3 form, ready to submit.", "Escribe el formulario del Anexo 3, listo para presentar."
    ),
}


def _starter(context: MxUsContext, name: str | None) -> Mapping[str, Any]:
    """A standard facility: on the allotment's point if one is named. What cannot be known is left blank."""
    values: dict[str, Any] = {"reason": "new"}
    for period in PERIODS:
        power = context.rule_values.allotted_power(period)
        values[period] = {
            "power_kw": power,
            "rms_mv_m": round(context.rule_values.standard_rms(power), 1),
            "antenna_type": "A",
            "height_deg": context.rule_values.standard_height,
        }
    if name is None:
        return values
    allotment = context.plan.choose(name)
    return values | {
        "administration": {"MEX": "SCT", "USA": "FCC"}[allotment.country],
        "frequency_khz": allotment.frequency_khz,
        "station_name": allotment.name,
        "allotment": allotment.name,
        "call_sign": "NEW",
        "country": allotment.country,
        **position_fields(*allotment.point),
        "date": str(context.options.as_of),
    }


def _exhibits(context: MxUsContext, outcomes: Sequence[Outcome]) -> "Exhibits":
    from compliance.packs.mx_us_1992.exhibits.map import exhibits

    return exhibits(context, outcomes)


def _form(_: MxUsContext, station: Station) -> "Form":
    from compliance.packs.mx_us_1992.exhibits.form import annex_3

    form = annex_3(station, PACK.schema.shape)
    antenna = PACK.schema.shape.at(("antennas", 0))
    # An antenna's towers and augmentations are printed on the same page as the antenna.
    lists = [antenna.fields[name].title for name in ("towers", "augmentations")]
    return replace(form, grids=[replace(grid, continues=grid.title in lists) for grid in form.grids])


def _workbench() -> "Workbench":
    from compliance.packs.mx_us_1992.workbench.declaration import WORKBENCH

    return WORKBENCH


PACK: Pack = Pack(
    name="mx-us-1992",
    title=Text(
        "Mexico–United States Agreement of 1992, 1605–1705 kHz", "Acuerdo México–Estados Unidos de 1992, 1605–1705 kHz"
    ),
    model=Notification,
    id_field="call_sign",
    hints=HINTS,
    rules=RULES / "mx-us-1992",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "notification.schema.json",
    vocabulary=Vocabulary(
        groups={
            "notifications": Station,
            "stations": Station,
            "listed_stations": Station,
            "allotments": Allotment,
            "shares": Share,
        },
        functions=measures.FUNCTIONS + fields.FUNCTIONS + language_1.FUNCTIONS,
        rule_values=MxUsValues,
        types={cls.__name__: cls for cls in _CLASSES} | _TYPES,
    ),
    context=MxUsContext,
    uses=frozenset({"audit", "register"}),
    options=[
        PackOption(
            "register_complete",
            "flag",
            Text(
                "State that no station or notification is missing from the register.",
                "Declara que no falta ninguna estación ni notificación en el registro.",
            ),
            is_about_register=True,
        ),
        PackOption(
            "conductivity",
            "number or path",
            Text("In mS/m, or an M3 or GeoJSON map.", "En mS/m, o un mapa M3 o GeoJSON."),
            Text("MS_M|FILE", "MS_M|ARCHIVO"),
        ),
        PackOption("plan", "path", Text("A Plan in place of Annex 4.", "Un Plan en lugar del Anexo 4."), "CSV"),
    ],
    commands={words: f"{__package__}.commands.{module}:{words.split()[-1]}" for words, module in _COMMANDS.items()},
    functions={name: f"{__package__}.api:{name}" for name in ("status", "reply", "openings")},
    summaries=_SUMMARIES,
    audited="plan",
    labels=("category", "procedure"),
    layout=LAYOUT,
    importers=[read_am_query],
    starter=_starter,
    starter_option=PackOption(
        "allotment",
        "text",
        Text(
            "Fill it in from this allotment of Annex 4, as Tijuana or 'Nogales, AZ'.",
            "La rellena con esta adjudicación del Anexo 4, como Tijuana o 'Nogales, AZ'.",
        ),
        Text("CITY", "CIUDAD"),
    ),
    exhibits=_exhibits,
    form=_form,
    workbench=_workbench,
)
