"""A service-zone study: what form RD-4 holds, and the station figures behind it."""

from pydantic import ConfigDict

from compliance.extension import (
    Conductivity,
    Degrees,
    Kilohertz,
    Kilometres,
    Kilowatts,
    Latitude,
    Longitude,
    MicrovoltsPerMetre,
    MillivoltsPerMetre,
    Model,
    Name,
    Remarks,
    Text,
    about,
    demand,
)
from compliance.extension.radio import PERIOD_SPELLINGS, PeriodName

_A_PERIOD = Text("A study needs day, night or both.", "Un estudio necesita day, night o ambos.")


class Section(Model):
    """A stretch of one conductivity."""

    conductivity_ms_m: Conductivity = about(
        ("Conductivity", "Conductividad"),
        ("From the conductivity map.", "Según el mapa de conductividades."),
        ge=0.01,
        le=5000,
    )
    length_km: Kilometres = about(
        ("Section length", "Distancia del tramo"),
        ("The length of this section alone.", "Longitud de este tramo."),
        gt=0,
        le=5000,
    )


class Radial(Model):
    """One radial of the form."""

    azimuth_deg: Degrees = about(
        ("Azimuth", "Acimut"),
        ("Clockwise from true north.", "Desde el norte geográfico, en sentido horario."),
        ge=0,
        lt=360,
    )
    sections: list[Section] = about(
        ("Sections", "Tramos"),
        ("Outward from the transmitter.", "Desde el transmisor hacia fuera."),
        min_length=1,
        max_length=100,
    )
    day_declared_km: Kilometres | None = about(
        ("Day distance", "Distancia de día"),
        ("The contour's distance, as declared.", "Distancia declarada del contorno."),
        default=None,
        gt=0,
        le=5000,
    )
    day_radiation_mv_m: MillivoltsPerMetre | None = about(
        ("Day radiation", "Campo radiado de día"),
        ("At 1 km, for a directional antenna.", "A 1 km, si la antena es direccional."),
        default=None,
        gt=0,
        le=100_000,
    )
    day_usable_field_uv_m: MicrovoltsPerMetre | None = about(
        ("Day usable field", "Campo utilizable de día"),
        ("If it differs on this radial.", "Si es distinto en este radial."),
        default=None,
        gt=0,
        le=1e6,
    )
    night_declared_km: Kilometres | None = about(
        ("Night distance", "Distancia de noche"),
        ("The contour's distance, as declared.", "Distancia declarada del contorno."),
        default=None,
        gt=0,
        le=5000,
    )
    night_radiation_mv_m: MillivoltsPerMetre | None = about(
        ("Night radiation", "Campo radiado de noche"),
        ("At 1 km, for a directional antenna.", "A 1 km, si la antena es direccional."),
        default=None,
        gt=0,
        le=100_000,
    )
    night_usable_field_uv_m: MicrovoltsPerMetre | None = about(
        ("Night usable field", "Campo utilizable de noche"),
        ("If it differs on this radial.", "Si es distinto en este radial."),
        default=None,
        gt=0,
        le=1e6,
    )


class Period(Model):
    """Operation by day or by night."""

    power_kw: Kilowatts = about(
        ("Power", "Potencia"), ("The station's power.", "Potencia de la estación."), gt=0, le=10_000
    )
    usable_field_uv_m: MicrovoltsPerMetre = about(
        ("Usable field", "Campo utilizable"),
        (
            "The field that bounds the zone, from §2.3.2 of the standard.",
            "Campo que limita la zona, según el punto 2.3.2 de la Norma.",
        ),
        gt=0,
        le=1e6,
    )


class ZoneStudy(Model):
    """The service zone of a Chilean AM station, under Appendix 2 of SUBTEL's sound-broadcasting standard."""

    model_config = ConfigDict(
        title="SUBTEL service-zone study",
        json_schema_extra={"allOf": [demand({"anyOf": [{"required": ["day"]}, {"required": ["night"]}]}, _A_PERIOD)]},
    )

    call_sign: Name = about(
        ("Call sign", "Señal distintiva"), ("Names the record in reports.", "Identifica la ficha en los informes.")
    )
    frequency_khz: Kilohertz = about(("Frequency", "Frecuencia"), ("The carrier.", "La portadora."), ge=150, le=1705)
    latitude: Latitude = about(
        ("Latitude", "Latitud"),
        ("Of the transmitter, as 33 27 00 S. WGS 84.", "De la planta transmisora, como 33 27 00 S. WGS 84."),
    )
    longitude: Longitude = about(
        ("Longitude", "Longitud"),
        ("Of the transmitter, as 70 40 00 W. WGS 84.", "De la planta transmisora, como 70 40 00 O. WGS 84."),
    )
    characteristic_field_mv_m: MillivoltsPerMetre = about(
        ("Characteristic field", "Campo característico"), ("At 1 km for 1 kW.", "A 1 km para 1 kW."), gt=0, le=2000
    )
    day: Period | None = about(("Day", "Día"), ("Daytime operation.", "Operación diurna."), default=None)
    night: Period | None = about(("Night", "Noche"), ("Night-time operation.", "Operación nocturna."), default=None)
    only_period: PeriodName | None = about(
        ("Only period", "Único período"),
        (
            "day or night, if the station is off the air in the other.",
            "day (día) o night (noche), si en el otro no transmite.",
        ),
        spellings=PERIOD_SPELLINGS,
        default=None,
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("Anything more.", "Cualquier otro dato."), default=None
    )
    radials: list[Radial] = about(
        ("Radials", "Radiales"),
        ("The radials of form RD-4.", "Los radiales del formulario RD-4."),
        extra={"x-key": "azimuth_deg"},
        min_length=1,
        max_length=360,
    )
