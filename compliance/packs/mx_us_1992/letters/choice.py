"""Finding the one notification that a letter is about."""

import datetime
from collections.abc import Callable

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold, printable, quoted
from compliance.packs.mx_us_1992.plan.entries import Station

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


def _day(station: Station) -> datetime.date:
    return station.record.notified or station.record.date


def _full_name(station: Station) -> str:
    return printable(f"{station.name}@{_day(station)}")


def is_same_station(one: Station, other: Station) -> bool:
    return one.is_version_of(other) or one.call_sign_key == other.call_sign_key


def _latest(stations: list[Station], file: str, name: str | None) -> Station:
    named = [s for s in stations if name is None or fold(name) in (fold(s.name), fold(_full_name(s)))]
    last = [s for s in named if not any(s in other.history for other in named)]
    last.sort(key=_day, reverse=True)
    if last and all(is_same_station(last[0], other) and _day(other) < _day(last[0]) for other in last[1:]):
        return last[0]
    which = _WHICH.fill(names=", ".join(map(_full_name, (named or stations)[:_MOST_NAMED])))
    raise ComplianceError(which if named else _NOT_HERE.fill(name=quoted(name)).then(which), Place(file))


def choose(
    stations: list[Station], file: str, name: str | None, pending_request: Callable[[Station], Station | None]
) -> Station:
    """`name` is a call sign, or CALL_SIGN@DATE. Of one station's notifications, the latest is meant.

    But if that only repeats a request that awaits its answer, the request is meant.
    """
    latest = _latest(stations, file, name)
    if name and fold(name) == fold(_full_name(latest)):
        return latest
    return request_or(latest, stations, file, pending_request)


def request_or(
    latest: Station, stations: list[Station], file: str, pending_request: Callable[[Station], Station | None]
) -> Station:
    request = pending_request(latest) or latest
    if request not in stations:
        names = {"request": _full_name(request), "place": request.origin.locate(), "latest": _full_name(latest)}
        raise ComplianceError(_PENDING_ELSEWHERE.fill(**names), Place(file))
    return request
