"""What a pack can add to the page of `compliance serve`. The page shows it without knowing what it means."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Cell, Chart, Feature, Grid


@dataclass(frozen=True)
class Proposal:
    """A changed record, whole, with the keys of a file."""

    title: Text
    record: Mapping[str, Any]


@dataclass(frozen=True)
class Advice:
    """What a suggestion found: its preview, and the records from which the user may choose one."""

    text: Sequence[Text | Grid]
    proposals: Sequence[Proposal] = ()
    charts: Sequence[Chart] = ()


@dataclass(frozen=True)
class Question:
    """Something that a suggestion asks first: a number that may be left blank, or one of some choices."""

    name: str
    title: Text
    choices: Mapping[str, Text] = field(default_factory=dict)


@dataclass(frozen=True)
class Suggestion:
    name: str
    title: Text
    find: Callable[[Any, Any, Mapping[str, Any], Progress], Advice]
    """Called with the context, a subject and the answers to the questions."""
    questions: Sequence[Question] = ()


@dataclass(frozen=True)
class Supply:
    """One of the pack's options, or `register`, which the page may set. One that takes a path takes a dropped file."""

    option: str
    title: Text
    help: Text
    suffixes: Sequence[str] = ()
    """A file with one of these suffixes is meant for this option, wherever it is dropped."""
    unit: str = ""
    """The symbol that the user may type after a number."""


@dataclass(frozen=True)
class DeskRow:
    """A row of the first page, which leads to the record at that line of a file."""

    cells: Sequence[Cell]
    file: str = ""
    line: int = 1


@dataclass(frozen=True)
class DeskTable:
    title: Text
    headings: Sequence[Text | str]
    rows: Sequence[DeskRow]
    is_urgent: bool = False
    is_task: bool = False
    """Tasks stand above the stations, and other tables below them."""
    link_column: int = 0


@dataclass(frozen=True)
class DeskEntry:
    row: DeskRow
    """Its cells are the station's id and its name."""
    channel: float
    verdict: str | None
    priority: datetime.date | None
    days_left: int | None
    state: Text | None


@dataclass(frozen=True)
class Overview:
    summary: Sequence[Text]
    cautions: Sequence[str]
    assumptions: Sequence[str]
    tables: Sequence[DeskTable]
    entries: Sequence[DeskEntry]
    features: Sequence[Feature]
    """A click passes the property `start` to `starter`, or opens the station whose index is the property `entry`."""


@dataclass(frozen=True)
class Desk:
    """Internal: a first page that shows the register's stations and deadlines, in place of an audit."""

    overview: Callable[[Any, Any, Any, Progress], Overview]
    """From the pack, the options and the inputs."""
    openings: Callable[[Any, Progress], tuple[Mapping[str, Sequence[Feature]], Sequence[Text]]]
    """From a context: by each channel's name, the areas where it is open; and what to bear in mind."""
    at_point: Callable[[Any, Any], Advice]
    """From a context and a point, the records that could be started there."""
    letter: Callable[..., str | bytes | None]
    """From the pack, the options, the inputs, a record's index, a kind, `force` and a format. None if refused."""
    letter_kinds: Mapping[str, Text]
    answer_fields: Sequence[str]
    """The keys under which a request's course is recorded."""
    next_record: Callable[[Mapping[str, Any]], Mapping[str, Any]]
    """The start of the record that would change this one's station."""
    words: Mapping[str, Text]
    """`entry` and `entries` head the table, and `empty` stands for it. `start_here` is over a point's channels, and
    `not_a_change` warns a user who is about to correct a record."""


@dataclass(frozen=True)
class Workbench:
    site: tuple[str, str] | None = None
    """The fields of latitude and longitude that dragging the site changes."""
    backdrop: Callable[[], Sequence[Feature]] | None = None
    """Land and borders, which never change."""
    overview: Callable[[Any], Sequence[Feature]] | None = None
    """The first screen's map, from an audit's context. A click passes a feature's property `start` to `starter`."""
    area: Callable[[Any, Any], Sequence[Feature]] | None = None
    """From the context and a subject, where its site may stand."""
    area_fields: Sequence[str] = ()
    """The fields on which that area depends."""
    suggestions: Sequence[Suggestion] = ()
    supplies: Sequence[Supply] = ()
    form_title: Text = field(default=Text("Form", "Formulario"))
    choices: Mapping[str, Mapping[str, Text]] = field(default_factory=dict)
    """By a field's key, words for its values."""
    counts: Mapping[str, str] = field(default_factory=dict)
    """By a list's key, the field beside it that states its length."""
    map_centre: tuple[float, float] | None = None
    """The latitude and longitude around which the map opens. Without them it opens on the whole world."""
    map_bounds: tuple[float, float, float, float] | None = field(default=None, kw_only=True)
    """South, west, north and east of the pack's part of the world. It gets towns, and land if there is no backdrop."""
    computed: Callable[[Any, Any], Mapping[tuple[str | int, ...], float | None]] | None = field(
        default=None, kw_only=True
    )
    """From the context and a record's values, which may be partial or wrong: by path, the figures that follow from the
    others, or None for one that cannot be worked out yet."""
    reasons: Mapping[str, Text] = field(default_factory=dict, kw_only=True)
    """Why a rule did not apply, by the text of the `when` that was false or of the list that was empty. `rule-id: text`
    is for one rule only, and `label is value` says what a label means."""
    labelled_layers: Sequence[str] = ()
    """The layers whose points always show their labels. A point that is `in_view` does so in any layer."""
    audit_title: Text = field(default=Text("Audit", "Auditoría"))
    """The heading of the audit, on the first screen."""
    start_prompt: Text = field(
        default=Text("Or click a point on the map, or choose it here:", "O pulse un punto en el mapa, o elíjalo aquí:")
    )
    """The label of the list of the overview's features that have a `start`."""
    start_button: Text = field(default=Text("Start a record", "Iniciar una ficha"))
    """The button under that list."""
    desk: Desk | None = None
    name_fields: Sequence[str] = ()
    """The fields that name a new file, after the record's id."""
    manual: Mapping[str, str] = field(default_factory=dict)
    """Internal: pages under docs/, for the topics `record`, `data`, `undecided` and `letter`."""
    channel_field: str = "frequency_khz"
