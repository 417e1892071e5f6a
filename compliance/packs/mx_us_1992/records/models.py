"""An Annex 3 notification and an Annex 4 allotment. The schemas are generated from these."""

from typing import Annotated, Literal

from pydantic import ConfigDict

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.base.units import UNITS, Degrees, Kilohertz, Kilowatts, MillivoltsPerMetre
from compliance.engine.pack_api.record_models import Date, Latitude, Longitude, Model, Name, Remarks, about, demand
from compliance.packs.mx_us_1992.records.antenna_models import GREATEST_FIELD, Antenna
from compliance.packs.mx_us_1992.records.procedure_models import Community, Coordination, Emission, Offer

Country = Literal["MEX", "USA"]
PeriodName = Literal["day", "night"]

PERIODS: tuple[PeriodName, ...] = ("day", "night")
_NO_SUCH_COUNTRY = Text("The country is MEX or USA, not {code}.", "El país es MEX o USA, no {code}.")
OTHER_COUNTRY: dict[str, Country] = {"MEX": "USA", "USA": "MEX"}

_COUNTRY_NAMES = {
    "MEX": ["MX", "Mexico", "Estados Unidos Mexicanos"],
    "USA": ["US", "U.S.", "U.S.A.", "EUA", "E.U.A.", "EEUU", "EE. UU.", "United States", "Estados Unidos"],
}
_COUNTRY_NAMES["USA"] += ["United States of America", "Estados Unidos de América"]
_ONE_POWER = Text(
    "{field} needs its power as power_dbw or as power_kw, and not as both.",
    "{field} necesita la potencia como power_dbw o como power_kw, pero no ambas.",
)
_HEIGHT = Text(
    "{field} has an antenna of type A, so it needs height_deg.", "{field} tiene antena de tipo A y necesita height_deg."
)
_A_PERIOD = Text(
    "A record needs day, night or both, unless it is a cancellation.",
    "Una ficha necesita day, night o ambos, salvo que sea una cancelación.",
)


class Period(Model):
    """Operation by day (I.09 to I.12) or by night (I.13 to I.16)."""

    model_config = ConfigDict(
        json_schema_extra={
            "allOf": [
                demand({"oneOf": [{"required": ["power_dbw"]}, {"required": ["power_kw"]}]}, _ONE_POWER),
                {
                    "if": {"properties": {"antenna_type": {"const": "A"}}, "required": ["antenna_type"]},
                    "then": demand({"required": ["height_deg"]}, _HEIGHT),
                },
            ]
        }
    )

    power_dbw: Annotated[float, UNITS["dBW"]] | None = about(
        ("Station power", "Potencia de la estación"),
        ("Carrier power into the antenna; 40 dBW is 10 kW.", "Potencia de portadora en la antena; 40 dBW son 10 kW."),
        "I.09, I.13",
        aliases=["Power", "Potencia"],
        default=None,
        ge=-30,
        le=70,
    )
    power_kw: Kilowatts | None = about(
        ("Power in kW", "Potencia en kW"),
        ("The same in kilowatts, in place of power_dbw.", "Lo mismo en kilowatts, en lugar de power_dbw."),
        "I.09, I.13",
        aliases=["Station power kW", "Potencia de la estación kW"],
        default=None,
        ge=1e-6,
        le=10_000,
    )
    rms_mv_m: MillivoltsPerMetre = about(
        ("RMS radiation", "Valor de radiación RCM"),
        ("RMS radiation at 1 km, at that power.", "Radiación RCM a 1 km con esa potencia."),
        "I.10, I.14",
        aliases=[
            "RCM",
            "Radiación RCM",
            "RMS value of radiation",
            "RMS value of radiation for station power",
            "Valor de radiación RCM para la potencia de la estación",
        ],
        gt=0,
        le=GREATEST_FIELD,
    )
    antenna_type: Literal["A", "B"] = about(
        ("Antenna type", "Tipo de antena"),
        (
            "A, one simple tower; B, any other, described in antennas.",
            "A, una torre simple; B, otra, descrita en antennas.",
        ),
        "I.11, I.15",
    )
    height_deg: Degrees | None = about(
        ("Electrical height", "Altura eléctrica"),
        ("The tower's electrical height, for type A.", "Altura eléctrica de la torre, para el tipo A."),
        "I.12, I.16",
        aliases=[
            "Altura",
            "Altura eléctrica de una antena vertical simple",
            "Simple vertical antenna electrical height",
            "Electrical height of a simple vertical antenna",
        ],
        default=None,
        gt=0,
        le=720,
    )


def _items(first: int) -> dict[str, dict[str, str]]:
    offsets = {"power_dbw": 0, "power_kw": 0, "rms_mv_m": 1, "antenna_type": 2, "height_deg": 3}
    return {"x-items": {key: f"I.{first + offset:02}" for key, offset in offsets.items()}}


class Notification(Model):
    """A notification under Annex 3 of the 1992 Mexico–United States Agreement. Legal limits are left to the rules."""

    model_config = ConfigDict(
        title="Annex 3 notification",
        json_schema_extra={
            "if": {"properties": {"reason": {"const": "cancellation"}}},
            "else": demand({"anyOf": [{"required": ["day"]}, {"required": ["night"]}]}, _A_PERIOD),
        },
    )

    administration: Name = about(
        ("Administration", "Administración"), ("The notifying administration.", "Administración que notifica."), "I.01"
    )
    frequency_khz: Kilohertz = about(
        ("Assigned frequency", "Frecuencia asignada"),
        ("The assigned frequency in kHz.", "Frecuencia asignada en kHz."),
        "I.02",
        aliases=["Frequency", "Frecuencia"],
        ge=100,
        le=30_000,
    )
    station_name: Name = about(
        ("Name of the transmitting station", "Nombre de la estación transmisora"),
        ("The locality, or the name that the station goes by.", "Localidad o nombre con que se conoce la estación."),
        "I.03",
        aliases=["Nombre de la estación", "Estación", "Station"],
    )
    allotment: Name | None = about(
        ("Allotment", "Adjudicación"),
        ("Its city in Annex 4; absent for any other station.", "Su ciudad en el Anexo 4; se omite en las demás."),
        "I.03",
        default=None,
    )
    call_sign: Name = about(
        ("Call sign", "Distintivo de llamada"),
        (
            "The call sign, which names the record in reports.",
            "Distintivo, que identifica la ficha en los informes.",
        ),
        "I.04",
        aliases=["Callsign", "Distintivo"],
    )
    country: Country = about(("Country", "País"), ("MEX or USA.", "MEX o USA."), "I.05", spellings=_COUNTRY_NAMES)
    latitude: Latitude = about(
        ("Latitude", "Latitud"),
        ("As 32 29 11 N, or in decimal degrees. WGS 84.", "Como 32 29 11 N o en grados decimales. WGS 84."),
        "I.06",
    )
    longitude: Longitude = about(
        ("Longitude", "Longitud"),
        (
            "As 116 57 23 W. With no sign or letter it is west. WGS 84.",
            "Como 116 57 23 W. Sin signo ni letra es oeste. WGS 84.",
        ),
        "I.06",
    )
    reason: Literal["new", "modification", "cancellation"] = about(
        ("Reason for the notification", "Razón para la notificación"),
        (
            "new, modification or cancellation.",
            "new (nueva), modification (modificación) o cancellation (cancelación).",
        ),
        "I.07",
        aliases=["Razón", "Motivo"],
        spellings={
            "new": ["nueva", "nuevo", "nueva asignación", "new assignment"],
            "modification": ["modificación", "modificación de las características de una asignación existente"],
            "cancellation": ["cancelación", "cancelation", "cancelación de una asignación"],
        },
    )
    date: Date = about(
        ("Date of entry into service or of cessation", "Fecha de entrada en servicio o de cese"),
        ("The date of entry into service or of cessation.", "Fecha de entrada en servicio o de cese de operación."),
        "I.08",
        aliases=[
            "Fecha",
            "Fecha de entrada en servicio",
            "Fecha de entrada en servicio o fecha de cese de operación",
            "Date of entry into service",
            "Date of bringing into service",
        ],
    )
    day: Period | None = about(
        ("Day", "Día"),
        ("Operation from sunrise to sunset.", "Operación de la salida a la puesta del sol."),
        "I.09–12",
        aliases=["Daytime", "Diurna", "Diurno"],
        extra=_items(9),
        default=None,
    )
    night: Period | None = about(
        ("Night", "Noche"),
        ("Operation from sunset to sunrise.", "Operación de la puesta a la salida del sol."),
        "I.13–16",
        aliases=["Nighttime", "Night time", "Nocturna", "Nocturno"],
        extra=_items(13),
        default=None,
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("Anything more.", "Cualquier información adicional."), "I.17", default=None
    )
    antennas: list[Antenna] = about(
        ("Antennas", "Antenas"),
        ("One entry for each antenna of type B.", "Una entrada por cada antena de tipo B."),
        "II–IV",
        extra={"x-key": "hours"},
        default=[],
        max_length=8,
    )
    notified: Date | None = about(
        ("Date notified", "Fecha de notificación"),
        ("When it was sent; the earlier one has priority.", "Cuándo se envió; la más antigua tiene prioridad."),
        default=None,
    )
    former_call_sign: Name | None = about(
        ("Former call sign", "Distintivo anterior"),
        (
            "In a modification that renames the station, the call sign that it had.",
            "En una modificación que cambia el distintivo de la estación, el que tenía.",
        ),
        "I.04",
        aliases=["Previous call sign", "Distintivo de llamada anterior"],
        default=None,
    )
    service: Literal["broadcasting", "other"] = about(
        ("Service", "Servicio"),
        ("other for a non-broadcast station (Art. 2.2).", "other si no es de radiodifusión (Art. 2.2)."),
        spellings={"broadcasting": ["radiodifusión", "broadcast"], "other": ["otro", "otra"]},
        default="broadcasting",
    )
    station_class: Literal["A", "B", "C"] = about(
        ("Class", "Clase"),
        ("The class of a 1590 or 1600 kHz station (Art. 7).", "Clase de una estación de 1590 o 1600 kHz (Art. 7)."),
        alias="class",
        default="B",
    )
    night_usable_mv_m: MillivoltsPerMetre | None = about(
        ("Usable field strength at night", "Intensidad de campo utilizable nocturna"),
        (
            "The contour of a 1590 or 1600 kHz station that is protected at night (Art. 7).",
            "Contorno protegido de noche de una estación de 1590 o 1600 kHz (Art. 7).",
        ),
        default=None,
        ge=0.01,
        le=1000,
    )
    emission: Emission | None = about(
        ("Emission", "Emisión"), ("Annex 1 §3.2 to §3.4.", "Anexo 1 §3.2 a §3.4."), default=None
    )
    relocation_decision: Literal["keep-site", "keep-allotment"] | None = about(
        ("Relocation decision", "Decisión sobre el desplazamiento"),
        ("What stays protected (Annex 2 ch. 2 §3).", "Qué queda protegido (Anexo 2 cap. 2 §3)."),
        spellings={
            "keep-site": ["mantener sitio", "mantener el sitio", "conservar sitio", "mantener ubicación"],
            "keep-allotment": ["mantener adjudicación", "mantener la adjudicación", "conservar adjudicación"],
        },
        default=None,
    )
    community: Community | None = about(
        ("Community", "Comunidad"),
        ("The community of a non-allotted station (Art. 4.3.2.2).", "Comunidad de una estación no adjudicada."),
        default=None,
    )
    reciprocal: Offer | None = about(
        ("Reciprocal", "Recíproca"),
        ("The station offered in return (Art. 4.3.2.2).", "Estación que se ofrece a cambio (Art. 4.3.2.2)."),
        default=None,
    )
    coordination: Coordination | None = about(
        ("Coordination", "Coordinación"),
        ("The course of the request (Art. 4.4, 5.5).", "Curso de la solicitud (Art. 4.4, 5.5)."),
        default=None,
    )


class PlanRow(Model):
    """An allotment of Annex 4 of the 1992 Mexico–United States Agreement."""

    model_config = ConfigDict(title="Annex 4 allotment")

    city: Name = about(
        ("City", "Ciudad"), ("The city that names the allotment.", "Ciudad que da nombre a la adjudicación.")
    )
    state: Name = about(("State", "Estado"), ("Its state, abbreviated.", "Su estado, abreviado."))
    country: Country = about(("Country", "País"), ("MEX or USA.", "MEX o USA."), spellings=_COUNTRY_NAMES)
    latitude: Latitude = about(
        ("Latitude", "Latitud"), ("Of its reference point, in WGS 84.", "De su punto de referencia, en WGS 84.")
    )
    longitude: Longitude = about(
        ("Longitude", "Longitud"), ("Of its reference point, in WGS 84.", "De su punto de referencia, en WGS 84.")
    )
    frequency_khz: Kilohertz = about(("Frequency", "Frecuencia"), ("Its channel.", "Su canal."), ge=100, le=30_000)


def country_named(code: str) -> Country:
    """From its code of two or three letters."""
    countries: dict[str, Country] = {"MEX": "MEX", "MX": "MEX", "USA": "USA", "US": "USA"}
    if code.upper() not in countries:
        raise ComplianceError(_NO_SUCH_COUNTRY.fill(code=quoted(code)))
    return countries[code.upper()]
