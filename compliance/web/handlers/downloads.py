"""The form, the report and the record, as the commands write them."""

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.pack_api.pack import NO_USE
from compliance.output.formats import html
from compliance.output.forms import marked
from compliance.output.records.text_files import as_yaml, flattened, for_people
from compliance.output.records.workbook import as_workbook
from compliance.web.handlers.drafts import editable
from compliance.web.requests import Asked
from compliance.web.scheduler import Work
from compliance.web.session import Bench, shown_index, sound_subject

_HAS_ERRORS = Text(
    "The record has errors, so no form was written.", "El registro tiene errores: no se escribió el formulario."
)
_NO_COLUMN = Text(
    "A workbook has no place for some of these values. Correct them, or download YAML, which keeps everything.",
    "Algunos de estos valores no caben en un libro. Corríjalos, o descargue el YAML, que lo conserva todo.",
)


def _form(bench: Bench, asked: Asked, work: Work) -> str:
    if bench.pack.form is None:
        raise ComplianceError(NO_USE.fill(pack=bench.pack.name, name="form"))
    judgement = bench.judge(asked, work)
    subject = sound_subject(judgement, asked.draft)
    if judgement.report.records[shown_index(judgement, asked.draft) or 0].verdict == "fail" and not asked.force:
        raise ComplianceError(_HAS_ERRORS)
    return html.write_forms([marked(bench.pack.form(judgement.world, subject), judgement)], asked.lang)


def _records(bench: Bench, asked: Asked) -> bytes:
    """Unfinished records too: this is how work is saved."""
    shape, document = bench.pack.schema.shape, bench.document(asked.draft)
    if len(document.records) < len(asked.draft.records):
        raise document.problems[0]
    date_order = bench.chosen(asked).options.date_order
    records = [editable(record, shape, date_order) for record in document.records]
    if asked.name == "yaml":
        return as_yaml(records).encode()
    try:
        if dict(flattened(records)) == dict(flattened([for_people(record, shape) for record in records])):
            return as_workbook(records, shape, bench.pack.layout, asked.lang)
    except (AttributeError, KeyError, TypeError, ValueError) as error:  # a list, say, where a number belongs
        raise ComplianceError(_NO_COLUMN) from error
    raise ComplianceError(_NO_COLUMN)


def download(bench: Bench, asked: Asked, work: Work) -> bytes:
    if asked.name == "form":
        return _form(bench, asked, work).encode()
    if asked.name == "report":
        return bench.folder.shown(html.write(bench.judge(asked, work))).encode()
    if asked.name in ("yaml", "xlsx"):
        return _records(bench, asked)
    raise ComplianceError(NO_USE.fill(pack=bench.pack.name, name=asked.name))
