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
    log: [&entry {time: "11:45", tower: 1, current_a: 5.25}, {<<: *entry, time: "12:15"}]
    emissions: [&harmonic {point: A, emission_khz: 2000, field_mv_m: 0.2, carrier_mv_m: 1000},
                {<<: *harmonic, point: B}, {<<: *harmonic, point: C}, {<<: *harmonic, point: D}]
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day, interfering_uv_m: 25},
                 {<<: *neighbour, period: night}]
    radials:
      [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 45}, {<<: *radial, azimuth_deg: 90}, {<<: *radial, azimuth_deg: 135},
       {<<: *radial, azimuth_deg: 180}, {<<: *radial, azimuth_deg: 225}, {<<: *radial, azimuth_deg: 270}, {<<: *radial, azimuth_deg: 315}]
- base: steady
  record: {from: array, log: [{<<: *entry, phase_deg: 0}, {<<: *entry, tower: 2, phase_deg: 2}]}
- base: circle
  record:
    from: array
    pattern:
      [&value {azimuth_deg: 0, field_mv_m: 300},
       {<<: *value, azimuth_deg: 10}, {<<: *value, azimuth_deg: 20}, {<<: *value, azimuth_deg: 30}, {<<: *value, azimuth_deg: 40},
       {<<: *value, azimuth_deg: 50}, {<<: *value, azimuth_deg: 60}, {<<: *value, azimuth_deg: 70}, {<<: *value, azimuth_deg: 80},
       {<<: *value, azimuth_deg: 90}, {<<: *value, azimuth_deg: 100}, {<<: *value, azimuth_deg: 110}, {<<: *value, azimuth_deg: 120},
       {<<: *value, azimuth_deg: 130}, {<<: *value, azimuth_deg: 140}, {<<: *value, azimuth_deg: 150}, {<<: *value, azimuth_deg: 160},
       {<<: *value, azimuth_deg: 170}, {<<: *value, azimuth_deg: 180}, {<<: *value, azimuth_deg: 190}, {<<: *value, azimuth_deg: 200},
       {<<: *value, azimuth_deg: 210}, {<<: *value, azimuth_deg: 220}, {<<: *value, azimuth_deg: 230}, {<<: *value, azimuth_deg: 240},
       {<<: *value, azimuth_deg: 250}, {<<: *value, azimuth_deg: 260}, {<<: *value, azimuth_deg: 270}, {<<: *value, azimuth_deg: 280},
       {<<: *value, azimuth_deg: 290}, {<<: *value, azimuth_deg: 300}, {<<: *value, azimuth_deg: 310}, {<<: *value, azimuth_deg: 320},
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
  record: {from: bare, radials: [{name: N, readings: [*reading]}]}

- {rule: schema, expect: pass, check: {from: bare}}
- {rule: schema, expect: error, why: a radial with neither field nor readings, check: {from: bare, radials: [{name: N}]}}
- {rule: channel, expect: pass, check: {from: bare}}
- {rule: channel, expect: error, check: {from: bare, frequency_khz: 1610}}
- {rule: ground-system, expect: pass, check: {from: full}}
- {rule: ground-system, expect: error, check: {from: bare, ground_wires: 90}}
- {rule: ground-system, expect: error, check: {from: bare, ground_wires: 119}}
- {rule: ground-system, expect: undecided, check: {from: bare}}
- {rule: power, expect: undecided, why: one number twice, check: {from: bare, towers: [*tower, *tower]}}
- {rule: authorised-power, expect: pass, why: XETAA, check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.4, resistance_ohm: 37}]}}
- {rule: authorised-power, expect: pass, measured: 5.00, check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.25}]}}
- {rule: authorised-power, expect: error, check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 5.26}]}}
- {rule: authorised-power, expect: error, check: {from: bare, authorised_power_kw: 1, towers: [{<<: *tower, current_a: 4.74}]}}
- {rule: authorised-power, expect: undecided, check: {from: bare}}
- {rule: power, expect: pass, check: {from: bare}}
- {rule: power, expect: error, check: {from: bare, towers: [{<<: *tower, resistance_ohm: -40}]}}
- {rule: radial-fit, expect: silent, check: {from: bare}}
- {rule: fit-reliable, expect: undecided, why: no readings, check: {from: bare}}
- {rule: fit-reliable, expect: undecided, why: too few, check: {from: unknown}}
- {rule: radial-fit, expect: note, check: {from: measured}}
- {rule: radial-fit, expect: note, why: just within 2 dB, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 226}]}}
- {rule: radial-fit, expect: undecided, why: just past 2 dB, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 228}]}}
- {rule: radial-fit, expect: undecided, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 142}]}}
- {rule: fit-reliable, expect: pass, check: {from: inverse}}
- rule: fit-reliable
  expect: pass
  why: it starts at five heights and 5 km
  check: {from: bare, radials: [{name: N, readings: [{distance_km: 5.4, field_mv_m: 45}, *reading, {<<: *reading, distance_km: 16}, {<<: *reading, distance_km: 17}]}]}
- rule: fit-reliable
  expect: undecided
  check: {from: bare, radials: [{name: N, readings: [{distance_km: 5.5, field_mv_m: 45}, *reading, {<<: *reading, distance_km: 16}, {<<: *reading, distance_km: 17}]}]}
- rule: fit-reliable
  expect: undecided
  why: the field grows with distance
  check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 1}, {<<: *reading, distance_km: 2}, *reading, {distance_km: 16, field_mv_m: 90}]}]}
- {rule: pattern, expect: silent, check: {from: bare}}
- {rule: pattern, expect: pass, measured: 10.0, check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 377}]}}
- {rule: pattern, expect: undecided, why: over 2 dB below the radial, check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 378}]}}
- {rule: pattern, expect: undecided, why: over 2 dB above it, check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 238}]}}
- {rule: pattern, expect: undecided, why: one point, check: {from: array, pattern: [*value]}}
- {rule: pattern, expect: undecided, why: none, check: {from: array}}
- {rule: field-possible, expect: pass, check: {from: bare, radials: [{name: N, field_mv_m: 402}]}}
- {rule: field-possible, expect: error, check: {from: bare, radials: [{name: N, field_mv_m: 403}]}}
- {rule: field-possible, expect: undecided, why: only as declared, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 5000}]}}
- {rule: field-possible, expect: undecided, why: one radial only, check: {from: bare, radials: [{name: N, field_mv_m: 500}, {name: S, field_mv_m: 50}]}}
- {rule: characteristic-field, expect: silent, why: a pattern of one point, check: {from: array, pattern: [*value]}}
- {rule: characteristic-field, expect: silent, check: {from: unknown}}
- {rule: characteristic-field, expect: note, measured: 175.00, check: {from: bare}}
- {rule: class-minimum, expect: pass, check: {from: bare}}
- {rule: class-minimum, expect: error, check: {from: bare, class: A}}
- {rule: class-minimum, expect: undecided, check: {from: unknown}}
- {rule: class-minimum, expect: undecided, why: met only as declared, check: {from: bare, class: A, radials: [{<<: *inverse, field_mv_m: 225}]}}
- {rule: class-minimum, expect: undecided, why: met only by the readings, check: {from: bare, radials: [{<<: *inverse, field_mv_m: 174}]}}
- {rule: class-minimum, expect: error, why: met by neither, check: {from: bare, class: A, radials: [{<<: *inverse, field_mv_m: 224}]}}
- {rule: class-minimum, expect: undecided, why: met only by the pattern, check: {from: circle, radials: [{name: N, azimuth_deg: 0, field_mv_m: 240}]}}

- {rule: radial-count, expect: pass, check: {from: full}}
- {rule: radial-count, expect: warning, check: {from: bare, fewer_radials_because: The sea, radials: [*radial, *radial, *radial, *radial, *radial]}}
- {rule: radial-count, expect: undecided, check: {from: bare, fewer_radials_because: The sea, radials: [*radial, *radial, *radial, *radial]}}
- {rule: radial-count, expect: error, why: one azimuth, check: {from: bare, radials: [&north {<<: *radial, azimuth_deg: 0}, *north, *north, *north, *north, *north, *north, *north]}}
- {rule: radial-count, expect: undecided, why: no mile_readings, check: {from: full, towers: [*tower, {<<: *tower, number: 2}]}}
- {rule: radial-spacing, expect: undecided, check: {from: bare}}
- {rule: radial-deviation, expect: pass, measured: 7.5, check: {from: bare, radials: [{<<: *north, readings: [{<<: *reading, azimuth_deg: 352.5}]}]}}
- {rule: radial-deviation, expect: warning, check: {from: bare, radials: [{<<: *north, readings: [{<<: *reading, azimuth_deg: 7.6}]}]}}
- {rule: radial-count, expect: error, check: {from: array, fewer_radials_because: The sea}}
- {rule: radial-spacing, expect: pass, check: {from: full}}
- {rule: radial-spacing, expect: warning, check: {from: bare, radials: [{<<: *radial, azimuth_deg: 0}, {<<: *radial, azimuth_deg: 10}]}}
- {rule: radial-length, expect: pass, check: {from: measured}}
- {rule: radial-length, expect: warning, check: {from: array, radials: [{name: N, shortened_by: A lake, readings: [*reading]}]}}
- {rule: radial-length, expect: error, check: {from: array, radials: [{name: N, readings: [*reading]}]}}
- {rule: radial-length, expect: undecided, why: it stops short of one mile, check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 1.6}]}]}}
- {rule: reading-spacing, expect: pass, check: {from: measured}}
- {rule: reading-spacing, expect: warning, check: {from: bare, radials: [{name: N, readings: [*reading, {<<: *reading, distance_km: 18}]}]}}
- {rule: least-distance, expect: pass, why: five heights, check: {from: bare, radials: [{name: N, readings: [{<<: *reading, distance_km: 0.4}]}]}}
- {rule: least-distance, expect: warning, why: ten spacings, check: {from: array, radials: [{name: N, readings: [{<<: *reading, distance_km: 1}]}]}}
- {rule: least-distance, expect: undecided, check: {from: measured, towers: [{<<: *tower, height_m: null}]}}
- {rule: least-distance, expect: undecided, check: {from: array, tower_spacing_m: null}}
- {rule: measuring-hours, expect: undecided, check: {from: bare, radials: [{<<: *radial, date: null}]}}
- {rule: measuring-hours, expect: undecided, check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: null}]}]}}
- {rule: measuring-hours, expect: pass, check: {from: measured}}
- {rule: measuring-hours, expect: error, check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "09:30"}]}]}}
- {rule: measuring-hours, expect: error, check: {from: bare, radials: [{<<: *radial, readings: [{<<: *reading, time: "16:40"}]}]}}
- {rule: current-stability, expect: pass, measured: 5.00, check: {from: full}}
- {rule: current-stability, expect: error, check: {from: bare, log: [{<<: *entry, current_a: 4.7}]}}
- {rule: current-stability, expect: error, why: no such tower, check: {from: bare, log: [{<<: *entry, tower: 2}]}}
- {rule: current-stability, expect: warning, check: {from: bare, log: [*entry, {<<: *entry, time: "11:00"}]}}
- {rule: current-stability, expect: undecided, why: no log, check: {from: measured}}
- {rule: current-stability, expect: undecided, why: 31 minutes, check: {from: measured, log: [*entry, {<<: *entry, time: "12:16"}]}}
- {rule: current-stability, expect: undecided, why: another day, check: {from: measured, log: [{<<: *entry, time: "12:00", date: 1990-01-18}]}}
- {rule: current-stability, expect: undecided, why: which day?, check: {from: full, radials: [*radial, {<<: *radial, date: 1990-01-20}]}}
- {rule: current-stability, expect: undecided, why: which tower?, check: {from: array, log: [{<<: *entry, tower: null}]}}
- {rule: phase-stability, expect: pass, why: across north, measured: 3.0, check: {from: steady}}
- {rule: phase-stability, expect: undecided, check: {from: array, log: [*entry, {<<: *entry, tower: 2}]}}
- {rule: phase-stability, expect: undecided, check: {from: steady, towers: [*tower, {<<: *tower, number: 2, phase_deg: null}]}}
- {rule: phase-stability, expect: error, check: {from: array, log: [{<<: *entry, phase_deg: 4}]}}
- {rule: completeness, expect: pass, check: {from: full}}
- {rule: completeness, expect: note, check: {from: full, modulation: null}}
- {rule: completeness, expect: note, why: by day only, check: {from: full, neighbours: [*neighbour]}}

- {rule: spurious-mask, expect: pass, why: 74 dB where 1 kW needs 73, check: {from: full}}
- {rule: spurious-mask, expect: error, why: 2 kW needs 76 dB, check: {from: full, towers: [{<<: *tower, resistance_ohm: 80}]}}
- {rule: spurious-mask, expect: pass, why: not detected, measured: 100.0, check: {from: bare, emissions: [&absent {<<: *harmonic, field_mv_m: NO}]}}
- {rule: spurious-mask, expect: pass, why: the meter reads 73 dB down, check: {from: bare, emissions: [{<<: *absent, carrier_mv_m: 45}]}}
- {rule: spurious-mask, expect: undecided, why: it does not, check: {from: bare, emissions: [{<<: *absent, carrier_mv_m: 44}]}}
- base: harmonics
  record:
    from: bare
    emissions:
      [&a2 {<<: *harmonic, carrier_mv_m: 708}, &a3 {<<: *a2, emission_khz: 3000}, &a4 {<<: *absent, emission_khz: 4000},
       &b2 {<<: *a2, point: B}, &b3 {<<: *a3, point: B}, &b4 {<<: *a4, point: B},
       &c2 {<<: *a2, point: C}, &c3 {<<: *a3, point: C}, &c4 {<<: *a4, point: C},
       &d2 {<<: *a2, point: D}, &d3 {<<: *a3, point: D}, &d4 {<<: *a4, point: D}]
- {rule: emission-points, expect: pass, check: {from: harmonics}}
- {rule: emission-points, expect: undecided, why: three points, check: {from: bare, emissions: [*a2, *a3, *a4, *b2, *b3, *b4, *c2, *c3, *c4]}}
- {rule: emission-points, expect: undecided, why: second harmonics only, check: {from: full}}
- rule: emission-points
  expect: undecided
  why: a point over 3 dB from 1 V/m
  check: {from: bare, emissions: [*a2, *a3, *a4, *b2, *b3, *b4, *c2, *c3, *c4, *d2, *d3, {<<: *d4, carrier_mv_m: 707}]}
- {rule: spurious-mask, expect: pass, why: 26 dB at 20 kHz, check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1020, field_mv_m: 50}]}}
- {rule: spurious-mask, expect: error, check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1040, field_mv_m: 50}]}}
- {rule: modulation, expect: pass, check: {from: full}}
- {rule: modulation, expect: error, check: {from: full, modulation: {positive_percent: 126}}}
- {rule: modulation, expect: error, check: {from: full, modulation: {negative_percent: 101}}}

- {rule: protected-contour, expect: pass, check: {from: bare, neighbours: [{<<: *neighbour, wanted_uv_m: 520}]}}
- {rule: protected-contour, expect: undecided, check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, wanted_uv_m: 520}]}}
- {rule: protected-contour, expect: undecided, why: where?, check: {from: full}}
- {rule: protected-contour, expect: undecided, why: only theirs, check: {from: bare, neighbours: [{<<: *neighbour, wanted_uv_m: 500, interfering_uv_m: null}]}}
- {rule: interference, expect: pass, check: {from: full}}
- {rule: interference, expect: undecided, why: off channel, check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1025}]}}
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
- {rule: sky-wave-procedure, expect: undecided, why: too short to clear the station, check: {from: night}}
- {rule: sky-wave-procedure, expect: warning, why: long enough to fault it, check: {from: bare, neighbours: [{<<: *night, sky_readings: [{<<: *sky, field_uv_m: 126}]}]}}
- {rule: sky-wave, expect: undecided, why: only the ground wave, check: {from: full}}
- {rule: interference, expect: undecided, why: only the sky wave, check: {from: bare, neighbours: [{<<: *night, interfering_uv_m: null}]}}
- rule: sky-wave
  expect: error
  why: XECMQ against XENM, §3.5.3
  measured: 903.9
  check: {from: bare, radials: [{name: N, field_mv_m: 366.7}], neighbours: [&curve {<<: *neighbour, period: night, sky_curve_uv_m: 290, vertical_factor_percent: 85}]}
- {rule: sky-wave, expect: undecided, why: a fraction for a percentage, check: {from: bare, neighbours: [{<<: *curve, vertical_factor_percent: 1}]}}
- {rule: sky-wave, expect: error, why: the array of §3.5.1, measured: 208.6, check: {from: array, neighbours: [{<<: *curve, sky_curve_uv_m: 163, sky_radiation_mv_m: 128}]}}
- {rule: sky-wave, expect: undecided, why: an array has no one vertical factor, check: {from: array, neighbours: [*curve]}}
- rule: sky-wave
  expect: undecided
  why: within the limit only as declared
  check: {from: bare, radials: [{<<: *inverse, field_mv_m: 150}], neighbours: [{<<: *curve, sky_curve_uv_m: 80, vertical_factor_percent: 100}]}
- rule: sky-wave
  expect: error
  why: a sky-wave contour is not reduced
  check: {from: bare, neighbours: [&dominant {<<: *night, protected_class: A, existing_uv_m: 200, on_sky_contour: true}]}
- {rule: sky-wave-contour, expect: pass, check: {from: bare, neighbours: [*dominant]}}
- {rule: sky-wave-contour, expect: undecided, check: {from: bare, neighbours: [{<<: *dominant, on_sky_contour: null}]}}
- {rule: sky-wave-contour, expect: silent, check: {from: night}}
