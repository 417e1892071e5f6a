"""A frequency request: the boxes of Appendix F, and what the studies need besides."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from compliance.extension import (
    Conductivity,
    Decibels,
    Degrees,
    EastLongitude,
    FieldLevel,
    Kilohertz,
    Kilometres,
    Kilowatts,
    Latitude,
    Model,
    Name,
    Remarks,
    about,
)
from compliance.packs.geneva_1974.records.part_models import (
    Agreement,
    Area,
    Beam,
    Border,
    CurvePoint,
    InService,
    Mast,
    Network,
    Pattern,
    Radial,
    Range,
    Schedule,
    SeaGain,
)
from compliance.radio.lfmf_skywave import SkyWaveMethod

Channel = Annotated[Kilohertz, Field(ge=100, le=1800)]
_LOW_POWER = {
    "en": "For a low-power channel set low_power_channel to true, and give a frequency here or leave it blank.",
    "es": "Para un canal de baja potencia ponga true en low_power_channel, e indique aquí una frecuencia o nada.",
}


class RequestForm(Model):
    """An LF or MF frequency request, by the preparatory report of Geneva 1974. It is not the 1975 Agreement."""

    model_config = ConfigDict(title="Geneva 1974 frequency request")

    administration: Name = about(
        ("Administration", "Administración"), ("That makes the request.", "Que presenta la solicitud."), "01"
    )
    sheet: Name = about(
        ("Request sheet", "Hoja de solicitud"), ("The number of the sheet.", "Número de la hoja."), "01"
    )
    name: Name = about(("Station name", "Nombre de la estación"), ("Letters and digits.", "Letras y cifras."), "02")
    country: Name = about(("Country", "País"), ("The ITU symbol.", "Símbolo de la UIT."), "03")
    latitude: Latitude = about(("Latitude", "Latitud"), ("As 41 54 N.", "Como 41 54 N."), "04")
    longitude: EastLongitude = about(
        ("Longitude", "Longitud"),
        ("As 12 30 E. With no sign or letter it is east.", "Como 12 30 E. Sin signo ni letra, es este."),
        "04",
    )
    frequency_khz: Kilohertz | None = about(
        ("Frequency", "Frecuencia"),
        ("The centre of the channel wanted.", "Centro del canal deseado."),
        "05",
        default=None,
        extra={"x-hints": {"cbp": _LOW_POWER, "lpc": _LOW_POWER}},
        ge=100,
        le=1800,
    )
    low_power_channel: bool | None = about(
        ("Low-power channel", "Canal de baja potencia"),
        ("Whether the request is for one (CBP).", "Si se solicita uno (CBP)."),
        "05",
        default=None,
    )
    ranges: list[Range] = about(
        ("Ranges", "Gamas"),
        ("For another frequency.", "Para una frecuencia sustitutiva."),
        "06",
        default=[],
        max_length=720,
    )
    bandwidth_khz: Kilohertz = about(
        ("Bandwidth", "Anchura de banda"),
        ("The necessary bandwidth.", "La anchura de banda necesaria."),
        "07",
        gt=0,
        le=100,
    )
    emission: Name = about(("Emission", "Emisión"), ("The form has A3.", "El formulario indica A3."), "07")
    power_kw: Kilowatts = about(
        ("Power", "Potencia"),
        ("Of the carrier, into the feeder.", "De la portadora, a la entrada de la línea."),
        "08",
        gt=0,
        le=10000,
    )
    hours_gmt: Schedule = about(("Hours GMT", "Horario TMG"), ("On the air.", "De emisión."), "09")
    ground_wave_area: Area | None = about(
        ("Ground-wave area", "Zona de onda de superficie"),
        ("To be served.", "Que se desea servir."),
        "10",
        default=None,
    )
    sky_wave_area: Area | None = about(
        ("Sky-wave area", "Zona de onda ionosférica"),
        ("To be served, if any.", "Que se desea servir, si la hay."),
        "11",
        default=None,
    )
    conductivity_ms_m: Conductivity | None = about(
        ("Conductivity", "Conductividad"),
        ("In the service area. The form uses S/m.", "En la zona de servicio. El formulario usa S/m."),
        "12",
        default=None,
        ge=0.01,
        le=5000,
    )
    mast: Mast | None = about(
        ("Mast", "Mástil"), ("A simple vertical antenna.", "Antena vertical simple."), default=None
    )
    pattern: Pattern | None = about(
        ("Pattern", "Diagrama"), ("Of any other antenna.", "De cualquier otra antena."), "15", default=None
    )
    horizontal: Beam | None = about(
        ("Horizontal plane", "Plano horizontal"), ("If there is no pattern.", "Si no hay diagrama."), "16", default=None
    )
    vertical: Beam | None = about(
        ("Vertical plane", "Plano vertical"), ("If there is no pattern.", "Si no hay diagrama."), "17", default=None
    )
    coast_map_scale: int | None = about(
        ("Scale of the coast map", "Escala del mapa de la costa"),
        ("500000 for 1:500,000.", "500000 para 1:500 000."),
        "18",
        default=None,
        ge=100,
    )
    network: Network | None = about(
        ("Synchronised network", "Red sincronizada"),
        ("If the station is in one.", "Si la estación pertenece a una."),
        "19",
        default=None,
    )
    in_service: InService | None = about(
        ("In service", "En servicio"),
        ("If the station is on the air.", "Si la estación ya transmite."),
        "20",
        default=None,
    )
    african_plan_khz: Kilohertz | None = about(
        ("African Plan frequency", "Frecuencia del Plan africano"),
        ("An unused assignment of 1966.", "Asignación de 1966 sin utilizar."),
        "21",
        default=None,
        ge=100,
        le=1800,
    )
    region: Literal[1, 3] = about(("Region", "Región"), ("The ITU Region.", "Región de la UIT."))
    setting: Literal["rural", "urban"] = about(
        ("Setting", "Entorno"),
        ("Of the ground-wave area.", "De la zona de onda de superficie."),
        spellings={"urban": ["urbano", "urbana"]},
    )
    coast_km: Kilometres | None = about(
        ("Distance to the sea", "Distancia al mar"),
        ("The least, in any direction.", "La menor, en cualquier dirección."),
        default=None,
        ge=0,
        le=5000,
    )
    radials: list[Radial] = about(
        ("Radials", "Radiales"),
        ("The ground, where it is known.", "El suelo, donde se conoce."),
        default=[],
        extra={"x-key": "azimuth_deg"},
        max_length=720,
    )
    borders: list[Border] = about(
        ("Borders", "Fronteras"),
        ("Every country near a low-power station.", "Todo país cercano a una estación de baja potencia."),
        default=[],
        max_length=720,
    )
    agreements: list[Agreement] = about(
        ("Agreements", "Acuerdos"),
        ("With other administrations.", "Con otras administraciones."),
        default=[],
        max_length=720,
    )
    dip_deg: Degrees | None = about(
        ("Magnetic dip", "Inclinación magnética"),
        ("In place of IGRF 1975.", "En lugar del IGRF 1975."),
        default=None,
        ge=-90,
        le=90,
    )
    declination_deg: Degrees | None = about(
        ("Magnetic declination", "Declinación magnética"),
        ("East; in place of IGRF 1975.", "Al este; en lugar del IGRF 1975."),
        default=None,
        ge=-180,
        le=180,
    )
    solar_factor: Literal[0, 1] | None = about(
        ("Solar factor", "Factor solar"),
        ("b: 1 in Europe and Australia, else 0.", "b: 1 en Europa y Australia; si no, 0."),
        default=None,
    )
    sky_wave_method: SkyWaveMethod | None = about(
        ("Sky-wave method", "Método de onda ionosférica"),
        ("Where a midpoint's Region cannot be told.", "Cuando no se sabe la Región del punto medio."),
        default=None,
    )
    g0_db: list[SeaGain] = about(
        ("Curve G0", "Curva G0"),
        ("App. B Fig. 2, for this band.", "Fig. 2 del ap. B, para esta banda."),
        default=[],
        max_length=720,
    )
    cairo_curve: list[CurvePoint] = about(
        ("Cairo curve", "Curva de El Cairo"), ("App. E Fig. 1.", "Fig. 1 del ap. E."), default=[], max_length=720
    )
    curve_d: list[CurvePoint] = about(
        ("Curve D", "Curva D"), ("The sky wave of §9.6.", "La onda ionosférica del §9.6."), default=[], max_length=720
    )
    adjacent_relative_db: Decibels | None = about(
        ("Relative adjacent ratio", "Relación relativa adyacente"),
        ("Curve A of App. C, at 9 kHz.", "Curva A del ap. C, a 9 kHz."),
        default=None,
        ge=-100,
        le=0,
    )
    minimum_field_dbu: FieldLevel | None = about(
        ("Minimum field", "Campo mínimo"),
        ("Emin, at this frequency.", "Emin, en esta frecuencia."),
        default=None,
        ge=0,
        le=150,
    )
    low_power_channels_khz: list[Channel] = about(
        ("List of low-power channels", "Lista de canales de baja potencia"),
        ("In kHz, as [1485, 1584]. The report names none.", "En kHz, como [1485, 1584]. El informe no los fija."),
        default=[],
        max_length=720,
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("Anything more.", "Cualquier otro dato."), default=None
    )
