"""What `check` and `audit` share: judge, write the report, and exit by it."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.cli.output import emit, say, wants_colour
from compliance.cli.progress import showing_progress
from compliance.engine.judging import judge_paths
from compliance.engine.options import Options
from compliance.engine.pack import Pack
from compliance.reading.files import files_under
from compliance.reporting.words import totals

_MODULES = {"json": "json_report", "csv": "csv_report"}


def guard_inputs(output: str | None, options: Options, paths: Sequence[str]) -> None:
    """Refuse to write over a file that the run reads."""
    if not output or not os.path.isfile(output):
        return
    files = (file for path in (*paths, *options.register) for file in files_under(path))
    for path in (*files, *options.pack_options.values()):
        if isinstance(path, str) and os.path.isfile(path) and os.path.samefile(path, output):
            text = Text("This is an input; choose another --output.", "Es un archivo de entrada; elija otro --output.")
            raise ComplianceError(text, Place(output))


def run(pack: Pack, options: Options, paths: Sequence[str] | None, format_: str, output: str | None) -> None:
    guard_inputs(output, options, paths or ())
    write = import_module(f"compliance.reporting.{_MODULES.get(format_, format_)}").write
    with showing_progress() as progress:
        keep_passes = paths is None or format_ in ("html", "geojson")
        judgement = judge_paths(pack, options, paths, progress, keep_passes=keep_passes)
        report = write(judgement, colour=wants_colour(output)) if format_ == "text" else write(judgement)
    emit(report, format_, output)
    if output not in (None, "-") or (format_ == "geojson" and judgement.report.exit_code):
        say(" ".join(totals(judgement.report)))
    sys.exit(judgement.report.exit_code)
