import datetime
import math
from collections.abc import Sequence
from typing import Any

import click
import numpy as np

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.options import coordinate, output_format, shared
from compliance.console.output import emit
from compliance.output.calc_results import write_figures
from compliance.packs.mx_us_1992.commands.stations import loaded_context, one_station, record_option
from compliance.radio import groundwave as ground
from compliance.radio import skywave as sky
from compliance.radio.levels import gain_db, to_dbu, to_mv_m
from compliance.radio.sun import sunrise_sunset_h
from compliance.radio.towers import ImpossibleAntennaError, Radiator

FORMATS = ("text", "csv", "json")
STATION_OPTIONS = ("date_order", "rules", "lang", "config")


class _Number(click.FloatRange):
    name = "number"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        number = super().convert(value, param, ctx)
        return self.fail(f"{value} is not a number.", param, ctx) if math.isnan(number) else number


_CONDUCTIVITY = _Number(0.01, 5000)
_POSITIVE = _Number(0, 1e7, min_open=True)
_KILOMETRES = _Number(0.001, 20_000)

frequency_option = click.option(
    "--frequency",
    type=_Number(ground.LOWEST_KHZ, ground.HIGHEST_KHZ),
    help="In kHz. The default, 1655, reads Table 2.I; Article 7's curves are at 1560.",
)
radiation_option = click.option("--radiation", type=_POSITIVE, help="In mV/m at 1 km. The default is 100.")
distance_option = click.option(
    "--distance", type=_KILOMETRES, multiple=True, required=True, help="In km; may be repeated."
)
path_option = click.option("--path", metavar="MS_M:KM,…,MS_M", help="A mixed path, as 10:20,5:30,15.")
period_option = click.option("--period", type=click.Choice(["day", "night"]), help="Only this period.")
azimuth_option = click.option("--azimuth", type=_Number(0, 360), multiple=True, help="In degrees; may be repeated.")
step_option = click.option("--step", type=_Number(0.01, 360), default=10, show_default=True, help="Between azimuths.")


def _write(given: dict[str, Any], columns: dict[str, Any], format_: str | None, output: str | None) -> None:
    format_ = output_format(format_, output, FORMATS)
    if altered := click.get_current_context().meta.get("altered_law"):
        given = given | {"altered_law": altered}
    emit(write_figures(given, columns, format_), format_, output)


def _path(conductivity: str | None, path: str | None, count: int) -> ground.MixedPaths:
    if (conductivity is None) == (path is None):
        raise click.UsageError("Give either --conductivity or --path.")
    sections = [section.split(":") for section in (path or conductivity or "").split(",")]
    if any(len(section) != 2 for section in sections[:-1]) or len(sections[-1]) > 2:
        raise click.UsageError("A path is conductivity:length pairs, and then the last conductivity, as 10:20,5:30,15.")
    one = ground.MixedPaths.of(
        [_CONDUCTIVITY(section[0]) for section in sections], [_KILOMETRES(section[1]) for section in sections[:-1]]
    )
    return ground.MixedPaths(np.repeat(one.starts_km, count, axis=0), np.repeat(one.conductivity_ms_m, count, axis=0))


def _ground_given(
    frequency: float | None, conductivity: str | None, path: str | None, radiation: float | None
) -> dict[str, Any]:
    over = (
        {"path": path or conductivity}
        if path or "," in (conductivity or "")
        else {"conductivity_ms_m": _CONDUCTIVITY(conductivity)}
    )
    return {"frequency_khz": frequency or ground.TABLE_KHZ, **over, "radiation_mv_m": radiation or 100}


def _periods(
    file: str, record: str | None, name: str | None, output: str | None, given: dict[str, Any]
) -> tuple[Any, Any, list[Any]]:
    context = loaded_context(given, [file], output)
    station = one_station(context, file, record)
    periods = [period for period in station.periods if name in (None, period.name)]
    if not periods or any(period.defect for period in periods):
        text = Text(
            "The record has no antenna with a pattern for that period. `compliance check` says more.",
            "El registro no tiene una antena con diagrama para ese período. `compliance check` da más detalles.",
        )
        raise ComplianceError(text, station.origin.locate())
    return context, station, periods


@click.command()
@frequency_option
@click.option("--conductivity", metavar="MS_M", help="Of uniform ground.")
@path_option
@radiation_option
@distance_option
@click.option("--method", type=click.Choice(["kirke", "millington"]), help="For a mixed path. The default is kirke.")
@shared(("lang_alone",), FORMATS)
def groundwave(
    distance: Sequence[float], method: str | None, format_: str | None, output: str | None, **choices: Any
) -> None:
    """The ground-wave field at a distance."""
    paths, given = _path(choices["conductivity"], choices["path"], len(distance)), _ground_given(**choices)
    if method == "millington":
        from compliance.radio import millington

        route = millington.Route(tuple(paths.starts_km[0]), tuple(paths.conductivity_ms_m[0]))
        field = millington.field_dbu(given["frequency_khz"], route, np.array(distance))
    else:
        field = ground.mixed_field_dbu(given["frequency_khz"], paths, np.array(distance))
    field = field + gain_db(given["radiation_mv_m"])
    given |= {"method": method} if method else {}
    _write(given, {"distance_km": distance, "field_dbu": field, "field_mv_m": to_mv_m(field)}, format_, output)


@click.command()
@radiation_option
@click.option(
    "--height", type=_Number(1, 720), help="Of a simple tower, in degrees; --radiation is then along the ground."
)
@distance_option
@shared(("lang_alone",), FORMATS)
def skywave(
    radiation: float | None, height: float | None, distance: Sequence[float], format_: str | None, output: str | None
) -> None:
    """The sky-wave field, 50 % of the time. Without --height, --radiation is at the path's elevation angle."""
    elevation = sky.elevation_deg(np.array(distance))
    try:
        factor = np.abs(Radiator(height).vertical_factor(elevation)) if height else np.ones(len(distance))
    except ImpossibleAntennaError as error:
        raise click.BadParameter(str(error), param_hint="--height") from None
    field = sky.field_dbu(np.array(distance)) + gain_db((radiation or 100) * factor)
    columns = {"distance_km": distance, "elevation_deg": elevation, "vertical_factor": factor}
    _write(
        {"radiation_mv_m": radiation or 100},
        columns | {"field_dbu": field, "field_mv_m": to_mv_m(field)},
        format_,
        output,
    )


@click.command()
@click.argument("file")
@record_option
@period_option
@azimuth_option
@step_option
@click.option("--elevation", type=_Number(0, 90), multiple=True, help="In degrees; may be repeated. The default is 0.")
@shared(STATION_OPTIONS, FORMATS)
def pattern(
    file: str,
    record: str | None,
    period: str | None,
    azimuth: Sequence[float],
    step: float,
    elevation: Sequence[float],
    format_: str | None,
    output: str | None,
    **given: Any,
) -> None:
    """A record's radiation at 1 km, at its notified RMS."""
    context, station, periods = _periods(file, record, period, output, given)
    azimuths, elevations = (a.ravel() for a in np.meshgrid(azimuth or np.arange(0, 360, step), elevation or [0.0]))
    about: dict[str, Any] = {"record": station.name}
    blocks = []
    for operation in periods:
        shape = operation.pattern(operation.record.rms_mv_m)
        figures = {"k_mv_m": shape.constant, "q_mv_m": shape.q_mv_m if shape.is_expanded else None}
        figures["computed_rms_mv_m"] = operation.computed_rms_mv_m(context.rule_values.loss_resistance)
        about |= {f"{operation.name}_{key}": value for key, value in figures.items() if value is not None}
        absent = np.full(len(azimuths), np.nan)
        blocks.append(
            {
                "period": [operation.name] * len(azimuths),
                "azimuth_deg": azimuths,
                "elevation_deg": elevations,
                "theoretical_mv_m": shape.theoretical(azimuths, elevations),
                "expanded_mv_m": shape.expanded(azimuths, elevations) if shape.is_expanded else absent,
                "augmented_mv_m": shape.augmented(azimuths, elevations) if shape.augmentations else absent,
                "radiation_mv_m": shape.radiation(azimuths, elevations),
            }
        )
    _write(about, {key: np.concatenate([block[key] for block in blocks]) for key in blocks[0]}, format_, output)


@click.command()
@click.argument("file", required=False)
@click.option("--field", type=_POSITIVE, default=0.5, show_default=True, help="The contour's level, in mV/m.")
@click.option("--conductivity", metavar="MS_M|FILE", help="Of uniform ground or, with a record, a map.")
@path_option
@frequency_option
@radiation_option
@record_option
@period_option
@azimuth_option
@step_option
@shared(STATION_OPTIONS, FORMATS)
def contour(
    file: str | None,
    field: float,
    record: str | None,
    period: str | None,
    azimuth: Sequence[float],
    step: float,
    format_: str | None,
    output: str | None,
    **given: Any,
) -> None:
    """The distance to a ground-wave contour: for one radiation, or all around the station in FILE."""
    choices = {name: given.pop(name) for name in ("frequency", "path", "radiation")}
    if file is None:
        paths, about = (
            _path(given["conductivity"], choices["path"], 1),
            _ground_given(conductivity=given["conductivity"], **choices),
        )
        distance = ground.mixed_distance_km(
            about["frequency_khz"], paths, to_dbu(field) - gain_db(about["radiation_mv_m"])
        )
        return _write(about | {"field_mv_m": field}, {"distance_km": distance}, format_, output)
    if any(choices.values()):
        raise click.UsageError(
            "With a FILE, the record gives the frequency and the radiation, and --conductivity the ground."
        )
    context, station, periods = _periods(file, record, period, output, given)
    if context.ground is None:
        raise click.UsageError("Give --conductivity.")
    azimuths = np.array(azimuth or np.arange(0, 360, step), float)
    transmitters = [context.rule_values.as_studied(station, operation) for operation in periods]
    columns = {
        "period": np.repeat([operation.name for operation in periods], len(azimuths)),
        "azimuth_deg": np.tile(azimuths, len(periods)),
        "radiation_mv_m": np.concatenate([t.pattern.radiation(azimuths) for t in transmitters]),
        "distance_km": np.concatenate(
            [t.contour_km(context.ground, float(to_dbu(field)), azimuths) for t in transmitters]
        ),
    }
    return _write(
        {"record": station.name, "ground": context.ground.name, "field_mv_m": field}, columns, format_, output
    )


@click.command()
@coordinate("latitude")
@coordinate("longitude")
@click.option("--month", type=click.IntRange(1, 12), multiple=True, help="May be repeated. The default is all twelve.")
@click.option("--utc-offset", type=_Number(-12, 14), help="Of the clock, in hours. The default is local-meridian time.")
@shared(("lang_alone",), FORMATS)
def sun(
    latitude: float,
    longitude: float,
    month: Sequence[int],
    utc_offset: float | None,
    format_: str | None,
    output: str | None,
) -> None:
    """Sunrise and sunset on the 15th of the month."""
    months, year = month or range(1, 13), datetime.date.today().year
    times = [sunrise_sunset_h(latitude, longitude, datetime.date(year, number, 15), utc_offset) for number in months]
    clocks = [
        ["{:02}:{:02}".format(*divmod(round(h * 60) % 1440, 60)) for h in pair] if pair else [None] * 2
        for pair in times
    ]
    columns = {"month": months, "sunrise": [pair[0] for pair in clocks], "sunset": [pair[1] for pair in clocks]}
    _write({"latitude": latitude, "longitude": longitude, "utc_offset_h": utc_offset}, columns, format_, output)
