- {rule: others-known, expect: pass, register_complete: true, check: {from: rome}}
- {rule: others-known, expect: undecided, check: {from: rome}}
- {rule: others-known, expect: undecided, register_complete: true, says: Sea would carry more,
   check: {from: flat},
   register: [{from: darmstadt}]}
- {rule: others-known, expect: undecided, register_complete: true, other: Darmstadt,
   check: {from: flat},
   register: [{from: darmstadt, ground_wave_area: null}]}
- {rule: co-channel, expect: warning, measured: 22.2, check: {from: flat, power_kw: 10}, register: [{from: darmstadt}]}
- {rule: co-channel, expect: pass, period: day, check: {from: flat, power_kw: 10}, register: [{from: darmstadt}]}
- {rule: co-channel, expect: pass, period: sky-wave, limit: 27.0,
   check: {from: flat, sky_wave_area: {radius_km: 0.001}},
   register: [{from: darmstadt}]}
- {rule: co-channel, expect: warning, limit: 40.0,
   check: {from: flat, agreements: [{country: D, matter: co-channel, ratio_db: 45}]},
   register: [{from: darmstadt}]}
- {rule: co-channel, expect: pass, limit: 8.0, check: {from: leader}, register: [{from: follower}]}
- {rule: co-channel, expect: silent,
   check: {from: flat, hours_gmt: {from: 0, to: 12}},
   register: [{from: darmstadt, hours_gmt: {from: 12, to: 24}}]}
- {rule: co-channel, expect: undecided, why: the sea gain may be anything,
   check: {from: flat, coast_km: null},
   register: [{from: darmstadt}]}
- {rule: co-channel, expect: pass, why: Lisbon to Cape Town, evidence: {most_dbu: 36.2},
   check: {from: flat, latitude: 38.72, longitude: -9.14, frequency_khz: 666, power_kw: 134.9, coast_km: 5,
           radials: [{azimuth_deg: 157, sections: [{conductivity_ms_m: 10, length_km: 5},
                                                   {conductivity_ms_m: 4000, length_km: 100}]}]},
   register: [{from: darmstadt, latitude: -33.92, longitude: 18.42, frequency_khz: 666, coast_km: 0, power_kw: 100}]}
- {rule: co-channel, expect: warning, why: G0 at 6800 km,
   check: {from: flat, latitude: -25, longitude: 20, power_kw: 1000,
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 4000, length_km: 100}]}]},
   register: [{from: darmstadt, latitude: 36.15, longitude: 20}]}
- {rule: co-channel, expect: undecided, why: G0 at 6200 km,
   check: {from: flat, latitude: -25, longitude: 20, power_kw: 1000,
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 4000, length_km: 100}]}]},
   register: [{from: darmstadt, latitude: 30.75, longitude: 20}]}
- {rule: co-channel, expect: pass, measured: 102.9, why: 11450 km,
   check: {from: flat, latitude: -34, longitude: 20},
   register: [{from: darmstadt, latitude: 69, longitude: 20}]}
- {rule: co-channel, expect: pass, why: 12450 km,
   check: {from: flat, latitude: -34, longitude: 20},
   register: [{from: darmstadt, latitude: 78, longitude: 20}]}
- {rule: co-channel, expect: pass, why: the midpoint is in Region 1,
   check: {from: flat, latitude: 50, longitude: 38, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 40, longitude: 38, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: undecided, why: the midpoint is in doubt,
   check: {from: flat, latitude: 50, longitude: 42, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 40, longitude: 42, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: pass, why: the midpoint is named,
   check: {from: flat, latitude: 50, longitude: 42, region: 1, power_kw: 0.1, sky_wave_method: region-1},
   register: [{from: darmstadt, latitude: 40, longitude: 42, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: pass, why: the midpoint is in Region 1,
   check: {from: flat, latitude: 15, longitude: 58, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 5, longitude: 58, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: undecided, why: the midpoint is in Asia,
   check: {from: flat, latitude: 15, longitude: 62, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 5, longitude: 62, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: pass, why: the midpoint is in Region 1,
   check: {from: flat, latitude: 27.5, longitude: 50, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 17.5, longitude: 50, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: undecided, why: the midpoint is in doubt,
   check: {from: flat, latitude: 29.5, longitude: 50, region: 1, power_kw: 0.1},
   register: [{from: darmstadt, latitude: 19.5, longitude: 50, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: pass, why: the midpoint is in Asia,
   check: {from: flat, latitude: 39, longitude: 70, region: 1, power_kw: 0.1,
           cairo_curve: [{distance_km: 100, field_dbu: 20}, {distance_km: 3000, field_dbu: 20}]},
   register: [{from: darmstadt, latitude: 29, longitude: 70, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: undecided, why: the midpoint is in doubt,
   check: {from: flat, latitude: 41, longitude: 70, region: 1, power_kw: 0.1,
           cairo_curve: [{distance_km: 100, field_dbu: 20}, {distance_km: 3000, field_dbu: 20}]},
   register: [{from: darmstadt, latitude: 31, longitude: 70, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: pass, why: the midpoint is in Australia,
   check: {from: flat, latitude: -6.5, longitude: 130, region: 3, power_kw: 0.1},
   register: [{from: darmstadt, latitude: -16.5, longitude: 130, region: 3, power_kw: 0.1}]}
- {rule: co-channel, expect: undecided, why: the midpoint is in Asia,
   check: {from: flat, latitude: -5.5, longitude: 130, region: 3, power_kw: 0.1},
   register: [{from: darmstadt, latitude: -15.5, longitude: 130, region: 3, power_kw: 0.1}]}
- {rule: adjacent-channel, expect: pass, limit: 30.0,
   check: {from: flat},
   register: [{from: darmstadt, frequency_khz: 854}]}
- {rule: adjacent-channel, expect: undecided, says: adjacent_relative_db,
   check: {from: flat, power_kw: 100},
   register: [{from: darmstadt, frequency_khz: 854}]}
- {rule: adjacent-channel, expect: warning, limit: 20.0,
   check: {from: flat, power_kw: 100, adjacent_relative_db: -10},
   register: [{from: darmstadt, frequency_khz: 854}]}
- {rule: adjacent-channel, expect: pass, check: {from: flat}, register: [{from: darmstadt, frequency_khz: 862}]}
- {rule: adjacent-channel, expect: silent, check: {from: flat}, register: [{from: darmstadt, frequency_khz: 863}]}
- {rule: usable-field, expect: note, why: 60 dBµ and 68.79 dBµ, period: night, measured: 69.33,
   check: {from: darmstadt, minimum_field_dbu: 60},
   register: [{from: flat}]}
- {rule: usable-field, expect: warning, period: night, check: {from: darmstadt}, register: [{from: flat, power_kw: 10}]}
- {rule: usable-field, expect: undecided, check: {from: rome}}
- {rule: usable-field, expect: silent, check: {from: rome, frequency_khz: null}}
- {rule: remote-site, expect: note, measured: 3300,
   check: {from: flat, latitude: 60, power_kw: 10},
   register: [{from: darmstadt, longitude: 120}]}
- {rule: remote-site, expect: note, measured: 2500,
   check: {from: flat, latitude: 0, power_kw: 10},
   register: [{from: darmstadt, longitude: 120}]}
- {rule: remote-site, expect: note, measured: 3100,
   check: {from: flat, latitude: -40, power_kw: 10},
   register: [{from: darmstadt, longitude: 120}]}
- {rule: remote-site, expect: silent, check: {from: flat}, register: [{from: darmstadt}]}
- {rule: remote-site, expect: silent,
   check: {from: flat, power_kw: 10.1},
   register: [{from: darmstadt, longitude: 120}]}
- {rule: co-channel, expect: pass, why: example 1 of App. B, limit: 30.0, period: night, measured: 32.212,
   check: {from: flat, solar_factor: 1}, register: [{from: darmstadt, solar_factor: 1}]}
- {rule: adjacent-channel, expect: pass, why: curve B by agreement, limit: 5.0,
   check: {from: flat, agreements: [{country: D, matter: adjacent-channel, ratio_db: -25}]},
   register: [{from: darmstadt, frequency_khz: 854}]}
- {rule: usable-field, expect: note, why: 60 dBµ and 58.79 dBµ, period: night, measured: 62.45,
   check: {from: darmstadt, frequency_khz: 854, minimum_field_dbu: 60, adjacent_relative_db: -10},
   register: [{from: flat}]}
- {rule: co-channel, expect: warning, says: "and has 22.2", check: {from: flat, power_kw: 10}, register: [{from: darmstadt}]}
- {rule: co-channel, expect: undecided, says: "incomplete: g0_db.", check: {from: flat, coast_km: null}, register: [{from: darmstadt}]}
- {rule: co-channel, expect: undecided, period: day, says: both as 0 dB and as 30 dB, why: the mast declares more than the pattern,
   check: {from: flat, mast: {height_m: 30, gain_db: 30}}, register: [{from: darmstadt, latitude: 45}]}
- {rule: co-channel, expect: warning, period: day, why: a lobe in box 16 with no box 17,
   check: {from: rome, frequency_khz: 845, horizontal: {angle_deg: 0, width_deg: 60, gain_db: 30}},
   register: [{from: darmstadt, latitude: 45, longitude: 12.5}]}
- {rule: co-channel, expect: pass, check: {from: flat},
   register: [{from: darmstadt, name: A}, {from: darmstadt, name: B}, {from: darmstadt, name: C}]}
- {rule: co-channel, expect: note, says: Of 4 neighbours, measured: 0, check: {from: flat},
   register: [{from: darmstadt, name: A}, {from: darmstadt, name: B}, {from: darmstadt, name: C}, {from: darmstadt, name: D}]}
- {rule: adjacent-channel, expect: note, says: Of 4 neighbours, check: {from: flat, frequency_khz: 854},
   register: [{from: darmstadt, name: A}, {from: darmstadt, name: B}, {from: darmstadt, name: C}, {from: darmstadt, name: D}]}
- {rule: others-known, expect: pass, other: Darmstadt, check: {from: flat}, register: [{from: darmstadt}]}

# Wellington is 18,500 km from Rome.
- base: wellington
  record: {from: flat, name: Wellington, country: NZL, latitude: -41.3, longitude: 174.8, region: 3, coast_km: 1,
           hours_gmt: {from: 0, to: 24}}
- {rule: co-channel, expect: undecided, says: cairo_curve, check: {from: flat}, register: [{from: wellington, sky_wave_method: asia}]}
- {rule: co-channel, expect: pass, why: the field at 12000 km is a bound,
   check: {from: flat, cairo_curve: [{distance_km: 100, field_dbu: 50}, {distance_km: 12000, field_dbu: -20}], sky_wave_method: asia},
   register: [{from: wellington, sky_wave_method: asia}]}
- {rule: others-known, expect: pass, register_complete: true, check: {from: flat}, register: [{from: wellington}]}
- {rule: others-known, expect: undecided, register_complete: true, says: to or from Darmstadt,
   check: {from: flat}, register: [{from: darmstadt}]}
