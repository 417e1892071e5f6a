- base: tecate-5kw
  record: {from: tecate, night: {power_kw: 5, rms_mv_m: 693.2}}
- base: half-wave
  record: {from: juarez, day: {rms_mv_m: 1196.8, height_deg: 180}}
- base: travellers
  record: {from: kxew, call_sign: WQAA100, service: other, frequency_khz: 1610, night: null, day: {power_kw: 0.01, rms_mv_m: 31}}

- {rule: equivalent-protection, expect: silent, why: a standard facility, check: {from: tecate}}
- {rule: equivalent-protection, expect: pass, why: a null toward Tucson, conductivity: 8, check: {from: array}}
- {rule: equivalent-protection, expect: error, measured: 6.45, conductivity: 8, check: {from: tecate-5kw}}
- {rule: equivalent-protection, expect: error, measured: 5.12, conductivity: 8, check: {from: augmented}}
- {rule: equivalent-protection, expect: error, why: an understated RMS, measured: 2.23, check: {from: tecate, night: {power_kw: 1.9}}}
- rule: equivalent-protection
  expect: error
  why: the reference on its own site
  measured: 0.40
  check: {from: tijuana, latitude: 32 29 54 N, longitude: 116 31 52 W, night: {rms_mv_m: 324.7, height_deg: 120}}
- rule: equivalent-protection
  expect: error
  why: beyond the zone only the border counts
  measured: 9.1
  conductivity: 8
  check: {from: wichita, frequency_khz: 1680, latitude: 35 54 00 N, longitude: 111 39 00 W, night: {power_kw: 10, rms_mv_m: 980.3}}

- {rule: equivalent-adjacent, expect: pass, check: {from: tecate-5kw}}
- {rule: equivalent-adjacent, expect: warning, why: 81 km from Brownsville, check: {from: reynosa, night: {power_kw: 5, rms_mv_m: 693.2}}}

- {rule: contour-25uv, expect: error, measured: 1.3, conductivity: 8, check: {from: half-wave}}
- rule: contour-25uv
  expect: pass
  measured: -7.5
  conductivity: 8
  check: {from: half-wave, allotment: Anáhuac, latitude: 27 11 57 N, longitude: 100 07 02 W}

- {rule: adjacent-band, expect: error, measured: -7.3, conductivity: 8, check: {from: nogales}, register: {from: kxew}}
- {rule: adjacent-band, expect: pass, conductivity: 1, check: {from: nogales}, register: {from: kxew}}
- {rule: adjacent-band, expect: undecided, why: the ground decides, check: {from: nogales}, register: {from: kxew}}
- {rule: adjacent-band, expect: warning, why: an unused allotment, conductivity: 30, check: {from: kxew, day: {power_kw: 50, rms_mv_m: 2192}}}
- {rule: adjacent-band, expect: silent, why: another service has no protection, check: {from: nogales}, register: {from: kxew, service: other}}

- {rule: adjacent-band-data, expect: pass, check: {from: nogales}, register: {from: kxew}}
- {rule: adjacent-band-data, expect: undecided, check: {from: nogales}}

- {rule: non-broadcast, expect: pass, check: {from: travellers, latitude: 35 00 00 N}, register: {from: nogales, notified: 2000-01-01}}
- {rule: non-broadcast, expect: error, check: {from: travellers, latitude: 31 24 00 N, longitude: 110 40 00 W}, register: {from: nogales, notified: 2000-01-01}}
- {rule: non-broadcast, expect: error, why: an unused allotment, check: {from: travellers, latitude: 31 24 00 N, longitude: 110 40 00 W}}
- rule: non-broadcast
  expect: error
  why: another service has no priority
  check: {from: travellers, frequency_khz: 1600, latitude: 32 30 00 N, longitude: 116 00 00 W, notified: 2000-01-01}
  register: {from: kxew, administration: SCT, country: MEX, latitude: 32 25 00 N, longitude: 116 00 00 W}

- base: nogales-by-night
  record: {from: nogales, day: null}
- base: near-nogales
  record: {from: kxew, latitude: 31 31 43 N, longitude: 110 56 42 W, day: null}
- {rule: adjacent-band, expect: undecided, why: its night contour is not known, conductivity: 8, check: {from: nogales-by-night}, register: {from: near-nogales}}
- {rule: adjacent-band, expect: error, conductivity: 8, check: {from: nogales-by-night}, register: {from: near-nogales, night_usable_mv_m: 2.5}}
- {rule: adjacent-band, expect: pass, conductivity: 8, check: {from: nogales-by-night}, register: {from: near-nogales, night_usable_mv_m: 100}}
- {rule: adjacent-band, expect: error, why: at night above the edge, conductivity: 8, check: {from: near-nogales, night: {power_kw: 5, rms_mv_m: 693.2}}, register: {from: nogales}}

- {rule: adjacent-band-data, expect: undecided, why: too far to show anything, check: {from: nogales}, register: {from: kxew, latitude: 41 15 36 N}}
- {rule: adjacent-band-data, expect: undecided, why: another service needs them too, check: {from: travellers}}

- base: east-of-tijuana
  record: {from: tijuana, latitude: 32 29 54 N, longitude: 116 31 52 W}
- {rule: own-site-reference, expect: warning, conductivity: 8, check: {from: east-of-tijuana, night: {power_kw: 0.89, rms_mv_m: 284, height_deg: 60}}}
- {rule: own-site-reference, expect: silent, why: it fails both, conductivity: 8, check: {from: east-of-tijuana, night: {rms_mv_m: 324.7, height_deg: 120}}}
