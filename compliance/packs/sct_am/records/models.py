"""A proof of performance. The schema is generated from these."""

from pydantic import ConfigDict

from compliance.extension import (
    Amperes,
    Date,
    Degrees,
    Hours,
    Kilohertz,
    Kilometres,
    Kilowatts,
    Latitude,
    Longitude,
    Metres,
    MillivoltsPerMetre,
    Model,
    Name,
    Ohms,
    Percent,
    Remarks,
    Text,
    Time,
    about,
    demand,
)
from compliance.packs.sct_am.records.interference_models import Neighbour, StationClass

_A_FIELD = Text("{field} needs field_mv_m, readings or both.", "{field} necesita field_mv_m, readings o ambos.")


class Tower(Model):
    """One radiator, with its operating values."""

    number: int = about(("Tower", "Torre"), ("Its number, from 1.", "Su número, desde 1."), ge=1, le=64)
    current_a: Amperes = about(
        ("Base current", "Corriente en la base"), ("Unmodulated.", "Sin modulación."), gt=0, le=1000
    )
    resistance_ohm: Ohms = about(
        ("Base resistance", "Resistencia en la base"),
        ("Where the current is measured.", "Donde se mide la corriente."),
        ge=-5000,
        le=5000,
    )
    phase_deg: Degrees | None = about(
        ("Phase", "Fase"), ("In a directional system.", "En un sistema direccional."), default=None, ge=-360, le=360
    )
    height_m: Metres | None = about(
        ("Height", "Altura"), ("Its physical height.", "Su altura física."), default=None, gt=0, le=1000
    )


class Measurement(Model):
    """One reading along a radial."""

    model_config = ConfigDict(title="Reading")  # its name in the released schema

    distance_km: Kilometres = about(
        ("Distance", "Distancia"),
        ("From the antenna.", "Desde la antena."),
        aliases=["Distancia del radiador"],
        ge=0.01,
        le=1000,
    )
    field_mv_m: MillivoltsPerMetre = about(
        ("Field", "Campo"),
        ("The field read.", "Campo leído."),
        aliases=["mV/m", "Intensidad de campo", "Field strength"],
        gt=0,
        le=100000,
    )
    time: Time | None = about(
        ("Time", "Hora"), ("On the local clock, as 14:05.", "Hora local, como 14:05."), default=None
    )
    point: Name | None = about(
        ("Point", "Punto"), ("Its number or name on the map.", "Su número o nombre en el mapa."), default=None
    )
    azimuth_deg: Degrees | None = about(
        ("Azimuth of the point", "Acimut del punto"),
        ("If it had to be moved off the radial.", "Si hubo que apartarlo del radial."),
        default=None,
        ge=0,
        le=360,
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("The place and the conditions.", "El lugar y las condiciones."), default=None
    )


class Radial(Model):
    """A radial, with its readings or with the field that was drawn from them."""

    model_config = ConfigDict(
        json_schema_extra={
            "allOf": [demand({"anyOf": [{"required": ["field_mv_m"]}, {"required": ["readings"]}]}, _A_FIELD)]
        }
    )

    name: Name = about(("Radial", "Radial"), ("What the radial is called.", "Nombre del radial."))
    azimuth_deg: Degrees | None = about(
        ("Azimuth", "Acimut"), ("From true north.", "Desde el norte verdadero."), default=None, ge=0, le=360
    )
    date: Date | None = about(("Date", "Fecha"), ("Of its readings.", "De sus lecturas."), default=None)
    field_mv_m: MillivoltsPerMetre | None = about(
        ("Declared field", "Campo declarado"),
        ("The inverse-distance field at one mile.", "Campo de distancia inversa a una milla."),
        default=None,
        gt=0,
        le=100000,
    )
    shortened_by: Name | None = about(
        ("Shortened by", "Acortado por"),
        ("What kept it from its full length.", "Lo que impidió medirlo completo."),
        default=None,
    )
    readings: list[Measurement] = about(
        ("Readings", "Lecturas"),
        ("The readings along it.", "Las lecturas a lo largo de él."),
        default_factory=list,
        max_length=2000,
    )


class PatternPoint(Model):
    """A value of the measured pattern."""

    azimuth_deg: Degrees = about(("Azimuth", "Acimut"), ("From true north.", "Desde el norte verdadero."), ge=0, le=360)
    field_mv_m: MillivoltsPerMetre = about(("Field", "Campo"), ("At one mile.", "A una milla."), ge=0, le=100000)


class LogEntry(Model):
    """One tower's meters, read while the fields were measured."""

    date: Date | None = about(
        ("Date", "Fecha"), ("If the log covers several days.", "Si la bitácora abarca varios días."), default=None
    )
    time: Time = about(("Time", "Hora"), ("On the local clock, as 14:05.", "Hora local, como 14:05."))
    tower: int = about(("Tower", "Torre"), ("The tower's number.", "Número de la torre."), default=1, ge=1, le=64)
    current_a: Amperes = about(
        ("Base current", "Corriente en la base"), ("As read.", "Según la lectura."), ge=0, le=1000
    )
    phase_deg: Degrees | None = about(
        ("Phase", "Fase"), ("As read.", "Según la lectura."), default=None, ge=-360, le=360
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("The place and the conditions.", "El lugar y las condiciones."), default=None
    )

    @property
    def names_its_tower(self) -> bool:
        """Whether the entry says which tower it is for."""
        return "tower" in self.model_fields_set


class SpuriousEmission(Model):
    """A harmonic or spurious emission, beside the carrier at the same point."""

    model_config = ConfigDict(title="Emission")  # its name in the released schema

    point: Name = about(("Point", "Punto"), ("Where it was measured.", "Dónde se midió."))
    emission_khz: Kilohertz = about(
        ("Emission frequency", "Frecuencia de la emisión"), ("Where it appears.", "Dónde aparece."), gt=0, le=100000
    )
    field_mv_m: MillivoltsPerMetre = about(
        ("Emission field", "Campo de la emisión"),
        ("Its field; 0 or NO if it was not detected.", "Su campo; 0 o NO si no se detectó."),
        spellings={"0": ["no", "ND", "N.D.", "not detected", "no detectada", "no detectado", "no se detectó"]},
        ge=0,
        le=100000,
    )
    carrier_mv_m: MillivoltsPerMetre = about(
        ("Carrier field", "Campo de la portadora"),
        ("The unmodulated carrier's field.", "Campo de la portadora sin modular."),
        gt=0,
        le=100000,
    )
    time: Time | None = about(
        ("Time", "Hora"), ("On the local clock, as 14:05.", "Hora local, como 14:05."), default=None
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("The place and the conditions.", "El lugar y las condiciones."), default=None
    )


class Modulation(Model):
    """The greatest modulation peaks."""

    negative_percent: Percent = about(
        ("Negative peaks", "Picos negativos"), ("In per cent.", "En porcentaje."), ge=0, le=300
    )
    positive_percent: Percent = about(
        ("Positive peaks", "Picos positivos"), ("In per cent.", "En porcentaje."), ge=0, le=300
    )


class Proof(Model):
    """A proof of performance of a Mexican AM station, under the standard of the early 1990s."""

    model_config = ConfigDict(title="SCT proof of performance")

    call_sign: Name = about(
        ("Call sign", "Distintivo de llamada"),
        ("Names the record in reports.", "Identifica la ficha en los informes."),
    )
    frequency_khz: Kilohertz = about(("Frequency", "Frecuencia"), ("The carrier.", "La portadora."), ge=150, le=1705)
    station_class: StationClass = about(("Class", "Clase"), ("A, B or C.", "A, B o C."), alias="class")
    latitude: Latitude = about(("Latitude", "Latitud"), ("Of the antenna, in WGS 84.", "De la antena, en WGS 84."))
    longitude: Longitude = about(("Longitude", "Longitud"), ("Of the antenna, in WGS 84.", "De la antena, en WGS 84."))
    utc_offset_h: Hours = about(
        ("UTC offset", "Diferencia con UTC"),
        ("Of the clock used; -6 for central time.", "Del reloj usado; -6 para la hora del centro."),
        ge=-12,
        le=14,
    )
    authorised_power_kw: Kilowatts | None = about(
        ("Authorised power", "Potencia autorizada"),
        ("For the operation that was measured.", "Para la operación que se midió."),
        default=None,
        gt=0,
        le=10000,
    )
    tower_spacing_m: Metres | None = about(
        ("Tower spacing", "Separación entre torres"),
        ("Between the farthest two.", "Entre las dos más distantes."),
        default=None,
        gt=0,
        le=5000,
    )
    ground_wires: int | None = about(
        ("Ground wires", "Radiales de tierra"),
        ("How many the ground system has.", "Cuántos tiene el sistema de tierra."),
        default=None,
        ge=0,
        le=2000,
    )
    mile_readings: int | None = about(
        ("Readings at one mile", "Mediciones a una milla"),
        ("How many were made around a directional system.", "Cuántas se hicieron en torno a un sistema direccional."),
        default=None,
        ge=0,
        le=2000,
    )
    fewer_radials_because: Remarks | None = about(
        ("Why fewer radials", "Motivo de menos radiales"),
        ("The reason that the SCT accepted.", "Motivo que aceptó la SCT."),
        default=None,
    )
    modulation: Modulation | None = about(
        ("Modulation", "Modulación"), ("The greatest peaks.", "Los picos máximos."), default=None
    )
    remarks: Remarks | None = about(
        ("Remarks", "Observaciones"), ("Anything more.", "Cualquier otro dato."), default=None
    )
    towers: list[Tower] = about(
        ("Towers", "Torres"),
        ("One, or those of a directional system.", "Una, o las de un sistema direccional."),
        min_length=1,
        max_length=64,
    )
    radials: list[Radial] = about(
        ("Radials", "Radiales"),
        ("The radials measured.", "Los radiales medidos."),
        extra={"x-key": "name"},
        min_length=1,
        max_length=360,
    )
    pattern: list[PatternPoint] = about(
        ("Pattern", "Diagrama"),
        ("A directional pattern, read at even steps.", "Diagrama direccional, leído a pasos iguales."),
        default_factory=list,
        max_length=720,
    )
    log: list[LogEntry] = about(
        ("Log", "Control de la potencia"),
        ("The meters during the measurements.", "Los medidores durante las mediciones."),
        default_factory=list,
        max_length=2000,
    )
    emissions: list[SpuriousEmission] = about(
        ("Emissions", "Radiaciones no esenciales"),
        ("Harmonics and spurious emissions.", "Armónicas y espurias."),
        default_factory=list,
        max_length=2000,
    )
    neighbours: list[Neighbour] = about(
        ("Neighbours", "Estaciones protegidas"),
        ("The stations to protect.", "Las estaciones que se han de proteger."),
        default_factory=list,
        extra={"x-key": "name"},
        max_length=2000,
    )
