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
  why: both values are from a census
  check:
    from: guaymas
    community: {population_source: INEGI 2020}
    reciprocal: {community: {name: Baird, latitude: 32 23 38 N, longitude: 99 23 38 W, population_source: Census 2020}}
- {rule: reciprocity-basis, expect: warning, why: another name and a like number, check: {from: guaymas, community: {name: Miramar}}}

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

# At the limits.
- rule: reciprocity-separation
  expect: note
  why: an offer moved by 0.99 km keeps its priority
  check:
    {from: guaymas, reason: modification, notified: 2027-01-10,
     reciprocal: {community: {latitude: 32.457538, longitude: -99.733056}}}
  register: [{from: guaymas-accepted, coordination: {answer: null}}, {from: taker, latitude: 31 30 00 N, notified: 2023-01-01}]
- rule: reciprocity-separation
  expect: error
  why: an offer moved by 1.01 km loses its priority
  check:
    {from: guaymas, reason: modification, notified: 2027-01-10,
     reciprocal: {community: {latitude: 32.457719, longitude: -99.733056}}}
  register: [{from: guaymas-accepted}, {from: taker, latitude: 31 30 00 N, notified: 2023-01-01}]
- rule: reciprocity-required
  expect: note
  why: 19.99 km from the reciprocal
  check: {from: taker, latitude: 32.268347, longitude: -99.733056}
  register: {from: guaymas-accepted}
- rule: reciprocity-required
  expect: error
  why: 20.01 km from the reciprocal
  check: {from: taker, latitude: 32.268167, longitude: -99.733056}
  register: {from: guaymas-accepted}
- rule: reciprocity-basis
  expect: pass
  why: 49.99 km from its community
  measured: 49.990
  check: {from: guaymas, latitude: 28.371085, longitude: -110.898889}
- rule: reciprocity-basis
  expect: warning
  why: 50.01 km from its community
  measured: 50.010
  check: {from: guaymas, latitude: 28.371265, longitude: -110.898889}
- rule: reciprocity-radiation
  expect: error
  why: the day is matched with the day
  period: day
  check: {from: guaymas, reciprocal: {day: {rms_mv_m: 309.9}}}
- rule: reciprocity-radiation
  expect: warning
  why: too much is offered by night only
  period: night
  check: {from: guaymas, reciprocal: {night: {rms_mv_m: 311.9}}}
- rule: reciprocity-radiation
  expect: pass
  why: 0.048 dB more than was agreed
  check: {from: taker}
  register: {from: guaymas-accepted, reciprocal: {day: {rms_mv_m: 308.29}}}
- rule: reciprocity-radiation
  expect: warning
  why: 0.052 dB more than was agreed
  check: {from: taker}
  register: {from: guaymas-accepted, reciprocal: {day: {rms_mv_m: 308.15}}}

# The gazetteer has no place within 20 km of this one. 500 is within 20 % of any number from 417 to 625.
- base: hamlet
  record:
    {from: guaymas, latitude: 29.6, longitude: -112.0, reciprocal: null,
     community: {name: El Rancho, latitude: 29.6, longitude: -112.0}}
- {rule: reciprocity-basis, expect: warning, why: too few, check: {from: hamlet, community: {population: 416}}}
- {rule: reciprocity-basis, expect: pass, why: the fewest, check: {from: hamlet, community: {population: 417}}}
- {rule: reciprocity-basis, expect: pass, why: the most, check: {from: hamlet, community: {population: 625}}}
- {rule: reciprocity-basis, expect: warning, why: too many, check: {from: hamlet, community: {population: 626}}}

# A census of a suburb. The gazetteer has Torreón, with over 700,000 people, 11 km from Ciudad Lerdo.
- base: lerdo
  record:
    {from: guaymas, frequency_khz: 1660, latitude: 25 32 12 N, longitude: 103 31 28 W,
     community: {name: Ciudad Lerdo, population: 117253, latitude: 25 32 12 N, longitude: 103 31 28 W, population_source: INEGI 2020},
     reciprocal: {community: {population_source: Census 2020}}}
- {rule: reciprocity-basis, expect: error, other: Ciudad Lerdo, check: {from: lerdo}}
- {rule: reciprocity-basis, expect: undecided, why: only one census, check: {from: lerdo, community: {population_source: null}}}
- rule: reciprocity-basis
  expect: warning
  why: the offer matches the city too
  check: {from: lerdo, reciprocal: {community: {population: 700000}}}
- base: beside-guaymas
  record:
    {from: guaymas, community: {name: Miramar, population: 900, population_source: INEGI 2020},
     reciprocal: {community: {population: 900, population_source: Census 2020}}}
- {rule: reciprocity-basis, expect: warning, why: 4.9 km from the city, check: {from: beside-guaymas, community: {latitude: 27.96411, longitude: -110.89888}}}
- {rule: reciprocity-basis, expect: error, why: 5.1 km from the city, check: {from: beside-guaymas, community: {latitude: 27.96591, longitude: -110.89888}}}
- rule: reciprocity-basis
  expect: undecided
  why: Empalme is a town of its own, whatever coordinates it is given
  check: {from: beside-guaymas, community: {name: Empalme, latitude: 27.925, longitude: -110.88}}
