"""What a pack can add to the page of `compliance serve`. The page shows it without knowing what it means."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Chart, Feature, Grid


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
    start_button: Text = field(default=Text("Start a record", "Iniciar un registro"))
    """The button under that list."""
