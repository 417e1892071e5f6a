"""Random histories over the Plan. Each step is lawful or unlawful by construction, with no help from the rules."""

import csv
import datetime
from dataclasses import dataclass, field
from functools import cache
from itertools import count
from typing import NamedTuple

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
from pyproj import Geod

import compliance
from compliance.geo.geodesy import Point
from compliance.geo.territory import is_on_land
from tests.support import GUAYMAS, ROOT, TIJUANA, changed, found, write

GEOD = Geod(ellps="WGS84")
STANDARD_KM = {0: 450, 10: 80, 20: 53}
"""Annex 2 ch. 1 §2. A relocated site that keeps these from every place, taken or not, is lawful."""
SLACK_KM = 6


class Place(NamedTuple):
    allotment: str | None
    country: str
    frequency_khz: int
    point: Point


def degrees(written):
    whole, minutes, seconds, side = written.split()
    return (int(whole) + int(minutes) / 60 + int(seconds) / 3600) * (-1 if side == "W" else 1)


def point_at(latitude, longitude):
    return Point(degrees(latitude), degrees(longitude))


def shifted(point, azimuth, km):
    longitude, latitude, _ = GEOD.fwd(point.longitude, point.latitude, azimuth, km * 1000)
    return Point(latitude, longitude)


def is_clear(site, place, others):
    def keeps_its_distance(other):
        km = GEOD.inv(site.longitude, site.latitude, other.point.longitude, other.point.latitude)[2] / 1000
        return km >= STANDARD_KM.get(abs(place.frequency_khz - other.frequency_khz), -SLACK_KM) + SLACK_KM

    return all(keeps_its_distance(other) for other in others if other[:2] != place[:2])


PLAN = [
    Place(row["city"], row["country"], int(row["frequency_khz"]), point_at(row["latitude"], row["longitude"]))
    for row in csv.DictReader((ROOT / "rules/mx-us-1992/annex-4.csv").read_text(encoding="utf-8").splitlines())
]
REYNOSA, BROWNSVILLE = (next(p for p in PLAN if p.allotment == city) for city in ("Reynosa", "Brownsville"))
SECOND_BUILDERS_SITE = point_at("26 00 13 N", "97 34 49 W")
"""In Brownsville's tolerance, 70.6 km from Reynosa's point: lawful only once a station stands there."""
PROPOSER = Place(None, "MEX", 1650, point_at("27 55 12 N", "110 53 56 W"))
RECIPROCAL = Place(None, "USA", 1640, point_at("32 26 55 N", "99 43 59 W"))
OFFER = changed({key: GUAYMAS[key] for key in ("community", "reciprocal")}, reciprocal={"night": {"rms_mv_m": 220}})
NOT_YET = "2099-01-01"
ANSWERS = st.sampled_from(["accepted", "silence", "objected", "corrected"])
DECISIONS = st.sampled_from(["keep-site", "keep-allotment"])


@cache
def relocation_sites(place):
    sites = (shifted(place.point, azimuth, km) for km in (60, 150) for azimuth in range(0, 360, 30))
    clear = (site for site in sites if is_clear(site, place, [*PLAN, PROPOSER, RECIPROCAL]))
    return [site for site in clear if all(is_on_land(place.country, shifted(site, a, 4)) for a in (0, 90, 180, 270))]


def power(kw):
    return {"power_dbw": None, "power_kw": kw, "rms_mv_m": round(310 * kw**0.5, 1)}


@dataclass
class Life:
    place: Place
    call_sign: str
    site: Point
    is_weak: bool
    call_signs: set[str] = field(default_factory=set)
    request: dict | None = None
    """A relocation that awaits its answer."""
    moved_on: datetime.date | None = None
    decision: str | None = None

    def needs_consent(self):
        return self.is_weak or self.moved_on or not self.place.allotment


class Band(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.today = datetime.date(2000, 1, 1)
        self.register, self.live, self.cancelled, self.sites = [], [], [], []
        self.call_signs = (f"S{number}" for number in count())
        self.is_offered = False

    # What every step does.

    def record(self, life, reason="modification", site=None, **more):
        self.today += datetime.timedelta(1)
        site, today = site or life.site, str(self.today)
        day_kw, night_kw = (
            (5 if life.is_weak else 10, 1) if life.place.allotment else (1, 0.25 if life.is_weak else 0.5)
        )
        values = {
            "administration": "SCT" if life.place.country == "MEX" else "FCC",
            "allotment": life.place.allotment,
            "country": life.place.country,
            "frequency_khz": life.place.frequency_khz,
            "call_sign": life.call_sign,
            "latitude": site.latitude,
            "longitude": site.longitude,
            "day": power(day_kw),
            "night": power(night_kw),
            "reason": reason,
            "notified": today,
            "date": today,
            "coordination": {"received": today, "answer": "accepted"} if life.needs_consent() else None,
        }
        return changed(TIJUANA, **(values | more))

    def options(self, register):
        return {"register": write("r.json", register), "as_of": self.today, "register_complete": True}

    def assert_green(self, report):
        assert report.exit_code == 0, [f.message for f in report.findings if f.severity in ("error", "undecided")]

    def audit(self):
        self.assert_green(compliance.audit(**self.options(self.register)))

    @invariant()
    def status_agrees(self):
        status = compliance.status(**self.options(self.register))
        held = {(a["name"], a["country"]): (a["state"], a["holder"]) for a in status["allotments"]}
        assert held == {place[:2]: self.state_of(place) for place in PLAN}
        verdicts = {station["call_sign"]: station["verdict"] for station in status["stations"]}
        assert verdicts == {life.call_sign: "pass" for life in self.live}
        due = [(row["date"], row["call_sign"], row["action"], row["by"], row["days_left"]) for row in status["due"]]
        assert sorted(due) == sorted(task for life in self.live for task in self.tasks_of(life))
        secondary = {(entry["kind"], entry["name"], entry["taken_up_by"]) for entry in status["secondary"]}
        assert secondary == self.secondary_entries()

    def last_day_to_decide(self, life):
        sent = datetime.date.fromisoformat(life.request["notified"]) if life.request else life.moved_on
        return sent and datetime.date(sent.year + 1, sent.month, 28 if (sent.month, sent.day) == (2, 29) else sent.day)

    def state_of(self, place):
        life = self.holder(place)
        if not life:
            return "unused", None
        if not (last_day := self.last_day_to_decide(life)):
            return "in-use", life.call_sign
        if self.today <= last_day:
            return "relocating", life.call_sign
        return "relocated" if life.decision == "keep-site" else "unused", life.call_sign

    def tasks_of(self, life):
        own, other = ("MEX", "USA") if life.place.country == "MEX" else ("USA", "MEX")
        tasks = []
        if life.request:
            received = datetime.date.fromisoformat(life.request["coordination"]["received"])
            tasks.append((received + datetime.timedelta(30), "answer", other))
            if 30 <= (self.today - received).days <= 60:
                tasks.append((received + datetime.timedelta(60), "remind", own))
        if (last_day := self.last_day_to_decide(life)) and self.today <= last_day and not life.decision:
            tasks.append((last_day, "decide-relocation", own))
        return [(str(day), life.call_sign, action, by, (day - self.today).days) for day, action, by in tasks]

    def secondary_entries(self):
        entries = {("station", life.call_sign, None) for life in self.live if not life.place.allotment}
        taker = self.holder(RECIPROCAL)
        return entries | ({("reciprocal", "Abilene", taker and taker.call_sign)} if self.is_offered else set())

    def notify(self, record, each=False):
        self.assert_green(compliance.check(write("n.json", record), each=each, **self.options(self.register)))
        self.register.append(record)
        self.audit()

    def refuse(self, rule_id, record, *first):
        register = [*self.register, *first]
        assert found(compliance.check(write("n.json", record), **self.options(register)), rule_id, "error")
        assert found(compliance.audit(**self.options([*register, record])), rule_id, "error")

    def settled(self):
        return [life for life in self.live if not life.request]

    def requesting(self):
        return [life for life in self.live if life.request]

    def holder(self, place):
        return next((life for life in self.live if life.place == place), None)

    def free_sites(self, life):
        return [site for site in relocation_sites(life.place) if is_clear(site, life.place, self.sites)]

    def movable(self):
        return [life for life in self.settled() if life.place.allotment and not life.moved_on and self.free_sites(life)]

    def undecided(self):
        moved = (life for life in self.settled() if life.moved_on and not life.decision)
        return [life for life in moved if (self.today - life.moved_on).days < 360]

    def free_call_signs(self, place):
        """Those given up by stations elsewhere. On its own allotment a call sign would bring its past with it."""
        lives = self.live + self.cancelled
        here = {name for life in lives if life.place == place for name in life.call_signs}
        given_up = {name for life in lives for name in life.call_signs} - {life.call_sign for life in self.live}
        return sorted(given_up - here)

    def call_sign_for(self, place, data):
        free = self.free_call_signs(place)
        return data.draw(st.sampled_from(free)) if free and data.draw(st.booleans()) else next(self.call_signs)

    def start(self, place, data, site=None, **more):
        life = Life(place, self.call_sign_for(place, data), site or place.point, is_weak=data.draw(st.booleans()))
        life.call_signs.add(life.call_sign)
        self.notify(self.record(life, "new", **more))
        self.live.append(life)
        self.sites.append(place._replace(point=life.site))

    def request(self, life, site):
        life.request = self.record(life, site=site, date=NOT_YET)
        life.request["coordination"] = {"received": life.request["notified"]}
        self.sites.append(life.place._replace(point=site))
        self.notify(life.request)

    # The lawful steps.

    @initialize(data=st.data())
    def begin(self, data):
        self.start(REYNOSA, data)

    @rule(days=st.sampled_from([40, 400]))
    def wait(self, days):
        self.today += datetime.timedelta(days)
        self.audit()

    @rule(data=st.data())
    def build(self, data):
        self.start(data.draw(st.sampled_from([place for place in PLAN if not self.holder(place)])), data)

    def may_build_second(self):
        first = self.holder(REYNOSA)
        clear = is_clear(SECOND_BUILDERS_SITE, BROWNSVILLE, [site for site in self.sites if site[:2] != REYNOSA[:2]])
        return first and not first.moved_on and not first.request and not self.holder(BROWNSVILLE) and clear

    @precondition(may_build_second)
    @rule(data=st.data())
    def build_second(self, data):
        self.start(BROWNSVILLE, data, SECOND_BUILDERS_SITE)

    @precondition(lambda self: any(life.is_weak for life in self.settled()))
    @rule(data=st.data())
    def raise_power(self, data):
        life = data.draw(st.sampled_from([life for life in self.settled() if life.is_weak]))
        life.is_weak = False
        self.notify(self.record(life, **(OFFER if life.place == PROPOSER and data.draw(st.booleans()) else {})))

    @precondition(settled)
    @rule(data=st.data(), each=st.booleans())
    def rename(self, data, each):
        life = data.draw(st.sampled_from(self.settled()))
        former, life.call_sign = life.call_sign, self.call_sign_for(life.place, data)
        life.call_signs.add(life.call_sign)
        self.notify(self.record(life, former_call_sign=former, coordination=None), each)

    @precondition(settled)
    @rule(data=st.data(), azimuth=st.sampled_from([0, 90, 180, 270]))
    def correct_the_coordinates(self, data, azimuth):
        life = data.draw(st.sampled_from(self.settled()))
        self.notify(self.record(life, site=shifted(life.site, azimuth, 0.3), coordination=None))

    @precondition(movable)
    @rule(data=st.data())
    def ask_to_relocate(self, data):
        life = data.draw(st.sampled_from(self.movable()))
        self.request(life, data.draw(st.sampled_from(self.free_sites(life))))

    @precondition(movable)
    @rule(data=st.data(), answer=ANSWERS, decision=st.none() | DECISIONS, days=st.sampled_from([0, 400]))
    def relocate(self, data, answer, decision, days):
        """The whole course at once. Random steps alone seldom get one station this far."""
        life = data.draw(st.sampled_from(self.movable()))
        self.request(life, data.draw(st.sampled_from(self.free_sites(life))))
        self.close_request(life, answer)
        if not life.moved_on and self.free_sites(life):  # it meets the objection
            self.request(life, data.draw(st.sampled_from(self.free_sites(life))))
            self.close_request(life, "accepted")
        if life.moved_on and decision:
            self.record_decision(life, decision)
        self.today += datetime.timedelta(days)

    @precondition(requesting)
    @rule(data=st.data(), answer=ANSWERS)
    def answer(self, data, answer):
        self.close_request(data.draw(st.sampled_from(self.requesting())), answer)

    def close_request(self, life, answer):
        request, life.request = life.request, None
        site, sent = Point(request["latitude"], request["longitude"]), datetime.date.fromisoformat(request["notified"])
        if answer == "corrected":
            # The slip stays in the register unanswered, and its correction is accepted.
            self.request(life, site := shifted(site, 45, 2))
            request, life.request, sent, answer = life.request, None, self.today, "accepted"
        self.today += datetime.timedelta(61 if answer == "silence" else 1)
        if answer == "silence":
            request["coordination"]["reminded"] = str(sent + datetime.timedelta(30))
        else:
            request["coordination"] |= {"answer": answer, "answered": str(self.today)}
        if answer != "objected":
            request["date"], life.site, life.moved_on = str(self.today), site, sent
        self.audit()

    @precondition(undecided)
    @rule(data=st.data(), decision=DECISIONS)
    def decide(self, data, decision):
        self.record_decision(data.draw(st.sampled_from(self.undecided())), decision)

    def record_decision(self, life, decision):
        life.decision = decision
        self.notify(self.record(life, relocation_decision=decision, coordination=None))

    @precondition(lambda self: not self.is_offered or not self.holder(RECIPROCAL))
    @rule(data=st.data())
    def offer_or_take_up(self, data):
        self.start(RECIPROCAL if self.is_offered else PROPOSER, data, **({} if self.is_offered else OFFER))
        self.is_offered = True

    @precondition(settled)
    @rule(data=st.data())
    def cancel(self, data):
        life = data.draw(st.sampled_from(self.settled()))
        self.notify(self.record(life, "cancellation", coordination=None))
        self.live.remove(life)
        self.cancelled.append(life)

    @precondition(lambda self: any(life.place.allotment and not self.holder(life.place) for life in self.cancelled))
    @rule(data=st.data())
    def use_again(self, data):
        places = [life.place for life in self.cancelled if life.place.allotment and not self.holder(life.place)]
        self.start(data.draw(st.sampled_from(places)), data)

    # The unlawful steps. Each is tried alone, at the end of the history.

    def offences(self, life):
        """Those that this station could commit today."""
        is_time_up = life.moved_on and (self.today - life.moved_on).days > 366
        yield self.intrude
        if life.moved_on:
            yield self.move_again
            yield self.cancel_and_move_again
        if is_time_up and life.decision == "keep-site":
            yield self.return_to_the_point
        if is_time_up and not life.decision:
            yield self.decide_late
        if life.place == PROPOSER:
            yield self.outgrow_the_offer
        if life.place == REYNOSA and not life.moved_on and not self.holder(BROWNSVILLE):
            yield self.build_first_too_near

    def return_to_the_point(self, life):
        self.refuse("relocation-once", self.record(life, site=life.place.point))

    def outgrow_the_offer(self, life):
        self.refuse("reciprocity-radiation", self.record(life, night=power(1)))

    def intrude(self, life):
        rule_id = "one-per-allotment" if life.place.allotment else "reciprocity-required"
        self.refuse(rule_id, self.record(life, "new", call_sign="OTHER"))

    def move_again(self, life):
        self.refuse("relocation-once", self.record(life, site=shifted(life.site, 0, 2)))

    def cancel_and_move_again(self, life):
        cancellation = self.record(life, "cancellation")
        self.refuse("relocation-once", self.record(life, "new", shifted(life.site, 0, 2)), cancellation)

    def decide_late(self, life):
        self.refuse("relocation-window", self.record(life, relocation_decision="keep-site"))

    def build_first_too_near(self, life):
        cancellation = self.record(life, "cancellation")
        newcomer = Life(BROWNSVILLE, "OTHER", SECOND_BUILDERS_SITE, is_weak=False)
        self.refuse("separation-initial", self.record(newcomer, "new"), cancellation)

    def teardown(self):
        for life in self.settled():
            for commit in self.offences(life):
                commit(life)


@pytest.mark.slow
def test_lawful_histories_stay_green_and_one_unlawful_step_does_not():
    run_state_machine_as_test(Band, settings=settings(max_examples=4, stateful_step_count=10))
