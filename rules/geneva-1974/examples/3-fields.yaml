- {rule: studied, expect: pass, check: {from: rome}}
- {rule: studied, expect: undecided, check: {from: rome, frequency_khz: null}}
- {rule: coverage, expect: warning, period: day, measured: 50.7, limit: 60.0,
   check: {from: rome, ground_wave_area: {radius_km: 100}}}
- {rule: coverage, expect: warning, period: day, measured: 50.7, says: taken as 10 mS/m,
   check: {from: rome, ground_wave_area: {radius_km: 100}, conductivity_ms_m: null}}
- {rule: coverage, expect: pass, period: day, limit: 63.0,
   check: {from: rome},
   register: [{from: darmstadt, frequency_khz: 999}]}
- {rule: coverage, expect: pass, period: night, limit: 71.0, check: {from: rome}}
- {rule: coverage, expect: pass, period: night, limit: 80.0,
   check: {from: rome, latitude: -15.42, longitude: 28.28, setting: urban}}
- {rule: coverage, expect: pass, limit: 77.0, check: {from: rome, frequency_khz: 200}}
- {rule: coverage, expect: warning, limit: 88.0, check: {from: local}}
- {rule: coverage, expect: silent, period: night, check: {from: rome, hours_gmt: {from: 10, to: 12}}}
- {rule: coverage, expect: warning, period: sky-wave, limit: 76.0,
   check: {from: rome, latitude: -1.29, longitude: 36.82, sky_wave_area: {radius_km: 500}}}
- {rule: coverage, expect: warning, period: day, evidence: {least_dbu: 44.7, most_dbu: 50.7},
   check: {from: beam, ground_wave_area: {radius_km: 100}}}
- {rule: coverage, expect: pass, period: day, why: sea that lies 21° off the path,
   check: {from: rome, latitude: 0, longitude: 0, power_kw: 10,
           ground_wave_area: {radius_km: 0.1, latitude: 0.8396, longitude: 0.3223},
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 4000, length_km: 200}]}]}}
- {rule: coverage, expect: warning, period: day, why: sea that lies 24° off the path,
   check: {from: rome, latitude: 0, longitude: 0, power_kw: 10,
           ground_wave_area: {radius_km: 0.1, latitude: 0.8216, longitude: 0.3658},
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 4000, length_km: 200}]}]}}
- {rule: fading-zone, expect: pass, period: night, limit: 8.0, check: {from: rome}}
- {rule: fading-zone, expect: warning, check: {from: rome, ground_wave_area: {radius_km: 200}}}
- {rule: fading-zone, expect: undecided, check: {from: rome, region: 3}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: 35.68, longitude: 139.68}}
- {rule: region, expect: error, says: in Region 2, check: {from: rome, latitude: 40.7, longitude: -74}}
- {rule: region, expect: pass, check: {from: rome, latitude: 54.5, longitude: 100}}
- {rule: region, expect: silent, check: {from: rome, latitude: 53.5, longitude: 100}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: 40, longitude: 82}}
- {rule: region, expect: undecided, says: in China, check: {from: rome, latitude: 40, longitude: 80}}
- {rule: region, expect: undecided, says: in China, check: {from: rome, latitude: 42, longitude: 120}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: 20, longitude: 164}}
- {rule: region, expect: silent, check: {from: rome, latitude: 20, longitude: 166}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: 9.5, longitude: 170}}
- {rule: region, expect: silent, check: {from: rome, latitude: 10.5, longitude: 170}}
- {rule: region, expect: pass, check: {from: rome, latitude: 15, longitude: -19}}
- {rule: region, expect: silent, check: {from: rome, latitude: 15, longitude: -21}}
- {rule: region, expect: error, says: in Region 2, check: {from: rome, latitude: 45, longitude: -51}}
- {rule: region, expect: silent, check: {from: rome, latitude: 45, longitude: -49}}
- {rule: region, expect: error, says: in Region 2, check: {from: rome, latitude: -8, longitude: -31}}
- {rule: region, expect: silent, check: {from: rome, latitude: -8, longitude: -29}}
- {rule: region, expect: error, says: in Region 2, check: {from: rome, latitude: -20, longitude: -119}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: -20, longitude: -121}}
- {rule: region, expect: error, says: in Region 2, check: {from: rome, latitude: 60, longitude: -167}}
- {rule: region, expect: silent, check: {from: rome, latitude: 60, longitude: -169}}
- {rule: region, expect: undecided, says: "in Iran, in Region 3", check: {from: rome, latitude: 35.7, longitude: 51.4}}
- {rule: region, expect: silent, check: {from: rome, latitude: 35.7, longitude: 51.4, region: 3}}
- {rule: region, expect: undecided, says: "in Uzbekistan, in Region 1", check: {from: rome, latitude: 39.65, longitude: 66.96, region: 3}}
- {rule: region, expect: undecided, says: "in Greenland, in Region 2", check: {from: rome, latitude: 65.6, longitude: -37.6}}
- {rule: region, expect: silent, why: Astara is on the border, check: {from: rome, latitude: 38.42, longitude: 48.87}}
- {rule: region, expect: error, says: in Region 3, check: {from: rome, latitude: 28.6, longitude: 77.2}}
- {rule: region, expect: error, says: in Region 1, check: {from: rome, region: 3}}
- {rule: region, expect: pass, check: {from: rome, latitude: 35.68, longitude: 139.68, region: 3}}
- {rule: fading-zone, expect: undecided, says: "incomplete: cairo_curve.", check: {from: rome, region: 3}}
- {rule: coverage, expect: undecided, period: day, says: "incomplete: pattern.",
   check: {from: beam, ground_wave_area: {radius_km: 50}}}
- {rule: coverage, expect: undecided, period: sky-wave, says: method ends at,
   check: {from: rome, sky_wave_area: {radius_km: 10, latitude: -41, longitude: 175}}}
- {rule: coverage, expect: warning, period: sky-wave, why: the edge is served and the ring between the two waves is not,
   check: {from: rome, frequency_khz: 1440, power_kw: 300, conductivity_ms_m: 3, mast: {height_m: 110, gain_db: 2.4},
           sky_wave_area: {radius_km: 600}}}
- {rule: coverage, expect: warning, period: day, says: 20 km from the antenna, why: the field recovers over the sea,
   check: {from: rome, ground_wave_area: {radius_km: 40}, power_kw: 1,
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 0.3, length_km: 20}, {conductivity_ms_m: 4000, length_km: 100}]}]}}
