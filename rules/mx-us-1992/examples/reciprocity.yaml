- {rule: moratorium, expect: pass, check: {from: guaymas, date: 1994-08-11}}
- {rule: moratorium, expect: error, check: {from: guaymas, date: 1994-08-10}}

- {rule: reciprocity-required, expect: pass, check: {from: guaymas}}
- {rule: reciprocity-required, expect: error, check: {from: guaymas, reciprocal: null}}

- {rule: reciprocity-territory, expect: pass, check: {from: guaymas}}
- {rule: reciprocity-territory, expect: error, why: outside the zone, check: {from: guaymas, community: {latitude: 19 25 48 N, longitude: 99 07 48 W}}}
- rule: reciprocity-territory
  expect: error
  why: the reciprocal in the same country
  check: {from: guaymas, reciprocal: {community: {latitude: 26 55 48 N, longitude: 105 39 58 W}}}

- rule: reciprocity-population
  expect: pass
  measured: 20.00
  check: {from: guaymas, community: {population: 100000}, reciprocal: {community: {population: 120000}}}
- rule: reciprocity-population
  expect: error
  measured: 21.00
  check: {from: guaymas, community: {population: 125000}, reciprocal: {community: {population: 98750}}}

- {rule: reciprocity-radiation, expect: pass, check: {from: guaymas, reciprocal: {day: {tower_count: 2}}}}
- {rule: reciprocity-radiation, expect: error, check: {from: guaymas, reciprocal: {day: {rms_mv_m: 250}}}}
- {rule: reciprocity-radiation, expect: error, why: nothing offered at night, check: {from: guaymas, reciprocal: {night: null}}}
- {rule: reciprocity-radiation, expect: error, check: {from: guaymas, reciprocal: {day: {tower_count: 3}}}}

- {rule: reciprocity-separation, expect: pass, check: {from: guaymas}}
- {rule: reciprocity-separation, expect: error, measured: 364.657, check: {from: guaymas, reciprocal: {frequency_khz: 1630}}}

- {rule: reciprocity-basis, expect: pass, check: {from: guaymas}}
- {rule: reciprocity-basis, expect: warning, why: a suburb for the city, check: {from: guaymas, community: {name: Miramar, population: 900}}}
- {rule: reciprocity-basis, expect: warning, why: far from the site, check: {from: guaymas, latitude: 28 30 00 N}}
- {rule: reciprocity-basis, expect: undecided, why: a village for a city, check: {from: guaymas, reciprocal: {community: {name: Baird, latitude: 32 23 38 N, longitude: 99 23 38 W}}}}
- rule: reciprocity-basis
  expect: warning
  why: both figures are from a census
  check:
    from: guaymas
    community: {population_source: INEGI 2020}
    reciprocal: {community: {name: Baird, latitude: 32 23 38 N, longitude: 99 23 38 W, population_source: Census 2020}}
- {rule: reciprocity-basis, expect: warning, why: another name and a like figure, check: {from: guaymas, community: {name: Miramar}}}

- rule: reciprocity-radiation
  expect: error
  why: an understated RMS
  check: {from: guaymas, day: {rms_mv_m: 222}, reciprocal: {day: {rms_mv_m: 222}}}
- {rule: reciprocity-radiation, expect: warning, why: more than can be used, check: {from: guaymas, reciprocal: {day: {rms_mv_m: 312}}}}
- rule: reciprocity-separation
  expect: error
  why: on an allotment of its own country
  check: {from: guaymas, reciprocal: {frequency_khz: 1680, community: {name: Las Cruces, latitude: 32 18 44 N, longitude: 106 46 42 W}}}

- base: guaymas-accepted
  record: {from: guaymas, notified: 2020-02-03, coordination: {received: 2020-02-05, answer: accepted}}
- base: taker
  record:
    {from: guaymas, administration: FCC, country: USA, call_sign: KAAA, frequency_khz: 1640, latitude: 32 26 55 N,
     longitude: 99 43 59 W, community: null, reciprocal: null}
- {rule: reciprocity-required, expect: note, why: it takes up a reciprocal, check: {from: taker}, register: {from: guaymas-accepted}}
- {rule: reciprocity-required, expect: error, why: not accepted, check: {from: taker}, register: {from: guaymas-accepted, coordination: {answer: null}}}
- {rule: reciprocity-required, expect: error, why: 21 km from it, check: {from: taker, latitude: 32 38 17 N}, register: {from: guaymas-accepted}}
- {rule: reciprocity-required, expect: error, why: already taken up, check: {from: taker}, register: [{from: guaymas-accepted}, {from: taker, call_sign: KBBB}]}
- {rule: separation-secondary, expect: silent, why: the reciprocal that it takes up, check: {from: taker}, register: {from: guaymas-accepted}}
- {rule: reciprocity-separation, expect: pass, why: its reciprocal was taken up, check: {from: guaymas-accepted}, register: {from: taker}}
- {rule: reciprocity-radiation, expect: warning, why: more than was agreed, check: {from: taker}, register: {from: guaymas-accepted, reciprocal: {night: null}}}
- rule: reciprocity-required
  expect: note
  why: what was taken up outlives the proposer
  check: {from: taker, reason: modification}
  register:
    - {from: guaymas-accepted}
    - {from: taker, notified: 2021-01-01, date: 2021-01-01}
    - {from: guaymas-accepted, reason: cancellation, notified: 2022-01-01, date: 2022-01-01}
- rule: reciprocity-separation
  expect: error
  why: a changed offer does not keep the old priority
  check: {from: guaymas, reason: modification, notified: 2027-01-10, reciprocal: {frequency_khz: 1690}}
  register: [{from: guaymas-accepted}, {from: taker, frequency_khz: 1690, notified: 2023-01-01}]
