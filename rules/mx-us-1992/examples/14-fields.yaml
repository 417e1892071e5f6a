- base: tecate-5kw
  record: {from: tecate, night: {power_kw: 5, rms_mv_m: 693.2}}
- base: half-wave
  record: {from: juarez, day: {rms_mv_m: 1196.8, height_deg: 180}}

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

# A relocated station's distances assume standard facilities. This tall tower exceeds them toward Del Río.
- base: guerrero-tall
  record:
    from: standard
    allotment: Guerrero
    frequency_khz: 1650
    latitude: 28 42 35 N
    longitude: 100 45 40 W
    day: {power_kw: 10, rms_mv_m: 1390, height_deg: 225}
- {rule: equivalent-adjacent, expect: error, why: a relocated station, other: Del Río, conductivity: 8, check: {from: guerrero-tall}}

# On assumed land, only a comparison of two different paths needs the margin.
- rule: equivalent-adjacent
  expect: pass
  why: from one site both waves take the same path
  other: Reynosa
  measured: 0.048
  evidence: {margin_db: 0.0}
  check: {from: brownsville, night: {rms_mv_m: 311.72, height_deg: 60}}
- rule: equivalent-adjacent
  expect: pass
  why: two paths over assumed land
  other: Abilene
  evidence: {margin_db: 6.00}
  check: {from: tecate-5kw}
  register: {from: guaymas, reciprocal: {frequency_khz: 1700}}

- rule: contour-25uv
  why: it passes by 12 dB on both assumed grounds, and fails on the FCC's map
  expect: undecided
  says: crosses the sea
  check:
    from: tijuana
    administration: FCC
    country: USA
    allotment: Long Beach
    frequency_khz: 1650
    latitude: 33.95
    longitude: -118.1
    day: {power_kw: 8, power_dbw: null, rms_mv_m: 876.8, antenna_type: B, height_deg: null}
    antennas:
      - hours: D
        tower_count: 2
        rms_mv_m: 876.8
        pattern: E
        towers:
          - {number: 1, field_ratio: 1, phase_deg: 0, spacing_deg: 0, orientation_deg: 0, reference: 0, height_deg: 90, structure: 0}
          - {number: 2, field_ratio: 1, phase_deg: 140, spacing_deg: 90, orientation_deg: 75, reference: 0, height_deg: 90, structure: 0}
