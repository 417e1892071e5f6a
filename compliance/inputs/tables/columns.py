"""Which field each column holds, from a heading that may take several rows."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, islice

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, fold, nearest, quoted
from compliance.inputs.document import FieldPath, duplicate_key
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.unread.record_like import is_figure
from compliance.inputs.values.numbers import is_unit

HEADINGS_WITHIN_ROWS = 60
ROWS_OF_GROUPS = 3

_GIVE_UP_AFTER = 12
_INDEX = re.compile(r"(unnamed [0-9]+|index|indice|n|no|num|numero|nro|row|fila|id|consecutivo)?")
_UNKNOWN = Text("{name} is not a known column. {hint}", "{name} no es una columna conocida. {hint}")
_IN_UNIT = Text(
    "That column is in {unit}: convert any values that are not.",
    "Esa columna va en {unit}: convierta los valores que estén en otra unidad.",
)
_UNCLEAR = Text(
    "The column {name} could be {keys}. Use one of these as its heading.",
    "La columna {name} puede ser {keys}. Use uno de estos como encabezado.",
)
_UNKNOWN_GROUP = Text("{group} does not say which it is.", "{group} no indica cuál es.")


def count_known(row: Row, headings: Headings) -> int:
    known = 0
    for seen, cell in enumerate(islice(row.cells.values(), 200)):
        if seen - 2 * known > _GIVE_UP_AFTER:
            break
        known += headings.knows(cell)
    return known


def find_headings(rows: Sequence[Row], headings: Headings) -> tuple[int, int]:
    """How many headings the likeliest heading row has, and its index."""
    best, best_index = 0, 0
    for index, row in enumerate(rows[:HEADINGS_WITHIN_ROWS]):
        # A title that is merged across the sheet is not many headings.
        known = count_known(row, headings) if len(set(row.cells.values())) > 1 else 0
        if known > best:
            best, best_index = known, index
        if known > 5 and known > len(row.cells) / 2:
            break
    return (best, best_index) if best > 1 else (0, 0)


def is_heading_row(row: Row, headings: Headings) -> bool:
    """Among rows of records: the headings again, as where two files were joined."""
    if not any(map(headings.knows, islice(row.cells.values(), 2))):
        return False
    known = count_known(row, headings)
    return known > max(1, min(len(row.cells), 200) / 2) and not any(map(is_figure, row.cells.values()))


def is_subheading_row(row: Row, headings: Headings) -> bool:
    """Under a heading row: nothing but more headings, names of groups, and units."""
    cells = list(row.own.values())
    if not all(isinstance(cell, str) for cell in cells) or max(map(len, cells), default=0) < 2:  # a radial named W
        return False
    return all(headings.knows(cell) or headings.group(cell) or is_unit(cell) for cell in cells)


class _Tier:
    """One row of a heading. As a merged cell would, a text stands over the columns up to the next text."""

    def __init__(self, row: Row) -> None:
        self.texts = {index: str(cell)[:400] for index, cell in row.cells.items()}
        self.starts = sorted(self.texts)

    def over(self, index: int) -> str:
        if index in self.texts:
            return self.texts[index]
        before = bisect_right(self.starts, index)
        text = self.texts[self.starts[before - 1]] if before else ""
        return "" if is_unit(text) else text


@dataclass
class Columns:
    paths: dict[int, list[FieldPath]] = field(default_factory=dict)
    """One path, or two where a column holds both coordinates."""
    units: dict[int, str] = field(default_factory=dict)
    """A unit that a heading names in place of its field's own."""
    first: int = 0
    """The first column that has a field. A column before it may number the rows."""


class ColumnFinder:
    def __init__(
        self, headings: Headings, above: Sequence[Row], block: Sequence[Row], place: Callable[[int, int], Place]
    ) -> None:
        """`block` is the heading row and its subheadings; `above` are the titles and names of groups before it."""
        self.headings, self.block, self.place = headings, block, place
        self.above = [_Tier(row) for row in above]
        self.tiers = [*self.above[-ROWS_OF_GROUPS:], *map(_Tier, block)]
        self.columns = Columns()
        self.names: dict[int, str] = {}
        self.meanings: dict[int, list[FieldPath]] = {}

    def find(self, first_row: Row | None) -> Columns:
        for index in sorted({index for tier in self.tiers for index in tier.texts}):
            self._name(index)
        taken: set[FieldPath] = set()
        alike: dict[tuple[FieldPath, ...], list[int]] = {}
        for index, paths in self.meanings.items():
            if len(paths) == 1:
                self.columns.paths[index] = paths
            else:
                depth = min(map(len, paths))  # a bare `RMS` is the station's own, not its reciprocal's
                own = tuple(path for path in paths if len(path) == depth)
                alike.setdefault(own if len(own) > 1 else tuple(paths), []).append(index)
        named = dict(self.columns.paths)
        for meanings, indexes in alike.items():
            self._take_in_order(meanings, indexes, first_row)
        for meanings, indexes in alike.items():
            if not (_in_order(meanings, named) and _in_order(meanings, self.columns.paths)):
                raise self._unclear(indexes[0])
        for index, paths in sorted(self.columns.paths.items()):
            if taken.intersection(paths):
                raise duplicate_key(self.names[index], self._place(index))
            taken.update(paths)
        for index, paths in self.columns.paths.items():
            if any(path[:-1] in taken for path in paths):  # a list in one cell, and its members in others
                raise duplicate_key(self.names[index], self._place(index))
        self.columns.first = min(self.columns.paths, default=0)
        return self.columns

    def _place(self, index: int) -> Place:
        row = next((row for row in reversed(self.block) if index in row.own), self.block[0])
        return self.place(row.line, index)

    def _name(self, index: int) -> None:
        lowest = max(depth for depth, tier in enumerate(self.tiers) if index in tier.texts)
        name = self.names[index] = self.tiers[lowest].texts[index]
        in_block = [row for row in self.block if index in row.cells]
        if not in_block and lowest < len(self.tiers) - len(self.block) - 1:
            return
        if in_block and all(index in row.copies for row in in_block) and self._repeats_left(index):
            return
        groups = [tier.over(index) for tier in reversed(self.tiers[:lowest])]
        for heading in self._wordings(name, [group for group in dict.fromkeys(groups) if group not in ("", name)]):
            if pair := self.headings.pair(heading):
                if in_block or not self.columns.paths:
                    self.columns.paths[index] = list(pair)
                return
            if paths := self.headings.candidates(heading):
                # Over a column with no heading, a word is its heading only if no column of the block has that field.
                if in_block or not self._block_has(paths):
                    self.meanings[index] = paths
                    if unit := self.headings.other_unit(heading):
                        self.columns.units[index] = unit
                return
        numbers_rows = not self.meanings and not self.columns.paths and _INDEX.fullmatch(fold(name))
        if in_block and not numbers_rows:
            name = " ".join(dict.fromkeys(str(row.cells[index]) for row in in_block))
            hint = did_you_mean(name, self.headings.keys)
            guess = nearest(name, self.headings.keys)
            if guess and (unit := self.headings.shape.at(self.headings.keys[guess]).unit):
                hint = hint.then(_IN_UNIT.fill(unit=unit))
            raise ComplianceError(_UNKNOWN.fill(name=quoted(name), hint=hint), self._place(index))

    def _block_has(self, paths: list[FieldPath]) -> bool:
        cells = islice(self.block[0].cells.values(), 200)
        return any(self.headings.knows(cell) and self.headings.candidates(cell) == paths for cell in cells)

    def _repeats_left(self, index: int) -> bool:
        """Whether a column is only the right-hand part of a heading that is merged across."""
        tiers = self.tiers[-len(self.block) - 1 :]
        return all(tier.over(index) == tier.over(index - 1) for tier in tiers)

    def _wordings(self, name: str, groups: list[str]) -> Iterator[str]:
        """The ways to put a column's texts together as one heading, the fullest first."""
        name, *groups = (self.headings.group(text) or text for text in (name, *groups))
        for size in range(len(groups), 0, -1):
            for chosen in combinations(groups, size):
                yield " ".join([name, *chosen])
                yield " ".join([*chosen, name])
        yield name

    def _take_in_order(self, meanings: Sequence[FieldPath], indexes: list[int], first_row: Row | None) -> None:
        """The form repeats its item names for day and night, and as many columns as meanings go in the form's order.

        That holds only if nothing else tells the columns apart: a word that we do not know may say the opposite.
        """
        if len(indexes) != len(meanings):
            raise self._unclear(indexes[0])
        tiers = [*self.above, *self.tiers]
        if first_row and not any(map(is_figure, first_row.cells.values())):
            tiers.append(_Tier(first_row))
        for tier in tiers:
            texts = [tier.over(index) for index in indexes]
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
