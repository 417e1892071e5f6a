"""A workbook: records on the main sheets, and the members of their lists on the sheets that the layout names."""

from dataclasses import dataclass

from compliance.base.errors import Place
from compliance.base.text import Text, fold, quoted
from compliance.inputs.document import Document
from compliance.inputs.formats.spreadsheets.worksheets import Worksheet, read_sheets
from compliance.inputs.tables.heading_rows import find_headings
from compliance.inputs.tables.headings import Headings, Layout
from compliance.inputs.tables.join_sheets import SheetJoiner
from compliance.inputs.tables.table import Table
from compliance.inputs.unread.extra_sheets import could_hold_records, holds_records
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.ledger import Stake
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.shape import Shape

_SHEET = Text("The sheet {name}", "La hoja {name}")
_HIDDEN_SHEET = Text("The hidden sheet {name}", "La hoja oculta {name}")
_NO_HEADINGS = Text(
    "{sheet} was not read: it has no row of known headings.",
    "{sheet} no se leyó: no tiene una fila de encabezados conocidos.",
)
_FEW_HEADINGS = Text(
    "{sheet} was not read: it lacks the columns that a record needs.",
    "{sheet} no se leyó: le faltan las columnas que necesita una ficha.",
)
_COULD_BE = Text(
    "It could hold records or parts of them. Give it the form's headings, or move it to another workbook.",
    "Podría contener fichas o partes de ellas. Póngale los encabezados del formulario o llévela a otro libro.",
)
_READ = Text(
    "{sheet} was read like the others. Delete it if it should not count.",
    "{sheet} se leyó como las demás. Elimínela si no debe contar.",
)
_COPIED = Text(
    "{sheet} repeats rows of a visible one ({count:,}), which were counted once.",
    "{sheet} repite filas de una visible ({count:,}), que se contaron una sola vez.",
)
_STALE = Text(
    "{sheet} was not read: it repeats some rows of a visible one and differs in others. Delete one of the two.",
    "{sheet} no se leyó: repite algunas filas de una visible y difiere en otras. Elimine una de las dos.",
)


def read_workbook(
    document: Document,
    content: bytes,
    shape: Shape,
    layout: Layout,
    order: DateOrder | None,
    id_field: str,
    hints: RecordHints,
) -> None:
    document.is_table = True
    kinds = [Headings(shape, layout, sheet) for sheet in (None, *layout.sheets)]
    sheets = [sheet for sheet in read_sheets(content, document.file) if sheet.rows]
    for sheet in sheets:
        document.ledger.enter((row.line for row in sheet.rows), sheet.name)
    _WorkbookReader(document, layout, kinds, order, id_field, hints).read(sheets)


def _distinct_rows(table: Table) -> set[frozenset[tuple[int, object]]]:
    return {frozenset(row.cells.items()) for row in table.rows[table.header + 1 :]}


@dataclass
class _WorkbookReader:
    document: Document
    layout: Layout
    kinds: list[Headings]
    """The main sheet's headings, then those of each list."""
    order: DateOrder | None
    id_field: str
    hints: RecordHints

    def read(self, sheets: list[Worksheet]) -> None:
        found = [(sheet, table) for sheet in sheets if (table := self._table(sheet))]
        used = self._sheets_to_read(found)
        visible = [table for sheet, table in used if not sheet.hidden]
        for sheet, table in used:
            if not table.headings.sheet:
                self._read_records(sheet, table)
            elif not sheet.hidden or self._should_read_hidden(sheet, table, visible):
                SheetJoiner(table, self.order).read()
        tables = {sheet.name: table for sheet, table in found}
        used_names = {sheet.name for sheet, _ in used}
        ids = {record.data.get(self.id_field) for record in self.document.records}
        for sheet in sheets:
            if sheet.name not in used_names:
                self._report_unread(sheet, tables.get(sheet.name), ids)

    def _sheets_to_read(self, found: list[tuple[Worksheet, Table]]) -> list[tuple[Worksheet, Table]]:
        """The main sheets first, then those of each list. Within each kind, the visible sheets come first."""
        main = self.kinds[0]
        used = [
            (sheet, table)
            for sheet, table in found
            if self._kinds_named_by(sheet) or holds_records(table, self.id_field)
        ]
        if not any(table.headings is main for _, table in used):
            # Read the first sheet that has some of the main headings: the schema will say what is missing.
            used += [(sheet, table) for sheet, table in found if table.headings is main][:1]
        return sorted(used, key=lambda pair: (self.kinds.index(pair[1].headings), pair[0].hidden))

    def _kinds_named_by(self, sheet: Worksheet) -> list[Headings]:
        """The kinds of sheet with whose title this sheet's name begins."""
        name = f"{fold(sheet.name)} "
        titles = {kind: kind.sheet.title if kind.sheet else self.layout.sheet_names for kind in self.kinds}
        return [kind for kind in self.kinds if any(name.startswith(f"{fold(title)} ") for title in titles[kind])]

    def _table(self, sheet: Worksheet) -> Table | None:
        """The sheet as a table of the kind whose headings it has most of, or None if it has no known headings."""
        lists = [kind for kind in self._kinds_named_by(sheet) if kind.sheet]
        found = [(find_headings(sheet.rows, kind), kind) for kind in lists or self.kinds]
        (score, header), kind = max(found, key=lambda candidate: candidate[0][0])
        return Table(self.document, sheet.rows, kind, header, sheet.name) if score else None

    def _mention(self, sheet: Worksheet, why: Text, stake: Stake, *, settles: bool = True, count: int = 0) -> None:
        """Say something of a sheet in the ledger. With `settles`, that accounts for all of its rows."""
        called = (_HIDDEN_SHEET if sheet.hidden else _SHEET).fill(name=quoted(sheet.name))
        place = Place(self.document.file, sheet.rows[0].line, 1, sheet.name)
        lines = [row.line for row in sheet.rows] if settles else []
        self.document.ledger.mention(place, why.fill(sheet=called, count=count), stake, lines)

    def _read_records(self, sheet: Worksheet, table: Table) -> None:
        visible = {repr(record.data) for record in self.document.records} if sheet.hidden else set()
        copies = 0
        added = 0
        for record in table.records():
            if visible and repr(record.data) in visible:
                copies += 1
            else:
                added += 1
                self.document.add(record)
        if copies:
            self._mention(sheet, _COPIED, Stake.OTHER_DATA, settles=False, count=copies)
        if sheet.hidden and added:
            self._mention(sheet, _READ, Stake.OTHER_DATA, settles=False)

    def _should_read_hidden(self, sheet: Worksheet, table: Table, visible: list[Table]) -> bool:
        """Whether to read a list's hidden sheet. A copy would give each member twice."""
        own = _distinct_rows(table)
        shown = {row for other in visible if other.headings is table.headings for row in _distinct_rows(other)}
        if own.isdisjoint(shown):
            if own:
                self._mention(sheet, _READ, Stake.OTHER_DATA, settles=False)
            return True
        if own <= shown:
            self._mention(sheet, _COPIED, Stake.OTHER_DATA, count=len(own))
        else:
            self._mention(sheet, _STALE, Stake.RECORD)
        return False

    def _report_unread(self, sheet: Worksheet, table: Table | None, ids: set[object]) -> None:
        why = _FEW_HEADINGS if table else _NO_HEADINGS
        names_a_list = any(kind.sheet for kind in self._kinds_named_by(sheet))
        if names_a_list or could_hold_records(sheet.rows, table, self.kinds[0], self.id_field, ids, self.hints):
            self._mention(sheet, why.then(_COULD_BE), Stake.RECORD)
        else:
            self._mention(sheet, why, Stake.OTHER_DATA)
