"""What one run judges, and everything that its check functions may consult."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from compliance.base.text import Text
from compliance.engine.options import Options
from compliance.language.checks import Check, Outcome, Tally
from compliance.language.law import Law
from compliance.language.types import Context
from compliance.reading.document import RawRecord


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
        self.name, self.record, self.origin, self.groups = name, record, origin, tuple(groups)
        self.listed = listed
        """False for something that has findings but is no record, such as a whole table."""

    def identity(self) -> object:
        """Equal for records of one and the same thing. A waiver covers only one thing."""
        return self


@dataclass(frozen=True)
class Run:
    options: Options
    law: Law
    rules_folder: Path
    shipped_law: Callable[[], Law]
    checked: Sequence[Loaded] = ()
    register: Sequence[Loaded] = ()
    """Without the records that are also checked."""
    also_registered: frozenset[str] = frozenset()
    """The checked files that are in the register too."""
    audit: bool = False


class World(Context):
    """A pack's subclass fills `subjects`, and holds whatever its check functions share."""

    record_groups: tuple[str, ...] | None = None
    """The groups that users' records belong to, if the pack judges other things too."""

    def __init__(self, run: Run) -> None:
        super().__init__(run.options.lang)
        self.run, self.law, self.options = run, run.law, run.options
        self.subjects: list[Subject] = []
        self.assumptions: dict[Text, None] = {}
        self._checks: dict[tuple[str, ...], list[Check]] = {}

    def assume(self, text: Text) -> None:
        """Have the report state something that the verdicts rest on."""
        self.assumptions[text] = None

    def value(self, name: str, *arguments: object) -> Any:
        """A parameter or definition of the rule files."""
        return self.law.value(self, name, *arguments)

    def checks(self, subject: Subject) -> list[Check]:
        if subject.groups not in self._checks:
            every = (check for rule in self.law.rules.values() for check in rule.checks)
            self._checks[subject.groups] = [check for check in every if check.group in subject.groups]
        return self._checks[subject.groups]

    def outcomes(
        self, subject: Subject, wanted: Callable[[Check], bool] = lambda _: True, *, passes: bool = False
    ) -> list[Outcome]:
        """Judge something on the side, such as a record with one value changed."""
        tally = Tally(passes)
        for check in filter(wanted, self.checks(subject)):
            check.run(self, subject, tally)
        return tally.outcomes


def one_by_one(subject: Callable[[Any, RawRecord], Subject]) -> Callable[[Run], World]:
    """The world of a pack whose records are each judged alone."""

    def prepare(run: Run) -> World:
        world = World(run)
        world.subjects += [subject(*loaded) for loaded in run.checked]
        return world

    return prepare


def blocks(outcome: Outcome) -> bool:
    """Whether an outcome keeps its record from passing."""
    return outcome.severity in ("error", "skipped") or (
        outcome.severity == "undecided" and outcome.at_stake not in ("warning", "note")
    )
