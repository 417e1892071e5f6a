# Records that the examples start from. `from:` takes one, and the keys beside it change it; null removes a key.
# Each `measured` in the examples comes from a second, model-made implementation of the same readings, or is worked out
# apart from this program: distances with pyproj, and fields from the Agreement's tables and equations.
- base: standard
  record:
    administration: SCT
    station_name: Example
    call_sign: XEAAA
    country: MEX
    reason: new
    date: 2027-03-01
    day: {power_kw: 10, rms_mv_m: 980.3, antenna_type: A, height_deg: 90}
    night: {power_kw: 1, rms_mv_m: 310, antenna_type: A, height_deg: 90}
- base: standard-us
  record: {from: standard, administration: FCC, call_sign: KAAA, country: USA}

- base: tijuana
  record: {from: standard, allotment: Tijuana, frequency_khz: 1630, latitude: 32 29 11 N, longitude: 116 57 23 W}
- base: nogales
  record: {from: standard, allotment: Nogales, frequency_khz: 1610, latitude: 31 19 49 N, longitude: 110 56 42 W}
- base: juarez
  record: {from: standard, allotment: Cd. Juárez, frequency_khz: 1620, latitude: 31 44 19 N, longitude: 106 29 15 W}
- base: tecate
  record: {from: standard, allotment: Tecate, frequency_khz: 1700, latitude: 32 34 02 N, longitude: 116 37 45 W}
- base: brownsville
  record: {from: standard-us, allotment: Brownsville, frequency_khz: 1660, latitude: 26 00 13 N, longitude: 97 34 49 W}
- base: wichita
  record: {from: standard-us, frequency_khz: 1620, latitude: 37 41 24 N, longitude: 97 19 48 W}
- base: phoenix-relocated
  record: {from: standard-us, allotment: Phoenix, frequency_khz: 1670, latitude: 34 19 32 N, longitude: 111 37 48 W}

- base: reynosa
  record:
    {from: standard, call_sign: XEBBB, allotment: Reynosa, frequency_khz: 1670, latitude: 26 05 50 N,
     longitude: 98 16 42 W, date: 2020-02-03, notified: 2020-02-03}
- base: reynosa-relocated
  record: {from: reynosa, latitude: 25 38 59 N, longitude: 98 46 17 W}
- base: kxew
  record:
    {from: standard-us, call_sign: KXEW, frequency_khz: 1600, latitude: 32 11 46 N, longitude: 110 59 04 W,
     day: {power_kw: 1, rms_mv_m: 310}, notified: 2020-02-03}

- base: guaymas
  record:
    from: standard
    frequency_khz: 1650
    latitude: 27 55 12 N
    longitude: 110 53 56 W
    day: {power_kw: 1, rms_mv_m: 310}
    community: {name: Heroica Guaymas, population: 117253, latitude: 27 55 12 N, longitude: 110 53 56 W}
    reciprocal:
      community: {name: Abilene, population: 125182, latitude: 32 26 55 N, longitude: 99 43 59 W}
      frequency_khz: 1640
      day: {rms_mv_m: 310, tower_count: 1}
      night: {rms_mv_m: 310, tower_count: 1}
- base: phoenix-past
  record: {from: phoenix-relocated, notified: 2020-02-03, date: 2020-03-01}
- base: phoenix-change
  record: {from: phoenix-relocated, reason: modification}
- base: holder
  record: {from: tijuana, call_sign: XEBBB, latitude: 32 26 29 N, notified: 2020-02-03, date: 2020-03-01}
- base: newcomer
  record: {from: tijuana, notified: 2027-01-10}
- base: holder-ceases
  record: {from: holder, reason: cancellation, notified: 2026-12-01, date: 2027-03-01}

- base: too-near
  record: {from: brownsville, latitude: 26 05 16 N, longitude: 97 41 14 W}
