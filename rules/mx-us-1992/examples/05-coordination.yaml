- {rule: coordination-clock, expect: silent, check: {from: tijuana}}
- {rule: coordination-clock, expect: note, check: {from: tijuana, coordination: {received: 2027-01-01}}}

- base: requested
  record: {from: phoenix-relocated, notified: 2026-06-01, coordination: {received: 2026-06-01}}
- {rule: dates, expect: pass, check: {from: tijuana, notified: 1992-08-11}}
- {rule: dates, expect: error, check: {from: tijuana, notified: 1992-08-10}}
- {rule: dates, expect: silent, why: below the band edge, check: {from: kxew, notified: 1980-01-01}}
- {rule: dates, expect: pass, check: {from: requested, coordination: {reminded: 2026-06-01}}}
- {rule: dates, expect: error, why: received before it was sent, check: {from: requested, notified: 2026-06-02}}
- {rule: dates, expect: error, why: reminded before it was received, check: {from: requested, coordination: {reminded: 2026-05-31}}}

- base: on-the-air
  record: {from: requested, date: 2027-01-15}
- {rule: consent, expect: pass, check: {from: on-the-air, coordination: {answer: accepted}}}
- {rule: consent, expect: error, check: {from: requested, coordination: {answer: objected}}}
- {rule: consent, expect: silent, why: no consent is needed, check: {from: tijuana, coordination: {received: 2026-06-01, answer: objected}}}
- {rule: consent, expect: silent, why: its date has not come, check: {from: on-the-air, date: 2027-01-16}}
- {rule: consent, expect: warning, why: no reminder, check: {from: on-the-air}}
- {rule: consent, expect: warning, why: reminded on day 29, check: {from: on-the-air, coordination: {reminded: 2026-06-30}}}
- {rule: consent, expect: silent, why: reminded on day 30, check: {from: on-the-air, coordination: {reminded: 2026-07-01}}}
- {rule: consent, expect: silent, why: reminded on day 60, check: {from: on-the-air, coordination: {reminded: 2026-07-31}}}
- {rule: consent, expect: warning, why: reminded on day 61, check: {from: on-the-air, coordination: {reminded: 2026-08-01}}}
- {rule: consent, expect: warning, why: more time was asked for, check: {from: on-the-air, coordination: {reminded: 2026-07-01, extension: true}}}
- {rule: consent, expect: warning, why: day 60 itself, as_of: 2026-07-31, check: {from: requested, date: 2026-07-01, coordination: {reminded: 2026-07-01}}}

- base: extended
  record: {from: tijuana, coordination: {received: 2027-01-01, extension: true}}
- rule: coordination-clock
  expect: note
  why: 30 + 30 + 30 days for standard facilities
  evidence: {due: 2027-04-01}
  check: {from: extended}
- rule: coordination-clock
  expect: note
  why: 30 + 30 + 60 days for others
  evidence: {due: 2027-05-01}
  check: {from: extended, day: {height_deg: 120}}
- rule: coordination-clock
  expect: note
  why: a reminder sent today gives 60 days
  evidence: {due: 2027-02-08}
  check: {from: tijuana, coordination: {received: 2026-12-10, reminded: 2027-01-15}}
- rule: coordination-clock
  expect: note
  why: one dated tomorrow does not yet
  evidence: {due: 2027-01-09}
  check: {from: tijuana, coordination: {received: 2026-12-10, reminded: 2027-01-16}}

# The answer's date. Day 60 is 2026-07-31.
- base: reminded
  record: {from: requested, coordination: {reminded: 2026-07-01}}
- {rule: dates, expect: pass, check: {from: reminded, coordination: {answer: accepted, answered: 2026-07-01}}}
- {rule: coordination-clock, expect: note, why: a reminder after the answer adds no time, evidence: {due: 2026-07-01}, check: {from: reminded, coordination: {answer: accepted, answered: 2026-06-30}}}
- {rule: coordination-clock, expect: note, why: one on that day does, evidence: {due: 2026-07-31}, check: {from: reminded, coordination: {answer: accepted, answered: 2026-07-01}}}
- {rule: dates, expect: pass, why: answered on receipt, check: {from: requested, coordination: {answer: accepted, answered: 2026-06-01}}}
- {rule: dates, expect: warning, why: the reminder crossed the answer, check: {from: reminded, coordination: {answer: accepted, answered: 2026-06-30}}}
- {rule: dates, expect: error, why: answered before it was received, check: {from: requested, coordination: {answer: accepted, answered: 2026-05-31}}}
- {rule: dates, expect: undecided, why: a date and no answer, check: {from: requested, coordination: {answered: 2026-06-10}}}
- {rule: dates, expect: warning, why: in service a day before it was notified, check: {from: newcomer, date: 2027-01-09}}
- {rule: dates, expect: pass, why: in service on the day, check: {from: newcomer, date: 2027-01-10}}
- {rule: dates, expect: pass, why: only a new station, check: {from: newcomer, reason: modification, date: 2027-01-09}}
- {rule: consent, expect: error, why: objected on day 60, check: {from: reminded, coordination: {answer: objected, answered: 2026-07-31}}}
- {rule: consent, expect: warning, why: objected on day 61, says: no force, check: {from: reminded, coordination: {answer: objected, answered: 2026-08-01}}}
- {rule: consent, expect: pass, why: accepted on day 61, check: {from: reminded, coordination: {answer: accepted, answered: 2026-08-01}}}
- {rule: consent, expect: error, why: an objection with no date, says: as answered, check: {from: reminded, coordination: {answer: objected}}}
- rule: consent
  expect: error
  why: with no reminder, silence never became acceptance
  check: {from: requested, coordination: {answer: objected, answered: 2026-12-01}}

# The clock says which days have passed.
- {rule: coordination-clock, expect: note, as_of: 2026-07-01, says: is due by 2026-07-01, evidence: {has_passed: false, state: awaiting an answer}, check: {from: requested}}
- {rule: coordination-clock, expect: note, as_of: 2026-07-17, says: "was due by 2026-07-01, and is 16 days late", evidence: {has_passed: true}, check: {from: requested}}
- {rule: coordination-clock, expect: note, as_of: 2026-08-01, says: "a reminder, 2026-07-31, has passed too", check: {from: requested}}
- {rule: coordination-clock, expect: note, as_of: 2026-07-31, says: is due by 2026-07-31, check: {from: reminded}}
- {rule: coordination-clock, expect: note, says: was due by 2026-08-30, check: {from: reminded, coordination: {extension: true}}}
