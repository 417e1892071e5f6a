"""The packs that ship with the program, and those that other packages add."""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, did_you_mean

if TYPE_CHECKING:
    from compliance.engine.pack import Pack

SHIPPED = ("mx-us-1992", "sct-am", "subtel-am")
ENTRY_POINTS = "compliance.packs"


def find_pack(name: str) -> "Pack":
    pack: Pack
    if name in SHIPPED:
        pack = import_module(f"{__name__}.{name.replace('-', '_')}.pack").PACK
        return pack
    from importlib.metadata import entry_points

    added = entry_points(group=ENTRY_POINTS)
    if name not in added.names:
        names = [*SHIPPED, *sorted(added.names)]
        text = Text("There is no pack '{name}'. The packs are {names}.", "No existe el paquete '{name}'. Hay: {names}.")
        raise ComplianceError(text.fill(name=name, names=", ".join(names)).then(did_you_mean(name, names)))
    try:
        pack = added[name].load()
    except Exception as error:  # another package's code can fail in any way
        text = Text("The pack '{name}' does not load: {why}", "El paquete '{name}' no se puede cargar: {why}")
        raise ComplianceError(text.fill(name=name, why=repr(error))) from error
    return pack
