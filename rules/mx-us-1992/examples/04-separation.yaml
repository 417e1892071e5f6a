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
  why: Reynosa needed consent, and was objected to
  check: {from: brownsville}
  register: {from: reynosa, day: {power_kw: 5, rms_mv_m: 693.2}, coordination: {received: 2020-02-10, answer: objected}}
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
    {from: guaymas, administration: FCC, country: USA, call_sign: KBBB, frequency_khz: 1640, latitude: 32 26 55 N, longitude: 99 43 59 W,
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

# Each distance of the four tables, 10 m to either side. Annex 4 is too well spaced to reach them all, so close-plan.csv
# has a Mexican allotment on 1650 kHz and, due north of it, one on that channel and on each of the next two.
- base: south
  record: {from: standard, allotment: South, frequency_khz: 1650, latitude: 31.141371, longitude: -110.9}
- rule: separation-initial
  expect: pass
  why: on the same channel
  other: Far
  measured: 405.010
  plan: close-plan.csv
  check: {from: south, latitude: 31.105203}
- rule: separation-initial
  expect: error
  why: on the same channel
  other: Far
  measured: 404.990
  plan: close-plan.csv
  check: {from: south, latitude: 31.105383}
- rule: separation-initial
  expect: pass
  why: 10 kHz away
  other: Middle
  measured: 72.010
  plan: close-plan.csv
  check: {from: south, latitude: 31.087164}
- rule: separation-initial
  expect: error
  why: 10 kHz away
  other: Middle
  measured: 71.990
  plan: close-plan.csv
  check: {from: south, latitude: 31.087344}
- rule: separation-initial
  expect: pass
  why: 20 kHz away
  other: Near
  measured: 47.510
  plan: close-plan.csv
  check: {from: south, latitude: 31.082655}
- rule: separation-initial
  expect: error
  why: 20 kHz away
  other: Near
  measured: 47.490
  plan: close-plan.csv
  check: {from: south, latitude: 31.082835}

- rule: separation-minimum
  expect: pass
  why: on the same channel
  measured: 360.010
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Far, frequency_khz: 1650, latitude: 34.387617, longitude: -110.9}
- rule: separation-minimum
  expect: error
  why: on the same channel
  measured: 359.990
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Far, frequency_khz: 1650, latitude: 34.387437, longitude: -110.9}
- rule: separation-minimum
  expect: pass
  why: 10 kHz away
  measured: 64.010
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Middle, frequency_khz: 1660, latitude: 31.718678, longitude: -110.9}
- rule: separation-minimum
  expect: error
  why: 10 kHz away
  measured: 63.990
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Middle, frequency_khz: 1660, latitude: 31.718498, longitude: -110.9}
- rule: separation-minimum
  expect: pass
  why: 20 kHz away
  measured: 42.010
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Near, frequency_khz: 1670, latitude: 31.520266, longitude: -110.9}
- rule: separation-minimum
  expect: error
  why: 20 kHz away
  measured: 41.990
  plan: close-plan.csv
  check: {from: south}
  register: {from: standard-us, allotment: Near, frequency_khz: 1670, latitude: 31.520085, longitude: -110.9}

- rule: separation-standard
  expect: pass
  why: on the same channel
  other: Far
  measured: 450.010
  plan: close-plan.csv
  check: {from: guaymas, latitude: 30.699314, longitude: -110.9}
- rule: separation-standard
  expect: error
  why: on the same channel
  other: Far
  measured: 449.990
  plan: close-plan.csv
  check: {from: guaymas, latitude: 30.699494, longitude: -110.9}
- rule: separation-standard
  expect: pass
  why: 10 kHz away
  other: Middle
  measured: 80.010
  plan: close-plan.csv
  check: {from: guaymas, latitude: 31.015008, longitude: -110.9}
- rule: separation-standard
  expect: error
  why: 10 kHz away
  other: Middle
  measured: 79.990
  plan: close-plan.csv
  check: {from: guaymas, latitude: 31.015188, longitude: -110.9}
- rule: separation-standard
  expect: pass
  why: 20 kHz away
  other: Near
  measured: 53.010
  plan: close-plan.csv
  check: {from: guaymas, latitude: 31.033047, longitude: -110.9}
- rule: separation-standard
  expect: error
  why: 20 kHz away
  other: Near
  measured: 52.990
  plan: close-plan.csv
  check: {from: guaymas, latitude: 31.033228, longitude: -110.9}

- base: north
  record: {from: abilene, latitude: 31.511157, longitude: -110.9}
- rule: separation-secondary
  expect: pass
  why: on the same channel
  other: KBBB
  measured: 330.010
  check: {from: guaymas, latitude: 28.53415, longitude: -110.9}
  register: {from: north, frequency_khz: 1650}
- rule: separation-secondary
  expect: error
  why: on the same channel
  other: KBBB
  measured: 329.990
  check: {from: guaymas, latitude: 28.534331, longitude: -110.9}
  register: {from: north, frequency_khz: 1650}
- rule: separation-secondary
  expect: pass
  why: 10 kHz away
  other: KBBB
  measured: 53.010
  check: {from: guaymas, latitude: 31.033047, longitude: -110.9}
  register: {from: north, frequency_khz: 1660}
- rule: separation-secondary
  expect: error
  why: 10 kHz away
  other: KBBB
  measured: 52.990
  check: {from: guaymas, latitude: 31.033228, longitude: -110.9}
  register: {from: north, frequency_khz: 1660}
- rule: separation-secondary
  expect: pass
  why: 20 kHz away
  other: KBBB
  measured: 53.010
  check: {from: guaymas, latitude: 31.033047, longitude: -110.9}
  register: {from: north, frequency_khz: 1670}
- rule: separation-secondary
  expect: error
  why: 20 kHz away
  other: KBBB
  measured: 52.990
  check: {from: guaymas, latitude: 31.033228, longitude: -110.9}
  register: {from: north, frequency_khz: 1670}

# Passes are listed out to 900 km, or up to 1 % farther.
- rule: separation-standard
  expect: pass
  why: 895 km away
  other: Tucson
  check: {from: guaymas, frequency_khz: 1700, latitude: 27.969498, longitude: -103.08546}
- rule: separation-standard
  expect: silent
  why: 915 km away
  other: Tucson
  check: {from: guaymas, frequency_khz: 1700, latitude: 27.868581, longitude: -102.917014}

- rule: borderline
  expect: warning
  why: 404.5 km on the ellipsoid and 405.3 km on the sphere
  other: Far
  plan: close-plan.csv
  check: {from: south, latitude: 31.109803, longitude: -110.9}
- rule: borderline
  expect: silent
  why: 403.9 km on the ellipsoid and 404.7 km on the sphere
  other: Far
  plan: close-plan.csv
  check: {from: south, latitude: 31.115214, longitude: -110.9}
- rule: borderline
  expect: warning
  why: 449.5 km on the ellipsoid and 450.5 km on the sphere
  other: Far
  plan: close-plan.csv
  check: {from: guaymas, latitude: 30.703914, longitude: -110.9}

- rule: neighbour-known
  expect: undecided
  why: a foreign station between two channels
  check: {from: kxew}
  register: {from: nogales, frequency_khz: 1615}
- rule: neighbour-known
  expect: silent
  why: one of its own country
  check: {from: kxew}
  register: {from: kxew, call_sign: KBBB, frequency_khz: 1615}
