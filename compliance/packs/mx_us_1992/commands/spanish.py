"""The Spanish of the help for this pack's commands and options, by the English of each paragraph."""

HELP = {
    "State that no station is missing from the register.": "Declara que no falta ninguna estación en el registro.",
    "In mS/m, or an M3 or GeoJSON map.": "En mS/m, o un mapa M3 o GeoJSON.",
    "A Plan in place of Annex 4.": "Un Plan en lugar del Anexo 4.",
    "The greatest power in each period, and the permissible radiation by azimuth.": (
        "La mayor potencia en cada período y la radiación admisible por acimut."
    ),
    "Which record, if the file has several.": "Qué registro, si el archivo tiene varios.",
    "The directional antenna that passes with the fewest towers.": (
        "La antena direccional que cumple con menos torres."
    ),
    "As YAML or a workbook it writes the best design's whole record; as HTML, the patterns against their limits.": (
        "En YAML o en un libro escribe el registro completo del mejor diseño; en HTML, los diagramas frente a"
        " sus límites."
    ),
    "The period to design for.": "El período para el que se diseña.",
    "The most towers.": "El máximo de torres.",
    "The power wanted; the cap by default.": "La potencia buscada; por omisión, el tope.",
    "Favour this direction, and not the most people.": "Favorece esta dirección, y no la mayor población.",
    "Room for the towers: east-west x north-south.": "Terreno para las torres: este-oeste x norte-sur.",
    "The greatest height of a tower.": "La altura máxima de una torre.",
    "Replace an existing YAML file or workbook.": "Reemplaza un archivo YAML o un libro que ya exista.",
    "The nearest site that passes.": "El sitio más cercano que cumple.",
    "The channels on which a non-allotted station keeps every distance.": (
        "Los canales en que una estación sin adjudicación guarda todas las distancias."
    ),
    "Communities across the border that meet Article 4.3.2.2, ready to paste.": (
        "Comunidades del otro lado de la frontera que cumplen el Artículo 4.3.2.2, listas para pegar."
    ),
    "How many to list.": "Cuántas enumerar.",
    "Where an allotment's station may stand, guaranteed or relocated.": (
        "Dónde puede estar la estación de una adjudicación, en ubicación garantizada o desplazada."
    ),
    "ALLOTMENT is a city of Annex 4, as Tijuana or 'Nogales, AZ'. The default format is GeoJSON.": (
        "ADJUDICACIÓN es una ciudad del Anexo 4, como Tijuana o 'Nogales, AZ'. El formato por omisión es GeoJSON."
    ),
    "The ground-wave field at a distance.": "El campo de la onda de superficie a una distancia.",
    "In kHz. The default, 1655, reads Table 2.I; Article 7's curves are at 1560.": (
        "En kHz. Por omisión 1655, que lee la Tabla 2.I; las curvas del Artículo 7 son de 1560."
    ),
    "Of uniform ground.": "De un suelo uniforme.",
    "A mixed path, as 10:20,5:30,15.": "Un trayecto mixto, como 10:20,5:30,15.",
    "In mV/m at 1 km. The default is 100.": "En mV/m a 1 km. Por omisión, 100.",
    "For a mixed path. The default is kirke.": "Para un trayecto mixto. Por omisión, kirke.",
    "In km; may be repeated.": "En km; puede repetirse.",
    "The sky-wave field, 50 % of the time. Without --height, --radiation is at the path's elevation angle.": (
        "El campo de la onda ionosférica, el 50 % del tiempo. Sin --height, --radiation es la del ángulo de "
        "elevación del trayecto."
    ),
    "Of a simple tower, in degrees; --radiation is then along the ground.": (
        "De una torre simple, en grados; --radiation es entonces la del plano horizontal."
    ),
    "A record's radiation at 1 km, at its notified RMS.": (
        "La radiación de un registro a 1 km, con su valor RCM notificado."
    ),
    "Only this period.": "Solo este período.",
    "In degrees; may be repeated.": "En grados; puede repetirse.",
    "Between azimuths.": "Entre acimutes.",
    "In degrees; may be repeated. The default is 0.": "En grados; puede repetirse. Por omisión, 0.",
    "The distance to a ground-wave contour: for one radiation, or all around the station in FILE.": (
        "La distancia a un contorno de onda de superficie: para una radiación, o alrededor de la estación de ARCHIVO."
    ),
    "The contour's level, in mV/m.": "El nivel del contorno, en mV/m.",
    "Of uniform ground or, with a record, a map.": "De un suelo uniforme o, con un registro, un mapa.",
    "Sunrise and sunset on the 15th of the month.": "La salida y la puesta del sol el día 15 del mes.",
    "May be repeated. The default is all twelve.": "Puede repetirse. Por omisión, los doce.",
    "Of the clock, in hours. The default is local-meridian time.": (
        "Del reloj, en horas. Por omisión, la hora del meridiano local."
    ),
}
