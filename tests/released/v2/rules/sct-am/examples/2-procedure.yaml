# How the measurements were made. The records that other files build on, with `from`, are here too.
- base: bare
  record:
    {call_sign: XEAAA, frequency_khz: 1000, class: B, latitude: 25 32 38 N, longitude: 103 25 08 W, utc_offset_h: -6,
     towers: [&tower {number: 1, current_a: 5, resistance_ohm: 40, phase_deg: 0, height_m: 80}],
     radials: [{name: N, field_mv_m: 175}]}
- base: array
  record: {from: bare, tower_spacing_m: 110, towers: [*tower, {<<: *tower, number: 2, phase_deg: 359}]}
- base: measured
  record:
    from: bare
    radials:
      - &radial
        name: N
        date: 1990-01-19
        readings: [&reading {time: "12:00", distance_km: 15, field_mv_m: 14},
         {<<: *reading, distance_km: 16, field_mv_m: 12.9}, {<<: *reading, distance_km: 17, field_mv_m: 11.9},
         {<<: *reading, distance_km: 18, field_mv_m: 11}]
- base: full
  record:
    from: bare
    ground_wires: 120
    modulation: {negative_percent: 100, positive_percent: 125}
    log: [&entry {time: "11:45", tower: 1, current_a: 5.25}, {<<: *entry, time: "12:15"}]
    emissions: [&harmonic {point: A, emission_khz: 2000, field_mv_m: 0.2, carrier_mv_m: 1000},
     {<<: *harmonic, point: B}, {<<: *harmonic, point: C}, {<<: *harmonic, point: D}]
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day,
      interfering_uv_m: 25}, {<<: *neighbour, period: night}]
    radials:
      [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 45}, {<<: *radial, azimuth_deg: 90},
       {<<: *radial, azimuth_deg: 135}, {<<: *radial, azimuth_deg: 180}, {<<: *radial, azimuth_deg: 225},
       {<<: *radial, azimuth_deg: 270}, {<<: *radial, azimuth_deg: 315}]
- base: steady
  record: {from: array, log: [{<<: *entry, phase_deg: 0}, {<<: *entry, tower: 2, phase_deg: 2}]}

- {rule: radial-count, expect: pass, check: {from: full}}
- {rule: radial-count, expect: warning,
   check: {from: bare, fewer_radials_because: The sea, radials: [*radial, *radial, *radial, *radial, *radial]}}
- {rule: radial-count, expect: undecided,
   check: {from: bare, fewer_radials_because: The sea, radials: [*radial, *radial, *radial, *radial]}}
- {rule: radial-count, expect: error, why: one azimuth,
   check: {from: bare,
    radials: [&north {<<: *radial, azimuth_deg: 0}, *north, *north, *north, *north, *north, *north, *north]}}
- {rule: radial-count, expect: undecided, why: no mile_readings,
   check: {from: full, towers: [*tower, {<<: *tower, number: 2}]}}
- {rule: radial-count, expect: error, check: {from: array, fewer_radials_because: The sea}}
- {rule: radial-count, expect: error, why: seven and no reason, measured: 7.0,
   check: {from: bare,
    radials: [&drawn {name: N, azimuth_deg: 0, field_mv_m: 175}, {<<: *drawn, azimuth_deg: 45},
     {<<: *drawn, azimuth_deg: 90}, {<<: *drawn, azimuth_deg: 135}, {<<: *drawn, azimuth_deg: 180},
     {<<: *drawn, azimuth_deg: 225}, {<<: *drawn, azimuth_deg: 270}]}}
- {rule: radial-count, expect: pass, check: {from: full, towers: [*tower, {<<: *tower, number: 2}], mile_readings: 25}}
- {rule: radial-count, expect: warning,
   check: {from: full, towers: [*tower, {<<: *tower, number: 2}], mile_readings: 24}}

- {rule: radial-spacing, expect: undecided, check: {from: bare}}
- {rule: radial-spacing, expect: pass, check: {from: full}}
- {rule: radial-spacing, expect: warning,
   check: {from: bare, radials: [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 10}]}}
- {rule: radial-spacing, expect: pass, why: twice 45° is 90°, measured: 90.0,
   check: {from: bare,
    radials: [*drawn, {<<: *drawn, azimuth_deg: 90}, {<<: *drawn, azimuth_deg: 180}, {<<: *drawn, azimuth_deg: 270}]}}
- {rule: radial-spacing, expect: warning, why: twice 45° is 90°, measured: 91.0,
   check: {from: bare,
    radials: [*drawn, {<<: *drawn, azimuth_deg: 91}, {<<: *drawn, azimuth_deg: 180}, {<<: *drawn, azimuth_deg: 270}]}}

- {rule: radial-deviation, expect: pass, measured: 7.5,
   check: {from: bare, radials: [{<<: *north, readings: [{<<: *reading, azimuth_deg: 352.5}]}]}}
- {rule: radial-deviation, expect: warning,
   check: {from: bare, radials: [{<<: *north, readings: [{<<: *reading, azimuth_deg: 7.6}]}]}}

- {rule: radial-length, expect: pass, check: {from: measured}}
- {rule: radial-length, expect: warning,
   check: {from: array, radials: [{name: N, shortened_by: A lake, readings: [*reading]}]}}
- {rule: radial-length, expect: error, check: {from: array, radials: [{name: N, readings: [*reading]}]}}
- {rule: radial-length, expect: undecided, why: it stops short of one mile,
   check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 1.6}]}]}}
- {rule: radial-length, expect: pass,
   check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 16}]}]}}
- {rule: radial-length, expect: error,
   check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 15.9}]}]}}
- {rule: radial-length, expect: warning, why: it just reaches one mile,
   check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 1.609}]}]}}

- {rule: reading-spacing, expect: pass, check: {from: measured}}
- {rule: reading-spacing, expect: warning,
   check: {from: bare, radials: [{name: N, readings: [*reading, {<<: *reading, distance_km: 18}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 100 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 1.49}, {<<: *reading, distance_km: 1.68}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 100 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 1.49}, {<<: *reading, distance_km: 1.7}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 150 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 1.5}, {<<: *reading, distance_km: 1.79}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 150 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 2.99}, {<<: *reading, distance_km: 3.3}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 250 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 3}, {<<: *reading, distance_km: 3.49}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 250 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 4.99}, {<<: *reading, distance_km: 5.5}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 500 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 5}, {<<: *reading, distance_km: 5.99}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 500 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 9.99}, {<<: *reading, distance_km: 11}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 1000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 10}, {<<: *reading, distance_km: 11.99}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 1000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 19.99}, {<<: *reading, distance_km: 22}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 2000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 20}, {<<: *reading, distance_km: 23.99}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 2000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 34.99}, {<<: *reading, distance_km: 39}]}]}}
- {rule: reading-spacing, expect: pass, why: due every 5000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 35}, {<<: *reading, distance_km: 44.99}]}]}}
- {rule: reading-spacing, expect: warning, why: due every 5000 m,
   check: {from: bare,
    radials: [{name: N, readings: [{<<: *reading, distance_km: 35}, {<<: *reading, distance_km: 45.01}]}]}}

- {rule: least-distance, expect: pass, why: five heights,
   check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 0.4}]}]}}
- {rule: least-distance, expect: warning, why: ten spacings,
   check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 1}]}]}}
- {rule: least-distance, expect: undecided, check: {from: measured, towers: [{<<: *tower, height_m: null}]}}
- {rule: least-distance, expect: undecided, check: {from: array, tower_spacing_m: null}}
- {rule: least-distance, expect: warning, why: short of five heights, limit: 0.400,
   check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 0.399}]}]}}
- {rule: least-distance, expect: pass, why: ten spacings,
   check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 1.101}]}]}}
- {rule: least-distance, expect: warning, limit: 1.100,
   check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 1.099}]}]}}
- {rule: least-distance, expect: pass, why: one wavelength,
   check: {from: bare, towers: [{<<: *tower, height_m: 40}],
    radials: [{name: N, readings: [{<<: *reading, distance_km: 0.3}]}]}}
- {rule: least-distance, expect: warning, limit: 0.300,
   check: {from: bare, towers: [{<<: *tower, height_m: 40}],
    radials: [{name: N, readings: [{<<: *reading, distance_km: 0.299}]}]}}

- {rule: measuring-hours, expect: undecided, check: {from: bare, radials: [{<<: *radial, date: null}]}}
- {rule: measuring-hours, expect: undecided,
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: null}]}]}}
- {rule: measuring-hours, expect: pass, check: {from: measured}}
- {rule: measuring-hours, expect: error,
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "09:30"}]}]}}
- {rule: measuring-hours, expect: error,
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "16:40"}]}]}}
- {rule: measuring-hours, expect: error, why: "sunrise is at 07:41",
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "09:39"}]}]}}
- {rule: measuring-hours, expect: pass,
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "09:43"}]}]}}
- {rule: measuring-hours, expect: pass, why: "sunset is at 18:28",
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "16:26"}]}]}}
- {rule: measuring-hours, expect: error,
   check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "16:30"}]}]}}

- {rule: current-stability, expect: pass, measured: 5.00, check: {from: full}}
- {rule: current-stability, expect: error, check: {from: bare, log: [{<<: *entry, current_a: 4.7}]}}
- {rule: current-stability, expect: error, why: no such tower, check: {from: bare, log: [{<<: *entry, tower: 2}]}}
- {rule: current-stability, expect: warning, check: {from: bare, log: [*entry, {<<: *entry, time: "11:00"}]}}
- {rule: current-stability, expect: undecided, why: no log, check: {from: measured}}
- {rule: current-stability, expect: undecided, why: 31 minutes,
   check: {from: measured, log: [*entry, {<<: *entry, time: "12:16"}]}}
- {rule: current-stability, expect: undecided, why: another day,
   check: {from: measured, log: [{<<: *entry, time: "12:00", date: 1990-01-18}]}}
- {rule: current-stability, expect: undecided, why: which day?,
   check: {from: full, radials: [*radial, {<<: *radial, date: 1990-01-20}]}}
- {rule: current-stability, expect: undecided, why: which tower?,
   check: {from: array, log: [{<<: *entry, tower: null}]}}

- {rule: phase-stability, expect: pass, why: across north, measured: 3.0, check: {from: steady}}
- {rule: phase-stability, expect: undecided, check: {from: array, log: [*entry, {<<: *entry, tower: 2}]}}
- {rule: phase-stability, expect: undecided,
   check: {from: steady, towers: [*tower, {<<: *tower, number: 2, phase_deg: null}]}}
- {rule: phase-stability, expect: error, check: {from: array, log: [{<<: *entry, phase_deg: 4}]}}
- {rule: phase-stability, expect: error, measured: 3.10,
   check: {from: steady, log: [{<<: *entry, phase_deg: 3.1}, {<<: *entry, tower: 2, phase_deg: 359}]}}
- {rule: phase-stability, expect: undecided, why: only the first tower is logged, says: tower 2,
   check: {from: array, log: [{<<: *entry, phase_deg: 0}]}}
