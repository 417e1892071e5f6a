"""A folder's rule files, loaded as one whole: parameters, tables, definitions, provisos and rules."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, NamedTuple, TypeVar

from compliance.base.aliases import with_aliases
from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.base.units import UNITS
from compliance.language.compiler import builtins
from compliance.language.compiler.checks import Check, Rule
from compliance.language.compiler.declarations import compile_define, compile_param, compile_table, fixed_value
from compliance.language.compiler.provisos import Proviso
from compliance.language.compiler.scope import Code, Table, Watcher
from compliance.language.language_1 import Versions, inferred_tags, name_in_files
from compliance.language.rule_values import Provider, RuleValue, RuleValues, provider_of
from compliance.language.syntax.nodes import Node, parse
from compliance.language.syntax.source import Source
from compliance.language.types import DATE, NUMBER, PHRASE, TEXT, TRUTH, Context, Signature, Type, quantity, type_of

_DECLARATIONS: dict[str, Callable[[Node, Node | None, "RuleSet"], Signature | Table | Code]] = {
    "param": compile_param,
    "table": compile_table,
    "define": compile_define,
}
_PLAIN_TYPES = {"truth": TRUTH, "number": NUMBER, "text": TEXT, "date": DATE, "phrase": PHRASE}
Values = TypeVar("Values", bound=RuleValues)

_OLDER_RULES = Text(
    "This command needs '{name}', which these rule files lack. They may be a copy from an earlier release. "
    "Use the shipped rules, and put your changes in a file of overrides.",
    "Esta orden necesita '{name}', que falta en estos archivos de reglas. Quizá son copia de una versión anterior. "
    "Use las reglas incluidas y ponga sus cambios en un archivo de cambios.",
)
_NEEDED = Text("The rule files must define '{name}'.", "Los archivos de reglas deben definir '{name}'.")


@with_aliases(needs="rule_values")
@dataclass(frozen=True)
class Vocabulary:
    """What a pack's Python offers to its rule files, and what it takes from them."""

    groups: Mapping[str, type]
    """The things that are judged, by the name that a check's first `for` uses."""
    functions: Sequence[Callable[..., Any]] = ()
    types: Mapping[str, Any] | None = None
    """More names for the parameters of definitions. The groups' classes go by their own."""
    rule_values: type[RuleValues] = RuleValues


class Reading(NamedTuple):
    """A choice made where the source is open, and the rules and declarations that carry it out."""

    names: list[str]
    text: Text
    node: Node


class RuleSet:
    def __init__(
        self,
        sources: list[Source],
        vocabulary: Vocabulary,
        overrides: Source | None = None,
        watcher: Watcher | None = None,
        sound_digest: str | None = None,
    ) -> None:
        """`overrides` replaces some declarations. `watcher` may wrap any compiled expression, to trace or alter it.

        `sound_digest` is that of files which are known to load with no fault and no warning. If these are those files,
        each part is compiled on demand, when a record reaches it. Such a rule set serves only to judge: it has no
        readings, and a check cannot be described or traced before it has given an outcome.
        """
        self.sources = sources
        self.vocabulary = vocabulary
        self.override_source = overrides
        self.watcher = watcher
        all_sources = [*sources, overrides] if overrides else sources
        self.digest = sha256("\0".join(source.text for source in all_sources).encode()).hexdigest()
        self.on_demand = overrides is None and self.digest == sound_digest

        self.items = parse(sources)
        override_items = parse([overrides]) if overrides else []
        self.versions = Versions(self.items + override_items, overrides)
        self.warnings = self.versions.warnings

        self.declarations: dict[str, Node] = {}
        self.overrides: dict[str, Node] = {}
        self.renamed: dict[str, str] = {}
        """For each former name of a definition, its present name."""
        self.rules: dict[str, Rule] = {}
        self.provisos: list[Proviso] = []
        self.readings: list[Reading] = []
        self.unchecked: list[tuple[str, Text]] = []
        self._words: dict[str, Text] = {}
        self._functions = {function.__name__: function for function in vocabulary.functions}
        self._types = {cls.__name__: cls for cls in vocabulary.groups.values()} | dict(vocabulary.types or {})
        self._compiled: dict[str, Signature | Table | Code | None] = {}

        # Every name is declared before anything is compiled, so the order of declarations does not matter.
        for item in self.items:
            if item.kind in _DECLARATIONS:
                self._declare(item)
        for item in self.items:
            if item.kind == "renamed":
                self._declare_former_name(item)
        for item in override_items:
            if item.kind != "language":
                self._override(item)
        for item in self.items:
            try:
                self._load(item)
            except RecursionError:
                raise item.error("This is too long, or rests on too long a chain of definitions.") from None
        self._attach_provisos()
        self.providers = self._providers()
        """For each of the pack's rule values that these files declare. Those of an earlier release may lack one."""

    def _declare(self, item: Node) -> None:
        """A language 1 file may use a name that has since been given to a check function."""
        name, _, cite, *_ = item.children
        is_function = name.text in self._functions and not self.versions.is_language_1(item.source)
        if earlier := self.declarations.get(name.text):
            raise name.error(f"'{name.text}' already has a meaning, at {earlier.place}. Remove or rename one.")
        if is_function or name.text in builtins.NAMES:
            raise name.error(f"'{name.text}' already has a meaning. Choose another name.")
        if cite is None and item.kind != "define":
            raise name.error(f"""'{name.text}' needs its clause. Add: cite "…".""")
        self.declarations[name.text] = item

    def _declare_former_name(self, item: Node) -> None:
        former, present = item.children
        if any(former.text in names for names in (self.declarations, self.renamed, self._functions, builtins.NAMES)):
            raise former.error(f"'{former.text}' already has a meaning, so it cannot be a former name.")
        definitions = [name for name, declared in self.declarations.items() if declared.kind == "define"]
        if present.text not in definitions:
            raise present.unknown("a definition", definitions)
        self.renamed[former.text] = present.text

    def _override(self, item: Node) -> None:
        if item.kind not in _DECLARATIONS:
            raise item.error("A file of overrides holds only param, table and define. For more, give a whole folder.")
        written = item.children[0]
        name = self.present_name(written.text)
        if name not in self.declarations:
            raise written.unknown("declared in the rules, and only a whole folder can add to them", self.declarations)
        if name in self.overrides:
            raise written.error(f"'{name}' is overridden twice. Keep one.")
        if item.kind != self.declarations[name].kind:
            raise item.error(f"'{written.text}' is a {self.declarations[name].kind} in the rules.")
        self.overrides[name] = item

    def _load(self, item: Node) -> None:
        if self.on_demand and item.kind in ("reading", *_DECLARATIONS):
            return
        first, *rest = item.children
        if item.kind == "word":
            self._words[first.string] = fixed_value(rest[0], self, PHRASE)
        elif item.kind == "unchecked":
            self.unchecked.append((first.string, fixed_value(rest[0], self, PHRASE)))
        elif item.kind == "reading":
            names = [name.text for name in item.children[:-1]]
            self.readings.append(Reading(names, fixed_value(item.children[-1], self, PHRASE), item))
        elif item.kind == "proviso":
            self.provisos.append(Proviso(item, self))
        elif item.kind == "rule":
            self._load_rule(item)
        elif item.kind in _DECLARATIONS:
            self.find(first)

    def _load_rule(self, item: Node) -> None:
        name, title, cite, why, tags, *checks = item.children
        if name.text in self.rules:
            raise name.error(f"There is already a rule called '{name.text}'.")
        if checks[0].kind == "built_in" and name.text != "schema":
            raise checks[0].error("Only the rule 'schema' is built in.")
        known_tags = self.vocabulary.rule_values.tags
        for tag in tags.children if tags else ():
            if tag.text not in known_tags:
                raise tag.unknown(f"a tag of this pack ({', '.join(known_tags) or 'it has none'})", known_tags)
        rule = Rule(name.text, fixed_value(title, self, PHRASE), cite.string, item)
        self.rules[rule.id] = rule
        rule.why = why and fixed_value(why.children[0], self, PHRASE)
        rule.checks = [Check(rule, check, self, self.vocabulary.groups) for check in checks if check.kind == "check"]
        for check in rule.checks:
            if tags:
                check.tags = frozenset(tag.text for tag in tags.children)
            elif self.versions.is_language_1(item.source):
                check.tags = inferred_tags(check, known_tags)

    def _attach_provisos(self) -> None:
        for proviso in self.provisos:
            for rule in proviso.rules_among(self.rules):
                for check in self.rules[rule].checks:
                    check.provisos.append(proviso)

    def _providers(self) -> dict[str, Provider]:
        providers: dict[str, Provider] = {}
        rule_values = self.vocabulary.rule_values
        has_language_1 = any(self.versions.is_language_1(source) for source in self.sources)
        for name, wanted_value in rule_values.declared.items():
            declared_as = name_in_files(name, self.declarations, rule_values.formerly) if has_language_1 else name
            if declared_as in self.declarations:
                providers[name] = self._provider(self.declarations[declared_as], wanted_value)
            elif self.sources and not has_language_1 and name not in rule_values.added_later:
                raise self.sources[0].error(0, f"The pack needs '{name}' from its rule files: {wanted_value}.")
        return providers

    def values(self, wanted: type[Values], context: Context) -> Values:
        """The rule values that only one command needs. They are never borrowed from other rules."""
        if lacking := [name for name in wanted.declared if name not in self.declarations]:
            raise ComplianceError(_OLDER_RULES.fill(name=lacking[0]))
        providers = {name: self._provider(self.declarations[name], value) for name, value in wanted.declared.items()}
        return wanted(providers, context)

    def _provider(self, item: Node, wanted_value: RuleValue) -> Provider:
        name = item.children[0]
        found = self.find(name)
        provider = found and provider_of(wanted_value, found)
        if not provider:
            raise self.overrides.get(name.text, item).error(f"The pack needs '{name.text}' to be {wanted_value}.")
        return provider

    def word(self, value: str) -> Text:
        """How a fixed value reads in messages."""
        return self._words.get(value) or Text(value, value)

    def names(self) -> Iterable[str]:
        return [*self.declarations, *self._functions]

    def present_name(self, name: str) -> str:
        """The name under which something is declared, given that name or a former one."""
        return self.renamed.get(name, name)

    def is_figure(self, name: str) -> bool:
        """Whether the name is that of a parameter or a table."""
        return name in self.declarations and self.declarations[name].kind != "define"

    def citation(self, name: str) -> str:
        """The clause of a declaration, or of its override if that gives one."""
        for item in (self.overrides.get(name), self.declarations[name]):
            if item and (cite := item.children[2]):
                return cite.string
        return ""

    def type_named(self, name: Node) -> Type:
        if name.text in self._types:
            return type_of(self._types[name.text])
        if name.text in _PLAIN_TYPES:
            return _PLAIN_TYPES[name.text]
        if name.text in UNITS:
            return quantity(name.text)
        raise name.unknown("a type or a unit", [*self._types, *_PLAIN_TYPES])

    def find(self, name: Node) -> Signature | Table | Code | None:
        """What a name stands for, compiled on first use."""
        key = self.present_name(name.text)
        if key not in self._compiled:
            if item := self.declarations.get(key):
                self._compiled[key] = None  # marks it as under way
                self._compiled[key] = _DECLARATIONS[item.kind](item, self.overrides.get(key), self)
            elif key in self._functions:
                self._compiled[key] = Signature.of(self._functions[key])
            else:
                return None
        if self._compiled[key] is None:
            raise name.error(f"'{key}' is defined in terms of itself.")
        return self._compiled[key]

    def _declared(self, name: str) -> Signature | Table | Code | None:
        item = self.declarations.get(self.present_name(name))
        return self.find(item.children[0]) if item else None

    def defines(self, name: str, *arguments: object) -> bool:
        """Whether `value` can be asked for this name with these objects."""
        found = self._declared(name)
        if not isinstance(found, Signature):
            return isinstance(found, Code) and not arguments
        kinds = found.parameters.values()
        if len(kinds) != len(arguments):
            return False
        return all(isinstance(argument, kind.cls) for argument, kind in zip(arguments, kinds, strict=True))

    def row(self, table: str, key: object) -> Any:
        found = self._declared(table)
        if not isinstance(found, Table) or key not in found.rows:
            raise ComplianceError(_NEEDED.fill(name=f"{table}[{key}]"))
        return found.rows[key]

    def value(self, context: Context, name: str, *arguments: object) -> Any:
        """A parameter or a definition, unchecked and in the rule file's own unit. `RuleValues` is the safer way."""
        found = self._declared(name)
        if isinstance(found, Code):
            return found.run([])
        if not isinstance(found, Signature) or len(found.parameters) != len(arguments):
            raise ComplianceError(_NEEDED.fill(name=name))
        return found.call(context, *arguments)
