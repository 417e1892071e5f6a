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
- rule: separation-minimum
  expect: error
  why: one that radiates more does not
  check: {from: too-near, reason: modification, notified: 2027-01-10}
  register: [{from: too-near, notified: 2019-01-01, day: {power_kw: 5, rms_mv_m: 693.2}}, {from: reynosa}]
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

# A 90° tower in place of a 170° one gains most toward the zenith. The figures are from Appendix 1, equation (2).
- base: tall-by-night
  record: {from: too-near, notified: 2019-01-01, night: {rms_mv_m: 400, height_deg: 170}}
- rule: separation-minimum
  expect: note
  why: 0.045 dB more at 89° keeps the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.531}}
  register: [{from: tall-by-night}, {from: reynosa}]
- rule: separation-minimum
  expect: error
  why: 0.055 dB more at 89° loses the priority
  check: {from: too-near, reason: modification, notified: 2027-01-10, night: {power_kw: 0.04, rms_mv_m: 66.608}}
  register: [{from: tall-by-night}, {from: reynosa}]
