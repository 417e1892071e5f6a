# An audit judges only what stands.
- base: slip
  record: {from: holder, frequency_khz: 1660}
- base: slip-mended
  record: {from: holder, reason: modification, notified: 2020-02-13, date: 2027-01-15}
- {rule: allotment-match, expect: pass, why: mended today, audit: null, register: [{from: slip}, {from: slip-mended}]}
- {rule: allotment-match, expect: error, why: mended tomorrow, audit: null, register: [{from: slip}, {from: slip-mended, date: 2027-01-16}]}
- {rule: allotment-match, expect: error, why: notified tomorrow, audit: null, register: [{from: slip}, {from: slip-mended, notified: 2027-01-16}]}
- rule: allotment-match
  expect: error
  why: the correction awaits its answer
  audit: null
  register: [{from: slip}, {from: slip-mended, coordination: {received: 2020-02-13}}]
- {rule: consent, expect: silent, why: voided today, audit: null, register: {from: requested, coordination: {answer: objected, answered: 2027-01-15}}}
- {rule: consent, expect: error, why: voided tomorrow, audit: null, register: {from: requested, coordination: {answer: objected, answered: 2027-01-16}}}
- {rule: history, expect: silent, why: a cancellation that took effect, audit: null, register: [{from: holder}, {from: holder-ceases, date: 2027-01-15}]}
- {rule: history, expect: pass, why: one that has yet to, audit: null, register: [{from: holder}, {from: holder-ceases}]}
- rule: history
  expect: undecided
  why: one that may be meant for another station
  audit: null
  register: [{from: holder}, {from: holder-ceases, date: 2027-01-15, frequency_khz: 1700}]
