- {rule: schema, expect: pass, why: a legal limit is no matter for the schema, check: {from: tijuana, frequency_khz: 1625}}
- {rule: schema, expect: error, why: a misspelt key, check: {from: tijuana, alotment: Tijuana}}

- {rule: channel, expect: pass, check: {from: wichita, frequency_khz: 1590}}
- {rule: channel, expect: error, why: between two channels, check: {from: wichita, frequency_khz: 1625}}
- {rule: channel, expect: error, why: above the band, check: {from: wichita, frequency_khz: 1710}}
- {rule: channel, expect: error, why: a reciprocal below the band edge, check: {from: guaymas, reciprocal: {frequency_khz: 1600}}}
- {rule: channel, expect: error, audit: faulty-plan.csv}

- {rule: power-cap, expect: pass, why: equal to the cap, measured: 10, check: {from: tijuana, day: {power_kw: null, power_dbw: 40}}}
- {rule: power-cap, expect: error, measured: 12.000, check: {from: wichita, day: {power_kw: 12, rms_mv_m: 1073.9}}}
- {rule: power-cap, expect: silent, why: below the band edge, check: {from: kxew, day: {power_kw: 50, rms_mv_m: 2192}}}
- {rule: power-cap, expect: silent, why: a cancellation, check: {from: wichita, reason: cancellation, day: {power_kw: 12}}}

- {rule: rms-consistent, expect: pass, check: {from: tijuana}}
- {rule: rms-consistent, expect: warning, check: {from: wichita, night: {rms_mv_m: 250}}}
- {rule: rms-consistent, expect: error, why: kilowatts typed as dBW, check: {from: tijuana, day: {power_kw: null, power_dbw: 10}}}

- {rule: emission, expect: pass, check: {from: tijuana, emission: {class: A3E, bandwidth_khz: 20, tolerance_hz: 10}}}
- {rule: emission, expect: note, check: {from: tijuana, emission: {class: A8E}}}
- {rule: emission, expect: error, check: {from: tijuana, emission: {tolerance_hz: 20}}}
- {rule: emission, expect: error, check: {from: tijuana, emission: {bandwidth_khz: 30}}}

- base: array
  record:
    from: tecate
    night: {power_kw: 5, rms_mv_m: 708.1, antenna_type: B, height_deg: null}
    antennas:
      - &antenna
        hours: N
        tower_count: 3
        rms_mv_m: 708.1
        pattern: E
        towers:
          - &first {number: 1, field_ratio: 1, phase_deg: 0, spacing_deg: 0, orientation_deg: 92, reference: 0, height_deg: 90, structure: 0}
          - {<<: *first, number: 2, field_ratio: 1.9, phase_deg: 90, spacing_deg: 90}
          - {<<: *first, number: 3, phase_deg: -180, spacing_deg: 90, reference: 1}
- base: augmented
  record:
    from: array
    antennas: [&augmented {<<: *antenna, pattern: M, augmentations: [&patch {number: 1, radiation_mv_m: 600, azimuth_deg: 92, span_deg: 60}]}]

- {rule: rms-consistent, expect: pass, why: an array, measured: 0.00, check: {from: array}}

- {rule: antenna-parts, expect: pass, check: {from: augmented}}
- {rule: antenna-parts, expect: error, why: no Part II, check: {from: array, antennas: null}}
- {rule: antenna-parts, expect: error, why: two Parts II, check: {from: array, antennas: [*antenna, *antenna]}}
- {rule: antenna-parts, expect: error, why: a Part II for a type A period, check: {from: array, antennas: [{<<: *antenna, hours: DN}]}}
- {rule: antenna-parts, expect: error, why: another RMS, check: {from: array, antennas: [{<<: *antenna, rms_mv_m: 690}]}}
- {rule: antenna-parts, expect: error, why: a wrong count, check: {from: array, antennas: [{<<: *antenna, tower_count: 4}]}}
- {rule: antenna-parts, expect: error, why: M with no Part III, check: {from: array, antennas: [{<<: *antenna, pattern: M}]}}
- {rule: antenna-parts, expect: error, why: E with a Part III, check: {from: array, antennas: [{<<: *augmented, pattern: E}]}}
- {rule: antenna-parts, expect: error, why: a wrong count, check: {from: array, antennas: [{<<: *augmented, augmentation_count: 2}]}}
- {rule: antenna-parts, expect: error, why: a full-wave tower, check: {from: tijuana, day: {height_deg: 360}}}
- rule: antenna-parts
  expect: error
  why: fields that cancel
  check: {from: array, antennas: [{<<: *antenna, tower_count: 2, towers: [*first, {<<: *first, number: 2, phase_deg: 180}]}]}
- rule: antenna-parts
  expect: error
  why: top loading with no Part IV
  check: {from: array, antennas: [{<<: *antenna, tower_count: 1, towers: [{<<: *first, structure: 1}]}]}
- rule: antenna-parts
  expect: warning
  why: Part IV describes a tower of another height
  check: {from: array, antennas: [{<<: *antenna, tower_count: 1, towers: [{<<: *first, structure: 1, a_deg: 50, b_deg: 10}]}]}

- {rule: augmentation-floor, expect: pass, check: {from: augmented}}
- rule: augmentation-floor
  expect: error
  why: a cut into the main lobe
  check: {from: array, antennas: [{<<: *augmented, augmentations: [{<<: *patch, azimuth_deg: 272}]}]}
- rule: augmentation-floor
  expect: error
  why: above the theoretical pattern at its centre, and below it to either side
  check: {from: array, antennas: [{<<: *augmented, augmentations: [{<<: *patch, azimuth_deg: 272, radiation_mv_m: 1110, span_deg: 340}]}]}

- {rule: administration, expect: pass, check: {from: tijuana, administration: Instituto Federal de Telecomunicaciones}}
- {rule: administration, expect: error, check: {from: tijuana, administration: F.C.C.}}
- {rule: administration, expect: error, check: {from: wichita, administration: ift}}
- {rule: administration, expect: silent, why: a name that is not known, check: {from: tijuana, administration: Giftware}}

# At the limits.
- {rule: channel, expect: error, why: below the lowest channel, check: {from: wichita, frequency_khz: 1580}}
- {rule: power-cap, expect: error, why: 10 W over, limit: 10.00, check: {from: wichita, day: {power_kw: 10.01}}}
- {rule: emission, expect: error, why: just too loose, check: {from: tijuana, emission: {tolerance_hz: 10.1}}}
- {rule: emission, expect: error, why: just too wide, check: {from: tijuana, emission: {bandwidth_khz: 20.1}}}

# A quarter-wave tower has 36.56 ohms, so with 1 ohm of loss 1 kW gives 309.6 mV/m.
- {rule: rms-consistent, expect: pass, why: 0.47 dB over, check: {from: tijuana, night: {rms_mv_m: 326.8}}}
- {rule: rms-consistent, expect: warning, why: 0.53 dB over, check: {from: tijuana, night: {rms_mv_m: 329.1}}}
- {rule: rms-consistent, expect: warning, why: 2.95 dB over, check: {from: tijuana, night: {rms_mv_m: 434.8}}}
- {rule: rms-consistent, expect: error, why: 3.05 dB over, check: {from: tijuana, night: {rms_mv_m: 439.8}}}

# One tower radiates its RMS, 708.1 mV/m, in every direction.
- rule: augmentation-floor
  expect: pass
  why: 0.048 mV/m under
  check:
    {from: array,
     antennas: [{<<: *augmented, tower_count: 1, towers: [*first], augmentations: [{<<: *patch,
     radiation_mv_m: 708.052}]}]}
- rule: augmentation-floor
  expect: error
  why: 0.052 mV/m under
  check:
    {from: array,
     antennas: [{<<: *augmented, tower_count: 1, towers: [*first], augmentations: [{<<: *patch,
     radiation_mv_m: 708.048}]}]}

- rule: antenna-parts
  expect: pass
  why: a sectionalised tower that is taller than its lower section
  check:
    {from: array,
     antennas: [{<<: *antenna, tower_count: 1, towers: [{<<: *first, height_deg: 61, structure: 2, a_deg: 60, b_deg: 10,
     c_deg: 61, d_deg: 10}]}]}
- rule: antenna-parts
  expect: error
  why: one that is not
  check:
    {from: array,
     antennas: [{<<: *antenna, tower_count: 1, towers: [{<<: *first, height_deg: 60, structure: 2, a_deg: 60, b_deg: 10,
     c_deg: 60, d_deg: 10}]}]}

# Another service may be anywhere in the band.
- base: other-service
  record: {from: wichita, service: other}
- {rule: channel, expect: pass, why: the bottom of the band, check: {from: other-service, frequency_khz: 1605}}
- {rule: channel, expect: pass, why: the top of the band, check: {from: other-service, frequency_khz: 1705}}
- {rule: channel, expect: error, why: below the band, check: {from: other-service, frequency_khz: 1604}}
- {rule: channel, expect: error, why: above the band, check: {from: other-service, frequency_khz: 1706}}
