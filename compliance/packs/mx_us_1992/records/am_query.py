"""The text output of the FCC's AM Query: one line for each station and period, with no towers and no RMS."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.context import Run
from compliance.geo.geodesy import Point, distance_km
from compliance.inputs import limits
from compliance.inputs.document import Document, RawRecord
from compliance.inputs.unread.ledger import Stake
from compliance.inputs.unread.unknown_files import resembles_data
from compliance.inputs.values.coordinates import position_fields
from compliance.language.types import Context
from compliance.packs.mx_us_1992.plan.allotments import Plan, load_plan
from compliance.packs.mx_us_1992.rule_values import MxUsValues

SAME_SITE_KM = 1.0
MOST_SITES = 20

_START = re.compile(r"^ *\|[^|\n]*\| *([0-9]{3,4}) *kHz *\|", re.MULTILINE | re.IGNORECASE)
_PERIODS = {"DAY": ("day",), "CRI": ("day",), "NIG": ("night",), "UNL": ("day", "night")}
_HOURS_IN_WORDS = {"daytime": "DAY", "critical hours": "CRI", "nighttime": "NIG", "unlimited": "UNL"}
_DIRECTIONAL_ONLY = {"DAD": "day", "DAN": "night"}
_LEAST_CELLS = 28
_FREQUENCY = re.compile(r"\| {0,20}[0-9]{3,4} {0,20}kHz {0,20}\|", re.IGNORECASE)
_DATA = re.compile(r"[0-9] {0,20}(kHz|kW)|\|", re.IGNORECASE)
_COUNTRIES = {"US": ("USA", "FCC"), "MX": ("MEX", "SCT")}

_BAD_LINE = Text(
    "This line of AM Query text is cut short or damaged. Download it again, as text and pipe-delimited.",
    "Esta línea de AM Query está cortada o dañada. Descárguela de nuevo, como texto delimitado por barras.",
)
_OTHER_LINES = Text(
    "Lines that are no part of the AM Query listing were passed over, from this one on: {count:,}.",
    "Se omitieron líneas ajenas al listado de AM Query, a partir de esta: {count:,}.",
)
_REMARK = Text(
    "From FCC AM Query (facility {facility}, {status}). Assumed: the RMS and tower of a standard facility at this "
    "power, the date, the administration, and any allotment.{more}",
    "De FCC AM Query (instalación {facility}, {status}). Supuestos: el valor RCM y la torre de unas facilidades "
    "normalizadas con esta potencia, la fecha, la administración y, en su caso, la adjudicación.{more}",
)
_SITES = Text("sites for one station", "ubicaciones de una estación")
_NO_TOWERS = Text(" Directional, but its towers are not known.", " Direccional, pero se desconocen sus torres.")
_SUMMARY = Text(
    "{file}: {lines} AM Query lines gave {records} records. Left out: {elsewhere} of other bands or countries, "
    "{applications} of applications, {deleted} of deleted stations, {silent} with no power.",
    "{file}: {lines} líneas de AM Query dieron {records} fichas. Se omitieron: {elsewhere} de otras bandas o "
    "países, {applications} de solicitudes, {deleted} de estaciones suprimidas, {silent} sin potencia.",
)
_ASSUMED = Text(
    "Each station from AM Query is assumed to have the RMS of a quarter-wave tower, and counts against every "
    "notification.",
    "Se supone en cada estación de AM Query el valor RCM de una torre de un cuarto de onda, y cuenta frente a toda "
    "notificación.",
)


class ListSummary(Text):
    """Among a report's assumptions, the one that accounts for a list's lines. A finding may quote it."""


@dataclass(frozen=True)
class Line:
    number: int
    call_sign: str
    frequency_khz: float
    periods: tuple[str, ...]
    station_class: str
    status: str
    city: str
    country: str
    power_kw: float
    directional: bool
    facility: str
    point: Point


def _degrees(letter: str, *parts: str) -> float:
    degrees, minutes, seconds = map(float, parts)
    if not (0 <= degrees <= 180 and 0 <= minutes < 60 and 0 <= seconds <= 60):  # the FCC rounds 59.96″ to 60.0″
        raise ValueError(parts)
    return {"N": 1, "E": 1, "S": -1, "W": -1}[letter] * (degrees + minutes / 60 + seconds / 3600)


def _operation(cells: list[str]) -> tuple[tuple[str, ...], bool]:
    """The periods, and whether the antenna is directional. The older layout has its mode, then the hours in words."""
    code, directional = cells[5].upper(), cells[15].lower() == "directional"
    if code in _PERIODS:
        return _PERIODS[code], directional
    periods = _PERIODS[_HOURS_IN_WORDS[cells[6].lower()]]
    if code in _DIRECTIONAL_ONLY:
        return periods, directional or _DIRECTIONAL_ONLY[code] in periods
    return periods, directional or code.startswith("DA")


def _is_whole(text: str) -> bool:
    """Neither cut short, nor run together with the next line."""
    return len(text) < 2000 and text.count("|") >= _LEAST_CELLS - 1 and len(_FREQUENCY.findall(text)) <= 1


def parse_line(text: str, place: Place) -> Line:
    if not _is_whole(text):
        raise ComplianceError(_BAD_LINE, place)
    cells = [cell.strip() for cell in text.split("|")]
    try:
        power = float(cells[14].lower().removesuffix("kw"))
        if not 0 <= power < 10_000:
            raise ValueError(text)
        # Field 8 is the Region 2 class, which is Article 7's. A domestic class D station is class B abroad.
        known_class = next((letter for letter in (cells[8], cells[7]) if letter in ("A", "B", "C")), "B")
        call_sign = cells[1] if cells[1].strip("-") not in ("", "NEW") else f"NEW-{cells[18]}"
        frequency = float(cells[2].lower().removesuffix("khz"))
        periods, directional = _operation(cells)
        point = Point(_degrees(*cells[19:23]), _degrees(*cells[23:27]))
    except (ValueError, IndexError, KeyError, TypeError):
        raise ComplianceError(_BAD_LINE, place) from None
    station = place.line, call_sign, frequency, periods, known_class, cells[9], cells[10], cells[12]
    return Line(*station, power, directional, cells[18], point)


def _record(lines: list[Line], values: MxUsValues, plan: Plan, language: str) -> dict[str, Any]:
    first = lines[0]
    country, administration = _COUNTRIES[first.country]
    on_channel = (a for a in plan.allotments if (a.country, a.frequency_khz) == (country, first.frequency_khz))
    nearby = [(km, a.name) for a in on_channel if (km := distance_km(a.point, first.point)) <= values.allotment_radius]
    more = _NO_TOWERS if any(line.directional for line in lines) else ""
    record: dict[str, Any] = {
        "administration": administration,
        "frequency_khz": first.frequency_khz,
        "station_name": first.city or first.call_sign,
        "allotment": min(nearby)[1] if nearby else None,
        "call_sign": first.call_sign,
        "country": country,
        **position_fields(*first.point),
        "reason": "new",
        "date": str(values.moratorium_end),
        "class": first.station_class,
        "remarks": _REMARK.fill(facility=first.facility, status=first.status, more=more).say(language),
    }
    for line in sorted(lines, key=lambda line: line.power_kw):  # with critical hours too, the greater power stands
        for period in line.periods:
            record[period] = {
                "power_kw": line.power_kw,
                "rms_mv_m": round(values.characteristic_field * math.sqrt(line.power_kw), 2),
                "antenna_type": "B" if line.directional else "A",
                "height_deg": None if line.directional else values.standard_height,
            }
    return record


def _why_left_out(line: Line) -> str | None:
    """The FCC marks a deleted station by putting a D before its call sign."""
    if line.country not in _COUNTRIES:
        return "elsewhere"
    if line.status.upper() == "APP":
        return "applications"
    if line.country == "US" and line.call_sign.upper().startswith("D"):
        return "deleted"
    return None if line.power_kw else "silent"


def _listed_lines(document: Document) -> Iterator[tuple[int, str]]:
    """The lines that are, or may be what is left of, a station's. The ledger is told of the rest."""
    if document.text.count("\n") > limits.ROWS:
        raise limits.too_much("rows", limits.ROWS, Place(document.file, limits.ROWS + 1))
    filled = {number: text for number, text in enumerate(document.lines, 1) if text.strip()}
    document.ledger.enter(filled)
    others = []
    for number, text in filled.items():
        if _DATA.search(text) or resembles_data(text):
            yield number, text
            document.ledger.settle([number])
        else:
            others.append(number)
    if others:
        why = _OTHER_LINES.fill(count=len(others))
        document.ledger.mention(Place(document.file, others[0]), why, Stake.NOTHING, others)


def _kept_lines(run: Run, document: Document, counts: dict[str, int]) -> Iterator[Line]:
    values: MxUsValues = run.rule_values(Context())
    lowest, highest = values.lowest_channel, values.highest_channel
    for number, text in _listed_lines(document):
        counts["lines"] += 1
        place = Place(document.file, number)
        if number == len(document.lines) and not text.rstrip().endswith(("|", ">")):
            document.refuse(ComplianceError(_BAD_LINE, place))
            continue
        if (start := _START.match(text)) and not lowest <= int(start[1]) <= highest and _is_whole(text):
            counts["elsewhere"] += 1
            continue
        try:
            line = parse_line(text, place)
        except ComplianceError as error:
            document.refuse(error)
            continue
        if why := _why_left_out(line):
            counts[why] += 1
        else:
            yield line


def read_am_query(run: Run, document: Document) -> bool:
    """A licence and a permit are two records, and so are day and night sites that lie apart."""
    if "|" not in document.text[:5000] or not _START.search(document.text, 0, 5000):
        return False
    document.is_table = document.is_listing = True
    stations: dict[tuple[Any, ...], list[list[Line]]] = defaultdict(list)
    counts = dict.fromkeys(("lines", "elsewhere", "applications", "deleted", "silent"), 0)
    for line in _kept_lines(run, document, counts):
        sites = stations[line.country, line.call_sign, line.facility, line.frequency_khz, line.status]
        same = next((site for site in sites if distance_km(site[0].point, line.point) <= SAME_SITE_KM), None)
        if same is not None:
            same.append(line)
        elif len(sites) < MOST_SITES:
            sites.append([line])
        else:
            raise limits.too_much(_SITES, MOST_SITES, Place(document.file, line.number))
    if sum(map(len, stations.values())) > limits.RECORDS:
        raise limits.too_much("records", limits.RECORDS, Place(document.file))
    plan, values = load_plan(run), run.rule_values(Context())
    for lines in (site for sites in stations.values() for site in sites):
        document.add(RawRecord(document, _record(lines, values, plan, run.options.lang), (lines[0].number, 1), {}))
    summary = _SUMMARY.fill(file=document.file, records=len(document.records), **counts)
    document.assumptions += [ListSummary(*summary), _ASSUMED]
    return True
