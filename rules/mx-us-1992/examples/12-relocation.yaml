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
- rule: consent
  expect: silent
  why: a decision on a relocation that was accepted
  check: {from: phoenix-relocated, reason: modification, relocation_decision: keep-site, date: 2026-09-01}
  register: {from: phoenix-relocated, notified: 2026-06-01, coordination: {received: 2026-06-01, answer: accepted}}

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
