"""One run under the Agreement: the Plan, the register, the ground, and the stations to judge."""

from typing import Any

from compliance.base.text import Text
from compliance.engine.world import Run, World
from compliance.geo.conductivity import Ground
from compliance.packs.mx_us_1992.entries import Share, Station
from compliance.packs.mx_us_1992.models import Notification
from compliance.packs.mx_us_1992.plan import load_plan
from compliance.packs.mx_us_1992.register import Index, Register
from compliance.reading.document import RawRecord

_NO_REGISTER = Text(
    "No register was given, so the only stations known are those being checked.",
    "No se indicó un registro de notificaciones: solo se conocen las estaciones que se revisan.",
)
_EACH = Text("Each record was judged without the others (--each).", "Cada registro se juzgó sin los demás (--each).")


def _ground(choice: float | str | None) -> Ground | None:
    if choice is None:
        return None
    from compliance.geo.map_files import ground_from

    return ground_from(choice)


class Border(World):
    record_groups = ("notifications", "stations")

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.plan = load_plan(run)
        self.allotments = Index(self.plan.allotments)
        checked, registered = ([self.station(*loaded) for loaded in batch] for batch in (run.checked, run.register))
        self.register = Register(registered if run.options.each else registered + checked)
        if run.options.each:
            self.assume(_EACH)
            for station in checked:
                self.register.link(station)
        if run.audit:
            self.subjects += [Share("MEX", self.plan.allotments), Share("USA", self.plan.allotments)]
            self.subjects += [*self.plan.allotments, *registered]
        elif not run.options.register:
            self.assume(_NO_REGISTER)
        self.subjects += checked
        self.density = 1.0
        """Multiplies the test points of every study."""
        self.shared: dict[Any, Any] = {}
        """What studies may reuse."""
        self.ground = _ground(run.options.conductivity)  # now, so that a bad map is refused even if no study runs

    @property
    def stations(self) -> list[Station]:
        """The notifications being judged, but for cancellations."""
        return [s for s in self.subjects if isinstance(s, Station) and "stations" in s.groups]

    def station(self, record: Notification, origin: RawRecord) -> Station:
        allotted = self.plan.find(record.country, record.allotment, record.frequency_khz) if record.allotment else None
        return Station(record, origin, allotted)

    def variant(self, station: Station, **changes: Any) -> Station:
        """The same notification with some fields changed, in the same place in the register."""
        changed = self.station(station.record.model_copy(update=changes), station.origin)
        changed.stand_in_for(station)
        return changed
