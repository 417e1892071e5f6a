"""A service study: the wanted station, its radials, and the stations that may interfere with it."""

from typing import Any, Literal

from pydantic import ConfigDict

from compliance.extension import (
    Decibels,
    Degrees,
    FieldLevel,
    Kilometres,
    Kilowatts,
    Latitude,
    MarkedLongitude,
    Megahertz,
    Metres,
    Model,
    Name,
    Percent,
    Remarks,
    Text,
    about,
    demand,
)

System = Literal["analogue", "digital"]
Surroundings = Literal["rural", "suburban", "urban"]
Sea = Literal["cold-sea", "warm-sea"]

_SEAS = {"cold-sea": ["mar frío"], "warm-sea": ["mar cálido"]}
_ONE_HEIGHT = Text(
    "{field} needs effective_height_m or terrain, and not both.",
    "{field} necesita effective_height_m o terrain, y no ambos.",
)
_ANTENNA = Text(
    "A radial has terrain, so antenna_asl_m is needed.", "Un radial tiene terrain, por lo que hace falta antenna_asl_m."
)
_SOME_TERRAIN = {"properties": {"radials": {"contains": {"required": ["terrain"]}}}, "required": ["radials"]}


def _latitude() -> Any:
    return about(("Latitude", "Latitud"), ("Of the antenna, as 20 30 00 N.", "De la antena, como 20 30 00 N."))


def _longitude() -> Any:
    return about(
        ("Longitude", "Longitud"),
        ("With its sign or letter, as 12 30 00 E or -100.5.", "Con su signo o su letra, como 12 30 00 E o -100.5."),
    )


def _frequency() -> Any:
    return about(("Frequency", "Frecuencia"), ("Of the channel.", "Del canal."), gt=0, le=3000)


def _erp(description: tuple[str, str], **more: Any) -> Any:
    return about(("ERP", "PRA"), description, ge=1e-6, le=100_000, **more)


def _effective_height(**more: Any) -> Any:
    description = ("Above the mean ground from 3 to 15 km.", "Sobre el nivel medio del terreno entre 3 y 15 km.")
    return about(("Effective height", "Altura efectiva"), description, ge=-5000, le=9000, **more)


def _delta_h() -> Any:
    description = ("Δh, from 10 to 50 km. The default is 50 m.", "Δh, entre 10 y 50 km. Por omisión, 50 m.")
    return about(("Terrain irregularity", "Irregularidad del terreno"), description, default=None, ge=0, le=9000)


class TerrainPoint(Model):
    """A point of a terrain profile. It may be written as the pair [km, m]."""

    model_config = ConfigDict(json_schema_extra={"x-in-order": True})

    distance_km: Kilometres = about(
        ("Point distance", "Distancia del punto"), ("From the transmitter.", "Desde el transmisor."), ge=0, le=1000
    )
    height_m: Metres = about(
        ("Ground height", "Cota del terreno"), ("Above the sea.", "Sobre el nivel del mar."), ge=-500, le=9000
    )


class Section(Model):
    """A stretch of land or of one sea."""

    zone: Literal["land", "cold-sea", "warm-sea"] = about(
        ("Zone", "Zona"),
        ("land, cold-sea or warm-sea.", "land (tierra), cold-sea (mar frío) o warm-sea (mar cálido)."),
        spellings={"land": ["tierra"], **_SEAS},
    )
    length_km: Kilometres = about(
        ("Section length", "Distancia del tramo"), ("Of this section alone.", "Solo de este tramo."), gt=0, le=5000
    )


class Radial(Model):
    """One direction from the wanted station."""

    model_config = ConfigDict(
        json_schema_extra={
            "allOf": [demand({"oneOf": [{"required": ["effective_height_m"]}, {"required": ["terrain"]}]}, _ONE_HEIGHT)]
        }
    )

    azimuth_deg: Degrees = about(
        ("Azimuth", "Acimut"), ("From true north, clockwise.", "En sentido horario desde el norte."), ge=0, lt=360
    )
    effective_height_m: Metres | None = _effective_height(default=None)
    erp_kw: Kilowatts | None = _erp(
        ("On this radial, for a directional antenna.", "En este radial, si la antena es direccional."), default=None
    )
    delta_h_m: Metres | None = _delta_h()
    clearance_deg: Degrees | None = about(
        ("Receiver clearance angle", "Despejamiento en recepción"),
        (
            "Negative if obstacles within 16 km stand above the horizontal. It replaces Δh.",
            "Negativo si los obstáculos a menos de 16 km superan la horizontal. Sustituye a Δh.",
        ),
        default=None,
        ge=-90,
        le=90,
    )
    site_clearance_deg: Degrees | None = about(
        ("Site clearance angle", "Despejamiento en transmisión"),
        ("At the transmitter, if the effective height is negative.", "En el transmisor, si la altura es negativa."),
        default=None,
        ge=-90,
        le=90,
    )
    declared_km: Kilometres | None = about(
        ("Declared distance", "Distancia declarada"),
        ("A service distance to check.", "Distancia de servicio que se revisa."),
        default=None,
        gt=0,
        le=5000,
    )
    terrain: list[TerrainPoint] | None = about(
        ("Terrain", "Terreno"),
        ("The ground, outward: to 15 km at least, and to 50 for Δh.", "El perfil: al menos 15 km, y 50 para Δh."),
        default=None,
        min_length=2,
        max_length=2000,
    )
    sections: list[Section] | None = about(
        ("Sections", "Tramos"),
        ("Land and sea, outward. The default is all land.", "Tierra y mar, hacia fuera. Por omisión, todo tierra."),
        default=None,
        min_length=1,
        max_length=100,
    )


class Interferer(Model):
    """Another station, with its values toward the wanted station's service area."""

    name: Name = about(("Interferer", "Interferente"), ("Names it in reports.", "Lo identifica en los informes."))
    latitude: Latitude = _latitude()
    longitude: MarkedLongitude = _longitude()
    frequency_mhz: Megahertz = _frequency()
    erp_kw: Kilowatts = _erp(("Toward the service area.", "Hacia la zona de servicio."))
    effective_height_m: Metres = _effective_height()
    protection_ratio_db: Decibels = about(
        ("Protection ratio", "Relación de protección"),
        ("For the two systems and their frequency offset.", "Para ambos sistemas y su separación en frecuencia."),
        ge=-100,
        le=100,
    )
    time_percent: Literal[1, 5, 10, 50] | None = about(
        ("Time percentage", "Porcentaje de tiempo"),
        ("1, 5, 10 or 50. The default is 1.", "1, 5, 10 o 50. Por omisión, 1."),
        extra={"x-unit": "%"},
        default=None,
    )
    discrimination_db: Decibels | None = about(
        ("Discrimination", "Discriminación"),
        ("Of the receiving antenna. The default is 0 dB.", "De la antena receptora. Por omisión, 0 dB."),
        default=None,
        ge=0,
        le=60,
    )
    delta_h_m: Metres | None = _delta_h()
    sea_share: float | None = about(
        ("Sea share", "Fracción de mar"),
        ("Of the path, from 0 to 1. The default is 0.", "Del trayecto, de 0 a 1. Por omisión, 0."),
        default=None,
        ge=0,
        le=1,
    )
    sea: Sea | None = about(
        ("Kind of sea", "Tipo de mar"),
        ("cold-sea, the default, or warm-sea.", "cold-sea (mar frío), por omisión, o warm-sea (mar cálido)."),
        spellings=_SEAS,
        default=None,
    )


class ServiceStudy(Model):
    """A VHF or UHF station by ITU-R P.370-7. Unless a table is given, P.1546's land curves stand in for its own."""

    model_config = ConfigDict(
        title="ITU-R P.370 service study",
        json_schema_extra={
            "allOf": [demand({"anyOf": [{"not": _SOME_TERRAIN}, {"required": ["antenna_asl_m"]}]}, _ANTENNA)]
        },
    )

    name: Name = about(("Station", "Estación"), ("The wanted station's name.", "Nombre de la estación deseada."))
    latitude: Latitude = _latitude()
    longitude: MarkedLongitude = _longitude()
    frequency_mhz: Megahertz = _frequency()
    erp_kw: Kilowatts = _erp(("Against a half-wave dipole.", "Respecto de un dipolo de media onda."))
    minimum_field_dbuv_m: FieldLevel = about(
        ("Minimum field", "Campo mínimo"),
        ("The field that bounds the service, in dB(µV/m).", "Campo que limita el servicio, en dB(µV/m)."),
        ge=-50,
        le=150,
    )
    locations_percent: Percent | None = about(
        ("Locations", "Ubicaciones"),
        ("The percentage to be served. The default is 50.", "Porcentaje que debe servirse. Por omisión, 50."),
        default=None,
        ge=1,
        le=99,
    )
    system: System | None = about(
        ("System", "Sistema"),
        (
            "analogue, the default, or digital if it is 1.5 MHz wide or more.",
            "analogue (analógico), por omisión, o digital si ocupa 1.5 MHz o más.",
        ),
        spellings={"analogue": ["analog", "analógico"]},
        default=None,
    )
    receiver_height_m: Metres | None = about(
        ("Receiver height", "Altura del receptor"),
        ("Above the ground. The default is 10 m.", "Sobre el suelo. Por omisión, 10 m."),
        default=None,
        ge=1.5,
        le=40,
    )
    surroundings: Surroundings | None = about(
        ("Surroundings", "Entorno"),
        ("rural, the default, suburban or urban.", "rural, por omisión, suburban (suburbano) o urban (urbano)."),
        spellings={"suburban": ["suburbano", "suburbana"], "urban": ["urbano", "urbana"]},
        default=None,
    )
    delta_n: float | None = about(
        ("Refractivity gradient", "Gradiente de refractividad"),
        ("Mean ΔN over the first kilometre. The curves are for 40.", "ΔN medio del primer kilómetro; 40 es el normal."),
        default=None,
        ge=0,
        le=157,
    )
    surface_n: float | None = about(
        ("Surface refractivity", "Refractividad en superficie"),
        ("Mean Ns, used only if ΔN is not given.", "Ns medio, que solo se usa a falta de ΔN."),
        default=None,
        ge=150,
        le=500,
    )
    antenna_asl_m: Metres | None = about(
        ("Antenna altitude", "Altitud de la antena"),
        ("Above the sea. Needed with terrain.", "Sobre el nivel del mar. Hace falta con terrain."),
        default=None,
        ge=-500,
        le=9000,
    )
    defaults_apply: bool | None = about(
        ("Defaults apply", "Rigen los valores por omisión"),
        ("true states that what is left out has its default.", "true declara que lo omitido vale lo predeterminado."),
        default=None,
    )
    no_interferers: bool | None = about(
        ("No interferers", "Sin interferentes"),
        ("true states that no station can interfere.", "true declara que ninguna estación puede interferir."),
        default=None,
    )
    remarks: Remarks | None = about(("Remarks", "Observaciones"), ("Free text.", "Texto libre."), default=None)
    radials: list[Radial] = about(
        ("Radials", "Radiales"),
        ("All round the station, 45° apart at most.", "Alrededor de la estación, a 45° como máximo."),
        extra={"x-key": "azimuth_deg"},
        min_length=1,
        max_length=360,
    )
    interferers: list[Interferer] = about(
        ("Interferers", "Interferentes"),
        ("Each is judged alone.", "Cada uno se juzga por separado."),
        default=[],
        max_length=1000,
    )
