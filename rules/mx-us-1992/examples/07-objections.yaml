- rule: one-per-allotment
  expect: error
  why: an objection to what needs no consent voids nothing
  check: {from: newcomer}
  register: {from: holder, coordination: {received: 2020-02-05, answer: objected}}
- rule: one-per-allotment
  expect: pass
  why: an objection to what needs consent voids it
  check: {from: newcomer}
  register: {from: holder, day: {power_kw: 5, rms_mv_m: 693.2}, coordination: {received: 2020-02-05, answer: objected}}
- rule: neighbour-known
  expect: undecided
  why: an objection to it may have no force
  check: {from: newcomer}
  register: {from: holder, allotment: null, coordination: {received: 2020-02-05, answer: objected}}
- rule: separation-minimum
  expect: pass
  why: a standard facility on a forbidden site, objected to
  check: [{from: brownsville, latitude: 25 58 20 N, longitude: 97 30 00 W}]
  register:
    - {from: reynosa, latitude: 26 00 16 N, longitude: 97 59 48 W, coordination: {received: 2020-02-10, answer: objected}}
    - {from: reynosa, call_sign: XECCC}

# An objection after silence became acceptance, on 2020-04-05.
- base: objected-holder
  record:
    {from: holder, day: {power_kw: 5, rms_mv_m: 693.2},
     coordination: {received: 2020-02-05, reminded: 2020-03-10, answer: objected}}
- {rule: one-per-allotment, expect: pass, why: in time, check: {from: newcomer}, register: {from: objected-holder, coordination: {answered: 2020-04-05}}}
- {rule: one-per-allotment, expect: error, why: too late, check: {from: newcomer}, register: {from: objected-holder, coordination: {answered: 2020-04-06}}}
- {rule: one-per-allotment, expect: undecided, why: it has no date, says: as answered, check: {from: newcomer}, register: {from: objected-holder}}
- {rule: one-per-allotment, expect: pass, why: the same station meets it, check: {from: newcomer, call_sign: XEBBB}, register: {from: objected-holder}}
- {rule: one-per-allotment, expect: undecided, why: a former call sign does not make it the same, check: {from: newcomer, former_call_sign: XEBBB}, register: {from: objected-holder}}

# A relocated site that was objected to, on 2020-03-01, is repeated.
- base: objected-move
  record: {from: phoenix-past, coordination: {received: 2020-02-05, answer: objected, answered: 2020-03-01}}
- base: repeated
  record: {from: phoenix-change, notified: 2020-03-02, date: 2020-04-01, relocation_decision: keep-site}
- base: another-site
  record: {from: phoenix-relocated, latitude: 34 48 37 N, notified: 2021-01-01}
- {rule: consent, expect: undecided, why: after the objection, says: was objected to, check: {from: repeated}, register: {from: objected-move}}
- {rule: consent, expect: undecided, why: under another call sign, check: {from: repeated, call_sign: KBBB, notified: 2020-02-03}, register: {from: objected-move}}
- {rule: consent, expect: error, why: by the day of the objection, check: {from: repeated, notified: 2020-03-01}, register: {from: objected-move}}
- {rule: consent, expect: pass, why: with its own consent, check: {from: repeated, coordination: {received: 2020-03-02, answer: accepted}}, register: {from: objected-move}}
- rule: consent
  expect: silent
  why: the site has since been accepted
  check: {from: repeated, notified: 2020-06-01}
  register: [{from: objected-move}, {from: repeated, coordination: {received: 2020-03-02, answer: accepted}}]
- rule: consent
  expect: warning
  why: only a later change there was objected to
  check: {from: repeated}
  register: [{from: phoenix-past, notified: 2019-01-01}, {from: objected-move, reason: modification}]
- {rule: relocation-once, expect: pass, why: the repeat fell with it, check: {from: another-site, reason: modification}, register: [{from: phoenix-return, reason: new, notified: 2019-01-01, date: 2019-01-01}, {from: objected-move, reason: modification}, {from: repeated, notified: 2020-03-01}]}
- {rule: relocation-once, expect: undecided, why: the repeat may have been accepted, says: was objected to, check: {from: another-site, reason: modification}, register: [{from: objected-move}, {from: repeated}]}
- {rule: one-per-allotment, expect: pass, why: a renaming that fell with it still names the station, check: {from: another-site, reason: modification, call_sign: KBBB}, register: [{from: phoenix-return, reason: new, notified: 2019-01-01, date: 2019-01-01}, {from: objected-move, reason: modification}, {from: repeated, call_sign: KBBB, former_call_sign: KAAA, notified: 2020-03-01}]}

# A change at a guaranteed site, or a non-allotted station, was objected to on 2021-02-01, and is repeated.
- base: taller
  record: {from: holder, reason: modification, notified: 2021-01-04, day: {height_deg: 160, rms_mv_m: 1124}}
- base: taller-objected
  record: {from: taller, coordination: {received: 2021-01-05, answer: objected, answered: 2021-02-01}}
- base: guaymas-objected
  record: {from: guaymas, notified: 2021-01-04, coordination: {received: 2021-01-05, answer: objected, answered: 2021-02-01}}
- {rule: consent, expect: error, why: in a renaming, check: {from: taller, notified: 2021-01-10, call_sign: XECCC, former_call_sign: XEBBB}, register: [{from: holder}, {from: taller-objected}]}
- {rule: consent, expect: undecided, why: after the objection, check: {from: taller, notified: 2021-03-01}, register: [{from: holder}, {from: taller-objected}]}
- {rule: consent, expect: warning, why: with less power it is a new request, check: {from: taller, notified: 2021-03-01, day: {power_kw: 5, rms_mv_m: 795}}, register: [{from: holder}, {from: taller-objected}]}
- {rule: consent, expect: undecided, why: a change that radiates less, check: {from: taller, notified: 2021-03-01, day: {power_kw: 5, rms_mv_m: 795}}, register: [{from: holder}, {from: taller-objected, day: {power_kw: 5, rms_mv_m: 795}}]}
- {rule: consent, expect: warning, why: it stays as it was before the request, check: {from: taller, notified: 2021-03-01}, register: [{from: taller, reason: new, notified: 2020-02-03}, {from: taller-objected, day: {power_kw: 5, rms_mv_m: 795}}]}
- {rule: consent, expect: undecided, why: the same offer again, check: {from: guaymas}, register: {from: guaymas-objected}}
- {rule: consent, expect: silent, why: a better offer is a new request, check: {from: guaymas, reciprocal: {day: {rms_mv_m: 311}}}, register: {from: guaymas-objected}}
- {rule: consent, expect: undecided, why: the same offer under another call sign, check: {from: guaymas, call_sign: XECCC}, register: {from: guaymas-objected}}
- {rule: consent, expect: error, why: a new station that was renamed meanwhile, check: {from: guaymas, reason: modification, call_sign: XECCC, former_call_sign: XEAAA, notified: 2021-01-10}, register: {from: guaymas-objected}}
