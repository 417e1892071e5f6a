"""Which field each column holds, from a heading that may take several rows."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, islice

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, fold, nearest, quoted
from compliance.inputs.document import FieldPath, duplicate_key
from compliance.inputs.tables.heading_rows import ROWS_OF_GROUPS, is_part_of_heading, names_coordinate, split_note
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.tables.unit_rows import (
    are_choices_of,
    coordinate_note,
    date_order,
    is_no_unit,
    lists_choices,
    says_minutes,
)
from compliance.inputs.unread.record_like import is_figure
from compliance.inputs.values.coordinates import suits_axis
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.numbers import is_unit

_ROW_NUMBER_HEADING = re.compile(r"(unnamed [0-9]+|index|indice|n|no|num|numero|nro|row|fila|id|consecutivo)?")
_UNKNOWN = Text("{name} is not a known column. {hint}", "{name} no es una columna conocida. {hint}")
_IN_UNIT = Text(
    "That column is in {unit}: convert any values that are not.",
    "Esa columna va en {unit}: convierta los valores que estén en otra unidad.",
)
_UNCLEAR = Text(
    "The column {name} could be {keys}. Use one of these as its heading.",
    "La columna {name} puede ser {keys}. Use uno de estos como encabezado.",
)
_OTHER_AXIS = Text(
    "The column {name} is marked with a hemisphere of the other coordinate. Are latitude and longitude swapped?",
    "La columna {name} lleva un hemisferio de la otra coordenada. ¿Cambió latitud por longitud?",
)
_NOT_A_UNIT = Text(
    "This row gives the columns' units, but {value} is not understood here. Write the unit, or empty the cell.",
    "Esta fila da las unidades de las columnas, pero aquí no se entiende {value}. Escriba la unidad o vacíe la celda.",
)
_UNKNOWN_GROUP = Text("{group} does not say which it is.", "{group} no indica cuál es.")


class _HeadingRow:
    """One row of a heading. As a merged cell would, a text stands over the columns up to the next text."""

    def __init__(self, row: Row) -> None:
        self.texts = {index: str(cell)[:400] for index, cell in row.cells.items()}
        self.starts = sorted(self.texts)

    def clear(self, index: int) -> None:
        """Drop a text that is no part of its column's heading. The text before it still ends there."""
        del self.texts[index]

    def over(self, index: int) -> str:
        """The text over a column. A unit stands over its own column only."""
        if index in self.texts:
            return self.texts[index]
        before = bisect_right(self.starts, index)
        text = self.texts.get(self.starts[before - 1], "") if before else ""
        return "" if is_unit(text) else text


@dataclass
class Columns:
    paths: dict[int, list[FieldPath]] = field(default_factory=dict)
    """One path, or two where a column holds both coordinates."""
    units: dict[int, str] = field(default_factory=dict)
    """A unit that a heading names in place of its field's own."""
    hemispheres: dict[int, str] = field(default_factory=dict)
    """The first letters of those that a row of units names for a column of coordinates."""
    in_minutes: set[int] = field(default_factory=set)
    """The columns over which a heading says that angles are in degrees and minutes."""
    date_orders: dict[int, DateOrder] = field(default_factory=dict)
    """Those that a row of units states."""
    first: int = 0
    """The first column that has a field. A column before it may number the rows."""


class ColumnFinder:
    def __init__(
        self, headings: Headings, above: Sequence[Row], heading_rows: Sequence[Row], place: Callable[[int, int], Place]
    ) -> None:
        """`heading_rows` are the headings and subheadings; `above` are the titles and names of groups before them."""
        self.headings = headings
        self.heading_rows = heading_rows
        self.place = place
        self.above = [_HeadingRow(row) for row in above]
        self.levels = [*self.above[-ROWS_OF_GROUPS:], *map(_HeadingRow, heading_rows)]
        """The rows that may hold part of a column's heading, from the top down."""
        self.columns = Columns()
        self.names: dict[int, str] = {}
        self.meanings: dict[int, list[FieldPath]] = {}
        """By column, the fields that its heading could mean."""

    def find(self, first_row: Row | None) -> Columns:
        self._find_minutes()
        layouts = self._take_layouts()
        self._take_notes()
        for index in sorted({index for level in self.levels for index in level.texts}):
            self._identify(index)
        self._choose_meanings(first_row)
        self._refuse_duplicates()
        self._check_hemispheres()
        self._check_layouts(layouts)
        self.columns.first = min(self.columns.paths, default=0)
        return self.columns

    def _find_minutes(self) -> None:
        indexes = {index for level in self.levels for index in level.texts}
        for level in self.levels:
            if texts := set(filter(says_minutes, level.texts.values())):
                self.columns.in_minutes |= {index for index in indexes if level.over(index) in texts}

    def _take_layouts(self) -> list[tuple[Row, int]]:
        """Take the likes of `dd/mm/yyyy` and `A/B` out of a row of units. Raises at a cell that is not understood."""
        layouts = []
        levels = self.levels[len(self.levels) - len(self.heading_rows) + 1 :]
        for row, level in zip(self.heading_rows[1:], levels, strict=True):
            for index, text in row.own.items():
                if not is_part_of_heading(text, self.headings):
                    raise self._not_a_unit(row, index)
                is_other = is_unit(text) or is_no_unit(text) or self.headings.knows(text) or self.headings.group(text)
                if is_other or (coordinate_note(text) is not None and self._is_under_coordinate(index)):
                    continue
                if date_order(text) or lists_choices(text):
                    layouts.append((row, index))
                    level.clear(index)
        return layouts

    def _check_layouts(self, layouts: list[tuple[Row, int]]) -> None:
        for row, index in layouts:
            shapes = [self.headings.shape.at(path) for path in self.columns.paths.get(index, ())]
            order = date_order(row.cells[index])
            if order and any(shape.kind == "date" for shape in shapes):
                self.columns.date_orders[index] = order
            elif not any(are_choices_of(row.cells[index], shape) for shape in shapes):
                raise self._not_a_unit(row, index)

    def _not_a_unit(self, row: Row, index: int) -> ComplianceError:
        return ComplianceError(_NOT_A_UNIT.fill(value=quoted(row.cells[index])), self.place(row.line, index))

    def _take_notes(self) -> None:
        """Take out of the headings the dashes of a row of units, and what it or a heading says of coordinates."""
        for level in self.levels[-len(self.heading_rows) :]:
            for index, text in level.texts.items():
                if split := split_note(text, self.headings):
                    level.texts[index], sides = split
                    self.columns.hemispheres[index] = self.columns.hemispheres.get(index, "") + sides
        for level in self.levels[len(self.levels) - len(self.heading_rows) + 1 :]:
            for index in [index for index, text in level.texts.items() if is_no_unit(text)]:
                level.clear(index)
        for level in self.levels:
            for index, text in list(level.texts.items()):
                letters = coordinate_note(text)
                if letters is not None and self._is_under_coordinate(index):
                    self.columns.hemispheres[index] = self.columns.hemispheres.get(index, "") + letters
                    level.clear(index)

    def _is_under_coordinate(self, index: int) -> bool:
        texts = [level.over(index) for level in self.levels]
        return any(names_coordinate(text, self.headings) or split_note(text, self.headings) for text in texts)

    def _check_hemispheres(self) -> None:
        for index, letters in self.columns.hemispheres.items():
            axes = [self.headings.shape.at(path).kind for path in self.columns.paths.get(index, ())]
            if not letters or any(suits_axis(letters, axis) for axis in axes):
                continue
            if axes:
                raise ComplianceError(_OTHER_AXIS.fill(name=quoted(self.names[index])), self._place(index))
            raise self._unknown(index, letters.upper())

    def _choose_meanings(self, first_row: Row | None) -> None:
        """Give each column one field. Columns whose heading could mean several are told apart by their order."""
        ambiguous: dict[tuple[FieldPath, ...], list[int]] = {}
        for index, paths in self.meanings.items():
            if len(paths) == 1:
                self.columns.paths[index] = paths
            else:
                depth = min(map(len, paths))  # a bare heading means the record's own field, not a nested one
                shallowest = tuple(path for path in paths if len(path) == depth)
                meanings = shallowest if len(shallowest) > 1 else tuple(paths)
                ambiguous.setdefault(meanings, []).append(index)
        unambiguous = dict(self.columns.paths)
        for meanings, indexes in ambiguous.items():
            self._take_in_order(meanings, indexes, first_row)
        for meanings, indexes in ambiguous.items():
            if not (_in_order(meanings, unambiguous) and _in_order(meanings, self.columns.paths)):
                raise self._unclear(indexes[0])

    def _refuse_duplicates(self) -> None:
        taken: set[FieldPath] = set()
        for index, paths in sorted(self.columns.paths.items()):
            if taken.intersection(paths):
                raise duplicate_key(self.names[index], self._place(index))
            taken.update(paths)
        for index, paths in self.columns.paths.items():
            if any(path[:-1] in taken for path in paths):  # a list in one cell, and its members in others
                raise duplicate_key(self.names[index], self._place(index))

    def _place(self, index: int) -> Place:
        row = next((row for row in reversed(self.heading_rows) if index in row.own), self.heading_rows[0])
        return self.place(row.line, index)

    def _identify(self, index: int) -> None:
        """Find the fields that a column's heading could mean. Raises if it has a heading that is not known."""
        lowest = max(depth for depth, level in enumerate(self.levels) if index in level.texts)
        name = self.levels[lowest].texts[index]
        self.names[index] = name
        own_levels = zip(self.heading_rows, self.levels[-len(self.heading_rows) :], strict=True)
        own_rows = [row for row, level in own_levels if index in level.texts]
        if not own_rows and lowest < len(self.levels) - len(self.heading_rows) - 1:
            return  # only a title, well above the headings, is in this column
        if own_rows and all(index in row.copies for row in own_rows) and self._repeats_left(index):
            return
        groups = [level.over(index) for level in reversed(self.levels[:lowest])]
        for heading in self._wordings(name, [group for group in dict.fromkeys(groups) if group not in ("", name)]):
            if pair := self.headings.pair(heading):
                if own_rows or not self.columns.paths:
                    self.columns.paths[index] = list(pair)
                return
            if paths := self.headings.candidates(heading):
                # A word above a column with no heading serves as its heading, unless another column has that field.
                if own_rows or not self._has_own_column(paths):
                    self.meanings[index] = paths
                    if unit := self.headings.other_unit(heading):
                        self.columns.units[index] = unit
                return
        numbers_rows = not self.meanings and not self.columns.paths and _ROW_NUMBER_HEADING.fullmatch(fold(name))
        if own_rows and not numbers_rows:
            raise self._unknown(index, " ".join(dict.fromkeys(str(row.cells[index]) for row in own_rows)))

    def _unknown(self, index: int, name: str) -> ComplianceError:
        hint = did_you_mean(name, self.headings.keys)
        guess = nearest(name, self.headings.keys)
        if guess and (unit := self.headings.shape.at(self.headings.keys[guess]).unit):
            hint = hint.then(_IN_UNIT.fill(unit=unit))
        return ComplianceError(_UNKNOWN.fill(name=quoted(name), hint=hint), self._place(index))

    def _has_own_column(self, paths: list[FieldPath]) -> bool:
        cells = islice(self.heading_rows[0].cells.values(), 200)
        return any(self.headings.knows(cell) and self.headings.candidates(cell) == paths for cell in cells)

    def _repeats_left(self, index: int) -> bool:
        """Whether a column is only the right-hand part of a heading that is merged across."""
        levels = self.levels[-len(self.heading_rows) - 1 :]
        return all(level.over(index) == level.over(index - 1) for level in levels)

    def _wordings(self, name: str, groups: list[str]) -> Iterator[str]:
        """The ways to put a column's texts together as one heading, the fullest first."""
        name, *groups = (self.headings.group(text) or text for text in (name, *groups))
        for size in range(len(groups), 0, -1):
            for chosen in combinations(groups, size):
                yield " ".join([name, *chosen])
                yield " ".join([*chosen, name])
        yield name

    def _take_in_order(self, meanings: Sequence[FieldPath], indexes: list[int], first_row: Row | None) -> None:
        """Match columns with one heading to its meanings in the form's order, as where it repeats for day and night.

        That is safe only if there are as many columns as meanings, and nothing else tells the columns apart:
        a word that we do not know may say the opposite.
        """
        if len(indexes) != len(meanings):
            raise self._unclear(indexes[0])
        levels = [*self.above, *self.levels]
        if first_row and not any(map(is_figure, first_row.cells.values())):
            levels.append(_HeadingRow(first_row))
        for level in levels:
            texts = [level.over(index) for index in indexes]
            words = [text for text in texts if text and not is_figure(text) and not self.headings.knows(text)]
            if len(set(texts)) > 1 and words:
                raise self._unclear(indexes[0], _UNKNOWN_GROUP.fill(group=quoted(words[0])))
            numbers = [float(text) for text in texts if re.fullmatch(r"[0-9]{1,2}(\.0)?", text)]
            if numbers != sorted(numbers):  # the form's item numbers, with the night first
                raise self._unclear(indexes[0])
        for index, path in zip(indexes, meanings, strict=True):
            self.columns.paths[index] = [path]

    def _unclear(self, index: int, more: Text = Text("", "")) -> ComplianceError:
        keys = " / ".join("_".join(map(str, path)) for path in self.meanings[index])
        return ComplianceError(_UNCLEAR.fill(name=quoted(self.names[index]), keys=keys).then(more), self._place(index))


def _in_order(meanings: Sequence[FieldPath], paths: dict[int, list[FieldPath]]) -> bool:
    """Whether the columns of the groups that some fields belong to begin in the order of those fields."""
    starts: dict[FieldPath, int] = {}
    for index in sorted(paths):
        starts.setdefault(paths[index][0][:-1], index)
    found = [starts[path[:-1]] for path in meanings if path[:-1] in starts]
    return found == sorted(found)
