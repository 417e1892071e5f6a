"""`suggest`: finding what would pass."""

import sys
from collections.abc import Callable
from typing import Any

import click

from compliance.base.text import Text
from compliance.console.decorators import (
    FILE,
    PackCommand,
    argument,
    command,
    option,
)
from compliance.console.options import JUDGING, REPORTING, coordinate, output_format, shared
from compliance.console.output import emit
from compliance.console.progress import showing_progress
from compliance.engine.loading import Progress
from compliance.geo.geodesy import Point
from compliance.output.formats.json_report import dumps
from compliance.output.suggestions import as_text
from compliance.packs.mx_us_1992.commands.load_station import loaded_context, one_station, record_option
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.pack import PACK
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import Country, country_named
from compliance.packs.mx_us_1992.suggest import answers
from compliance.packs.mx_us_1992.suggest.openings import USUAL_POPULATION
from compliance.packs.mx_us_1992.suggest.registered import say_how_to_file, to_change

FORMATS = ("text", "json")
AREA_FORMATS = ("geojson", "kml", *FORMATS)
OPENINGS_FORMATS = (*FORMATS, "html", "xlsx", "geojson")
OPTIONS = [name for name in JUDGING if name != "pack"]

_country_option = option(
    "--country",
    required=True,
    type=click.Choice(["MEX", "USA", "MX", "US"], case_sensitive=False),
    callback=lambda _, __, code: country_named(code),
    help=Text("The country of the new station.", "El país de la nueva estación."),
)


def finish(answer: answers.Answer, context: MxUsContext, format_: str | None, output: str | None) -> None:
    """Write the answer, and exit. Exit 1 says that nothing passes."""
    language = context.options.lang
    format_ = output_format(format_, output, FORMATS)
    assumptions = [text.say(language) for text in context.assumptions]
    if format_ == "json":
        emit(dumps(answer.data | {"assumptions": assumptions}), format_, output)
    else:
        emit(as_text(answer.text, assumptions, language), format_, output)
    sys.exit(0 if answer.found else 1)


def _suggest(
    find: Callable[[MxUsContext, Station, Progress], answers.Answer],
    file: str,
    record: str | None,
    format_: str | None,
    output: str | None,
    given: dict[str, Any],
) -> None:
    """Answer for one record of a file, and exit."""
    context = loaded_context(given, [file], output)
    output_format(format_, output, FORMATS)  # refuse before the search, not after it
    held = one_station(context, file, record)
    context, station = to_change(context, held)
    with showing_progress() as progress:
        answer = find(context, station, progress)
    say_how_to_file(answer, held, station)
    finish(answer, context, format_, output)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "The greatest power in each period, and the permissible radiation by azimuth.",
        "La mayor potencia en cada período y la radiación admisible por acimut.",
    ),
)
@argument("file", FILE)
@record_option
@shared(OPTIONS, FORMATS)
def power(file: str, record: str | None, format_: str | None, output: str | None, **given: Any) -> None:
    _suggest(answers.power, file, record, format_, output, given)


@command(
    cls=PackCommand, pack=PACK.name, help=Text("The nearest site that passes.", "El sitio más cercano que cumple.")
)
@argument("file", FILE)
@record_option
@shared(OPTIONS, FORMATS)
def site(file: str, record: str | None, format_: str | None, output: str | None, **given: Any) -> None:
    _suggest(answers.site, file, record, format_, output, given)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "The channels on which a non-allotted station keeps every distance.",
        "Los canales en que una estación no adjudicada guarda todas las distancias.",
    ),
)
@_country_option
@coordinate("latitude")
@coordinate("longitude")
@shared(OPTIONS, FORMATS)
def channels(
    country: str, latitude: float, longitude: float, format_: str | None, output: str | None, **given: Any
) -> None:
    context = loaded_context(given, [], output)
    answer = answers.channels(context, country, Point(latitude, longitude))
    finish(answer, context, format_, output)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "Communities across the border that meet Article 4.3.2.2, ready to paste.",
        "Comunidades del otro lado de la frontera que cumplen el Artículo 4.3.2.2, listas para pegar.",
    ),
)
@argument("file", FILE)
@record_option
@option(
    "--limit",
    type=click.IntRange(1),
    default=10,
    show_default=True,
    help=Text("How many to list.", "Cuántas enumerar."),
)
@shared(OPTIONS, FORMATS)
def reciprocal(
    file: str, record: str | None, limit: int, format_: str | None, output: str | None, **given: Any
) -> None:
    def find(context: MxUsContext, station: Station, progress: Progress) -> answers.Answer:
        return answers.reciprocal(context, station, limit, progress)

    _suggest(find, file, record, format_, output, given)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "Where an allotment's station may stand, guaranteed or relocated.\n\n"
        "ALLOTMENT is a city of Annex 4, as Tijuana or 'Nogales, AZ'. The default format is GeoJSON.",
        "Dónde puede estar la estación de una adjudicación, en ubicación garantizada o desplazada.\n\n"
        "ADJUDICACIÓN es una ciudad del Anexo 4, como Tijuana o 'Nogales, AZ'. El formato por omisión es GeoJSON.",
    ),
)
@argument("allotment", Text("ALLOTMENT", "ADJUDICACIÓN"))
@shared(OPTIONS, AREA_FORMATS)
def area(allotment: str, format_: str | None, output: str | None, **given: Any) -> None:
    from compliance.output.formats import geojson, kml

    context = loaded_context(given, [], output)
    with showing_progress():
        features, answer = answers.area(context, context.plan.choose(allotment))
    format_ = output_format(format_, output, AREA_FORMATS)
    if format_ == "text":
        finish(answer, context, format_, output)
    if format_ == "kml":
        emit(kml.write_areas(features, context.options.lang), format_, output)
    else:
        emit(geojson.collection(features), format_, output)
    sys.exit(0 if features else 1)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "Where a non-allotted station could go: each channel's area, and the towns with a reciprocal for each.\n\n"
        "The text lists the largest open towns, or every town with --all. The other formats have them all.",
        "Dónde cabe una estación no adjudicada: el área de cada canal y las localidades, con su recíproca.\n\n"
        "El texto enumera las mayores localidades con canal libre, o todas con --all. Los demás formatos traen todas.",
    ),
)
@_country_option
@option(
    "--min-population",
    type=click.IntRange(0),
    default=USUAL_POPULATION,
    show_default=True,
    metavar="N",
    help=Text("Leave out smaller towns.", "Omite las localidades menores."),
)
@shared([name for name in REPORTING if name != "pack"], OPENINGS_FORMATS)
def openings(country: Country, min_population: int, format_: str | None, output: str | None, **given: Any) -> None:
    from compliance.packs.mx_us_1992.suggest.openings import writers
    from compliance.packs.mx_us_1992.suggest.openings.search import find_openings

    context = loaded_context(given, [], output)
    format_ = output_format(format_, output, OPENINGS_FORMATS)
    with showing_progress() as progress:
        found = find_openings(context, country, min_population, progress)
        content = writers.write(found, format_, every_town=bool(given["all"]))
    emit(content, format_, output)
    sys.exit(0 if found.has_room else 1)
