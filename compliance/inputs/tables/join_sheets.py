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
    "Esta fila debe corresponder a un solo registro de la primera hoja y corresponde a {count}. Revise: {keys}.",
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


class Joiner:
    """Puts each row of a list's sheet into its record. As on paper, a blank name or key means 'as above'."""

    def __init__(self, table: Table, order: DateOrder | None) -> None:
        self.table, self.shape, self.order = table, table.headings.shape, order
        self.links = [path for path in table.headings.items if len(path) == 1]
        self.innermost = max((path[:-1] for path in table.headings.items), key=len)
        self.owners: dict[tuple[FieldPath, ...], dict[tuple[Any, ...], list[RawRecord]]] = {}
        self.meanings: dict[tuple[Any, FieldPath], Any] = {}
        self.begun: set[tuple[RawRecord, FieldPath]] = set()
        """The lists that no earlier sheet has members for."""

    def read(self) -> None:
        above: dict[FieldPath, Cell] = {}
        for start, cells in self.table.entries():
            if all(self._same(cell.value, above.get(p), p) for p, cell in cells.items() if p in self.links):
                cells = above | cells
            outer_keys = [self._key(self.innermost[:depth]) for depth in range(1, len(self.innermost))]
            above = {path: cell for path, cell in cells.items() if path in self.links or path in outer_keys}
            try:
                self._join(cells, Place(self.table.document.file, *start))
            except ComplianceError as error:
                self.table.document.refuse(error)

    def _key(self, members: FieldPath) -> FieldPath:
        return (*members, self.shape.at(members).schema.get("x-key", ""))

    def _normaliser(self) -> Normaliser:
        return Normaliser(RawRecord(self.table.document, None, (1, 1), {}), self.order)

    def _meaning(self, value: Any, path: FieldPath) -> Any:
        if isinstance(value, dict | list):
            return None
        if (value, path) not in self.meanings:
            plain = self._normaliser().value(value, self.shape.at(path))
            self.meanings[value, path] = fold(plain) if isinstance(plain, str) else plain
        return self.meanings[value, path]

    def _same(self, value: Any, cell: Cell | None, path: FieldPath) -> bool:
        return cell is not None and self._meaning(value, path) == self._meaning(cell.value, path)

    def _owner(self, cells: dict[FieldPath, Cell], place: Place) -> RawRecord:
        given = tuple(path for path in self.links if path in cells)
        if given not in self.owners:
            index = self.owners[given] = {}
            for record in self.table.document.records:
                index.setdefault(tuple(self._meaning(record.data.get(p[0]), p) for p in given), []).append(record)
        found = self.owners[given].get(tuple(self._meaning(cells[path].value, path) for path in given), [])
        if len(found) != 1:
            for path in given:  # a date that reads two ways matches nothing, and is the real cause
                normaliser = self._normaliser()
                normaliser.value(cells[path].value, self.shape.at(path), path)
                if normaliser.faults:
                    raise ComplianceError(normaliser.faults[0].text, Place(place.file, *cells[path].position))
            raise ComplianceError(_OWNERS.fill(count=len(found), keys=", ".join(str(p[0]) for p in self.links)), place)
        return found[0]

    def _join(self, cells: dict[FieldPath, Cell], place: Place) -> None:
        record = self._owner(cells, place)
        extends = bool(self.table.headings.sheet and self.table.headings.sheet.extends)
        refers = bool(self.table.headings.sheet and self.table.headings.sheet.refers)
        holder, path = record.data, tuple[str | int, ...]()
        for depth, name in enumerate(self.innermost, 1):
            if self.shape.at(self.innermost[:depth]).kind == "object":  # a group of fields that holds the list
                path = (*path, name)
                if not isinstance(holder.get(name), dict):
                    put(record, path, Cell({}, place[1:]))
                holder = holder[name]
                continue
            key, members = self._key(self.innermost[:depth]), holder.get(name, [])
            most = self.shape.at(key[:-1]).schema.get("maxItems", _MOST_MEMBERS)
            if len(members) > most and (extends or depth < len(self.innermost)):
                raise ComplianceError(TOO_MANY.fill(field=name, count=len(members), most=most), place)
            candidates = members if extends or depth < len(self.innermost) else []
            alike = [i for i, member in enumerate(candidates) if self._same(member.get(key[-1]), cells.get(key), key)]
            if len(alike) > 1 or (extends and not alike):
                value = quoted(cells[key].value if key in cells else "")
                raise ComplianceError(_MEMBERS.fill(list=name, key=key[-1], value=value, count=len(alike)), place)
            if refers and not alike and depth < len(self.innermost):
                if not members:
                    self.begun.add((record, (*path, name)))
                elif (record, (*path, name)) not in self.begun:
                    named = cells.get(key, Cell("", place[1:]))
                    text = _UNLISTED.fill(list=name, key=key[-1], value=quoted(named.value))
                    raise ComplianceError(text, Place(place.file, *named.position))
            index = alike[0] if alike else len(members)
            own = {column: cell for column, cell in cells.items() if column[:-1] == key[:-1]}
            if not own and depth == len(self.innermost):
                return
            path = (*path, name, index)
            put(record, path, Cell({}, place[1:]))
            holder = holder[name][index]
            for column, cell in own.items():
                if column[-1] in holder and not self._same(holder[column[-1]], cell, column):
                    text = _CONFLICT.fill(key=column[-1], value=quoted(cell.value), earlier=quoted(holder[column[-1]]))
                    raise ComplianceError(text, Place(place.file, *cell.position))
                put(record, (*path, column[-1]), cell)
