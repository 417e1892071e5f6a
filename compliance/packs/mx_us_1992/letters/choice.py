"""Finding the one notification that a letter is about."""

from collections.abc import Callable

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold, quoted
from compliance.packs.mx_us_1992.plan.entries import Station, dated_name, day_sent

_MOST_NAMED = 20

_WHICH = Text(
    "A letter is about one notification, and here there are: {names}. Choose one with --record, or put it in a file "
    "of its own.",
    "Un oficio trata de una sola notificación y aquí hay: {names}. Elija una con --record o póngala en un archivo "
    "aparte.",
)
_PENDING_ELSEWHERE = Text(
    "The request that awaits an answer is {request}, at {place}. Name that file, or choose this notification with "
    "--record {latest}.",
    "La solicitud que espera respuesta es {request}, en {place}. Indique ese archivo, o elija esta notificación con "
    "--record {latest}.",
)
_NOT_HERE = Text("There is no notification {name} here.", "Aquí no hay ninguna notificación {name}.")


def is_same_station(one: Station, other: Station) -> bool:
    return one.is_version_of(other) or one.call_sign_key == other.call_sign_key


def _named(stations: list[Station], name: str | None) -> list[Station]:
    """Failing that, those of the station that has since taken the name, which is how `status` shows them."""
    if name is None:
        return stations
    named = [s for s in stations if fold(name) in (fold(s.name), fold(dated_name(s)))]
    return named or [s for s in stations if any(fold(name) == fold(later.name) for later in s.successors)]


def _last(stations: list[Station], file: str, name: str | None) -> list[Station]:
    """The notifications of that name that no other continues, the latest first."""
    named = _named(stations, name)
    last = [s for s in named if not any(s in other.history for other in named)]
    last.sort(key=day_sent, reverse=True)
    if last and all(is_same_station(last[0], other) and day_sent(other) < day_sent(last[0]) for other in last[1:]):
        return last
    which = _WHICH.fill(names=", ".join(map(dated_name, (named or stations)[:_MOST_NAMED])))
    raise ComplianceError(which if named else _NOT_HERE.fill(name=quoted(name)).then(which), Place(file))


def choose(
    stations: list[Station], file: str, name: str | None, pending_request: Callable[[Station], Station | None]
) -> Station:
    """`name` is a call sign, or CALL_SIGN@DATE. Of one station's notifications, the latest is meant.

    But if a request of that station awaits its answer, the latest such request is meant.
    """
    last = _last(stations, file, name)
    latest, request = last[0], max(filter(None, map(pending_request, last)), key=day_sent, default=None)
    if request is None or (name and fold(name) == fold(dated_name(latest))):
        return latest
    if request not in stations:
        names = {"request": dated_name(request), "place": request.origin.locate(), "latest": dated_name(latest)}
        raise ComplianceError(_PENDING_ELSEWHERE.fill(**names), Place(file))
    return request
