"""What `check` and `audit` share: judge, write the report, and exit by it."""

import sys
from collections.abc import Sequence
from importlib import import_module

from compliance.console.output import SCREEN, emit, say, wants_colour
from compliance.console.overwrite_guard import guard_existing, guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.config.options import Options
from compliance.engine.pack_api.pack import Pack
from compliance.engine.parallel import judge_paths_in_parallel
from compliance.engine.run import judge_paths
from compliance.output.wording import totals
from compliance.packs import INSTALLED

_MODULES = {"json": "json_report", "csv": "csv_report"}


def run(pack: Pack, options: Options, paths: Sequence[str] | None, format_: str, output: str | None) -> None:
    guard_inputs(output, options, paths or ())
    write = import_module(f"compliance.output.formats.{_MODULES.get(format_, format_)}").write
    with showing_progress() as progress:
        if paths is None or format_ in ("html", "geojson"):
            judgement = judge_paths(pack, options, paths, progress, keep_passes=True)
        else:
            judgement = judge_paths_in_parallel(INSTALLED, pack, options, paths, progress)
        report = write(judgement, colour=wants_colour(output)) if format_ == "text" else write(judgement)
    guard_existing(output)  # again: a long run leaves time to save something there
    emit(report, format_, output)
    if output not in SCREEN or (format_ == "geojson" and judgement.report.exit_code):
        say(" ".join(totals(judgement.report)))
    sys.exit(judgement.report.exit_code)
