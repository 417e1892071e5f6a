"""Maps and plots, as data for the page to draw. They are asked for after the verdict."""

from collections.abc import Iterable
from typing import Any

from compliance.engine.pack_api.exhibits import Chart, Feature
from compliance.output.drawing.charts import draw_chart
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, shown_subject


def features(listed: Iterable[Feature]) -> list[dict[str, Any]]:
    return [
        vars(feature) | {"properties": {key: feature.properties.get(key) for key in ("start", "entry")}}
        for feature in listed
    ]


def plot(chart: Chart) -> dict[str, Any]:
    legend = [(series.style, series.legend, series.dots) for series in chart.series]
    drawn = {key: value for key, value in vars(draw_chart(chart)).items() if key not in ("chart", "greatest")}
    return drawn | {"title": chart.title, "legend": legend}


def exhibits(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    """The map and the plots of the record on show, without those of the file's other records."""
    judgement = session.check_draft(page_request, job)
    subject = shown_subject(judgement, page_request.draft)
    if subject is None:
        return {"features": [], "plots": [], "credit": ""}
    judgement.context.subjects = [subject]
    judgement.outcomes = [outcome for outcome in judgement.outcomes if outcome.subject is subject]
    found = judgement.exhibits()
    in_backdrop = ("land", "border") if session.workbench.backdrop or session.workbench.map_bounds else ()
    return {
        "features": features(feature for feature in found.features if feature.style not in in_backdrop),
        "plots": [plot(chart) for chart in found.charts],
        "credit": found.credit,
    }


def area(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    judgement = session.check_draft(page_request, job)
    subject = shown_subject(judgement, page_request.draft)
    found = session.workbench.area(judgement.context, subject) if session.workbench.area and subject else ()
    return {"features": features(found)}
