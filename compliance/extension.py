"""Everything that a rule pack needs from the engine. docs/writing-a-pack.md shows its use."""

from compliance.base.text import Text
from compliance.base.units import UNITS, figure
from compliance.engine.config.options import PackOption
from compliance.engine.context import RunContext, Subject, one_by_one
from compliance.engine.pack_api.exhibits import Chart, Exhibits, Feature, Form, Grid, Series
from compliance.engine.pack_api.pack import Pack
from compliance.engine.pack_api.record_models import (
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
from compliance.engine.pack_api.workbench import Advice, Proposal, Question, Suggestion, Supply, Workbench
from compliance.inputs.tables.headings import Layout, Sheet
from compliance.language.rule_set import Vocabulary
from compliance.language.rule_values import RuleValues

# The released names of the same classes.
World = RunContext
Needs = RuleValues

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
    "RuleValues",
    "RunContext",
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
