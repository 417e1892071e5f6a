"""The report, the forms and suggestions as single HTML files that need no network and run no script."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from compliance.base.text import Text, printable
from compliance.engine.pack_api.exhibits import Chart, Form, Section
from compliance.engine.run import Judgement
from compliance.output import margin_table, wording
from compliance.output.drawing.charts import draw_chart
from compliance.output.drawing.maps import draw_map
from compliance.output.formats.registry import ReportWriter
from compliance.output.forms import whole_parts

_TEMPLATES = Path(__file__).parent.parent / "templates"


def render(template: str, language: str, folder: Path | None = None, **values: Any) -> str:
    """A pack's own template is in its `folder`, and may use those here."""

    def as_printed(value: Any) -> Any:
        if isinstance(value, Text):
            value = value.say(language)
        if isinstance(value, float):
            return f"{value:.1f}"
        if type(value) is str:  # not its subclass Markup, which is a macro's finished HTML
            return printable(value)
        return value

    environment = Environment(
        loader=FileSystemLoader([folder, _TEMPLATES] if folder else _TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=as_printed,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"language": language, "t": Text, "wording": wording}
    return environment.get_template(template).render(**values) + "\n"


def write(judgement: Judgement) -> str:
    exhibits = judgement.exhibits()
    return render(
        "report.html",
        judgement.report.language,
        judgement=judgement,
        report=judgement.report,
        groups=wording.by_record(judgement.report),
        margin_table=margin_table,
        margins=margin_table.rows_by_record(judgement),
        exhibits=exhibits,
        map=draw_map(exhibits.features),
        plots=[draw_chart(chart) for chart in exhibits.charts],
    )


def write_forms(forms: Sequence[Form], language: str) -> str:
    return render("forms.html", language, forms=forms, whole_parts=whole_parts)


def write_suggestion(
    title: Text,
    text: Sequence[object],
    charts: Sequence[Chart],
    assumptions: Sequence[str],
    language: str,
    *,
    sections: Sequence[Section] = (),
) -> str:
    """`text` holds sentences and grids."""
    plots = [draw_chart(chart) for chart in charts]
    drawn = [(section, [draw_chart(chart) for chart in section.charts]) for section in sections]
    return render(
        "suggestion.html", language, title=title, text=text, plots=plots, sections=drawn, assumptions=assumptions
    )


WRITER = ReportWriter(write, needs_passes=True, margins="always")
