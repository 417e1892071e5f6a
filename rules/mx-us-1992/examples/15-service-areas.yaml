- base: travellers
  record: {from: kxew, call_sign: WQAA100, service: other, frequency_khz: 1610, night: null, day: {power_kw: 0.01, rms_mv_m: 31}}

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

# The protection ratios, 0.3 dB to either side. Each value is a known one with the RMS scaled.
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

# The margin for assumed land. By the curves, over 30 mS/m on the line between the two stations.
- base: weak-kxew
  record: {from: kxew, day: {power_kw: 0.1, rms_mv_m: 98}}
- rule: adjacent-band
  expect: pass
  why: by more than the margin
  measured: 6.3
  check: {from: nogales, night: null, day: {power_kw: 0.0048, rms_mv_m: 21.59}}
  register: {from: weak-kxew}
- rule: adjacent-band
  expect: undecided
  why: by less than the margin
  measured: 5.7
  says: m3-ground-conductivity-map
  check: {from: nogales, night: null, day: {power_kw: 0.00551, rms_mv_m: 23.14}}
  register: {from: weak-kxew}
- rule: adjacent-band
  expect: pass
  why: land that the user has described needs no margin
  measured: 5.7
  conductivity: 30
  check: {from: nogales, night: null, day: {power_kw: 0.00551, rms_mv_m: 23.14}}
  register: {from: weak-kxew}

# A directional neighbour with no towers. At 930 mV/m, three times its field, the ratio is 0.15 dB to either side.
- base: kxew-without-towers
  record: {from: kxew, day: {antenna_type: B, height_deg: null}}
- rule: adjacent-band
  expect: pass
  why: it holds with the neighbour's field tripled
  says: non-directional
  conductivity: 8
  check: {from: nogales, night: null, day: {power_kw: 0.04216, rms_mv_m: 63.97}}
  register: {from: kxew-without-towers}
- rule: adjacent-band
  expect: undecided
  why: it does not hold with the neighbour's field tripled
  says: Give the towers of KXEW
  conductivity: 8
  check: {from: nogales, night: null, day: {power_kw: 0.04518, rms_mv_m: 66.22}}
  register: {from: kxew-without-towers}
- rule: adjacent-band
  expect: error
  why: it fails even as non-directional
  measured: -7.3
  says: Give the towers of KXEW
  conductivity: 8
  check: {from: nogales, night: null}
  register: {from: kxew-without-towers}
- rule: adjacent-band
  expect: error
  why: a line of the list cannot hold towers
  says: remove its lines from the FCC's list
  listed: true
  conductivity: 8
  check: {from: nogales, night: null}
  register: {from: kxew-without-towers}
- rule: adjacent-band
  expect: undecided
  why: the ground is in doubt as well as the towers
  says: Give the towers of KXEW
  check: {from: nogales, night: null, day: {power_kw: 1, rms_mv_m: 310}}
  register: {from: kxew-without-towers}

# Off the raster, an offset takes the ratio of the whole channels in it.
- {rule: non-broadcast, expect: pass, why: 9 kHz away, other: Ocampo, limit: 26.00, conductivity: 8, check: {from: north-of-ocampo, frequency_khz: 1691}}
- {rule: non-broadcast, expect: pass, why: 19 kHz away, other: Ocampo, limit: 0.00, conductivity: 8, check: {from: north-of-ocampo, frequency_khz: 1681}}
- {rule: non-broadcast, expect: pass, why: 29 kHz away, other: Ocampo, limit: -29.50, conductivity: 8, check: {from: north-of-ocampo, frequency_khz: 1671}}
- {rule: non-broadcast, expect: silent, why: 30 kHz away, other: Ocampo, conductivity: 8, check: {from: north-of-ocampo, frequency_khz: 1670}}
- rule: adjacent-band-data
  expect: pass
  why: 1605 kHz is above the band edge
  check: {from: travellers, frequency_khz: 1605}
  register: {from: nogales, allotment: null, frequency_khz: 1600}

- rule: adjacent-band-data
  expect: undecided
  why: the list has only a far station
  says: "farther than 450 km: 1"
  listed: true
  check: {from: nogales}
  register: {from: kxew, latitude: 41 15 36 N}
