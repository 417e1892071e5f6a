"""The declaration of what the pack adds to the page."""

from compliance.base.text import Text
from compliance.engine.pack_api.workbench import Question, Suggestion, Supply, Workbench
from compliance.packs.mx_us_1992.workbench import advice, layers
from compliance.packs.mx_us_1992.workbench.computed import rms_figures
from compliance.packs.mx_us_1992.workbench.desk import DESK
from compliance.packs.mx_us_1992.workbench.reasons import REASONS

_DAY = Text("Day", "Día")
_NIGHT = Text("Night", "Noche")

_ANTENNA_QUESTIONS = [
    Question(
        "period",
        Text("Period", "Período"),
        {"night": _NIGHT, "day": _DAY, "both": Text("Day and night", "Día y noche")},
    ),
    Question("towers", Text("Most towers", "Máximo de torres")),
    Question("power", Text("Power (kW), if not the form's", "Potencia (kW), si no es la del formulario")),
    Question("toward", Text("Favour azimuth (°)", "Favorecer el acimut (°)")),
    Question("plot", Text("Side of the plot (m)", "Lado del terreno (m)")),
    Question("max_height", Text("Greatest height (m)", "Altura máxima (m)")),
]
_SUPPLIES = [
    Supply(
        "register",
        Text("Other stations", "Otras estaciones"),
        Text(
            "The FCC's AM Query list, or notifications already made.",
            "La lista AM Query de la FCC, o notificaciones ya hechas.",
        ),
    ),
    Supply(
        "register_complete",
        Text("No station is missing", "No falta ninguna estación"),
        Text(
            "Nor any of their notifications. You vouch for it, and the report says so.",
            "Ni notificación alguna. Usted lo declara, y así consta en el informe.",
        ),
    ),
    Supply(
        "conductivity",
        Text("Ground conductivity", "Conductividad del suelo"),
        Text("A value in mS/m, or an M3 or GeoJSON map.", "Un valor en mS/m, o un mapa M3 o GeoJSON."),
        suffixes=(".seq", ".geojson"),
        unit="mS/m",
    ),
]
_CHOICES = {
    "country": {"MEX": Text("Mexico", "México"), "USA": Text("United States", "Estados Unidos")},
    "reason": {
        "new": Text("New assignment", "Nueva asignación"),
        "modification": Text("Modification", "Modificación"),
        "cancellation": Text("Cancellation", "Cancelación"),
    },
    "antenna_type": {
        "A": Text("A: simple vertical", "A: vertical simple"),
        "B": Text("B: described in Part II", "B: descrita en la Parte II"),
    },
    "hours": {"D": _DAY, "N": _NIGHT, "DN": Text("Day and night", "Día y noche")},
    "pattern": {
        "T": Text("T: theoretical", "T: teórico"),
        "E": Text("E: expanded", "E: ampliado"),
        "M": Text("M: augmented", "M: aumentado"),
    },
    "service": {"broadcasting": Text("Broadcasting", "Radiodifusión"), "other": Text("Other", "Otro")},
    "relocation_decision": {
        "keep-site": Text("Keep the new site", "Mantener el nuevo sitio"),
        "keep-allotment": Text("Keep the allotment", "Mantener la adjudicación"),
    },
    "answer": {"accepted": Text("Accepted", "Aceptada"), "objected": Text("Objected", "Objetada")},
}

WORKBENCH = Workbench(
    site=("latitude", "longitude"),
    backdrop=layers.backdrop,
    overview=layers.overview,
    area=layers.area,
    area_fields=("country", "allotment", "frequency_khz"),
    suggestions=[
        Suggestion("power", Text("Power", "Potencia"), advice.power),
        Suggestion("site", Text("Site", "Sitio"), advice.site),
        Suggestion("channel", Text("Channel", "Canal"), advice.channel),
        Suggestion("reciprocal", Text("Reciprocal", "Recíproca"), advice.reciprocal),
        Suggestion("antenna", Text("Antenna", "Antena"), advice.antenna, _ANTENNA_QUESTIONS),
    ],
    supplies=_SUPPLIES,
    form_title=Text("Annex 3 form", "Formulario del Anexo 3"),
    choices=_CHOICES,
    counts={"towers": "tower_count", "augmentations": "augmentation_count"},
    map_centre=(29, -107),
    map_bounds=(22, -120, 37, -94),
    computed=rms_figures,
    reasons=REASONS,
    labelled_layers=("allotments",),
    audit_title=Text("Audit of the Plan and the register", "Auditoría del Plan y del registro"),
    start_prompt=Text(
        "Or click an allotment on the map, or choose it here:", "O pulse una adjudicación en el mapa, o elíjala aquí:"
    ),
    start_button=Text("Start a notification", "Iniciar una notificación"),
    desk=DESK,
    manual={
        "record": "how-to/notify.md",
        "data": "how-to/fcc-data.md",
        "undecided": "how-to/undecided.md",
        "letter": "how-to/answer.md",
    },
    name_fields=("station_name",),
)
