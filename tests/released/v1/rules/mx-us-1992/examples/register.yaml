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

- {rule: relocation-window, expect: note, check: {from: phoenix-relocated}}
- {rule: relocation-window, expect: warning, check: {from: phoenix-past}}
- {rule: relocation-window, expect: silent, check: {from: phoenix-past, relocation_decision: keep-site}}

- {rule: history, expect: pass, check: {from: phoenix-change}, register: {from: phoenix-past}}
- {rule: history, expect: warning, check: {from: phoenix-change}}

- {rule: coordination-clock, expect: silent, check: {from: tijuana}}
- {rule: coordination-clock, expect: note, check: {from: tijuana, coordination: {received: 2027-01-01}}}
