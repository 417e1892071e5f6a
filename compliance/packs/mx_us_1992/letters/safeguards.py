"""What every letter says, whatever its templates: the draft mark, the cautions, and the basis of the examination."""

from collections.abc import Iterator
from typing import Any

from compliance.base.text import Text
from compliance.output.letter_blocks import Block
from compliance.packs.mx_us_1992.letters.dates import in_words

Facts = dict[str, Any]

MARK = Text("DRAFT: not valid until reviewed and signed", "PROYECTO DE OFICIO: sin validez hasta su revisión y firma")

_LATE_ANSWER = Text(
    "Out of time: the answer was due by {due}. Silence has not become acceptance, on the dates recorded.",
    "Fuera de plazo: la respuesta debió darse a más tardar el {due}. Según las fechas que constan, el silencio no se "
    "ha vuelto aceptación.",
)
_LATE = {
    "acceptance": _LATE_ANSWER,
    "objection": _LATE_ANSWER,
    "reminder": Text(
        "Out of time: the last day for a reminder was {second_due}. After this one, silence will not be acceptance.",
        "Fuera de plazo: el último día para el nuevo requerimiento fue el {second_due}. Tras este, el silencio no "
        "será aceptación.",
    ),
    "extension": Text(
        "Out of time: the last day to ask for more time was {second_due}.",
        "Fuera de plazo: el último día para solicitar el plazo adicional fue el {second_due}.",
    ),
}
_TIMINGS = {
    "unknown": Text(
        "The dates are not known: the day on which the request was received is not recorded, so this letter may be "
        "out of time.",
        "Se desconocen los plazos: no consta el día en que se recibió la solicitud, por lo que este oficio podría "
        "estar fuera de plazo.",
    ),
    "before receipt": Text(
        "Out of time: this letter is dated before the request was received, on {received}.",
        "Fuera de plazo: este oficio lleva una fecha anterior a la recepción de la solicitud, el {received}.",
    ),
    "early": Text(
        "Out of time: it is too early. A reminder counts only from {first_due} to {second_due}; after this one, "
        "silence will not be acceptance.",
        "Fuera de plazo: es prematuro. El nuevo requerimiento solo cuenta del {first_due} al {second_due}; tras este, "
        "el silencio no será aceptación.",
    ),
    "deemed accepted": Text(
        "Out of time: no answer came by {second_due}, after a reminder and with no extension, so the proposal is "
        "already deemed accepted (Article {article}.3). This letter cannot change that.",
        "Fuera de plazo: no hubo respuesta al {second_due}, tras el nuevo requerimiento y sin plazo adicional, por lo "
        "que la propuesta ya se considera aceptada (Artículo {article}.3). Este oficio no puede cambiarlo.",
    ),
}
_ANSWERS = {
    "accepted": Text("An acceptance is already recorded.", "Ya consta una aceptación."),
    "objected": Text("An objection is already recorded.", "Ya consta una objeción."),
    None: Text("An answer is already recorded, but not what it was.", "Ya consta una respuesta, pero no su sentido."),
}
_DATED = Text("It is dated {answered}.", "Es del {answered}.")
_REMINDED = Text(
    "A reminder is already recorded, dated {reminded}.", "Ya consta un nuevo requerimiento, del {reminded}."
)
_EXTENDED = Text(
    "More time has already been asked for. It runs at most to {extended_due}, and silence is then not acceptance.",
    "Ya se solicitó el plazo adicional. Corre a lo sumo hasta el {extended_due}, y el silencio ya no es aceptación.",
)
_BY_RIGHT = Text(
    "This notification is not subject to coordination under Article 4.4 or 5, so it needs no answer.",
    "Esta notificación no está sujeta a la coordinación del Artículo 4.4 o 5, por lo que no requiere respuesta.",
)
_NO_EFFECT = Text(
    "As this notification stands, an objection does not deprive it of effect.",
    "Tal como está esta notificación, una objeción no la deja sin efecto.",
)
_NO_GROUND = Text(
    "No error found is a ground for objection under Article {clause}. This letter only asks for corrections, and may "
    "not count as the answer that keeps silence from becoming acceptance.",
    "Ningún error hallado es motivo de objeción conforme al Artículo {clause}. Este oficio solo pide correcciones y "
    "podría no contar como la respuesta que impide que el silencio se vuelva aceptación.",
)
_FORCED_ACCEPTANCE = Text(
    "Forced: this acceptance was drafted although the notification does not pass. It overrides: {points}.",
    "Forzado: esta conformidad se redactó aunque la notificación no está aprobada. Pasa por alto: {points}.",
)
_FORCED_OBJECTION = Text(
    "Forced: this objection was drafted although no error was found in the proposal. Its ground must be written in.",
    "Forzado: esta objeción se redactó aunque no se halló ningún error en la propuesta. Falta escribir su motivo.",
)
_WAIVED = Text(
    "The examination rests on a waiver, and without it would find fault with: {points}.",
    "El examen se apoya en una dispensa, sin la cual señalaría: {points}.",
)
_SUPERSEDED = Text(
    "A later notification modifies or cancels the one that this letter is about.",
    "Una notificación posterior modifica o cancela aquella de la que trata este oficio.",
)
_ONE_OF_SEVERAL = Text(
    "Several notifications of this station were given. This letter is about only the one that it describes.",
    "Se indicaron varias notificaciones de esta estación. Este oficio trata solo de la que describe.",
)
_ALTERED = Text(
    "The examination used altered rules or an altered Plan; the annex says how.",
    "El examen usó reglas o un Plan alterados; el anexo indica en qué.",
)

_ANNEX = Text("Annex: basis of the examination", "Anexo: bases del examen")
_EXAMINED = Text(
    "The notification was examined as of {date} with am-compliance {version}. Result: {verdict}. What was assumed:",
    "La notificación se examinó al {date} con am-compliance {version}. Resultado: {verdict}. Supuestos del examen:",
)
_VERDICTS = {
    "pass": Text("it passes", "cumple"),
    "fail": Text("it does not pass", "no cumple"),
    "undecided": Text("undecided", "sin decidir"),
}
_OVERRIDDEN = Text("What this acceptance overrides", "Lo que esta conformidad pasa por alto")
_WAIVERS = Text("Waived", "Dispensas")
_WARNINGS = Text("Warnings", "Advertencias")
_UNCHECKED = Text("Not examined", "Lo que no se examinó")


def _named(points: list[Facts]) -> str:
    return "; ".join(dict.fromkeys(f"{point['title']} ({point['citation']})" for point in points))


def _on_the_dates(facts: Facts) -> Iterator[Text]:
    kind, timing, dates = facts["kind"], facts["timing"], facts["dates"]
    days = {name: in_words(day, facts["language"]) for name, day in dates.items() if day}
    if not facts["is_subject_to_coordination"] and not facts["is_open_to_objection"]:
        yield _BY_RIGHT
    if timing != "in time":
        yield _TIMINGS.get(timing, _LATE[kind]).fill(article=facts["article"], **days)
    if dates["answered"]:
        yield _ANSWERS[facts["answer"]].then(_DATED.fill(**days))
    elif facts["answer"]:
        yield _ANSWERS[facts["answer"]]
    if kind == "reminder" and dates["reminded"]:
        yield _REMINDED.fill(**days)
    if kind in ("reminder", "extension") and facts["extension"]:
        yield _EXTENDED.fill(**days)


def _cautions(facts: Facts) -> Iterator[Text]:
    if facts["forced"] and facts["kind"] == "acceptance":
        yield _FORCED_ACCEPTANCE.fill(points=_named(facts["forced_over"]))
    elif facts["forced"]:
        yield _FORCED_OBJECTION
    elif facts["kind"] == "objection" and not facts["grounds"]:
        yield _NO_GROUND.fill(clause=facts["objection_clause"])
    if facts["kind"] == "objection" and not facts["is_open_to_objection"]:
        yield _NO_EFFECT
    yield from _on_the_dates(facts)
    if facts["waived"]:
        yield _WAIVED.fill(points=_named(facts["waived"]))
    if facts["is_superseded"]:
        yield _SUPERSEDED
    elif facts["is_one_of_several"]:
        yield _ONE_OF_SEVERAL
    if facts["is_law_altered"]:
        yield _ALTERED


def opening(facts: Facts) -> list[Block]:
    language = facts["language"]
    return [Block("mark", (MARK.say(language),)), *(Block("caution", (c.say(language),)) for c in _cautions(facts))]


def annex(facts: Facts) -> list[Block]:
    language = facts["language"]
    examined = _EXAMINED.fill(
        date=in_words(facts["date"], language), version=facts["version"], verdict=_VERDICTS[facts["verdict"]]
    )
    blocks = [Block("annex", (_ANNEX.say(language),)), Block("paragraph", (examined.say(language),))]
    blocks += [Block("note", (assumption,)) for assumption in facts["assumptions"]]
    sections = {
        _OVERRIDDEN: facts["forced_over"],
        _WAIVERS: facts["waived"],
        _WARNINGS: [point for point in facts["warnings"] if point not in facts["forced_over"]],
        _UNCHECKED: facts["unchecked"] if facts["kind"] == "acceptance" else [],
    }
    for title, points in sections.items():
        if points:
            blocks.append(Block("heading", (title.say(language),)))
            blocks += [Block("note", (f"{point['message']} ({point['citation']})",)) for point in points]
    return blocks
