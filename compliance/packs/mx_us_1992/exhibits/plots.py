"""A station's pattern against the limits that bind it.

The limits come from the very studies that gave the verdict. Each is drawn at the azimuth and elevation where it was
read, and so is the pattern, so the two cross only where a study finds no room.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.margins import binds
from compliance.engine.pack_api.exhibits import Chart, Series
from compliance.geo.worst_point import View, best_of_each
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.trial_stations import allowed_db
from compliance.studies.study import Comparison, Study

POINTS_ALONG = 24
"""Limits are read at this many distances on each degree of azimuth, and wherever it meets the area's edge."""
LEAST_CUT_DB = 0.01

_GROUND = Text("Along the ground", "En el plano horizontal")
_GROUND_LIMIT = Text("Permissible along the ground", "Admisible en el plano horizontal")
_SKY_TITLE = Text("{title}: sky wave", "{title}: onda ionosférica")
_SKY = Text(
    "Toward what is protected, at the tightest elevation ({angles})",
    "Hacia lo protegido, al ángulo más restrictivo ({angles})",
)
_SKY_LIMIT = Text("Permissible at that elevation", "Admisible a ese ángulo")
_NOT_STUDIED = Text(
    "No field study applies to this period, so there is no limit to draw.",
    "Ningún estudio de campo se aplica a este período, por lo que no hay límite que trazar.",
)
_NOT_BINDING = Text(
    "Limits not drawn, since they cannot fail this record: {names}.",
    "Límites no trazados, pues no impiden aprobar: {names}.",
)
_TOO_FAR = Text(
    "Limits not drawn, since they are too far away to matter: {names}.",
    "Límites no trazados, por estar demasiado lejos para influir: {names}.",
)
_CONTOUR = Text(
    "The limit on the daytime contour's reach is drawn only where it is not kept.",
    "El límite al alcance del contorno diurno solo se traza donde no se respeta.",
)
_RESERVE = Text(
    "Over assumed land, the limits keep {reserve} in reserve.", "Sobre tierra supuesta, los límites reservan {reserve}."
)
_UNDECIDED = Text(
    "Crossing these limits leaves the study undecided, and does not fail it: {names}.",
    "Rebasar estos límites deja el estudio sin decidir, sin que incumpla: {names}.",
)


def _points(comparison: Comparison, *, with_worst: bool) -> tuple[Floats, Floats]:
    where = comparison.where
    if not isinstance(where, View):
        return np.array([where.latitude]), np.array([where.longitude])
    near, *_, far = where.steps()
    samples = where.samples(np.arange(360.0), np.geomspace(near, far, POINTS_ALONG)).joined(where.corners)
    if with_worst and (worst := comparison.peak.point):
        return np.r_[samples.latitudes, worst[0]], np.r_[samples.longitudes, worst[1]]
    return samples.latitudes, samples.longitudes


def _readings(comparison: Comparison, outcome: Outcome) -> Floats:
    """A row for each point: its azimuth, its elevation, and by how many decibels the radiation toward it may rise."""
    points = _points(comparison, with_worst=outcome.severity != "pass")
    signal = comparison.station.signal(comparison.ground, *points)
    room_db = comparison.room_db(*points, allowed_db(outcome))
    if comparison.fixed_level_dbu is not None:  # the contour must draw back from each point that it may not reach
        cut_db = np.maximum(signal.field_dbu - comparison.fixed_level_dbu, LEAST_CUT_DB)
        room_db = np.where(room_db < 0, -cut_db, np.inf)
    return np.column_stack([signal.azimuth_deg, signal.elevation_deg, room_db])[np.isfinite(room_db)]


def _tightest(readings: list[Floats]) -> tuple[Floats, Floats, Floats]:
    """The reading with the least room in each degree, round to north again. With none, the room is NaN."""
    found = np.vstack([np.empty((0, 3)), *readings])
    table = np.column_stack([np.arange(361.0), np.zeros(361), np.full(361, np.nan)])
    found[:, 0] = (found[:, 0] + 0.5) % 360 - 0.5
    degrees = np.minimum(np.floor(found[:, 0] + 0.5), 359).astype(np.intp)
    least = best_of_each(degrees, -found[:, 2])
    table[degrees[least]] = found[least]
    table[360] = table[0] + (360, 0, 0)
    return table[:, 0], table[:, 1], table[:, 2]


def _toward(text: Text, outcomes: Sequence[Outcome]) -> list[Text]:
    """The text, filled in with each rule's title and its counterparts; or nothing, if there are no outcomes."""
    others: dict[Text, dict[str, None]] = {}
    for outcome in outcomes:
        others.setdefault(outcome.check.rule.title, {})[outcome.other_name or ""] = None
    named = [title.then(Text.alike(f"({', '.join(names)})" if any(names) else "")) for title, names in others.items()]
    return [text.fill(names=Text.joined(named, "; "))] if named else []


def _notes(binding: list[tuple[Outcome, Study]], not_binding: list[Outcome]) -> list[Text]:
    """What is not drawn, and why; and what a reader could mistake."""
    if not binding and not not_binding:
        return [_NOT_STUDIED]
    notes = _toward(_UNDECIDED, [outcome for outcome, _ in binding if outcome.severity == "undecided"])
    notes += _toward(_NOT_BINDING, not_binding)
    notes += _toward(_TOO_FAR, [outcome for outcome, study in binding if study.is_bound])
    if any(c.fixed_level_dbu is not None for _, study in binding for c in study.comparisons()):
        notes.append(_CONTOUR)
    if reserve_db := max((study.margin_db for _, study in binding), default=0):
        notes.append(_RESERVE.fill(reserve=with_unit(reserve_db, "dB")))
    return notes


def plots(context: MxUsContext, station: Station, period: Operation, outcomes: Sequence[Outcome]) -> Iterator[Chart]:
    """Each wave has its own plot, so that no pattern is seen against the other's limit."""
    binding, not_binding = [], []
    for outcome in outcomes:
        study = outcome.bound(Study) if outcome.subject is station and outcome.limit is not None else None
        if study and outcome.clause("during") == period.name:
            if binds(outcome):
                binding.append((outcome, study))
            else:
                not_binding.append(outcome)
    compared = [(comparison, outcome) for outcome, study in binding for comparison in study.comparisons()]
    pattern = context.rule_values.as_studied(station, period).pattern
    title = Text.joined([Text.alike(station.name), context.rule_set.word(period.name)])

    azimuths, _, room_db = _tightest([_readings(c, outcome) for c, outcome in compared if c.ground])
    radiation = pattern.radiation(azimuths)
    series = [Series(_GROUND, "subject", azimuths.tolist(), radiation.tolist())]
    if np.isfinite(room_db).any():
        series.append(Series(_GROUND_LIMIT, "fail", azimuths.tolist(), (radiation * 10 ** (room_db / 20)).tolist()))
    yield Chart("polar", title, "°", "mV/m", series, _notes(binding, not_binding))

    azimuths, elevations, room_db = _tightest([_readings(c, outcome) for c, outcome in compared if not c.ground])
    if (is_limited := np.isfinite(room_db)).any():
        radiation = np.where(is_limited, pattern.radiation(azimuths, elevations), np.nan)
        angles = "–".join(dict.fromkeys(f"{end(elevations[is_limited]):.0f}°" for end in (np.min, np.max)))
        series = [
            Series(_SKY.fill(angles=angles), "subject", azimuths.tolist(), radiation.tolist()),
            Series(_SKY_LIMIT, "fail", azimuths.tolist(), (radiation * 10 ** (room_db / 20)).tolist()),
        ]
        undecided = [o for c, o in compared if not c.ground and o.severity == "undecided"]
        yield Chart("polar", _SKY_TITLE.fill(title=title), "°", "mV/m", series, _toward(_UNDECIDED, undecided))
