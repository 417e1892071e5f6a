"""The packs that ship with the program, and those that other packages add. Nothing else imports a pack."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, did_you_mean
from compliance.output.formats.registry import REPORT_FORMATS

if TYPE_CHECKING:
    from compliance.engine.pack_api.pack import Pack

SHIPPED = ("mx-us-1992", "sct-am", "subtel-am", "geneva-1974", "itu-p370")
ENTRY_POINTS = "compliance.packs"

_NO_PACK = Text("There is no pack '{name}'. The packs are {names}.", "No existe el paquete '{name}'. Hay: {names}.")
_DOES_NOT_LOAD = Text("The pack '{name}' does not load: {why}", "El paquete '{name}' no se puede cargar: {why}")


def _entry_points() -> Any:
    from importlib.metadata import entry_points

    return entry_points(group=ENTRY_POINTS)


def pack_names() -> list[str]:
    return [*SHIPPED, *sorted(_entry_points().names)]


@cache
def _with_defaults(pack: "Pack") -> "Pack":
    """An outside pack, with what it may leave to this program.

    It takes one of the default pack's options, such as `conductivity`, by naming it in `uses`. If it declares no
    hints, its records are taken to look like those of any station.
    """
    from compliance.extension.hints import STATION_HINTS

    borrowed = []
    if pack.uses - {"register", "audit"}:
        borrowed = [option for option in find_pack(SHIPPED[0]).options if option.name in pack.uses]
    return replace(pack, options=(*borrowed, *pack.options), hints=pack.hints or STATION_HINTS)


def find_pack(name: str) -> "Pack":
    pack: Pack
    if name in SHIPPED:
        pack = import_module(f"{__name__}.{name.replace('-', '_')}.pack").PACK
        return pack
    names = pack_names()
    if name not in names:
        raise ComplianceError(_NO_PACK.fill(name=name, names=", ".join(names)).then(did_you_mean(name, names)))
    try:
        pack = _entry_points()[name].load()
    except Exception as error:  # another package's code can fail in any way
        raise ComplianceError(_DOES_NOT_LOAD.fill(name=name, why=repr(error))) from error
    return _with_defaults(pack)


class _Installed:
    """The engine's `Catalogue`."""

    default = SHIPPED[0]
    report_formats: Sequence[str] = REPORT_FORMATS
    names = staticmethod(pack_names)
    find = staticmethod(find_pack)


INSTALLED = _Installed()
