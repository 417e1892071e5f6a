from typing import Any

from compliance.base.text import Text
from compliance.cli.commands.reporting import margins_option, pre_commit_config_option, refuse_hook_config, run
from compliance.console.decorators import (
    PackCommand,
    command,
    option,
)
from compliance.console.options import REPORTING, output_format, resolve, shared
from compliance.output.formats.registry import REPORT_FORMATS


@command(
    "audit",
    cls=PackCommand,
    help=Text(
        "Audit the pack's own data, and every record in the register.",
        "Audita los datos propios del paquete y todas las fichas del registro.",
    ),
)
@option(
    "--history",
    is_flag=True,
    default=None,
    help=Text(
        "Also judge what has been replaced, cancelled or voided.",
        "Juzga también lo que ya fue sustituido, cancelado o quedó sin efecto.",
    ),
)
@option(
    "--pre-commit",
    is_flag=True,
    help=Text("Judge the register as it is being committed.", "Juzga el registro tal como va en el commit."),
)
@pre_commit_config_option
@margins_option
@shared(REPORTING, REPORT_FORMATS)
def audit(
    pre_commit: bool, pre_commit_config: str | None, format_: str | None, output: str | None, **given: Any
) -> None:
    given["each"] = False
    if pre_commit:
        from compliance.cli.precommit.hook import Hook

        pack, options, named_format = Hook((), given["lang"], pre_commit_config).for_audit(given)
    else:
        refuse_hook_config(pre_commit_config)
        pack, options, named_format = resolve(given)
    run(pack, options, None, output_format(format_, output, REPORT_FORMATS, named_format), output)
