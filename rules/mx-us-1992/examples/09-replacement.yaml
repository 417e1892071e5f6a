- {rule: one-per-allotment, expect: pass, why: it ceases that day, check: {from: newcomer}, register: [{from: holder}, {from: holder-ceases}]}
- {rule: one-per-allotment, expect: error, why: it ceases a day later, check: {from: newcomer}, register: [{from: holder}, {from: holder-ceases, date: 2027-03-02}]}
- rule: one-per-allotment
  expect: error
  why: a later move does not cost the holder its allotment
  check: {from: newcomer, notified: 2022-01-01}
  register: [{from: holder}, {from: holder, reason: modification, latitude: 32 24 00 N, notified: 2024-01-01, date: 2024-01-01}]
- base: reynosa-moves-away
  record: {from: reynosa, reason: modification, longitude: 98 25 00 W, notified: 2026-01-01, date: 2026-06-01}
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
- rule: one-per-allotment
  expect: undecided
  why: the cancellation is for another channel
  check: {from: newcomer}
  register: [{from: holder}, {from: holder-ceases, frequency_khz: 1700}]
- {rule: history, expect: undecided, why: a cancellation far from the station, check: {from: holder-ceases, latitude: 30 00 00 N}, register: {from: holder}}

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

# A move that needs consent.
- base: reynosa-relocates
  record: {from: reynosa-relocated, reason: modification, notified: 2026-06-01, date: 2026-06-01}
- {rule: separation-minimum, expect: undecided, why: no consent is recorded, says: none is recorded, check: {from: too-near}, register: [{from: reynosa}, {from: reynosa-relocates}]}
- rule: separation-minimum
  expect: pass
  why: it was accepted
  check: {from: too-near}
  register: [{from: reynosa}, {from: reynosa-relocates, coordination: {received: 2026-06-03, answer: accepted}}]
- rule: separation-minimum
  expect: undecided
  why: a later change at the new site does not stand in for the consent
  check: {from: too-near}
  register: [{from: reynosa}, {from: reynosa-relocates}, {from: reynosa-relocates, notified: 2026-07-01}]
- rule: separation-minimum
  expect: pass
  why: the unanswered move was dropped for one that needs no consent
  check: {from: too-near}
  register:
    - {from: reynosa}
    - {from: reynosa-relocates, notified: 2025-06-01, coordination: {received: 2025-06-03}}
    - {from: reynosa-moves-away}
- rule: separation-minimum
  expect: pass
  why: an objection to a move that needs no consent leaves nothing open
  check: {from: too-near}
  register: [{from: reynosa}, {from: reynosa-moves-away, coordination: {received: 2026-01-05, answer: objected}}]

# A move is accepted for 2028-01-01. Meanwhile the station lowers its power at the old site.
- base: at-the-point
  record: {from: phoenix-return, reason: new, notified: 2019-01-01, date: 2019-01-01}
- base: move-for-2028
  record: {from: phoenix-change, notified: 2026-06-01, date: 2028-01-01, coordination: {received: 2026-06-01, answer: accepted}}
- base: withdrawal
  record: {from: phoenix-return, notified: 2026-09-01, date: 2026-09-01}
- base: interim-cut
  record: {from: withdrawal, day: {power_kw: 5, rms_mv_m: 693.2}, coordination: {received: 2026-09-01, answer: accepted}}
- base: move-resumed
  record: {from: phoenix-change, notified: 2026-10-01, date: 2028-01-01}
- base: near-the-new-site
  record: {from: guaymas, frequency_khz: 1670, latitude: 29 00 00 N, longitude: 111 00 00 W, call_sign: XENEAR, date: 2028-06-01}
- {rule: separation-standard, other: KAAA, expect: undecided, why: an interim change leaves the move in doubt, says: where the station stands, check: {from: near-the-new-site}, register: [{from: at-the-point}, {from: move-for-2028, latitude: 32 10 00 N}, {from: interim-cut}]}
- {rule: relocation-once, expect: pass, why: resuming it is no second move, check: {from: move-resumed}, register: [{from: at-the-point}, {from: move-for-2028}, {from: interim-cut}]}
- {rule: relocation-once, expect: error, why: after a withdrawal it is one, check: {from: move-resumed}, register: [{from: at-the-point}, {from: move-for-2028}, {from: withdrawal}]}
- {rule: consent, expect: silent, why: it has the move's consent, as_of: 2028-02-01, check: {from: move-resumed}, register: [{from: at-the-point}, {from: move-for-2028}, {from: interim-cut}]}
- {rule: consent, expect: warning, why: not for another site, as_of: 2028-02-01, check: {from: move-resumed, latitude: 34 48 37 N}, register: [{from: at-the-point}, {from: move-for-2028}, {from: interim-cut}]}

# A renaming for 2028 is overtaken by a move under the call sign that is still in force.
- base: renaming-for-2028
  record: {from: withdrawal, call_sign: KBBB, former_call_sign: KAAA, notified: 2026-01-01, date: 2028-01-01}
- {rule: one-per-allotment, expect: pass, why: the old call sign is still its own, check: {from: move-for-2028}, register: [{from: at-the-point}, {from: renaming-for-2028}]}
- {rule: one-per-allotment, expect: error, why: not once the renaming has come, check: {from: move-for-2028}, register: [{from: at-the-point}, {from: renaming-for-2028, date: 2026-06-01}]}
- {rule: one-per-allotment, expect: pass, why: and so is the new one, check: {from: move-resumed, call_sign: KBBB}, register: [{from: at-the-point}, {from: renaming-for-2028}, {from: move-for-2028}]}
