# Who counts, who is later, and when a version ends.
- base: holder
  record: {from: tijuana, call_sign: XEBBB, latitude: 32 26 29 N, notified: 2020-02-03, date: 2020-03-01}
- base: newcomer
  record: {from: tijuana, notified: 2027-01-10}
- base: holder-ceases
  record: {from: holder, reason: cancellation, notified: 2026-12-01, date: 2027-03-01}

- {rule: one-per-allotment, expect: error, why: an undated station always counts, check: {from: newcomer}, register: {from: holder, notified: null, date: 2030-01-01}}
- {rule: one-per-allotment, expect: error, why: notified the same day, check: {from: newcomer, notified: 2020-02-03}, register: {from: holder}}
- {rule: one-per-allotment, expect: warning, why: the other is later, check: {from: newcomer, notified: 2020-02-02}, register: {from: holder}}
- {rule: one-per-allotment, expect: pass, why: it ceases that day, check: {from: newcomer}, register: [{from: holder}, {from: holder-ceases}]}
- {rule: one-per-allotment, expect: error, why: it ceases a day later, check: {from: newcomer}, register: [{from: holder}, {from: holder-ceases, date: 2027-03-02}]}
- rule: one-per-allotment
  expect: error
  why: an objection to what needs no consent voids nothing
  check: {from: newcomer}
  register: {from: holder, coordination: {received: 2020-02-05, answer: objected}}
- rule: one-per-allotment
  expect: pass
  why: an objection to what needs consent voids it
  check: {from: newcomer}
  register: {from: holder, day: {power_kw: 5, rms_mv_m: 693.2}, coordination: {received: 2020-02-05, answer: objected}}
- rule: one-per-allotment
  expect: error
  why: a later move does not cost the holder its allotment
  check: {from: newcomer, notified: 2022-01-01}
  register: [{from: holder}, {from: holder, reason: modification, latitude: 32 24 00 N, notified: 2024-01-01, date: 2024-01-01}]
- {rule: one-per-allotment, expect: undecided, why: off its channel, check: {from: newcomer}, register: {from: holder, frequency_khz: 1700}}
- {rule: neighbour-known, expect: undecided, why: off its allotment's channel, check: {from: newcomer}, register: {from: holder, frequency_khz: 1700}}
- {rule: neighbour-known, expect: undecided, why: it names no allotment, check: {from: newcomer}, register: {from: holder, allotment: null}}
- rule: neighbour-known
  expect: undecided
  why: an objection to it may have no force
  check: {from: newcomer}
  register: {from: holder, allotment: null, coordination: {received: 2020-02-05, answer: objected}}

- base: dated-brownsville
  record: {from: brownsville, notified: 2027-01-10}
- {rule: separation-initial, expect: pass, why: in service by then, check: {from: dated-brownsville}, register: {from: reynosa, notified: null, date: 2027-01-10}}
- {rule: separation-initial, expect: error, why: perhaps later, check: {from: dated-brownsville}, register: {from: reynosa, notified: null, date: 2027-01-11}}
- {rule: separation-initial, expect: error, why: off its channel, check: {from: brownsville}, register: {from: reynosa, frequency_khz: 1700}}
- rule: separation-initial
  expect: undecided
  why: neither could be the first
  check: [{from: brownsville}, {from: reynosa, latitude: 25 54 00 N, notified: null, date: 2027-03-01, longitude: 98 13 00 W}]
- rule: separation-initial
  expect: error
  why: a keep-site a day late
  check: {from: brownsville}
  register: [{from: reynosa-relocated}, {from: reynosa-relocated, reason: modification, relocation_decision: keep-site, notified: 2021-02-04}]
- rule: separation-initial
  expect: pass
  why: a keep-site on the last day
  check: {from: brownsville}
  register: [{from: reynosa-relocated}, {from: reynosa-relocated, reason: modification, relocation_decision: keep-site, notified: 2021-02-03}]
- rule: separation-initial
  expect: undecided
  why: both decisions are recorded
  check: {from: brownsville}
  register:
    - {from: reynosa-relocated, relocation_decision: keep-site}
    - {from: reynosa-relocated, reason: modification, relocation_decision: keep-allotment, notified: 2020-06-01}

- base: too-near
  record: {from: brownsville, latitude: 26 05 16 N, longitude: 97 41 14 W}
- base: reynosa-moves-away
  record: {from: reynosa, reason: modification, longitude: 98 25 00 W, notified: 2026-01-01, date: 2026-06-01}
- {rule: separation-minimum, expect: note, why: the other is later, check: {from: too-near, notified: 2019-01-01}, register: {from: reynosa}}
- {rule: separation-minimum, expect: pass, why: it has moved, check: {from: too-near}, register: [{from: reynosa}, {from: reynosa-moves-away}]}
- {rule: separation-minimum, expect: error, why: it has yet to move, check: {from: too-near}, register: [{from: reynosa}, {from: reynosa-moves-away, date: 2027-03-02}]}
- rule: separation-minimum
  expect: error
  why: its move awaits an answer
  check: {from: too-near}
  register: [{from: reynosa}, {from: reynosa-moves-away, coordination: {received: 2026-01-05}}]
- rule: separation-minimum
  expect: undecided
  why: the move may have been notified after this record
  check: {from: too-near, notified: 2026-03-01}
  register: [{from: reynosa}, {from: reynosa-moves-away, notified: null}]
- rule: separation-minimum
  expect: note
  why: a modification that claims nothing new keeps its priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, day: {power_kw: 5, rms_mv_m: 693.2}}
  register: [{from: too-near, notified: 2019-01-01}, {from: reynosa}]
- rule: separation-minimum
  expect: error
  why: one that radiates more does not
  check: {from: too-near, reason: modification, notified: 2027-01-10}
  register: [{from: too-near, notified: 2019-01-01, day: {power_kw: 5, rms_mv_m: 693.2}}, {from: reynosa}]
- rule: separation-minimum
  expect: pass
  why: a standard facility on a forbidden site, objected to
  check: [{from: brownsville, latitude: 25 58 20 N, longitude: 97 30 00 W}]
  register:
    - {from: reynosa, latitude: 26 00 16 N, longitude: 97 59 48 W, coordination: {received: 2020-02-10, answer: objected}}
    - {from: reynosa, call_sign: XECCC}

- base: ocampo
  record: {from: standard, allotment: Ocampo, frequency_khz: 1700, latitude: 27 19 27 N, longitude: 102 21 49 W}
- base: harlingen-relocated
  record:
    {from: standard-us, allotment: Harlingen, frequency_khz: 1700, latitude: 27 20 52 N, longitude: 99 13 04 W,
     notified: 2020-02-03, date: 2020-02-03}
- {rule: separation-minimum, expect: undecided, why: no decision, check: {from: ocampo}, register: {from: harlingen-relocated}}
- {rule: separation-minimum, expect: error, check: {from: ocampo}, register: {from: harlingen-relocated, relocation_decision: keep-site}}
- {rule: separation-minimum, expect: silent, check: {from: ocampo}, register: {from: harlingen-relocated, relocation_decision: keep-allotment}}

- rule: separation-initial
  expect: undecided
  why: the point may have been given up after this station's undated first notification
  check: {from: brownsville, reason: modification}
  register: [{from: brownsville, date: 2021-01-01}, {from: reynosa-relocated, relocation_decision: keep-site}]
- rule: separation-initial
  expect: error
  why: an undated station may be later than the priority that this one keeps
  check: {from: dated-brownsville, reason: modification}
  register: [{from: brownsville, notified: 2019-01-01}, {from: reynosa, notified: null}]
- rule: separation-minimum
  expect: undecided
  why: the priority that it keeps has no date
  check: {from: too-near, reason: modification}
  register: [{from: too-near, date: 2000-01-01}, {from: reynosa}]
- rule: one-per-allotment
  expect: undecided
  why: the register has only a later modification of the holder
  check: {from: newcomer, notified: 2019-01-01}
  register: {from: holder, reason: modification}
- rule: one-per-allotment
  expect: undecided
  why: the cancellation is for another channel
  check: {from: newcomer}
  register: [{from: holder}, {from: holder-ceases, frequency_khz: 1700}]
- {rule: history, expect: undecided, why: a cancellation far from the station, check: {from: holder-ceases, latitude: 30 00 00 N}, register: {from: holder}}
- rule: adjacent-band
  expect: error
  why: on the air long before it was notified
  conductivity: 8
  check: {from: nogales, notified: 2010-01-01}
  register: {from: kxew, date: 1950-01-01}
- {rule: adjacent-band, expect: note, why: a later station, conductivity: 8, check: {from: nogales, notified: 2010-01-01}, register: {from: kxew}}
- rule: consent
  expect: silent
  why: a decision on a relocation that was accepted
  check: {from: phoenix-relocated, reason: modification, relocation_decision: keep-site, date: 2026-09-01}
  register: {from: phoenix-relocated, notified: 2026-06-01, coordination: {received: 2026-06-01, answer: accepted}}

# Which of two versions is the later one.
- base: undated-holder
  record: {from: holder, notified: null}
- rule: one-per-allotment
  expect: pass
  why: cancelled before it entered service
  check: {from: newcomer}
  register: [{from: holder}, {from: holder-ceases, notified: 2020-02-04, date: 2020-02-20}]
- rule: one-per-allotment
  expect: pass
  why: undated, and it ceases a day after it starts
  check: {from: newcomer}
  register: [{from: undated-holder}, {from: holder-ceases, notified: null, date: 2020-03-02}]
- rule: one-per-allotment
  expect: pass
  why: undated, and it ceases the day that it starts
  check: {from: newcomer}
  register: [{from: undated-holder}, {from: holder-ceases, notified: null, date: 2020-03-01}]
- rule: separation-minimum
  expect: pass
  why: an undated move follows a new station of the same date
  check: {from: too-near}
  register: [{from: reynosa, notified: null}, {from: reynosa-moves-away, notified: null, date: 2020-02-03}]
- rule: one-per-allotment
  expect: pass
  why: a later station starts as this one ceases
  check: {from: holder}
  register: [{from: holder-ceases}, {from: newcomer}]
- rule: one-per-allotment
  expect: warning
  why: it starts a day sooner
  check: {from: holder}
  register: [{from: holder-ceases}, {from: newcomer, date: 2027-02-28}]
- rule: one-per-allotment
  expect: error
  why: a holder that surely counts outweighs one in doubt
  other: XECCC
  check: {from: newcomer}
  register: [{from: holder}, {from: holder-ceases, frequency_khz: 1700}, {from: holder, call_sign: XECCC}]

# Two undated stations, each too near the other's allotment to be the first.
- base: undated-reynosa
  record: {from: reynosa, latitude: 25 54 00 N, longitude: 98 13 00 W, notified: null}
- rule: separation-initial
  expect: pass
  why: the other is on the air today
  check: {from: brownsville}
  register: {from: undated-reynosa, date: 2027-01-15}
- rule: separation-initial
  expect: undecided
  why: it starts tomorrow
  check: {from: brownsville}
  register: {from: undated-reynosa, date: 2027-01-16}
- rule: separation-initial
  expect: undecided
  why: both started on one day
  check: {from: brownsville, date: 2020-02-03}
  register: {from: undated-reynosa}

- rule: separation-initial
  expect: pass
  why: an undated keep-site that took effect on the last day
  check: {from: brownsville}
  register:
    - {from: reynosa-relocated}
    - {from: reynosa-relocated, reason: modification, relocation_decision: keep-site, notified: null, date: 2021-02-03}
- rule: separation-initial
  expect: error
  why: one that took effect a day later
  check: {from: brownsville}
  register:
    - {from: reynosa-relocated}
    - {from: reynosa-relocated, reason: modification, relocation_decision: keep-site, notified: null, date: 2021-02-04}

# A 90° tower in place of a 170° one gains most toward the zenith. The figures are from Appendix 1, equation (2).
- base: tall-by-night
  record: {from: too-near, notified: 2019-01-01, night: {rms_mv_m: 400, height_deg: 170}}
- rule: separation-minimum
  expect: note
  why: 0.045 dB more at 89° keeps the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.531}}
  register: [{from: tall-by-night}, {from: reynosa}]
- rule: separation-minimum
  expect: error
  why: 0.055 dB more at 89° loses the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.608}}
  register: [{from: tall-by-night}, {from: reynosa}]
- {rule: neighbour-known, expect: undecided, why: the Plan is off its channels, plan: off-channel-plan.csv, check: {from: brownsville}}
