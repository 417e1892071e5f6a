"""A folder's rule files, loaded as one whole: parameters, tables, definitions and rules."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.base.units import UNITS
from compliance.language import builtins
from compliance.language.checks import Check, Rule
from compliance.language.expressions import compile_as, compile_expression
from compliance.language.provisos import Proviso
from compliance.language.scope import Code, Run, Scope, Table, constant
from compliance.language.syntax import Node, Source, parse
from compliance.language.types import DATE, NUMBER, PHRASE, TEXT, TRUTH, Context, Signature, Type, quantity, type_of

_NEEDED = Text("The rule files must define '{name}'.", "Los archivos de reglas deben definir '{name}'.")


@dataclass(frozen=True)
class Vocabulary:
    """What a pack's Python offers to its rule files."""

    groups: Mapping[str, type]
    """The things that are judged, by the name that a check's first `for` uses."""
    functions: Sequence[Callable[..., Any]] = ()
    types: Mapping[str, Any] | None = None
    """More names for the parameters of definitions. The groups' classes go by their own."""


class Law:
    def __init__(self, sources: list[Source], vocabulary: Vocabulary) -> None:
        self.digest = sha256("\0".join(source.text for source in sources).encode()).hexdigest()
        self.declarations: dict[str, Node] = {}
        self._words: dict[str, Text] = {}
        self.unchecked: list[tuple[str, Text]] = []
        self.rules: dict[str, Rule] = {}
        self.provisos: list[Proviso] = []
        self._functions = {function.__name__: function for function in vocabulary.functions}
        self._types = {cls.__name__: cls for cls in vocabulary.groups.values()} | dict(vocabulary.types or {})
        self._compiled: dict[str, Signature | Table | Code | None] = {}
        items = parse(sources)
        for item in items:
            if item.kind in ("param", "table", "define"):
                name = item.children[0]
                if name.text in (*self.declarations, *self._functions, *builtins.NAMES):
                    raise name.error(f"'{name.text}' already has a meaning. Choose another name.")
                self.declarations[name.text] = item
        for item in items:
            try:
                self._load(item, vocabulary.groups)
            except RecursionError:
                raise item.error("This is too long, or rests on too long a chain of definitions.") from None
        for proviso in self.provisos:
            for rule in proviso.rules_among(self.rules):
                for check in self.rules[rule].checks:
                    check.provisos.append(proviso)

    def _load(self, item: Node, groups: Mapping[str, type]) -> None:
        first, *rest = item.children
        if item.kind == "word":
            self._words[first.string] = self._fixed(rest[0], PHRASE)
        elif item.kind == "unchecked":
            self.unchecked.append((first.string, self._fixed(rest[0], PHRASE)))
        elif item.kind == "proviso":
            self.provisos.append(Proviso(item, self, self._type))
        elif item.kind == "rule":
            if first.text in self.rules:
                raise first.error(f"There is already a rule called '{first.text}'.")
            title, cite, *checks = rest
            if checks[0].kind == "built_in" and first.text != "schema":
                raise checks[0].error("Only the rule 'schema' is built in.")
            rule = self.rules[first.text] = Rule(first.text, self._fixed(title, PHRASE), cite.string, item)
            rule.checks = [Check(rule, check, self, groups) for check in checks if check.kind == "check"]
        else:
            self.find(first)

    def word(self, value: str) -> Text:
        """How a fixed value reads in messages."""
        return self._words.get(value) or Text(value, value)

    def names(self) -> Iterable[str]:
        return [*self.declarations, *self._functions]

    def find(self, name: Node) -> Signature | Table | Code | None:
        key = name.text
        if key not in self._compiled:
            if key in self._functions:
                self._compiled[key] = Signature.of(self._functions[key])
            elif (item := self.declarations.get(key)) is None:
                return None
            else:
                self._compiled[key] = None
                compile_: Any = {"param": self._param, "table": self._table, "define": self._define}[item.kind]
                self._compiled[key] = compile_(item)
        if self._compiled[key] is None:
            raise name.error(f"'{key}' is defined in terms of itself.")
        return self._compiled[key]

    def _fixed(self, node: Node, wanted: Type) -> Any:
        """The value of an expression that depends on no record."""
        scope = Scope(self)
        run = compile_as(node, scope, wanted)
        try:
            return run([Context(), *scope.slots[1:]])
        except (ArithmeticError, ValueError, AttributeError, TypeError) as error:
            raise node.error(f"'{node.text}' has no fixed value: {error}.") from None

    def _param(self, item: Node) -> Code:
        kind = compile_expression(item.children[1], Scope(self)).type
        return constant(kind, self._fixed(item.children[1], kind))

    def _table(self, item: Node) -> Table:
        rows = item.children[3:]
        kinds = []
        for column in zip(*(row.children for row in rows), strict=True):
            kind, *others = (compile_expression(cell, Scope(self)).type for cell in column)
            for other in others:
                kind = kind.joined(other) or kind
            kinds.append(kind)
        table = Table(kinds[0], kinds[1], {})
        for row in rows:
            key, value = map(self._fixed, row.children, kinds)
            if (key := round(key, 6) if isinstance(key, float) else key) in table.rows:
                raise row.error(f"The table already has a row for {row.children[0].text}.")
            table.rows[key] = value
        return table

    def _type(self, name: Node) -> Type:
        plain = {"truth": TRUTH, "number": NUMBER, "text": TEXT, "date": DATE, "phrase": PHRASE}
        if name.text in self._types:
            return type_of(self._types[name.text])
        if name.text not in (*plain, *UNITS):
            raise name.unknown("a type or a unit", [*self._types, *plain])
        return plain.get(name.text) or quantity(name.text)

    def _define(self, item: Node) -> Signature:
        _, parameters, _, body = item.children
        scope, kinds = Scope(self), {}
        for parameter, type_name in (node.children for node in parameters.children):
            kinds[parameter.text] = self._type(type_name)
            scope, _ = scope.declare(parameter, kinds[parameter.text])
        code = compile_expression(body, scope)
        blank = [None] * (len(scope.slots) - len(kinds) - 1)
        of_one_thing = len(kinds) == 1 and all(
            k.kind == "object" and k.cls.__hash__ is not None for k in kinds.values()
        )
        run = code.run
        call = _remembering(run, blank) if of_one_thing else lambda *values: run([*values, *blank])
        return Signature(kinds, code.type, call, needs_context=True)

    def defines(self, name: str, *arguments: object) -> bool:
        """Whether `value` can be asked for this name with these objects."""
        found = self._compiled.get(name)
        if not isinstance(found, Signature):
            return isinstance(found, Code) and not arguments
        kinds = found.parameters.values()
        return len(kinds) == len(arguments) and all(map(isinstance, arguments, (kind.cls for kind in kinds)))

    def row(self, table: str, key: object) -> Any:
        found = self._compiled.get(table)
        if not isinstance(found, Table) or key not in found.rows:
            raise ComplianceError(_NEEDED.fill(name=f"{table}[{key}]"))
        return found.rows[key]

    def value(self, context: Context, name: str, *arguments: object) -> Any:
        """A parameter or a definition, for the Python that works from the rules."""
        found = self._compiled.get(name)
        if isinstance(found, Code):
            return found.run([])
        if not isinstance(found, Signature) or len(found.parameters) != len(arguments):
            raise ComplianceError(_NEEDED.fill(name=name))
        return found.call(context, *arguments)


def _remembering(run: Run, blank: list[None]) -> Callable[[Context, object], Any]:
    """A definition of one object is worked out once for it in a run."""

    def call(context: Context, thing: object) -> Any:
        known = context.memo[run]
        if thing not in known:
            known[thing] = run([context, thing, *blank])
        return known[thing]

    return call
