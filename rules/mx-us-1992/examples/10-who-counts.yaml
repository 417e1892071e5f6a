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

# With `listed`, the register is taken as lines of the FCC's list.
- base: listed-phoenix
  record: {from: phoenix-relocated, date: 2020-03-01}

- {rule: channel, expect: error, audit: null, listed: true, register: {from: wichita, frequency_khz: 1625}}
- {rule: power-cap, expect: pass, audit: null, listed: true, register: {from: wichita}}
- {rule: power-cap, expect: error, audit: null, listed: true, register: {from: wichita, day: {power_kw: 10.01}}}
- {rule: power-cap, expect: silent, audit: null, listed: true, register: {from: kxew, day: {power_kw: 50}}}

- rule: one-per-allotment
  expect: pass
  why: its own line
  listed: true
  check: {from: phoenix-relocated}
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: error
  why: its call sign, but 54 km away
  listed: true
  check: {from: phoenix-relocated, latitude: 34 48 37 N}
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: pass
  why: the listed station ceases tomorrow
  listed: true
  check: [{from: listed-phoenix, reason: cancellation, date: 2027-01-16}, {from: phoenix-relocated, call_sign: KBBB}]
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: undecided
  why: it ceased today, and the list may be newer
  listed: true
  check: [{from: listed-phoenix, reason: cancellation, date: 2027-01-15}, {from: phoenix-relocated, call_sign: KBBB}]
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: pass
  why: its own line, under the call sign that it had
  listed: true
  check: [{from: listed-phoenix, notified: 2020-02-03}, {from: phoenix-change, call_sign: KBBB, former_call_sign: KAAA}]
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: error
  why: a new station cannot claim the line by a former call sign
  listed: true
  check: {from: phoenix-relocated, call_sign: KBBB, former_call_sign: KAAA}
  register: {from: listed-phoenix}
- rule: one-per-allotment
  expect: error
  why: nor can a modification that continues another station
  listed: true
  check: [{from: phoenix-past, call_sign: KBBB}, {from: phoenix-change, call_sign: KBBB, former_call_sign: KAAA}]
  register: {from: listed-phoenix}
