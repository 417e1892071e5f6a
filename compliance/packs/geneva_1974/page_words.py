"""For the page of `compliance serve`: why a rule did not apply, and words for the values of a choice."""

from compliance.extension import Text

_NOT_LOW_POWER = Text("The request is not on a low-power channel.", "La solicitud no es de un canal de baja potencia.")

REASONS = {
    "lpc-power: not is_kind_known(r)": _NOT_LOW_POWER,
    "(r.frequency_khz is given and is_lf(r.frequency_khz)) or (any g in r.ranges where is_lf(g.from_khz))": Text(
        "No LF frequency is asked for.", "No se solicita ninguna frecuencia de ondas kilométricas."
    ),
    "not asks_low_power(r)": Text(
        "The request is for a low-power channel.", "La solicitud es de un canal de baja potencia."
    ),
    "overlaps(f, width, lf_bottom, maritime_top) or overlaps(f, width, aeronautical_bottom, lf_top)": Text(
        "The emission is in no band shared with another service.",
        "La emisión no está en ninguna banda compartida con otro servicio.",
    ),
    "r.pattern is given or r.horizontal is given": Text("No pattern is given.", "No se da ningún diagrama."),
    "r.coast_km is missing or r.coast_km < coast_reach": Text(
        "The site is far from the sea.", "El sitio está lejos del mar."
    ),
    "shore is given": Text("No radial reaches the sea.", "Ningún radial llega al mar."),
    "by_night": Text("No service area is asked for at night.", "No se solicita ninguna zona de servicio nocturna."),
    "co-channel: ranking.worst": Text(
        "No other request is known on this channel.", "No se conoce otra solicitud en este canal."
    ),
    "adjacent-channel: ranking.worst": Text(
        "No other request is known on an adjacent channel.", "No se conoce otra solicitud en un canal adyacente."
    ),
    "r.power_kw <= remote_power": Text("It is for stations of lower power.", "Es para estaciones de menor potencia."),
    "remote-site: nearest is given": Text(
        "There is no other request on this channel to measure from.",
        "No hay otra solicitud en este canal desde la que medir.",
    ),
    "nearest >= remote_distance[zone(r)]": Text(
        "Another request on this channel is too near for the site to be remote.",
        "Otra solicitud de este canal está demasiado cerca para que el sitio sea remoto.",
    ),
    "is_low_power(r)": _NOT_LOW_POWER,
    "wrong_radials(r)": Text(
        "No radial disagrees with the outline of the land.", "Ningún radial contradice el contorno de la tierra."
    ),
    "model is given": Text(
        "The record gives no dip or declination to compare.",
        "La ficha no indica inclinación ni declinación que comparar.",
    ),
    "channel-kind-agrees: other is given": Text(
        "No other request disputes the kind of channel.", "Ninguna otra solicitud discute el tipo de canal."
    ),
    "register-agrees: other is given": Text(
        "No neighbour in the register is contradicted.", "Ninguna vecina del registro resulta contradicha."
    ),
}

CHOICES = {
    "setting": {"rural": Text("Rural", "Rural"), "urban": Text("Urban", "Urbano")},
    "matter": {
        "frequency-move": Text("Change of frequency", "Cambio de frecuencia"),
        "null-depth": Text("Depth of a null", "Profundidad de un nulo"),
        "co-channel": Text("Same channel", "Mismo canal"),
        "adjacent-channel": Text("Adjacent channel", "Canal adyacente"),
        "lpc-border": Text("Low-power field at the border", "Campo de baja potencia en la frontera"),
        "lpc-coordination": Text(
            "Coordination of a low-power station", "Coordinación de una estación de baja potencia"
        ),
    },
    "sky_wave_method": {
        "region-1": Text("Region 1", "Región 1"),
        "australia-nz": Text("Australia and New Zealand", "Australia y Nueva Zelandia"),
        "asia": Text("Asia", "Asia"),
    },
}
