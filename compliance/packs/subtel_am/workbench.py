"""What the pack adds to the page of `compliance serve`."""

from compliance.extension import Text, Workbench

_PERIODS = {"day": Text("Day", "Día"), "night": Text("Night", "Noche")}

REASONS = {
    "not reach.lacks_radiation": Text("No radial has its radiation.", "Ningún radial tiene su radiación."),
    "is_known(reach)": Text(
        "No radial's distance can be worked out yet.", "Aún no se puede calcular la distancia de ningún radial."
    ),
    "reach.declared is given": Text("The record declares no distance.", "La ficha no declara ninguna distancia."),
}

WORKBENCH = Workbench(
    site=("latitude", "longitude"), map_bounds=(-56, -78, -17, -65), reasons=REASONS, choices={"only_period": _PERIODS}
)
