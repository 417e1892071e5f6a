"""A rule pack: a kind of record, the rule files that judge it, and the Python that measures for them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.exhibits import Exhibits, Form
from compliance.engine.models import schema_of
from compliance.engine.options import Options
from compliance.engine.world import Run, World
from compliance.language.checks import Outcome
from compliance.language.law import Law, Vocabulary
from compliance.language.source import Source
from compliance.reading.decoding import read_text
from compliance.reading.document import Document
from compliance.reading.headings import Layout
from compliance.reading.schema import Schema


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    title: Text
    model: type[BaseModel]
    id_field: str
    """The field that names a record in reports."""
    rules: Path
    """The folder of its rule files, with their examples in `examples/`."""
    vocabulary: Vocabulary
    world: Callable[[Run], World]
    schema_file: Path | None = None
    """As written by `file_schema_of`. Without it the schema is made from the model at each start."""
    uses: frozenset[str] = frozenset()
    """Which of `register`, `conductivity`, `plan` and `audit` mean something to it. The others are refused."""
    layout: Layout = field(default_factory=Layout)
    importers: Sequence[Callable[[Run, Document], bool]] = ()
    """Readers of other formats. Each fills the document and returns True if the text is in its format."""
    starter: Callable[[Any, str | None], Mapping[str, Any]] | None = None
    """From the world and a name that the user gave, the values that `init` fills in."""
    exhibits: Callable[[Any, Sequence[Outcome]], Exhibits] | None = None
    """From the world and every outcome, the map, charts and tables of the HTML and GeoJSON reports."""
    form: Callable[[Any, Any], Form] | None = None
    """From the world and a subject, the form that `notice` prints."""
    _laws: dict[tuple[Source, ...], Law] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def schema(self) -> Schema:
        return Schema.in_file(self.schema_file) if self.schema_file else Schema(schema_of(self.model))

    def rules_folder(self, stand_in: str | None = None) -> Path:
        """A stand-in holds either a folder for each pack, as `rules/` does, or this pack's files."""
        if stand_in is None:
            return self.rules
        return Path(stand_in, self.name) if Path(stand_in, self.name).is_dir() else Path(stand_in)

    def start(self, options: Options) -> Run:
        """A run with no records yet."""
        return Run(options, self.law(options.rules), self.rules_folder(options.rules), self.law)

    def law(self, stand_in: str | None = None) -> Law:
        folder = self.rules_folder(stand_in)
        files = sorted(str(path) for path in folder.glob("*") if path.suffix.lower() == ".rules")
        sources = tuple(Source(file, read_text(file)) for file in files)
        law = self._laws.get(sources) or Law(list(sources), self.vocabulary)
        if not any(rule.checks for rule in law.rules.values()):
            text = Text("There are no rules for {pack} here.", "Aquí no hay reglas de {pack}.")
            raise ComplianceError(text.fill(pack=self.name), Place(str(folder)))
        if len(self._laws) > 4:
            self._laws.clear()
        self._laws[sources] = law
        return law
