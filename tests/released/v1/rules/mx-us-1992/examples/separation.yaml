- {rule: separation-initial, expect: pass, measured: 451.25, check: {from: tijuana}}
- {rule: separation-initial, expect: error, measured: 70.623, check: {from: brownsville}}
- {rule: separation-initial, expect: pass, why: Reynosa is in use, check: {from: brownsville}, register: {from: reynosa}}
- rule: separation-initial
  expect: error
  why: Reynosa was notified later
  check: {from: brownsville, notified: 2019-01-01}
  register: {from: reynosa}
- rule: separation-initial
  expect: error
  why: Reynosa was cancelled
  check: {from: brownsville}
  register: [{from: reynosa}, {from: reynosa, reason: cancellation, notified: 2024-05-06}]
- rule: separation-initial
  expect: error
  why: Reynosa was objected to
  check: {from: brownsville}
  register: {from: reynosa, coordination: {received: 2020-02-10, answer: objected}}
- rule: separation-initial
  expect: error
  why: on the last of the twelve months the point is still protected
  as_of: 2021-02-03
  check: {from: brownsville}
  register: {from: reynosa-relocated, relocation_decision: keep-site}
- rule: separation-initial
  expect: pass
  why: a day later only the kept site is
  as_of: 2021-02-04
  check: {from: brownsville}
  register: {from: reynosa-relocated, relocation_decision: keep-site}
- rule: separation-initial
  expect: pass
  why: a later change at the same site restarts nothing
  check: {from: brownsville}
  register:
    - {from: reynosa-relocated, relocation_decision: keep-site}
    - {from: reynosa-relocated, reason: modification, notified: 2026-06-01}
- {rule: separation-initial, expect: error, why: no decision, check: {from: brownsville}, register: {from: reynosa-relocated}}

- {rule: separation-minimum, expect: pass, measured: 70.623, check: {from: brownsville}, register: {from: reynosa}}
- rule: separation-minimum
  expect: error
  measured: 59.143
  check: {from: brownsville, latitude: 26 05 16 N, longitude: 97 41 14 W}
  register: {from: reynosa}

- {rule: separation-standard, expect: pass, measured: 499.174, check: {from: phoenix-relocated}}
- {rule: separation-standard, expect: error, measured: 378.37, check: {from: guaymas, frequency_khz: 1640}}
- rule: separation-standard
  expect: warning
  why: within one country
  measured: 428.802
  check: {from: standard-us, allotment: El Centro, frequency_khz: 1640, latitude: 33 03 34 N, longitude: 115 00 12 W}
- {rule: separation-standard, expect: pass, measured: 451.25, audit: null}
- {rule: separation-standard, expect: error, audit: faulty-plan.csv}

- base: abilene
  record:
    {from: guaymas, country: USA, call_sign: KBBB, frequency_khz: 1640, latitude: 32 26 55 N, longitude: 99 43 59 W,
     reciprocal: {frequency_khz: 1630, community: {name: Ciudad Delicias, latitude: 28 11 24 N, longitude: 105 28 12 W}}}
- base: sierra-blanca
  record: {from: guaymas, country: USA, frequency_khz: 1630, latitude: 31 03 00 N, longitude: 105 18 00 W}
- {rule: separation-secondary, expect: error, measured: 317.447, check: {from: sierra-blanca}, register: {from: abilene}}
- {rule: separation-secondary, expect: pass, check: {from: sierra-blanca, frequency_khz: 1620}, register: {from: abilene}}

- {rule: borderline, expect: silent, check: {from: tijuana}}
- {rule: borderline, expect: warning, why: due south the sphere is the longer, check: {from: tijuana, latitude: 32 04 51 N}}

- {rule: neighbour-known, expect: silent, check: {from: brownsville}, register: {from: reynosa}}
- {rule: neighbour-known, expect: undecided, check: {from: brownsville}, register: {from: reynosa, allotment: Reinosa}}
- {rule: neighbour-known, expect: undecided, check: {from: brownsville}, register: {from: reynosa, frequency_khz: 1665}}
