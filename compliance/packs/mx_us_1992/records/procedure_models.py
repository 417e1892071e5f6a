"""What a notification says beyond Annex 3: its emission, its reciprocal, and the course of its coordination."""

from typing import Literal

from compliance.base.units import Hertz, Kilohertz, MillivoltsPerMetre
from compliance.engine.pack_api.record_models import Date, Latitude, Longitude, Model, Name, about
from compliance.packs.mx_us_1992.records.antenna_models import GREATEST_FIELD, MOST_TOWERS


class Emission(Model):
    """Annex 1 §3.2 to §3.4."""

    emission_class: Name | None = about(
        ("Class", "Clase"),
        ("The class of emission, such as A3E.", "Clase de emisión, como A3E."),
        alias="class",
        default=None,
    )
    bandwidth_khz: Kilohertz | None = about(
        ("Bandwidth", "Anchura de banda"),
        ("The occupied bandwidth.", "Anchura de banda ocupada."),
        default=None,
        gt=0,
        le=500,
    )
    tolerance_hz: Hertz | None = about(
        ("Frequency tolerance", "Tolerancia de frecuencia"),
        ("The carrier's tolerance.", "Tolerancia de la portadora."),
        default=None,
        ge=0,
        le=100_000,
    )


class Community(Model):
    """A community of Article 4.3.2.2."""

    name: Name = about(("Name", "Nombre"), ("The community's name.", "Nombre de la comunidad."))
    population: int = about(("Population", "Población"), ("Its inhabitants.", "Sus habitantes."), ge=1, le=10**8)
    latitude: Latitude = about(
        ("Latitude", "Latitud"), ("Its centre's latitude, in WGS 84.", "Latitud de su centro, en WGS 84.")
    )
    longitude: Longitude = about(
        ("Longitude", "Longitud"), ("Its centre's longitude, in WGS 84.", "Longitud de su centro, en WGS 84.")
    )
    population_source: Name | None = about(
        ("Source of the population", "Fuente de la población"),
        ("The census that gives it.", "Censo del que procede."),
        default=None,
    )


class Capability(Model):
    """What the reciprocal could radiate in one period."""

    rms_mv_m: MillivoltsPerMetre = about(
        ("RMS", "RCM"), ("RMS radiation at 1 km.", "Radiación RCM a 1 km."), gt=0, le=GREATEST_FIELD
    )
    tower_count: int = about(
        ("Number of towers", "Número de torres"), ("How many towers.", "Cuántas torres."), ge=1, le=MOST_TOWERS
    )


class Offer(Model):
    """The equitable opportunity that a non-allotted station offers the other administration."""

    community: Community = about(
        ("Community", "Comunidad"), ("Its community, which is also its site.", "Su comunidad, que es también su sitio.")
    )
    frequency_khz: Kilohertz = about(("Frequency", "Frecuencia"), ("Its channel.", "Su canal."), ge=100, le=30_000)
    day: Capability | None = about(("Day", "Día"), ("By day.", "De día."), default=None)
    night: Capability | None = about(("Night", "Noche"), ("By night.", "De noche."), default=None)


class Coordination(Model):
    """The course of a request under Article 4.4 or 5.5."""

    received: Date = about(
        ("Received", "Recibida"),
        (
            "When the administration that must answer received the request.",
            "Cuándo recibió la solicitud la administración que debe responder.",
        ),
    )
    reminded: Date | None = about(
        ("Reminded", "Nuevo requerimiento"),
        ("When the reminder was sent.", "Cuándo se envió el nuevo requerimiento."),
        aliases=["Recordatorio"],
        default=None,
    )
    extension: bool = about(
        ("Extension", "Plazo adicional"),
        (
            "Whether the administration that must answer asked for more time.",
            "Si la administración que debe responder pidió más plazo.",
        ),
        aliases=["Prórroga"],
        default=False,
    )
    answer: Literal["accepted", "objected"] | None = about(
        ("Answer", "Respuesta"),
        ("Its answer, once given.", "Su respuesta, una vez dada."),
        spellings={"accepted": ["aceptada", "aceptado"], "objected": ["objetada", "objetado"]},
        default=None,
    )
    answered: Date | None = about(
        ("Date answered", "Fecha de respuesta"),
        ("When that answer was given.", "Cuándo se dio esa respuesta."),
        default=None,
    )
