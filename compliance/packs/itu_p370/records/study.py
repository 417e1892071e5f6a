"""A service study as the rules see it."""

from functools import cached_property

from compliance.extension import RawRecord, Subject
from compliance.extension.geo import Point
from compliance.packs.itu_p370.checks.contour import Contour
from compliance.packs.itu_p370.checks.method import FieldModel
from compliance.packs.itu_p370.checks.protection import Threat
from compliance.packs.itu_p370.checks.service import Reach, reception_of
from compliance.packs.itu_p370.records.models import ServiceStudy


class Study(Subject):
    record: ServiceStudy
    curves: str
    """`p1546-stand-in`, or the name and hash of the user's table."""
    has_stand_in: bool
    """Whether P.1546's curves are in use, and not a table of the user's."""

    def __init__(self, record: ServiceStudy, origin: RawRecord, method: FieldModel) -> None:
        super().__init__(record.name, record, origin, ["studies"])
        self.site = Point(record.latitude, record.longitude)
        self._method = method
        self.curves = method.name
        self.has_stand_in = method.is_stand_in

    @cached_property
    def reaches(self) -> list[Reach]:
        """One for each radial."""
        return [Reach(self._method, self.record, radial) for radial in self.record.radials]

    @cached_property
    def contour(self) -> Contour:
        return Contour(self.site, self.reaches)

    @cached_property
    def threats(self) -> list[Threat]:
        """One for each interferer."""
        reception = reception_of(self.record)
        return [Threat(self._method, other, self.contour, reception) for other in self.record.interferers]

    @cached_property
    def without_delta_n(self) -> "Study":
        """The same study with ΔN left out, so that Ns gives its climate."""
        return Study(self.record.model_copy(update={"delta_n": None}), self.origin, self._method)

    @cached_property
    def by_profile(self) -> "Study":
        """The same study with the terrain's own Δh and clearance angles in place of those that are stated."""
        radials = [reach.radial_by_profile() for reach in self.reaches]
        return Study(self.record.model_copy(update={"radials": radials}), self.origin, self._method)
