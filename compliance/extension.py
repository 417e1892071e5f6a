"""Everything that a rule pack needs from the engine. docs/writing-a-pack.md shows its use."""

from compliance.base.text import Text
from compliance.base.units import UNITS, figure
from compliance.engine.exhibits import Chart, Exhibits, Feature, Form, Grid, Series
from compliance.engine.models import (
    Date,
    EastLongitude,
    Latitude,
    Longitude,
    MarkedLongitude,
    Model,
    Name,
    Remarks,
    Time,
    about,
    demand,
)
from compliance.engine.options import PackOption
from compliance.engine.pack import Pack
from compliance.engine.workbench import Advice, Proposal, Question, Suggestion, Supply, Workbench
from compliance.engine.world import Subject, World, one_by_one
from compliance.language.law import Vocabulary
from compliance.language.needs import Needs
from compliance.reading.headings import Layout, Sheet

__all__ = [
    "UNITS",
    "Advice",
    "Chart",
    "Date",
    "EastLongitude",
    "Exhibits",
    "Feature",
    "Form",
    "Grid",
    "Latitude",
    "Layout",
    "Longitude",
    "MarkedLongitude",
    "Model",
    "Name",
    "Needs",
    "Pack",
    "PackOption",
    "Proposal",
    "Question",
    "Remarks",
    "Series",
    "Sheet",
    "Subject",
    "Suggestion",
    "Supply",
    "Text",
    "Time",
    "Vocabulary",
    "Workbench",
    "World",
    "about",
    "demand",
    "figure",
    "one_by_one",
]
