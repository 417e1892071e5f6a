"""`calc lfmf-skywave`."""

import math
from typing import Any, get_args

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.options import Decorator, output_format, shared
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
    "The path's midpoint is in Region {region}, where §2.2 asks for --method {due}; this figure is by {method}.",
    "El punto medio está en la Región {region}, donde el §2.2 pide --method {due}; este valor se calculó con {method}.",
)
_REGION_2 = Text(
    "The path's midpoint is in Region 2, which the report does not cover.",
    "El punto medio está en la Región 2, que el informe no abarca.",
)


def _said(english: str, spanish: str) -> str:
    return Text(english, spanish).say(click.get_current_context().meta["lang"])


def _caution(context: Any, start: Point, end: Point, method: str) -> Text | None:
    """Only where the midpoint's Region is certain."""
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
        raise click.BadParameter(
            _said("Give a latitude and a longitude, as 41.90,12.50.", "Indique latitud y longitud, como 41.90,12.50.")
        )
    try:
        return Point(
            parse_coordinate(halves[0].strip(), "latitude"), parse_coordinate(halves[1].strip(), "longitude", "east")
        )
    except ComplianceError as error:
        raise click.BadParameter(_said(*error.text)) from None


def _finite(_: click.Context, __: click.Parameter, value: float | None) -> float | None:
    if value is not None and math.isnan(value):
        raise click.BadParameter(_said("It is not a number.", "No es un número."))
    return value


def _number(flag: str, least: float, most: float, help_: str, **more: Any) -> Decorator:
    return click.option(flag, type=click.FloatRange(least, most), callback=_finite, help=help_, **more)


def _end(name: str, here: Point, there: Point, chosen: dict[str, Any]) -> sky.End:
    modelled = (float(angle[0]) for angle in magnetism.dip_and_declination_deg(*here))
    given = chosen[f"{name}_dip"], chosen[f"{name}_declination"]
    dip, declination = (model if own is None else own for own, model in zip(given, modelled, strict=True))
    return sky.End(float(sky.geomagnetic_latitude_deg(*here)), dip, declination, float(course(here, there)[0]))


def _sea_gain_db(khz: float, km: float, terms: Any, chosen: dict[str, Any]) -> float:
    g0_db, total_db = chosen["g0"], 0.0
    if g0_db is None and khz > sky.HIGHEST_LF_KHZ and km > terms.g0_settles:
        g0_db = terms.greatest_g0
    for to_sea_km in (chosen[key] for key in ("from_sea", "to_sea") if chosen[key] is not None):
        gain_db = float(sky.sea_gain_db(khz, terms.greatest_g0 if g0_db is None else g0_db, to_sea_km))
        if gain_db and g0_db is None:
            raise click.UsageError(
                _said(
                    "The sea gain needs --g0, from App. B Fig. 2, which is lost.",
                    "La ganancia debida al mar requiere --g0, de la fig. 2 del ap. B, que se perdió.",
                )
            )
        total_db += gain_db
    return total_db


def _hourly_loss_db(chosen: dict[str, Any]) -> float | None:
    losses = [sky.p1147_hourly_loss_db(e, h) for e in ("sunset", "sunrise") if (h := chosen[f"p1147_{e}"]) is not None]
    losses += [] if chosen["hourly_loss"] is None else [chosen["hourly_loss"]]
    if len(losses) > 1:
        raise click.UsageError(
            _said(
                "Give only one of --hourly-loss, --p1147-sunset and --p1147-sunrise.",
                "Indique solo una de --hourly-loss, --p1147-sunset y --p1147-sunrise.",
            )
        )
    return losses[0] if losses else None


@click.command()
@_number("--frequency", 150, 1705, "In kHz.", required=True)
@click.option("--from", "start", required=True, callback=_point, metavar="LAT,LON", help="East unless marked.")
@click.option("--to", "end", required=True, callback=_point, metavar="LAT,LON", help="The receiver.")
@click.option("--method", type=click.Choice(get_args(sky.Method)), default="region-1", show_default=True)
@_number("--cmf", 0.001, 1e6, "In volts, at the path's elevation.", default=REFERENCE_V, show_default=True)
@_number("--sunspots", 0, 400, "The smoothed number R; needs --solar-factor.")
@click.option("--solar-factor", type=click.IntRange(0, 1), help="b: 1 in Europe and Australia, else 0.")
@_number("--from-sea", 0, 20_000, "From the transmitter to the sea along the path, in km. The default is inland.")
@_number("--to-sea", 0, 20_000, "The same, from the receiver.")
@_number("--g0", 0, 30, "The sea gain on the coast, in dB (App. B Fig. 2).")
@_number("--cairo", -200, 150, "The Cairo curve at this distance, in dBµ, for --method asia.")
@_number("--from-dip", -90, 90, "In degrees, in place of IGRF 1975.")
@_number("--from-declination", -180, 180, "In degrees east, in place of IGRF 1975.")
@_number("--to-dip", -90, 90, "The same, at the receiver.")
@_number("--to-declination", -180, 180, "The same, at the receiver.")
@_number("--hourly-loss", -10, 100, "Lt, in dB (App. B Fig. 3).")
@_number("--p1147-sunset", -1, 4, "Hours after sunset, with Lt from the later ITU-R P.1147.")
@_number("--p1147-sunrise", -3, 1, "Hours after sunrise, with Lt from the later ITU-R P.1147.")
@shared(("lang_alone",), FORMATS)
def lfmf_skywave(
    frequency: float,
    start: Point,
    end: Point,
    method: sky.Method,
    format_: str | None,
    output: str | None,
    **chosen: Any,
) -> None:
    """The night sky wave F0, by the Geneva report of 1974."""
    format_, context = output_format(format_, output, FORMATS), PACK.context(PACK.start(Options()))
    terms, km = context.rule_values, float(course(start, end)[1])
    if km > terms.sky_wave_range:
        raise click.UsageError(
            _said(
                f"The path is {km:.0f} km long, and the method holds to {terms.sky_wave_range:g} km.",
                f"El trayecto mide {km:.0f} km, y el método llega hasta {terms.sky_wave_range:g} km.",
            )
        )
    if chosen["sunspots"] and chosen["solar_factor"] is None:
        raise click.UsageError(_said("--sunspots needs --solar-factor.", "--sunspots requiere --solar-factor."))
    if (method == "asia") != (chosen["cairo"] is not None) or (method == "asia" and frequency <= sky.HIGHEST_LF_KHZ):
        raise click.UsageError(
            _said(
                "--method asia is for MF, and goes with --cairo, from App. E Fig. 1, which is lost.",
                "--method asia es para MF y va con --cairo, de la fig. 1 del ap. E, que se perdió.",
            )
        )
    near, far = _end("from", start, end, chosen), _end("to", end, start, chosen)
    slant_km, coupling_db = sky.path_km(frequency, km), sum(sky.coupling_loss_db(frequency, e) for e in (near, far))
    factor, sea_db, field = math.nan, 0.0, chosen["cairo"]
    if method != "asia":
        factor = float(sky.loss_factor(frequency, km, near.geomagnetic_latitude_deg, far.geomagnetic_latitude_deg))
        factor += sky.solar_term(frequency, chosen["solar_factor"] or 0, chosen["sunspots"] or terms.sunspots)
        sea_db, field = _sea_gain_db(frequency, km, terms, chosen), sky.basic_field_dbu(method, slant_km, factor)
    field += 20 * math.log10(chosen["cmf"] / REFERENCE_V) + sea_db - coupling_db
    given: dict[str, Any] = {"frequency_khz": frequency, "method": method, "cmf_v": chosen["cmf"]}
    for name, one in (("from", near), ("to", far)):
        given |= {f"{name}_{key}": value for key, value in one._asdict().items()}
    given["magnetic_default"] = magnetism.MODEL
    if caution := _caution(context, start, end, method):
        given["caution"] = _said(*caution)
        if format_ == "csv":
            click.echo(given["caution"], err=True)
    row: dict[str, Any] = {"distance_km": km, "path_km": slant_km, "elevation_deg": sky.elevation_deg(frequency, km)}
    row |= {"loss_factor": factor, "sea_gain_db": sea_db, "coupling_loss_db": coupling_db, "field_dbu": field}
    row["field_10_percent_dbu"] = field + sky.decile_db(frequency, method)
    if (loss_db := _hourly_loss_db(chosen)) is not None:
        given["hourly_loss_db"], row["field_at_hour_dbu"] = loss_db, field - loss_db
    emit(write_figures(given, {key: [value] for key, value in row.items()}, format_), format_, output)
