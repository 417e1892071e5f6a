"""What the pack adds to the page of `compliance serve`."""

from compliance.extension import Text, Workbench

_PERIODS = {"day": Text("Day", "Día"), "night": Text("Night", "Noche")}

REASONS = {
    "is_directional(station) or count(station.pattern) > 0": Text(
        "The antenna is not directional, and no pattern is given.",
        "La antena no es direccional y no se da ningún diagrama.",
    ),
    "is_directional(station)": Text("The antenna is not directional.", "La antena no es direccional."),
    "not is_directional(station)": Text(
        "It is for antennas that are not directional.", "Es para antenas no direccionales."
    ),
    "measured_radials(station)": Text("No radial has readings.", "Ningún radial tiene lecturas."),
    "fitted is given": Text(
        "No radial has readings to which a curve can be fitted.",
        "Ningún radial tiene lecturas a las que ajustar una curva.",
    ),
    "fit(station, radial, nearest: least_distance(station)) is missing": Text(
        "A curve could be fitted to every radial.", "Se pudo ajustar una curva a cada radial."
    ),
    "characteristic_field(station) is given": Text(
        "The characteristic field could not be found.", "No se pudo obtener el campo característico."
    ),
    "field is given": Text(
        "The record has no values from which to find this field.",
        "La ficha no tiene datos con los que obtener este campo.",
    ),
    "reduced-contour: field is given": Text(
        "No neighbour has accepted a reduced contour.", "Ninguna vecina ha aceptado un contorno reducido."
    ),
    "is_affected(station, other)": Text("No neighbour is affected.", "Ninguna vecina resulta afectada."),
    "needs_sky_wave(station, other)": Text(
        "No neighbour calls for a study of the sky wave.", "Ninguna vecina requiere un estudio de la onda ionosférica."
    ),
    'other.protected_class is "A"': Text("No neighbour is of class A.", "Ninguna vecina es de clase A."),
    "nights_of(station, other)": Text(
        "No readings of the sky wave are given.", "No se dan lecturas de la onda ionosférica."
    ),
}

WORKBENCH = Workbench(
    site=("latitude", "longitude"), map_bounds=(14, -118, 33, -86), reasons=REASONS, choices={"period": _PERIODS}
)
