- base: phoenix-past
  record: {from: phoenix-relocated, notified: 2020-02-03}
- base: phoenix-change
  record: {from: phoenix-relocated, reason: modification}

- {rule: one-per-allotment, expect: pass, why: its own past, check: {from: phoenix-change}, register: {from: phoenix-past}}
- {rule: one-per-allotment, expect: error, check: {from: phoenix-relocated, call_sign: KBBB}, register: {from: phoenix-past}}
- {rule: one-per-allotment, expect: error, why: two in one run, check: [{from: tijuana}, {from: tijuana, call_sign: XEBBB}]}

- {rule: relocation-once, expect: pass, why: a correction, check: {from: phoenix-change, latitude: 34 20 00 N}, register: {from: phoenix-past}}
- {rule: relocation-once, expect: error, check: {from: phoenix-change, latitude: 34 48 37 N}, register: {from: phoenix-past}}
- rule: relocation-once
  expect: pass
  why: a move within the tolerance does not use it up
  check: {from: phoenix-change}
  register: {from: phoenix-past, latitude: 33 43 59 N, longitude: 111 53 27 W}
- rule: relocation-once
  expect: error
  why: corrections do not add up to a move
  check: {from: phoenix-change, latitude: 34 20 28 N}
  register: [{from: phoenix-past}, {from: phoenix-change, latitude: 34 20 00 N, notified: 2021-01-01}]
- rule: relocation-once
  expect: error
  why: out, back, and out again
  check: {from: phoenix-change}
  register: [{from: phoenix-past}, {from: phoenix-change, latitude: 33 28 44 N, longitude: 112 00 06 W, notified: 2021-01-01}]

- base: phoenix-return
  record: {from: phoenix-change, latitude: 33 28 44 N, longitude: 112 00 06 W, notified: 2027-01-10}
- {rule: relocation-once, expect: error, why: the point was given up, check: {from: phoenix-return}, register: {from: phoenix-past, relocation_decision: keep-site}}
- {rule: relocation-once, expect: pass, why: the point was kept, check: {from: phoenix-return}, register: {from: phoenix-past, relocation_decision: keep-allotment}}
- {rule: relocation-once, expect: undecided, why: no decision is recorded, check: {from: phoenix-return}, register: {from: phoenix-past}}
- rule: relocation-once
  expect: pass
  why: back on the last of the twelve months
  check: {from: phoenix-return, notified: 2021-02-03}
  register: {from: phoenix-past, relocation_decision: keep-site}
- rule: relocation-once
  expect: warning
  why: a cancelled station had been relocated
  check: {from: phoenix-relocated, call_sign: KBBB}
  register: [{from: phoenix-past, date: 2020-03-01}, {from: phoenix-past, reason: cancellation, notified: 2024-01-01, date: 2024-01-01}]

- base: phoenix-keeps-site
  record: {from: phoenix-change, relocation_decision: keep-site}
- {rule: relocation-window, expect: pass, measured: 0, check: {from: phoenix-keeps-site, notified: 2021-02-03}, register: {from: phoenix-past}}
- {rule: relocation-window, expect: error, measured: 1, check: {from: phoenix-keeps-site, notified: 2021-02-04}, register: {from: phoenix-past}}
- {rule: relocation-window, expect: error, why: yet to be sent, check: {from: phoenix-keeps-site}, register: {from: phoenix-past}}
- {rule: relocation-window, expect: undecided, why: undated, check: {from: phoenix-keeps-site, date: 2020-06-01}, register: {from: phoenix-past}}
- rule: relocation-window
  expect: pass
  why: it only repeats a decision made in time
  check: {from: phoenix-keeps-site}
  register: [{from: phoenix-past}, {from: phoenix-keeps-site, notified: 2020-06-01}]
- rule: relocation-window
  expect: warning
  why: two decisions
  check: {from: phoenix-change, relocation_decision: keep-allotment}
  register: {from: phoenix-past, relocation_decision: keep-site}
- {rule: relocation-window, expect: note, check: {from: phoenix-relocated}}
- {rule: relocation-window, expect: warning, check: {from: phoenix-past}}
- {rule: relocation-window, expect: silent, check: {from: phoenix-past, relocation_decision: keep-site}}

- {rule: history, expect: pass, check: {from: phoenix-change}, register: {from: phoenix-past}}
- {rule: history, expect: undecided, why: it may have been relocated before, check: {from: phoenix-change}}
- {rule: history, expect: warning, check: {from: tijuana, reason: modification}}
- {rule: history, expect: pass, why: a final -AM, check: {from: phoenix-change}, register: {from: phoenix-past, call_sign: KAAA-AM}}
- {rule: history, expect: undecided, why: a past with no allotment, check: {from: phoenix-change}, register: {from: phoenix-past, allotment: null}}
- rule: history
  expect: pass
  why: an undated record continues the register whatever its date
  check: {from: phoenix-change}
  register: {from: phoenix-relocated, date: 2027-09-01}

- {rule: coordination-clock, expect: silent, check: {from: tijuana}}
- {rule: coordination-clock, expect: note, check: {from: tijuana, coordination: {received: 2027-01-01}}}

- base: requested
  record: {from: phoenix-relocated, notified: 2026-06-01, coordination: {received: 2026-06-01}}
- {rule: dates, expect: pass, check: {from: tijuana, notified: 1992-08-11}}
- {rule: dates, expect: error, check: {from: tijuana, notified: 1992-08-10}}
- {rule: dates, expect: silent, why: below the band edge, check: {from: kxew, notified: 1980-01-01}}
- {rule: dates, expect: pass, check: {from: requested, coordination: {reminded: 2026-06-01}}}
- {rule: dates, expect: error, why: received before it was sent, check: {from: requested, notified: 2026-06-02}}
- {rule: dates, expect: error, why: reminded before it was received, check: {from: requested, coordination: {reminded: 2026-05-31}}}

- base: on-the-air
  record: {from: requested, date: 2027-01-15}
- {rule: consent, expect: pass, check: {from: on-the-air, coordination: {answer: accepted}}}
- {rule: consent, expect: error, check: {from: requested, coordination: {answer: objected}}}
- {rule: consent, expect: silent, why: no consent is needed, check: {from: tijuana, coordination: {received: 2026-06-01, answer: objected}}}
- {rule: consent, expect: silent, why: its date has not come, check: {from: on-the-air, date: 2027-01-16}}
- {rule: consent, expect: warning, why: no reminder, check: {from: on-the-air}}
- {rule: consent, expect: warning, why: reminded on day 29, check: {from: on-the-air, coordination: {reminded: 2026-06-30}}}
- {rule: consent, expect: silent, why: reminded on day 30, check: {from: on-the-air, coordination: {reminded: 2026-07-01}}}
- {rule: consent, expect: silent, why: reminded on day 60, check: {from: on-the-air, coordination: {reminded: 2026-07-31}}}
- {rule: consent, expect: warning, why: reminded on day 61, check: {from: on-the-air, coordination: {reminded: 2026-08-01}}}
- {rule: consent, expect: warning, why: more time was asked for, check: {from: on-the-air, coordination: {reminded: 2026-07-01, extension: true}}}
- {rule: consent, expect: warning, why: day 60 itself, as_of: 2026-07-31, check: {from: requested, date: 2026-07-01, coordination: {reminded: 2026-07-01}}}

# At the limits.
- rule: relocation-once
  expect: pass
  why: a shift of 0.99 km
  measured: 0.990
  check: {from: phoenix-change, latitude: 34.33448, longitude: -111.63}
  register: {from: phoenix-past}
- rule: relocation-once
  expect: error
  why: a shift of 1.01 km
  measured: 1.010
  check: {from: phoenix-change, latitude: 34.334661, longitude: -111.63}
  register: {from: phoenix-past}
- rule: relocation-once
  expect: undecided
  why: an undated move elsewhere may have been the first
  check: {from: phoenix-past}
  register: {from: phoenix-change, latitude: 34.334661, longitude: -111.63}
- rule: relocation-once
  expect: pass
  why: an undated correction is no second move
  check: {from: phoenix-past}
  register: {from: phoenix-change, latitude: 34.33448, longitude: -111.63}
- rule: relocation-once
  expect: undecided
  why: an undated return on the last day
  check: {from: phoenix-return, notified: null, date: 2021-02-03}
  register: {from: phoenix-past, relocation_decision: keep-site}
- rule: relocation-once
  expect: error
  why: an undated return a day later
  check: {from: phoenix-return, notified: null, date: 2021-02-04}
  register: {from: phoenix-past, relocation_decision: keep-site}
- rule: relocation-window
  expect: pass
  why: it repeats an undated decision that took effect on the last day
  check: {from: phoenix-keeps-site}
  register: [{from: phoenix-past, date: 2020-03-01}, {from: phoenix-keeps-site, date: 2021-02-03}]
- rule: relocation-window
  expect: undecided
  why: one that took effect a day later
  check: {from: phoenix-keeps-site}
  register: [{from: phoenix-past, date: 2020-03-01}, {from: phoenix-keeps-site, date: 2021-02-04}]

- base: extended
  record: {from: tijuana, coordination: {received: 2027-01-01, extension: true}}
- rule: coordination-clock
  expect: note
  why: 30 + 30 + 30 days for standard facilities
  evidence: {due: 2027-04-01}
  check: {from: extended}
- rule: coordination-clock
  expect: note
  why: 30 + 30 + 60 days for others
  evidence: {due: 2027-05-01}
  check: {from: extended, day: {height_deg: 120}}
- rule: coordination-clock
  expect: note
  why: a reminder sent today gives 60 days
  evidence: {due: 2027-02-08}
  check: {from: tijuana, coordination: {received: 2026-12-10, reminded: 2027-01-15}}
- rule: coordination-clock
  expect: note
  why: one dated tomorrow does not yet
  evidence: {due: 2027-01-09}
  check: {from: tijuana, coordination: {received: 2026-12-10, reminded: 2027-01-16}}
