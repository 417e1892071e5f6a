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

# When a move is spent. The correction is notified on 2027-01-10.
- base: proposed
  record: {from: phoenix-relocated, notified: 2026-10-01, coordination: {received: 2026-10-01}}
- base: corrected
  record: {from: phoenix-change, latitude: 34 20 30 N, notified: 2027-01-10}
- base: agreed-correction
  record: {from: corrected, coordination: {received: 2027-01-10, answer: accepted}}
- {rule: relocation-once, expect: error, why: accepted and its correction is not, check: {from: corrected}, register: {from: proposed, coordination: {answer: accepted, answered: 2027-01-11}}}
- {rule: relocation-once, expect: error, why: accepted and in service before its correction, check: {from: agreed-correction, date: 2027-03-02}, register: {from: proposed, coordination: {answer: accepted, answered: 2027-01-11}}}
- {rule: relocation-once, expect: error, why: its date came today and the correction is open, check: {from: corrected}, register: {from: proposed, date: 2027-01-15}}
- {rule: relocation-once, expect: pass, why: its date comes tomorrow, check: {from: corrected}, register: {from: proposed, date: 2027-01-16}}
- rule: relocation-once
  expect: error
  why: a correction dated years later does not save the move
  as_of: 2031-01-01
  check: {from: agreed-correction, latitude: 34 48 37 N, notified: 2030-01-01, date: 2030-06-01}
  register: [{from: proposed, coordination: {answer: accepted, answered: 2027-01-11}}, {from: corrected, date: 2040-01-01}]
- {rule: relocation-once, expect: pass, why: before any answer, check: {from: corrected}, register: {from: proposed}}
- {rule: relocation-once, expect: undecided, why: no coordination, check: {from: corrected}, register: {from: proposed, coordination: null}}
- {rule: relocation-once, expect: error, why: accepted, check: {from: corrected}, register: {from: proposed, coordination: {answer: accepted}}}
- {rule: relocation-once, expect: error, why: accepted that day, check: {from: corrected}, register: {from: proposed, coordination: {answer: accepted, answered: 2027-01-10}}}
- {rule: relocation-once, expect: pass, why: both accepted after it was corrected, check: {from: agreed-correction}, register: {from: proposed, coordination: {answer: accepted, answered: 2027-01-11}}}
- {rule: relocation-once, expect: error, why: accepted by silence, check: {from: corrected}, register: {from: proposed, coordination: {reminded: 2026-11-01}}}
- {rule: relocation-once, expect: pass, why: corrected on day 60, check: {from: agreed-correction, notified: 2026-11-30}, register: {from: proposed, coordination: {reminded: 2026-11-01}}}
- {rule: relocation-once, expect: error, why: its date has come, check: {from: corrected}, register: {from: proposed, date: 2027-01-10}}
- {rule: relocation-once, expect: pass, why: its date came a day later, check: {from: agreed-correction}, register: {from: proposed, date: 2027-01-11}}
- rule: relocation-once
  expect: pass
  why: what was corrected in time does not become spent afterwards
  as_of: 2029-01-01
  check: {from: corrected, notified: 2028-01-01}
  register: [{from: proposed}, {from: corrected}]
- rule: relocation-once
  expect: undecided
  why: of two moves that may be spent, the second is at another site
  check: {from: phoenix-change, notified: 2027-01-12}
  register: [{from: proposed, coordination: null}, {from: corrected}]
- rule: relocation-once
  expect: undecided
  why: it came back from a move that may be spent
  check: {from: phoenix-change, notified: 2027-01-12}
  register: [{from: proposed, coordination: null}, {from: phoenix-return}]
- rule: relocation-once
  expect: silent
  why: a move that was only proposed gave up nothing
  check: {from: phoenix-return}
  register: {from: proposed, notified: 2020-02-03, relocation_decision: keep-site}
- rule: relocation-once
  expect: error
  why: it came back, though that notification names no allotment
  check: {from: phoenix-change, notified: 2027-01-12}
  register: [{from: phoenix-past}, {from: phoenix-return, allotment: null}]

# Cancelling and starting again.
- base: phoenix-ceases
  record: {from: phoenix-past, reason: cancellation, notified: 2024-01-01, date: 2024-01-01}
- {rule: relocation-once, expect: error, why: at another site, says: starting again, check: {from: corrected, reason: new}, register: [{from: phoenix-past}, {from: phoenix-ceases}]}
- {rule: relocation-once, expect: pass, why: at the same site, check: {from: phoenix-relocated}, register: [{from: phoenix-past}, {from: phoenix-ceases}]}
- rule: relocation-once
  expect: error
  why: at the point that it gave up
  check: {from: phoenix-return, reason: new}
  register: [{from: phoenix-past, relocation_decision: keep-site}, {from: phoenix-ceases}]
- rule: relocation-once
  expect: pass
  why: the move was withdrawn before any answer
  check: {from: corrected, reason: new}
  register: [{from: proposed, date: 2026-12-01}, {from: phoenix-ceases, notified: 2026-11-01, date: 2026-11-01}]

# Silence in a complete register.
- {rule: separation-minimum, expect: silent, why: the site lapsed, register_complete: true, check: {from: ocampo}, register: {from: harlingen-relocated}}
- {rule: separation-minimum, expect: undecided, why: a list holds no decision, register_complete: true, listed: true, check: {from: ocampo}, register: {from: harlingen-relocated}}

# Whether the point was surely given up.
- base: reynosa-keeps-site
  record: {from: reynosa-relocated, relocation_decision: keep-site}
- rule: separation-initial
  expect: undecided
  why: the move from the point records no consent
  says: seems to have been given up
  check: {from: brownsville}
  register: [{from: reynosa, notified: 2019-01-01, date: 2019-01-01}, {from: reynosa-keeps-site, reason: modification}]
- {rule: separation-initial, expect: undecided, why: it may have been renamed and cancelled, check: {from: brownsville}, register: [{from: reynosa-keeps-site}, {from: stray}]}
- rule: separation-initial
  expect: pass
  why: the point was taken again only afterwards
  check: {from: brownsville, notified: 2022-01-01, date: 2022-01-01}
  register:
    - {from: reynosa-keeps-site}
    - {from: reynosa-keeps-site, reason: cancellation, notified: 2024-01-01, date: 2024-01-01}
    - {from: reynosa, call_sign: XECCC, notified: 2025-01-01, date: 2025-01-01}

# A correction is notified before the move is accepted. The move takes effect on 2020-03-01.
- base: accepted-on-the-20th
  record: {from: phoenix-past, coordination: {received: 2020-02-05, answer: accepted, answered: 2020-02-20}}
- base: corrected-on-the-10th
  record: {from: phoenix-change, latitude: 34 48 37 N, notified: 2020-02-10, date: 2020-03-01, coordination: {answer: accepted}}
- {rule: relocation-once, expect: pass, why: received by then, check: {from: corrected-on-the-10th, coordination: {received: 2020-03-01}}, register: {from: accepted-on-the-20th}}
- {rule: relocation-once, expect: error, why: received after it, check: {from: corrected-on-the-10th, coordination: {received: 2020-03-02}}, register: {from: accepted-on-the-20th}}
