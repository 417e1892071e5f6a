"""The status as tables in words. The text, the page and the workbook share them."""

from collections.abc import Callable, Iterable, Sequence

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Cell, Grid
from compliance.inputs.values.coordinates import format_coordinate
from compliance.output.wording import SEVERITIES, VERDICTS, cited, measurement, standing
from compliance.packs.mx_us_1992.desk.models import DueRow, HistoryRow, Located, StationRow, Status

Word = Callable[[str], Text]
"""How a fixed value reads, by the rule files."""

TITLE = Text("The band 1605–1705 kHz on {as_of}", "La banda de 1605–1705 kHz al {as_of}")
COUNTRIES = {"MEX": Text("Mexico", "México"), "USA": Text("United States", "Estados Unidos")}
ACTIONS = {
    "answer": Text("Answer", "Responder"),
    "remind": Text("Send a reminder", "Requerir de nuevo"),
    "decide-relocation": Text("Choose site or allotment", "Elegir sitio o adjudicación"),
}
NOT_JUDGED = Text("not judged", "sin veredicto")
OVERDUE, DUE = Text("Overdue", "Vencido"), Text("Due", "Pendiente")
ONE_SIDE = Text("Only the tasks of {country} are listed.", "Solo se enumeran las tareas de {country}.")

STATION, COUNTRY, KHZ = Text("Station", "Estación"), Text("Country", "País"), Text.alike("kHz")
_VERDICT, _COORDINATION = Text("Verdict", "Veredicto"), Text("Coordination", "Coordinación")
_CLAUSE = Text("Clause", "Cláusula")
_POSITION = (Text("Latitude", "Latitud"), Text("Longitude", "Longitud"))
_KINDS = {"station": Text("station", "estación"), "reciprocal": Text("reciprocal", "recíproca")}
_STANDINGS = {
    "stands": Text("stands", "vigente"),
    "replaced": Text("replaced", "sustituida"),
    "void": Text("void", "sin efecto"),
}
_ANSWERS = {"accepted": Text("accepted", "aceptada"), "objected": Text("objected", "objetada")}


def khz(frequency_khz: float) -> float:
    return round(frequency_khz) if frequency_khz == round(frequency_khz) else frequency_khz


def _position(row: Located) -> list[Cell]:
    return [format_coordinate(row.latitude, "latitude", 0), format_coordinate(row.longitude, "longitude", 0)]


def days_left(row: DueRow) -> Text:
    days = abs(row.days_left)
    if not days:
        return Text("today", "hoy")
    count = Text("1 day", "1 día") if days == 1 else Text("{n} days", "{n} días").fill(n=days)
    return (Text("{count} late", "hace {count}") if row.days_left < 0 else Text("in {count}", "en {count}")).fill(
        count=count
    )


class Tables:
    """`in_full` adds the columns that a page has no room for."""

    def __init__(self, status: Status, word: Word, *, in_full: bool = False) -> None:
        self.status, self.word, self.in_full = status, word, in_full
        self.title = TITLE.fill(as_of=status.as_of)
        self.one_side = ONE_SIDE.fill(country=word(status.country)) if status.country else None

    def _more(self, *cells: Cell) -> Sequence[Cell]:
        return cells if self.in_full else ()

    def _more_headings(self, *headings: Text) -> Sequence[Text]:
        return headings if self.in_full else ()

    def coordination(self, state: str | None) -> Text | None:
        return _ANSWERS.get(state) or self.word(state) if state else None

    def due(self, title: Text, rows: Iterable[DueRow]) -> Grid:
        when = Text("Days left", "Días restantes") if self.in_full else Text("When", "Cuándo")
        headings = [Text("Last day", "Último día"), when, Text("Who", "Quién"), Text("What", "Qué"), STATION, _CLAUSE]
        cells: list[list[Cell]] = [
            [
                row.date,
                row.days_left if self.in_full else days_left(row),
                COUNTRIES[row.by],
                ACTIONS[row.action],
                row.record,
                cited(row.citation, self.status.language),
                row.consequence,
            ]
            for row in rows
        ]
        return Grid(title, [*headings, Text("Note", "Nota")], cells)

    def unsettled(self) -> Grid:
        rows: list[list[Cell]] = [[a.name, a.remark] for a in self.status.allotments if a.state == "unknown"]
        said = {row[1] for row in rows}
        rows += [[s.call_sign, text] for s in self.status.stations for text in s.to_settle if text not in said]
        headings = [Text("Allotment or station", "Adjudicación o estación"), Text("What to do", "Qué hacer")]
        return Grid(Text("Not settled by the register", "Lo que el registro no aclara"), headings, rows)

    def allotments(self) -> Grid:
        headings = [Text("Allotment", "Adjudicación"), COUNTRY, KHZ, Text("State", "Estado"), Text("Holder", "Titular")]
        rows: list[list[Cell]] = [
            [
                *(a.name, COUNTRIES[a.country], khz(a.frequency_khz), self.word(a.state), a.holder, a.remark),
                *self._more(*_position(a)),
            ]
            for a in self.status.allotments
        ]
        more = self._more_headings(*_POSITION)
        return Grid(Text("Allotments", "Adjudicaciones"), [*headings, Text("Note", "Nota"), *more], rows)

    def secondary(self) -> Grid:
        headings = [Text("Entry", "Entrada"), COUNTRY, KHZ, Text("Kind", "Tipo")]
        headings += [Text("Offered by", "Ofrecida por"), Text("Taken up by", "Ocupada por")]
        rows: list[list[Cell]] = [
            [
                *(e.name, COUNTRIES[e.country], khz(e.frequency_khz), _KINDS[e.kind], e.offered_by, e.taken_up_by),
                *self._more(*_position(e)),
            ]
            for e in self.status.secondary
        ]
        title = Text("Supplementary Plan", "Plan suplementario")
        return Grid(title, [*headings, *self._more_headings(*_POSITION)], rows)

    def stations(self, stations: Iterable[StationRow]) -> Grid:
        headings = [STATION, COUNTRY, KHZ, Text("Category", "Categoría"), _VERDICT, Text("Priority", "Prioridad")]
        rows: list[list[Cell]] = [
            [
                *(s.call_sign, COUNTRIES[s.country], khz(s.frequency_khz), self.word(s.category or "unknown")),
                VERDICTS[s.verdict] if s.verdict else NOT_JUDGED,
                s.priority or self.word("unknown"),
                self.coordination(s.coordination),
                *self._more(s.station_name, s.allotment, *_position(s)),
            ]
            for s in stations
        ]
        more = self._more_headings(Text("Name", "Nombre"), Text("Allotment", "Adjudicación"), *_POSITION)
        return Grid(Text("Stations", "Estaciones"), [*headings, _COORDINATION, *more], rows)

    def _history_row(self, station: StationRow, row: HistoryRow) -> list[Cell]:
        return [
            *(station.call_sign, row.notified, row.change, row.date),
            *(self.coordination(row.coordination), _STANDINGS[row.standing]),
            *self._more(row.call_sign, khz(row.frequency_khz), VERDICTS[row.verdict] if row.verdict else NOT_JUDGED),
        ]

    def history(self, stations: Iterable[StationRow]) -> Grid:
        headings = [STATION, Text("Notified", "Notificada"), Text("Change", "Cambio")]
        headings += [Text("Takes effect", "Surte efecto"), _COORDINATION, Text("Standing", "Vigencia")]
        more = self._more_headings(Text("Call sign then", "Distintivo de entonces"), KHZ, _VERDICT)
        rows = [self._history_row(station, row) for station in stations for row in station.history]
        return Grid(Text("History", "Historial"), [*headings, *more], rows)

    def findings(self) -> Grid:
        language = self.status.language
        headings = [STATION, Text("Severity", "Gravedad"), Text("Finding", "Hallazgo"), _CLAUSE]
        rows: list[list[Cell]] = [
            [
                *(station.call_sign, SEVERITIES[standing(f)], f.message, cited(f.citation, language)),
                *self._more(measurement(f, language), f.remedy),
            ]
            for station in self.status.stations
            for f in station.findings
        ]
        more = self._more_headings(Text("Measured", "Medido"), Text("What to do", "Qué hacer"))
        return Grid(Text("Findings", "Hallazgos"), [*headings, *more], rows)

    def every_table(self) -> list[Grid]:
        stations = self.status.stations
        due = self.due(DUE, self.status.due)
        grids = [due, self.allotments(), self.secondary(), self.stations(stations), self.history(stations)]
        return [*grids, self.findings(), self.unsettled()]
