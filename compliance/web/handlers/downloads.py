"""The form, the report and the record, as the commands write them."""

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.pack_api.pack import NO_USE
from compliance.output.formats import html
from compliance.output.forms import marked
from compliance.output.records.text_files import as_yaml, flattened, for_people
from compliance.output.records.workbook import as_workbook
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, complete_subject, shown_index

_HAS_ERRORS = Text(
    "The record has errors, so no form was written.", "La ficha tiene errores: no se escribió el formulario."
)
_NO_COLUMN = Text(
    "A workbook has no place for some of these values. Correct them, or download YAML, which keeps everything.",
    "Algunos de estos valores no caben en un libro. Corríjalos, o descargue el YAML, que lo conserva todo.",
)


def _form(session: Session, page_request: PageRequest, job: Job) -> str:
    if session.pack.form is None:
        raise ComplianceError(NO_USE.fill(pack=session.pack.name, name="form"))
    judgement = session.check_draft(page_request, job)
    subject = complete_subject(judgement, page_request.draft)
    record = judgement.report.records[shown_index(judgement, page_request.draft) or 0]
    if record.verdict == "fail" and not page_request.force:
        raise ComplianceError(_HAS_ERRORS)
    return html.write_forms([marked(session.pack.form(judgement.context, subject), judgement)], page_request.lang)


def as_record_file(session: Session, page_request: PageRequest, format_: str) -> bytes:
    """The draft's records as YAML or a workbook. Unfinished records are written too."""
    shape = session.pack.schema.shape
    document = session.document(page_request.draft, page_request)
    if len(document.records) < len(page_request.draft.records):
        raise document.problems[0]
    records = session.tidied(document, page_request)
    if format_ == "yaml":
        return as_yaml(records).encode()
    try:
        in_schema = [for_people(record, shape) for record in records]
        if dict(flattened(records)) == dict(flattened(in_schema)):  # or else the workbook would lose a value
            return as_workbook(records, shape, session.pack.layout, page_request.lang)
    except (AttributeError, KeyError, TypeError, ValueError) as error:  # a list, say, where a number belongs
        raise ComplianceError(_NO_COLUMN) from error
    raise ComplianceError(_NO_COLUMN)


def download(session: Session, page_request: PageRequest, job: Job) -> bytes:
    if page_request.name == "form":
        return _form(session, page_request, job).encode()
    if page_request.name == "report":
        return session.folder.shorten_paths(html.write(session.check_draft(page_request, job))).encode()
    if page_request.name in ("yaml", "xlsx"):
        return as_record_file(session, page_request, page_request.name)
    raise ComplianceError(NO_USE.fill(pack=session.pack.name, name=page_request.name))
