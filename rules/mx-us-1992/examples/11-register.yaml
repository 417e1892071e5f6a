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
