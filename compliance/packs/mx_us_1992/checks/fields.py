"""The check functions that compute fields. Every level, distance and facility comes from the rule files."""

import math
from dataclasses import dataclass, replace

import numpy as np

from compliance.base.text import Text
from compliance.base.units import Conductivity, Decibels, Degrees, Kilohertz, Kilometres, MillivoltsPerMetre, Percent
from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.conductivity_map import SEA_MS_M
from compliance.inputs.values.coordinates import format_coordinate
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Site
from compliance.packs.mx_us_1992.records.am_query import ListSummary
from compliance.packs.mx_us_1992.records.antenna_models import Augmentation
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.radio.antenna import Pattern, single_tower
from compliance.radio.levels import to_dbu
from compliance.studies.builder import against_reference
from compliance.studies.study import Study, WorstPoint
from compliance.studies.transmitter import Transmitter

LISTED_MARGIN_DB = 70.0
"""When passes or margins are listed, a pair that is sure to pass by less than this is searched for its figure."""

_SEA_OFF_THE_MAP = Text(
    "The map is followed wherever it has a value, even over the sea, so its land must end at the coast. "
    "Elsewhere the sea, by the bundled coast, is {sea:g} mS/m.",
    "Se sigue el mapa donde tiene un valor, incluso sobre el mar, por lo que su tierra debe terminar en la costa. "
    "En lo demás, el mar, según la costa incluida, es de {sea:g} mS/m.",
).fill(sea=SEA_MS_M)
_SEA = Text(
    "The sea, by the bundled coast, is {sea:g} mS/m.", "El mar, según la costa incluida, es de {sea:g} mS/m."
).fill(sea=SEA_MS_M)
_GIVEN_LAND = Text("Ground conductivity: {name}.", "Conductividad del suelo: {name}.")
_OFF_THE_MAP = Text(
    "Land that this map lacks was studied on {poor} and on {good}.",
    "La tierra que falta en este mapa se estudió con {poor} y con {good}.",
)
_ASSUMED_LAND = Text(
    "No ground conductivity was given, so each study was made on {poor} and on {good}.",
    "No se indicó la conductividad del suelo; cada estudio se hizo con {poor} y con {good}.",
)


def grounds(context: MxUsContext, poor: Conductivity, good: Conductivity) -> list[Ground]:
    """The user's map, then the sea, then the user's number. Land that is left is assumed poor, and then good."""
    given, names = context.ground, {"poor": Ground(poor).name, "good": Ground(good).name}
    if given is None:
        context.assume(_ASSUMED_LAND.fill(**names))
    elif isinstance(given, float):
        context.assume(_GIVEN_LAND.fill(name=Ground(given).name))
    else:
        context.assume(_GIVEN_LAND.fill(name=given.name))
        context.assume(_OFF_THE_MAP.fill(**names))
    context.assume(_SEA if given is None or isinstance(given, float) else _SEA_OFF_THE_MAP)
    if isinstance(given, float):
        return [Ground(given)]
    return [Ground(poor, given, is_assumed=True), Ground(good, given, is_assumed=True)]


def with_margin(grounds: list[Ground], margin: Decibels) -> list[Ground]:
    """The same grounds. A comparison of ground waves along two paths must pass by a margin on their assumed land."""
    return [replace(ground, margin_db=margin) if ground.is_assumed else ground for ground in grounds]


def with_sea_paths(grounds: list[Ground], share: Percent) -> list[Ground]:
    """The same grounds. Where that share of a path is sea, a contour on good land must also pass against poor land."""
    return [replace(ground, sea_path_share=share / 100) if ground.is_assumed else ground for ground in grounds]


def transmitter(site: Site, period: Operation, rms: MillivoltsPerMetre, curves: Kilohertz) -> Transmitter:
    """A station's pattern in a period, sized to an RMS."""
    return Transmitter(site.point, period.pattern(rms), curves)


def simple_tower(site: Site, height: Degrees, rms: MillivoltsPerMetre, curves: Kilohertz) -> Transmitter:
    """A non-directional facility on a site."""
    return Transmitter(site.point, Pattern(single_tower(height), rms), curves)


def radiation_over(station: Transmitter, reference: Transmitter, up_to: Degrees) -> Decibels:
    """The most by which one pattern exceeds another, in any direction up to an elevation."""
    own, other = station.pattern, reference.pattern
    if own.array == other.array and not own.is_expanded and not other.is_expanded:
        return 20 * math.log10(own.rms_mv_m / other.rms_mv_m)
    azimuths = np.union1d(own.telling_azimuths_deg, other.telling_azimuths_deg)[:, None]
    directions = azimuths, np.linspace(0, up_to, math.ceil(up_to / 2) + 1)
    return float((to_dbu(own.radiation(*directions)) - to_dbu(other.radiation(*directions))).max())


@dataclass(frozen=True)
class Dip:
    azimuth_deg: Degrees
    """Where the augmented pattern is lowest against the theoretical one, clockwise from true north."""
    augmented_mv_m: MillivoltsPerMetre
    """The augmented pattern's radiation at the dip."""
    theoretical_mv_m: MillivoltsPerMetre
    """The theoretical pattern's radiation at the dip."""


def deepest_dip(period: Operation, patch: Augmentation) -> Dip:
    """Where, within a span, the augmented pattern is lowest against the theoretical one; the centre, if that fails."""
    pattern = period.pattern(period.record.rms_mv_m)
    azimuths = (patch.azimuth_deg + patch.span_deg * np.r_[0, np.linspace(-0.5, 0.5, 721)]) % 360
    augmented, theoretical = pattern.augmented(azimuths), pattern.theoretical(azimuths)
    augmented[0] = min(augmented[0], patch.radiation_mv_m)  # a later augmentation does not excuse this one's value
    margins = augmented - theoretical
    worst = 0 if margins[0] < 0 or margins.min() >= 0 else margins.argmin()
    return Dip(float(azimuths[worst]), float(augmented[worst]), float(theoretical[worst]))


def placed(reference: Transmitter, away_from: Site, at: Kilometres) -> Transmitter:
    """A facility moved along the geodesic from a centre through its own site, to a distance from that centre."""
    return replace(
        reference, point=geodesy.moved(away_from.point, geodesy.azimuth_deg(away_from.point, reference.point), at)
    )


def area_study(
    context: MxUsContext,
    station: Transmitter,
    reference: Transmitter,
    centre: Site,
    radius: Kilometres,
    border_only: bool,
    sky_wave: bool,
    grounds: list[Ground],
) -> Study:
    """The station's excess over a reference on the land of the centre's country, or the border, within a radius."""
    land = territory.BORDER if border_only else centre.country
    return context.study_builder.over_area(station, reference, land, (centre.point, radius), grounds, sky_wave)


def point_study(station: Transmitter, reference: Transmitter, at: Site, sky_wave: bool, grounds: list[Ground]) -> Study:
    """The station's excess over a reference at one point."""
    return against_reference(station, reference, at.point, grounds, sky_wave)


def contour_study(
    context: MxUsContext,
    site: Site,
    station: Transmitter,
    on_border: Transmitter,
    level: MillivoltsPerMetre,
    grounds: list[Ground],
) -> Study:
    """On the other country's land inside the station's contour: that level's excess over the best from the border."""
    return context.study_builder.inside_contour(
        station, on_border, OTHER_COUNTRY[site.country], float(to_dbu(level)), grounds
    )


def service_study(
    context: MxUsContext,
    station: Transmitter,
    wanted: Transmitter,
    of: Site,
    contour: MillivoltsPerMetre,
    sky_wave: bool,
    enough: Decibels,
    grounds: list[Ground],
) -> Study:
    """The wanted ground wave over the station's field, on the wanted station's own land inside its contour.

    Stations so far apart that the ratio is `enough` on the best ground there could be get that bound and no search.
    """
    enough += LISTED_MARGIN_DB if context.options.all or context.options.margins else 0
    return context.study_builder.in_service_area(
        station, wanted, of.country, float(to_dbu(contour)), grounds, sky_wave, enough
    )


def also_passing(study: Study, other: Study) -> Study:
    """A study that fails as before, but passes only if another does too."""
    return study.also_passing(other)


def lines_left_out(context: MxUsContext) -> Text | None:
    """What became of the lines of each list from the FCC's AM Query, if one was given."""
    summaries = [text for text in context.assumptions if isinstance(text, ListSummary)]
    return Text.joined(summaries, " ") if summaries else None


def needed_cut(study: Study, allowed: Decibels) -> Decibels | None:
    """By how much the station must radiate less, in all directions, for its excess to be allowed; if that is known."""
    return study.cut_db(allowed)


def needed_cut_up_to(study: Study, allowed: Decibels, most: Decibels) -> Decibels:
    """The same cut, or `most` if it is greater or not known."""
    cut = study.cut_db(allowed, most)
    return most if cut is None else cut


def position(worst: WorstPoint) -> str:
    """In degrees, minutes and seconds."""
    latitude, longitude = worst.worst_latitude, worst.worst_longitude
    return f"{format_coordinate(latitude, 'latitude', 0)}, {format_coordinate(longitude, 'longitude', 0)}"


FUNCTIONS = (
    also_passing,
    area_study,
    contour_study,
    deepest_dip,
    grounds,
    lines_left_out,
    needed_cut,
    needed_cut_up_to,
    placed,
    point_study,
    position,
    radiation_over,
    service_study,
    simple_tower,
    transmitter,
    with_margin,
    with_sea_paths,
)
