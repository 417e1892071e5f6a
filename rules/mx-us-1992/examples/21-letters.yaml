# Received on 2026-06-01: day 30 is 2026-07-01, and day 60 is 2026-07-31.
- {rule: coordination-clock, expect: note, as_of: 2026-05-31, check: {from: requested}, evidence: {answer_timing: before receipt}}
- {rule: coordination-clock, expect: note, as_of: 2026-06-01, check: {from: requested}, evidence: {answer_timing: in time, extension_timing: in time}}
- {rule: coordination-clock, expect: note, as_of: 2026-06-30, check: {from: requested}, evidence: {reminder_timing: early}}
- {rule: coordination-clock, expect: note, as_of: 2026-07-01, check: {from: requested}, evidence: {answer_timing: in time, reminder_timing: in time}}
- {rule: coordination-clock, expect: note, as_of: 2026-07-02, check: {from: requested}, evidence: {answer_timing: late}}
- {rule: coordination-clock, expect: note, as_of: 2026-07-31, check: {from: requested}, evidence: {reminder_timing: in time, extension_timing: in time}}
- {rule: coordination-clock, expect: note, as_of: 2026-08-01, check: {from: requested}, evidence: {reminder_timing: late, extension_timing: late}}
- rule: coordination-clock
  expect: note
  why: a reminder gives until day 60
  as_of: 2026-07-31
  check: {from: requested, coordination: {reminded: 2026-07-02}}
  evidence: {answer_timing: in time}
- rule: coordination-clock
  expect: note
  why: silence has become acceptance
  as_of: 2026-08-01
  check: {from: requested, coordination: {reminded: 2026-07-02}}
  evidence: {answer_timing: deemed accepted, reminder_timing: deemed accepted, extension_timing: deemed accepted}

- {rule: coordination-clock, expect: note, why: relocated, check: {from: requested}, evidence: {objection_clause: "5.4"}}
- {rule: coordination-clock, expect: note, why: non-allotted, check: {from: guaymas, coordination: {received: 2026-06-01}}, evidence: {objection_clause: 4.3.3}}
- {rule: coordination-clock, expect: note, why: on a guaranteed site, check: {from: tijuana, coordination: {received: 2026-06-01}}, evidence: {objection_clause: 4.4.1}}
