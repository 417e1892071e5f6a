"""One run under the Agreement: the Plan, the register, the ground, and the stations to judge."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from compliance.base.text import Text
from compliance.engine.context import Run, RunContext
from compliance.inputs.document import RawRecord
from compliance.packs.mx_us_1992.ground import load_ground, notes_on_ground
from compliance.packs.mx_us_1992.plan.allotments import load_plan
from compliance.packs.mx_us_1992.plan.entries import Share, Station
from compliance.packs.mx_us_1992.plan.register import Index, Register
from compliance.packs.mx_us_1992.records.models import Notification
from compliance.packs.mx_us_1992.rule_values import MxUsValues
from compliance.studies.builder import StudyBuilder

_NO_REGISTER = Text(
    "No register was given, so the only stations known are those being checked.",
    "No se indicó un registro de notificaciones: solo se conocen las estaciones que se revisan.",
)
_EACH = Text("Each record was judged without the others (--each).", "Cada ficha se juzgó sin las demás (--each).")
_REGISTER = Text(
    "Notifications in the register: {size}. Broadcast stations in it just below and just above the band edge: "
    "{MEX_below} and {MEX_above} in Mexico, {USA_below} and {USA_above} in the United States. "
    "Stations that were not given are not known.",
    "Notificaciones en el registro: {size}. Estaciones de radiodifusión justo por debajo y por encima del borde de la "
    "banda: {MEX_below} y {MEX_above} en México, {USA_below} y {USA_above} en Estados Unidos. "
    "No se conocen las estaciones que no se indicaron.",
)
_COMPLETE = Text(
    "No station is missing from the register, nor any notification: the user has said so (--register-complete).",
    "No falta ninguna estación en el registro, ni notificación alguna: así lo declara el usuario "
    "(--register-complete).",
)
_HISTORY = Text(
    "Notifications that are history, since they were replaced, cancelled or voided by {as_of}: {count}. They fit the "
    "schema, and were not judged; --history judges them too.",
    "Notificaciones históricas, por haber sido sustituidas, canceladas o dejadas sin efecto al {as_of}: {count}. "
    "Cumplen el esquema y no se juzgaron; --history las juzga también.",
)
_LISTED = Text(
    "Stations from the FCC's AM Query count as neighbours and get no verdict, since that source has no towers, "
    "reciprocal or dates. Only their channel and power were checked.",
    "Las estaciones de AM Query de la FCC cuentan como vecinas y no reciben veredicto, pues esa fuente no trae torres, "
    "recíproca ni fechas. Solo se revisaron su canal y su potencia.",
)


class MxUsContext(RunContext):
    record_groups = ("notifications", "stations")
    data_kind, data_title = "allotment", Text("Allotments", "Adjudicaciones")
    with_data = Text("and the Plan", "y el Plan")
    rule_values: MxUsValues

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.plan = load_plan(run)
        self.allotments = Index(self.plan.allotments)
        checked = [self.station(record, origin) for record, origin in run.checked]
        registered = [self.station(record, origin) for record, origin in run.register]
        for station in checked:
            station.is_registered = station.origin.document.file in run.also_registered

        self.register = Register(registered if run.options.each else registered + checked)
        self.register.link(self.rule_values.has_effect)
        if run.options.each:
            self.assume(_EACH)
            for station in checked:
                self.register.link_outsider(station)

        if run.audit:
            self._add_audit_subjects(registered)
        self.subjects += checked
        self._state_register([station for station in registered + checked if station.is_registered])

        self.study_builder = StudyBuilder(self)
        self.ground = load_ground(run.options.conductivity)  # now, so that a bad map is refused even if no study runs
        self.rule_values.ground()  # has the report state the ground
        for note in notes_on_ground(run.options.conductivity):
            self.assume(note)

    def _add_audit_subjects(self, registered: list[Station]) -> None:
        self.subjects += [Share("MEX", self.plan.allotments), Share("USA", self.plan.allotments)]
        judged = registered if self.options.history else [s for s in registered if not self.rule_values.is_history(s)]
        if len(judged) < len(registered):
            self.assume(_HISTORY.fill(as_of=self.options.as_of, count=len(registered) - len(judged)))
        self.subjects += [*self.plan.allotments, *judged]
        for station in judged:
            if station.is_listed:
                station.groups = ("listed_stations",)
                station.listed = False
                self.assume(_LISTED)

    def legal_data(self) -> dict[str, str]:
        return self.remember("plan", None, self.plan.fingerprints)

    def _state_register(self, registered: list[Station]) -> None:
        if not self.options.register and not registered:
            self.assume(_NO_REGISTER)
        else:
            sides = dict.fromkeys(("MEX_below", "MEX_above", "USA_below", "USA_above"), 0)
            near_edge = (s for s in registered if self.rule_values.is_near_edge(s) and self.rule_values.is_broadcast(s))
            for station in {s.all_versions()[-1].call_sign_key: s for s in near_edge}.values():
                sides[f"{station.country}_{'below' if self.rule_values.is_below_edge(station) else 'above'}"] += 1
            self.assume(_REGISTER.fill(size=len(registered), **sides))
        if self.options.register_complete:
            self.assume(_COMPLETE)

    @property
    def stations(self) -> list[Station]:
        """The notifications being judged, but for cancellations."""
        return [s for s in self.subjects if isinstance(s, Station) and "stations" in s.groups]

    def station(self, record: Notification, origin: RawRecord) -> Station:
        allotted = self.plan.find(record.country, record.allotment, record.frequency_khz) if record.allotment else None
        return Station(record, origin, allotted)

    @contextmanager
    def as_for_margins(self) -> Iterator[None]:
        """Have studies searched as for the table of margins, even those whose pass a quick bound makes sure."""
        options, self.options = self.options, replace(self.options, margins=True)
        try:
            yield
        finally:
            self.options = options

    def variant(self, station: Station, **changes: Any) -> Station:
        """The same notification with some fields changed, in the same place in the register."""
        changed = self.station(station.record.model_copy(update=changes), station.origin)
        changed.stand_in_for(station)
        return changed
