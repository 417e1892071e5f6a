"""Why a rule did not apply, and what each label means. The keys are explained at `Workbench.reasons`."""

from compliance.base.text import Text

_NONE_NEAR = Text(
    "No unused allotment of the station's country lies nearby.",
    "No hay cerca ninguna adjudicación sin usar del país de la estación.",
)
_NOT_MOVED = Text(
    "It is for relocated and non-allotted stations, and this is neither.",
    "Es para estaciones desplazadas o no adjudicadas, y esta no lo es.",
)
_NO_NEIGHBOUR = Text(
    "No allotment or station that it protects is on this channel or a neighbouring one.",
    "No hay en este canal ni en uno vecino ninguna adjudicación o estación que proteja.",
)
_NO_REQUEST = Text("No request for coordination is recorded.", "No consta ninguna solicitud de coordinación.")
_ALL_PLACED = Text(
    "No neighbour that matters here has a doubtful place in the Plan.",
    "Ninguna vecina que importe aquí tiene un lugar dudoso en el Plan.",
)
_NO_OFFER = Text("No reciprocal is offered.", "No se ofrece ninguna recíproca.")

REASONS = {
    "is_broadcast(station)": Text("The station is not a broadcasting station.", "La estación no es de radiodifusión."),
    "not is_broadcast(station)": Text(
        "It is for other services, and this is a broadcasting station.",
        "Es para otros servicios, y esta estación es de radiodifusión.",
    ),
    "speaks_for(station, station.country) or speaks_for(station, other_country)": Text(
        "The rules do not know this administration by name.", "Las reglas no conocen esta administración por su nombre."
    ),
    'category(station) is not "adjacent-band"': Text(
        "The station is below the band.", "La estación está por debajo de la banda."
    ),
    'category(station) is not "non-broadcast"': Text(
        "It is for broadcasting stations only.", "Es solo para estaciones de radiodifusión."
    ),
    'category(station) is not "beyond-zone"': Text(
        "The station is beyond the coordination zone.", "La estación está fuera de la zona de coordinación."
    ),
    "computed is given": Text(
        "No RMS can be computed for this antenna.", "No se puede calcular el valor RCM de esta antena."
    ),
    "station.periods": Text(
        "The record gives no operation by day or by night.", "La ficha no indica operación de día ni de noche."
    ),
    'period.antenna_type is "B"': Text(
        "The antenna is a simple tower, with no Part II.", "La antena es una torre simple, sin Parte II."
    ),
    "period.defect is missing": Text(
        "No pattern can be computed for this antenna.", "No se puede calcular el diagrama de esta antena."
    ),
    "antenna.augmentations": Text("The pattern has no augmentations.", "El diagrama no tiene aumentos."),
    "station.allotment is given": Text("The record names no allotment.", "La ficha no indica ninguna adjudicación."),
    "station.allotted is given": Text(
        "The station is not on an allotment of the Plan.", "La estación no usa una adjudicación del Plan."
    ),
    "is_in_band(station)": Text(
        "It is for broadcasting stations in the band.", "Es para estaciones de radiodifusión dentro de la banda."
    ),
    'category(station) in ["non-allotted", "beyond-zone"]': Text(
        "It is for broadcasting stations in the band that name no allotment.",
        "Es para estaciones de radiodifusión de la banda que no indican adjudicación.",
    ),
    "own_allotments_near(station)": _NONE_NEAR,
    "count(rivals(point, station)) is 0": _NONE_NEAR,
    'category(station) in ["relocated", "non-allotted"]': _NOT_MOVED,
    "needs_full_distances(station)": _NOT_MOVED,
    "is_guaranteed(station)": Text(
        "It is for a station at its allotment's guaranteed site, and this is not.",
        "Es para una estación en la ubicación garantizada de su adjudicación, y esta no lo está.",
    ),
    "unused_points(station)": _NO_NEIGHBOUR,
    "protected_points(station) + protected_stations(station)": _NO_NEIGHBOUR,
    "protected_stations(station)": Text(
        "The register has no station on this channel, or a neighbouring one, that it protects.",
        "El registro no tiene, en este canal ni en uno vecino, ninguna estación que proteja.",
    ),
    "secondary_entries(station)": Text(
        "The register has no secondary entry that this station must keep clear of.",
        "El registro no tiene ninguna entrada secundaria de la que deba guardar distancia.",
    ),
    "sphere_disagrees(station, station.allotted, bound)": Text(
        "No distance is so near its limit that the shape of the earth would decide.",
        "Ninguna distancia está tan cerca de su límite que decida la forma de la Tierra.",
    ),
    "needs_consent(station)": Text(
        "This station does not need the other administration's consent.",
        "Esta estación no necesita la conformidad de la otra administración.",
    ),
    "request is given": _NO_REQUEST,
    "station.coordination is given": _NO_REQUEST,
    "station.coordination.answer is given": Text("No answer is recorded yet.", "Aún no consta ninguna respuesta."),
    "misplaced_neighbours(entry)": _ALL_PLACED,
    "needs_to_place(station, other)": _ALL_PLACED,
    "distance(entry, other) <= distance_in_doubt(entry, other)": _ALL_PLACED,
    'station.reason is not "new"': Text(
        "The station is new, so it has no past to look for.", "La estación es nueva y no tiene antecedentes que buscar."
    ),
    "is_relocation(station)": Text("The station is not being relocated.", "La estación no se está desplazando."),
    "site is not station": Text(
        "This is the station's first relocation.", "Es el primer desplazamiento de la estación."
    ),
    "is_non_allotted(station)": Text(
        "It is for non-allotted stations, and this is not one.", "Es para estaciones no adjudicadas, y esta no lo es."
    ),
    "is_judged_on_its_offer(station)": Text(
        "It is for a non-allotted station that must offer a reciprocal of its own.",
        "Es para una estación no adjudicada que deba ofrecer su propia recíproca.",
    ),
    "offer is given": _NO_OFFER,
    "station.offered is given": _NO_OFFER,
    "station.reciprocal is given": _NO_OFFER,
    "station.localities": Text("The record names no community.", "La ficha no indica ninguna comunidad."),
    "is_disputed(place)": Text(
        "The gazetteer does not contradict the communities named.",
        "El nomenclátor no contradice las localidades indicadas.",
    ),
    "are_neighbours(offer, other)": Text(
        "No protected entry is on the reciprocal's channel or a neighbouring one.",
        "No hay entradas protegidas en el canal de la recíproca ni en uno vecino.",
    ),
    "studied_periods(station)": Text(
        "The station's facilities call for no study, by day or by night.",
        "Las facilidades de la estación no requieren estudio, ni de día ni de noche.",
    ),
    "foreign_areas(station)": Text(
        "No allotment area of the other country needs a study.",
        "Ninguna zona de adjudicación del otro país requiere estudio.",
    ),
    "other_foreign_entries(station)": Text(
        "No other entry of the other country needs a study.", "Ninguna otra entrada del otro país requiere estudio."
    ),
    "study.exists": Text(
        "There is no point at which this study could be made.", "No hay ningún punto en el que hacer este estudio."
    ),
    "is_own_reference(station, other)": Text(
        "No study takes the station's own site as its reference.",
        "Ningún estudio toma como referencia el sitio de la propia estación.",
    ),
    'period.name is "day"': Text(
        "The daytime facilities call for no study.", "Las facilidades diurnas no requieren estudio."
    ),
    "is_near_edge(station)": Text(
        "The channel is not near the edge of the band.", "El canal no está cerca del límite de la banda."
    ),
    "border_distance(station) <= coordination_zone": Text(
        "The site is beyond the coordination zone.", "El sitio está fuera de la zona de coordinación."
    ),
    "protected_services(station)": Text(
        "The register has no station that this one must protect in this way.",
        "El registro no tiene ninguna estación que esta deba proteger de este modo.",
    ),
    "is_across_edge(station, other)": Text(
        "The register has no neighbour across the edge of the band.",
        "El registro no tiene ninguna vecina al otro lado del límite de la banda.",
    ),
    "category is guaranteed": Text(
        "The site is within the tolerance around its allotment's point in the Plan.",
        "El sitio está dentro de la tolerancia en torno al punto de su adjudicación en el Plan.",
    ),
    "category is relocated": Text(
        "The station uses an allotment, but its site is outside the tolerance around the Plan's point.",
        "La estación usa una adjudicación, pero su sitio está fuera de la tolerancia en torno al punto del Plan.",
    ),
    "category is non-allotted": Text(
        "The station names no allotment, and its site is in the coordination zone.",
        "La estación no indica adjudicación, y su sitio está en la zona de coordinación.",
    ),
    "category is beyond-zone": Text(
        "The station names no allotment, and its site is beyond the coordination zone.",
        "La estación no indica adjudicación, y su sitio está fuera de la zona de coordinación.",
    ),
    "category is adjacent-band": Text(
        "The station is on a channel just below the band.", "La estación está en un canal justo por debajo de la banda."
    ),
    "category is non-broadcast": Text(
        "The station belongs to a service other than broadcasting.",
        "La estación pertenece a un servicio distinto de la radiodifusión.",
    ),
    "procedure is notification": Text(
        "Notifying is enough for a cancellation, for standard facilities at a guaranteed site, and beyond the "
        "coordination zone.",
        "Basta notificar una cancelación, unas facilidades normalizadas en ubicación garantizada o una estación "
        "fuera de la zona de coordinación.",
    ),
    "procedure is coordination-4.4": Text(
        "The other administration must be asked, because the station has no allotment or its facilities are not "
        "standard.",
        "Hay que consultar a la otra administración, porque la estación no tiene adjudicación o sus facilidades "
        "no son las normalizadas.",
    ),
    "procedure is coordination-5": Text(
        "The other administration must be asked, because the site is away from its allotment's point.",
        "Hay que consultar a la otra administración, porque el sitio se aparta del punto de su adjudicación.",
    ),
}
