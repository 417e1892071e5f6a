# The channel, the power, the fit and the characteristic field.
- base: one-tower
  record:
    from: bare
    towers: [&tower {number: 1, current_a: 5, resistance_ohm: 40, phase_deg: 0, height_m: 80}]
- base: circle
  record:
    from: array
    pattern:
      [&value {azimuth_deg: 0, field_mv_m: 300}, {<<: *value, azimuth_deg: 10}, {<<: *value, azimuth_deg: 20},
       {<<: *value, azimuth_deg: 30}, {<<: *value, azimuth_deg: 40}, {<<: *value, azimuth_deg: 50},
       {<<: *value, azimuth_deg: 60}, {<<: *value, azimuth_deg: 70}, {<<: *value, azimuth_deg: 80},
       {<<: *value, azimuth_deg: 90}, {<<: *value, azimuth_deg: 100}, {<<: *value, azimuth_deg: 110},
       {<<: *value, azimuth_deg: 120}, {<<: *value, azimuth_deg: 130}, {<<: *value, azimuth_deg: 140},
       {<<: *value, azimuth_deg: 150}, {<<: *value, azimuth_deg: 160}, {<<: *value, azimuth_deg: 170},
       {<<: *value, azimuth_deg: 180}, {<<: *value, azimuth_deg: 190}, {<<: *value, azimuth_deg: 200},
       {<<: *value, azimuth_deg: 210}, {<<: *value, azimuth_deg: 220}, {<<: *value, azimuth_deg: 230},
       {<<: *value, azimuth_deg: 240}, {<<: *value, azimuth_deg: 250}, {<<: *value, azimuth_deg: 260},
       {<<: *value, azimuth_deg: 270}, {<<: *value, azimuth_deg: 280}, {<<: *value, azimuth_deg: 290},
       {<<: *value, azimuth_deg: 300}, {<<: *value, azimuth_deg: 310}, {<<: *value, azimuth_deg: 320},
       {<<: *value, azimuth_deg: 330}, {<<: *value, azimuth_deg: 340}, {<<: *value, azimuth_deg: 350}]
# Over sea water the field falls as the inverse distance, so these readings show 180 mV/m at one mile.
- base: inverse
  record:
    from: bare
    radials:
      - &inverse
        name: N
        readings: [{distance_km: 1.609, field_mv_m: 180}, {distance_km: 3.218, field_mv_m: 90},
         {distance_km: 4.827, field_mv_m: 60}, {distance_km: 6.436, field_mv_m: 45}]
- base: unknown
  record: {from: bare, radials: [{name: N, readings: [&reading {time: "12:00", distance_km: 15, field_mv_m: 14}]}]}

- {rule: schema, expect: pass, check: {from: bare}}
- {rule: schema, expect: error, why: a radial with neither field nor readings,
   check: {from: bare, radials: [{name: N}]}}

- {rule: channel, expect: pass, check: {from: bare}}
- {rule: channel, expect: error, check: {from: bare, frequency_khz: 1610}}
- {rule: channel, expect: error, check: {from: bare, frequency_khz: 530}}
- {rule: channel, expect: pass, check: {from: bare, frequency_khz: 540}}
- {rule: channel, expect: pass, check: {from: bare, frequency_khz: 1600}}
- {rule: channel, expect: error, check: {from: bare, frequency_khz: 1005}}

- {rule: ground-system, expect: pass, check: {from: full}}
- {rule: ground-system, expect: error, check: {from: bare, ground_wires: 90}}
- {rule: ground-system, expect: error, check: {from: bare, ground_wires: 119}}
- {rule: ground-system, expect: undecided, check: {from: bare}}

- {rule: power, expect: undecided, why: one number twice, check: {from: bare, towers: [*tower, *tower]}}
- {rule: power, expect: pass, check: {from: bare}}
- {rule: power, expect: error, check: {from: bare, towers: [{<<: *tower, resistance_ohm: -40}]}}

- {rule: authorised-power, expect: pass, why: XETAA,
   check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.4, resistance_ohm: 37}]}}
- {rule: authorised-power, expect: pass, measured: 5.00,
   check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.25}]}}
- {rule: authorised-power, expect: error,
   check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.26}]}}
- {rule: authorised-power, expect: error,
   check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 4.74}]}}
- {rule: authorised-power, expect: undecided, check: {from: bare}}

- {rule: radial-fit, expect: silent, check: {from: bare}}
- {rule: radial-fit, expect: note, check: {from: measured}}
- {rule: radial-fit, expect: note, why: just within 2 dB,
   check: {from: bare, radials: [{<<: *inverse, field_mv_m: 226}]}}
- {rule: radial-fit, expect: undecided, why: just past 2 dB,
   check: {from: bare, radials: [{<<: *inverse, field_mv_m: 228}]}}
- {rule: radial-fit, expect: undecided, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 142}]}}

- {rule: fit-reliable, expect: undecided, why: no readings, check: {from: bare}}
- {rule: fit-reliable, expect: undecided, why: too few, check: {from: unknown}}
- {rule: fit-reliable, expect: pass, check: {from: inverse}}
- {rule: fit-reliable, expect: pass, why: it starts at five heights and 5 km,
   check: {from: bare,
    radials: [{name: N,
      readings: [{distance_km: 5.4, field_mv_m: 45}, *reading, {<<: *reading, distance_km: 16},
       {<<: *reading, distance_km: 17}]}]}}
- {rule: fit-reliable, expect: undecided,
   check: {from: bare,
    radials: [{name: N,
      readings: [{distance_km: 5.5, field_mv_m: 45}, *reading, {<<: *reading, distance_km: 16},
       {<<: *reading, distance_km: 17}]}]}}
- {rule: fit-reliable, expect: undecided, why: the field grows with distance,
   check: {from: bare,
    radials: [{name: N,
      readings: [{<<: *reading, distance_km: 1}, {<<: *reading, distance_km: 2}, *reading,
       {distance_km: 16, field_mv_m: 90}]}]}}
- {rule: fit-reliable, expect: pass, why: pairs 5.9 dB above and below the inverse distance, measured: 5.9,
   check: {from: bare,
    radials: [{name: N,
      readings: [{distance_km: 1.609, field_mv_m: 355.0}, {distance_km: 1.609, field_mv_m: 91.3},
       {distance_km: 3.218, field_mv_m: 177.5}, {distance_km: 3.218, field_mv_m: 45.6},
       {distance_km: 4.827, field_mv_m: 118.3}, {distance_km: 4.827, field_mv_m: 30.4},
       {distance_km: 6.436, field_mv_m: 88.8}, {distance_km: 6.436, field_mv_m: 22.8}]}]}}
- {rule: fit-reliable, expect: undecided, why: pairs 6.1 dB above and below the inverse distance, measured: 6.1,
   check: {from: bare,
    radials: [{name: N,
      readings: [{distance_km: 1.609, field_mv_m: 363.3}, {distance_km: 1.609, field_mv_m: 89.2},
       {distance_km: 3.218, field_mv_m: 181.7}, {distance_km: 3.218, field_mv_m: 44.6},
       {distance_km: 4.827, field_mv_m: 121.1}, {distance_km: 4.827, field_mv_m: 29.7},
       {distance_km: 6.436, field_mv_m: 90.8}, {distance_km: 6.436, field_mv_m: 22.3}]}]}}

- {rule: pattern, expect: silent, check: {from: bare}}
- {rule: pattern, expect: pass, measured: 10.0,
   check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 377}]}}
- {rule: pattern, expect: undecided, why: over 2 dB below the radial,
   check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 378}]}}
- {rule: pattern, expect: undecided, why: over 2 dB above it,
   check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 238}]}}
- {rule: pattern, expect: undecided, why: one point, measured: 360.0, limit: 10.0,
   check: {from: array, pattern: [*value]}}
- {rule: pattern, expect: undecided, why: none, check: {from: array}}

- {rule: characteristic-field, expect: silent, why: a pattern of one point, check: {from: array, pattern: [*value]}}
- {rule: characteristic-field, expect: silent, check: {from: unknown}}
- {rule: characteristic-field, expect: note, measured: 175.00, check: {from: bare}}

- {rule: field-possible, expect: pass, check: {from: bare, radials: [{name: N, field_mv_m: 402}]}}
- {rule: field-possible, expect: error, check: {from: bare, radials: [{name: N, field_mv_m: 403}]}}
- {rule: field-possible, expect: undecided, why: only as declared,
   check: {from: bare, radials: [{<<: *inverse, field_mv_m: 5000}]}}
- {rule: field-possible, expect: undecided, why: one radial only,
   check: {from: bare, radials: [{name: N, field_mv_m: 500}, {name: S, field_mv_m: 50}]}}

- {rule: class-minimum, expect: pass, check: {from: bare}}
- {rule: class-minimum, expect: error, check: {from: bare, class: A}}
- {rule: class-minimum, expect: undecided, check: {from: unknown}}
- {rule: class-minimum, expect: undecided, why: met only as declared,
   check: {from: bare, class: A, radials: [{<<: *inverse, field_mv_m: 225}]}}
- {rule: class-minimum, expect: undecided, why: met only by the readings,
   check: {from: bare, radials: [{<<: *inverse, field_mv_m: 174}]}}
- {rule: class-minimum, expect: error, why: met by neither,
   check: {from: bare, class: A, radials: [{<<: *inverse, field_mv_m: 224}]}}
- {rule: class-minimum, expect: undecided, why: met only by the pattern,
   check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 240}]}}
- {rule: class-minimum, expect: pass, check: {from: bare, class: A, radials: [{name: N, field_mv_m: 225}]}}
- {rule: class-minimum, expect: error, limit: 225.0,
   check: {from: bare, class: A, radials: [{name: N, field_mv_m: 224.9}]}}
- {rule: class-minimum, expect: error, limit: 175.0,
   check: {from: bare, class: B, radials: [{name: N, field_mv_m: 174.9}]}}
- {rule: class-minimum, expect: pass, check: {from: bare, class: C, radials: [{name: N, field_mv_m: 150}]}}
- {rule: class-minimum, expect: error, limit: 150.0,
   check: {from: bare, class: C, radials: [{name: N, field_mv_m: 149.9}]}}
