"""Annex 3, Parts II to IV."""

from typing import Literal

from compliance.base.units import Degrees, MillivoltsPerMetre
from compliance.engine.pack_api.record_models import Model, Remarks, about

MOST_TOWERS = 64
MOST_AUGMENTATIONS = 360
GREATEST_FIELD = 100_000


class Tower(Model):
    """One tower: Part II, columns 05 to 12, and Part IV."""

    number: int = about(
        ("Tower number", "Número de torre"),
        ("The tower's serial number, from 1.", "Número de serie de la torre, desde 1."),
        "II.05",
        aliases=["Tower", "Torre", "Número de serie de las torres", "Serial number"],
        ge=1,
        le=999,
    )
    field_ratio: float = about(
        ("Field ratio", "Relación de campo"),
        ("Its field over that of the reference tower.", "Su campo entre el de la torre de referencia."),
        "II.06",
        ge=0,
        le=100,
    )
    phase_deg: Degrees = about(
        ("Phase", "Fase"),
        ("Its field's phase from that of the reference tower.", "Fase de su campo respecto a la torre de referencia."),
        "II.07",
        aliases=["Phase difference", "Phase angle", "Diferencia de fase", "Ángulo de fase"],
        ge=-360,
        le=360,
    )
    spacing_deg: Degrees = about(
        ("Spacing", "Separación"),
        ("Electrical distance from its reference point.", "Distancia eléctrica a su punto de referencia."),
        "II.08",
        aliases=["Electrical spacing", "Distancia eléctrica"],
        ge=0,
        le=3600,
    )
    orientation_deg: Degrees = about(
        ("Orientation", "Orientación"),
        ("Bearing from its reference point, from true north.", "Acimut desde su punto de referencia, del norte real."),
        "II.09",
        aliases=["Angular orientation", "Orientación angular"],
        ge=0,
        le=360,
    )
    reference: Literal[0, 1] = about(
        ("Reference point", "Punto de referencia"),
        ("0, the common reference point; 1, the previous tower.", "0, el punto común; 1, la torre anterior."),
        "II.10",
        aliases=["Referencia"],
    )
    height_deg: Degrees = about(
        ("Electrical height", "Altura eléctrica"),
        ("The tower's electrical height.", "Altura eléctrica de la torre."),
        "II.11",
        aliases=["Height", "Altura"],
        gt=0,
        le=720,
    )
    structure: Literal[0, 1, 2] = about(
        ("Tower structure", "Estructura de la torre"),
        ("0, simple; 1, top-loaded; 2, sectionalised.", "0, simple; 1, con carga terminal; 2, seccionada."),
        "II.12",
        aliases=["Estructura"],
    )
    a_deg: Degrees | None = about(
        ("A", "A"),
        (
            "Height of the tower (1) or of its lower section (2).",
            "Altura de la torre (1) o de la sección inferior (2).",
        ),
        "IV.05",
        default=None,
        gt=0,
        le=720,
    )
    b_deg: Degrees | None = about(
        ("B", "B"),
        ("The apparent height of that part, less A.", "Altura aparente de esa parte, menos A."),
        "IV.06",
        default=None,
        ge=0,
        le=360,
    )
    c_deg: Degrees | None = about(
        ("C", "C"),
        ("Total height of a sectionalised tower.", "Altura total de una torre seccionada."),
        "IV.07",
        default=None,
        gt=0,
        le=720,
    )
    d_deg: Degrees | None = about(
        ("D", "D"),
        ("The apparent total height, less C.", "Altura total aparente, menos C."),
        "IV.08",
        default=None,
        ge=0,
        le=360,
    )


class Augmentation(Model):
    """One augmentation: Part III, columns 05 to 08."""

    number: int = about(
        ("Augmentation number", "Número del aumento"),
        ("The augmentation's serial number, from 1.", "Número de serie del aumento, desde 1."),
        "III.05",
        aliases=["Número de serie de los aumentos", "Serial number"],
        ge=1,
        le=999,
    )
    radiation_mv_m: MillivoltsPerMetre = about(
        ("Radiation", "Radiación"),
        ("Radiation at the central azimuth, at 1 km.", "Radiación en el acimut central, a 1 km."),
        "III.06",
        aliases=["Radiation at central azimuth", "Radiación en el acimut central"],
        ge=0,
        le=GREATEST_FIELD,
    )
    azimuth_deg: Degrees = about(
        ("Central azimuth", "Acimut central"),
        ("The middle of the span, from true north.", "Centro de la amplitud, desde el norte verdadero."),
        "III.07",
        aliases=["Acimut", "Azimut", "Acimut central del aumento"],
        ge=0,
        le=360,
    )
    span_deg: Degrees = about(
        ("Total span", "Amplitud total"),
        ("The augmentation's whole width.", "Anchura completa del aumento."),
        "III.08",
        aliases=["Amplitud", "Amplitud total del aumento"],
        gt=0,
        le=360,
    )


class Antenna(Model):
    """An antenna of type B: Part II, with its Parts III and IV."""

    hours: Literal["D", "N", "DN"] = about(
        ("Hours of operation", "Horario de operación"),
        ("D, day; N, night; DN, both.", "D, día; N, noche; DN, ambos."),
        "II.03",
        aliases=["Horario de funcionamiento"],
        spellings={"D": ["day", "día", "diurno"], "N": ["night", "noche", "nocturno"], "DN": ["D N", "D y N", "ND"]},
    )
    tower_count: int = about(
        ("Number of towers", "Número total de torres"),
        ("How many towers the antenna has.", "Cuántas torres tiene la antena."),
        "II.04",
        aliases=["Total number of towers", "Número de torres"],
        ge=1,
        le=MOST_TOWERS,
    )
    towers: list[Tower] = about(
        ("Towers", "Torres"),
        ("The towers.", "Las torres."),
        "II.05–12",
        extra={"x-key": "number"},
        min_length=1,
        max_length=MOST_TOWERS,
    )
    rms_mv_m: MillivoltsPerMetre = about(
        ("RMS radiation", "Valor eficaz de la radiación"),
        ("The theoretical pattern's RMS at 1 km.", "Valor eficaz del diagrama teórico a 1 km."),
        "II.13",
        aliases=["RCM", "RMS value of radiation"],
        gt=0,
        le=GREATEST_FIELD,
    )
    pattern: Literal["T", "E", "M"] = about(
        ("Type of pattern", "Tipo de diagrama"),
        ("T, theoretical; E, expanded; M, augmented.", "T, teórico; E, ampliado; M, aumentado."),
        "II.14",
        spellings={"T": ["theoretical", "teórico"], "E": ["expanded", "ampliado"], "M": ["augmented", "aumentado"]},
    )
    special_q_mv_m: MillivoltsPerMetre | None = about(
        ("Special quadrature factor", "Factor de cuadratura especial"),
        ("Replaces the usual Q of an expanded pattern.", "Sustituye a la Q habitual del diagrama ampliado."),
        "II.15",
        default=None,
        ge=0,
        le=GREATEST_FIELD,
    )
    remarks: Remarks | None = about(
        ("Supplementary information", "Información suplementaria"),
        ("Anything more about the antenna.", "Cualquier otro dato de la antena."),
        "II.16",
        default=None,
    )
    augmentation_count: int | None = about(
        ("Number of augmentations", "Número total de aumentos"),
        ("How many augmentations pattern M has.", "Cuántos aumentos tiene el diagrama M."),
        "III.04",
        aliases=["Total number of augmentations", "Número de aumentos"],
        default=None,
        ge=0,
        le=MOST_AUGMENTATIONS,
    )
    augmentations: list[Augmentation] = about(
        ("Augmentations", "Aumentos"),
        ("The augmentations of pattern M.", "Los aumentos del diagrama M."),
        "III.05–08",
        extra={"x-key": "number"},
        default=[],
        max_length=MOST_AUGMENTATIONS,
    )
    augmentation_remarks: Remarks | None = about(
        ("Supplementary information", "Información suplementaria"),
        ("Anything more about the augmentations.", "Cualquier otro dato de los aumentos."),
        "III.09",
        default=None,
    )
