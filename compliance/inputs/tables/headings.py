"""Which field a column holds, from its heading: our key, or the form's item name in either language."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product

from compliance.base.text import Text, fold
from compliance.inputs.document import FieldPath, canonical
from compliance.inputs.values.numbers import converts, is_unit
from compliance.inputs.values.shape import Shape

_ITEM_NUMBER = re.compile(r"(?:(?:item|punto) )?(?:(?:i|ii|iii|iv) )?([0-9]{1,2}) (?=\D)")
_FILLER = frozenset(
    [
        "de",
        "del",
        "la",
        "el",
        "los",
        "las",
        "una",
        "un",
        "para",
        "en",
        "o",
        "or",
        "of",
        "the",
        "for",
        "in",
        "an",
        "operation",
        "operacion",
        "indicar",
    ]
)
_ABOUT_A_GROUP = re.compile(
    r"horarios?|horas|periodo|regimen|modo|servicio|funcionamiento|parametros|caracteristicas|datos|valores|durante|por"
    r"|hours|time|period|mode|service|operating|parameters|characteristics|data|values|facilities|during|by|at|[0-9]+"
)
"""Words that add nothing to a group's name, as in `Horario nocturno`."""
_POSITION = ["Coordinates", "Geographical coordinates", "Coordenadas", "Coordenadas geográficas", "Lat Lon", "Lat Long"]
_POSITION += ["Latitude Longitude", "Latitude and longitude", "Latitud Longitud", "Latitud y longitud"]
_RECORDS = Text("Records", "Fichas")
_RECORDS_AS_RELEASED = "Registros"
"""What earlier releases called that sheet in Spanish."""
_INDEXED = re.compile(r"([a-z_][a-z0-9_]*?)_([1-9][0-9]{0,3})(?:_(.+))?")


@dataclass(frozen=True)
class Sheet:
    """A worksheet that holds the members of a record's lists, one to a row."""

    title: Text
    columns: Mapping[str, str]
    """Dotted paths without indexes, and their item numbers. A path that is in no list says which record is meant."""
    extends: bool = False
    """Its rows add to members that an earlier sheet lists."""
    refers: bool = False
    """Its rows make a list inside another list's members. If an earlier sheet lists those, a row must name one."""


@dataclass(frozen=True)
class Layout:
    """How a pack's records lie in tables."""

    title: Text = _RECORDS
    sheets: Sequence[Sheet] = ()
    pairs: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """Headings of columns that hold both a latitude and a longitude."""

    @property
    def sheet_names(self) -> Sequence[str]:
        """The names by which the main sheet is known."""
        return (*self.title, _RECORDS_AS_RELEASED) if self.title == _RECORDS else self.title


@lru_cache(maxsize=4096)
def _words(heading: str) -> frozenset[str]:
    text = re.sub(r"\b(a|at) 1 km\b", "", fold(heading.replace("°", " deg ").replace("@", " at ")))
    text = text.replace("r m s", "rms")
    text = re.sub(r"\b(k|d|m) (?=(hz|w|bw|v)\b)", r"\1", text)  # "k Hz", as a change of case may leave it
    return frozenset(re.sub(r"\b(grados|degrees)\b", "deg", text).split()) - _FILLER


def _names(key: str, shape: Shape) -> list[frozenset[str]]:
    names = [key, *shape.title, *shape.schema.get("x-aliases", ())]
    return [_words(f"{name} {unit}") for name in names for unit in {"", shape.unit}]


class Headings:
    """The columns that one kind of sheet may have."""

    def __init__(self, shape: Shape, layout: Layout, sheet: Sheet | None = None) -> None:
        self.shape, self.sheet = shape, sheet
        self.items: dict[FieldPath, str] = (
            {tuple(path.split(".")): n for path, n in sheet.columns.items()} if sheet else {}
        )
        self.items = self.items or {path: shape.at(path).item.rpartition(".")[2] for path in shape.leaves()}
        self.keys = {str(path[-1]) if sheet else "_".join(map(str, path)): path for path in self.items}
        self._pairs: dict[frozenset[str], tuple[FieldPath, FieldPath]] = {}
        if not sheet:
            self._pairs = {_words(name): ((first,), (second,)) for name, (first, second) in layout.pairs.items()}
        self._groups: set[frozenset[str]] = set()
        self._known: dict[str, bool] = {}
        self._full: dict[frozenset[str], list[FieldPath]] = defaultdict(list)
        self._bare: dict[frozenset[str], list[FieldPath]] = defaultdict(list)
        for path in self.items:
            levels = [_names(str(path[n]), shape.at(path[: n + 1])) for n in range(len(path))]
            for words in {frozenset().union(*names) for names in product(*(levels[-1:] if sheet else levels))}:
                self._full[words].append(path)
            for words in set(levels[-1]):
                self._bare[words].append(path)
            groups = [] if sheet else levels[:-1]
            self._groups.update(*groups)
            longitude = (*path[:-1], "longitude")
            if path[-1] == "latitude" and longitude in self.items:
                for names in product(*groups, map(_words, _POSITION)):
                    self._pairs.setdefault(frozenset().union(*names), (path, longitude))
        self._units = sorted({shape.at(path).unit for path in self.items})
        self._vocabulary = frozenset().union(*self._full, *self._pairs, *map(_words, shape.fields))

    def label(self, path: FieldPath, language: str) -> str:
        """The heading that we write."""
        shapes = [self.shape.at(path[: n + 1]) for n in range(len(path))]
        title = " – ".join(shape.title.say(language) for shape in (shapes[-1:] if self.sheet else shapes))
        unit = f" ({shapes[-1].unit})" if shapes[-1].unit else ""
        return f"{self.items[path]} {title}{unit}".strip()

    def pair(self, heading: str) -> tuple[FieldPath, FieldPath] | None:
        """The latitude and the longitude, if a heading stands for both."""
        return self._pairs.get(_words(_ITEM_NUMBER.sub("", fold(heading), count=1)))

    def knows(self, cell: object) -> bool:
        """Whether a cell is a heading. It is asked of many that are not, so it turns those away cheaply."""
        if not isinstance(cell, str) or len(cell) > 300:
            return False
        if cell not in self._known:
            words = _words(cell)
            likely = not words.isdisjoint(self._vocabulary) and len(words - self._vocabulary) < 8
            self._known[cell] = likely and bool(self.candidates(cell) or self.pair(cell))
        return self._known[cell]

    def group(self, text: str) -> str:
        """The name of a group of fields, such as the night's, if that is all that a text says; or nothing."""
        if len(text) > 100 or is_unit(text) or _words(text) in self._full:
            return ""
        words = {word for word in _words(text) if not _ABOUT_A_GROUP.fullmatch(word)}
        for name in (frozenset(words), frozenset(word.removesuffix("s") for word in words)):
            if name in self._groups:
                return " ".join(sorted(name))
        return ""

    def candidates(self, heading: str) -> list[FieldPath]:
        """The fields that a heading may mean."""
        if len(heading) > 300:
            return []
        return self._named(heading) or self._in_other_unit(heading)[0]

    def other_unit(self, heading: str) -> str:
        """The unit that a heading names in place of its field's own, as `Distance (m)` does; or nothing."""
        return "" if self._named(heading) else self._in_other_unit(heading)[1]

    def _in_other_unit(self, heading: str) -> tuple[list[FieldPath], str]:
        words = fold(heading).split()
        for size in (2, 1):  # mV/m is two words
            name, unit = " ".join(words[:-size]), " ".join(words[-size:])
            if not is_unit(unit):
                continue
            # A field's name may have its unit in it, as `Power in kW` has.
            names = [name, *(f"{name} {own}" for own in self._units if converts(unit, own))]
            meanings = dict.fromkeys(path for wording in names for path in self._named(wording))
            paths = [path for path in meanings if converts(unit, self.shape.at(path).unit)]
            # `distance_km (m)` names two units, and we do not choose between them.
            if paths and not _words(self.shape.at(paths[0]).unit) <= _words(name):
                return paths, unit
        return [], ""

    def _named(self, heading: str) -> list[FieldPath]:
        if path := self.keys.get(canonical(heading)) or self._indexed(canonical(heading), self.shape):
            return [path]
        number = _ITEM_NUMBER.match(fold(heading))
        words = _words(heading) - _words(number[0] if number else "")
        found = self._full.get(words) or self._bare.get(words, [])
        numbered = [path for path in found if number and self.items[path].lstrip("0") == number[1].lstrip("0")]
        return numbered or found

    def _indexed(self, key: str, shape: Shape) -> FieldPath | None:
        """`antennas_1_towers_2_phase_deg`, by which one row can hold a record's lists."""
        if self.sheet:
            return None
        if match := _INDEXED.fullmatch(key):
            for name, group in shape.fields.items():
                if (
                    group.fields
                    and key.startswith(f"{name}_")
                    and (inner := self._indexed(key[len(name) + 1 :], group))
                ):
                    return (name, *inner)
            member = shape.fields[match[1]].member if match[1] in shape.fields else None
            if member is None or bool(match[3]) != (member.kind == "object"):
                return None
            rest = self._indexed(match[3], member) if match[3] else ()
            return None if rest is None else (match[1], int(match[2]) - 1, *rest)
        if shape is self.shape:
            return None
        return next((path for path in shape.leaves() if "_".join(path) == key), None)
