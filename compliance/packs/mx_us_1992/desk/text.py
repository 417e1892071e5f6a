"""The status for a terminal: what is overdue first, and no more than a screen or two unless all is asked for."""

from collections import Counter
from collections.abc import Iterator, Sequence

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Grid
from compliance.output.formats.text import wrapped
from compliance.output.text_tables import aligned
from compliance.packs.mx_us_1992.desk.tables import COUNTRIES, DUE, OVERDUE, Tables

MOST_ROWS = 10
MOST_NOTES = 4

_MORE = Text("… and {count} more; --all lists them.", "… y {count} más; --all las enumera.")
_NOTHING_DUE = Text("Nothing that the register records is due.", "Nada de lo que consta en el registro está pendiente.")
_NO_ENTRIES = Text("The supplementary Plan is empty.", "El Plan suplementario está vacío.")
_VERDICTS = Text(
    "Stations: {pass} pass, {fail} fail, {undecided} undecided, {none} not judged.",
    "Estaciones: cumplen {pass}, no cumplen {fail}, sin decidir {undecided}, sin veredicto {none}.",
)
_HELD = Text("Allotments that have a holder", "Adjudicaciones con titular")
_WHY = Text("`compliance audit` gives the reasons.", "`compliance audit` da los motivos.")
_WAIVED = Text("Waived findings: {count}.", "Hallazgos dispensados: {count}.")


def counts(tables: Tables) -> list[Text]:
    """Each country's allotments by state, then the stations by verdict."""
    lines = []
    for country in COUNTRIES:
        states = Counter(a.state for a in tables.status.allotments if a.country == country)
        parts = [tables.word(state).then(Text.alike(f"{count}")) for state, count in states.most_common()]
        line = Text("Allotments of {name}: {states}.", "Adjudicaciones de {name}: {states}.")
        lines.append(line.fill(name=tables.word(country), states=Text.joined(parts)))
    stations = tables.status.stations
    verdicts = Counter(station.verdict or "none" for station in stations)
    lines.append(_VERDICTS.fill(**{name: verdicts[name] for name in ("pass", "fail", "undecided", "none")}))
    if waived := sum(finding.waiver is not None for station in stations for finding in station.findings):
        lines[-1] = lines[-1].then(_WAIVED.fill(count=waived))
    return lines


class _Page:
    def __init__(self, tables: Tables, *, in_full: bool, with_history: bool) -> None:
        self.tables, self.status, self.language = tables, tables.status, tables.status.language
        self.in_full, self.with_history = in_full, with_history

    def sentences(self, *texts: Text | None) -> Iterator[str]:
        for text in filter(None, texts):
            yield from wrapped(text.say(self.language), rest="  ")

    def _more(self, rows: Sequence[object], shown: Sequence[object]) -> Iterator[str]:
        if len(rows) > len(shown):
            yield f"  {_MORE.fill(count=len(rows) - len(shown)).say(self.language)}"
        yield ""

    def table(self, grid: Grid, columns: int | None = None, most: int | None = MOST_ROWS) -> Iterator[str]:
        if grid.rows:
            shown = grid.rows if self.in_full else grid.rows[:most]
            yield grid.title.say(self.language)
            rows = [row[:columns] for row in (grid.headings, *shown)]
            yield from (f"  {line}" for line in aligned(rows, self.language))
            yield from self._more(grid.rows, shown)

    def notes(self, grid: Grid) -> Iterator[str]:
        if grid.rows:
            shown = grid.rows if self.in_full else grid.rows[:MOST_NOTES]
            yield grid.title.say(self.language)
            for name, note in shown:
                yield from wrapped(f"{name}: {note}", "  ", "    ")
            yield from self._more(grid.rows, shown)

    def lines(self) -> Iterator[str]:
        tables, status = self.tables, self.status
        yield from self.sentences(tables.title, tables.one_side)
        for caution in status.cautions:
            yield from wrapped(caution, Text("Caution: ", "Atención: ").say(self.language), "  ")
        yield ""
        yield from self.table(tables.due(OVERDUE, (row for row in status.due if row.days_left < 0)), -1)
        yield from self.table(tables.due(DUE, (row for row in status.due if row.days_left >= 0)), -1)
        if not status.due:
            yield from (*self.sentences(_NOTHING_DUE), "")
        yield from self.notes(tables.unsettled())

        has_faults = any(station.verdict in ("fail", "undecided") for station in status.stations)
        yield from (*self.sentences(*counts(tables), _WHY if has_faults else None), "")
        worst_first = sorted(status.stations, key=lambda s: ("fail", "undecided", "pass", None).index(s.verdict))
        yield from self.table(tables.stations(worst_first))
        every = tables.allotments()
        held = [row for row, a in zip(every.rows, status.allotments, strict=True) if a.holder or self.in_full]
        yield from self.table(Grid(every.title if self.in_full else _HELD, every.headings, held), -1)
        yield from self.table(tables.secondary())
        if not status.secondary:
            yield from (*self.sentences(_NO_ENTRIES), "")
        if self.in_full or self.with_history:
            yield from self.table(tables.history(status.stations), most=None)
        for assumption in status.assumptions[len(status.cautions) :]:
            yield from wrapped(assumption, Text("Assumed: ", "Supuesto: ").say(self.language), "  ")


def as_text(tables: Tables, *, in_full: bool, with_history: bool) -> str:
    return "\n".join(_Page(tables, in_full=in_full, with_history=with_history).lines()) + "\n"
