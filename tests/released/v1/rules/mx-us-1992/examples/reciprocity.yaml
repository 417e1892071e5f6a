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
