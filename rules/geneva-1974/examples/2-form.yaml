# The lines of the noise zones are from tan φ = (tan φa·sin(λb − λ) + tan φb·sin(λ − λa)) / sin(λb − λa).
- {rule: form-fields, expect: pass,
   check: {from: rome, name: Abcdefghijklmn, country: CVA, power_kw: 0.7, hours_gmt: {from: 19, to: 5}}}
- {rule: form-fields, expect: error, check: {from: rome, name: Abcdefghijklmno}}
- {rule: form-fields, expect: pass, check: {from: rome, name: Abcde-fghij klmn}}
- {rule: form-fields, expect: error, says: may have only, check: {from: rome, name: Roma/1}}
- {rule: form-fields, expect: error, check: {from: rome, country: ITAL}}
- {rule: form-fields, expect: error, check: {from: rome, country: it}}
- {rule: form-fields, expect: error, check: {from: rome, power_kw: 1.05}}
- {rule: form-fields, expect: error, check: {from: rome, hours_gmt: {from: 5.5}}}
- {rule: form-fields, expect: error, check: {from: rome, hours_gmt: {from: 24}}}
- {rule: form-fields, expect: warning, check: {from: rome, conductivity_ms_m: 5}}
- {rule: form-fields, expect: warning, check: {from: rome, conductivity_ms_m: null}}
- {rule: service-area, expect: pass, check: {from: rome}}
- {rule: service-area, expect: error, check: {from: rome, ground_wave_area: null}}
- {rule: service-area, expect: error, check: {from: beam, horizontal: {width_deg: 90}}}
- {rule: service-area, expect: error, check: {from: rome, sky_wave_area: {radius_km: 300, latitude: 42}}}
- {rule: antenna-described, expect: pass, check: {from: beam}}
- {rule: antenna-described, expect: error, check: {from: beam, vertical: null}}
- {rule: antenna-described, expect: error, check: {from: rome, mast: {gain_db: null}}}
- {rule: mast-gain, expect: pass, check: {from: rome, mast: {height_m: 75, gain_db: 0.4}}}
- {rule: mast-gain, expect: warning, why: a quarter wave has 313.6 V, limit: 0.89,
   check: {from: rome, mast: {height_m: 75, gain_db: 1}}}
- {rule: null-depth, expect: pass,
   check: {from: flat, pattern: {azimuths: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: -20}]}}}
- {rule: null-depth, expect: warning,
   check: {from: flat, pattern: {azimuths: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: -21}]}}}
- {rule: null-depth, expect: pass,
   check: {from: flat, pattern: {elevations: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: -15}]}}}
- {rule: null-depth, expect: warning,
   check: {from: flat, pattern: {elevations: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: -16}]}}}
- {rule: null-depth, expect: silent,
   check: {from: flat, pattern: {azimuths: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: -30}]},
           agreements: [{country: F, matter: null-depth}]}}
- {rule: coast-map, expect: silent, check: {from: rome, coast_km: 100}}
- {rule: coast-map, expect: error, check: {from: rome, coast_km: 99}}
- {rule: coast-map, expect: undecided, check: {from: rome, coast_km: null}}
- {rule: coast-map, expect: pass, check: {from: rome, coast_km: 5, coast_map_scale: 1000000}}
- {rule: coast-map, expect: error, check: {from: rome, coast_km: 5, coast_map_scale: 1000001}}
- {rule: network, expect: pass, check: {from: leader}, register: [{from: follower}]}
- {rule: network, expect: undecided, check: {from: leader}}
- {rule: network, expect: error, check: {from: leader, network: {total: 3}}}
- {rule: network, expect: error, check: {from: leader}, register: [{from: follower, frequency_khz: 900}]}
- {rule: network, expect: error, check: {from: leader}, register: [{from: darmstadt}]}
- {rule: network, expect: error, why: box 19 is left out, check: {from: flat}, register: [{from: follower}]}
- {rule: network, expect: error, why: a third member is not listed,
   check: {from: leader},
   register: [{from: follower, network: {total: 3, stations: [{name: Roma, sheet: "1"}, {name: Bari, sheet: "1"}]}},
              {from: flat, name: Bari}]}
- {rule: derived, expect: silent, check: {from: rome, mast: null}}
- {rule: derived, expect: note, category: low, evidence: {class: low}, check: {from: rome, power_kw: 9.9}}
- {rule: derived, expect: note, category: medium, evidence: {class: medium}, check: {from: rome, power_kw: 10}}
- {rule: derived, expect: note, category: medium, evidence: {class: medium}, check: {from: rome, power_kw: 49.9}}
- {rule: derived, expect: note, category: high, evidence: {class: high}, check: {from: rome, power_kw: 50}}
- {rule: derived, expect: note, evidence: {dip_deg: 57.8, declination_deg: -1.1, geomagnetic_latitude_deg: 42.56},
   check: {from: rome}}
- {rule: derived, expect: note, evidence: {zone: A, a_line_deg: 10.06, c_line_deg: -16.58},
   check: {from: rome, latitude: 15.5, longitude: 32.56}}
- {rule: derived, expect: note, evidence: {zone: C, a_line_deg: 0.00, c_line_deg: -24.50},
   check: {from: rome, latitude: -30, longitude: 60}}
- {rule: derived, expect: note, evidence: {zone: B, a_line_deg: 10.47, c_line_deg: -20.00},
   check: {from: rome, latitude: 0, longitude: 90}}
- {rule: derived, expect: note, evidence: {zone: B, a_line_deg: 20.00, c_line_deg: -6.00},
   check: {from: rome, latitude: 20, longitude: 0}}
- {rule: derived, expect: note, evidence: {zone: B, a_line_deg: 20.00, c_line_deg: -20.00},
   check: {from: rome, latitude: -13.83, longitude: -171.76}}
- {rule: mast-gain, expect: warning, limit: -0.11, check: {from: rome, mast: {height_m: 75, gain_db: -0.2}}}
- {rule: peak-gain, expect: pass, check: {from: flat}}
- {rule: peak-gain, expect: silent, check: {from: rome}}
- {rule: peak-gain, expect: warning, limit: -1.80,
   check: {from: beam, horizontal: {gain_db: -1.9}, vertical: {gain_db: -1.9}}}
- {rule: facts-agree, expect: pass, check: {from: island, borders: null}}
- {rule: facts-agree, expect: undecided, limit: 5, check: {from: island, borders: null, coast_km: 150}}
- {rule: facts-agree, expect: undecided, says: every radial, check: {from: island}}
- {rule: facts-agree, expect: pass, why: the sea lies on one side only,
   check: {from: island, radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 10, length_km: 5},
                                                               {conductivity_ms_m: 4000, length_km: 300}]}]}}
- {rule: facts-agree, expect: pass,
   check: {from: island, borders: [{country: F, distance_km: 100, over_sea: true, mid_sea_km: 60}]}}
- {rule: facts-agree, expect: undecided, says: beyond the border,
   check: {from: island, borders: [{country: F, distance_km: 100, over_sea: true, mid_sea_km: 600}]}}
- {rule: facts-agree, expect: undecided, says: has a mid_sea_km,
   check: {from: local, borders: [{country: F, distance_km: 100, over_sea: false, mid_sea_km: 60}]}}
