# Each `measured` is from NTIA's LFMF, for the appendix's two examples.
- base: one-radial
  record:
    {call_sign: Example, frequency_khz: 1000, latitude: 33 27 S, longitude: 70 40 W, characteristic_field_mv_m: 300,
     day: {power_kw: 5, usable_field_uv_m: 500},
     radials: [&north {azimuth_deg: 0, sections: [&ground {conductivity_ms_m: 4, length_km: 100}]}]}
- base: whole
  record:
    from: one-radial
    radials:
      [*north, {<<: *north, azimuth_deg: 45}, {<<: *north, azimuth_deg: 90}, {<<: *north, azimuth_deg: 135},
       {<<: *north, azimuth_deg: 180}, {<<: *north, azimuth_deg: 225}, {<<: *north, azimuth_deg: 270},
       {<<: *north, azimuth_deg: 315}]
- base: short
  record: {from: one-radial, radials: [{<<: *north, sections: [{<<: *ground, length_km: 50}]}]}

- {rule: schema, expect: pass, check: {from: whole}}
- {rule: schema, expect: error, why: no period, check: {from: whole, day: null}}
- {rule: hemisphere, expect: pass, check: {from: whole}}
- {rule: hemisphere, expect: error, check: {from: whole, latitude: 33 27 00}}
- {rule: radials, expect: pass, check: {from: whole}}
- {rule: radials, expect: error, check: {from: one-radial}}
- {rule: radials, expect: error, says: no radial at 44°,
   check: {from: one-radial, radials: [{<<: *north, azimuth_deg: 44}]}}
- {rule: sections, expect: pass,
   check: {from: one-radial, radials: [{<<: *north, sections: [*ground, *ground, *ground, *ground, *ground]}]}}
- {rule: sections, expect: error,
   check: {from: one-radial, radials: [{<<: *north, sections: [*ground, *ground, *ground, *ground, *ground, *ground]}]}}
- {rule: ground-described, expect: pass, check: {from: whole}}
- {rule: ground-described, expect: undecided, check: {from: short}}
- {rule: service-zone, expect: silent, check: {from: short}}
- {rule: service-zone, expect: note, measured: 72.0, check: {from: one-radial}}
- rule: service-zone
  expect: note
  measured: 82.9
  check: {from: one-radial,
   radials: [{<<: *north, sections: [{<<: *ground, length_km: 25}, {conductivity_ms_m: 6, length_km: 80}]}]}
- rule: service-zone
  expect: note
  why: a radial's own radiation and usable field, in the same proportion
  measured: 72.0
  check: {from: one-radial, day: {power_kw: 1},
   radials: [{<<: *north, day_radiation_mv_m: 1341.6, day_usable_field_uv_m: 1000}]}
- {rule: declared-distance, expect: pass, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 75}]}}
- {rule: declared-distance, expect: warning, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 78}]}}
- {rule: declared-distance, expect: error, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 60}]}}
# To either side of 5 % and 10 % from the first example's 72.0 km.
- {rule: declared-distance, expect: pass, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 75.5}]}}
- {rule: declared-distance, expect: warning, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 75.7}]}}
- {rule: declared-distance, expect: warning, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 79.1}]}}
- {rule: declared-distance, expect: error, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 79.3}]}}
- {rule: declared-distance, expect: pass, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 68.5}]}}
- {rule: declared-distance, expect: warning, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 68.3}]}}
- {rule: declared-distance, expect: warning, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 64.9}]}}
- {rule: declared-distance, expect: error, check: {from: one-radial, radials: [{<<: *north, day_declared_km: 64.7}]}}
- {rule: periods, expect: pass, check: {from: whole, night: {power_kw: 1, usable_field_uv_m: 2500}}}
- {rule: periods, expect: undecided, why: no night, check: {from: whole}}
- {rule: periods, expect: undecided, why: the wrong period, check: {from: whole, only_period: night}}
- {rule: periods, expect: undecided, why: a night distance,
   check: {from: one-radial, only_period: day, radials: [{<<: *north, night_declared_km: 900}]}}
- {rule: periods, expect: undecided, why: a night radiation,
   check: {from: one-radial, only_period: day, radials: [{<<: *north, night_radiation_mv_m: 300}]}}
- {rule: radiation, expect: pass, check: {from: whole}}
- {rule: radiation, expect: pass, check: {from: one-radial, radials: [&lobe {<<: *north, day_radiation_mv_m: 900}]}}
- {rule: radiation, expect: undecided, check: {from: one-radial, radials: [*lobe, {<<: *north, azimuth_deg: 45}]}}
- {rule: periods, expect: pass, category: day-zone, procedure: computed, check: {from: whole, only_period: day}}
- {rule: periods, expect: pass, category: night-zone, procedure: declared,
   check: {from: one-radial, only_period: night, day: null, night: &night {power_kw: 5, usable_field_uv_m: 500},
    radials: [{<<: *north, night_declared_km: 72}]}}
- {rule: periods, expect: pass, category: day-and-night-zones, procedure: partly-declared,
   check: {from: one-radial, night: *night, radials: [{<<: *north, day_declared_km: 72}]}}
- {rule: hemisphere, expect: error, says: longitude is 70.7°, check: {from: whole, longitude: 70 40 E}}
- {rule: hemisphere, expect: pass, why: Visviri, check: {from: whole, latitude: 17 36 S, longitude: 69 29 W}}
- {rule: hemisphere, expect: error, why: La Paz, check: {from: whole, latitude: 16 30 S, longitude: 68 09 W}}
- {rule: hemisphere, expect: pass, why: Easter Island, check: {from: whole, latitude: 27 09 S, longitude: 109 26 W}}
- {rule: hemisphere, expect: error, check: {from: whole, longitude: 111 W}}
- {rule: hemisphere, expect: pass, why: Puerto Williams, check: {from: whole, latitude: 54 56 S, longitude: 67 37 W}}
- {rule: hemisphere, expect: error, check: {from: whole, latitude: 55 S, longitude: 65 W}}
- {rule: hemisphere, expect: pass, why: Antarctica, check: {from: whole, latitude: 62 S, longitude: 57 W}}
- {rule: hemisphere, expect: error, check: {from: whole, latitude: 62 S, longitude: 52 W}}
# 5 kW gives 670.8 mV/m, and 3 dB from that is 474.9 or 947.6.
- {rule: radiation-agrees, expect: pass, check: {from: whole, characteristic_field_mv_m: 650}}
- {rule: radiation-agrees, expect: error, check: {from: whole, characteristic_field_mv_m: 671}}
- {rule: radiation-agrees, expect: pass, check: {from: one-radial, radials: [{<<: *north, day_radiation_mv_m: 940}]}}
- {rule: radiation-agrees, expect: undecided, check: {from: one-radial, radials: [{<<: *north, day_radiation_mv_m: 955}]}}
- {rule: radiation-agrees, expect: undecided, period: night,
   check: {from: one-radial, night: *night, radials: [{<<: *north, night_radiation_mv_m: 470}]}}
- {rule: radiation-agrees, expect: pass, check: {from: whole, characteristic_field_mv_m: 150}}
- {rule: radiation-agrees, expect: warning, check: {from: whole, characteristic_field_mv_m: 149}}
- {rule: periods, expect: undecided, period: night, says: off the air by night, check: {from: whole, only_period: day, night: *night}}
- {rule: periods, expect: undecided, period: day, check: {from: whole, only_period: night, night: *night}}
