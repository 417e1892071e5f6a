- {rule: one-per-allotment, expect: error, why: an undated station always counts, check: {from: newcomer}, register: {from: holder, notified: null, date: 2030-01-01}}
- {rule: one-per-allotment, expect: error, why: notified the same day, check: {from: newcomer, notified: 2020-02-03}, register: {from: holder}}
- {rule: one-per-allotment, expect: warning, why: the other is later, check: {from: newcomer, notified: 2020-02-02}, register: {from: holder}}

- base: dated-brownsville
  record: {from: brownsville, notified: 2027-01-10}
- {rule: separation-initial, expect: pass, why: in service by then, check: {from: dated-brownsville}, register: {from: reynosa, notified: null, date: 2027-01-10}}
- {rule: separation-initial, expect: error, why: perhaps later, check: {from: dated-brownsville}, register: {from: reynosa, notified: null, date: 2027-01-11}}
- {rule: separation-minimum, expect: note, why: the other is later, check: {from: too-near, notified: 2019-01-01}, register: {from: reynosa}}
- rule: separation-minimum
  expect: note
  why: a modification that claims nothing new keeps its priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, day: {power_kw: 5, rms_mv_m: 693.2}}
  register: [{from: too-near, notified: 2019-01-01}, {from: reynosa}]
- base: rival
  record: {from: brownsville, call_sign: KBBB, notified: 2020-02-03}
- rule: one-per-allotment
  expect: error
  why: one that radiates more does not
  check: {from: too-near, reason: modification, notified: 2027-01-10}
  register: [{from: too-near, notified: 2019-01-01, day: {power_kw: 5, rms_mv_m: 693.2}}, {from: rival}]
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
- rule: adjacent-band
  expect: error
  why: on the air long before it was notified
  conductivity: 8
  check: {from: nogales, notified: 2010-01-01}
  register: {from: kxew, date: 1950-01-01}
- {rule: adjacent-band, expect: note, why: a later station, conductivity: 8, check: {from: nogales, notified: 2010-01-01}, register: {from: kxew}}

# A 90° tower in place of a 170° one gains most toward the zenith. The values are from Appendix 1, equation (2).
- base: tall-by-night
  record: {from: too-near, notified: 2019-01-01, night: {rms_mv_m: 400, height_deg: 170}}
- rule: one-per-allotment
  expect: warning
  why: 0.045 dB more at 89° keeps the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.531}}
  register: [{from: tall-by-night}, {from: rival}]
- rule: one-per-allotment
  expect: error
  why: 0.055 dB more at 89° loses the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.608}}
  register: [{from: tall-by-night}, {from: rival}]

# A site once lawful stays so. Each modification here raises the power, and so has no priority of its own.
- base: weak
  record: {from: too-near, notified: 2021-01-01, date: 2021-01-01, day: {power_kw: 5, rms_mv_m: 693.2}}
- base: stronger
  record: {from: too-near, reason: modification, notified: 2027-01-10}
- base: weak-second
  record: {from: weak, latitude: 26 00 13 N, longitude: 97 34 49 W}
- base: stronger-second
  record: {from: stronger, latitude: 26 00 13 N, longitude: 97 34 49 W}
- base: reynosa-ceases
  record: {from: reynosa, reason: cancellation, notified: 2024-01-01, date: 2024-01-01}
- {rule: separation-minimum, expect: note, why: the neighbour came later, check: {from: stronger}, register: [{from: weak, notified: 2019-01-01}, {from: reynosa}]}
- {rule: separation-minimum, expect: error, why: the neighbour came first, check: {from: stronger}, register: [{from: weak}, {from: reynosa}]}
- {rule: separation-minimum, expect: error, why: it was never lawful, check: {from: stronger}, register: [{from: weak}, {from: reynosa}, {from: reynosa-ceases}]}
- {rule: separation-initial, expect: pass, why: built second, check: {from: stronger-second}, register: [{from: weak-second}, {from: reynosa}, {from: reynosa-ceases}]}
- {rule: separation-initial, expect: error, why: built first, check: {from: stronger-second}, register: [{from: weak-second, notified: 2019-01-01}, {from: reynosa}]}
- rule: separation-initial
  expect: error
  why: a move of 2 km is held to the distances of today
  check: {from: stronger-second, latitude: 25 59 08 N}
  register: [{from: weak-second}, {from: reynosa}, {from: reynosa-ceases}]
- rule: separation-initial
  expect: undecided
  why: the first notification has no date
  check: {from: stronger-second}
  register: [{from: weak-second, notified: null}, {from: reynosa}, {from: reynosa-ceases}]
- rule: separation-minimum
  expect: undecided
  why: undated, and the neighbour may have come later
  check: {from: stronger}
  register: [{from: weak, notified: null, date: 2020-02-02}, {from: reynosa}]
- rule: separation-minimum
  expect: error
  why: undated, and the neighbour was notified by the day that it entered service
  check: {from: stronger}
  register: [{from: weak, notified: null, date: 2020-02-03}, {from: reynosa}]
- rule: separation-minimum
  expect: undecided
  why: undated, and the neighbour may not yet have moved away
  check: {from: stronger}
  register: [{from: weak, notified: null, date: 2026-07-01}, {from: reynosa}, {from: reynosa-moves-away}]
- rule: separation-minimum
  expect: silent
  why: undated, and the neighbour had ceased
  other: XEBBB
  check: {from: stronger}
  register: [{from: weak, notified: null, date: 2024-01-01}, {from: reynosa}, {from: reynosa-ceases}]
- rule: separation-minimum
  expect: error
  why: a non-allotted station that takes an allotment starts anew
  check: {from: stronger}
  register:
    - {from: guaymas, country: USA, call_sign: KAAA, frequency_khz: 1660, latitude: 26 05 16 N, longitude: 97 41 14 W,
       notified: 2019-01-01}
    - {from: reynosa}
- rule: one-per-allotment
  expect: undecided
  why: the priority that it keeps has no date, and the rival was notified after it entered service
  check: {from: too-near, reason: modification}
  register: [{from: too-near, date: 2020-02-02}, {from: rival}]
