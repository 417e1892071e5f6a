# A reciprocal outlives its proposer.
- base: guaymas-ceases
  record: {from: guaymas, reason: cancellation, notified: 2024-01-01, date: 2024-01-01}
- base: crowder
  record: {from: taker, call_sign: KBBB, latitude: 31 30 00 N}
- {rule: reciprocity-required, expect: note, why: it may still be taken up, check: {from: taker}, register: [{from: guaymas-accepted}, {from: guaymas-ceases}]}
- {rule: separation-secondary, expect: warning, why: it is still protected, check: {from: crowder}, register: [{from: guaymas-accepted}, {from: guaymas-ceases}]}
- rule: separation-secondary
  expect: silent
  why: it was never accepted
  check: {from: crowder}
  register: [{from: guaymas-accepted, coordination: {answer: null}}, {from: guaymas-ceases}]
- rule: separation-secondary
  expect: undecided
  why: its coordination is not recorded
  says: only if it was accepted
  check: {from: crowder}
  register: [{from: guaymas-accepted, coordination: null}, {from: guaymas-ceases}]
- {rule: separation-secondary, expect: warning, why: its proposer stands, check: {from: crowder}, register: {from: guaymas-accepted, coordination: null}}

# Only an accepted change replaces it.
- base: offer-changes
  record: {from: guaymas, reason: modification, notified: 2024-01-01, date: 2024-01-01, reciprocal: {frequency_khz: 1690}}
- {rule: reciprocity-required, expect: note, why: not accepted, check: {from: taker}, register: [{from: guaymas-accepted}, {from: offer-changes}]}
- rule: reciprocity-required
  expect: error
  why: accepted
  check: {from: taker}
  register: [{from: guaymas-accepted}, {from: offer-changes, coordination: {received: 2024-01-01, answer: accepted}}]
- rule: reciprocity-required
  expect: note
  why: an accepted modification that makes no offer leaves it as it was
  check: {from: taker}
  register: [{from: guaymas-accepted}, {from: offer-changes, reciprocal: null, coordination: {received: 2024-01-01, answer: accepted}}]

# The proposer's modifications inherit it.
- base: repeats
  record: {from: guaymas, reason: modification, notified: 2027-01-10}
- base: omits
  record: {from: repeats, community: null, reciprocal: null}
- {rule: reciprocity-required, expect: pass, check: {from: omits}, register: {from: guaymas-accepted}}
- {rule: reciprocity-required, expect: error, why: not accepted, check: {from: omits}, register: {from: guaymas-accepted, coordination: {answer: null}}}
- {rule: reciprocity-required, expect: error, why: on another channel, check: {from: omits, frequency_khz: 1620}, register: {from: guaymas-accepted}}
- {rule: reciprocity-required, expect: pass, why: 19.9 km away, check: {from: omits, latitude: 28 05 58 N}, register: {from: guaymas-accepted}}
- {rule: reciprocity-required, expect: error, why: 20.1 km away, check: {from: omits, latitude: 28 06 05 N}, register: {from: guaymas-accepted}}
- rule: reciprocity-required
  expect: error
  why: small moves do not add up
  check: {from: omits, latitude: 28 10 00 N}
  register:
    - {from: guaymas-accepted}
    - {from: guaymas-accepted, reason: modification, notified: 2020-02-04, latitude: 28 03 00 N}
- {rule: reciprocity-population, expect: silent, why: not judged again, check: {from: repeats}, register: {from: guaymas-accepted}}
- {rule: reciprocity-separation, expect: silent, why: not judged again, check: {from: repeats}, register: [{from: guaymas-accepted}, {from: taker}]}
- {rule: reciprocity-radiation, expect: pass, check: {from: omits}, register: {from: guaymas-accepted}}

- base: small-offer
  record: {from: guaymas-accepted, reciprocal: {night: {rms_mv_m: 220}}}
- {rule: reciprocity-radiation, expect: error, why: it outgrows the offer, measured: 220, check: {from: omits}, register: {from: small-offer}}
- {rule: reciprocity-radiation, expect: undecided, why: a larger offer awaits acceptance, check: {from: repeats}, register: {from: small-offer}}
- rule: reciprocity-radiation
  expect: pass
  why: the larger offer was accepted
  check: {from: repeats, coordination: {received: 2027-01-10, answer: accepted}}
  register: {from: small-offer}
- base: three-tower-offer
  record: {from: guaymas-accepted, reciprocal: {night: {tower_count: 3}}}
- {rule: reciprocity-radiation, expect: error, why: too few towers, check: {from: omits}, register: {from: three-tower-offer}}
- {rule: reciprocity-radiation, expect: undecided, why: another offer awaits acceptance, check: {from: repeats}, register: {from: three-tower-offer}}

# Its reciprocal is on its own channel, 338 km to the north.
- base: near-offer
  record: {from: guaymas-accepted, reciprocal: {frequency_khz: 1650, community: {latitude: 30 58 12 N, longitude: 110 53 56 W}}}
- {rule: reciprocity-separation, expect: pass, why: 5 km nearer, check: {from: omits, latitude: 27 58 00 N}, register: {from: near-offer}}
- {rule: reciprocity-separation, expect: error, why: 15 km nearer, check: {from: omits, latitude: 28 03 20 N}, register: {from: near-offer}}
