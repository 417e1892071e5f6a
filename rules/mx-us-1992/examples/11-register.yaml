- {rule: one-per-allotment, expect: pass, why: its own past, check: {from: phoenix-change}, register: {from: phoenix-past}}
- {rule: one-per-allotment, expect: error, check: {from: phoenix-relocated, call_sign: KBBB}, register: {from: phoenix-past}}
- {rule: one-per-allotment, expect: error, why: two in one run, check: [{from: tijuana}, {from: tijuana, call_sign: XEBBB}]}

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
- rule: separation-initial
  expect: undecided
  why: neither could be the first
  check: [{from: brownsville}, {from: reynosa, latitude: 25 54 00 N, notified: null, date: 2027-03-01, longitude: 98 13 00 W}]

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
- {rule: neighbour-known, expect: undecided, why: the Plan is off its channels, plan: off-channel-plan.csv, check: {from: brownsville}}

# A change of call sign.
- base: renamed
  record: {from: holder, reason: modification, call_sign: XECCC, former_call_sign: XEBBB, notified: 2022-01-01, date: 2022-01-01}
- {rule: history, expect: pass, check: {from: renamed}, register: {from: holder}}
- {rule: one-per-allotment, expect: pass, why: its own past, check: {from: renamed}, register: {from: holder}}
- {rule: one-per-allotment, expect: error, why: the former call sign is nobody's, check: {from: renamed, former_call_sign: XEZZZ}, register: {from: holder}}
- {rule: history, expect: warning, why: a new station has no former call sign, check: {from: renamed, reason: new}}
- rule: one-per-allotment
  expect: pass
  why: renamed, and then cancelled
  check: {from: newcomer}
  register: [{from: holder}, {from: renamed}, {from: holder-ceases, call_sign: XECCC}]
- rule: one-per-allotment
  expect: error
  why: whoever takes the old call sign is another station
  check: {from: newcomer, call_sign: XEBBB}
  register: [{from: holder}, {from: renamed}]

# Whether the station that puts an allotment in use is surely there.
- base: stray
  record: {from: reynosa, reason: cancellation, call_sign: XECCC}
- {rule: separation-initial, expect: undecided, why: it may have been renamed and cancelled, says: former_call_sign, check: {from: brownsville}, register: [{from: reynosa}, {from: stray}]}
- {rule: separation-initial, expect: undecided, why: at its site with no allotment, check: {from: brownsville}, register: [{from: reynosa}, {from: stray, allotment: null}]}
- {rule: separation-initial, expect: undecided, why: on its allotment at another site, check: {from: brownsville}, register: [{from: reynosa}, {from: stray, latitude: 25 00 00 N}]}
- {rule: separation-initial, expect: pass, why: that cancellation is older, check: {from: brownsville}, register: [{from: reynosa}, {from: stray, notified: 2020-02-02}]}
- base: weak-reynosa
  record: {from: reynosa, day: {power_kw: 5, rms_mv_m: 693.2}}
- {rule: separation-initial, expect: undecided, why: it may have been objected to, says: needs consent, check: {from: brownsville}, register: {from: weak-reynosa}}
- {rule: separation-initial, expect: pass, why: it awaits its answer, check: {from: brownsville}, register: {from: weak-reynosa, coordination: {received: 2020-02-05}}}
- {rule: separation-initial, expect: pass, why: the FCC lists it, listed: true, check: {from: brownsville}, register: {from: weak-reynosa}}

# A change of call sign that may be another station's.
- base: borrowed
  record: {from: nogales, reason: modification, call_sign: XECCC, former_call_sign: XEBBB, notified: 2022-01-01, date: 2022-01-01}
- {rule: history, expect: undecided, why: another allotment, says: XEBBB may be another station, check: {from: borrowed}, register: {from: holder}}
- {rule: history, expect: undecided, why: another service, check: {from: renamed, service: other, allotment: null}, register: {from: holder}}
- {rule: history, expect: undecided, why: another channel, check: {from: renamed, frequency_khz: 1640}, register: {from: holder}}
- {rule: history, expect: undecided, why: outside the allotment area, check: {from: renamed, latitude: 30 00 00 N}, register: {from: holder}}
- {rule: history, expect: pass, why: it also relocates, check: {from: renamed, latitude: 31 50 00 N}, register: {from: holder}}
- {rule: history, expect: pass, why: renamed first, check: {from: borrowed, former_call_sign: null, notified: 2022-01-02}, register: [{from: holder}, {from: renamed}]}
- {rule: history, expect: undecided, why: a later change settles nothing, check: {from: borrowed, former_call_sign: null, notified: 2023-01-01}, register: [{from: holder}, {from: borrowed}]}
- {rule: history, expect: pass, why: no allotment and near, check: {from: wichita, reason: modification, call_sign: KBBB, former_call_sign: KAAA, latitude: 38 05 00 N}, register: {from: wichita}}
- {rule: history, expect: undecided, why: no allotment and far, check: {from: wichita, reason: modification, call_sign: KBBB, former_call_sign: KAAA, latitude: 38 07 00 N}, register: {from: wichita}}
- {rule: one-per-allotment, expect: undecided, why: it frees nothing, says: former_call_sign of XECCC, check: {from: newcomer}, register: [{from: holder}, {from: borrowed}]}
- rule: one-per-allotment
  expect: undecided
  why: nor does cancelling the borrower
  check: {from: newcomer}
  register: [{from: holder}, {from: borrowed}, {from: borrowed, reason: cancellation, former_call_sign: null, notified: 2023-01-01, date: 2023-01-01}]
- {rule: power-cap, expect: error, why: it hides no fault, audit: null, register: [{from: holder, day: {power_kw: 12}}, {from: borrowed}]}

# A change of call sign at the old site, before a relocation takes effect.
- base: about-to-move
  record: {from: phoenix-past, date: 2022-01-02, relocation_decision: keep-site, coordination: {received: 2020-02-05, answer: accepted}}
- base: renamed-meanwhile
  record: {from: phoenix-return, call_sign: KBBB, former_call_sign: KAAA, notified: 2021-12-01, date: 2022-01-01}
- {rule: history, expect: undecided, says: withdraws the move, check: {from: renamed-meanwhile}, register: {from: about-to-move}}
- {rule: relocation-once, expect: silent, why: it is no return, check: {from: renamed-meanwhile}, register: {from: about-to-move}}
- {rule: relocation-once, expect: error, why: on the day of the move it is one, check: {from: renamed-meanwhile, date: 2022-01-02}, register: {from: about-to-move}}
- {rule: relocation-once, expect: pass, why: the move is not a second, check: {from: phoenix-change, call_sign: KBBB}, register: [{from: about-to-move}, {from: renamed-meanwhile}]}
- {rule: history, expect: pass, why: a later notification settles a renaming before a move, check: {from: phoenix-change, call_sign: KBBB, notified: 2021-12-01, date: 2022-01-02}, register: [{from: about-to-move}, {from: renamed-meanwhile}]}
- {rule: history, expect: undecided, why: one for the day before does not, check: {from: phoenix-change, call_sign: KBBB, notified: 2021-12-01, date: 2022-01-01}, register: [{from: about-to-move}, {from: renamed-meanwhile}]}
