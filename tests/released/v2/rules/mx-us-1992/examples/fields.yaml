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
  cites: Annex 2 ch. 3 §1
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

# A 60° tower gains on the standard one with elevation, by Appendix 1, equation (2).
- rule: equivalent-adjacent
  expect: silent
  why: 0.04 dB over standard at 60°
  conductivity: 8
  check: {from: tecate, night: {power_kw: 0.7, rms_mv_m: 279.96, height_deg: 60}}
- rule: equivalent-adjacent
  expect: pass
  why: 0.06 dB over standard at 60°
  conductivity: 8
  check: {from: tecate, night: {power_kw: 0.7, rms_mv_m: 280.60, height_deg: 60}}

# With the reference on its own site, the excess along the ground is that of the RMS over 310 mV/m.
- rule: equivalent-adjacent
  expect: pass
  why: 0.048 dB over
  other: Reynosa
  measured: 0.048
  conductivity: 8
  check: {from: brownsville, night: {rms_mv_m: 311.72, height_deg: 60}}
- rule: equivalent-adjacent
  expect: warning
  why: 0.052 dB over
  other: Reynosa
  measured: 0.052
  conductivity: 8
  check: {from: brownsville, night: {rms_mv_m: 311.86, height_deg: 60}}

- rule: equivalent-adjacent
  expect: pass
  why: a foreign reciprocal on its channel gets the sky wave at night
  other: Abilene
  evidence: {wave: sky, grounds: 1 mS/m / 30 mS/m}
  check: {from: tecate-5kw}
  register: {from: guaymas, reciprocal: {frequency_khz: 1700}}
- rule: equivalent-protection
  expect: skipped
  why: a tower with no pattern
  check: {from: tijuana, day: {height_deg: 360}}

# A station that names no allotment may be a relocated one, with an area of its own, only past the site tolerance.
- base: unnamed
  record: {from: standard-us, frequency_khz: 1700, latitude: 32.658755, longitude: -110.962222}
- rule: equivalent-protection
  expect: silent
  why: 44.99 km from Tucson
  other: KAAA
  conductivity: 8
  check: {from: tecate-5kw}
  register: {from: unnamed}
- rule: equivalent-protection
  expect: undecided
  why: 45.01 km from Tucson
  other: KAAA
  conductivity: 8
  check: {from: tecate-5kw}
  register: {from: unnamed, latitude: 32.658936}
- rule: equivalent-adjacent
  expect: undecided
  why: it may be a secondary entry on the same channel
  other: KAAA
  conductivity: 8
  check: {from: tecate-5kw}
  register: {from: unnamed}

# By Table 2.I, 1196.8 mV/m falls to 25 µV/m at 232 km over 8 mS/m.
- rule: contour-25uv
  expect: pass
  why: 229 km from the United States
  conductivity: 8
  check: {from: half-wave, allotment: null, latitude: 29.267201, longitude: -110.5}
- rule: contour-25uv
  expect: silent
  why: 235 km from the United States
  conductivity: 8
  check: {from: half-wave, allotment: null, latitude: 29.213071, longitude: -110.5}

# The protection ratios, 0.3 dB to either side. Each figure is a known one with the RMS scaled.
- base: el-paso-1600
  record: {from: kxew, latitude: 31 36 00 N, longitude: 106 12 00 W, night: null, notified: null}
- base: juarez-south
  record: {from: juarez, latitude: 31 31 36 N, longitude: 106 34 39 W, notified: 2020-02-03}
- rule: adjacent-band
  expect: pass
  why: 20 kHz away
  other: XEAAA
  measured: -29.2
  limit: -29.50
  conductivity: 8
  check: {from: el-paso-1600, day: {power_kw: 25.04, rms_mv_m: 1551.1}}
  register: {from: juarez-south}
- rule: adjacent-band
  expect: error
  why: 20 kHz away
  other: XEAAA
  measured: -29.8
  limit: -29.50
  conductivity: 8
  check: {from: el-paso-1600, day: {power_kw: 28.74, rms_mv_m: 1662.0}}
  register: {from: juarez-south}
- rule: adjacent-band
  expect: pass
  why: 10 kHz away
  measured: 0.3
  limit: 0.00
  conductivity: 8
  check: {from: nogales, night: null, day: {power_kw: 1.752, rms_mv_m: 410.4}}
  register: {from: kxew}
- rule: adjacent-band
  expect: error
  why: 10 kHz away
  measured: -0.3
  limit: 0.00
  conductivity: 8
  check: {from: nogales, night: null, day: {power_kw: 2.012, rms_mv_m: 439.7}}
  register: {from: kxew}

# By Table 2.I, over 8 mS/m Ocampo serves 71.1 km by day and 19.1 km at night. This station is 260 km north of it.
- base: north-of-ocampo
  record: {from: travellers, frequency_khz: 1700, latitude: 29.670153, longitude: -102.363611}
- rule: non-broadcast
  expect: pass
  why: on the same channel
  other: Ocampo
  measured: 26.3
  limit: 26.00
  conductivity: 8
  check: {from: north-of-ocampo, day: {power_kw: 3.733, rms_mv_m: 599.0}}
- rule: non-broadcast
  expect: error
  why: on the same channel
  other: Ocampo
  measured: 25.7
  limit: 26.00
  conductivity: 8
  check: {from: north-of-ocampo, day: {power_kw: 4.286, rms_mv_m: 641.8}}
- rule: non-broadcast
  expect: error
  why: at night the sky wave counts on the same channel
  other: Ocampo
  evidence: {wave: sky}
  conductivity: 8
  check: {from: north-of-ocampo, day: null, night: {power_kw: 1, rms_mv_m: 310, antenna_type: A, height_deg: 90}}
- rule: non-broadcast
  expect: pass
  why: 10 kHz away only the ground wave does, at the 3.3 mV/m contour
  other: Ocampo
  measured: 55.3
  conductivity: 8
  check:
    {from: north-of-ocampo, frequency_khz: 1690, day: null,
     night: {power_kw: 1, rms_mv_m: 310, antenna_type: A, height_deg: 90}}
- rule: non-broadcast
  expect: silent
  why: the two are never on the air together
  other: XEAAA
  conductivity: 8
  check: {from: north-of-ocampo}
  register: {from: ocampo, day: null}

- rule: adjacent-band
  expect: pass
  why: the night contour of class A
  evidence: {contour_mv_m: 0.50}
  conductivity: 8
  check: {from: nogales-by-night}
  register: {from: kxew, class: A}
- rule: adjacent-band
  expect: pass
  why: the night contour of class B
  evidence: {contour_mv_m: 2.50}
  conductivity: 8
  check: {from: nogales-by-night}
  register: {from: kxew, class: B}
- rule: adjacent-band
  expect: pass
  why: the night contour of class C
  evidence: {contour_mv_m: 4.00}
  conductivity: 8
  check: {from: nogales-by-night}
  register: {from: kxew, class: C}
- rule: adjacent-band-data
  expect: undecided
  why: the last channel that reaches across the edge
  check: {from: juarez}
- {rule: adjacent-band-data, expect: silent, why: the first that does not, check: {from: tijuana}}
