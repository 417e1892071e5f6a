"""The map, the plots and the table of a report."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np

from compliance.base.arrays import Floats
from compliance.engine.context import stops
from compliance.extension import Chart, Exhibits, Feature, Grid, Outcome, Series, Style, Text, figure
from compliance.extension.geo import Point
from compliance.extension.maps import point_geometry, polygon_geometry, station_feature, world_features
from compliance.geo.geodesy import unwrapped_longitudes
from compliance.packs.itu_p370.checks.protection import Threat
from compliance.packs.itu_p370.checks.service import Reach
from compliance.packs.itu_p370.context import P370Context
from compliance.packs.itu_p370.records.study import Study
from compliance.radio.vhf_curves import FARTHEST_KM, NEAREST_KM

_EDGE = Text("Edge of the service area", "Límite de la zona de servicio")
_END = Text("End of a radial", "Extremo de un radial")
_WORST = Text("Greatest unwanted field", "Mayor campo interferente")
_INTERFERERS: dict[Style, Text] = {
    "pass": Text("Interferer that passes", "Interferente que cumple"),
    "fail": Text("Interferer that fails or is undecided", "Interferente que no cumple o sin decidir"),
}
_STAND_IN = Text("P.1546's land curves standing in", "con las curvas terrestres de P.1546 como sustitutas")
_DISTANCES = Text("Service distance: {name} ({curves})", "Distancia de servicio: {name} ({curves})")
_FIELDS = Text("Field by distance: {name} ({curves})", "Campo según la distancia: {name} ({curves})")
_OUTLINE = Text("Outline: Natural Earth.", "Mapa base: Natural Earth.")
_HEADINGS = [
    Text("Radial", "Radial"),
    Text("Effective height (m)", "Altura efectiva (m)"),
    Text("Δh, given or from terrain (m)", "Δh, dado o del perfil (m)"),
    Text("Declared (km)", "Declarada (km)"),
    Text("Computed (km)", "Calculada (km)"),
]


def _titled(title: Text, study: Study) -> Text:
    return title.fill(name=study.name, curves=_STAND_IN if study.has_stand_in else study.curves)


def _point(study: Study, latitude: float, longitude: float) -> dict[str, Any]:
    """On the station's side of the 180th meridian."""
    return point_geometry(Point(latitude, float(unwrapped_longitudes(longitude, study.site.longitude))))


def _contour_features(study: Study) -> Iterator[Feature]:
    """The edge of the service area or, if it cannot be drawn, the ends of the radials that have a distance."""
    contour = study.contour
    if contour.is_closed and len(contour.azimuths_deg) >= 3:
        azimuths_deg = np.union1d(np.arange(0.0, 360, 2), contour.azimuths_deg)
        latitudes, longitudes = contour.positions(azimuths_deg, contour.radii_toward_km(azimuths_deg))
        corners = zip(latitudes, unwrapped_longitudes(longitudes, study.site.longitude), strict=True)
        yield Feature("contours", _EDGE, "contour", polygon_geometry(corners), study.name, in_view=True)
        return
    for latitude, longitude in zip(*contour.positions(contour.azimuths_deg, contour.radii_km), strict=True):
        if not np.isnan(latitude):
            yield Feature("radial-ends", _END, "reference", _point(study, latitude, longitude), in_view=True)


def _interferer_features(study: Study, not_passed: set[object]) -> Iterator[Feature]:
    for threat in study.threats:
        style: Style = "fail" if threat in not_passed or study in not_passed else "pass"
        yield Feature("interferers", _INTERFERERS[style], style, _point(study, *threat.site), threat.name, in_view=True)
        if worst := threat.worst:
            point = _point(study, worst.latitude, worst.longitude)
            figures = {"interferer": threat.name, "unwanted_dbuv_m": round(worst.unwanted_dbuv_m, 2)}
            yield Feature("worst-points", _WORST, "worst", point, in_view=True, properties=figures)


def _features(study: Study, not_passed: set[object]) -> Iterator[Feature]:
    """Each names its curves, since a GIS keeps the features and drops the report around them."""
    station = station_feature(study.name, study.site)
    for feature in (station, *_contour_features(study), *_interferer_features(study, not_passed)):
        yield replace(feature, properties={"curves": study.curves, **feature.properties})


def _field_series(reach: Reach, style: Style, distances_km: Floats) -> Iterator[Series]:
    if reach.path:
        fields_dbu = reach.path.field_dbu(distances_km)
        yield Series(Text.alike(reach.name), style, distances_km.tolist(), fields_dbu.tolist())


def _charts(study: Study) -> Iterator[Chart]:
    """The distance all round, and the field along the longest radial and the shortest."""
    known = sorted((reach for reach in study.reaches if reach.distance), key=lambda reach: reach.distance or 0)
    if not known:
        return
    contour = study.contour
    all_round_deg = np.arange(0.0, 361)
    series = [
        Series(_END, "subject", contour.azimuths_deg.tolist(), contour.radii_km.tolist(), dots=True),
        Series(_EDGE, "contour", all_round_deg.tolist(), contour.radii_toward_km(all_round_deg).tolist()),
    ]
    yield Chart("polar", _titled(_DISTANCES, study), "°", "km", series)

    distances_km = np.geomspace(NEAREST_KM, min(FARTHEST_KM, 2 * float(np.nanmax(contour.radii_km))), 120)
    minimum_dbu = [study.record.minimum_field_dbuv_m] * len(distances_km)
    series = [Series(Text("Minimum field", "Campo mínimo"), "limit", distances_km.tolist(), minimum_dbu)]
    series += _field_series(known[-1], "subject", distances_km)
    if len(known) > 1:
        series += _field_series(known[0], "reference", distances_km)
    yield Chart("log-log", _titled(_FIELDS, study), "km", "dBµ", series)


def _grid(study: Study) -> Grid:
    rows = []
    for reach in study.reaches:
        values = reach.effective_height, reach.delta_h, reach.radial.declared_km, reach.distance
        rows.append([reach.name, *("–" if value is None else figure(value, 1) for value in values)])
    return Grid(_titled(_DISTANCES, study), _HEADINGS, rows)


def _at_fault(outcome: Outcome) -> object:
    """An interferer or a radial; or the whole study, when the fault is in the record itself."""
    other = outcome.clause("against")
    return other if isinstance(other, Threat | Reach) else outcome.subject


def exhibits(context: P370Context, outcomes: Sequence[Outcome]) -> Exhibits:
    studies = [subject for subject in context.subjects if isinstance(subject, Study)]
    not_passed = {_at_fault(outcome) for outcome in outcomes if stops(outcome)}
    return Exhibits(
        features=[*world_features(), *(feature for study in studies for feature in _features(study, not_passed))],
        charts=chain.from_iterable(map(_charts, studies)),
        grids=[_grid(study) for study in studies],
        credit=context.method.notice.then(_OUTLINE),
    )
