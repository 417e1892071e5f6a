"""What a rule pack imports. docs/development/writing-a-pack.md lists the names, and every later release keeps them.

`geo`, `maps` and `radio` are modules of their own, so that a pack which has no use for them does not load them.
"""

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import RULES, SCHEMAS
from compliance.base.text import Text
from compliance.base.units import (
    UNITS,
    Amperes,
    Conductivity,
    Decibels,
    Degrees,
    FieldLevel,
    Hertz,
    Hours,
    Kilohertz,
    Kilometres,
    Kilowatts,
    Megahertz,
    Metres,
    MicrovoltsPerMetre,
    MillivoltsPerMetre,
    Minutes,
    Ohms,
    Percent,
    figure,
)
from compliance.engine.config.options import PackOption
from compliance.engine.context import Run, RunContext, Subject, one_by_one
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Chart, Exhibits, Feature, Form, Grid, Section, Series, Style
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
from compliance.inputs.document import RawRecord
from compliance.inputs.tables.headings import Layout, Sheet
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import Vocabulary
from compliance.language.rule_values import RuleValues
from compliance.language.types import Bounds

# The released names of the same classes.
World = RunContext
Needs = RuleValues

__all__ = [
    "RULES",
    "SCHEMAS",
    "UNITS",
    "Advice",
    "Amperes",
    "Bounds",
    "Chart",
    "ComplianceError",
    "Conductivity",
    "Date",
    "Decibels",
    "Degrees",
    "EastLongitude",
    "Exhibits",
    "Feature",
    "FieldLevel",
    "Form",
    "Grid",
    "Hertz",
    "Hours",
    "Kilohertz",
    "Kilometres",
    "Kilowatts",
    "Latitude",
    "Layout",
    "Longitude",
    "MarkedLongitude",
    "Megahertz",
    "Metres",
    "MicrovoltsPerMetre",
    "MillivoltsPerMetre",
    "Minutes",
    "Model",
    "Name",
    "Needs",
    "Ohms",
    "Outcome",
    "Pack",
    "PackOption",
    "Percent",
    "Place",
    "Progress",
    "Proposal",
    "Question",
    "RawRecord",
    "Remarks",
    "RuleValues",
    "Run",
    "RunContext",
    "Section",
    "Series",
    "Sheet",
    "Style",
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
