"""What `check` and `audit` share: judge, write the report, and exit by it."""

import sys
from collections.abc import Sequence
from dataclasses import replace

from compliance.base.text import Text
from compliance.console.decorators import FILE, option, usage_error
from compliance.console.output import SCREEN, emit, say, wants_colour
from compliance.console.overwrite_guard import guard_existing, guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.config.options import Options
from compliance.engine.pack_api.pack import Pack
from compliance.engine.parallel import judge_paths_in_parallel
from compliance.engine.run import judge_paths
from compliance.output.formats.registry import FORMATS, REPORT_FORMATS
from compliance.output.wording import totals
from compliance.packs import INSTALLED

pre_commit_config_option = option(
    "--pre-commit-config",
    metavar=FILE,
    help=Text(
        "With --pre-commit: the pre-commit configuration that is running.",
        "Con --pre-commit: la configuración de pre-commit que se está ejecutando.",
    ),
)

margins_option = option(
    "--margins",
    is_flag=True,
    default=None,
    help=Text(
        "Give each distance and study with its limit and margin, tightest first.",
        "Da cada distancia y cada estudio con su límite y su margen, de menor a mayor holgura.",
    ),
)

_NO_MARGINS = Text(
    "--margins needs one of these formats: {formats}.", "--margins requiere uno de estos formatos: {formats}."
)
_CONFIG_ALONE = Text("--pre-commit-config needs --pre-commit.", "--pre-commit-config requiere --pre-commit.")


def refuse_hook_config(named: str | None) -> None:
    """For a run that is not the hook's."""
    if named:
        raise usage_error(_CONFIG_ALONE)


def run(pack: Pack, options: Options, paths: Sequence[str] | None, format_: str, output: str | None) -> None:
    guard_inputs(output, options, paths or ())
    writer = FORMATS[format_].report_writer()
    if options.margins and writer.margins == "never":
        able = [name for name in REPORT_FORMATS if FORMATS[name].report_writer().margins != "never"]
        raise usage_error(_NO_MARGINS.fill(formats=", ".join(able)))
    if writer.margins == "always":
        options = replace(options, margins=True)
    with showing_progress() as progress:
        if paths is None or writer.needs_passes or options.margins:
            judgement = judge_paths(pack, options, paths, progress, keep_passes=True)
        else:
            judgement = judge_paths_in_parallel(INSTALLED, pack, options, paths, progress)
        write = writer.write_in_colour if writer.write_in_colour and wants_colour(output) else writer.write
        report = write(judgement)
    guard_existing(output)  # again: a long run leaves time to save something there
    emit(report, format_, output)
    if output not in SCREEN or (not writer.lists_findings and judgement.report.exit_code):
        say(" ".join(totals(judgement.report)))
    sys.exit(judgement.report.exit_code)
