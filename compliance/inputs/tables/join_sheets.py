"""Putting the rows of a list's sheet into the records that they belong to."""

from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold, quoted
from compliance.inputs.document import FieldPath, RawRecord
from compliance.inputs.tables.table import Cell, Table, put
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.normaliser import TOO_MANY, Normaliser

_MOST_MEMBERS = 1000
_OWNERS = Text(
    "This row must match exactly one record on the first sheet, and it matches {count}. Fill in or correct: {keys}.",
    "Esta fila debe corresponder a una sola ficha de la primera hoja y corresponde a {count}. Revise: {keys}.",
)
_MEMBERS = Text(
    "This row must match exactly one of the record's {list}, and {count} of them have {key} {value}.",
    "Esta fila debe corresponder a un solo elemento de {list}, y hay {count} con {key} {value}.",
)
_UNLISTED = Text(
    "This row is for {key} {value}, but none of the record's {list} has that. Correct it, or list it with the others.",
    "Esta fila es para {key} {value}, pero ningún elemento de {list} lo tiene. Corríjalo o añádalo a los demás.",
)
_CONFLICT = Text(
    "{key} is {value} here, and {earlier} in an earlier row for the same thing.",
    "{key} es {value} aquí y {earlier} en una fila anterior para lo mismo.",
)


class SheetJoiner:
    """Puts each row of a list's sheet into its record. As on paper, a blank name or key means 'as above'."""

    def __init__(self, table: Table, order: DateOrder | None) -> None:
        self.table = table
        self.shape = table.headings.shape
        self.order = order
        self.extends = bool(table.headings.sheet and table.headings.sheet.extends)
        self.refers = bool(table.headings.sheet and table.headings.sheet.refers)
        self.links = [path for path in table.headings.items if len(path) == 1]
        """The columns that say which record a row belongs to."""
        self.innermost = max((path[:-1] for path in table.headings.items), key=len)
        """The path of the list that has a member for each row. It may be inside the members of other lists."""
        self.owners: dict[tuple[FieldPath, ...], dict[tuple[Any, ...], list[RawRecord]]] = {}
        """For each set of links that some row fills in, the records by their values of those links."""
        self.comparables: dict[tuple[Any, FieldPath], Any] = {}
        self.begun: set[tuple[RawRecord, FieldPath]] = set()
        """The lists that no earlier sheet has members for."""

    def read(self) -> None:
        above: dict[FieldPath, Cell] = {}
        for start, cells in self.table.entries():
            links = (path for path in cells if path in self.links)
            if all(self._same(cells[path].value, above.get(path), path) for path in links):
                cells = above | cells
            outer_keys = [self._key(self.innermost[:depth]) for depth in range(1, len(self.innermost))]
            above = {path: cell for path, cell in cells.items() if path in self.links or path in outer_keys}
            try:
                self._join(cells, Place(self.table.document.file, *start))
            except ComplianceError as error:
                self.table.document.refuse(error)

    def _key(self, members: FieldPath) -> FieldPath:
        """The path of the field that tells a list's members apart."""
        return (*members, self.shape.at(members).schema.get("x-key", ""))

    def _normaliser(self) -> Normaliser:
        return Normaliser(RawRecord(self.table.document, None, (1, 1), {}), self.order)

    def _comparable(self, value: Any, path: FieldPath) -> Any:
        """A value in a form that is the same however it was spelt."""
        if isinstance(value, dict | list):
            return None
        if (value, path) not in self.comparables:
            plain = self._normaliser().value(value, self.shape.at(path))
            self.comparables[value, path] = fold(plain) if isinstance(plain, str) else plain
        return self.comparables[value, path]

    def _same(self, value: Any, cell: Cell | None, path: FieldPath) -> bool:
        return cell is not None and self._comparable(value, path) == self._comparable(cell.value, path)

    def _owner(self, cells: dict[FieldPath, Cell], place: Place) -> RawRecord:
        """The one record that a row belongs to."""
        given = tuple(path for path in self.links if path in cells)
        if given not in self.owners:
            self.owners[given] = {}
            for record in self.table.document.records:
                values = tuple(self._comparable(record.data.get(path[0]), path) for path in given)
                self.owners[given].setdefault(values, []).append(record)
        found = self.owners[given].get(tuple(self._comparable(cells[path].value, path) for path in given), [])
        if len(found) != 1:
            for path in given:  # a date that reads two ways matches nothing, and is the real cause
                normaliser = self._normaliser()
                normaliser.value(cells[path].value, self.shape.at(path), path)
                if normaliser.faults:
                    raise ComplianceError(normaliser.faults[0].text, Place(place.file, *cells[path].position))
            raise ComplianceError(_OWNERS.fill(count=len(found), keys=", ".join(str(p[0]) for p in self.links)), place)
        return found[0]

    def _join(self, cells: dict[FieldPath, Cell], place: Place) -> None:
        """Go down from the row's record to the innermost list, and put the row's cells in a member of each list."""
        record = self._owner(cells, place)
        holder = record.data
        path: FieldPath = ()
        for depth, name in enumerate(self.innermost, 1):
            field = self.innermost[:depth]
            path = (*path, name)
            if self.shape.at(field).kind == "object":  # a group of fields that holds the list
                if not isinstance(holder.get(name), dict):
                    put(record, path, Cell({}, place[1:]))
                holder = holder[name]
                continue
            members = holder.get(name, [])
            index = self._matching_member(members, field, cells, place)
            is_outer = depth < len(self.innermost)
            if index is None:
                if self.refers and is_outer:
                    self._check_may_add(record, path, members, self._key(field), cells, place)
                index = len(members)
            own = {column: cell for column, cell in cells.items() if column[:-1] == field}
            if not own and not is_outer:
                return
            path = (*path, index)
            put(record, path, Cell({}, place[1:]))
            holder = holder[name][index]
            for column, cell in own.items():
                key = column[-1]
                if key in holder and not self._same(holder[key], cell, column):
                    text = _CONFLICT.fill(key=key, value=quoted(cell.value), earlier=quoted(holder[key]))
                    raise ComplianceError(text, Place(place.file, *cell.position))
                put(record, (*path, key), cell)

    def _matching_member(
        self, members: list[Any], field: FieldPath, cells: dict[FieldPath, Cell], place: Place
    ) -> int | None:
        """The index of the member of a list that has the row's key, or None if the row is for a new member."""
        if field == self.innermost and not self.extends:
            return None
        name = field[-1]
        key = self._key(field)
        most = self.shape.at(field).schema.get("maxItems", _MOST_MEMBERS)
        if len(members) > most:
            raise ComplianceError(TOO_MANY.fill(field=name, count=len(members), most=most), place)
        matches = [i for i, member in enumerate(members) if self._same(member.get(key[-1]), cells.get(key), key)]
        if len(matches) > 1 or (self.extends and not matches):
            value = quoted(cells[key].value if key in cells else "")
            raise ComplianceError(_MEMBERS.fill(list=name, key=key[-1], value=value, count=len(matches)), place)
        return matches[0] if matches else None

    def _check_may_add(
        self,
        record: RawRecord,
        path: FieldPath,
        members: list[Any],
        key: FieldPath,
        cells: dict[FieldPath, Cell],
        place: Place,
    ) -> None:
        """A sheet that refers to a list's members may add to that list only if no earlier sheet gave it any."""
        if not members:
            self.begun.add((record, path))
        elif (record, path) not in self.begun:
            named = cells.get(key, Cell("", place[1:]))
            text = _UNLISTED.fill(list=path[-1], key=key[-1], value=quoted(named.value))
            raise ComplianceError(text, Place(place.file, *named.position))
