# Spurious emissions and modulation. The carrier is 1 V/m and the power 1 kW, unless an example says otherwise.
- base: one-harmonic
  record:
    from: bare
    emissions: [&harmonic {point: A, emission_khz: 2000, field_mv_m: 0.2, carrier_mv_m: 1000}]
- base: harmonics
  record:
    from: bare
    emissions:
      [&a2 {<<: *harmonic, carrier_mv_m: 708}, &a3 {<<: *a2, emission_khz: 3000},
       &a4 {<<: *harmonic, field_mv_m: NO, emission_khz: 4000}, &b2 {<<: *a2, point: B}, &b3 {<<: *a3, point: B},
       &b4 {<<: *a4, point: B}, &c2 {<<: *a2, point: C}, &c3 {<<: *a3, point: C}, &c4 {<<: *a4, point: C},
       &d2 {<<: *a2, point: D}, &d3 {<<: *a3, point: D}, &d4 {<<: *a4, point: D}]

- {rule: spurious-mask, expect: pass, why: 74 dB where 1 kW needs 73, check: {from: full}}
- {rule: spurious-mask, expect: error, why: 2 kW needs 76 dB,
   check: {from: full, towers: [{number: 1, current_a: 5, resistance_ohm: 80}]}}
- {rule: spurious-mask, expect: pass, why: not detected, measured: 100.0,
   check: {from: bare, emissions: [&absent {<<: *harmonic, field_mv_m: NO}]}}
- {rule: spurious-mask, expect: pass, why: the meter reads 73 dB down,
   check: {from: bare, emissions: [{<<: *absent, carrier_mv_m: 45}]}}
- {rule: spurious-mask, expect: undecided, why: it does not,
   check: {from: bare, emissions: [{<<: *absent, carrier_mv_m: 44}]}}
- {rule: spurious-mask, expect: pass, why: 26 dB at 20 kHz,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1020, field_mv_m: 50}]}}
- {rule: spurious-mask, expect: error,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1040, field_mv_m: 50}]}}
- {rule: spurious-mask, expect: silent, why: inside the mask's start,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1014.9, field_mv_m: 57}]}}
- {rule: spurious-mask, expect: error, limit: 25.0,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1015, field_mv_m: 57}]}}
- {rule: spurious-mask, expect: pass, why: 25.04 dB at 30 kHz,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 970, field_mv_m: 56}]}}
- {rule: spurious-mask, expect: error, why: 24.96 dB,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 970, field_mv_m: 56.5}]}}
- {rule: spurious-mask, expect: error, why: 34.94 dB past 30 kHz, limit: 35.0,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1030.1, field_mv_m: 17.9}]}}
- {rule: spurious-mask, expect: pass, why: 35.04 dB at 75 kHz,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1075, field_mv_m: 17.7}]}}
- {rule: spurious-mask, expect: error, why: 72.96 dB past 75 kHz, limit: 73.0,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1075.1, field_mv_m: 0.225}]}}
- {rule: spurious-mask, expect: pass, why: 73.03 dB,
   check: {from: bare, emissions: [{<<: *harmonic, emission_khz: 1075.1, field_mv_m: 0.223}]}}
- {rule: spurious-mask, expect: pass, why: 10 kW needs 80 dB and not 83,
   check: {from: bare, towers: [{number: 1, current_a: 5, resistance_ohm: 400}],
    emissions: [{<<: *harmonic, emission_khz: 2000, field_mv_m: 0.099}]}}
- {rule: spurious-mask, expect: error, limit: 80.0,
   check: {from: bare, towers: [{number: 1, current_a: 5, resistance_ohm: 400}],
    emissions: [{<<: *harmonic, emission_khz: 2000, field_mv_m: 0.101}]}}

- {rule: emission-points, expect: pass, check: {from: harmonics}}
- {rule: emission-points, expect: undecided, why: three points,
   check: {from: bare, emissions: [*a2, *a3, *a4, *b2, *b3, *b4, *c2, *c3, *c4]}}
- {rule: emission-points, expect: undecided, why: second harmonics only, check: {from: full}}
- {rule: emission-points, expect: undecided, why: a point over 3 dB from 1 V/m, measured: 3.0,
   check: {from: bare,
    emissions: [*a2, *a3, *a4, *b2, *b3, *b4, *c2, *c3, *c4, *d2, *d3, {<<: *d4, carrier_mv_m: 707}]}}
- {rule: emission-points, expect: undecided, why: another point's fourth harmonic does not serve, other: A,
   check: {from: bare, emissions: [*a2, *a3, *b2, *b3, *b4]}}
- {rule: emission-points, expect: pass, other: B, check: {from: bare, emissions: [*a2, *a3, *b2, *b3, *b4]}}
- {rule: emission-points, expect: undecided, why: the fourth harmonic is at 5 MHz, other: A,
   check: {from: bare, frequency_khz: 1250, emissions: [{<<: *a2, emission_khz: 2500}, {<<: *a2, emission_khz: 3750}]}}
- {rule: emission-points, expect: pass, why: the fourth harmonic is past 5 MHz, other: A,
   check: {from: bare, frequency_khz: 1260, emissions: [{<<: *a2, emission_khz: 2520}, {<<: *a2, emission_khz: 3780}]}}

- {rule: modulation, expect: pass, check: {from: full}}
- {rule: modulation, expect: error, check: {from: full, modulation: {positive_percent: 126}}}
- {rule: modulation, expect: error, check: {from: full, modulation: {negative_percent: 101}}}
