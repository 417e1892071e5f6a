from typing import Any

import click

from compliance.base.text import Text
from compliance.cli.commands.reporting import margins_option, pre_commit_config_option, refuse_hook_config, run
from compliance.console.decorators import (
    PATHS,
    PackCommand,
    argument,
    command,
    option,
)
from compliance.console.options import REPORTING, output_format, resolve, shared
from compliance.output.formats.registry import REPORT_FORMATS


@command(
    "check",
    cls=PackCommand,
    help=Text(
        "Check notifications.\n\n"
        "PATH is a YAML, JSON, CSV, tab-separated or spreadsheet file, a folder of them, or - for standard input.",
        "Revisa notificaciones.\n\n"
        "RUTA es un archivo YAML, JSON, CSV, separado por tabuladores o de hoja de cálculo, una carpeta con "
        "ellos, o - para la entrada estándar.",
    ),
)
@argument("paths", nargs=-1, metavar=PATHS)
@option(
    "--each",
    is_flag=True,
    default=None,
    help=Text("Hide the checked records from each other.", "Juzga cada ficha sin las demás."),
)
@option(
    "--pre-commit",
    is_flag=True,
    help=Text(
        "Judge what is being committed, against all that the hook covers.",
        "Juzga lo que va en el commit, frente a todo lo que abarca el hook.",
    ),
)
@pre_commit_config_option
@margins_option
@shared(REPORTING, REPORT_FORMATS)
def check(
    paths: tuple[str, ...],
    pre_commit: bool,
    pre_commit_config: str | None,
    format_: str | None,
    output: str | None,
    **given: Any,
) -> None:
    if pre_commit:
        from compliance.cli.precommit.hook import Hook

        hook = Hook(paths, given["lang"], pre_commit_config)
        paths = tuple(hook.to_check())
        if not paths:
            return
        pack, options, named_format = hook.for_check(paths, given)
    elif paths:
        refuse_hook_config(pre_commit_config)
        pack, options, named_format = resolve(given)
    else:
        raise click.MissingParameter(param_hint="'PATH...'", param_type="argument")
    run(pack, options, paths, output_format(format_, output, REPORT_FORMATS, named_format), output)
