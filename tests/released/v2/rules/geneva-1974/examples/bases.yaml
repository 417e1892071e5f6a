# Fields are those of tests/radio/data/geneva-1974-values.json, which come from NTIA's LFMF and the printed formulas.
- base: rome
  record:
    {administration: Italy, sheet: "1", name: Roma, country: I, latitude: 41.9, longitude: 12.5, frequency_khz: 999,
     low_power_channel: false, ranges: [{from_khz: 900, to_khz: 1100}], bandwidth_khz: 9, emission: A3, power_kw: 1,
     hours_gmt: {from: 0, to: 24}, ground_wave_area: {radius_km: 10}, conductivity_ms_m: 10,
     mast: {height_m: 30, gain_db: 0}, region: 1, setting: rural, coast_km: 500}
- base: flat
  record:
    from: rome
    mast: null
    frequency_khz: 845
    ground_wave_area: {radius_km: 0.001}
    pattern:
      azimuths: [{angle_deg: 0, gain_db: 0}]
      elevations: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: 0}]
- base: darmstadt
  record: {from: flat, administration: Germany, name: Darmstadt, country: D, latitude: 49.87, longitude: 8.65}
- base: beam
  record:
    from: rome
    mast: null
    horizontal: {angle_deg: 0, width_deg: 360, gain_db: 0}
    vertical: {angle_deg: 0, width_deg: 60, gain_db: 0}
- base: leader
  record: {from: flat, network: {total: 2, stations: [{name: Darmstadt, sheet: "1"}]}}
- base: follower
  record: {from: darmstadt, network: {total: 2, stations: [{name: Roma, sheet: "1"}]}}
- base: local
  record:
    {from: rome, frequency_khz: 1485, low_power_channel: true, low_power_channels_khz: [1485],
     hours_gmt: {from: 10, to: 12}, borders: [{country: F, distance_km: 110, over_sea: false}]}
- base: island
  record:
    from: local
    coast_km: 5
    radials:
      - {azimuth_deg: 0, sections: [{conductivity_ms_m: 10, length_km: 5}, {conductivity_ms_m: 4000, length_km: 300}]}
      - {azimuth_deg: 120, sections: [{conductivity_ms_m: 10, length_km: 5}, {conductivity_ms_m: 4000, length_km: 300}]}
      - {azimuth_deg: 240, sections: [{conductivity_ms_m: 10, length_km: 5}, {conductivity_ms_m: 4000, length_km: 300}]}
