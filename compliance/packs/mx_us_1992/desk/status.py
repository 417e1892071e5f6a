"""From a register to the status of the band. Every state and date is the rule files' answer."""

import datetime
import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.config.options import Options
from compliance.engine.findings import place_fields
from compliance.engine.loading import Inputs, Progress, silently
from compliance.engine.pack_api.pack import Pack
from compliance.engine.report import Finding, Verdict
from compliance.engine.run import Judgement, judge, prepare
from compliance.output.wording import place_of
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.desk.models import (
    Action,
    AllotmentRow,
    DueRow,
    HistoryRow,
    SecondaryRow,
    StationRow,
    Status,
)
from compliance.packs.mx_us_1992.desk.past import as_it_was
from compliance.packs.mx_us_1992.desk.rule_values import DeskValues
from compliance.packs.mx_us_1992.plan.entries import Entry, Station, dated_name
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY, country_named

MOST_FAULTS = 5
_WORST_FIRST: tuple[Verdict, ...] = ("fail", "undecided", "pass")

_NO_REGISTER = Text(
    "No register was given, so every allotment seems unused and nothing seems due. Give one with --register.",
    "No se indicó un registro, así que toda adjudicación parece sin usar y nada parece pendiente. "
    "Indíquelo con --register.",
)
_PLAN_FAILS = Text(
    "The Plan itself does not pass. `compliance audit` lists its faults.",
    "El propio Plan no cumple. `compliance audit` enumera sus fallas.",
)
_MORE_FAULTS = Text(
    "Further faults outside the stations: {count}. `compliance audit` lists them.",
    "Otras fallas ajenas a las estaciones: {count}. `compliance audit` las enumera.",
)


def _located(entry: Entry) -> dict[str, Any]:
    return {"country": entry.country, "frequency_khz": entry.frequency_khz, **entry.point._asdict()}


def _place(station: Station) -> dict[str, Any]:
    place = place_fields(station.origin.locate())
    return {"file": place["file"], "line": place["line"]}


def _first_version(station: Station) -> Station:
    return next(iter(station.history), station)


class _Desk:
    def __init__(self, judgement: Judgement) -> None:
        assert isinstance(judgement.context, MxUsContext)
        self.context = context = judgement.context
        self.rules = context.rule_set.values(DeskValues, context)
        self.verdicts = dict(zip(judgement.subjects, (r.verdict for r in judgement.report.records), strict=True))
        self.findings: dict[object, list[Finding]] = defaultdict(list)
        for finding in judgement.report.findings:
            if finding.record_index is not None and (finding.severity not in ("note", "pass") or finding.waiver):
                self.findings[judgement.subjects[finding.record_index]].append(finding)

        shown = [station for station in context.register.notifications if self.rules.is_shown(station)]
        self.standing = dict.fromkeys(s for s in shown if not context.rule_values.is_history(s))
        self.lives = self._lives(shown)
        """For each live station, by its latest notification that stands, all its notifications in order."""

    def _lives(self, notifications: list[Station]) -> dict[Station, list[Station]]:
        """A new notification that was voided starts no station. It goes with the next one under its call sign."""
        by_start: dict[Station, list[Station]] = defaultdict(list)
        voided: dict[object, list[Station]] = defaultdict(list)
        for station in notifications:
            if station.previous is None and self.rules.is_void(station):
                voided[station.call_sign_key].append(station)
            else:
                by_start[_first_version(station)] += [*voided.pop(station.call_sign_key, []), station]
        lives = {}
        for versions in by_start.values():
            if live := [s for s in versions if s in self.standing and not s.is_cancellation]:
                lives[live[-1]] = versions
        return lives

    def _said(self, text: Text | None) -> str | None:
        return text.say(self.context.options.lang) if text else None

    def allotments(self) -> Iterator[AllotmentRow]:
        for point in self.context.plan.allotments:
            holder = self.rules.holder_of(point)
            yield AllotmentRow(
                name=point.name,
                holder=holder.name if holder else None,
                state=self.rules.allotment_state(point),
                remark=self._said(self.rules.remark_on(point)),
                **_located(point),
            )

    def secondary(self) -> Iterator[SecondaryRow]:
        for versions in self.lives.values():
            if accepted := [s for s in self._stations_standing(versions) if self.rules.is_secondary_station(s)]:
                yield SecondaryRow(name=accepted[-1].name, kind="station", **_located(accepted[-1]))
        for proposer in self.context.register.assignments:
            if proposer.offered and self.rules.has_a_secondary_reciprocal(proposer):
                taker = self.rules.taker_of(proposer.offered)
                yield SecondaryRow(
                    name=proposer.offered.name,
                    kind="reciprocal",
                    offered_by=proposer.all_versions()[-1].name,
                    taken_up_by=taker.name if taker else None,
                    **_located(proposer.offered),
                )

    def _stations_standing(self, versions: list[Station]) -> list[Station]:
        return [s for s in versions if s in self.standing and not s.is_cancellation]

    def _history_row(self, station: Station) -> HistoryRow:
        record = station.record
        return HistoryRow(
            call_sign=station.name,
            reason=record.reason,
            change=self.rules.change_made(station).say(self.context.options.lang),
            notified=record.notified,
            date=None if station.is_listed else record.date,
            frequency_khz=station.frequency_khz,
            coordination=self.rules.state_of_request(station) if record.coordination else None,
            standing="stands" if station in self.standing else "void" if self.rules.is_void(station) else "replaced",
            verdict=self.verdicts.get(station),
            **_place(station),
        )

    def stations(self) -> Iterator[StationRow]:
        for latest, versions in self.lives.items():
            standing = [s for s in versions if s in self.standing]
            verdicts = {self.verdicts.get(s) for s in standing}
            doubts = (self._said(self.rules.doubt_about_coordination(s)) for s in self._stations_standing(versions))
            yield StationRow(
                call_sign=latest.name,
                station_name=latest.record.station_name,
                allotment=latest.allotted.name if latest.allotted else latest.record.allotment,
                category=self.context.rule_values.category(latest),
                verdict=next((verdict for verdict in _WORST_FIRST if verdict in verdicts), None),
                priority=self.rules.priority_date(latest),
                coordination=self.rules.coordination_of(latest),
                to_settle=list(dict.fromkeys(filter(None, doubts))),
                findings=[finding for s in standing for finding in self.findings[s]],
                history=[self._history_row(s) for s in versions],
                **_located(latest),
                **_place(latest),
            )

    def strays(self) -> list[Finding]:
        """The faults of the notifications that stand but belong to no live station, such as a lone cancellation."""
        placed = {station for versions in self.lives.values() for station in versions}
        return [finding for station in self.standing if station not in placed for finding in self.findings[station]]

    def _tasks(self, latest: Station) -> Iterator[tuple[Station, Action, datetime.date | None, str, Text | None]]:
        """Each with the notification that gave rise to it. One with no date is not due."""
        rules = self.rules
        standing = self._stations_standing(self.lives[latest])
        for s in dict.fromkeys(request for station in standing for request in rules.open_requests(station)):
            yield s, "answer", rules.answer_date(s), rules.answer_clause(s), rules.if_unanswered(s)
            yield s, "remind", rules.reminder_date(s), rules.reminder_clause(s), rules.if_not_reminded(s)
        for move, s in {rules.relocation(s): s for s in standing if rules.decision_date(s)}.items():
            yield move, "decide-relocation", rules.decision_date(s), rules.decision_clause(s), rules.if_undecided(s)

    def due(self) -> Iterator[DueRow]:
        alike: Counter[object] = Counter()
        tasks = {latest: list(self._tasks(latest)) for latest in self.lives}
        requests = Counter(s.call_sign_key for s in tasks for _, action, *_ in tasks[s] if action == "answer")
        for latest in self.lives:
            for source, action, day, citation, consequence in tasks[latest]:
                if day is None:
                    continue
                is_one_of_several = action != "decide-relocation" and requests[latest.call_sign_key] > 1
                record = source.record
                sent = record.notified or (record.coordination.received if record.coordination else record.date)
                key = action, *source.call_sign_key, str(sent)
                alike[key] += 1
                yield DueRow(
                    call_sign=latest.name,
                    record=dated_name(source) if is_one_of_several else latest.name,
                    action=action,
                    by=OTHER_COUNTRY[source.country] if action == "answer" else source.country,
                    date=day,
                    days_left=(day - self.context.options.as_of).days,
                    citation=citation,
                    consequence=self._said(consequence),
                    id=hashlib.sha256(f"{'|'.join(key)}|{alike[key]}".encode(errors="replace")).hexdigest()[:24],
                    **_place(source),
                )


def _cautions(judgement: Judgement, desk: _Desk, left_out: Text | None) -> list[str]:
    """Among them are the faults that no station's verdict shows, such as those of the Plan or the FCC's list."""
    unplaced = [f for f in judgement.report.findings if f.record_index is None and f.severity in ("error", "warning")]
    unplaced += desk.strays()
    texts = [None if desk.context.options.register else _NO_REGISTER, left_out]
    if any(desk.verdicts[point] != "pass" for point in desk.context.plan.allotments):
        texts.append(_PLAN_FAILS)
    texts += [Text.alike(f"{place_of(finding)}: {finding.message}") for finding in unplaced[:MOST_FAULTS]]
    if len(unplaced) > MOST_FAULTS:
        texts.append(_MORE_FAULTS.fill(count=len(unplaced) - MOST_FAULTS))
    return [*filter(None, [judgement.altered]), *(text.say(judgement.report.language) for text in texts if text)]


def status_of(
    pack: Pack, options: Options, inputs: Inputs, country: str | None = None, progress: Progress = silently
) -> tuple[Status, MxUsContext]:
    """A table made from part of the data would look whole, so any fault in the input stops it."""
    if errors := inputs.register.errors:
        raise errors[0]
    inputs, left_out = as_it_was(inputs, options.as_of)
    context = prepare(pack, options, inputs, audit=True)
    context.rule_set.values(DeskValues, context)  # refuse older rules before the audit, not after it
    judgement = judge(pack, context, inputs, progress)
    report = judgement.report
    if judgement.crashes:
        crash = judgement.crashes[0]
        raise ComplianceError(Text.alike(f"{crash.rule}: {crash.message}"), Place(crash.file, crash.line))
    desk, side = _Desk(judgement), country_named(country) if country else None
    cautions = _cautions(judgement, desk, left_out)
    status = Status(
        as_of=report.as_of,
        version=report.version,
        rules_hash=report.rules_hash,
        language=report.language,
        country=side,
        cautions=cautions,
        assumptions=list(dict.fromkeys(cautions + report.assumptions)),
        due=sorted((row for row in desk.due() if side in (None, row.by)), key=lambda r: (r.date, r.call_sign)),
        allotments=list(desk.allotments()),
        secondary=sorted(desk.secondary(), key=lambda row: (row.frequency_khz, row.country, row.name)),
        stations=sorted(desk.stations(), key=lambda row: (row.country, row.call_sign)),
    )
    return status, desk.context
