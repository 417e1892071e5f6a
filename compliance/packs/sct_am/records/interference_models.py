"""Interference to other stations, as a proof reports it."""

from typing import Literal

from pydantic import ConfigDict

from compliance.extension import (
    Conductivity,
    Date,
    Degrees,
    Kilohertz,
    Kilometres,
    MicrovoltsPerMetre,
    MillivoltsPerMetre,
    Model,
    Name,
    Percent,
    Remarks,
    Time,
    about,
)
from compliance.extension.radio import PERIOD_SPELLINGS, PeriodName

StationClass = Literal["A", "B", "C"]


class SkyMeasurement(Model):
    """One reading of the sky wave. A night lasts from noon to noon, and takes the date of its evening."""

    model_config = ConfigDict(title="SkyReading")  # its name in the released schema

    night: Date = about(("Night", "Noche"), ("The date of the evening.", "Fecha del anochecer."))
    time: Time = about(("Time", "Hora"), ("On the local clock, as 14:05.", "Hora local, como 14:05."))
    field_uv_m: MicrovoltsPerMetre = about(("Field", "Campo"), ("The field read.", "Campo leído."), gt=0, le=100000000)
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("The place and the conditions.", "El lugar y las condiciones."), default=None
    )


class Neighbour(Model):
    """A station that this one must protect, in one period."""

    name: Name = about(("Protected station", "Estación protegida"), ("Its call sign.", "Su distintivo."))
    protected_class: StationClass = about(("Its class", "Su clase"), ("A, B or C.", "A, B o C."))
    protected_frequency_khz: Kilohertz = about(
        ("Its frequency", "Su frecuencia"), ("Its carrier.", "Su portadora."), ge=150, le=1705
    )
    period: PeriodName = about(
        ("Period", "Período"),
        ("day or night.", "day (día) o night (noche)."),
        spellings=PERIOD_SPELLINGS,
    )
    interfering_uv_m: MicrovoltsPerMetre | None = about(
        ("Interfering field", "Campo interferente"),
        (
            "Our ground wave, measured on its protected contour.",
            "Nuestra onda de tierra, medida en su contorno protegido.",
        ),
        default=None,
        gt=0,
        le=100000000,
    )
    wanted_uv_m: MicrovoltsPerMetre | None = about(
        ("Wanted field", "Campo deseado"),
        ("Its own field at that same point.", "Su propio campo en ese mismo punto."),
        default=None,
        gt=0,
        le=100000000,
    )
    existing_uv_m: MicrovoltsPerMetre | None = about(
        ("Existing interference", "Interferencia existente"),
        ("The strongest interference already accepted there.", "La mayor interferencia ya aceptada allí."),
        default=None,
        gt=0,
        le=100000000,
    )
    distance_km: Kilometres | None = about(
        ("Distance", "Distancia"),
        ("Between the stations, to compute the field.", "Entre las estaciones, para calcular el campo."),
        default=None,
        gt=0,
        le=5000,
    )
    azimuth_deg: Degrees | None = about(
        ("Azimuth", "Acimut"), ("From true north.", "Desde el norte verdadero."), default=None, ge=0, le=360
    )
    conductivity_ms_m: Conductivity | None = about(
        ("Conductivity", "Conductividad"),
        ("Of the path between them.", "Del trayecto entre ellas."),
        default=None,
        ge=0.01,
        le=5000,
    )
    radiation_mv_m: MillivoltsPerMetre | None = about(
        ("Its radiation", "Su radiación"),
        ("Toward us, at one mile.", "Hacia nosotros, a una milla."),
        default=None,
        gt=0,
        le=100000,
    )
    sky_curve_uv_m: MicrovoltsPerMetre | None = about(
        ("Sky-wave curve", "Curva de onda reflejada"),
        (
            "The standard's 10 % curve for 100 mV/m, at the distance to its contour.",
            "La curva del 10 % de la norma para 100 mV/m, a la distancia de su contorno.",
        ),
        default=None,
        gt=0,
        le=10000,
    )
    vertical_factor_percent: Percent | None = about(
        ("Vertical factor", "Característica vertical"),
        ("Of a single tower, at the angle of departure.", "De una sola torre, en el ángulo de salida."),
        default=None,
        gt=0,
        le=100,
    )
    sky_radiation_mv_m: MillivoltsPerMetre | None = about(
        ("Radiation at the angle of departure", "Radiación en el ángulo de salida"),
        (
            "Of our directional system toward it, at one mile.",
            "De nuestro sistema direccional hacia ella, a una milla.",
        ),
        default=None,
        gt=0,
        le=100000,
    )
    on_sky_contour: bool | None = about(
        ("On its sky-wave contour", "En su contorno de onda reflejada"),
        (
            "For class A: our sky wave is given for that contour.",
            "Para la clase A: nuestra onda reflejada se da en ese contorno.",
        ),
        default=None,
    )
    sky_readings: list[SkyMeasurement] = about(
        ("Sky-wave readings", "Lecturas de onda reflejada"),
        ("Of our field, on its protected contour.", "De nuestro campo, en su contorno protegido."),
        default_factory=list,
        max_length=10000,
    )
