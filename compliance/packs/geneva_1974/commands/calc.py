"""`calc lfmf-skywave`."""

import math
from typing import Any, get_args

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    Number,
    bad_value,
    command,
    current_language,
    language_option,
    option,
    usage_error,
)
from compliance.console.options import output_format, shared
from compliance.console.output import emit
from compliance.engine.config.options import Options
from compliance.geo import magnetism
from compliance.geo.geodesy import Point
from compliance.geo.sphere import course, reached
from compliance.inputs.values.coordinates import parse_coordinate, split_position
from compliance.output.calc_results import write_figures
from compliance.packs.geneva_1974.pack import PACK
from compliance.packs.geneva_1974.records.request import REFERENCE_V
from compliance.radio import lfmf_skywave as sky

FORMATS = ("text", "csv", "json")
_ELSEWHERE = Text(
    "The path's midpoint is in Region {region}, where §2.2 asks for --method {due}; this value is by {method}.",
    "El punto medio está en la Región {region}, donde el §2.2 pide --method {due}; este valor se calculó con {method}.",
)
_REGION_2 = Text(
    "The path's midpoint is in Region 2, which the report does not cover.",
    "El punto medio está en la Región 2, que el informe no abarca.",
)
_NOT_A_POINT = Text("Give a latitude and a longitude, as 41.90,12.50.", "Indique latitud y longitud, como 41.90,12.50.")
_NEEDS_G0 = Text(
    "The sea gain needs --g0, from App. B Fig. 2, which is lost.",
    "La ganancia debida al mar requiere --g0, de la fig. 2 del ap. B, que se perdió.",
)
_ONE_HOURLY_LOSS = Text(
    "Give only one of --hourly-loss, --p1147-sunset and --p1147-sunrise.",
    "Indique solo una de --hourly-loss, --p1147-sunset y --p1147-sunrise.",
)
_TOO_FAR = Text(
    "The path is {km:.0f} km long, and the method holds to {most:g} km.",
    "El trayecto mide {km:.0f} km, y el método llega hasta {most:g} km.",
)
_NEEDS_SOLAR_FACTOR = Text("--sunspots needs --solar-factor.", "--sunspots requiere --solar-factor.")
_ASIA_NEEDS_CAIRO = Text(
    "--method asia is for MF, and goes with --cairo, from App. E Fig. 1, which is lost.",
    "--method asia es para MF y va con --cairo, de la fig. 1 del ap. E, que se perdió.",
)


def _caution(context: Any, start: Point, end: Point, method: str) -> Text | None:
    """A warning if the method is not the one for the midpoint's Region. There is none where that is uncertain."""
    azimuth_deg, km = course(start, end)
    latitude, longitude = map(float, reached(start, azimuth_deg, km / 2))
    region = int(context.value("region_at", latitude, (longitude + 180) % 360 - 180))
    if region == 2:
        return _REGION_2
    due = {1: "region-1", 3: context.value("region_3_method", latitude)}.get(region, method)
    return None if due == method else _ELSEWHERE.fill(region=region, due=due, method=method)


def _point(_: click.Context, __: click.Parameter, text: str) -> Point:
    halves = text.split(",") if text.count(",") == 1 else split_position(text)
    if len(halves) != 2:
        raise bad_value(_NOT_A_POINT)
    try:
        return Point(
            parse_coordinate(halves[0].strip(), "latitude"), parse_coordinate(halves[1].strip(), "longitude", "east")
        )
    except ComplianceError as error:
        raise bad_value(error.text) from None


def _end(name: str, here: Point, there: Point, chosen: dict[str, Any]) -> sky.End:
    """The end `from` or `to`. The magnetic model supplies the angles that the user did not give."""
    modelled_dip, modelled_declination = magnetism.dip_and_declination_deg(*here)
    dip = chosen[f"{name}_dip"]
    if dip is None:
        dip = float(modelled_dip[0])
    declination = chosen[f"{name}_declination"]
    if declination is None:
        declination = float(modelled_declination[0])
    return sky.End(float(sky.geomagnetic_latitude_deg(*here)), dip, declination, float(course(here, there)[0]))


def _sea_gain_db(khz: float, km: float, rule_values: Any, chosen: dict[str, Any]) -> float:
    g0_db = chosen["g0"]
    total_db = 0.0
    if g0_db is None and khz > sky.HIGHEST_LF_KHZ and km > rule_values.g0_settles:
        g0_db = rule_values.greatest_g0
    for to_sea_km in (chosen["from_sea"], chosen["to_sea"]):
        if to_sea_km is None:
            continue
        gain_db = float(sky.sea_gain_db(khz, rule_values.greatest_g0 if g0_db is None else g0_db, to_sea_km))
        if gain_db and g0_db is None:
            raise usage_error(_NEEDS_G0)
        total_db += gain_db
    return total_db


def _hourly_loss_db(chosen: dict[str, Any]) -> float | None:
    losses = []
    for event in ("sunset", "sunrise"):
        hours = chosen[f"p1147_{event}"]
        if hours is not None:
            losses.append(sky.p1147_hourly_loss_db(event, hours))
    if chosen["hourly_loss"] is not None:
        losses.append(chosen["hourly_loss"])
    if len(losses) > 1:
        raise usage_error(_ONE_HOURLY_LOSS)
    return losses[0] if losses else None


@command(
    help=Text(
        "The night sky wave F0, by the Geneva report of 1974.",
        "La onda ionosférica nocturna F0, según el informe de Ginebra de 1974.",
    )
)
@option("--frequency", type=Number(150, 1705), help=Text("In kHz.", "En kHz."), required=True)
@option(
    "--from",
    "start",
    required=True,
    callback=_point,
    metavar="LAT,LON",
    help=Text("East unless marked.", "Longitud este, si no se indica otra."),
)
@option("--to", "end", required=True, callback=_point, metavar="LAT,LON", help=Text("The receiver.", "El receptor."))
@option("--method", type=click.Choice(get_args(sky.SkyWaveMethod)), default="region-1", show_default=True)
@option(
    "--cmf",
    type=Number(0.001, 1e6),
    help=Text("In volts, at the path's elevation.", "En voltios, al ángulo de elevación del trayecto."),
    default=REFERENCE_V,
    show_default=True,
)
@option(
    "--sunspots",
    type=Number(0, 400),
    help=Text("The smoothed number R; needs --solar-factor.", "El número suavizado R; requiere --solar-factor."),
)
@option(
    "--solar-factor",
    type=click.IntRange(0, 1),
    help=Text("b: 1 in Europe and Australia, else 0.", "b: 1 en Europa y Australia; si no, 0."),
)
@option(
    "--from-sea",
    type=Number(0, 20_000),
    help=Text(
        "From the transmitter to the sea along the path, in km. The default is inland.",
        "Del transmisor al mar a lo largo del trayecto, en km. Por omisión, tierra adentro.",
    ),
)
@option("--to-sea", type=Number(0, 20_000), help=Text("The same, from the receiver.", "Lo mismo, desde el receptor."))
@option(
    "--g0",
    type=Number(0, 30),
    help=Text(
        "The sea gain on the coast, in dB (App. B Fig. 2).",
        "La ganancia debida al mar en la costa, en dB (Ap. B, fig. 2).",
    ),
)
@option(
    "--cairo",
    type=Number(-200, 150),
    help=Text(
        "The Cairo curve at this distance, in dBµ, for --method asia.",
        "La curva de El Cairo a esta distancia, en dBµ, para --method asia.",
    ),
)
@option(
    "--from-dip",
    type=Number(-90, 90),
    help=Text("In degrees, in place of IGRF 1975.", "En grados, en lugar del IGRF 1975."),
)
@option(
    "--from-declination",
    type=Number(-180, 180),
    help=Text("In degrees east, in place of IGRF 1975.", "En grados este, en lugar del IGRF 1975."),
)
@option("--to-dip", type=Number(-90, 90), help=Text("The same, at the receiver.", "Lo mismo, en el receptor."))
@option(
    "--to-declination", type=Number(-180, 180), help=Text("The same, at the receiver.", "Lo mismo, en el receptor.")
)
@option("--hourly-loss", type=Number(-10, 100), help=Text("Lt, in dB (App. B Fig. 3).", "Lt, en dB (Ap. B, fig. 3)."))
@option(
    "--p1147-sunset",
    type=Number(-1, 4),
    help=Text(
        "Hours after sunset, with Lt from the later ITU-R P.1147.",
        "Horas tras la puesta del sol, con Lt de la posterior UIT-R P.1147.",
    ),
)
@option(
    "--p1147-sunrise",
    type=Number(-3, 1),
    help=Text(
        "Hours after sunrise, with Lt from the later ITU-R P.1147.",
        "Horas tras la salida del sol, con Lt de la posterior UIT-R P.1147.",
    ),
)
@language_option()
@shared((), FORMATS)
def lfmf_skywave(
    frequency: float,
    start: Point,
    end: Point,
    method: sky.SkyWaveMethod,
    format_: str | None,
    output: str | None,
    **chosen: Any,
) -> None:
    format_ = output_format(format_, output, FORMATS)
    context = PACK.context(PACK.start(Options()))
    rule_values = context.rule_values
    km = float(course(start, end)[1])
    if km > rule_values.sky_wave_range:
        raise usage_error(_TOO_FAR.fill(km=km, most=rule_values.sky_wave_range))
    if chosen["sunspots"] and chosen["solar_factor"] is None:
        raise usage_error(_NEEDS_SOLAR_FACTOR)
    if (method == "asia") != (chosen["cairo"] is not None) or (method == "asia" and frequency <= sky.HIGHEST_LF_KHZ):
        raise usage_error(_ASIA_NEEDS_CAIRO)
    near = _end("from", start, end, chosen)
    far = _end("to", end, start, chosen)
    slant_km = sky.path_km(frequency, km)
    coupling_db = sky.coupling_loss_db(frequency, near) + sky.coupling_loss_db(frequency, far)
    if method == "asia":
        factor = math.nan
        sea_db = 0.0
        field = chosen["cairo"]
    else:
        factor = float(sky.loss_factor(frequency, km, near.geomagnetic_latitude_deg, far.geomagnetic_latitude_deg))
        factor += sky.solar_term(frequency, chosen["solar_factor"] or 0, chosen["sunspots"] or rule_values.sunspots)
        sea_db = _sea_gain_db(frequency, km, rule_values, chosen)
        field = sky.basic_field_dbu(method, slant_km, factor)
    field += 20 * math.log10(chosen["cmf"] / REFERENCE_V) + sea_db - coupling_db
    given: dict[str, Any] = {"frequency_khz": frequency, "method": method, "cmf_v": chosen["cmf"]}
    for name, one in (("from", near), ("to", far)):
        given |= {f"{name}_{key}": value for key, value in one._asdict().items()}
    given["magnetic_default"] = magnetism.MODEL
    if caution := _caution(context, start, end, method):
        given["caution"] = caution.say(current_language())
        if format_ == "csv":
            click.echo(given["caution"], err=True)
    row: dict[str, Any] = {"distance_km": km, "path_km": slant_km, "elevation_deg": sky.elevation_deg(frequency, km)}
    row |= {"loss_factor": factor, "sea_gain_db": sea_db, "coupling_loss_db": coupling_db, "field_dbu": field}
    row["field_10_percent_dbu"] = field + sky.decile_db(frequency, method)
    loss_db = _hourly_loss_db(chosen)
    if loss_db is not None:
        given["hourly_loss_db"] = loss_db
        row["field_at_hour_dbu"] = field - loss_db
    emit(write_figures(given, {key: [value] for key, value in row.items()}, format_), format_, output)
