"""A pack as release e0ccae3's manual told it, with every name that the manual gave. It is never edited."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from pydantic import ConfigDict

from compliance.extension import (
    UNITS,
    Advice,
    Chart,
    Date,
    EastLongitude,
    Exhibits,
    Feature,
    Form,
    Grid,
    Latitude,
    Layout,
    Longitude,
    MarkedLongitude,
    Model,
    Name,
    Needs,
    Pack,
    PackOption,
    Proposal,
    Question,
    Remarks,
    Series,
    Sheet,
    Subject,
    Suggestion,
    Supply,
    Text,
    Time,
    Vocabulary,
    Workbench,
    World,
    about,
    demand,
    figure,
    one_by_one,
)

Metres = Annotated[float, UNITS["m"]]
TITLE = Text("Mast clearances", "Despeje de mástiles")
BOTH = demand({"dependentRequired": {"surveyed_at": ["surveyed"]}}, Text("Give the date too.", "Indique la fecha."))


class Guy(Model):
    length_m: Metres = about(("Length", "Largo"), ("Of the guy.", "De la retenida."), gt=0)


class Record(Model):
    model_config = ConfigDict(json_schema_extra={"allOf": [BOTH]})

    name: Name = about(("Name", "Nombre"), ("The mast's name.", "Nombre del mástil."))
    height_m: Metres = about(("Height", "Altura"), ("Above the ground.", "Sobre el suelo."), gt=0)
    clearance_m: Metres = about(("Clearance", "Despeje"), ("To the nearest house.", "A la casa más cercana."), ge=0)
    latitude: Latitude = about(("Latitude", "Latitud"), ("Of the mast.", "Del mástil."), default=20)
    longitude: Longitude = about(("Longitude", "Longitud"), ("Of the mast.", "Del mástil."), default=-100)
    house: EastLongitude | None = about(("House", "Casa"), ("Its longitude.", "Su longitud."), default=None)
    road: MarkedLongitude | None = about(("Road", "Camino"), ("Its longitude.", "Su longitud."), default=None)
    surveyed: Date | None = about(("Surveyed", "Medido"), ("The date.", "La fecha."), default=None)
    surveyed_at: Time | None = about(("Time", "Hora"), ("Of the survey.", "De la medición."), default=None)
    remarks: Remarks | None = about(("Remarks", "Observaciones"), ("Any.", "Cualquiera."), default=None)
    guys: list[Guy] = about(("Guys", "Retenidas"), ("If any.", "Si las hay."), default=[])


class Mast(Subject):
    record: Record

    def __init__(self, record, origin):
        super().__init__(record.name, record, origin, groups=["masts"])


class Terms(Needs):
    tags = {"fall": lambda check: check.rule.id == "fall-zone"}  # noqa: RUF012
    margin: Metres
    allowance: Callable[[Mast], Metres]


class Field(World):
    caveat = Text("The ground is taken to be level.", "Se supone un terreno llano.")
    needs: Terms

    def __init__(self, run):
        super().__init__(run)
        self.subjects += [Mast(record, origin) for record, origin in run.checked]
        self.registered = [record.name for record, _ in run.register]


def room_left(world: World, mast: Mast) -> Metres:
    """Between the fallen mast and the nearest house."""
    allowance = world.needs.allowance(mast) if world.options.strict else 0
    return mast.record.clearance_m - mast.record.height_m - allowance


def form(world, mast):
    falls = world.outcomes(mast, lambda check: "fall" in check.tags, passes=True)
    rows = [["margin", figure(world.needs.margin, 0)], ["rules", str(len(world.law.rules))], ["falls", str(len(falls))]]
    return Form(TITLE, [Grid(TITLE, [], [*rows, ["registered", " ".join(world.registered)]])])


def exhibits(world, outcomes):
    features = [
        Feature(
            "masts",
            TITLE,
            "subject",
            {"type": "Point", "coordinates": [m.record.longitude, m.record.latitude]},
            m.name,
            True,
        )
        for m in world.subjects
    ]
    chart = Chart(
        "polar", Text("Fall circle", "Círculo de caída"), "°", "m", [Series(TITLE, "limit", [0, 180], [9, 9])]
    )
    return Exhibits(features, [chart])


def shorten(world, mast, answers, progress):
    height_m = mast.record.clearance_m - world.needs.margin
    return Advice([TITLE], [Proposal(TITLE, mast.record.model_dump(exclude_none=True) | {"height_m": height_m})])


def workbench():
    return Workbench(
        site=("latitude", "longitude"),
        backdrop=list,
        overview=None,
        area=lambda world, mast: [],
        area_fields=["height_m"],
        suggestions=[Suggestion("shorten", TITLE, shorten, [Question("by", TITLE)])],
        supplies=[Supply("strict", TITLE, TITLE)],
        form_title=TITLE,
        choices={},
        counts={},
    )


DECLARATION = {
    "title": TITLE,
    "model": Record,
    "id_field": "name",
    "rules": Path(__file__).parent / "rules",
    "vocabulary": Vocabulary(groups={"masts": Mast}, functions=[room_left], needs=Terms),
    "options": [PackOption("strict", "flag", "Allow for the guys.")],
    "labels": ["mood"],
}

PACK = Pack(
    name="masts",
    world=Field,
    uses=frozenset({"register"}),
    layout=Layout(TITLE, [Sheet(Text("Guys", "Retenidas"), {"name": "", "guys.length_m": ""})]),
    starter=lambda world, name: {"clearance_m": world.needs.margin},
    exhibits=exhibits,
    form=form,
    commands={"calc fall": "masts.commands:fall"},
    spanish_help=lambda: {"Say how far a mast falls.": "Dice hasta dónde cae un mástil."},
    workbench=workbench,
    **DECLARATION,
)
ALONE = Pack(name="masts", world=one_by_one(Mast), **DECLARATION)
