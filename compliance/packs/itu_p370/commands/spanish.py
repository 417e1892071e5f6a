"""The Spanish of the help for this pack's commands and options, by the English of each paragraph."""

HELP = {
    "A table of VHF and UHF curves in place of the stand-in.": (
        "Una tabla de curvas de VHF y UHF en lugar de la sustituta."
    ),
    "The VHF or UHF field by ITU-R P.370-7, with P.1546's land curves standing in for its own.": (
        "El campo en VHF o UHF según UIT-R P.370-7, con las curvas terrestres de P.1546 en lugar de las suyas."
    ),
    "In MHz.": "En MHz.",
    "In kW.": "En kW.",
    "Effective, in m.": "Efectiva, en m.",
    "In %. The default is 50.": "En %. Por omisión, 50.",
    "The default is analogue.": "Por omisión, analógico.",
    "In m. The default is 10.": "En m. Por omisión, 10.",
    "The default is rural.": "Por omisión, rural.",
    "Terrain irregularity in m. The default is 50.": "Irregularidad del terreno, en m. Por omisión, 50.",
    "At the receiver, in degrees.": "En el receptor, en grados.",
    "For a negative --height.": "Para una --height negativa.",
    "The mean refractivity gradient.": "El gradiente medio de refractividad.",
    "The mean surface refractivity, failing that.": "En su defecto, la refractividad media en la superficie.",
    "As land:20,cold-sea. The default is all land.": "Como land:20,cold-sea. Por omisión, todo tierra.",
    "A table of curves in place of the stand-in.": "Una tabla de curvas en lugar de la sustituta.",
}
