"""The Spanish of the help for this pack's commands and options, by the English of each paragraph."""

HELP = {
    "The night sky wave F0, by the Geneva report of 1974.": (
        "La onda ionosférica nocturna F0, según el informe de Ginebra de 1974."
    ),
    "In kHz.": "En kHz.",
    "East unless marked.": "Longitud este, si no se indica otra.",
    "The receiver.": "El receptor.",
    "In volts, at the path's elevation.": "En voltios, al ángulo de elevación del trayecto.",
    "The smoothed number R; needs --solar-factor.": "El número suavizado R; requiere --solar-factor.",
    "b: 1 in Europe and Australia, else 0.": "b: 1 en Europa y Australia; si no, 0.",
    "From the transmitter to the sea along the path, in km. The default is inland.": (
        "Del transmisor al mar a lo largo del trayecto, en km. Por omisión, tierra adentro."
    ),
    "The same, from the receiver.": "Lo mismo, desde el receptor.",
    "The sea gain on the coast, in dB (App. B Fig. 2).": (
        "La ganancia debida al mar en la costa, en dB (Ap. B, fig. 2)."
    ),
    "The Cairo curve at this distance, in dBµ, for --method asia.": (
        "La curva de El Cairo a esta distancia, en dBµ, para --method asia."
    ),
    "In degrees, in place of IGRF 1975.": "En grados, en lugar del IGRF 1975.",
    "In degrees east, in place of IGRF 1975.": "En grados este, en lugar del IGRF 1975.",
    "The same, at the receiver.": "Lo mismo, en el receptor.",
    "Lt, in dB (App. B Fig. 3).": "Lt, en dB (Ap. B, fig. 3).",
    "Hours after sunset, with Lt from the later ITU-R P.1147.": (
        "Horas tras la puesta del sol, con Lt de la posterior UIT-R P.1147."
    ),
    "Hours after sunrise, with Lt from the later ITU-R P.1147.": (
        "Horas tras la salida del sol, con Lt de la posterior UIT-R P.1147."
    ),
}
