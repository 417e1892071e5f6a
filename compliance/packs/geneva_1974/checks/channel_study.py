"""The fields of all the requests on one frequency in the areas near it, worked out together."""

from collections.abc import Hashable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension import FieldLevel
from compliance.geo.sphere import course
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.checks.areas import EDGE_DEG, Areas, open_keys
from compliance.packs.geneva_1974.checks.waves import Gaps, Receivers
from compliance.packs.geneva_1974.context import GenevaContext, Role
from compliance.packs.geneva_1974.records.request import Request, Service

NEAREST_KM = 1.0


def nominal_of(context: GenevaContext, service: Service) -> FieldLevel:
    """The rules' own `nominal_field`, worked out once for all of a service's interferers."""
    return context.remember("nominal", service, lambda: context.rule_values.nominal_field(service))


def _as_bits(hours: frozenset[int]) -> int:
    return sum(1 << hour for hour in hours)


def _both_dbu(ground_dbu: Floats, sky_dbu: Floats) -> Floats:
    """Their power sum, with half the work of `power_sum_db`."""
    apart_db = np.minimum(np.abs(ground_dbu - sky_dbu), 300)
    return np.asarray(np.maximum(ground_dbu, sky_dbu) + 10 * np.log10(1 + np.exp(apart_db * (-np.log(10) / 10))))


class ChannelStudy:
    """Each table has a row for each source, and a column for each service. A pair of bounds is on a last axis."""

    def __init__(self, context: GenevaContext, sources: list[Request], victims: list[Request]) -> None:
        self._context = context
        self.sources = sources
        self.services = [service for victim in victims for service in victim.services]
        self.rows = {source: row for row, source in enumerate(sources)}
        self.columns = {service: column for column, service in enumerate(self.services)}
        self.source_numbers = np.array([context.numbers[source] for source in sources])
        self.victim_numbers = np.array([context.numbers[service.request] for service in self.services], int)
        self.is_seen = np.array([context.roles[service.request] != "hidden" for service in self.services], bool)
        """Whether the checked requests see each service."""
        source_hours = np.array([[_as_bits(source.hours)] for source in sources])
        self.is_exposed = (source_hours & np.array([_as_bits(service.hours) for service in self.services], int)) > 0
        """Whether the two are different requests, and share some hours."""
        self.is_exposed &= ~context.are_one(sources, [service.request for service in self.services])

        areas = list({id(service.area): service for service in self.services}.values())  # day and night share one
        position = {id(service.area): n for n, service in enumerate(areas)}
        self._areas = np.array([position[id(service.area)] for service in self.services], int)
        self._waves = np.array([service.kind != "day" for service in self.services], int)
        self._edge_dbu = np.zeros((len(sources), 2, 2, len(areas), len(EDGE_DEG)))
        """By source, waves (ground, or both), bound, area and test point."""
        self._gaps: dict[int, tuple[Gaps, Gaps]] = {}
        self.worst_dbu = np.zeros((*self.is_exposed.shape, 2))
        self.distance_km = np.zeros(self.is_exposed.shape)
        self.is_ground_assumed = np.zeros(self.is_exposed.shape, bool)
        if self.is_exposed.any():
            self._measure(Areas(context, areas))

    def _measure(self, areas: Areas) -> None:
        """Round each edge, and at each area's point nearest the source."""
        edges = areas.receivers(np.tile(EDGE_DEG, (len(areas.radii_km), 1)), areas.radii_km)
        for row in np.flatnonzero(self.is_exposed.any(axis=1)).tolist():
            source = self.sources[row]
            toward_deg, apart_km = course(areas.centres, source.site)
            nearest = areas.receivers(toward_deg, np.minimum(areas.radii_km, np.abs(apart_km - NEAREST_KM)))
            waves = areas.waves(source, Receivers(*map(np.hstack, zip(edges, nearest, strict=True))), wanted=False)
            fields = np.array([waves.ground_dbu, _both_dbu(waves.ground_dbu, waves.sky_dbu)])
            self._edge_dbu[row] = fields[..., :-1]
            self._gaps[row] = waves.ground_gaps, waves.sky_gaps
            self.worst_dbu[row] = fields.max(axis=3)[self._waves, :, self._areas]
            self.distance_km[row] = waves.distance_km[self._areas, -1]
            self.is_ground_assumed[row] = waves.is_ground_assumed[self._areas].any(axis=1)

    def edge_dbu(self, column: int) -> Floats:
        """By source, bound and test point."""
        return np.asarray(self._edge_dbu[:, self._waves[column], :, self._areas[column]])

    def open_keys(self, row: int, column: int) -> list[str]:
        ground, sky = self._gaps[row]
        return open_keys(self._areas[column], ground, sky if self._waves[column] else {})

    def _terms(self, source: Request, agreed_with: set[str]) -> Hashable:
        """All that the shipped rules' ratios ask of a source besides its frequency. Other rules may ask anything."""
        record = source.record
        if record.network or not self._context.has_shipped_logic:
            return source
        return record.adjacent_relative_db, record.country.casefold() in agreed_with and record.country.casefold()

    @cached_property
    def ratios_db(self) -> Floats:
        """The bounds on the protection ratio. The rules are asked once for all the sources of the same terms."""
        values = self._context.rule_values
        agreements = [agreed for service in self.services for agreed in service.request.record.agreements]
        agreed_with = {agreed.country.casefold() for agreed in agreements if agreed.ratio_db is not None}

        def ask(source: Request) -> Floats:
            most = np.array([values.counted_ratio(service, source) for service in self.services], float)
            is_open = [values.is_ratio_open(service.request, source) for service in self.services]
            return np.column_stack([np.where(is_open, -UNKNOWN_DB, most), most])

        terms = [self._terms(source, agreed_with) for source in self.sources]
        answers = {key: ask(source) for key, source in dict(zip(terms, self.sources, strict=True)).items()}
        return np.array([answers[key] for key in terms])

    @cached_property
    def shortfalls_db(self) -> Floats:
        """The bounds on how far the protection falls short of its ratio. It is negative if the ratio is met."""
        nominal_dbu = np.array([nominal_of(self._context, service) for service in self.services], float)
        return np.asarray(self.worst_dbu + self.ratios_db - nominal_dbu[:, None])

    def rows_into(self, service: Service) -> NDArray[np.intp]:
        """The sources that reach a service."""
        return np.flatnonzero(self.is_exposed[:, self.columns[service]])


def _study(context: GenevaContext, frequency_khz: float, role: Role) -> ChannelStudy:
    def compute() -> ChannelStudy:
        return ChannelStudy(context, context.on_frequency[frequency_khz, role], context.victims(frequency_khz, role))

    return context.remember("channel study", (frequency_khz, role), compute)


def study_of(context: GenevaContext, source: Request) -> ChannelStudy:
    """The one that has a request as a source. It must have a frequency."""
    return _study(context, source.record.frequency_khz or 0, context.roles[source])


def studies_into(context: GenevaContext, request: Request) -> list[ChannelStudy]:
    """Those whose sources a checked request sees."""
    near = context.groups_near(request.record.frequency_khz)
    return [_study(context, frequency_khz, role) for frequency_khz, role in near if role != "hidden"]
