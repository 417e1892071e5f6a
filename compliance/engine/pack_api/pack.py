"""A rule pack: a kind of record, the rule files that judge it, and the Python that measures for them."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from pydantic import BaseModel

from compliance.base.aliases import with_aliases, with_keyword_aliases
from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import RULES
from compliance.base.text import Text
from compliance.engine.config.options import Options, PackOption
from compliance.engine.context import Run, RunContext
from compliance.engine.pack_api.record_models import schema_of
from compliance.engine.report import FIRST_LABELS
from compliance.engine.rule_files import source_of, sources_in
from compliance.inputs.document import Document
from compliance.inputs.tables.headings import Layout
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.values.schema import Schema
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import RuleSet, Vocabulary

if TYPE_CHECKING:
    from compliance.engine.pack_api.exhibits import Exhibits, Form
    from compliance.engine.pack_api.workbench import Workbench

RULE_SETS_KEPT = 4
NO_USE = Text("The pack {pack} has no use for '{name}'.", "El paquete {pack} no utiliza '{name}'.")
_NO_RULES = Text("There are no rules for {pack} here.", "Aquí no hay reglas de {pack}.")


@with_aliases(world="context", law="rule_set")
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
    context: Callable[[Run], RunContext]
    schema_file: Path | None = None
    """As written by `file_schema_of`. Without it the schema is made from the model at each start."""
    uses: frozenset[str] = frozenset()
    """Whether `register` and `audit` mean something to it. If not, they are refused."""
    layout: Layout = field(default_factory=Layout)
    importers: Sequence[Callable[[Run, Document], bool]] = ()
    """Readers of other formats. Each fills the document and returns True if the text is in its format."""
    starter: Callable[[Any, str | None], Mapping[str, Any]] | None = None
    """From the context and a name that the user gave, the values that `init` fills in."""
    exhibits: Callable[[Any, Sequence[Outcome]], "Exhibits"] | None = None
    """From the context and every outcome, the map, charts and tables of the HTML and GeoJSON reports."""
    form: Callable[[Any, Any], "Form"] | None = None
    """From the context and a subject, the form that `notice` prints."""
    options: Sequence[PackOption] = ()
    audited: str | None = None
    """The option that names what `audit` looks at."""
    commands: Mapping[str, str] = field(default_factory=dict)
    """Its own click commands, as `{"suggest power": "module:attribute"}`. Each is imported only to be used."""
    labels: Sequence[str] = FIRST_LABELS
    """The definitions, of one subject each, whose values stand beside a record's verdict."""
    manifest: Path | None = None
    """The fingerprints of its rules as shipped. Without it, `--rules` is compared with the pack's own folder."""
    workbench: Callable[[], "Workbench"] | None = None
    """What it adds to the page of `serve`. Only that command calls this."""
    spanish_help: Callable[[], Mapping[str, str]] = dict
    """For help that is given as plain strings, and not as `Text`: the Spanish of each paragraph, by the English."""
    starter_option: PackOption | None = None
    """The option of `init` whose value is given to `starter`."""
    summaries: Mapping[str, Text] = field(default_factory=dict)
    """By a common command's name, such as `notice`, the first paragraph of its help in this pack's words."""
    workbook_name: str = "notification.xlsx"
    """The file for a workbook of records that the user did not name."""
    hints: RecordHints | None = None
    """What its records look like in a sheet or a file that cannot be read."""
    functions: Mapping[str, str] = field(default_factory=dict)
    """Internal: what stands behind `compliance.status` and its like, by name, as `module:attribute`."""
    _rule_sets: dict[tuple[object, ...], RuleSet] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def schema(self) -> Schema:
        return Schema.in_file(self.schema_file) if self.schema_file else Schema(schema_of(self.model))

    @cached_property
    def hints_with_keys(self) -> RecordHints:
        return replace(self.hints or RecordHints(), keys=frozenset(self.schema.shape.fields))

    @cached_property
    def shipped(self) -> dict[str, Any]:
        """What its manifest holds."""
        return json.loads(self.manifest.read_bytes()) if self.manifest and self.manifest.exists() else {}

    def rules_folder(self, stand_in: str | None = None) -> Path:
        """`stand_in` is the value of `--rules`: a folder of packs' folders, or of this pack's files.

        It may also be a file of overrides, which changes the pack's own folder of rules without replacing it.
        """
        if stand_in is None or Path(stand_in).is_file():
            return self.rules
        return Path(stand_in, self.name) if Path(stand_in, self.name).is_dir() else Path(stand_in)

    @with_keyword_aliases(law="rule_set")
    def start(self, options: Options, rule_set: RuleSet | None = None) -> Run:
        """A run with no records yet."""
        own = dict.fromkeys(option.name for option in self.options) | dict(options.pack_options)
        options = replace(options, pack=self.name, pack_options=own)
        return Run(options, rule_set or self.rule_set(options.rules), self.rules_folder(options.rules), self.rule_set)

    def rule_set(self, stand_in: str | None = None, *, only_to_judge: bool = False) -> RuleSet:
        """`only_to_judge` lets this program's own rules, if they are as shipped, be compiled on demand."""
        folder = self.rules_folder(stand_in)
        sources = sources_in(folder, Path(stand_in) if stand_in and folder.parent == Path(stand_in) else None)
        overrides = source_of(Path(stand_in)) if stand_in and Path(stand_in).is_file() else None
        # Another package's manifest may have been made with another release, so it does not show that its files load.
        sound_digest = self.shipped.get("digest") if only_to_judge and self.rules.parent == RULES else None
        key = (*sources, overrides, sound_digest)
        rule_set = self._rule_sets.get(key) or RuleSet(list(sources), self.vocabulary, overrides, None, sound_digest)
        if not any(rule.checks for rule in rule_set.rules.values()):
            raise ComplianceError(_NO_RULES.fill(pack=self.name), Place(str(folder)))
        if len(self._rule_sets) > RULE_SETS_KEPT:
            self._rule_sets.clear()
        self._rule_sets[key] = rule_set
        return rule_set


class Catalogue(Protocol):
    """What is installed, as the engine needs to know it: the packs, and the names of the report formats."""

    default: str
    report_formats: Sequence[str]

    def names(self) -> Sequence[str]: ...

    def find(self, name: str) -> Pack: ...
