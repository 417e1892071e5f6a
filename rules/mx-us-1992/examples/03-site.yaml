- {rule: territory, expect: pass, check: {from: tijuana}}
- {rule: territory, expect: warning, why: just over the border, check: {from: tijuana, latitude: 32 33 15 N}}
- {rule: territory, expect: error, why: in California, check: {from: tijuana, latitude: 32 37 18 N}}
- {rule: territory, expect: error, why: at sea, check: {from: tijuana, longitude: 117 15 00 W}}

- {rule: allotment-match, expect: pass, check: {from: juarez, allotment: CIUDAD JUAREZ}}
- {rule: allotment-match, expect: error, why: another frequency, check: {from: tijuana, frequency_khz: 1620}}
- {rule: allotment-match, expect: error, why: the other country's, check: {from: tijuana, allotment: San Diego}}
- {rule: allotment-match, expect: error, why: another service, check: {from: tijuana, service: other}}

- {rule: allotment-hint, expect: silent, check: {from: guaymas, frequency_khz: 1610}}
- {rule: allotment-hint, expect: note, check: {from: tijuana, allotment: null}}

- {rule: site-tolerance, expect: pass, measured: 44.911, check: {from: tijuana, latitude: 32 05 15 N, longitude: 116 52 26 W}}
- {rule: site-tolerance, expect: note, measured: 45.101, check: {from: tijuana, latitude: 32 08 02 N, longitude: 116 43 03 W}}

- {rule: allotment-area, expect: pass, measured: 100.006, check: {from: phoenix-relocated}}
- {rule: allotment-area, expect: error, measured: 240.00, check: {from: phoenix-relocated, latitude: 35 30 31 N, longitude: 111 05 49 W}}

- {rule: standard-ceiling, expect: pass, check: {from: phoenix-relocated}}
- {rule: standard-ceiling, expect: error, check: {from: phoenix-relocated, night: {power_kw: 1.1, rms_mv_m: 325.1}}}
- {rule: standard-ceiling, expect: error, why: a tall tower with its RMS understated, check: {from: guaymas, day: {height_deg: 120}}}

# At the limits. Distances to the border and the coast are to the bundled map's lines.
- rule: territory
  expect: warning
  why: 0.95 km over the border
  check: {from: tijuana, latitude: 32.557685, longitude: -116.956389}
- rule: territory
  expect: error
  why: 1.05 km over the border
  check: {from: tijuana, latitude: 32.558596, longitude: -116.956389}
- rule: territory
  expect: warning
  why: 4.9 km out to sea
  check: {from: tijuana, latitude: 32.486201, longitude: -117.173902}
- rule: territory
  expect: error
  why: 5.1 km out to sea
  check: {from: tijuana, latitude: 32.486197, longitude: -117.17603}
- rule: territory
  expect: warning
  why: two of Annex 4's points are just off the map's land
  says: Praxedis Guerrero
  audit: null
- rule: reciprocity-required
  expect: error
  why: 449.5 km from the border
  category: non-allotted
  procedure: coordination-4.4
  check: {from: wichita, latitude: 35.836049, longitude: -107.5}
- rule: reciprocity-required
  expect: silent
  why: 450.5 km from the border
  category: beyond-zone
  procedure: notification
  check: {from: wichita, latitude: 35.845061, longitude: -107.5}
- {rule: standard-ceiling, expect: pass, why: 0.048 dB over 1 kW, check: {from: guaymas, night: {power_kw: 1.011}}}
- rule: standard-ceiling
  expect: error
  why: 0.052 dB over 1 kW
  period: night
  check: {from: guaymas, night: {power_kw: 1.012}}

# A standard facility on a guaranteed site needs no consent.
- base: in-service
  record: {from: tijuana, date: 2027-01-01}
- rule: consent
  expect: silent
  why: 0.49° too tall
  procedure: notification
  check: {from: in-service, night: {height_deg: 90.49}}
- rule: consent
  expect: warning
  why: 0.51° too tall
  procedure: coordination-4.4
  check: {from: in-service, night: {height_deg: 90.51}}
- rule: consent
  expect: silent
  why: 0.49 dB weak
  procedure: notification
  check: {from: in-service, night: {rms_mv_m: 293.0}}
- rule: consent
  expect: warning
  why: 0.51 dB weak
  procedure: coordination-4.4
  check: {from: in-service, night: {rms_mv_m: 292.3}}
