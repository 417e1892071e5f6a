"""Latitudes and longitudes in every usual spelling."""

import re
from contextlib import suppress

from compliance.base.errors import ComplianceError
from compliance.base.text import Text

_WORDS = "north|norte|south|sur|west|oeste|east|este|[nsweo]"
_LETTER_FIRST = re.compile(rf"({_WORDS})\.? ?(.*)")
_LETTER_LAST = re.compile(rf"(.*?) ?({_WORDS})\.?")
_NUMBER = r"([0-9]+(?:[.,][0-9]+)?)"
_PARTS = re.compile(
    rf"{_NUMBER}(?:(?: ?[°º˚d:-] ?| ){_NUMBER}(?:(?: ?['′’´‘`m:-] ?| ){_NUMBER})?)? ?(?:[°º˚\"″”“]|['′’´‘`]{{1,2}})?"
)
_DOTTED = re.compile(r"([0-9]{1,3})\.([0-9]{2})\.([0-9]{2})")
_PACKED = re.compile(r"([0-9]{2,3})([0-9]{2})([0-9]{2}(?:[.,][0-9]+)?)")
_PACKED_MINUTES = {"latitude": re.compile(r"([0-9]{2})([0-9]{2})"), "longitude": re.compile(r"([0-9]{3})([0-9]{2})")}
_BREAK = re.compile(r"\s*[;/\n]\s*|\s*,\s+|(?P<weak>,|\s+|(?<=[NSWEO])(?=[0-9])|(?<=[0-9\"″])(?=[-NSWEO]))")
_HEMISPHERE = re.compile(rf"(?<![a-zá-ú])(?:{_WORDS})(?![a-zá-ú])")
_BARE_INTEGER = re.compile(r"([-+−–]?) ?([0-9]{4,20}|[0-9]{1,3}(?: [0-9]{3}){1,5})(?:[.,]0+)? ?[°º˚]?")
_SIGNS = {"latitude": {"n": 1, "s": -1}, "longitude": {"e": 1, "w": -1, "o": -1}}
_GREATEST = {"latitude": 90, "longitude": 180}
_EXAMPLE = {"latitude": "32 29 11 N", "longitude": "116 57 23 W"}

_PART_NAMES = (Text("minutes", "minutos"), Text("seconds", "segundos"))
_OVER_59 = Text("it has {part:g} {name}; they must be under 60.", "tiene {part:g} {name}; deben ser menos de 60.")
_TOO_GREAT = Text("it is over {most}°.", "pasa de {most}°.")
_SWAPPED = Text("Are latitude and longitude swapped?", "¿Cambió latitud por longitud?")
_NO_COORDINATE = Text("it is not a coordinate.", "no es una coordenada.")
_WRONG_MARK = Text(
    "its last mark does not suit its place: degrees (°) come first, then minutes (′), then seconds (″).",
    "su último signo no corresponde a su lugar: primero van los grados (°), luego los minutos (′) y los segundos (″).",
)
_WRITE_AS = Text("Write it as '{example}' or in decimal degrees.", "Escríbala como '{example}' o en grados decimales.")
_NEEDS_SIDE = Text("it needs a sign, or E or W.", "necesita un signo, o bien E u O.")
_OTHER_AXIS = Text(
    "the letter {letter} belongs to the other coordinate.", "la letra {letter} es de la otra coordenada."
)
_BARE = Text(
    "a whole number may be degrees, minutes and seconds run together, or decimal degrees that lost their point.",
    "un número entero puede ser grados, minutos y segundos juntos, o grados decimales que perdieron el punto.",
)
_WRITE_EITHER = Text("Write {packed} or {decimal}, whichever is meant.", "Escriba {packed} o {decimal}, según el caso.")
_WRITE_DECIMAL = Text(
    "Write {decimal} if that is meant, or else degrees, minutes and seconds, as in '{example}'.",
    "Escriba {decimal} si es el caso, o bien grados, minutos y segundos, como en '{example}'.",
)
_SIGN_AGAINST_LETTER = Text("its sign and its letter disagree.", "su signo y su letra se contradicen.")


def parse_coordinate(value: str | float, axis: str, unmarked: str = "west") -> float:
    """Signed decimal degrees. A longitude with no sign or letter lies on the `unmarked` side, or is `refused`."""
    text = value.lower().replace("−", "-").replace("–", "-") if isinstance(value, str) else f"{value:.15f}"
    text, letter = _take_letter(text if len(text) < 60 else "")
    sign = {"-": -1, "+": 1}.get(text[:1])
    parts = _parts(text[1:].strip() if sign else text, axis, lettered=bool(letter))
    for part, name in zip(parts[1:], _PART_NAMES, strict=False):
        if part >= 60:
            raise ComplianceError(_OVER_59.fill(part=part, name=name))
    degrees = sum(part / 60**index for index, part in enumerate(parts))
    if degrees > _GREATEST[axis]:
        advice = _SWAPPED if degrees <= _GREATEST["longitude"] else _WRITE_AS.fill(example=_EXAMPLE[axis])
        raise ComplianceError(_TOO_GREAT.fill(most=_GREATEST[axis]).then(advice))
    if letter:
        if letter not in _SIGNS[axis]:
            raise ComplianceError(_OTHER_AXIS.fill(letter=letter.upper()))
        if sign and sign != _SIGNS[axis][letter]:
            raise ComplianceError(_SIGN_AGAINST_LETTER)
        return degrees * _SIGNS[axis][letter]
    if sign:
        return degrees * sign
    if unmarked == "refused" and degrees % 180:  # 0° and 180° are the same on either side
        raise ComplianceError(_NEEDS_SIDE)
    return degrees if axis == "latitude" or unmarked == "east" else -degrees


def is_bare_integer(value: str | float) -> bool:
    """Whether it is a whole number with no letter, and too long for degrees. 26.0131 may have been saved as 260131."""
    return bool(_BARE_INTEGER.fullmatch(value)) if isinstance(value, str) else abs(value) >= 1000 and value % 1 == 0


def why_no_coordinate(value: str | float, axis: str) -> Text:
    """The two readings of a bare integer."""
    match = _BARE_INTEGER.fullmatch(value if isinstance(value, str) else f"{value:.0f}")
    if not match:
        return _BARE
    sign, digits = match[1], match[2].replace(" ", "")
    size = max(size for size in (1, 2, 3) if int(digits[:size]) <= _GREATEST[axis] or size == 1)
    decimal = f"{sign}{digits[:size]}.{digits[size:]}"
    # Seconds are the last two of five to seven digits. With more or fewer, the degrees are as in the decimal.
    size = len(digits) - 4 if 5 <= len(digits) <= 7 else min(size, len(digits) - 2)
    rest = digits[size:]
    packed = _in_minutes(digits[:size], rest, axis)
    if not packed:
        return _BARE.then(_WRITE_DECIMAL.fill(decimal=decimal, example=_EXAMPLE[axis]))
    return _BARE.then(_WRITE_EITHER.fill(packed=sign + packed, decimal=decimal))


def as_on_a_calculator(value: str | float, axis: str) -> str:
    """26°00′13″ for 26.0013. Nothing for what is not a decimal, or has digits that cannot be minutes and seconds."""
    text = value[:60].strip().lower() if isinstance(value, str) else f"{value:.12f}"
    match = re.fullmatch(r"[-+−–]? ?([0-9]{1,3})[.,]([0-9]*[1-9])0* ?[°º˚]?", _take_letter(text)[0])
    return _in_minutes(match[1], match[2].ljust(4, "0"), axis) if match else ""


def _in_minutes(degrees: str, rest: str, axis: str) -> str:
    """Degrees with the minutes and seconds that some more digits would be, or nothing if there is no such angle."""
    if int(degrees) > _GREATEST[axis] or int(rest[:2]) >= 60 or int(rest[2:4] or 0) >= 60:
        return ""
    return f"{degrees}°{rest[:2]}′" + (f"{rest[2:4]}.{rest[4:]}".rstrip(".") + "″" if rest[2:] else "")


def hemispheres_in(text: str) -> str:
    """The first letter, in lower case, of each compass point that a text names."""
    return "".join(word[0] for word in _HEMISPHERE.findall(text.lower()))


def on_side(value: str | float, letters: str, axis: str) -> str | float:
    """A coordinate under a heading that names hemispheres. A letter of its own prevails, and so does a minus sign."""
    own = [letter for letter in letters if letter in _SIGNS[axis]]
    if len({_SIGNS[axis][letter] for letter in own}) != 1 or is_bare_integer(value):
        return value
    text = value.strip() if isinstance(value, str) else f"{value:.15f}".rstrip("0").rstrip(".")
    if _take_letter(text[:60].lower())[1] or text.startswith(("-", "−", "–")):
        return value
    return f"{text} {own[0].upper()}"


def suits_axis(letters: str, axis: str) -> bool:
    return any(letter in _SIGNS.get(axis, ()) for letter in letters)


def _take_letter(text: str) -> tuple[str, str]:
    """The text without its compass point, and that point's first letter, if it has one."""
    text = re.sub(r"(?<=m)( ?[0-9.,]+)s", r"\1", text)  # the s of 32d29m11s is not south
    if match := _LETTER_FIRST.fullmatch(text):
        return match[2], match[1][0]
    if match := _LETTER_LAST.fullmatch(text):
        return match[1], match[2][0]
    return text, ""


def _parts(text: str, axis: str, *, lettered: bool) -> list[float]:
    """The degrees, and the minutes and seconds if given. Only the last of them may have decimals."""
    why = _NO_COORDINATE
    packed_minutes = _PACKED_MINUTES[axis].fullmatch(text) if lettered else None
    if match := _PACKED.fullmatch(text) or packed_minutes or _DOTTED.fullmatch(text) or _PARTS.fullmatch(text):
        parts = [part.replace(",", ".") for part in match.groups() if part]
        if _parts_by_last_mark(text) not in (None, len(parts)):
            why = _WRONG_MARK
        elif all(part.isdigit() for part in parts[:-1]):
            return [float(part) for part in parts]
    raise ComplianceError(why.then(_WRITE_AS.fill(example=_EXAMPLE[axis])))


def _parts_by_last_mark(text: str) -> int | None:
    """How many parts a coordinate should have: one if it ends in °, two if in ′, and three if in ″ or ′′."""
    if text[-1].isdigit() or text[-1] == " ":
        return None
    if text[-1] in "°º˚":
        return 1
    return 2 if text[-1] in "'′’´‘`" and text[-2] not in "'′’´‘`" else 3


def split_position(text: str) -> list[str]:
    """The latitude and longitude in one cell. If they cannot be told apart the text stays whole, to be refused."""
    text = text[:150].strip().strip("()[]")
    candidates: dict[tuple[float, float], list[str]] = {}
    likely = [text]
    for found in _BREAK.finditer(text):
        halves = [text[: found.start()].strip(), text[found.end() :].strip()]
        letters = [_take_letter(half.lower())[1] for half in halves]
        # A space or a bare comma may be inside one coordinate. It divides two only if both have a letter,
        # or if neither has and they are written alike.
        if found["weak"] is not None and not all(letters) and (any(letters) or not _written_alike(*halves)):
            continue
        if letters[0] in _SIGNS["longitude"]:
            halves.reverse()
        likely = halves
        with suppress(ComplianceError):
            candidates[parse_coordinate(halves[0], "latitude"), parse_coordinate(halves[1], "longitude")] = halves
    if len(candidates) > 1:
        return [text]
    return next(iter(candidates.values()), likely)


def _written_alike(first: str, second: str) -> bool:
    """Whether two texts have the same layout of digits. Neither `32,5` nor `32 29` counts as two coordinates."""
    patterns = {re.sub("[0-9]+", "9", half.lstrip("+-−–")) for half in (first, second)}
    return len(patterns) == 1 and (patterns != {"9"} or len(first) > 5 or second.startswith("-"))


def format_coordinate(degrees: float, axis: str, decimals: int = 2) -> str:
    """Degrees, minutes and seconds, as `32 29 11 N`; the seconds have decimals only if they need them."""
    minutes, parts = divmod(round(abs(degrees) * 3600 * 10**decimals), 60 * 10**decimals)
    seconds, fraction = divmod(parts, 10**decimals)
    tail = f".{fraction:0{decimals}}".rstrip("0") if fraction else ""
    positive, negative = ("N", "S") if axis == "latitude" else ("E", "W")
    letter = negative if degrees < 0 else positive
    return f"{minutes // 60} {minutes % 60:02} {seconds:02}{tail} {letter}"


def position_fields(latitude: float, longitude: float) -> dict[str, str]:
    """A position as a record has it."""
    return {"latitude": format_coordinate(latitude, "latitude"), "longitude": format_coordinate(longitude, "longitude")}
