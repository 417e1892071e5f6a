- base: bare
  record:
    {call_sign: XEAAA, frequency_khz: 1000, class: B, latitude: 25 32 38 N, longitude: 103 25 08 W, utc_offset_h: -6,
     towers: [&tower {number: 1, current_a: 5, resistance_ohm: 40, phase_deg: 0, height_m: 80}], radials: [{name: N, field_mv_m: 175}]}
- base: array
  record: {from: bare, tower_spacing_m: 110, towers: [*tower, {<<: *tower, number: 2, phase_deg: 359}]}
- base: measured
  record:
    from: bare
    radials:
      - &radial
        name: N
        date: 1990-01-19
        readings: [&reading {time: "12:00", distance_km: 15, field_mv_m: 14}, {<<: *reading, distance_km: 16, field_mv_m: 12.9},
                   {<<: *reading, distance_km: 17, field_mv_m: 11.9}, {<<: *reading, distance_km: 18, field_mv_m: 11}]
- base: full
  record:
    from: bare
    ground_wires: 120
    modulation: {negative_percent: 100, positive_percent: 125}
    log: [&entry {time: "10:00", current_a: 5.25}, {<<: *entry, time: "10:30"}]
    emissions: [&harmonic {point: A, emission_khz: 2000, field_mv_m: 0.2, carrier_mv_m: 1000},
                {<<: *harmonic, point: B}, {<<: *harmonic, point: C}, {<<: *harmonic, point: D}]
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day, interfering_uv_m: 25}]
    radials:
      [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 45}, {<<: *radial, azimuth_deg: 90}, {<<: *radial, azimuth_deg: 135},
       {<<: *radial, azimuth_deg: 180}, {<<: *radial, azimuth_deg: 225}, {<<: *radial, azimuth_deg: 270}, {<<: *radial, azimuth_deg: 315}]
- base: unknown
  record: {from: bare, radials: [{name: N, readings: [*reading]}]}

- {rule: schema, expect: pass, check: {from: bare}}
- {rule: schema, expect: error, why: a radial with neither field nor readings, check: {from: bare, radials: [{name: N}]}}
- {rule: channel, expect: pass, check: {from: bare}}
- {rule: channel, expect: error, check: {from: bare, frequency_khz: 1610}}
- {rule: ground-system, expect: pass, check: {from: full}}
- {rule: ground-system, expect: error, check: {from: bare, ground_wires: 90}}
- {rule: power, expect: pass, check: {from: bare}}
- {rule: power, expect: error, check: {from: bare, towers: [{<<: *tower, resistance_ohm: -40}]}}
- {rule: radial-fit, expect: silent, check: {from: bare}}
- {rule: radial-fit, expect: note, check: {from: measured}}
- {rule: radial-fit, expect: warning, check: {from: bare, radials: [{<<: *radial, field_mv_m: 400}]}}
- {rule: characteristic-field, expect: silent, check: {from: unknown}}
- {rule: characteristic-field, expect: note, measured: 175.00, check: {from: bare}}
- {rule: class-minimum, expect: pass, check: {from: bare}}
- {rule: class-minimum, expect: error, check: {from: bare, class: A}}
- {rule: class-minimum, expect: undecided, check: {from: unknown}}

- {rule: radial-count, expect: pass, check: {from: full}}
- {rule: radial-count, expect: warning, check: {from: bare, fewer_radials_because: The sea}}
- {rule: radial-count, expect: error, check: {from: array, fewer_radials_because: The sea}}
- {rule: radial-spacing, expect: pass, check: {from: full}}
- {rule: radial-spacing, expect: warning, check: {from: bare, radials: [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 10}]}}
- {rule: radial-length, expect: pass, check: {from: measured}}
- {rule: radial-length, expect: warning, check: {from: array, radials: [{name: N, shortened_by: A lake, readings: [*reading]}]}}
- {rule: radial-length, expect: error, check: {from: array, radials: [{name: N, readings: [*reading]}]}}
- {rule: reading-spacing, expect: pass, check: {from: measured}}
- {rule: reading-spacing, expect: warning, check: {from: bare, radials: [{name: N, readings: [*reading, {<<: *reading, distance_km: 18}]}]}}
- {rule: least-distance, expect: pass, why: five heights, check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 0.4}]}]}}
- {rule: least-distance, expect: warning, why: ten spacings, check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 1}]}]}}
- {rule: measuring-hours, expect: pass, check: {from: measured}}
- {rule: measuring-hours, expect: error, check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "09:30"}]}]}}
- {rule: measuring-hours, expect: error, check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "16:40"}]}]}}
- {rule: current-stability, expect: pass, measured: 5.00, check: {from: full}}
- {rule: current-stability, expect: error, check: {from: bare, log: [{<<: *entry, current_a: 4.7}]}}
- {rule: current-stability, expect: error, why: no such tower, check: {from: bare, log: [{<<: *entry, tower: 2}]}}
- {rule: current-stability, expect: warning, check: {from: bare, log: [*entry, {<<: *entry, time: "11:00"}]}}
- {rule: phase-stability, expect: pass, why: across north, measured: 3.0, check: {from: array, log: [{<<: *entry, tower: 2, phase_deg: 2}]}}
- {rule: phase-stability, expect: error, check: {from: array, log: [{<<: *entry, phase_deg: 4}]}}
- {rule: completeness, expect: pass, check: {from: full}}
- {rule: completeness, expect: warning, check: {from: full, modulation: null}}

- {rule: spurious-mask, expect: pass, why: 74 dB where 1 kW needs 73, check: {from: full}}
- {rule: spurious-mask, expect: error, why: 2 kW needs 76 dB, check: {from: full, towers: [{<<: *tower, resistance_ohm: 80}]}}
- {rule: spurious-mask, expect: warning, why: one point only, check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1020, field_mv_m: 50}]}}
- {rule: spurious-mask, expect: error, check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1040, field_mv_m: 50}]}}
- {rule: modulation, expect: pass, check: {from: full}}
- {rule: modulation, expect: error, check: {from: full, modulation: {positive_percent: 126}}}
- {rule: modulation, expect: error, check: {from: full, modulation: {negative_percent: 101}}}

- {rule: protected-contour, expect: pass, check: {from: bare, neighbours: [{<<: *neighbour, wanted_uv_m: 520}]}}
- {rule: protected-contour, expect: undecided, check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, wanted_uv_m: 520}]}}
- {rule: interference, expect: pass, check: {from: full}}
- {rule: interference, expect: error, check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A}]}}
- {rule: interference, expect: pass, check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1020, interfering_uv_m: 15000}]}}
- {rule: interference, expect: error, check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 990, interfering_uv_m: 501}]}}
- {rule: interference, expect: undecided, check: {from: bare, neighbours: [{<<: *neighbour, interfering_uv_m: null}]}}
- rule: interference
  expect: error
  why: computed, since nothing was measured
  check: {from: bare, neighbours: [&path {<<: *neighbour, interfering_uv_m: null, distance_km: 200, conductivity_ms_m: 10, radiation_mv_m: 175}]}
- {rule: interference, expect: pass, check: {from: bare, neighbours: [{<<: *path, distance_km: 400}]}}
- {rule: reduced-contour, expect: pass, why: the example of §3.4.1, check: {from: bare, neighbours: [&reduced {<<: *neighbour, existing_uv_m: 100, interfering_uv_m: 70}]}}
- {rule: reduced-contour, expect: error, check: {from: bare, neighbours: [{<<: *reduced, interfering_uv_m: 71}]}}
- {rule: reduced-contour, expect: silent, why: class C at night, check: {from: bare, neighbours: [{<<: *reduced, protected_class: C, period: night, existing_uv_m: 900}]}}

- base: night
  record: {from: bare, neighbours: [&night {<<: *neighbour, period: night, sky_readings: [&sky {night: 1989-06-19, time: "01:00", field_uv_m: 125}]}]}
- {rule: sky-wave, expect: pass, check: {from: night}}
- rule: sky-wave
  expect: error
  why: the mean of two nights
  measured: 150.0
  check: {from: bare, neighbours: [{<<: *night, sky_readings: [*sky, {<<: *sky, night: 1989-06-20, field_uv_m: 175}]}]}
- {rule: sky-wave, expect: silent, why: an adjacent channel, check: {from: bare, neighbours: [{<<: *night, protected_frequency_khz: 1010}]}}
- {rule: sky-wave, expect: undecided, check: {from: bare, neighbours: [{<<: *night, period: day}]}}
- {rule: sky-wave-procedure, expect: silent, check: {from: full}}
- {rule: sky-wave-procedure, expect: warning, check: {from: night}}
