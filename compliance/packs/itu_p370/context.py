"""One run: the curves in use, and the studies to judge."""

from functools import cached_property
from typing import get_args

from compliance.extension import Degrees, RawRecord, Run, RunContext, Subject
from compliance.extension.geo import Point, repeated_azimuths_deg, widest_gap_deg
from compliance.packs.itu_p370.checks.contour import Contour
from compliance.packs.itu_p370.checks.method import FieldModel
from compliance.packs.itu_p370.checks.protection import Threat
from compliance.packs.itu_p370.checks.service import Reach, reception_of
from compliance.packs.itu_p370.records.models import ServiceStudy
from compliance.packs.itu_p370.rule_values import Borrowed, P370Values


class Study(Subject):
    record: ServiceStudy
    curves: str
    """`p1546-stand-in`, or the name and hash of the user's table."""
    has_stand_in: bool

    def __init__(self, record: ServiceStudy, origin: RawRecord, method: FieldModel) -> None:
        super().__init__(record.name, record, origin, ["studies"])
        self.site = Point(record.latitude, record.longitude)
        self._method = method
        self.curves = method.name
        self.has_stand_in = method.is_stand_in

    @cached_property
    def reaches(self) -> list[Reach]:
        return [Reach(self._method, self.record, radial) for radial in self.record.radials]

    @cached_property
    def contour(self) -> Contour:
        return Contour(self.site, self.reaches)

    @cached_property
    def threats(self) -> list[Threat]:
        reception = reception_of(self.record)
        return [Threat(self._method, other, self.contour, reception) for other in self.record.interferers]

    @cached_property
    def without_delta_n(self) -> "Study":
        """The same study with ΔN left out, so that Ns gives its climate."""
        return Study(self.record.model_copy(update={"delta_n": None}), self.origin, self._method)


class P370Context(RunContext):
    rule_values: P370Values

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.method = FieldModel(self.rule_values, self.options.curves)
        self.caveat = self.method.notice
        self.subjects += [Study(record, origin, self.method) for record, origin in run.checked]


def borrowed_figures(context: P370Context, study: Study) -> list[Borrowed]:
    """The lost figures, besides the curves, whose stand-ins have a part in the study. The report states them too."""
    used = {name for reach in study.reaches for name in reach.borrowed}
    used |= {name for threat in study.threats for name in threat.borrowed}
    ordered = [name for name in get_args(Borrowed) if name in used]
    for name in ordered:
        context.assume(context.rule_values.borrowed_notice(name))
    return ordered


def greatest_gap(study: Study) -> Degrees:
    """The widest angle between neighbouring radials."""
    return widest_gap_deg(radial.azimuth_deg for radial in study.record.radials)


def repeated_azimuths(study: Study) -> list[Degrees]:
    """The azimuths that more than one radial has."""
    return repeated_azimuths_deg(radial.azimuth_deg for radial in study.record.radials)
