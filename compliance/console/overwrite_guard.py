"""Which existing files an output may replace."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import IN_USE, is_in_use
from compliance.base.text import Text
from compliance.console.output import SCREEN
from compliance.engine.config.options import Options
from compliance.inputs.folders import files_under, is_record_file

_INPUT = Text("This is an input; choose another --output.", "Es un archivo de entrada; elija otro --output.")
_NOT_OURS = Text(
    "This file exists and is not an earlier report of this program, so it was left as it is. "
    "Choose another --output, or delete the file first.",
    "Este archivo ya existe y no es un informe anterior de este programa, por lo que no se modificó. "
    "Elija otro --output o borre antes el archivo.",
)


def existing_file(output: str | None) -> Path | None:
    """The file that writing to `output` would replace. `a.yaml/` and `absent/../a.yaml` both lead to `a.yaml`."""
    if output is None or output in SCREEN:
        return None
    path = os.path.realpath(output)
    return Path(path) if os.path.isfile(path) else None


def _is_locked(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            file.read(1)
    except OSError as error:
        return is_in_use(path, error)
    return False


def guard_existing(output: str | None, refusal: Text = _NOT_OURS) -> None:
    """Refuse to replace anything but an empty file or our own earlier output."""
    if (path := existing_file(output)) and path.stat().st_size:
        from compliance.output.recognition import is_our_output

        if not is_our_output(path):
            raise ComplianceError(IN_USE if _is_locked(path) else refusal, Place(str(output)))


def _inputs(options: Options, paths: Sequence[str]) -> Iterator[object]:
    meta = click.get_current_context().meta
    hints = meta["packs"].find(options.pack).hints_with_keys
    yield meta.get("config")
    yield from options.pack_options.values()
    for path in (*paths, *options.register):
        yield path
        yield from (file for file in files_under(path, hints, options.drafts) if is_record_file(file, hints))
    if options.rules:
        yield options.rules
        for pattern in ("*.rules", "*/*.rules", "*.csv", "*/*.csv"):
            yield from Path(options.rules).glob(pattern)


def _may_be_one_file(target: Path, other: str | Path) -> bool:
    """Wider than `file_identity`, since here the harm lies in taking one file for two. Equal ids are not enough."""
    a, b = target.stat(), os.stat(other)
    is_alike = os.path.samestat(a, b) and (a.st_size, a.st_mtime_ns) == (b.st_size, b.st_mtime_ns)
    return is_alike or target == Path(os.path.realpath(other))


def guard_inputs(output: str | None, options: Options, paths: Sequence[str]) -> None:
    """Refuse to replace a file that the run reads, whatever it holds and even under --force."""
    if target := existing_file(output):
        for path in _inputs(options, paths):
            if isinstance(path, str | Path) and os.path.isfile(path) and _may_be_one_file(target, path):
                raise ComplianceError(_INPUT, Place(str(output)))
