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
