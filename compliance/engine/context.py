"""What one run judges, and everything that its check functions may consult."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from compliance.base.aliases import with_aliases
from compliance.base.text import Text
from compliance.engine.config.options import Options
from compliance.engine.report import Alteration, blocks
from compliance.inputs.document import RawRecord
from compliance.language.compiler.checks import Check, Outcome, Tally
from compliance.language.rule_set import RuleSet
from compliance.language.types import Context

_BORROWED = Text(
    "These rule files do not define {names}, so the shipped rules supplied that.",
    "Estos archivos de reglas no definen {names}; se tomó de las reglas incluidas.",
)


class Loaded(NamedTuple):
    """A record that fits its schema."""

    record: Any
    origin: RawRecord


class Subject:
    """Something that rules judge. They see its annotated attributes and properties, and its record's fields."""

    name: str

    def __init__(
        self, name: str, record: Any, origin: RawRecord, groups: Sequence[str], *, listed: bool = True
    ) -> None:
        self.name = name
        self.record = record
        self.origin = origin
        self.groups = tuple(groups)
        """The names by which a check's first `for` can reach it."""
        self.listed = listed
        """False for something that has findings but is no record, such as a whole table."""

    def identity(self) -> object:
        """Equal for records of one and the same thing. A waiver covers only one thing."""
        return self

    def known_as(self) -> list[str]:
        """The names by which a waiver may refer to it."""
        return [self.name]


@with_aliases(law="rule_set", needs="rule_values", shipped_law="shipped_rule_set", borrowed_needs="borrowed_values")
@dataclass(frozen=True)
class Run:
    """What a run is given: its options, its rules and its records."""

    options: Options
    rule_set: RuleSet
    rules_folder: Path
    shipped_rule_set: Callable[[], RuleSet]
    checked: Sequence[Loaded] = ()
    register: Sequence[Loaded] = ()
    """Without the records that are also checked."""
    also_registered: frozenset[str] = frozenset()
    """The checked files that are in the register too."""
    audit: bool = False

    def rule_values(self, context: Context) -> Any:
        """The pack's `RuleValues`, filled in. What an earlier release's files lack comes from the shipped rules."""
        rule_values = self.rule_set.vocabulary.rule_values
        fallback = self.shipped_rule_set().providers if self.borrowed_values else {}
        return rule_values(fallback | self.rule_set.providers, context)

    @property
    def borrowed_values(self) -> list[str]:
        return [name for name in self.rule_set.vocabulary.rule_values.declared if name not in self.rule_set.providers]


@with_aliases(law="rule_set", needs="rule_values")
class RunContext(Context):
    """A pack's subclass fills `subjects`, and holds whatever its check functions share."""

    record_groups: tuple[str, ...] | None = None
    """The groups that users' records belong to, if the pack judges other things too."""

    data_kind = "data"
    data_title = Text("Data", "Datos")
    """What the entries of `legal_data` are called."""
    with_data = Text("", "")
    """The words that follow "The rules" in a report to name that data too, such as "and the Plan"."""
    caveat: Text | None = None
    """An assumption that every output must state, even those that list only findings."""

    def __init__(self, run: Run) -> None:
        super().__init__(run.options.lang)
        self.run = run
        self.rule_set = run.rule_set
        self.options = run.options
        self.rules = list(self.rule_set.rules.values())
        self.subjects: list[Subject] = []
        self.assumptions: dict[Text, None] = {}
        self.alterations: list[Alteration] = []
        self.pause: Callable[[], None] = lambda: None
        """Called before each use of `outcomes`, so that a long search can be held up or stopped there."""
        self.rule_values = run.rule_values(self)
        if run.borrowed_values:
            self.assume(_BORROWED.fill(names=", ".join(run.borrowed_values)))

    def legal_data(self) -> dict[str, str]:
        """Law that is no rule file, such as a plan of allotments: each entry's name and content."""
        return {}

    def assume(self, text: Text) -> None:
        """Have the report state something that the verdicts rest on."""
        self.assumptions[text] = None

    def value(self, name: str, *arguments: object) -> Any:
        """A parameter or definition of the rule files, unchecked. `rule_values` is checked when they load."""
        return self.rule_set.value(self, name, *arguments)

    def checks(self, subject: Subject) -> list[Check]:
        def select() -> list[Check]:
            return [check for rule in self.rules for check in rule.checks if check.group in subject.groups]

        return self.remember("checks", subject.groups, select)

    def outcomes(
        self, subject: Subject, wanted: Callable[[Check], bool] = lambda _: True, *, passes: bool = False
    ) -> list[Outcome]:
        """Apply the rules to a subject, such as a record with one value changed, and report nothing."""
        self.pause()
        tally = Tally(passes)
        for check in filter(wanted, self.checks(subject)):
            check.run(self, subject, tally)
        return tally.outcomes


def one_by_one(subject: Callable[[Any, RawRecord], Subject]) -> Callable[[Run], RunContext]:
    """The context of a pack whose records are each judged alone."""

    def prepare(run: Run) -> RunContext:
        context = RunContext(run)
        context.subjects += [subject(*loaded) for loaded in run.checked]
        return context

    return prepare


def stops(outcome: Outcome) -> bool:
    """Whether an outcome keeps its record from passing."""
    return blocks(outcome.severity, outcome.at_stake)
