"""`calc`: the figures behind the studies."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import click
import numpy as np

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    FILE,
    Number,
    argument,
    bad_value,
    command,
    language_option,
    option,
    usage_error,
)
from compliance.console.options import coordinate, output_format, shared
from compliance.console.output import emit
from compliance.output.calc_results import Table, write_figures
from compliance.packs.mx_us_1992.commands.load_station import loaded_context, one_station, record_option
from compliance.packs.mx_us_1992.exhibits.nec_deck import nec_deck
from compliance.radio import groundwave as ground
from compliance.radio import skywave as sky
from compliance.radio.feed.driving_points import as_data, driving_points
from compliance.radio.levels import gain_db, to_dbu, to_mv_m
from compliance.radio.sun import sunrise_sunset_h
from compliance.radio.towers import ImpossibleAntennaError, Radiator

FORMATS = ("text", "csv", "json")
PATTERN_FORMATS = (*FORMATS, "nec")
STATION_OPTIONS = ("date_order", "rules", "lang", "config")


_EITHER_GROUND = Text("Give either --conductivity or --path.", "Indique --conductivity o --path, pero no ambas.")
_NOT_A_PATH = Text(
    "A path is conductivity:length pairs, and then the last conductivity, as 10:20,5:30,15.",
    "Un trayecto son pares conductividad:longitud y, al final, la última conductividad, como 10:20,5:30,15.",
)
_RECORD_GIVES = Text(
    "With a FILE, the record gives the frequency and the radiation, and --conductivity the ground.",
    "Con un ARCHIVO, la ficha da la frecuencia y la radiación, y --conductivity el suelo.",
)
_IMPOSSIBLE_TOWER = Text(
    "A tower of this height radiates nothing along the ground.",
    "Una torre de esta altura no radia nada en el plano horizontal.",
)
_ESTIMATES = Text(
    "The towers' values are estimates, for sinusoidal currents over perfect ground.",
    "Las cifras de las torres son estimaciones, para corrientes senoidales sobre suelo perfecto.",
)

_CONDUCTIVITY = Number(0.01, 5000)
_POSITIVE = Number(0, 1e7, min_open=True)
_KILOMETRES = Number(0.001, 20_000)

frequency_option = option(
    "--frequency",
    type=Number(ground.LOWEST_KHZ, ground.HIGHEST_KHZ),
    help=Text(
        "In kHz. The default, 1655, reads Table 2.I; Article 7's curves are at 1560.",
        "En kHz. Por omisión 1655, que lee la Tabla 2.I; las curvas del Artículo 7 son de 1560.",
    ),
)
radiation_option = option(
    "--radiation",
    type=_POSITIVE,
    help=Text("In mV/m at 1 km. The default is 100.", "En mV/m a 1 km. Por omisión, 100."),
)
distance_option = option(
    "--distance",
    type=_KILOMETRES,
    multiple=True,
    required=True,
    help=Text("In km; may be repeated.", "En km; puede repetirse."),
)
path_option = option(
    "--path",
    metavar="MS_M:KM,…,MS_M",
    help=Text("A mixed path, as 10:20,5:30,15.", "Un trayecto mixto, como 10:20,5:30,15."),
)
period_option = option(
    "--period", type=click.Choice(["day", "night"]), help=Text("Only this period.", "Solo este período.")
)
azimuth_option = option(
    "--azimuth",
    type=Number(0, 360),
    multiple=True,
    help=Text("In degrees; may be repeated.", "En grados; puede repetirse."),
)
step_option = option(
    "--step", type=Number(0.01, 360), default=10, show_default=True, help=Text("Between azimuths.", "Entre acimutes.")
)


def _write(
    given: dict[str, Any], columns: dict[str, Any], format_: str | None, output: str | None, **tables: Table
) -> None:
    format_ = output_format(format_, output, FORMATS)
    if altered := click.get_current_context().meta.get("altered_law"):
        given = given | {"altered_law": altered}
    emit(write_figures(given, columns, format_, tables), format_, output)


def _path(conductivity: str | None, path: str | None, count: int) -> ground.MixedPaths:
    """The same path `count` times, once for each distance."""
    if (conductivity is None) == (path is None):
        raise usage_error(_EITHER_GROUND)
    sections = [section.split(":") for section in (path or conductivity or "").split(",")]
    if any(len(section) != 2 for section in sections[:-1]) or len(sections[-1]) > 2:
        raise usage_error(_NOT_A_PATH)
    one = ground.MixedPaths.of(
        [_CONDUCTIVITY(section[0]) for section in sections], [_KILOMETRES(section[1]) for section in sections[:-1]]
    )
    return ground.MixedPaths(np.repeat(one.starts_km, count, axis=0), np.repeat(one.conductivity_ms_m, count, axis=0))


def _ground_given(
    frequency: float | None, conductivity: str | None, path: str | None, radiation: float | None
) -> dict[str, Any]:
    """The inputs of a ground-wave calculation, as its output repeats them."""
    given: dict[str, Any] = {"frequency_khz": frequency or ground.TABLE_KHZ}
    if path or "," in (conductivity or ""):
        given["path"] = path or conductivity
    else:
        given["conductivity_ms_m"] = _CONDUCTIVITY(conductivity)
    given["radiation_mv_m"] = radiation or 100
    return given


def _clock_time(hours: float) -> str:
    hour, minute = divmod(round(hours * 60) % 1440, 60)
    return f"{hour:02}:{minute:02}"


def _periods(
    file: str, record: str | None, name: str | None, output: str | None, given: dict[str, Any]
) -> tuple[Any, Any, list[Any]]:
    context = loaded_context(given, [file], output)
    station = one_station(context, file, record)
    periods = [period for period in station.periods if name in (None, period.name)]
    if not periods or any(period.defect for period in periods):
        text = Text(
            "The record has no antenna with a pattern for that period. `compliance check` says more.",
            "La ficha no tiene una antena con diagrama para ese período. `compliance check` da más detalles.",
        )
        raise ComplianceError(text, station.origin.locate())
    return context, station, periods


@command(help=Text("The ground-wave field at a distance.", "El campo de la onda de superficie a una distancia."))
@frequency_option
@option("--conductivity", metavar="MS_M", help=Text("Of uniform ground.", "De un suelo uniforme."))
@path_option
@radiation_option
@distance_option
@option(
    "--method",
    type=click.Choice(["kirke", "millington"]),
    help=Text("For a mixed path. The default is kirke.", "Para un trayecto mixto. Por omisión, kirke."),
)
@language_option()
@shared((), FORMATS)
def groundwave(
    distance: Sequence[float], method: str | None, format_: str | None, output: str | None, **choices: Any
) -> None:
    paths = _path(choices["conductivity"], choices["path"], len(distance))
    given = _ground_given(**choices)
    if method == "millington":
        from compliance.radio import millington

        route = millington.Route(tuple(paths.starts_km[0]), tuple(paths.conductivity_ms_m[0]))
        field = millington.field_dbu(given["frequency_khz"], route, np.array(distance))
    else:
        field = ground.mixed_field_dbu(given["frequency_khz"], paths, np.array(distance))
    field = field + gain_db(given["radiation_mv_m"])
    if method:
        given["method"] = method
    _write(given, {"distance_km": distance, "field_dbu": field, "field_mv_m": to_mv_m(field)}, format_, output)


@command(
    help=Text(
        "The sky-wave field, 50 % of the time. Without --height, --radiation is at the path's elevation angle.",
        "El campo de la onda ionosférica, el 50 % del tiempo. Sin --height, --radiation es la del ángulo de "
        "elevación del trayecto.",
    )
)
@radiation_option
@option(
    "--height",
    type=Number(1, 720),
    help=Text(
        "Of a simple tower, in degrees; --radiation is then along the ground.",
        "De una torre simple, en grados; --radiation es entonces la del plano horizontal.",
    ),
)
@distance_option
@language_option()
@shared((), FORMATS)
def skywave(
    radiation: float | None, height: float | None, distance: Sequence[float], format_: str | None, output: str | None
) -> None:
    elevation = sky.elevation_deg(np.array(distance))
    try:
        factor = np.abs(Radiator(height).vertical_factor(elevation)) if height else np.ones(len(distance))
    except ImpossibleAntennaError:
        raise bad_value(_IMPOSSIBLE_TOWER, "--height") from None
    field = sky.field_dbu(np.array(distance)) + gain_db((radiation or 100) * factor)
    columns = {"distance_km": distance, "elevation_deg": elevation, "vertical_factor": factor}
    _write(
        {"radiation_mv_m": radiation or 100},
        columns | {"field_dbu": field, "field_mv_m": to_mv_m(field)},
        format_,
        output,
    )


@command(
    help=Text(
        "A record's radiation at 1 km, at its notified RMS, with estimates for the base of each tower.\n\n"
        "A file ending in .nec gets the towers as a NEC-2 deck.",
        "La radiación de una ficha a 1 km, con su valor RCM notificado, y estimaciones en la base de cada torre.\n\n"
        "Un archivo terminado en .nec recibe las torres como modelo de NEC-2.",
    )
)
@argument("file", FILE)
@record_option
@period_option
@azimuth_option
@step_option
@option(
    "--elevation",
    type=Number(0, 90),
    multiple=True,
    help=Text("In degrees; may be repeated. The default is 0.", "En grados; puede repetirse. Por omisión, 0."),
)
@shared(STATION_OPTIONS, PATTERN_FORMATS)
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
    context, station, periods = _periods(file, record, period, output, given)
    if output_format(format_, output, PATTERN_FORMATS) == "nec":
        emit(nec_deck(context, station, periods), "nec", output)
        return
    azimuth_grid, elevation_grid = np.meshgrid(azimuth or np.arange(0, 360, step), elevation or [0.0])
    azimuths = azimuth_grid.ravel()
    elevations = elevation_grid.ravel()
    about: dict[str, Any] = {"record": station.name}
    blocks = []
    towers: Table = []
    for operation in periods:
        shape = operation.pattern(operation.record.rms_mv_m)
        points = driving_points(shape.array, operation.power, context.rule_values.loss_resistance)
        towers += [{"period": operation.name} | row for row in as_data(points or [None] * len(shape.array.elements))]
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
    about["estimates"] = _ESTIMATES.say(context.options.lang)
    columns = {key: np.concatenate([block[key] for block in blocks]) for key in blocks[0]}
    _write(about, columns, format_, output, towers=towers)


@command(
    help=Text(
        "The distance to a ground-wave contour: for one radiation, or all around the station in FILE.",
        "La distancia a un contorno de onda de superficie: para una radiación, o alrededor de la estación de ARCHIVO.",
    )
)
@argument("file", Text("[FILE]", "[ARCHIVO]"), required=False)
@option(
    "--field",
    type=_POSITIVE,
    default=0.5,
    show_default=True,
    help=Text("The contour's level, in mV/m.", "El nivel del contorno, en mV/m."),
)
@option(
    "--conductivity",
    metavar=Text("MS_M|FILE", "MS_M|ARCHIVO"),
    help=Text("Of the land or, with a record, a map.", "De la tierra o, con una ficha, un mapa."),
)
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
    choices = {name: given.pop(name) for name in ("frequency", "path", "radiation")}
    if file is None:
        paths = _path(given["conductivity"], choices["path"], 1)
        about = _ground_given(conductivity=given["conductivity"], **choices)
        distance = ground.mixed_distance_km(
            about["frequency_khz"], paths, to_dbu(field) - gain_db(about["radiation_mv_m"])
        )
        return _write(about | {"field_mv_m": field}, {"distance_km": distance}, format_, output)
    if any(choices.values()):
        raise usage_error(_RECORD_GIVES)
    context, station, periods = _periods(file, record, period, output, given)
    grounds = context.rule_values.ground()
    azimuths = np.array(azimuth or np.arange(0, 360, step), float)
    transmitters = [context.rule_values.as_studied(station, operation) for operation in periods]
    level_dbu = float(to_dbu(field))
    radii = [np.concatenate([each.contour_km(on, level_dbu, azimuths) for each in transmitters]) for on in grounds]
    least, greatest = np.min(radii, axis=0), np.max(radii, axis=0)
    is_known = np.isclose(least, greatest, rtol=1e-4)
    columns = {
        "period": np.repeat([operation.name for operation in periods], len(azimuths)),
        "azimuth_deg": np.tile(azimuths, len(periods)),
        "radiation_mv_m": np.concatenate([transmitter.pattern.radiation(azimuths) for transmitter in transmitters]),
        "distance_km": np.where(is_known, least, np.nan),
    }
    if is_known.all():
        names = [replace(grounds[0], is_assumed=False).name]
    else:  # over assumed land, the contour lies somewhere between two distances
        names = [each.name for each in grounds]
        columns |= {"least_distance_km": least, "greatest_distance_km": greatest}
    return _write({"record": station.name, "ground": " / ".join(names), "field_mv_m": field}, columns, format_, output)


@command(help=Text("Sunrise and sunset on the 15th of the month.", "La salida y la puesta del sol el día 15 del mes."))
@coordinate("latitude")
@coordinate("longitude")
@option(
    "--month",
    type=click.IntRange(1, 12),
    multiple=True,
    help=Text("May be repeated. The default is all twelve.", "Puede repetirse. Por omisión, los doce."),
)
@option(
    "--utc-offset",
    type=Number(-12, 14),
    help=Text(
        "Of the clock, in hours. The default is local-meridian time.",
        "Del reloj, en horas. Por omisión, la hora del meridiano local.",
    ),
)
@language_option()
@shared((), FORMATS)
def sun(
    latitude: float,
    longitude: float,
    month: Sequence[int],
    utc_offset: float | None,
    format_: str | None,
    output: str | None,
) -> None:
    months = month or range(1, 13)
    year = datetime.date.today().year
    columns: dict[str, Any] = {"month": months, "sunrise": [], "sunset": []}
    for number in months:
        hours = sunrise_sunset_h(latitude, longitude, datetime.date(year, number, 15), utc_offset)
        columns["sunrise"].append(_clock_time(hours[0]) if hours else None)
        columns["sunset"].append(_clock_time(hours[1]) if hours else None)
    _write({"latitude": latitude, "longitude": longitude, "utc_offset_h": utc_offset}, columns, format_, output)
