"""The parts of a request."""

from typing import Literal

from compliance.extension import (
    Conductivity,
    Decibels,
    Degrees,
    EastLongitude,
    FieldLevel,
    Hours,
    Kilohertz,
    Kilometres,
    Kilowatts,
    Latitude,
    Metres,
    Model,
    Name,
    about,
)

Matter = Literal["frequency-move", "null-depth", "co-channel", "adjacent-channel", "lpc-border", "lpc-coordination"]


class Range(Model):
    """Where another frequency may be chosen."""

    from_khz: Kilohertz = about(("From", "Desde"), ("The lower end.", "Extremo inferior."), ge=100, le=1800)
    to_khz: Kilohertz = about(("To", "Hasta"), ("The upper end.", "Extremo superior."), ge=100, le=1800)


class Schedule(Model):
    """Hours on the air. They may pass midnight."""

    start: Hours = about(("From", "Desde"), ("A whole hour, GMT.", "Hora entera, TMG."), alias="from", ge=0, le=24)
    end: Hours = about(("To", "Hasta"), ("A whole hour, GMT.", "Hora entera, TMG."), alias="to", ge=0, le=24)


class Area(Model):
    """A circle to be served. Without a centre it is drawn about the antenna."""

    radius_km: Kilometres = about(("Radius", "Radio"), ("Of the area.", "De la zona."), gt=0, le=5000)
    latitude: Latitude | None = about(("Latitude", "Latitud"), ("As 41 54 N.", "Como 41 54 N."), default=None)
    longitude: EastLongitude | None = about(
        ("Longitude", "Longitud"),
        ("As 12 30 E. With no sign or letter it is east.", "Como 12 30 E. Sin signo ni letra, es este."),
        default=None,
    )


class Mast(Model):
    """A simple vertical antenna."""

    height_m: Metres | None = about(
        ("Height", "Altura"), ("Of the mast.", "Del mástil."), "13", default=None, gt=0, le=1000
    )
    gain_db: Decibels | None = about(
        ("Gain", "Ganancia"),
        ("Over a short vertical antenna.", "Respecto a una antena vertical corta."),
        "14",
        default=None,
        ge=-100,
        le=40,
    )


class Bearing(Model):
    """One point of a pattern."""

    angle_deg: Degrees = about(
        ("Angle", "Ángulo"),
        ("From true north, or above the horizon.", "Desde el norte geográfico, o sobre el horizonte."),
        ge=0,
        le=360,
    )
    gain_db: Decibels = about(
        ("Gain", "Ganancia"),
        ("Over a short vertical antenna.", "Respecto a una antena vertical corta."),
        ge=-100,
        le=40,
    )


class Pattern(Model):
    """The directivity of any other antenna."""

    azimuths: list[Bearing] = about(
        ("By azimuth", "Por acimut"), ("Along the ground.", "En el plano horizontal."), min_length=1, max_length=720
    )
    elevations: list[Bearing] = about(
        ("By elevation", "Por elevación"),
        ("In the plane of the maximum.", "En el plano del máximo."),
        min_length=1,
        max_length=720,
    )


class Lobe(Model):
    """A lobe, by its maximum."""

    angle_deg: Degrees = about(
        ("Angle", "Ángulo"),
        ("From true north, or above the horizon.", "Desde el norte geográfico, o sobre el horizonte."),
        ge=0,
        le=360,
    )
    width_deg: Degrees = about(
        ("Width", "Anchura"), ("Between the points 6 dB down.", "Entre los puntos a −6 dB."), gt=0, le=360
    )
    gain_db: Decibels = about(
        ("Gain", "Ganancia"),
        ("Over a short vertical antenna.", "Respecto a una antena vertical corta."),
        ge=-100,
        le=40,
    )


class Beam(Lobe):
    """The main lobe in one plane."""

    side_lobes: list[Lobe] = about(
        ("Side lobes", "Lóbulos secundarios"),
        ("Any that matter.", "Los que sean importantes."),
        default=[],
        max_length=720,
    )


class Member(Model):
    """Another station of a network."""

    name: Name = about(("Other station", "Otra estación"), ("As on its own sheet.", "Como en su propia hoja."))
    sheet: Name = about(("Its sheet", "Su hoja"), ("The number of the sheet.", "Número de la hoja."))


class Network(Model):
    """A synchronised network."""

    total: int = about(
        ("Number of stations", "Número de estaciones"), ("This one included.", "Incluida esta."), ge=1, le=1000
    )
    stations: list[Member] = about(
        ("Other stations", "Otras estaciones"),
        ("Each needs a sheet.", "Cada una necesita su hoja."),
        min_length=1,
        max_length=720,
    )


class InService(Model):
    """The station as it is now."""

    frequency_khz: Kilohertz = about(
        ("Present frequency", "Frecuencia actual"), ("The carrier.", "La portadora."), ge=100, le=1800
    )
    power_kw: Kilowatts | None = about(
        ("Present power", "Potencia actual"), ("Of the carrier.", "De la portadora."), default=None, gt=0, le=10000
    )


class Stretch(Model):
    """Ground of one kind."""

    conductivity_ms_m: Conductivity = about(
        ("Conductivity", "Conductividad"), ("The sea is 4000.", "El mar es 4000."), ge=0.01, le=5000
    )
    length_km: Kilometres = about(
        ("Length", "Largo"), ("Of this section alone.", "Solo de este tramo."), gt=0, le=20000
    )


class Radial(Model):
    """The ground in one direction."""

    azimuth_deg: Degrees = about(
        ("Azimuth", "Acimut"), ("From true north.", "Desde el norte geográfico."), ge=0, lt=360
    )
    sections: list[Stretch] = about(
        ("Sections", "Tramos"),
        ("Outward from the antenna.", "Desde la antena hacia fuera."),
        min_length=1,
        max_length=720,
    )


class Border(Model):
    """The nearest point of another country."""

    country: Name = about(("Country", "País"), ("The ITU symbol.", "Símbolo de la UIT."))
    distance_km: Kilometres = about(
        ("Distance", "Distancia"), ("Along the ground.", "Sobre el terreno."), ge=0, le=20000
    )
    over_sea: bool = about(
        ("Over the sea", "Sobre el mar"), ("Whether the path crosses any sea.", "Si el trayecto cruza el mar.")
    )
    mid_sea_km: Kilometres | None = about(
        ("To mid-sea", "A la mitad del mar"),
        ("To the middle of the crossing.", "Al punto medio del trayecto marítimo."),
        default=None,
        gt=0,
        le=20000,
    )


class Agreement(Model):
    """What another administration has agreed to."""

    country: Name = about(("Country", "País"), ("The ITU symbol.", "Símbolo de la UIT."))
    matter: Matter = about(("Matter", "Asunto"), ("What was agreed.", "Lo que se acordó."))
    ratio_db: Decibels | None = about(
        ("Agreed ratio", "Relación acordada"),
        (
            "The co-channel ratio, or the relative one for an adjacent channel.",
            "La relación cocanal, o la relativa del canal adyacente.",
        ),
        default=None,
        ge=-100,
        le=100,
    )


class SeaGain(Model):
    """One point of App. B Fig. 2."""

    distance_km: Kilometres = about(
        ("Distance", "Distancia"), ("Along the ground.", "Sobre el terreno."), ge=0, le=20000
    )
    gain_db: Decibels = about(
        ("Sea gain", "Ganancia debida al mar"),
        ("For an end on the coast.", "Para un extremo en la costa."),
        ge=0,
        le=30,
    )


class CurvePoint(Model):
    """One point of a propagation curve."""

    distance_km: Kilometres = about(
        ("Distance", "Distancia"), ("Along the ground.", "Sobre el terreno."), ge=0, le=20000
    )
    field_dbu: FieldLevel = about(("Field", "Campo"), ("For 300 V.", "Para 300 V."), ge=-200, le=150)
