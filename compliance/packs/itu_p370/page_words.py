"""For the page of `compliance serve`: why a rule did not apply, and words for the values of a choice."""

from compliance.extension import Text

_NO_STAND_IN = Text(
    "No stand-in of this kind was used for a lost figure.",
    "No se usó ningún sustituto de este tipo para una figura perdida.",
)
_NO_PROFILE = Text(
    "No radial has both a terrain profile and a value to compare with it.",
    "Ningún radial tiene a la vez un perfil del terreno y un dato que comparar con él.",
)

REASONS = {
    "not takes_defaults(study)": Text(
        "The record states that the defaults hold.", "La ficha declara que rigen los valores por omisión."
    ),
    "declared is given": Text(
        "The record declares no service distance.", "La ficha no declara ninguna distancia de servicio."
    ),
    "reach.distance is given": Text(
        "No service distance could be worked out.", "No se pudo calcular ninguna distancia de servicio."
    ),
    "study.threats": Text("The record lists no interferer.", "La ficha no indica ninguna estación interferente."),
    "study.has_stand_in": _NO_STAND_IN,
    "borrowed_figures(study)": _NO_STAND_IN,
    "stated is given": _NO_PROFILE,
    "reach.profile_delta_h is given": _NO_PROFILE,
    "reach.site_ground is given": _NO_PROFILE,
    "is_directional(study)": Text("The antenna is not directional.", "La antena no es direccional."),
}

_SEAS = {"cold-sea": Text("Cold sea", "Mar frío"), "warm-sea": Text("Warm sea", "Mar cálido")}

CHOICES = {
    "system": {"analogue": Text("Analogue", "Analógico"), "digital": Text("Digital", "Digital")},
    "surroundings": {
        "rural": Text("Rural", "Rural"),
        "suburban": Text("Suburban", "Suburbano"),
        "urban": Text("Urban", "Urbano"),
    },
    "zone": {"land": Text("Land", "Tierra"), **_SEAS},
    "sea": _SEAS,
}
